//! Inputs for a machine whose conflicts are open. [`super::Reach`] follows one side of each
//! conflict, so these are built from the rules and the transitions instead.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use indexmap::IndexSet;
use rand::Rng;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::Sentences;
use crate::machine::{
    Action, Cell, GlrBudget, GlrEvent, GlrParser, Machine, RuleId, StateId, Symbol, TokenId,
};

/// In how many contexts each conflict is tried. In some, one of its sides dies at once.
const CONTEXTS: usize = 3;

/// The most reductions that are followed before a token must be shifted.
const MOST_REDUCTIONS: usize = 200;

/// Each symbol on a stack, with the state after it.
type Stack = Vec<(Symbol, StateId)>;

pub(crate) struct GlrInputs<'m> {
    machine: &'m Machine,
    sentences: Sentences<'m>,
    /// For each state, the transitions into it from reachable states, the nearest first.
    entries: Vec<Vec<(StateId, Symbol)>>,
    /// Where each symbol stands in the rules.
    uses: FxHashMap<Symbol, Vec<(RuleId, usize)>>,
}

impl<'m> GlrInputs<'m> {
    /// The most tokens in an input, since a parse may take cubic time.
    pub(crate) const LONGEST: usize = 60;

    pub(crate) fn new(machine: &'m Machine) -> Self {
        let sentences = Sentences::new(machine);
        let mut entries = vec![Vec::new(); machine.states.len()];
        let mut queue = VecDeque::from([StateId::START]);
        while let Some(state) = queue.pop_front() {
            for (symbol, target) in machine[state].transitions() {
                if sentences.weight(&[symbol]).is_some() && target != StateId::START {
                    entries[target.index()].push((state, symbol));
                    queue.extend((entries[target.index()].len() == 1).then_some(target));
                }
            }
        }
        let mut uses = FxHashMap::<_, Vec<_>>::default();
        for (rule, id) in machine.rules.iter().zip(0..) {
            for (dot, &symbol) in rule.rhs.iter().enumerate() {
                uses.entry(symbol).or_default().push((RuleId(id), dot));
            }
        }
        Self { machine, sentences, entries, uses }
    }

    /// For each action in a cell, a sentence on which a stack takes it and lives to the end.
    pub(crate) fn through(&self, state: StateId, token: TokenId) -> Vec<Vec<TokenId>> {
        let contexts = self.entries[state.index()].iter().take(CONTEXTS);
        let mut stacks: Vec<_> =
            contexts.map(|&(from, symbol)| self.path(from, symbol, state)).collect();
        stacks.extend((state == StateId::START).then(Vec::new));
        let mut found = Vec::new();
        for stack in stacks {
            let mut prefix = Vec::new();
            self.sentences
                .append_shortest(&Vec::from_iter(stack.iter().map(|it| it.0)), &mut prefix);
            prefix.push(token);
            for action in self.actions(state, token) {
                let rest =
                    self.shifted(stack.clone(), action, token).and_then(|it| self.finish(&it));
                let mut input = [prefix.clone(), rest.unwrap_or_default()].concat();
                input.retain(|&token| token != TokenId::END);
                found.push(input);
            }
        }
        found
    }

    /// Sentences through every side of every conflict and through every state, then `count` random
    /// ones. Of their near misses, those are kept on which stacks split, die or merge in a new way.
    pub(crate) fn all(&self, rng: &mut impl Rng, count: usize) -> Vec<Vec<TokenId>> {
        let machine = self.machine;
        let mut inputs = IndexSet::<_, FxBuildHasher>::default();
        for id in machine.state_ids() {
            let (state, mut is_tried) = (&machine[id], false);
            let listed =
                state.actions.iter().filter(|it| it.0 > TokenId::UNDEFINED || it.0 == TokenId::END);
            for &(token, _) in listed {
                if state.rivals_on(token).next().is_some()
                    || !std::mem::replace(&mut is_tried, true)
                {
                    inputs.extend(self.through(id, token));
                }
            }
        }
        inputs.insert(Vec::new());
        let sizes = (2..14).cycle().take(count);
        inputs.extend(sizes.filter_map(|size| self.sentences.random(rng, size)));

        let mut seen = FxHashSet::default();
        let mut is_new = |input: &[TokenId]| {
            let before = seen.len();
            let _ = GlrParser::new(machine).parse(input, &mut |event| _ = seen.insert(event));
            seen.len() > before
        };
        let mut budget = GlrBudget::new(machine);
        inputs.retain(|input: &Vec<TokenId>| input.len() <= Self::LONGEST && budget.affords(input));
        inputs.iter().for_each(|input| _ = is_new(input));
        let tokens = TokenId::UNDEFINED.0..machine.tokens.len() as u32;
        for at in (0..inputs.len()).cycle().take(4 * count) {
            let mut input = inputs[at].clone();
            let start = rng.random_range(0..=input.len() as u32) as usize;
            let end = input.len().min(start + rng.random_range(0..2u32) as usize);
            input.splice(start..end, [TokenId(rng.random_range(tokens.clone()))]);
            if budget.affords(&input) && is_new(&input) {
                inputs.insert(input);
            }
        }
        inputs.into_iter().collect()
    }

    /// What `inputs` make a GLR parser do, in words.
    pub(crate) fn summary<'i>(&self, inputs: impl Iterator<Item = &'i [TokenId]>) -> String {
        let mut seen = FxHashSet::default();
        for input in inputs {
            let _ = GlrParser::new(self.machine).parse(input, &mut |event| _ = seen.insert(event));
        }
        let cells = self.machine.state_ids().flat_map(|state| {
            self.machine[state].rivals.iter().map(move |it| Cell::Action(state, it.0))
        });
        let cells: FxHashSet<_> = cells.collect();
        let splits = cells.iter().filter(|&&cell| seen.contains(&GlrEvent::Cell(cell))).count();
        let deaths = seen.iter().filter(|it| matches!(it, GlrEvent::Death(_))).count();
        let merges = seen.iter().filter(|it| matches!(it, GlrEvent::Merge(..))).count();
        format!(
            "as GLR: stacks split at {splits} of {} conflicts, died in {deaths} states, and joined \
             by {merges} pairs of rules",
            cells.len()
        )
    }

    fn actions(&self, state: StateId, token: TokenId) -> impl Iterator<Item = Action> {
        let state = &self.machine[state];
        state.rivals_on(token).map(Action::Reduce).chain([state.action(token)])
    }

    /// The shortest stack that ends with this transition.
    fn path(&self, from: StateId, symbol: Symbol, to: StateId) -> Stack {
        let (mut stack, mut state) = (vec![(symbol, to)], from);
        while let Some(&(before, symbol)) = self.entries[state.index()].first() {
            stack.push((symbol, state));
            state = before;
        }
        stack.reverse();
        stack
    }

    /// A stack that has `token` on top, after `first` and any further reductions.
    fn shifted(&self, stack: Stack, first: Action, token: TokenId) -> Option<Stack> {
        let mut queue = VecDeque::from([(stack, first)]);
        for _ in 0..MOST_REDUCTIONS {
            let (mut stack, action) = queue.pop_front()?;
            match action {
                Action::Shift(target) => {
                    return Some([stack, vec![(Symbol::Token(token), target)]].concat());
                }
                Action::Reduce(rule) => {
                    let rule = &self.machine[rule];
                    stack.truncate(stack.len().checked_sub(rule.rhs.len())?);
                    let Some(target) = self.machine[top(&stack)].goto(rule.lhs) else { continue };
                    stack.push((Symbol::Nonterminal(rule.lhs), target));
                    queue.extend(self.actions(target, token).map(|action| (stack.clone(), action)));
                }
                Action::Accept | Action::Error => {}
            }
        }
        None
    }

    /// The fewest tokens that make a sentence of a stack, by the rules. A search node is a symbol
    /// on top of part of the stack.
    fn finish(&self, stack: &Stack) -> Option<Vec<TokenId>> {
        let mut queue =
            BinaryHeap::from([Reverse((0, stack.len() - 1, stack.last()?.0, Vec::new()))]);
        let mut seen = FxHashSet::default();
        while let Some(Reverse((length, height, symbol, rest))) = queue.pop() {
            if symbol == Symbol::Nonterminal(self.machine.rules[0].lhs) {
                let mut tokens = Vec::new();
                self.sentences.append_shortest(&rest, &mut tokens);
                return Some(tokens);
            }
            let uses = self.uses.get(&symbol).filter(|_| seen.insert((height, symbol)));
            for &(id, dot) in uses.into_iter().flatten().filter(|it| it.1 <= height) {
                let (rule, base) = (&self.machine[id], height - dot);
                let is_expected = self.machine[top(&stack[..base])].goto(rule.lhs).is_some();
                if (is_expected || (id, base) == (RuleId(0), 0))
                    && stack[base..height].iter().map(|it| &it.0).eq(&rule.rhs[..dot])
                    && let Some(more) = self.sentences.weight(&rule.rhs[dot + 1..])
                {
                    let rest = [&rest[..], &rule.rhs[dot + 1..]].concat();
                    queue.push(Reverse((length + more, base, Symbol::Nonterminal(rule.lhs), rest)));
                }
            }
        }
        None
    }
}

fn top(stack: &[(Symbol, StateId)]) -> StateId {
    stack.last().map_or(StateId::START, |it| it.1)
}
