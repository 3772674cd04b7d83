//! `yaccord conform`, and lists of known failures.

use crate::kinds::{DATA, WRONG_SIDE, WRONG_TOKEN, black_box};
use crate::support::{Desk, Ran};

tests![
    a_loop_in_recovery_hides_no_graver_fault needs "byacc" "cc",
    the_printed_grammar_is_the_one_that_the_subject_gets needs "byacc",
    the_library_takes_a_kind_a_level_and_known_failures needs "byacc" "cc",
    it_needs_no_checkout_and_no_reference needs "byacc" "cc",
    a_missing_feature_is_no_failure needs "byacc" "cc",
    tools_stand_side_by_side needs "byacc" "cc",
    only_news_fails_a_run_with_known_failures needs "byacc" "cc",
    a_wrong_list_or_name_is_an_error needs "byacc",
    btyacc_is_scored_by_what_it_parses needs "btyacc" "c++",
];

fn it_needs_no_checkout_and_no_reference() {
    let desk = black_box(WRONG_SIDE, "");
    (desk.run_bare("conform --subject ./box expr/ranked").exits(1))
        .says("level: parse")
        .says("reproduce: yaccord conform --subject ./box --against byacc expr/ranked");
    desk.run_bare("conform --subject ./box --level language expr/ranked").exits(0);
    desk.run_bare("conform expr/ranked --print").exits(0).says("%left");
    desk.run_bare("conform --list").exits(0).says("lr1/mysterious-ielr: rules, %define, IELR\n");
}

fn btyacc_is_scored_by_what_it_parses() {
    let conform =
        |names| Desk::new().run(&format!("conform --subject btyacc --level parse {names}"));
    conform("expr/dangling-else lr1/mysterious-ielr differences/token-zero").exits(0);
    conform("conflicts/palindromes").exits(1).says("the parser of btyacc accepts");
}

fn a_missing_feature_is_no_failure() {
    let names = "lr1/mysterious-ielr differences/string-alias";
    let json =
        black_box("", "").run_bare(&format!("conform --subject ./box --format json {names}"));
    let json = json.exits(0).json();
    let behaviour = |at: usize| &json["results"][5 * at + 4];
    assert_eq!(behaviour(0)["lacks"][0], "strings as tokens");
    assert_eq!(behaviour(0)["outcome"], "pass");
    assert_eq!(behaviour(1)["outcome"], "skip");
    assert!(behaviour(1)["why"].as_str().unwrap().ends_with("IELR"));
}

fn tools_stand_side_by_side() {
    let desk = black_box(WRONG_SIDE, "");
    let other = desk.run_bare("conform --subject ./box --format json expr/ranked");
    desk.write("box.json", &other.exits(1).stdout);
    desk.run_bare("conform --subject byacc expr/ranked --html out --beside box.json").exits(0);
    let page = desk.read("out/scorecard.html");
    assert!(page.contains(">byacc 20") && page.contains(">./box "), "{page}");
    let row = page.lines().find(|line| line.contains(">precedence<")).unwrap();
    let numbers: String = row.split('>').filter_map(|it| it.strip_suffix("</td")).collect();
    assert_eq!(numbers, "1111111000");
}

fn only_news_fails_a_run_with_known_failures() {
    let check = |desk: &Desk, option| {
        desk.run(&format!("check g.y --subject ./box --checks behaviour {option} known.toml"))
    };
    let stored = std::fs::read_to_string(format!("{DATA}/known-1.toml")).unwrap();
    let desk = black_box(WRONG_SIDE, "");
    check(&desk, "--write-known").exits(0).says("known failures in known.toml: 1");
    assert_eq!(desk.read("known.toml"), stored);
    check(&desk, "--known").exits(0).says("it is a known failure");
    desk.write("other.y", "%%\ns : 'a' ;\n");
    desk.run("check other.y --subject ./box --checks behaviour --write-known known.toml").exits(0);
    assert_eq!(desk.read("known.toml"), stored);
    let mended = black_box("", "");
    check(mended.write("known.toml", &stored), "--write-known").exits(0).says("known.toml: 0");
    for (fault, message) in [("", "take it off the list"), (WRONG_TOKEN, "known to fail only")] {
        check(black_box(fault, "").write("known.toml", &stored), "--known").exits(1).says(message);
    }
}

/// With a level in this variable, this program is a user's test program: [`users_tests`].
pub(crate) const AS_USER: &str = "YACCORD_TEST_AS_USER";

pub(crate) fn users_tests(level: &str) -> yaccord::Tests {
    let tests = yaccord::Tests::new().corpus("g.y").subject("./box").subject_kind("posix");
    tests.level(level).known("known.toml").ignore("::conflicts")
}

fn the_library_takes_a_kind_a_level_and_known_failures() {
    let stored = std::fs::read_to_string(format!("{DATA}/known-1.toml")).unwrap();
    let test = |fault, level, known: &str| {
        let desk = black_box(fault, "");
        let mut command = desk.write("known.toml", known).program(std::env::current_exe().unwrap());
        for name in ["YACCORD_CORPUS", "YACCORD_SUBJECT", "YACCORD_REQUIRE_LIVE"] {
            command.env_remove(name);
        }
        Ran::of(command.env(AS_USER, level).arg("behaviour"))
    };
    let none = "version = 1\n[failures]";
    test(WRONG_SIDE, "parse", none).exits(101).says("1 failed");
    test(WRONG_SIDE, "language", none).exits(0).says("1 passed");
    test(WRONG_SIDE, "parse", &stored).exits(0).says("1 ignored");
    test("", "parse", &stored).exits(101).says("take it off the list");
    test("", "strict", &stored).exits(2).says("`strict` is no level");

    let desk = black_box("", "");
    let run = |arguments: &[&str]| {
        let mut command = desk.write("known.toml", none).program(std::env::current_exe().unwrap());
        Ran::of(command.env(AS_USER, "parse").env_remove("YACCORD_CORPUS").args(arguments))
    };
    run(&["conflicts"]).exits(0).says("0 passed; 0 failed; 1 ignored");
    run(&["conflicts", "--include-ignored"]).exits(0).says("1 passed; 0 failed; 0 ignored");
}

fn a_wrong_list_or_name_is_an_error() {
    let desk = black_box("", "");
    desk.write("new.toml", "version = 2");
    desk.run("check g.y --write-known known.toml").exits(2).says("yaccord-gen gets no list");
    desk.run("check g.y --subject byacc --known new.toml").exits(2).says("it is of version 2");
    desk.run("check g.y --subject byacc --write-known g.y").exits(2).says("replaces no other file");
    desk.run("conform ./box").exits(2).says("--subject ./box");
    desk.run("conform --subject box").exits(2).says("write `./box`");
    desk.run("conform --subject ./g.y").exits(2).says("not executable");
    desk.run("conform expr/rankd").exits(2).says("expr/ranked");
}

fn a_loop_in_recovery_hides_no_graver_fault() {
    let loops = "change y.tab.c 's/yyerrflag = 3;/yyerrflag = 2;/'";
    let conform = |before, level| {
        let words = format!("conform --subject ./box --level {level} recovery/statement-list");
        black_box(before, loops).run_bare(&words)
    };
    conform("", "recovery").exits(1).says("level: recovery").says("for ever");
    conform("", "parse").exits(0);
    let wrong_rule = "change grammar.y \"/'='/s/NUMBER/NAME/\"";
    conform(wrong_rule, "recovery").exits(1).says("level: language");
}

fn the_printed_grammar_is_the_one_that_the_subject_gets() {
    let print = |subject| {
        let words = format!("conform {subject} precedence/level-without-associativity --print");
        black_box("", "").run(&words).exits(0).stdout.clone()
    };
    assert!(print("").contains("%precedence"));
    for text in [print("--subject ./box"), print("--subject byacc")] {
        assert!(text.contains("plain POSIX form") && !text.contains("%precedence"), "{text}");
    }
}
