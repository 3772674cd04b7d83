//! What `diff --replay` and `captures` in `yaccord.toml` make of real inputs.

use serde_json::{Value, json};

use crate::cover::{CALC, desk};
use crate::support::Desk;

tests![
    a_deleted_rule_is_reported_with_a_count_and_the_shortest_input,
    inputs_are_sorted_by_what_changes_for_them,
    a_harmless_edit_changes_no_input,
    a_parse_is_judged_as_far_as_the_grammar_decided_it,
    a_folder_without_parses_is_an_error,
    the_language_check_replays_the_captures,
    the_behaviour_check_runs_them_and_is_never_cached needs "cc",
    port_runs_them needs "cc",
];

const INPUTS: &str = "NUM '*' NUM '+' NUM ';'\nNUM '*' NUM ';'\nNUM ';'\nNUM LE NUM LE NUM ';'\n";

fn replayed(desk: &Desk, new: &str) -> Value {
    desk.write("new.y", new)
        .run("diff calc.y new.y --inputs 100 --replay captures --format json")
        .json()["replay"]
        .take()
}

/// Rejected, accepted, regrouped, and with other errors.
fn counts(replay: &Value) -> [u64; 4] {
    ["rejected", "accepted", "regrouped", "other_errors"]
        .map(|it| replay[it]["count"].as_u64().unwrap())
}

fn a_deleted_rule_is_reported_with_a_count_and_the_shortest_input() {
    let desk = desk(INPUTS);
    desk.write("new.y", CALC.replace("| e '*' e", ""));
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = '*'\nlexemes = { NUM = '1' }");
    desk.run("diff calc.y new.y --inputs 100 --replay captures").exits(1).says(
        "Captured inputs now rejected: 2 of 4. The shortest:
  NUM '*' NUM ';'
    as text: 1 * 1 ;
    calc.y:12: e: e '*' e
    new.y stops at token 2, '*'
    captured in captures/a.capture:3
",
    );
    desk.run("diff calc.y new.y --inputs 100 --replay captures --format markdown").says("2 of 4");
}

fn inputs_are_sorted_by_what_changes_for_them() {
    let desk = desk(INPUTS);
    let swapped = replayed(&desk, &CALC.replace("%left '+'\n%left '*'", "%left '*'\n%left '+'"));
    assert_eq!(counts(&swapped), [0, 0, 1, 0]);
    assert_eq!(swapped["regrouped"]["shortest"]["place"], "captures/a.capture:2");
    let chained = replayed(&desk, &CALC.replace("%nonassoc", "%left"));
    assert_eq!(counts(&chained), [0, 1, 0, 0]);
    assert_eq!(chained["accepted"]["shortest"]["errors"], json!([[3], []]));
    assert_eq!(counts(&replayed(&desk, &CALC.replace("| e LE e", ""))), [0, 0, 0, 1]);
}

fn a_harmless_edit_changes_no_input() {
    let desk = desk(INPUTS);
    for new in [CALC.replace("NUM", "NUMBER"), CALC.replace("e : NUM", "atom : NUM ; e : atom")] {
        let replay = replayed(&desk, &new);
        assert_eq!((counts(&replay), &replay["inputs"]), ([0; 4], &json!(4)), "{new}");
    }
}

fn a_parse_is_judged_as_far_as_the_grammar_decided_it() {
    let parses = "1: NUM '*' NUM\n2: NUM '+'\n3: NUM 5 %YYERROR '*' NUM ';' $end %accept\n";
    let replay = replayed(&desk(parses), &CALC.replace("| e '*' e", ""));
    assert_eq!(counts(&replay), [1, 0, 0, 0]);
    assert_eq!(replay["rejected"]["shortest"]["errors"], json!([[], [1]]));
}

fn a_folder_without_parses_is_an_error() {
    let desk = desk("");
    desk.run("diff calc.y calc.y --inputs 100 --replay captures")
        .exits(2)
        .says("has no parse of calc.y");
    desk.run("diff calc.y calc.y --inputs 100 --replay missing")
        .exits(2)
        .says("cannot read missing");
}

const CONFIG: &str = "version = 1
[[grammar]]\npath = 'calc.y'\nagainst = ['bison']\ncaptures = 'captures'\nlexemes = { NUM = '1' }\n";

fn the_language_check_replays_the_captures() {
    let desk = desk("NUM\nNUM NUM\nNUM NUM\n");
    desk.write("yaccord.toml", CONFIG).write("calc.y", "%token NUM\n%%\ns: NUM | NUM NUM;\n");
    desk.run_bare("bless").exits(0);
    desk.write("calc.y", "%token NUM\n%%\ns: NUM;\n");
    let ran = desk.run_bare("check --checks language");
    ran.exits(1)
        .says("Captured inputs now rejected: 2 of 3")
        .says("input: NUM NUM\n")
        .says("as text: 1 1");
}

fn the_behaviour_check_runs_them_and_is_never_cached() {
    let desk = desk("NUM ';'\nNUM ';'\n");
    desk.write("yaccord.toml", CONFIG);
    let check = |more: &str| desk.run_bare(&format!("check -v --checks behaviour {more}"));
    check("").exits(0).says("Captured inputs: 1 different ones were run");
    let long = format!("NUM {}';'\n", "'+' NUM '*' NUM ".repeat(77));
    desk.write("captures/b.capture", format!("yaccord-capture 1\n{long}"));
    check("").exits(0).says("Captured inputs: 2 different ones were run");

    // This parser goes wrong only after exactly as many tokens.
    let fault = "s/int yyresult;/& int reads = 0;/; s/yychar = YY_SCAN ();/& reads++;/; \
                 s/^ yyacceptlab:/& if (reads == 311) YYABORT;/";
    desk.broken("", &format!("change y.tab.c '{fault}'"));
    check("--subject ./broken").exits(1).says("(on a captured input)").says("as text: 1 + 1 * 1");
}

fn port_runs_them() {
    let desk = desk("NUM NUM\n");
    desk.write("yaccord.toml", CONFIG).write("calc.y", "%token NUM\n%%\ns: NUM;\n");
    desk.run_bare("port calc.y").says("Captured inputs: 1 different ones were run");
}
