//! The default layout, which is bison's: rows of actions and columns of gotos, laid over each other
//! in one array.

use super::cells::{Splits, default_gotos, goto_exceptions, number_errors, rule_number};
use super::pack::{Entry, Order, pack};
use crate::analysis::Analysis;
use crate::flat::Lists;
use crate::index::StateId;

#[derive(Debug)]
pub(crate) struct Displaced {
    /// For each state, where its row starts in `table`.
    pub pact: Vec<i32>,
    /// In `pact` and `pgoto`: there is nothing but the default.
    pub pact_ninf: i32,
    /// For each state, its default rule's number plus one, or 0 for an error.
    pub defact: Vec<i32>,
    /// For each nonterminal, where its column starts in `table`.
    pub pgoto: Vec<i32>,
    pub defgoto: Vec<i32>,
    /// A state to go to, or minus a rule's number plus one. It is never empty.
    pub table: Vec<i32>,
    /// In `table`: an error.
    pub table_ninf: i32,
    /// The token or state that each entry of `table` is for, or -1.
    pub check: Vec<i32>,
    /// For each entry of `table`, where its further reductions start in `confl`.
    pub conflp: Vec<i32>,
}

pub(super) fn build(
    analysis: &Analysis,
    action_rows: Lists<Entry>,
    splits: &Splits,
    accepting: Option<StateId>,
) -> Displaced {
    let actions = &analysis.actions;
    let defgoto = default_gotos(analysis);
    let mut vectors = action_rows;
    let first_column = vectors.len();
    for column in goto_exceptions(analysis, &defgoto).iter() {
        vectors.push(column.iter().copied());
    }

    let mut packed = pack(&vectors, Order::WidestFirst);
    let pact_ninf = packed.bases.iter().flatten().fold(0, |least, &base| base.min(least)) - 1;
    let base = |vector: usize| packed.bases[vector].unwrap_or(pact_ninf);
    let mut pact: Vec<_> = actions.row_numbers.iter().map(|&row| base(row as usize)).collect();
    let mut defact: Vec<_> = actions.defaults.iter().copied().map(rule_number).collect();
    if let Some(state) = accepting {
        (pact[state.index()], defact[state.index()]) = (pact_ninf, 1);
    }
    Displaced {
        pact,
        pact_ninf,
        defact,
        pgoto: (first_column..vectors.len()).map(base).collect(),
        defgoto,
        conflp: splits.separate(&mut packed.table),
        table_ninf: number_errors(&mut packed.table),
        table: packed.table,
        check: packed.check,
    }
}
