//! The inputs on which the two tools' parsers are compared.

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::builds::Builds;
use crate::compare::pair::{MachinePair, Side};
use crate::compare::product::{Divergence, Product};
use crate::compare::take_turns;
use crate::inputs::{Input, Macro, Macros, Reach, Sentences};
use crate::machine::{Action, Cell, MAX_DEPTH, Outcome, Parser, RuleId, StateId, Step, TokenId};
use crate::probe::{Event, Model};

/// The most cells to take of each sort.
const MOST: usize = 4000;
const RANDOM: usize = 200;

pub(super) struct PortInputs {
    /// Shortest first.
    pub ordinary: Vec<Input>,
    /// The least nesting that overflows bison's stack.
    pub deep: Option<Input>,
}

pub(super) fn select(builds: &Builds, captured: &[Vec<TokenId>]) -> PortInputs {
    let pair = builds.pair();
    let reaches = pair.machines.map(Reach::new);
    let random = Sentences::new(pair.machines[0]);
    let mut prefixes = diverging_prefixes(builds, &pair);
    for (side, reach) in reaches.iter().enumerate() {
        let recoveries = pair.machines[side].state_ids().map(|it| Cell::Action(it, TokenId::ERROR));
        for prefix in recoveries.filter_map(|cell| reach.input(cell)).take(MOST / 10) {
            let prefix = pair.input_from(side, &prefix);
            // Recovery has to discard these.
            prefixes.extend((0..3).map(|n| [prefix.clone(), vec![TokenId::UNDEFINED; n]].concat()));
        }
    }

    let mut found = [&prefixes, captured].concat();
    for (side, reach) in reaches.iter().enumerate() {
        let whole = prefixes.iter().filter_map(|it| reach.complete(&pair.input_for(side, it)));
        found.extend(whole.map(|input| pair.input_from(side, &input)));
    }
    let mut rng = ChaCha8Rng::seed_from_u64(0);
    for size in (1..20).cycle().take(RANDOM) {
        let Some(mut sentence) = random.random(&mut rng, size).filter(|it| !it.is_empty()) else {
            continue;
        };
        found.push(sentence.clone());
        sentence.remove(rng.random_range(0..sentence.len() as u32) as usize);
        found.push(sentence);
    }

    let mut ordinary: Vec<_> = found.iter().filter_map(|it| for_scanner(&pair, it)).collect();
    ordinary.sort_by_cached_key(|it| (it.len(), it.contains(&TokenId::UNDEFINED), it.clone()));
    ordinary.dedup();
    let mut ordinary: Vec<_> = ordinary.into_iter().map(Input::from).collect();
    ordinary.extend(raising_errors(builds, &reaches[0]));
    PortInputs { ordinary, deep: deep(&pair, &random).map(Input::unsteered) }
}

/// The shortest inputs that reach the cells in which the tables differ.
fn diverging_prefixes(builds: &Builds, pair: &MachinePair) -> Vec<Vec<TokenId>> {
    let product = Product::new(pair);
    let reach = Reach::new(&product.machine);
    // Most divergences are a default reduction that only delays an error. Those come last.
    let delays_error = |it: &&Divergence| {
        let states = product.states[it.state.index()];
        let contested = |side: Side| {
            builds.report(side).is_contested(states[side], pair.columns[it.token.index()][side])
        };
        it.actions == [pair.machines[0][states[0]].default, Action::Error]
            && !contested(0)
            && !contested(1)
    };
    let divergences = product.divergences.iter().filter(|it| reach.is_reachable(it.cell()));
    let (common, rare): (Vec<&Divergence>, Vec<&Divergence>) = divergences.partition(delays_error);
    let divergences = [rare, common].into_iter().flat_map(|divergences| {
        let kinds = divergences
            .into_iter()
            .map(|it| ((it.actions, it.token == TokenId::UNDEFINED), it.cell()));
        take_turns(kinds).into_iter().take(MOST)
    });

    let reads = |side: Side, state: StateId| pair.machines[side][state].reads_lookahead;
    let states = product.machine.state_ids().zip(&product.states);
    let early = states.filter(|(_, [ours, theirs])| reads(0, *ours) != reads(1, *theirs));
    let early = early.flat_map(|(state, _)| reach.cells_of(state).take(3)).take(MOST);
    divergences.chain(early).filter_map(|cell| reach.input(cell)).collect()
}

/// `None` if `input` has a token that only byacc has, which no scanner can return. One with code 0
/// ends the input instead.
fn for_scanner(pair: &MachinePair, input: &[TokenId]) -> Option<Vec<TokenId>> {
    let ends = |token: &&TokenId| pair.machines[1][pair.columns[token.index()][1]].code == Some(0);
    let tokens = input.iter().take_while(|token| !ends(token));
    tokens.map(|&token| (token.index() < pair.machines[0].tokens.len()).then_some(token)).collect()
}

/// For each action that may call `YYERROR`, an input on which it does.
fn raising_errors(builds: &Builds, reach: &Reach) -> Vec<Input> {
    let (machine, actions) = (&builds.machines[0], &builds.probe.plan.actions);
    let Ok(model) = Model::new(&builds.probe.plan, machine) else { return Vec::new() };
    // In the probe's order.
    let codes = builds.prepared.tree.rules.iter().flat_map(|rule| {
        let own = rule.action().map(|code| code.span);
        let inner = rule.rhs().iter().filter(|it| it.is_action()).map(|it| Some(it.span()));
        inner.chain([own])
    });
    let raises = codes
        .map(|span| span.is_some_and(|it| builds.prepared.source.text(it).contains("YYERROR")));
    let mut wanted: Vec<bool> = raises.collect();

    let mut inputs = Vec::new();
    let mut reduced = vec![!wanted.contains(&true); machine.rules.len()];
    for (id, state) in machine.state_ids().zip(&machine.states) {
        for action in state.actions.iter().map(|entry| entry.1).chain([state.default]) {
            let Action::Reduce(RuleId(rule)) = action else { continue };
            if std::mem::replace(&mut reduced[rule as usize], true) {
                continue;
            }
            let mut cells = reach.cells_of(id).filter(|cell| match *cell {
                Cell::Action(_, token) => state.action(token) == action,
                cell => cell == Cell::Default(id),
            });
            let Some(prefix) = cells.next().and_then(|cell| reach.input(cell)) else { continue };
            let input = Input::unsteered(reach.complete(&prefix).unwrap_or(prefix));
            let mut script = Vec::new();
            for event in model.trace(&input).events {
                let Event::Reduce { action, .. } = event else { continue };
                if actions[action as usize].steers.is_none() {
                    continue;
                }
                if std::mem::take(&mut wanted[action as usize]) {
                    let script = [&script[..], &[Macros::from_iter([Macro::Error])]].concat();
                    inputs.push(Input { script: Some(script), ..input.clone() });
                }
                script.push(Macros::default());
            }
        }
    }
    inputs
}

/// The least nesting that overflows bison's stack, if the grammar nests at all.
fn deep(pair: &MachinePair, sentences: &Sentences) -> Option<Vec<TokenId>> {
    let outcome = |input: &[TokenId]| {
        let mut erred = false;
        let observe = |step, _: &Parser| erred |= matches!(step, Step::Error { .. });
        Some(pair.machines[0].parse(input, |_| {}, observe)).filter(|_| !erred)
    };
    let nesting = sentences.nestings().take(20).find(|nesting| {
        outcome(&nesting.sentence(2)) == Some(Outcome::Accepted)
            && outcome(&nesting.sentence(MAX_DEPTH)) == Some(Outcome::Exhausted)
    })?;
    let depths = Vec::from_iter(0..MAX_DEPTH);
    let fits = |&depth: &usize| outcome(&nesting.sentence(depth)) != Some(Outcome::Exhausted);
    Some(nesting.sentence(depths.partition_point(fits)))
}
