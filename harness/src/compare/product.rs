//! The product of two machines: it runs them in step, and reports an error where they diverge.
//!
//! Every input that the two treat differently reaches a divergence. So such an input is worth
//! trying, and if no divergence can be reached, the two machines are equivalent.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::pair::MachinePair;
use crate::machine::{Action, Cell, Machine, State, StateId, Token, TokenId, row};

/// A cell of the product where the two sides act differently.
#[derive(Clone, Copy, Debug)]
pub(super) struct Divergence {
    pub state: StateId,
    pub token: TokenId,
    pub actions: [Action; 2],
}

impl Divergence {
    pub(super) fn cell(&self) -> Cell {
        Cell::Action(self.state, self.token)
    }
}

pub(super) struct Product {
    /// It has the left side's rules, the pair's tokens, and no recovery.
    pub machine: Machine,
    /// For each of its states, the state of each side.
    pub states: Vec<[StateId; 2]>,
    /// Those with the fewest symbols on the stack come first.
    pub divergences: Vec<Divergence>,
}

impl Product {
    pub(super) fn new(pair: &MachinePair) -> Self {
        let [left, right] = pair.machines;
        let mut pairs = IndexSet::<_, FxBuildHasher>::from_iter([[StateId::START; 2]]);
        let (mut states, mut divergences) = (Vec::new(), Vec::new());
        while let Some(&[ours, theirs]) = pairs.get_index(states.len()) {
            let mut number = |targets| StateId(pairs.insert_full(targets).0 as u32);
            let (a, b) = (&left[ours], &right[theirs]);
            let agreed = pair.matching.same(a.default, b.default);
            let mut state = State {
                default: if agreed { a.default } else { Action::Error },
                reads_lookahead: a.reads_lookahead || b.reads_lookahead || !agreed,
                ..State::default()
            };
            if state.reads_lookahead {
                let rows = [row(left, ours), row(right, theirs)];
                for (column, token) in pair.columns.iter().zip((0..).map(TokenId)) {
                    let action = match [0, 1].map(|side| rows[side][column[side].index()]) {
                        _ if token == TokenId::ERROR => state.default,
                        [Action::Shift(a), Action::Shift(b)] => Action::Shift(number([a, b])),
                        [a, b] if pair.matching.same(a, b) => a,
                        actions => {
                            let state = StateId(states.len() as u32);
                            divergences.push(Divergence { state, token, actions });
                            Action::Error
                        }
                    };
                    if action != state.default {
                        state.actions.push((token, action));
                    }
                }
            }
            // A goto that one side lacks is never taken: both must have reduced by the same rule.
            for &(lhs, target) in &a.gotos {
                if let Some(other) =
                    pair.matching.nonterminals[lhs.index()].and_then(|id| b.goto(id))
                {
                    state.gotos.push((lhs, number([target, other])));
                }
            }
            states.push(state);
        }

        let tokens = (0..pair.columns.len() as u32)
            .map(|token| Token { name: pair.token_name(0, TokenId(token)).to_owned(), code: None });
        let machine = Machine {
            driver: left.driver,
            tokens: tokens.collect(),
            nonterminals: left.nonterminals.clone(),
            rules: left.rules.clone(),
            states,
            ranks: Vec::new(),
        };
        Self { machine, states: pairs.into_iter().collect(), divergences }
    }
}
