//! `yaccord explain`

use std::ffi::OsString;
use std::process::ExitCode;

use yaccord_reader::lexemes::{self, Lexemes};

use super::apply::apply;
use super::console::{columns, print};
use super::flags::{
    Argument::{None as Plain, Required},
    Group, Id, flag,
};
use super::inspect::{Arguments, Command};
use crate::explain::{self, Budget, Style};
use crate::present::Analysed;

const USAGE: &str = "\
Usage: yaccord explain [OPTION]... GRAMMAR
Explains each conflict: its rules, what the parser does, inputs that show it with their
derivations, and a fix where one has been tried and works.

Examples:
  yaccord explain parse.y
  yaccord explain --apply parse.y
  yaccord explain -Dlr.type=ielr --format=json parse.y
";

#[rustfmt::skip]
const FLAGS: &[Group] = &[Group { title: "Options", flags: &[
    flag(Id::All, ' ', "all", Plain, "show an example for each conflict, not one for each cause"),
    flag(Id::Apply, ' ', "apply", Plain, "make all fixes that work together, in the grammar's file"),
    flag(Id::PreferLeft, ' ', "prefer-left", Plain, "with --apply: group operators to the left, rather than keep every parse"),
    flag(Id::Lexeme, ' ', "lexeme", Required("TOKEN=TEXT"), "show the token so in examples"),
    flag(Id::Width, ' ', "width", Required("N"), "the columns to fit (default: the terminal's, or 96)"),
    flag(Id::Format, ' ', "format", Required("FORMAT"), "text or json"),
    flag(Id::Steps, ' ', "steps", Required("N"), "the most that one search for an ambiguity may take (default 50000)"),
    flag(Id::MaxConflicts, ' ', "max-conflicts", Required("N"), "examine no more conflicts than this (default 10000)"),
]}];

const STATUS: &str = "\
Exit status: 0 explained, with or without conflicts; 1 the grammar is faulty; 2 could not run.
";

/// `yaccord explain`
pub fn explain(arguments: Vec<OsString>) -> ExitCode {
    Command { name: "yaccord explain", help: [USAGE, STATUS], flags: FLAGS, refusal: 1, run }
        .main(arguments)
}

fn run(arguments: Arguments, analysed: Analysed) -> Result<ExitCode, String> {
    if let Some(extra) = arguments.operands.first() {
        return Err(format!("one grammar at a time: {} is a second", extra.display()));
    }
    let (json, default) = (arguments.wants_json()?, Budget::default());
    let budget = Budget {
        steps: arguments.number(Id::Steps)?.unwrap_or(default.steps),
        conflicts: arguments.number(Id::MaxConflicts)?.unwrap_or(default.conflicts),
    };
    let style = style(&arguments, analysed)?;
    if arguments.has(Id::Apply) {
        let applied = apply(analysed, arguments.request, budget, arguments.has(Id::PreferLeft))?;
        return print(if json { applied.json() } else { applied.text(style.width) }.as_bytes());
    } else if arguments.has(Id::PreferLeft) {
        return Err("--prefer-left is for --apply".to_owned());
    }
    let explanation = explain::explain(analysed, budget);
    let text = if json { format!("{}\n", explanation.json()) } else { explanation.text(&style) };
    print(text.as_bytes())
}

fn style(arguments: &Arguments, Analysed { tree, .. }: Analysed) -> Result<Style, String> {
    let lexeme = |word: &OsString| {
        let word = word.to_string_lossy();
        // The token may be `'='`.
        let mut signs = word.match_indices('=').map(|sign| (&word[..sign.0], &word[sign.0 + 1..]));
        let known = signs.clone().find(|(token, _)| lexemes::find(tree, token).is_some());
        let (token, text) = (known.or_else(|| signs.next()))
            .ok_or_else(|| format!("--lexeme takes TOKEN=TEXT, not `{word}`"))?;
        Ok((token.to_owned(), text.to_owned()))
    };
    let given = arguments.values(Id::Lexeme).map(lexeme).collect::<Result<Vec<_>, String>>()?;
    Ok(Style {
        width: arguments.number(Id::Width)?.or_else(columns).unwrap_or(Style::new(tree).width),
        every_example: arguments.has(Id::All),
        lexemes: Lexemes::new([tree], &given),
    })
}
