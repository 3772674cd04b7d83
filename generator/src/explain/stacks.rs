//! Parser stacks whose lower part is unknown: a string of symbols on any one of a set of states.
//!
//! The set is narrowed only when a move tells its members apart, so one search covers all the
//! ways of reaching a state. Sets and strings are interned, and every result is kept.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::Graph;
use crate::index::{StateId, SymbolId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Bottom(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Symbols(u32);

impl Symbols {
    pub(super) const EMPTY: Symbols = Symbols(0);
}

#[derive(Clone, Copy)]
struct Link {
    below: Symbols,
    top: SymbolId,
    length: u32,
}

/// A way to reduce a symbol together with something under it.
#[derive(Clone, Copy)]
struct Exit {
    /// How many symbols must be shifted first.
    shifts: u32,
    pops: u32,
    lhs: SymbolId,
}

/// What [`Stacks::unfinished`] gives for a stack that cannot be finished.
const HOPELESS: u32 = 100;

type Tops = Rc<[(StateId, Bottom)]>;

pub(super) struct Stacks<'a, 'g> {
    graph: &'a Graph<'g>,
    /// The nearest state to the start comes first.
    sets: Vec<Rc<[StateId]>>,
    set_ids: FxHashMap<Rc<[StateId]>, Bottom>,
    links: Vec<Link>,
    link_ids: FxHashMap<(Symbols, SymbolId), Symbols>,
    deeper: FxHashMap<Bottom, Bottom>,
    tops: FxHashMap<(Bottom, Symbols), Tops>,
    exits: FxHashMap<(StateId, SymbolId), Rc<[Exit]>>,
    unfinished: FxHashMap<(StateId, Symbols), u32>,
}

impl<'a, 'g> Stacks<'a, 'g> {
    pub(super) fn new(graph: &'a Graph<'g>) -> Self {
        Stacks {
            graph,
            sets: Vec::new(),
            set_ids: FxHashMap::default(),
            links: vec![Link { below: Symbols::EMPTY, top: SymbolId::END, length: 0 }],
            link_ids: FxHashMap::default(),
            deeper: FxHashMap::default(),
            tops: FxHashMap::default(),
            exits: FxHashMap::default(),
            unfinished: FxHashMap::default(),
        }
    }

    pub(super) fn bottom(&mut self, mut states: Vec<StateId>) -> Bottom {
        states.sort_unstable_by_key(|&state| (self.graph.distance(state), state));
        states.dedup();
        *self.set_ids.entry(states.into()).or_insert_with_key(|states| {
            self.sets.push(states.clone());
            Bottom(self.sets.len() as u32 - 1)
        })
    }

    pub(super) fn nearest(&self, bottom: Bottom) -> StateId {
        self.sets[bottom.0 as usize][0]
    }

    /// The states that can lie under these.
    pub(super) fn deeper(&mut self, bottom: Bottom) -> Bottom {
        if let Some(&known) = self.deeper.get(&bottom) {
            return known;
        }
        let states = self.sets[bottom.0 as usize].iter();
        let under = states.flat_map(|&state| self.graph.predecessors(state)).copied().collect();
        let under = self.bottom(under);
        self.deeper.insert(bottom, under);
        under
    }

    pub(super) fn length(&self, symbols: Symbols) -> usize {
        self.link(symbols).length as usize
    }

    pub(super) fn push(&mut self, below: Symbols, top: SymbolId) -> Symbols {
        let length = self.link(below).length + 1;
        *self.link_ids.entry((below, top)).or_insert_with(|| {
            self.links.push(Link { below, top, length });
            Symbols(self.links.len() as u32 - 1)
        })
    }

    pub(super) fn pop(&self, symbols: Symbols, count: usize) -> Symbols {
        (0..count).fold(symbols, |symbols, _| self.link(symbols).below)
    }

    pub(super) fn prepend(&mut self, prefix: &[SymbolId], symbols: Symbols) -> Symbols {
        let rest = self.spell(symbols);
        prefix.iter().chain(&rest).fold(Symbols::EMPTY, |below, &top| self.push(below, top))
    }

    /// The states that `symbols` lead to, each with the part of `bottom` that it is reached from.
    /// The nearest part comes first.
    pub(super) fn tops(&mut self, bottom: Bottom, symbols: Symbols) -> Tops {
        if let Some(known) = self.tops.get(&(bottom, symbols)) {
            return known.clone();
        }
        let (spelt, states) = (self.spell(symbols), self.sets[bottom.0 as usize].clone());
        let mut pairs: Vec<_> = states
            .iter()
            .filter_map(|&state| Some((self.graph.automaton.walk(state, &spelt)?, state)))
            .collect();
        pairs.sort_by_key(|pair| pair.0);
        let classes = pairs.chunk_by(|a, b| a.0 == b.0).map(|class| {
            let whole = class.len() == states.len();
            let part = || class.iter().map(|pair| pair.1).collect();
            (class[0].0, if whole { bottom } else { self.bottom(part()) })
        });
        let mut classes: Vec<_> = classes.collect();
        classes.sort_by_key(|&(_, class)| self.graph.distance(self.nearest(class)));
        let classes: Rc<[_]> = classes.into();
        self.tops.insert((bottom, symbols), classes.clone());
        classes
    }

    /// The fewest symbols that must be added to `symbols`, on `state`, for them to reduce to one.
    pub(super) fn unfinished(&mut self, state: StateId, symbols: Symbols) -> u32 {
        let Link { below, top, length } = self.link(symbols);
        if length <= 1 {
            return 0;
        }
        if let Some(&known) = self.unfinished.get(&(state, symbols)) {
            return known;
        }
        let mut fewest = HOPELESS;
        if let Some(under) = self.graph.automaton.walk(state, &self.spell(below)) {
            for &Exit { shifts, pops, lhs } in self.exits(under, top).iter() {
                if shifts >= fewest {
                    break;
                }
                let more = pops.checked_sub(length).unwrap_or_else(|| {
                    let reduced = self.push(self.pop(symbols, pops as usize), lhs);
                    self.unfinished(state, reduced)
                });
                fewest = fewest.min(shifts + more);
            }
        }
        self.unfinished.insert((state, symbols), fewest);
        fewest
    }

    /// Cheapest first.
    fn exits(&mut self, under: StateId, top: SymbolId) -> Rc<[Exit]> {
        let (graph, grammar) = (self.graph, self.graph.grammar);
        let find = || {
            let mut queue = BinaryHeap::from([Reverse((0, 1, top))]);
            let (mut seen, mut exits) = (FxHashSet::default(), Vec::new());
            while let Some(Reverse((shifts, pops, lhs))) = queue.pop() {
                if !seen.insert((pops, lhs)) {
                    continue;
                } else if pops > 1 {
                    exits.push(Exit { shifts, pops, lhs });
                    continue;
                }
                for &item in graph.kernel_after(under, lhs) {
                    let rest = grammar.rest(item).iter();
                    let more = rest.filter(|&&symbol| !grammar.is_nullable(symbol)).count() as u32;
                    let lhs = grammar[grammar.rule_of(item)].lhs;
                    queue.push(Reverse((shifts + more, grammar.dot(item) as u32, lhs)));
                }
            }
            exits.into()
        };
        self.exits.entry((under, top)).or_insert_with(find).clone()
    }

    fn link(&self, symbols: Symbols) -> Link {
        self.links[symbols.0 as usize]
    }

    fn spell(&self, symbols: Symbols) -> Vec<SymbolId> {
        let mut spelt = vec![SymbolId::END; self.length(symbols)];
        let mut link = self.link(symbols);
        for symbol in spelt.iter_mut().rev() {
            *symbol = link.top;
            link = self.link(link.below);
        }
        spelt
    }
}
