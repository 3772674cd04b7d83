//! How lookaheads pass from a state's kernel to the kernels of its successors. IELR and canonical
//! LR both split LR(0) states by what arrives. The terms are those of phase 1 in Denny and Malloy;
//! see `ielr`.

use yaccord_reader::profile::Switch;

use super::digraph::{Sets, digraph};
use super::{Automaton, Transition, lalr};
use crate::flat::{Bits, Lists};
use crate::grammar::{Grammar, Origin};
use crate::index::{ItemId, RuleId, StateId};
use crate::settings::Settings;

pub(super) struct Flow<'a> {
    pub grammar: &'a Grammar,
    pub lr0: &'a Automaton,
    /// For each goto, the tokens that follow it however its state was reached.
    pub always_follows: Sets,
    /// For each goto, the places in its state's kernel whose lookaheads follow it too.
    pub follow_kernel_items: Sets,
}

/// Where an item gets its lookaheads.
#[derive(Clone, Copy)]
pub(super) enum LookaheadSource {
    /// It is at this place in the kernel.
    Kernel(usize),
    /// The closure brought it in, for the goto with this number.
    Goto(usize),
}

impl<'a> Flow<'a> {
    pub(super) fn new(grammar: &'a Grammar, lr0: &'a Automaton, settings: &Settings) -> Self {
        let lengths = lengths(grammar, settings);
        let can_end_rule = |item| {
            let rule = grammar.rule_of(item);
            let rest = grammar.rhs(rule).get(grammar.dot(item)..lengths[rule.index()]);
            rest.is_some_and(|rest| rest.iter().all(|&symbol| grammar.is_nullable(symbol)))
        };
        let (mut internal, mut kernel_items) = (Lists::default(), Lists::default());
        for state in lr0.states() {
            for goto in lr0.gotos(state) {
                for &item in lr0.kernel(goto.target) {
                    if can_end_rule(item) {
                        match source(grammar, lr0, state, ItemId(item.0 - 1)) {
                            LookaheadSource::Kernel(place) => kernel_items.add(place),
                            LookaheadSource::Goto(outer) => internal.add(outer as u32),
                        }
                    }
                }
                internal.close();
                kernel_items.close();
            }
        }
        let reads = lalr::reads(grammar, lr0);
        let always_follows = digraph(&internal, grammar.token_count, |goto, set| {
            set.unite(&reads[lr0.gotos.values()[goto].target.index()]);
        });
        let widest = lr0.kernels.iter().map(<[_]>::len).max().unwrap_or(0);
        let follow_kernel_items = digraph(&internal, widest, |goto, set| {
            kernel_items[goto].iter().for_each(|&place| set.set(place));
        });
        Flow { grammar, lr0, always_follows, follow_kernel_items }
    }

    /// For a kernel item of one of `state`'s successors.
    pub(super) fn source_before(&self, state: StateId, item: ItemId) -> LookaheadSource {
        source(self.grammar, self.lr0, state, ItemId(item.0 - 1))
    }

    pub(super) fn source_of_reduction(&self, state: StateId, rule: RuleId) -> LookaheadSource {
        let rule = &self.grammar[rule];
        source(self.grammar, self.lr0, state, ItemId(rule.first_item.0 + rule.length))
    }

    /// Adds to `set` what comes from `source`, given the lookaheads at each place in the kernel.
    pub(super) fn gather<'k>(
        &self,
        source: LookaheadSource,
        kernel: impl Fn(usize) -> &'k [u64],
        set: &mut [u64],
    ) {
        match source {
            LookaheadSource::Kernel(place) => set.unite(kernel(place)),
            LookaheadSource::Goto(goto) => {
                set.unite(&self.always_follows[goto]);
                self.follow_kernel_items[goto].ones().for_each(|place| set.unite(kernel(place)));
            }
        }
    }
}

/// For each rule, how many of its symbols count. That is all of them, unless the switch for bison's
/// fault is on: bison looks only at the first n written items, n being the number of useful ones.
fn lengths(grammar: &Grammar, settings: &Settings) -> Vec<usize> {
    let mut lengths: Vec<_> = grammar.rules.iter().map(|rule| rule.length as usize).collect();
    if settings.has(Switch::UselessRulesSpoilLookaheads) {
        let mut written: Vec<_> = (0..lengths.len()).collect();
        written.sort_by_key(|&rule| match grammar.rules[rule].origin {
            Origin::Accept => None,
            Origin::Midrule { rule, position } => Some((rule, position)),
            Origin::Written(rule) => Some((rule, u32::MAX)),
        });
        let mut room = grammar.rule_count + lengths[..grammar.rule_count].iter().sum::<usize>() - 1;
        for rule in written {
            lengths[rule] = lengths[rule].min(room);
            room = room.saturating_sub(lengths[rule] + 1);
        }
    }
    lengths
}

fn source(grammar: &Grammar, lr0: &Automaton, state: StateId, item: ItemId) -> LookaheadSource {
    match lr0.kernel(state).binary_search(&item) {
        Ok(place) => LookaheadSource::Kernel(place),
        Err(_) => LookaheadSource::Goto(lr0.goto_number(state, grammar[grammar.rule_of(item)].lhs)),
    }
}

impl Automaton {
    /// Adds a copy of `lr0`'s state `core`, whose transitions lead to `targets` instead.
    pub(super) fn push_isocore(&mut self, lr0: &Automaton, core: StateId, targets: &[StateId]) {
        let redirect = |(old, &target): (&Transition, _)| Transition { target, ..*old };
        let (shifted, gone_to) = targets.split_at(lr0.shifts(core).len());
        self.kernels.push(lr0.kernel(core).iter().copied());
        self.shifts.push(lr0.shifts(core).iter().zip(shifted).map(redirect));
        self.gotos.push(lr0.gotos(core).iter().zip(gone_to).map(redirect));
        self.reductions.push(lr0.reductions[core.index()].iter().copied());
    }
}
