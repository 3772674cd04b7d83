//! Differences in what the grammar's own code gets from the parser around it: the arguments of
//! `yyerror`, macros and variables, and the order of the sections.
//!
//! Both tools get the grammar with a marker in place of each section of code. Their parsers then
//! show where each section goes, and which names each tool has declared by that point.

use anyhow::Result;
use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{DeclarationKind, ElementKind, HandlerKind, Setting, SymbolClass};

use super::c_names::{Name, Names, Role};
use super::compilation;
use super::difference::{Difference, Kind, Level};
use crate::check::PreparedGrammar;
use crate::corpus::Case;
use crate::tool::{Job, Program, Tool};

const MARKER: &str = "yaccord_section_";

/// A grammar defines these to make byacc's interface like bison's, which needs none of them.
const ADAPTERS: [&str; 4] = ["YYERROR_CALL", "YYERROR_DECL", "YYLEX_DECL", "YYPARSE_DECL"];

/// What a scanner or a main program takes from the header, besides the tokens.
const HEADER_NAMES: [&str; 5] = ["yyparse", "YYSTYPE", "yylval", "YYLTYPE", "yylloc"];

/// Both tools must take the file as it is. `notes` gets what could not be looked at.
pub(super) fn differences(
    case: &Case,
    own: &PreparedGrammar,
    tools: &[Program; 2],
    notes: &mut Vec<String>,
) -> Result<Vec<Difference>> {
    let spans = sections(own);
    let texts: Vec<_> = spans.iter().map(|it| own.source.text(it.0)).collect();
    let sections = spans.iter().zip(&texts).map(|(&(span, title, in_block), text)| Section {
        title,
        text,
        line: own.source.line(span.start),
        names: Names::of(text, in_block),
    });
    let sections: Vec<_> = sections.collect();

    let markers = spans.iter().zip(0..).map(|(it, at)| (it.0, format!(" {MARKER}{at} ")));
    let hollow = own.source.edited(own.source.whole(), markers);
    let run = |side: usize, grammar| tools[side].run(Job { grammar, report: false, ..own.job() });
    let runs = [run(0, &hollow[..])?, run(1, &hollow[..])?];
    let written =
        runs.each_ref().map(|it| it.files.code.as_deref().zip(it.files.header.as_deref()));
    let [Some(bison), Some(byacc)] = written else {
        notes.push(
            "The interface was not compared: a tool wrote no parser or no header.".to_owned(),
        );
        return Ok(Vec::new());
    };
    let code = Code::new(own, &sections, [bison, byacc].map(|it| Parser::read(it.0, it.1)));
    let header = Code::new(own, &sections, [bison, byacc].map(|it| Parser::read(it.1, it.1)));

    let mut found = code.name_differences();
    let mut in_header = header.name_differences();
    in_header.retain(|it| found.iter().all(|known| known.summary != it.summary));
    in_header.iter_mut().for_each(|it| it.summary.insert_str(0, "in the header, "));
    found.append(&mut in_header);
    found.extend(code.yyerror_arguments());
    found.extend(code.declarations());
    if found.is_empty() && !sections.is_empty() {
        let runs = [run(0, own.source.bytes())?, run(1, own.source.bytes())?];
        found.extend(compilation::difference(case, [&runs[0].files, &runs[1].files], notes)?);
    }
    found.extend(code.notes());
    Ok(found)
}

/// Each piece of the grammar's code, in the file's order: its text, what to call it, and whether it
/// ends up inside braces.
fn sections(own: &PreparedGrammar) -> Vec<(Span, &'static str, bool)> {
    let declared = own.tree.declarations.iter().filter_map(|it| {
        Some(match &it.kind {
            DeclarationKind::Prologue(span) => (*span, "this prologue", false),
            DeclarationKind::Code { code, .. } => (code.span.inside(), "this %code", false),
            DeclarationKind::Union { code, .. } => (code.span.inside(), "the %union", true),
            DeclarationKind::InitialAction(code) => (code.span.inside(), "%initial-action", true),
            DeclarationKind::Handler { kind: HandlerKind::Destructor, code, .. } => {
                (code.span.inside(), "this %destructor", true)
            }
            _ => return None,
        })
    });
    let actions =
        own.tree.rules.iter().flat_map(|rule| &rule.elements).filter_map(|it| match &it.kind {
            ElementKind::Action { code, .. } => Some((code.span.inside(), "this action", true)),
            ElementKind::Symbol(_) => None,
        });
    let epilogue = own.tree.epilogue.map(|span| (span, "the epilogue", false));
    let mut sections: Vec<_> = declared.chain(actions).chain(epilogue).collect();
    sections.sort_by_key(|it| it.0.start);
    sections
}

struct Section<'a> {
    title: &'static str,
    text: &'a str,
    line: u32,
    names: Names<'a>,
}

impl Section<'_> {
    fn line_of(&self, name: &Name) -> u32 {
        self.line + self.text[..name.offset].matches('\n').count() as u32
    }
}

/// What a tool wrote around the markers.
struct Parser<'a> {
    /// Where each name first stands, other than in a condition.
    first: FxHashMap<&'a str, usize>,
    /// Where each name is first tested by an `#if`.
    tested: FxHashMap<&'a str, usize>,
    macros: FxHashSet<&'a str>,
    in_header: FxHashSet<&'a str>,
}

impl<'a> Parser<'a> {
    fn read(file: &'a str, header: &'a str) -> Self {
        let names = Names::all_in(file);
        let firsts = |wanted: bool| {
            let chosen = names.iter().rev().filter(|it| (it.role == Role::Tested) == wanted);
            chosen.map(|it| (it.text, it.offset)).collect()
        };
        Self {
            first: firsts(false),
            tested: firsts(true),
            macros: names.iter().filter(|it| it.role == Role::Defined).map(|it| it.text).collect(),
            in_header: Names::all_in(header).iter().map(|it| it.text).collect(),
        }
    }

    /// `None` for a section that the tool leaves out, such as the action of a useless rule.
    fn place(&self, section: usize) -> Option<usize> {
        self.first.get(&*format!("{MARKER}{section}")).copied()
    }
}

/// The grammar's code, and the two parsers that it goes into.
struct Code<'a> {
    own: &'a PreparedGrammar,
    sections: &'a [Section<'a>],
    parsers: [Parser<'a>; 2],
    /// For each name, the sections that declare it at file scope, and how.
    declared: FxHashMap<&'a str, Vec<(usize, Role)>>,
    /// The names that the grammar tests with `#if`, and so can do without.
    optional: FxHashSet<&'a str>,
    tokens: FxHashSet<&'a str>,
    includes: Vec<&'a str>,
}

impl<'a> Code<'a> {
    fn new(own: &'a PreparedGrammar, sections: &'a [Section], parsers: [Parser<'a>; 2]) -> Self {
        let (mut declared, mut optional) =
            (FxHashMap::<_, Vec<_>>::default(), FxHashSet::default());
        for (at, section) in sections.iter().enumerate() {
            optional.extend(&section.names.for_one_tool);
            for &Name { text, role, .. } in &section.names.all {
                match role {
                    Role::Defined | Role::Declared | Role::Exported => {
                        declared.entry(text).or_default().push((at, role));
                    }
                    Role::Tested => drop(optional.insert(text)),
                    _ => {}
                }
            }
        }
        let tokens = own
            .tree
            .declared_symbols()
            .filter(|it| matches!(it.0, SymbolClass::Token | SymbolClass::Precedence(_)));
        let tokens = tokens.map(|it| &*own.tree.names[it.1.symbol.value].text).collect();
        let includes = sections.iter().flat_map(|it| &it.names.includes).copied().collect();
        Self { own, sections, parsers, declared, optional, tokens, includes }
    }

    /// One difference for each kind of section and name, with all its lines.
    fn name_differences(&self) -> Vec<Difference> {
        let mut found = IndexMap::<String, Difference>::new();
        for (at, section) in self.sections.iter().enumerate() {
            let [Some(bison), Some(byacc)] = self.parsers.each_ref().map(|it| it.place(at)) else {
                continue;
            };
            let locals = section.names.all.iter().filter(|it| it.role == Role::Local);
            let (locals, mut seen) =
                (FxHashSet::from_iter(locals.map(|it| it.text)), FxHashSet::default());
            for name in section.names.all.iter().filter(|it| !locals.contains(it.text)) {
                let Some((verb, outcomes)) = self.compare(name, [bison, byacc]) else { continue };
                if outcomes[0] != outcomes[1] && seen.insert(name.text) {
                    let summary = format!("{} {verb} {}", section.title, name.text);
                    let line = section.line_of(name);
                    (found.entry(summary.clone()).and_modify(|it| it.other_lines.push(line)))
                        .or_insert_with(|| {
                            warning(summary, Some(line), outcomes.map(String::from))
                        });
                }
            }
        }
        found.into_values().collect()
    }

    /// What the code does with a name, and what each tool makes of that. `places` are where each
    /// tool puts the section.
    fn compare(
        &self,
        name: &Name,
        places: [usize; 2],
    ) -> Option<(&'static str, [&'static str; 2])> {
        let &Name { text, role, .. } = name;
        let is_parsers =
            text.starts_with("yy") || text.starts_with("YY") || self.tokens.contains(text);
        let each = |outcome: &dyn Fn(&Parser, usize) -> &'static str| {
            [0, 1].map(|side| outcome(&self.parsers[side], places[side]))
        };
        match role {
            Role::Defined
                if text.starts_with("YY") && !ADAPTERS.contains(&text) || text == "yyoverflow" =>
            {
                Some((
                    "defines",
                    each(&|parser, place| match parser.tested.get(text) {
                        Some(&test) if test > place => "heeds it",
                        _ => "ignores it",
                    }),
                ))
            }
            Role::Tested if self.tokens.contains(text) => {
                let is_known = |side: usize| {
                    self.parsers[side].first.get(text).is_some_and(|&it| it < places[side])
                };
                (is_known(0) && is_known(1)).then(|| {
                    (
                        "tests the token",
                        each(&|parser, _| {
                            if parser.macros.contains(text) {
                                "makes it a macro"
                            } else {
                                "makes it a macro only with -y"
                            }
                        }),
                    )
                })
            }
            Role::Used | Role::UsedByMacro
                if !self.optional.contains(text) && !self.may_be_included(text) =>
            {
                let declarations = self.declared.get(text).map_or(&[][..], Vec::as_slice);
                Some((
                    "uses",
                    each(&|parser, place| {
                        let own = declarations.iter().filter_map(|it| parser.place(it.0));
                        match own
                            .chain(parser.first.get(text).copied().filter(|_| is_parsers))
                            .min()
                        {
                            Some(first) if first <= place || role == Role::UsedByMacro => {
                                "has declared it by then"
                            }
                            _ if declarations.is_empty() && !parser.first.contains_key(text) => {
                                "has no such name"
                            }
                            _ => "does not declare it before this code",
                        }
                    }),
                ))
                .filter(|(_, outcomes)| outcomes.contains(&"has declared it by then"))
            }
            _ => None,
        }
    }

    /// Whether a file that the grammar includes is likely to declare the name: any may declare a
    /// function that is not static, and the parser's own header declares what it holds.
    fn may_be_included(&self, name: &str) -> bool {
        let mut declarations = self.declared.get(name).into_iter().flatten();
        let is_own_header =
            |file: &&str| [".tab.", "parse", "gram"].iter().any(|it| file.contains(it));
        !self.includes.is_empty() && declarations.any(|it| it.1 == Role::Exported)
            || self.includes.iter().any(is_own_header) && self.parsers[1].in_header.contains(name)
    }

    fn line_of(&self, wanted: Setting) -> Option<u32> {
        let mut declarations = self.own.tree.declarations.iter();
        let found = declarations.find(
            |it| matches!(it.kind, DeclarationKind::Setting { setting, .. } if setting == wanted),
        );
        found.map(|it| self.own.source.line(it.span.start))
    }

    /// byacc passes the location whenever there is one. bison does so only in a pure parser that
    /// also has parameters.
    fn yyerror_arguments(&self) -> Option<Difference> {
        let line = self.line_of(Setting::Locations)?;
        let mut kinds = self.own.tree.declarations.iter().map(|it| &it.kind);
        let has_parameters =
            kinds.any(|it| matches!(it, DeclarationKind::Parameters { parse: true, .. }));
        let adapts = self.declared.contains_key("YYERROR_CALL")
            || self.sections.iter().any(|it| {
                ["yyerror", "YYERROR_CALL"].iter().any(|name| it.names.for_one_tool.contains(name))
            });
        if adapts || has_parameters && self.line_of(Setting::PureParser).is_some() {
            return None;
        }
        let rest = if has_parameters { "the parameters and the message" } else { "the message" };
        let outcomes = [format!("passes {rest}"), format!("passes the location, and then {rest}")];
        Some(warning("they call yyerror with different arguments".to_owned(), Some(line), outcomes))
    }

    /// The declarations that byacc takes without a word, and makes something else of.
    fn declarations(&self) -> Vec<Difference> {
        let found = |summary: &str, line, outcomes: [&str; 2]| {
            warning(summary.to_owned(), Some(line), outcomes.map(String::from))
        };
        let declared = self.own.tree.declarations.iter().filter_map(|it| {
            let (summary, outcomes) = match &it.kind {
                DeclarationKind::Union { name: Some(_), .. } => (
                    "the %union has a name",
                    ["gives it to the union", "writes C that does not compile"],
                ),
                DeclarationKind::InitialAction(code) if !code.references.is_empty() => (
                    "%initial-action uses $$ or @$",
                    ["makes them the first value and location", "copies them into the C"],
                ),
                _ => return None,
            };
            Some(found(summary, self.own.source.line(it.span.start), outcomes))
        });
        let defined = self.sections.iter().filter(|_| self.line_of(Setting::Locations).is_some());
        let defined = defined.filter_map(|section| {
            let mut names = section.names.all.iter();
            let name = names.find(|it| it.role == Role::Defined && it.text == "YYLLOC_DEFAULT")?;
            let outcomes = [
                "also calls it for each token that recovery discards, and sets the first location",
                "calls it once for each error, and leaves the location before the first token unset",
            ];
            Some(found("the grammar defines YYLLOC_DEFAULT", section.line_of(name), outcomes))
        });
        declared.chain(defined).collect()
    }

    /// What holds for nearly every grammar, or for every one with locations.
    fn notes(&self) -> Vec<Difference> {
        let declares = self.parsers.each_ref().map(|parser| {
            let names = HEADER_NAMES.into_iter().filter(|name| parser.in_header.contains(name));
            Vec::from_iter(["the tokens"].into_iter().chain(names)).join(", ")
        });
        let header = (declares[0] != declares[1])
            .then(|| warning("their headers declare different names".to_owned(), None, declares));
        let start = self.line_of(Setting::Locations).map(|line| {
            let outcomes = ["line 1, column 1", "line 0, column 0"].map(String::from);
            warning("the default location starts elsewhere".to_owned(), Some(line), outcomes)
        });
        header.into_iter().chain(start).map(|it| Difference { level: Level::Note, ..it }).collect()
    }
}

pub(super) fn warning(summary: String, line: Option<u32>, outcomes: [String; 2]) -> Difference {
    let difference = Difference::new(Kind::Interface, summary, vec![Switch::ByaccInterface]);
    Difference { line, ..difference }.with_outcomes(outcomes)
}
