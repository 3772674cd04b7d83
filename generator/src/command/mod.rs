//! The command line. Each command takes its arguments without the program's name.

mod apply;
mod console;
mod convert;
mod explain;
mod flags;
mod inspect;
mod locale;
mod manual;
mod options;
mod run;
mod trace;
mod values;
mod write;

use std::ffi::OsString;
use std::path::Path;
use std::process::ExitCode;

use console::{PROGRAM, complain, print};
pub use convert::convert;
pub use explain::explain;
pub(crate) use options::Options;
use options::Task;
pub(crate) use run::{Finished, run};
pub use run::{InMemory, in_memory};
pub use trace::trace;

/// The program `yaccord-gen`. Under the name `yacc`, `bison`, `byacc` or `geyacc` it acts as that tool.
pub fn main() -> ExitCode {
    let mut arguments = std::env::args_os();
    let path = arguments.next().unwrap_or_default();
    let (name, implied) = match Path::new(&path).file_stem().and_then(|stem| stem.to_str()) {
        Some("bison") => ("bison", None),
        Some("yacc") => ("yacc", Some("-y")),
        Some("byacc") => ("byacc", Some("--profile=byacc")),
        Some("geyacc") => ("geyacc", None),
        _ => (PROGRAM, None),
    };
    generate_as(name, implied.map(OsString::from).into_iter().chain(arguments).collect())
}

/// `yaccord gen`
pub fn generate(arguments: Vec<OsString>) -> ExitCode {
    generate_as(PROGRAM, arguments)
}

fn generate_as(name: &'static str, arguments: Vec<OsString>) -> ExitCode {
    let parse = if name == "geyacc" { Options::parse_as_geyacc } else { Options::parse };
    let mut options = match parse(arguments) {
        Ok(options) => options,
        Err(message) => {
            complain(&format!("{name}: {message}\n`{name} --help` lists the options.\n"));
            return ExitCode::FAILURE;
        }
    };
    options.style.program = name;
    let text = match options.task {
        Task::Generate => {
            let finished = run(&options);
            complain(&finished.messages);
            return finished.status.into();
        }
        Task::Help => manual::help(name),
        Task::Version => manual::version(name),
        Task::Switches => manual::switches(options.request.choices.profile),
        Task::Manual => manual::man_page(),
        Task::Completions(shell) => manual::completions(shell),
    };
    print(text.as_bytes()).unwrap_or_else(|message| {
        complain(&format!("{name}: {message}\n"));
        ExitCode::FAILURE
    })
}
