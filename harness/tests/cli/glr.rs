//! GLR grammars in each command.

use crate::support::{CORPUS, Desk};

tests![
    diff_sees_every_side_of_a_conflict,
    diff_sees_a_change_of_choice,
    a_baseline_holds_the_choice,
    bisons_miscount_is_named needs "bison" "cc",
    the_rules_catch_a_parser_that_never_splits needs "cc",
    hidden_left_recursion_is_named needs "bison" "cc",
    a_merge_may_take_the_parses_of_a_symbol_below needs "bison" "cc",
    an_unset_location_is_not_compared needs "bison" "cc",
    bisons_faults_in_recovery_are_named needs "bison" "cc",
    bisons_copy_over_a_value_is_reproduced needs "bison" "cc",
    an_end_marker_in_an_ambiguous_grammar_is_checked needs "bison" "cc",
    a_long_ambiguous_rule_is_checked needs "bison" "cc",
    a_long_ambiguous_rule_has_a_diff_and_sentences,
    a_parse_behind_empty_rules_is_counted needs "bison" "cc",
    a_second_parse_after_recovery_is_left_out needs "bison" "cc",
    a_lost_rival_shows_in_the_tables,
    random_grammars_pass needs "bison" "cc",
    captures_hold_the_chosen_parse needs "cc",
];

fn diff(old: &str, new: &str) -> crate::support::Ran {
    let desk = Desk::new();
    desk.write("old.y", format!("%glr-parser\n%%\n{old}\n"));
    desk.write("new.y", format!("%glr-parser\n%%\n{new}\n"));
    desk.run("diff old.y new.y --inputs 2000 --format json")
}

fn diff_sees_every_side_of_a_conflict() {
    let old = "s: x 'a' 'b' | y 'a' 'c'; x: ; y: ;";
    let found = diff(old, &old.replace("'c'", "'d'")).exits(1).json();
    assert_eq!(found["old"]["only_accepts"][0]["input"], serde_json::json!(["'a'", "'c'"]));
    assert_eq!(found["new"]["only_accepts"][0]["input"], serde_json::json!(["'a'", "'d'"]));
    assert_eq!(diff(old, &old.replace('x', "z")).exits(0).json()["verdict"], "proved");
}

fn diff_sees_a_change_of_choice() {
    let rules = |a: &str, b: &str| format!("s: x {a} | y {b}; x: 'a'; y: 'a';");
    let first = rules("%dprec 2", "%dprec 1");
    let changes = |new: String| diff(&first, &new).json()["changes"].to_string();
    assert_eq!(changes(rules("%dprec 1", "%dprec 2")), r#"["grouping"]"#);
    assert_eq!(changes(rules("%merge <f>", "%merge <f>")), r#"["grouping"]"#);
    assert_eq!(changes(rules("", "")), r#"["narrowed"]"#);
    assert_eq!(changes(rules("%dprec 9", "%dprec 1")), "[]");
}

fn a_baseline_holds_the_choice() {
    let (desk, check) = (Desk::new(), "check --checks language");
    let grammar = "%glr-parser\n%%\ns: x %dprec 2 | y %dprec 3; x: 'a'; y: 'a';\n";
    desk.write("g.y", grammar).run_bare("init").exits(0);
    desk.run_bare(check).exits(0);
    desk.write("g.y", grammar.replace('3', "1")).run_bare(check).exits(1).says("group");
}

fn bisons_miscount_is_named() {
    let check = format!("check -v --against bison --checks behaviour {CORPUS}/glr/miscount.y");
    let ran = Desk::new().run(&check);
    ran.exits(0).says("glr-miscounts-parses").says("finds 16 parses").says("has 14 parses");
}

fn behaviour(grammar: &str) -> crate::support::Ran {
    let desk = Desk::new();
    desk.write("g.y", format!("%glr-parser\n{grammar}\n"));
    desk.run("check -v g.y --against bison --checks behaviour")
}

fn hidden_left_recursion_is_named() {
    let ran = behaviour("%%\ns: e t 'b' | 'a'; t: s; e: ;");
    ran.exits(0).says("`s: e t 'b'` is left-recursive behind");
    let ran = behaviour("%%\ns: e 'b' s | 'b' | s e 'c'; e: ;");
    assert!(!ran.exits(0).stdout.contains("left-recursive"));
}

fn a_merge_may_take_the_parses_of_a_symbol_below() {
    behaviour("%%\na: b | 'd' | a 'c' a %merge <join>; b: 'c' | ;").exits(0);
}

fn bisons_faults_in_recovery_are_named() {
    let rules = |broken| format!("%%\nl: | l i; i: b | 'a' l 'x'; b: {broken} | b 'x';");
    behaviour(&rules("error")).exits(0).says("grows by `error` alone");
    assert!(!behaviour(&rules("error ';'")).exits(0).stdout.contains("grows by"));
    let ran = behaviour("%%\ns: t | { YYERROR; } { } t; t: 'a' 'a' 'a';");
    ran.exits(0).says("it crashes after YYERROR in a deferred action");
    behaviour("%destructor { } <>\n%%\ns: { } t 'a' 'a' | t 'a'; t: 'a';").exits(0);
}

fn an_end_marker_in_an_ambiguous_grammar_is_checked() {
    behaviour("%token END 0\n%%\ns: e | e END END; e: e e e | '(' e ')' | 'a';").exits(0);
}

fn a_long_ambiguous_rule_is_checked() {
    behaviour("%%\ne: e e e e e e e | e e | 'a';").exits(0).says("1 passed");
}

fn a_long_ambiguous_rule_has_a_diff_and_sentences() {
    let found = diff("e: e e e e e e e | e e | 'a';", "e: e e e e e e e | 'a';").exits(1).json();
    assert_eq!(found["old"]["only_accepts"][0]["input"], serde_json::json!(["'a'", "'a'"]));

    let desk = Desk::new();
    desk.write("g.y", "%glr-parser\n%%\ne: e e e e e e e | e e | 'a';\n");
    desk.run("sentences g.y --random 2 --format tokens").exits(0).says("'a' 'a'");
    desk.write("g.y", "%glr-parser\n%%\ne: e e e e e e e e e e | 'a' | ;\n");
    desk.run("trace g.y a").exits(1).says("The stack overflows");
}

fn a_parse_behind_empty_rules_is_counted() {
    behaviour("%%\na: b a c | ; c: 'a' | ; b: 'a';").exits(0).says("1 passed");
}

fn a_second_parse_after_recovery_is_left_out() {
    let rules = "s: | s x 'a' | s y 'a' END 'b' | s error 'a'; x: ; y: ;";
    behaviour(&format!("%token END 0\n%%\n{rules}")).exits(0).says("1 passed");
}

fn bisons_copy_over_a_value_is_reproduced() {
    let rules = "s: 'a' s M | s 'a' M | t 'c' M; t: M | s M;".replace('M', "%merge <add>");
    behaviour(&format!("%%\n{rules}")).exits(0).says("glr-miscounts-parses");
    let rules = "a: M | a 'a' M | error a %?{1} a M | %dprec 2 %merge <add>;";
    let rules = rules.replace('M', "%dprec 1 %merge <add>");
    behaviour(&format!("%locations\n%%\n{rules}")).exits(0);
}

fn an_unset_location_is_not_compared() {
    behaviour("%locations\n%%\na: b b; b: %merge <join> | %merge <join>;").exits(0);
    // YYBACKUP calls yyerror from a deferred action, whose reduction has seen no lookahead.
    behaviour("%locations\n%%\ns: x 'a' n 'b' | y 'a' n 'c'; x: ; y: ; n: 'n';").exits(0);
}

fn broken(edit: &str, check: &str) -> crate::support::Ran {
    let desk = Desk::new();
    desk.write("g.y", "%glr-parser\n%%\ns: x 'a' 'b' | y 'a' 'c'; x: ; y: ;\n");
    desk.broken("", &format!("change y.tab.c '{edit}'"));
    desk.run_bare(&format!("check g.y --against bison --subject ./broken --checks {check}"))
}

fn the_rules_catch_a_parser_that_never_splits() {
    let ran = broken("s/? 0 : yyconflp.yycell.;/? 0 : 0;/", "behaviour");
    ran.exits(1).says("but by the rules the input has 1 parse").says("'a' 'c'");
}

fn a_lost_rival_shows_in_the_tables() {
    let ran = broken("s/^  0, 5, 0,$/  0, 0, 0,/", "tables");
    ran.exits(1).says("no split").says("split to reduce by rule 4 (y: %empty)");
}

fn random_grammars_pass() {
    let fuzz = "fuzz --glr --against bison --parser-options --checks behaviour --compile-every 1 --count 3";
    Desk::new().run(fuzz).exits(0).says("3  bison::behaviour");
}

fn captures_hold_the_chosen_parse() {
    let desk = Desk::new();
    let grammar = "%glr-parser
%{ int yylex(void); void yyerror(const char *m) { (void) m; } %}
%%
s: x 'a' 'b' | y 'a' 'c'; x: ; y: ;
%%
int yylex(void) { static const char *in = \"ac\"; return *in ? *in++ : 0; }
int main(void) { return yyparse(); }
";
    desk.write("g.y", grammar).write("new.y", grammar.replace("'c'", "'d'"));
    let run = "$YACCORD gen --capture -o p.c g.y && cc -o p p.c && YACCORD_CAPTURE=seen ./p";
    crate::support::Ran::of(desk.program("sh").args(["-c", run])).exits(0);
    let cover = desk.run("cover g.y seen --format json").json();
    let counts: Vec<_> = (0..4).map(|rule| cover["rules"][rule]["count"].clone()).collect();
    assert_eq!(counts, [0, 1, 0, 1]);
    assert_eq!(cover["parses"]["accepted"], 1);
    let diff = desk.run("diff g.y new.y --inputs 100 --replay seen --format json").json();
    assert_eq!(diff["replay"]["rejected"]["count"], 1);
}
