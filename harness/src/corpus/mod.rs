//! The grammars to check: where they are, and what is said about them.

mod case;
mod change;
mod config;
mod editor;
mod flags;
mod git;
mod home;
mod walk;

use std::collections::BTreeMap;
use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use rustc_hash::FxHashMap;
use yaccord_reader::limits::Limits;

pub(crate) use case::{Case, Expected};
pub(crate) use change::ChangeKind;
use config::Config;
pub(crate) use config::{BASELINES, CONFIG, CONFIG_VERSION, DialectName};
pub(crate) use editor::Editor;
pub(crate) use flags::vet;
pub(crate) use git::{Edited, Edits};
pub(crate) use home::Home;
pub(crate) use walk::{found_none, is_grammar, walk};

use crate::tool::Family;

const RECORDINGS: &str = "reference";

/// The files among `paths` and the grammars under the folders among them, each once, in a fixed
/// order and under a name of its own.
pub(crate) fn find(paths: &[PathBuf]) -> Result<Vec<Case>> {
    find_within(paths, Limits::default())
}

/// [`find`], with other limits than the usual ones.
pub(crate) fn find_within(paths: &[PathBuf], limits: Limits) -> Result<Vec<Case>> {
    find_with(Finder { limits, ..Finder::default() }, paths)
}

/// [`find_within`], where an entry may be of a grammar that has been deleted.
pub(crate) fn find_to_bless(paths: &[PathBuf], limits: Limits) -> Result<Vec<Case>> {
    find_with(Finder { limits, allows_idle_entries: true, ..Finder::default() }, paths)
}

fn find_with(mut finder: Finder, paths: &[PathBuf]) -> Result<Vec<Case>> {
    for path in paths {
        finder.add(path)?;
    }
    let mut cases = finder.cases;
    if cases.is_empty() {
        let paths: Vec<_> = paths.iter().map(|path| path.display().to_string()).collect();
        return Err(found_none(&paths.join(", ")));
    }
    let mut uses = FxHashMap::<String, usize>::default();
    cases.iter().for_each(|case| *uses.entry(case.name.clone()).or_default() += 1);
    for case in cases.iter_mut().filter(|case| uses[&case.name] > 1) {
        case.name = case.path.as_ref().map(|path| printable(path)).unwrap_or_default();
    }
    Ok(cases)
}

/// The grammars at or under `paths` that differ from a git revision. Those that `yaccord.toml`
/// ignores, or expects to be refused, are left out unless they are named.
pub(crate) fn edited_since(rev: &str, paths: &[PathBuf], limits: Limits) -> Result<Edits> {
    let mut finder = Finder::default();
    git::edited_since(rev, paths, |place, named| {
        finder.load_configs(place.parent().unwrap_or(place))?;
        let case = Case { limits, ..finder.configured(place) };
        let is_ignored = finder.above(place).last().is_some_and(|it| it.0.ignores(it.1));
        let wanted = finder.is_grammar(place) && !is_ignored && case.expected.refused != Some(true);
        Ok((named || wanted).then_some(case))
    })
}

#[derive(Default)]
struct Finder {
    cases: Vec<Case>,
    limits: Limits,
    allows_idle_entries: bool,
    /// The cases of each file, by its canonical path.
    seen: FxHashMap<PathBuf, Vec<usize>>,
    /// By root.
    configs: BTreeMap<PathBuf, Config>,
}

impl Finder {
    fn add(&mut self, given: &Path) -> Result<()> {
        let unreadable = || format!("cannot read {}", given.display());
        if !given.metadata().with_context(unreadable)?.is_dir() {
            let parent = given.parent().filter(|parent| *parent != Path::new(""));
            let folder = parent.unwrap_or(".".as_ref()).canonicalize().with_context(unreadable)?;
            let place = folder.join(given.file_name().unwrap_or_default());
            self.load_configs(&folder)?;
            return self.add_file(given, &place, &folder, true);
        }
        let folder = given.canonicalize().with_context(unreadable)?;
        let files = walk(given)?;
        let mut places: Vec<_> =
            files.iter().flat_map(|it| it.strip_prefix(given)).map(|it| folder.join(it)).collect();
        self.load_configs(&folder)?;
        for config in places.iter().filter(|place| place.ends_with(CONFIG)) {
            self.load_configs(config.parent().unwrap_or(&folder))?;
        }
        // A file that is named outright counts even where the walk does not go.
        let named = self.configs.iter().flat_map(|(root, it)| it.files().map(|it| root.join(it)));
        places.extend(named.filter(|place| place.starts_with(&folder) && place.is_file()));
        places.retain(|place| {
            let wanted = self.is_grammar(place);
            if !wanted && walk::is_template(place) {
                let _ = writeln!(
                    std::io::stderr(),
                    "note: {} is a template, and is left out: check the grammar that the build \
                     makes of it, or name it in {CONFIG}",
                    printable(&nearby(place))
                );
            }
            wanted
        });
        for place in &places {
            self.add_file(&given.join(place.strip_prefix(&folder)?), place, &folder, false)?;
        }
        let is_checked = |root: &Path| root.starts_with(&folder) && !self.allows_idle_entries;
        for (root, config) in self.configs.iter().filter(|(root, _)| is_checked(root)) {
            let inside = places.iter().filter_map(|place| place.strip_prefix(root).ok());
            config.ensure_used(&inside.map(Path::to_owned).collect::<Vec<_>>())?;
        }
        Ok(())
    }

    /// Those in `folder` and above it.
    fn load_configs(&mut self, folder: &Path) -> Result<()> {
        for root in folder.ancestors() {
            if !self.configs.contains_key(root) && root.join(CONFIG).exists() {
                self.configs.insert(root.to_owned(), Config::load(&nearby(&root.join(CONFIG)))?);
            }
        }
        Ok(())
    }

    /// The configurations above `place`, the nearest last, each with the path from its folder.
    fn above<'a>(&'a self, place: &'a Path) -> impl Iterator<Item = (&'a Config, &'a Path)> {
        self.configs.iter().filter_map(|(root, it)| Some((it, place.strip_prefix(root).ok()?)))
    }

    fn is_grammar(&self, place: &Path) -> bool {
        is_grammar(place) || self.above(place).any(|it| it.0.names(it.1))
    }

    /// The nearest configuration says how to build the grammar. What those further up expect of it
    /// still holds, unless the nearest expects something else.
    fn configured(&self, place: &Path) -> Case {
        let mut case = Case::default();
        for (config, relative) in self.above(place) {
            let Case { expected, fail_on, captures, lexemes, .. } = case;
            case = Case { expected, fail_on, captures, lexemes, ..Case::default() };
            config.apply(relative, &mut case);
        }
        case
    }

    /// `place` is the absolute form of `path`, and lies under `folder`.
    fn add_file(&mut self, path: &Path, place: &Path, folder: &Path, named: bool) -> Result<()> {
        let root = root(place).unwrap_or(folder);
        let relative = place.strip_prefix(root)?;
        self.load_configs(root)?;
        if !named && self.configs.get(root).is_some_and(|config| config.ignores(relative)) {
            return Ok(());
        }
        let mut case = self.configured(place);
        let short = |path: &Path| match path.extension() {
            Some(extension) if extension == "y" => path.with_extension(""),
            _ => path.to_owned(),
        };
        // From whichever of the two is higher up, so that a part of a corpus keeps its names.
        case.name = printable(&short(place.strip_prefix(root.min(folder))?));
        let recordings = self.configs.get(root).and_then(|config| config.recordings.as_deref());
        let recordings = root.join(recordings.unwrap_or(RECORDINGS.as_ref()));
        let recordings = nearby(&tidy(&recordings));
        case.recorded = Some((recordings, short(relative)));
        case.home = self.configs.get(root).map(|config| Home {
            folder: config.folder.clone(),
            file: relative.to_owned(),
            baselines: nearby(&tidy(
                &root.join(config.baselines.as_deref().unwrap_or(BASELINES.as_ref())),
            )),
            requires_baseline: config.baselines.is_some(),
        });

        // A second name for a file is a case of its own only if it has something more to check.
        let identity = path.canonicalize().unwrap_or_else(|_| place.to_owned());
        let twins = self.seen.entry(identity).or_default();
        if !twins.iter().any(|&twin| self.cases[twin].covers(&case)) {
            twins.push(self.cases.len());
            let Case { path, text, limits, .. } = Case::load_within(path, self.limits)?;
            self.cases.push(Case { path, text, limits, ..case });
        }
        Ok(())
    }
}

/// The nearest folder above a grammar that has a `yaccord.toml`, or else recordings.
fn root(place: &Path) -> Option<&Path> {
    let recorded = |folder: &&Path| {
        Family::ALL.iter().any(|family| folder.join(RECORDINGS).join(family.name()).is_dir())
    };
    let mut folders = place.ancestors().skip(1);
    folders.clone().find(|folder| folder.join(CONFIG).exists()).or_else(|| folders.find(recorded))
}

/// Without `..`. It need not exist yet.
fn tidy(path: &Path) -> PathBuf {
    let known = path
        .ancestors()
        .find_map(|above| Some(above.canonicalize().ok()?.join(path.strip_prefix(above).ok()?)));
    known.unwrap_or_else(|| path.to_owned())
}

/// From the current folder, if it lies there.
fn nearby(path: &Path) -> PathBuf {
    let here = std::env::current_dir().unwrap_or_default();
    path.strip_prefix(here).unwrap_or(path).to_owned()
}

/// A test's name is one line of text, and different files get different names.
fn printable(path: &Path) -> String {
    let mut name = String::new();
    for chunk in path.as_os_str().as_encoded_bytes().utf8_chunks() {
        for c in chunk.valid().chars() {
            if c.is_control() { name.extend(c.escape_default()) } else { name.push(c) }
        }
        name += &chunk.invalid().escape_ascii().to_string();
    }
    name
}
