//! Conflicts, explained: their causes, examples with derivations, and fixes that have been tried.
//!
//! ```text
//! conflict → examine → cause → fix → text, json
//!              ├ context   a stack for the conflict, and the rest of a derivation
//!              └ unify     one input with two derivations
//! ```

mod cause;
mod conflict;
mod context;
mod derivation;
mod draw;
pub(crate) mod edit;
mod examine;
mod fix;
mod glr;
mod graph;
mod json;
mod page;
mod shortest;
mod stacks;
#[cfg(test)]
mod tests;
mod text;
mod unify;

use std::cell::OnceCell;

pub(crate) use self::page::{Page, Style};

use self::cause::Cause;
use self::derivation::Example;
use self::examine::Examiner;
use self::shortest::Shortest;
use crate::index::SymbolId;
use crate::present::Analysed;

/// Limits in steps rather than seconds, so that every machine gives the same output.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    /// For one search.
    pub steps: usize,
    pub conflicts: usize,
}

impl Default for Budget {
    fn default() -> Budget {
        Budget { steps: 50_000, conflicts: 10_000 }
    }
}

pub(crate) struct Explanation<'a> {
    analysed: Analysed<'a>,
    shortest: Shortest<'a>,
    /// In the order of their rules.
    pub causes: Vec<Cause>,
    /// How many conflicts were past the budget.
    pub skipped: usize,
}

pub(crate) fn explain(analysed: Analysed, budget: Budget) -> Explanation {
    let mut explanation = examine_all(analysed, budget);
    fix::offer(analysed, &mut explanation.causes);
    explanation
}

/// The first cause that has fixes, with its index. The search starts at the index `from` and goes
/// round, so that a caller who fixes them in turn does not try the hopeless ones every time.
pub(crate) fn next_fixable(
    analysed: Analysed,
    budget: Budget,
    from: usize,
) -> Option<(usize, Cause)> {
    let mut causes: Vec<_> = examine_all(analysed, budget).causes.into_iter().enumerate().collect();
    let from = from.min(causes.len());
    causes.rotate_left(from);
    causes.into_iter().find_map(|(at, mut cause)| {
        fix::offer(analysed, std::slice::from_mut(&mut cause));
        (!cause.fixes.is_empty()).then_some((at, cause))
    })
}

/// The causes, as yet without fixes.
fn examine_all(analysed: Analysed, budget: Budget) -> Explanation {
    let Analysed { analysis, settings, .. } = analysed;
    let shortest = Shortest::new(&analysis.grammar);
    let states = analysis.automaton.states().filter(|&s| analysis.actions.conflicts(s).any());
    let mut conflicts = states.flat_map(|s| conflict::in_state(analysis, settings, s)).peekable();
    let mut causes = Vec::new();
    if conflicts.peek().is_some() {
        let unsettled = OnceCell::new();
        let mut examiner = Examiner::new(analysis, settings, &shortest, &unsettled, budget.steps);
        let diagnoses = conflicts.by_ref().take(budget.conflicts).map(|c| examiner.examine(c));
        causes = cause::group(&analysis.grammar, diagnoses.collect());
    }
    Explanation { analysed, shortest, causes, skipped: conflicts.count() }
}

impl Explanation<'_> {
    /// A whole input for an example, in which each nonterminal derives as little as it can, and how
    /// many of its tokens come before the conflict.
    fn input(&self, example: &Example) -> Option<(Vec<SymbolId>, usize)> {
        let mut symbols: Vec<_> = derivation::leaves(&example.moves).collect();
        symbols.pop();
        let (before, after) = symbols.split_at(example.conflict_move);
        let mut moves = Vec::new();
        self.shortest.expand(before, &mut moves)?;
        let dot = derivation::leaves(&moves).count();
        self.shortest.expand(after, &mut moves)?;
        Some((derivation::leaves(&moves).collect(), dot))
    }
}
