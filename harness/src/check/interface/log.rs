//! Compares the logs of the program probe. probe/c/program/runtime.c describes their form.

use indexmap::IndexMap;

use crate::check::evidence::excerpt;
use crate::check::{Comparison, Finding, FindingKind};
use crate::probe::Program;

/// What a line that starts with `#` says.
struct Heading<'a> {
    scenario: &'a str,
    sample: Option<usize>,
    text: &'a str,
}

impl<'a> Heading<'a> {
    fn read(line: &'a str) -> Option<Self> {
        let mut parts = line.strip_prefix("# ")?.splitn(3, ' ');
        Some(Self {
            scenario: parts.next()?,
            sample: parts.next()?.parse().ok(),
            text: parts.next()?,
        })
    }

    fn kind(&self) -> FindingKind {
        match self.scenario {
            "declarations" => FindingKind::Declarations,
            "includes" => FindingKind::Names,
            "reentry" | "long-jumps" | "two-parsers" => FindingKind::Reentry,
            "growth" | "depth-limits" | "failing-allocations" => FindingKind::Memory,
            "traces" | "stderr" => FindingKind::Text,
            _ => FindingKind::Details,
        }
    }
}

/// Splits a log before each heading that `starts` a part.
fn split(log: &str, starts: impl Fn(&Heading) -> bool) -> Vec<&str> {
    let is_start = |&at: &usize| {
        log[at..].lines().next().and_then(Heading::read).is_some_and(|it| starts(&it))
    };
    let cuts = log.match_indices("\n# ").map(|it| it.0 + 1).filter(is_start);
    let cuts: Vec<_> = [0].into_iter().chain(cuts).chain([log.len()]).collect();
    cuts.windows(2).map(|cut| &log[cut[0]..cut[1]]).collect()
}

/// Both logs without what follows a fault of the reference's own parser in each scenario, and the
/// first such fault. `None` if it has none.
pub(super) fn without_faults(ours: &str, theirs: &str) -> Option<([String; 2], String)> {
    let fault = theirs.lines().find_map(|line| line.strip_prefix("wrong: "))?.to_owned();
    let scenarios = |log| split(log, |it| it.text == "at the start" || it.scenario == "stderr");
    let (mut kept, mut lost_trace) = ([String::new(), String::new()], false);
    for (ours, theirs) in scenarios(ours).into_iter().zip(scenarios(theirs)) {
        let sections = [ours, theirs].map(|log| split(log, |_| true));
        let sound = sections[1].iter().position(|section| section.contains("\nwrong: "));
        lost_trace |= sound.is_some() && theirs.starts_with("# traces ");
        if !(lost_trace && theirs.starts_with("# stderr ")) {
            for (kept, sections) in kept.iter_mut().zip(sections) {
                kept.extend(sections.into_iter().take(sound.unwrap_or(usize::MAX)));
            }
        }
    }
    Some((kept, fault))
}

/// For a recording: a digest of each scenario, over all builds, so that a difference has a name.
#[derive(Default)]
pub(super) struct Digests(IndexMap<String, blake3::Hasher>);

impl Digests {
    pub(super) fn add(&mut self, log: &str) {
        for section in split(log, |_| true) {
            let scenario = section.lines().next().and_then(Heading::read).map(|it| it.scenario);
            // Which headers come with others depends on the compiler and its library.
            if let Some(scenario) = scenario.filter(|&it| it != "includes") {
                self.0.entry(scenario.to_owned()).or_default().update(section.as_bytes());
            }
        }
    }

    /// `declarations:0a1b2c3d4e5f values:…`
    pub(super) fn finish(&self) -> String {
        let each =
            self.0.iter().map(|(name, it)| format!("{name}:{}", &it.finalize().to_hex()[..12]));
        each.collect::<Vec<_>>().join(" ")
    }
}

/// The first line in which the logs differ. With no reference, the first that is wrong in itself.
pub(super) fn compare(
    comparison: &Comparison,
    program: &Program,
    ours: &str,
    theirs: Option<&str>,
) -> Option<Finding> {
    if Some(ours) == theirs {
        return None;
    }
    let ours: Vec<_> = ours.lines().collect();
    let theirs: Option<Vec<_>> = theirs.map(|log| log.lines().collect());
    let at = match &theirs {
        Some(theirs) => ours.iter().zip(theirs).take_while(|(a, b)| a == b).count(),
        None => ours.iter().position(|line| line.starts_with("wrong: "))?,
    };
    let start =
        ours[..at].iter().rposition(|line| Heading::read(line).is_some()).map_or(0, |it| it + 1);
    let heading = ours[..start].last().and_then(|line| Heading::read(line));
    let heading = heading.unwrap_or(Heading { scenario: "", sample: None, text: "at the start" });

    let action =
        |line: &str| program.actions.get(line.strip_prefix("action ")?.parse::<usize>().ok()?);
    let section = |log: &[&str]| -> Vec<String> {
        let lines = log[start..].iter().take_while(|line| Heading::read(line).is_none());
        lines
            .map(|&line| action(line).map_or(line.to_owned(), |it| format!("reduce {}", it.rule)))
            .collect()
    };
    let quote = |lines: &[String]| match lines.get(at - start).map(|line| line.trim()) {
        Some(line) => format!("\"{}\"", line.strip_prefix("wrong: ").unwrap_or(line)),
        None => "nothing more".to_owned(),
    };
    let (name, lines) = (comparison.subject.tool.name(), section(&ours));
    let mut summary = format!("{}, the parser of {name} has {}", heading.text, quote(&lines));
    let mut traces = vec![excerpt(name, lines, at - start)];
    if let Some((theirs, reference)) = theirs.zip(comparison.reference.as_ref()) {
        let (other, lines) = (reference.tool.name(), section(&theirs));
        summary += &format!(", and {other} has {}", quote(&lines));
        traces.push(excerpt(other, lines, at - start));
    }
    let last_action = ours[start..at].iter().rev().find_map(|line| action(line));
    Some(Finding {
        input: heading.sample.and_then(|at| program.inputs.get(at).cloned()),
        line: last_action.and_then(|it| comparison.prepared.lines.get(it.written).copied()),
        traces,
        ..Finding::new(heading.kind(), summary)
    })
}

#[cfg(test)]
mod tests {
    #[test]
    fn a_fault_of_the_reference_costs_only_the_rest_of_its_scenario() {
        let log = |middle| {
            format!("# a -1 at the start\n# a 0 x\n1\n# a 1 x\n{middle}\n# b -1 at the start\n3\n")
        };
        let (logs, fault) =
            super::without_faults(&log("2\n# a 2 x"), &log("wrong: it leaks")).unwrap();
        assert_eq!(logs, ["# a -1 at the start\n# a 0 x\n1\n# b -1 at the start\n3\n"; 2]);
        assert_eq!(fault, "it leaks");
        assert!(super::without_faults(&log("wrong: it leaks"), &log("2")).is_none());
    }
}
