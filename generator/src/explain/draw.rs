//! Draws a derivation: its leaves on one line, and under them a bracket for each rule, in the order
//! in which the parser reduces them.
//!
//! ```text
//! e '+' e • '*' e
//! └─────┘          e: e '+' e •
//! └─────────────┘  e: e '*' e
//! ```
//!
//! Where the leaves leave no room for that, the rules are listed as an outline, from the root down.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::derivation::{self, Example, Move, Node};
use super::page::Page;
use crate::grammar::Grammar;
use crate::present::{DOT, rule_text};

/// A longer chain of unit rules loses its middle.
const LONGEST_CHAIN: usize = 6;

const INDENT: usize = 4;
/// The least room for a rule beside the brackets.
const LABEL_WIDTH: usize = 24;

/// One reduction, or a chain of unit rules.
struct Bracket {
    label: String,
    leaves: Range<usize>,
    /// The moves that make it.
    moves: Range<usize>,
}

pub(super) fn derivation(out: &mut Page, grammar: &Grammar, example: &Example) {
    let dot = example.dot();
    let (mut heading, mut columns, mut dot_column) = (String::new(), Vec::<Range<usize>>::new(), 0);
    let mut width = 0;
    for (at, leaf) in derivation::leaves(example.shown()).enumerate() {
        if at == dot {
            heading.extend([DOT, " "]);
            (dot_column, width) = (width, width + 2);
        }
        let name = grammar.name(leaf);
        heading.extend([name, " "]);
        columns.push(width..width + name.width().max(1));
        width += name.width() + 1;
    }
    out.item(INDENT, heading.trim_end());

    let brackets = brackets(grammar, example);
    let widest = brackets.iter().map(|it| it.label.width()).max().unwrap_or(0);
    if INDENT + width + 1 + widest.min(LABEL_WIDTH) > out.width {
        return outline(out, brackets);
    }
    for Bracket { label, leaves, .. } in brackets {
        let span = match leaves {
            Range { start, end } if start < end => columns[start].start..columns[end - 1].end,
            Range { start, .. } if start == dot => dot_column..dot_column,
            Range { start, .. } => {
                let gap = start.checked_sub(1).map_or(0, |before| columns[before].end);
                gap..gap
            }
        };
        let bracket = match span.len() {
            0 => "^".to_owned(),
            1 => "╵".to_owned(),
            length => format!("└{}┘", "─".repeat(length - 2)),
        };
        let (indent, rest) = (INDENT + span.start, width.saturating_sub(span.start));
        out.wrap(&format!("{:indent$}{bracket:rest$} ", ""), INDENT + width + 3, &label);
    }
}

/// Each rule stands under the one that it is part of, and is indented further.
fn outline(out: &mut Page, mut brackets: Vec<Bracket>) {
    brackets.sort_by_key(|it| (it.moves.start, std::cmp::Reverse(it.moves.end)));
    let mut open_ends = Vec::new();
    for Bracket { label, moves, .. } in brackets {
        open_ends.retain(|&end| end > moves.start);
        let indent = (INDENT + 2 * open_ends.len()).min(out.width / 2);
        out.wrap(&format!("{:indent$}└ ", ""), indent + 6, &label);
        open_ends.push(moves.end);
    }
}

/// In the order of the parser's reductions.
fn brackets(grammar: &Grammar, example: &Example) -> Vec<Bracket> {
    let (moves, dot) = (example.shown(), example.dot());
    let nodes = derivation::nodes(grammar, moves);
    let conflict_move = match moves[dot] {
        Move::Reduce(_) => Some(dot),
        Move::Shift(_) => nodes.iter().position(|node| node.children.contains(&dot)),
    };
    let is_plain_unit = |at: usize| nodes[at].children.len() == 1 && Some(at) != conflict_move;
    let (mut brackets, mut at) = (Vec::new(), 0);
    while let Some(Node { rule, leaves, first, .. }) = nodes.get(at) {
        let chain = (at..nodes.len()).take_while(|&at| is_plain_unit(at)).count().max(1);
        let label = match *rule {
            None => None,
            Some(_) if chain > 1 => Some(unit_chain(grammar, &nodes[at - 1..at + chain])),
            Some(_) if Some(at) == conflict_move => {
                let (rule, dot) = example.item(grammar);
                Some(rule_text(grammar, rule, Some(dot)))
            }
            Some(rule) => Some(rule_text(grammar, rule, None)),
        };
        at += chain;
        brackets.extend(label.map(|label| Bracket {
            label,
            leaves: leaves.clone(),
            moves: *first..at,
        }));
    }
    brackets
}

/// `sum: product: factor: NUMBER`
fn unit_chain(grammar: &Grammar, nodes: &[Node]) -> String {
    let mut names: Vec<_> = nodes.iter().rev().map(|node| grammar.name(node.symbol)).collect();
    if names.len() > LONGEST_CHAIN {
        names.splice(2..names.len() - 3, ["…"]);
    }
    names.join(": ")
}
