//! A report that has no list of rules, so that they must be gathered from the items of its states.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::builder::{Builder, Result};
use super::model::{Conflicts, Report, Resolution, Winner};
use crate::machine::{Action, Driver, Rule, RuleId, StateId, Symbol, TokenId};
use crate::tool::files::Files;
use crate::tool::tables::{UNREACHABLE, token_codes};

/// No report that fits in memory has a rule with this number.
const MOST_RULES: u32 = 10_000_000;

/// Tokens are spelt as in byacc's report: `$end`, `error`, `NUM`, `'+'`.
#[derive(Default)]
pub(super) struct Listing {
    /// By number: the left side, and the right side. Rule 0 has the start symbol alone.
    pub rules: BTreeMap<u32, (String, Vec<String>)>,
    pub states: Vec<ListedState>,
    /// The state, the token, the winner, and the rule that loses.
    pub conflicts: Vec<(StateId, String, Winner, RuleId)>,
}

#[derive(Default)]
pub(super) struct ListedState {
    pub actions: Vec<(String, Action)>,
    pub default: Action,
    pub gotos: Vec<(String, StateId)>,
}

impl Listing {
    pub(super) fn open_state(&mut self, number: u32) -> Result<()> {
        if number as usize != self.states.len() {
            return Err(format!("expected state {}", self.states.len()));
        }
        self.states.push(ListedState::default());
        Ok(())
    }

    pub(super) fn state(&mut self) -> Result<&mut ListedState> {
        self.states.last_mut().ok_or_else(|| "expected a state".to_owned())
    }

    pub(super) fn finish(&self, files: &Files) -> Result<Report> {
        // The first counts: goyacc's parser goes on to assign to variables, such as `token`.
        let codes = Vec::from_iter(token_codes(files.header.as_deref().unwrap_or_default()));
        let codes: FxHashMap<_, _> = codes.into_iter().rev().collect();
        let mut builder = Builder::new(Driver::Byacc);
        let gotos = self.states.iter().flat_map(|state| &state.gotos).map(|entry| &*entry.0);
        let left_sides = self.rules.values().map(|rule| &*rule.0);
        let mut nonterminals = FxHashSet::default();
        for name in left_sides.chain(gotos).chain([UNREACHABLE]) {
            nonterminals.insert(name);
            builder.declare_nonterminal(name);
        }
        let listed = self.states.iter().flat_map(|state| &state.actions).map(|entry| &entry.0);
        let contested = self.conflicts.iter().map(|conflict| &conflict.1);
        for name in self.rules.values().flat_map(|rule| &rule.1).chain(listed).chain(contested) {
            let code = codes.get(&**name).copied().filter(|_| name != "error");
            builder.declare_token(name, code.filter(|_| !nonterminals.contains(&**name)));
        }

        let last = self.rules.keys().next_back().filter(|&&last| last < MOST_RULES);
        for number in 0..=*last.ok_or("y.output has no rules, or too many")? {
            let (lhs, rhs) =
                self.rules.get(&number).map_or((UNREACHABLE, &[][..]), |it| (&it.0, &it.1));
            let mut rhs =
                rhs.iter().map(|name| builder.symbol(name)).collect::<Result<Vec<_>>>()?;
            rhs.extend((number == 0).then_some(Symbol::Token(TokenId::END)));
            builder.machine.rules.push(Rule { lhs: builder.nonterminal(lhs)?, rhs });
        }
        for (number, state) in self.states.iter().enumerate() {
            builder.open_state(&number.to_string())?;
            builder.state()?.default = state.default;
            state.actions.iter().try_for_each(|(name, action)| builder.action(name, *action))?;
            for (name, target) in &state.gotos {
                builder.goto(name, &target.0.to_string())?;
            }
        }
        let mut counts = BTreeMap::<StateId, Conflicts>::new();
        for &(state, ref name, winner, loser) in &self.conflicts {
            let count = counts.entry(state).or_default();
            match winner {
                Winner::Reduce(_) | Winner::Error => count.reduce_reduce += 1,
                Winner::Shift => count.shift_reduce += 1,
            }
            let (token, rule) = (builder.token(name)?, Some(loser));
            builder.resolutions.push(Resolution {
                state,
                token,
                rule,
                winner,
                by_precedence: false,
            });
        }
        builder.conflicts.extend(counts);
        builder.finish()
    }
}
