//! The y.output of Johnson's Yacc: `_` for the dot, and `.` for the default action.

use super::text::put;
use crate::actions::{Action, Decision};
use crate::analysis::Analysis;
use crate::grammar::Grammar;
use crate::index::{ItemId, RuleId, StateId, SymbolId};

pub(super) fn write(analysis: &Analysis) -> String {
    let Analysis { grammar, actions, .. } = analysis;
    let mut text = String::new();
    let out = &mut text;
    let (mut states, mut shift_reduce, mut reduce_reduce) = (0u32, 0u32, 0u32);
    for state in analysis.states_before_the_end() {
        let mut conflicts: Vec<_> = analysis.losses(state).collect();
        conflicts.sort_by_key(|(resolution, _)| resolution.rule);
        for (resolution, winner) in &conflicts {
            let is_shift = resolution.decision == Decision::LostToShift;
            *(if is_shift { &mut shift_reduce } else { &mut reduce_reduce }) += 1;
            put!(out, state, if is_shift { ": shift" } else { ": reduce" }, "/reduce conflict (");
            action(out, *winner);
            put!(out, ", reduce ", resolution.rule, ") on ", name(grammar, resolution.token), "\n");
        }
        put!(out, if conflicts.is_empty() { "" } else { "\n" }, "state ", state, "\n");
        analysis.listed_items(state).into_iter().for_each(|item| item_line(out, grammar, item));
        action_lines(out, analysis, state);
        states += 1;
    }
    for rule in grammar.rule_ids().filter(|rule| !actions.is_reduced[rule.index()]) {
        put!(out, "Rule not reduced:  ", name(grammar, grammar[rule].lhs), "  :");
        grammar.rhs(rule).iter().for_each(|&symbol| put!(out, "  ", name(grammar, symbol)));
        put!(out, "\n");
    }
    // Johnson has no symbol for undefined codes, and counts neither `$end` nor `$accept`.
    put!(out, grammar.token_count - 2, " terminals, ");
    put!(out, grammar.symbol_count - grammar.token_count - 1, " nonterminals\n");
    put!(out, grammar.rule_count, " grammar rules, ", states, " states\n");
    put!(out, shift_reduce, " shift/reduce, ");
    put!(out, reduce_reduce, " reduce/reduce conflicts reported\n");
    text
}

/// A character stands without its quotes, unless it could then be misread.
fn name(grammar: &Grammar, symbol: SymbolId) -> &str {
    let name = grammar.name(symbol);
    let bare = name.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\''));
    bare.filter(|bare| !["_", ".", " "].contains(bare)).unwrap_or(name)
}

fn item_line(out: &mut String, grammar: &Grammar, item: ItemId) {
    let (rule, dot) = (grammar.rule_of(item), grammar.dot(item));
    put!(out, "\t", name(grammar, grammar[rule].lhs), "  :  ");
    for (at, &symbol) in grammar.rhs(rule).iter().enumerate() {
        let gap = if at == 0 { " " } else { "  " };
        put!(out, if at == dot { "_" } else { gap }, name(grammar, symbol));
    }
    match grammar.next(item) {
        Some(_) => put!(out, " \n"),
        None => put!(out, "_    (", rule, ")\n"),
    }
}

fn action_lines(out: &mut String, analysis: &Analysis, state: StateId) {
    let Analysis { grammar, automaton, actions } = analysis;
    put!(out, "\n");
    for (token, chosen) in analysis.listed_actions(state) {
        put!(out, "\t", name(grammar, token), "  ");
        action(out, chosen);
        put!(out, "\n");
    }
    match actions.default(state) {
        Some(rule) => put!(out, "\t.   reduce  ", rule, "\n\n"),
        None => put!(out, "\t.  error\n\n"),
    }
    for goto in automaton.gotos(state) {
        put!(out, "\t", name(grammar, goto.symbol), "  goto ", goto.target, "\n");
    }
    put!(out, if automaton.gotos(state).is_empty() { "" } else { "\n" });
}

fn action(out: &mut String, action: Action) {
    match action {
        Action::Shift(target) => put!(out, "shift ", target),
        Action::Reduce(RuleId::ACCEPT) => put!(out, "accept"),
        Action::Reduce(rule) => put!(out, "reduce ", rule),
        Action::Error => put!(out, "error"),
    }
}
