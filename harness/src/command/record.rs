//! `yaccord record`.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::ExitCode;

use anyhow::{Context, Result, bail};

use super::options::{Maxima, ToolOptions, each, print, say};
use crate::check::{Check, Pairing, Preparer, Recording, queue_eiffel_probes};
use crate::corpus::{self, Case};
use crate::output::{printable, write_whole};
use crate::suite::record;
use crate::tool::Family;

/// Keep what bison and byacc say of each grammar, for machines that lack them
#[derive(clap::Args)]
#[command(after_help = "Example:
  yaccord record grammars/

The recordings go to reference/ in that folder, unless its yaccord.toml names another.")]
pub(super) struct Args {
    /// Grammar files, or folders of them
    #[arg(required = true, value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// The references [default: bison,byacc]
    #[arg(long, value_delimiter = ',', value_name = "TOOLS")]
    against: Vec<Family>,
    /// Write nothing, and exit with 1 if a recording would change
    #[arg(long)]
    check: bool,
    /// The time limit of each child process [default: 300]
    #[arg(long, value_name = "SECONDS")]
    timeout: Option<u32>,
    /// The memory limit of each child process [default: 4096]
    #[arg(long, value_name = "MEGABYTES")]
    memory: Option<u32>,
    #[command(flatten)]
    maxima: Maxima,
}

/// A file, and what it is to hold: nothing, if it is to go.
pub(super) type Change = (PathBuf, Option<String>);

pub(super) fn run(args: Args) -> Result<ExitCode> {
    let cases = corpus::find_within(&args.paths, args.maxima.reading())?;
    let Args { against, timeout, memory, maxima, .. } = args;
    let tools = ToolOptions { against, timeout, memory, maxima, ..ToolOptions::default() };
    let mut pairings = tools.pairings_for(&cases)?;
    // Few have geyacc, so it is left out where it is neither installed nor asked for.
    let is_due = |family| family != Family::Geyacc || tools.against.contains(&family);
    pairings.retain(|pairing| pairing.reference.is_some() || is_due(pairing.family));
    pairings.retain(|pairing| cases.iter().any(|case| case.is_for(pairing.family)));
    if let Some(Pairing { family, .. }) = pairings.iter().find(|it| it.reference.is_none()) {
        bail!("{family} is not installed, so it cannot be recorded; --against picks the tools");
    }

    queue_eiffel_probes(&cases, &pairings, &tools.settings(&Check::ALL));
    let wanted = each(&cases, |case| {
        recordings(case, &pairings, &tools).with_context(|| format!("cannot record {}", case.name))
    });
    let mut changes = wanted.into_iter().collect::<Result<Vec<_>>>()?.concat();
    let total = changes.iter().filter(|change| change.1.is_some()).count();
    changes.extend(orphans(&args.paths, &cases, &pairings).into_iter().map(|path| (path, None)));
    keep_changed(&mut changes);

    let said = match args.check {
        true => changes.iter().map(|it| format!("out of date: {}\n", it.0.display())).collect(),
        false => apply(&changes)?,
    };
    let changed = if args.check { "out of date" } else { "changed" };
    print(&printable(&format!("{said}{total} recordings, {} {changed}\n", changes.len())))?;
    Ok(u8::from(args.check && !changes.is_empty()).into())
}

pub(super) fn keep_changed(changes: &mut Vec<Change>) {
    changes.retain(|(path, text)| std::fs::read_to_string(path).ok() != *text);
}

/// Returns a line for each file.
pub(super) fn apply(changes: &[Change]) -> Result<String> {
    let mut said = String::new();
    for (path, text) in changes {
        let verb = match text {
            Some(text) => {
                let folder = path.parent().unwrap_or(path);
                std::fs::create_dir_all(folder)
                    .with_context(|| format!("cannot make the folder {}", folder.display()))?;
                write_whole(path, text).map(|()| "wrote")?
            }
            None => std::fs::remove_file(path).map(|()| "removed")?,
        };
        let recording = text.as_deref().and_then(|text| Recording::read(text).ok());
        let refused = recording.is_some_and(|it| it.status.is_some_and(|status| status != 0));
        let remark = if refused { ": the tool refuses the grammar" } else { "" };
        said += &format!("{verb} {}{remark}\n", path.display());
    }
    Ok(said)
}

pub(super) fn recordings(
    case: &Case,
    pairings: &[Pairing],
    tools: &ToolOptions,
) -> Result<Vec<Change>> {
    let (preparer, settings) = (Preparer::new(case), tools.settings(&Check::ALL));
    let mut changes = Vec::new();
    for Pairing { family, subject, reference } in pairings {
        let (Some(path), Some(reference)) = (case.recording(*family), reference) else { continue };
        let recording = match case.is_for(*family) {
            true => record(&preparer, reference, subject, &settings)?,
            false => None,
        };
        if recording.as_ref().is_some_and(|it| it.status == Some(0) && it.behaviour.is_none()) {
            let hint = format!("`yaccord check --subject {family}` says why");
            say(&format!("warning: {}: {family}'s behaviour is not recorded; {hint}", case.name));
        }
        changes.push((path, recording.as_ref().map(Recording::write).transpose()?));
    }
    Ok(changes)
}

/// The recordings of grammars that are gone, where a whole corpus was named.
pub(super) fn orphans(paths: &[PathBuf], cases: &[Case], pairings: &[Pairing]) -> Vec<PathBuf> {
    let whole = |case: &&Case| {
        let depth = case.recorded.as_ref().map_or(0, |(_, name)| name.components().count());
        let root = case.path.as_deref().and_then(|path| path.ancestors().nth(depth));
        paths.iter().any(|path| Some(path.as_path()) == root)
    };
    let folders: BTreeSet<&Path> = cases
        .iter()
        .filter(whole)
        .filter_map(|case| Some(case.recorded.as_ref()?.0.as_path()))
        .collect();
    let mut orphans = Vec::new();
    for family in pairings.iter().map(|pairing| pairing.family) {
        let used: BTreeSet<_> = cases.iter().filter_map(|case| case.recording(family)).collect();
        let files = folders.iter().flat_map(|folder| {
            walkdir::WalkDir::new(folder.join(family.name()))
                .sort_by_file_name()
                .into_iter()
                .flatten()
        });
        let ours = |path: &PathBuf| Recording::load(path).is_ok_and(|it| it.is_some());
        orphans.extend(files.map(|it| it.into_path()).filter(|it| !used.contains(it) && ours(it)));
    }
    orphans
}
