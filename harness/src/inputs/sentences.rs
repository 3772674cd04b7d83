//! Sentences derived from a machine's rules. Where conflicts were resolved, the parser may
//! reject some of them.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use rand::Rng;
use rand::seq::IndexedRandom;

use crate::machine::{Machine, NonterminalId, RuleId, Symbol, TokenId};

/// A nonterminal whose shortest string is longer than this is not used in sentences.
const LONGEST: u32 = 10_000;

/// The search for a nesting may visit the whole grammar for each nonterminal. A grammar of many
/// thousands has only its first ones tried.
const NESTING_STEPS: usize = 10_000_000;

/// For each nonterminal, the length of its shortest string and the rule that starts it. This is
/// Knuth, "A Generalization of Dijkstra's Algorithm", Information Processing Letters 6(1), 1977.
pub(super) fn shortest_lengths(machine: &Machine, with_error: bool) -> Vec<Option<(u32, RuleId)>> {
    let mut shortest = vec![None; machine.nonterminals.len()];
    let mut uses = vec![Vec::new(); machine.nonterminals.len()];
    // For each rule: its nonterminals of unknown length, and the length of all else.
    let mut rules = vec![(0usize, 0u32); machine.rules.len()];
    let mut queue = BinaryHeap::new();
    for (at, rule) in machine.rules.iter().enumerate() {
        if !with_error && rule.rhs.contains(&Symbol::Token(TokenId::ERROR)) {
            continue;
        }
        for symbol in &rule.rhs {
            match symbol {
                Symbol::Token(_) => rules[at].1 += 1,
                Symbol::Nonterminal(used) => {
                    rules[at].0 += 1;
                    uses[used.index()].push(at);
                }
            }
        }
        if rules[at].0 == 0 {
            queue.push(Reverse((rules[at].1, at)));
        }
    }
    while let Some(Reverse((length, at))) = queue.pop() {
        let lhs = machine.rules[at].lhs.index();
        if shortest[lhs].is_none() {
            shortest[lhs] = Some((length, RuleId(at as u32)));
            for &user in &uses[lhs] {
                rules[user] = (rules[user].0 - 1, rules[user].1.saturating_add(length));
                if rules[user].0 == 0 {
                    queue.push(Reverse((rules[user].1, user)));
                }
            }
        }
    }
    shortest
}

/// For each nonterminal, whether it derives the empty string.
pub(crate) fn nullable(machine: &Machine) -> Vec<bool> {
    shortest_lengths(machine, true).iter().map(|length| matches!(length, Some((0, _)))).collect()
}

pub(crate) struct Sentences<'m> {
    machine: &'m Machine,
    shortest: Vec<Option<(u32, RuleId)>>,
    /// For each nonterminal, its rules that derive a string without `error`.
    rules: Vec<Vec<RuleId>>,
}

/// What stands to the left and to the right of a nonterminal in a derivation.
#[derive(Clone, Default)]
pub(super) struct Context {
    pub left: Vec<TokenId>,
    pub right: Vec<TokenId>,
}

/// `outer.left inner.left… core …inner.right outer.right` is a sentence at every depth.
pub(crate) struct Nesting {
    outer: Context,
    inner: Context,
    core: Vec<TokenId>,
}

impl Nesting {
    pub(crate) fn sentence(&self, depth: usize) -> Vec<TokenId> {
        let Self { outer, inner, core } = self;
        let (left, right) = (inner.left.repeat(depth), inner.right.repeat(depth));
        let mut tokens = [&outer.left[..], &left, core, &right, &outer.right].concat();
        tokens.pop_if(|token| *token == TokenId::END);
        tokens
    }
}

impl<'m> Sentences<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        let mut shortest = shortest_lengths(machine, false);
        shortest.iter_mut().for_each(|known| *known = known.filter(|known| known.0 <= LONGEST));
        let usable = |symbol: &Symbol| match *symbol {
            Symbol::Token(token) => token != TokenId::ERROR,
            Symbol::Nonterminal(lhs) => shortest[lhs.index()].is_some(),
        };
        let mut rules = vec![Vec::new(); machine.nonterminals.len()];
        for (rule, id) in machine.rules.iter().zip(0..) {
            if rule.rhs.iter().all(usable) {
                rules[rule.lhs.index()].push(RuleId(id));
            }
        }
        Self { machine, shortest, rules }
    }

    /// A sentence made by about `size` free choices of a rule; the rest is as short as can be.
    /// `None` if the grammar has no sentence without `error`.
    pub(crate) fn random(&self, rng: &mut impl Rng, size: usize) -> Option<Vec<TokenId>> {
        self.phrase(rng, self.machine.rules[0].lhs, size)
    }

    /// As [`Self::random`], from any nonterminal.
    pub(crate) fn phrase(
        &self,
        rng: &mut impl Rng,
        goal: NonterminalId,
        size: usize,
    ) -> Option<Vec<TokenId>> {
        self.shortest[goal.index()]?;
        let mut tokens = Vec::new();
        let mut pending = vec![(Symbol::Nonterminal(goal), size + 1)];
        while let Some((symbol, size)) = pending.pop() {
            let (Symbol::Nonterminal(lhs), 1..) = (symbol, size) else {
                self.append_shortest(&[symbol], &mut tokens);
                continue;
            };
            // While choices remain, prefer rules with a nonterminal, which can use them.
            let mut rhs = &[][..];
            for _ in 0..size.min(4) {
                rhs = &self.machine[*self.rules[lhs.index()].choose(rng)?].rhs;
                if rhs.iter().any(is_nonterminal) {
                    break;
                }
            }
            let (mut left, mut takers) =
                (size - 1, rhs.iter().filter(|it| is_nonterminal(it)).count());
            for symbol in rhs.iter().rev() {
                let share = match takers {
                    _ if !is_nonterminal(symbol) => 0,
                    1 => left,
                    _ => rng.random_range(0..=(2 * left / takers) as u32) as usize,
                };
                (left, takers) = (left - share, takers - usize::from(is_nonterminal(symbol)));
                pending.push((*symbol, share));
            }
        }
        tokens.pop_if(|token| *token == TokenId::END);
        Some(tokens)
    }

    /// The ways in which a nonterminal comes back to itself after some tokens, nearest to the
    /// start symbol first.
    pub(crate) fn nestings(&self) -> impl Iterator<Item = Nesting> {
        let goal = self.machine.rules[0].lhs;
        let outers = self.derivations(goal, None);
        let tried = NESTING_STEPS / self.rules.len();
        let found: Vec<_> = outers.iter().take(tried).map(|step| step.nonterminal).collect();
        found.into_iter().enumerate().filter_map(move |(at, nonterminal)| {
            let inners = self.derivations(nonterminal, Some(nonterminal));
            let last =
                inners.last().filter(|step| step.nonterminal == nonterminal && step.nested)?;
            let mut core = Vec::new();
            self.append_shortest(&[Symbol::Nonterminal(last.nonterminal)], &mut core);
            let (outer, inner) =
                (self.context(&outers, at), self.context(&inners, inners.len() - 1));
            Some(Nesting { outer, inner, core })
        })
    }

    /// Breadth first from `root`, until `wanted` is met with tokens to its left.
    fn derivations(&self, root: NonterminalId, wanted: Option<NonterminalId>) -> Vec<Derivation> {
        let mut steps = vec![Derivation { nonterminal: root, nested: false, from: None }];
        let mut seen = vec![[false; 2]; self.rules.len()];
        let mut queue = VecDeque::from([0]);
        while let Some(at) = queue.pop_front() {
            for &rule in &self.rules[steps[at].nonterminal.index()] {
                let mut nested = steps[at].nested;
                for (position, &symbol) in self.machine[rule].rhs.iter().enumerate() {
                    if let Symbol::Nonterminal(nonterminal) = symbol
                        && let seen @ false = &mut seen[nonterminal.index()][usize::from(nested)]
                    {
                        *seen = true;
                        queue.push_back(steps.len());
                        let from = Some((at, rule, position));
                        steps.push(Derivation { nonterminal, nested, from });
                        if nested && wanted == Some(nonterminal) {
                            return steps;
                        }
                    }
                    nested |= wanted.is_some() && self.length(symbol) > 0;
                }
            }
        }
        steps
    }

    fn context(&self, steps: &[Derivation], mut at: usize) -> Context {
        let (mut left, mut context) = (Vec::new(), Context::default());
        while let Some((before, rule, position)) = steps[at].from {
            let rhs = &self.machine[rule].rhs;
            left.extend(rhs[..position].iter().rev());
            self.append_shortest(&rhs[position + 1..], &mut context.right);
            at = before;
        }
        left.reverse();
        self.append_shortest(&left, &mut context.left);
        context
    }

    /// Those that derive a string without `error`.
    pub(super) fn rules_of(&self, nonterminal: NonterminalId) -> &[RuleId] {
        &self.rules[nonterminal.index()]
    }

    pub(super) fn length(&self, symbol: Symbol) -> u32 {
        match symbol {
            Symbol::Token(_) => 1,
            Symbol::Nonterminal(lhs) => self.shortest[lhs.index()].map_or(0, |known| known.0),
        }
    }

    /// The length of the shortest text of these symbols, if they have one without `error`.
    pub(super) fn weight(&self, symbols: &[Symbol]) -> Option<u32> {
        let weight = |symbol: &Symbol| match *symbol {
            Symbol::Token(token) => (token != TokenId::ERROR).then_some(1),
            Symbol::Nonterminal(lhs) => self.shortest[lhs.index()].map(|known| known.0),
        };
        symbols.iter().map(weight).sum()
    }

    pub(super) fn append_shortest(&self, symbols: &[Symbol], tokens: &mut Vec<TokenId>) {
        let mut pending: Vec<_> = symbols.iter().rev().copied().collect();
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Token(token) => tokens.push(token),
                Symbol::Nonterminal(lhs) => {
                    if let Some((1.., rule)) = self.shortest[lhs.index()] {
                        pending.extend(self.machine[rule].rhs.iter().rev());
                    }
                }
            }
        }
    }
}

struct Derivation {
    nonterminal: NonterminalId,
    /// Some token stands to its left.
    nested: bool,
    /// The step before, and the place in a rule of that step's nonterminal.
    from: Option<(usize, RuleId, usize)>,
}

fn is_nonterminal(symbol: &Symbol) -> bool {
    matches!(symbol, Symbol::Nonterminal(_))
}
