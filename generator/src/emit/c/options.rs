//! The `%define` variables of the C parser. As in bison, faults in them come after the report.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::profile::Switch;

use crate::emit::common::{ErrorStyle, Options, Prefix, QUALIFIERS, ValueType, refuse_other_code};
use crate::emit::target::Job;
use crate::settings::Settings;

/// Each with what it has no effect without.
const VARIABLES: &[(&str, Option<&str>)] = &[
    ("api.header.include", Some("a header")),
    ("api.location.type", Some("%locations")),
    ("api.prefix", None),
    ("api.pure", None),
    ("api.push-pull", None),
    ("api.symbol.prefix", None),
    ("api.token.prefix", None),
    ("api.value.type", None),
    ("api.value.union.name", Some("a union")),
    ("parse.assert", None),
    ("parse.error", None),
    ("parse.lac", None),
    ("parse.lac.es-capacity-initial", Some("parse.lac full")),
    ("parse.lac.memory-trace", Some("parse.lac full")),
    ("parse.trace", None),
];

/// byacc takes `%code imports`, and writes it nowhere.
const BYACC_QUALIFIERS: &[&str] = &["top", "requires", "provides", "imports"];

#[derive(Default)]
pub(in crate::emit) struct COptions {
    pub common: Options,
    pub purity: Purity,
    pub push_pull: PushPull,
    pub lac_capacity: Option<String>,
    pub lac_trace_full: bool,
    /// `parse.assert`, which makes `YY_ASSERT` test its argument.
    pub asserts: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::emit) enum Purity {
    #[default]
    Impure,
    Pure,
    Full,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::emit) enum PushPull {
    #[default]
    Pull,
    Push,
    Both,
}

impl COptions {
    pub(in crate::emit) fn read(job: Job, diagnostics: &mut Diagnostics) -> COptions {
        use {Purity::*, PushPull::*};
        let (mut it, variables) = (COptions::default(), &mut job.settings.variables.clone());
        it.common.take_names(job, variables, diagnostics);
        let purities = [("false", Impure), ("", Pure), ("true", Pure), ("full", Full)];
        let by_flag = if job.settings.parser.pure { Pure } else { Impure };
        it.purity = variables.take_keyword("api.pure", &purities, diagnostics).unwrap_or(by_flag);
        let kinds = [("pull", Pull), ("push", Push), ("both", Both)];
        it.push_pull = variables.take_keyword("api.push-pull", &kinds, diagnostics).unwrap_or(Pull);
        it.common.take_error_handling(job, variables, diagnostics);
        if it.common.lac {
            it.lac_capacity = variables.take_text("parse.lac.es-capacity-initial");
            let traces = [("failures", false), ("full", true)];
            let trace = variables.take_keyword("parse.lac.memory-trace", &traces, diagnostics);
            it.lac_trace_full = trace == Some(true);
        }
        it.asserts = variables.take_flag("parse.assert", diagnostics);
        it.common.take_types(job, variables, diagnostics);
        variables.refuse_rest("C", VARIABLES, diagnostics);
        let is_byacc = job.settings.has(Switch::ByaccInterface);
        let qualifiers = if is_byacc { BYACC_QUALIFIERS } else { QUALIFIERS };
        refuse_other_code(job.tree, "C", qualifiers, diagnostics);
        it
    }

    /// For another tool's interface: refuses the features that only bison's has, and those of
    /// `more` that are asked for.
    pub(in crate::emit) fn refuse(
        &self,
        settings: &Settings,
        tool: &str,
        more: &[(&str, bool)],
        hint: &str,
        diagnostics: &mut Diagnostics,
    ) {
        let common = &self.common;
        let only_bison_has = [
            ("api.prefix", matches!(common.prefix, Prefix::Api(_))),
            ("api.token.prefix", common.token_prefix.is_some()),
            ("api.symbol.prefix", common.symbol_prefix.is_some()),
            ("api.token.raw", settings.raw_tokens),
            ("api.push-pull", self.push_pull != PushPull::Pull),
            ("api.value.type", matches!(common.value_type, ValueType::Union | ValueType::Named(_))),
            ("api.location.type", common.location_type.is_some()),
            ("api.header.include", common.header_include.is_some()),
            ("parse.error", common.error != ErrorStyle::Simple),
            ("parse.lac", common.lac),
        ];
        for (feature, _) in only_bison_has.iter().chain(more).filter(|(_, is_asked)| *is_asked) {
            diagnostics.error(None, format!("{tool}'s parser has no {feature}: {hint}"));
        }
    }
}
