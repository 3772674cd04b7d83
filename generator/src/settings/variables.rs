//! `%define` variables. Each stage takes out those that it honours, and the rest are refused.

use std::collections::BTreeMap;

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::source::{Place, Placed};
use yaccord_reader::syntax::DefineValue;

/// Those that the settings take, for every back end.
const GENERAL: [&str; 4] =
    ["api.token.raw", "lr.default-reduction", "lr.keep-unreachable-state", "lr.type"];

const RENAMED: &[(&str, &str)] = &[
    ("abstract", "api.parser.abstract"),
    ("annotations", "api.parser.annotations"),
    ("api.push_pull", "api.push-pull"),
    ("api.tokens.prefix", "api.token.prefix"),
    ("extends", "api.parser.extends"),
    ("filename_type", "api.filename.type"),
    ("final", "api.parser.final"),
    ("implements", "api.parser.implements"),
    ("lex_symbol", "api.token.constructor"),
    ("location_type", "api.location.type"),
    ("lr.default-reductions", "lr.default-reduction"),
    ("lr.keep-unreachable-states", "lr.keep-unreachable-state"),
    ("lr.keep_unreachable_states", "lr.keep-unreachable-state"),
    ("namespace", "api.namespace"),
    ("package", "api.package"),
    ("parser_class_name", "api.parser.class"),
    ("public", "api.parser.public"),
    ("strictfp", "api.parser.strictfp"),
    ("stype", "api.value.type"),
    ("variant", "api.value.type"),
];

/// Who set a variable, which decides what a later `%define` of it does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Authority {
    Grammar,
    /// `-D`: the grammar may not disagree.
    Option,
    /// `-F`: the grammar is overruled.
    Forced,
}

#[derive(Clone, Debug)]
struct Variable {
    value: DefineValue,
    place: Place,
    authority: Authority,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Variables(BTreeMap<String, Variable>);

impl Variables {
    pub(crate) fn define(
        &mut self,
        mut name: &str,
        mut value: DefineValue,
        place: Place,
        authority: Authority,
        diagnostics: &mut Diagnostics,
    ) {
        if let Some(&(old, new)) = RENAMED.iter().find(|&&(old, _)| old == name) {
            if old == "variant" {
                value = DefineValue::Keyword(old.to_owned());
            }
            diagnostics.warn(Category::Deprecated, place, format!("`{old}` is now `{new}`"));
            diagnostics.fix(place, format!("%define {new}{}", value.written()));
            name = new;
        }
        if let Some(old) = self.0.get(name).filter(|_| authority == Authority::Grammar) {
            if old.authority == Authority::Forced {
                return;
            }
            let is_same = old.value.text() == value.text();
            diagnostics.fault(is_same, place, format!("`{name}` is already defined"));
            diagnostics.note(old.place, "it was defined here");
            diagnostics.fix(place, "");
        }
        self.0.insert(name.to_owned(), Variable { value, place, authority });
    }

    /// Turns a variable on, as `%debug` does. It is no fault if the variable is on already.
    pub(super) fn ensure(&mut self, name: &str, place: Place, diagnostics: &mut Diagnostics) {
        if !matches!(self.text(name), Some("" | "true")) {
            let value = DefineValue::Keyword(String::new());
            self.define(name, value, place, Authority::Grammar, diagnostics);
        }
    }

    pub(crate) fn value(&self, name: &str) -> Option<&DefineValue> {
        Some(&self.0.get(name)?.value)
    }

    pub(crate) fn text(&self, name: &str) -> Option<&str> {
        Some(self.value(name)?.text())
    }

    pub(crate) fn place(&self, name: &str) -> Place {
        self.0.get(name).map_or(Place::File, |variable| variable.place)
    }

    pub(crate) fn take(&mut self, name: &str) -> Option<Placed<DefineValue>> {
        self.0.remove(name).map(|Variable { value, place, .. }| Placed { value, place })
    }

    pub(crate) fn take_text(&mut self, name: &str) -> Option<String> {
        Some(self.take(name)?.value.text().to_owned())
    }

    pub(crate) fn take_code(
        &mut self,
        name: &str,
        diagnostics: &mut Diagnostics,
    ) -> Option<String> {
        let Placed { value, place } = self.take(name)?;
        if !matches!(value, DefineValue::Braced(_)) {
            let message = format!("`{name}` takes its value in braces: {{{}}}", value.text());
            diagnostics.warn(Category::Deprecated, place, message);
        }
        Some(value.text().to_owned())
    }

    pub(crate) fn take_keyword<T: Copy>(
        &mut self,
        name: &str,
        choices: &[(&str, T)],
        diagnostics: &mut Diagnostics,
    ) -> Option<T> {
        let found = self.0.get(name)?;
        if !matches!(found.value, DefineValue::Keyword(_)) {
            let message = format!("`{name}` takes a bare word, without quotes or braces");
            diagnostics.warn(Category::Deprecated, found.place, message);
        }
        self.take_choice(name, choices, diagnostics)
    }

    pub(crate) fn take_flag(&mut self, name: &str, diagnostics: &mut Diagnostics) -> bool {
        self.take_choice(name, BOOLEAN, diagnostics).unwrap_or(false)
    }

    fn take_choice<T: Copy>(
        &mut self,
        name: &str,
        choices: &[(&str, T)],
        diagnostics: &mut Diagnostics,
    ) -> Option<T> {
        let Placed { value, place } = self.take(name)?;
        let chosen = choices.iter().find(|&&(word, _)| word == value.text());
        if chosen.is_none() {
            let words: Vec<_> = choices.iter().map(|c| c.0).filter(|w| !w.is_empty()).collect();
            let (given, list) = (value.text(), words.join(", "));
            diagnostics.error(place, format!("`{name}` takes one of {list}, not `{given}`"));
            diagnostics.hint(given, words);
        }
        chosen.map(|&(_, value)| value)
    }

    /// `known` has the back end's variables, each with the feature that it needs, if any.
    pub(crate) fn refuse_rest(
        &self,
        language: &str,
        known: &[(&str, Option<&str>)],
        diagnostics: &mut Diagnostics,
    ) {
        for (name, &Variable { place, .. }) in &self.0 {
            if let Some(needs) = known.iter().find(|it| it.0 == name).and_then(|it| it.1) {
                diagnostics.error(place, format!("`{name}` has no effect without {needs}"));
            } else {
                diagnostics
                    .error(place, format!("a parser in {language} has no variable `{name}`"));
                diagnostics.hint(name, known.iter().map(|it| it.0).chain(GENERAL));
            }
        }
    }
}

pub(super) const BOOLEAN: &[(&str, bool)] = &[("", true), ("true", true), ("false", false)];
