//! The checks as users run them: with recordings, the cache, and a command to reproduce each.

mod built_in;
mod cache;
mod installation;
mod known;
mod language;
mod plan;
mod record;
mod survey;

use anyhow::{Result, bail};
use rayon::prelude::*;

pub(crate) use built_in::BuiltIn;
pub(crate) use cache::Cache;
pub(crate) use known::Known;
pub(crate) use record::record;
pub(crate) use survey::{State, Survey};

use crate::check::{
    Check, CheckResult, Checker, FindingKind, Outcome, Pairing, Preparer, Recording, Settings,
    applicable, check_one,
};
use crate::corpus::Case;
use crate::probe::{Cc, Gec};
use crate::tool::{Family, Level};

pub(crate) struct Suite {
    pub pairings: Vec<Pairing>,
    pub settings: Settings,
    pub cache: Option<Cache>,
    /// For each pairing, the options of `yaccord check` that give these tools and settings.
    pub options: Vec<Vec<String>>,
}

impl Suite {
    /// Fails unless every tool that the checks of `cases` can use is installed. No system packages
    /// Gobo, so its tools count only if geyacc is among the references that were `asked` for.
    pub(crate) fn require_live(&self, cases: &[Case], asked: &[Family]) -> Result<()> {
        let compiles = self.settings.checks.iter().any(|check| check.compiles());
        for &Pairing { family, ref reference, .. } in &self.pairings {
            let is_gobo = family == Family::Geyacc;
            if !cases.iter().any(|case| case.is_for(family)) || is_gobo && !asked.contains(&family)
            {
                continue;
            }
            if reference.is_none() {
                bail!("a live {family} is required, and none is installed");
            } else if compiles && is_gobo && Gec::find().is_none() {
                bail!("an Eiffel compiler is required, and gec is not installed");
            } else if compiles && !is_gobo && Cc::is_absent() {
                bail!("a C compiler is required, and none is installed");
            }
        }
        Ok(())
    }

    pub(crate) fn level(&self) -> Level {
        self.pairings.first().map_or(Level::Exact, |it| self.settings.level_for(&*it.subject))
    }

    /// The tests of one grammar.
    pub(crate) fn tests(&self, case: &Case) -> Vec<(Family, Check)> {
        let families = self.pairings.iter().map(|it| it.family).filter(|&it| case.is_for(it));
        let checks = |family| applicable(case, family, &self.settings.checks);
        // It is the same against each reference, so it is listed under the first.
        let has_language =
            self.settings.checks.contains(&Check::Language) && case.baseline().is_some();
        let language = families.clone().next().filter(|_| has_language);
        let tests = families.flat_map(|family| {
            let last = (Some(family) == language).then_some(Check::Language);
            checks(family).chain(last).map(move |check| (family, check))
        });
        tests.collect()
    }

    /// Runs those of [`Self::tests`] that are `wanted`.
    pub(crate) fn run(&self, case: &Case, wanted: &[(Family, Check)]) -> Vec<CheckResult> {
        let (preparer, text) = (Preparer::new(case), case.digest());
        let each = self.pairings.par_iter().zip(&self.options).map(|(pairing, options)| {
            let wanted = wanted.iter().filter(|test| test.0 == pairing.family);
            let (language, checks): (Vec<_>, Vec<_>) =
                wanted.map(|test| test.1).partition(|&check| check == Check::Language);
            let mut results = Vec::new();
            if !checks.is_empty() {
                results = self.run_cached(&preparer, pairing, checks);
            }
            if let Some(baseline) = case.baseline().filter(|_| !language.is_empty()) {
                results.push(self.language(case, pairing.family, &baseline));
            }
            for result in &mut results {
                result.digest = Some(text.clone());
                result.subject = Some(pairing.subject.about().into());
                if let Outcome::Fail(finding) = &mut result.verdict.outcome {
                    finding.text = finding.input.as_ref().and_then(|it| case.lexemes().show(it));
                }
                if matches!(result.verdict.outcome, Outcome::Fail(_) | Outcome::Error(_)) {
                    result.reproduce = reproduce(result, options);
                    result.bless = bless(case, result);
                }
            }
            results
        });
        each.flatten_iter().collect()
    }

    /// The tests that will be skipped, with the reason, at the cost of a quick run of the subject.
    pub(crate) fn predict_skips(
        &self,
        case: &Case,
        wanted: &[(Family, Check)],
    ) -> Vec<Option<String>> {
        let preparer = Preparer::new(case);
        let mut reasons = vec![None; wanted.len()];
        let may_skip =
            |test: &(Family, Check), family| test.0 == family && test.1 != Check::Language;
        for pairing in
            self.pairings.iter().filter(|it| wanted.iter().any(|test| may_skip(test, it.family)))
        {
            let Ok(recording) = recording(case, pairing.family) else { continue };
            let skips =
                Checker::predict_skips(&preparer, pairing, recording.as_ref(), &self.settings);
            for (test, reason) in wanted.iter().zip(&mut reasons) {
                if may_skip(test, pairing.family) {
                    *reason = skips.get(&test.1).cloned();
                }
            }
        }
        reasons
    }

    fn run_cached(
        &self,
        preparer: &Preparer,
        pairing: &Pairing,
        checks: Vec<Check>,
    ) -> Vec<CheckResult> {
        let (case, family) = (preparer.case, pairing.family);
        let mut entry = self.cache.as_ref().and_then(|it| it.entry(case, pairing, &self.settings));
        let mut results = Vec::new();
        let mut missing = Vec::new();
        for check in checks {
            match entry.as_ref().and_then(|entry| entry.get(check)) {
                Some((basis, verdict)) => {
                    results.push(CheckResult::new(case, family, check, basis, verdict));
                }
                None => missing.push(check),
            }
        }
        if !missing.is_empty() {
            let settings = Settings { checks: missing, ..self.settings.clone() };
            let (fresh, repeatable) = run_recorded(preparer, pairing, &settings);
            if let Some(entry) = entry.as_mut().filter(|_| repeatable) {
                entry.store(&fresh);
            }
            results.extend(fresh);
        }
        results.sort_by_key(|result| result.check);
        results
    }
}

/// `Err` if it is damaged, or is of another text than the grammar has now.
fn recording(case: &Case, family: Family) -> Result<Option<Recording>> {
    let Some(path) = case.recording(family) else { return Ok(None) };
    match Recording::load(&path)? {
        Some(recording) if !recording.is_of(case) || recording.tool != family => {
            bail!("the recording {} is stale: the grammar has changed since", path.display())
        }
        recording => Ok(recording),
    }
}

fn run_recorded(
    preparer: &Preparer,
    pairing: &Pairing,
    settings: &Settings,
) -> (Vec<CheckResult>, bool) {
    let recording = recording(preparer.case, pairing.family);
    let usable = recording.as_ref().ok().and_then(Option::as_ref);
    let (mut results, repeatable) = check_one(preparer, pairing, usable, settings);
    crate::check::grade(preparer, pairing, usable, settings, &mut results);
    if let Err(error) = &recording {
        let family = pairing.family;
        let why = format!("{error:#}; run `yaccord record` on it where {family} is installed");
        for CheckResult { check, verdict, .. } in &mut results {
            let needs_recording = *check != Check::Expectations
                && matches!(verdict.outcome, Outcome::Pass | Outcome::Skip(_));
            if needs_recording {
                verdict.outcome = Outcome::Error(why.clone());
            }
        }
    }
    (results, repeatable)
}

fn reproduce(result: &CheckResult, options: &[String]) -> Option<String> {
    let words = ["check"].into_iter().chain(options.iter().map(String::as_str));
    command(words.chain(["--checks", result.check.name()]), result)
}

/// For a failure or an error that only says that the grammar is not what it was.
fn bless(case: &Case, result: &CheckResult) -> Option<String> {
    use FindingKind::{Baseline, ExpectedConflicts, ExpectedRefusal};
    let helps = match result.finding() {
        Some(finding) => [Baseline, ExpectedConflicts, ExpectedRefusal].contains(&finding.kind),
        None => result.check != Check::Language && recording(case, result.reference).is_err(),
    };
    command(["bless"], result).filter(|_| helps && case.home.is_some())
}

/// `yaccord`, these words and the grammar's path.
fn command<'a>(words: impl IntoIterator<Item = &'a str>, result: &CheckResult) -> Option<String> {
    let mut path = result.path.as_ref()?.as_os_str().as_encoded_bytes().to_vec();
    if path.starts_with(b"-") {
        path.splice(0..0, *b"./");
    }
    let words = words.into_iter().map(|word| quote(word.as_bytes())).chain([quote(&path)]);
    Some(format!("yaccord {}", Vec::from_iter(words).join(" ")))
}

/// As one word for a shell, on one line of text.
fn quote(word: &[u8]) -> String {
    let plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"-_./=,+".contains(byte);
    match std::str::from_utf8(word) {
        Ok(text) if !word.is_empty() && word.iter().all(plain) => text.to_owned(),
        Ok(text) if !text.contains(char::is_control) => {
            format!("'{}'", text.replace('\'', r"'\''"))
        }
        _ => {
            let escaped = |byte: &u8| match plain(byte) {
                true => char::from(*byte).to_string(),
                false => format!("\\{byte:03o}"),
            };
            format!("\"$(printf -- '{}')\"", word.iter().map(escaped).collect::<String>())
        }
    }
}
