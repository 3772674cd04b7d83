//! The results of a run, and their JSON.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail, ensure};
use serde::{Deserialize, Serialize};

use crate::check::{CheckResult, Outcome};

const VERSION: u64 = 1;

#[derive(Deserialize)]
pub(crate) struct Log {
    #[serde(rename = "shard")]
    pub part: Option<Part>,
    pub results: Vec<CheckResult>,
}

/// Which shard a log is.
#[derive(Clone, Serialize, Deserialize)]
pub(crate) struct Part {
    /// From 1.
    pub index: usize,
    pub count: usize,
    /// A digest of the grammars, options and subject of all the shards.
    pub plan: String,
}

#[derive(Default, Serialize)]
pub(super) struct Totals {
    pub passed: usize,
    pub failed: usize,
    pub skipped: usize,
    pub errors: usize,
}

impl Log {
    pub(super) fn totals(&self) -> Totals {
        let mut summary = Totals::default();
        for result in &self.results {
            *match result.verdict.outcome {
                Outcome::Pass => &mut summary.passed,
                Outcome::Fail(_) => &mut summary.failed,
                Outcome::Skip(_) => &mut summary.skipped,
                Outcome::Error(_) => &mut summary.errors,
            } += 1;
        }
        summary
    }

    /// 0 if all agree, 1 for a difference, 2 if it could not check. A run in which the tools only
    /// agreed on unexpected refusals has checked nothing. A single shard may be empty.
    pub(crate) fn status(&self) -> u8 {
        let counts = |result @ CheckResult { verdict, .. }: &CheckResult| {
            (matches!(verdict.outcome, Outcome::Pass) || result.is_known_failure())
                && verdict.refusal.as_ref().is_none_or(|refusal| refusal.expected)
        };
        let whole = self.part.as_ref().is_none_or(|part| part.count == 1);
        match self.totals() {
            Totals { failed: 1.., .. } => 1,
            Totals { errors: 1.., .. } => 2,
            _ if whole && !self.results.iter().any(counts) => 2,
            _ => 0,
        }
    }

    pub(super) fn to_json(&self) -> Result<String> {
        #[derive(Serialize)]
        struct Named<'a> {
            name: String,
            #[serde(flatten)]
            result: &'a CheckResult,
        }
        #[derive(Serialize)]
        struct Written<'a> {
            version: u64,
            shard: &'a Option<Part>,
            summary: Totals,
            results: Vec<Named<'a>>,
        }
        let results =
            self.results.iter().map(|result| Named { name: result.name(), result }).collect();
        let written =
            Written { version: VERSION, shard: &self.part, summary: self.totals(), results };
        Ok(serde_json::to_string_pretty(&written)? + "\n")
    }

    pub(crate) fn from_json(bytes: &[u8]) -> Result<Self> {
        const WANTED: &str = "it is not the output of `yaccord check --format json`";
        let value: serde_json::Value = serde_json::from_slice(bytes).context(WANTED)?;
        match value["version"].as_u64().context(WANTED)? {
            VERSION => serde_json::from_value(value).context(WANTED),
            version => bail!("it is of version {version}, and this yaccord reads {VERSION}"),
        }
    }

    /// Fails unless the logs hold every shard, no test twice, one subject, and one text of each
    /// grammar.
    pub(crate) fn merge(logs: Vec<Self>) -> Result<Self> {
        let parts: Vec<_> = logs.iter().filter_map(|log| log.part.as_ref()).collect();
        for part in &parts {
            let siblings =
                || parts.iter().filter(|it| (it.count, &it.plan) == (part.count, &part.plan));
            let times = |index| siblings().filter(|it| it.index == index).count();
            if let Some(index) = (1..=part.count).find(|&index| times(index) != 1) {
                let what = if times(index) == 0 { "missing" } else { "there twice" };
                let mixed = parts.iter().any(|it| it.index == index && it.plan != part.plan);
                let mixed = if mixed {
                    ", or ran on other grammars, options or tools than the rest"
                } else {
                    ""
                };
                bail!("shard {index}/{} is {what}{mixed}", part.count);
            }
        }
        let mut results: Vec<_> = logs.into_iter().flat_map(|log| log.results).collect();
        let (mut names, mut texts, mut subjects) = (BTreeSet::new(), BTreeMap::new(), None);
        for result in &results {
            if let Some(digest) = &result.digest {
                let first = *texts.entry(&result.grammar).or_insert(digest);
                ensure!(first == digest, "the results are of two texts of {}", result.grammar);
            }
            if let Some(subject) = &result.subject {
                let first = *subjects.get_or_insert(subject);
                ensure!(first == subject, "the results are of two subjects: {first} and {subject}");
            }
            ensure!(names.insert(result.name()), "{} is there twice", result.name());
        }
        results.sort_by(|a, b| a.order().cmp(&b.order()));
        Ok(Self { part: None, results })
    }
}
