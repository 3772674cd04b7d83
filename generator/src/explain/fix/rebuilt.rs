//! Judges a rebuilt grammar. An edit can renumber symbols and states, so the two parsers are walked
//! side by side, by name. Rules keep their numbers.

use rustc_hash::{FxHashMap, FxHashSet};

use super::expected;
use crate::actions::Action;
use crate::analysis::Analysis;
use crate::explain::cause::Cause;
use crate::explain::conflict::{self, Conflict};
use crate::explain::edit::{Edit, Fix};
use crate::index::{StateId, SymbolId};
use crate::present::Analysed;

/// A fix that has not been tried yet.
pub(super) struct Candidate {
    pub effect: String,
    pub edits: Vec<Edit>,
    pub may_change: MayChange,
}

impl Candidate {
    pub(super) fn judged(&self, cause: &Cause, rebuilt: &Rebuilt) -> Option<Fix> {
        rebuilt.passes(cause, self.may_change).then(|| {
            let mut edits = self.edits.clone();
            edits.extend(expected::updates(rebuilt.analysed, &rebuilt.after));
            edits.sort_by_key(|edit| edit.span);
            Fix {
                effect: self.effect.clone(),
                changes_parses: self.may_change != MayChange::Nothing,
                edits,
                remaining: rebuilt.after.actions.total_conflicts().count(),
            }
        })
    }
}

/// Which actions a fix may change.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum MayChange {
    Nothing,
    /// The actions in the cause's own conflicts.
    Conflicts,
    /// The actions that the merging of states changed.
    Splits,
}

/// The parser of an edited grammar, beside the original's.
pub(super) struct Rebuilt<'a> {
    analysed: Analysed<'a>,
    pub after: Analysis,
    /// For each symbol, its number after the edit, and the other way round.
    forth: Vec<Option<SymbolId>>,
    back: Vec<Option<SymbolId>>,
    /// For each state, those that the same strings of symbols lead to after the edit.
    partners: Vec<Vec<StateId>>,
}

impl<'a> Rebuilt<'a> {
    /// Returns `None` if a rule that was reduced no longer is.
    pub(super) fn new(analysed: Analysed<'a>, after: Analysis) -> Option<Self> {
        let before = analysed.analysis;
        let mut reduced = before.actions.is_reduced.iter().zip(&after.actions.is_reduced);
        reduced.all(|(then, now)| now >= then).then_some(())?;
        let (forth, back) = (renaming(before, &after), renaming(&after, before));
        let partners = before.automaton.lockstep(&after.automaton, &forth);
        Some(Rebuilt { analysed, after, forth, back, partners })
    }

    /// The cause's conflicts are gone, and no more has changed than `may_change` allows. One split
    /// serves many causes, so judging it looks only at the cause's own states.
    fn passes(&self, cause: &Cause, may_change: MayChange) -> bool {
        let own: FxHashSet<_> =
            cause.diagnoses.iter().map(|diagnosis| diagnosis.conflict).collect();
        let states: FxHashSet<_> = own.iter().map(|conflict| conflict.state).collect();
        let is_cured = |&state: &StateId| {
            // Where no input leads there is no partner, and so no proof.
            (may_change == MayChange::Conflicts || !self.partners[state.index()].is_empty())
                && self.conflicts(state).all(|left| left.is_some_and(|left| !own.contains(&left)))
        };
        states.iter().all(is_cured)
            && match may_change {
                MayChange::Nothing => self.only_improves(&FxHashSet::default()),
                MayChange::Conflicts => {
                    self.only_improves(&own.iter().map(|own| (own.state, own.token)).collect())
                }
                MayChange::Splits => true,
            }
    }

    /// There are fewer conflicts, none is new, and actions have changed only in the `free` cells.
    fn only_improves(&self, free: &FxHashSet<(StateId, SymbolId)>) -> bool {
        let (before, after) = (&self.analysed.analysis.actions, &self.after.actions);
        let was_there = |Conflict { state, token, .. }| {
            before
                .resolutions(state)
                .iter()
                .any(|r| r.token == token && r.decision.is_loss_by_default())
        };
        let acts_alike = |old, new, token: SymbolId| {
            let now = self.forth[token.index()].map(|token| after.action(new, token));
            match (before.action(old, token), now) {
                (Action::Shift(_), Some(Action::Shift(_))) => true,
                (then, now) => Some(then) == now || free.contains(&(old, token)),
            }
        };
        // Precedence can change an action only where several compete.
        let is_no_worse = |old: StateId| {
            let is_kept =
                |&new| before.resolutions(old).iter().all(|r| acts_alike(old, new, r.token));
            self.conflicts(old).all(|conflict| conflict.is_some_and(was_there))
                && self.partners[old.index()].iter().all(is_kept)
        };
        after.total_conflicts().count() < before.total_conflicts().count()
            && self.analysed.analysis.automaton.states().all(is_no_worse)
    }

    /// The conflicts of a state's partners, in the original's numbers. None for one on a new token.
    fn conflicts(&self, state: StateId) -> impl Iterator<Item = Option<Conflict>> {
        let found = |&new| conflict::in_state(&self.after, self.analysed.settings, new);
        self.partners[state.index()].iter().flat_map(found).map(move |conflict| {
            Some(Conflict { state, token: self.back[conflict.token.index()]?, ..conflict })
        })
    }
}

fn renaming(from: &Analysis, to: &Analysis) -> Vec<Option<SymbolId>> {
    let symbols = to.grammar.symbols.iter().enumerate();
    let ids: FxHashMap<_, _> = symbols.map(|(at, s)| (&s.name, SymbolId::new(at))).collect();
    from.grammar.symbols.iter().map(|symbol| ids.get(&symbol.name).copied()).collect()
}
