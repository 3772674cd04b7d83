//! What becomes of the parses of an accepted input: how many there are, and which `%dprec` and
//! `%merge` keep.

use std::ops::Range;

use super::GlrParser;
use crate::machine::{RuleId, Symbol};

/// A number of parses, modulo 2³² as in a probe's arithmetic. `None` if there is no end of them.
pub(crate) type Count = Option<u32>;

/// A symbol and its text, with the parses that are kept of it.
#[derive(Debug)]
pub(crate) struct Phrase {
    pub symbol: Symbol,
    pub span: Range<usize>,
    /// Each is a rule, with the index of the phrase of each of its symbols. A token has none.
    pub parses: Vec<(RuleId, Vec<usize>)>,
    /// The number of trees in it, modulo 2³².
    pub count: u32,
}

impl GlrParser<'_> {
    /// The parses of the accepted input, without regard to `%dprec`.
    pub(crate) fn count(&self) -> Count {
        let phrases = self.phrases(|rules| Some((0..rules.len()).collect()))?;
        phrases.last().map(|root| root.count)
    }

    /// What is kept of the accepted input, with the start symbol's phrase last. `None` if nothing
    /// decides between two parses, so that the parser says "syntax is ambiguous".
    pub(crate) fn choose(&self) -> Option<Vec<Phrase>> {
        self.phrases(|rules| {
            let rank =
                |at: usize| self.machine.ranks.get(rules[at].index()).copied().unwrap_or_default();
            let highest = (0..rules.len()).map(|at| rank(at).dprec).max().unwrap_or(0);
            // A rule without `%dprec` neither wins nor loses.
            let kept: Vec<_> =
                (0..rules.len()).filter(|&at| [0, highest].contains(&rank(at).dprec)).collect();
            let merges = |&at: &usize| rank(at).merger > 0 && rank(at) == rank(kept[0]);
            kept.iter().skip(1).all(merges).then_some(kept)
        })
    }

    /// The phrases under the root, children first, with the derivations that `keep` picks by their
    /// rules. `None` if it refuses, or if a symbol derives itself.
    fn phrases(&self, keep: impl Fn(&[RuleId]) -> Option<Vec<usize>>) -> Option<Vec<Phrase>> {
        let mut phrases: Vec<Phrase> = Vec::new();
        let mut numbers = vec![None; self.edges.len()];
        let mut is_open = vec![false; self.edges.len()];
        let mut pending = vec![(self.root()?, false)];
        while let Some((at, is_ready)) = pending.pop() {
            if numbers[at].is_some() {
                continue;
            }
            let edge = &self.edges[at];
            let rules: Vec<_> = edge.derivations.iter().map(|way| way.0).collect();
            let ways = keep(&rules)?.into_iter().map(|way| &edge.derivations[way]);
            if is_ready {
                let numbered =
                    |children: &[usize]| children.iter().flat_map(|&it| numbers[it]).collect();
                let parses: Vec<(_, Vec<usize>)> =
                    ways.map(|way| (way.0, numbered(&way.1))).collect();
                let trees = parses.iter().map(|way| {
                    way.1.iter().map(|&it| phrases[it].count).fold(1, u32::wrapping_mul)
                });
                let count = trees.reduce(u32::wrapping_add).unwrap_or(1);
                let span = self.nodes[edge.below].position..edge.end;
                numbers[at] = Some(phrases.len());
                phrases.push(Phrase { symbol: edge.symbol, span, parses, count });
            } else if std::mem::replace(&mut is_open[at], true) {
                return None;
            } else {
                pending.push((at, true));
                pending.extend(ways.flat_map(|way| &way.1).map(|&child| (child, false)));
            }
        }
        Some(phrases)
    }
}
