//! The conflicts that precedence leaves, each as one action against one other.

use yaccord_reader::profile::Switch;

use crate::actions::{Decision, Resolution};
use crate::analysis::Analysis;
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Conflict {
    pub state: StateId,
    pub token: SymbolId,
    pub rule: RuleId,
    /// An earlier rule, or with none the shift.
    pub rival: Option<RuleId>,
}

/// Paired as they are counted: by bison's count, the second reduction that loses to a shift is in
/// conflict with the first.
pub(super) fn in_state(analysis: &Analysis, settings: &Settings, state: StateId) -> Vec<Conflict> {
    let Analysis { automaton, actions, .. } = analysis;
    let conflict = |&Resolution { token, rule, decision }| {
        let mut earlier = automaton.reductions_on(state, token).take_while(|&claim| claim < rule);
        let has_shift = token != SymbolId::END || automaton.successor(state, token).is_some();
        let rival = match decision {
            Decision::LostToShift if has_shift && settings.has(Switch::CountEveryShiftPair) => None,
            Decision::LostToShift | Decision::LostToRule | Decision::ReduceThenLost => {
                earlier.next()
            }
            _ => return None,
        };
        Some(Conflict { state, token, rule, rival })
    };
    actions.resolutions(state).iter().filter_map(conflict).collect()
}
