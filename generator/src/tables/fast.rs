//! The fast layout. Long rows of actions share templates, as in the compact layout, and gotos are
//! columns, as in bison's. A cell and its check are one word, and the array is padded so that no
//! look-up tests its bounds. A shift to a state that only reduces names the rule instead.

use super::cells::{ERROR, default_gotos, goto_exceptions, rule_number};
use super::pack::{Entry, Order, pack};
use super::templates;
use crate::analysis::Analysis;
use crate::flat::{Interner, Lists};
use crate::index::StateId;

/// Only rows this long get a template. It makes a look-up slower, and short rows take little room.
const LONG_ROW: usize = 128;

#[derive(Debug)]
pub(crate) struct Fast {
    /// For each state: where its row and its template start in `cells`, and its default rule's
    /// number plus one, or 0 for an error. No row starts at 0, which stands for none.
    pub states: Vec<[i32; 3]>,
    /// For each nonterminal, where its column starts in `cells`.
    pub column: Vec<i32>,
    pub defgoto: Vec<i32>,
    /// The low `check_bits` name the symbol that a cell is for, and are all set in a vacant one.
    /// The rest is 0 for the default, -1 for an error, -2 minus a rule's number for a reduction,
    /// or a state. From the number of states up, it is an index into `shifted`.
    pub cells: Vec<i32>,
    pub check_bits: u32,
    /// For each rule's number plus one: a state that a shift leads to and that only reduces by that
    /// rule, or else 0.
    pub shifted: Vec<i32>,
    pub template_count: usize,
    /// For each nonterminal, the states from which it does not lead to its default.
    exceptions: Lists<Entry>,
}

impl Fast {
    /// Each exception of the nonterminal with this index: the state below, and the target.
    pub(crate) fn exceptions(&self, at: usize) -> impl ExactSizeIterator<Item = (u32, i32)> {
        self.exceptions[at].iter().map(|entry| (entry.key, entry.value))
    }
}

fn check_bits(analysis: &Analysis) -> u32 {
    analysis.grammar.symbol_count.ilog2() + 1
}

/// Whether each cell fits in an `int`.
pub(crate) fn fits(analysis: &Analysis) -> bool {
    let values = analysis.automaton.len() + analysis.grammar.rule_count + 1;
    (values as u64) << check_bits(analysis) <= 1 << 31
}

pub(super) fn build(analysis: &Analysis, rows: &Lists<Entry>, accepting: Option<StateId>) -> Fast {
    let Analysis { grammar, automaton, actions } = analysis;
    let long_rows = rows.iter().map(|row| if row.len() < LONG_ROW { &[] } else { row });
    let templates = templates::find(&long_rows.collect::<Vec<_>>(), grammar.token_count);
    let mut vectors = Interner::default();
    let none = vectors.intern(&[]);
    let mut layers = |(row, template): (&[Entry], &Option<u32>)| {
        let template = template.map_or(&[][..], |it| &templates.rows[it as usize]);
        match [&templates::difference(row, template, 0), template].map(|it| vectors.intern(it)) {
            [own, template] if own == none => [template, none],
            both => both,
        }
    };
    let layers: Vec<[usize; 2]> = rows.iter().zip(&templates.chosen).map(&mut layers).collect();

    let defgoto = default_gotos(analysis);
    let exceptions = goto_exceptions(analysis, &defgoto);
    let mut vectors = vectors.into_lists();
    let first_column = vectors.len();
    exceptions.iter().for_each(|column| vectors.push(column.iter().copied()));
    let bases = pack(&vectors, Order::FullestFirst).bases;
    let margin = 1 - bases.iter().flatten().fold(0, |least, &base| base.min(least));
    let base = |vector: usize| bases[vector].map_or(0, |base| base + margin);

    let state = |state: StateId| {
        let [row, template] = layers[actions.row_numbers[state.index()] as usize].map(base);
        let rule = rule_number(actions.default(state));
        if accepting == Some(state) { [0, 0, 1] } else { [row, template, rule] }
    };
    let states: Vec<[i32; 3]> = automaton.states().map(state).collect();
    let mut shifted = vec![0; grammar.rule_count + 1];
    for state in automaton.states().skip(1) {
        if let [0, _, rule @ (1..)] = states[state.index()]
            && automaton.accessing_symbol(grammar, state).index() < grammar.token_count
        {
            shifted[rule as usize] = state.0 as i32;
        }
    }

    let (check_bits, state_count) = (check_bits(analysis), automaton.len() as i32);
    let width = |vector| if vector < first_column { grammar.token_count } else { automaton.len() };
    let size = (0..vectors.len()).map(|vector| base(vector) as usize + width(vector)).max();
    let mut cells = vec![(1 << check_bits) - 1; size.unwrap_or(0)];
    for (vector, entries) in vectors.iter().enumerate() {
        let nonterminal = vector.checked_sub(first_column).map(|at| grammar.token_count + at);
        for &Entry { key, value } in entries {
            let value = match value {
                ERROR => -1,
                _ if value < 0 => value - 1,
                0 => 0,
                _ => match states[value as usize] {
                    [_, _, rule] if shifted[rule as usize] == value => state_count + rule,
                    _ => value,
                },
            };
            let symbol = nonterminal.unwrap_or(key as usize) as i32;
            cells[base(vector) as usize + key as usize] = value << check_bits | symbol;
        }
    }
    Fast {
        states,
        shifted,
        template_count: templates.rows.len(),
        column: (first_column..vectors.len()).map(base).collect(),
        defgoto,
        cells,
        check_bits,
        exceptions,
    }
}
