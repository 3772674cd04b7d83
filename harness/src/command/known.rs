//! The options for a list of known failures.

use std::path::PathBuf;

use anyhow::{Result, ensure};

use super::options::say;
use crate::check::{CheckResult, Outcome, Pairing};
use crate::suite::Known;
use crate::tool::Level;

#[derive(clap::Args)]
#[command(next_help_heading = "Known failures of the subject")]
pub(super) struct KnownOptions {
    /// Fail only on a failure that this file does not list, or a pass that it does
    #[arg(long, value_name = "FILE")]
    known: Option<PathBuf>,
    /// Store today's failures in this file; it keeps those of tests that are not run
    #[arg(long, value_name = "FILE", conflicts_with = "known")]
    write_known: Option<PathBuf>,
}

impl KnownOptions {
    pub(super) fn writes(&self) -> bool {
        self.write_known.is_some()
    }

    /// Call it before the run, so that a wrong file does not waste one.
    pub(super) fn load(&self, pairings: &[Pairing]) -> Result<Option<Known>> {
        if self.known.is_some() || self.writes() {
            Known::ensure_allowed(pairings)?;
        }
        match &self.write_known {
            Some(path) => Known::replaced_at(path),
            None => self.known.as_deref().map(Known::load).transpose(),
        }
    }

    /// `known` is from [`Self::load`], and `level` is that of the run.
    pub(super) fn apply(
        &self,
        mut known: Option<Known>,
        results: &mut [CheckResult],
        level: Level,
    ) -> Result<()> {
        if let Some(path) = &self.write_known {
            let old = known.take();
            let error = results.iter().find(|it| matches!(it.verdict.outcome, Outcome::Error(_)));
            match error {
                Some(error) => say(&format!(
                    "yaccord: {} is not written, since {} could not run",
                    path.display(),
                    error.name()
                )),
                None => {
                    let list = known.insert(Known::of(results, old));
                    ensure!(!results.is_empty(), "no check ran, so there is no list to write");
                    list.save(path)?;
                    say(&format!("known failures in {}: {}", path.display(), list.len()));
                }
            }
        }
        if let Some(known) = known {
            results.iter_mut().for_each(|result| known.apply(result, level));
        }
        Ok(())
    }
}
