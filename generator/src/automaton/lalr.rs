//! LALR(1) lookaheads from the relations reads, includes and lookback. See DeRemer and Pennello,
//! "Efficient computation of LALR(1) look-ahead sets" (1982), section 3.

use yaccord_reader::profile::Switch;

use super::digraph::{Sets, digraph};
use super::{Automaton, TooLarge};
use crate::flat::{BitMatrix, Bits, Lists};
use crate::grammar::Grammar;
use crate::index::{StateId, SymbolId};
use crate::settings::Settings;

pub(super) fn lookaheads(
    grammar: &Grammar,
    automaton: &Automaton,
    settings: &Settings,
) -> Result<BitMatrix, TooLarge> {
    let set_count = automaton.len() + automaton.reductions.values().len();
    if set_count.saturating_mul(grammar.token_count.div_ceil(64)) > settings.limits.automaton_size {
        return Err(TooLarge::AutomatonSize);
    }
    let follows = match settings.has(Switch::ReadsSpoilLookaheads) {
        true => follows_over(grammar, automaton, &includes_and_reads(grammar, automaton)),
        false => follows(grammar, automaton),
    };
    Ok(lookback(grammar, automaton, &follows))
}

/// For each goto, the tokens that can come after it.
pub(super) fn follows(grammar: &Grammar, automaton: &Automaton) -> Sets {
    follows_over(grammar, automaton, &includes(grammar, automaton))
}

fn follows_over(grammar: &Grammar, automaton: &Automaton, edges: &Lists<u32>) -> Sets {
    let reads = reads(grammar, automaton);
    digraph(edges, grammar.token_count, |goto, set| {
        set.unite(&reads[automaton.gotos.values()[goto].target.index()]);
    })
}

/// The tokens that can be shifted after a goto, with only empty rules reduced in between. That
/// depends on the goto's target alone, so the sets are by state.
pub(super) fn reads(grammar: &Grammar, automaton: &Automaton) -> Sets {
    let mut edges = Lists::default();
    for gotos in automaton.gotos.iter() {
        edges
            .push(gotos.iter().filter(|goto| grammar.is_nullable(goto.symbol)).map(|g| g.target.0));
    }
    let accepting = automaton.accepting_state(grammar);
    digraph(&edges, grammar.token_count, |state, set| {
        let state = StateId::new(state);
        if !grammar.is_token(automaton.accessing_symbol(grammar, state)) {
            automaton.shifts(state).iter().for_each(|shift| set.set(shift.symbol.index()));
        }
        if state == accepting {
            set.set(SymbolId::END.index());
        }
    })
}

/// For each goto, the gotos on the left sides of the rules that it can end.
fn includes(grammar: &Grammar, automaton: &Automaton) -> Lists<u32> {
    // For each rule, the first place from which on every symbol is a nonterminal that can end it.
    let tails: Vec<usize> = (grammar.rule_ids().map(|rule| grammar.rhs(rule)))
        .map(|rhs| match rhs.iter().rposition(|&symbol| !grammar.is_nullable(symbol)) {
            Some(last) => last + usize::from(grammar.is_token(rhs[last])),
            None => 0,
        })
        .collect();
    let with_tail =
        grammar.rule_ids().filter(|&rule| tails[rule.index()] < grammar.rhs(rule).len());
    let rules =
        Lists::grouped(grammar.symbol_count, with_tail.map(|r| (grammar[r].lhs.index(), r)));
    let mut edges = Vec::new();
    for origin in automaton.states() {
        for outer in automaton.gotos.range(origin.index()) {
            for &rule in &rules[automaton.gotos.values()[outer].symbol.index()] {
                let (head, tail) = grammar.rhs(rule).split_at(tails[rule.index()]);
                let mut state = walk(automaton, origin, head);
                for &symbol in tail {
                    let inner = automaton.goto_number(state, symbol);
                    edges.push((inner as u32, outer as u32));
                    state = automaton.gotos.values()[inner].target;
                }
            }
        }
    }
    let edges = edges.iter().map(|&(inner, outer)| (inner as usize, outer));
    Lists::grouped(automaton.gotos.values().len(), edges)
}

/// Both relations as one, which gives geyacc's lookaheads. They are too large: a goto gets what
/// follows the gotos that it reads in other contexts as well.
fn includes_and_reads(grammar: &Grammar, automaton: &Automaton) -> Lists<u32> {
    let (includes, gotos) = (includes(grammar, automaton), automaton.gotos.values());
    let mut edges = Lists::default();
    for (number, goto) in gotos.iter().enumerate() {
        let next = automaton.gotos.range(goto.target.index());
        let reads = next.filter(|&it| grammar.is_nullable(gotos[it].symbol)).map(|it| it as u32);
        edges.push(includes[number].iter().copied().chain(reads));
    }
    edges
}

/// Gives each reduction what follows the gotos that it can lead back to.
fn lookback(grammar: &Grammar, automaton: &Automaton, follows: &Sets) -> BitMatrix {
    let reduction_count = automaton.reductions.values().len();
    let mut lookaheads = BitMatrix::new(reduction_count, grammar.token_count);
    let mut last_added = vec![u32::MAX; reduction_count];
    // The first transition on a rule's path leaves a state with many, so it is looked up in an
    // array. The rest of the path depends only on its target, and the last one is cached.
    let mut successors = vec![StateId::START; grammar.symbol_count];
    let mut last_way = vec![(StateId::START, 0u32); grammar.rule_count];
    for origin in automaton.states().filter(|&state| !automaton.gotos(state).is_empty()) {
        for transition in automaton.transitions(origin) {
            successors[transition.symbol.index()] = transition.target;
        }
        for goto in automaton.gotos.range(origin.index()) {
            let set = follows.numbers[goto];
            for &rule in grammar.rules_of(automaton.gotos.values()[goto].symbol) {
                let reduction = match grammar.rhs(rule) {
                    [] => automaton.reduction_number(origin, rule),
                    [first, rest @ ..] => {
                        let (second, way) =
                            (successors[first.index()], &mut last_way[rule.index()]);
                        if way.0 != second {
                            let end = walk(automaton, second, rest);
                            *way = (second, automaton.reduction_number(end, rule) as u32);
                        }
                        way.1 as usize
                    }
                };
                if std::mem::replace(&mut last_added[reduction], set) != set {
                    lookaheads[reduction].unite(&follows.distinct[set as usize]);
                }
            }
        }
    }
    lookaheads
}

fn walk(automaton: &Automaton, from: StateId, symbols: &[SymbolId]) -> StateId {
    let end = automaton.walk(from, symbols);
    end.expect("a state with a goto has a path for each rule of its nonterminal")
}
