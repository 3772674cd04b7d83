//! Walks two machines in step from their start states, so state numbers do not matter.

use std::collections::VecDeque;
use std::hash::Hash;

use rustc_hash::{FxHashMap, FxHashSet};

use super::parser::Cell;
use super::table::{Action, Machine, NonterminalId, RuleId, StateId, Symbol, TokenId};

/// For each symbol and rule of the left machine, its counterpart in the right one.
pub(crate) struct Matching {
    pub tokens: Vec<Option<TokenId>>,
    pub nonterminals: Vec<Option<NonterminalId>>,
    pub rules: Vec<Option<RuleId>>,
}

impl Matching {
    pub(crate) fn by_name(left: &Machine, right: &Machine) -> Self {
        /// Built-in tokens match by position and characters by code, as their spellings differ.
        fn tokens(machine: &Machine) -> impl Iterator<Item = Result<&str, i32>> {
            machine.tokens.iter().zip(0..).map(|(token, at)| match token.code {
                _ if at < 3 => Err(-1 - at),
                Some(code) if token.name.starts_with('\'') => Err(code),
                _ => Ok(token.name.as_str()),
            })
        }
        fn names(machine: &Machine) -> impl Iterator<Item = (bool, &str)> {
            let marks = ['$', '@'];
            machine
                .nonterminals
                .iter()
                .map(move |name| (name.starts_with(marks), name.trim_start_matches(marks)))
        }
        let tokens = pair(tokens(left).map(Some), tokens(right), TokenId);
        let nonterminals = pair(names(left).map(Some), names(right), NonterminalId);
        Self::of_symbols(left, right, tokens, nonterminals)
    }

    /// Matches the rules that read the same, given how the symbols match.
    pub(crate) fn of_symbols(
        left: &Machine,
        right: &Machine,
        tokens: Vec<Option<TokenId>>,
        nonterminals: Vec<Option<NonterminalId>>,
    ) -> Self {
        let symbols = Self { tokens, nonterminals, rules: Vec::new() };
        let translated = left.rules.iter().map(|rule| {
            Some((
                symbols.nonterminals[rule.lhs.index()]?,
                rule.rhs.iter().map(|&it| symbols.symbol(it)).collect::<Option<_>>()?,
            ))
        });
        let rules =
            pair(translated, right.rules.iter().map(|rule| (rule.lhs, rule.rhs.clone())), RuleId);
        Self { rules, ..symbols }
    }

    /// Each token of either machine, as its number in both. The left one's come first, in order.
    /// To a machine that lacks it, a token is an unknown code.
    pub(crate) fn columns(&self, right: &Machine) -> Vec<[TokenId; 2]> {
        let matched: FxHashSet<_> = self.tokens.iter().flatten().collect();
        let left = self
            .tokens
            .iter()
            .zip(0..)
            .map(|(it, at)| [TokenId(at), it.unwrap_or(TokenId::UNDEFINED)]);
        let added = right.token_ids().filter(|token| !matched.contains(token));
        left.chain(added.map(|token| [TokenId::UNDEFINED, token])).collect()
    }

    pub(crate) fn symbol(&self, left: Symbol) -> Option<Symbol> {
        match left {
            Symbol::Token(token) => self.tokens[token.index()].map(Symbol::Token),
            Symbol::Nonterminal(lhs) => self.nonterminals[lhs.index()].map(Symbol::Nonterminal),
        }
    }

    /// Whether two actions correspond. Not for two shifts, whose targets only a walk can pair.
    pub(crate) fn same(&self, left: Action, right: Action) -> bool {
        match (left, right) {
            (Action::Reduce(left), Action::Reduce(right)) => {
                self.rules[left.index()] == Some(right)
            }
            _ => left == right,
        }
    }
}

/// Pairs the n-th occurrence of each key on the left with its n-th occurrence on the right.
fn pair<K: Hash + Eq, Id>(
    left: impl Iterator<Item = Option<K>>,
    right: impl Iterator<Item = K>,
    id: fn(u32) -> Id,
) -> Vec<Option<Id>> {
    let mut places: FxHashMap<K, VecDeque<u32>> = FxHashMap::default();
    for (key, at) in right.zip(0..) {
        places.entry(key).or_default().push_back(at);
    }
    left.map(|key| places.get_mut(&key?)?.pop_front().map(id)).collect()
}

/// A place where two states that the same symbols lead to disagree.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    pub left: StateId,
    pub right: StateId,
    /// In the left machine. [`Cell::Default`] stands for the state as a whole.
    pub cell: Cell,
    /// `on '+': shift to state 5, against reduce by rule 2 (e: e '+' e)`
    pub text: String,
}

/// The difference nearest to the start state, matching symbols by name. With none, the two
/// machines take the same steps on every input.
pub(crate) fn compare(left: &Machine, right: &Machine) -> Option<Mismatch> {
    differences(left, right, &Matching::by_name(left, right)).next()
}

/// Every difference, those with the fewest symbols on the stack first.
pub(crate) fn differences<'a>(
    left: &'a Machine,
    right: &'a Machine,
    matching: &'a Matching,
) -> impl Iterator<Item = Mismatch> + 'a {
    let start = (StateId::START, StateId::START);
    let (seen, queue) = ([start].into_iter().collect(), [start].into());
    let mut walk = Walk { left, right, matching, columns: matching.columns(right), seen, queue };
    std::iter::from_fn(move || walk.queue.pop_front().map(|pair| walk.visit(pair))).flatten()
}

struct Walk<'a> {
    left: &'a Machine,
    right: &'a Machine,
    matching: &'a Matching,
    columns: Vec<[TokenId; 2]>,
    seen: FxHashSet<(StateId, StateId)>,
    queue: VecDeque<(StateId, StateId)>,
}

impl Walk<'_> {
    fn visit(&mut self, (left, right): (StateId, StateId)) -> Vec<Mismatch> {
        let (ours, theirs) = (&self.left[left], &self.right[right]);
        let mut found = Vec::new();
        let mut differ = |cell, text| found.push(Mismatch { left, right, cell, text });
        let mut follow = |pair| {
            if self.seen.insert(pair) {
                self.queue.push_back(pair);
            }
        };
        let against =
            |a, b| format!("{}, against {}", self.left.show_action(a), self.right.show_action(b));

        if ours.reads_lookahead != theirs.reads_lookahead {
            let [a, b] = [ours, theirs].map(|it| {
                if it.reads_lookahead { "reads a lookahead" } else { "reads no lookahead" }
            });
            differ(Cell::Default(left), format!("where the first {a} and the second {b}"));
        }
        if ours.reads_lookahead || theirs.reads_lookahead {
            let (row, other_row) = (row(self.left, left), row(self.right, right));
            for &[token, other] in &self.columns {
                let rivals: Vec<_> =
                    ours.rivals_on(token).map(|it| self.matching.rules[it.index()]).collect();
                if rivals.len() != theirs.rivals_on(other).count()
                    || theirs.rivals_on(other).any(|rule| !rivals.contains(&Some(rule)))
                {
                    let (a, b) =
                        (self.left.show_rivals(left, token), self.right.show_rivals(right, other));
                    differ(
                        Cell::Action(left, token),
                        format!("on {}: {a}, against {b}", self.left[token].name),
                    );
                }
                match (row[token.index()], other_row[other.index()]) {
                    (Action::Shift(a), Action::Shift(b)) => follow((a, b)),
                    (a, b) if self.matching.same(a, b) => {}
                    (a, b) => {
                        let unknown = token == TokenId::UNDEFINED;
                        let named = if unknown { &self.right[other] } else { &self.left[token] };
                        let text = format!("on {}: {}", named.name, against(a, b));
                        differ(Cell::Action(left, token), text);
                    }
                }
            }
        } else if !self.matching.same(ours.default, theirs.default) {
            let text = format!("by default: {}", against(ours.default, theirs.default));
            differ(Cell::Default(left), text);
        }

        let mut unmatched = theirs.gotos.clone();
        for &(lhs, target) in &ours.gotos {
            let other = self.matching.nonterminals[lhs.index()];
            match unmatched.binary_search_by_key(&other, |entry| Some(entry.0)) {
                Ok(at) => follow((target, unmatched.remove(at).1)),
                Err(_) => {
                    let name = &self.left.nonterminals[lhs.index()];
                    let text = format!("on {name}: go to state {}, against no goto", target.0);
                    differ(Cell::Goto(left, lhs), text);
                }
            }
        }
        for (lhs, target) in unmatched {
            let name = &self.right.nonterminals[lhs.index()];
            let text = format!("on {name}: no goto, against go to state {}", target.0);
            differ(Cell::Default(left), text);
        }
        found
    }
}

/// A state's action on each token, with a shift into the accepting state counted as accepting.
pub(crate) fn row(machine: &Machine, state: StateId) -> Vec<Action> {
    let state = &machine[state];
    let mut row = vec![state.default; machine.tokens.len()];
    if state.reads_lookahead {
        for &(token, action) in &state.actions {
            row[token.index()] = action;
        }
    }
    if let Action::Shift(target) = row[TokenId::END.index()]
        && !machine[target].reads_lookahead
        && machine[target].default == Action::Accept
    {
        row[TokenId::END.index()] = Action::Accept;
    }
    row
}
