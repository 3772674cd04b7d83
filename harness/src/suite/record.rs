//! Makes a recording.

use std::sync::Arc;

use anyhow::{Result, bail};

use crate::check::Readiness::Ready;
use crate::check::{Check, Checker, Outcome, Pairing, Preparer, Recording, Settings, applicable};
use crate::tool::Tool;

/// `ours` gives the sizes that our generator must keep to. `None` if the grammar cannot be
/// put so that the reference takes it, or if geyacc is known to get it wrong.
pub(crate) fn record(
    preparer: &Preparer,
    reference: &Arc<dyn Tool>,
    ours: &Arc<dyn Tool>,
    settings: &Settings,
) -> Result<Option<Recording>> {
    let alone = |tool: &Arc<dyn Tool>| {
        let pairing =
            Pairing { family: reference.family(), subject: tool.clone(), reference: None };
        Checker::new(preparer, &pairing, None, settings, true)
    };
    // First, since it fails on a grammar that is past a limit.
    let ours = alone(ours)?;
    let Ready(checker) = alone(reference)? else { return Ok(None) };
    if checker.ran_out {
        bail!("{} ran into a limit; raise --timeout or --memory", reference.name());
    }
    if checker.is_known_to_err() {
        return Ok(None);
    }
    let mut recording = checker.record();
    if recording.status == Some(0) {
        let transcript = |check| {
            let (_, verdict) = checker.judge(check);
            match verdict.outcome {
                Outcome::Error(why) => bail!(why),
                _ => Ok(verdict.transcript),
            }
        };
        recording.behaviour = transcript(Check::Behaviour)?;
        if applicable(preparer.case, reference.family(), &[Check::Interface]).next().is_some() {
            recording.interface = transcript(Check::Interface)?;
        }
        if let Ready(ours) = ours
            && let Some(size) = ours.judge(Check::Tables).1.size
        {
            (recording.our_table_bytes, recording.our_compact_bytes) =
                (Some(size.subject), size.compact);
        }
    }
    if recording.table_bytes.is_none() {
        ensure_working(reference)?;
    }
    let path = preparer.case.recording(reference.family());
    if let Some(path) = path
        && let Ok(Some(old)) = Recording::load(&path)
        && let Some(part) = recording.loses(&old)
    {
        bail!(
            "{} would lose the {part}, though the grammar and {}'s version are the same; check \
             the tool and the compiler, or delete the file to record anew",
            path.display(),
            reference.name()
        );
    }
    Ok(Some(recording))
}

/// A tool that is broken refuses every grammar, and that must not be recorded as its verdict.
fn ensure_working(tool: &Arc<dyn Tool>) -> Result<()> {
    let run = tool.trial("%%\ns : 'a' ;\n")?;
    match run.tables() {
        Ok(_) => Ok(()),
        Err(why) if run.succeeded() => {
            bail!("{} makes no parser of any grammar: {why}", tool.name())
        }
        Err(_) => {
            let (name, exit) = (tool.name(), run.files.exit);
            bail!("{name} makes no parser of any grammar; it {exit}: {}", run.complaint())
        }
    }
}
