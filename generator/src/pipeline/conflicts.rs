//! Compares the conflicts with `%expect`, and warns of rules that are never reduced and of
//! precedence that is never used.

use yaccord_reader::diagnostic::{Category, Diagnostics, Severity};
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Place;
use yaccord_reader::syntax::{Associativity, Tree};

use crate::actions::Conflicts;
use crate::analysis::Analysis;
use crate::expect::{self, ByKind};
use crate::index::RuleId;
use crate::settings::Settings;

const KINDS: [(&str, Category); 2] =
    [("shift/reduce", Category::ConflictsSr), ("reduce/reduce", Category::ConflictsRr)];

pub(crate) fn judge_conflicts(
    tree: &Tree,
    analysis: &Analysis,
    settings: &Settings,
    diagnostics: &mut Diagnostics,
) {
    let Analysis { grammar, actions, .. } = analysis;
    let Conflicts { shift_reduce, reduce_reduce } = actions.total_conflicts();
    let found = [shift_reduce, reduce_reduce];
    let mut expected = [grammar.expected_shift_reduce, grammar.expected_reduce_reduce]
        .map(|count| count.map(|count| count.value));
    let is_glr = settings.glr.is_some();
    if settings.has(Switch::ExpectOnlyWithConflicts) {
        expected = expected.map(|count| count.filter(|_| found != [0, 0]));
    } else {
        if expected[1].take_if(|_| !is_glr).is_some() {
            diagnostics.warn(Category::Other, None, "%expect-rr counts only in a GLR parser");
        }
        if expected != [None, None] {
            expected = expected.map(|count| count.or(Some(0)));
        }
    }
    if settings.has(Switch::ExpectOnlyWarns) {
        expected = [0, 1].map(|kind| expected[kind].filter(|&count| count == found[kind]));
    }
    let unreduced = grammar.rule_ids().filter(|rule| !actions.is_reduced[rule.index()]);
    if settings.has(Switch::ByaccSummary) {
        return summarize_as_byacc(found, expected, unreduced.count() as u32, diagnostics);
    }
    judge_rules(tree, analysis, is_glr, diagnostics);
    let mut needs_advice = !diagnostics.wants(Category::Counterexamples);
    // Scripts search for these lines, so their words are bison's.
    for (((kind, category), found), expected) in KINDS.into_iter().zip(found).zip(expected) {
        match expected {
            Some(expected) if expected != found => diagnostics
                .error(None, format!("{kind} conflicts: {found} found, {expected} expected")),
            None if found > 0 => diagnostics.warn(category, None, conflicts(found, kind)),
            _ => continue,
        }
        if found > 0 && std::mem::take(&mut needs_advice) {
            diagnostics.note(Place::File, "-Wcounterexamples shows the inputs and the cause");
        }
    }
    for rule in unreduced {
        let message = "conflicts keep this rule from ever being reduced";
        // Rule 0 is not in the grammar file, so its warning points at rule 1.
        diagnostics.warn(Category::Other, grammar[rule.max(RuleId(1))].span, message);
    }
    if diagnostics.wants(Category::Precedence) {
        warn_of_idle_precedence(analysis, diagnostics);
    }
}

fn conflicts(count: u32, kind: &str) -> String {
    format!("{count} {kind} conflict{}", if count == 1 { "" } else { "s" })
}

fn summarize_as_byacc(
    found: ByKind<u32>,
    expected: ByKind<Option<u32>>,
    unreduced: u32,
    diagnostics: &mut Diagnostics,
) {
    if unreduced > 0 {
        let rules = if unreduced == 1 { "rule" } else { "rules" };
        diagnostics.summary(
            Severity::Warning(Category::Other),
            format!("{unreduced} {rules} never reduced"),
        );
    }
    if found != [0, 0] {
        let kinds = (0..2).filter(|&kind| found[kind] > 0);
        let counts: Vec<_> = kinds.map(|kind| conflicts(found[kind], KINDS[kind].0)).collect();
        diagnostics.summary(
            Severity::Warning(KINDS[usize::from(found[0] == 0)].1),
            counts.join(", ") + ".",
        );
    }
    for (((kind, _), found), expected) in KINDS.into_iter().zip(found).zip(expected) {
        if let Some(expected) = expected.filter(|&expected| expected != found) {
            let plural = if expected > 1 { "s" } else { "" };
            diagnostics
                .summary(Severity::Error, format!("expected {expected} {kind} conflict{plural}."));
        }
    }
}

/// `%expect` inside a rule.
fn judge_rules(tree: &Tree, analysis: &Analysis, is_glr: bool, diagnostics: &mut Diagnostics) {
    let mut counts = None;
    for rule in analysis.grammar.rule_ids() {
        let expected = expect::of_rule(tree, analysis.grammar[rule].origin, is_glr);
        if expected == [None, None] {
            continue;
        }
        let found = counts.get_or_insert_with(|| expect::count_by_rule(analysis))[rule.index()];
        for (((kind, _), found), expected) in KINDS.into_iter().zip(found).zip(expected) {
            let (number, expected) = (rule.0, expected.map_or(0, |it| it.value));
            if found != expected {
                diagnostics.error(
                    analysis.grammar[rule].span,
                    format!(
                        "{kind} conflicts for rule {number}: {found} found, {expected} expected"
                    ),
                );
            }
        }
    }
}

fn warn_of_idle_precedence(analysis: &Analysis, diagnostics: &mut Diagnostics) {
    let Analysis { grammar, actions, .. } = analysis;
    let mut level_used = vec![false; grammar.symbols.len()];
    let mut associativity_used = level_used.clone();
    for resolution in
        actions.all_resolutions().filter(|resolution| resolution.decision.is_by_precedence())
    {
        if let Some(other) = grammar[resolution.rule].precedence_token {
            let [one, another] =
                [resolution.token, other].map(|t| grammar[t].precedence.map(|p| p.level));
            let used = if one == another { &mut associativity_used } else { &mut level_used };
            (used[resolution.token.index()], used[other.index()]) = (true, true);
        }
    }
    for token in grammar.tokens() {
        let Some(precedence) = grammar[token].precedence else { continue };
        let (name, has_none) =
            (grammar.name(token), precedence.associativity == Associativity::None);
        let message = match (level_used[token.index()], associativity_used[token.index()]) {
            (false, false) => format!("the precedence of {name} settles no conflict"),
            (true, false) if !has_none => {
                format!("the associativity of {name} settles no conflict; %precedence would do")
            }
            _ => continue,
        };
        diagnostics.warn(Category::Precedence, precedence.span, message);
    }
}
