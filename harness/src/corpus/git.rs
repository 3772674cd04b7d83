//! The grammars that differ between a git revision and the working tree.

use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use anyhow::{Context, Result, bail, ensure};
use yaccord_reader::limits::{Limits, exceeded};

use super::case::Case;

/// A deleted grammar and a new one that share this much of their text are one that was renamed.
const SIMILAR_PERCENT: usize = 50;

/// A grammar, and what it was before.
pub(crate) struct Edited {
    /// As it is now, with what `yaccord.toml` says of it. A deleted one has its last text.
    pub case: Case,
    /// What to call the old version, and its text.
    pub old: Option<(PathBuf, Vec<u8>)>,
    pub is_deleted: bool,
    pub renamed_from: Option<PathBuf>,
}

/// The grammars that differ from a revision.
pub(crate) struct Edits {
    pub grammars: Vec<Edited>,
    /// Whether the revision has commits that `HEAD` lacks, whose edits then seem to be undone.
    pub is_behind: bool,
}

/// `describe` gets a file's whole path, which may be gone, and whether the user named it. It gives
/// a case without a text, or `None` for a file that is no grammar to compare.
pub(super) fn edited_since(
    revision: &str,
    paths: &[PathBuf],
    mut describe: impl FnMut(&Path, bool) -> Result<Option<Case>>,
) -> Result<Edits> {
    let places = paths.iter().map(|path| whole(path)).collect::<Result<Vec<_>>>()?;
    let repository = Repository::around(&places[0])?;
    let commit = repository.commit(revision)?;
    let files = repository.changed_files(&commit)?;
    for (path, place) in paths.iter().zip(&places) {
        let top = repository.top.display();
        ensure!(place.starts_with(&repository.top), "{} is outside {top}", path.display());
        let was_there = files.keys().any(|file| file.starts_with(place));
        ensure!(
            place.exists() || was_there,
            "there is no {}, now or in {revision}",
            path.display()
        );
    }

    // A rename may cross the edge of `paths`, so the whole repository is looked at.
    let is_wanted = |place: &Path| places.iter().any(|it| place.starts_with(it));
    let (here, label) = (
        std::env::current_dir()?,
        if revision == commit || revision.contains("...") { &commit[..10] } else { revision },
    );
    let mut found = Vec::new();
    for (place, blob) in files {
        let is_gone = !place.is_file() || place.is_symlink();
        let case = match describe(&place, places.contains(&place)) {
            Ok(Some(case)) if !(is_gone && blob.is_none()) => case,
            Err(error) if is_wanted(&place) => return Err(error),
            _ => continue,
        };
        let path = relative(&place, &here);
        let old = blob.map(|blob| repository.text(&blob, case.limits)).transpose();
        let old = old.with_context(|| format!("cannot read {label}:{}", path.display()))?;
        let text = if is_gone {
            old.clone().unwrap_or_default()
        } else {
            Case::load_within(&path, case.limits)?.text
        };
        if is_gone || old.as_ref() != Some(&text) {
            let old = old.map(|text| (format!("{label}:{}", path.display()).into(), text));
            let case = Case { path: Some(path), text, ..case };
            let edited = Edited { case, old, is_deleted: is_gone, renamed_from: None };
            found.push((edited, is_wanted(&place)));
        }
    }
    join_renamed(&mut found);
    let grammars = found.into_iter().filter_map(|(edited, is_wanted)| is_wanted.then_some(edited));
    let is_behind = repository.fork_from(&commit).is_ok_and(|fork| fork != commit);
    Ok(Edits { grammars: grammars.collect(), is_behind })
}

/// Gives each new grammar the past of the deleted one that is most like it. git does this only for
/// files that are staged. Each grammar comes with whether it is to be reported.
fn join_renamed(found: &mut [(Edited, bool)]) {
    let words = |wanted: fn(&Edited) -> bool| {
        let chosen = found.iter().enumerate().filter(|(_, it)| wanted(&it.0));
        Vec::from_iter(chosen.map(|(at, it)| (at, word_pairs(&it.0.case.text))))
    };
    let (deleted, new) = (words(|it| it.is_deleted), words(|it| it.old.is_none()));
    let name = |at: usize| found[at].0.case.path.as_deref().and_then(Path::file_name);
    let mut candidates = Vec::new();
    for (from, old) in &deleted {
        for (to, new) in &new {
            let percent = 200 * old.intersection(new).count() / (old.len() + new.len()).max(1);
            let same_name = name(*from) == name(*to);
            if percent >= SIMILAR_PERCENT / (1 + usize::from(same_name)) {
                candidates.push((std::cmp::Reverse((percent, same_name)), *from, *to));
            }
        }
    }
    candidates.sort_unstable();
    for (_, from, to) in candidates {
        if found[from].0.old.is_some() && found[to].0.old.is_none() {
            let (old, was_wanted) = (found[from].0.old.take(), std::mem::take(&mut found[from].1));
            found[to].0.renamed_from = found[from].0.case.path.clone();
            (found[to].0.old, found[to].1) = (old, found[to].1 || was_wanted);
        }
    }
}

/// Each two words that follow each other.
fn word_pairs(text: &[u8]) -> BTreeSet<[&[u8]; 2]> {
    let words = || text.split(u8::is_ascii_whitespace).filter(|word| !word.is_empty());
    words().zip(words().skip(1)).map(Into::into).collect()
}

/// From the root of the file system, without links or `..`. It need not exist any more.
fn whole(path: &Path) -> Result<PathBuf> {
    let path = std::path::absolute(path).context("a path is empty")?;
    let resolved =
        |above: &Path| Some(above.canonicalize().ok()?.join(path.strip_prefix(above).ok()?));
    Ok(path.ancestors().find_map(resolved).unwrap_or_default().components().collect())
}

fn relative(place: &Path, here: &Path) -> PathBuf {
    let from = |(ups, above)| {
        Some(Path::new(&"../".repeat(ups)).join(place.strip_prefix::<&Path>(above).ok()?))
    };
    here.ancestors().enumerate().find_map(from).unwrap_or_else(|| place.to_owned())
}

struct Repository {
    top: PathBuf,
}

impl Repository {
    fn around(place: &Path) -> Result<Self> {
        let folder = place.ancestors().find(|it| it.is_dir()).unwrap_or(place);
        let top = Self { top: folder.to_owned() }.git(&["rev-parse", "--show-toplevel"]);
        let top =
            top.with_context(|| format!("--since needs a git repository at {}", folder.display()))?;
        Ok(Self {
            top: whole(Path::new(OsStr::from_bytes(top.strip_suffix(b"\n").unwrap_or(&top))))?,
        })
    }

    /// As for `git diff`, `REV...HEAD` and `REV...` name the commit at which `HEAD` left `REV`.
    fn commit(&self, revision: &str) -> Result<String> {
        if let Some((base, tip)) = revision.split_once("...") {
            ensure!(
                matches!(tip, "" | "HEAD"),
                "--since compares with the working tree, so only HEAD may follow `...`"
            );
            return self.fork_from(&self.commit(base)?).with_context(|| {
                format!("`{base}` and HEAD share no commit; a shallow clone may have to fetch more")
            });
        }
        let commit = format!("{revision}^{{commit}}");
        match self.git(&["rev-parse", "--verify", "--quiet", "--end-of-options", &commit]) {
            Ok(id) => Ok(String::from_utf8_lossy(&id).trim().to_owned()),
            Err(_) => {
                bail!("git knows no commit `{revision}`; a shallow clone may have to fetch it")
            }
        }
    }

    fn fork_from(&self, commit: &str) -> Result<String> {
        let id = self.git(&["merge-base", commit, "HEAD"])?;
        Ok(String::from_utf8_lossy(&id).trim().to_owned())
    }

    /// The files that may differ from `commit`, each with its blob there if it was a plain file.
    fn changed_files(&self, commit: &str) -> Result<BTreeMap<PathBuf, Option<String>>> {
        let place = |name: &[u8]| self.top.join(OsStr::from_bytes(name));
        let untracked = self.git(&["ls-files", "-z", "--others", "--exclude-standard"])?;
        let untracked = untracked.split(|&byte| byte == 0).filter(|name| !name.is_empty());
        let mut files: BTreeMap<_, _> = untracked.map(|name| (place(name), None)).collect();
        // Each entry is `:OLD_MODE NEW_MODE OLD_BLOB NEW_BLOB STATUS`, and then the name.
        let listing = self.git(&["diff-index", "-z", "--raw", "--no-renames", commit, "--"])?;
        let mut fields = listing.split(|&byte| byte == 0);
        while let Some((entry, name)) = fields.next().zip(fields.next()) {
            let entry = String::from_utf8_lossy(entry);
            let blob = entry.split(' ').nth(2).filter(|_| entry.starts_with(":100"));
            files.insert(place(name), blob.map(str::to_owned));
        }
        Ok(files)
    }

    /// One that is too large is refused before it is read.
    fn text(&self, blob: &str, Limits { file_size, .. }: Limits) -> Result<Vec<u8>> {
        let size = self.git(&["cat-file", "-s", blob])?;
        let size: usize = String::from_utf8_lossy(&size).trim().parse()?;
        ensure!(size <= file_size, exceeded("its size in bytes", file_size, "file-size"));
        self.git(&["cat-file", "blob", blob])
    }

    fn git(&self, arguments: &[&str]) -> Result<Vec<u8>> {
        let mut command = Command::new("git");
        command.current_dir(&self.top).args(arguments).stdin(Stdio::null());
        let output = command.output().context("cannot run git")?;
        ensure!(output.status.success(), "git: {}", String::from_utf8_lossy(&output.stderr).trim());
        Ok(output.stdout)
    }
}
