//! The behaviour check for parsers in Eiffel. They have no options, so there is one probe.

use anyhow::Result;

use super::earley;
use super::experiment::Experiment;
use super::judge::{Build, Transcriber, judge};
use crate::check::{Check, Comparison, Finding, Pairing, PreparedGrammar, Settings};
use crate::corpus::Case;
use crate::machine::Machine;
use crate::probe::{Eiffel, Gec, Language, Probe};
use crate::tool::{Family, Tool};

pub(super) fn first_finding(
    comparison: &Comparison,
    machine: &Machine,
    log: &mut Transcriber,
) -> Result<Option<Finding>> {
    let Comparison { prepared, subject, reference, .. } = comparison;
    let (probe, [gec, _]) = (probe(prepared), Eiffel.toolchains()?);
    let run = reference.as_ref().map(|side| side.tool.run(probe.job())).transpose()?;
    if run.is_some() {
        announce_class(&probe, &*subject.tool);
    }
    let set = comparison.inputs(machine);
    let inputs = set.covering.iter().chain(&set.stressing).chain(&set.steered).collect();
    let experiment =
        Experiment::new(comparison, &probe, run.zip(Some(gec)), machine, inputs, true)?;
    let build = Build { tool: &*subject.tool, toolchain: gec };
    let origin = reference.as_ref().unwrap_or(subject);
    Ok(judge(&experiment, build, log)?.or_else(|| earley::judge(&experiment, origin)))
}

/// Tells the Eiffel compiler of the probes that the checks of `cases` will need, so that it can
/// compile many at once. A fault is left for the check to report.
pub(crate) fn queue_eiffel_probes(cases: &[Case], pairings: &[Pairing], settings: &Settings) {
    let pairing = pairings.iter().find(|pairing| pairing.family == Family::Geyacc);
    let is_needed = settings.checks.contains(&Check::Behaviour) && Gec::find().is_some();
    let Some(Pairing { subject, reference, .. }) = pairing.filter(|_| is_needed) else { return };
    for case in cases.iter().filter(|case| case.is_for(Family::Geyacc)) {
        let prepared = PreparedGrammar::for_geyacc(case);
        if prepared.fault.is_none() {
            let probe = probe(&prepared);
            reference.iter().chain([subject]).for_each(|tool| announce_class(&probe, &**tool));
        }
    }
}

fn announce_class(probe: &Probe, tool: &dyn Tool) {
    if let (Some(gec), Ok(run)) = (Gec::find(), tool.run(probe.job())) {
        run.files.code.iter().for_each(|class| gec.announce(class));
    }
}

fn probe(PreparedGrammar { source, tree, .. }: &PreparedGrammar) -> Probe {
    Probe::new(&Eiffel, source, tree, Eiffel::plan(source, tree))
}
