//! The rules of the user's file, numbered as in captures, and which of a machine's each is.

use yaccord_reader::capture::{Numbered, numbered};
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{ElementKind, Rule, Tree};

use crate::inputs::capture::Vocabulary;
use crate::machine::{Machine, RuleId, Symbol};

/// For each rule, that of the machine. It has them in the same order, but lacks the useless ones.
/// `tree` is what the machine was built from.
pub(super) fn in_machine(
    tree: &Tree,
    machine: &Machine,
    vocabulary: &Vocabulary,
) -> Vec<Option<RuleId>> {
    let is_same = |written: &Rule, at: usize| {
        let Some(rule) = machine.rules.get(at) else { return false };
        let same_symbols = written.rhs().iter().zip(&rule.rhs).all(|(element, &symbol)| {
            let ElementKind::Symbol(mention) = element.kind else { return true };
            let name = &tree.names[mention.value].text;
            match symbol {
                Symbol::Token(token) => vocabulary.token(name.as_bytes()) == Some(token),
                Symbol::Nonterminal(_) => machine.name(symbol) == name,
            }
        });
        tree.names[written.lhs.value].text == machine.nonterminals[rule.lhs.index()]
            && written.rhs().len() == rule.rhs.len()
            && same_symbols
    };
    let (mut found, mut next) = (Vec::new(), 1);
    for written in &tree.rules {
        let own = next + written.rhs().iter().filter(|element| element.is_action()).count();
        let is_useful = is_same(written, own);
        found.extend((next..=own).map(|at| is_useful.then_some(RuleId(at as u32))));
        if is_useful {
            next = own + 1;
        }
    }
    found
}

/// How a rule stands in the file.
pub(super) struct Written {
    /// `a: b { } c`. That of a mid-rule action has `{•}` at its place.
    pub text: String,
    pub nonterminal: String,
    /// The right side, or the mid-rule action.
    pub span: Span,
    pub action: Option<Span>,
    pub recovers: bool,
}

pub(super) fn written(tree: &Tree) -> impl Iterator<Item = Written> {
    numbered(tree).map(|Numbered { rule, midrule }| {
        let rule = &tree.rules[rule];
        let words = rule.rhs().iter().enumerate().map(|(at, element)| match element.kind {
            ElementKind::Symbol(mention) => &*tree.names[mention.value].text,
            ElementKind::Action { .. } if midrule == Some(at) => "{•}",
            ElementKind::Action { .. } => "{}",
        });
        let words: Vec<_> = words.collect();
        let rhs = if words.is_empty() { "%empty".to_owned() } else { words.join(" ") };
        let nonterminal = tree.names[rule.lhs.value].text.clone();
        let inner = midrule.map(|at| rule.elements[at].span());
        Written {
            text: format!("{nonterminal}: {rhs}"),
            nonterminal,
            span: inner.unwrap_or(rule.span),
            action: inner.or(rule.action().map(|code| code.span)),
            recovers: words[..midrule.unwrap_or(words.len())].contains(&"error"),
        }
    })
}
