//! Derivation trees, kept as the moves of a bottom-up parse. That form is flat, so no grammar can
//! make it recurse deeply, and joining or cutting trees is joining or cutting lists.

use std::ops::Range;

use crate::grammar::Grammar;
use crate::index::{RuleId, SymbolId};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Move {
    /// A leaf. It may be a nonterminal, which then stands for anything that it derives.
    Shift(SymbolId),
    Reduce(RuleId),
}

/// What the move with the same index built.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub symbol: SymbolId,
    /// A leaf has none.
    pub rule: Option<RuleId>,
    pub children: Vec<usize>,
    pub leaves: Range<usize>,
    /// The first move of this subtree.
    pub first: usize,
}

pub(crate) fn nodes(grammar: &Grammar, moves: &[Move]) -> Vec<Node> {
    let mut nodes: Vec<Node> = Vec::with_capacity(moves.len());
    let (mut stack, mut leaves) = (Vec::new(), 0);
    for (at, &step) in moves.iter().enumerate() {
        nodes.push(match step {
            Move::Shift(symbol) => {
                leaves += 1;
                Node { symbol, rule: None, children: vec![], leaves: leaves - 1..leaves, first: at }
            }
            Move::Reduce(rule) => {
                let children: Vec<usize> = stack.split_off(stack.len() - grammar.rhs(rule).len());
                let (start, first) = children
                    .first()
                    .map_or((leaves, at), |&child| (nodes[child].leaves.start, nodes[child].first));
                let symbol = grammar[rule].lhs;
                Node { symbol, rule: Some(rule), children, leaves: start..leaves, first }
            }
        });
        stack.push(at);
    }
    nodes
}

pub(crate) fn leaves(moves: &[Move]) -> impl Iterator<Item = SymbolId> + Clone {
    moves.iter().filter_map(|step| match step {
        Move::Shift(symbol) => Some(*symbol),
        Move::Reduce(_) => None,
    })
}

/// A derivation from `$accept` that takes one side of a conflict.
#[derive(Clone, Debug)]
pub(crate) struct Example {
    pub moves: Vec<Move>,
    /// The move that is in conflict. Only shifts come before it, and the next leaf is the token.
    pub conflict_move: usize,
    /// The moves of the subtree that is worth showing.
    pub focus: Range<usize>,
}

impl Example {
    /// Focuses on the smallest subtree that holds the conflicting move and the token.
    pub(crate) fn new(grammar: &Grammar, moves: Vec<Move>, conflict_move: usize) -> Example {
        let mut example = Example { focus: 0..moves.len(), moves, conflict_move };
        if let Some(subtree) = example.subtrees(grammar).into_iter().next() {
            example.focus = subtree.1;
        }
        example
    }

    /// Two derivations of one string, focused on the smallest subtree outside which they agree.
    pub(crate) fn ambiguous(
        grammar: &Grammar,
        moves: [Vec<Move>; 2],
        conflict_move: usize,
    ) -> [Example; 2] {
        let [mut one, mut other] = moves.map(|moves| Example::new(grammar, moves, conflict_move));
        let others = other.subtrees(grammar);
        let shared = one.subtrees(grammar).into_iter().find_map(|(symbol, here)| {
            let (_, there) = others.iter().find(|(rival, there)| {
                (*rival, there.start) == (symbol, here.start)
                    && other.moves[there.end..] == one.moves[here.end..]
            })?;
            Some((here, there.clone()))
        });
        (one.focus, other.focus) = shared.unwrap_or((0..one.moves.len(), 0..other.moves.len()));
        [one, other]
    }

    /// Two derivations that are alike up to the token, focused so that both show the same prefix.
    pub(crate) fn diverging(
        grammar: &Grammar,
        moves: [Vec<Move>; 2],
        conflict_move: usize,
    ) -> [Example; 2] {
        let examples = moves.map(|moves| Example::new(grammar, moves, conflict_move));
        let start = examples[0].focus.start.min(examples[1].focus.start);
        examples.map(|example| {
            let mut subtrees = example.subtrees(grammar).into_iter().map(|subtree| subtree.1);
            let focus = subtrees.find(|subtree| subtree.start <= start).unwrap_or(example.focus);
            Example { focus, ..example }
        })
    }

    /// The subtrees that hold the conflicting move and the token, smallest first.
    fn subtrees(&self, grammar: &Grammar) -> Vec<(SymbolId, Range<usize>)> {
        let nodes = nodes(grammar, &self.moves).into_iter().enumerate();
        nodes
            .filter(|(_, node)| node.rule.is_some())
            .filter(|(_, node)| {
                node.first <= self.conflict_move && node.leaves.end > self.conflict_move
            })
            .map(|(at, node)| (node.symbol, node.first..at + 1))
            .collect()
    }

    pub(crate) fn shown(&self) -> &[Move] {
        &self.moves[self.focus.clone()]
    }

    /// How many of the shown leaves stand before the conflict.
    pub(crate) fn dot(&self) -> usize {
        self.conflict_move - self.focus.start
    }

    /// The rule that the conflicting move reduces or shifts in, with the dot's place in it.
    pub(crate) fn item(&self, grammar: &Grammar) -> (RuleId, usize) {
        if let Move::Reduce(rule) = self.moves[self.conflict_move] {
            return (rule, grammar.rhs(rule).len());
        }
        let parent =
            |node: Node| Some((node.rule?, node.children.binary_search(&self.conflict_move).ok()?));
        nodes(grammar, &self.moves).into_iter().find_map(parent).unwrap_or_default()
    }
}
