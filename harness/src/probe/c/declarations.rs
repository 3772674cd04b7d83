//! The directives and macros that give a probe in C its options.

use crate::probe::options::{Calling, Errors, Locations, Options, Prefix, Purity, Values};

const PARAMETERS: [&str; 2] = ["int yyp_first", "int yyp_second"];

impl Options {
    /// The one type that all of a probe's values have, as it is written after `$` or `%token`.
    pub(in crate::probe) fn tag(&self) -> &'static str {
        match self.values {
            Values::Directive | Values::Struct => "<yyp_value>",
            Values::Union => "<unsigned>",
            Values::Scalar => "",
        }
    }

    /// The text before the declarations of symbols. For options that byacc has, it uses only
    /// byacc's syntax.
    pub(super) fn preamble(&self) -> String {
        let mut lines = vec!["%{".to_owned()];
        lines.extend(
            self.macros().iter().map(|(name, value)| format!("#define YYP_{name} {value}")),
        );
        lines.extend([include_str!("prologue.c"), "%}"].map(String::from));
        lines.extend(self.directives().map(String::from));
        for (directive, count) in [("parse", self.parse_parameters), ("lex", self.lex_parameters)] {
            lines.extend(
                PARAMETERS[..count].iter().map(|it| format!("%{directive}-param {{{it}}}")),
            );
        }
        let scanner = "int YYP_NAME(lex)(YYP_LEX_PARAMETERS);\n";
        let scanner = if self.calling == Calling::Push { "" } else { scanner };
        let prototypes = format!("{scanner}void YYP_NAME(error)(YYP_ERROR_PARAMETERS);");
        lines.push(match self.values {
            // byacc puts the epilogue before the parser, so it needs no prototypes.
            _ if self.byacc => String::new(),
            // A prologue after %union can use the type of values.
            Values::Directive => format!("%{{\n{prototypes}\n%}}"),
            _ => format!("%code {{\n{prototypes}\n}}"),
        });
        if self.initial_action {
            let place = match self.locations {
                Locations::None => "",
                Locations::Builtin => "yyp_place(\"starts at\", &@$); (@$).last_line = 7;",
                Locations::Own => "(@$).to = 7;",
            };
            lines.push(format!(
                "%initial-action {{ yyp_text(\"%initial-action\", \"\"); {place} }}"
            ));
        }
        lines.join("\n") + "\n"
    }

    /// Three destructors: for `symbol`, for the other typed symbols, and for the untyped ones.
    pub(super) fn destructors(&self, symbol: &str) -> String {
        let tag = self.tag();
        let place = if self.has_locations() { " yyp_place(\"at\", &@$);" } else { "" };
        let one = |(target, number)| {
            let log = format!(
                "yyp_numbers(\"destructor, value, parameter:\", 3, {number}, (int) ${tag}$, yyp_first);"
            );
            format!("%destructor {{ yyp_hold(-1); {log}{place} }} {target}\n")
        };
        [symbol, "<*>", "<>"].into_iter().zip(1..).map(one).collect()
    }

    fn directives(&self) -> impl Iterator<Item = &'static str> {
        let on = |on: bool, directive| if on { directive } else { "" };
        [
            match self.purity {
                Purity::Impure => "",
                Purity::Pure => "%pure-parser",
                Purity::Full => "%define api.pure full",
            },
            match self.calling {
                Calling::Pull => "",
                Calling::Push => "%define api.push-pull push",
                Calling::Both => "%define api.push-pull both",
            },
            on(self.has_locations(), "%locations"),
            on(
                self.locations == Locations::Own,
                "%code requires { struct yyp_span { int from, to, sum, parts; }; }\n\
                 %define api.location.type {struct yyp_span}",
            ),
            match self.prefix {
                Prefix::None => "",
                Prefix::Name => "%name-prefix \"zz\"",
                Prefix::Api => "%define api.prefix {zz}",
            },
            on(self.token_prefix, "%define api.token.prefix {TOKEN_}"),
            match self.errors {
                Errors::Simple => "",
                Errors::Verbose => "%define parse.error verbose",
                Errors::Detailed => "%define parse.error detailed",
                Errors::Custom => "%define parse.error custom",
            },
            on(self.raw, "%define api.token.raw"),
            on(self.lac, "%define parse.lac full"),
            on(self.trace, "%define parse.trace"),
            on(self.token_table, "%token-table"),
            match self.values {
                Values::Directive => "%union { unsigned yyp_value; }",
                Values::Union => "%define api.value.type union",
                Values::Struct => {
                    "%code requires { struct yyp_box { double yyp_wide; unsigned yyp_value; }; }\n\
                     %define api.value.type {struct yyp_box}"
                }
                Values::Scalar => "%define api.value.type {unsigned}",
            },
            // `union` makes its members from the symbols' types, so one symbol must have one.
            on(self.values == Values::Union, "%type <unsigned> error"),
        ]
        .into_iter()
        .filter(|directive| !directive.is_empty())
    }

    /// The `YYP_` macros that configure prologue.c and epilogue.c.
    fn macros(&self) -> Vec<(&'static str, String)> {
        let pure = self.purity != Purity::Impure;
        let error_has_location = self.has_locations()
            && (self.byacc
                || self.purity == Purity::Full
                || pure && (self.glr || self.parse_parameters > 0));
        let list = |first: &[(bool, &str)], parameters: usize, last: &[&str]| {
            let first = first.iter().filter(|it| it.0).map(|it| it.1);
            let all: Vec<_> =
                first.chain(PARAMETERS[..parameters].iter().chain(last).copied()).collect();
            if all.is_empty() { "void".to_owned() } else { all.join(", ") }
        };
        let location = "YYP_LTYPE *location";
        let scanned = [(pure, "YYP_STYPE *value"), (pure && self.has_locations(), location)];
        let arguments = &["11", "22"][..self.parse_parameters];
        let prefix = if self.prefix == Prefix::None { "yy" } else { "zz" };
        let types = if self.prefix == Prefix::Api { "ZZ" } else { "YY" };
        let field = match self.values {
            Values::Directive | Values::Struct => "(value).yyp_value",
            Values::Union => "*(unsigned *) &(value)",
            Values::Scalar => "(value)",
        };
        let flags = [
            ("PURE", pure),
            ("PUSH", self.calling == Calling::Push),
            ("PARAMETERS", self.parse_parameters + self.lex_parameters > 0),
            ("LOCATIONS", self.has_locations()),
            ("OWN_LOCATIONS", self.locations == Locations::Own),
            ("ERROR_HAS_LOCATION", error_has_location),
            ("CUSTOM_ERRORS", self.errors == Errors::Custom),
            ("TRACE", self.trace),
            ("BISON_MACROS", self.has_bison_macros()),
        ];
        let texts = [
            ("NAME(name)", format!("{prefix}##name")),
            ("STYPE", format!("{types}STYPE")),
            ("LTYPE", format!("{types}LTYPE")),
            ("FIELD(value)", field.to_owned()),
            ("LEX_PARAMETERS", list(&scanned, self.lex_parameters, &[])),
            (
                "ERROR_PARAMETERS",
                list(
                    &[(error_has_location, location)],
                    self.parse_parameters,
                    &["const char *message"],
                ),
            ),
            (
                "REPORT_PARAMETERS",
                list(&[(true, "const yypcontext_t *context")], self.parse_parameters, &[]),
            ),
            ("ARGUMENTS", arguments.join(", ")),
            ("MORE_ARGUMENTS", arguments.iter().map(|it| format!(", {it}")).collect()),
        ];
        flags.map(|(name, on)| (name, u8::from(on).to_string())).into_iter().chain(texts).collect()
    }
}
