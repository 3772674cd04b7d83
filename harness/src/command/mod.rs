//! The command line: one file for each subcommand.

mod bless;
mod check;
mod conform;
mod cover;
mod diff;
mod fuzz;
mod init;
mod inspect;
mod known;
mod manual;
mod mutate;
mod one_grammar;
pub(crate) mod options;
mod port;
mod record;
mod reduce;
mod report;
mod sentences;

use std::num::NonZero;
use std::process::ExitCode;

use anyhow::{Result, bail};
use clap::{CommandFactory, Parser};

#[derive(Parser)]
#[command(
    name = "yaccord",
    version,
    about,
    arg_required_else_help = true,
    after_help = "Example:\n  yaccord check grammars/"
)]
struct Line {
    /// How many grammars to work on at once [default: one for each core]
    #[arg(short, long, global = true, value_name = "N")]
    jobs: Option<NonZero<usize>>,
    /// Print the manual page
    #[arg(long, exclusive = true)]
    print_man: bool,
    /// Print completions for a shell
    #[arg(long, exclusive = true, value_name = "SHELL")]
    print_completions: Option<clap_complete::Shell>,
    #[command(subcommand)]
    command: Option<Command>,
}

#[derive(clap::Subcommand)]
enum Command {
    Check(check::Args),
    Conform(conform::Args),
    Record(record::Args),
    Init(init::Args),
    Bless(bless::Args),
    Report(report::Args),
    Mutate(mutate::Args),
    Fuzz(fuzz::Args),
    Reduce(reduce::Args),
    Port(port::Args),
    Diff(diff::Args),
    Cover(cover::Args),
    Sentences(sentences::Args),
    /// Generate a parser, as yaccord-gen does
    Gen(HandedOver),
    /// Explain each conflict of a grammar, with examples and a fix
    Explain(HandedOver),
    /// Show the parser's steps on some tokens
    Trace(HandedOver),
    /// Print a grammar of any dialect as plain POSIX yacc
    Convert(HandedOver),
}

/// The generator reads these arguments itself, `--help` among them.
#[derive(clap::Args)]
struct HandedOver {}

pub fn main() -> ExitCode {
    run().unwrap_or_else(|error| {
        options::say(&format!("yaccord: {error:#}"));
        ExitCode::from(2)
    })
}

fn run() -> Result<ExitCode> {
    use yaccord_gen::command::{convert, explain, generate, trace};
    let mut words: Vec<_> = std::env::args_os().skip(1).collect();
    if words.len() == 2 && words[0] == "help" {
        words = vec![words.remove(1), "--help".into()];
    }
    match words.first().and_then(|word| word.to_str()) {
        Some("gen") => return Ok(generate(words.split_off(1))),
        Some("explain") => return inspect::configured(&words[1..], true).map(explain),
        Some("trace") => return inspect::configured(&words[1..], false).map(trace),
        Some("convert") => return Ok(convert(words.split_off(1))),
        _ => {}
    }
    let Line { jobs, print_man, print_completions, command } = Line::parse();
    let Some(command) = command else {
        match print_completions {
            Some(shell) => manual::completions(Line::command(), shell)?,
            None if print_man => manual::man(Line::command())?,
            None => bail!("name a command; `yaccord --help` lists them"),
        }
        return Ok(ExitCode::SUCCESS);
    };
    rayon::ThreadPoolBuilder::new().num_threads(jobs.map_or(0, NonZero::get)).build_global()?;
    match command {
        Command::Check(args) => check::run(args),
        Command::Conform(args) => conform::run(args),
        Command::Record(args) => record::run(args),
        Command::Init(args) => init::run(args),
        Command::Bless(args) => bless::run(args),
        Command::Report(args) => report::run(args),
        Command::Mutate(args) => mutate::run(args),
        Command::Fuzz(args) => fuzz::run(args),
        Command::Reduce(args) => reduce::run(args),
        Command::Port(args) => port::run(args),
        Command::Diff(args) => diff::run(args),
        Command::Cover(args) => cover::run(args),
        Command::Sentences(args) => sentences::run(args),
        Command::Gen(_) | Command::Explain(_) | Command::Trace(_) | Command::Convert(_) => {
            bail!("the subcommand must come first")
        }
    }
}
