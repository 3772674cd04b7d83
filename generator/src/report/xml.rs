//! The grammar and its automaton in bison's XML format.

use yaccord_reader::syntax::{Associativity, Tree};

use super::bison::tokens_by_code;
use super::bison_state::{error_tokens, reason, reduction_lines, solved_by_precedence};
use super::text::{Markup, Spaces, put};
use crate::actions::Decision;
use crate::analysis::Analysis;
use crate::automaton::Closure;
use crate::flat::Bits;
use crate::grammar::{Grammar, Origin};
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::BISON_VERSION;

pub(crate) fn write(analysis: &Analysis, tree: &Tree, file_name: &str) -> Vec<u8> {
    let mut text = String::new();
    let out = &mut text;
    // Readers of this format tell its variants apart by bison's version.
    put!(out, "<?xml version=\"1.0\"?>\n\n<bison-xml-report version=\"", BISON_VERSION, "\">\n\n");
    put!(out, "  <filename>", Markup(file_name), "</filename>\n\n  <grammar>\n");
    element(out, 2, "rules", |out| rules(out, analysis, tree));
    element(out, 2, "terminals", |out| terminals(out, &analysis.grammar));
    element(out, 2, "nonterminals", |out| nonterminals(out, &analysis.grammar));
    put!(out, "  </grammar>\n\n  <automaton>\n");
    let mut closure = Closure::new(&analysis.grammar);
    for state in analysis.automaton.states() {
        put!(out, "\n    <state number=\"", state, "\">\n");
        element(out, 3, "itemset", |out| items(out, analysis, state, &mut closure));
        element(out, 3, "actions", |out| actions(out, analysis, state));
        element(out, 3, "solved-conflicts", |out| solved(out, analysis, state));
        put!(out, "    </state>\n");
    }
    put!(out, "  </automaton>\n</bison-xml-report>\n");
    text.into_bytes()
}

/// An element without attributes, in its short form if `content` adds nothing.
fn element(out: &mut String, depth: usize, name: &str, content: impl FnOnce(&mut String)) {
    put!(out, Spaces(2 * depth), "<", name, ">\n");
    let length = out.len();
    content(out);
    if out.len() == length {
        out.insert(length - 2, '/');
    } else {
        put!(out, Spaces(2 * depth), "</", name, ">\n");
    }
}

fn rules(out: &mut String, Analysis { grammar, actions, .. }: &Analysis, tree: &Tree) {
    for rule in (0..grammar.rules.len()).map(RuleId::new) {
        let usefulness = match actions.is_reduced.get(rule.index()) {
            Some(true) => "useful",
            Some(false) => "useless-in-parser",
            None => "useless-in-grammar",
        };
        put!(out, "      <rule number=\"", rule, "\" usefulness=\"", usefulness);
        if let Origin::Written(index) = grammar[rule].origin
            && tree.rules[index as usize].precedence.is_some()
            && let Some(token) = grammar[rule].precedence_token
        {
            put!(out, "\" percent_prec=\"", Markup(grammar.name(token)));
        }
        put!(out, "\">\n        <lhs>", Markup(grammar.name(grammar[rule].lhs)), "</lhs>\n");
        element(out, 4, "rhs", |out| match grammar.rhs(rule) {
            [] => put!(out, "          <empty/>\n"),
            rhs => symbols(out, 5, grammar, rhs.iter().copied()),
        });
        put!(out, "      </rule>\n");
    }
}

fn symbols(out: &mut String, depth: usize, grammar: &Grammar, all: impl Iterator<Item = SymbolId>) {
    for symbol in all {
        put!(out, Spaces(2 * depth), "<symbol>", Markup(grammar.name(symbol)), "</symbol>\n");
    }
}

fn terminals(out: &mut String, grammar: &Grammar) {
    for token in tokens_by_code(grammar) {
        let symbol = &grammar[token];
        put!(out, "      <terminal symbol-number=\"", token.0);
        put!(out, "\" token-number=\"", symbol.code.unwrap_or(0));
        describe(out, grammar, token, symbol.is_unused.then_some("unused-in-grammar"));
        if let Some(precedence) = symbol.precedence {
            let associativity = match precedence.associativity {
                Associativity::Left => "left",
                Associativity::Right => "right",
                Associativity::Nonassoc => "nonassoc",
                Associativity::None => "precedence",
            };
            put!(out, "\" prec=\"", precedence.level, "\" assoc=\"", associativity);
        }
        put!(out, "\"/>\n");
    }
}

fn nonterminals(out: &mut String, grammar: &Grammar) {
    for number in grammar.token_count..grammar.symbols.len() {
        let flaw = (number >= grammar.symbol_count).then_some("useless-in-grammar");
        put!(out, "      <nonterminal symbol-number=\"", number);
        describe(out, grammar, SymbolId::new(number), flaw);
        put!(out, "\"/>\n");
    }
}

fn describe(out: &mut String, grammar: &Grammar, symbol: SymbolId, flaw: Option<&str>) {
    let tag = grammar[symbol].tag.as_ref().map_or("", |tag| &tag.value);
    put!(out, "\" name=\"", Markup(grammar.name(symbol)), "\" type=\"", Markup(tag));
    put!(out, "\" usefulness=\"", flaw.unwrap_or("useful"));
}

fn items(out: &mut String, analysis: &Analysis, state: StateId, closure: &mut Closure) {
    let Analysis { grammar, automaton, actions } = analysis;
    let mut reductions = automaton.reductions(state).peekable();
    for item in closure.items(grammar, automaton.kernel(state)) {
        let rule = grammar.rule_of(item);
        put!(out, "        <item rule-number=\"", rule, "\" dot=\"", grammar.dot(item));
        match reductions.next_if(|&(next, _)| next == rule && grammar.next(item).is_none()) {
            Some((_, tokens)) if !actions.is_consistent(state) => {
                put!(out, "\">\n          <lookaheads>\n");
                symbols(out, 6, grammar, tokens.ones().map(SymbolId::new));
                put!(out, "          </lookaheads>\n        </item>\n");
            }
            _ => put!(out, "\"/>\n"),
        }
    }
}

fn actions(out: &mut String, analysis: &Analysis, state: StateId) {
    let Analysis { grammar, automaton, .. } = analysis;
    let name = |symbol| Markup(grammar.name(symbol));
    element(out, 4, "transitions", |out| {
        for (kind, all) in [("shift", automaton.shifts(state)), ("goto", automaton.gotos(state))] {
            for transition in all {
                put!(out, "          <transition type=\"", kind, "\" symbol=\"");
                put!(out, name(transition.symbol), "\" state=\"", transition.target, "\"/>\n");
            }
        }
    });
    element(out, 4, "errors", |out| {
        for token in error_tokens(analysis, state) {
            put!(out, "          <error symbol=\"", name(token), "\">nonassociative</error>\n");
        }
    });
    element(out, 4, "reductions", |out| {
        for (token, rule, wins) in reduction_lines(analysis, state) {
            put!(out, "          <reduction symbol=\"", token.map_or(Markup("$default"), name));
            match rule {
                RuleId::ACCEPT => put!(out, "\" rule=\"accept"),
                _ => put!(out, "\" rule=\"", rule),
            }
            put!(out, "\" enabled=\"", if wins { "true" } else { "false" }, "\"/>\n");
        }
    });
}

fn solved(out: &mut String, analysis: &Analysis, state: StateId) {
    let grammar = &analysis.grammar;
    for resolution in solved_by_precedence(analysis, state) {
        let kind = match resolution.decision {
            Decision::Shift => "shift",
            Decision::Error => "error",
            _ => "reduce",
        };
        put!(out, "        <resolution rule=\"", resolution.rule, "\" symbol=\"");
        put!(out, Markup(grammar.name(resolution.token)), "\" type=\"", kind, "\">");
        reason(grammar, resolution).into_iter().for_each(|part| put!(out, Markup(part)));
        put!(out, "</resolution>\n");
    }
}
