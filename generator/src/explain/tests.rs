//! Every example is checked against the grammar, and every fix against the parser.

use std::cell::RefCell;
use std::path::PathBuf;

use unicode_width::UnicodeWidthStr;

use super::derivation::{Example, Move, leaves};
use super::examine::{Diagnosis, Kind};
use super::{Budget, Explanation, Style, conflict, edit, explain};
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId, SymbolId};
use crate::testing::{Built, for_random_grammars};
use crate::trace::{Trace, Vocabulary};

const QUICK: Budget = Budget { steps: 300, conflicts: usize::MAX };

const DANGLING_ELSE: &str = "%token IF THEN ELSE ID
%%
stmt: IF expr THEN stmt
    | IF expr THEN stmt ELSE stmt
    | expr ';' ;
expr: ID ;
";

const MYSTERIOUS: &str = "%token ID
%%
def: params result ',' ;
params: type | names ':' type ;
result: type | name ':' type ;
type: ID ;
name: ID ;
names: name | name ',' names ;
";

/// The symbol that the moves make. Panics unless each reduction finds its rule's right side.
fn root(grammar: &Grammar, moves: &[Move]) -> SymbolId {
    let mut stack = Vec::new();
    for &step in moves {
        match step {
            Move::Shift(symbol) => stack.push(symbol),
            Move::Reduce(rule) => {
                assert_eq!(
                    stack.split_off(stack.len() - grammar.rhs(rule).len()),
                    grammar.rhs(rule)
                );
                stack.push(grammar[rule].lhs);
            }
        }
    }
    assert_eq!(stack.len(), 1);
    stack[0]
}

fn verify_example(
    explanation: &Explanation,
    diagnosis: &Diagnosis,
    example: &Example,
    conflict_move: Move,
) {
    let analysis = explanation.analysed.analysis;
    let grammar = &analysis.grammar;
    assert_eq!(root(grammar, &example.moves), grammar[RuleId::ACCEPT].lhs);
    root(grammar, example.shown());
    assert_eq!(example.moves[example.conflict_move], conflict_move);
    assert_eq!(leaves(example.shown()).nth(example.dot()), Some(diagnosis.conflict.token));
    let prefix: Vec<_> = leaves(&example.moves[..example.conflict_move]).collect();
    assert_eq!(prefix.len(), example.conflict_move);
    if !diagnosis.ignores_precedence {
        let step = |state, &symbol| analysis.automaton.successor(state, symbol);
        assert_eq!(prefix.iter().try_fold(StateId::START, step), Some(diagnosis.conflict.state));
    }
    if let Some((input, _)) = explanation.input(example) {
        let mut moves = Vec::new();
        for &step in &example.moves {
            match step {
                Move::Shift(leaf) => explanation.shortest.expand(&[leaf], &mut moves).unwrap(),
                Move::Reduce(_) => moves.push(step),
            }
        }
        assert_eq!(root(grammar, &moves), grammar[RuleId::ACCEPT].lhs);
        assert!(leaves(&moves).eq(input.iter().copied().chain([SymbolId::END])));
        assert!(input.iter().all(|&symbol| grammar.is_token(symbol)));
    }
}

/// Gives the kind of each conflict that has examples.
fn verify(explanation: &Explanation) -> Vec<Kind> {
    let analysis = explanation.analysed.analysis;
    let diagnoses = explanation.causes.iter().flat_map(|cause| &cause.diagnoses);
    let total = analysis.actions.total_conflicts();
    let with_shift =
        diagnoses.clone().filter(|diagnosis| diagnosis.conflict.rival.is_none()).count();
    if explanation.analysed.dialect == Default::default() {
        assert_eq!(diagnoses.clone().count() as u32, total.count());
        assert!(with_shift as u32 <= total.shift_reduce);
    }
    let mut kinds = Vec::new();
    for diagnosis @ Diagnosis { conflict, kind, examples, .. } in diagnoses {
        let Some([one, other]) = examples else { continue };
        let rival = conflict.rival.map_or(Move::Shift(conflict.token), Move::Reduce);
        verify_example(explanation, diagnosis, one, rival);
        verify_example(explanation, diagnosis, other, Move::Reduce(conflict.rule));
        let share_prefix = one.moves[..one.conflict_move] == other.moves[..other.conflict_move];
        assert_eq!(share_prefix, *kind != Kind::Merge);
        if *kind == Kind::Ambiguity {
            assert!(leaves(&one.moves).eq(leaves(&other.moves)));
            assert!(leaves(one.shown()).eq(leaves(other.shown())));
            assert_eq!(
                root(&analysis.grammar, one.shown()),
                root(&analysis.grammar, other.shown())
            );
            assert_ne!(one.shown(), other.shown());
        }
        kinds.push(*kind);
    }
    let style = Style { width: 50, every_example: true, ..Style::new(explanation.analysed.tree) };
    for line in explanation.text(&style).lines() {
        assert!(line.width() <= 50 || !line.trim_start().contains(' '), "{line}");
    }
    assert!(explanation.json().to_string().ends_with('}'));
    kinds
}

fn conflict_count(built: &Built) -> usize {
    built.analysis.actions.total_conflicts().count() as usize
}

#[test]
fn every_example_of_a_random_grammar_is_a_derivation() {
    let kinds = RefCell::new(Vec::new());
    for_random_grammars(120, true, |text| {
        let built = Built::new(text, &[]);
        let found = verify(&explain(built.analysed(), QUICK));
        assert_eq!(found.len(), conflict_count(&built), "a conflict has no example");
        kinds.borrow_mut().extend(found);
    });
    for kind in [Kind::Ambiguity, Kind::Merge, Kind::Undecided] {
        assert!(kinds.borrow().contains(&kind), "no conflict was of the kind {kind:?}");
    }
}

#[test]
fn examples_hold_for_other_automata() {
    for flag in ["--profile=byacc", "-Dlr.type=ielr", "-Dlr.keep-unreachable-state"] {
        for_random_grammars(25, true, |text| {
            let built = Built::new(text.replace("%precedence", "%left"), &[flag]);
            verify(&explain(built.analysed(), QUICK));
        });
    }
}

/// `YACCORD_CORPUS` adds folders.
#[test]
fn every_conflict_of_the_corpus_is_explained() {
    let more = std::env::var_os("YACCORD_CORPUS").unwrap_or_default();
    let package = PathBuf::from(env!("CARGO_MANIFEST_DIR"));
    let (workspace, mut todo) = (package.join(".."), vec![package.join("corpus")]);
    todo.extend(
        std::env::split_paths(&more).filter(|p| p != &PathBuf::new()).map(|p| workspace.join(p)),
    );
    let mut explained = 0;
    while let Some(path) = todo.pop() {
        if path.is_dir() {
            todo.extend(path.read_dir().unwrap().map(|entry| entry.unwrap().path()));
        } else if path.extension().is_some_and(|extension| extension == "y")
            && let text = std::fs::read(&path).unwrap()
            && text.len() < 50_000
            && let Some(built) = Built::try_new(text, &[])
        {
            let found = verify(&explain(built.analysed(), Budget { steps: 2000, ..QUICK })).len();
            assert_eq!(found, conflict_count(&built), "{}", path.display());
            explained += found;
        }
    }
    assert!(explained > 0);
}

#[test]
fn a_merge_is_a_conflict_that_canonical_lr_lacks() {
    for_random_grammars(120, false, |text| {
        let (lalr, canonical) =
            (Built::new(text, &[]), Built::new(text, &["-Dlr.type=canonical-lr"]));
        let explanation = explain(lalr.analysed(), Budget { steps: 0, ..QUICK });
        for diagnosis in explanation.causes.iter().flat_map(|cause| &cause.diagnoses) {
            let conflict::Conflict { state, token, rule, rival } = diagnosis.conflict;
            let automaton = &canonical.analysis.automaton;
            let claims = |split, wanted| {
                let mut reductions = automaton.reductions(split);
                reductions
                    .any(|(rule, set)| rule == wanted && crate::flat::Bits::has(set, token.index()))
            };
            let survives = automaton.states().any(|split| {
                automaton.kernel(split) == lalr.analysis.automaton.kernel(state)
                    && claims(split, rule)
                    && rival.is_none_or(|rival| claims(split, rival))
            });
            assert_eq!(diagnosis.kind == Kind::Merge, !survives);
        }
    });
}

#[test]
fn a_fix_that_promises_to_change_no_parse_changes_none() {
    let tried = RefCell::new(0);
    for_random_grammars(40, true, |text| {
        let before = Built::new(text, &[]);
        let causes = explain(before.analysed(), Budget { steps: 0, ..QUICK }).causes;
        for fix in causes.iter().flat_map(|cause| &cause.fixes).take(2) {
            let after = Built::new(edit::apply(before.analysed().source, &fix.edits), &[]);
            assert_eq!(conflict_count(&after), fix.remaining as usize);
            if !fix.effect.contains("changes no parse") {
                continue;
            }
            *tried.borrow_mut() += 1;
            assert!(conflict_count(&after) < conflict_count(&before));
            // Every input of up to three tokens.
            for number in 1..125 {
                let words = [1, 5, 25].map(|place| ["", "a", "b", "c", "d"][number / place % 5]);
                let [then, now] = [&before, &after].map(|built| {
                    let input = Vocabulary::new(built.analysed()).read(&words.join(" ")).unwrap();
                    let trace = Trace::of(built.analysed(), &input);
                    (trace.is_clean(), trace.tree())
                });
                assert_eq!(then, now);
            }
        }
    });
    assert!(*tried.borrow() >= 10, "too few fixes were offered: {tried:?}");
}

fn text_of(grammar: &str, flags: &[&str]) -> String {
    let built = Built::new(grammar, flags);
    explain(built.analysed(), Budget::default()).text(&Style::new(built.analysed().tree))
}

/// The grammar after each fix.
fn fixed(grammar: &str, flags: &[&str]) -> Vec<String> {
    let built = Built::new(grammar, flags);
    let causes = explain(built.analysed(), Budget::default()).causes;
    let fixes = causes.iter().flat_map(|cause| &cause.fixes);
    fixes
        .map(|fix| String::from_utf8(edit::apply(built.analysed().source, &fix.edits)).unwrap())
        .collect()
}

#[test]
fn the_dangling_else_is_an_ambiguity() {
    let expected = "\
g.y:3: shift/reduce conflict on token ELSE in state 9: the grammar is ambiguous

  reduce  line 3  stmt: IF expr THEN stmt •
  shift   line 4  stmt: IF expr THEN stmt • ELSE stmt
  The parser shifts, as it does by default.

  One input has two derivations. They part at •, in state 9 before ELSE.

  Shifting:
    IF expr THEN IF expr THEN stmt • ELSE stmt
                 └───────────────────────────┘  stmt: IF expr THEN stmt • ELSE stmt
    └────────────────────────────────────────┘  stmt: IF expr THEN stmt

  Reducing rule 1 (line 3):
    IF expr THEN IF expr THEN stmt • ELSE stmt
                 └───────────────┘              stmt: IF expr THEN stmt •
    └────────────────────────────────────────┘  stmt: IF expr THEN stmt ELSE stmt

  As tokens: IF ID THEN IF ID THEN ID ';' • ELSE ID ';'

  This fix changes no parse, and leaves no conflicts in the rebuilt grammar:
    after line 1, add: %precedence THEN
    followed by: %precedence ELSE

g.y: 1 conflict with 1 cause: 1 ambiguous
";
    assert_eq!(text_of(DANGLING_ELSE, &[]), expected);
    let for_byacc = fixed(DANGLING_ELSE, &["--profile=byacc"]);
    assert!(for_byacc[0].contains("\n%nonassoc THEN\n%nonassoc ELSE\n%%"), "{for_byacc:?}");
}

#[test]
fn the_mysterious_conflict_is_a_merge_that_ielr_removes() {
    let text = text_of(MYSTERIOUS, &[]);
    for part in
        ["two contexts were merged", "params ID • ','", "ID • ',' names", "1 from merged states"]
    {
        assert!(text.contains(part), "{text}");
    }
    let [fixed] = &fixed(MYSTERIOUS, &[])[..] else { panic!("{text}") };
    assert!(fixed.contains("\n%define lr.type ielr\n"));
    assert_eq!(text_of(fixed, &[]), "g.y: no conflicts\n");
}

#[test]
fn a_need_for_two_tokens_is_no_ambiguity() {
    let text = text_of("%% s: x 'b' 'c' | y 'b' 'd'; x: 'a'; y: 'a';", &[]);
    for part in [": not shown to be ambiguous", "'a' • 'b' 'c'", "'a' • 'b' 'd'"] {
        assert!(text.contains(part), "{text}");
    }
    assert!(!text.contains("fix"), "{text}");
}

#[test]
fn operators_are_one_cause_with_a_fix_for_each_grouping() {
    let grammar = "%token N\n%%\ne: e '+' e | e '*' e | '-' e | N;\n";
    assert!(text_of(grammar, &[]).ends_with("6 conflicts with 1 cause: 6 ambiguous\n"));
    let fixed = fixed(grammar, &[]);
    assert!(fixed[0].starts_with("%token N\n%left '+' '*'\n%precedence '-'\n%%"), "{fixed:?}");
    assert!(fixed[1].starts_with("%token N\n%precedence '-'\n%right '+' '*'\n%%"), "{fixed:?}");
}

#[test]
fn a_tie_under_percent_precedence_gets_an_associativity() {
    let fixed = fixed("%precedence '+'\n%%\ne: e '+' e | 'n';\n", &[]);
    assert!(
        fixed[0].starts_with("%left '+'\n") && fixed[1].starts_with("%right '+'\n"),
        "{fixed:?}"
    );
}

#[test]
fn a_fix_is_tried_in_the_syntax_of_the_profile() {
    let grammar = "%token IF \"if\" ELSE\n\\\\\ns: IF s | IF s ELSE s | \"if\";\n";
    assert_eq!(fixed(grammar, &["--profile=byacc"]).len(), 1);
}

#[test]
fn a_fix_adds_no_line_inside_a_comment() {
    let fixed = fixed(&DANGLING_ELSE.replacen('\n', " /* two\nlines */\n", 1), &[]);
    assert!(fixed[0].contains("lines */\n%precedence THEN\n"), "{fixed:?}");
}

#[test]
fn conflicts_past_the_budget_are_counted() {
    let built = Built::new("%% e: e '+' e | e '*' e | 'n';", &[]);
    let style = Style { width: 200, ..Style::new(built.analysed().tree) };
    let text = explain(built.analysed(), Budget { conflicts: 1, ..QUICK }).text(&style);
    assert!(text.contains("4 conflicts with 1 cause: 1 ambiguous, 3 not examined"), "{text}");
}

#[test]
fn an_input_of_a_billion_tokens_is_not_spelt_out() {
    let doublings: String = (0..30).map(|n| format!("d{n}: d{0} d{0};", n + 1)).collect();
    let text = text_of(&format!("%% e: e '+' e | d0; {doublings} d30: 'n';"), &[]);
    assert!(text.contains("In full: e '+' e • '+' e $end"), "{text}");
}

#[test]
fn a_derivation_that_is_too_wide_becomes_an_outline() {
    let built = Built::new(DANGLING_ELSE, &[]);
    let style = Style { width: 40, ..Style::new(built.analysed().tree) };
    let text = explain(built.analysed(), Budget::default()).text(&style);
    let expected = "
  Reducing rule 1 (line 3):
    IF expr THEN IF expr THEN stmt •
        ELSE stmt
    └ stmt: IF expr THEN stmt ELSE stmt
      └ stmt: IF expr THEN stmt •
";
    assert!(text.contains(expected), "{text}");
}

#[test]
fn a_fix_keeps_each_expectation_true() {
    let fixed = fixed("%expect 1\n%%\ns: 'i' s %expect 1 | 'i' s 'e' s | 'x';", &[]);
    assert!(fixed[0].starts_with("%expect 0\n") && fixed[0].contains(" %expect 0 |"), "{fixed:?}");
}

#[test]
fn a_fix_hides_no_unexpected_conflict() {
    let fixed =
        fixed("%expect 0\n%%\ns: a | b; a: 'i' a | 'i' a 'e' | 'x'; b: b '+' b | 'y';", &[]);
    assert!(fixed.len() == 3 && fixed.iter().all(|it| it.starts_with("%expect 0\n")), "{fixed:?}");
}

#[test]
fn glr_settles_some_conflicts_and_stops_at_others() {
    let says = |text: &str, words: &str| {
        let built = Built::new(format!("%glr-parser {text}"), &[]);
        let text =
            explain(built.analysed(), Budget::default()).text(&Style::new(built.analysed().tree));
        assert!(text.contains(words), "{text}");
    };
    says(MYSTERIOUS, "GLR settles this by itself");
    says("%% s: x 'a' 'b' | y 'a' 'c'; x: ; y: ;", "No input was found on which both");
    says("%% e: e '+' e | 'n';", "\"syntax is ambiguous\" on: 'n' '+' 'n' '+' 'n'");
    says("%% e: e '+' e %merge <f> | 'n';", "%merge then joins");
    says("%% s: x %dprec 1 | y %dprec 2; x: 'a'; y: 'a';", "%dprec then picks");
}
