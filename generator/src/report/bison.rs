//! bison's report: what is useless, the conflicts, the grammar and its symbols, then the states.

use super::bison_state::{States, rule_line};
use super::text::put;
use super::{Details, Glyphs};
use crate::analysis::Analysis;
use crate::flat::Lists;
use crate::grammar::Grammar;
use crate::index::{RuleId, SymbolId};

pub(super) fn write(analysis: &Analysis, details: Details) -> String {
    let Analysis { grammar, automaton, actions } = analysis;
    let mut text = String::new();
    let out = &mut text;
    let useless = (grammar.symbol_count..grammar.symbols.len()).map(SymbolId::new);
    names(out, grammar, "Nonterminals useless in grammar", useless);
    let unused = grammar.tokens().filter(|&token| grammar[token].is_unused);
    names(out, grammar, "Terminals unused in grammar", unused);
    let useless = (grammar.rule_count..grammar.rules.len()).map(RuleId::new);
    rules(out, grammar, details.glyphs, "Rules useless in grammar", useless);
    let never_reduced = grammar.rule_ids().filter(|rule| !actions.is_reduced[rule.index()]);
    rules(out, grammar, details.glyphs, "Rules useless in parser due to conflicts", never_reduced);
    conflicts(out, analysis);
    rules(out, grammar, details.glyphs, "Grammar", grammar.rule_ids());
    symbols(out, grammar);
    let mut states = States::new(analysis, details);
    automaton.states().for_each(|state| states.write(out, state));
    text
}

fn names(out: &mut String, grammar: &Grammar, title: &str, all: impl Iterator<Item = SymbolId>) {
    let mut symbols = all.peekable();
    if symbols.peek().is_some() {
        put!(out, title, "\n\n");
        symbols.for_each(|symbol| put!(out, "    ", grammar.name(symbol), "\n"));
        put!(out, "\n\n");
    }
}

fn rules(
    out: &mut String,
    grammar: &Grammar,
    glyphs: Glyphs,
    title: &str,
    rules: impl Iterator<Item = RuleId>,
) {
    let mut previous = None;
    for rule in rules {
        if previous.is_none() {
            put!(out, title, "\n");
        }
        if previous != Some(grammar[rule].lhs) {
            put!(out, "\n");
        }
        rule_line(out, grammar, glyphs, rule, None, &mut previous);
        put!(out, "\n");
    }
    if previous.is_some() {
        put!(out, "\n\n");
    }
}

fn conflicts(out: &mut String, Analysis { automaton, actions, .. }: &Analysis) {
    for state in automaton.states().filter(|&state| actions.conflicts(state).any()) {
        let mut separator = ": ";
        put!(out, "State ", state, " conflicts");
        for (kind, count) in actions.conflicts(state).kinds() {
            put!(out, std::mem::replace(&mut separator, ", "), count, " ", kind);
        }
        put!(out, "\n");
    }
    if actions.total_conflicts().any() {
        put!(out, "\n\n");
    }
}

pub(super) fn tokens_by_code(grammar: &Grammar) -> Vec<SymbolId> {
    let mut tokens: Vec<_> = grammar.tokens().filter(|&t| t != SymbolId::UNDEFINED).collect();
    tokens.sort_by_key(|&token| grammar[token].code);
    tokens
}

fn symbols(out: &mut String, grammar: &Grammar) {
    let mentions = grammar
        .rule_ids()
        .flat_map(|rule| grammar.rhs(rule).iter().map(move |symbol| (symbol.index(), rule)));
    let users = Lists::grouped(grammar.symbol_count, mentions);
    let numbers = |out: &mut String, rules: &[RuleId]| {
        rules.chunk_by(|a, b| a == b).for_each(|same| put!(out, " ", same[0]));
        put!(out, "\n");
    };
    let heading = |out: &mut String, symbol: SymbolId, number: u32| {
        put!(out, "    ", grammar.name(symbol));
        if let Some(tag) = &grammar[symbol].tag {
            put!(out, " <", tag.value.as_str(), ">");
        }
        put!(out, " (", number, ")");
    };

    put!(out, "Terminals, with rules where they appear\n\n");
    for token in tokens_by_code(grammar) {
        heading(out, token, grammar[token].code.unwrap_or(0));
        numbers(out, &users[token.index()]);
    }

    put!(out, "\n\nNonterminals, with rules where they appear\n\n");
    for nonterminal in grammar.nonterminals() {
        heading(out, nonterminal, nonterminal.0);
        put!(out, "\n");
        for (side, rules) in
            [("left", grammar.rules_of(nonterminal)), ("right", &users[nonterminal.index()])]
        {
            if !rules.is_empty() {
                put!(out, "        on ", side, ":");
                numbers(out, rules);
            }
        }
    }
}
