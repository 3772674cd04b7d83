//! The fixes that are offered only after the real tool has been run with them, and they worked.

use anyhow::Result;
use yaccord_reader::profile::Switch::{self, *};

use super::builds::{Builds, named};
use super::difference::{Difference, Kind};
use super::traces::view;
use crate::check::PreparedGrammar;
use crate::corpus::Case;
use crate::inputs::Input;
use crate::probe::Probe;
use crate::tool::{Job, Tool};

pub(super) fn for_counts(builds: &Builds, causes: &[Switch]) -> Result<Option<String>> {
    let flags = ["-Dlr.keep-unreachable-state".to_owned()];
    if causes != [KeepUnreachableStates] {
        return Ok(None);
    }
    let run = builds.tools[0].run(Job { flags: &flags, ..builds.probe.job() })?;
    let works = run.announced_conflicts() == builds.report(1).total_conflicts();
    Ok(works.then(|| format!("run bison with {}: it then counts as byacc does", flags[0])))
}

/// `action` is the one that is to blame.
pub(super) fn for_input(
    builds: &Builds,
    difference: &Difference,
    input: &Input,
    action: Option<u32>,
) -> Result<Option<String>> {
    match (&difference.causes[..], action) {
        ([SoleDefaultReduction], _) => fewer_defaults(builds, difference.kind, input),
        ([NonassocLostToDefault], Some(action)) if difference.kind == Kind::AcceptedInputs => {
            idle_shift(builds, input, action)
        }
        _ => Ok(None),
    }
}

fn fewer_defaults(builds: &Builds, kind: Kind, input: &Input) -> Result<Option<String>> {
    let flags = ["-Dlr.default-reduction=consistent".to_owned()];
    let run = builds.tools[0].run(Job { flags: &flags, ..builds.probe.job() })?;
    let Ok(parser) = builds.executable(&run, &builds.machines[0])? else {
        return Ok(None);
    };
    let [_, byacc] = builds.traces(input)?;
    let works = view(kind, &parser.trace(input)?.without_details()) == view(kind, &byacc);
    Ok(works.then(|| format!("run bison with {}: it then does here as byacc does", flags[0])))
}

/// byacc keeps a `%nonassoc` error in a state that can also shift, so this gives it a shift that
/// never happens.
fn idle_shift(builds: &Builds, input: &Input, action: u32) -> Result<Option<String>> {
    const TOKEN: &str = "NEVER_SCANNED";
    let PreparedGrammar { source, tree, .. } = builds.prepared;
    let (Some(first), Some(last), Some(cited)) =
        (tree.rules.first(), tree.rules.last(), builds.cite(action))
    else {
        return Ok(None);
    };
    let rule = &builds.probe.plan.actions[action as usize].rule;
    let text = source.bytes();
    let marks = text[..first.lhs.span.start as usize].windows(2).rposition(|it| it == b"%%");
    let Some(marks) = marks.filter(|_| !rule.contains("$@")) else { return Ok(None) };
    let rule = rule.trim_end_matches("%empty");
    let (declaration, addition) =
        (format!("\n%nonassoc {TOKEN}\n"), format!(" ; {rule} {TOKEN} ;\n"));
    let rules = &text[marks..last.span.end as usize];
    let text = [&text[..marks], declaration.as_bytes(), rules, addition.as_bytes()].concat();

    let Ok(prepared) = PreparedGrammar::new(&Case::new("", text)) else { return Ok(None) };
    let probe = Probe::plain(&prepared.source, &prepared.tree, &[]);
    let run = builds.tools[1].run(Job { report: true, ..probe.job() })?;
    let conflicts = builds.report(1).total_conflicts();
    let Some(report) = run.report().ok().filter(|it| it.total_conflicts() == conflicts) else {
        return Ok(None);
    };
    let Ok(parser) = builds.executable(&run, &named(&report.machine, &prepared))? else {
        return Ok(None);
    };
    let [bison, _] = builds.traces(input)?;
    let kind = Kind::AcceptedInputs;
    let works = view(kind, &parser.trace(input)?.without_details()) == view(kind, &bison);
    let rule = cited.rule.trim_end_matches(" %empty");
    Ok(works.then(|| {
        format!(
            "add `%nonassoc {TOKEN}` as the last precedence line, and the rule `{rule} {TOKEN}`: \
             with a shift in that state, byacc keeps the error"
        )
    }))
}
