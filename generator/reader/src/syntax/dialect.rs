//! The dialects, and how to tell a file's from its text.

use super::cursor::ReadOptions;
use super::tree::{Annotation, Rule, Tree};
use super::{geyacc, snyder, yacc};
use crate::diagnostic::Diagnostics;
use crate::source::Source;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// POSIX yacc, with the additions of bison and byacc.
    #[default]
    Yacc,
    Snyder,
    Geyacc,
}

impl Dialect {
    pub const ALL: [Dialect; 3] = [Dialect::Yacc, Dialect::Snyder, Dialect::Geyacc];

    /// The value of `--dialect`.
    pub fn name(self) -> &'static str {
        match self {
            Dialect::Yacc => "yacc",
            Dialect::Snyder => "snyder",
            Dialect::Geyacc => "geyacc",
        }
    }

    /// Yacc, unless the file is plainly in another dialect. A faulty yacc grammar is still yacc.
    pub fn detect(source: &Source) -> Dialect {
        let holds = |text: &[u8]| memchr::memmem::find(source.bytes(), text).is_some();
        let is_eiffel_parser = holds(b"YY_PARSER_SKELETON");
        let (_, as_yacc) = Dialect::Yacc.attempt(source);
        if as_yacc == 0 && !is_eiffel_parser {
            return Dialect::Yacc;
        }
        let (tree, as_snyder) = Dialect::Snyder.attempt(source);
        if !tree.rules.is_empty()
            && (as_snyder == 0 || (as_snyder < as_yacc && !holds(b"%%") && holds(b"\\\\")))
        {
            return Dialect::Snyder;
        }
        let (tree, as_geyacc) = Dialect::Geyacc.attempt(source);
        let has_eiffel = |rule: &Rule| {
            rule.action().is_some_and(|code| source.text(code.span).contains(":="))
                || rule
                    .annotations
                    .iter()
                    .any(|a| matches!(a.value, Annotation::ErrorAction { .. }))
        };
        let is_marked =
            is_eiffel_parser || !tree.comments.is_empty() || tree.rules.iter().any(has_eiffel);
        match is_marked && (as_geyacc == 0 || as_geyacc < as_yacc) {
            true => Dialect::Geyacc,
            false => Dialect::Yacc,
        }
    }

    pub(super) fn read(
        self,
        source: &Source,
        options: ReadOptions,
        diagnostics: &mut Diagnostics,
    ) -> Tree {
        match self {
            Dialect::Yacc => yacc::read(source, options, diagnostics),
            Dialect::Snyder => snyder::read(source, options, diagnostics),
            Dialect::Geyacc => geyacc::read(source, options, diagnostics),
        }
    }

    /// If a file that this dialect's reader refused is in another dialect, the error that says so.
    pub(super) fn mismatch(self, source: &Source, first_error: &str) -> Option<String> {
        let found = Dialect::detect(source);
        let description = match found {
            _ if found == self => return None,
            Dialect::Yacc if found.attempt(source).1 > 0 => return None,
            // A typo in this dialect can also leave valid yacc, so the first error is kept.
            Dialect::Yacc => {
                return Some(format!(
                    "{first_error}; if this is POSIX yacc or bison, pass --dialect=yacc"
                ));
            }
            Dialect::Snyder => "Snyder's YACC",
            Dialect::Geyacc => "geyacc",
        };
        Some(format!(
            "this looks like a grammar for {description}: pass --dialect={}",
            found.name()
        ))
    }

    /// The tree, and the number of errors. To pass a limit says nothing against the dialect.
    fn attempt(self, source: &Source) -> (Tree, usize) {
        let mut diagnostics = Diagnostics::default();
        let tree = self.read(source, ReadOptions::default(), &mut diagnostics);
        (tree, if diagnostics.passed_limit() { 0 } else { diagnostics.error_count() })
    }
}
