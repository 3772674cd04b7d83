//! The shortest text of each nonterminal, and the shortest sentence around it.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::sentences::Sentences;
use crate::machine::{Machine, NonterminalId, RuleId, Symbol, TokenId};

pub(crate) struct Contexts<'m> {
    machine: &'m Machine,
    sentences: Sentences<'m>,
    /// For each nonterminal, its place in a rule, within the shortest sentence that has it.
    uses: Vec<Option<(RuleId, usize)>>,
}

impl<'m> Contexts<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        let sentences = Sentences::new(machine);
        // Dijkstra's algorithm, where a nonterminal's distance is the number of tokens around it.
        let mut uses = vec![None; machine.nonterminals.len()];
        let mut queue = BinaryHeap::from([Reverse((0u32, machine.rules[0].lhs, None))]);
        while let Some(Reverse((around, nonterminal, place))) = queue.pop() {
            if uses[nonterminal.index()].is_some() {
                continue;
            }
            uses[nonterminal.index()] = place;
            for &rule in sentences.rules_of(nonterminal) {
                let rhs = &machine[rule].rhs;
                let whole =
                    rhs.iter().fold(around, |sum, &it| sum.saturating_add(sentences.length(it)));
                for (at, &symbol) in rhs.iter().enumerate() {
                    if let Symbol::Nonterminal(inner) = symbol {
                        let around = whole - sentences.length(symbol);
                        queue.push(Reverse((around, inner, Some((rule, at)))));
                    }
                }
            }
        }
        Self { machine, sentences, uses }
    }

    /// The shortest sentence with the rule in its derivation. The parser may take it otherwise.
    pub(super) fn with_rule(&self, rule: RuleId) -> Option<Vec<TokenId>> {
        let lhs = self.machine[rule].lhs;
        self.sentences.rules_of(lhs).contains(&rule).then_some(())?;
        let ([left, right], mut text) = (self.around(lhs)?, Vec::new());
        self.sentences.append_shortest(&self.machine[rule].rhs, &mut text);
        let mut tokens = [left, text, right].concat();
        while tokens.pop_if(|token| *token == TokenId::END).is_some() {}
        Some(tokens)
    }

    /// Sentences that are shorter than `input`, the shortest first. Each has one of its `phrases` in
    /// the shortest context, or the shortest text in that phrase's place. `spell` gives our tokens
    /// the numbers that `input` has.
    pub(crate) fn shorter(
        &self,
        input: &[TokenId],
        phrases: impl Iterator<Item = (NonterminalId, Range<usize>)>,
        spell: impl Fn(&[TokenId]) -> Vec<TokenId>,
    ) -> Vec<Vec<TokenId>> {
        let mut found = Vec::new();
        for (lhs, span) in phrases.filter(|it| !self.sentences.rules_of(it.0).is_empty()) {
            // A rule may hold the end marker, which is not part of the input.
            let [start, end] = [span.start, span.end].map(|at| at.min(input.len()));
            if let Some([left, right]) = self.around(lhs) {
                found.push([&spell(&left), &input[start..end], &spell(&right)].concat());
            }
            if (self.sentences.length(Symbol::Nonterminal(lhs)) as usize) < end - start {
                let mut text = Vec::new();
                self.sentences.append_shortest(&[Symbol::Nonterminal(lhs)], &mut text);
                found.push([&input[..start], &spell(&text), &input[end..]].concat());
            }
        }
        found.iter_mut().for_each(|tokens| tokens.retain(|&token| token != TokenId::END));
        found.retain(|tokens| tokens.len() < input.len());
        found.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        found.dedup();
        found
    }

    /// The tokens before and after `lhs` in the shortest sentence that has it.
    fn around(&self, mut lhs: NonterminalId) -> Option<[Vec<TokenId>; 2]> {
        let (mut left, mut right) = (Vec::new(), Vec::new());
        while lhs != self.machine.rules[0].lhs {
            let (outer, at) = self.uses[lhs.index()]?;
            let rhs = &self.machine[outer].rhs;
            left.extend(rhs[..at].iter().rev());
            right.extend(&rhs[at + 1..]);
            lhs = self.machine[outer].lhs;
        }
        left.reverse();
        Some([left, right].map(|symbols| {
            let mut tokens = Vec::new();
            self.sentences.append_shortest(&symbols, &mut tokens);
            tokens
        }))
    }
}
