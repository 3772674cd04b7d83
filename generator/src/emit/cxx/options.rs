//! The `%define` variables of the C++ parser.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Place;
use yaccord_reader::syntax::ReferenceKind;

use super::location::Locations;
use crate::emit::common::{Options, Prefix, ValueType, refuse_other_code};
use crate::emit::target::Job;
use crate::grammar::{Grammar, ResolvedReference, Slot};
use crate::settings::Variables;

/// Each with what it has no effect without.
const VARIABLES: &[(&str, Option<&str>)] = &[
    ("api.filename.type", Some("the generated location class")),
    ("api.location.file", Some("the generated location class")),
    ("api.location.include", Some("a file for the generated location class")),
    ("api.location.type", Some("%locations")),
    ("api.namespace", None),
    ("api.parser.class", None),
    ("api.prefix", None),
    ("api.symbol.prefix", None),
    ("api.token.constructor", None),
    ("api.token.prefix", None),
    ("api.value.automove", Some("a rule that uses the value of its right side")),
    ("api.value.type", None),
    ("parse.assert", None),
    ("parse.error", None),
    ("parse.lac", None),
    ("parse.trace", None),
];

#[derive(Default)]
pub(in crate::emit) struct CxxOptions {
    pub common: Options,
    /// From the outermost.
    pub namespaces: Vec<String>,
    pub class: String,
    pub token_constructor: bool,
    pub automove: bool,
    pub assert: bool,
    pub locations: Locations,
}

impl CxxOptions {
    pub(in crate::emit) fn read(job: Job, diagnostics: &mut Diagnostics) -> CxxOptions {
        let (mut it, variables) = (CxxOptions::default(), &mut job.settings.variables.clone());
        it.common.take_names(job, variables, diagnostics);
        it.common.symbol_prefix.get_or_insert_with(|| "S_".to_owned());
        it.namespaces = take_namespaces(&it.common.prefix, variables, diagnostics);
        let class = variables.take_code("api.parser.class", diagnostics);
        it.class = class.map_or("parser".to_owned(), |name| name.trim().to_owned());
        it.common.take_error_handling(job, variables, diagnostics);
        it.assert = variables.take_flag("parse.assert", diagnostics);
        if let Some(name) = variables.take("api.value.union.name") {
            diagnostics.error(name.place, "in C++, a %union cannot have a name");
        }
        it.common.take_types(job, variables, diagnostics);
        it.locations = Locations::take(job, variables, diagnostics);
        let place = variables.place("api.token.constructor");
        it.token_constructor = variables.take_flag("api.token.constructor", diagnostics);
        if it.token_constructor && it.common.value_type != ValueType::Variant {
            diagnostics
                .error(place, "api.token.constructor needs `%define api.value.type variant`");
        }
        if reads_right_sides(&job.analysis.grammar) {
            variables.take_flag("api.value.automove", diagnostics);
            it.automove = job.settings.has_automove();
        }
        variables.refuse_rest("C++", VARIABLES, diagnostics);
        refuse_other_code(job.tree, "C++", &["top", "requires", "provides"], diagnostics);
        refuse_other_drivers(job, diagnostics);
        it
    }
}

/// Whether some rule has a `$n`, or a default action that stands for one.
fn reads_right_sides(grammar: &Grammar) -> bool {
    let is_read =
        |it: &ResolvedReference| it.kind == ReferenceKind::Value && it.slot != Slot::Result;
    grammar.rule_ids().any(|rule| match &grammar[rule].action {
        Some(action) => action.references.iter().any(is_read),
        None => grammar[rule].length > 0 && grammar[grammar[rule].lhs].tag.is_some(),
    })
}

/// By default, the prefix is the namespace.
fn take_namespaces(
    prefix: &Prefix,
    variables: &mut Variables,
    diagnostics: &mut Diagnostics,
) -> Vec<String> {
    let place = variables.place("api.namespace");
    let path = variables.take_code("api.namespace", diagnostics).unwrap_or_else(|| match prefix {
        Prefix::Default => "yy".to_owned(),
        Prefix::Name(prefix) | Prefix::Api(prefix) => prefix.clone(),
    });
    let path = path.trim();
    let names = path.strip_prefix("::").unwrap_or(path).split("::");
    let names: Vec<_> = names.map(|name| name.trim().to_owned()).collect();
    if names.iter().any(String::is_empty) {
        diagnostics
            .error(place, format!("the namespace `{path}` lacks a name, as `a::` or `a::::b` do"));
    }
    names
}

/// The switches that give a C parser the behaviour of another tool's.
fn refuse_other_drivers(job: Job, diagnostics: &mut Diagnostics) {
    let mut switches =
        Switch::ALL.iter().filter(|it| it.changes_driver() && job.settings.has(**it));
    if let Some(switch) = switches.next_back() {
        let message =
            format!("the C++ parser has no switch {}: it needs --profile=bison", switch.name());
        diagnostics.error(Place::File, message);
    }
}
