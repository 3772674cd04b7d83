//! Whether two parse trees of one input group it differently.
//!
//! A phrase is the stretch of input under one node. Inlining a rule only removes phrases, and
//! extracting one only adds them, so neither is a regrouping. It is one if a phrase's boundary has
//! moved, or if a parser has all the rules for the other's derivation and picks a different one.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::pair::{MachinePair, Side};
use super::tree::Tree;
use crate::machine::{NonterminalId, RuleId};

pub(super) struct Regrouping {
    /// For each side, the input with brackets around the phrases that the other lacks.
    pub phrases: [String; 2],
    /// The rule of the first such phrase.
    pub rules: [RuleId; 2],
}

/// For each tree, nodes that the other has no counterpart for.
type Own = [Vec<usize>; 2];

pub(super) fn regrouping(pair: &MachinePair, trees: [&Tree; 2]) -> Option<Regrouping> {
    if trees[0].parses != trees[1].parses {
        let show = |side: Side| {
            let input = trees[side].show(pair.machines[side], |_| false);
            match trees[side].parses {
                1 => format!("{input} (one parse)"),
                many => format!("{input} ({many} parses, merged)"),
            }
        };
        let top = |tree: &Tree| tree.nodes[tree.root() - 1].rule.unwrap_or(RuleId(0));
        return Some(Regrouping { phrases: [0, 1].map(show), rules: trees.map(top) });
    }
    let own = moved_boundary(trees).or_else(|| other_choice(pair, trees))?;
    let rule = |side: Side| own[side].first().and_then(|&at| trees[side].nodes[at].rule);
    let show = |side: Side| trees[side].show(pair.machines[side], |at| own[side].contains(&at));
    Some(Regrouping {
        phrases: [0, 1].map(show),
        rules: [0, 1].map(|it| rule(it).unwrap_or(RuleId(0))),
    })
}

/// A nonterminal, under its number on the left, over a stretch of the input.
type Phrase = (NonterminalId, Range<usize>);

/// A rule, under its number on the left if both sides have it, over a stretch of the input.
type Use = (Option<RuleId>, Range<usize>);

/// Cuts both trees at the phrases that they share, and looks for two pieces that differ although
/// one of them could be built from either grammar.
fn other_choice(pair: &MachinePair, trees: [&Tree; 2]) -> Option<Own> {
    let phrase = |side: Side, at: usize| -> Option<Phrase> {
        let node = &trees[side].nodes[at];
        let nonterminal = pair.shared_nonterminal(side, node.nonterminal()?)?;
        (!node.span.is_empty()).then(|| (nonterminal, node.span.clone()))
    };
    let phrases = [0, 1].map(|side| -> FxHashMap<Phrase, usize> {
        (0..trees[side].root()).filter_map(|at| Some((phrase(side, at)?, at))).collect()
    });
    let twin = |side: Side, at: usize| phrases[1 - side].get(&phrase(side, at)?).copied();
    let piece = |side: Side, top: usize| -> Vec<(usize, Use)> {
        let (mut piece, mut pending) = (Vec::new(), vec![top]);
        while let Some(at) = pending.pop() {
            let node = &trees[side].nodes[at];
            if let Some(rule) = node.rule.filter(|_| at == top || twin(side, at).is_none()) {
                piece.push((at, (pair.shared_rule(side, rule), node.span.clone())));
                pending.extend(node.children.iter().rev());
            }
        }
        piece
    };

    let inner = (0..trees[0].root()).filter_map(|at| Some([at, twin(0, at)?]));
    inner.chain([trees.map(Tree::root)]).find_map(|tops| {
        let pieces = [0, 1].map(|side| piece(side, tops[side]));
        let uses = |side: Side| pieces[side].iter().map(|entry| &entry.1);
        let portable = |side: Side| uses(side).all(|used| used.0.is_some());
        ((portable(0) || portable(1)) && !uses(0).eq(uses(1))).then(|| {
            [0, 1].map(|side| {
                let own =
                    pieces[side].iter().filter(|own| uses(1 - side).all(|used| *used != own.1));
                own.map(|own| own.0).collect()
            })
        })
    })
}

/// Looks for two stretches that overlap, each of them a phrase in one tree alone, with no shared
/// phrase between them.
fn moved_boundary(trees: [&Tree; 2]) -> Option<Own> {
    let spans =
        trees.map(|tree| -> FxHashSet<_> { tree.nodes.iter().map(|node| &node.span).collect() });
    // The phrases that only one tree has, each with the smallest shared phrase around it.
    let [left, right] = [0, 1].map(|side| {
        let tree = trees[side];
        let (mut own, mut pending) =
            (Vec::new(), vec![(tree.root(), &tree.nodes[tree.root()].span)]);
        while let Some((at, mut around)) = pending.pop() {
            let node = &tree.nodes[at];
            if spans[1 - side].contains(&node.span) {
                around = &node.span;
            } else if node.span.len() > 1 {
                own.push((at, &node.span, around));
            }
            pending.extend(node.children.iter().map(|&child| (child, around)));
        }
        own
    });
    // Searched from the back, which finds the innermost node over a stretch.
    left.iter().rev().find_map(|&(at, span, around)| {
        let other = right.iter().rev().find(|&&(_, other, around_other)| {
            around == around_other && span.start < other.end && other.start < span.end
        })?;
        Some([vec![at], vec![other.0]])
    })
}
