//! Runs the checks on one grammar.

use std::cell::LazyCell;
use std::time::Instant;

use super::checker::Checker;
use super::comparison::{Pairing, Readiness, Settings};
use super::levels::Grader;
use super::recording::Recording;
use super::result::{Basis, Check, CheckResult, Outcome};
use super::runs::Preparer;
use crate::corpus::{Case, Expected};
use crate::tool::Family;

/// Runs the checks of `settings` on one grammar, for each pairing in turn. [`crate::suite`] adds
/// recordings and the cache.
pub(crate) fn check(case: &Case, pairings: &[Pairing], settings: &Settings) -> Vec<CheckResult> {
    let preparer = Preparer::new(case);
    let pairings = pairings.iter().filter(|pairing| case.is_for(pairing.family));
    pairings.flat_map(|pairing| check_one(&preparer, pairing, None, settings).0).collect()
}

/// Also says whether the results are repeatable: not if a tool ran out of time or memory.
pub(crate) fn check_one(
    preparer: &Preparer,
    pairing: &Pairing,
    recording: Option<&Recording>,
    settings: &Settings,
) -> (Vec<CheckResult>, bool) {
    // The first check bears the time of running the tools.
    let mut clock = Instant::now();
    let checker = LazyCell::new(|| Checker::new(preparer, pairing, recording, settings, true));
    let grader = (!settings.is_literal(&*pairing.subject))
        .then(|| Grader::new(preparer, pairing, recording, settings));
    let failed =
        |error: &anyhow::Error| (Basis::Alone, Outcome::Error(format!("{error:#}")).into());
    let results = applicable(preparer.case, pairing.family, &settings.checks).map(|check| {
        let (basis, verdict) = match grader.as_ref().filter(|_| check != Check::Expectations) {
            Some(Ok(grader)) => grader.judge(check),
            Some(Err(error)) => failed(error),
            None => match &*checker {
                Ok(Readiness::Ready(checker)) => checker.judge(check),
                Ok(Readiness::Skipped(why)) => (Basis::Alone, Outcome::Skip(why.clone()).into()),
                Err(error) => failed(error),
            },
        };
        let time = Some(std::mem::replace(&mut clock, Instant::now()).elapsed());
        CheckResult {
            time,
            ..CheckResult::new(preparer.case, pairing.family, check, basis, verdict)
        }
    });
    let results = results.collect();
    let ran_out = match &grader {
        Some(grader) => grader.as_ref().is_ok_and(Grader::ran_out),
        None => matches!(&*checker, Ok(Readiness::Ready(checker)) if checker.ran_out),
    };
    (results, !ran_out)
}

/// Those of `checks` that apply to the grammar against that reference. `language` needs none.
pub(crate) fn applicable(
    case: &Case,
    family: Family,
    checks: &[Check],
) -> impl Iterator<Item = Check> {
    let has = move |check: &Check| match check {
        Check::Interface => family != Family::Geyacc,
        Check::Expectations => case.expected != Expected::default(),
        Check::Language => false,
        _ => true,
    };
    <Check as clap::ValueEnum>::value_variants()
        .iter()
        .copied()
        .filter(|check| checks.contains(check))
        .filter(has)
}
