//! Keeps results until one of their inputs changes. Any trouble with the cache counts as a miss.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::installation;
use crate::check::{Basis, Check, CheckResult, Outcome, Pairing, Settings, Verdict, digest};
use crate::corpus::Case;
use crate::output::write_whole;
use crate::tool::{Family, Interface};

const KEPT_FOR: Duration = Duration::from_secs(14 * 24 * 60 * 60);

pub(crate) struct Cache {
    folder: PathBuf,
    /// The state of the harness, the tools and the compilers.
    surroundings: String,
    /// False if a compiler, or a file that it reads, could change unnoticed.
    knows_compiler: bool,
}

/// The results of one grammar against one reference.
pub(super) struct Entry {
    path: PathBuf,
    results: BTreeMap<Check, (Basis, Verdict)>,
    knows_compiler: bool,
    /// The behaviour check reads them, and they are not in the key.
    has_captures: bool,
}

impl Cache {
    /// In `YACCORD_CACHE`, or else in the user's folder for caches. An empty one turns it off,
    /// and so does a tool that may read files which the harness does not know.
    pub(crate) fn open(subject: Option<&str>) -> Option<Self> {
        let tools = installation::tools(subject)?;
        let variable = |name| std::env::var_os(name).map(PathBuf::from);
        let absolute = |name| variable(name).filter(|path| path.is_absolute());
        let home = || absolute("XDG_CACHE_HOME").or_else(|| Some(absolute("HOME")?.join(".cache")));
        let folder = variable("YACCORD_CACHE").or_else(|| Some(home()?.join("yaccord")))?;
        let folder = Some(folder).filter(|folder| folder != Path::new(""))?.join("results");
        std::fs::create_dir_all(&folder).ok()?;
        prune(&folder);

        let compilers = installation::compilers();
        let surroundings = format!("{tools} {compilers:?}");
        Some(Self { folder, surroundings, knows_compiler: compilers.is_some() })
    }

    /// None if one of the tools could change unseen.
    pub(super) fn entry(
        &self,
        case: &Case,
        pairing: &Pairing,
        settings: &Settings,
    ) -> Option<Entry> {
        let tools = [&pairing.subject].into_iter().chain(&pairing.reference);
        let tools: Vec<_> = tools.map(|tool| tool.about()).collect();
        // Gobo's tools come from no package, and read its library.
        let is_gobo = pairing.family == Family::Geyacc;
        if is_gobo || tools.iter().any(|about| about.fingerprint.is_none()) {
            return None;
        }
        let Case { path, text, dialect, flags, expected, .. } = case;
        let settings = Settings { checks: Vec::new(), ..settings.clone() };
        let contents = |path: &Path| std::fs::read(path).map(digest).map_err(|error| error.kind());
        let recording = case.recording(pairing.family).as_deref().map(contents);
        let generated = expected.generated.as_deref().map(contents);
        let has_captures = case.captures.is_some();
        let grammar =
            (has_captures, path, digest(text), dialect, flags, expected, recording, generated);
        let key = (&self.surroundings, pairing.family, tools, grammar, settings);
        let path = self.folder.join(digest(format!("{key:?}")));
        Some(Entry {
            results: read(&path).unwrap_or_default(),
            path,
            // `go` chooses its own toolchain.
            knows_compiler: self.knows_compiler
                && pairing.subject.about().kind.interface != Interface::Go,
            has_captures,
        })
    }
}

impl Entry {
    pub(super) fn get(&self, check: Check) -> Option<(Basis, Verdict)> {
        self.results.get(&check).cloned()
    }

    /// Failures are not stored, so that running the check again reproduces them.
    pub(super) fn store(&mut self, results: &[CheckResult]) {
        // Another process may have been at work on other checks of this grammar.
        self.results.extend(read(&self.path).unwrap_or_default());
        for CheckResult { check, basis, verdict, .. } in results {
            if matches!(verdict.outcome, Outcome::Pass | Outcome::Skip(_))
                && !(self.has_captures && *check == Check::Behaviour)
                && (self.knows_compiler || !check.compiles())
            {
                self.results.insert(*check, (*basis, verdict.clone()));
            }
        }
        if let Ok(json) = serde_json::to_string(&self.results)
            && !self.results.is_empty()
        {
            let _ = write_whole(&self.path, format!("{}\n{json}", digest(&json)));
        }
    }
}

fn read(path: &Path) -> Option<BTreeMap<Check, (Basis, Verdict)>> {
    let text = std::fs::read_to_string(path).ok()?;
    let (_, json) = text.split_once('\n').filter(|(sum, json)| *sum == digest(json))?;
    serde_json::from_str(json).ok()
}

/// Removes the entries older than [`KEPT_FOR`], at most once in that period.
fn prune(folder: &Path) {
    let old = |path: &Path| Some(path.metadata().ok()?.modified().ok()?.elapsed().ok()? > KEPT_FOR);
    let stamp = folder.join("pruned");
    if old(&stamp) == Some(false) || std::fs::write(&stamp, "").is_err() {
        return;
    }
    for entry in std::fs::read_dir(folder).into_iter().flatten().flatten() {
        let name = entry.file_name().to_string_lossy().into_owned();
        let ours = name.len() == digest("").len() && name.bytes().all(|it| it.is_ascii_hexdigit());
        // A run that is killed may leave a file that it had not yet put in place.
        if (ours || name.starts_with(".tmp")) && old(&entry.path()) == Some(true) {
            let _ = std::fs::remove_file(entry.path());
        }
    }
}
