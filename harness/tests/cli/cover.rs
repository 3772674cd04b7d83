//! `cover`, `diff --replay` and `sentences`, on captures that need no compiler.

use serde_json::{Value, json};

use crate::support::{Desk, Ran};

tests![
    an_example_stands_in_the_shortest_context,
    what_is_unused_is_listed_with_a_shortest_input,
    a_capture_of_version_1_is_read,
    damage_is_reported_and_whole_parses_count,
    no_cut_goes_unnoticed,
    a_folder_without_parses_is_an_error,
    fail_under_sets_the_status,
    genhtml_reads_the_tracefile needs "genhtml",
    the_page_colours_each_rule,
    sentences_cover_every_rule,
    random_sentences_are_valid_and_near_misses_are_not,
    sentences_are_written_in_the_users_syntax,
];

pub(crate) const CALC: &str = "%token NUM
%token LE \"<=\"
%nonassoc LE
%left '+'
%left '*'
%%
list : %empty | list line ;
line : e ';'
     | error ';' { yyerrok; } ;
e : NUM
  | e '+' e
  | e '*' e
  | e LE e
  | '(' { enter (); } e ')' ;
unreachable : NUM ;
";

/// `calc.y`, and `captures` with a parse for each line.
pub(crate) fn desk(lines: &str) -> Desk {
    let desk = Desk::new();
    desk.write("calc.y", CALC).write("captures/a.capture", format!("yaccord-capture 1\n{lines}"));
    desk
}

fn coverage(desk: &Desk) -> Value {
    desk.run("cover calc.y captures --format json").exits(0).json()
}

fn what_is_unused_is_listed_with_a_shortest_input() {
    let desk = desk("NUM '+' NUM '*' NUM '*' NUM ';'\nNUM \"<=\" NUM LE\n");
    desk.write(
        "yaccord.toml",
        "version = 1\n[[grammar]]\npath = '*'\ncaptures = 'captures'\nlexemes = { NUM = '1' }",
    );
    let ran = desk.run("cover calc.y");
    ran.exits(0).says(
        "Unused rules:
  calc.y:13: e: e LE e
    input: NUM \"<=\" NUM ';'
    as text: 1 <= 1 ;
  calc.y:14: e: '(' {•} e ')'
    input: '(' NUM ')' ';'
    as text: ( 1 ) ;
  calc.y:14: e: '(' {} e ')'
    input: '(' NUM ')' ';'
    as text: ( 1 ) ;
  calc.y:15: unreachable: NUM
    no input can use it

Unused recovery rules:
  calc.y:9: line: error ';'
    input: ';'
",
    );
    ran.says("calc.y:12: e: e '*' e, before '+': reduce, by precedence\n    input: NUM '*' NUM '+' NUM ';'");
    ran.says(
        "2 parses of 12 tokens in 1 file: 1 accepted, 1 rejected.
Rules                 6 of 11 (54.5%)
Recovery rules        0 of 1 (0.0%)
Conflict resolutions  3 of 9 (33.3%)",
    );
}

const VERSION_1: &str = include_str!("data/captures/version-1.capture");

fn a_capture_of_version_1_is_read() {
    let desk = desk("");
    desk.write("captures/a.capture", VERSION_1);
    let coverage = coverage(&desk);
    assert_eq!((&coverage["notes"], &coverage["warnings"]), (&json!([]), &json!([])));
    assert_eq!(
        coverage["parses"],
        json!({"accepted": 2, "recovered": 1, "rejected": 1, "unfinished": 1})
    );
    let counts = coverage["rules"].as_array().unwrap().iter().map(|rule| &rule["count"]);
    assert_eq!(Vec::from_iter(counts), [5, 3, 2, 1, 4, 1, 0, 0, 2, 1, 0]);
}

fn damage_is_reported_and_whole_parses_count() {
    let desk = desk(
        "NUM ';'\nNUM '*' NUM \u{1}\u{2} ';'\n7+ NUM\n# a comment\n'(' NUM ')' ';'\nNUM '+' NU",
    );
    desk.write("captures/b.capture", "yaccord-capture 2\n").write("captures/c.capture", [0; 9]);
    desk.write("captures/README", "Not a capture.");
    let ran = desk.run("cover calc.y captures");
    ran.exits(0).says("2 parses of 6 tokens").says("calc.y:12: e: e '*' e\n");
    assert_eq!(
        ran.stderr.replace("yaccord: warning: captures/", ""),
        "b.capture: it is of version 2; this yaccord reads 1
c.capture: expected `yaccord-capture 1`
a.capture:3: expected a token or the number of a rule, found `\\u{1}\\u{2}`; that parse is left out
a.capture:4: parse 7 has no beginning, and is left out
a.capture:7: the last line has no end, so it may be cut short and is left out
"
    );
}

fn no_cut_goes_unnoticed() {
    let desk = desk("NUM ';'\n");
    let text = VERSION_1.trim_end().strip_suffix(';').unwrap();
    for length in 0..text.len() {
        desk.write(format!("cut/{}/{length}.capture", length / 20), &text[..length]);
    }
    for folder in 0..text.len().div_ceil(20) {
        let ran = desk.run(&format!("cover calc.y cut/{folder} --format lcov"));
        for length in (20 * folder..text.len()).take(20) {
            ran.says(&format!("/{length}.capture"));
        }
    }
}

fn a_folder_without_parses_is_an_error() {
    let desk = desk("");
    desk.run("cover calc.y captures").exits(2).says("captures has no parse of calc.y");
    desk.run("cover calc.y missing").exits(2).says("cannot read missing");
    desk.run("cover calc.y").exits(2).says("set `captures` in yaccord.toml");
    desk.write("captures/a.capture", "yaccord-capture 1\n@grammar sql.y\nNUM ';'\n");
    desk.run("cover calc.y captures").exits(2).says("Left out the captures of sql.y");
}

fn fail_under_sets_the_status() {
    let desk = desk("NUM ';'\n");
    desk.run("cover calc.y captures --fail-under 36.3").exits(0);
    desk.run("cover calc.y captures --fail-under 36.4").exits(1).says("4 of 11");
    desk.run("cover calc.y captures --fail-under 101").exits(2);
}

fn genhtml_reads_the_tracefile() {
    let desk = desk("NUM '+' NUM ';'\n");
    let lcov = desk.run("cover calc.y captures --format lcov");
    lcov.says("DA:10,2\nDA:11,1\nDA:12,0\n");
    desk.write("calc.info", &lcov.stdout);
    let ran =
        Ran::of(desk.program("genhtml").args(["--branch-coverage", "-o", "html", "calc.info"]));
    ran.exits(0).says("(4 of 9 lines)").says("(3 of 4 functions)").says("(5 of 20 branches)");
}

fn the_page_colours_each_rule() {
    let desk = desk("'(' NUM\n");
    desk.run("cover calc.y captures --html out").exits(0);
    let page = desk.read("out/index.html");
    let unused = |text| format!("<span class=\"unused\">{text}</span>");
    let midrule = "<span class=\"used\">{ enter (); }</span>";
    assert!(page.contains(&[&unused("'(' "), midrule, &unused(" e ')'")].concat()), "{page}");
    assert!(page.contains("input: NUM \"&lt;=\" NUM ';'"));
}

/// The coverage of what `sentences` prints.
fn covered_by(desk: &Desk, options: &str) -> Value {
    let ran = desk.run(&format!("sentences calc.y --format capture {options}"));
    desk.write("captures/a.capture", &ran.exits(0).stdout);
    coverage(desk)
}

fn sentences_cover_every_rule() {
    let desk = desk("");
    desk.run("sentences calc.y").says("--recovery adds inputs");
    for name in ["languages/lua", "languages/sql", "expr/dangling-else", "recovery/nested-brackets"]
    {
        let grammar = std::fs::read(format!("{}/{name}.y", crate::support::CORPUS)).unwrap();
        desk.write("calc.y", grammar);
        let coverage = covered_by(&desk, "--recovery");
        let mut rules = coverage["rules"].as_array().unwrap().iter();
        assert!(rules.all(|rule| rule["count"] != 0), "{name}: {coverage}");
    }
}

fn random_sentences_are_valid_and_near_misses_are_not() {
    let desk = desk("");
    assert_eq!(covered_by(&desk, "--random 50")["parses"]["accepted"], 50);
    let parses = &covered_by(&desk, "--random 50 --near-misses")["parses"];
    assert!(parses["accepted"] == 0 && parses["recovered"] != 0, "{parses}");
    let seeded = |seed| desk.run(&format!("sentences calc.y --random 9 --seed {seed}")).stdout;
    assert!(seeded(1) == seeded(1) && seeded(1) != seeded(2));
    desk.write("calc.y", "%% s: 'a' | 'b';");
    desk.run("sentences calc.y --random 3").exits(0).says("found only 2 different inputs");
}

fn sentences_are_written_in_the_users_syntax() {
    let desk = Desk::new();
    desk.write("g.y", "%token NUM LE \"<=\"\n%%\ns: NUM LE NUM '\\n';");
    desk.write(
        "yaccord.toml",
        "version = 1\n[[grammar]]\npath = 'g.y'\nlexemes = { NUM = '1', NUN = '2' }",
    );
    let ran = desk.run("sentences g.y");
    assert_eq!(ran.stdout, "NUM \"<=\" NUM '\\n'\t1 <= 1\\n\n");
    ran.says("`NUN`, which is no token; did you mean `NUM`?");
    assert_eq!(desk.run("sentences g.y --format source").stdout, "1 <= 1\n");
    desk.run("sentences g.y --output corpus").exits(0);
    let file = desk.path("corpus").read_dir().unwrap().next().unwrap().unwrap();
    assert_eq!(std::fs::read_to_string(file.path()).unwrap(), "1 <= 1\n");
}

fn an_example_stands_in_the_shortest_context() {
    let rules = "%%\ns : IF e THEN '{' '}' | PRINT e ';' ;\ne : N | e '+' e ;\n";
    let grammar = |side| format!("%token IF THEN PRINT N\n%{side} '+'\n{rules}");
    let desk = desk("PRINT N ';'\n");
    desk.write("calc.y", grammar("left")).write("new.y", grammar("nonassoc"));
    let shortest = json!(["PRINT", "N", "'+'", "N", "'+'", "N", "';'"]);
    assert_eq!(coverage(&desk)["resolutions"][0]["input"], shortest);
    let diff = desk.run("diff calc.y new.y --inputs 100 --format json").exits(1).json();
    assert_eq!(diff["old"]["only_accepts"][0]["input"], shortest);
}
