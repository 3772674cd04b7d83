//! `yaccord trace`

use std::ffi::OsString;
use std::process::ExitCode;

use super::console::print;
use super::flags::{
    Argument::{None as Plain, Required},
    Group, Id, flag,
};
use super::inspect::{Arguments, Command};
use crate::index::SymbolId;
use crate::present::Analysed;
use crate::trace::{Trace, Vocabulary};

const USAGE: &str = "\
Usage: yaccord trace [OPTION]... GRAMMAR [TOKEN]...
Runs tokens through the parser's tables and prints each step, with no C compiler. The grammar's
own code is not run. A token is a name, an alias or a character, with or without its quotes, or
#N for the code N. Put -- before the tokens if one starts with a dash.

Examples:
  yaccord trace calc.y NUM + NUM '*' NUM
  yaccord trace --tree --profile=byacc parse.y 'IF ID THEN ID ELSE ID'
";

#[rustfmt::skip]
const FLAGS: &[Group] = &[Group { title: "Options", flags: &[
    flag(Id::Tree, ' ', "tree", Plain, "print the parse tree too"),
    flag(Id::Format, ' ', "format", Required("FORMAT"), "text or json"),
    flag(Id::Inputs, ' ', "inputs", Required("FILE"), "trace each line of FILE, or with - of the standard input"),
]}];

const STATUS: &str = "\
Exit status: 0 accepted without an error; 1 not so; 2 could not run.
";

/// `yaccord trace`
pub fn trace(arguments: Vec<OsString>) -> ExitCode {
    Command { name: "yaccord trace", help: [USAGE, STATUS], flags: FLAGS, refusal: 2, run }
        .main(arguments)
}

fn run(arguments: Arguments, analysed: Analysed) -> Result<ExitCode, String> {
    let (json, mut all_clean) = (arguments.wants_json()?, true);
    if json && arguments.has(Id::Tree) {
        return Err("--tree is for --format=text; in JSON, the reductions give the tree".to_owned());
    }
    for (at, input) in inputs(&arguments, &Vocabulary::new(analysed))?.iter().enumerate() {
        let trace = Trace::of(analysed, input);
        all_clean &= trace.is_clean();
        let gap = if at > 0 { "\n" } else { "" };
        let text = match (json, arguments.has(Id::Tree)) {
            (true, _) => format!("{}\n", trace.json()),
            (false, false) => format!("{gap}{}", trace.table()),
            (false, true) => format!("{gap}{}\n{}", trace.table(), trace.tree()),
        };
        print(text.as_bytes())?;
    }
    Ok(if all_clean { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}

fn inputs(arguments: &Arguments, vocabulary: &Vocabulary) -> Result<Vec<Vec<SymbolId>>, String> {
    let Some(path) = arguments.value(Id::Inputs) else {
        let words = arguments.operands.iter().map(|word| vocabulary.read(&word.to_string_lossy()));
        return Ok(vec![words.collect::<Result<Vec<_>, _>>()?.concat()]);
    };
    if !arguments.operands.is_empty() {
        return Err("give tokens or --inputs, not both".to_owned());
    }
    let text = if path == "-" {
        std::io::read_to_string(std::io::stdin())
    } else {
        std::fs::read_to_string(path)
    };
    let text = text.map_err(|error| format!("cannot read {}: {error}", path.display()))?;
    let read = |(at, line)| {
        vocabulary.read(line).map_err(|error| format!("{}:{}: {error}", path.display(), at + 1))
    };
    text.trim_start_matches('\u{feff}').lines().enumerate().map(read).collect()
}
