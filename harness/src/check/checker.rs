//! One grammar against one reference: which checks apply, and what each finds.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use anyhow::{Result, bail};

use super::Readiness::{self, Ready, Skipped};
use super::reference::{Reference, require_an_answer, with_known_fault};
use super::runs::complaint;
use super::{
    Basis, Check, Comparison, Excerpt, Finding, FindingKind, Outcome, Pairing, PreparedGrammar,
    Preparer, Recording, Refusal, Settings, ToolRun, Verdict, behaviour, conflicts, expectations,
    interface, report, tables,
};
use crate::corpus::Case;
use crate::inputs::InputSet;
use crate::probe::{CC, CXX, Gec};
use crate::tool::{Exit, Family};

pub(crate) struct Checker<'a> {
    case: &'a Case,
    /// The text that the tools got.
    pub prepared: &'a PreparedGrammar,
    subject: ToolRun,
    reference: Reference<'a>,
    family: Family,
    settings: &'a Settings,
    inputs: OnceLock<InputSet>,
    /// Whether a tool ran out of time or memory, so that another run may give other results.
    pub ran_out: bool,
}

impl<'a> Checker<'a> {
    /// Runs the tools. Without `report`, the checker can only tell which checks will be skipped.
    pub(crate) fn new(
        preparer: &'a Preparer,
        pairing: &Pairing,
        recording: Option<&'a Recording>,
        settings: &'a Settings,
        report: bool,
    ) -> Result<Readiness<Self>> {
        let (prepared, (subject, live)) = match preparer.run(pairing, report)? {
            Ready(chosen) => chosen,
            Skipped(why) => return Ok(Skipped(why)),
        };
        let ran_out = [&subject].into_iter().chain(&live).any(|side| side.run.ran_out());
        if let Some(live) = live.as_ref().filter(|_| settings.require_live) {
            require_an_answer(live, recording)?;
        }
        let faulty = with_known_fault(prepared, &subject, report)?;
        let reference = Reference::new(&subject, live, recording, prepared, faulty);
        if let Some(live) = reference.live().filter(|_| report) {
            subject.run.share_report(&live.run);
        }
        let (case, family) = (preparer.case, pairing.family);
        Ok(Ready(Self {
            case,
            prepared,
            subject,
            reference,
            family,
            settings,
            inputs: OnceLock::new(),
            ran_out,
        }))
    }

    /// The checks that will be skipped, and why. A live reference is run only where the subject
    /// refuses the grammar, or where the reference is known to crash or to err.
    pub(crate) fn predict_skips(
        preparer: &Preparer,
        pairing: &Pairing,
        recording: Option<&Recording>,
        settings: &Settings,
    ) -> BTreeMap<Check, String> {
        if !settings.is_literal(&*pairing.subject) {
            let results = super::check_one(preparer, pairing, recording, settings).0.into_iter();
            let skip = |result: super::CheckResult| match result.verdict.outcome {
                Outcome::Skip(why) => Some((result.check, why)),
                _ => None,
            };
            return results.filter_map(skip).collect();
        }
        let alone = Pairing { reference: None, ..pairing.clone() };
        let mut checker = Checker::new(preparer, &alone, recording, settings, false);
        let may_err = |it: &Checker| {
            with_known_fault(it.prepared, &it.subject, false).is_ok_and(|run| run.is_some())
        };
        let crashed = |it: &Checker| matches!(it.reference, Reference::Crashed(_));
        let is_plain = matches!(&checker, Ok(Ready(it)) if !may_err(it));
        match &mut checker {
            Ok(Ready(_)) if is_plain && pairing.reference.is_none() => {}
            // The subject stands in for the live tool, whose run would be the costly part.
            Ok(Ready(it)) if is_plain && it.subject.run.succeeded() && !crashed(it) => {
                it.reference = Reference::Live(it.subject.clone(), it.reference.recording());
            }
            _ => checker = Checker::new(preparer, pairing, recording, settings, true),
        }
        let reason = |check| match &checker {
            Ok(Ready(checker)) => checker.obstacle(check),
            Ok(Skipped(why)) => Some(why.clone()),
            Err(_) => None,
        };
        Check::ALL.into_iter().filter_map(|check| Some((check, reason(check)?))).collect()
    }

    /// Whether the subject has geyacc's known fault on this grammar, which is not to be recorded.
    pub(crate) fn is_known_to_err(&self) -> bool {
        super::reference::has_geyaccs_fault(&self.subject)
    }

    /// The subject's run as a recording, for a checker whose subject is the reference itself.
    pub(crate) fn record(&self) -> Recording {
        Recording::new(self.case, self.prepared, &self.subject)
    }

    /// Why `check` cannot run.
    fn obstacle(&self, check: Check) -> Option<String> {
        let (subject, reference) = (&self.subject, self.reference.live());
        let exit = subject.run.files.exit;
        if check == Check::Expectations || self.disagreement().is_some() {
            return None;
        }
        let missing = self.reference.why_missing(self.family);
        let reported = match (reference, self.reference.recording()) {
            _ if exit.success() => true,
            // A tool that refuses a grammar for its `%expect` has written the report.
            (Some(reference), _) => reference.run.report().is_ok(),
            (None, Some(recording)) => recording.has_report(),
            (None, None) => false,
        };
        let compiler = if self.prepared.is_cxx() { &CXX } else { &CC };
        match check {
            Check::Conflicts | Check::Resolutions | Check::Report if missing.is_some() => missing,
            Check::Conflicts => None,
            Check::Report if reference.is_none() && self.other_version().is_some() => {
                Some(format!("the recording is of another version of {}", self.family))
            }
            Check::Resolutions | Check::Report if reported => None,
            _ if !exit.success() && missing.is_some() => {
                Some(format!("{} refuses the grammar", subject.tool.name()))
            }
            _ if !exit.success() => Some("both tools refuse the grammar".to_owned()),
            _ if check.compiles() && self.prepared.has_several_starts() => {
                Some("a probe cannot have several start symbols".to_owned())
            }
            _ if check.compiles() && self.family == Family::Geyacc => {
                Gec::find().is_none().then(|| Gec::ABSENT.to_owned())
            }
            _ if check.compiles() && compiler.absence().is_some() => compiler.absence(),
            Check::Interface => self.interface_obstacle(),
            _ => None,
        }
    }

    fn interface_obstacle(&self) -> Option<String> {
        let (family, version) = (self.family, self.family.version());
        let mut sides = [&self.subject].into_iter().chain(self.reference.live());
        if !sides.all(|side| side.tool.about().is_like(family, version)) {
            return Some(format!("the interface is known only for {family} {version}"));
        }
        if self.subject.run.report().is_ok_and(|report| report.machine.shares_a_code()) {
            return Some("two tokens share a code, so a scanner cannot name them".to_owned());
        }
        if family == Family::Byacc && self.prepared.names_its_union() {
            return Some("byacc's parser does not compile where %union has a name".to_owned());
        }
        self.reference.recording().filter(|_| self.reference.live().is_none())?.without_interface()
    }

    pub(crate) fn judge(&self, check: Check) -> (Basis, Verdict) {
        let (prepared, subject, reference) = (self.prepared, &self.subject, self.reference.live());
        let mut verdict = match (self.disagreement(), self.obstacle(check)) {
            (_, Some(why)) => Outcome::Skip(why).into(),
            (Some(finding), _) if check != Check::Expectations => finding.into(),
            _ => self.compare(check).unwrap_or_else(|it| Outcome::Error(format!("{it:#}")).into()),
        };
        let mut basis = if reference.is_some() { Basis::Live } else { Basis::Alone };
        if let Some(recording) = self.reference.recording().filter(|_| check != Check::Expectations)
        {
            let inputs = |it: Option<&super::Transcript>| it.map(|it| it.inputs.clone());
            if let Some(size) = &mut verdict.size {
                size.reference = size.reference.or(recording.table_bytes);
            }
            if check.compiles()
                && inputs(verdict.transcript.as_ref()) != inputs(recording.transcript(check))
            {
                if matches!(verdict.outcome, Outcome::Pass) && reference.is_none() {
                    let why = "the recorded parser ran on other inputs";
                    match check {
                        Check::Interface => {
                            verdict.outcome = Outcome::Skip(format!("{why}, or in another probe"))
                        }
                        _ => {
                            verdict.notes.push(format!("{why}, so only the tables were the oracle"))
                        }
                    }
                }
            } else if reference.is_none() {
                basis = Basis::Recorded;
            }
            if matches!(verdict.outcome, Outcome::Pass)
                && let Some(finding) = self.compare_recording(check, recording, &verdict)
            {
                verdict.outcome = Outcome::Fail(finding.into());
            }
        }
        if let (Check::Conflicts, Outcome::Pass) = (check, &verdict.outcome)
            && let Some(finding) = conflicts::misannounced(subject)
        {
            verdict.outcome = Outcome::Fail(finding.into());
        }

        if let Outcome::Fail(finding) = &mut verdict.outcome
            && prepared.is_converted
            && [FindingKind::ExitStatus, FindingKind::Refusal].contains(&finding.kind)
        {
            finding.line = None;
        }
        if check == Check::Conflicts {
            verdict.conflicts = subject.run.report().ok().map(|report| report.total_conflicts());
        }
        verdict.reference_version = self.reference.version().map(str::to_owned);
        if matches!(verdict.outcome, Outcome::Fail(_)) {
            let numbering = |side: &ToolRun| Some(side.run.report().ok()?.machine.numbering());
            let (subject, reference) = (numbering(subject), reference.and_then(numbering));
            verdict.numbering = Some(super::result::Numbering { subject, reference });
        }
        verdict.notes.extend_from_slice(&prepared.notes);
        verdict.notes.extend(self.other_version());
        if !subject.run.succeeded() && !matches!(verdict.outcome, Outcome::Fail(_)) {
            let message = complaint(self.case, prepared, subject);
            let expected =
                self.case.expected.refused == Some(true) || self.reference.recording().is_some();
            verdict.notes.push(format!("refused: {message}"));
            verdict.refusal = Some(Refusal { message, expected });
        }
        (basis, verdict)
    }

    /// A crash or a hang of the subject, or another exit status than the reference's. No other
    /// comparison means much after that.
    fn disagreement(&self) -> Option<Finding> {
        let (prepared, subject, reference) = (self.prepared, &self.subject, self.reference.live());
        let (name, exit) = (subject.tool.name(), subject.run.files.exit);
        let wanted = match (reference, self.reference.recording()) {
            (Some(side), _) => Some((side.tool.name().to_owned(), side.run.files.exit)),
            (None, Some(recording)) => Some((recording.name(), Exit::Code(recording.status?))),
            (None, None) => None,
        };
        let same = |wanted: Exit| match self.other_version() {
            Some(_) => wanted.success() == exit.success(),
            None => wanted == exit,
        };
        let (kind, mut summary) = match wanted {
            _ if exit == Exit::TimedOut => (FindingKind::Hang, format!("{name} {exit}")),
            _ if exit.abnormal() => (FindingKind::Crash, format!("{name} {exit}")),
            Some((other, wanted)) if !same(wanted) => {
                (FindingKind::ExitStatus, format!("{name} {exit}; {other} {wanted}"))
            }
            Some((other, _))
                if reference.is_none()
                    && self.reference.recording()?.plain_form != prepared.is_posix =>
            {
                let does = if prepared.is_posix { "refuses" } else { "takes" };
                (
                    FindingKind::ExitStatus,
                    format!("{name} {does} the file as it is, unlike {other}"),
                )
            }
            _ => return None,
        };
        let sides = || [subject].into_iter().chain(reference);
        let refuser =
            sides().find(|side| !side.run.succeeded() && !side.run.files.diagnostics.is_empty());
        if let Some(side) = refuser {
            summary += &format!(": {}", complaint(self.case, prepared, side));
        }
        let said = |side: &ToolRun| Excerpt {
            tool: side.tool.name().to_owned(),
            lines: side.run.files.diagnostics.lines().take(20).map(str::to_owned).collect(),
        };
        let traces = sides().map(said).filter(|trace| !trace.lines.is_empty()).collect();
        let line = refuser.and_then(|side| side.run.complaint_line());
        Some(Finding { traces, line, ..Finding::new(kind, summary) })
    }

    /// A note, if the reference is not the tool and version that the subject stands in for.
    fn other_version(&self) -> Option<String> {
        let version = self.reference.version()?;
        let about = self.subject.tool.about();
        (!about.is_like(self.family, version)).then(|| {
            format!(
                "compared by structure, not by text: the subject follows {} {}, and the reference \
                 is {} {version}",
                about.kind.family, about.version, self.family
            )
        })
    }

    fn comparison(&self) -> Comparison<'_> {
        let Self { case, prepared, settings, .. } = *self;
        let (subject, reference) = (self.subject.clone(), self.reference.live().cloned());
        Comparison { case, prepared, subject, reference, settings, inputs: &self.inputs }
    }

    fn compare(&self, check: Check) -> Result<Verdict> {
        let (prepared, subject, reference) = (self.prepared, &self.subject, self.reference.live());
        let name = subject.tool.name();
        let reference = match (check, reference) {
            (Check::Tables, _) => return tables::check(&self.comparison()),
            (Check::Behaviour, _) => return behaviour::check(&self.comparison()),
            (Check::Interface, _) => return interface::check(&self.comparison()),
            (Check::Expectations, _) => return expectations::check(&self.comparison()),
            (_, Some(reference)) => reference,
            (_, None) => return Ok(Verdict::default()),
        };
        let other = reference.tool.name();
        let texts = (subject.run.report_text(), reference.run.report_text());
        match (check, (texts.0.as_deref(), texts.1.as_deref())) {
            (_, (_, None)) if !reference.run.succeeded() => return Ok(Verdict::default()),
            (Check::Report, (Some(ours), Some(theirs))) if self.other_version().is_none() => {
                let machine = (ours != theirs).then(|| subject.run.report().ok()).flatten();
                let machine = machine.map(|report| &report.machine);
                let finding = report::text(
                    FindingKind::Report,
                    prepared,
                    machine,
                    (name, ours),
                    (other, theirs),
                );
                return Ok(finding.map(Verdict::from).unwrap_or_default());
            }
            _ => {}
        }
        let (ours, theirs) = match (subject.run.report(), reference.run.report()) {
            (Ok(ours), Ok(theirs)) => ((name, ours), (other, theirs)),
            // byacc may give up halfway through its report.
            (_, Err(_)) if !reference.run.succeeded() => return Ok(Verdict::default()),
            (_, Err(fault)) => bail!("cannot read the report of {other}: {fault}"),
            (Err(fault), _) => return Ok(report::unreadable(name, fault).into()),
        };
        Ok(match check {
            Check::Conflicts => match conflicts::too_old(subject, reference) {
                Some(why) => Outcome::Skip(why).into(),
                None => conflicts::counts(prepared, ours, theirs),
            },
            Check::Resolutions => conflicts::resolutions(prepared, ours, theirs),
            _ => report::structure(prepared, ours, theirs),
        })
    }

    fn compare_recording(
        &self,
        check: Check,
        recording: &Recording,
        verdict: &Verdict,
    ) -> Option<Finding> {
        let (prepared, subject, reference) = (self.prepared, &self.subject, self.reference.live());
        let alike = subject.tool.about().is_like(recording.tool, &recording.tool_version);
        if !alike && reference.is_some() {
            return None;
        }
        let status =
            recording.status.map(Exit::Code).filter(|&it| alike && it != subject.run.files.exit);
        let mut finding = match status {
            Some(status) => {
                Finding::new(FindingKind::ExitStatus, format!("{} {status}", recording.name()))
            }
            None => recording.compare(check, prepared, subject, verdict)?,
        };
        if reference.is_some() && finding.kind != FindingKind::TableSize {
            let (family, summary) = (self.family, finding.summary);
            finding.kind = FindingKind::Recording;
            finding.summary = format!(
                "the recording is not what {family} says now (run `yaccord record`): {summary}"
            );
        }
        Some(finding)
    }
}
