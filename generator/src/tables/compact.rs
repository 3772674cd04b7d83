//! The compact layout. A state's row holds only the actions in which it differs from its template,
//! and the gotos in which it differs from most states.

use rustc_hash::FxHashSet;

use super::cells::{Splits, default_gotos, number_errors, rule_number};
use super::pack::{Entry, Order, pack};
use super::templates;
use crate::analysis::Analysis;
use crate::flat::{Interner, Lists};
use crate::index::StateId;

#[derive(Debug)]
pub(crate) struct Compact {
    /// For each state, where its row starts in `table`. An empty row starts where no other does.
    pub row: Vec<i32>,
    /// For each state, an index into `template_row`.
    pub template: Vec<i32>,
    /// Where each template starts in `table`. Template 0 is empty.
    pub template_row: Vec<i32>,
    /// For each state, its default rule's number plus one, or 0 for an error; with all bits flipped
    /// if the state reads no token.
    pub default: Vec<i32>,
    pub defgoto: Vec<i32>,
    /// A state to go to, minus a rule's number plus one, or 0 for the default.
    pub table: Vec<i32>,
    /// In `table`: an error.
    pub table_ninf: i32,
    /// The symbol that each entry of `table` is for, or -1.
    pub check: Vec<i32>,
    /// For each entry of `table`, where its further reductions start in `confl`.
    pub conflp: Vec<i32>,
}

pub(super) fn build(
    analysis: &Analysis,
    action_rows: &Lists<Entry>,
    splits: &Splits,
    accepting: Option<StateId>,
) -> Compact {
    let Analysis { grammar, automaton, actions } = analysis;
    let defgoto = default_gotos(analysis);

    // States with the same actions and gotos are of one kind, and share all that follows.
    let (mut kinds, mut cells) = (Interner::default(), Vec::new());
    let mut kind_of = |state| {
        cells.clear();
        cells.extend(&action_rows[actions.row_numbers[state] as usize]);
        let gotos = automaton.gotos[state].iter();
        let gotos = gotos.map(|goto| Entry { key: goto.symbol.0, value: goto.target.0 as i32 });
        cells.extend(
            gotos.filter(|goto| goto.value != defgoto[goto.key as usize - grammar.token_count]),
        );
        kinds.intern(&cells)
    };
    let kind_of: Vec<usize> = (0..automaton.len()).map(&mut kind_of).collect();
    let split = |kind: usize| {
        kinds[kind]
            .split_at(kinds[kind].partition_point(|e| (e.key as usize) < grammar.token_count))
    };
    let kind_actions: Vec<&[Entry]> = (0..kinds.len()).map(|kind| split(kind).0).collect();
    let templates = templates::find(&kind_actions, grammar.token_count);

    let mut vectors = Interner::default();
    let template_vectors: Vec<usize> = std::iter::once(&[][..])
        .chain(templates.rows.iter())
        .map(|row| vectors.intern(row))
        .collect();
    let own_vector = |kind: usize| {
        let (row, gotos) = split(kind);
        let template = templates.chosen[kind].map_or(&[][..], |t| &templates.rows[t as usize]);
        let mut own = templates::difference(row, template, 0);
        own.extend(gotos);
        vectors.intern(&own)
    };
    let own_vectors: Vec<usize> = (0..kinds.len()).map(own_vector).collect();

    let mut packed = pack(&vectors, Order::FullestFirst);
    // Inside the table if it can be, so that the parser's test of the bounds nearly always passes.
    let taken: FxHashSet<i32> = packed.bases.iter().flatten().copied().collect();
    let vacant = (0..).find(|base| !taken.contains(base)).unwrap_or_default();
    let base = |vector: usize| packed.bases[vector].unwrap_or(vacant);
    let default = |state| match rule_number(actions.default(state)) {
        _ if accepting == Some(state) => !1,
        rule if actions.row(state).is_empty() => !rule,
        rule => rule,
    };
    Compact {
        row: kind_of.iter().map(|&kind| base(own_vectors[kind])).collect(),
        template: kind_of
            .iter()
            .map(|&k| templates.chosen[k].map_or(0, |t| t as i32 + 1))
            .collect(),
        template_row: template_vectors.into_iter().map(base).collect(),
        default: automaton.states().map(default).collect(),
        defgoto,
        conflp: splits.separate(&mut packed.table),
        table_ninf: number_errors(&mut packed.table),
        table: packed.table,
        check: packed.check,
    }
}
