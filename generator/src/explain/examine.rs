//! Finds out which kind a conflict is, and the examples that show it.

use std::cell::OnceCell;

use rustc_hash::FxHashMap;

use super::conflict::Conflict;
use super::context::Context;
use super::derivation::{Example, Move};
use super::graph::Graph;
use super::shortest::{Leading, Shortest};
use super::unify::{self, Ambiguity};
use crate::analysis::Analysis;
use crate::automaton::{self, Automaton};
use crate::index::{RuleId, StateId, SymbolId};
use crate::settings::Settings;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    /// One input has two derivations.
    Ambiguity,
    /// No one stack lets the token follow both rules.
    Merge,
    /// One stack allows both actions, but no input was found that both can finish.
    Undecided,
}

#[derive(Clone, Debug)]
pub(crate) struct Diagnosis {
    pub conflict: Conflict,
    pub kind: Kind,
    /// One for the rival action, then one for the rule. `None` if no input of a practical size
    /// leads to the conflict.
    pub examples: Option<[Example; 2]>,
    /// The examples need an action that precedence has taken from the parser.
    pub ignores_precedence: bool,
}

pub(super) struct Examiner<'g> {
    analysis: &'g Analysis,
    settings: &'g Settings,
    shortest: &'g Shortest<'g>,
    leading: FxHashMap<SymbolId, Leading>,
    /// The parser as precedence leaves it. Examples are sought here first, so that they can be run.
    settled: Graph<'g>,
    unsettled_automaton: &'g OnceCell<Option<Automaton>>,
    unsettled: OnceCell<Option<Graph<'g>>>,
    /// For each pair of actions, how many searches have failed.
    failures: FxHashMap<(RuleId, Option<RuleId>), usize>,
    steps: usize,
    spent: usize,
}

impl<'g> Examiner<'g> {
    /// `steps` is the most that one search may take.
    pub(super) fn new(
        analysis: &'g Analysis,
        settings: &'g Settings,
        shortest: &'g Shortest<'g>,
        unsettled_automaton: &'g OnceCell<Option<Automaton>>,
        steps: usize,
    ) -> Self {
        Examiner {
            analysis,
            settings,
            shortest,
            leading: FxHashMap::default(),
            settled: Graph::new(&analysis.grammar, &analysis.automaton, shortest),
            unsettled_automaton,
            unsettled: OnceCell::new(),
            failures: FxHashMap::default(),
            steps,
            spent: 0,
        }
    }

    pub(super) fn examine(&mut self, conflict: Conflict) -> Diagnosis {
        self.leading.entry(conflict.token).or_insert_with(|| self.shortest.leading(conflict.token));
        // A pair that has failed before will most likely fail again, and a grammar with thousands
        // of hard conflicts must still be quick. So both shrink the budget.
        let failures = self.failures.get(&(conflict.rule, conflict.rival)).unwrap_or(&0);
        let budget =
            self.steps / (1 + failures + self.spent / self.steps.saturating_mul(10).max(1));

        let mut spent = 0;
        let mut look = |graph, conflict| self.look(graph, conflict, budget, &mut spent);
        let mut found = look(&self.settled, conflict).map(|found| (found, false));
        if matches!(found, None | Some(((Kind::Undecided, _), _)))
            && let Some((graph, conflict)) = self.without_precedence(conflict)
            && let Some(second) = look(graph, conflict)
            && (found.is_none() || second.0 == Kind::Ambiguity)
        {
            found = Some((second, true));
        }
        let (kind, examples, ignores_precedence) = match found {
            Some(((kind, examples), ignores)) => (kind, Some(examples), ignores),
            None => (Kind::Undecided, None, false),
        };
        self.spent += spent;
        if kind == Kind::Undecided {
            *self.failures.entry((conflict.rule, conflict.rival)).or_default() += 1;
        }
        Diagnosis { conflict, kind, examples, ignores_precedence }
    }

    fn look(
        &self,
        graph: &Graph<'g>,
        conflict: Conflict,
        budget: usize,
        spent: &mut usize,
    ) -> Option<(Kind, [Example; 2])> {
        let Conflict { state, token, rule, rival } = conflict;
        let context = Context { graph, shortest: self.shortest, leading: &self.leading[&token] };
        let Some(prefix) = context.prefix(state, [rule, rival.unwrap_or(rule)]) else {
            let alone = |rule| {
                let prefix = context.prefix(state, [rule; 2])?;
                let moves = context.derive(&prefix, &[Move::Reduce(rule)])?;
                Some(Example::new(graph.grammar, moves, prefix.len()))
            };
            return Some((Kind::Merge, [alone(rival?)?, alone(rule)?]));
        };
        let conflict_moves = [rival.map_or(Move::Shift(token), Move::Reduce), Move::Reduce(rule)];
        let apart = [
            context.derive(&prefix, &conflict_moves[..1])?,
            context.derive(&prefix, &conflict_moves[1..])?,
        ];

        let (found, steps) = unify::search(graph, conflict, budget);
        *spent += steps;
        let together = found.and_then(|Ambiguity { prefix, moves: [own, other] }| {
            let moves = [context.derive(&prefix, &other)?, context.derive(&prefix, &own)?];
            Some(Example::ambiguous(graph.grammar, moves, prefix.len()))
        });
        Some(match together {
            Some(examples) => (Kind::Ambiguity, examples),
            None => (Kind::Undecided, Example::diverging(graph.grammar, apart, prefix.len())),
        })
    }

    /// The same conflict in the automaton without precedence, if precedence changes anything.
    fn without_precedence(&self, conflict: Conflict) -> Option<(&Graph<'g>, Conflict)> {
        let Analysis { grammar, automaton, actions } = self.analysis;
        let graph = self.unsettled.get_or_init(|| {
            let mut resolutions = automaton.states().flat_map(|state| actions.resolutions(state));
            resolutions.find(|resolution| !resolution.decision.is_loss_by_default())?;
            let build = || automaton::build(grammar, self.settings).ok();
            let automaton = self.unsettled_automaton.get_or_init(build).as_ref()?;
            Some(Graph::new(grammar, automaton, self.shortest))
        });
        let graph = graph.as_ref()?;
        // Where states that are cut off have been kept, none has been renumbered.
        let state = match self.settled.distance(conflict.state) {
            Some(_) => {
                graph.automaton.walk(StateId::START, &self.settled.path_to(conflict.state))?
            }
            None => conflict.state,
        };
        Some((graph, Conflict { state, ..conflict }))
    }
}
