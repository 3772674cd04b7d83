//! One state in bison's report: items, shifts, errors, reductions, gotos, and what precedence
//! resolved.

use std::cmp::Ordering;

use super::text::{Aligned, Spaces, put};
use super::{Details, Glyphs};
use crate::actions::{Action, Decision, Resolution};
use crate::analysis::Analysis;
use crate::automaton::{Closure, Transition};
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};

pub(super) struct States<'a> {
    analysis: &'a Analysis,
    grammar: &'a Grammar,
    details: Details,
    closure: Closure,
}

impl<'a> States<'a> {
    pub(super) fn new(analysis: &'a Analysis, details: Details) -> Self {
        let grammar = &analysis.grammar;
        States { analysis, grammar, details, closure: Closure::new(grammar) }
    }

    pub(super) fn write(&mut self, out: &mut String, state: StateId) {
        let automaton = &self.analysis.automaton;
        put!(out, "\n\nState ", state, "\n\n");
        self.items(out, state);
        self.transitions(out, automaton.shifts(state), "shift, and go to state ");
        self.errors(out, state);
        self.reductions(out, state);
        self.transitions(out, automaton.gotos(state), "go to state ");
        if self.details.solved {
            self.solved(out, state);
        }
    }

    fn items(&mut self, out: &mut String, state: StateId) {
        let Analysis { grammar, automaton, actions } = self.analysis;
        let kernel = automaton.kernel(state);
        let closure = self.details.itemsets.then(|| self.closure.items(grammar, kernel));
        let shows_lookaheads = self.details.lookaheads && !actions.is_consistent(state);
        let mut previous = None;
        for &item in closure.as_deref().unwrap_or(kernel) {
            let (rule, dot) = (grammar.rule_of(item), grammar.dot(item));
            rule_line(out, grammar, self.details.glyphs, rule, Some(dot), &mut previous);
            if shows_lookaheads && grammar.next(item).is_none() {
                put!(out, "  [");
                for (at, token) in automaton.lookaheads_of(state, rule).enumerate() {
                    put!(out, if at > 0 { ", " } else { "" }, grammar.name(token));
                }
                put!(out, "]");
            }
            put!(out, "\n");
        }
    }

    fn transitions(&self, out: &mut String, transitions: &[Transition], verb: &str) {
        let name = |transition: &Transition| self.grammar.name(transition.symbol);
        block(out, self.details, transitions.iter(), name, |out, transition| {
            put!(out, verb, transition.target)
        });
    }

    fn errors(&self, out: &mut String, state: StateId) {
        let tokens = error_tokens(self.analysis, state);
        let name = |token| self.grammar.name(token);
        block(out, self.details, tokens.into_iter(), name, |out, _| {
            put!(out, "error (nonassociative)")
        });
    }

    fn reductions(&self, out: &mut String, state: StateId) {
        let (grammar, lines) = (self.grammar, reduction_lines(self.analysis, state));
        let name =
            |(token, ..): (Option<SymbolId>, _, _)| token.map_or("$default", |t| grammar.name(t));
        block(out, self.details, lines.iter().copied(), name, |out, (_, rule, wins)| {
            let (open, close) = if wins { ("", "") } else { ("[", "]") };
            if rule == RuleId::ACCEPT {
                put!(out, open, "accept", close);
            } else {
                let lhs = grammar.name(grammar[rule].lhs);
                put!(out, open, "reduce using rule ", rule, " (", lhs, ")", close);
            }
        });
    }

    fn solved(&self, out: &mut String, state: StateId) {
        let grammar = self.grammar;
        let resolutions = solved_by_precedence(self.analysis, state);
        put!(out, if resolutions.is_empty() { "" } else { "\n" });
        for resolution in resolutions {
            let result = match resolution.decision {
                Decision::Shift => "shift",
                Decision::Error => "an error",
                _ => "reduce",
            };
            put!(out, "    Conflict between rule ", resolution.rule, " and token ");
            put!(out, grammar.name(resolution.token), " resolved as ", result, " (");
            reason(grammar, resolution).into_iter().for_each(|part| put!(out, part));
            put!(out, ").\n");
        }
    }
}

/// `    3 e: e . '+' e`, with a `|` for a left side that the `previous` line has too.
pub(super) fn rule_line(
    out: &mut String,
    grammar: &Grammar,
    glyphs: Glyphs,
    rule: RuleId,
    dot: Option<usize>,
    previous: &mut Option<SymbolId>,
) {
    let lhs = grammar[rule].lhs;
    put!(out, "  ", Aligned(rule.0, 3), " ");
    if previous.replace(lhs) == Some(lhs) {
        put!(out, Spaces(grammar.name(lhs).len()), "|");
    } else {
        put!(out, grammar.name(lhs), ":");
    }
    let rhs = grammar.rhs(rule);
    if rhs.is_empty() {
        put!(out, " ", glyphs.empty);
    }
    for (at, &symbol) in rhs.iter().enumerate() {
        if dot == Some(at) {
            put!(out, " ", glyphs.dot);
        }
        put!(out, " ", grammar.name(symbol));
    }
    if dot == Some(rhs.len()) {
        put!(out, " ", glyphs.dot);
    }
}

/// A token or none for the default, a rule, and whether it is the action. The default rule is
/// listed under a token only where others compete for it.
pub(super) fn reduction_lines(
    analysis: &Analysis,
    state: StateId,
) -> Vec<(Option<SymbolId>, RuleId, bool)> {
    let Analysis { actions, .. } = analysis;
    let default = actions.default(state);
    let mut lines = Vec::new();
    if !actions.is_consistent(state) {
        lines.extend(actions.row(state).iter().filter_map(|&(token, action)| match action {
            Action::Reduce(rule) => Some((Some(token), rule, true)),
            _ => None,
        }));
        for &Resolution { token, rule, decision } in actions.resolutions(state) {
            if decision.is_loss_by_default() {
                if let Some(default) =
                    default.filter(|&d| actions.action(state, token) == Action::Reduce(d))
                {
                    lines.push((Some(token), default, true));
                }
                lines.push((Some(token), rule, false));
            }
        }
        lines.sort_unstable();
        lines.dedup();
    }
    lines.extend(default.map(|rule| (None, rule, true)));
    lines
}

pub(super) fn solved_by_precedence(analysis: &Analysis, state: StateId) -> Vec<Resolution> {
    let mut resolutions = analysis.actions.resolutions(state).to_vec();
    resolutions.retain(|resolution| resolution.decision.is_by_precedence());
    resolutions.sort_by_key(|resolution| resolution.rule);
    resolutions
}

pub(super) fn error_tokens(analysis: &Analysis, state: StateId) -> Vec<SymbolId> {
    let resolutions = analysis.actions.resolutions(state).iter();
    let mut errors: Vec<_> = resolutions.filter(|r| r.decision == Decision::Error).collect();
    errors.sort_by_key(|resolution| resolution.rule);
    errors.iter().map(|resolution| resolution.token).collect()
}

/// The precedence behind a resolution: `'+' < '*'`, or `%left '+'`.
pub(super) fn reason(
    grammar: &Grammar,
    Resolution { token, rule, decision }: Resolution,
) -> [&str; 3] {
    let rival = grammar[rule].precedence_token.unwrap_or(token);
    let level = |symbol: SymbolId| grammar[symbol].precedence.map(|p| p.level);
    let name = grammar.name(token);
    match (level(token).cmp(&level(rival)), decision) {
        (Ordering::Less, _) => [name, " < ", grammar.name(rival)],
        (Ordering::Greater, _) => [grammar.name(rival), " < ", name],
        (_, Decision::Shift) => ["%right", " ", name],
        (_, Decision::Error) => ["%nonassoc", " ", name],
        _ => ["%left", " ", name],
    }
}

/// After a blank line, two columns. Nothing if there are no `lines`.
fn block<'a, T: Copy>(
    out: &mut String,
    details: Details,
    lines: impl Iterator<Item = T> + Clone,
    name: impl Fn(T) -> &'a str,
    action: impl Fn(&mut String, T),
) {
    let Some(width) = lines.clone().map(|line| details.width(name(line))).max() else { return };
    put!(out, "\n");
    for line in lines {
        put!(out, "    ", name(line), Spaces(width + 2 - details.width(name(line))));
        action(out, line);
        put!(out, "\n");
    }
}
