//! Compares the steps of the subject's GLR parser with those of the reference's.

use anyhow::Result;

use super::super::experiment::Experiment;
use super::super::judge::{Attempt, Build, Transcriber, assess, attempt, judge};
use super::super::{faithful_run, witness};
use super::{BISON_ERRS, GlrCheck, MISCOUNT, is_plain};
use crate::check::{Finding, FindingKind};
use crate::inputs::{GlrInputs, Input, Macro, Macros};
use crate::machine::{Cell, GlrEvent, GlrParser, Machine, Outcome};
use crate::probe::{Digest, Probe};
use crate::tool::Variant;

/// The most inputs that fill the stack and are compared. bison's parser takes cubic time to fill it,
/// and under hidden left recursion every input does.
const MOST_FILLING: usize = 40;

impl GlrCheck<'_> {
    /// bison's miscount is excused only where the subject reproduces it, step for step, under the
    /// switch for it.
    pub(super) fn compare(
        &mut self,
        probe: &Probe,
        inputs: &[&Input],
        log: &mut Transcriber,
    ) -> Result<Option<Finding>> {
        let Self { comparison, machine, main, quickest, exact, .. } = *self;
        let has_options = probe.plan.options != probe.plan.options.plain();
        let run = comparison.reference.as_ref().map(|side| match has_options {
            true => side.tool.run(probe.job()),
            false => faithful_run(probe, side),
        });
        let (defined, undefined) = inputs.iter().partition(|input| self.is_defined(probe, input));
        let mut experiment = Experiment::new(comparison, probe, None, machine, defined, exact)?;
        let quick = |tool| Build { tool, toolchain: quickest };
        let mut sound = attempt(&experiment, main)?;
        if !comparison.settings.exhaustive {
            let affordable = few_that_fill(&experiment.inputs, digests(&sound));
            keep(&mut experiment, &mut sound, &affordable);
        }
        if let Some(run) = run.transpose()? {
            experiment.ask_reference(&run, quickest)?;
        }
        if self.bison_crashed(&experiment, digests(&sound)) {
            self.met_crash = true;
            self.notes.push(format!("{BISON_ERRS}: it crashes after YYERROR in a deferred action"));
            return self.compare(probe, inputs, log);
        }
        let comparable = self.comparable(&experiment, digests(&sound));
        keep(&mut experiment, &mut sound, &comparable);

        let faulty = main.tool.variant(Variant::Switch(MISCOUNT));
        let mut log = Some(log);
        if let Some(faulty) = faulty.as_deref().filter(|_| machine.merges()).map(quick) {
            let mut attempted = attempt(&experiment, faulty)?;
            // A crash is never the switch's doing.
            let pairs = digests(&sound).iter().zip(digests(&attempted));
            let mut same: Vec<_> =
                pairs.map(|(a, b)| a == b || a.outcome == Outcome::Broken).collect();
            self.met_miscount |= same.contains(&false);
            if probe.plan.options.has_locations() {
                // Where bison copies a value, it leaves the location unset. No switch can match that.
                attempted.iter_mut().for_each(|it| pick(&mut it.1.each, &same));
                keep(&mut experiment, &mut sound, &std::mem::take(&mut same));
            }
            if let Some(finding) = assess(&experiment, faulty, attempted, log.take())? {
                return Ok(Some(finding));
            }
            keep(&mut experiment, &mut sound, &same);
        }

        // Where bison's parser may do anything, ours must still neither crash nor leak.
        let undefined = if faulty.is_some() { undefined } else { Vec::new() };
        let alone = Experiment::new(comparison, probe, None, machine, undefined, exact)?;
        if let Ok((parser, _)) = &sound {
            let mut results = alone.inputs.iter().zip(parser.digests(&alone.inputs)?.each);
            if let Some((input, _)) = results.find(|it| it.1.outcome == Outcome::Broken) {
                let finding = Finding::new(
                    FindingKind::Crash,
                    format!("the parser of {} crashes", main.tool.name()),
                );
                return Ok(Some(witness::alone(&alone, input, &parser.trace(input)?, finding)));
            }
        }
        let mut finding = assess(&experiment, main, sound, log)?;
        if finding.is_none() && probe.plan.options.destructors && !alone.inputs.is_empty() {
            finding = judge(&alone, main, &mut Transcriber::default())?;
        }
        if let Some(compact) =
            main.tool.variant(Variant::Compact).filter(|_| finding.is_none() && !has_options)
        {
            finding = judge(&experiment, quick(&*compact), &mut Transcriber::default())?;
            finding.iter_mut().for_each(|finding| finding.summary += " (with --tables=compact)");
        }
        Ok(finding)
    }

    /// Whether bison's parser can be trusted on the input. By its manual, `YYERROR` in a deferred
    /// action leaves an unspecified stack to recover on; and it then destroys the wrong values.
    fn is_defined(&self, probe: &Probe, input: &Input) -> bool {
        let machine = self.machine;
        let shows_stack =
            self.met_crash || splits_and_recovers(machine) || probe.plan.options.destructors;
        let may_recover = || {
            let is_sentence = || GlrParser::new(machine).parse(&input.tokens, &mut drop).is_ok();
            !(is_plain(input) && is_sentence())
        };
        !(shows_stack && may_raise_late(machine, input)
            || self.spoils_values && may_recover()
            // bison then starts a second parse.
            || GlrParser::accepts_while_split(machine, &input.tokens))
    }

    /// Whether bison's parser has crashed in cleaning up after a deferred `YYERROR`.
    fn bison_crashed(&self, experiment: &Experiment, ours: &[Digest]) -> bool {
        let bisons = match &experiment.reference {
            Some((_, digests)) => digests,
            None if self.subject_is_bison() => ours,
            None => &[],
        };
        experiment.inputs.iter().zip(bisons).any(|(input, digest)| {
            digest.outcome == Outcome::Broken && may_raise_late(self.machine, input)
        })
    }

    /// After recovery, bison's stack fills at other places than ours. So an input that may have an
    /// error is left out if it fills either.
    fn comparable(&self, experiment: &Experiment, ours: &[Digest]) -> Vec<bool> {
        let theirs = experiment.reference.as_ref().map_or(ours, |it| &it.1);
        let at_risk = splits_and_recovers(self.machine);
        let is_comparable = |(at, input): (usize, &&Input)| {
            let fills =
                |all: &[Digest]| all.get(at).is_some_and(|it| it.outcome == Outcome::Exhausted);
            !(at_risk && (fills(ours) || fills(theirs)))
                || is_plain(input)
                    && GlrParser::new(self.machine).parse(&input.tokens, &mut drop).is_ok()
        };
        experiment.inputs.iter().enumerate().map(is_comparable).collect()
    }
}

fn digests(attempt: &Attempt) -> &[Digest] {
    attempt.as_ref().map_or(&[], |it| &it.1.each)
}

/// Every input that leaves room on the stack, and a spread of the others from the shortest up.
fn few_that_fill(inputs: &[&Input], digests: &[Digest]) -> Vec<bool> {
    let mut kept: Vec<_> = digests.iter().map(|it| it.outcome != Outcome::Exhausted).collect();
    let mut filling: Vec<_> = (0..kept.len()).filter(|&at| !kept[at]).collect();
    filling.sort_by_key(|&at| witness::size(inputs[at]));
    let step = filling.len().div_ceil(MOST_FILLING).max(1);
    filling.into_iter().step_by(step).for_each(|at| kept[at] = true);
    kept
}

/// Drops each input for which `kept` is false, with all that is known of it.
fn keep(experiment: &mut Experiment, attempt: &mut Attempt, kept: &[bool]) {
    pick(&mut experiment.inputs, kept);
    pick(&mut experiment.predicted, kept);
    experiment.reference.iter_mut().for_each(|it| pick(&mut it.1, kept));
    attempt.iter_mut().for_each(|it| pick(&mut it.1.each, kept));
}

fn pick<T>(all: &mut Vec<T>, kept: &[bool]) {
    let mut kept = kept.iter();
    all.retain(|_| kept.next() != Some(&false));
}

fn splits_and_recovers(machine: &Machine) -> bool {
    machine.splits() && machine.shifts_error()
}

/// Whether a deferred action may call `YYERROR` on this input.
fn may_raise_late(machine: &Machine, input: &Input) -> bool {
    let raises = |macros: &Macros| macros.has(Macro::Error) || macros.has(Macro::Backup);
    if input.script.as_ref().is_some_and(|it| !it.iter().any(raises)) || !machine.splits() {
        return false;
    }
    let mut splits = false;
    let mut visit = |event| {
        if let GlrEvent::Cell(Cell::Action(state, token)) = event {
            splits |= machine[state].rivals_on(token).next().is_some();
        }
    };
    input.script.iter().flatten().filter(|it| it.0 != 0).count() != 1
        // An ambiguous input of any length could take hours.
        || input.tokens.len() > GlrInputs::LONGEST
        || GlrParser::new(machine).parse(&input.tokens, &mut visit).is_err()
        || splits
}
