//! Keeps the inputs that the harness makes up to those that it parses in a moment. A long rule that
//! is ambiguous can make one parse take hours.

use super::{GlrParser, MOST_WORK};
use crate::machine::{Machine, TokenId};

/// The [`GlrParser::work`] that any input gets for each of its tokens.
const WORK_PER_TOKEN: usize = 100;

/// What inputs may take beyond that, each [`MOST_WORK`] at most.
const SPARE_WORK: usize = 50 * MOST_WORK;

pub(crate) struct GlrBudget<'m> {
    machine: &'m Machine,
    splits: bool,
    spare: usize,
}

impl<'m> GlrBudget<'m> {
    pub(crate) fn new(machine: &'m Machine) -> Self {
        Self { machine, splits: machine.splits(), spare: SPARE_WORK }
    }

    /// Always true of a machine that does not split.
    pub(crate) fn affords(&mut self, input: &[TokenId]) -> bool {
        if !self.splits {
            return true;
        }
        let free = WORK_PER_TOKEN * (input.len() + 1);
        let most_work = free + self.spare.min(MOST_WORK);
        let mut parser = GlrParser { most_work, ..GlrParser::new(self.machine) };
        let _ = parser.parse(input, &mut drop);
        self.spare = self.spare.saturating_sub(parser.work.saturating_sub(free));
        parser.work <= most_work
    }
}
