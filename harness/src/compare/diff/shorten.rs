//! Shortens an example that a random sentence gave, by cutting phrases out of its parse tree and
//! by moving them into shorter sentences.

use std::cmp::Reverse;
use std::ops::Range;

use super::blame::{Blame, Change};
use crate::compare::pair::{MachinePair, Tokens};
use crate::compare::tree::Tree;
use crate::inputs::Contexts;

/// A longer example comes from a grammar of long sentences.
const LONGEST: usize = 200;

/// How many inputs to try for one example.
const ATTEMPTS: usize = 300;

/// `judge` gives the change that an input shows, if it is still the same one.
pub(super) fn shorten(
    mut input: Tokens,
    (pair, contexts): (&MachinePair, &[Contexts; 2]),
    judge: impl Fn(&Tokens) -> Option<Change>,
) -> Tokens {
    let mut attempts = 0..ATTEMPTS;
    let mut change = judge(&input);
    while let Some(Change { tree, blame, .. }) = change.take().filter(|_| input.len() < LONGEST) {
        // A rule may hold the end marker, which is not part of the input.
        let part =
            |span: Range<usize>| &input[span.start.min(input.len())..span.end.min(input.len())];
        let cut = cuts(&tree).into_iter().map(|[phrase, kept]| {
            [part(0..phrase.start), part(kept), part(phrase.end..input.len())].concat()
        });
        let side = if let Blame::Only { side, .. } = blame { side } else { 1 };
        let phrases = tree.nodes.iter().filter_map(|it| Some((it.nonterminal()?, it.span.clone())));
        let moved = std::iter::once_with(|| {
            contexts[side].shorter(&input, phrases, |tokens| pair.input_from(side, tokens))
        });
        let shorter = cut.chain(moved.flatten()).zip(&mut attempts).find_map(|(candidate, _)| {
            Some((judge(&candidate).filter(|_| candidate.len() < input.len())?, candidate))
        });
        if let Some((found, shorter)) = shorter {
            (change, input) = (Some(found), shorter);
        }
    }
    input
}

/// Each phrase with what might take its place: nothing, or the shortest phrase of its nonterminal,
/// or one of those inside it. The largest savings come first.
fn cuts(tree: &Tree) -> Vec<[Range<usize>; 2]> {
    let mut cuts = Vec::new();
    for phrase in tree.nodes.iter().filter(|node| node.rule.is_some() && node.span.len() > 1) {
        let Range { start, end } = phrase.span;
        let alike =
            tree.nodes.iter().filter(|node| node.symbol == phrase.symbol).map(|it| it.span.clone());
        let inner = alike.clone().filter(|span| start <= span.start && span.end <= end);
        let kept = inner.chain(alike.min_by_key(Range::len)).chain(std::iter::once(0..0));
        cuts.extend(kept.filter(|it| it.len() < end - start).map(|it| [start..end, it]));
    }
    cuts.sort_by_key(|[phrase, kept]| {
        (Reverse(phrase.len() - kept.len()), phrase.start, kept.start)
    });
    cuts.dedup();
    cuts
}
