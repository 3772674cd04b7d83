//! What Johnson's and Snyder's listings share: both accept on `$end`, and have no state after it.

use crate::actions::{Action, Decision, Resolution};
use crate::analysis::Analysis;
use crate::index::{ItemId, RuleId, StateId, SymbolId};

impl Analysis {
    pub(super) fn states_before_the_end(&self) -> impl Iterator<Item = StateId> {
        self.automaton.states().filter(|&state| !self.is_after_the_end(state))
    }

    /// The kernel, then the empty rules that the state can reduce.
    pub(super) fn listed_items(&self, state: StateId) -> Vec<ItemId> {
        let rules = self.automaton.reductions(state).map(|(rule, _)| &self.grammar[rule]);
        let empty = rules.filter(|rule| rule.length == 0).map(|rule| rule.first_item);
        self.automaton.kernel(state).iter().copied().chain(empty).collect()
    }

    /// For each token, all but the default. Reducing [`RuleId::ACCEPT`] is accepting.
    pub(crate) fn listed_actions(&self, state: StateId) -> Vec<(SymbolId, Action)> {
        let mut row = self.actions.row(state).to_vec();
        if self.accepts(state) {
            row.retain(|&(token, _)| token != SymbolId::END);
            row.insert(0, (SymbolId::END, Action::Reduce(RuleId::ACCEPT)));
        }
        row
    }

    /// Each reduction that lost a conflict, with the action that it lost to.
    pub(super) fn losses(&self, state: StateId) -> impl Iterator<Item = (Resolution, Action)> {
        self.actions.resolutions(state).iter().filter_map(move |&resolution| {
            let winner = match resolution.decision {
                Decision::LostToShift
                    if resolution.token == SymbolId::END && self.accepts(state) =>
                {
                    Action::Reduce(RuleId::ACCEPT)
                }
                Decision::LostToShift => {
                    Action::Shift(self.automaton.successor(state, resolution.token)?)
                }
                Decision::LostToRule | Decision::ReduceThenLost => {
                    Action::Reduce(self.automaton.reductions_on(state, resolution.token).next()?)
                }
                _ => return None,
            };
            Some((resolution, winner))
        })
    }

    fn accepts(&self, state: StateId) -> bool {
        state == self.automaton.accepting_state(&self.grammar)
    }

    fn is_after_the_end(&self, state: StateId) -> bool {
        self.automaton.reductions(state).any(|(rule, _)| rule == RuleId::ACCEPT)
    }
}
