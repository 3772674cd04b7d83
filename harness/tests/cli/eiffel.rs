//! Parsers in Eiffel: the class, and the checks against geyacc.

use std::path::Path;

use crate::support::{CORPUS, Desk, Ran, STATIC, installed};

tests![
    the_class_is_the_one_that_was_compiled,
    the_class_parses_in_every_form if installed(&["gec"]),
    what_eiffel_lacks_is_refused,
    the_earliest_line_chooses_the_error_action,
    trace_follows_a_reduction_on_error,
    recordings_stand_in_for_geyacc,
    faults_in_the_tables_are_found_without_gobo,
    geyacc_is_required_only_where_it_is_asked_for,
    a_part_of_a_sentence_is_not_accepted,
    lookaheads_are_lalr_unless_geyaccs_fault_is_asked_for,
    geyaccs_faults_are_named if installed(&["geyacc"]),
    the_corpus_equals_geyacc if installed(&["gec", "geyacc"]),
    random_grammars_equal_geyacc if installed(&["gec", "geyacc"]),
    faults_in_the_value_stacks_are_found if installed(&["gec", "geyacc"]),
];

const LISTS: &str = include_str!("eiffel/lists.y");
const GEN: &str = "gen --dialect=geyacc --tokens=LIST_TOKENS";

fn without_gobo(desk: &Desk, arguments: &str) -> Ran {
    Ran::of(desk.command(arguments).env("YACCORD_GEYACC", "").env("YACCORD_GEC", ""))
}

/// `./faulty`: our generator, with its class edited by `sed`.
fn faulty(desk: &Desk, edit: &str) {
    let generate = r#""$YACCORD" gen --profile=geyacc "$@" || exit"#;
    let change =
        format!("[ ! -f parser.e ] || {{ sed '{edit}' parser.e > new; mv new parser.e; }}");
    desk.script("geyacc", &[generate, &change].join("\n"));
}

/// Most machines cannot compile it, so its text is kept. `UPDATE_EXPECT=1` writes that text anew.
fn the_class_is_the_one_that_was_compiled() {
    let desk = Desk::new();
    desk.write("lists.y", LISTS).run(&format!("{GEN} --rescue-on-abort lists.y")).exits(0);
    for name in ["lists.e", "list_tokens.e"] {
        let kept = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/cli/eiffel").join(name);
        let text = desk.read(name).replace(env!("CARGO_PKG_VERSION"), "VERSION");
        if std::env::var_os("UPDATE_EXPECT").is_some() {
            std::fs::write(&kept, &text).unwrap();
        }
        let kept = std::fs::read_to_string(kept).unwrap();
        let diff = similar::TextDiff::from_lines(&kept, &text).unified_diff().to_string();
        assert!(diff.is_empty(), "{name} has changed; UPDATE_EXPECT=1 accepts this:\n{diff}");
    }
}

fn the_class_parses_in_every_form() {
    let deep = format!("d={}1{};", "0[1,".repeat(300), "]0".repeat(300));
    let runs = [
        ("a=1;b=2[3,4[5]6]7;", "a=1\nb=81\n0 errors, aborted: False\n"),
        (
            "a=;b;c=1[2,;d=4;",
            "a sum must follow a\nparse error\nparse error\nd=4\n3 errors, aborted: False\n",
        ),
        ("?;a=1;", "LETTER (\"a letter\")\nresumed\na=1\n0 errors, aborted: False\n"),
        ("!;a=1;", "0 errors, aborted: True\n"),
        (&deep, "d=301\n0 errors, aborted: False\n"),
    ];
    for options in ["", "--separate-actions --array-size=7 --pragma=noline"] {
        let desk = Desk::new();
        desk.write("lists.y", LISTS).write("system.ecf", include_str!("eiffel/system.ecf"));
        desk.run(&format!("{GEN} --rescue-on-abort {options} lists.y")).exits(0);
        let gec = std::env::var_os("YACCORD_GEC").unwrap_or_else(|| "gec".into());
        Ran::of(desk.program(gec).args(["--gc=no", "--thread=1", "system.ecf"])).exits(0);
        for (input, output) in runs {
            let ran = Ran::of(desk.program(desk.path("lists")).arg(input));
            assert_eq!(ran.exits(0).stdout, output, "with `{options}`");
        }
    }
}

fn what_eiffel_lacks_is_refused() {
    let desk = Desk::new();
    desk.write("lists.y", LISTS).write("c.y", "%%\ns: ;");
    desk.write("two.y", "%token <STRING as a> A\n%token <STRING as b> B\n%%\ns: A B ;");
    for (arguments, message) in [
        ("--dialect=geyacc --tables=compact lists.y", "has no other table layout"),
        ("--dialect=geyacc -p my lists.y", "has no prefix"),
        ("--dialect=geyacc --profile=byacc lists.y", "needs --switch=no-accept-without-shift"),
        ("--dialect=geyacc two.y", "already have their value in last_a_value"),
        ("--tokens=T c.y", "is for parsers in Eiffel"),
    ] {
        desk.run(&format!("gen {arguments}")).exits(1).says(message);
    }
    assert!(!desk.path("lists.e").exists() && !desk.path("two.e").exists());
    let ran = desk.run("gen --dialect=geyacc --switch=no-recovery-reduces lists.y");
    ran.exits(0).says("always runs as with --switch=recovery-reduces");
}

/// The choices are those of geyacc.
fn the_earliest_line_chooses_the_error_action() {
    let desk = Desk::new();
    for (rules, runs, warning) in [
        ("'a' 'b' %error(2) { mine } | 'a' 'c'", true, "also stands in for"),
        ("'a' 'c' | 'a' 'b' %error(2) { mine }", false, "gives way to an earlier rule"),
        ("'a' 'b' %error(2) { mine } | 'a'", false, ""),
        ("'a' %error(1) { mine } |", false, ""),
        ("'a' %error(1) { mine }", true, ""),
    ] {
        desk.write("g.y", format!("%%\ns: {rules} ;\n"));
        let ran = desk.run("gen --dialect=geyacc g.y");
        assert_eq!(ran.exits(0).says(warning).stderr.is_empty(), warning.is_empty(), "{ran:?}");
        assert_eq!(desk.read("g.e").contains("mine"), runs, "{rules}");
    }
}

fn trace_follows_a_reduction_on_error() {
    let trace = |switch: &str| {
        let grammar = format!("--dialect=geyacc '{CORPUS}/geyacc/recovery-reduces.y'");
        Desk::new().run(&format!("trace {switch} {grammar} '(' NAME NUMBER ')'")).stdout
    };
    let (gobo, bison) = (trace(""), trace("--switch=no-recovery-reduces"));
    assert!(gobo.contains("Opening") && !bison.contains("Opening"), "{gobo}{bison}");
}

fn recordings_stand_in_for_geyacc() {
    let arguments = format!("check --against geyacc --format json '{CORPUS}/geyacc'");
    let log = without_gobo(&Desk::new(), &arguments).exits(0).json();
    let results = log["results"].as_array().unwrap();
    assert!(results.len() >= 45);
    for result in results {
        match result["check"] == "behaviour" {
            true => assert!(result.to_string().contains("no Eiffel compiler"), "{result}"),
            false => {
                assert!(result["basis"] == "recorded" && result["outcome"] == "pass", "{result}")
            }
        }
    }
}

fn faults_in_the_tables_are_found_without_gobo() {
    let desk = Desk::new();
    desk.write("lists.y", LISTS);
    for (edit, message) in [
        (r"/yydefact_template:/,/>>/s/ 0,/ 1,/", "its report says"),
        (r"/yydefgoto_template:/,/>>/s/[0-9][0-9]*, yyDummy/0, yyDummy/", "go to state 0"),
        (r"/yytypes2_template:/,/>>/s/ 2,/ 1,/", "yytypes1 gives state"),
        (r"s/yyLast: INTEGER = .*/yyLast: INTEGER = 3/", "its report says"),
        (r"s/yyFinal: INTEGER = .*/yyFinal: INTEGER = 1/", "its report says"),
        (r"s/yyMax_token: INTEGER = .*/yyMax_token: INTEGER = 299/", "on LETTER"),
        (r"s/, 1, 200, 0)/, 1, 200, 1)/", "its report says"),
        (r"s/DIGIT: INTEGER = 258/DIGIT: INTEGER = 259/", "DIGIT the code 259"),
        (r"s/yyr1_template:/yyr2_template:/", "no feature yyr1_template"),
    ] {
        faulty(&desk, edit);
        let arguments = "check --subject ./geyacc --dialect geyacc --checks tables lists.y";
        without_gobo(&desk, arguments).exits(1).says(message);
    }
}

fn geyacc_is_required_only_where_it_is_asked_for() {
    let (desk, grammar) = (Desk::new(), format!("'{CORPUS}/geyacc/dangling-else.y'"));
    without_gobo(&desk, &format!("check -v {STATIC} {grammar}")).exits(0).says("geyacc::tables");
    for command in ["check --require-live", "record --check"] {
        let ran = without_gobo(&desk, &format!("{command} --against geyacc {grammar}"));
        ran.exits(2).says("geyacc is");
    }
    faulty(&desk, "");
    let crossed = desk.run(&format!("check --subject ./geyacc --against bison {grammar}"));
    crossed.exits(2).says("cannot stand in for bison");
}

/// The items after `s` are the same at the start and after `'('`.
const MERGED: &str = "%%\ns: t 'y' | 'a' | '(' t ')' ;\nt: s 'x' ;\n";

fn a_part_of_a_sentence_is_not_accepted() {
    let desk = Desk::new();
    desk.write("g.y", MERGED).run("trace --dialect=geyacc g.y '(' a x ')'").exits(0);
    desk.run("trace --dialect=geyacc g.y '(' a").exits(1);
}

/// LALR(1), but what follows `c` after `'q'` must not reach `a` after `'p'`.
const NULLABLE: &str = "%%\ns: 'p' x 'y' | 'q' x 'z' | 'p' b 'z' ;\nx: a c ;\na: ;\nc: ;\nb: ;\n";

fn lookaheads_are_lalr_unless_geyaccs_fault_is_asked_for() {
    let desk = Desk::new();
    desk.write("g.y", NULLABLE).run("trace --dialect=geyacc g.y p z").exits(0);
    desk.run("trace --dialect=geyacc --switch=reads-spoil-lookaheads g.y p z").exits(1);
}

fn geyaccs_faults_are_named() {
    let desk = Desk::new();
    let check = format!("check --against geyacc --dialect geyacc {STATIC} g.y");
    desk.write("g.y", NULLABLE).run(&check).exits(0).says("too many lookaheads");
    desk.write("g.y", MERGED).run(&check).exits(0).says("may accept a part of a sentence");
}

fn the_corpus_equals_geyacc() {
    Desk::new().run(&format!("check --against geyacc --require-live '{CORPUS}/geyacc'")).exits(0);
}

fn random_grammars_equal_geyacc() {
    let ran = Desk::new().run("fuzz --against geyacc --count 20 --compile-every 1");
    ran.exits(0).says("geyacc::behaviour");
}

fn faults_in_the_value_stacks_are_found() {
    let desk = Desk::new();
    desk.write("lists.y", LISTS);
    for edit in [r"s/(yyvsp2 - 1)/(yyvsp2)/", r"s/yyssp := yyssp - 3/yyssp := yyssp - 2/"] {
        faulty(&desk, edit);
        let arguments = "check --subject ./geyacc --dialect geyacc --checks behaviour lists.y";
        desk.run(arguments).exits(1).says("at step");
    }
}
