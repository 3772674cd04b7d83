//! byacc's report: the rules, the states with their conflicts, then the totals and the symbols.

use super::text::{Aligned, Spaces, put};
use crate::actions::{Action, Decision};
use crate::analysis::Analysis;
use crate::flat::Bits;
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};

pub(super) fn write(analysis: &Analysis) -> String {
    let mut text = String::new();
    let out = &mut text;
    rules(out, &analysis.grammar);
    for state in analysis.automaton.states() {
        put!(out, if state == StateId::START { "\x0c\n" } else { "\n\n" });
        conflicts(out, analysis, state);
        put!(out, "state ", state, "\n");
        items(out, analysis, state);
        actions(out, analysis, state);
    }
    never_reduced(out, analysis);
    conflict_counts(out, analysis);
    symbols(out, analysis);
    text
}

fn rules(out: &mut String, grammar: &Grammar) {
    let mut previous = None;
    for rule in grammar.rule_ids() {
        let (lhs, name) = (grammar[rule].lhs, grammar.name(grammar[rule].lhs));
        match previous.replace(lhs) {
            Some(same) if same == lhs => put!(out, Aligned(rule.0, 4), Spaces(name.len() + 3), "|"),
            Some(_) => put!(out, "\n", Aligned(rule.0, 4), "  ", name, " :"),
            None => put!(out, Aligned(rule.0, 4), "  ", name, " :"),
        }
        grammar.rhs(rule).iter().for_each(|&symbol| put!(out, " ", grammar.name(symbol)));
        put!(out, "\n");
    }
}

/// Pairs each losing reduction with the first action on its token that precedence has left.
fn conflicts(out: &mut String, analysis: &Analysis, state: StateId) {
    let Analysis { grammar, automaton, actions } = analysis;
    for resolution in actions.resolutions(state).iter().filter(|r| r.decision.is_loss_by_default())
    {
        let token = resolution.token;
        let first = automaton.reductions_on(state, token).next();
        match (automaton.successor(state, token), first) {
            (Some(target), _) => put!(out, state, ": shift/reduce conflict (shift ", target),
            (None, Some(first)) if first != resolution.rule => {
                if state == actions.final_state
                    && resolution.decision == Decision::LostToShift
                    && token == SymbolId::END
                {
                    put!(out, state, ": shift/reduce conflict (accept");
                } else {
                    put!(out, state, ": reduce/reduce conflict (reduce ", first);
                }
            }
            _ => continue,
        }
        put!(out, ", reduce ", resolution.rule, ") on ", grammar.name(token), "\n");
    }
}

fn items(out: &mut String, Analysis { grammar, automaton, .. }: &Analysis, state: StateId) {
    for &item in automaton.kernel(state) {
        rule_line(out, grammar, grammar.rule_of(item), Some(grammar.dot(item)));
    }
    for (rule, tokens) in automaton.reductions(state) {
        if grammar.rhs(rule).is_empty() && tokens.count() > 0 {
            rule_line(out, grammar, rule, Some(0));
        }
    }
    put!(out, "\n");
}

fn rule_line(out: &mut String, grammar: &Grammar, rule: RuleId, dot: Option<usize>) {
    let rhs = grammar.rhs(rule);
    put!(out, "\t", grammar.name(grammar[rule].lhs), " :");
    for (at, &symbol) in rhs.iter().enumerate() {
        put!(out, if dot == Some(at) { " . " } else { " " }, grammar.name(symbol));
    }
    put!(out, if dot == Some(rhs.len()) { " ." } else { "" }, "  (", rule, ")\n");
}

fn actions(out: &mut String, Analysis { grammar, automaton, actions }: &Analysis, state: StateId) {
    if state == actions.final_state {
        put!(out, "\t$end  accept\n");
    }
    for shift in automaton.shifts(state) {
        put!(out, "\t", grammar.name(shift.symbol), "  shift ", shift.target, "\n");
    }
    for &(token, action) in actions.row(state) {
        if let Action::Reduce(rule) = action {
            put!(out, "\t", grammar.name(token), "  reduce ", rule, "\n");
        }
    }
    let reduces = automaton.reductions(state).any(|(_, tokens)| tokens.count() > 0);
    let has_actions = !automaton.shifts(state).is_empty() || !actions.resolutions(state).is_empty();
    match actions.default(state) {
        Some(rule) => put!(out, "\t.  reduce ", rule, "\n"),
        None if !reduces && has_actions => put!(out, "\t.  error\n"),
        None => {}
    }
    put!(out, if automaton.gotos(state).is_empty() { "" } else { "\n" });
    for goto in automaton.gotos(state) {
        put!(out, "\t", grammar.name(goto.symbol), "  goto ", goto.target, "\n");
    }
}

fn never_reduced(out: &mut String, Analysis { grammar, actions, .. }: &Analysis) {
    let mut title = "\n\nRules never reduced:\n";
    for rule in grammar.rule_ids().filter(|rule| !actions.is_reduced[rule.index()]) {
        put!(out, std::mem::take(&mut title));
        rule_line(out, grammar, rule, None);
    }
}

fn conflict_counts(out: &mut String, Analysis { automaton, actions, .. }: &Analysis) {
    let mut gap = "\n\n";
    for state in automaton.states().filter(|&state| actions.conflicts(state).any()) {
        let mut separator = " contains ";
        put!(out, std::mem::take(&mut gap), "State ", state);
        for (kind, count) in actions.conflicts(state).kinds() {
            put!(out, std::mem::replace(&mut separator, ", "), count, " ", kind);
            put!(out, " conflict", if count > 1 { "s" } else { "" });
        }
        put!(out, ".\n");
    }
}

/// byacc has no symbol for undefined codes, and numbers the nonterminals' values after the tokens'.
fn symbols(out: &mut String, Analysis { grammar, automaton, .. }: &Analysis) {
    let tokens = grammar.tokens().filter(|&token| token != SymbolId::UNDEFINED);
    let codes = tokens.map(|token| (token, grammar[token].code.unwrap_or(0)));
    let highest = codes.clone().map(|(_, code)| code).max().unwrap_or(0);
    put!(out, "\n\n", grammar.token_count - 1, " terminals, ");
    put!(out, grammar.symbol_count - grammar.token_count, " nonterminals\n");
    put!(out, grammar.rule_count, " grammar rules, ", automaton.len(), " states\n");
    put!(out, "\ngrammar parser grammar\nsymbol# value# symbol\n");
    let values = codes.chain(grammar.nonterminals().zip(highest + 1..));
    for (number, (symbol, value)) in (0..).zip(values) {
        put!(out, Aligned(number, 6), " ", Aligned(value, 6), "  ", grammar.name(symbol), "\n");
    }
}
