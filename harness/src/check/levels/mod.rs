//! The checks for any yacc, at any level.
//!
//! [`super::Checker`] asks whether a tool equals its reference. Here the question is how gravely it
//! departs from both: its report, its arrays and its compiled parser each run the same inputs as
//! the references' tables do, and the traces are compared by [`Level`].

mod conflicts;
mod difference;
mod feature;
mod grader;
mod parsers;
mod standard;

pub(crate) use feature::{FEATURES, Feature};
pub(super) use grader::Grader;

use anyhow::Result;

use super::{
    Check, CheckResult, FindingKind, Outcome, Pairing, PreparedGrammar, Preparer, Readiness,
    Recording, Settings,
};
use crate::tool::{Family, Interface, Level, Tool};

impl Settings {
    pub(crate) fn level_for(&self, subject: &dyn Tool) -> Level {
        self.level.unwrap_or(subject.about().kind.level)
    }

    /// Whether the subject is held to its reference's text and bytes.
    pub(super) fn is_literal(&self, subject: &dyn Tool) -> bool {
        let is_exact = self.level_for(subject) == Level::Exact;
        let kind = subject.about().kind;
        // A backtracking parser departs from its own report by design. `conform`, which must give
        // each failure a level, would count that against all four.
        let is_unfit = self.recorded_only && kind.interface == Interface::Btyacc;
        // The levels are defined by bison and byacc.
        subject.family() == Family::Geyacc || (kind.is_like_its_reference && is_exact && !is_unfit)
    }
}

/// The plain POSIX form of the grammar, if that is what the subject gets in place of the file.
pub(crate) fn plain_text(
    preparer: &Preparer,
    pairing: &Pairing,
    settings: &Settings,
) -> Result<Option<Vec<u8>>> {
    let plain = |text: &PreparedGrammar| text.is_posix.then(|| text.job().grammar.to_vec());
    let (own, tool) = (preparer.own()?, &pairing.subject);
    if settings.is_literal(&**tool) {
        let Readiness::Ready((text, _)) = preparer.run(pairing, false)? else { return Ok(None) };
        return Ok(plain(text));
    }
    let forms = standard::Forms { case: preparer.case, own, plain: own.to_posix_as_lalr() };
    Ok(plain(grader::offer(&forms, tool, &Feature::lacking(&**tool, own)?)?.0))
}

/// Gives each failure of a literal comparison its level. The first difference may be a harmless one
/// that hides a wrong parse, and then the graver takes its place.
pub(crate) fn grade(
    preparer: &Preparer,
    pairing: &Pairing,
    recording: Option<&Recording>,
    settings: &Settings,
    results: &mut [CheckResult],
) {
    use FindingKind::{Automaton, Details, Recovery, Steps, Tables};
    // The lower levels have only probes in C.
    if pairing.family == Family::Geyacc {
        return;
    }
    let settings = Settings { level: Some(Level::Recovery), ..settings.clone() };
    let grader = std::cell::LazyCell::new(|| Grader::new(preparer, pairing, recording, &settings));
    for CheckResult { check, verdict, .. } in results {
        let Outcome::Fail(finding) = &mut verdict.outcome else { continue };
        if verdict.differs_at.is_some() || *check == Check::Expectations {
            continue;
        }
        // Another run would only wait for the time limit again.
        if finding.kind == FindingKind::Hang {
            verdict.differs_at = Some(Level::Language);
            continue;
        }
        let Ok(grader) = &*grader else { return };
        let graded = grader.judge(*check).1;
        let level = graded.differs_at.unwrap_or(Level::Exact);
        let is_graded = matches!(graded.outcome, Outcome::Pass | Outcome::Fail(_));
        verdict.differs_at = is_graded.then_some(level);
        let may_hide = [Automaton, Details, Recovery, Steps, Tables].contains(&finding.kind);
        match graded.outcome {
            Outcome::Fail(graver) if may_hide && level < Level::Recovery => {
                let shows_more = graver.input != finding.input;
                if shows_more {
                    *finding = graver;
                }
            }
            _ if finding.kind == FindingKind::ExitStatus && !graded.lacks.is_empty() => {
                let about = pairing.subject.about();
                if !about.is_like(pairing.family, pairing.family.version()) {
                    let why = format!("{} lacks {}", about.name, graded.lacks.join(" and "));
                    (verdict.outcome, verdict.differs_at) = (Outcome::Skip(why), None);
                    verdict.lacks = graded.lacks;
                }
            }
            _ => {}
        }
    }
}
