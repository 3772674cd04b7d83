//! Inputs on which two parsers may differ, the likeliest first.

use std::iter::repeat;

use indexmap::IndexMap;
use rand::seq::SliceRandom;
use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::glr;
use crate::compare::pair::{MachinePair, Side, Tokens};
use crate::compare::product::{Divergence, Product};
use crate::compare::take_turns;
use crate::compare::tree::{Node, Tree};
use crate::inputs::{GlrInputs, Reach, Sentences};
use crate::machine::{Action, Cell, GlrBudget, Machine, StateId, TokenId};

/// The parser steps that an input gets on average. A grammar whose sentences take more gets fewer
/// inputs, so that the search does not grow with their length.
const STEPS_PER_INPUT: usize = 250;

/// An input that was found before is charged this many times its steps, which ends the search soon
/// where there are few sentences.
const REPEAT_PENALTY: usize = 8;

#[derive(Clone, Copy)]
pub(crate) struct Sampling {
    /// The most inputs to try when there is no proof.
    pub inputs: usize,
    pub seed: u64,
}

impl Default for Sampling {
    fn default() -> Self {
        Self { inputs: 100_000, seed: 0 }
    }
}

/// The inputs to try, shortest first. `None` is a proof that the two parsers take the same steps on
/// every input that either accepts. `is_contested` says whether a side settled a conflict in a cell.
pub(super) fn inputs(
    pair: &MachinePair,
    is_contested: impl Fn(Side, StateId, TokenId) -> bool,
    sampling: Sampling,
) -> Option<Vec<Tokens>> {
    if !pair.machines.iter().any(|machine| machine.splits()) {
        return on_one_stack(pair, is_contested, sampling);
    } else if glr::are_equivalent(pair) {
        return None;
    }
    let fewer = Sampling { inputs: sampling.inputs.div_ceil(glr::COST), ..sampling };
    let mut inputs = on_one_stack(pair, is_contested, fewer).unwrap_or_default();
    inputs.retain(|input| input.len() <= GlrInputs::LONGEST);
    inputs.extend(glr::inputs(pair, sampling));
    let mut inputs = shortest_first(inputs);
    for (side, machine) in pair.machines.into_iter().enumerate() {
        let mut budget = GlrBudget::new(machine);
        inputs.retain(|input| budget.affords(&pair.input_for(side, input)));
    }
    Some(inputs)
}

fn shortest_first(mut inputs: Vec<Tokens>) -> Vec<Tokens> {
    inputs.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    inputs.dedup();
    inputs
}

/// As [`inputs`], following only the side of each conflict that a deterministic parser takes.
fn on_one_stack(
    pair: &MachinePair,
    is_contested: impl Fn(Side, StateId, TokenId) -> bool,
    sampling: Sampling,
) -> Option<Vec<Tokens>> {
    let product = Product::new(pair);
    let mut candidates =
        product.divergences.iter().filter(can_matter(pair, &product, is_contested)).peekable();
    candidates.peek()?;
    let reach = Reach::new(&product.machine);
    let reachable = candidates.filter(|it| reach.is_reachable(it.cell()));
    let mut divergences = take_turns(reachable.map(|it| (it.actions, it))).into_iter().peekable();
    divergences.peek()?;

    let share = sampling.inputs.div_ceil(2);
    let mut tokens_left = share * STEPS_PER_INPUT / 16;
    // One whose input is too long to write out gives no sentence, but has ruled out a proof.
    let written =
        divergences.take(share.div_ceil(2)).filter_map(|it| Some((*it, reach.input(it.cell())?)));
    let affordable = |it: &(_, Tokens)| {
        let left = tokens_left;
        tokens_left = left.saturating_sub(it.1.len());
        left > 0
    };
    let divergences: Vec<_> = written.take_while(affordable).collect();
    drop(reach);

    let sentences = |side| sentences(pair, side, &product, &divergences, share, sampling.seed);
    let (mut inputs, new) = rayon::join(|| sentences(0), || sentences(1));
    inputs.extend(new);
    Some(shortest_first(inputs))
}

/// Leaves out the divergences after which both sides are sure to report an error.
fn can_matter(
    pair: &MachinePair,
    product: &Product,
    is_contested: impl Fn(Side, StateId, TokenId) -> bool,
) -> impl Fn(&&Divergence) -> bool {
    let same_rules = (0..2).all(|side| pair.own_rules(side).next().is_none());
    // A rule may have `YYUNDEF`, which then matches every unknown code.
    let takes_unknown = pair
        .machines
        .iter()
        .flat_map(|it| &it.states)
        .any(|state| state.shift(TokenId::UNDEFINED).is_some());
    move |it| {
        // Reordering rules can change which reduction is a state's default. If the rules are the
        // same and both sides take their default on a token with no conflict, the token is a
        // lookahead of neither reduction: one side would list it otherwise.
        let is_late_error = |side: Side| {
            let state = product.states[it.state.index()][side];
            it.actions[side] == pair.machines[side][state].default
                && !is_contested(side, state, pair.columns[it.token.index()][side])
        };
        (takes_unknown || it.token != TokenId::UNDEFINED)
            && !(same_rules && (0..2).all(is_late_error))
    }
}

/// Distinct inputs for one machine, within a budget of attempts and of parser steps.
struct Sample<'m> {
    machine: &'m Machine,
    /// Each with the steps that its parse takes.
    found: IndexMap<Vec<TokenId>, usize, FxBuildHasher>,
    attempts: usize,
    steps: usize,
}

impl Sample<'_> {
    /// Adds candidates until they have used one part in `parts` of the budget that is left. The
    /// first is always added, however long it is.
    fn add(&mut self, parts: usize, candidates: impl Iterator<Item = Option<Vec<TokenId>>>) {
        let floor = self.steps - self.steps / parts;
        for candidate in candidates.take(self.attempts / parts) {
            self.attempts -= 1;
            let Some(input) = candidate else { continue };
            let cost = match self.found.get(&input) {
                Some(steps) => steps * REPEAT_PENALTY,
                None => {
                    let mut steps = input.len();
                    self.machine.parse(&input, drop, |_, _| steps += 1);
                    self.found.insert(input, steps);
                    steps
                }
            };
            self.steps = self.steps.saturating_sub(cost);
            if self.steps <= floor {
                break;
            }
        }
    }
}

/// At most `count` sentences of one side. Those through the divergences show most changes. The
/// others find changes that can only be reached by way of a harmless divergence.
fn sentences(
    pair: &MachinePair,
    side: Side,
    product: &Product,
    divergences: &[(Divergence, Tokens)],
    count: usize,
    seed: u64,
) -> Vec<Tokens> {
    let machine = pair.machines[side];
    let (reach, random) = (Reach::new(machine), Sentences::new(machine));
    let mut rng = ChaCha8Rng::seed_from_u64(seed);
    let (found, steps) = (IndexMap::default(), count * STEPS_PER_INPUT);
    let mut sample = Sample { machine, found, attempts: count, steps };

    // A prefix that cannot be completed is added as it is, so that the attempt is paid for.
    let open = divergences.iter().filter(|entry| entry.0.actions[side] != Action::Error);
    let mut inputs = Vec::new();
    let through_divergence = |(it, prefix): &(Divergence, Tokens)| {
        let own = pair.input_for(side, prefix);
        let whole = (it.token != TokenId::END).then(|| reach.complete(&own)).flatten();
        // A token that only the other side has is unknown here, and must not lose its name.
        if let Some(rest) = whole.as_ref().and_then(|whole| whole.get(own.len()..))
            && own.contains(&TokenId::UNDEFINED)
        {
            inputs.push([&prefix[..], &pair.input_from(side, rest)].concat());
        }
        Some(whole.unwrap_or(own))
    };
    sample.add(2, open.map(through_divergence));

    let through = |cell: Cell| {
        let prefix = reach.input(cell)?;
        let whole = match cell {
            Cell::Action(_, TokenId::END) => None,
            // The input for a goto ends in a lookahead, which may be an error just after the goto.
            _ => reach.complete(&prefix).or_else(|| reach.complete(prefix.split_last()?.1)),
        };
        Some(whole.unwrap_or(prefix))
    };
    let mut cells: Vec<_> = machine.state_ids().flat_map(|state| moves(machine, state)).collect();
    cells.shuffle(&mut rng);
    // A state that the product lacks is part of what was edited.
    let in_step: FxHashSet<_> = product.states.iter().map(|states| states[side]).collect();
    let (kept, edited): (Vec<_>, Vec<_>) =
        cells.into_iter().partition(|entry| in_step.contains(&entry.1.state()));
    sample.add(4, take_turns(edited).into_iter().map(through));
    sample.add(2, take_turns(kept).into_iter().map(through));

    // A change between left and right recursion shows only in a list of three items or more.
    let seeds: Vec<_> = sample.found.keys().cloned().collect();
    let places = edited_phrases(pair, side, divergences, &seeds);
    let regrown = places.iter().cycle().map(|(at, node)| {
        let size = rng.random_range(1..12);
        let phrase = random.phrase(&mut rng, node.nonterminal()?, size)?;
        let old = &seeds[*at];
        // A rule may hold the end marker, which is not part of the input.
        let [start, end] = [node.span.start, node.span.end].map(|at| at.min(old.len()));
        Some([&old[..start], &phrase, &old[end..]].concat())
    });
    sample.add(2, regrown);
    sample.add(1, (2..40).cycle().map(|size| random.random(&mut rng, size)));
    inputs.extend(sample.found.keys().map(|sentence| pair.input_from(side, sentence)));
    inputs
}

/// The phrases in `sentences` to replace with random ones: those of edited nonterminals, and their
/// parents.
fn edited_phrases(
    pair: &MachinePair,
    side: Side,
    divergences: &[(Divergence, Tokens)],
    sentences: &[Vec<TokenId>],
) -> Vec<(usize, Node)> {
    /// How many places to take for each nonterminal in each rule that uses it.
    const PLACES: u32 = 3;

    let machine = pair.machines[side];
    let contested = divergences.iter().filter_map(|(it, _)| match it.actions {
        [Action::Error, _] | [_, Action::Error] => None,
        actions => match actions[side] {
            Action::Reduce(rule) => Some(rule),
            _ => None,
        },
    });
    let edited: FxHashSet<_> =
        pair.own_rules(side).chain(contested).map(|rule| machine[rule].lhs).collect();
    let (mut places, mut counts) = (Vec::new(), FxHashMap::<_, u32>::default());
    let mut budget = GlrBudget::new(machine);
    for (at, sentence) in sentences.iter().enumerate().filter(|it| budget.affords(it.1)) {
        let Ok(Tree { nodes, .. }) = Tree::parse(machine, sentence) else { continue };
        for (parent, &child) in nodes.iter().flat_map(|it| repeat(it).zip(&it.children)) {
            if nodes[child].nonterminal().is_some_and(|it| edited.contains(&it)) {
                let count = counts.entry((parent.rule, nodes[child].symbol)).or_default();
                *count += 1;
                if *count <= PLACES {
                    let kinds = [&nodes[child], parent].map(|it| (it.symbol, (at, it.clone())));
                    places.extend(kinds);
                }
            }
        }
    }
    take_turns(places)
}

/// A state's listed shifts, reductions and gotos, each as its action and its cell.
fn moves(machine: &Machine, id: StateId) -> impl Iterator<Item = (Action, Cell)> {
    let state = &machine[id];
    let listed = state.actions.iter().filter(|entry| entry.1 != Action::Error);
    let gotos = state.gotos.iter().map(move |&(lhs, to)| (Action::Shift(to), Cell::Goto(id, lhs)));
    listed.map(move |&(token, action)| (action, Cell::Action(id, token))).chain(gotos)
}
