//! Drops the states that precedence has cut off.

use super::Resolved;
use crate::automaton::Automaton;
use crate::grammar::Grammar;
use crate::index::StateId;

pub(super) fn unreachable_states(
    grammar: &Grammar,
    automaton: &mut Automaton,
    resolved: &mut Resolved,
) {
    let mut is_reachable = vec![false; automaton.len()];
    is_reachable[StateId::START.index()] = true;
    let mut pending = vec![StateId::START];
    while let Some(state) = pending.pop() {
        for transition in automaton.transitions(state) {
            if !std::mem::replace(&mut is_reachable[transition.target.index()], true) {
                pending.push(transition.target);
            }
        }
    }
    if !is_reachable.contains(&false) {
        return;
    }
    let order: Vec<StateId> = automaton.states().filter(|s| is_reachable[s.index()]).collect();
    *automaton = automaton.renumbered(grammar, &order);
    let all = std::mem::take(resolved);
    let dropped =
        all.resolutions.iter().zip(is_reachable).filter(|(_, is_reachable)| !is_reachable);
    resolved.dropped_resolutions =
        dropped.flat_map(|(resolutions, _)| resolutions).copied().collect();
    for state in order.into_iter().map(StateId::index) {
        resolved.resolutions.push(all.resolutions[state].iter().copied());
        resolved.errors.push(all.errors[state].iter().copied());
        resolved.conflicts.push(all.conflicts[state]);
        resolved.is_consistent.push(all.is_consistent[state]);
    }
}
