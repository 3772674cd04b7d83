//! The inputs for two parsers of which one, at least, splits at its conflicts.

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::search::Sampling;
use crate::compare::pair::{MachinePair, Tokens};
use crate::inputs::GlrInputs;
use crate::machine::differences;

/// A GLR parse costs about as much as this many deterministic ones.
pub(super) const COST: usize = 50;

/// Whether the two take the same steps on every stack, and choose alike among the parses.
pub(super) fn are_equivalent(pair: &MachinePair) -> bool {
    let [old, new] = pair.machines;
    let twins = || {
        pair.matching
            .rules
            .iter()
            .zip(&old.ranks)
            .filter_map(|(twin, rank)| Some((*rank, *new.ranks.get(twin.as_ref()?.index())?)))
    };
    // A `%merge` function goes by the number of its first rule, which an edit may move.
    let mergers: Vec<_> =
        twins().map(|(a, b)| (a.merger, b.merger)).filter(|&it| it != (0, 0)).collect();
    let is_renumbered =
        |a: &(u32, u32)| a.0 > 0 && a.1 > 0 && mergers.iter().all(|b| (a.0 == b.0) == (a.1 == b.1));
    differences(old, new, &pair.matching).next().is_none()
        && twins().all(|(a, b)| a.dprec == b.dprec)
        && mergers.iter().all(is_renumbered)
}

/// Sentences of either side that go through every side of every conflict, and random ones.
pub(super) fn inputs(pair: &MachinePair, sampling: Sampling) -> Vec<Tokens> {
    let of_side = |side: usize| {
        let rng = &mut ChaCha8Rng::seed_from_u64(sampling.seed);
        let inputs =
            GlrInputs::new(pair.machines[side]).all(rng, sampling.inputs.div_ceil(2 * COST));
        inputs.iter().map(|input| pair.input_from(side, input)).collect::<Vec<_>>()
    };
    let (old, new) = rayon::join(|| of_side(0), || of_side(1));
    [old, new].concat()
}
