//! A parse table that belongs to no tool, its interpreter, and the walk that compares two of them.

mod glr;
mod parser;
mod table;
mod walk;

pub(crate) use glr::{Count, GlrBudget, GlrEvent, GlrParser, Phrase};
pub(crate) use parser::{Cell, MAX_DEPTH, Outcome, Parser, Step};
pub(crate) use table::{
    Action, Driver, Machine, NonterminalId, Rank, Rule, RuleId, State, StateId, Symbol, Token,
    TokenId,
};
pub(crate) use walk::{Matching, compare, differences, row};
