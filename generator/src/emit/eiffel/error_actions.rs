//! Decides what each state does to report a syntax error.

use std::collections::BTreeMap;

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::profile::Switch;
use yaccord_reader::syntax::{Annotation, Code};

use crate::emit::target::Job;
use crate::grammar::Origin;
use crate::index::{ItemId, RuleId, StateId};

/// The states that do more than `report_error ("parse error")`.
pub(super) struct ErrorActions<'a> {
    /// By the item whose next symbol is missing: its `%error`, and the states that run it.
    pub own: BTreeMap<ItemId, (&'a Code, Vec<StateId>)>,
    /// The state that calls `report_eof_expected_error`.
    pub expects_end: Option<StateId>,
}

impl<'a> ErrorActions<'a> {
    pub(super) fn new(job: Job<'a>, diagnostics: &mut Diagnostics) -> Self {
        let (grammar, automaton) = (&job.analysis.grammar, &job.analysis.automaton);
        let mut expects_end = Some(match job.settings.has(Switch::EndErrorByStateNumber) {
            true => StateId::new(automaton.len() - 2),
            false => automaton.accepting_state(grammar),
        });
        let mut own = BTreeMap::<_, (_, Vec<_>)>::new();
        for state in automaton.states() {
            let items = deciding_items(job, state);
            let rule_span = |item| grammar[grammar.rule_of(item)].span;
            // The earliest line wins. An item without `%error` competes with its rule's line.
            let span = |item| action_of(job, item).map_or(rule_span(item), |code| code.span);
            let line = |&item: &ItemId| job.source.line(span(item).start);
            let Some(winner) = items.iter().copied().min_by_key(line) else { continue };
            let mut others = items.iter().copied().filter(|&item| item != winner);
            let (place, other, effect) = if let Some(code) = action_of(job, winner) {
                own.entry(winner).or_insert((code, Vec::new())).1.push(state);
                expects_end.take_if(|it| *it == state);
                (Some(winner), others.next(), "also stands in for that of another rule")
            } else {
                let loser = others.find(|&item| action_of(job, item).is_some());
                (loser, Some(winner), "gives way to an earlier rule that has none")
            };
            if let Some((place, other)) = place.zip(other) {
                let message = format!("in state {}, this %error {effect}", state.0);
                diagnostics.warn(Category::Other, span(place), message);
                diagnostics.note(rule_span(other), "the parser may be in this rule");
            }
        }
        ErrorActions { own, expects_end }
    }
}

/// The items whose `%error` may serve in `state`. There are none where a rule is complete.
fn deciding_items(job: Job, state: StateId) -> Vec<ItemId> {
    let (grammar, kernel) = (&job.analysis.grammar, job.analysis.automaton.kernel(state));
    let items: Vec<_> = if state == StateId::START {
        grammar.rules_of(grammar.start()).iter().map(|&rule| grammar[rule].first_item).collect()
    } else {
        kernel.iter().copied().filter(|&item| grammar.rule_of(item) != RuleId::ACCEPT).collect()
    };
    if items.iter().any(|&item| grammar.next(item).is_none()) { Vec::new() } else { items }
}

/// Of two actions for one position, the later counts.
fn action_of(job: Job<'_>, item: ItemId) -> Option<&Code> {
    let grammar = &job.analysis.grammar;
    let Origin::Written(rule) = grammar[grammar.rule_of(item)].origin else { return None };
    job.tree.rules[rule as usize].annotations.iter().rev().find_map(|it| match &it.value {
        Annotation::ErrorAction { position, code }
            if *position as usize == grammar.dot(item) + 1 =>
        {
            Some(code)
        }
        _ => None,
    })
}
