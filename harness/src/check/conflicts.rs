//! The checks of how many conflicts there are, and of how each was settled.

use std::collections::BTreeMap;

use super::evidence::line;
use super::{Finding, FindingKind, PreparedGrammar, ToolRun, Verdict};
use crate::machine::{Cell, Machine, Matching, RuleId, StateId, TokenId};
use crate::tool::{Conflicts, Family, Report, Resolution, Winner};

/// A tool's name, and its report.
pub(super) type Named<'a> = (&'a str, &'a Report);

pub(super) fn counts(
    prepared: &PreparedGrammar,
    (subject, ours): Named,
    (reference, theirs): Named,
) -> Verdict {
    if std::ptr::eq(ours, theirs) {
        return Verdict::default();
    }
    let count = |report: &Report, state| {
        let at = report.conflicts.binary_search_by_key(&state, |entry| entry.0);
        at.map_or(Conflicts::default(), |at| report.conflicts[at].1)
    };
    let matching = Matching::by_name(&ours.machine, &theirs.machine);
    let pairs = pair_states(&ours.machine, &theirs.machine, &matching);
    let first = pairs.into_iter().find(|&(left, right)| count(ours, left) != count(theirs, right));
    let (total, wanted) = (ours.total_conflicts(), theirs.total_conflicts());
    let in_all = format!("{subject} counts {total}; {reference} counts {wanted}");
    let Some((left, right)) = first else {
        return if total == wanted {
            Verdict::default()
        } else {
            Finding::new(FindingKind::TotalConflicts, in_all).into()
        };
    };
    let summary = format!(
        "in state {}, {subject} counts {}; {reference} counts {}",
        left.0,
        count(ours, left),
        count(theirs, right)
    );
    let finding = match total == wanted {
        true => Finding::new(FindingKind::ConflictsOfAState, summary),
        false => Finding::new(FindingKind::TotalConflicts, format!("{summary} (in all, {in_all})")),
    };
    let counted = ours.resolutions.iter().find(|it| it.state == left && !it.by_precedence);
    let cell = counted.map_or(Cell::Default(left), |it| Cell::Action(left, it.token));
    let line = counted.and_then(|it| line(prepared, &ours.machine, it.rule?));
    Finding { line, ..finding }.at(prepared, &ours.machine, cell).into()
}

/// Why the counts of an old bison say nothing of this grammar. Where three reductions meet on a
/// token, bison 3.0 counts one conflict, and 3.4 two.
pub(super) fn too_old(subject: &ToolRun, reference: &ToolRun) -> Option<String> {
    let is_old = |side: &ToolRun| side.tool.about().is_before(Family::Bison, "3.4");
    let (ours, theirs) = (subject.run.report().ok()?, reference.run.report().ok()?);
    let (total, wanted) = (ours.total_conflicts(), theirs.total_conflicts());
    let losers = Vec::from_iter(theirs.resolutions.iter().filter(|it| !it.by_precedence));
    let is_crowded =
        losers.chunk_by(|a, b| (a.state, a.token) == (b.state, b.token)).any(|it| it.len() > 1);
    let counts_fewer =
        total.shift_reduce == wanted.shift_reduce && total.reduce_reduce > wanted.reduce_reduce;
    (is_old(reference) && !is_old(subject) && is_crowded && counts_fewer).then(|| {
        let version = &reference.tool.about().version;
        format!("bison {version} is too old for this grammar: it counts three reductions on one token as one conflict")
    })
}

/// A tool need not warn of conflicts, but a count that it gives must be its report's.
pub(super) fn misannounced(ToolRun { tool, run }: &ToolRun) -> Option<Finding> {
    let (said, total) = (run.announced_conflicts(), run.report().ok()?.total_conflicts());
    let wrong = |said, total| said != 0 && said != total;
    let wrong = wrong(said.shift_reduce, total.shift_reduce)
        || wrong(said.reduce_reduce, total.reduce_reduce);
    let summary = format!("{} warns of {said}; its report has {total}", tool.name());
    (wrong && run.succeeded()).then(|| Finding::new(FindingKind::AnnouncedConflicts, summary))
}

pub(super) fn resolutions(prepared: &PreparedGrammar, subject: Named, reference: Named) -> Verdict {
    let (ours, theirs) = (subject.1, reference.1);
    if std::ptr::eq(ours, theirs) {
        return Verdict::default();
    }
    let matching = Matching::by_name(&ours.machine, &theirs.machine);
    // Between the two families, only what both reports tell can be compared.
    let alike = ours.machine.driver == theirs.machine.driver;
    let comparable = |it: &&Resolution| alike || !it.by_precedence || it.winner != Winner::Shift;
    let key = |it: &Resolution, rule: &dyn Fn(RuleId) -> Option<RuleId>| {
        let winner = match it.winner {
            Winner::Reduce(winner) => rule(winner).map(Winner::Reduce),
            other => Some(other),
        };
        (
            it.rule.filter(|_| alike || it.winner != Winner::Error).map(rule),
            winner,
            it.by_precedence,
        )
    };

    for (left, right) in pair_states(&ours.machine, &theirs.machine, &matching) {
        let mut by_token = BTreeMap::<Option<TokenId>, [BTreeMap<_, &Resolution>; 2]>::new();
        for it in of_state(ours, left).iter().filter(comparable) {
            let sides = by_token.entry(matching.tokens[it.token.index()]).or_default();
            sides[0].insert(key(it, &|rule| matching.rules[rule.index()]), it);
        }
        for it in of_state(theirs, right).iter().filter(comparable) {
            by_token.entry(Some(it.token)).or_default()[1].insert(key(it, &Some), it);
        }
        let Some((token, sides)) = by_token.iter().find(|(_, [a, b])| !a.keys().eq(b.keys()))
        else {
            continue;
        };
        let show = |(tool, report): Named, found: &BTreeMap<_, &Resolution>| {
            let shown: Vec<_> = found.values().map(|it| it.show(&report.machine)).collect();
            match shown.is_empty() {
                true => format!("{tool} settles no conflict there"),
                false => format!("{tool} has {}", shown.join(" and ")),
            }
        };
        let (said, wanted) = (show(subject, &sides[0]), show(reference, &sides[1]));
        let finding =
            Finding::new(FindingKind::Resolution, format!("in state {}, {said}; {wanted}", left.0));
        let own = sides[0].values().next();
        let token = own.map(|it| it.token).or_else(|| {
            ours.machine.token_ids().find(|own| matching.tokens[own.index()] == *token)
        });
        let line = own.and_then(|it| line(prepared, &ours.machine, it.rule?));
        let cell = token.map_or(Cell::Default(left), |token| Cell::Action(left, token));
        let finding = Finding { line, ..finding }.at(prepared, &ours.machine, cell);
        return finding.traced([(subject.0, &ours.machine), (reference.0, &theirs.machine)]).into();
    }
    Verdict::default()
}

fn of_state(report: &Report, state: StateId) -> &[Resolution] {
    let rest = &report.resolutions[report.resolutions.partition_point(|it| it.state < state)..];
    &rest[..rest.partition_point(|it| it.state == state)]
}

/// The states that the same symbols lead to, nearest first. Then, where the machines are of one
/// size, those that nothing leads to, by number.
pub(super) fn pair_states(
    left: &Machine,
    right: &Machine,
    matching: &Matching,
) -> Vec<(StateId, StateId)> {
    let mut pairs = vec![(StateId::START, StateId::START)];
    let mut seen: rustc_hash::FxHashSet<_> = pairs.iter().copied().collect();
    let mut next = 0;
    while let Some(&(ours, theirs)) = pairs.get(next) {
        next += 1;
        for (symbol, target) in left[ours].transitions() {
            let other = matching.symbol(symbol).and_then(|symbol| right[theirs].successor(symbol));
            pairs.extend(other.map(|other| (target, other)).filter(|&pair| seen.insert(pair)));
        }
    }
    if left.states.len() == right.states.len() && left.driver == right.driver {
        let mut met = vec![false; left.states.len()];
        for (ours, theirs) in &pairs {
            (met[ours.index()], met[theirs.index()]) = (true, true);
        }
        pairs.extend(left.state_ids().filter(|id| !met[id.index()]).map(|id| (id, id)));
    }
    pairs
}
