//! The listing of Snyder's YACC: conflicts, token numbers, the grammar, then the action table.
//! States and rules count from 1.

use super::text::{Aligned, put};
use crate::actions::{Action, Decision};
use crate::analysis::Analysis;
use crate::grammar::Grammar;
use crate::index::{RuleId, SymbolId};

pub(super) fn write(analysis: &Analysis) -> String {
    let Analysis { grammar, automaton, actions } = analysis;
    let mut text = String::new();
    let out = &mut text;
    conflicts(out, analysis);

    put!(out, "\nTERMINALS\n\n");
    let mut tokens: Vec<_> = grammar.tokens().filter(|&t| t != SymbolId::UNDEFINED).collect();
    tokens.sort_by_key(|&token| grammar.snyder_number(token));
    for &token in &tokens {
        let name = if token == SymbolId::END { "eof" } else { grammar.snyder_name(token) };
        put!(out, "\t", name, "\t", grammar.snyder_number(token), "\n");
    }
    put!(out, "\nNONTERMINALS\n\n");
    for (number, symbol) in (1u32..).zip(grammar.nonterminals()) {
        put!(out, "\t", grammar.snyder_name(symbol), "\t", number, "\n");
    }
    put!(out, "\nGRAMMAR\n\n");
    for rule in grammar.rule_ids() {
        put!(out, Aligned(rule.0 + 1, 3));
        rule_line(out, grammar, rule, None);
    }

    put!(out, "\nACTION TABLE\n");
    for state in analysis.states_before_the_end() {
        put!(out, "\nstate ", state.0 + 1, "\n\n");
        for item in analysis.listed_items(state) {
            rule_line(out, grammar, grammar.rule_of(item), Some(grammar.dot(item)));
        }
        put!(out, "\n");
        for (token, chosen) in analysis.listed_actions(state) {
            put!(out, "\t", grammar.snyder_name(token), "\t");
            action(out, chosen, "\n");
        }
        put!(out, "\t(otherwise)\t");
        action(out, actions.default(state).map_or(Action::Error, Action::Reduce), "\n");
        for goto in automaton.gotos(state) {
            put!(out, "\t", grammar.snyder_name(goto.symbol), "\tgoto ", goto.target.0 + 1, "\n");
        }
    }
    let (nonterminals, states) = (grammar.nonterminals(), analysis.states_before_the_end());
    put!(out, "\n", tokens.len(), " terminals, ", nonterminals.count(), " nonterminals, ");
    put!(out, grammar.rule_count, " rules, ", states.count(), " states\n");
    text
}

/// A shift that beats several reductions is one S/R conflict, and the rest are R/R conflicts.
fn conflicts(out: &mut String, analysis: &Analysis) {
    let (mut lines, mut shift_reduce, mut reduce_reduce) = (String::new(), 0u32, 0u32);
    for state in analysis.states_before_the_end() {
        let losses: Vec<_> = analysis.losses(state).collect();
        for rivals in losses.chunk_by(|a, b| a.0.token == b.0.token) {
            let (first, winner) = rivals[0];
            let is_shifted = first.decision == Decision::LostToShift;
            let mut line = |kind: &str, one: Action, other: Action| {
                let token = analysis.grammar.snyder_name(first.token);
                put!(&mut lines, Aligned(state.0 + 1, 3), "\t", kind, "\t", token, "\t");
                action(&mut lines, one, "\t");
                action(&mut lines, other, "\n");
            };
            if is_shifted {
                shift_reduce += 1;
                line("S/R", winner, Action::Reduce(first.rule));
            }
            let earliest = if is_shifted { Action::Reduce(first.rule) } else { winner };
            for (loser, _) in &rivals[usize::from(is_shifted)..] {
                reduce_reduce += 1;
                line("R/R", Action::Reduce(loser.rule), earliest);
            }
        }
    }
    put!(out, "CONFLICTS: ", shift_reduce, " S/R, ", reduce_reduce, " R/R\n");
    put!(out, if lines.is_empty() { "" } else { "\n" }, lines.as_str());
}

fn action(out: &mut String, action: Action, end: &str) {
    match action {
        Action::Shift(target) => put!(out, "shift ", target.0 + 1, end),
        Action::Reduce(RuleId::ACCEPT) => put!(out, "accept", end),
        Action::Reduce(rule) => put!(out, "reduce ", rule.0 + 1, end),
        Action::Error => put!(out, "error", end),
    }
}

/// Names keep their quotes here, so that none can be taken for the dot or the arrow.
fn rule_line(out: &mut String, grammar: &Grammar, rule: RuleId, dot: Option<usize>) {
    let name = |symbol| if symbol == SymbolId::END { "-|" } else { grammar.name(symbol) };
    let rhs = grammar.rhs(rule);
    put!(out, "\t", name(grammar[rule].lhs), " ->");
    for (at, &symbol) in rhs.iter().enumerate() {
        put!(out, if dot == Some(at) { " . " } else { " " }, name(symbol));
    }
    put!(out, if dot == Some(rhs.len()) { " .\n" } else { "\n" });
}

impl Grammar {
    /// Without quotes, which are no part of a name.
    pub(crate) fn snyder_name(&self, symbol: SymbolId) -> &str {
        let name = if symbol == SymbolId::END { "-|" } else { self.name(symbol) };
        name.strip_prefix('\'').and_then(|rest| rest.strip_suffix('\'')).unwrap_or(name)
    }

    /// The `lextype` of a token. None has 0.
    pub(crate) fn snyder_number(&self, token: SymbolId) -> u32 {
        match token {
            SymbolId::END => 1,
            SymbolId::ERROR => 2,
            SymbolId::UNDEFINED => 0,
            _ => self[token].code.unwrap_or(0),
        }
    }
}
