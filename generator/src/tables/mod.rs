//! The parser's arrays.

mod cells;
mod compact;
mod displaced;
mod fast;
mod pack;
mod templates;

pub(crate) use compact::Compact;
pub(crate) use displaced::Displaced;
pub(crate) use fast::{Fast, fits as fits_fast_layout};

use crate::analysis::Analysis;
use crate::index::SymbolId;
use crate::settings::{Layout, Settings};

pub(crate) fn build(analysis: &Analysis, settings: &Settings) -> Tables {
    let Analysis { grammar, automaton, .. } = analysis;
    let translate = cells::translate(grammar);
    let (rows, splits) = cells::action_rows(analysis, &translate);
    let accessing = |state| automaton.accessing_symbol(grammar, state).0 as i32;
    let by_rule = |value: &dyn Fn(usize) -> u32| {
        std::iter::once(0).chain((0..grammar.rule_count).map(|rule| value(rule) as i32)).collect()
    };
    // The parser accepts by reducing rule 0, so the state after the end marker must do just that,
    // even where a rule that names the end marker has given it other actions.
    let accepting = Some(analysis.actions.final_state)
        .filter(|&last| automaton.accessing_symbol(grammar, last) == SymbolId::END);
    let lookup = match settings.layout {
        Layout::Default => Lookup::Displaced(displaced::build(analysis, rows, &splits, accepting)),
        Layout::Compact => Lookup::Compact(compact::build(analysis, &rows, &splits, accepting)),
        Layout::Fast => Lookup::Fast(fast::build(analysis, &rows, accepting)),
    };
    Tables {
        r1: by_rule(&|rule| grammar.rules[rule].lhs.0),
        r2: by_rule(&|rule| grammar.rules[rule].length),
        stos: automaton.states().map(accessing).collect(),
        lookup,
        confl: splits.lists,
        translate,
    }
}

/// Each array is named as in C, without the `yy`.
#[derive(Debug)]
pub(crate) struct Tables {
    /// For each token code, up to the highest one, its symbol.
    pub translate: Vec<i32>,
    /// For each rule number plus one, its left side.
    pub r1: Vec<i32>,
    /// For each rule number plus one, its length.
    pub r2: Vec<i32>,
    /// For each state, the symbol that leads to it.
    pub stos: Vec<i32>,
    pub lookup: Lookup,
    /// For a GLR parser: lists of rule numbers plus one, each ending in 0.
    pub confl: Vec<i32>,
}

/// Actions and gotos, in one of the layouts.
#[derive(Debug)]
pub(crate) enum Lookup {
    Displaced(Displaced),
    Compact(Compact),
    Fast(Fast),
}
