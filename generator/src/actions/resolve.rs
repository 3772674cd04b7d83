//! Chooses among a state's actions on each token that has several, and counts the conflicts.

use yaccord_reader::profile::Switch;

use super::{Conflicts, Decision, Resolution, Resolved};
use crate::automaton::{Automaton, ConflictFinder};
use crate::flat::Bits;
use crate::grammar::{Grammar, Preference};
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::{DefaultReduction, Settings};

pub(super) fn settle(
    grammar: &Grammar,
    automaton: &mut Automaton,
    settings: &Settings,
) -> Resolved {
    let mut resolved = Resolved::default();
    let accepting = automaton.accepting_state(grammar);
    let mut finder = ConflictFinder::new(grammar);
    // The shifts that lose, by state and token.
    let mut dropped = Vec::new();
    let mut candidates = Vec::new();
    for state in automaton.states() {
        let mut conflicts = Conflicts::default();
        let is_consistent = is_consistent(automaton, state, settings);
        if !is_consistent {
            for token in finder.find(automaton, state) {
                let numbers = automaton.reductions.range(state.index());
                candidates.clear();
                candidates.extend(
                    numbers.filter(|&n| automaton.lookaheads[n].has(token.index())).map(|number| {
                        Candidate {
                            number,
                            rule: automaton.reductions.values()[number],
                            decision: None,
                        }
                    }),
                );
                let has_shift = automaton.successor(state, token).is_some();
                let accepts = state == accepting && token == SymbolId::END && !has_shift;
                let winner = if settings.has(Switch::PairwiseResolution) {
                    in_pairs(grammar, token, has_shift, accepts, &mut candidates)
                } else {
                    precedence_first(grammar, token, has_shift, &mut candidates)
                };
                if winner == Winner::Error {
                    resolved.errors.add(token);
                }
                if has_shift && winner != Winner::Shift {
                    dropped.push((state, token));
                }
                count(&candidates, settings, &mut conflicts);
                for &Candidate { number, rule, decision } in &candidates {
                    let Some(decision) = decision else { continue };
                    if matches!(decision, Decision::Shift | Decision::Error) {
                        automaton.lookaheads[number].unset(token.index());
                    }
                    resolved.resolutions.add(Resolution { token, rule, decision });
                }
            }
        }
        resolved.resolutions.close();
        resolved.errors.close();
        resolved.conflicts.push(conflicts);
        resolved.is_consistent.push(is_consistent);
    }
    let mut dropped = dropped.into_iter().peekable();
    if dropped.peek().is_some() {
        automaton.shifts.retain(|state, shift| {
            dropped.next_if_eq(&(StateId::new(state), shift.symbol)).is_none()
        });
    }
    resolved
}

/// Drops each shift that a rule of its state outranks without having the token as a lookahead.
pub(super) fn drop_outranked_shifts(grammar: &Grammar, automaton: &mut Automaton) {
    let mut shifts = std::mem::take(&mut automaton.shifts);
    shifts.retain(|state, shift| {
        !automaton.reductions(StateId::new(state)).any(|(rule, lookaheads)| {
            !lookaheads.has(shift.symbol.index())
                && grammar.preference(rule, shift.symbol) == Some(Preference::Reduce)
        })
    });
    automaton.shifts = shifts;
}

fn is_consistent(automaton: &Automaton, state: StateId, settings: &Settings) -> bool {
    match automaton.reductions[state.index()] {
        [] => true,
        [rule] => {
            automaton.shifts(state).is_empty()
                && (rule == RuleId::ACCEPT
                    || settings.default_reduction() != DefaultReduction::Accepting)
        }
        _ => false,
    }
}

/// A reduction that has the contested token among its lookaheads.
struct Candidate {
    number: usize,
    rule: RuleId,
    /// None if it wins with no help from precedence.
    decision: Option<Decision>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Winner {
    Shift,
    Reduction,
    Error,
}

/// Precedence sets the shift against each rule in turn, for as long as the shift is there. Then,
/// among what is left, the shift wins, or else the earliest rule.
fn precedence_first(
    grammar: &Grammar,
    token: SymbolId,
    has_shift: bool,
    candidates: &mut [Candidate],
) -> Winner {
    let mut winner = if has_shift { Winner::Shift } else { Winner::Reduction };
    for candidate in candidates.iter_mut() {
        if winner == Winner::Shift {
            candidate.decision = by_precedence(grammar, candidate.rule, token);
            match candidate.decision {
                Some(Decision::Reduce) => winner = Winner::Reduction,
                Some(Decision::Error) => winner = Winner::Error,
                _ => {}
            }
        }
    }
    let left = candidates
        .iter_mut()
        .filter(|candidate| matches!(candidate.decision, None | Some(Decision::Reduce)));
    for (place, candidate) in left.enumerate() {
        candidate.decision = match (winner, place, candidate.decision) {
            (Winner::Shift, ..) => Some(Decision::LostToShift),
            (Winner::Reduction, 0, decision) => decision,
            (Winner::Error, 0, _) => Some(Decision::LostToError),
            (_, _, Some(Decision::Reduce)) => Some(Decision::ReduceThenLost),
            _ => Some(Decision::LostToRule),
        };
    }
    winner
}

/// Compares each rule in turn with the winner so far. After a `%nonassoc` error, later rules are
/// still compared with the shift.
fn in_pairs(
    grammar: &Grammar,
    token: SymbolId,
    has_shift: bool,
    accepts: bool,
    candidates: &mut [Candidate],
) -> Winner {
    let mut winner = if has_shift { Winner::Shift } else { Winner::Reduction };
    for candidate in &mut candidates[usize::from(!has_shift)..] {
        candidate.decision = Some(match winner {
            Winner::Reduction if accepts => Decision::LostToShift,
            Winner::Reduction => Decision::LostToRule,
            _ => by_precedence(grammar, candidate.rule, token).unwrap_or(Decision::LostToShift),
        });
        match candidate.decision {
            Some(Decision::Reduce) => winner = Winner::Reduction,
            Some(Decision::Error) => winner = Winner::Error,
            _ => {}
        }
    }
    winner
}

fn by_precedence(grammar: &Grammar, rule: RuleId, token: SymbolId) -> Option<Decision> {
    Some(match grammar.preference(rule, token)? {
        Preference::Shift => Decision::Shift,
        Preference::Reduce => Decision::Reduce,
        Preference::Neither => Decision::Error,
    })
}

fn count(candidates: &[Candidate], settings: &Settings, conflicts: &mut Conflicts) {
    let (mut to_shift, mut to_rule) = (0u32, 0);
    for candidate in candidates {
        match candidate.decision {
            Some(Decision::LostToShift) => to_shift += 1,
            Some(Decision::LostToRule | Decision::ReduceThenLost) => to_rule += 1,
            _ => {}
        }
    }
    if !settings.has(Switch::CountEveryShiftPair) {
        to_rule += to_shift.saturating_sub(1);
        to_shift = to_shift.min(1);
    }
    conflicts.shift_reduce += to_shift;
    conflicts.reduce_reduce +=
        if settings.has(Switch::CountReductionsOnce) { to_rule.min(1) } else { to_rule };
}
