//! Finds which symbols of two grammars are the same under another name.
//!
//! A name that both grammars have stands for one symbol. The others are told apart by the rules
//! that they occur in, through colour refinement (the one-dimensional form of Weisfeiler and Leman,
//! "The reduction of a graph to canonical form and the algebra which appears therein", 1968).
//! Symbols once paired keep their colour, so that an edit elsewhere does not hide a renaming.

use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};

use rustc_hash::{FxHashMap, FxHashSet};

use crate::compare::pair::Side;
use crate::machine::{Matching, NonterminalId, Symbol, TokenId};
use crate::tool::{Report, Winner};

/// How many symbol occurrences may be looked at. Symbols that are unpaired by then stay so.
const BUDGET: usize = 50_000_000;

/// `names` gives each side's lasting name for a symbol, if it has one.
pub(super) fn infer(
    reports: [&Report; 2],
    names: impl Fn(Side, Symbol) -> Option<String>,
) -> Matching {
    let mut matcher = Matcher { sides: reports.map(Graph::new), budget: BUDGET };
    let named = |side: Side| {
        let (graph, names) = (&matcher.sides[side], &names);
        (0..graph.twins.len())
            .filter_map(move |at| Some(((at < graph.tokens, names(side, graph.symbol(at))?), at)))
    };
    let right: FxHashMap<_, _> = named(1).collect();
    let same: Vec<_> = named(0).filter_map(|(name, at)| Some([at, *right.get(&name)?])).collect();
    same.into_iter().for_each(|symbols| matcher.join(symbols));

    while matcher.refine(Tie::Stays, false)
        || matcher.refine(Tie::Breaks, true)
        || matcher.refine(Tie::Breaks, false)
        || matcher.join_most_alike()
    {}

    let [left, right] = &matcher.sides;
    let (tokens, nonterminals) = left.twins.split_at(left.tokens);
    let tokens = tokens.iter().map(|twin| twin.map(|at| TokenId(at as u32)));
    let nonterminals =
        nonterminals.iter().map(|twin| twin.map(|at| NonterminalId((at - right.tokens) as u32)));
    let [old, new] = reports.map(|report| &report.machine);
    Matching::of_symbols(old, new, tokens.collect(), nonterminals.collect())
}

/// A grammar with its symbols in one row, tokens first.
struct Graph {
    tokens: usize,
    /// Each rule's symbols, its left side first, and how often precedence lets it win.
    rules: Vec<(Vec<usize>, usize)>,
    /// How many states shift each symbol. With the rules' counts, this tells precedences apart.
    shifts: Vec<usize>,
    /// Character tokens, which are never taken as renamed.
    fixed: Vec<bool>,
    /// For each symbol, the one in the other grammar that it is paired with.
    twins: Vec<Option<usize>>,
}

impl Graph {
    fn new(report: &Report) -> Self {
        let machine = &report.machine;
        let tokens = machine.tokens.len();
        let count = tokens + machine.nonterminals.len();
        let place = |symbol| match symbol {
            Symbol::Token(token) => token.index(),
            Symbol::Nonterminal(nonterminal) => tokens + nonterminal.index(),
        };
        let symbols = machine.rules.iter().map(|rule| {
            [Symbol::Nonterminal(rule.lhs)].iter().chain(&rule.rhs).copied().map(place).collect()
        });
        let mut rules: Vec<_> = symbols.map(|symbols| (symbols, 0)).collect();
        let mut shifts = vec![0; count];
        for (symbol, _) in machine.states.iter().flat_map(|state| state.transitions()) {
            shifts[place(symbol)] += 1;
        }
        for resolution in report.resolutions.iter().filter(|resolution| resolution.by_precedence) {
            if let Winner::Reduce(rule) = resolution.winner {
                rules[rule.index()].1 += 1;
            }
        }
        let fixed = (0..count).map(|at| at < tokens && machine.tokens[at].name.starts_with('\''));
        Self { tokens, rules, shifts, fixed: fixed.collect(), twins: vec![None; count] }
    }

    fn symbol(&self, at: usize) -> Symbol {
        match at.checked_sub(self.tokens) {
            None => Symbol::Token(TokenId(at as u32)),
            Some(at) => Symbol::Nonterminal(NonterminalId(at as u32)),
        }
    }

    fn is_open(&self, at: usize) -> bool {
        self.twins[at].is_none() && !self.fixed[at]
    }

    fn first_colours(&self, side: Side, weighted: bool) -> Vec<u64> {
        let colour = |(at, twin): (usize, &Option<usize>)| match twin {
            Some(twin) => hash(("paired", if side == 0 { at } else { *twin })),
            None => hash((at < self.tokens, weighted.then_some(self.shifts[at]))),
        };
        self.twins.iter().enumerate().map(colour).collect()
    }

    /// Each use of an unpaired symbol, as a hash of the rule's colours and its place there.
    fn uses(&self, colours: &[u64], weighted: bool) -> BTreeMap<usize, Vec<u64>> {
        let mut uses = BTreeMap::<_, Vec<_>>::new();
        for (symbols, reductions) in &self.rules {
            let shape: Vec<_> = symbols.iter().map(|&at| colours[at]).collect();
            let shape = hash((shape, weighted.then_some(reductions)));
            for (place, &at) in symbols.iter().enumerate().filter(|entry| self.is_open(*entry.1)) {
                uses.entry(at).or_default().push(hash((shape, place)));
            }
        }
        uses.values_mut().for_each(|uses| uses.sort_unstable());
        uses
    }
}

/// What happens to symbols that nothing tells apart.
#[derive(Clone, Copy, PartialEq)]
enum Tie {
    Stays,
    Breaks,
}

struct Matcher {
    sides: [Graph; 2],
    budget: usize,
}

impl Matcher {
    fn join(&mut self, [left, right]: [usize; 2]) {
        if self.sides[1].twins[right].is_none() {
            self.sides[0].twins[left] = Some(right);
            self.sides[1].twins[right] = Some(left);
        }
    }

    /// Drops the rules whose symbols are all paired, and charges the budget for a pass over the
    /// rest. Returns whether any budget is left.
    fn begin_round(&mut self) -> bool {
        for graph in &mut self.sides {
            let mut rules = std::mem::take(&mut graph.rules);
            rules.retain(|rule| rule.0.iter().any(|&at| graph.is_open(at)));
            let size: usize = rules.iter().map(|rule| rule.0.len()).sum();
            self.budget = self.budget.saturating_sub(size + graph.twins.len() / 8);
            graph.rules = rules;
        }
        self.budget > 0
    }

    /// Refines the colours until some belong to one symbol on each side, and pairs those.
    fn refine(&mut self, tie: Tie, weighted: bool) -> bool {
        let mut colours = [0, 1].map(|side| self.sides[side].first_colours(side, weighted));
        let mut count = 0;
        while self.begin_round() {
            let mut classes = BTreeMap::<u64, [Vec<usize>; 2]>::new();
            for (side, colours) in colours.iter_mut().enumerate() {
                for (at, uses) in self.sides[side].uses(colours, weighted) {
                    colours[at] = hash((colours[at], uses));
                    classes.entry(colours[at]).or_default()[side].push(at);
                }
            }
            let stable = std::mem::replace(&mut count, classes.len()) == classes.len();
            let shared = classes.values().filter(|class| class.iter().all(|half| !half.is_empty()));
            let firsts = |class: &[Vec<usize>; 2]| [class[0][0], class[1][0]];
            let alone = shared.clone().filter(|class| class.iter().all(|half| half.len() == 1));
            let mut found: Vec<_> = alone.map(firsts).collect();
            if found.is_empty() && stable && tie == Tie::Breaks {
                found.extend(shared.map(firsts).min());
            }
            found.iter().for_each(|&symbols| self.join(symbols));
            if stable || !found.is_empty() {
                return !found.is_empty();
            }
        }
        false
    }

    /// Pairs a symbol that was edited as well as renamed, if over two thirds of its uses stayed.
    fn join_most_alike(&mut self) -> bool {
        if !self.begin_round() {
            return false;
        }
        let [left, right] = [0, 1].map(|side| {
            let graph = &self.sides[side];
            graph.uses(&graph.first_colours(side, false), false)
        });
        let mut best = None;
        for (&at, uses) in &left {
            let set: FxHashSet<_> = uses.iter().collect();
            for (&other, others) in &right {
                self.budget = self.budget.saturating_sub(others.len());
                let shared = others.iter().filter(|used| set.contains(used)).count();
                let percent = 100 * shared / uses.len().max(others.len());
                if percent > best.map_or(66, |(most, _)| most) {
                    best = Some((percent, [at, other]));
                }
            }
        }
        best.map(|(_, symbols)| self.join(symbols)).is_some()
    }
}

fn hash(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}
