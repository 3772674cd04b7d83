//! The orders in which other yaccs number their states. All go breadth first, and differ in how
//! they take one state's successors.

use yaccord_reader::profile::Switch;

use super::{Automaton, Closure};
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::Settings;

pub(super) fn apply(grammar: &Grammar, automaton: Automaton, settings: &Settings) -> Automaton {
    let mut closure = Closure::new(grammar);
    let order = if settings.has(Switch::JohnsonStateOrder) {
        walk(grammar, &automaton, 2, |state, symbols| {
            closure
                .visit(grammar, automaton.kernel(state), |item| symbols.extend(grammar.next(item)))
        })
    } else if settings.has(Switch::SnyderStateOrder) {
        walk(grammar, &automaton, 2, |state, symbols| {
            for &item in automaton.kernel(state) {
                let start = symbols.len();
                closure.visit(grammar, &[item], |item| symbols.extend(grammar.next(item)));
                symbols[start..].sort_unstable();
            }
        })
    } else if settings.has(Switch::GeyaccStateOrder) {
        walk(grammar, &automaton, 1, |state, symbols| {
            let transitions = automaton.shifts(state).iter().rev().chain(automaton.gotos(state));
            symbols.extend(transitions.map(|transition| transition.symbol))
        })
    } else {
        return automaton;
    };
    automaton.renumbered(grammar, &order)
}

/// `successors` lists a state's symbols in order, and may repeat them. A state that holds nothing
/// but the accepting rule, with its dot at `late_dot` or beyond, goes last: the tool lacks it, or
/// adds it afterwards.
fn walk(
    grammar: &Grammar,
    automaton: &Automaton,
    late_dot: usize,
    mut successors: impl FnMut(StateId, &mut Vec<SymbolId>),
) -> Vec<StateId> {
    let mut seen = vec![false; automaton.len()];
    let (mut order, mut symbols) = (vec![StateId::START], Vec::new());
    let mut done = 0;
    while let Some(&state) = order.get(done) {
        done += 1;
        successors(state, &mut symbols);
        let targets = symbols.drain(..).filter_map(|symbol| automaton.successor(state, symbol));
        order.extend(targets.filter(|next| !std::mem::replace(&mut seen[next.index()], true)));
    }
    order.sort_by_key(|&state| match *automaton.kernel(state) {
        [item] => grammar.rule_of(item) == RuleId::ACCEPT && grammar.dot(item) >= late_dot,
        _ => false,
    });
    order
}
