//! `yaccord bless`.

use std::collections::btree_map::{BTreeMap, Entry};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail, ensure};

use super::options::{Maxima, ToolOptions, each, print, say};
use super::record::{self, Change};
use crate::check::{Pairing, Recording};
use crate::compare::Outline;
use crate::corpus::{self, CONFIG, Case, Editor, Home};
use crate::output::printable;
use crate::suite::{State, Survey};

/// Accept the grammars as they are now: their baselines, conflict counts and recordings
#[derive(clap::Args)]
#[command(after_help = "Examples:
  yaccord bless
  yaccord bless grammars/sql.y

The comments and the other keys of yaccord.toml stay as they are.")]
pub(super) struct Args {
    /// Grammar files, or folders of them
    #[arg(value_name = "PATH", default_value = ".")]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    maxima: Maxima,
}

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let cases = corpus::find_to_bless(&args.paths, args.maxima.reading())?;
    let homes = cases.iter().map(|case| {
        let advice = || format!("no {CONFIG} speaks of {}; `yaccord init` writes one", case.name);
        case.home.as_ref().with_context(advice)
    });
    let homes = homes.collect::<Result<Vec<_>>>()?;
    let tools = ToolOptions { maxima: args.maxima, ..ToolOptions::default() };
    let (pairings, settings) = (tools.pairings()?, tools.settings(&[]));
    let surveys = each(&cases, |case| Survey::new(case, &pairings, &settings));

    // Nothing is written until every grammar has been looked at.
    let (mut changes, mut configs) = (Vec::new(), BTreeMap::new());
    for ((case, &home), survey) in cases.iter().zip(&homes).zip(surveys) {
        let survey = survey.with_context(|| format!("cannot bless {}", case.name))?;
        match &survey.state {
            State::Refused(_) if case.expected.refused == Some(true) => {}
            State::Refused(message) => {
                bail!(
                    "{message}\n  nothing was blessed; mend the grammar, or give it `refused = true`"
                )
            }
            State::Built { baseline, .. } => {
                changes.push((home.baseline(), Some(baseline.clone())))
            }
        }
        let (config, _) = match configs.entry(&home.folder) {
            Entry::Occupied(entry) => entry.into_mut(),
            Entry::Vacant(entry) => entry.insert((Editor::load(&home.config())?, home)),
        };
        if let Some(file) = home.file.to_str() {
            survey.enter(case, file, config);
        }
    }
    let mut said = String::new();
    for (mut config, home) in configs.into_values() {
        if is_whole(home, &args.paths) {
            config.require_baselines();
            said.extend(
                config
                    .drop_deleted(&home.folder)
                    .iter()
                    .map(|it| format!("dropped the entry of {it}\n")),
            );
            changes.extend(orphans(home).map(|path| (path, None)));
        }
        // A link stays one.
        let path = home.config();
        changes.push((
            if path.is_symlink() { path.canonicalize()? } else { path },
            Some(config.text()),
        ));
    }
    record::keep_changed(&mut changes);
    said += &record::apply(&changes)?;
    print(&printable(&said))?;

    // With the dialects and references that the entries have now.
    let cases = corpus::find_within(&args.paths, tools.maxima.reading())?;
    let recorded = recordings(&args.paths, &cases, &pairings, &tools)?;
    print(&printable(&record::apply(&recorded)?))?;
    let stale = pairings.iter().filter(|it| it.reference.is_none()).flat_map(|it| {
        let is_stale = |case: &&Case| {
            let recording = case.recording(it.family).map(|path| Recording::load(&path));
            recording.is_some_and(|it| !it.is_ok_and(|it| it.is_none_or(|it| it.is_of(case))))
        };
        cases.iter().filter(is_stale).map(|case| (&case.name, it.family)).collect::<Vec<_>>()
    });
    let stale = Vec::from_iter(stale);
    stale.iter().for_each(|(name, family)| {
        say(&format!("the recording of {name} needs {family}, which is not installed"))
    });
    ensure!(stale.is_empty(), "all else is blessed; run `yaccord record` where the tools are");
    let plural = if cases.len() == 1 { "" } else { "s" };
    let changed = changes.len() + recorded.len();
    print(&format!("blessed {} grammar{plural}; {changed} of the files changed\n", cases.len()))?;
    Ok(ExitCode::SUCCESS)
}

/// Whether every grammar of that `yaccord.toml` is among `paths`.
fn is_whole(home: &Home, paths: &[PathBuf]) -> bool {
    let folder = Path::new(".").join(&home.folder).canonicalize().unwrap_or_default();
    paths.iter().any(|path| path.canonicalize().is_ok_and(|path| folder.starts_with(path)))
}

/// The baselines of grammars that are gone.
fn orphans(home: &Home) -> impl Iterator<Item = PathBuf> {
    let files = walkdir::WalkDir::new(&home.baselines).sort_by_file_name().into_iter().flatten();
    files.map(walkdir::DirEntry::into_path).filter(|path| {
        home.grammar_of(path).is_some_and(|grammar| !grammar.exists())
            && Case::load(path).is_ok_and(|it| Outline::read_baseline(&it).is_ok())
    })
}

/// For each tool that is installed, and that has recordings already.
fn recordings(
    paths: &[PathBuf],
    cases: &[Case],
    pairings: &[Pairing],
    tools: &ToolOptions,
) -> Result<Vec<Change>> {
    let used = |case: &Case| {
        let has_some = |it: &&Pairing| {
            let folder = case.recorded.as_ref().map(|(folder, _)| folder.join(it.family.name()));
            it.reference.is_some() && folder.is_some_and(|it| it.is_dir())
        };
        Vec::from_iter(pairings.iter().filter(has_some).cloned())
    };
    let made = each(cases, |case| record::recordings(case, &used(case), tools));
    let mut changes = made.into_iter().collect::<Result<Vec<_>>>()?.concat();
    changes.extend(record::orphans(paths, cases, pairings).into_iter().map(|path| (path, None)));
    record::keep_changed(&mut changes);
    Ok(changes)
}
