//! The tables as sparse rows of numbers, before either layout packs them.

use rustc_hash::FxHashMap;

use super::pack::Entry;
use crate::actions::Action;
use crate::analysis::Analysis;
use crate::flat::{Interner, Lists};
use crate::grammar::Grammar;
use crate::index::{RuleId, SymbolId};

/// The value of an error, until [`number_errors`] gives it a narrow one.
pub(super) const ERROR: i32 = i32::MIN;

/// A cell with a conflict holds this plus an index into [`Splits::cells`], until it is packed.
const FIRST_SPLIT: i32 = 1 << 30;

/// The conflicts that a GLR parser leaves open.
pub(super) struct Splits {
    /// `yyconfl`: lists of rules that each end in 0. The one at index 0 is empty.
    pub lists: Vec<i32>,
    starts: FxHashMap<Vec<i32>, i32>,
    /// Each distinct pair of an action and the start of its list.
    cells: Interner<i32>,
}

impl Splits {
    fn cell(&mut self, action: i32, rules: Vec<i32>) -> i32 {
        let start = *self.starts.entry(rules).or_insert_with_key(|rules| {
            self.lists.extend(rules.iter().chain([&0]));
            (self.lists.len() - rules.len() - 1) as i32
        });
        FIRST_SPLIT + self.cells.intern(&[action, start]) as i32
    }

    /// Leaves only the actions in a packed table, and returns `yyconflp`: the list of each slot.
    pub(super) fn separate(&self, table: &mut [i32]) -> Vec<i32> {
        let separate = |value: &mut i32| {
            let Ok(cell) = usize::try_from(value.saturating_sub(FIRST_SPLIT)) else { return 0 };
            *value = self.cells[cell][0];
            self.cells[cell][1]
        };
        table.iter_mut().map(separate).collect()
    }
}

/// Rules count from 1 in the tables, so that 0 can mean none.
pub(super) fn rule_number(rule: Option<RuleId>) -> i32 {
    rule.map_or(0, |rule| rule.0 as i32 + 1)
}

/// For each code, the first token that has it.
pub(super) fn translate(grammar: &Grammar) -> Vec<i32> {
    let codes = grammar.tokens().map(|token| (token, code(grammar, token)));
    let highest = codes.clone().map(|(_, code)| code).max().unwrap_or(0);
    let mut tokens = vec![SymbolId::UNDEFINED.0 as i32; highest + 1];
    codes.rev().for_each(|(token, code)| tokens[code] = token.0 as i32);
    tokens
}

/// The distinct rows of actions, each a state to shift to or minus a rule's number.
///
/// Where a profile lets tokens share a code, the first of them stands for all: a shift goes before
/// a reduction, and a later token before an earlier one.
pub(super) fn action_rows(analysis: &Analysis, translate: &[i32]) -> (Lists<Entry>, Splits) {
    let grammar = &analysis.grammar;
    let columns: Vec<u32> = grammar.tokens().map(|t| translate[code(grammar, t)] as u32).collect();
    let entry = |&(token, action): &(SymbolId, Action)| Entry {
        key: columns[token.index()],
        value: match action {
            Action::Shift(state) => state.0 as i32,
            Action::Reduce(rule) => -rule_number(Some(rule)),
            Action::Error => ERROR,
        },
    };
    let shares_codes = columns.iter().zip(0..).any(|(&column, token)| column != token);
    let mut rows = Lists::default();
    let mut splits =
        Splits { lists: vec![0], starts: Default::default(), cells: Default::default() };
    for (row, open) in analysis.actions.rows.iter().zip(analysis.actions.splits.iter()) {
        if !shares_codes && open.is_empty() {
            rows.push(row.iter().map(entry));
            continue;
        }
        let mut row: Vec<Entry> = row.iter().rev().map(entry).collect();
        row.sort_by_key(|entry| (entry.key, entry.value < 0, entry.value == ERROR));
        row.dedup_by_key(|entry| entry.key);
        for rivals in open.chunk_by(|a, b| a.0 == b.0) {
            if let Ok(at) = row.binary_search_by_key(&rivals[0].0.0, |entry| entry.key) {
                let rules = rivals.iter().map(|&(_, rule)| rule_number(Some(rule)));
                row[at].value = splits.cell(row[at].value, rules.collect());
            }
        }
        rows.push(row);
    }
    (rows, splits)
}

/// For each nonterminal, the state that it most often leads to, and the lowest on a tie.
pub(super) fn default_gotos(Analysis { grammar, automaton, .. }: &Analysis) -> Vec<i32> {
    // Only one nonterminal leads to a state, so one count serves them all.
    let mut counts = vec![0u32; automaton.len()];
    automaton.gotos.values().iter().for_each(|goto| counts[goto.target.index()] += 1);
    let mut defaults = vec![0; grammar.symbol_count - grammar.token_count];
    for state in automaton.states().filter(|state| counts[state.index()] > 0) {
        let symbol = automaton.accessing_symbol(grammar, state);
        let default = &mut defaults[symbol.index() - grammar.token_count];
        if counts[state.index()] > counts[*default as usize] {
            *default = state.0 as i32;
        }
    }
    defaults
}

/// For each nonterminal, its gotos that do not lead to its default, keyed by the state below.
pub(super) fn goto_exceptions(analysis: &Analysis, defaults: &[i32]) -> Lists<Entry> {
    let Analysis { grammar, automaton, .. } = analysis;
    let gotos = automaton.states().flat_map(|state| {
        automaton.gotos(state).iter().map(move |goto| {
            let entry = Entry { key: state.0, value: goto.target.0 as i32 };
            (goto.symbol.index() - grammar.token_count, entry)
        })
    });
    Lists::grouped(defaults.len(), gotos.filter(|&(column, goto)| goto.value != defaults[column]))
}

/// Gives errors a value below all others, and returns it.
pub(super) fn number_errors(table: &mut [i32]) -> i32 {
    let below = table.iter().filter(|&&value| value != ERROR).fold(0, |a, &b| b.min(a)) - 1;
    table.iter_mut().filter(|value| **value == ERROR).for_each(|value| *value = below);
    below
}

fn code(grammar: &Grammar, token: SymbolId) -> usize {
    grammar[token].code.unwrap_or(0) as usize
}
