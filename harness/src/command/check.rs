//! `yaccord check`.

use std::process::ExitCode;

use anyhow::Result;

use super::known::KnownOptions;
use super::options::{GrammarOptions, OutputOptions, ToolOptions, each};
use crate::check::{Check, Settings, queue_eiffel_probes};
use crate::corpus::Case;
use crate::output::{Log, Part};
use crate::suite::{Cache, Suite};

/// Run a parser generator beside bison and byacc, and compare what they make
#[derive(clap::Args)]
#[command(after_help = "Examples:
  yaccord check grammars/
  yaccord check --subject ./my-yacc --against bison --checks tables,behaviour sql.y

Exit status: 0 if all agree, 1 for a difference, 2 if something could not be checked.")]
pub(super) struct Args {
    #[command(flatten)]
    grammars: GrammarOptions,
    /// Only these checks
    #[arg(long, alias = "check", value_delimiter = ',')]
    checks: Vec<Check>,
    /// Fail if a reference or the C compiler is not installed, or a reference gives no answer
    #[arg(long)]
    require_live: bool,
    /// Drive the compiled parsers through every reachable cell, however large the grammar
    #[arg(long)]
    exhaustive: bool,
    /// Chooses the random inputs
    #[arg(long, default_value_t = 0)]
    seed: u64,
    /// Check only the i-th of n parts of the grammars, counting from 1
    #[arg(long, value_name = "i/n", value_parser = shard)]
    shard: Option<(usize, usize)>,
    /// Neither read nor write the cache of results
    #[arg(long)]
    no_cache: bool,
    #[command(flatten)]
    tools: ToolOptions,
    #[command(flatten)]
    known: KnownOptions,
    #[command(flatten)]
    output: OutputOptions,
}

fn shard(text: &str) -> Result<(usize, usize), &'static str> {
    let numbers = text.split_once('/').and_then(|(i, n)| Some((i.parse().ok()?, n.parse().ok()?)));
    numbers
        .filter(|&(index, count)| (1..=count).contains(&index))
        .ok_or("expected i/n, with i from 1 to n")
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    check(&args).inspect_err(|error| args.output.annotate(error))
}

fn check(args: &Args) -> Result<ExitCode> {
    let mut cases = args.grammars.cases(&args.tools.maxima)?;
    cases.sort_by(|a, b| a.name.cmp(&b.name));
    if !args.grammars.defines.is_empty() {
        // Recordings and baselines describe the grammars without these defines.
        cases.iter_mut().for_each(|case| (case.recorded, case.home) = (None, None));
    }
    let suite = args.suite(&cases)?;
    let known = args.known.load(&suite.pairings)?;
    let is_whole = args.shard.is_none() || !args.known.writes();
    anyhow::ensure!(is_whole, "--write-known needs all the grammars, so it takes no --shard");
    if args.require_live {
        suite.require_live(&cases, &args.tools.against)?;
    }

    let part = args.shard.map(|(index, count)| {
        let plan = suite.plan(&cases, args.tools.subject.as_deref());
        // Dealt by size, so that each shard gets its share of the large ones.
        cases.sort_by_key(|case| case.text.iter().filter(|&&byte| byte == b'\n').count());
        cases =
            std::mem::take(&mut cases).into_iter().rev().skip(index - 1).step_by(count).collect();
        cases.sort_by(|a, b| a.name.cmp(&b.name));
        Part { index, count, plan }
    });
    queue_eiffel_probes(&cases, &suite.pairings, &suite.settings);
    let mut results = each(&cases, |case| suite.run(case, &suite.tests(case))).concat();
    args.known.apply(known, &mut results, suite.level())?;
    args.output.finish(&Log { part, results })
}

impl Args {
    fn suite(&self, cases: &[Case]) -> Result<Suite> {
        let checks = if self.checks.is_empty() { &Check::ALL[..] } else { &self.checks };
        let Self { seed, exhaustive, require_live, .. } = *self;
        let settings = Settings { seed, exhaustive, require_live, ..self.tools.settings(checks) };
        let pairings = self.tools.pairings_for(cases)?;
        let mut common = self.grammars.words();
        common.extend((seed != 0).then(|| format!("--seed={seed}")));
        common.extend(require_live.then(|| "--require-live".to_owned()));
        common.extend(exhaustive.then(|| "--exhaustive".to_owned()));
        let options =
            pairings.iter().map(|it| [self.tools.words(it.family), common.clone()].concat());
        let cache = (!self.no_cache).then(|| Cache::open(self.tools.subject.as_deref())).flatten();
        let options = options.collect();
        Ok(Suite { pairings, settings, cache, options })
    }
}
