//! The files under a folder, less those that are copies or products of a build.

use std::collections::VecDeque;
use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::{Arc, Mutex};

use anyhow::{Result, anyhow};
use rustc_hash::FxHashSet;

const EXTENSIONS: [&str; 6] = ["y", "yy", "ypp", "yxx", "y++", "yacc"];

pub(crate) fn is_grammar(path: &Path) -> bool {
    path.extension().is_some_and(|end| EXTENSIONS.iter().any(|it| end.eq_ignore_ascii_case(it)))
}

/// Such as `gram.y.in`, from which a build makes the grammar.
pub(super) fn is_template(path: &Path) -> bool {
    path.extension().is_some_and(|end| end == "in") && is_grammar(&path.with_extension(""))
}

pub(crate) fn found_none(folders: &str) -> anyhow::Error {
    anyhow!("found no grammar in {folders}: looked for .{}", EXTENSIONS.join(", ."))
}

/// Leaves out hidden files, Cargo's `target`, and what git ignores. What is reached through a
/// link comes last, so that a file is met first under its own name.
pub(crate) fn walk(folder: &Path) -> Result<Vec<PathBuf>> {
    let in_repository = folder.canonicalize()?.ancestors().any(|it| it.join(".git").exists());
    // Links can lead to one folder in exponentially many ways.
    let entered = Arc::new(Mutex::new(FxHashSet::default()));
    let is_new = move |it: &Path| entered.lock().unwrap().insert(it.canonicalize().ok());
    let (mut files, mut linked) = (Vec::new(), Vec::new());
    let mut folders = VecDeque::from([folder.to_owned()]);
    while let Some(top) = folders.pop_front() {
        if !is_new(&top) {
            continue;
        }
        let is_new = is_new.clone();
        let mut walk = ignore::WalkBuilder::new(&top);
        walk.hidden(false).ignore(false).require_git(in_repository).parents(in_repository);
        walk.git_global(in_repository).sort_by_file_name(OsStr::cmp).filter_entry(move |entry| {
            let is_folder = entry.file_type().is_some_and(|it| it.is_dir());
            !is_hidden(entry.file_name())
                && (!is_folder
                    || (!entry.path().join("CACHEDIR.TAG").exists() && is_new(entry.path())))
        });
        for entry in walk.build() {
            let entry = entry.map_err(|error| anyhow!("cannot read {error}"))?;
            let (is_link, path) = (entry.path_is_symlink(), entry.into_path());
            match path.metadata() {
                Ok(it) if it.is_file() => if is_link { &mut linked } else { &mut files }.push(path),
                Ok(it) if it.is_dir() && is_link => folders.push_back(path),
                Err(error) if is_grammar(&path) => {
                    return Err(anyhow!("cannot read {}: {error}", path.display()));
                }
                _ => {}
            }
        }
    }
    if in_repository {
        files.extend(tracked_though_ignored(folder));
    }
    files.append(&mut linked);
    Ok(files)
}

fn is_hidden(name: &OsStr) -> bool {
    name.as_bytes().starts_with(b".")
}

/// A pattern in `.gitignore` does not apply to a file that git already tracks.
fn tracked_though_ignored(folder: &Path) -> Vec<PathBuf> {
    let mut git = Command::new("git");
    git.args(["ls-files", "-z", "--cached", "--ignored", "--exclude-standard"]).current_dir(folder);
    let listed = git.output().map(|output| output.stdout).unwrap_or_default();
    let paths = listed.split(|&byte| byte == 0).map(|it| Path::new(OsStr::from_bytes(it)));
    let paths = paths.filter(|path| !path.iter().any(is_hidden)).map(|path| folder.join(path));
    paths.filter(|path| path.is_file()).collect()
}
