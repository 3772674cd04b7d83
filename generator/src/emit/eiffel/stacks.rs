//! Eiffel has no unions, so there is a stack of values for each type.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use yaccord_reader::diagnostic::Diagnostics;

use super::types::{Type, UNDECLARED};
use crate::grammar::Grammar;
use crate::index::SymbolId;

pub(super) struct Stacks {
    /// The stack of undeclared types is the first.
    all: Vec<Stack>,
    /// By symbol, the number of its stack.
    numbers: Vec<usize>,
}

pub(super) struct Stack {
    /// From 1.
    pub number: usize,
    pub type_name: String,
    /// Where the scanner leaves a value, if a token has this type.
    pub attribute: Option<String>,
}

impl Stacks {
    pub(super) fn new(grammar: &Grammar, diagnostics: &mut Diagnostics) -> Stacks {
        let mut stacks = Stacks { all: Vec::new(), numbers: Vec::new() };
        // Eiffel ignores case.
        let mut by_type = FxHashMap::default();
        for symbol in grammar.tokens().chain(grammar.nonterminals()) {
            let tag = grammar[symbol].tag.as_ref();
            let declared = Type::read(tag.map_or(UNDECLARED, |tag| &tag.value));
            let number = *by_type.entry(declared.text.to_ascii_lowercase()).or_insert_with(|| {
                let number = stacks.all.len() + 1;
                stacks.all.push(Stack {
                    number,
                    type_name: declared.text.clone(),
                    attribute: None,
                });
                number
            });
            stacks.numbers.push(number);
            let Some(tag) = tag else { continue };
            if grammar.is_token(symbol) {
                if let Err(message) = stacks.name_attribute(number, declared.attribute()) {
                    diagnostics.error(tag.span, message);
                }
            } else if declared.alias.is_some() && !grammar[symbol].is_midrule {
                diagnostics.error(tag.span, "only the type of a token takes `as` and a name");
            }
        }
        if stacks.all[0].attribute.is_none()
            && let Err(message) = stacks.name_attribute(1, Type::read(UNDECLARED).attribute())
        {
            diagnostics.error(None, message);
        }
        stacks
    }

    /// The tokens of one type share one attribute.
    fn name_attribute(&mut self, number: usize, name: String) -> Result<(), String> {
        let Stack { type_name, attribute, .. } = &self.all[number - 1];
        match (attribute, self.all.iter().find(|it| it.attribute.as_ref() == Some(&name))) {
            (Some(old), _) if *old == name => {}
            (Some(old), _) => {
                return Err(format!(
                    "tokens of type {type_name} already have their value in {old}, not in {name}"
                ));
            }
            (None, Some(other)) => {
                return Err(format!(
                    "{name} cannot be of both {} and {type_name}",
                    other.type_name
                ));
            }
            (None, None) => self.all[number - 1].attribute = Some(name),
        }
        Ok(())
    }

    pub(super) fn all(&self) -> &[Stack] {
        &self.all
    }

    pub(super) fn of(&self, symbol: SymbolId) -> &Stack {
        &self.all[self.numbers[symbol.index()] - 1]
    }

    /// By the number of a stack, how many values of these symbols it holds.
    pub(super) fn counts(&self, symbols: &[SymbolId]) -> BTreeMap<usize, usize> {
        let mut counts = BTreeMap::new();
        symbols.iter().for_each(|&symbol| *counts.entry(self.of(symbol).number).or_default() += 1);
        counts
    }

    /// The expression for the value of `symbols[at]`, where the last of them is on top.
    pub(super) fn value(&self, symbols: &[SymbolId], at: usize) -> String {
        let n = self.of(symbols[at]).number;
        match symbols[at + 1..].iter().filter(|&&later| self.of(later).number == n).count() {
            0 => format!("yyvs{n}.item (yyvsp{n})"),
            depth => format!("yyvs{n}.item (yyvsp{n} - {depth})"),
        }
    }
}
