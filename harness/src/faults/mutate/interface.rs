//! Faults in what a program sees of a parser: its header, values, re-entry, memory, texts and names.
//!
//! They are planted in the files of any tool, so they rely only on names that the yaccs share. Each
//! keeps the number of lines, or the `#line` marks alone would give it away.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, DeclarationKind, Dialect, ElementKind, Referent, Tree};

use super::driver::{may_nest, recovers};
use super::edit::replace;
use super::tables::Kind;
use crate::inputs::Reach;
use crate::machine::{Driver, Machine};
use crate::tool::Files;

#[derive(Debug)]
pub(super) struct InterfaceFault {
    pub kind: Kind,
    pub name: &'static str,
    place: Place,
    edit: fn(&str) -> String,
    /// Whether a program can see the fault in this parser.
    shows: fn(&Parser) -> bool,
    /// Whether it is meant to stop a program from compiling.
    pub breaks_the_build: bool,
}

impl PartialEq for InterfaceFault {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Place {
    /// The tool misreads it.
    Grammar,
    Code,
    Header,
    Both,
}

/// A sound parser of the user's grammar.
pub(super) struct Parser<'a> {
    pub grammar: &'a [u8],
    pub tree: &'a Tree,
    pub files: &'a Files,
    pub machine: &'a Machine,
    pub reach: &'a Reach<'a>,
}

impl Parser<'_> {
    fn has(&self, text: &str) -> bool {
        self.files.code.as_ref().is_some_and(|code| code.contains(text))
    }

    fn is_pure(&self) -> bool {
        self.has("#define YYPURE 1") || self.has("#define YYPURE 2")
    }

    fn pushes(&self) -> bool {
        self.has("YYPUSH_MORE")
    }

    fn is_like_bison(&self) -> bool {
        self.machine.driver == Driver::Bison
    }

    fn nests(&self) -> bool {
        may_nest(self.machine)
    }

    fn has_union(&self) -> bool {
        self.tree.declarations.iter().any(|it| matches!(it.kind, DeclarationKind::Union { .. }))
    }

    fn has_tags(&self) -> bool {
        self.tree.declared_symbols().any(|it| it.1.tag.is_some())
    }
}

impl InterfaceFault {
    const fn only(self, shows: fn(&Parser) -> bool) -> Self {
        Self { shows, ..self }
    }

    const fn breaking(self) -> Self {
        Self { breaks_the_build: true, ..self }
    }

    /// Whether the fault changes this parser in a way that a program can see.
    pub(super) fn fits(&self, parser: &Parser) -> bool {
        let (sound, faulty) = (parser.files, self.in_files(parser.files));
        (self.shows)(parser)
            && (self.in_grammar(parser.grammar) != parser.grammar
                || (&faulty.code, &faulty.header) != (&sound.code, &sound.header))
    }

    pub(super) fn in_grammar(&self, grammar: &[u8]) -> Vec<u8> {
        match std::str::from_utf8(grammar) {
            Ok(text) if self.place == Place::Grammar => (self.edit)(text).into_bytes(),
            _ => grammar.to_vec(),
        }
    }

    pub(super) fn in_files(&self, files: &Files) -> Files {
        let edit = |text: &Option<String>, place| match [place, Place::Both].contains(&self.place) {
            true => text.as_deref().map(self.edit),
            false => text.clone(),
        };
        let (code, header) = (edit(&files.code, Place::Code), edit(&files.header, Place::Header));
        Files { code, header, ..files.clone() }
    }
}

const fn fault(
    kind: Kind,
    name: &'static str,
    place: Place,
    edit: fn(&str) -> String,
) -> InterfaceFault {
    InterfaceFault { kind, name, place, edit, shows: |_| true, breaks_the_build: false }
}

/// Replaces each line for which `edit` gives another.
fn lines(text: &str, edit: impl Fn(&str) -> Option<String>) -> String {
    text.lines().map(|line| edit(line).unwrap_or_else(|| line.to_owned()) + "\n").collect()
}

fn without(text: &str, start: &str, part: &str) -> String {
    lines(text, |line| (line.starts_with(start) && line.contains(part)).then(String::new))
}

/// Makes static each local variable that is declared by one of `starts`.
fn made_static(text: &str, starts: &[&str]) -> String {
    lines(text, |line| {
        let words = line.split_whitespace().collect::<Vec<_>>().join(" ");
        let is_local = line.starts_with(' ') && starts.iter().any(|it| words.starts_with(it));
        is_local.then(|| format!("static {line}"))
    })
}

/// Every tool's first line is a comment, which a directive or a declaration may come before.
fn first(code: &str, text: &str) -> String {
    format!("{code} {text}")
}

fn loses_a_byte(text: &str, value: &str) -> String {
    let byte = format!("((char *) &{value})[sizeof {value} > 16 ? 16 : sizeof {value} - 1]");
    text.replace(&format!(" = {value};"), &format!(" = ({byte} = 0, {value});"))
}

fn wider_union(text: &str) -> String {
    let brace = text.find("union ").and_then(|at| Some(at + text[at..].find('{')?));
    brace.map_or(text.to_owned(), |at| replace(text, at..at + 1, "{ char yywide[512];"))
}

fn later_lines(text: &str) -> String {
    lines(text, |line| {
        let number = line.strip_prefix("#line ")?.strip_suffix(" \"grammar.y\"")?;
        Some(format!("#line {} \"grammar.y\"", number.parse::<u32>().ok()? + 1))
    })
}

fn read(grammar: &str) -> Tree {
    let source = Source::new("grammar.y", grammar.as_bytes().to_vec());
    syntax::read(&source, Dialect::Yacc, &mut Diagnostics::default())
}

/// The symbols of the first tag get the second.
fn wrong_tag(grammar: &str) -> String {
    let tree = read(grammar);
    let tags = || tree.declared_symbols().filter_map(|it| it.1.tag.as_ref());
    let pair =
        tags().next().and_then(|first| Some((first, tags().find(|it| it.value != first.value)?)));
    pair.map_or(grammar.to_owned(), |(first, second)| {
        let text = &grammar[second.span.start as usize..second.span.end as usize];
        replace(grammar, first.span.start as usize..first.span.end as usize, text)
    })
}

/// `$-1` becomes `$0`, and `$0` becomes `$1` where there is one.
fn too_high(grammar: &str) -> String {
    let (tree, mut text) = (read(grammar), grammar.to_owned());
    for rule in tree.rules.iter().rev() {
        for (position, element) in rule.elements.iter().enumerate().rev() {
            let ElementKind::Action { code, .. } = &element.kind else { continue };
            for reference in code.references.iter().rev() {
                if let Referent::Position(n @ ..=0) = reference.target
                    && (n < 0 || position > 0)
                {
                    let end = reference.span.end as usize;
                    text = replace(&text, end - n.to_string().len()..end, &(n + 1).to_string());
                }
            }
        }
    }
    text
}

use Kind::{Header, Memory, Names, Reentry, Texts, Values};
use Place::{Both, Code, Grammar};

#[rustfmt::skip]
pub(super) static INTERFACE_FAULTS: &[InterfaceFault] = &[
    fault(Header, "it ends in words that are not C", Place::Header, |it| format!("{it}this is not C\n")).breaking(),
    fault(Header, "it does not declare yylval", Place::Header, |it| without(it, "extern ", "lval;")).breaking(),
    fault(Header, "it does not declare yyparse", Place::Header, |it| without(it, "int ", "parse (")).breaking(),
    fault(Header, "its end of input is 1", Place::Header, |it| it.replace("EOF = 0", "EOF = 1")),
    fault(Header, "its union is wider than the parser's", Place::Header, wider_union).only(|it| it.has_union()),
    fault(Header, "its locations have another layout", Place::Header, |it| it.replace("int first_line;", "long yypad; int first_line;")),

    fault(Values, "a shift loses a high byte", Code, |it| loses_a_byte(it, "yylval")),
    fault(Values, "a reduction loses a high byte", Code, |it| loses_a_byte(it, "yyval")),
    fault(Values, "the default type is unsigned", Both, |it| it.replace("typedef int YYSTYPE;", "typedef unsigned YYSTYPE;")).only(|it| !it.has_tags()),
    fault(Values, "a symbol has the wrong member of the union", Grammar, wrong_tag),
    fault(Values, "`$0` and `$-n` read one value too high", Grammar, too_high),

    fault(Reentry, "a pure parser's `$$` is static", Code, |it| made_static(it, &["YYSTYPE yyval;"])).only(|it| it.is_pure()),
    fault(Reentry, "a pure parser's stack is static", Code, |it| made_static(it, &["YYSTYPE yyvsa[", "YYSTACKDATA yystack;"])).only(|it| it.is_pure() && !it.pushes()),
    fault(Reentry, "push parsers share their recovery", Code, |it| first("static int yyshared;", &it.replace("yyps->yyerrstatus", "yyshared"))).only(|it| it.is_pure() && it.pushes() && recovers(it.machine, it.reach)),
    fault(Reentry, "yychar gets no prefix", Code, |it| without(it, "#define yychar ", "char")).only(|it| !it.is_pure()).breaking(),

    fault(Memory, "a grown stack leaks", Code, |it| it.replace("YYSTACK_FREE (yyss)", "(void) yyss").replace("yyfreestack(&yystack)", "(void) 0")).only(|it| it.nests()),
    fault(Memory, "a failed allocation goes unnoticed", Code, |it| ["(!yyptr)", "(! yyptr)", "(newvs == 0)"].iter().fold(it.to_owned(), |it, test| it.replace(test, "(0)"))).only(|it| it.nests()),
    fault(Memory, "the program's YYMAXDEPTH is ignored", Code, |it| first("#undef YYMAXDEPTH", it)).only(|it| it.nests()),
    fault(Memory, "the program's YYINITDEPTH is ignored", Code, |it| first("#undef YYINITDEPTH", it)).only(|it| it.is_like_bison()),
    fault(Memory, "the program's YYFREE is ignored", Code, |it| first("#undef YYFREE", it)).only(|it| it.is_like_bison() && it.nests()),

    fault(Texts, "a full stack has another message", Code, |it| it.replace("memory exhausted", "no memory").replace("yacc stack overflow", "overflow")).only(|it| it.nests()),
    fault(Texts, "the trace has other words", Code, |it| it.replace("eading a token", "eading").replace(", reading ", ", taking ")),
    fault(Texts, "the trace's start symbol has another name", Code, |it| it.replace("\"$accept", "\"$start")),
    fault(Texts, "#line is off by one", Both, later_lines),

    fault(Names, "the parser includes <signal.h>", Code, |it| first("#include <signal.h>", it)),
    fault(Names, "the parser has a variable `result`", Code, |it| it.replace("yyresult", "result")),
];
