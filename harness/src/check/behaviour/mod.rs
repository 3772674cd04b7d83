//! Both parsers, compiled and run.
//!
//! The inputs are made from the reference's machine, or else from the subject's report. Two probes
//! get them: the plain one, and the one with the grammar's own options. Each parser that the
//! subject makes of these must do what the reference's parser does, what the machine predicts, and
//! what Earley's recognizer allows.

mod captured;
mod earley;
mod eiffel;
mod experiment;
mod glr;
mod judge;
mod witness;

use std::sync::Arc;

use anyhow::{Result, anyhow, bail};

use super::{Comparison, Coverage, Finding, Outcome, ToolRun, Verdict};
use crate::inputs::STEP_BUDGET;
use crate::machine::{self, Machine, Matching, TokenId};
use crate::probe::{Plan, Probe};
use crate::tool::{Family, Job, Run, Tables, Variant};
pub(crate) use eiffel::queue_eiffel_probes;
use experiment::Experiment;
use judge::{Build, Transcriber, assess, attempt, judge};

/// The most covering inputs that the probe with the grammar's own options gets.
const OWN_SHARE: usize = 3_000;

/// Above this many rules `--tables=fast` is slow to compile, so it is only decoded, unless it is the
/// subject's own layout.
const MOST_FAST_RULES: usize = 1_000;

pub(super) fn check(comparison: &Comparison) -> Result<Verdict> {
    let Comparison { prepared, subject, reference, .. } = comparison;
    let origin = reference.as_ref().unwrap_or(subject);
    let machine = match machine_of(origin) {
        Ok(machine) => machine,
        Err(why) if reference.is_none() => {
            return Ok(super::report::unreadable(subject.tool.name(), why).into());
        }
        Err(why) => bail!("cannot read what {} wrote: {why}", origin.tool.name()),
    };
    if let Some(fault) = &prepared.fault {
        bail!("no probe can be made, since the harness cannot read the grammar: line {fault}");
    }

    let mut log = Transcriber::default();
    let mut verdict = Verdict::default();
    let finding = match machine.is_glr() {
        true => glr::first_finding(comparison, machine, &mut log, &mut verdict.notes)?,
        false => first_finding(comparison, machine, &mut log)?,
    };
    let set = comparison.inputs(machine);
    if set.cut_short {
        verdict.notes.push(format!(
            "inputs were held to {STEP_BUDGET} parser steps; --exhaustive covers every cell"
        ));
    }
    if machine.shares_a_code() {
        let note =
            "two tokens share a code, so neither the report nor the rules predict the parser";
        verdict.notes.push(note.to_owned());
    }
    let finding = match finding {
        None => captured::first_finding(comparison, machine, &mut verdict.notes)?,
        found => found,
    };
    match finding {
        Some(finding) => verdict.outcome = Outcome::Fail(finding.into()),
        None if log.unrun > 0 => {
            bail!("the parsers crash or stall so often that {} inputs were not run", log.unrun)
        }
        // Only a parser that has done as predicted is known to have gone through the cells.
        None => {
            verdict.coverage = Some(Coverage { covered: set.covered, reachable: set.reachable });
            verdict.transcript = Some(log.transcript());
        }
    }
    Ok(verdict)
}

fn first_finding(
    comparison: &Comparison,
    machine: &Machine,
    log: &mut Transcriber,
) -> Result<Option<Finding>> {
    let Comparison { prepared, subject, reference, .. } = comparison;
    let origin = reference.as_ref().unwrap_or(subject);
    let family = origin.tool.family();
    if family == Family::Geyacc {
        return eiffel::first_finding(comparison, machine, log);
    }
    // Another version may word its messages, and treat reserved codes, differently.
    let exact =
        [subject, origin].iter().all(|side| side.tool.about().is_like(family, family.version()));

    let plan = Plan::plain(&prepared.source, &prepared.tree, &prepared.flags);
    let language = plan.language();
    let [chosen, quickest] = language.toolchains()?;
    let is_old = |side: &ToolRun| side.tool.about().is_before(crate::tool::Family::Bison, "3.3");
    let write = |plan| {
        let probe = Probe::new(language, &prepared.source, &prepared.tree, plan);
        if is_old(subject) || is_old(origin) { probe.without_bare_types() } else { probe }
    };
    let main = Build { tool: &*subject.tool, toolchain: chosen };
    let quick = Build { toolchain: quickest, ..main };
    let fast =
        subject.tool.variant(Variant::Fast).filter(|_| machine.rules.len() <= MOST_FAST_RULES);
    let fast = fast.as_deref().map(|tool| Build { tool, ..quick });
    let compact = subject.tool.variant(Variant::Compact);
    let compact = compact.as_deref().map(|tool| Build { tool, ..quick });
    let mut judge_all = |experiment: &Experiment,
                         main: Build,
                         compact: Option<Build>,
                         remark: &str| {
        let others = [(compact, " (with --tables=compact)"), (fast, " (with --tables=fast)")];
        let (finding, attempts) = rayon::join(
            || judge(experiment, main, log),
            || others.map(|(build, remark)| build.map(|it| (it, attempt(experiment, it), remark))),
        );
        let mut finding = finding?;
        for (build, attempt, remark) in attempts.into_iter().flatten() {
            if finding.is_none() {
                finding = assess(experiment, build, attempt?, None)?;
                finding.iter_mut().for_each(|finding| finding.summary += remark);
            }
        }
        finding.iter_mut().for_each(|finding| finding.summary += remark);
        anyhow::Ok(finding)
    };

    let plain = write(plan);
    let (set, run) = rayon::join(
        || comparison.inputs(machine),
        || reference.as_ref().map(|side| faithful_run(&plain, side)).transpose(),
    );
    let inputs = set.covering.iter().chain(&set.stressing).chain(&set.steered);
    let inputs = inputs.filter(|input| exact || !input.tokens.contains(&TokenId::ERROR));
    let run = run?;
    let experiment = Experiment::new(
        comparison,
        &plain,
        run.zip(Some(quickest)),
        machine,
        inputs.collect(),
        exact,
    )?;
    let (finding, by_the_rules) = rayon::join(
        || judge_all(&experiment, main, compact, ""),
        || earley::judge(&experiment, origin),
    );
    if let Some(finding) = finding?.or(by_the_rules) {
        return Ok(Some(finding));
    }

    let raw = comparison.has_raw_tokens();
    let own =
        Plan::with_grammar_options(&prepared.source, &prepared.tree, &prepared.flags, raw, machine);
    let Some(own) = own.filter(|_| exact).map(write) else { return Ok(None) };
    let steered =
        if own.plan.options.has_bison_macros() { &set.steered_as_bison } else { &set.steered };
    let covering = set.covering.iter().step_by(set.covering.len().div_ceil(OWN_SHARE).max(1));
    let inputs = covering.chain(&set.stressing).chain(steered);
    let inputs = inputs.filter(|input| own.plan.is_defined_on(input)).collect();
    // If rules without actions are the only change, the reference is not run: the machine predicts
    // the trace, and the interface check already gives the reference such rules.
    let only_bare = own.plan.options.are_plain() && !machine.shares_a_code();
    let asked = reference.as_ref().filter(|_| !only_bare);
    let run = asked.map(|side| side.tool.run(own.job())).transpose()?;
    let experiment =
        Experiment::new(comparison, &own, run.zip(Some(quickest)), machine, inputs, exact)?;
    judge_all(
        &experiment,
        if only_bare { quick } else { main },
        compact.filter(|_| own.plan.options.lac),
        " (with the grammar's own options and bare rules)",
    )
}

/// The report's machine, since a fault in packing does not affect it. Only the tables tell how byacc
/// reads a code that two tokens share.
fn machine_of(side: &ToolRun) -> Result<&Machine, &str> {
    let machine = &side.run.report()?.machine;
    Ok(if machine.shares_a_code() { &side.run.tables()?.machine } else { machine })
}

/// The reference's run on the probe, if that has the grammar's automaton. A fault in our reader
/// must not make the check test another grammar.
fn faithful_run(probe: &Probe, reference: &ToolRun) -> Result<Arc<Run>> {
    let name = reference.tool.name();
    let report = reference.run.report().map_err(|why| anyhow!("{why}"))?;
    // The tables are usually identical, and then no second report is needed.
    let run = reference.tool.run(probe.job())?;
    let decoded = run.files.arrays().and_then(|code| Tables::decode(&code, &report.machine).ok());
    if decoded
        .zip(reference.run.tables().ok())
        .is_some_and(|(ours, theirs)| ours.machine == theirs.machine)
    {
        return Ok(run);
    }
    let run = reference.tool.run(Job { report: true, ..probe.job() })?;
    let Ok(probed) = run.report() else { bail!("{name} refuses the probe: {}", run.complaint()) };
    let mut probed = probed.machine.clone();
    Probe::restore_names(&mut probed);
    if let Some(difference) = machine::compare(&report.machine, &probed) {
        bail!(
            "{name} makes another automaton of the probe: state {} {}",
            difference.left.0,
            difference.text
        );
    }
    let twins = Matching::by_name(&report.machine, &probed).tokens;
    let codes = twins.iter().map(|&twin| probed[twin?].code);
    if !codes.eq(report.machine.tokens.iter().map(|token| token.code)) {
        bail!("{name} gives the probe's tokens other codes than the grammar's");
    }
    Ok(run)
}
