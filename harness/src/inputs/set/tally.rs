//! Collects inputs, and counts the cells that they visit and the steps that they take.

use std::hash::BuildHasher;

use fixedbitset::FixedBitSet;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::inputs::Input;
use crate::machine::{Cell, Machine, Step, TokenId};

pub(super) struct Tally<'m> {
    machine: &'m Machine,
    inputs: Vec<Input>,
    seen: FxHashSet<u64>,
    covered: FixedBitSet,
    /// Visited before any error. During recovery errors are silent, so a wrong action may not show.
    covered_cleanly: FixedBitSet,
    pub steps: usize,
}

fn place(machine: &Machine, cell: Cell) -> usize {
    let (tokens, nonterminals) = (machine.tokens.len(), machine.nonterminals.len());
    let column = match cell {
        Cell::Action(_, token) => token.index(),
        Cell::Goto(_, lhs) => tokens + lhs.index(),
        Cell::Default(_) => tokens + nonterminals,
    };
    cell.state().index() * (tokens + nonterminals + 1) + column
}

impl<'m> Tally<'m> {
    pub(super) fn new(machine: &'m Machine) -> Self {
        let width = machine.tokens.len() + machine.nonterminals.len() + 1;
        let covered = FixedBitSet::with_capacity(machine.states.len() * width);
        let (inputs, seen, covered_cleanly) = (Vec::new(), FxHashSet::default(), covered.clone());
        Self { machine, inputs, seen, covered, covered_cleanly, steps: 0 }
    }

    pub(super) fn is_covered(&self, cell: Cell) -> bool {
        self.covered[place(self.machine, cell)]
    }

    pub(super) fn is_covered_cleanly(&self, cell: Cell) -> bool {
        self.covered_cleanly[place(self.machine, cell)]
    }

    pub(super) fn add(&mut self, tokens: Vec<TokenId>) {
        self.add_input(Input::unsteered(tokens));
    }

    pub(super) fn add_input(&mut self, mut input: Input) {
        while input.tokens.pop_if(|token| *token == TokenId::END).is_some() {}
        if !self.seen.insert(FxBuildHasher.hash_one(&input)) {
            // A repeated input is charged too, so that a search for new ones always ends.
            self.steps += input.tokens.len() + 1;
            return;
        }
        let clean = std::cell::Cell::new(true);
        let visit = |cell| {
            self.covered.insert(place(self.machine, cell));
            if clean.get() {
                self.covered_cleanly.insert(place(self.machine, cell));
            }
        };
        self.machine.parse(&input.tokens, visit, |step, _| {
            self.steps += 1;
            clean.set(clean.get() && !matches!(step, Step::Error { .. } | Step::Recover));
        });
        self.inputs.push(input);
    }

    /// Calls `make` on each item until `budget` more steps are spent.
    pub(super) fn spend<T>(
        &mut self,
        budget: usize,
        items: impl IntoIterator<Item = T>,
        mut make: impl FnMut(&mut Self, T),
    ) {
        let end = self.steps.saturating_add(budget);
        for item in items {
            if self.steps >= end {
                break;
            }
            make(self, item);
        }
    }

    /// The inputs added since the last call.
    pub(super) fn take(&mut self) -> Vec<Input> {
        std::mem::take(&mut self.inputs)
    }
}
