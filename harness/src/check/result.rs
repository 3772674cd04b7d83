//! What a check found, as data.

use std::path::PathBuf;
use std::time::Duration;

use serde::{Deserialize, Serialize};

use super::finding_kind::FindingKind;
use crate::corpus::{Case, DialectName};
use crate::tool::{About, Family, Level};

#[derive(
    Clone,
    Copy,
    Debug,
    PartialEq,
    Eq,
    PartialOrd,
    Ord,
    Hash,
    Serialize,
    Deserialize,
    clap::ValueEnum,
)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Check {
    Conflicts,
    Resolutions,
    Report,
    Tables,
    Behaviour,
    Interface,
    /// What `yaccord.toml` says of the grammar, where it says anything.
    Expectations,
    /// The grammar against its baseline, where it has one.
    Language,
}

impl Check {
    /// Those that need no C compiler.
    pub(crate) const STATIC: [Self; 4] =
        [Self::Conflicts, Self::Resolutions, Self::Report, Self::Tables];
    pub(crate) const ALL: [Self; 8] = [
        Self::Conflicts,
        Self::Resolutions,
        Self::Report,
        Self::Tables,
        Self::Behaviour,
        Self::Interface,
        Self::Expectations,
        Self::Language,
    ];

    /// Whether it compiles and runs parsers.
    pub(crate) fn compiles(self) -> bool {
        matches!(self, Self::Behaviour | Self::Interface)
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Conflicts => "conflicts",
            Self::Resolutions => "resolutions",
            Self::Report => "report",
            Self::Tables => "tables",
            Self::Behaviour => "behaviour",
            Self::Interface => "interface",
            Self::Expectations => "expectations",
            Self::Language => "language",
        }
    }
}

/// One check of one grammar against one reference.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct CheckResult {
    pub grammar: String,
    #[serde(serialize_with = "lossy")]
    pub path: Option<PathBuf>,
    /// With `flags`, what it takes to build the grammar again from `path`.
    pub dialect: DialectName,
    pub flags: Vec<String>,
    /// Of the grammar's text, dialect and flags.
    pub digest: Option<String>,
    pub subject: Option<Subject>,
    pub reference: Family,
    pub check: Check,
    pub basis: Basis,
    #[serde(flatten)]
    pub verdict: Verdict,
    /// The command that runs this check alone.
    pub reproduce: Option<String>,
    /// The command that accepts the change that failed, if one does.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bless: Option<String>,
    /// Left out of the JSON, which is the same on every run.
    #[serde(skip)]
    pub time: Option<Duration>,
}

/// The tool under test.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub(crate) struct Subject {
    pub name: String,
    pub version: String,
}

impl From<&About> for Subject {
    fn from(about: &About) -> Self {
        let version = if about.is_ours() { env!("CARGO_PKG_VERSION") } else { &about.version };
        Self { name: about.name.clone(), version: version.to_owned() }
    }
}

impl std::fmt::Display for Subject {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.write_str(format!("{} {}", self.name, self.version).trim_end())
    }
}

impl CheckResult {
    pub(crate) fn new(
        case: &Case,
        reference: Family,
        check: Check,
        basis: Basis,
        verdict: Verdict,
    ) -> Self {
        let (grammar, path) = (case.name.clone(), case.path.clone());
        let (dialect, flags) = (case.dialect.into(), case.flags.clone());
        let (digest, subject, reproduce, bless, time) = Default::default();
        Self {
            grammar,
            path,
            dialect,
            flags,
            digest,
            subject,
            reference,
            check,
            basis,
            verdict,
            reproduce,
            bless,
            time,
        }
    }

    /// `expr/dangling-else::bison::conflicts`
    pub(crate) fn name(&self) -> String {
        test_name(&self.grammar, self.reference, self.check)
    }

    /// Results are listed by this.
    pub(crate) fn order(&self) -> (&str, Family, Check) {
        (&self.grammar, self.reference, self.check)
    }

    /// Whether it failed as a list of known failures says, and so became a skip.
    pub(crate) fn is_known_failure(&self) -> bool {
        matches!(self.verdict.outcome, Outcome::Skip(_)) && self.verdict.differs_at.is_some()
    }

    pub(crate) fn finding(&self) -> Option<&Finding> {
        match &self.verdict.outcome {
            Outcome::Fail(finding) => Some(finding),
            _ => None,
        }
    }
}

/// JSON has no way to hold a path that is not UTF-8.
fn lossy<S: serde::Serializer>(path: &Option<PathBuf>, out: S) -> Result<S::Ok, S::Error> {
    path.as_ref().map(|path| path.to_string_lossy()).serialize(out)
}

pub(crate) fn test_name(grammar: &str, reference: Family, check: Check) -> String {
    format!("{grammar}::{reference}::{}", check.name())
}

/// What the subject was compared with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Basis {
    Live,
    Recorded,
    /// Only its own report, and the grammar.
    Alone,
    /// The grammar as it was last blessed.
    Baseline,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub(crate) struct Verdict {
    #[serde(flatten)]
    pub outcome: Outcome,
    /// What the reader should know, whatever the outcome.
    pub notes: Vec<String>,
    pub coverage: Option<Coverage>,
    pub size: Option<Size>,
    pub conflicts: Option<crate::tool::Conflicts>,
    pub refusal: Option<Refusal>,
    /// Of the live tool, or of the one that was recorded.
    pub reference_version: Option<String>,
    /// For a failure.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub numbering: Option<Numbering>,
    /// The lowest level at which the subject differs. Under `conform`, a pass may have one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub differs_at: Option<Level>,
    /// From `conform`: the features that the grammar needs.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub features: Vec<String>,
    /// Those of its features that the subject does not have.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lacks: Vec<String>,
    /// From the behaviour check, for recordings.
    #[serde(skip)]
    pub transcript: Option<Transcript>,
}

#[derive(Clone, Debug, Default, Serialize, Deserialize)]
#[serde(tag = "outcome", content = "why", rename_all = "lowercase")]
pub(crate) enum Outcome {
    #[default]
    Pass,
    Fail(Box<Finding>),
    /// It does not apply, or lacks something that it needs.
    Skip(String),
    /// It should have run, and could not.
    Error(String),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Finding {
    pub kind: FindingKind,
    /// The first difference, in one line.
    pub summary: String,
    /// A unified diff, from the reference to the subject.
    pub diff: Option<String>,
    /// The names of the tokens of the shortest input found that shows it.
    pub input: Option<Vec<String>>,
    /// That input in the user's syntax.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub text: Option<String>,
    /// What each side did on that input, or said.
    pub traces: Vec<Excerpt>,
    /// In the subject's numbering.
    pub state: Option<u32>,
    /// In the grammar file.
    pub line: Option<u32>,
}

/// Part of a parser's trace, or of a tool's messages.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Excerpt {
    pub tool: String,
    pub lines: Vec<String>,
}

/// The subject made no parser of the grammar, and the check found no fault in that.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Refusal {
    pub message: String,
    /// Whether `yaccord.toml` or a recording says that it must be so.
    pub expected: bool,
}

/// Digests of how each side numbers its states, so that a number is only looked up in an automaton
/// that has the same.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub(crate) struct Numbering {
    pub subject: Option<String>,
    pub reference: Option<String>,
}

/// Cells of the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Coverage {
    pub covered: u64,
    pub reachable: u64,
}

/// Bytes of packed tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Size {
    pub subject: u64,
    pub compact: Option<u64>,
    pub reference: Option<u64>,
}

/// Digests of the inputs that the subject's compiled parser got, and of what it did on them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Transcript {
    pub inputs: String,
    pub logs: String,
}

impl Transcript {
    pub(super) fn new(inputs: &blake3::Hasher, logs: &blake3::Hasher) -> Self {
        let short = |hasher: &blake3::Hasher| hasher.finalize().to_hex()[..16].to_owned();
        Self { inputs: short(inputs), logs: short(logs) }
    }
}

impl Finding {
    pub(crate) fn new(kind: FindingKind, summary: impl Into<String>) -> Self {
        let (diff, input, traces, state, line) = Default::default();
        Self { kind, summary: summary.into(), diff, input, text: None, traces, state, line }
    }
}

impl From<Outcome> for Verdict {
    fn from(outcome: Outcome) -> Self {
        Self { outcome, ..Self::default() }
    }
}

impl From<Finding> for Verdict {
    fn from(finding: Finding) -> Self {
        Outcome::Fail(Box::new(finding)).into()
    }
}
