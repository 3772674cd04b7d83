//! The search for one string with two derivations.
//!
//! See Isradisaikul and Myers, "Finding counterexamples from parsing conflicts" (2015), section 5.
//! Two parsers start at the conflict, take one of its actions each, and
//! from then on shift the same symbols, until their stacks are equal. What lies under the conflict
//! is filled in when a reduction reaches for it. Ours move through states rather than items, so
//! they never guess at a rule before its end, and the work left on each stack guides them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::conflict::Conflict;
use super::derivation::Move;
use super::graph::Graph;
use super::stacks::{Bottom, Stacks, Symbols};
use crate::flat::{BitMatrix, Bits, empty_bits};
use crate::index::{RuleId, StateId, SymbolId};

// Costs, against 1 for a reduction. They only order the search, and were tuned on real grammars.
const SYMBOL: u32 = 10;
/// The extra cost of a shift that continues a rule for one parser, that starts different rules for
/// the two, and that starts the same ones.
const SHIFT_TIERS: [u32; 3] = [0, 10, 30];
/// For each symbol that a stack still lacks, and each that is on it.
const UNFINISHED: u32 = 8;
const STACKED: u32 = 2;
const PENDING: u32 = 50;
/// For each doubling of the visits to one pair of stacks, and to one pair of top states. Without
/// these the search tries one dead end in each of the hundred places where an expression can stand.
const SAME_STACKS: u32 = 20;
const SAME_TOPS: u32 = 10;

/// Bounds the recursion in [`Stacks::unfinished`].
const MAX_HEIGHT: usize = 300;

pub(super) struct Ambiguity {
    /// The stack at the conflict.
    pub prefix: Vec<SymbolId>,
    /// What each parser does from there.
    pub moves: [Vec<Move>; 2],
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Configuration {
    bottom: Bottom,
    stacks: [Symbols; 2],
    /// The conflict's token is still to be shifted.
    pending: bool,
}

#[derive(Clone, Copy)]
struct Visit {
    config: Configuration,
    tops: [StateId; 2],
    cost: u32,
    parent: usize,
    /// What each parser did to get here.
    moves: [Option<Move>; 2],
}

struct Search<'a, 'g> {
    graph: &'a Graph<'g>,
    stacks: Stacks<'a, 'g>,
    token: SymbolId,
    /// The second parser takes the shift, so it waits for the first.
    second_waits: bool,
    visits: Vec<Visit>,
    /// For each visit, the tokens that may come next.
    ahead: BitMatrix,
    seen: FxHashSet<Configuration>,
    stack_visits: FxHashMap<[Symbols; 2], u32>,
    top_visits: FxHashMap<[StateId; 2], u32>,
    /// The estimate, the visit (newest first), and which tier of its shifts comes next.
    queue: BinaryHeap<(Reverse<u32>, usize, usize)>,
    steps: usize,
}

/// The first parser reduces the conflict's rule. Also returns the number of steps taken.
pub(super) fn search(
    graph: &Graph,
    Conflict { state, token, rule, rival }: Conflict,
    budget: usize,
) -> (Option<Ambiguity>, usize) {
    let mut stacks = Stacks::new(graph);
    let bottom = stacks.bottom(vec![state]);
    let config = Configuration { bottom, stacks: [Symbols::EMPTY; 2], pending: true };
    let mut ahead = BitMatrix::new(1, graph.grammar.token_count);
    ahead[0].set(token.index());
    let mut search = Search {
        graph,
        stacks,
        token,
        second_waits: rival.is_none(),
        visits: vec![Visit { config, tops: [state; 2], cost: 0, parent: 0, moves: [None; 2] }],
        ahead,
        seen: FxHashSet::default(),
        stack_visits: FxHashMap::default(),
        top_visits: FxHashMap::default(),
        queue: BinaryHeap::new(),
        steps: 0,
    };
    let only_token = search.ahead[0].to_vec();
    search.reduce(0, 0, rule, &only_token);
    if let Some(rival) = rival {
        search.queue.clear();
        search.seen.clear();
        (1..search.visits.len()).for_each(|at| search.reduce(at, 1, rival, &only_token));
    }
    (search.run(budget).map(|at| search.ambiguity(at)), search.steps)
}

impl Search<'_, '_> {
    fn run(&mut self, budget: usize) -> Option<usize> {
        let mut ahead = empty_bits(self.graph.grammar.token_count);
        while self.steps < budget {
            let (Reverse(estimate), at, tier) = self.queue.pop()?;
            let Visit { config, tops, .. } = self.visits[at];
            self.steps += 1;
            if !config.pending && config.stacks[0] == config.stacks[1] {
                return Some(at);
            }
            let movers = if config.pending && self.second_waits { 1 } else { 2 };
            for (parser, &top) in tops.iter().enumerate().take(if tier == 0 { movers } else { 0 }) {
                for (rule, lookaheads) in self.graph.automaton.reductions(top) {
                    ahead.copy_from_slice(&self.ahead[at]);
                    ahead.iter_mut().zip(lookaheads).for_each(|(word, other)| *word &= other);
                    if intersect(&ahead, self.graph.viable(tops[1 - parser])) {
                        self.reduce(at, parser, rule, &ahead);
                    }
                }
            }
            if self.shift(at, tier) {
                let estimate = estimate + SHIFT_TIERS[tier + 1] - SHIFT_TIERS[tier];
                self.queue.push((Reverse(estimate), at, tier + 1));
            }
        }
        None
    }

    fn reduce(&mut self, at: usize, parser: usize, rule: RuleId, ahead: &[u64]) {
        let Visit { mut config, mut tops, cost, .. } = self.visits[at];
        let (grammar, stacks) = (self.graph.grammar, &mut self.stacks);
        let rhs = grammar.rhs(rule);
        let unknown = &rhs[..rhs.len().saturating_sub(stacks.length(config.stacks[parser]))];
        if !unknown.is_empty() {
            config.bottom = unknown.iter().fold(config.bottom, |bottom, _| stacks.deeper(bottom));
            config.stacks[1 - parser] = stacks.prepend(unknown, config.stacks[1 - parser]);
        }
        let below = stacks.pop(config.stacks[parser], rhs.len());
        config.stacks[parser] = stacks.push(below, grammar[rule].lhs);
        let cost = cost + 1 + unknown.iter().map(|&symbol| price(symbol)).sum::<u32>();
        let mut moves = [None; 2];
        moves[parser] = Some(Move::Reduce(rule));
        for &class in stacks.tops(config.bottom, config.stacks[parser]).iter() {
            (tops[parser], config.bottom) = class;
            if intersect(ahead, self.graph.viable(tops[parser])) {
                self.offer(Visit { config, tops, cost, parent: at, moves }, ahead);
            }
        }
    }

    /// Makes the shifts of one tier, and returns whether a later tier has any.
    fn shift(&mut self, at: usize, tier: usize) -> bool {
        let graph = self.graph;
        let Visit { config, tops, cost, .. } = self.visits[at];
        let mut later = false;
        for (symbol, tops) in graph.shared_transitions(tops) {
            if config.pending && symbol != self.token
                || !intersect(graph.first(symbol), &self.ahead[at])
            {
                continue;
            }
            let due = match tops {
                _ if config.pending || tops.iter().any(|&top| graph.continues(top)) => 0,
                [one, other] if one != other => 1,
                // Both would make the same reduction at once, and may as well shift its result.
                [top, _] if graph.only_reduces(top) => continue,
                _ => 2,
            };
            later |= due > tier;
            if due == tier {
                let stacks = config.stacks.map(|stack| self.stacks.push(stack, symbol));
                let config = Configuration { stacks, pending: false, ..config };
                let cost = cost + price(symbol) + SHIFT_TIERS[tier];
                let moves = [Some(Move::Shift(symbol)); 2];
                self.offer(Visit { config, tops, cost, parent: at, moves }, graph.viable(tops[0]));
            }
        }
        later
    }

    fn offer(&mut self, visit: Visit, ahead: &[u64]) {
        self.steps += 1;
        let [one, other] = visit.tops;
        if one != other && !intersect(self.graph.viable(one), self.graph.viable(other))
            || visit.config.stacks.iter().any(|&stack| self.stacks.length(stack) > MAX_HEIGHT)
            || !self.seen.insert(visit.config)
        {
            return;
        }
        let estimate = visit.cost + self.heuristic(visit);
        self.queue.push((Reverse(estimate), self.visits.len(), 0));
        self.visits.push(visit);
        self.ahead.push(ahead);
    }

    /// A guess at the cost that is still to come.
    fn heuristic(&mut self, Visit { config, tops, .. }: Visit) -> u32 {
        let nearest = self.stacks.nearest(config.bottom);
        let depth = self.graph.distance(nearest).map_or(0, |distance| distance.min(200) as u32 / 4);
        let mut cost = depth + if config.pending { PENDING } else { 0 };
        if config.stacks[0] != config.stacks[1] {
            for stack in config.stacks {
                cost += UNFINISHED * self.stacks.unfinished(nearest, stack);
                cost += STACKED * self.stacks.length(stack) as u32;
            }
            let doublings = |visits: &mut u32| {
                *visits += 1;
                visits.ilog2()
            };
            cost += SAME_STACKS * doublings(self.stack_visits.entry(config.stacks).or_default());
            cost += SAME_TOPS * doublings(self.top_visits.entry(tops).or_default());
        }
        cost
    }

    fn ambiguity(&self, end: usize) -> Ambiguity {
        let grammar = self.graph.grammar;
        let back = std::iter::successors(Some(end), |&at| (at > 0).then(|| self.visits[at].parent));
        let mut path: Vec<_> = back.map(|at| self.visits[at]).collect();
        path.reverse();
        // What the reductions have shown to lie under the conflict.
        let mut known = Vec::new();
        for step in path.windows(2) {
            for (made, stack) in step[1].moves.into_iter().zip(step[0].config.stacks) {
                if let Some(Move::Reduce(rule)) = made {
                    let rhs = grammar.rhs(rule);
                    let unknown = &rhs[..rhs.len().saturating_sub(self.stacks.length(stack))];
                    known.splice(0..0, unknown.iter().copied());
                }
            }
        }
        let mut prefix = self.graph.path_to(self.stacks.nearest(self.visits[end].config.bottom));
        prefix.extend(known);
        let moves =
            [0, 1].map(|parser| path.iter().filter_map(|visit| visit.moves[parser]).collect());
        Ambiguity { prefix, moves }
    }
}

fn price(symbol: SymbolId) -> u32 {
    if symbol == SymbolId::ERROR { 4 * SYMBOL } else { SYMBOL }
}

fn intersect(one: &[u64], other: &[u64]) -> bool {
    one.iter().zip(other).any(|(one, other)| one & other != 0)
}
