//! The number of conflicts, and the choice in each.

use anyhow::Result;

use super::grader::{Graded, Grader};
use super::standard::Reading;
use crate::check::conflicts::pair_states;
use crate::check::evidence::line;
use crate::check::{Finding, FindingKind};
use crate::inputs::{Reach, is_cyclic};
use crate::machine::{Action, Cell, Machine, Matching, StateId, TokenId, row};
use crate::tool::{Conflicts, Level, Report};

/// A tool that counts conflicts in its messages does so for this grammar.
const AMBIGUOUS: &str = "%%\ns : s s | 'a' ;\n%%\n";

impl Grader<'_> {
    /// The counts of the report, or else of the messages. `None` if the subject tells neither.
    pub(super) fn counted(&self) -> Result<Option<Conflicts>> {
        if let Some(reading) = &self.reading {
            return Ok(Some(reading.report.total_conflicts()));
        }
        let (said, none) = (self.subject.run.announced_conflicts(), Conflicts::default());
        let may_be_silent = || {
            let expects = self.text().source.bytes().windows(7).any(|word| word == b"%expect");
            anyhow::Ok(expects || self.subject.tool.trial(AMBIGUOUS)?.announced_conflicts() == none)
        };
        Ok((said != none || !may_be_silent()?).then_some(said))
    }

    pub(super) fn judge_counts(&self, ours: Conflicts) -> Result<Graded> {
        let standard = self.standard()?;
        let theirs = standard.report.total_conflicts();
        if ours == theirs {
            return Ok(None);
        }
        // Each tool has its own way to count where more than two actions meet.
        let allows = |Reading { report, .. }: &Reading| {
            let crowded =
                report.resolutions.chunk_by(|a, b| (a.state, a.token) == (b.state, b.token));
            // A report's choices are compared one by one, so its counts need only tell the kinds.
            let kinds = |it: Conflicts| (it.shift_reduce > 0, it.reduce_reduce > 0);
            let is_near = self.reading.is_some() && kinds(report.total_conflicts()) == kinds(ours);
            is_near || report.total_conflicts() == ours || { crowded }.any(|cell| cell.len() > 1)
        };
        // A symbol that derives itself may put a reduction beside `accept`, which tools count as
        // either kind of conflict, or as none.
        let conforms = allows(standard)
            || is_cyclic(&standard.report.machine)
            || self.alternative()?.is_some_and(allows);
        let summary = format!(
            "{} counts {ours}; {} counts {theirs}",
            self.subject.tool.name(),
            standard.name
        );
        let level = if conforms { Level::Exact } else { Level::Parse };
        Ok(Some((level, Finding::new(FindingKind::TotalConflicts, summary))))
    }

    pub(super) fn judge_choices(&self, subject: &Reading) -> Result<Graded> {
        let (standard, ours) = (self.standard()?, &subject.report.machine);
        let mut wrong = departures(ours, &standard.report, |state, token| {
            standard.report.is_contested(state, token)
        });
        if wrong.is_empty() {
            return Ok(None);
        }
        let reach = Reach::new(ours);
        wrong.retain(|it| {
            reach.is_reachable(it.cell()) || reach.is_reachable(Cell::Default(it.state))
        });
        let others = self.alternative()?.map(|it| departures(ours, &it.report, |_, _| true));
        let is_grave = |it: &&Departure| {
            others.as_ref().is_none_or(|all| all.iter().any(|other| other.cell() == it.cell()))
        };
        let (level, it) = match (wrong.iter().find(is_grave), wrong.first()) {
            (Some(it), _) => (Level::Parse, it),
            (None, Some(it)) => (Level::Exact, it),
            (None, None) => return Ok(None),
        };
        let theirs = &standard.report.machine;
        let show = |machine: &Machine, action| match action {
            Action::Shift(_) => "shifts".to_owned(),
            Action::Reduce(rule) => format!("reduces `{}`", machine.show_rule(rule)),
            Action::Accept => "accepts".to_owned(),
            Action::Error => "finds an error".to_owned(),
        };
        let summary = format!(
            "in state {}, on `{}`, {} {}; {} {}",
            it.state.0,
            ours[it.token].name,
            subject.name,
            show(ours, it.ours),
            standard.name,
            show(theirs, it.theirs),
        );
        let line = match it.theirs {
            Action::Reduce(rule) => line(self.forms.own, theirs, rule),
            _ => None,
        };
        let finding = Finding { line, ..Finding::new(FindingKind::Resolution, summary) };
        let finding = finding.at(self.forms.own, ours, it.cell());
        Ok(Some((level, finding.traced([(&subject.name, ours), (&standard.name, theirs)]))))
    }
}

/// A cell of the subject's table that has another action than the standard's.
struct Departure {
    state: StateId,
    token: TokenId,
    ours: Action,
    theirs: Action,
}

impl Departure {
    fn cell(&self) -> Cell {
        Cell::Action(self.state, self.token)
    }
}

/// Among the cells of the standard that are `wanted`, nearest to the start first.
fn departures(
    ours: &Machine,
    standard: &Report,
    wanted: impl Fn(StateId, TokenId) -> bool,
) -> Vec<Departure> {
    let theirs = &standard.machine;
    let matching = Matching::by_name(ours, theirs);
    let pairs = pair_states(ours, theirs, &matching);
    let mut partners = vec![0; theirs.states.len()];
    pairs.iter().for_each(|pair| partners[pair.1.index()] += 1);
    let mut found = Vec::new();
    for (state, other) in pairs {
        let rows = std::cell::LazyCell::new(|| (row(ours, state), row(theirs, other)));
        // `error` is no lookahead, so only recovery can tell what is chosen on it.
        for token in ours.alphabet() {
            let twin = matching.tokens[token.index()].filter(|&twin| wanted(other, twin));
            let Some(twin) = twin else { continue };
            let (a, b) = (rows.0[token.index()], rows.1[twin.index()]);
            // A state that the subject has split may lack the lookahead that makes the conflict.
            let is_listed = || ours[state].actions.iter().any(|entry| entry.0 == token);
            let same =
                matches!((a, b), (Action::Shift(_), Action::Shift(_))) || matching.same(a, b);
            if !same && (partners[other.index()] == 1 || is_listed()) {
                found.push(Departure { state, token, ours: a, theirs: b });
            }
        }
    }
    found
}
