//! Live references, recorded ones, absent ones, and other tools as the subject.

use crate::support::{CORPUS, Desk, GRAMMAR, Ran, STATIC};

tests![
    both_references_are_the_default needs "bison" "byacc",
    the_references_differ_from_each_other needs "bison" "byacc",
    btyacc_can_be_the_subject needs "byacc" "btyacc" "c++",
    another_version_is_compared_by_structure needs "bison",
    byacc_gets_the_plain_form needs "byacc",
    a_reference_that_crashes_is_an_outcome,
    a_reference_that_makes_no_parser_at_all_is_an_error needs "bison",
    bisons_fault_after_a_useless_rule_is_an_outcome needs "bison" "cc",
    our_generator_is_never_the_reference,
    without_a_reference_the_rest_runs_and_the_skips_are_counted,
    a_recording_stands_in_for_the_tool needs "bison" "byacc",
    a_recording_that_lies_is_caught needs "bison",
    a_stale_or_damaged_recording_is_an_error,
    other_dialects_go_through_convert,
    other_skeletons_are_checked_as_c needs "bison",
];

fn desk() -> Desk {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR);
    desk
}

fn both_references_are_the_default() {
    let ran = desk().run("check g.y --require-live -v");
    ran.exits(0).says("ok   g::byacc::behaviour").says("1 grammar: 12 passed, 0 failed, 0 skipped");
}

fn the_references_differ_from_each_other() {
    let grammar = format!("'{CORPUS}/differences/shift-meets-two-reductions.y'");
    (desk().run(&format!("check {grammar} --subject byacc --against bison {STATIC}")).exits(1))
        .says("byacc counts 2 shift/reduce, 0 reduce/reduce; bison counts 1 shift/reduce, 1");
}

fn btyacc_can_be_the_subject() {
    let desk = desk();
    desk.write("list.y", "%token A\n%%\ns : s A | s ',' | ;\n");
    desk.run("check list.y --subject btyacc").exits(0).says("5 passed");
    // Of the sides of a conflict, it tries byacc's first. But it reads a token before it tries.
    desk.run(&format!("check g.y --subject btyacc {STATIC}")).exits(0).says("4 passed");
    desk.write("twins.y", "%%\ns : a | b ; a : \"xy\" ; b : \"xy\" ;\n");
    desk.run("check twins.y --subject btyacc --checks tables").exits(1).says("reads a lookahead");
}

fn another_version_is_compared_by_structure() {
    let desk = desk();
    let old = "[ $1 = -V ] && echo 'bison (GNU Bison) 2.3' && exit\nbison \"$@\"
        sed 's/^State \\([0-9]*\\)$/state \\1/' y.output > new; mv new y.output";
    desk.script("old", old);
    (desk.run(&format!("check g.y --subject ./old -v {STATIC}")).exits(0))
        .says("compared by structure, not by text: the subject follows bison 2.3");
    desk.script("old", &format!("{old}; sed 's/reduce using rule 4/reduce using rule 5/' y.output > new; mv new y.output"));
    desk.run("check g.y --subject ./old --checks report").exits(1).says("input: NUM");
}

fn byacc_gets_the_plain_form() {
    let desk = desk();
    desk.write(
        "a.y",
        "%define api.pure full\n%token A \"a word\"\n%%\ns : %empty | s \"a word\" ;\n",
    );
    desk.write("b.y", "%define lr.type ielr\n%%\ns : 'a' ;\n");
    (desk.run(&format!("check a.y b.y --against byacc -v {STATIC}")).exits(0))
        .says("note on a: compared in plain POSIX form")
        .says("skipped 4 checks of b: it has no plain POSIX form")
        .says("4 passed, 0 failed, 4 skipped");
}

fn a_reference_that_crashes_is_an_outcome() {
    let desk = desk();
    let version = "[ $1 = -V ] && echo 'bison (GNU Bison) 3.8.2' && exit";
    desk.script("frail", &format!("{version}\ngrep -q ELSE grammar.y && kill -ABRT $$; exit 0"));
    let mut command = desk.command(&format!("check g.y --against bison {STATIC}"));
    (Ran::of(command.env("YACCORD_BISON", "./frail")).exits(0))
        .says("skipped 3 checks of g: bison crashes (signal 6) on this grammar")
        .says("1 passed (1 without a reference)");
    Ran::of(command.arg("--require-live")).exits(2).says("a live bison is required");
}

fn a_reference_that_makes_no_parser_at_all_is_an_error() {
    let desk = desk();
    let mut command = desk.command(&format!("check g.y --against bison {STATIC}"));
    (Ran::of(command.env("M4", desk.path("no-m4"))).exits(2))
        .says("the reference bison cannot make a parser of even a tiny grammar")
        .says("m4");
}

fn bisons_fault_after_a_useless_rule_is_an_outcome() {
    let desk = Desk::new();
    desk.write("g.y", std::fs::read(format!("{CORPUS}/lr1/useless-rule-first.y")).unwrap());
    let (check, skipped) = ("check g.y --against bison", "of g: bison gets the lookaheads wrong");
    desk.run(check).exits(0).says(skipped).says("3 passed (3 without a reference)");
    desk.run("trace g.y a").exits(0);
    desk.run("trace --switch useless-rules-spoil-lookaheads g.y a").exits(1);
    desk.run(&format!("{check} --subject bison")).exits(1).says("input: 'a'");
    // Only a report that the switch reproduces is excused.
    desk.script("other", "bison \"$@\" && if [ -f y.output ]; then echo >> y.output; fi");
    Ran::of(desk.command(check).env("YACCORD_BISON", "./other")).exits(1).says("::report");
    desk.run("record g.y --against bison").exits(0);
    desk.run_bare(check).exits(0).says(skipped);
}

fn our_generator_is_never_the_reference() {
    let desk = desk();
    let version = "echo 'bison (GNU Bison) 3.8.2'; echo 'This is yaccord-gen, not GNU Bison.'";
    desk.script("bin/bison", version)
        .script("bin/byacc", "\"$YACCORD\" gen --profile=byacc \"$@\"");
    for tool in ["bison", "byacc"] {
        let mut command = desk.command(&format!("check g.y --against {tool} --require-live"));
        command
            .env("PATH", desk.path("bin"))
            .env_remove("YACCORD_BISON")
            .env_remove("YACCORD_BYACC");
        Ran::of(&mut command).exits(2).says(&format!("a live {tool} is required"));
        command.env(format!("YACCORD_{}", tool.to_uppercase()), tool);
        Ran::of(&mut command).exits(2).says(&format!("which is not a real {tool}"));
    }
}

fn without_a_reference_the_rest_runs_and_the_skips_are_counted() {
    let desk = desk();
    (desk.run_bare(&format!("check g.y {STATIC}")).exits(0))
        .says(
            "skipped 3 checks of g: bison is not installed, and there is no recording: install it",
        )
        .says("2 passed (2 without a reference), 0 failed, 6 skipped");
    desk.run_bare("check g.y --checks report").exits(2).says("nothing was checked");
    desk.run_bare("check g.y --require-live").exits(2).says("a live bison is required");
    desk.run_bare("record g.y").exits(2).says("bison is not installed");
    assert!(!desk.path("reference").exists());
}

fn a_recording_stands_in_for_the_tool() {
    let desk = desk();
    desk.write("sub/refused.y", "%%\ns : ) ;\n").write("gone.y", GRAMMAR);
    desk.run("record --check .").exits(1).says("out of date: reference/bison/g.toml");
    desk.run("record .").exits(0).says("6 recordings, 6 changed");
    std::fs::remove_file(desk.path("gone.y")).unwrap();
    desk.run("record .").exits(0).says("removed reference/byacc/gone.toml").says("2 changed");
    desk.run_bare("check .").exits(0).says("14 passed (14 against recordings), 0 failed");
    desk.run_bare("check sub/refused.y").exits(0).says("2 passed (2 against recordings)");
    assert!(desk.read("reference/bison/g.toml").contains("\nState 5 conflicts: 1 shift/reduce\n"));
}

fn a_recording_that_lies_is_caught() {
    let desk = desk();
    desk.run("record g.y --against bison").exits(0);
    let text = desk.read("reference/bison/g.toml");
    desk.write("reference/bison/g.toml", text.replace("go to state 7", "go to state 6"));
    desk.run(&format!("check g.y {STATIC}"))
        .exits(1)
        .says("the recording is not what bison says now");
    desk.write("reference/bison/g.toml", text.replace("logs = \"", "logs = \"0"));
    desk.run_bare("check g.y --checks behaviour").exits(1).says("traces differ from the recording");
}

fn a_stale_or_damaged_recording_is_an_error() {
    let desk = desk();
    let other = format!("{CORPUS}/../reference/bison/expr/dangling-else.toml");
    let other = std::fs::read_to_string(other).unwrap();
    for (text, message) in [
        (other.as_str(), "reference/bison/g.toml is stale"),
        (&other[..other.len() / 2], "cannot read the recording reference/bison/g.toml"),
        (other.split_once("report = ").unwrap().0, "a part of it is missing"),
        ("version = 99", "it is of version 99"),
    ] {
        desk.write("reference/bison/g.toml", text);
        desk.run_bare(&format!("check g.y {STATIC}"))
            .exits(2)
            .says(message)
            .says("run `yaccord record`");
        desk.run("check g.y --checks tables").exits(2).says(message);
        assert_eq!(desk.read("reference/bison/g.toml"), text);
    }
}

fn other_dialects_go_through_convert() {
    let desk = desk();
    desk.write("old.y", std::fs::read(format!("{CORPUS}/snyder/layered.y")).unwrap());
    desk.run("check old.y --checks tables").exits(2).says("pass --dialect=snyder");
    (desk.run(&format!("check old.y --dialect snyder -v {STATIC}")).exits(0))
        .says("converted from the snyder dialect");
}

fn other_skeletons_are_checked_as_c() {
    let desk = desk();
    // Its build selects C++ by a flag that the harness has not been told.
    let cpp = "%define api.value.type variant\n%define api.token.constructor\n";
    desk.write("a.yy", format!("{cpp}%token <std::string> A\n%%\ns : s A {{ f($2); }} | A ;\n"));
    desk.write("b.y", "%glr-parser\n%language \"java\"\n%expect-rr 1\n%%\ns : a %dprec 1 | b %dprec 2 ; a : ; b : ;\n");
    (desk.run("check a.yy b.y --against bison -v").exits(0))
        .says("note on b: %language \"java\" was set aside: checked as a GLR")
        .says("12 passed, 0 failed, 0 skipped");
}
