//! `yaccord conform`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};
use yaccord_reader::diagnostic::did_you_mean;

use super::known::KnownOptions;
use super::options::{OutputOptions, ToolOptions, each, print};
use crate::check::{
    Check, CheckResult, Feature, Outcome, Pairing, PreparedGrammar, Preparer, Settings, plain_text,
};
use crate::corpus::Case;
use crate::output::{Log, Scorecard};
use crate::suite::{BuiltIn, Suite};
use crate::tool::{Family, Level, on_path};

const CHECKS: [Check; 5] =
    [Check::Conflicts, Check::Resolutions, Check::Report, Check::Tables, Check::Behaviour];

/// In seconds. The grammars are small, and a tool may hang on many of them.
const TIMEOUT: u32 = 30;

/// Score any yacc on the built-in grammars, against recordings of bison and byacc
#[derive(clap::Args)]
#[command(after_help = "Examples:
  yaccord conform --subject lrama
  yaccord conform --subject ./my-yacc --level recovery --known known.toml
  yaccord conform --subject goyacc --format json > goyacc.json
  yaccord conform --subject byacc --html report/ --beside goyacc.json

The scorecard has every level, and --level says which of them decides the exit status:
0 if the subject conforms, 1 if it does not, 2 if something could not be checked.
The default of --timeout is 30 here.")]
pub(super) struct Args {
    /// Only these grammars or folders of the corpus, and their failures in full
    #[arg(value_name = "NAME")]
    names: Vec<String>,
    /// List the grammars with the features that they need, and check nothing
    #[arg(long, conflicts_with = "print")]
    list: bool,
    /// Print the grammars as the subject gets them, and check nothing
    #[arg(long)]
    print: bool,
    /// Put another tool on the scorecard of --html, from the JSON of its own run
    #[arg(long, value_name = "JSON", requires = "html")]
    beside: Vec<PathBuf>,
    #[command(flatten)]
    tools: ToolOptions,
    #[command(flatten)]
    known: KnownOptions,
    #[command(flatten)]
    output: OutputOptions,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let mut corpus = BuiltIn::unpack()?;
    select(&mut corpus.cases, &args.names)?;
    let cases = &corpus.cases;
    if args.list {
        let show = |case: &Case| format!("{}: {}\n", case.name, features(case).join(", "));
        return print(&cases.iter().map(show).collect::<String>()).map(|()| ExitCode::SUCCESS);
    }
    let others = args.beside.iter().map(|path| {
        let log = std::fs::read(path).map_err(Into::into).and_then(|it| Log::from_json(&it));
        let is_scored = |it: &CheckResult| !it.verdict.features.is_empty();
        log.and_then(|log| {
            ensure!(log.results.iter().any(is_scored), "it is not from `yaccord conform`");
            Ok(log)
        })
        .with_context(|| format!("cannot read {}", path.display()))
    });
    let others = others.collect::<Result<Vec<_>>>()?;

    let tools = ToolOptions { timeout: args.tools.timeout.or(Some(TIMEOUT)), ..args.tools.clone() };
    let mut pairings = tools.pairings()?;
    pairings.retain(|pairing| Family::IN_C.contains(&pairing.family));
    pairings.iter_mut().for_each(|pairing| pairing.reference = None);
    let known = args.known.load(&pairings)?;
    let asked = tools.settings(&CHECKS);
    let level = asked.level_for(
        &*pairings.first().context("conform compares with bison and byacc alone")?.subject,
    );
    let settings = Settings { level: Some(Level::Exact), recorded_only: true, ..asked };
    if args.print {
        let texts = cases.iter().map(|case| text(case, &pairings[0], &settings));
        return print(&texts.collect::<Result<String>>()?).map(|()| ExitCode::SUCCESS);
    }
    let options = pairings.iter().map(|pairing| args.tools.words(pairing.family)).collect();
    let suite = Suite { pairings, settings, cache: None, options };

    let results = each(cases, |case| score(&suite, case, level));
    let mut results = results.into_iter().collect::<Result<Vec<_>>>()?.concat();
    args.known.apply(known, &mut results, level)?;
    let log = Log { part: None, results };
    let size = |name: &str| cases.iter().find(|it| it.name == name).map_or(0, rules);
    let cards: Vec<_> =
        [&log].into_iter().chain(&others).map(|it| Scorecard::new(it, size)).collect();
    args.output.finish_scored(&log, &cards, level, !args.names.is_empty())
}

fn select(cases: &mut Vec<Case>, names: &[String]) -> Result<()> {
    let means = |name: &str, case: &Case| {
        let rest = case.name.strip_prefix(name.trim_end_matches('/').trim_end_matches(".y"));
        rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    };
    if let Some(name) = names.iter().find(|name| !cases.iter().any(|case| means(name, case))) {
        let is_program = name.contains('/') && on_path(name.as_ref()).next().is_some();
        ensure!(!is_program, "to score the program `{name}`, write `--subject {name}`");
        let nearest = did_you_mean(name, cases.iter().map(|case| case.name.as_str()));
        bail!("the corpus has no `{name}` (see --list; `yaccord check` takes files){nearest}");
    }
    cases.retain(|case| names.is_empty() || names.iter().any(|name| means(name, case)));
    Ok(())
}

fn text(case: &Case, pairing: &Pairing, settings: &Settings) -> Result<String> {
    let remark = b"/* In plain POSIX form, since the subject does not take the file. */\n";
    let plain = plain_text(&Preparer::new(case), pairing, settings)?;
    let text = plain.map_or_else(|| case.text.clone(), |text| [remark, &text[..]].concat());
    Ok(String::from_utf8_lossy(&text).into_owned())
}

fn features(case: &Case) -> Vec<String> {
    let needed = |it| Feature::needed_by(&it).map(|feature| feature.name.to_owned()).collect();
    PreparedGrammar::new(case).map(needed).unwrap_or_default()
}

/// The size of a grammar, without its comments and code.
fn rules(case: &Case) -> usize {
    let size = |it: PreparedGrammar| it.tree.rules.iter().map(|rule| 1 + rule.rhs().len()).sum();
    PreparedGrammar::new(case).map_or(0, size)
}

/// The checks run at `exact`. A difference above `level` passes, and keeps its level for the
/// scorecard.
fn score(suite: &Suite, case: &Case, level: Level) -> Result<Vec<CheckResult>> {
    let mut results = suite.run(case, &suite.tests(case));
    let (prepared, features) = (PreparedGrammar::new(case), features(case));
    for (pairing, options) in suite.pairings.iter().zip(&suite.options) {
        let lacks = prepared.iter().map(|it| Feature::lacking(&*pairing.subject, it)).next();
        let lacks = lacks.transpose()?.unwrap_or_default();
        let words = options.iter().chain([&case.name]).map(String::as_str);
        let command = format!("yaccord conform {}", shlex::try_join(words)?);
        for result in results.iter_mut().filter(|result| result.reference == pairing.family) {
            let verdict = &mut result.verdict;
            verdict.features.clone_from(&features);
            verdict.lacks = lacks.iter().map(|&name| name.to_owned()).collect();
            if let Some(lowest) = verdict.differs_at.filter(|&lowest| lowest > level)
                && let Outcome::Fail(finding) = std::mem::take(&mut verdict.outcome)
            {
                verdict.notes.push(format!("differs at the level `{lowest}`: {}", finding.summary));
            }
            if matches!(verdict.outcome, Outcome::Fail(_) | Outcome::Error(_)) {
                result.reproduce = Some(command.clone());
            }
        }
    }
    Ok(results)
}
