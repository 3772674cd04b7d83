//! A grammar's POSIX form, with a warning for all that it loses. The two automata are compared, so
//! a difference in parsing is found rather than predicted.

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::posix::{self, Actions};
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Source;

use crate::actions::Action;
use crate::analysis::Analysis;
use crate::index::{RuleId, StateId, SymbolId};
use crate::pipeline::{Request, analyse, read};
use crate::settings::{Choices, LrType};

const MOST_DIFFERENCES_SHOWN: usize = 20;

/// Returns `None` if the grammar is faulty, or has no POSIX form.
pub(crate) fn convert(
    source: &Source,
    Request { choices, format, .. }: &Request,
    actions: Actions,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<u8>> {
    let mut plain =
        Choices { profile: choices.profile, limits: choices.limits, ..Choices::default() };
    plain.profile.set(Switch::PrecedenceWithoutConflict, false);
    plain.profile.set(Switch::MidrulesAfterRule, false);
    // The original's own warnings are not about the conversion.
    let mut faults = Diagnostics::default();
    let (tree, settings) = read(source, choices, &mut faults);
    let Some(original) = analyse(source, &tree, &settings, &mut faults) else {
        *diagnostics = faults;
        return None;
    };
    let posix = posix::write_as_lalr(source, &tree, settings.dialect, settings.profile, actions)
        .map_err(|obstacle| diagnostics.error(obstacle.span, obstacle.reason))
        .ok()?;
    for note in posix.notes {
        diagnostics.warn(Category::Other, note.place, note.text);
    }

    let copy = Source::new("(the POSIX form)", posix.text.clone());
    let mut faults = Diagnostics::default();
    let (tree, plain) = read(&copy, &plain, &mut faults);
    let Some(converted) = analyse(&copy, &tree, &plain, &mut faults) else {
        let message = format!("its POSIX form would be refused:\n{}", faults.render(&copy));
        diagnostics.error(None, message.trim_end());
        return None;
    };
    let is_lalr = settings.lr_type == LrType::Lalr;
    let differences = differences(&original, &converted, is_lalr);
    let first_number = format.first_number();
    for difference in differences.iter().take(MOST_DIFFERENCES_SHOWN) {
        difference.warn(&original, first_number, diagnostics);
    }
    if let Some(more @ 1..) = differences.len().checked_sub(MOST_DIFFERENCES_SHOWN) {
        diagnostics.warn(Category::Other, None, format!("{more} more actions differ"));
    }
    let states = [&original, &converted].map(|analysis| analysis.automaton.len());
    if !is_lalr && !differences.is_empty() {
        diagnostics.error(None, "POSIX yacc builds only LALR tables, which parse this differently");
        return None;
    } else if !is_lalr && states[0] != states[1] {
        let message =
            format!("LALR gives {} states for {}, which parse alike", states[1], states[0]);
        diagnostics.warn(Category::Other, None, message);
    }
    Some(posix.text)
}

/// A cell of the original, with its action and that of the POSIX form.
struct Difference {
    state: StateId,
    token: SymbolId,
    actions: [Action; 2],
}

/// Walks both automata in step. The grammars have the same rules, which pair their symbols.
fn differences(original: &Analysis, converted: &Analysis, is_lalr: bool) -> Vec<Difference> {
    let mut twins = vec![None; original.grammar.symbols.len()];
    let [rules, twin_rules] = [original, converted].map(|Analysis { grammar, .. }| {
        let mut rules: Vec<RuleId> = grammar.rule_ids().collect();
        rules.sort_by_key(|&rule| grammar[rule].origin.place());
        rules
    });
    for (rule, twin) in rules.into_iter().zip(twin_rules) {
        for (symbol, twin) in original.grammar.rhs(rule).iter().zip(converted.grammar.rhs(twin)) {
            twins[symbol.index()] = Some(*twin);
        }
    }
    let mut found = Vec::new();
    let partners = original.automaton.lockstep(&converted.automaton, &twins);
    let pairs = |state: StateId| partners[state.index()].iter().map(move |&twin| (state, twin));
    for (state, twin) in original.automaton.states().flat_map(pairs) {
        for token in original.grammar.tokens() {
            let Some(symbol) = twins[token.index()] else { continue };
            let actions =
                [original.actions.action(state, token), converted.actions.action(twin, symbol)];
            // Merged states reduce on more tokens, which only delays an error.
            let only_delays_error = || !is_lalr && !original.has_explicit_action(state, token);
            match actions {
                [Action::Shift(_), Action::Shift(_)] => {}
                [Action::Reduce(one), Action::Reduce(other)]
                    if original.grammar[one].origin == converted.grammar[other].origin => {}
                [Action::Error, Action::Error] => {}
                _ if only_delays_error() => {}
                _ => found.push(Difference { state, token, actions }),
            }
        }
    }
    found.sort_by_key(|difference| (difference.state, difference.token));
    found
}

impl Analysis {
    /// Whether the state has an action for the token other than its default.
    fn has_explicit_action(&self, state: StateId, token: SymbolId) -> bool {
        self.automaton.successor(state, token).is_some()
            || self.actions.errors(state).contains(&token)
            || self.automaton.reductions_on(state, token).next().is_some()
    }
}

impl Difference {
    fn warn(&self, original: &Analysis, first_number: u32, diagnostics: &mut Diagnostics) {
        let grammar = &original.grammar;
        let [before, after] = self.actions.map(|action| match action {
            Action::Shift(_) => "shifts".to_owned(),
            Action::Reduce(rule) => format!("reduces by rule {}", rule.0 + first_number),
            Action::Error => "finds an error".to_owned(),
        });
        let rule = self.actions.iter().find_map(|action| match *action {
            Action::Reduce(rule) if rule != RuleId::ACCEPT => Some(rule),
            _ => None,
        });
        let (state, token) = (self.state.0 + first_number, grammar.name(self.token));
        let message =
            format!("in state {state} on {token} the original {before}, but POSIX yacc {after}");
        diagnostics.warn(Category::Other, rule.map(|rule| grammar[rule].span), message);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::command::Options;
    use crate::testing::Built;

    /// On one line. bison's profile must take it.
    fn converted(text: &str, flag: &str) -> String {
        let request = Options::parse(vec![flag.into(), "g.y".into()]).unwrap().request;
        let mut diagnostics = Diagnostics::default();
        let source = Source::new("g.y", text.into());
        let posix = convert(&source, &request, Actions::Keep, &mut diagnostics);
        assert_eq!(diagnostics.render(&source), "");
        let posix = String::from_utf8(posix.unwrap()).unwrap();
        Built::new(&*posix, &[]);
        posix.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn what_byacc_leaves_unsaid_is_spelt_out() {
        for (text, expected) in [
            ("%% s: 'a' = f($1);", "%% s : 'a' { f($1); } ;"),
            ("%% s: UNDECLARED;", "%token UNDECLARED %% s : UNDECLARED ;"),
            ("%token YYEOF %% s: YYEOF;", "%token T_YYEOF %% s : T_YYEOF ;"),
            (
                "%type <i> s %% s: { $$ = 1; } { $$ = $1; };",
                "%type <i> s %% s : { $<i>$ = 1; } { $$ = $<i>1; } ;",
            ),
        ] {
            assert_eq!(converted(text, "--profile=byacc"), expected);
        }
    }

    #[test]
    fn a_predicate_becomes_an_action() {
        let posix = converted("%% s: 'a'[x] %?{ $x } 'b';", "--profile=bison");
        assert_eq!(posix, "%% s : 'a' { if (!( $1 )) YYERROR; } 'b' ;");
    }
}
