//! The Eiffel class for a geyacc grammar. It inherits its loop from Gobo's `YY_PARSER_SKELETON`, and
//! supplies the tables, the value stacks and the actions.

mod class;
mod error_actions;
mod routines;
mod stacks;
mod tables;
mod text;
mod tokens;
mod types;

use std::path::PathBuf;

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::profile::{Profile, Switch, Tool};
use yaccord_reader::syntax::Dialect;

use self::class::Class;
use super::target::{Job, Target};
use crate::files::{Names, Output, Role};
use crate::settings::{Layout, Settings};

/// The ways in which parsers differ that Gobo's loop settles.
const FIXED_SWITCHES: [Switch; 5] = [
    Switch::AcceptWithoutShift,
    Switch::ReadBeforeError,
    Switch::StayAfterDiscard,
    Switch::ErrorCodeIsOrdinary,
    Switch::RecoveryReduces,
];

pub(super) struct Eiffel;

impl Target for Eiffel {
    fn name(&self) -> &'static str {
        "an Eiffel parser"
    }

    fn accepts(&self, settings: &Settings) -> bool {
        settings.dialect == Dialect::Geyacc
    }

    /// The class of tokens plays the part of a header.
    fn name_files(&self, settings: &Settings, names: &Names) -> Vec<(Role, PathBuf)> {
        let (outputs, class) = (&settings.outputs, &settings.parser.eiffel.tokens_class);
        let parser = outputs.parser.as_ref().map_or_else(|| names.derived(".e"), PathBuf::from);
        let tokens = match (&outputs.header.name, class) {
            (Some(name), _) => name.into(),
            (None, Some(class)) => format!("{}.e", class.to_ascii_lowercase()).into(),
            (None, None) => names.derived("_tokens.e"),
        };
        let tokens = (outputs.header.wanted || class.is_some()).then_some((Role::Header, tokens));
        std::iter::once((Role::Parser, parser)).chain(tokens).collect()
    }

    fn generate(&self, job: Job, diagnostics: &mut Diagnostics) -> Vec<Output> {
        refuse_other_options(job.settings, diagnostics);
        match Class::new(job, diagnostics) {
            Some(class) if !diagnostics.fails() => class.write(),
            _ => Vec::new(),
        }
    }
}

fn refuse_other_options(settings: &Settings, diagnostics: &mut Diagnostics) {
    let (parser, outputs) = (&settings.parser, &settings.outputs);
    let lacks = [
        ("other table layout", settings.layout != Layout::Default),
        ("other language or skeleton", parser.language.is_some() || parser.skeleton.is_some()),
        ("prefix", parser.name_prefix.is_some()),
        ("pure interface", parser.pure),
        ("token table", parser.token_table),
        ("raw token codes", settings.raw_tokens),
        ("locations", settings.locations),
        ("separate files", outputs.interface || outputs.separate_code),
    ];
    for (feature, _) in lacks.iter().filter(|(_, is_asked)| *is_asked) {
        diagnostics.error(None, format!("a parser in Eiffel has no {feature}"));
    }
    settings.variables.refuse_rest("Eiffel", &[], diagnostics);
    let gobo = Profile::of(Tool::Geyacc);
    for switch in FIXED_SWITCHES.into_iter().filter(|&it| settings.has(it) != gobo.has(it)) {
        let (name, no) = (switch.name(), if gobo.has(switch) { "" } else { "no-" });
        // Only this one changes the tables. With the others, another profile still gives a parser.
        if switch == Switch::AcceptWithoutShift {
            diagnostics.error(None, format!("Gobo's loop needs --switch={no}{name}"));
        } else {
            let message = format!("Gobo's loop always runs as with --switch={no}{name}");
            diagnostics.warn(Category::Other, None, message);
        }
    }
}
