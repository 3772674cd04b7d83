//! One reader for each dialect, all giving the same [`Tree`].

mod code;
mod cursor;
mod dialect;
mod geyacc;
pub(crate) mod snyder;
mod tree;
mod yacc;

use cursor::{ReadOptions, Syntax};
pub use dialect::Dialect;
pub use tree::{
    Annotation, Associativity, Code, Declaration, DeclarationKind, DefineValue, Element,
    ElementKind, HandlerKind, HandlerTarget, Mention, Name, NameId, NameKind, Names, Reference,
    ReferenceKind, Referent, Rule, Setting, SymbolClass, SymbolDeclaration, Tree,
};
pub(crate) use yacc::character_name;
pub use yacc::unquote;

use crate::diagnostic::Diagnostics;
use crate::limits::Limits;
use crate::profile::{Profile, Switch};
use crate::source::{Source, Span};

/// Accepts what any tool of the dialect accepts. After an error, the tree lacks the faulty parts.
pub fn read(source: &Source, dialect: Dialect, diagnostics: &mut Diagnostics) -> Tree {
    read_within(source, dialect, Limits::default(), diagnostics)
}

/// [`read`], with other limits than the usual ones.
pub fn read_within(
    source: &Source,
    dialect: Dialect,
    limits: Limits,
    diagnostics: &mut Diagnostics,
) -> Tree {
    read_with(source, dialect, ReadOptions { limits, ..ReadOptions::default() }, diagnostics)
}

/// Accepts only what the profile's tool accepts, and interprets it as that tool does.
pub fn read_as(
    source: &Source,
    dialect: Dialect,
    profile: Profile,
    limits: Limits,
    diagnostics: &mut Diagnostics,
) -> Tree {
    let syntax = if profile.has(Switch::ByaccSyntax) { Syntax::Byacc } else { Syntax::Bison };
    let strings_are_tokens = profile.has(Switch::StringsAreTokens);
    read_with(source, dialect, ReadOptions { syntax, strings_are_tokens, limits }, diagnostics)
}

fn read_with(
    source: &Source,
    dialect: Dialect,
    options: ReadOptions,
    diagnostics: &mut Diagnostics,
) -> Tree {
    if let Some(span) = merge_marker(source) {
        diagnostics.error(span, "this is a merge marker: the conflict must be resolved first");
        diagnostics.close();
        return Tree::default();
    }
    let before = diagnostics.clone();
    let tree = dialect.read(source, options, diagnostics);
    let first_error = diagnostics.errors().nth(before.error_count());
    if let Some(error) = first_error
        && !diagnostics.passed_limit()
        && let Some(message) = dialect.mismatch(source, &error.message)
    {
        let place = error.place;
        // The reader's own errors would only bury the cause.
        *diagnostics = before;
        diagnostics.error(place, message);
        diagnostics.close();
    }
    tree
}

/// A line like `<<<<<<< HEAD`, with a later one like `>>>>>>> topic`.
fn merge_marker(source: &Source) -> Option<Span> {
    let bytes = source.bytes();
    let starts_line = |&at: &usize| at == 0 || bytes[at - 1] == b'\n';
    let [open, close] = [b"<<<<<<< ", b">>>>>>> "]
        .map(|marker| memchr::memmem::find_iter(bytes, marker).find(starts_line));
    // A comment may hold one of them, but is unlikely to hold both.
    open.filter(|&open| close > Some(open)).map(|open| source.line_span(open as u32))
}
