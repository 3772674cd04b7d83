//! Groups the conflicts that one change to the grammar would have to deal with together.

use rustc_hash::{FxHashMap, FxHashSet};

use super::edit::Fix;
use super::examine::{Diagnosis, Kind};
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId};

#[derive(Debug)]
pub(crate) struct Cause {
    /// All of one kind. The first has the simplest example.
    pub diagnoses: Vec<Diagnosis>,
    pub fixes: Vec<Fix>,
}

/// What two conflicts of one cause have in common.
#[derive(PartialEq, Eq, Hash)]
enum GroupKey {
    /// Two rules end at once.
    Reductions(RuleId, RuleId),
    /// A rule may end in this state, on whichever token.
    InState(RuleId, StateId),
    /// A rule may end, in whichever state, where the other one shifts.
    Against(RuleId, RuleId),
    /// An operator's rule, which shifts in some conflicts and is reduced in others.
    Operator(RuleId),
}

pub(super) fn group(grammar: &Grammar, diagnoses: Vec<Diagnosis>) -> Vec<Cause> {
    let with_shift = || diagnoses.iter().filter(|diagnosis| diagnosis.conflict.rival.is_none());
    let reduced: FxHashSet<_> = with_shift().map(|diagnosis| diagnosis.conflict.rule).collect();
    let shifting: Vec<_> =
        diagnoses.iter().map(|diagnosis| diagnosis.shifted_item(grammar)).collect();
    let operators: FxHashSet<_> = (shifting.iter().flatten())
        .filter(|&&(rule, dot)| dot == 1 && reduced.contains(&rule))
        .map(|item| item.0)
        .collect();

    // Union-find, with the earliest conflict as each root.
    let mut parents: Vec<usize> = (0..diagnoses.len()).collect();
    let mut first_with = FxHashMap::default();
    for (at, Diagnosis { conflict, kind, .. }) in diagnoses.iter().enumerate() {
        let (rule, other) = (conflict.rule, shifting[at].map(|item| item.0));
        let mut keys = Vec::new();
        if let Some(rival) = conflict.rival {
            keys.push(GroupKey::Reductions(rival, rule));
        } else {
            keys.push(GroupKey::InState(rule, conflict.state));
            keys.extend(other.map(|other| GroupKey::Against(rule, other)));
            let rules = other.into_iter().chain([rule]);
            keys.extend(rules.filter(|rule| operators.contains(rule)).map(GroupKey::Operator));
        }
        for key in keys {
            let first = *first_with.entry((*kind, key)).or_insert(at);
            let (one, other) = (root(&mut parents, first), root(&mut parents, at));
            parents[one.max(other)] = one.min(other);
        }
    }

    let mut groups = vec![Vec::new(); diagnoses.len()];
    for (at, diagnosis) in diagnoses.into_iter().enumerate() {
        groups[root(&mut parents, at)].push(diagnosis);
    }
    let mut causes = Vec::new();
    for mut diagnoses in groups {
        let Some(simplest) = (0..diagnoses.len()).min_by_key(|&at| diagnoses[at].complexity())
        else {
            continue;
        };
        diagnoses[..=simplest].rotate_right(1);
        causes.push(Cause { diagnoses, fixes: Vec::new() });
    }
    causes.sort_by_key(|cause| grammar[cause.diagnoses[0].conflict.rule].span);
    causes
}

fn root(parents: &mut [usize], mut at: usize) -> usize {
    while parents[at] != at {
        parents[at] = parents[parents[at]];
        at = parents[at];
    }
    at
}

impl Cause {
    pub(crate) fn kind(&self) -> Kind {
        self.diagnoses[0].kind
    }

    pub(crate) fn has_shift(&self) -> bool {
        self.diagnoses[0].conflict.rival.is_none()
    }
}

impl Diagnosis {
    /// The rule in which the example shifts the token, and the dot's place in it.
    pub(super) fn shifted_item(&self, grammar: &Grammar) -> Option<(RuleId, usize)> {
        let [shift, _] = self.examples.as_ref().filter(|_| self.conflict.rival.is_none())?;
        Some(shift.item(grammar))
    }

    fn complexity(&self) -> (bool, bool, usize) {
        let moves = self.examples.iter().flatten().map(|example| example.shown().len());
        (self.examples.is_none(), self.ignores_precedence, moves.sum())
    }
}
