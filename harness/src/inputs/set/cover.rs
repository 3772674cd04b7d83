//! Inputs that drive a parser through each cell, and then far enough to show where it went.

use rand::Rng;
use rand::seq::SliceRandom;

use super::tally::Tally;
use crate::inputs::Reach;
use crate::machine::{Action, Cell, Machine, StateId, TokenId};

/// The parser steps for trying each token after each transition, on top of covering the cells.
const PAIR_BUDGET: usize = 150_000;

pub(super) fn cover(
    machine: &Machine,
    reach: &Reach,
    cells: &[Cell],
    tally: &mut Tally,
    rng: &mut impl Rng,
    budget: usize,
) {
    // Under a budget, gotos and defaults come first, since they cover every rule. The order of
    // the rest is the seed's, so that other seeds cover other cells.
    let mut groups: [Vec<Cell>; 3] = Default::default();
    for &cell in cells {
        let group = match (cell, target(machine, cell)) {
            (Cell::Action(..), Some(_)) => 1,
            (Cell::Action(..), None) => 2,
            _ => 0,
        };
        groups[group].push(cell);
    }
    groups.iter_mut().for_each(|group| group.shuffle(rng));
    let [gotos, shifts, others] = groups;
    let mut transitions = [gotos, shifts].concat();
    let start = tally.steps;

    // A wrong target shows only later, so these inputs go on to the end of a sentence.
    tally.spend(budget / 3 * 2, &transitions, |tally, &cell| {
        let Some(input) = reach.input(cell) else { return };
        if let Some(sentence) = reach.complete(&input) {
            tally.add(sentence);
        }
        if !tally.is_covered(cell) {
            tally.add(input);
        }
    });
    tally.spend(budget.saturating_sub(tally.steps - start), others, |tally, cell| {
        if !tally.is_covered_cleanly(cell)
            && let Some(input) = reach.input(cell)
        {
            tally.add(input);
        }
    });

    // A wrong target may agree with the right one on one sentence, and differ on another token.
    transitions.shuffle(rng);
    tally.spend(PAIR_BUDGET, transitions, |tally, cell| {
        let Some((target, prefix)) = target(machine, cell).zip(reach.approach(cell)) else {
            return;
        };
        for token in distinguishing_tokens(machine, target) {
            let input = [&prefix[..], &[token]].concat();
            tally.add(reach.complete(&input).unwrap_or(input));
        }
    });
}

fn target(machine: &Machine, cell: Cell) -> Option<StateId> {
    match cell {
        Cell::Action(state, token) => machine[state].shift(token),
        Cell::Goto(state, lhs) => machine[state].goto(lhs),
        Cell::Default(_) => None,
    }
}

/// Every token of a small grammar; of a larger one, a token for each action of `state`.
fn distinguishing_tokens(machine: &Machine, state: StateId) -> Vec<TokenId> {
    let mut actions: Vec<Action> = Vec::new();
    let is_new = |&token: &TokenId| {
        let action = machine[state].action(token);
        let new = !actions.contains(&action);
        actions.extend(new.then_some(action));
        new || machine.tokens.len() <= 24
    };
    machine.alphabet().filter(is_new).collect()
}
