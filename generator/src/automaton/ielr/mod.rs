//! IELR(1): splits an LALR state only where merging has changed which action wins, so that the
//! parser acts as the canonical one does.
//!
//! See Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser tables for
//! non-LR(1) grammars with conflict resolution" (2010), section 3. This file is their phase 3.

mod annotations;

use self::annotations::Annotations;
use super::flow::{Flow, LookaheadSource};
use super::{Automaton, TooLarge, lalr};
use crate::flat::{Bits, empty_bits};
use crate::grammar::Grammar;
use crate::index::{StateId, SymbolId};
use crate::settings::Settings;

pub(super) fn split(
    grammar: &Grammar,
    lalr: Automaton,
    settings: &Settings,
) -> Result<Automaton, TooLarge> {
    let flow = Flow::new(grammar, &lalr, settings);
    let annotations = Annotations::new(&flow, settings)?;
    let mut splitter = Splitter {
        filters: lalr.states().map(|core| annotations.filter(core)).collect(),
        states: lalr.states().map(|core| Isocore::new(&lalr, core)).collect(),
        isocores: lalr.states().map(|core| vec![core]).collect(),
        size: 0,
        flow,
        annotations,
    };
    splitter.run(settings)?;
    if splitter.states.len() == lalr.len() {
        return Ok(lalr);
    }
    let mut automaton = Automaton::default();
    splitter
        .states
        .iter()
        .for_each(|state| automaton.push_isocore(&lalr, state.core, &state.targets));
    automaton.lookaheads = lalr::lookaheads(grammar, &automaton, settings)?;
    Ok(automaton)
}

/// One of the states that an LR(0) state is split into.
struct Isocore {
    core: StateId,
    targets: Vec<StateId>,
    /// Which entries of the core's filter are lookaheads here. None until a transition arrives.
    lookaheads: Option<Vec<u64>>,
}

impl Isocore {
    fn new(lr0: &Automaton, core: StateId) -> Isocore {
        let targets = lr0.transitions(core).map(|transition| transition.target).collect();
        Isocore { core, targets, lookaheads: (core == StateId::START).then(Vec::new) }
    }
}

struct Splitter<'a> {
    flow: Flow<'a>,
    annotations: Annotations,
    /// For each core, the kernel places and tokens that its annotations mention.
    filters: Vec<Vec<(usize, SymbolId)>>,
    /// For each core, its states in the order in which they were made.
    isocores: Vec<Vec<StateId>>,
    states: Vec<Isocore>,
    /// What the new states add to the automaton's size.
    size: usize,
}

impl Splitter<'_> {
    /// The order of the visits decides the states' numbers, and even which states there are.
    fn run(&mut self, settings: &Settings) -> Result<(), TooLarge> {
        let mut next = 0;
        while next < self.states.len() {
            // States, each with the transition that is due. Those above the first have gained
            // lookaheads, and pass them on to the successors that have been visited before.
            let mut path = vec![(StateId::new(next), 0)];
            while let Some((state, transition)) = path.pop() {
                let Some(&target) = self.states[state.index()].targets.get(transition) else {
                    continue;
                };
                if !path.is_empty() && self.states[target.index()].lookaheads.is_none() {
                    continue;
                }
                path.push((state, transition + 1));
                path.extend(self.redirect(state, transition).map(|grown| (grown, 0)));
                TooLarge::check(&settings.limits, self.states.len(), self.size)?;
            }
            next += 1;
        }
        Ok(())
    }

    /// Points a transition at the first isocore that is compatible with its lookaheads, trying its
    /// present target first. Returns that state if it has gained lookaheads.
    fn redirect(&mut self, from: StateId, transition: usize) -> Option<StateId> {
        let current = self.states[from.index()].targets[transition];
        let core = self.states[current.index()].core;
        let arriving = self.propagate(from, core);
        let isocores = &self.isocores[core.index()];
        let start = isocores.iter().position(|&state| state == current)?;
        let (earlier, later) = isocores.split_at(start);
        let suits = |state: &&StateId| {
            self.states[state.index()].lookaheads.as_ref().is_none_or(|present| {
                let [one, other] = [present, &arriving].map(|set| self.reader(core, set));
                *present == arriving || self.annotations.are_compatible(core, [&one, &other])
            })
        };
        let target = later.iter().chain(earlier).find(suits).copied().unwrap_or_else(|| {
            let state = StateId::new(self.states.len());
            let isocores = &mut self.isocores[core.index()];
            let last = if start == 0 { isocores.len() } else { start };
            let targets = self.states[isocores[last - 1].index()].targets.clone();
            self.size += targets.len() + self.flow.lr0.kernel(core).len() + arriving.len();
            isocores.insert(last, state);
            self.states.push(Isocore { core, targets, lookaheads: None });
            state
        });
        self.states[from.index()].targets[transition] = target;
        match &mut self.states[target.index()].lookaheads {
            Some(present) => {
                let before = present.count();
                present.unite(&arriving);
                (present.count() > before).then_some(target)
            }
            unvisited => {
                *unvisited = Some(arriving);
                None
            }
        }
    }

    /// The lookaheads that `from` passes through the filter of its successor `core`.
    fn propagate(&self, from: StateId, core: StateId) -> Vec<u64> {
        let (from, filter) = (&self.states[from.index()], &self.filters[core.index()]);
        let has = self.reader(from.core, from.lookaheads.as_deref().unwrap_or_default());
        let mut arriving = empty_bits(filter.len());
        for (bit, &(place, token)) in filter.iter().enumerate() {
            let item = self.flow.lr0.kernel(core)[place];
            let arrives = match self.flow.source_before(from.core, item) {
                LookaheadSource::Kernel(place) => has(place, token),
                LookaheadSource::Goto(goto) => {
                    self.flow.always_follows[goto].has(token.index())
                        || self.flow.follow_kernel_items[goto].ones().any(|at| has(at, token))
                }
            };
            if arrives {
                arriving.set(bit);
            }
        }
        arriving
    }

    fn reader(&self, core: StateId, lookaheads: &[u64]) -> impl Fn(usize, SymbolId) -> bool {
        let filter = &self.filters[core.index()];
        move |place, token| {
            filter.binary_search(&(place, token)).is_ok_and(|bit| lookaheads.has(bit))
        }
    }
}
