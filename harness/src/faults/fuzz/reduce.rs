//! A failing grammar, and the smallest one that fails in the same way.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use yaccord_reader::syntax::Dialect;

use super::shrink::shrink;
use crate::check::{self, Check, CheckResult, Finding, FindingKind, Outcome, Pairing, Settings};
use crate::corpus::Case;
use crate::output::write_whole;
use crate::tool::{Family, Level};

/// What stays the same while a grammar shrinks.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Reason {
    pub reference: Family,
    pub check: Check,
    pub kind: FindingKind,
    /// The lowest level that shows it, where levels were compared.
    pub level: Option<Level>,
    /// The words with which a tool crashed or refused, so that two such faults stay apart.
    pub words: String,
}

#[derive(Clone)]
pub(crate) struct Failure {
    pub case: Case,
    pub reason: Reason,
    pub finding: Finding,
}

impl Failure {
    /// The failures among a grammar's results, the gravest for each reference first. A check that
    /// could not run is none.
    pub(crate) fn among(case: &Case, results: &[CheckResult]) -> impl Iterator<Item = Self> {
        let mut results = Vec::from_iter(results);
        results.sort_by_key(|result| (result.reference, result.verdict.differs_at));
        results.into_iter().filter_map(|result| {
            let Outcome::Fail(finding) = &result.verdict.outcome else { return None };
            let (reference, check) = (result.reference, result.check);
            let (kind, level) = (finding.kind, result.verdict.differs_at);
            let has_words =
                matches!(kind, FindingKind::Crash | FindingKind::Refusal) && level.is_some();
            let said = finding.summary.split_once(": ").filter(|_| has_words);
            let words = said.map(|(_, said)| super::in_general(said)).unwrap_or_default();
            let reason = Reason { reference, check, kind, level, words };
            Some(Self { case: case.clone(), reason, finding: (**finding).clone() })
        })
    }

    /// Checks at most `tries` smaller grammars. Each gets its own search for a shortest input,
    /// so the input shrinks with the grammar.
    pub(crate) fn reduce(
        mut self,
        pairings: &[Pairing],
        settings: &Settings,
        tries: usize,
    ) -> Self {
        let mut pairings = pairings.to_vec();
        pairings.retain(|pairing| pairing.family == self.reason.reference);
        let settings = Settings { checks: vec![self.reason.check], ..settings.clone() };
        let original = self.case.clone();
        shrink(&original.text, tries, |text| {
            let case = Case { text: text.to_vec(), path: None, ..original.clone() };
            let results = check::check(&case, &pairings, &settings);
            let same = Self::among(&case, &results).find(|other| other.reason == self.reason);
            same.map(|smaller| self = smaller).is_some()
        });
        self
    }

    /// The grammar under a comment on what it shows: a file for the corpus.
    pub(crate) fn file(&self) -> Vec<u8> {
        let mut lines = vec![self.reason.to_string(), self.finding.summary.clone()];
        lines.extend(self.finding.input.iter().map(|input| match input.is_empty() {
            true => "The input is empty.".to_owned(),
            false => format!("Input: {}", crate::output::abridged(input)),
        }));
        let comment = match self.case.dialect {
            Dialect::Yacc => format!("/* {} */\n", lines.join("\n   ").replace("*/", "* /")),
            _ => String::new(),
        };
        [comment.as_bytes(), &self.case.text].concat()
    }

    /// The name comes from the content, so no other grammar is ever replaced.
    pub(crate) fn save_in(&self, folder: &Path) -> Result<PathBuf> {
        let Reason { reference, check, .. } = self.reason;
        let digest = blake3::hash(&self.file()).to_hex();
        let path = folder.join(format!("{reference}-{}-{}.y", check.name(), &digest[..8]));
        std::fs::create_dir_all(folder)
            .with_context(|| format!("cannot make the folder {}", folder.display()))?;
        write_whole(&path, self.file())?;
        Ok(path)
    }
}

impl std::fmt::Display for Reason {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{}::{}: {}", self.reference, self.check.name(), self.kind)?;
        self.level.map_or(Ok(()), |level| write!(out, ", at the level {level}"))?;
        if self.words.is_empty() { Ok(()) } else { write!(out, ": {}", self.words) }
    }
}
