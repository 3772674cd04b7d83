//! What one run of a tool left behind.

use std::borrow::Cow;
use std::collections::BTreeMap;

use super::process::Exit;
use super::tables::members_as_c;

#[derive(Clone, Debug)]
pub(crate) struct Files {
    pub exit: Exit,
    /// Whether our generator refused the grammar for its size. The references have no such limits,
    /// and would take minutes or gigabytes.
    pub past_a_limit: bool,
    /// Standard error.
    pub diagnostics: String,
    /// `y.output`
    pub report: Option<String>,
    /// `y.tab.c`
    pub code: Option<String>,
    /// `y.tab.h`
    pub header: Option<String>,
    /// Those that come with the C++ class, such as `location.hh`, by name.
    pub more_headers: BTreeMap<String, String>,
    pub interface: Interface,
}

impl Files {
    /// The header, if it declares the C++ class.
    fn class_header(&self) -> Option<&str> {
        self.header.as_deref().filter(|it| it.contains("enum symbol_kind_type"))
    }

    /// The text that has the parser's arrays. The C++ class has some of them in its header.
    pub(crate) fn arrays(&self) -> Option<Cow<'_, str>> {
        let code = self.code.as_deref()?;
        Some(match self.class_header() {
            None => code.into(),
            Some(header) => {
                let both = [header, code].concat();
                members_as_c(&both).unwrap_or(both).into()
            }
        })
    }
}

/// The language of a generated parser, and how it is called.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Interface {
    /// C with POSIX's `yylex()` and `yyerror(message)`.
    C,
    /// C that calls `yylex(&yylval)` and `yyerror(&yylloc, message)`, whatever the grammar says.
    Pure,
    /// Go, with goyacc's interface for scanners.
    Go,
    /// C++ that needs its header included first.
    Btyacc,
    /// A class that inherits Gobo's `YY_PARSER_SKELETON`.
    #[serde(skip)]
    Eiffel,
}
