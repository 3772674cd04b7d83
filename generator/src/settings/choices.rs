//! What an option or a directive can choose, before the two are resolved together.

use std::ffi::OsString;
use std::path::PathBuf;

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::limits::Limits;
use yaccord_reader::profile::{Profile, Switch};
use yaccord_reader::source::{Place, Placed};
use yaccord_reader::syntax::{DeclarationKind, DefineValue, Dialect, Setting, Tree};

use super::variables::{Authority, Variables};

/// The bison that we stand in for.
pub(crate) const BISON_VERSION: &str = "3.8.2";

#[derive(Clone, Debug, Default)]
pub(crate) struct Choices {
    pub dialect: Dialect,
    pub profile: Profile,
    pub limits: Limits,
    pub layout: Layout,
    pub locations: bool,
    pub glr: Option<Place>,
    pub nondeterministic: bool,
    pub parser: ParserChoices,
    pub outputs: Outputs,
    pub variables: Variables,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Layout {
    /// bison's arrays.
    #[default]
    Default,
    Compact,
    /// Tables for shifts, and code for reductions and gotos.
    Fast,
}

/// The choices that only a back end reads, other than `%define` variables.
#[derive(Clone, Debug, Default)]
pub(crate) struct ParserChoices {
    pub language: Option<Placed<String>>,
    pub skeleton: Option<Placed<String>>,
    /// The highest version in a `%require`, or else empty.
    pub required: Vec<u8>,
    /// `-p` or `%name-prefix`.
    pub name_prefix: Option<String>,
    pub token_table: bool,
    pub no_lines: bool,
    /// `--capture`
    pub capture: bool,
    /// `-y` or `%yacc`.
    pub yacc: bool,
    /// `-y` with `POSIXLY_CORRECT` set.
    pub posix: bool,
    /// byacc's `-P`.
    pub pure: bool,
    /// byacc's `-s`.
    pub no_string_defines: bool,
    /// byacc's `%ident`.
    pub idents: Vec<String>,
    pub eiffel: EiffelChoices,
}

/// geyacc's options.
#[derive(Clone, Debug, Default)]
pub(crate) struct EiffelChoices {
    /// The name of a class for the tokens.
    pub tokens_class: Option<String>,
    pub separate_actions: bool,
    pub rescue_on_abort: bool,
    /// The most cells in a manifest array. 0 is no limit.
    pub array_size: Option<usize>,
}

/// Which files are wanted, and the names that were given for them.
#[derive(Clone, Debug, Default)]
pub(crate) struct Outputs {
    pub parser: Option<OsString>,
    pub prefix: Option<OsString>,
    /// The folder that relative names start from.
    pub folder: PathBuf,
    pub header: OptionalFile,
    pub report: OptionalFile,
    pub graph: OptionalFile,
    pub xml: OptionalFile,
    pub html: OptionalFile,
    /// byacc's `-i`.
    pub interface: bool,
    /// byacc's `-r`.
    pub separate_code: bool,
    /// `-M OLD=NEW`
    pub prefix_map: Vec<(String, String)>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct OptionalFile {
    pub wanted: bool,
    pub name: Option<OsString>,
}

impl OptionalFile {
    pub(crate) fn want(&mut self, name: Option<OsString>) {
        (self.wanted, self.name) = (true, name.or(self.name.take()));
    }
}

impl Choices {
    pub(super) fn read_directives(&mut self, tree: &Tree, diagnostics: &mut Diagnostics) {
        // Where each directive that may be given only once first stood.
        let mut firsts = Vec::from_iter(self.parser.yacc.then_some(("%yacc", Place::CommandLine)));
        for declaration in &tree.declarations {
            let place = Place::Text(declaration.span);
            match &declaration.kind {
                DeclarationKind::Define { name, value } => {
                    self.define(name, value.clone(), place, diagnostics)
                }
                DeclarationKind::Union { name: Some(name), .. } => {
                    let value = DefineValue::Keyword(name.value.clone());
                    self.define("api.value.union.name", value, name.span.into(), diagnostics)
                }
                DeclarationKind::Setting { setting, value } => {
                    let once = self.given_once(*setting);
                    if let Some(&(name, first)) = firsts.iter().find(|it| Some(it.0) == once) {
                        diagnostics.warn(Category::Other, place, format!("{name} is given twice"));
                        diagnostics.note(first, "the first one counts");
                        diagnostics.fix(place, "");
                        continue;
                    }
                    firsts.extend(once.map(|name| (name, place)));
                    self.set(*setting, value.clone(), place, diagnostics)
                }
                _ => {}
            }
        }
    }

    /// The directive's name, if a second one has no effect. Of the others, the last counts.
    fn given_once(&self, setting: Setting) -> Option<&'static str> {
        match setting {
            Setting::FilePrefix => Some("%file-prefix"),
            Setting::NamePrefix => Some("%name-prefix"),
            Setting::Yacc if !self.profile.has(Switch::ByaccSyntax) => Some("%yacc"),
            _ => None,
        }
    }

    fn define(&mut self, name: &str, value: DefineValue, place: Place, faults: &mut Diagnostics) {
        self.variables.define(name, value, place, Authority::Grammar, faults);
    }

    pub(crate) fn set(
        &mut self,
        setting: Setting,
        value: Option<String>,
        place: Place,
        diagnostics: &mut Diagnostics,
    ) {
        let keyword = |word: &str| DefineValue::Keyword(word.to_owned());
        match (setting, value) {
            (Setting::ErrorVerbose | Setting::Yacc | Setting::Require, _)
                if self.profile.has(Switch::ByaccSyntax) => {}
            (Setting::Debug, _) => self.variables.ensure("parse.trace", place, diagnostics),
            (Setting::Locations, _) => self.variables.ensure("locations", place, diagnostics),
            (Setting::PureParser, _) => self.define("api.pure", keyword(""), place, diagnostics),
            (Setting::ErrorVerbose, _) => {
                self.define("parse.error", keyword("verbose"), place, diagnostics)
            }
            (Setting::Header, name) => self.outputs.header.want(name.map(Into::into)),
            (Setting::Verbose, _) => self.outputs.report.wanted = true,
            (Setting::Output, name) => self.outputs.parser = name.map(Into::into),
            (Setting::FixedOutputFiles, _) => self.outputs.parser = Some("y.tab.c".into()),
            (Setting::FilePrefix, prefix) => self.outputs.prefix = prefix.map(Into::into),
            (Setting::NamePrefix, prefix) => self.parser.name_prefix = prefix,
            (Setting::Ident, text) => self.parser.idents.extend(text),
            (Setting::NoLines, _) => self.parser.no_lines = true,
            (Setting::TokenTable, _) => self.parser.token_table = true,
            (Setting::Yacc, _) => self.parser.yacc = true,
            (Setting::GlrParser, _) => self.glr = Some(place),
            (Setting::Language, Some(value)) => {
                set_once(&mut self.parser.language, value, place, "language", diagnostics)
            }
            (Setting::Skeleton, Some(value)) => {
                set_once(&mut self.parser.skeleton, value, place, "skeleton", diagnostics)
            }
            (Setting::Require, Some(version)) => self.parser.require(&version, place, diagnostics),
            (Setting::NondeterministicParser, _) => self.nondeterministic = true,
            // The grammar stage reads these.
            (Setting::DefaultPrec | Setting::NoDefaultPrec, _) => {}
            (Setting::Language | Setting::Skeleton | Setting::Require, None) => {}
        }
    }
}

impl ParserChoices {
    pub(crate) fn requires_later_bison(&self) -> bool {
        Some(&self.required) > numbers(BISON_VERSION).as_ref()
    }

    fn require(&mut self, version: &str, place: Place, diagnostics: &mut Diagnostics) {
        if numbers(version).is_none() {
            diagnostics.error(place, format!("`{version}` is no version, as 3.8 or 3.8.2 are"));
        } else if numbers(version) > numbers(BISON_VERSION) {
            let message = format!("this needs bison {version}; we stand in for {BISON_VERSION}");
            diagnostics.error(place, message);
        }
        self.required = numbers(version).unwrap_or_default().max(self.required.clone());
    }
}

fn numbers(version: &str) -> Option<Vec<u8>> {
    let numbers = version.split('.').map(|part| part.parse().ok());
    numbers.collect::<Option<Vec<_>>>().filter(|numbers| numbers.len() >= 2)
}

/// An option overrides a directive. Two options, or two directives, are an error.
fn set_once(
    slot: &mut Option<Placed<String>>,
    value: String,
    place: Place,
    what: &str,
    diagnostics: &mut Diagnostics,
) {
    match slot {
        None => *slot = Some(Placed { value, place }),
        Some(old) if old.place == Place::CommandLine && place != old.place => {}
        Some(_) => diagnostics.error(place, format!("the {what} is already chosen")),
    }
}
