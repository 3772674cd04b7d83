//! The inputs of the behaviour check. They depend on the machine and the seed alone.

mod cover;
mod stress;
mod tally;

use rand::SeedableRng;
use rand_chacha::ChaCha8Rng;

use super::{Input, Macro, Reach};
use crate::machine::Machine;
pub(crate) use stress::steered;
use tally::Tally;

/// A machine with fewer states, or fewer reachable cells, always has all of those covered.
const MANY_STATES: usize = 1_000;
const MANY_CELLS: usize = 250_000;

/// The parser steps that the covering inputs of a large machine get by default.
pub(crate) const STEP_BUDGET: usize = 3_000_000;

#[derive(Default)]
pub(crate) struct InputSet {
    /// Each made for one cell.
    pub covering: Vec<Input>,
    /// Sentences, near misses, runs of errors, unknown codes and deep nesting.
    pub stressing: Vec<Input>,
    /// Some of those inputs again, with actions that call macros.
    pub steered: Vec<Input>,
    /// The same, with the macros that only bison has among them.
    pub steered_as_bison: Vec<Input>,
    pub covered: u64,
    pub reachable: u64,
    /// Whether the step budget left cells uncovered.
    pub cut_short: bool,
}

impl InputSet {
    pub(crate) fn new(machine: &Machine, seed: u64, exhaustive: bool) -> Self {
        let (reach, mut tally) = (Reach::new(machine), Tally::new(machine));
        let rng = &mut ChaCha8Rng::seed_from_u64(seed);
        let cells: Vec<_> = reach.cells().collect();
        stress::stress(machine, &reach, &cells, &mut tally, rng);
        let stressing = tally.take();

        let limited =
            !exhaustive && machine.states.len() >= MANY_STATES && cells.len() >= MANY_CELLS;
        let budget = if limited { STEP_BUDGET } else { usize::MAX };
        cover::cover(machine, &reach, &cells, &mut tally, rng, budget);
        let covering = tally.take();
        let covered = cells.iter().filter(|&&cell| tally.is_covered(cell)).count();

        Self {
            steered: stress::steered([&covering, &stressing], Macro::POSIX, rng),
            steered_as_bison: stress::steered([&covering, &stressing], &Macro::ALL, rng),
            covering,
            stressing,
            covered: covered as u64,
            reachable: cells.len() as u64,
            cut_short: limited && covered < cells.len(),
        }
    }
}
