//! Each check fails, with a useful message, on a subject that was broken on purpose.

use crate::support::{CORPUS, Desk, GRAMMAR, Ran};

tests![
    a_miscounted_conflict needs "bison",
    a_flipped_resolution needs "bison",
    a_changed_report needs "bison",
    a_wrong_entry_in_the_tables,
    a_wrong_token_code_in_the_header needs "bison",
    a_wrong_token_code_shows_without_a_reference,
    a_type_too_narrow_for_its_array,
    tables_that_grew needs "bison",
    the_recordings_catch_them_without_bison,
    no_report_does_not_equal_a_recording_without_conflicts,
    a_crash_a_hang_and_a_refusal_are_outcomes needs "bison",
    the_printed_command_reproduces_the_failure,
];

/// `./broken` is our generator, which then runs `edit` on what it wrote.
fn desk(edit: &str) -> Desk {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).broken("", edit);
    desk
}

fn check(edit: &str, checks: &str) -> Ran {
    let ran =
        desk(edit).run(&format!("check g.y --subject ./broken --against bison --checks {checks}"));
    ran.exits(1).says(&format!("FAIL g::bison::{checks}"));
    ran
}

fn a_miscounted_conflict() {
    check("change y.output 's/conflicts: 1 shift/conflicts: 2 shift/'", "conflicts")
        .says(
            "g.y:4: in state 5, yaccord-gen counts 2 shift/reduce, 0 reduce/reduce; bison counts 1",
        )
        .says("input: IF NUM ELSE\n");
    check("echo 'grammar.y: warning: 2 reduce/reduce conflicts' >&2", "conflicts")
        .says("warns of 1 shift/reduce, 2 reduce/reduce; its report has 1 shift/reduce, 0");
}

fn a_flipped_resolution() {
    check(
        "sed s/%left/%right/ grammar.y > new; mv new grammar.y; \"$YACCORD\" gen \"$@\"",
        "resolutions",
    )
    .says("g.y:6: in state 9, yaccord-gen has on '+', rule 5 (e: e '+' e): shift, by precedence")
    .says("bison has on '+', rule 5 (e: e '+' e): reduce, by precedence")
    .says("input: NUM '+' NUM '+'\n");
}

fn a_changed_report() {
    check("change y.output 's/go to state 7$/go to state 8/'", "report")
        .says("--- bison\n  +++ yaccord-gen\n")
        .says("-    '+'  shift, and go to state 7\n  +    '+'  shift, and go to state 8\n")
        .says("input: NUM '+'\n");
    check("change y.output 's/^State 3$/& /'", "report")
        .says(r#"yaccord-gen has "State 3 \n"; bison has "State 3\n""#);
}

/// Makes the start state reduce by `s: e` where it has no action.
const WRONG_DEFAULT: &str = "change y.tab.c '/ yydefact.. =/,/}/s/^ *0,/2,/'";

fn a_wrong_entry_in_the_tables() {
    check(WRONG_DEFAULT, "tables")
        .says("in state 0 on $end, the tables of yaccord-gen say: reduce by rule 1 (s: e)")
        .says("its report says: error");
    check("change y.tab.c '/ yystos.. =/,/}/s/0, *3,/0, 4,/'", "tables")
        .says("yystos gives state 1 the wrong symbol")
        .says("input: NUM\n");
}

fn a_wrong_token_code_in_the_header() {
    check("change y.tab.h 's/ELSE = 260/ELSE = 261/'", "tables")
        .says("yaccord-gen gives ELSE the code 261; bison gives 260");
}

fn a_wrong_token_code_shows_without_a_reference() {
    for (edit, message) in [
        (
            "change y.tab.h 's/ELSE = 260/ELSE = 261/'",
            "header, yaccord-gen gives ELSE the code 261",
        ),
        (
            "change y.tab.c 's/ELSE = 260/ELSE = 261/'",
            "C file, yaccord-gen gives ELSE the code 261",
        ),
        ("rm y.tab.h", "gives NUM no code; its report gives 258"),
    ] {
        let ran =
            desk(edit).run_bare("check g.y --subject ./broken --against bison --checks tables");
        ran.exits(1).says(message);
    }
}

fn a_type_too_narrow_for_its_array() {
    check("change y.tab.c 's/const .* yypact/const unsigned char yypact/'", "tables")
        .says("the tables of yaccord-gen say");
}

const WIDER: &str = "change y.tab.c 's/const .* yytable/const int yytable/'";

fn tables_that_grew() {
    check(WIDER, "tables").says("yaccord-gen's tables take").says("bytes; bison's take");
}

fn the_recordings_catch_them_without_bison() {
    for (edit, check, message) in [
        (
            "change y.output 's/conflicts: 1/conflicts: 2/'",
            "conflicts",
            "the recording of bison has `state",
        ),
        ("change y.output '/\\[reduce/d'", "resolutions", "shift, by default`"),
        ("change y.output 's/^Grammar/Rules/'", "report", "-Grammar\n  +Rules\n"),
        (WIDER, "tables", "are recorded"),
    ] {
        let grammar = format!("'{CORPUS}/expr/dangling-else.y'");
        let ran =
            desk(edit).run_bare(&format!("check {grammar} --subject ./broken --checks {check}"));
        ran.exits(1).says(&format!("FAIL expr/dangling-else::bison::{check}")).says(message);
    }
}

fn no_report_does_not_equal_a_recording_without_conflicts() {
    let options = "--subject ./broken --against bison --checks conflicts,resolutions";
    (desk("rm y.output").run_bare(&format!("check '{CORPUS}/expr/layered.y' {options}")).exits(1))
        .says("it wrote no report")
        .says("0 passed, 2 failed");
}

fn a_crash_a_hang_and_a_refusal_are_outcomes() {
    for (edit, message) in [
        ("kill -SEGV $$", "yaccord-gen crashes (signal 11)"),
        ("sleep 60", "yaccord-gen hangs"),
        (
            "echo 'grammar.y:2: error: no' >&2; exit 1",
            "bison exits with status 0: g.y:2: error: no",
        ),
    ] {
        let timeout = if edit.starts_with("sleep") { "--timeout 2" } else { "" };
        let options = format!("--against bison --checks conflicts {timeout}");
        desk(edit).run(&format!("check g.y --subject ./broken {options}")).exits(1).says(message);
    }
}

fn the_printed_command_reproduces_the_failure() {
    let desk = desk(WRONG_DEFAULT);
    desk.write("odd/-it's \"a\" $(грамматика)\n.y", GRAMMAR);
    let first = desk.run_bare("check odd --subject 'sh broken' --against bison --checks tables");
    let (_, command) = first.exits(1).stdout.split_once("reproduce: yaccord ").unwrap();
    let command = format!("\"$YACCORD\" {}", command.lines().next().unwrap());
    let hidden = [("YACCORD_BISON", ""), ("YACCORD_BYACC", "")];
    let again = Ran::of(desk.program("sh").args(["-c", &command]).envs(hidden));
    assert_eq!(again.exits(1).stdout, first.stdout);
}
