//! The behaviour check once more, on the inputs that the user's program has parsed. They get a run
//! of their own, so that a recording does not depend on them.

use anyhow::Result;

use super::judge::Transcriber;
use crate::check::{Comparison, Finding};
use crate::inputs::capture::Captured;
use crate::inputs::{Input, InputSet};
use crate::machine::Machine;

pub(super) fn first_finding(
    comparison: &Comparison,
    machine: &Machine,
    notes: &mut Vec<String>,
) -> Result<Option<Finding>> {
    let captured = Captured::read(comparison.case, machine, &comparison.prepared.synonyms)?;
    notes.extend(captured.notes);
    if captured.inputs.is_empty() {
        return Ok(None);
    }
    let stressing = captured.inputs.into_iter().map(Input::unsteered).collect();
    let inputs = &InputSet { stressing, ..InputSet::default() }.into();
    let (subject, reference) = (comparison.subject.clone(), comparison.reference.clone());
    let comparison = Comparison { subject, reference, inputs, ..*comparison };
    let log = &mut Transcriber::default();
    let mut finding = match machine.is_glr() {
        true => super::glr::first_finding(&comparison, machine, log, &mut Vec::new())?,
        false => super::first_finding(&comparison, machine, log)?,
    };
    finding.iter_mut().for_each(|finding| finding.summary += " (on a captured input)");
    Ok(finding)
}
