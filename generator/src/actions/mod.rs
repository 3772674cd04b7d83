//! What the parser does in each state on each token: precedence, conflicts, default reductions.

mod prune;
mod resolve;
mod rows;

use yaccord_reader::profile::Switch;

use crate::automaton::Automaton;
use crate::flat::Lists;
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::Settings;

/// Takes out of `automaton` the shifts and lookaheads that precedence overrules, and the states
/// that this cuts off. The parser's actions and the unresolved conflicts remain in it.
pub(crate) fn decide(grammar: &Grammar, automaton: &mut Automaton, settings: &Settings) -> Actions {
    if settings.has(Switch::PrecedenceWithoutConflict) {
        resolve::drop_outranked_shifts(grammar, automaton);
    }
    let mut resolved = resolve::settle(grammar, automaton, settings);
    if !settings.keep_unreachable_states && !settings.has(Switch::KeepUnreachableStates) {
        prune::unreachable_states(grammar, automaton, &mut resolved);
    }
    rows::fill(grammar, automaton, settings, resolved)
}

#[derive(Debug)]
pub(crate) struct Actions {
    /// The distinct rows, each sorted by token. A row leaves out what its state's default does.
    pub rows: Lists<(SymbolId, Action)>,
    /// For each state, an index into `rows`.
    pub row_numbers: Vec<u32>,
    /// For each row, the further reductions that a GLR parser tries beside the row's own action,
    /// sorted by token and rule. Such a token is in the row even if its action is the default.
    pub splits: Lists<(SymbolId, RuleId)>,
    /// For each state, the rule to reduce on any other token; with none, that is an error. A state
    /// with an empty row reads no token. Reducing [`RuleId::ACCEPT`] is accepting.
    pub defaults: Vec<Option<RuleId>>,
    /// For each rule, whether any state reduces it.
    pub is_reduced: Vec<bool>,
    /// The state after `$end`. Under [`Switch::AcceptWithoutShift`] it is the one before: a parser
    /// that comes there by a goto reads a token, accepts at the end, and else goes on by the row.
    pub final_state: StateId,
    resolved: Resolved,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Action {
    Shift(StateId),
    Reduce(RuleId),
    Error,
}

/// What became of one reduction, on a token for which its state has several actions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Resolution {
    pub token: SymbolId,
    pub rule: RuleId,
    pub decision: Decision,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Decision {
    /// For each precedence, the shift wins.
    Shift,
    /// For each precedence, the reduction wins.
    Reduce,
    /// By `%nonassoc`, neither does.
    Error,
    /// A shift/reduce conflict.
    LostToShift,
    /// A reduce/reduce conflict.
    LostToRule,
    /// By precedence it beat the shift, and then it lost a reduce/reduce conflict.
    ReduceThenLost,
    /// Its only competitor was the error that another rule's `%nonassoc` made.
    LostToError,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Conflicts {
    pub shift_reduce: u32,
    pub reduce_reduce: u32,
}

/// The result of conflict resolution, indexed by state.
#[derive(Debug, Default)]
struct Resolved {
    resolutions: Lists<Resolution>,
    /// The tokens that `%nonassoc` has made errors.
    errors: Lists<SymbolId>,
    conflicts: Vec<Conflicts>,
    /// Before precedence, the state had no choice that a lookahead would have to make.
    is_consistent: Vec<bool>,
    /// The resolutions in the states that were removed as unreachable.
    dropped_resolutions: Vec<Resolution>,
}

impl Actions {
    pub(crate) fn row(&self, state: StateId) -> &[(SymbolId, Action)] {
        &self.rows[self.row_numbers[state.index()] as usize]
    }

    pub(crate) fn default(&self, state: StateId) -> Option<RuleId> {
        self.defaults[state.index()]
    }

    pub(crate) fn action(&self, state: StateId, token: SymbolId) -> Action {
        let row = self.row(state);
        match row.binary_search_by_key(&token, |entry| entry.0) {
            Ok(at) => row[at].1,
            Err(_) => self.default(state).map_or(Action::Error, Action::Reduce),
        }
    }

    /// The rules that a GLR parser reduces as well as taking [`Self::action`].
    pub(crate) fn rivals(&self, state: StateId, token: SymbolId) -> impl Iterator<Item = RuleId> {
        let splits = &self.splits[self.row_numbers[state.index()] as usize];
        let own = &splits[splits.partition_point(|split| split.0 < token)..];
        own.iter().take_while(move |split| split.0 == token).map(|split| split.1)
    }

    /// Sorted by token, then by rule.
    pub(crate) fn resolutions(&self, state: StateId) -> &[Resolution] {
        &self.resolved.resolutions[state.index()]
    }

    /// Includes the resolutions in states that were then removed as unreachable.
    pub(crate) fn all_resolutions(&self) -> impl Iterator<Item = &Resolution> {
        self.resolved.resolutions.values().iter().chain(&self.resolved.dropped_resolutions)
    }

    /// The tokens that `%nonassoc` has made errors.
    pub(crate) fn errors(&self, state: StateId) -> &[SymbolId] {
        &self.resolved.errors[state.index()]
    }

    /// Whether the state could act without a lookahead even before precedence.
    pub(crate) fn is_consistent(&self, state: StateId) -> bool {
        self.resolved.is_consistent[state.index()]
    }

    pub(crate) fn conflicts(&self, state: StateId) -> Conflicts {
        self.resolved.conflicts[state.index()]
    }

    pub(crate) fn total_conflicts(&self) -> Conflicts {
        self.resolved.conflicts.iter().fold(Conflicts::default(), |sum, state| Conflicts {
            shift_reduce: sum.shift_reduce + state.shift_reduce,
            reduce_reduce: sum.reduce_reduce + state.reduce_reduce,
        })
    }
}

impl Decision {
    pub(crate) fn is_by_precedence(self) -> bool {
        matches!(
            self,
            Decision::Shift | Decision::Reduce | Decision::Error | Decision::ReduceThenLost
        )
    }

    /// Whether the rule lost, though the token is still among its lookaheads.
    pub(crate) fn is_loss_by_default(self) -> bool {
        !matches!(self, Decision::Shift | Decision::Reduce | Decision::Error)
    }
}

impl Conflicts {
    pub(crate) fn count(self) -> u32 {
        self.shift_reduce + self.reduce_reduce
    }

    /// The name and count of each kind of conflict that occurs.
    pub(crate) fn kinds(self) -> impl Iterator<Item = (&'static str, u32)> {
        let kinds = [("shift/reduce", self.shift_reduce), ("reduce/reduce", self.reduce_reduce)];
        kinds.into_iter().filter(|&(_, count)| count > 0)
    }

    pub(crate) fn any(self) -> bool {
        self != Conflicts::default()
    }
}
