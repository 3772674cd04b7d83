//! Two machines, and which of their symbols and rules are the same.

use super::tree::{Rejection, Tree};
use crate::machine::{Machine, Matching, NonterminalId, RuleId, TokenId};

/// 0 for the left machine (the old grammar, or bison's), 1 for the right.
pub(super) type Side = usize;

/// An input in a numbering that covers both machines. The left one's tokens keep their numbers,
/// and those that only the right one has come after them.
pub(super) type Tokens = Vec<TokenId>;

pub(super) struct MachinePair<'m> {
    pub machines: [&'m Machine; 2],
    pub matching: Matching,
    /// For each token of [`Tokens`], its number in each machine.
    pub columns: Vec<[TokenId; 2]>,
    /// For each token on the right, its place in `columns`.
    right_tokens: Vec<TokenId>,
    right_nonterminals: Vec<Option<NonterminalId>>,
    right_rules: Vec<Option<RuleId>>,
}

impl<'m> MachinePair<'m> {
    pub(super) fn new(machines: [&'m Machine; 2], matching: Matching) -> Self {
        let right = machines[1];
        let columns = matching.columns(right);
        let mut right_tokens = vec![TokenId::UNDEFINED; right.tokens.len()];
        for (column, at) in columns.iter().zip(0..).filter(|it| it.0[1] != TokenId::UNDEFINED) {
            right_tokens[column[1].index()] = TokenId(at);
        }
        let count = right.nonterminals.len();
        let right_nonterminals =
            invert(&matching.nonterminals, count, NonterminalId::index, NonterminalId);
        let right_rules = invert(&matching.rules, right.rules.len(), RuleId::index, RuleId);
        Self { machines, matching, columns, right_tokens, right_nonterminals, right_rules }
    }

    /// Its number on the left, if both sides have it.
    pub(super) fn shared_nonterminal(
        &self,
        side: Side,
        id: NonterminalId,
    ) -> Option<NonterminalId> {
        match side {
            0 => self.matching.nonterminals[id.index()].map(|_| id),
            _ => self.right_nonterminals[id.index()],
        }
    }

    /// Its number on the left, if both sides have it.
    pub(super) fn shared_rule(&self, side: Side, id: RuleId) -> Option<RuleId> {
        match side {
            0 => self.matching.rules[id.index()].map(|_| id),
            _ => self.right_rules[id.index()],
        }
    }

    /// The rules that the other side lacks.
    pub(super) fn own_rules(&self, side: Side) -> impl Iterator<Item = RuleId> {
        let rules = (0..self.machines[side].rules.len() as u32).map(RuleId);
        rules.filter(move |&rule| self.shared_rule(side, rule).is_none())
    }

    pub(super) fn parse(&self, input: &[TokenId]) -> [Result<Tree, Rejection>; 2] {
        [0, 1].map(|side| Tree::parse(self.machines[side], &self.input_for(side, input)))
    }

    pub(super) fn token_from(&self, side: Side, token: TokenId) -> TokenId {
        if side == 0 { token } else { self.right_tokens[token.index()] }
    }

    pub(super) fn input_from(&self, side: Side, tokens: &[TokenId]) -> Tokens {
        tokens.iter().map(|&token| self.token_from(side, token)).collect()
    }

    pub(super) fn input_for(&self, side: Side, input: &[TokenId]) -> Vec<TokenId> {
        input.iter().map(|token| self.columns[token.index()][side]).collect()
    }

    /// The token's name on `side`, or on the other side if `side` lacks the token.
    pub(super) fn token_name(&self, side: Side, token: TokenId) -> &'m str {
        let column = self.columns[token.index()];
        let side = if column[side] == TokenId::UNDEFINED { 1 - side } else { side };
        &self.machines[side][column[side]].name
    }
}

fn invert<Id: Copy>(
    forward: &[Option<Id>],
    length: usize,
    index: fn(Id) -> usize,
    id: fn(u32) -> Id,
) -> Vec<Option<Id>> {
    let mut back = vec![None; length];
    for (target, at) in forward.iter().zip(0..) {
        if let Some(target) = *target {
            back[index(target)] = Some(id(at));
        }
    }
    back
}
