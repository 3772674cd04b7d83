//! What the POSIX form does with a grammar's code.

use crate::syntax::{Declaration, DeclarationKind, Dialect, Setting, Tree};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Actions {
    /// C is translated, and other languages become comments.
    Keep,
    /// No code, types or comments. A mid-rule action stays as `{}`.
    Drop,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Treatment {
    Dropped,
    /// Not C, or written against an interface that no POSIX parser has.
    Comment,
    Yacc,
    Snyder,
}

impl Treatment {
    pub(super) fn of(tree: &Tree, dialect: Dialect, actions: Actions) -> Treatment {
        let is_foreign = |declaration: &Declaration| match &declaration.kind {
            DeclarationKind::Setting { setting: Setting::Language, value: Some(name) } => {
                !name.eq_ignore_ascii_case("c")
            }
            DeclarationKind::Setting { setting: Setting::Skeleton, value: Some(name) } => {
                !name.ends_with(".c")
            }
            _ => false,
        };
        match dialect {
            _ if actions == Actions::Drop => Treatment::Dropped,
            Dialect::Snyder => Treatment::Snyder,
            Dialect::Yacc if !tree.declarations.iter().any(is_foreign) => Treatment::Yacc,
            _ => Treatment::Comment,
        }
    }
}
