//! `yaccord port`.

use std::collections::BTreeSet;

use serde_json::Value;
use yaccord_reader::profile::{Profile, Switch, Tool};

use crate::support::{CORPUS, Desk, Ran};

tests![
    every_known_difference_gets_its_cause needs "bison" "byacc" "cc",
    the_manual_lists_every_difference,
    a_lost_error_is_shown_and_its_fix_works needs "bison" "byacc" "cc",
    only_strict_fails_on_a_warning needs "cc",
    what_no_switch_reproduces_is_unexplained needs "bison" "byacc" "cc",
    a_refusal_does_not_hide_the_rest needs "cc",
    what_did_not_run_is_said,
    no_named_file_is_written needs "cc",
    a_faulty_grammar_gets_its_line,
    differences_of_interface_are_found needs "bison" "byacc" "cc",
];

const MANUAL: &str = include_str!("../../../docs/portability.md");
const CHAINED: &str = "%nonassoc '<'\n%%\ne : e '<' e\n  | 'a' ;\n";

/// The rows of the manual's tables: a grammar, its level and its cause.
fn known() -> Vec<[&'static str; 3]> {
    let rows = MANUAL.lines().filter_map(|line| {
        let cells: Vec<_> = line.strip_prefix("| [")?.split(" | ").collect();
        let name = cells[0].split_once("../corpus/differences/")?.1.strip_suffix(".y)")?;
        Some([name, cells[3], cells[4].trim_matches(['`', ' ', '|'])])
    });
    rows.collect()
}

fn differences(ran: &Ran) -> Vec<Value> {
    ran.json()["differences"].as_array().unwrap().clone()
}

fn every_known_difference_gets_its_cause() {
    for [name, level, cause] in known() {
        let ran = Desk::new().run(&format!("port --format json '{CORPUS}/differences/{name}.y'"));
        let found = differences(ran.exits(i32::from(level == "error")));
        let causes = |it: &Value| it["causes"].as_array().unwrap().clone();
        assert!(found.iter().all(|it| !causes(it).is_empty()), "{name}: {}", ran.stdout);
        let listed = |it: &Value| it["level"] == level && causes(it).contains(&cause.into());
        assert!(found.iter().any(listed), "{name}: {}", ran.stdout);
    }
}

fn the_manual_lists_every_difference() {
    let files = std::fs::read_dir(format!("{CORPUS}/differences")).unwrap();
    let files: BTreeSet<_> =
        files.map(|it| it.unwrap().file_name().into_string().unwrap()).collect();
    assert_eq!(BTreeSet::from_iter(known().iter().map(|row| format!("{}.y", row[0]))), files);
    let switches = Switch::ALL.iter().filter(|&&switch| Profile::of(Tool::Byacc).has(switch));
    let switches: BTreeSet<_> =
        switches.filter(|it| it.affects_parser()).map(|it| it.name()).collect();
    assert_eq!(BTreeSet::from_iter(known().iter().map(|row| row[2])), switches);
}

fn a_lost_error_is_shown_and_its_fix_works() {
    let desk = Desk::new();
    (desk.write("g.y", CHAINED).run("port g.y").exits(1))
        .says("g.y:3: error: byacc accepts an input that bison rejects\n  rule   e: e '<' e\n")
        .says("cause  nonassoc-lost-to-default")
        .says("input  'a' '<' 'a' '<' 'a'\n         as text: a < a < a\n")
        .says("bison  reports an error at token 4, '<', and returns 1")
        .says("byacc  accepts")
        .says("`%nonassoc NEVER_SCANNED`")
        .says("`e: e '<' e NEVER_SCANNED`");
    let fixed = CHAINED.replace("%%", "%nonassoc NEVER_SCANNED\n%%") + "e: e '<' e NEVER_SCANNED;";
    desk.write("g.y", fixed).run("port g.y").exits(0);
}

fn only_strict_fails_on_a_warning() {
    let desk = Desk::new();
    desk.write("early.y", "%% s : 'a' | 'a' 'b' ;").write("numbers.y", "%token A %% s : A ;");
    desk.run("port early.y").exits(0).says("0 errors, 1 warning");
    desk.run("port --strict early.y").exits(1);
    desk.run("port --strict numbers.y").exits(0).says("bison: A is 258; byacc: A is 257");
}

fn what_no_switch_reproduces_is_unexplained() {
    let desk = Desk::new();
    let lean_right =
        "[ ! -f grammar.y ] || { sed s/%left/%right/ grammar.y > new; mv new grammar.y; }";
    desk.script("odd", &format!("{lean_right}\nexec byacc \"$@\""));
    desk.write("g.y", "%left '+'\n%%\ne : e '+' e | 'a' ;\n");
    let ran = Ran::of(desk.command("port g.y").env("YACCORD_BYACC", desk.path("odd")));
    ran.exits(1).says("cause  unexplained").says("input  'a' '+' 'a' '+' 'a'\n");
}

fn a_refusal_does_not_hide_the_rest() {
    let grammar =
        format!("%token LT \"less\"\n%precedence 'a'\n{}", CHAINED.replace("'<'", "\"less\""));
    (Desk::new().write("g.y", grammar).run("port g.y").exits(1))
        .says("g.y:2: error: byacc does not take %precedence")
        .says("g.y:5: error: byacc accepts an input that bison rejects")
        .says("input  'a' LT 'a' LT 'a'\n");
}

fn what_did_not_run_is_said() {
    let desk = Desk::new();
    (desk.write("g.y", CHAINED).run_bare("port g.y"))
        .says("bison is not installed and did not run")
        .says("yaccord-gen as bison and yaccord-gen as byacc");
    let without_anything = Ran::of(desk.command("port g.y").env("PATH", "").env_remove("CC"));
    without_anything.exits(2).says("No parser was run: there is no C compiler");
}

fn no_named_file_is_written() {
    let desk = Desk::new();
    let grammar = format!("%output \"{}\"\r\n%%\r\ns : 'a' ;", desk.path("out.c").display());
    desk.write("a b.y", grammar).run("port 'a b.y'").exits(1).says("a b.y:1: error: byacc");
    assert_eq!(std::fs::read_dir(desk.path("")).unwrap().count(), 1);
    assert_eq!(std::fs::read_dir(desk.beside("tmp")).unwrap().count(), 0);
}

fn a_faulty_grammar_gets_its_line() {
    let desk = Desk::new();
    let ran = desk.write("g.y", "%%\ns : 'a' {\n").run("port g.y");
    ran.exits(1).says("g.y:2: error: bison refuses the file");
    assert!(!ran.stdout.contains("unexplained"), "{}", ran.stdout);
    desk.run("port none.y").exits(2).says("cannot read none.y");
}

fn differences_of_interface_are_found() {
    let desk = Desk::new();
    let port = |declarations: &str, action: &str, epilogue: &str| {
        let common = "%{\nint yylex();\nvoid yyerror();\n%}\n%token A";
        let text =
            format!("{common}\n{declarations}\n%%\ns : A {{ {action} }} ;\n%%\n{epilogue}\n");
        desk.write("g.y", text).run("port --strict g.y")
    };
    let union = "%union { int n; }\n";
    let included = "%{\n#include \"util.h\"\n%}";
    for (declarations, action, epilogue, said) in [
        ("%pure-parser\n%locations", "", "", "g.y:7: warning: they call yyerror with different"),
        ("", "YYNOMEM;", "", "g.y:8: warning: this action uses YYNOMEM"),
        (included, "yyerrflag = 0;", "", "bison  has no such name"),
        ("%{\n#define YYMALLOC mine\n%}", "", "", "bison  heeds it\n  byacc  ignores it"),
        (
            &format!("{union}%{{\nint first = A;\n%}}"),
            "",
            "",
            "g.y:8: warning: this prologue uses A",
        ),
        ("%code requires { typedef int T; }\n%union { T n; }", "", "", "the %union uses T"),
        (included, "help();", "static void help(void) {}", "this action uses help"),
        ("%union named { int n; }", "", "", "g.y:6: warning: the %union has a name"),
        ("%initial-action { $$ = 1; }", "", "", "%initial-action uses $$ or @$"),
        (
            "%union { int n; }\n%code provides { void f(YYSTYPE *); }",
            "",
            "",
            "g.y:7: warning: in the header, this %code uses YYSTYPE",
        ),
        ("%locations\n%{\n#define YYLLOC_DEFAULT(a, b, c)\n%}", "", "", "defines YYLLOC_DEFAULT"),
        ("", "", "#ifdef A\n#endif", "the epilogue tests the token A"),
        (
            "%locations\n%pure-parser\n%parse-param {int p}",
            "@1.source = 0;",
            "",
            "does not compile in bison's",
        ),
    ] {
        port(declarations, action, epilogue).exits(1).says(said);
    }
    let guarded = "\n#ifdef YYNOMEM\nYYNOMEM;\n#endif\n#ifdef YYBYACC\nyyerrflag = 0;\n#endif\n";
    port("%{\n#define YYMAXDEPTH 50\n%}", guarded, "").exits(0).says("their headers declare");
    port(
        included,
        "int n = f(); /* YYNOMEM */ YYABORT;",
        "static int n; int f(void) { return A; }",
    )
    .exits(0)
    .says("compiles in neither parser");
    // Only byacc's parser includes <string.h>.
    desk.write("util.h", "extern char *text;\n");
    port(included, "strerror(*text);", "").exits(1).says("does not compile in bison's");
}
