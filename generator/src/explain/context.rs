//! Puts a conflict in context: finds a stack on which its reductions really can be followed by its
//! token, and finishes a stack to a derivation from `$accept`. Both take polynomial time, so they
//! need no budget. Compare the nonunifying counterexamples of Isradisaikul and Myers (2015),
//! section 4. "Lightest" is by [`Shortest::weight`].

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::derivation::Move;
use super::graph::Graph;
use super::shortest::{Leading, Shortest};
use crate::index::{ItemId, RuleId, StateId, SymbolId};

pub(super) struct Context<'a, 'g> {
    pub graph: &'a Graph<'g>,
    pub shortest: &'a Shortest<'g>,
    /// For the conflict's token.
    pub leading: &'a Leading,
}

/// A kernel item that the token must be able to follow, or `None` once the token is sure to follow.
type Need = Option<ItemId>;

impl Context<'_, '_> {
    /// The symbols of the lightest stack that ends in `state` and lets the token follow both rules.
    /// Where there is none, only the merging of states has put the token in both lookahead sets.
    pub(super) fn prefix(&self, state: StateId, rules: [RuleId; 2]) -> Option<Vec<SymbolId>> {
        let (graph, grammar) = (self.graph, self.graph.grammar);
        let mut queue = BinaryHeap::new();
        let mut later = FxHashMap::default();
        let offer = |queue: &mut BinaryHeap<_>, state, needs: [Vec<Need>; 2], weight, from| {
            let Some(distance) = graph.distance(state) else { return };
            for (&one, &other) in needs[0].iter().flat_map(|a| needs[1].iter().map(move |b| (a, b)))
            {
                queue.push(Reverse((weight + distance, distance, (state, [one, other]), from)));
            }
        };
        let needs = rules.map(|rule| match grammar[rule].length {
            0 => self.needs(state, grammar[rule].lhs),
            length => vec![Some(ItemId(grammar[rule].first_item.0 + length))],
        });
        offer(&mut queue, state, needs, 0, None);
        while let Some(Reverse((total, distance, place, from))) = queue.pop() {
            let Entry::Vacant(entry) = later.entry(place) else { continue };
            entry.insert(from);
            let (state, needs) = place;
            if needs == [None, None] {
                let lane = std::iter::successors(from, |place| later[place]);
                let mut symbols = graph.path_to(state);
                symbols.extend(lane.map(|(state, _)| graph.symbol(state)));
                return Some(symbols);
            }
            for &before in graph.predecessors(state) {
                let needs = needs.map(|need| match need {
                    None => vec![None],
                    Some(item) if grammar.dot(item) > 1 => vec![Some(ItemId(item.0 - 1))],
                    Some(item) => self.needs(before, grammar[grammar.rule_of(item)].lhs),
                });
                let weight = total - distance + self.shortest.weight(&[graph.symbol(state)]);
                offer(&mut queue, before, needs, weight, Some(place));
            }
        }
        None
    }

    /// The ways in which the token can follow a nonterminal that begins in `state`.
    fn needs(&self, state: StateId, nonterminal: SymbolId) -> Vec<Need> {
        let grammar = self.graph.grammar;
        let (mut todo, mut seen) = (vec![nonterminal], FxHashSet::from_iter([nonterminal]));
        let mut needs = Vec::new();
        while let Some(symbol) = todo.pop() {
            for &item in self.graph.kernel_after(state, symbol) {
                let (rest, lhs) = (grammar.rest(item), grammar[grammar.rule_of(item)].lhs);
                if self.shortest.lead(self.leading, rest).is_some() {
                    return vec![None];
                } else if !rest.iter().all(|&symbol| grammar.is_nullable(symbol)) {
                    continue;
                } else if grammar.dot(item) > 1 {
                    needs.push(Some(ItemId(item.0 - 1)));
                } else if seen.insert(lhs) {
                    todo.push(lhs);
                }
            }
        }
        needs
    }

    /// The lightest moves that take a stack of symbols to `$accept`. While the token is `pending`,
    /// it has to be the next leaf.
    pub(super) fn finish(&self, stack: &[SymbolId], pending: bool) -> Option<Vec<Move>> {
        let (graph, grammar, shortest) = (self.graph, self.graph.grammar, self.shortest);
        let (&top, below) = stack.split_last()?;
        let mut states = vec![StateId::START];
        for &symbol in below {
            states.push(graph.automaton.successor(states[states.len() - 1], symbol)?);
        }
        // A search node is a stack height, the symbol on top, and whether the token is pending.
        let mut queue = BinaryHeap::from([Reverse((0, (below.len(), top, pending), None))]);
        let mut earlier = FxHashMap::default();
        let goal = (0, grammar[RuleId::ACCEPT].lhs, false);
        while !earlier.contains_key(&goal) {
            let Reverse((weight, place, from)) = queue.pop()?;
            let Entry::Vacant(entry) = earlier.entry(place) else { continue };
            entry.insert(from);
            let (height, symbol, pending) = place;
            for &item in graph.kernel_after(states[height], symbol) {
                let (rest, lhs) = (grammar.rest(item), grammar[grammar.rule_of(item)].lhs);
                let mut offer = |more: u64, pending| {
                    let next = (height + 1 - grammar.dot(item), lhs, pending);
                    queue.push(Reverse((weight + 1 + more, next, Some((place, item)))));
                };
                if !pending {
                    offer(shortest.weight(rest), false);
                    continue;
                }
                if let Some((more, _)) = shortest.lead(self.leading, rest) {
                    offer(more, false);
                }
                if rest.iter().all(|&symbol| grammar.is_nullable(symbol)) {
                    offer(rest.len() as u64, true);
                }
            }
        }
        let (mut path, mut place) = (Vec::new(), goal);
        while let Some((before, item)) = earlier[&place] {
            path.push((before.2, item, place.2));
            place = before;
        }
        let mut moves = Vec::new();
        for (was_pending, item, is_pending) in path.into_iter().rev() {
            let rest = grammar.rest(item);
            match (was_pending, is_pending) {
                (_, true) => shortest.expand(rest, &mut moves)?,
                (true, false) => shortest.expand_leading(self.leading, rest, &mut moves)?,
                (false, false) => moves.extend(rest.iter().copied().map(Move::Shift)),
            }
            moves.push(Move::Reduce(grammar.rule_of(item)));
        }
        Some(moves)
    }

    /// A whole derivation that shifts `prefix`, makes `moves`, and then ends as lightly as it can.
    pub(super) fn derive(&self, prefix: &[SymbolId], moves: &[Move]) -> Option<Vec<Move>> {
        let grammar = self.graph.grammar;
        let mut stack = prefix.to_vec();
        for &step in moves {
            match step {
                Move::Shift(symbol) => stack.push(symbol),
                Move::Reduce(rule) => {
                    stack.truncate(stack.len() - grammar.rhs(rule).len());
                    stack.push(grammar[rule].lhs);
                }
            }
        }
        let pending = moves.iter().all(|step| matches!(step, Move::Reduce(_)));
        let ending = self.finish(&stack, pending)?;
        let shifts = prefix.iter().copied().map(Move::Shift);
        Some(shifts.chain(moves.iter().copied()).chain(ending).collect())
    }
}
