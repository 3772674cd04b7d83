//! Every option, in one table that parsing, `--help`, the man page and completions all read.

use std::ffi::OsString;

use yaccord_reader::diagnostic::did_you_mean;

use super::values::{
    COLORS, FEATURES, FORMATS, LAYOUTS, REPORTS, SHELLS, TOOLS, categories, dialects, names,
    switches,
};

/// What an option does. Options that are spelt differently may share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub(super) enum Id {
    Output, FilePrefix, WantHeader, Header, Verbose, Report, ReportFile, Graph, Xml, Html,
    FilePrefixMap, FixedOutputFiles, Define, ForceDefine, NamePrefix, Debug, Locations, NoLines,
    TokenTable, Yacc, Language, Skeleton, Warnings, Feature, Update, Color, Internal, Trace, Help,
    Version, Profile, Switch, ListSwitches, Dialect, ReportFormat, Tables, PrintMan,
    PrintCompletions, Interface, SeparateCode, NoStringDefines, Pure, Backtrack, StopAfterGrammar,
    Capture, Max(Limit), Eiffel(Eiffel),
    // Those that only `convert`, `explain` or `trace` takes.
    NoActions, All, Format, Steps, MaxConflicts, Tree, Inputs, Apply, PreferLeft, Lexeme, Width,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub(super) enum Limit { FileSize, Words, Nesting, TagLength, TokenCode, States, AutomatonSize }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[rustfmt::skip]
pub(super) enum Eiffel { Tokens, TokensFile, SeparateActions, ArraySize, RescueOnAbort, Pragma, Report, Doc }

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Argument {
    None,
    Required(&'static str),
    /// Only when joined to the option: `-gFILE`, `--graph=FILE`.
    Optional(&'static str),
}

#[derive(Debug)]
pub(super) struct Flag {
    pub id: Id,
    pub short: Option<char>,
    pub long: &'static str,
    pub argument: Argument,
    /// Empty for an option that is not listed, such as one that is kept only for old builds.
    pub help: &'static str,
    /// The words that it takes, for completions.
    pub values: fn() -> Vec<&'static str>,
}

impl Flag {
    const fn taking(self, values: fn() -> Vec<&'static str>) -> Flag {
        Flag { values, ..self }
    }
}

pub(super) struct Group {
    pub title: &'static str,
    pub flags: &'static [Flag],
}

pub(super) const fn flag(
    id: Id,
    short: char,
    long: &'static str,
    argument: Argument,
    help: &'static str,
) -> Flag {
    let short = if short == ' ' { None } else { Some(short) };
    Flag { id, short, long, argument, help, values: Vec::new }
}

use Argument::{None as Plain, Optional, Required};

#[rustfmt::skip]
pub(super) const BISON: &[Group] = &[
    Group { title: "Output files", flags: &[
        flag(Id::Output, 'o', "output", Required("FILE"), "write the parser to FILE"),
        flag(Id::FilePrefix, 'b', "file-prefix", Required("PREFIX"), "name the outputs PREFIX.tab.c and so on"),
        flag(Id::WantHeader, 'd', "", Plain, "write a header too"),
        flag(Id::Header, 'H', "header", Optional("FILE"), "the same, with its name; also --defines"),
        flag(Id::Verbose, 'v', "verbose", Plain, "write a report on the automaton"),
        flag(Id::Report, 'r', "report", Required("THINGS"), "the same, with any of: states, itemsets, lookaheads, solved, counterexamples, all, none").taking(|| names(REPORTS)),
        flag(Id::ReportFile, ' ', "report-file", Required("FILE"), "name the report"),
        flag(Id::Graph, 'g', "graph", Optional("FILE"), "write the automaton for Graphviz"),
        flag(Id::Xml, 'x', "xml", Optional("FILE"), "write the automaton as XML"),
        flag(Id::Html, ' ', "html", Optional("FILE"), "write the report as a page with linked states, and the XML"),
        flag(Id::FilePrefixMap, 'M', "file-prefix-map", Required("OLD=NEW"), "write paths that start with OLD as starting with NEW"),
        flag(Id::Header, ' ', "defines", Optional("FILE"), ""),
        flag(Id::Output, ' ', "output-file", Required("FILE"), ""),
        flag(Id::FixedOutputFiles, ' ', "fixed-output-files", Plain, ""),
    ]},
    Group { title: "The parser", flags: &[
        flag(Id::Define, 'D', "define", Required("NAME[=VALUE]"), "act as %define NAME VALUE"),
        flag(Id::ForceDefine, 'F', "force-define", Required("NAME[=VALUE]"), "the same, overriding the grammar's"),
        flag(Id::NamePrefix, 'p', "name-prefix", Required("PREFIX"), "put PREFIX for yy in external names"),
        flag(Id::Debug, 't', "debug", Plain, "compile the tracing code in"),
        flag(Id::Locations, ' ', "locations", Plain, "track locations"),
        flag(Id::NoLines, 'l', "no-lines", Plain, "write no #line"),
        flag(Id::TokenTable, 'k', "token-table", Plain, "include the names of the tokens"),
        flag(Id::Yacc, 'y', "yacc", Plain, "act as POSIX yacc: y.tab.c, token #defines, -Wyacc"),
        flag(Id::Language, 'L', "language", Required("LANGUAGE"), "only c is written"),
        flag(Id::Skeleton, 'S', "skeleton", Required("NAME"), "only yacc.c is written"),
    ]},
    Group { title: "Diagnostics", flags: &[
        flag(Id::Warnings, 'W', "warnings", Optional("CATEGORIES"), "show warnings; no-CATEGORY hides them, error[=CATEGORY] makes them fatal").taking(categories),
        flag(Id::Feature, 'f', "feature", Optional("FEATURES"), "any of: caret, fixit, syntax-only, all, none; no-FEATURE turns one off").taking(|| names(FEATURES)),
        flag(Id::Update, 'u', "update", Plain, "apply the offered fixes to the grammar, keeping FILE~, and write nothing else"),
        flag(Id::Color, ' ', "color", Optional("WHEN"), "always, never or auto").taking(|| names(COLORS)),
        flag(Id::Internal, ' ', "style", Required("FILE"), ""),
        flag(Id::Trace, 'T', "trace", Optional("THINGS"), ""),
    ]},
    Group { title: "About the program", flags: &[
        flag(Id::Help, 'h', "help", Plain, "print a summary of the options"),
        flag(Id::Version, 'V', "version", Plain, "print the version"),
        flag(Id::Internal, ' ', "print-datadir", Plain, ""),
        flag(Id::Internal, ' ', "print-localedir", Plain, ""),
    ]},
];

/// Looked up after bison's, so that none of its abbreviations becomes ambiguous.
#[rustfmt::skip]
pub(super) const OURS: &[Group] = &[
    Group { title: "Other yaccs, and tables", flags: &[
        flag(Id::Profile, ' ', "profile", Required("TOOL"), "act as: bison, byacc, snyder or geyacc").taking(|| names(TOOLS)),
        flag(Id::Switch, ' ', "switch", Required("[no-]NAME"), "turn one difference between the tools on or off").taking(switches),
        flag(Id::StopAfterGrammar, ' ', "stop-after-grammar", Plain, ""),
        flag(Id::ListSwitches, ' ', "list-switches", Plain, "print the switches, and which are on"),
        flag(Id::Dialect, ' ', "dialect", Required("DIALECT"), "read the syntax of: yacc, snyder or geyacc").taking(|| names(&dialects())),
        flag(Id::ReportFormat, ' ', "report-format", Required("FORMAT"), "bison, byacc, classic or snyder").taking(|| names(FORMATS)),
        flag(Id::Capture, ' ', "capture", Plain, "make the parser record its parses in the folder $YACCORD_CAPTURE"),
        flag(Id::Tables, ' ', "tables", Required("LAYOUT"), "default, compact or fast").taking(|| names(LAYOUTS)),
    ]},
    Group { title: "Limits", flags: &[
        flag(Id::Max(Limit::FileSize), ' ', "max-file-size", Required("N"), "bytes in the grammar file"),
        flag(Id::Max(Limit::Words), ' ', "max-words", Required("N"), "names, actions, $ references and punctuation in it"),
        flag(Id::Max(Limit::Nesting), ' ', "max-nesting", Required("N"), "depth of braces in an action"),
        flag(Id::Max(Limit::TagLength), ' ', "max-tag-length", Required("N"), "bytes in a <tag> or a [label]"),
        flag(Id::Max(Limit::TokenCode), ' ', "max-token-code", Required("N"), "the highest code of a token"),
        flag(Id::Max(Limit::States), ' ', "max-states", Required("N"), "states of the automaton"),
        flag(Id::Max(Limit::AutomatonSize), ' ', "max-automaton-size", Required("N"), "its items, transitions and words of lookahead sets"),
    ]},
    Group { title: "Installing", flags: &[
        flag(Id::PrintMan, ' ', "print-man", Plain, "print the manual page"),
        flag(Id::PrintCompletions, ' ', "print-completions", Required("SHELL"), "print completions for: bash, zsh or fish").taking(|| names(SHELLS)),
    ]},
];

/// Under byacc's profile, these hide bison's flags with the same letters.
#[rustfmt::skip]
pub(super) const BYACC: &[Group] = &[
    Group { title: "Under the byacc profile", flags: &[
        flag(Id::Header, 'H', "defines", Required("FILE"), "write a header to FILE"),
        flag(Id::Graph, 'g', "graph", Plain, "write the automaton to y.dot"),
        flag(Id::Interface, 'i', "interface", Plain, "write the parser's declarations to y.tab.i"),
        flag(Id::SeparateCode, 'r', "separate-code", Plain, "write the tables to y.tab.c and the code to y.code.c"),
        flag(Id::NoStringDefines, 's', "no-string-defines", Plain, "write no #define for a string token"),
        flag(Id::Locations, 'L', "locations", Plain, "track locations"),
        flag(Id::Pure, 'P', "pure", Plain, "write a reentrant parser"),
        flag(Id::Backtrack, 'B', "backtrack", Plain, ""),
    ]},
];

#[rustfmt::skip]
pub(super) const EIFFEL: &[Group] = &[
    Group { title: "Eiffel, with --dialect=geyacc", flags: &[
        flag(Id::Eiffel(Eiffel::Tokens), ' ', "tokens", Required("CLASS"), "put the tokens in a class of their own, in class.e"),
        flag(Id::Eiffel(Eiffel::TokensFile), ' ', "tokens-file", Required("FILE"), "name the file of that class"),
        flag(Id::Eiffel(Eiffel::SeparateActions), ' ', "separate-actions", Plain, "write a routine for each action"),
        flag(Id::Eiffel(Eiffel::ArraySize), ' ', "array-size", Required("N"), "the most cells in a manifest array: 200, or 0 for no limit"),
        flag(Id::Eiffel(Eiffel::RescueOnAbort), ' ', "rescue-on-abort", Plain, "let an action raise an exception once it has called abort"),
        flag(Id::Eiffel(Eiffel::Pragma), ' ', "pragma", Required("[no]line"), "whether to give the line of each action"),
        flag(Id::Eiffel(Eiffel::Doc), ' ', "doc", Required("FORMAT"), ""),
    ]},
];

/// Under the name `geyacc`, these hide bison's flags with the same letters and names.
#[rustfmt::skip]
pub(super) const GEYACC: &[Group] = &[
    Group { title: "Under the name geyacc", flags: &[
        flag(Id::Output, 'o', "output-file", Required("FILE"), "write the class to FILE, not to the standard output"),
        flag(Id::Eiffel(Eiffel::Tokens), 't', "tokens", Required("CLASS"), "put the tokens in a class of their own; also -d, --defines"),
        flag(Id::Eiffel(Eiffel::Tokens), 'd', "defines", Required("CLASS"), ""),
        flag(Id::Eiffel(Eiffel::TokensFile), 'k', "tokens-file", Required("FILE"), "name the file of that class"),
        flag(Id::Eiffel(Eiffel::SeparateActions), 'x', "", Plain, "write a routine for each action"),
        flag(Id::Eiffel(Eiffel::Report), 'v', "verbose", Required("FILE"), "write a report on the automaton to FILE"),
        flag(Id::Help, '?', "", Plain, ""),
    ]},
];

pub(super) fn flags(groups: &'static [Group]) -> impl Iterator<Item = &'static Flag> {
    groups.iter().flat_map(|group| group.flags)
}

/// A command line, split up.
#[derive(Default)]
pub(super) struct Words {
    pub options: Vec<(&'static Flag, Option<OsString>)>,
    pub operands: Vec<OsString>,
}

/// Splits as GNU getopt does. A flag in an earlier table hides one in a later table.
pub(super) fn split(
    arguments: Vec<OsString>,
    tables: &[&'static [Group]],
) -> Result<Words, String> {
    let mut parser = lexopt::Parser::from_args(arguments);
    parser.set_short_equals(false);
    let mut words = Words::default();
    while let Some(argument) = parser.next().map_err(|error| error.to_string())? {
        let flag = match argument {
            lexopt::Arg::Short(letter) => (tables.iter().flat_map(|table| flags(table)))
                .find(|flag| flag.short == Some(letter))
                .ok_or_else(|| format!("there is no option -{letter}"))?,
            lexopt::Arg::Long(name) => find_long(name, tables)?,
            lexopt::Arg::Value(operand) => {
                words.operands.push(operand);
                continue;
            }
        };
        let value = match flag.argument {
            Plain => None,
            Optional(_) => parser.optional_value(),
            Required(_) => Some(parser.value().map_err(|error| error.to_string())?),
        };
        words.options.push((flag, value));
    }
    Ok(words)
}

fn find_long(name: &str, tables: &[&'static [Group]]) -> Result<&'static Flag, String> {
    let all = || tables.iter().flat_map(|table| flags(table));
    if let Some(exact) = all().find(|flag| flag.long == name && !name.is_empty()) {
        return Ok(exact);
    }
    for table in tables {
        let mut found: Vec<_> = flags(table).filter(|flag| flag.long.starts_with(name)).collect();
        if found.iter().any(|flag| flag.long == "output") {
            found.retain(|flag| flag.long != "output-file");
        }
        match found[..] {
            [] => {}
            [only] => return Ok(only),
            _ => {
                let names: Vec<_> = found.iter().map(|flag| flag.long).collect();
                return Err(format!("--{name} could be --{}", names.join(" or --")));
            }
        }
    }
    let hint = did_you_mean(name, all().map(|flag| flag.long)).replacen('`', "`--", 1);
    Err(format!("there is no option --{name}{hint}"))
}
