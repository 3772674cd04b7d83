//! Builds one parser of a probe, runs it, and holds it against each oracle.

use anyhow::Result;

use super::experiment::{Experiment, Oracle};
use super::witness;
use crate::check::evidence::with_messages;
use crate::check::{Finding, FindingKind, Transcript};
use crate::inputs::{Input, Macro, Macros};
use crate::machine::{Outcome, TokenId};
use crate::probe::{Digests, Executable, Toolchain};
use crate::tool::Tool;

/// One way to make a parser of a probe.
#[derive(Clone, Copy)]
pub(super) struct Build<'a> {
    pub tool: &'a dyn Tool,
    pub toolchain: &'a dyn Toolchain,
}

/// What the subject's parsers got and did, for a recording.
#[derive(Default)]
pub(super) struct Transcriber {
    inputs: blake3::Hasher,
    logs: blake3::Hasher,
    /// The inputs that were not run because a parser crashed or stalled too often.
    pub unrun: usize,
}

impl Transcriber {
    pub(super) fn transcript(&self) -> Transcript {
        Transcript::new(&self.inputs, &self.logs)
    }
}

/// A parser and what it did, or why it does not compile.
pub(super) type Attempt = Result<(Executable, Digests), String>;

pub(super) fn judge(
    experiment: &Experiment,
    build: Build,
    log: &mut Transcriber,
) -> Result<Option<Finding>> {
    assess(experiment, build, attempt(experiment, build)?, Some(log))
}

pub(super) fn attempt(experiment: &Experiment, build: Build) -> Result<Attempt> {
    let run = build.tool.run(experiment.probe.job())?;
    Ok(match experiment.compile(&experiment.comparison.subject, &run.files, build.toolchain)? {
        Ok(parser) => parser.digests(&experiment.inputs).map(|actual| Ok((parser, actual)))?,
        Err(text) => Err(text),
    })
}

pub(super) fn assess(
    experiment: &Experiment,
    build: Build,
    attempt: Attempt,
    log: Option<&mut Transcriber>,
) -> Result<Option<Finding>> {
    let tool = build.tool;
    let said = |kind, summary, text: &str| Some(with_messages(kind, tool.name(), summary, text));
    let (parser, actual) = match attempt {
        Ok(ran) => ran,
        Err(text) => {
            let summary = format!("{} makes no parser of the probe that compiles", tool.name());
            return Ok(said(FindingKind::DoesNotCompile, summary, &text));
        }
    };

    let live = experiment.reference.as_ref().map(|(reference, digests)| {
        (Oracle::Reference(reference), digests.iter().copied().map(Some).collect())
    });
    for (oracle, expected) in
        live.iter().map(|(it, all)| (*it, all)).chain([(Oracle::Model, &experiment.predicted)])
    {
        let results = experiment.inputs.iter().zip(actual.each.iter().zip(expected));
        let wrong = results.filter(|(_, (ours, theirs))| experiment.differ(oracle, ours, theirs));
        if let Some(&input) = wrong.map(|(input, _)| input).min_by_key(|it| witness::size(it)) {
            let mut finding = witness::finding(experiment, &parser, oracle, input.clone())?;
            let lines = actual.complaint.iter().flat_map(|text| text.lines().take(20));
            finding.traces[0].lines.extend(lines.map(str::to_owned));
            return Ok(Some(finding));
        }
    }
    if let Some(text) = &actual.complaint {
        return Ok(said(
            FindingKind::RunTimeComplaint,
            format!("the parser of {} complains", tool.name()),
            text,
        ));
    }

    let leaks = experiment.inputs.iter().zip(&actual.each).filter(|(input, it)| {
        it.leaks && it.outcome != Outcome::Looped && accounts_for(experiment, input)
    });
    if let Some(&input) = leaks.map(|(input, _)| input).min_by_key(|it| witness::size(it)) {
        let summary =
            format!("the parser of {} loses a value without calling its destructor", tool.name());
        return Ok(Some(witness::alone(
            experiment,
            input,
            &parser.trace(input)?,
            Finding::new(FindingKind::Leak, summary),
        )));
    }

    let Some(log) = log else { return Ok(None) };
    log.unrun += experiment.inputs.len() - actual.each.len();
    log.inputs.update(experiment.probe.job().grammar);
    // The hasher is far quicker on one long text than on many short ones.
    let (mut inputs, mut logs) = (Vec::new(), Vec::<u8>::new());
    for (input, summary) in experiment.inputs.iter().zip(&actual.each) {
        inputs = postcard::to_extend(input, inputs)?;
        logs.extend([summary.steps, summary.details].map(u64::to_le_bytes).as_flattened());
    }
    log.inputs.update(&inputs);
    log.logs.update(&logs);
    Ok(None)
}

/// Whether every value of this input must be used or destroyed.
fn accounts_for(experiment: &Experiment, input: &Input) -> bool {
    let Some(script) = &input.script else { return false };
    let drops = |macros: &Macros| macros.has(Macro::Clearin) || macros.has(Macro::Backup);
    // A push parser that an action stops may not have taken its first token yet.
    let steered = if experiment.probe.plan.options.pushes() {
        !script.is_empty()
    } else {
        script.iter().any(drops)
    };
    let known = input.tokens.iter().all(|&token| token > TokenId::UNDEFINED);
    experiment.probe.plan.options.destructors
        && !experiment.probe.plan.options.byacc
        // Variants count themselves.
        && !experiment.probe.plan.options.class.variant
        && known
        && !steered
}
