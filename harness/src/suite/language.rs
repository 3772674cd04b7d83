//! The `language` check: a grammar against its baseline.

use std::io::ErrorKind;
use std::path::Path;
use std::time::Instant;

use anyhow::{Context, Result};
use yaccord_reader::syntax::Dialect;

use super::Suite;
use crate::check::{Basis, Check, CheckResult, Finding, FindingKind, Outcome, Verdict};
use crate::compare::Outline;
use crate::compare::diff::{Sampling, diff};
use crate::corpus::{Case, ChangeKind};
use crate::output::diff::{DiffText, conclusion};
use crate::tool::{Family, Program, Tool};

/// How many entries of each list a failure shows.
const EXAMPLES: usize = 3;

/// A small grammar gets fewer inputs than `diff` gives it, since tests often run unoptimised.
const INPUTS_PER_RULE: usize = 500;

impl Suite {
    pub(super) fn language(&self, case: &Case, family: Family, baseline: &Path) -> CheckResult {
        let (clock, verdict) = (Instant::now(), self.compare_with(case, baseline));
        let verdict = verdict.unwrap_or_else(|it| Outcome::Error(format!("{it:#}")).into());
        let result = CheckResult::new(case, family, Check::Language, Basis::Baseline, verdict);
        CheckResult { time: Some(clock.elapsed()), ..result }
    }

    fn compare_with(&self, case: &Case, path: &Path) -> Result<Verdict> {
        if path.metadata().is_err_and(|error| error.kind() == ErrorKind::NotFound) {
            let summary = format!("it has no baseline: there is no {}", path.display());
            return Ok(Finding::new(FindingKind::Baseline, summary).into());
        }
        // The baseline has what the flags say of the automaton, and is in yacc's syntax.
        let Case { path: file, text, .. } = Case::load_within(path, case.limits)?;
        let old =
            Case { path: file, text, dialect: Dialect::Yacc, flags: Vec::new(), ..case.clone() };
        let stored = Outline::read_baseline(&old).with_context(|| {
            format!("cannot read {}; `yaccord bless` writes it anew", path.display())
        })?;
        let present = Outline::read(case).context("the grammar cannot be read")?;
        let fail_on = case.fail_on.as_deref().unwrap_or(ChangeKind::FAILS_CHECK);

        // The usual case needs no automaton, and so is quick on any grammar.
        if stored.same_but_for_code(&present)
            && (stored.same_code(&present) || !fail_on.contains(&ChangeKind::Actions))
        {
            let note = (!stored.same_code(&present))
                .then(|| "since the baseline, only actions have changed".to_owned());
            return Ok(Verdict { notes: Vec::from_iter(note), ..Verdict::default() });
        }

        // Our generator is the subject unless the user has named another, and then has their limits.
        let generator = Program::generator(case.family())?;
        let mut subjects = self.pairings.iter().map(|it| &*it.subject);
        let ours = subjects.find(|it| it.about().is_ours() && it.family() == case.family());
        let rules = stored.rules.len().max(present.rules.len());
        let inputs = Sampling::default().inputs.min(rules * INPUTS_PER_RULE);
        let sampling = Sampling { inputs, seed: self.settings.seed };
        let diff = diff([&old, case], ours.unwrap_or(&generator as &dyn Tool), sampling)?;

        let failing =
            Vec::from_iter(diff.changes.iter().copied().filter(|it| fail_on.contains(it)));
        if failing.is_empty() {
            let note = format!("edited since the baseline. {}", conclusion(&diff));
            return Ok(Verdict { notes: vec![note], ..Verdict::default() });
        }
        let text = DiffText { diff: &diff, most: EXAMPLES };
        let summary = format!("it has changed since its baseline: {}", ChangeKind::list(&failing));
        let finding = Finding {
            line: text.first_line(&failing),
            input: diff.first_input(&failing).map(<[_]>::to_vec),
            diff: Some(text.lists().trim_end().to_owned() + "\n"),
            ..Finding::new(FindingKind::Baseline, summary)
        };
        Ok(Verdict { notes: diff.notes.clone(), ..finding.into() })
    }
}
