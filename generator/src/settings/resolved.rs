//! The settings that the stages of the pipeline read.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::limits::Limits;
use yaccord_reader::profile::{Profile, Switch};
use yaccord_reader::source::{Place, Placed};
use yaccord_reader::syntax::{Dialect, Tree};

use super::choices::{Choices, Layout, Outputs, ParserChoices};
use super::variables::{BOOLEAN, Variables};

#[derive(Clone, Debug)]
pub(crate) struct Settings {
    pub dialect: Dialect,
    pub profile: Profile,
    pub limits: Limits,
    pub layout: Layout,
    pub lr_type: LrType,
    /// If it is not given, it follows from `lr_type`.
    pub default_reduction: Option<DefaultReduction>,
    pub keep_unreachable_states: bool,
    /// `api.token.raw`: a token's code is its symbol number.
    pub raw_tokens: bool,
    /// Asked for by name. An `@` in the grammar's code asks for them too.
    pub locations: bool,
    /// Where GLR was asked for.
    pub glr: Option<Place>,
    /// Conflicts stay open in the tables. `%glr-parser` implies it, but a GLR skeleton does not.
    pub nondeterministic: bool,
    pub parser: ParserChoices,
    pub outputs: Outputs,
    /// Those that are left for the back end, which takes them from a copy.
    pub variables: Variables,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum LrType {
    Lalr,
    Ielr,
    Canonical,
}

/// Which states get a default reduction.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum DefaultReduction {
    Most,
    Consistent,
    Accepting,
}

impl Settings {
    pub(crate) fn resolve(mut choices: Choices, tree: &Tree, faults: &mut Diagnostics) -> Settings {
        use {DefaultReduction::*, LrType::*};
        choices.read_directives(tree, faults);
        let Choices { mut variables, parser, .. } = choices;
        let types = [("lalr", Lalr), ("ielr", Ielr), ("canonical-lr", Canonical)];
        let states = [("most", Most), ("consistent", Consistent), ("accepting", Accepting)];
        if let Some(Placed { value, place }) = &parser.language
            && !["c", "c++", "d", "java"].contains(&value.to_lowercase().as_str())
        {
            faults.error(*place, format!("there is no language `{value}`; we write C and C++"));
        }
        Settings {
            dialect: choices.dialect,
            profile: choices.profile,
            limits: choices.limits,
            layout: choices.layout,
            lr_type: variables.take_keyword("lr.type", &types, faults).unwrap_or(Lalr),
            default_reduction: variables.take_keyword("lr.default-reduction", &states, faults),
            keep_unreachable_states: (variables.take_keyword(
                "lr.keep-unreachable-state",
                BOOLEAN,
                faults,
            ) == Some(true)),
            raw_tokens: variables.take_flag("api.token.raw", faults),
            locations: variables.take_flag("locations", faults) || choices.locations,
            glr: choices.glr,
            nondeterministic: choices.nondeterministic || choices.glr.is_some(),
            parser,
            outputs: choices.outputs,
            variables,
        }
    }

    pub(crate) fn has(&self, switch: Switch) -> bool {
        self.profile.has(switch)
    }

    pub(crate) fn default_reduction(&self) -> DefaultReduction {
        self.default_reduction.unwrap_or(match self.lr_type {
            LrType::Canonical => DefaultReduction::Accepting,
            LrType::Lalr | LrType::Ielr => DefaultReduction::Most,
        })
    }

    /// Whether the parser corrects its lookahead. The back end checks the variable's value.
    pub(crate) fn has_lac(&self) -> bool {
        self.variables.text("parse.lac") == Some("full")
    }

    /// Whether each `$n` is moved from. The back end checks the variable's value.
    pub(crate) fn has_automove(&self) -> bool {
        let value = self.variables.text("api.value.automove");
        value.is_some_and(|it| it != "false" || self.has(Switch::AutomoveIgnoresFalse))
    }

    /// Whether the parser tries every side of a conflict.
    pub(crate) fn splits(&self) -> bool {
        self.nondeterministic && self.skeleton().starts_with("glr")
    }

    /// The skeleton that bison would use. It is empty for Java and D.
    pub(crate) fn skeleton(&self) -> &str {
        let language = self.parser.language.as_ref().map(|it| it.value.to_lowercase());
        match (&self.parser.skeleton, language.as_deref().unwrap_or("c"), self.glr) {
            (Some(name), ..) => &name.value,
            (_, "c", None) => "yacc.c",
            (_, "c", Some(_)) => "glr.c",
            (_, "c++", None) => "lalr1.cc",
            (_, "c++", Some(_)) => "glr.cc",
            _ => "",
        }
    }

    /// A path as the outputs spell it. The last `-M` that fits wins.
    pub(crate) fn mapped_bytes(&self, path: &[u8]) -> Vec<u8> {
        let map = |(old, new): &(String, String)| {
            Some([new.as_bytes(), path.strip_prefix(old.as_bytes())?].concat())
        };
        self.outputs.prefix_map.iter().rev().find_map(map).unwrap_or_else(|| path.to_owned())
    }

    pub(crate) fn mapped(&self, path: &str) -> String {
        String::from_utf8_lossy(&self.mapped_bytes(path.as_bytes())).into_owned()
    }
}
