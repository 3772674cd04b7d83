//! What `explain` and `trace` share in showing a grammar: numbers, lines, rules as text, and JSON.

pub(crate) mod json;

use yaccord_reader::source::Source;
use yaccord_reader::syntax::{Dialect, Tree};

use crate::analysis::Analysis;
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};
use crate::report::Format;
use crate::settings::Settings;

pub(crate) const DOT: &str = "•";

/// A grammar at each stage, from its text to its parser's actions.
#[derive(Clone, Copy)]
pub(crate) struct Analysed<'a> {
    pub source: &'a Source,
    pub dialect: Dialect,
    pub tree: &'a Tree,
    pub settings: &'a Settings,
    pub analysis: &'a Analysis,
    /// States and rules are shown with the numbers that they have in this report.
    pub format: Format,
}

impl Analysed<'_> {
    pub(crate) fn number(&self, state: StateId) -> u32 {
        state.0 + self.format.first_number()
    }

    pub(crate) fn rule_number(&self, rule: RuleId) -> u32 {
        rule.0 + self.format.first_number()
    }

    /// `$accept` is not written anywhere.
    pub(crate) fn line(&self, rule: RuleId) -> Option<u32> {
        (rule != RuleId::ACCEPT)
            .then(|| self.source.origin(self.analysis.grammar[rule].span.start).1)
    }
}

pub(crate) fn rule_text(grammar: &Grammar, rule: RuleId, dot: Option<usize>) -> String {
    let mut words = names(grammar, grammar.rhs(rule));
    if words.is_empty() {
        words.push("%empty");
    }
    match dot {
        Some(dot) if dot < grammar.rhs(rule).len() => words.insert(dot, DOT),
        Some(_) => words.push(DOT),
        None => {}
    }
    format!("{}: {}", grammar.name(grammar[rule].lhs), words.join(" "))
}

pub(crate) fn names<'g>(grammar: &'g Grammar, symbols: &[SymbolId]) -> Vec<&'g str> {
    symbols.iter().map(|&symbol| grammar.name(symbol)).collect()
}

pub(crate) fn count(number: usize, noun: &str) -> String {
    match number {
        0 => format!("no {noun}s"),
        1 => format!("1 {noun}"),
        _ => format!("{number} {noun}s"),
    }
}
