//! The failures that another project's tool is known to have.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::{Deserialize, Serialize};

use crate::check::{CheckResult, Finding, FindingKind, Outcome, Pairing};
use crate::output::write_whole;
use crate::tool::Level;

const VERSION: i64 = 1;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Known {
    version: i64,
    /// By the test's name: the lowest level at which it fails.
    failures: BTreeMap<String, Level>,
}

impl Known {
    /// Our own generator must pass everything.
    pub(crate) fn ensure_allowed(pairings: &[Pairing]) -> Result<()> {
        let is_ours = pairings.iter().any(|pairing| pairing.subject.about().is_ours());
        ensure!(!is_ours, "yaccord-gen gets no list of known failures; name another --subject");
        Ok(())
    }

    /// The failures among `results`, and those of `old` that were not run again.
    pub(crate) fn of(results: &[CheckResult], old: Option<Self>) -> Self {
        let mut failures = old.map(|it| it.failures).unwrap_or_default();
        for result in results {
            match result.finding() {
                Some(_) => failures.insert(result.name(), level(result)),
                None => failures.remove(&result.name()),
            };
        }
        Self { version: VERSION, failures }
    }

    pub(crate) fn load(path: &Path) -> Result<Self> {
        let text = std::fs::read_to_string(path).map_err(Into::into);
        text.and_then(|text| Self::read(text.trim_start_matches('\u{feff}')))
            .with_context(|| format!("cannot read the known failures in {}", path.display()))
    }

    fn read(text: &str) -> Result<Self> {
        let placed = |error: toml::de::Error| {
            let start = error.span().map_or(0, |span| span.start);
            let line = text.bytes().take(start).filter(|&byte| byte == b'\n').count() + 1;
            anyhow!("line {line}: {}", error.message())
        };
        let table: toml::Table = toml::from_str(text).map_err(placed)?;
        if let Some(version) = table.get("version").filter(|&it| *it != VERSION.into()) {
            bail!("it is of version {version}, and this yaccord reads {VERSION}");
        }
        toml::from_str(text).map_err(placed)
    }

    /// The list that writing to `path` would replace. Fails if another file is there.
    pub(crate) fn replaced_at(path: &Path) -> Result<Option<Self>> {
        let is_free = path.metadata().map_or(true, |file| file.is_file() && file.len() == 0);
        match is_free {
            true => Ok(None),
            false => Self::load(path).map(Some).context("--write-known replaces no other file"),
        }
    }

    pub(crate) fn save(&self, path: &Path) -> Result<()> {
        let heading =
            "# Written by `--write-known`: each test that fails, and from which level on.";
        write_whole(path, format!("{heading}\n{}", toml::to_string(self)?))
    }

    pub(crate) fn len(&self) -> usize {
        self.failures.len()
    }

    /// Makes a known failure a skip, and an unexpected pass a failure. One that has become graver
    /// is new. `checked` is the level of the run.
    pub(crate) fn apply(&self, result: &mut CheckResult, checked: Level) {
        let Some(&known) = self.failures.get(&result.name()) else { return };
        let found = level(result);
        match &mut result.verdict.outcome {
            Outcome::Fail(finding) if found < known => {
                finding.summary += &format!(" (known to fail only from the level `{known}` on)");
            }
            Outcome::Fail(_) => {
                result.verdict.outcome = Outcome::Skip(KNOWN.to_owned());
                result.reproduce = None;
            }
            Outcome::Pass if known <= checked => {
                let summary = "it passes, and is listed as a known failure: take it off the list";
                let finding = Finding::new(FindingKind::UnexpectedPass, summary);
                result.verdict.outcome = Outcome::Fail(finding.into());
            }
            _ => {}
        }
    }
}

/// The reason to skip a known failure.
const KNOWN: &str = "it is a known failure";

fn level(result: &CheckResult) -> Level {
    result.verdict.differs_at.unwrap_or(Level::Language)
}
