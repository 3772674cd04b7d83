//! Canonical LR(1): a state for each kernel with each set of lookaheads that reaches it. See Knuth,
//! "On the translation of languages from left to right" (1965).
//!
//! The first state with a kernel keeps the LR(0) number, and the others follow as they are found.

use super::flow::Flow;
use super::{Automaton, TooLarge};
use crate::flat::{BitMatrix, Interner, empty_bits};
use crate::grammar::Grammar;
use crate::index::StateId;
use crate::settings::Settings;

pub(super) fn split(
    grammar: &Grammar,
    lr0: &Automaton,
    settings: &Settings,
) -> Result<Automaton, TooLarge> {
    let flow = Flow::new(grammar, lr0, settings);
    let (mut sets, mut set) = (Interner::default(), empty_bits(grammar.token_count));
    // A key is an LR(0) state, then the number of each kernel item's lookahead set.
    let (mut keys, mut key) = (Interner::default(), Vec::new());
    keys.intern(&[StateId::START.0, sets.intern(&set) as u32]);
    let mut state_of_key = vec![StateId::START];
    let mut key_of_state = vec![None; lr0.len()];
    key_of_state[0] = Some(0);

    let lookaheads = BitMatrix::new(0, grammar.token_count);
    let mut automaton = Automaton { lookaheads, ..Automaton::default() };
    let (mut own, mut targets, mut size) = (Vec::new(), Vec::new(), 0);
    // For each nonterminal, the last state for which its follow set was computed, and that set.
    let mut follows = vec![(usize::MAX, 0); grammar.symbol_count];
    while let Some(&number) = key_of_state.get(automaton.len()) {
        let number = number.expect("LR(0) numbers a state after its first predecessor");
        let core = StateId(keys[number][0]);
        own.clear();
        own.extend(keys[number][1..].iter().map(|&set| set as usize));
        for transition in lr0.transitions(core) {
            key.clear();
            key.push(transition.target.0);
            for &item in lr0.kernel(transition.target) {
                let known = &mut follows[grammar[grammar.rule_of(item)].lhs.index()];
                if grammar.dot(item) > 1 || known.0 != automaton.len() {
                    set.fill(0);
                    flow.gather(flow.source_before(core, item), |at| &sets[own[at]], &mut set);
                    let from = if grammar.dot(item) > 1 { usize::MAX } else { automaton.len() };
                    *known = (from, sets.intern(&set) as u32);
                }
                key.push(known.1);
            }
            let number = keys.intern(&key);
            if number == state_of_key.len() {
                let first = &mut key_of_state[transition.target.index()];
                if first.is_none() {
                    *first = Some(number);
                    state_of_key.push(transition.target);
                } else {
                    state_of_key.push(StateId::new(key_of_state.len()));
                    key_of_state.push(Some(number));
                }
            }
            targets.push(state_of_key[number]);
        }
        for &rule in &lr0.reductions[core.index()] {
            set.fill(0);
            flow.gather(flow.source_of_reduction(core, rule), |at| &sets[own[at]], &mut set);
            automaton.lookaheads.push(&set);
            size += set.len();
        }
        automaton.push_isocore(lr0, core, &targets);
        size += targets.drain(..).len();
        TooLarge::check(
            &settings.limits,
            key_of_state.len(),
            size + keys.values().len() + sets.values().len(),
        )?;
    }
    Ok(automaton)
}
