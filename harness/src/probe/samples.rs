//! The few inputs that the program probe gets. It logs every step as text, so each must earn its place.

use rustc_hash::FxHashSet;
use yaccord_reader::syntax::{Element, ElementKind, Reference, Referent, Rule, Tree};

use super::model::Model;
use super::plan::Plan;
use crate::inputs::{Input, InputSet, Sentences};
use crate::machine::{Machine, Outcome, Step, TokenId};

/// The most inputs that are looked at, and the most that are chosen with and without an error.
const CANDIDATES: usize = 2_000;
const CHOSEN: [usize; 2] = [40, 30];

/// The most inputs that are chosen besides, for an action with unusual references.
const FOR_UNUSUAL: usize = 60;

const MOST_TOKENS: usize = 100;
const MOST_STEPS: usize = 1_000;

pub(crate) struct Sample {
    pub tokens: Vec<TokenId>,
    pub(super) has_error: bool,
    /// The most states that the stack holds.
    pub(super) depth: usize,
    /// The numbers of the actions that it runs.
    pub(super) actions: Vec<u32>,
}

/// Something that a parse does, for which one sample is enough.
#[derive(PartialEq, Eq, Hash)]
enum Goal {
    Run(u32),
    /// The token is the lookahead at an error, so a destructor or a message may get it.
    ErrorOn(Option<TokenId>),
    /// The state is on the stack at an error.
    ErrorAbove(u32),
    /// The number of errors, up to three, and the outcome.
    End(usize, bool),
}

/// Shortest first, so that the first difference is on the smallest input.
pub(super) fn choose(
    tree: &Tree,
    plan: &Plan,
    model: &Model,
    machine: &Machine,
    set: &InputSet,
) -> Vec<Sample> {
    let stride = set.covering.len().div_ceil(CANDIDATES).max(1);
    let inputs = set.covering.iter().step_by(stride).chain(set.stressing.iter().take(CANDIDATES));
    let mut candidates: Vec<_> = inputs.map(|input| input.tokens.clone()).collect();
    if let Some(nesting) = Sentences::new(machine).nestings().next() {
        let mut nested = nesting.sentence(10);
        candidates.push(nested.clone());
        nested.truncate(nested.len() * 2 / 3);
        candidates.push(nested);
    }
    candidates.retain(|tokens| tokens.len() <= MOST_TOKENS && !tokens.contains(&TokenId::ERROR));
    candidates.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    candidates.dedup();

    let depths = depths_read(tree);
    let defined = |tokens: &Vec<TokenId>| {
        let input = Input::unsteered(tokens.clone());
        plan.is_defined_on(&input) && !model.reads_unset_location(&input)
    };
    let candidates = candidates.into_iter().filter(defined);
    let parsed: Vec<_> =
        candidates.filter_map(|it| parse(it, plan, model, machine, &depths)).collect();
    let deepest = [false, true].map(|has_error| {
        let alike = parsed.iter().enumerate().filter(|(_, it)| it.0.has_error == has_error);
        alike.rev().max_by_key(|(_, it)| it.0.depth.min(40)).map(|it| it.0)
    });
    let (mut met, mut room, mut chosen) = (FxHashSet::default(), CHOSEN, Vec::new());
    let (unusual, mut more_room) = (unusual_rules(tree), FOR_UNUSUAL);
    let is_unusual =
        |goal: &Goal| matches!(*goal, Goal::Run(it) if unusual[plan.actions[it as usize].written]);
    for (at, (sample, goals)) in parsed.into_iter().enumerate() {
        let new = || goals.iter().filter(|&goal| !met.contains(goal));
        let room = match &mut room[usize::from(sample.has_error)] {
            0 if new().any(is_unusual) => &mut more_room,
            room => room,
        };
        if deepest.contains(&Some(at)) || *room > 0 && new().next().is_some() {
            *room = room.saturating_sub(1);
            met.extend(goals);
            chosen.push(sample);
        }
    }
    chosen
}

/// For each rule, whether it has a reference other than a plain `$$` or `$n` in its last action.
fn unusual_rules(tree: &Tree) -> Vec<bool> {
    let of_rule = |rule: &Rule| {
        let in_midrule = rule.rhs().iter().any(|it| !references(it).is_empty());
        in_midrule
            || rule.elements.iter().flat_map(references).any(|it| {
                it.tag.is_some() || !matches!(it.target, Referent::Result | Referent::Position(1..))
            })
    };
    tree.rules.iter().map(of_rule).collect()
}

fn references(element: &Element) -> &[Reference] {
    match &element.kind {
        ElementKind::Action { code, .. } => &code.references,
        ElementKind::Symbol(_) => &[],
    }
}

/// For each rule, how many values below its own its actions read: 1 for `$0`, 2 for `$-1`.
fn depths_read(tree: &Tree) -> Vec<usize> {
    let of_rule = |rule: &Rule| {
        let references = rule.elements.iter().flat_map(references);
        let below = references.filter_map(|it| match it.target {
            Referent::Position(n) => usize::try_from(1 - i64::from(n)).ok(),
            _ => None,
        });
        below.max().unwrap_or(0)
    };
    tree.rules.iter().map(of_rule).collect()
}

/// `None` if the parse is long, or reads below the bottom of the stack.
fn parse(
    tokens: Vec<TokenId>,
    plan: &Plan,
    model: &Model,
    machine: &Machine,
    depths: &[usize],
) -> Option<(Sample, Vec<Goal>)> {
    let mut parser = crate::machine::Parser::new(machine);
    let (mut rest, mut goals, mut actions) = (tokens.iter().copied(), Vec::new(), Vec::new());
    let (mut errors, mut depth) = (0, 1);
    for _ in 0..MOST_STEPS {
        match parser.step(&mut |_| {}) {
            Step::Read => parser.give(rest.next().unwrap_or(TokenId::END)),
            Step::Reduce(rule) => {
                let number = model.action(rule)?;
                let action = &plan.actions[number as usize];
                parser.stack().len().checked_sub(1 + action.position + depths[action.written])?;
                goals.push(Goal::Run(number));
                actions.push(number);
            }
            Step::Error { .. } => {
                errors += 1;
                goals.push(Goal::ErrorOn(parser.lookahead()));
                goals.extend(parser.stack().iter().map(|state| Goal::ErrorAbove(state.0)));
            }
            Step::Stop(outcome @ (Outcome::Accepted | Outcome::Rejected)) => {
                goals.push(Goal::End(errors.min(3), outcome == Outcome::Accepted));
                return Some((Sample { tokens, has_error: errors > 0, depth, actions }, goals));
            }
            Step::Stop(_) => return None,
            Step::Shift | Step::Goto | Step::Recover => depth = depth.max(parser.stack().len()),
        }
    }
    None
}
