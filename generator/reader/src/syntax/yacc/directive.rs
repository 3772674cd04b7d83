//! The directives, and which tools know each.

use crate::diagnostic::{Category, Diagnostics};
use crate::source::Span;
use crate::syntax::cursor::Syntax;
use crate::syntax::tree::{Associativity, HandlerKind, Setting, SymbolClass};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Directive {
    Symbols(SymbolClass),
    Start,
    Code,
    Union,
    Define,
    Handler(HandlerKind),
    InitialAction,
    Parameters {
        lex: bool,
        parse: bool,
    },
    Expect,
    ExpectRr,
    Set(Setting),
    // These stand inside rules.
    Prec,
    Empty,
    Dprec,
    Merge,
    /// One that was reported as unknown.
    Unknown,
}

const BISON: u8 = 1;
const BYACC: u8 = 2;
/// bison's `-Wyacc` does not warn of it. That includes a few directives that POSIX lacks.
const POSIX: u8 = 4;
/// bison also takes `_` for its `-`.
const UNDERSCORES: u8 = 8;
const ALL: u8 = BISON | BYACC | POSIX;

#[rustfmt::skip]
const DIRECTIVES: &[(&str, Directive, u8)] = {
    use {Directive::*, Setting::*, SymbolClass::{Nonterminal, Precedence, Token, Type}};
    &[
        ("token", Symbols(Token), ALL),
        ("type", Symbols(Type), ALL),
        ("prec", Prec, ALL),
        ("empty", Empty, BISON | BYACC),
        ("left", Symbols(Precedence(Associativity::Left)), ALL),
        ("right", Symbols(Precedence(Associativity::Right)), ALL),
        ("nonassoc", Symbols(Precedence(Associativity::Nonassoc)), ALL),
        ("precedence", Symbols(Precedence(Associativity::None)), BISON),
        ("nterm", Symbols(Nonterminal), BISON),
        ("start", Start, ALL),
        ("union", Union, ALL),
        ("code", Code, BISON | BYACC),
        ("define", Define, BISON),
        ("destructor", Handler(HandlerKind::Destructor), BISON | BYACC),
        ("printer", Handler(HandlerKind::Printer), BISON),
        ("initial-action", InitialAction, BISON | BYACC),
        ("param", Parameters { lex: true, parse: true }, BISON | POSIX),
        ("lex-param", Parameters { lex: true, parse: false }, ALL),
        ("parse-param", Parameters { lex: false, parse: true }, ALL),
        ("expect", Expect, BISON | BYACC),
        ("expect-rr", ExpectRr, BISON | BYACC | UNDERSCORES),
        ("dprec", Dprec, BISON),
        ("merge", Merge, BISON),
        ("debug", Set(Debug), ALL),
        ("default-prec", Set(DefaultPrec), BISON | UNDERSCORES),
        ("defines", Set(Header), BISON),
        ("error-verbose", Set(ErrorVerbose), BISON | BYACC | UNDERSCORES),
        ("file-prefix", Set(FilePrefix), BISON),
        ("fixed-output-files", Set(FixedOutputFiles), BISON | UNDERSCORES),
        ("glr-parser", Set(GlrParser), BISON),
        ("header", Set(Header), BISON),
        ("ident", Set(Ident), BYACC),
        ("language", Set(Language), BISON),
        ("locations", Set(Locations), ALL),
        ("name-prefix", Set(NamePrefix), BISON | UNDERSCORES),
        ("no-default-prec", Set(NoDefaultPrec), BISON | UNDERSCORES),
        ("no-lines", Set(NoLines), BISON | UNDERSCORES),
        ("nondeterministic-parser", Set(NondeterministicParser), BISON),
        ("output", Set(Output), BISON),
        ("pure-parser", Set(PureParser), BISON | BYACC | UNDERSCORES),
        ("require", Set(Require), BISON),
        ("skeleton", Set(Skeleton), BISON),
        ("token-table", Set(TokenTable), BISON | BYACC | UNDERSCORES),
        ("verbose", Set(Verbose), BISON),
        ("yacc", Set(Yacc), BISON | BYACC),
        // The spellings of the first yaccs.
        ("term", Symbols(Token), BISON | BYACC),
        ("binary", Symbols(Precedence(Associativity::Nonassoc)), BISON | BYACC),
        ("0", Symbols(Token), BYACC),
        ("<", Symbols(Precedence(Associativity::Left)), BYACC),
        (">", Symbols(Precedence(Associativity::Right)), BYACC),
        ("2", Symbols(Precedence(Associativity::Nonassoc)), BYACC),
        ("=", Prec, BYACC),
    ]
};

/// Finds the directive that is `written` after a `%`, and reports if it is unknown or deprecated.
pub(super) fn look_up(
    written: &str,
    span: Span,
    syntax: Syntax,
    diagnostics: &mut Diagnostics,
) -> Directive {
    let name = written.to_ascii_lowercase().replace('_', "-");
    let Some(&(_, directive, tools)) = DIRECTIVES.iter().find(|entry| entry.0 == name) else {
        diagnostics.error(span, format!("there is no directive `%{written}`"));
        diagnostics.hint(written, DIRECTIVES.iter().map(|entry| entry.0));
        return Directive::Unknown;
    };
    let is_old_spelling = tools & UNDERSCORES != 0 && written.replace('_', "-") == name;
    if tools & BYACC == 0 {
        syntax.only_bison(span, &format!("%{written}"), diagnostics);
    } else if tools & BISON == 0 || (written != name && !is_old_spelling) {
        syntax.only_byacc(span, &format!("%{written}"), diagnostics);
    }
    if tools & POSIX == 0 {
        diagnostics.warn(Category::Yacc, span, format!("POSIX yacc has no %{name}"));
    }
    let successor = match directive {
        Directive::Set(Setting::PureParser) => "%define api.pure",
        Directive::Set(Setting::ErrorVerbose) => "%define parse.error verbose",
        Directive::Set(Setting::FixedOutputFiles) => "%output \"y.tab.c\"",
        // The replacement text includes the argument, so the caller gives this warning.
        Directive::Set(Setting::NamePrefix) => return directive,
        _ if is_old_spelling && written != name => &format!("%{name}"),
        _ => return directive,
    };
    deprecate(span, successor, diagnostics);
    directive
}

pub(super) fn deprecate(span: Span, successor: &str, diagnostics: &mut Diagnostics) {
    diagnostics.warn(Category::Deprecated, span, format!("this is now written `{successor}`"));
    diagnostics.fix(span, successor);
}
