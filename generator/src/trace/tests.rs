//! The harness has the property test that compares traces with compiled parsers.

use super::{Trace, Vocabulary};
use crate::testing::Built;

const RHYME: &str =
    "%token DING DONG DELL\n%%\nrhyme: sound place;\nsound: DING DONG;\nplace: DELL;\n";
const STATEMENTS: &str = "%% list: | list item ';'; item: 'a' | 'b' 'b' | error;";

fn traced<T>(grammar: &str, flags: &[&str], input: &str, show: impl Fn(&Trace) -> T) -> T {
    let built = Built::new(grammar, flags);
    let input = Vocabulary::new(built.analysed()).read(input).unwrap();
    show(&Trace::of(built.analysed(), &input))
}

fn table(grammar: &str, flags: &[&str], input: &str) -> String {
    traced(grammar, flags, input, |trace| trace.table())
}

/// All but the gotos and reductions.
fn events(grammar: &str, flags: &[&str], input: &str) -> String {
    traced(grammar, flags, input, |trace| {
        let names = trace.steps.iter().map(|step| step.event.name());
        names.filter(|name| !["goto", "reduce"].contains(name)).collect::<Vec<_>>().join(" ")
    })
}

#[test]
fn the_classic_example_takes_its_ten_steps() {
    let expected = "\
action    input status          stack
          _DING DONG DELL $end  0
shift 3   DING_DONG DELL $end   0 3
shift 6   DING DONG_DELL $end   0 3 6
reduce 2  _sound DELL $end      0      sound: DING DONG (line 4)
goto 2    sound_DELL $end       0 2
shift 5   sound DELL_$end       0 2 5
reduce 3  sound_place $end      0 2    place: DELL (line 5)
goto 4    sound place_$end      0 2 4
reduce 1  _rhyme $end           0      rhyme: sound place (line 3)
goto 1    rhyme_$end            0 1
accept    rhyme_$end            0 1
";
    assert_eq!(table(RHYME, &["--report-format=classic"], "DING DONG DELL"), expected);
}

#[test]
fn the_end_is_shifted_only_where_the_report_has_a_state_for_it() {
    for (format, is_shifted) in [("bison", true), ("classic", false), ("snyder", false)] {
        let flag = format!("--report-format={format}");
        let json = traced(RHYME, &[&flag], "DING DONG DELL", |trace| trace.json().to_string());
        assert_eq!(json.contains("$end"), is_shifted, "{json}");
        let depth = if is_shifted { 3 } else { 2 };
        assert!(json.ends_with(&format!(r#"{{"action":"accept","read":4,"depth":{depth}}}]}}"#)));
    }
}

#[test]
fn the_tree_has_each_rule() {
    let expected = "\
rhyme (rule 1)
├─ sound (rule 2)
│  ├─ DING
│  └─ DONG
└─ place (rule 3)
   └─ DELL
";
    assert_eq!(traced(RHYME, &[], "DING DONG DELL", |trace| trace.tree()), expected);
}

#[test]
fn each_profile_recovers_in_its_own_way() {
    let start = "shift error pop shift-error error discard";
    let bison = format!("{start} pop shift-error shift shift accept");
    assert_eq!(events(STATEMENTS, &[], "b a ;"), bison);
    assert_eq!(events(STATEMENTS, &["--profile=byacc"], "b a ;"), format!("{start} shift accept"));
    assert!(!traced(STATEMENTS, &[], "b a ;", |trace| trace.is_clean()));
}

#[test]
fn snyders_parser_searches_for_a_repair() {
    let grammar = "a b \\\\ s: a b";
    assert_eq!(events(grammar, &["--dialect=snyder"], "a a b"), "shift error discard shift accept");
}

#[test]
fn expected_tokens_include_those_that_default_reductions_have_hidden() {
    let grammar = "%% s: e ';'; e: 'n' | 'n' '!';";
    assert!(table(grammar, &[], "n n").contains("unexpected 'n'; expected ';', '!'\n"));
    assert!(table(grammar, &[], "n n").contains("reduce"));
    assert!(!table(grammar, &["-Dparse.lac=full"], "n n").contains("reduce"));
}

#[test]
fn parsers_that_never_end_are_stopped() {
    let cycle = table("%start s %% a: a | 'x'; s: a;", &[], "x");
    assert!(cycle.contains("The parser loops: it is back in state"), "{cycle}");
    let growth = table("%start s %% e: ; s: e s | f; f: ;", &[], "");
    assert!(growth.contains("The parser loops: it pushes state"), "{growth}");
    let at_end = table("%token END 0 %% s: s END 'x' | t; t: | END t;", &[], "");
    assert!(at_end.contains("The parser loops"), "{at_end}");
}

#[test]
fn the_end_is_accepted_even_where_a_rule_could_go_on() {
    assert_eq!(events("%token END 0 %% s: 'x' | s END END;", &[], "x"), "shift shift accept");
}

#[test]
fn the_stack_overflows_where_the_compiled_one_does() {
    let nested = "%% s: 'x' s | 'y';";
    let accepts =
        |flags, depth| traced(nested, flags, &("x ".repeat(depth) + "y"), |t| t.is_clean());
    assert!(accepts(&[], 9997) && !accepts(&[], 9998));
    assert!(accepts(&["--profile=byacc"], 9998) && !accepts(&["--profile=byacc"], 9999));
}

#[test]
fn a_token_has_several_spellings_and_a_wrong_one_gets_the_nearest() {
    let built = Built::new("%token NUMBER 300 \"a number\" NAME %% s: NUMBER NAME ' ' '\\n';", &[]);
    let vocabulary = Vocabulary::new(built.analysed());
    let read = |text| vocabulary.read(text);
    for spelling in ["\"a number\"", "a number", "#300"] {
        assert_eq!(read(spelling).unwrap(), read("NUMBER").unwrap());
    }
    assert_eq!(read("\"a number\" NAME ' ' \\n").unwrap().len(), 4);
    assert!(read("numbr").unwrap_err().contains("the nearest are `NUMBER`, `NAME`"));
    assert!(read("s").unwrap_err().contains("nonterminal"));
}

#[test]
fn a_glr_parser_splits_and_its_stacks_die_or_join() {
    let steps = |ranks: [&str; 2], input| {
        let rules = format!("s: x 'a' {} | y 'a' {} | y 'a' 'b'; x: ; y: ;", ranks[0], ranks[1]);
        events(&format!("%glr-parser %% {rules}"), &[], input)
    };
    assert_eq!(steps(["", ""], "a b"), "split shift shift die shift shift accept");
    let joined = "split shift shift join shift";
    assert_eq!(steps(["", ""], "a"), format!("{joined} ambiguous"));
    assert_eq!(steps(["%dprec 1", "%dprec 2"], "a"), format!("{joined} prefer accept"));
    assert_eq!(steps(["%merge <f>"; 2], "a"), format!("{joined} merge accept"));
}

#[test]
fn the_tree_of_a_glr_parser_has_the_preferred_parse() {
    for (ranks, child) in [([1, 2], "y (rule 4)"), ([2, 1], "x (rule 3)")] {
        let rules = format!("s: x %dprec {} | y %dprec {}; x: 'a'; y: 'a';", ranks[0], ranks[1]);
        let tree = traced(&format!("%glr-parser %% {rules}"), &[], "a", |trace| trace.tree());
        assert!(tree.contains(child), "{tree}");
    }
}
