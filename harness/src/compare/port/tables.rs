//! Differences in the two tools' reports: conflict counts, and numbering.

use anyhow::Result;
use yaccord_reader::profile::Switch::{self, *};

use super::builds::{Builds, named};
use super::difference::{Difference, Kind};
use super::{cause, fixes, traces};
use crate::check::line;
use crate::compare::Cited;
use crate::compare::pair::Side;
use crate::inputs::{Input, Reach};
use crate::machine::{Cell, Machine, RuleId, TokenId};
use crate::tool::{Job, Resolution, Tool, Winner};

pub(super) fn conflict_counts(builds: &Builds) -> Result<Option<Difference>> {
    let counts = [0, 1].map(|side| builds.report(side).total_conflicts());
    if counts[0] == counts[1] {
        return Ok(None);
    }
    let suspects = [
        CountEveryShiftPair,
        PairwiseResolution,
        KeepUnreachableStates,
        KeepUselessRules,
        AcceptWithoutShift,
        TokenZeroIsSeparate,
    ];
    let causes = cause::causes(&builds.switches, &suspects, counts, |switches| {
        let run = cause::hybrid(switches)?.run(builds.probe.job())?;
        Ok(run.succeeded().then(|| run.announced_conflicts()))
    })?;
    let mut found = Difference::new(Kind::ConflictCounts, "they count different conflicts", causes);
    found.fix = fixes::for_counts(builds, &found.causes)?.or(found.fix);

    if let Some((side, conflict)) = odd_conflict(builds) {
        let machine = &builds.machines[side];
        found = found.at(conflict.rule.map(|rule| Cited {
            rule: machine.show_rule(rule),
            line: line(builds.prepared, machine, rule),
        }));
        let reach = Reach::new(machine);
        let prefix = reach.input(Cell::Action(conflict.state, conflict.token));
        let input = prefix.map(|prefix| reach.complete(&prefix).unwrap_or(prefix));
        let input = input.map(|input| Input::from(builds.pair().input_from(side, &input)));
        let known = |input: &Input| {
            input.tokens.iter().all(|it| it.index() < builds.machines[0].tokens.len())
        };
        if let Some(input) = input.filter(|input| known(input) && !builds.parsers.is_empty()) {
            found = traces::with_input(found, builds, &input, &builds.traces(&input)?);
            for (observed, count) in
                [&mut found.bison, &mut found.byacc].into_iter().flatten().zip(counts)
            {
                observed.outcome = format!("{count}; its parser {}", observed.outcome);
            }
            return Ok(Some(found));
        }
    }
    Ok(Some(found.with_outcomes(counts.map(|count| count.to_string()))))
}

/// A conflict that one tool has more often than the other, or else one of three actions or more.
fn odd_conflict(builds: &Builds) -> Option<(Side, Resolution)> {
    let pair = builds.pair();
    let counted = [0, 1].map(|side| {
        let conflicts = builds.report(side).resolutions.iter().filter(|it| !it.by_precedence);
        let key = |it: &Resolution| {
            let rule = it.rule.and_then(|rule| pair.shared_rule(side, rule));
            (pair.token_from(side, it.token), rule, it.winner == Winner::Shift)
        };
        let mut keyed: Vec<_> = conflicts.map(|it| (key(it), *it)).collect();
        keyed.sort_unstable();
        keyed
    });
    let count = |side: Side, key| {
        counted[side].partition_point(|it| it.0 <= key)
            - counted[side].partition_point(|it| it.0 < key)
    };
    let surplus = (0..2).find_map(|side| {
        let odd = counted[side].iter().find(|it| count(side, it.0) > count(1 - side, it.0))?;
        Some((side, odd.1))
    });
    surplus.or_else(|| {
        let conflicts: Vec<_> =
            builds.report(0).resolutions.iter().filter(|it| !it.by_precedence).collect();
        let mut cells = conflicts.chunk_by(|a, b| (a.state, a.token) == (b.state, b.token));
        Some((0, *cells.find(|cell| cell.len() > 1)?[1]))
    })
}

/// Lists one kind of numbering as text, which is equal for two machines that number alike.
type Numbers = fn(&Machine) -> Vec<String>;

pub(super) fn numbering(builds: &Builds) -> Result<Vec<Difference>> {
    let codes: Numbers = |machine| {
        let tokens = machine.tokens[TokenId::UNDEFINED.index() + 1..].iter();
        let named = tokens.filter(|token| !token.name.starts_with(['\'', '"']));
        let codes = named.filter_map(|it| Some((it.code.filter(|&code| code > 0)?, &it.name)));
        let mut codes: Vec<_> = codes.collect();
        codes.sort_unstable();
        codes.iter().map(|(code, name)| format!("{name} is {code}")).collect()
    };
    let rules: Numbers = |machine| {
        let rules = (1..machine.rules.len() as u32).map(|at| (at, machine[RuleId(at)].lhs));
        let name = |lhs: usize| machine.nonterminals[lhs].trim_start_matches(['$', '@']);
        rules.map(|(at, lhs)| format!("rule {at} is for {}", name(lhs.index()))).collect()
    };
    let states: Numbers = |machine| vec![format!("{} states", machine.states.len())];
    let subjects: [(&str, Numbers, &[Switch]); 3] = [
        ("tokens", codes, &[CodesFrom257, NumberByMention]),
        ("rules", rules, &[KeepUselessRules]),
        ("states", states, &[AcceptWithoutShift, KeepUnreachableStates, KeepUselessRules]),
    ];

    let observe = |switches: &[Switch]| {
        let run = cause::hybrid(switches)?.run(Job { report: true, ..builds.probe.job() })?;
        anyhow::Ok(run.report().ok().map(|report| named(&report.machine, builds.prepared)))
    };
    let base = observe(&[])?;
    let mut found = Vec::new();
    for (subject, numbers, suspects) in subjects {
        let seen = builds.machines.each_ref().map(numbers);
        let same = seen[0].iter().zip(&seen[1]).take_while(|(a, b)| a == b).count();
        if seen[0] == seen[1] {
            continue;
        }
        let first =
            seen.each_ref().map(|it| it.get(same).map_or("no more".to_owned(), String::clone));
        let causes =
            cause::causes(&cause::switches(), suspects, seen, |switches| match switches {
                [] => Ok(base.as_ref().map(numbers)),
                _ => Ok(observe(switches)?.as_ref().map(numbers)),
            })?;
        let summary = format!("they number the {subject} differently");
        found.push(Difference::new(Kind::Numbering, summary, causes).with_outcomes(first));
    }
    Ok(found)
}
