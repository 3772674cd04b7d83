//! `yaccord reduce`.

use std::io::{Write, stdout};
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, bail};

use super::options::{ToolOptions, say};
use crate::check::{self, Check, Outcome};
use crate::corpus;
use crate::faults::fuzz::Failure;

/// Print the smallest grammar found that fails the same check for the same reason
#[derive(clap::Args)]
#[command(after_help = "Example:
  yaccord reduce --subject /opt/bison-3.4/bin/bison --checks tables gram.y > small.y")]
pub(super) struct Args {
    /// A grammar that fails a check
    grammar: PathBuf,
    /// Keep the first failure among these checks
    #[arg(
        long,
        value_delimiter = ',',
        default_value = "conflicts,resolutions,report,tables,behaviour"
    )]
    checks: Vec<Check>,
    /// The most grammars to try
    #[arg(long, value_name = "N", default_value_t = 5000)]
    tries: usize,
    #[command(flatten)]
    tools: ToolOptions,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let path = args.grammar.display();
    if args.grammar.is_dir() {
        bail!("{path} is a folder; reduce takes one grammar");
    }
    let case =
        corpus::find_within(std::slice::from_ref(&args.grammar), args.tools.maxima.reading())?
            .remove(0);
    let pairings = args.tools.pairings_for(std::slice::from_ref(&case))?;
    let settings = args.tools.settings(&args.checks);
    let results = check::check(&case, &pairings, &settings);
    let Some(failure) = Failure::among(&case, &results).next() else {
        for result in &results {
            if let Outcome::Error(why) | Outcome::Skip(why) = &result.verdict.outcome {
                say(&format!("{} did not run: {why}", result.name()));
            }
        }
        let checks: Vec<_> = args.checks.iter().map(|check| check.name()).collect();
        bail!("{path} fails no check of {}, so there is nothing to reduce", checks.join(", "));
    };
    say(&format!("shrinking {path}, which fails {}", failure.reason));
    let small = failure.reduce(&pairings, &settings, args.tries);
    stdout().write_all(&small.file())?;
    say(&format!("from {} bytes to {}", case.text.len(), small.case.text.len()));
    Ok(ExitCode::SUCCESS)
}
