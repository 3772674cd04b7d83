//! Other yaccs as the subject.

use crate::support::{Desk, GRAMMAR, Ran, STATIC};

tests![
    a_black_box_passes needs "byacc" "cc",
    a_fault_in_a_black_box_has_an_input needs "byacc" "cc",
    a_black_box_has_its_own_codes needs "byacc" "cc",
    a_black_box_has_its_conflicts_counted needs "byacc",
    accept_beside_a_reduction_may_be_counted needs "byacc",
    a_wrong_default_action_is_found needs "byacc" "cc",
    goyacc_runs_unwrapped needs "byacc" "goyacc" "go",
    the_report_and_arrays_of_plan_9_are_read needs "byacc" "/usr/lib/plan9/bin/yacc",
    stored_reports_and_arrays_are_read needs "bison" "byacc",
    kmyacc_s_conflict_with_an_error_is_read needs "byacc",
    a_file_describes_a_kind needs "byacc" "cc",
    a_refused_flag_or_a_wrong_kind_is_an_error needs "bison" "byacc",
];

pub(crate) const DATA: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/data/yaccs");

/// `./box`: byacc without its version, its report and the names of its arrays. `before` may edit
/// grammar.y and `after` y.tab.c, with `change FILE SED`.
pub(crate) fn black_box(before: &str, after: &str) -> Desk {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).script(
        "box",
        &format!(
            "change() {{ sed \"$2\" $1 > new && mv new $1; }}
            [ $1 = -V ] && exit 1
            {before}
            byacc \"$@\" || exit
            rm -f y.output
            {after}
            change y.tab.c 's/yy\\([srg]index\\|table\\|check\\|defred\\|dgoto\\)/zz\\1/g; s/YYPATCH/P/'"
        ),
    );
    desk
}

/// Makes `'+'` group to the right.
pub(crate) const WRONG_SIDE: &str = "change grammar.y s/%left/%right/";

/// Makes it a syntax error.
pub(crate) const WRONG_TOKEN: &str = "change grammar.y \"s/ e '+' e/ e '-' e/\"";

const FIVE: &str = "--checks conflicts,resolutions,report,tables,behaviour";

fn a_black_box_passes() {
    (black_box("", "").run(&format!("check g.y --subject ./box {FIVE}")).exits(0))
        .says("is a black box")
        .says("2 passed, 0 failed, 3 skipped");
}

fn a_fault_in_a_black_box_has_an_input() {
    // The state after NUM gets the first rule.
    let fault = "change y.tab.c '/yydefred\\[\\] =/,/}/s/ 4,/ 1,/'";
    let ran = black_box("", fault).run("check g.y --subject ./box --checks behaviour");
    ran.exits(1).says("input: NUM '+'\n").says("level: language");
}

fn a_black_box_has_its_own_codes() {
    let check = "check g.y --subject ./box --checks behaviour";
    let renumbered = "change grammar.y 's/^%union/%token SPARE\\n&/'";
    black_box(renumbered, "").run(check).exits(0).says("1 passed");
    black_box("", "change y.tab.h s/257/258/").run(check).exits(1).says("input: NUM");
    black_box("", "change y.tab.h /ELSE/d").run(check).exits(1).says("does not define `ELSE`");
}

fn a_black_box_has_its_conflicts_counted() {
    let check = "check g.y --subject ./box --checks conflicts";
    (black_box("change grammar.y /%left/d", "").run(check).exits(1))
        .says("./box counts 2 shift/reduce, 0 reduce/reduce; byacc counts 1 shift/reduce");
    black_box("exec 2> said", "").run(check).says("do not count the conflicts");
}

fn accept_beside_a_reduction_may_be_counted() {
    let desk = black_box("", "echo 'box: 1 reduce/reduce conflict.' >&2");
    let check = "check g.y --subject ./box --checks conflicts";
    desk.write("g.y", "%%\ns : s | 'a' ;\n").run(check).exits(0).says("1 passed");
    desk.write("g.y", "%%\ns : 'b' s | 'a' ;\n").run(check).exits(1).says("1 reduce/reduce");
}

fn a_wrong_default_action_is_found() {
    let desk = black_box("", "change y.tab.c 's/yyval = yystack.l_mark.1-yym./yyval = yylval/'");
    desk.write("g.y", "%%\ns : e 'x' { $$ = $1; } ;\ne : t 'y' ;\nt : 'n' { $$ = 1; } ;\n");
    desk.run("check g.y --subject ./box --checks behaviour").exits(1).says("other values");
}

fn goyacc_runs_unwrapped() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR)
        .script("wrong", "sed s/%left/%right/ grammar.y > new; mv new grammar.y; goyacc \"$@\"");
    desk.run(&format!("check g.y --subject goyacc {FIVE}")).exits(0).says("5 passed");
    // Its parser has a variable of this name.
    desk.write("token.y", "%token token\n%%\ns : token ;\n");
    desk.run("check token.y --subject goyacc --checks tables").exits(0).says("1 passed");
    let ran = desk.run("check g.y --subject ./wrong --checks behaviour");
    ran.exits(1).says("input: NUM '+' NUM '+' NUM");
}

/// Debian ships no skeleton for it, and the static checks need none.
fn the_report_and_arrays_of_plan_9_are_read() {
    let desk = Desk::new();
    desk.write("yacc/yaccpars", "$A\n").write("yacc/yaccpar", "$A\n");
    desk.write("g.y", std::fs::read(format!("{DATA}/grammar.y")).unwrap());
    desk.script(
        "wrong",
        "sed s/%left/%right/ grammar.y > new; mv new grammar.y; /usr/lib/plan9/bin/yacc \"$@\"",
    );
    let check = |subject| {
        let mut command = desk.command(&format!("check g.y --subject {subject} {STATIC}"));
        Ran::of(command.env("PLAN9", desk.path("")))
    };
    check("/usr/lib/plan9/bin/yacc").exits(0).says("4 passed");
    check("./wrong").exits(1).says("on `'+'`, ./wrong shifts; byacc reduces `e: e '+' e`");
    for quote in [r#"'"'"#, r#"'\"'"#] {
        desk.write("g.y", format!("%%\ns : {quote} | {quote} s ;\n"));
        check("/usr/lib/plan9/bin/yacc").exits(0).says("4 passed");
    }
}

fn stored_reports_and_arrays_are_read() {
    for (kind, lengths) in [("lrama", "yyr2"), ("openbsd", "yylen"), ("kmyacc", "yylen")] {
        let desk = Desk::new();
        let grammar = std::fs::read_to_string(format!("{DATA}/grammar.y")).unwrap();
        let from = format!("'{DATA}/{kind}'");
        let copy = format!(
            "cp {from}/report.txt y.output; cp {from}/tokens.txt y.tab.h; cp {from}/arrays.txt y.tab.c"
        );
        desk.write("g.y", &grammar).write("other.y", grammar.replace("%left", "%right"));
        let check = |file| {
            desk.run(&format!("check {file} --subject ./stored --subject-kind {kind} {STATIC}"))
        };
        desk.script("stored", &copy);
        check("g.y").exits(0).says("4 passed, 0 failed");
        check("other.y").exits(1).says("other::").says("level: parse");
        if kind == "kmyacc" {
            let clash = "sed '/ELSE/s/259/257/' y.tab.h > new; mv new y.tab.h";
            desk.script("stored", &format!("{copy}; {clash}"));
            check("g.y").exits(1).says("gives `ELSE` and `NUM` one code");
        }
        let spoil = format!("sed '/{lengths}\\[/,/}}/s/ 3,/ 1,/g' y.tab.c > new; mv new y.tab.c");
        desk.script("stored", &format!("{copy}; {spoil}"));
        check("g.y").exits(1).says("::tables").says("3 passed, 1 failed");
    }
}

/// Where `%nonassoc` has made a cell an error, kmyacc's report calls the winner rule -1.
fn kmyacc_s_conflict_with_an_error_is_read() {
    let desk = Desk::new();
    desk.write("g.y", std::fs::read(format!("{DATA}/grammar.y")).unwrap());
    let conflict = "2: reduce/reduce conflict (reduce -1, reduce 1) on NUM";
    let from = format!("'{DATA}/kmyacc'");
    desk.script(
        "stored",
        &format!(
            "sed '/^state 2$/a {conflict}' {from}/report.txt > y.output
            cp {from}/tokens.txt y.tab.h; cp {from}/arrays.txt y.tab.c"
        ),
    );
    let ran = desk.run("check g.y --subject ./stored --subject-kind kmyacc --checks conflicts");
    ran.exits(1).says("./stored counts").says("1 reduce/reduce");
}

fn a_file_describes_a_kind() {
    let desk = Desk::new();
    let text = std::fs::read_to_string(format!("{DATA}/kind-1.toml")).unwrap();
    let check = format!("check g.y --subject byacc --subject-kind kind.toml {FIVE}");
    desk.write("g.y", GRAMMAR).write("kind.toml", &text).run(&check).exits(0).says("5 passed");
    for (old, new, message) in [
        ("version = 1", "version = 2", "it is of version 2"),
        ("options", "option", "kind.toml: line 4: unknown field `option`"),
        ("openbsd", "netbsd", "`like` is `netbsd`"),
        ("out.tab.h", "y.tab.h", "does not write out.tab.c and y.tab.h"),
    ] {
        desk.write("kind.toml", text.replace(old, new)).run(&check).exits(2).says(message);
    }
}

fn a_refused_flag_or_a_wrong_kind_is_an_error() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR);
    desk.run("check g.y --subject 'byacc -Z'").exits(2).says("makes no parser of a tiny grammar");
    desk.run("check g.y --subject byacc --subject-kind lrama")
        .exits(2)
        .says("not of the kind lrama");
    desk.run("check g.y --subject byacc --subject-kind lama").exits(2).says("lrama");
}
