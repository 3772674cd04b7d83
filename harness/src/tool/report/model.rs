//! What a report says, in no tool's words.

use crate::machine::{Action, Machine, Rank, RuleId, StateId, TokenId};

pub(crate) struct Report {
    pub machine: Machine,
    /// For each state that has some, in order.
    pub conflicts: Vec<(StateId, Conflicts)>,
    /// Sorted.
    pub resolutions: Vec<Resolution>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Conflicts {
    pub shift_reduce: u32,
    pub reduce_reduce: u32,
}

/// How the conflict of one reduction on one token was resolved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Resolution {
    pub state: StateId,
    pub token: TokenId,
    /// byacc's report does not tell which rule made a `%nonassoc` error.
    pub rule: Option<RuleId>,
    pub winner: Winner,
    /// Otherwise the default rules resolved it, and the conflict is counted.
    pub by_precedence: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Winner {
    Shift,
    Reduce(RuleId),
    Error,
}

impl Report {
    /// Makes this the report of a GLR parser, which also takes each reduction that lost by default.
    /// One that met nothing but another rule's `%nonassoc` error was in no conflict; and without
    /// a default reduction, the tables have no cell for such an error, and so no split there.
    pub(crate) fn leave_conflicts_open(&mut self, ranks: Vec<Rank>) {
        self.machine.ranks = ranks;
        let losers: Vec<_> = self.resolutions.iter().filter(|it| !it.by_precedence).collect();
        for cell in losers.chunk_by(|a, b| (a.state, a.token) == (b.state, b.token)) {
            let state = &mut self.machine.states[cell[0].state.index()];
            let error_splits = cell.len() > 1 && state.default != Action::Error;
            if (cell[0].winner != Winner::Error || error_splits) && !state.actions.is_empty() {
                state.rivals.extend(cell.iter().filter_map(|it| Some((it.token, it.rule?))));
                state.reads_lookahead = true;
            }
        }
    }

    /// Whether a conflict was settled there, by precedence or by default.
    pub(crate) fn is_contested(&self, state: StateId, token: TokenId) -> bool {
        self.resolutions.binary_search_by_key(&(state, token), |it| (it.state, it.token)).is_ok()
    }

    pub(crate) fn total_conflicts(&self) -> Conflicts {
        Conflicts {
            shift_reduce: self.conflicts.iter().map(|entry| entry.1.shift_reduce).sum(),
            reduce_reduce: self.conflicts.iter().map(|entry| entry.1.reduce_reduce).sum(),
        }
    }
}

impl std::fmt::Display for Conflicts {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(out, "{} shift/reduce, {} reduce/reduce", self.shift_reduce, self.reduce_reduce)
    }
}

impl Resolution {
    pub(crate) fn rules(&self) -> impl Iterator<Item = RuleId> + use<> {
        let winner = match self.winner {
            Winner::Reduce(rule) => Some(rule),
            Winner::Shift | Winner::Error => None,
        };
        self.rule.into_iter().chain(winner)
    }

    /// `on '+', rule 2 (e: e '+' e): shift, by precedence`
    pub(crate) fn show(&self, machine: &Machine) -> String {
        let named = |rule: RuleId| format!("rule {} ({})", rule.0, machine.show_rule(rule));
        let claim = self.rule.map(|rule| format!(", {}", named(rule))).unwrap_or_default();
        let winner = match self.winner {
            Winner::Shift => "shift".to_owned(),
            Winner::Reduce(rule) if Some(rule) == self.rule => "reduce".to_owned(),
            Winner::Reduce(rule) => format!("reduce by {}", named(rule)),
            Winner::Error => "error".to_owned(),
        };
        let how = if self.by_precedence { "precedence" } else { "default" };
        format!("on {}{claim}: {winner}, by {how}", machine[self.token].name)
    }
}
