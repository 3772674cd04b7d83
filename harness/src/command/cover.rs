//! `yaccord cover`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};

use super::one_grammar::OneGrammar;
use super::options::{Answer, Maxima, print, say};
use crate::corpus::CONFIG;
use crate::cover::cover;
use crate::output::cover::{CoverText, Lcov, write_html};

const EXAMPLES: &str = "\
Examples:
  make YACC='yaccord-gen -y --capture'
  YACCORD_CAPTURE=$PWD/captures make check
  yaccord cover gram.y captures --html coverage
  yaccord cover gram.y captures --format lcov --fail-under 90 > gram.info

Exit status: 0 measured, 1 below --fail-under, 2 could not measure.";

/// Show which rules and conflict resolutions a program's real inputs use
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    grammar: OneGrammar,
    /// The folder of captures [default: `captures` in yaccord.toml]
    #[arg(value_name = "DIR")]
    captures: Option<PathBuf>,
    #[arg(long, default_value = "text")]
    format: Format,
    /// Fail if a smaller share of the rules is used
    #[arg(long, value_name = "PERCENT", value_parser = percentage)]
    fail_under: Option<f64>,
    /// Also write the grammar's text in colour, as DIR/index.html
    #[arg(long, value_name = "DIR", num_args = 0..=1, default_missing_value = "coverage")]
    html: Option<PathBuf>,
    #[command(flatten)]
    maxima: Maxima,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    /// A tracefile for genhtml and Codecov
    Lcov,
}

fn percentage(word: &str) -> Result<f64, &'static str> {
    let number = word.trim_end_matches('%').parse().ok();
    number.filter(|it| (0.0..=100.0).contains(it)).ok_or("expected a number from 0 to 100")
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let (case, built) = args.grammar.build(&args.maxima)?;
    let folder = (args.captures.as_ref().or(case.captures.as_ref()))
        .with_context(|| format!("name the folder of captures, or set `captures` in {CONFIG}"))?;
    let shows_inputs = args.format != Format::Lcov || args.html.is_some();
    let coverage = cover(&case, &built, folder, shows_inputs)?;
    coverage.warnings.iter().for_each(|warning| say(&format!("yaccord: warning: {warning}")));
    match args.format {
        Format::Text => Answer::Text.print(&coverage, CoverText(&coverage))?,
        Format::Json => Answer::Json.print(&coverage, "")?,
        Format::Lcov => {
            coverage.notes.iter().for_each(|note| say(note));
            print(&Lcov(&coverage).to_string())?;
        }
    }
    if let Some(folder) = &args.html {
        write_html(folder, &coverage, &case.read().0)?;
    }
    let rules = coverage.summary.rules;
    let Some(least) = args.fail_under.filter(|&least| rules.percent() < least) else {
        return Ok(ExitCode::SUCCESS);
    };
    say(&format!("yaccord: the rules used are {rules}, and --fail-under asks for {least}%"));
    Ok(ExitCode::FAILURE)
}
