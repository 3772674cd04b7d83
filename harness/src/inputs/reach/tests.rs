//! Against brute force, on random machines.

use std::collections::VecDeque;

use rand::{Rng, SeedableRng};
use rand_chacha::ChaCha8Rng;
use rustc_hash::FxHashSet;

use super::*;
use crate::machine::{
    Action, Driver, NonterminalId, Outcome, Rule, RuleId, State, Step, Symbol, Token,
};

/// The LR(0) automaton of a random grammar, with any of the possible actions in each cell. That
/// takes in every way to resolve conflicts and to choose defaults.
fn random_machine(seed: u64) -> Machine {
    let rng = &mut ChaCha8Rng::seed_from_u64(seed);
    let with_error = rng.random_bool(0.6);
    let symbol = |rng: &mut ChaCha8Rng| match rng.random_range(0..15) {
        0 | 1 if with_error => Symbol::Token(TokenId::ERROR),
        n @ 0..9 => Symbol::Token(TokenId(3 + n % 3)),
        n => Symbol::Nonterminal(NonterminalId(1 + n % 3)),
    };
    let start = vec![Symbol::Nonterminal(NonterminalId(1)), Symbol::Token(TokenId::END)];
    let mut rules = vec![Rule { lhs: NonterminalId(0), rhs: start }];
    for at in 0..rng.random_range(4..9) {
        let rhs = (0..rng.random_range(0..4)).map(|_| symbol(rng)).collect();
        rules.push(Rule { lhs: NonterminalId(1 + at % 3), rhs });
    }

    let (mut kernels, mut states) = (vec![vec![(0, 0)]], Vec::new());
    while let Some(mut items) = kernels.get(states.len()).cloned() {
        let next = |&(rule, dot): &(usize, usize)| rules[rule].rhs.get(dot).copied();
        for _ in 0..3 {
            for (at, rule) in rules.iter().enumerate() {
                let wanted = items.iter().any(|it| next(it) == Some(Symbol::Nonterminal(rule.lhs)));
                items.extend((wanted && !items.contains(&(at, 0))).then_some((at, 0)));
            }
        }
        items.sort_unstable();
        let mut successor = |symbol| {
            let moved = items.iter().filter(|it| next(it) == Some(symbol));
            let kernel: Vec<_> = moved.map(|&(rule, dot)| (rule, dot + 1)).collect();
            kernels
                .extend((!kernel.is_empty() && !kernels.contains(&kernel)).then(|| kernel.clone()));
            kernels.iter().position(|other| *other == kernel).map(|at| StateId(at as u32))
        };
        let done = items.iter().filter(|it| next(it).is_none());
        let reduce = |it: &(usize, usize)| {
            if it.0 == 0 { Action::Accept } else { Action::Reduce(RuleId(it.0 as u32)) }
        };
        let reductions: Vec<_> = done.map(reduce).collect();
        let other = |rng: &mut ChaCha8Rng| match reductions.len() as u32 {
            count @ 1.. if rng.random_bool(0.85) => reductions[rng.random_range(0..count) as usize],
            _ => Action::Error,
        };
        let mut state = State { default: other(rng), ..State::default() };
        for token in (0..6).map(TokenId) {
            let shift = successor(Symbol::Token(token)).filter(|_| rng.random_bool(0.85));
            state.reads_lookahead |= shift.is_some() || rng.random_bool(0.1);
            state.actions.push((token, shift.map_or_else(|| other(rng), Action::Shift)));
        }
        let goto =
            |lhs| Some((NonterminalId(lhs), successor(Symbol::Nonterminal(NonterminalId(lhs)))?));
        state.gotos = (1..4).filter_map(goto).collect();
        states.push(state);
    }
    let driver = if seed.is_multiple_of(2) { Driver::Bison } else { Driver::Byacc };
    for state in states.iter_mut().filter(|_| driver == Driver::Byacc) {
        state.reads_lookahead |= state.default == Action::Error;
    }
    let tokens = (0..6).map(|at| Token { name: format!("t{at}"), code: None }).collect();
    Machine {
        driver,
        tokens,
        nonterminals: vec![String::new(); 4],
        rules,
        states,
        ranks: Vec::new(),
    }
}

#[derive(Default)]
struct Explored {
    cells: FxHashSet<Cell>,
    /// The fewest tokens read when a cell is met before any error.
    clean: FxHashMap<Cell, usize>,
    accepts: bool,
}

/// Every input of up to `length` tokens, but each configuration once.
fn explore(machine: &Machine, length: usize) -> Explored {
    let (mut found, mut seen) = (Explored::default(), FxHashSet::default());
    let mut queue = VecDeque::from([(Parser::new(machine), 0, true)]);
    while let Some((mut parser, read, mut clean)) = queue.pop_front() {
        for _ in 0..200 {
            let step = parser.step(&mut |cell| {
                found.cells.insert(cell);
                if clean {
                    found.clean.entry(cell).or_insert(read);
                }
            });
            match step {
                Step::Error { .. } => clean = false,
                Step::Stop(outcome) => found.accepts |= outcome == Outcome::Accepted,
                Step::Read
                    if read < length
                        && seen.insert((parser.stack().to_vec(), parser.discarding(), clean)) =>
                {
                    for token in machine.alphabet() {
                        let mut parser = parser.clone();
                        parser.give(token);
                        queue.push_back((parser, read + 1, clean));
                    }
                }
                _ => {}
            }
            if matches!(step, Step::Read | Step::Stop(_)) {
                break;
            }
        }
    }
    found
}

#[test]
fn reachability_equals_brute_force() {
    let (mut reachable, mut cut_off, mut recovering) = (0, 0, 0);
    for seed in 0..400 {
        let machine = random_machine(seed);
        let (reach, explored) = (Reach::new(&machine), explore(&machine, 6));
        for &cell in &explored.cells {
            assert!(reach.is_reachable(cell), "seed {seed}: {cell:?} was met");
        }
        for (&cell, &read) in &explored.clean {
            assert!(!reach.needs_recovery(cell), "seed {seed}: {cell:?} was met with no error");
            assert!(reach.input(cell).unwrap().len() <= read + 1, "seed {seed}: {cell:?}");
        }
        // The converse: each cell that is claimed has an input that shows it.
        for cell in reach.cells() {
            let (input, mut met) = (reach.input(cell).unwrap(), false);
            machine.parse(&input, |other| met |= other == cell, |_, _| {});
            assert!(met, "seed {seed}: {input:?} misses {cell:?}");
            reachable += 1;
            recovering += usize::from(reach.needs_recovery(cell));
        }
        for state in machine.state_ids().filter(|&state| reach.cells_of(state).next().is_some()) {
            let missed = |&token: &TokenId| !reach.is_reachable(Cell::Action(state, token));
            cut_off += machine.alphabet().filter(missed).count()
                * usize::from(machine[state].reads_lookahead);
        }
    }
    assert!(
        reachable > 5_000 && cut_off > 500 && recovering > 500,
        "{reachable} {cut_off} {recovering}"
    );
}

#[test]
fn completion_finds_an_accepted_input_wherever_brute_force_does() {
    let mut completed = 0;
    for seed in 0..400 {
        let machine = random_machine(seed);
        let reach = Reach::new(&machine);
        assert!(reach.complete(&[]).is_some() || !explore(&machine, 6).accepts, "seed {seed}");
        for prefix in reach.cells().filter_map(|cell| reach.input(cell)) {
            let Some(input) = reach.complete(&prefix) else { continue };
            assert!(input.starts_with(&prefix));
            assert_eq!(
                machine.parse(&input, drop, |_, _| {}),
                Outcome::Accepted,
                "seed {seed}: {input:?}"
            );
            completed += 1;
        }
    }
    assert!(completed > 1_000, "{completed}");
}
