//! The `%define` variables that C and C++ share. A back end calls the `take_` methods that it needs.

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::source::{Placed, Spanned};
use yaccord_reader::syntax::{DeclarationKind, DefineValue, Tree};

use crate::emit::target::Job;
use crate::settings::Variables;

/// Those of `%code` that bison's C parser has a place for.
pub(in crate::emit) const QUALIFIERS: &[&str] =
    &["top", "requires", "provides", "pre-printer", "post-printer", "epilogue"];

#[derive(Clone, Default)]
pub(in crate::emit) struct Options {
    pub prefix: Prefix,
    pub token_prefix: Option<String>,
    pub symbol_prefix: Option<String>,
    pub error: ErrorStyle,
    pub lac: bool,
    pub trace: bool,
    pub locations: bool,
    pub value_type: ValueType,
    pub union_name: Option<String>,
    pub location_type: Option<String>,
    pub header_include: Option<String>,
}

#[derive(Clone, Default, PartialEq, Eq)]
pub(in crate::emit) enum Prefix {
    #[default]
    Default,
    /// `-p`, `%name-prefix`: functions and variables only.
    Name(String),
    /// `api.prefix`: types and macros too.
    Api(String),
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(in crate::emit) enum ErrorStyle {
    #[default]
    Simple,
    Verbose,
    Detailed,
    Custom,
}

#[derive(Clone, Default, PartialEq, Eq)]
pub(in crate::emit) enum ValueType {
    /// The `%union`, or else `int` unless the user defines the macro `YYSTYPE`.
    #[default]
    Default,
    /// The user declares `YYSTYPE`, as tags without a `%union` imply.
    User,
    /// Tags are types, not members.
    Union,
    /// Tags are C++ types, whose values are constructed and destroyed.
    Variant,
    Named(String),
}

impl Options {
    pub(in crate::emit) fn take_names(
        &mut self,
        Job { settings, .. }: Job,
        variables: &mut Variables,
        diagnostics: &mut Diagnostics,
    ) {
        self.prefix = settings.parser.name_prefix.clone().map_or(Prefix::Default, Prefix::Name);
        let place = variables.place("api.prefix");
        if let Some(prefix) = variables.take_code("api.prefix", diagnostics)
            && std::mem::replace(&mut self.prefix, Prefix::Api(prefix)) != Prefix::Default
        {
            diagnostics.error(place, "api.prefix cannot be used with %name-prefix or -p");
        }
        self.token_prefix = variables.take_code("api.token.prefix", diagnostics);
        self.symbol_prefix = variables.take_text("api.symbol.prefix");
        if settings.outputs.header.wanted {
            self.header_include = variables.take_text("api.header.include");
        }
    }

    pub(in crate::emit) fn take_error_handling(
        &mut self,
        Job { settings, .. }: Job,
        variables: &mut Variables,
        diagnostics: &mut Diagnostics,
    ) {
        use ErrorStyle::*;
        let place = variables.place("parse.error");
        let styles =
            [("simple", Simple), ("verbose", Verbose), ("detailed", Detailed), ("custom", Custom)];
        self.error =
            variables.take_keyword("parse.error", &styles, diagnostics).unwrap_or_default();
        if settings.parser.token_table && matches!(self.error, Detailed | Custom) {
            diagnostics
                .error(place, "this parse.error has no yytname, which %token-table asks for");
        }
        let modes = [("none", false), ("full", true)];
        self.lac = variables.take_keyword("parse.lac", &modes, diagnostics) == Some(true);
        self.trace = variables.take_flag("parse.trace", diagnostics);
    }

    pub(in crate::emit) fn take_types(
        &mut self,
        job: Job,
        variables: &mut Variables,
        diagnostics: &mut Diagnostics,
    ) {
        let has_union =
            job.tree.declarations.iter().any(|d| matches!(d.kind, DeclarationKind::Union { .. }));
        if job.analysis.grammar.is_typed && !has_union {
            self.value_type = ValueType::User;
        }
        if let Some(Placed { value, place }) = variables.take("api.value.type") {
            self.value_type = match (&value, value.text()) {
                (DefineValue::Braced(name), _) => ValueType::Named(name.clone()),
                (_, "union") => ValueType::Union,
                (_, "variant") if job.settings.skeleton() == "lalr1.cc" => ValueType::Variant,
                (_, "union-directive") => ValueType::Default,
                (_, "yystype" | "none") => ValueType::User,
                (_, other) => {
                    let takes =
                        "union, union-directive, a type in braces or, for lalr1.cc, variant";
                    diagnostics.error(place, format!("api.value.type is {takes}; not `{other}`"));
                    ValueType::Default
                }
            };
            if matches!(value, DefineValue::String(_)) {
                diagnostics.warn(Category::Deprecated, place, "`api.value.type` takes no quotes");
            }
            if has_union {
                diagnostics.error(place, "api.value.type cannot be used with %union");
            }
            if job.settings.parser.yacc && self.value_type == ValueType::Union {
                let message = "api.value.type union cannot be used with -y or %yacc: their token \
                               macros would replace the names of its members";
                diagnostics.error(place, message);
            }
        }
        if (has_union || self.value_type == ValueType::Union)
            && let Some(Placed { value, place }) = variables.take("api.value.union.name")
        {
            if !matches!(value, DefineValue::Keyword(_)) {
                diagnostics.error(place, "`api.value.union.name` takes a bare word");
            }
            self.union_name = Some(value.text().to_owned());
        }
        self.locations = job.has_locations();
        if self.locations {
            self.location_type = variables.take_code("api.location.type", diagnostics);
        }
    }
}

/// Refuses each `%code` whose qualifier the skeleton has no hole for.
pub(in crate::emit) fn refuse_other_code(
    tree: &Tree,
    language: &str,
    qualifiers: &[&str],
    diagnostics: &mut Diagnostics,
) {
    for declaration in &tree.declarations {
        if let DeclarationKind::Code { qualifier: Some(Spanned { value, span }), .. } =
            &declaration.kind
            && !qualifiers.contains(&value.as_str())
        {
            let message = format!("a parser in {language} has no place for `%code {value}`");
            diagnostics.error(*span, message);
            diagnostics.hint(value, qualifiers.iter().copied());
        }
    }
}
