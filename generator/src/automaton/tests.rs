//! Canonical LR against the textbook's construction, and IELR against canonical LR.

use std::cell::Cell;
use std::collections::{BTreeMap, BTreeSet};

use super::TooLarge;
use crate::actions::Action;
use crate::analysis::Analysis;
use crate::flat::Bits;
use crate::grammar::Grammar;
use crate::index::{ItemId, RuleId, StateId, SymbolId};
use crate::testing::{Built, for_random_grammars};

const IELR: &str = "-Dlr.type=ielr";
const CANONICAL: &str = "-Dlr.type=canonical-lr";
const MYSTERIOUS: &str = "%% s: 'a' x 'a' | 'a' y 'b' | 'b' x 'b' | 'b' y 'a'; x: 'c'; y: 'c';";

/// The accepting rule's items have no lookahead.
type Items = BTreeSet<(ItemId, Option<SymbolId>)>;

fn first(grammar: &Grammar, symbols: &[SymbolId], after: Option<SymbolId>) -> BTreeSet<SymbolId> {
    let leading = |symbols: &[SymbolId]| {
        let nullable = symbols.iter().take_while(|&&symbol| grammar.is_nullable(symbol)).count();
        symbols.iter().copied().take(nullable + 1).collect::<Vec<_>>()
    };
    let (mut seen, mut todo) = (BTreeSet::new(), leading(symbols));
    todo.extend(after.filter(|_| symbols.iter().all(|&symbol| grammar.is_nullable(symbol))));
    while let Some(symbol) = todo.pop() {
        if seen.insert(symbol) {
            todo.extend(
                grammar.rules_of(symbol).iter().flat_map(|&rule| leading(grammar.rhs(rule))),
            );
        }
    }
    seen.into_iter().filter(|&symbol| grammar.is_token(symbol)).collect()
}

fn closure(grammar: &Grammar, kernel: &Items) -> Items {
    let (mut items, mut todo) = (Items::new(), Vec::from_iter(kernel.clone()));
    while let Some((item, ahead)) = todo.pop() {
        if items.insert((item, ahead))
            && let [next, rest @ ..] = grammar.rest(item)
            && !grammar.is_token(*next)
        {
            for token in first(grammar, rest, ahead) {
                todo.extend(
                    grammar.rules_of(*next).iter().map(|&r| (grammar[r].first_item, Some(token))),
                );
            }
        }
    }
    items
}

#[test]
fn canonical_lr_is_knuths_automaton() {
    for_random_grammars(100, false, |text| {
        let Analysis { grammar, automaton, .. } = &Built::new(text, &[CANONICAL]).analysis;
        let start = Items::from([(grammar[RuleId::ACCEPT].first_item, None)]);
        let (mut states, mut todo) = (BTreeMap::new(), vec![(start, StateId::START)]);
        while let Some((kernel, state)) = todo.pop() {
            if let Some(known) = states.insert(kernel.clone(), state) {
                assert_eq!(known, state);
                continue;
            }
            let (mut successors, mut reductions) = (BTreeMap::<_, Items>::new(), BTreeSet::new());
            for (item, ahead) in closure(grammar, &kernel) {
                match grammar.next(item) {
                    Some(next) => {
                        _ = successors.entry(next).or_default().insert((item.advanced(), ahead))
                    }
                    None => {
                        reductions.extend(ahead.map(|token| (grammar.rule_of(item), token.index())))
                    }
                }
            }
            let ours =
                automaton.reductions(state).flat_map(|(r, set)| set.ones().map(move |t| (r, t)));
            assert_eq!(ours.collect::<BTreeSet<_>>(), reductions);
            assert_eq!(automaton.transitions(state).count(), successors.len());
            todo.extend(
                successors.into_iter().map(|(s, k)| (k, automaton.successor(state, s).unwrap())),
            );
        }
        assert_eq!(BTreeSet::from_iter(states.values()).len(), states.len());
        assert_eq!(states.len(), automaton.len());
    });
}

/// Whether `other` takes the canonical parser's action wherever that has one, on every stack. The
/// two then accept the same inputs with the same parses, and find an error at the same token.
fn acts_as_canonical(canonical: &Analysis, other: &Analysis) -> bool {
    let (mut seen, mut todo) = (BTreeSet::new(), vec![(StateId::START, StateId::START)]);
    while let Some((state, partner)) = todo.pop() {
        if !seen.insert((state, partner)) {
            continue;
        }
        for token in canonical.grammar.tokens() {
            match (canonical.actions.action(state, token), other.actions.action(partner, token)) {
                (Action::Shift(_), Action::Shift(_)) => {}
                (Action::Error, Action::Reduce(_))
                    if !canonical.actions.errors(state).contains(&token) => {}
                (wanted, taken) if wanted == taken => {}
                _ => return false,
            }
        }
        let follow = |step: &super::Transition| {
            (step.target, other.automaton.successor(partner, step.symbol).unwrap())
        };
        todo.extend(canonical.automaton.transitions(state).map(follow));
    }
    true
}

#[test]
fn ielr_acts_as_canonical_lr() {
    let lalr_failures = Cell::new(0);
    for_random_grammars(500, true, |text| {
        let [lalr, ielr, canonical] =
            ["-Dlr.type=lalr", IELR, CANONICAL].map(|flag| Built::new(text, &[flag]).analysis);
        assert!(acts_as_canonical(&canonical, &ielr));
        lalr_failures.set(lalr_failures.get() + u32::from(!acts_as_canonical(&canonical, &lalr)));
    });
    assert!(lalr_failures.get() >= 20, "too few of the grammars need IELR: {lalr_failures:?}");
}

#[test]
fn ielr_splits_only_the_state_that_needs_it() {
    let [lalr, ielr] = [&[][..], &[IELR]].map(|flags| Built::new(MYSTERIOUS, flags).analysis);
    assert_eq!(lalr.actions.total_conflicts().reduce_reduce, 2);
    assert!(!ielr.actions.total_conflicts().any());
    assert_eq!(ielr.automaton.len(), lalr.automaton.len() + 1);
}

/// bison 3.8.2 gives `y: 'a'` no lookahead here, and its parser rejects `a`.
#[test]
fn a_useless_rule_in_front_loses_no_lookahead() {
    let text = "%% s: x; useless: 'a' 'a' 'a' 'a' 'a' 'a' 'a' 'a'; x: y; y: 'a';";
    let Analysis { automaton, actions, .. } = Built::new(text, &[CANONICAL]).analysis;
    let after_a = automaton.shifts(StateId::START)[0].target;
    assert_eq!(actions.action(after_a, SymbolId::END), Action::Reduce(RuleId(3)));
}

#[test]
fn splitting_keeps_to_the_limit_on_states() {
    let limit = format!("--max-states={}", Built::new(MYSTERIOUS, &[]).analysis.automaton.len());
    for flag in [IELR, CANONICAL] {
        let built = Built::new(MYSTERIOUS, &[flag]);
        let mut settings = built.analysed().settings.clone();
        settings.limits = Built::new(MYSTERIOUS, &[&limit]).analysed().settings.limits;
        assert_eq!(super::build(&built.analysis.grammar, &settings).err(), Some(TooLarge::States));
    }
}
