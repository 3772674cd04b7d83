//! `yaccord fuzz`.

use std::io::{Write, stdout};
use std::num::NonZero;
use std::ops::Range;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, ensure};
use indicatif::ProgressBar;
use rayon::prelude::*;
use yaccord_reader::syntax::Dialect;

use super::options::{ToolOptions, say};
use crate::check::{self, Check, Pairing};
use crate::corpus;
use crate::faults::fuzz::{Failure, Grammars, Shape, Tally};
use crate::tool::Family;

/// Results are taken in order, a batch at a time, so the output does not depend on the threads.
const BATCH: u64 = 100;

/// Fewer compiled parsers than this say little of the driver.
const FEW_COMPILED: usize = 20;

/// Check random grammars, and shrink and save those that fail
#[derive(clap::Args)]
#[command(after_help = "Examples:
  yaccord fuzz --seed 1 --count 1000 corpus
  yaccord fuzz --against bison -Dlr.type=ielr --compile-every 0
  yaccord fuzz --subject /opt/bison-3.4/bin/bison --checks tables")]
pub(super) struct Args {
    /// Grammars, or folders of them: every fourth grammar is then a variant of one of these
    #[arg(value_name = "PATH")]
    originals: Vec<PathBuf>,
    /// Picks the row of grammars
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// How many grammars to check
    #[arg(long, value_name = "N", default_value = "1000")]
    count: NonZero<u64>,
    /// The number of the first grammar
    #[arg(long, value_name = "N", default_value_t = 0)]
    from: u64,
    /// Make only these shapes
    #[arg(long, value_delimiter = ',', value_name = "SHAPES")]
    shape: Vec<Shape>,
    /// Put `%define NAME VALUE` into every grammar
    #[arg(short = 'D', long, value_name = "NAME[=VALUE]")]
    define: Vec<String>,
    /// The checks to run
    #[arg(
        long,
        value_delimiter = ',',
        default_value = "conflicts,resolutions,report,tables,behaviour"
    )]
    checks: Vec<Check>,
    /// Run the behaviour check on one grammar in N; 0 for none
    #[arg(long, value_name = "N", default_value_t = 20)]
    compile_every: u64,
    /// The folder for the shrunk grammars
    #[arg(long, value_name = "DIR", default_value = "yaccord-found")]
    save: PathBuf,
    /// How many grammars to shrink and save for each kind of failure
    #[arg(long, value_name = "N", default_value_t = 2)]
    keep: usize,
    /// The most grammars to try while shrinking one
    #[arg(long, value_name = "N", default_value_t = 1000)]
    tries: usize,
    /// Give each grammar random options for its parser, such as locations, destructors and LAC
    #[arg(long)]
    parser_options: bool,
    /// Make each grammar one for a GLR parser, with %dprec, %merge and predicates
    #[arg(long)]
    glr: bool,
    /// Print the grammars, and check nothing
    #[arg(long)]
    print: bool,
    #[command(flatten)]
    tools: ToolOptions,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let end =
        args.from.checked_add(args.count.get()).context("--from plus --count is too large")?;
    let grammars = args.grammars()?;
    if args.print {
        for number in args.from..end {
            stdout().write_all(&grammars.get(number).text)?;
        }
        return Ok(ExitCode::SUCCESS);
    }
    let tally = args.fuzz(&grammars, args.from..end)?;
    summarise(&tally, &mut stdout())?;
    if !tally.failures.is_empty() {
        return Ok(ExitCode::from(1));
    }
    let compiled = (args.from..end).filter(|&it| args.checks(it).contains(&Check::Behaviour));
    if args.compile_every > 1
        && args.checks.contains(&Check::Behaviour)
        && let count @ ..FEW_COMPILED = compiled.take(FEW_COMPILED).count()
    {
        say(&format!("note: {count} of the parsers ran; `--compile-every 1` runs them all"));
    }
    ensure!(tally.errors.is_empty(), "some checks could not run; `--print` shows their grammars");
    ensure!(!tally.passes.is_empty(), "no check ran");
    Ok(ExitCode::SUCCESS)
}

impl Args {
    fn grammars(&self) -> Result<Grammars> {
        let none = self.originals.is_empty();
        let originals = if none {
            vec![]
        } else {
            corpus::find_within(&self.originals, self.tools.maxima.reading())?
        };
        let mut grammars = Grammars::new(self.seed, &originals);
        ensure!(
            none || grammars.originals() > 0,
            "found no grammar to vary: it takes a yacc grammar without syntax errors, of at most 400 rules"
        );
        (grammars.shapes, grammars.defines) = (self.shape.clone(), self.define.clone());
        (grammars.parser_options, grammars.glr) = (self.parser_options, self.glr);
        grammars.for_geyacc = self.tools.against.contains(&Family::Geyacc);
        ensure!(
            !grammars.for_geyacc || self.define.is_empty() && !self.parser_options && !self.glr,
            "geyacc has neither %define nor options for its parser"
        );
        Ok(grammars)
    }

    fn checks(&self, number: u64) -> Vec<Check> {
        // The quotient staggers the choice, or every fourth grammar would get all of it or none.
        let every = self.compile_every;
        let compile = every > 0 && number % every == number / every % every;
        self.checks.iter().copied().filter(|&check| compile || check != Check::Behaviour).collect()
    }

    fn fuzz(&self, grammars: &Grammars, numbers: Range<u64>) -> Result<Tally> {
        let pairings = self.tools.pairings()?;
        let bar = ProgressBar::new(self.count.get());
        let mut tally = Tally::default();
        for first in numbers.clone().step_by(BATCH as usize) {
            let batch = first..numbers.end.min(first.saturating_add(BATCH));
            if grammars.for_geyacc {
                let compiled =
                    batch.clone().filter(|&it| self.checks(it).contains(&Check::Behaviour));
                let cases: Vec<_> = compiled.map(|number| grammars.get(number)).collect();
                check::queue_eiffel_probes(&cases, &pairings, &self.tools.settings(&self.checks));
            }
            let checked = batch.into_par_iter().map(|number| {
                let (case, settings) =
                    (grammars.get(number), self.tools.settings(&self.checks(number)));
                let results = check::check(&case, &pairings, &settings);
                bar.inc(1);
                (number, case, results)
            });
            for (number, case, results) in checked.collect::<Vec<_>>() {
                for failure in tally.add(number, &case, &results) {
                    if tally.failures[&failure.reason].len() <= self.keep {
                        let text = self.shrink_and_save(failure, &pairings)?;
                        bar.suspend(|| stdout().write_all(text.as_bytes()))?;
                    }
                }
            }
            if bar.is_hidden() && tally.grammars % 5000 == 0 {
                let failures: usize = tally.failures.values().map(Vec::len).sum();
                say(&format!("{} of {} grammars, {failures} failures", tally.grammars, self.count));
            }
        }
        bar.finish_and_clear();
        Ok(tally)
    }

    fn shrink_and_save(&self, failure: Failure, pairings: &[Pairing]) -> Result<String> {
        let small = failure.reduce(pairings, &self.tools.settings(&self.checks), self.tries);
        let path = small.save_in(&self.save)?;
        let mut words = vec!["yaccord".to_owned(), "check".to_owned()];
        words.extend(self.tools.words(small.reason.reference));
        words
            .extend((small.case.dialect == Dialect::Geyacc).then(|| "--dialect=geyacc".to_owned()));
        words.push(path.display().to_string());
        Ok(format!(
            "FAIL {} of seed {}, shrunk to:\n{}Reproduce: {}\n\n",
            small.case.name,
            self.seed,
            String::from_utf8_lossy(&small.file()),
            shlex::try_join(words.iter().map(String::as_str))?
        ))
    }
}

fn summarise(tally: &Tally, out: &mut impl Write) -> std::io::Result<()> {
    let list = |numbers: &[u64]| {
        let first: Vec<_> = numbers.iter().take(5).map(u64::to_string).collect();
        let more = if numbers.len() > first.len() { ", …" } else { "" };
        format!("{:>7}  (grammar {}{more})", numbers.len(), first.join(", "))
    };
    for ((reference, check), count) in &tally.passes {
        writeln!(out, "passed  {count:>7}  {reference}::{}", check.name())?;
    }
    for (cause, numbers) in &tally.skips {
        writeln!(out, "skipped {:>7}  {cause}", numbers.len())?;
    }
    for (cause, numbers) in &tally.errors {
        writeln!(out, "ERROR   {} {cause}", list(numbers))?;
    }
    for (reason, numbers) in &tally.failures {
        writeln!(out, "FAILED  {} {reason}", list(numbers))?;
    }
    let failures: usize = tally.failures.values().map(Vec::len).sum();
    writeln!(out, "grammars: {}, failures: {failures}", tally.grammars)
}
