//! The check of `y.output`.

use super::conflicts::Named;
use super::evidence::{diff, first_difference, state_of_line};
use super::{Finding, FindingKind, PreparedGrammar, Verdict};
use crate::machine::{Cell, Machine, Matching, RuleId, TokenId, differences};

/// `machine` is the subject's, if its report can be read at all.
pub(super) fn text(
    kind: FindingKind,
    prepared: &PreparedGrammar,
    machine: Option<&Machine>,
    (subject, ours): (&str, &str),
    (reference, theirs): (&str, &str),
) -> Option<Finding> {
    if ours == theirs {
        return None;
    }
    let at = first_difference(theirs, ours);
    let lines = [ours, theirs].map(|text| text.split_inclusive('\n').nth(at));
    let only_blanks_differ = lines[0].map(str::trim) == lines[1].map(str::trim);
    let [said, wanted] = lines.map(|line| match line {
        Some(line) if only_blanks_differ => format!("{line:?}"),
        Some(line) if line.trim().is_empty() => "an empty line".to_owned(),
        Some(line) => format!("`{}`", line.trim()),
        None => "nothing".to_owned(),
    });
    let summary =
        format!("at line {} of the {kind}, {subject} has {said}; {reference} has {wanted}", at + 1);
    let diff = Some(diff([reference, subject], theirs, ours));
    let finding = Finding { diff, ..Finding::new(kind, summary) };
    Some(match (machine, state_of_line(ours, at).or(state_of_line(theirs, at))) {
        (Some(machine), Some(state)) if state.index() < machine.states.len() => {
            let names = lines.map(|line| line.map(str::trim));
            let token = machine.token_ids().find(|&token| {
                let name = &machine[token].name;
                // A recording's list of resolutions has `state 9: on '<', rule 4 …`.
                let is_on = |line: &str| {
                    [',', ':'].iter().any(|end| line.contains(&format!(": on {name}{end}")))
                };
                let starts =
                    |line: &&str| crate::tool::words(line).next() == Some(name) || is_on(line);
                names.iter().flatten().any(starts)
            });
            let cell = token.map_or(Cell::Default(state), |token| Cell::Action(state, token));
            finding.at(prepared, machine, cell)
        }
        _ => finding,
    })
}

pub(super) fn unreadable(subject: &str, fault: &str) -> Finding {
    Finding::new(
        FindingKind::UnreadableReport,
        format!("the report of {subject} cannot be read: {fault}"),
    )
}

/// For tools whose reports are worded differently: the same rules, and the same automaton.
pub(super) fn structure(prepared: &PreparedGrammar, subject: Named, reference: Named) -> Verdict {
    let (ours, theirs) = (&subject.1.machine, &reference.1.machine);
    let matching = Matching::by_name(ours, theirs);
    let (name, other) = (subject.0, reference.0);
    let summary = match matching.rules.iter().position(Option::is_none) {
        Some(at) => {
            format!("{name} has `{}`, and {other} does not", ours.show_rule(RuleId(at as u32)))
        }
        None if ours.rules.len() != theirs.rules.len() => {
            format!("{name} has {} rules; {other} has {}", ours.rules.len(), theirs.rules.len())
        }
        None => {
            let finding = machines(FindingKind::Automaton, prepared, (name, ours), (other, theirs));
            return finding.map(Verdict::from).unwrap_or_default();
        }
    };
    Finding::new(FindingKind::Rules, summary).into()
}

/// The difference nearest to the start, up to the numbering of states.
pub(super) fn machines(
    kind: FindingKind,
    prepared: &PreparedGrammar,
    subject: (&str, &Machine),
    reference: (&str, &Machine),
) -> Option<Finding> {
    let matching = Matching::by_name(subject.1, reference.1);
    let mut all = differences(subject.1, reference.1, &matching);
    let mut first = all.next()?;
    // `error` is never a lookahead, so another token of the state shows the difference better.
    if first.cell == Cell::Action(first.left, TokenId::ERROR) {
        first = all.next().filter(|next| next.left == first.left).unwrap_or(first);
    }
    let summary = format!(
        "state {} of {} against state {} of {}, {}",
        first.left.0, subject.0, first.right.0, reference.0, first.text
    );
    Some(
        Finding::new(kind, summary)
            .at(prepared, subject.1, first.cell)
            .traced([subject, reference]),
    )
}
