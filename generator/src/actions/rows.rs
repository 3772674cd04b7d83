//! Gives each state its default reduction, and a row of the actions that differ from it.

use yaccord_reader::profile::Switch;

use super::{Action, Actions, Decision, Resolution, Resolved};
use crate::automaton::Automaton;
use crate::flat::{Bits, Interner, Lists, empty_bits};
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::{DefaultReduction, Settings};

pub(super) fn fill(
    grammar: &Grammar,
    automaton: &Automaton,
    settings: &Settings,
    resolved: Resolved,
) -> Actions {
    let mut rows = Interner::default();
    let (mut row_numbers, mut defaults) = (Vec::new(), Vec::new());
    let mut is_reduced = vec![false; grammar.rule_count];
    // Where the end marker is shifted, rule 0 competes with the others, and may lose.
    is_reduced[RuleId::ACCEPT.index()] = settings.has(Switch::AcceptWithoutShift);
    let (mut row, mut splits) = (Vec::new(), Lists::default());
    let mut wins = WinningTokens {
        tokens: empty_bits(grammar.token_count),
        automaton,
        resolved: &resolved,
        losses: Vec::new(),
        state: None,
    };
    for state in automaton.states() {
        let default = if settings.has(Switch::SoleDefaultReduction) {
            sole_reduction(&mut wins, state)
        } else {
            most_frequent_reduction(&mut wins, state, settings)
        };
        row.clear();
        row.extend(automaton.shifts(state).iter().map(|s| (s.symbol, Action::Shift(s.target))));
        let shift_count = row.len();
        for (rule, lookaheads) in automaton.reductions(state).filter(|r| Some(r.0) != default) {
            for token in wins.of(state, rule, lookaheads).ones() {
                is_reduced[rule.index()] = true;
                row.push((SymbolId::new(token), Action::Reduce(rule)));
            }
        }
        if let Some(rule) = default {
            is_reduced[rule.index()] = true;
            if !(row.is_empty() && settings.has(Switch::NonassocLostToDefault)) {
                row.extend(resolved.errors[state.index()].iter().map(|&t| (t, Action::Error)));
            }
        }
        if row.len() > shift_count {
            row.sort_by_key(|entry| entry.0);
        }
        let resolutions = &resolved.resolutions[state.index()];
        let mut open =
            if settings.nondeterministic { open_conflicts(resolutions) } else { Vec::new() };
        if default.is_none() {
            // As in bison, such a row has no cell for a `%nonassoc` error, and so no split there.
            open.retain(|(token, _)| !resolved.errors[state.index()].contains(token));
        }
        let number = if open.is_empty() {
            rows.intern(&row)
        } else {
            let own = default.map_or(Action::Error, Action::Reduce);
            row.extend(open.iter().map(|&(token, _)| (token, own)));
            row.sort_by_key(|entry| entry.0);
            row.dedup_by_key(|entry| entry.0);
            rows.add_unshared(&row)
        };
        if number == splits.len() {
            splits.push(open);
        }
        row_numbers.push(number as u32);
        defaults.push(default);
    }
    if settings.nondeterministic {
        // As in bison, no rule then counts as useless through conflicts.
        is_reduced.fill(true);
    }
    let accepting = automaton.accepting_state(grammar);
    let after_end = automaton.successor(accepting, SymbolId::END);
    let final_state =
        after_end.filter(|_| !settings.has(Switch::AcceptWithoutShift)).unwrap_or(accepting);
    Actions {
        rows: rows.into_lists(),
        row_numbers,
        splits,
        defaults,
        is_reduced,
        final_state,
        resolved,
    }
}

/// The reductions that lost a conflict by default. One that met nothing but another rule's
/// `%nonassoc` error was in no conflict.
fn open_conflicts(resolutions: &[Resolution]) -> Vec<(SymbolId, RuleId)> {
    let mut losers = resolutions.to_vec();
    losers.retain(|it| it.decision.is_loss_by_default());
    let by_token = losers.chunk_by(|a, b| a.token == b.token);
    let open = by_token.filter(|it| it.len() > 1 || it[0].decision != Decision::LostToError);
    open.flatten().map(|it| (it.token, it.rule)).collect()
}

/// Finds the tokens on which a reduction is the action.
struct WinningTokens<'a> {
    automaton: &'a Automaton,
    resolved: &'a Resolved,
    tokens: Vec<u64>,
    /// The conflicts that were lost in `state`, by rule.
    losses: Vec<(RuleId, SymbolId)>,
    state: Option<StateId>,
}

impl WinningTokens<'_> {
    fn of(&mut self, state: StateId, rule: RuleId, lookaheads: &[u64]) -> &[u64] {
        self.tokens.copy_from_slice(lookaheads);
        if self.resolved.conflicts[state.index()].any()
            || !self.resolved.errors[state.index()].is_empty()
        {
            if self.state.replace(state) != Some(state) {
                let resolutions = self.resolved.resolutions[state.index()].iter();
                let losses =
                    resolutions.filter(|resolution| resolution.decision.is_loss_by_default());
                self.losses =
                    losses.map(|resolution| (resolution.rule, resolution.token)).collect();
                self.losses.sort_unstable();
            }
            let own = &self.losses[self.losses.partition_point(|loss| loss.0 < rule)..];
            for (_, token) in own.iter().take_while(|loss| loss.0 == rule) {
                self.tokens.unset(token.index());
            }
        }
        &self.tokens
    }
}

/// The earliest rule wins a tie. A state that shifts `error` gets no default, so that an error is
/// detected in that state.
fn most_frequent_reduction(
    wins: &mut WinningTokens,
    state: StateId,
    settings: &Settings,
) -> Option<RuleId> {
    let mut reductions = wins.automaton.reductions(state);
    if wins.resolved.is_consistent[state.index()] {
        return reductions.next().map(|(rule, _)| rule);
    }
    let shifts_error = wins.automaton.successor(state, SymbolId::ERROR).is_some();
    if shifts_error || settings.default_reduction() != DefaultReduction::Most {
        return None;
    }
    let counts =
        reductions.rev().map(|(rule, tokens)| (rule, wins.of(state, rule, tokens).count()));
    let mut winners = counts.filter(|&(_, count)| count > 0);
    let chosen = match settings.has(Switch::LastDefaultReduction) {
        true => winners.next(),
        false => winners.max_by_key(|&(_, count)| count),
    };
    chosen.map(|(rule, _)| rule)
}

/// The state's only action, if that is a reduction on some token other than `error`.
fn sole_reduction(wins: &mut WinningTokens, state: StateId) -> Option<RuleId> {
    if !wins.automaton.shifts(state).is_empty() {
        return None;
    }
    let mut winners = wins.automaton.reductions(state).filter_map(|(rule, lookaheads)| {
        let tokens = wins.of(state, rule, lookaheads);
        let (count, on_error) = (tokens.count(), tokens.has(SymbolId::ERROR.index()));
        let is_accept = rule == RuleId::ACCEPT;
        (count > 0 || is_accept).then_some((rule, count > usize::from(on_error) || is_accept))
    });
    match (winners.next(), winners.next()) {
        (Some((rule, true)), None) => Some(rule),
        _ => None,
    }
}
