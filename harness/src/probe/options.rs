//! The options that shape a grammar's parser, without any of the user's names, types or code.

use yaccord_reader::syntax::{
    DeclarationKind, DefineValue, ElementKind, HandlerKind, ReferenceKind, Setting, Tree,
};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Purity {
    #[default]
    Impure,
    Pure,
    Full,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Calling {
    #[default]
    Pull,
    Push,
    Both,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Locations {
    #[default]
    None,
    Builtin,
    Own,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Values {
    /// `%union`, which also stands in for no type at all.
    #[default]
    Directive,
    /// `api.value.type union`
    Union,
    /// `api.value.type {T}`, with tags.
    Struct,
    /// `api.value.type {T}`, without.
    Scalar,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Prefix {
    #[default]
    None,
    Name,
    Api,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Errors {
    #[default]
    Simple,
    Verbose,
    Detailed,
    Custom,
}

/// The options that only the C++ class has.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Class {
    pub variant: bool,
    pub token_constructor: bool,
    /// bison takes `false` for another thing than no definition.
    pub automove: Option<bool>,
    pub asserts: bool,
    /// It has a namespace or a name of its own.
    pub named: bool,
}

/// The default is POSIX's interface.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Options {
    pub purity: Purity,
    pub calling: Calling,
    /// How many the grammar has, capped at two.
    pub parse_parameters: usize,
    pub lex_parameters: usize,
    pub locations: Locations,
    pub values: Values,
    pub prefix: Prefix,
    pub token_prefix: bool,
    /// `api.token.raw`
    pub raw: bool,
    pub errors: Errors,
    pub lac: bool,
    pub trace: bool,
    pub token_table: bool,
    pub destructors: bool,
    pub initial_action: bool,
    /// The probe is for byacc alone, and may rely on what only byacc does.
    pub byacc: bool,
    pub glr: bool,
    /// Each action's value is the number of its parses, and each `%merge` adds.
    pub counts: bool,
    /// Each empty rule sets its own location, since the reference's default may be unset.
    pub(super) locates_empty_rules: bool,
    /// The parser is the C++ class.
    pub cxx: bool,
    pub class: Class,
}

/// What a grammar and its flags ask for.
#[derive(Default)]
pub(crate) struct Request {
    pub options: Options,
    /// The variables that decide the automaton, with their values.
    pub automaton: Vec<(&'static str, String)>,
    /// The other flags, which a probe can take unchanged.
    pub flags: Vec<String>,
    own_location_type: bool,
}

impl Request {
    pub(crate) fn new(tree: &Tree, flags: &[String]) -> Self {
        let mut request = Self::default();
        let mut tagged = false;
        for declaration in &tree.declarations {
            if let DeclarationKind::Symbols { symbols, .. } = &declaration.kind {
                tagged |= symbols.iter().any(|symbol| symbol.tag.is_some());
            }
            request.declare(&declaration.kind);
        }
        request.read_flags(flags);

        let options = &mut request.options;
        let mut elements = tree.rules.iter().flat_map(|rule| &rule.elements);
        let placed = elements.any(|element| {
            matches!(&element.kind, ElementKind::Action { code, .. }
                if code.references.iter().any(|it| it.kind == ReferenceKind::Location))
        });
        if placed || options.locations != Locations::None {
            options.locations =
                if request.own_location_type { Locations::Own } else { Locations::Builtin };
        }
        if !options.cxx {
            options.class = Class::default();
        }
        if options.values == Values::Struct && !tagged {
            options.values = Values::Scalar;
        }
        request
    }

    fn declare(&mut self, declaration: &DeclarationKind) {
        let options = &mut self.options;
        match declaration {
            DeclarationKind::Define { name, value } => {
                let (DefineValue::Keyword(text)
                | DefineValue::String(text)
                | DefineValue::Braced(text)) = value;
                self.define(name, text);
            }
            DeclarationKind::Parameters { lex, parse, parameters } => {
                let more = |count: usize, on| (count + parameters.len() * usize::from(on)).min(2);
                options.lex_parameters = more(options.lex_parameters, *lex);
                options.parse_parameters = more(options.parse_parameters, *parse);
            }
            DeclarationKind::Handler { kind: HandlerKind::Destructor, .. } => {
                options.destructors = true
            }
            DeclarationKind::InitialAction(_) => options.initial_action = true,
            DeclarationKind::Setting { setting, .. } => match setting {
                Setting::Debug => options.trace = true,
                Setting::ErrorVerbose => options.errors = Errors::Verbose,
                Setting::GlrParser => options.glr = true,
                // A prepared grammar has them only if they select the class.
                Setting::Language | Setting::Skeleton => options.cxx = true,
                Setting::Locations => options.locations = Locations::Builtin,
                Setting::NamePrefix => options.prefix = Prefix::Name,
                Setting::PureParser => options.purity = Purity::Pure,
                Setting::TokenTable => options.token_table = true,
                _ => {}
            },
            _ => {}
        }
    }

    fn define(&mut self, name: &str, value: &str) {
        let (options, on) = (&mut self.options, value != "false");
        let mut keep = |name| {
            self.automaton.retain(|known| known.0 != name);
            let word = value.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '-');
            self.automaton.push((name, word.collect()));
        };
        match (name.replace('_', "-").as_str(), value) {
            ("api.pure", "full") => options.purity = Purity::Full,
            ("api.pure", _) => options.purity = if on { Purity::Pure } else { Purity::Impure },
            ("api.push-pull", "push") => options.calling = Calling::Push,
            ("api.push-pull", "both") => options.calling = Calling::Both,
            ("api.location.type" | "location-type", _) => self.own_location_type = true,
            ("api.value.type", "union-directive") => options.values = Values::Directive,
            ("api.value.type", "union") => options.values = Values::Union,
            ("api.value.type", "variant") | ("variant", _) => {
                (options.values, options.class.variant) = (Values::Struct, true);
            }
            ("api.token.constructor" | "lex-symbol", _) => options.class.token_constructor = on,
            ("api.value.automove", _) => options.class.automove = Some(on),
            ("parse.assert", _) => options.class.asserts = on,
            ("api.namespace" | "namespace" | "api.parser.class" | "parser-class-name", _) => {
                options.class.named = true;
            }
            ("api.value.type", _) => options.values = Values::Struct,
            ("api.prefix", _) => options.prefix = Prefix::Api,
            ("api.token.prefix" | "api.tokens.prefix", _) => options.token_prefix = true,
            ("parse.error", "verbose") => options.errors = Errors::Verbose,
            ("parse.error", "detailed") => options.errors = Errors::Detailed,
            ("parse.error", "custom") => options.errors = Errors::Custom,
            ("parse.lac", _) => options.lac = value == "full",
            ("parse.trace", _) => options.trace = on,
            ("lr.type", _) => keep("lr.type"),
            ("lr.default-reduction" | "lr.default-reductions", _) => keep("lr.default-reduction"),
            ("lr.keep-unreachable-state" | "lr.keep-unreachable-states", _) => {
                keep("lr.keep-unreachable-state");
            }
            _ => {}
        }
    }

    /// Each flag is one word in its long form, as [`crate::corpus::vet`] gives them.
    fn read_flags(&mut self, flags: &[String]) {
        for flag in flags {
            let (name, argument) = flag.split_once('=').unwrap_or((flag, ""));
            match name {
                "--define" | "--force-define" => {
                    let (name, value) = argument.split_once('=').unwrap_or((argument, ""));
                    self.define(name, value.trim_matches(['"', '{', '}']));
                }
                "--name-prefix" => self.options.prefix = Prefix::Name,
                "--language" | "--skeleton" => self.options.cxx = true,
                "--debug" => self.options.trace = true,
                "--token-table" => self.options.token_table = true,
                "--locations" => self.options.locations = Locations::Builtin,
                // The probe's own actions may earn warnings that the user's do not.
                "--warnings" => {}
                _ => self.flags.push(flag.clone()),
            }
        }
    }
}

impl Options {
    /// Those of the plain probe, which keeps only the kind of parser.
    pub(crate) fn plain(self) -> Self {
        Self { glr: self.glr, cxx: self.cxx, ..Self::default() }
    }

    pub(crate) fn has_locations(&self) -> bool {
        self.locations != Locations::None
    }

    /// Whether the probe's actions can call `YYNOMEM` and `YYBACKUP`.
    pub(crate) fn has_bison_macros(&self) -> bool {
        !self.byacc && *self != Self::default()
    }

    /// Whether the parser has POSIX's interface and no more.
    pub(crate) fn are_plain(&self) -> bool {
        Self { byacc: false, ..*self } == Self::default()
    }

    pub(crate) fn pushes(&self) -> bool {
        self.calling != Calling::Pull
    }

    /// The part of these options that byacc has.
    pub(crate) fn for_byacc(self) -> Self {
        let Self { parse_parameters, lex_parameters, destructors, .. } = self;
        let locations = if self.has_locations() { Locations::Builtin } else { Locations::None };
        let purity = if self.purity == Purity::Impure { Purity::Impure } else { Purity::Pure };
        Self {
            purity,
            parse_parameters,
            lex_parameters,
            locations,
            destructors,
            byacc: true,
            ..Self::default()
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;
    use crate::check::PreparedGrammar;
    use crate::corpus::{Case, find, vet};

    fn request(case: &Case) -> Request {
        let prepared = PreparedGrammar::new(case).unwrap();
        Request::new(&prepared.tree, &prepared.flags)
    }

    #[test]
    fn flags_count_as_directives_do_and_bring_no_code() {
        let flags =
            ["-p", "x", "-Dapi.value.type={exit(1)}", "--define=lr.type=ielr", "-Werror", "-y"];
        let text = "%pure-parser %param {a} {b} {c} %% s: { @$; };";
        let flags = vet(&flags.map(String::from)).unwrap();
        let request = request(&Case { flags, ..Case::new("", text) });
        let options = Options {
            purity: Purity::Pure,
            parse_parameters: 2,
            lex_parameters: 2,
            locations: Locations::Builtin,
            values: Values::Scalar,
            prefix: Prefix::Name,
            ..Options::default()
        };
        assert_eq!(request.options, options);
        assert_eq!(request.automaton, [("lr.type", "ielr".to_owned())]);
        assert_eq!(request.flags, ["--yacc"]);
    }

    #[test]
    fn the_matrix_has_every_pair_of_values() {
        let row = |case: &Case| {
            let it = request(case).options;
            let raw = String::from_utf8_lossy(&case.text).contains("api.token.raw");
            let switches = [
                it.token_table,
                it.token_prefix,
                raw,
                it.lac,
                it.trace,
                it.destructors,
                it.initial_action,
            ];
            let parameters =
                u8::from(it.parse_parameters > 0) + 2 * u8::from(it.lex_parameters > 0);
            let choices = [
                it.values as u8,
                parameters,
                it.purity as u8,
                it.calling as u8,
                it.locations as u8,
                it.prefix as u8,
                it.errors as u8,
            ];
            [choices, switches.map(u8::from)].concat()
        };
        let sizes = [[4, 4, 3, 3, 3, 3, 4], [2; 7]].concat();
        let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/corpus/options");
        let rows: Vec<_> = find(&[folder.into()]).unwrap().iter().map(row).collect();
        for (a, b) in (0..sizes.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
            let pairs: BTreeSet<_> = rows.iter().map(|row| (row[a], row[b])).collect();
            // bison refuses %token-table with detailed and with custom messages.
            let refused = if (a, b) == (6, 7) { 2 } else { 0 };
            assert_eq!(pairs.len(), sizes[a] * sizes[b] - refused, "options {a} and {b}");
        }
    }
}
