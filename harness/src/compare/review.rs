//! The grammars of a pull request: each one's diff, and whether it fails.

use anyhow::Result;
use serde::Serialize;

use super::diff::{Built, Diff, Sampling, diff};
use super::label;
use crate::corpus::{Case, ChangeKind, Edited};
use crate::tool::{Conflicts, Tool};

#[derive(Serialize)]
pub(crate) struct Review {
    /// The git revision. Without one, two files were compared.
    pub since: Option<String>,
    pub grammars: Vec<Reviewed>,
}

#[derive(Serialize)]
pub(crate) struct Reviewed {
    pub path: String,
    pub status: Status,
    pub renamed_from: Option<String>,
    pub changes: Vec<ChangeKind>,
    pub fail_on: Vec<ChangeKind>,
    pub fails: bool,
    /// If there are two versions, and both could be built.
    pub diff: Option<Diff>,
    /// Of a new grammar.
    pub conflicts: Option<Conflicts>,
    pub error: Option<String>,
}

#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Status {
    Modified,
    Renamed,
    New,
    Deleted,
}

impl Review {
    /// 1 if a change fails, or else 2 if a grammar could not be compared.
    pub(crate) fn status(&self) -> u8 {
        let fails = self.grammars.iter().any(|it| it.fails);
        if fails { 1 } else { 2 * u8::from(self.grammars.iter().any(|it| it.error.is_some())) }
    }
}

impl Reviewed {
    pub(crate) fn new(edited: &Edited, tool: &dyn Tool, sampling: Sampling) -> Self {
        let Edited { case, old, is_deleted, renamed_from } = edited;
        let mut reviewed = Self {
            path: label(case),
            status: match (old, renamed_from) {
                _ if *is_deleted => Status::Deleted,
                (None, _) => Status::New,
                (_, None) => Status::Modified,
                (_, Some(_)) => Status::Renamed,
            },
            renamed_from: renamed_from.as_ref().map(|path| path.display().to_string()),
            changes: Vec::new(),
            fail_on: case.fail_on.clone().unwrap_or_else(|| ChangeKind::FAILS_DIFF.to_vec()),
            fails: false,
            diff: None,
            conflicts: None,
            error: None,
        };
        reviewed.error = reviewed.compare(edited, tool, sampling).err().map(|it| format!("{it:#}"));
        reviewed.fails = reviewed.changes.iter().any(|kind| reviewed.fail_on.contains(kind));
        reviewed
    }

    /// A new grammar widens a language that was empty, and a deleted one narrows it to that.
    fn compare(&mut self, edited: &Edited, tool: &dyn Tool, sampling: Sampling) -> Result<()> {
        match &edited.old {
            _ if edited.is_deleted => self.changes.push(ChangeKind::Narrowed),
            None => {
                let conflicts = Built::new(&edited.case, tool)?.report()?.total_conflicts();
                self.changes.push(ChangeKind::Widened);
                self.changes
                    .extend((conflicts != Conflicts::default()).then_some(ChangeKind::Conflicts));
                self.conflicts = Some(conflicts);
            }
            Some((name, text)) => {
                let old =
                    Case { path: Some(name.clone()), text: text.clone(), ..edited.case.clone() };
                let diff = diff([&old, &edited.case], tool, sampling)?;
                (self.changes, self.diff) = (diff.changes.clone(), Some(diff));
            }
        }
        Ok(())
    }
}
