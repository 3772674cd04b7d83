//! What the subject is compared with on one grammar.

use anyhow::{Result, bail};
use yaccord_reader::profile::Switch;

use super::{PreparedGrammar, Recording, ToolRun};
use crate::tool::{Family, Job, Variant};

const AUTOMOVE_OFF: &str =
    "moves values although api.value.automove is false: delete the definition";
const AFTER_A_USELESS_RULE: &str = "gets the lookaheads wrong after a useless rule, so its parser \
    may reject sentences: delete the useless rules, or move them last";
const BEFORE_AN_EMPTY_RULE: &str = "gives too many lookaheads before a nullable symbol, so it may \
    see conflicts and reject sentences; --switch=reads-spoil-lookaheads shows how";
const MERGED_STATES: &str = "merges the state that accepts with another, so its parser may accept \
    a part of a sentence: add a start symbol that no rule uses";

pub(super) enum Reference<'a> {
    /// The tool ran. Its recording, if there is one, is checked for being up to date.
    Live(ToolRun, Option<&'a Recording>),
    Recorded(&'a Recording),
    /// The tool is not installed, and there is no recording.
    Absent,
    /// It crashed, hung or ran out of memory. The text completes "bison …".
    Crashed(String),
    /// One of its known faults shows on this grammar. The text completes "bison …".
    KnownToErr(&'static str),
    /// It is older than the subject, and cannot judge this grammar. The text completes "bison …".
    TooOld(String),
}

impl<'a> Reference<'a> {
    /// `faulty` is from [`with_known_fault`].
    pub(super) fn new(
        subject: &ToolRun,
        mut live: Option<ToolRun>,
        recording: Option<&'a Recording>,
        prepared: &PreparedGrammar,
        faulty: Option<ToolRun>,
    ) -> Self {
        if let Some(why) = live.as_ref().and_then(|it| too_old(it, subject, faulty.is_some())) {
            let version = live.take().map(|it| it.tool.about().version.clone());
            if recording.is_none_or(|recording| Some(&recording.tool_version) == version.as_ref()) {
                return Self::TooOld(why);
            }
        }
        let errs = faulty.is_some_and(|faulty| match &live {
            Some(live) => live.run.report_text() == faulty.run.report_text(),
            None => recording.is_some_and(|it| it.has_report_of(prepared, &faulty)),
        });
        let usable = recording.filter(|it| it.status.is_some());
        let crashed = |how: &str| Self::Crashed(how.to_owned());
        match (live, usable) {
            _ if errs && subject.tool.family() == Family::Geyacc => {
                Self::KnownToErr(BEFORE_AN_EMPTY_RULE)
            }
            _ if errs && prepared.turns_automove_off() => Self::KnownToErr(AUTOMOVE_OFF),
            _ if errs => Self::KnownToErr(AFTER_A_USELESS_RULE),
            (Some(live), _) if has_geyaccs_fault(&live) => Self::KnownToErr(MERGED_STATES),
            (Some(live), _) if !live.run.files.exit.abnormal() && !live.run.ran_out() => {
                Self::Live(live, usable)
            }
            (_, Some(recording)) => Self::Recorded(recording),
            (Some(live), None) if live.run.files.exit.abnormal() => {
                crashed(&format!("{} on this grammar", live.run.files.exit))
            }
            (Some(_), None) => crashed("runs out of memory on this grammar"),
            (None, None) if recording.is_some() => {
                crashed("crashed or hung on this grammar when it was recorded")
            }
            (None, None) => Self::Absent,
        }
    }

    pub(super) fn live(&self) -> Option<&ToolRun> {
        if let Self::Live(run, _) = self { Some(run) } else { None }
    }

    pub(super) fn recording(&self) -> Option<&'a Recording> {
        match *self {
            Self::Live(_, recording) => recording,
            Self::Recorded(recording) => Some(recording),
            _ => None,
        }
    }

    pub(super) fn version(&self) -> Option<&str> {
        match self.live() {
            Some(live) => Some(&live.tool.about().version),
            None => Some(&self.recording()?.tool_version),
        }
    }

    /// Why there is nothing to compare with, if there is nothing.
    pub(super) fn why_missing(&self, family: Family) -> Option<String> {
        let why = match self {
            Self::Live(..) | Self::Recorded(_) => return None,
            Self::Absent => {
                "is not installed, and there is no recording: install it, or run `yaccord record` \
                 where it is installed"
            }
            Self::Crashed(how) | Self::TooOld(how) => how,
            Self::KnownToErr(how) => how,
        };
        Some(format!("{family} {why}"))
    }
}

/// Why a reference of an earlier version than the subject's says nothing of the subject. `may_err`
/// says that bison's known fault shows on the grammar, which only today's version can be shown to
/// have.
fn too_old(live: &ToolRun, subject: &ToolRun, may_err: bool) -> Option<String> {
    let (old, new) = (live.tool.about(), subject.tool.about());
    let is_older = new.kind.is_like_its_reference && old.is_before(new.kind.family, &new.version);
    let refuses = !live.run.succeeded() && !live.run.crashed() && subject.run.succeeded();
    let why = match (refuses, may_err) {
        (true, _) => live.run.complaint().rsplit("error: ").next()?.trim(),
        (_, true) => "it has a useless rule, on which IELR and canonical LR go wrong",
        _ => return None,
    };
    is_older.then(|| format!("{} is too old for this grammar: {why}", old.version))
}

pub(super) fn has_geyaccs_fault(side: &ToolRun) -> bool {
    side.tool.family() == Family::Geyacc && side.run.report().is_ok_and(|it| it.has_geyaccs_fault())
}

/// Fails if the tool hung, ran out of memory or crashed, unless its recording expects a crash.
pub(super) fn require_an_answer(live: &ToolRun, recording: Option<&Recording>) -> Result<()> {
    let (name, exit) = (live.tool.name(), live.run.files.exit);
    let expected = recording.is_some_and(|recording| recording.status.is_none());
    if live.run.ran_out() {
        let how = if exit.abnormal() { exit.to_string() } else { "runs out of memory".to_owned() };
        bail!("a live {name} is required, and it {how}; raise --timeout or --memory");
    }
    if exit.abnormal() && !expected {
        bail!("a live {name} is required, and it {exit}; `yaccord record` accepts a known crash");
    }
    Ok(())
}

/// The subject's run with its reference's known fault, where that changes it. bison's are in
/// `api.value.automove`, and in the lookaheads of IELR and canonical LR.
pub(super) fn with_known_fault(
    prepared: &PreparedGrammar,
    subject: &ToolRun,
    report: bool,
) -> Result<Option<ToolRun>> {
    let is_lr1 = |text: &str| text.contains("ielr") || text.contains("canonical");
    let source = || String::from_utf8_lossy(prepared.source.bytes());
    let switch = match subject.tool.family() {
        Family::Bison if prepared.turns_automove_off() => Switch::AutomoveIgnoresFalse,
        Family::Bison if is_lr1(&prepared.flags.concat()) || is_lr1(&source()) => {
            Switch::UselessRulesSpoilLookaheads
        }
        Family::Geyacc => Switch::ReadsSpoilLookaheads,
        Family::Bison | Family::Byacc => return Ok(None),
    };
    let Some(tool) = subject.tool.variant(Variant::Switch(switch)) else { return Ok(None) };
    let run = tool.run(Job { report, ..prepared.job() })?;
    let (faulty, sound) = (&run.files, &subject.run.files);
    let differs = faulty.report != sound.report || faulty.code != sound.code;
    Ok(differs.then_some(ToolRun { tool, run }))
}
