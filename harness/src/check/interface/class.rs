//! The interface of the C++ class: its files, and what a scanner gets from its header.

use anyhow::{Result, anyhow};

use super::copies;
use crate::check::evidence::gist;
use crate::check::{Comparison, Excerpt, Finding, FindingKind, ToolRun, Transcript, Verdict};
use crate::machine::Machine;
use crate::probe::{Cxx, Plan, Probe};
use crate::tool::Files;

pub(super) fn check(comparison: &Comparison, machine: &Machine) -> Result<Verdict> {
    let Comparison { prepared, subject, reference, settings, .. } = comparison;
    let name = subject.tool.name();
    let files = |side: &ToolRun| side.run.files.more_headers.keys().cloned().collect::<Vec<_>>();
    if let Some(other) = reference.as_ref().filter(|it| files(it) != files(subject)) {
        let (ours, theirs, other) = (files(subject), files(other), other.tool.name());
        let summary =
            format!("beside its header, {name} writes {ours:?}; {other} writes {theirs:?}");
        return Ok(Finding::new(FindingKind::Files, summary).into());
    }

    let (source, tree, flags) = (&prepared.source, &prepared.tree, &prepared.flags);
    let plan =
        Plan::with_grammar_options(source, tree, flags, comparison.has_raw_tokens(), machine);
    let probe = Probe::new(&Cxx, source, tree, plan.unwrap_or(Plan::plain(source, tree, flags)));
    if let Some(reference) = reference {
        let Files { header, code, .. } = &reference.tool.run(probe.job())?.files;
        let skeleton: String = [header, code].into_iter().flatten().map(String::as_str).collect();
        if let Some(finding) = copies::compare(prepared, subject, reference, &skeleton) {
            return Ok(finding.into());
        }
    }
    let output = |side: &ToolRun, is_subject| {
        let run = side.tool.run(probe.job())?;
        match run.succeeded() {
            true => Cxx::run_client(&run.files, is_subject, settings.limits),
            false => Ok(Err(run.files.diagnostics.clone())),
        }
    };
    let excerpt = |side: &ToolRun, lines: &mut dyn Iterator<Item = &str>| Excerpt {
        tool: side.tool.name().to_owned(),
        lines: lines.take(20).map(str::to_owned).collect(),
    };
    let ours = match output(subject, true)? {
        Ok(text) => text,
        Err(why) => {
            let summary = format!("a scanner cannot use the header of {name}: {}", gist(&why));
            let traces = vec![excerpt(subject, &mut why.lines())];
            return Ok(
                Finding { traces, ..Finding::new(FindingKind::DoesNotCompile, summary) }.into()
            );
        }
    };
    if let Some(reference) = reference {
        let other = reference.tool.name();
        let theirs = output(reference, false)?
            .map_err(|why| anyhow!("a scanner cannot use the header of {other}: {}", gist(&why)))?;
        if ours != theirs {
            let same = ours.lines().zip(theirs.lines()).take_while(|(a, b)| a == b).count();
            let sides = [(subject, &ours), (reference, &theirs)];
            let traces =
                sides.map(|(side, text)| excerpt(side, &mut text.lines().skip(same).take(3)));
            let summary =
                format!("a scanner gets other things from the header of {name} than of {other}");
            let finding = Finding::new(FindingKind::Declarations, summary);
            return Ok(Finding { traces: traces.into(), ..finding }.into());
        }
    }
    let (mut texts, mut logs) = (blake3::Hasher::new(), blake3::Hasher::new());
    texts.update(probe.job().grammar).update(Cxx::CLIENT.as_bytes());
    logs.update(ours.as_bytes()).update(files(subject).join(" ").as_bytes());
    Ok(Verdict { transcript: Some(Transcript::new(&texts, &logs)), ..Verdict::default() })
}
