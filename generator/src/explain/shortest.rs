//! The shortest things that each symbol derives: a string of tokens, and a string that starts with
//! a given token.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::derivation::Move;
use crate::flat::Lists;
use crate::grammar::Grammar;
use crate::index::{ItemId, RuleId, SymbolId};

/// No scanner returns `error`, so examples avoid it where they can.
const ERROR_LENGTH: u64 = 1000;
/// A small grammar's shortest sentence can have a billion tokens. Larger trees are not built.
const MAX_MOVES: usize = 100_000;

pub(super) struct Shortest<'a> {
    grammar: &'a Grammar,
    /// For each symbol, the items with the dot before it.
    uses: Lists<ItemId>,
    /// For each symbol, the length of its shortest string of tokens and the rule that starts it.
    best: Vec<Option<(u64, RuleId)>>,
}

/// For each symbol, the weight of the lightest string that starts with one token, and the item
/// whose next symbol supplies that token.
pub(super) struct Leading(Vec<Option<(u64, ItemId)>>);

impl<'a> Shortest<'a> {
    /// See Knuth, "A generalization of Dijkstra's algorithm" (1977).
    pub(super) fn new(grammar: &'a Grammar) -> Self {
        let items = grammar.rule_ids().flat_map(|rule| {
            let first = grammar[rule].first_item.index();
            let rhs = grammar.rhs(rule).iter().enumerate();
            rhs.map(move |(at, symbol)| (symbol.index(), ItemId::new(first + at)))
        });
        let uses = Lists::grouped(grammar.symbol_count, items);
        let mut missing: Vec<_> = grammar.rule_ids().map(|rule| grammar[rule].length).collect();
        let mut sums = vec![(0u64, 1u64); grammar.rule_count];
        let mut queue = BinaryHeap::new();
        for token in grammar.tokens() {
            let length = if token == SymbolId::ERROR { ERROR_LENGTH } else { 1 };
            queue.push(Reverse(((length, 1), token, RuleId::ACCEPT)));
        }
        for rule in grammar.rule_ids().filter(|&rule| grammar[rule].length == 0) {
            queue.push(Reverse(((0, 1), grammar[rule].lhs, rule)));
        }
        let mut best = vec![None; grammar.symbol_count];
        while let Some(Reverse(((length, moves), symbol, rule))) = queue.pop() {
            if best[symbol.index()].is_some() {
                continue;
            }
            best[symbol.index()] = Some((length, rule));
            for user in uses[symbol.index()].iter().map(|&item| grammar.rule_of(item)) {
                let sum = &mut sums[user.index()];
                *sum = (sum.0.saturating_add(length), sum.1.saturating_add(moves));
                missing[user.index()] -= 1;
                if missing[user.index()] == 0 {
                    queue.push(Reverse((*sum, grammar[user].lhs, user)));
                }
            }
        }
        Shortest { grammar, uses, best }
    }

    /// What it costs to have these symbols in an example: each counts, and so do its tokens.
    pub(super) fn weight(&self, symbols: &[SymbolId]) -> u64 {
        let length = |symbol: &SymbolId| self.best[symbol.index()].map_or(u64::MAX, |best| best.0);
        symbols.iter().map(|symbol| 1 + length(symbol).min(100 * ERROR_LENGTH)).sum()
    }

    /// Appends the derivation of each symbol's shortest string of tokens.
    pub(super) fn expand(&self, symbols: &[SymbolId], moves: &mut Vec<Move>) -> Option<()> {
        let shifts = |symbols: &[SymbolId], todo: &mut Vec<Move>| {
            todo.extend(symbols.iter().rev().copied().map(Move::Shift));
        };
        let mut todo = Vec::new();
        shifts(symbols, &mut todo);
        while let Some(step) = todo.pop() {
            match step {
                Move::Shift(symbol) if !self.grammar.is_token(symbol) => {
                    let (_, rule) = self.best[symbol.index()]?;
                    todo.push(Move::Reduce(rule));
                    shifts(self.grammar.rhs(rule), &mut todo);
                }
                _ if moves.len() < MAX_MOVES => moves.push(step),
                _ => return None,
            }
        }
        Some(())
    }

    pub(super) fn leading(&self, token: SymbolId) -> Leading {
        let grammar = self.grammar;
        let mut best = vec![None; grammar.symbol_count];
        let mut queue = BinaryHeap::from([Reverse((0, token, ItemId::default()))]);
        while let Some(Reverse((weight, symbol, item))) = queue.pop() {
            if best[symbol.index()].is_some() {
                continue;
            }
            best[symbol.index()] = Some((weight, item));
            for &item in &self.uses[symbol.index()] {
                let rule = grammar.rule_of(item);
                let (before, rest) = grammar.rhs(rule).split_at(grammar.dot(item));
                if before.iter().all(|&symbol| grammar.is_nullable(symbol)) {
                    let weight = weight + 1 + self.weight(&rest[1..]);
                    queue.push(Reverse((weight, grammar[rule].lhs, item)));
                }
            }
        }
        Leading(best)
    }

    /// The lightest way for `symbols` to start with the token: its weight, and which symbol leads.
    pub(super) fn lead(&self, leading: &Leading, symbols: &[SymbolId]) -> Option<(u64, usize)> {
        let nullable = symbols.iter().take_while(|&&symbol| self.grammar.is_nullable(symbol));
        (0..symbols.len().min(nullable.count() + 1))
            .filter_map(|at| {
                let (weight, _) = leading.0[symbols[at].index()]?;
                Some((weight + self.weight(&symbols[at + 1..]), at))
            })
            .min()
    }

    /// Appends the derivation that [`lead`](Self::lead) weighed.
    pub(super) fn expand_leading(
        &self,
        leading: &Leading,
        mut symbols: &'a [SymbolId],
        moves: &mut Vec<Move>,
    ) -> Option<()> {
        let (_, mut at) = self.lead(leading, symbols)?;
        let mut closing = Vec::new();
        loop {
            self.expand(&symbols[..at], moves)?;
            closing.extend(symbols[at + 1..].iter().rev().copied().map(Move::Shift));
            if self.grammar.is_token(symbols[at]) {
                moves.push(Move::Shift(symbols[at]));
                moves.extend(closing.into_iter().rev());
                return Some(());
            }
            let (_, item) = leading.0[symbols[at].index()]?;
            let rule = self.grammar.rule_of(item);
            closing.push(Move::Reduce(rule));
            (symbols, at) = (self.grammar.rhs(rule), self.grammar.dot(item));
        }
    }
}
