//! `yaccord convert`

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;

use yaccord_reader::posix::Actions;
use yaccord_reader::syntax::Dialect;

use super::console::{complain, print};
use super::flags::{
    self,
    Argument::{None as Plain, Required},
    Group, Id, Limit, flag,
};
use super::manual;
use super::options::Options;
use super::run::read_source;
use super::write::{self, Disk};
use crate::files::{FileSystem, Output};

const NAME: &str = "yaccord convert";

const USAGE: &str = "\
Usage: yaccord convert [OPTION]... GRAMMAR
Prints a grammar as plain POSIX yacc with the same automaton. C actions are translated, and
others are kept as comments. What could not be carried over goes to the standard error.

Example:
  yaccord convert --dialect=snyder old.grammr -o new.y
";

#[rustfmt::skip]
const FLAGS: &[Group] = &[Group { title: "Options", flags: &[
    flag(Id::Output, 'o', "output", Required("FILE"), "write to FILE, not to the standard output"),
    flag(Id::Dialect, ' ', "dialect", Required("DIALECT"), "yacc, snyder or geyacc; by default, what the file looks like"),
    flag(Id::Profile, ' ', "profile", Required("TOOL"), "the yacc that it was written for: bison, byacc, snyder or geyacc"),
    flag(Id::NoActions, ' ', "no-actions", Plain, "leave out all code, types and comments"),
    flag(Id::Max(Limit::States), ' ', "max-states", Required("N"), "raise a limit; likewise every other --max- option"),
    flag(Id::Help, 'h', "help", Plain, "print this"),
]}];

const STATUS: &str = "\
Exit status: 0 converted; 1 the grammar is faulty or has no POSIX form; 2 could not run.
";

/// `yaccord convert`
pub fn convert(arguments: Vec<OsString>) -> ExitCode {
    run(arguments).unwrap_or_else(|message| {
        complain(&format!("{NAME}: {message}\n"));
        ExitCode::from(2)
    })
}

fn run(arguments: Vec<OsString>) -> Result<ExitCode, String> {
    let misuse = |message: String| format!("{message}\n`{NAME} --help` lists the options.");
    let words = flags::split(arguments, &[FLAGS, flags::OURS]).map_err(misuse)?;
    let (mut output, mut actions, mut shared) = (None::<PathBuf>, Actions::Keep, Vec::new());
    for (flag, value) in words.options {
        match flag.id {
            Id::Help => {
                let options = manual::options(FLAGS.iter());
                return print(format!("{USAGE}{options}\n{STATUS}").as_bytes());
            }
            Id::Output => output = value.map(PathBuf::from),
            Id::NoActions => actions = Actions::Drop,
            Id::Dialect | Id::Profile | Id::Max(_) => shared.push((flag, value)),
            _ => return Err(misuse(format!("there is no option --{}", flag.long))),
        }
    }
    let [input] = &words.operands[..] else { return Err(misuse("give one grammar file".into())) };
    let mut options = Options::of(shared.clone()).map_err(misuse)?;
    options.request.input = input.into();
    let source = read_source(&options)
        .map_err(|error| format!("cannot read {}: {error}", input.display()))?;
    if output.as_ref().is_some_and(|path| Disk.is_same_file(path, input.as_ref())) {
        return Err("the output would overwrite the grammar".to_owned());
    }
    if shared.iter().all(|(flag, _)| flag.id != Id::Dialect) {
        let found = Dialect::detect(&source);
        if found != Dialect::Yacc {
            complain(&format!("{NAME}: reading it as with --dialect={}\n", found.name()));
            let flag = flags::flags(FLAGS).find(|flag| flag.id == Id::Dialect);
            shared.extend(flag.map(|flag| (flag, Some(found.name().into()))));
            options = Options::of(shared)?;
        }
    }

    let mut diagnostics = options.request.diagnostics.clone();
    let text = crate::convert::convert(&source, &options.request, actions, &mut diagnostics);
    complain(&diagnostics.render_in(options.style, &source));
    match (text, output) {
        (None, _) => Ok(ExitCode::FAILURE),
        (Some(text), None) => print(&text),
        (Some(text), Some(path)) => match write::write_all(&[Output { path, text }]) {
            Ok(()) => Ok(ExitCode::SUCCESS),
            Err((path, error)) => Err(format!("cannot write {}: {error}", path.display())),
        },
    }
}
