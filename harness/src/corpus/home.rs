//! Where a grammar's `yaccord.toml` and its baseline are.

use std::path::{Path, PathBuf};

use super::config::CONFIG;

const EXTENSION: &str = "baseline";

#[derive(Clone, Debug)]
pub(crate) struct Home {
    /// Of the nearest `yaccord.toml`.
    pub folder: PathBuf,
    /// The grammar's path from there.
    pub file: PathBuf,
    /// The folder of baselines.
    pub baselines: PathBuf,
    /// Whether `yaccord.toml` names that folder, so that every grammar must have a baseline.
    pub requires_baseline: bool,
}

impl Home {
    pub(crate) fn config(&self) -> PathBuf {
        self.folder.join(CONFIG)
    }

    /// Where the baseline is, or would be. Its name is no grammar's, so no search finds it.
    pub(crate) fn baseline(&self) -> PathBuf {
        let mut path = self.baselines.join(&self.file).into_os_string();
        path.push(format!(".{EXTENSION}"));
        path.into()
    }

    /// The grammar that would have this baseline.
    pub(crate) fn grammar_of(&self, baseline: &Path) -> Option<PathBuf> {
        let name = baseline.strip_prefix(&self.baselines).ok()?;
        (name.extension()? == EXTENSION).then(|| self.folder.join(name.with_extension("")))
    }
}
