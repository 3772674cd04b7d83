//! The `language` check, `bless`, budgets and committed parsers.

use crate::support::{Desk, Ran};

tests![
    a_grammar_for_byacc_alone_must_suit_it,
    a_change_fails_until_it_is_blessed,
    harmless_edits_pass,
    fail_on_chooses_what_fails,
    a_baseline_of_version_1_is_read_and_written,
    a_missing_or_damaged_baseline_is_no_pass,
    bless_keeps_what_the_user_wrote,
    bless_follows_new_deleted_and_mended_grammars,
    bless_writes_nothing_for_a_broken_grammar,
    bless_renews_recordings needs "byacc" "cc",
    a_glr_grammar_is_held_to_both_sides_of_its_conflicts,
    budgets_are_held,
    a_committed_parser_must_have_the_tables needs "bison" "byacc",
    the_numbers_of_a_committed_parsers_states_do_not_count,
];

const LOGIC: &str = "%token N IF ELSE NOT \"!\"
%left OR
%left AND
%%
list : s | list s ;
s : e ';' { print($1); }
  | IF s
  | IF s ELSE { enter(); } s
  | error ';' ;
e : N | \"!\" N | e AND e | e OR e ;
";

const LANGUAGE: &str = "check --checks language";

fn edited(from: &str, to: &str) -> String {
    assert!(LOGIC.contains(from), "{from}");
    LOGIC.replace(from, to)
}

/// With neither a reference nor a compiler.
fn run(desk: &Desk, arguments: &str) -> Ran {
    Ran::of(desk.command(arguments).env("PATH", "").env_remove("CC"))
}

fn initialised() -> Desk {
    let desk = Desk::new();
    run(desk.write("g.y", LOGIC), "init").exits(0).says("baselines");
    desk
}

fn a_change_fails_until_it_is_blessed() {
    let desk = initialised();
    run(&desk, "check").exits(0);
    run(&desk, &format!("{LANGUAGE} -v")).exits(0).says("ok   g::bison::language").says("1 passed");
    desk.write("g.y", edited("%left OR\n%left AND", "%left AND\n%left OR"));
    (run(&desk, "check").exits(1))
        .says("FAIL g::bison::language\n  ./g.y:10: it has changed since its baseline: grouping")
        .says("old: N OR [e: N AND N]")
        .says("to accept it: yaccord bless ./g.y\n");
    run(&desk, "bless ./g.y").exits(0).says("wrote baselines/g.y.baseline");
    run(&desk, "check").exits(0);
    run(&desk, "bless").exits(0).says("0 of the files changed");

    for (from, to, kind) in [
        ("| \"!\" N ", "", "narrowed"),
        ("e : N", "e : N | N N", "widened"),
        ("| error ';'", "", "recovery"),
        ("e : N", "e : N | N", "conflicts"),
    ] {
        run(desk.write("g.y", LOGIC), "bless").exits(0);
        let answer = run(desk.write("g.y", edited(from, to)), &format!("{LANGUAGE} --format json"));
        let result = &answer.exits(1).json()["results"][0];
        assert!(result["why"]["summary"].as_str().unwrap().ends_with(kind), "{result:#}");
        assert_eq!(result["bless"], "yaccord bless ./g.y");
    }
}

fn harmless_edits_pass() {
    let desk = initialised();
    for text in [
        edited("print($1);", "show($1);"),
        edited("%%", "%{ int x; %} /* new */\n%%"),
        edited("list", "program"),
        edited("N | \"!\" N", "NOT N | N"),
        LOGIC.replace('\n', "\r\n"),
    ] {
        run(desk.write("g.y", text), LANGUAGE).exits(0).says("1 passed");
    }
}

fn fail_on_chooses_what_fails() {
    let desk = initialised();
    let config = desk.read("yaccord.toml");
    desk.write("yaccord.toml", format!("{config}fail-on = ['narrowed', 'actions']\n"));
    run(desk.write("g.y", edited("e : N", "e : N | N N")), LANGUAGE).exits(0);
    (run(desk.write("g.y", edited("print", "show")), LANGUAGE).exits(1))
        .says("changed ./g.y:6: s: e ';' {…}");
}

fn a_baseline_of_version_1_is_read_and_written() {
    let stored = include_str!("data/version-1.y.baseline");
    assert_eq!(initialised().read("baselines/g.y.baseline"), stored);
    // No key names the folder here.
    let desk = Desk::new();
    desk.write("yaccord.toml", "version = 1\n").write("g.y", edited("| IF s\n", ""));
    run(&desk, "check").exits(0);
    run(desk.write("baselines/g.y.baseline", stored), "check").exits(1).says("narrowed");
}

fn a_missing_or_damaged_baseline_is_no_pass() {
    let (desk, name) = (initialised(), "baselines/g.y.baseline");
    let stored = desk.read(name);
    for (text, said) in [
        (stored.replace("baseline 1", "baseline 2"), "it is of version 2"),
        (stored[..stored.find("e\n  :").unwrap()].to_owned(), "its end is missing"),
        (stored.replace("\n%%\nlist", "\n=======\n%%\nlist"), "cannot read baselines/g.y.baseline"),
        (String::new(), "it is no baseline"),
    ] {
        run(desk.write(name, text), LANGUAGE).exits(2).says(said);
    }
    std::fs::remove_file(desk.path(name)).unwrap();
    run(&desk, LANGUAGE).exits(1).says("it has no baseline").says("yaccord bless");
    run(&desk, "bless").exits(0);
    run(desk.write("g.y", "%% s : ) ;"), LANGUAGE).exits(2).says("line 1");
}

fn bless_keeps_what_the_user_wrote() {
    let config = "# Ours.\r
version = 1 # one\r
baselines = 'kept'\r
\r
[[grammar]] # the main one\r
path = './g.y'\r
conflicts = {shift-reduce=1,   reduce-reduce = 0}  # the dangling else\r
accept = [\r
  \"N ;\", # the least\r
]\r
# The end.\r
";
    let desk = Desk::new();
    desk.write("yaccord.toml", config).write("g.y", edited("%left AND", "%token AND"));
    run(&desk, "check --checks expectations").exits(1).says("to accept it: yaccord bless ./g.y");
    run(&desk, "bless").exits(0).says("wrote kept/g.y.baseline");
    assert_eq!(desk.read("yaccord.toml"), config.replace("shift-reduce=1", "shift-reduce=4"));
    run(&desk, "check").exits(0);

    // A pattern's counts are for other grammars too.
    let config =
        "version = 1\n[[grammar]]\npath = 'g.y'\n[[grammar]]\npath = '*.y'\nconflicts = {}\n";
    run(desk.write("yaccord.toml", config), "bless g.y").exits(0);
    let entry =
        "\n[[grammar]]\npath = \"g.y\"\nconflicts = { shift-reduce = 4, reduce-reduce = 0 }\n";
    assert_eq!(desk.read("yaccord.toml"), format!("{config}{entry}"));
}

fn bless_follows_new_deleted_and_mended_grammars() {
    let desk = Desk::new();
    desk.write("old[1].y", LOGIC).write("bad.y", "%% s : t ;");
    run(&desk, "init").exits(0);
    std::fs::remove_file(desk.path("old[1].y")).unwrap();
    desk.write("sub/new.y", LOGIC).write("bad.y", "%% s : 't' ;");
    run(&desk, "check").exits(2).says("`yaccord bless` drops its entry");
    (run(&desk, "bless").exits(0))
        .says("dropped the entry of old[1].y")
        .says("removed baselines/old[1].y.baseline")
        .says("wrote baselines/sub/new.y.baseline");
    run(&desk, LANGUAGE).exits(0).says("2 passed");
    run(&desk, "check").exits(0);

    // An entry that the user has added to is theirs to drop.
    desk.write("yaccord.toml", desk.read("yaccord.toml") + "max-states = 99\n");
    std::fs::remove_file(desk.path("sub/new.y")).unwrap();
    run(&desk, "bless").exits(2).says("no grammar matches `sub/new.y`");
    assert!(desk.read("yaccord.toml").ends_with("max-states = 99\n"));
}

fn bless_writes_nothing_for_a_broken_grammar() {
    let desk = initialised();
    let files = || ["yaccord.toml", "baselines/g.y.baseline"].map(|name| desk.read(name));
    let before = files();
    desk.write("g.y", edited("%left AND", "%token AND")).write("z.y", "%%\ns : t ;");
    run(&desk, "bless").exits(2).says("z.y:2").says("nothing was blessed");
    assert_eq!(files(), before);
    run(Desk::new().write("g.y", LOGIC), "bless").exits(2).says("`yaccord init` writes one");
}

fn bless_renews_recordings() {
    let desk = Desk::new();
    run(desk.write("g.y", "%% s : 'a' ;"), "init").exits(0);
    desk.run("record --against byacc .").exits(0);
    desk.write("g.y", "%% s : 'a' | 'b' ;");
    let check = "check --against byacc --checks report";
    run(&desk, check).exits(2).says("is stale").says("yaccord bless ./g.y");
    run(&desk, "bless").exits(2).says("the recording of g needs byacc");
    desk.run("bless").exits(0).says("wrote reference/byacc/g.toml");
    assert!(!desk.path("reference/bison").exists());
    run(&desk, check).exits(0).says("1 against recordings");
}

fn a_glr_grammar_is_held_to_both_sides_of_its_conflicts() {
    let desk = Desk::new();
    let grammar = "%glr-parser %token A B C D %%
        s : x A B | y A C | x D %dprec 1 | y D %dprec 2 ; x : ; y : ;";
    run(desk.write("g.y", grammar), "init").exits(0);
    for (from, to, kind) in [
        ("y A C", "y A D", "narrowed"),
        ("%dprec 1", "%dprec 3", "grouping"),
        ("%glr-parser", "", "narrowed"),
    ] {
        run(desk.write("g.y", grammar.replace(from, to)), LANGUAGE).exits(1).says(kind);
    }
    run(desk.write("g.y", grammar), "gen -o p.c g.y").exits(0);
    expecting(&desk, "generated = 'p.c'").exits(0);
    expecting(desk.write("g.y", grammar.replace("y A C", "y A D")), "generated = 'p.c'").exits(1);
}

fn expecting(desk: &Desk, keys: &str) -> Ran {
    desk.write("yaccord.toml", format!("version = 1\n[[grammar]]\npath = 'g.y'\n{keys}\n"));
    run(desk, "check --checks expectations")
}

fn budgets_are_held() {
    let desk = Desk::new();
    let figures = run(desk.write("g.y", LOGIC), "diff --format json g.y g.y").json();
    for (key, figure) in [("max-states", "states"), ("max-table-bytes", "table_bytes")] {
        let figure = figures["new"][figure].as_u64().unwrap();
        expecting(&desk, &format!("{key} = {figure}")).exits(0);
        (expecting(&desk, &format!("{key} = {}", figure - 1)).exits(1))
            .says(&format!("the parser has {figure} "))
            .says(&format!("{key} in yaccord.toml is {}", figure - 1));
    }
    expecting(&desk, "max-states = -1").exits(2).says("yaccord.toml:4").says("a number");
}

fn a_committed_parser_must_have_the_tables() {
    let (desk, key) = (Desk::new(), "generated = 'p.c'");
    let grammar = LOGIC.replace(" \"!\"\n", "\n").replace("\"!\"", "NOT");
    expecting(desk.write("g.y", &grammar), key).exits(1).says("there is no p.c");
    expecting(desk.write("p.c", "int x;"), key).exits(2).says("neither bison's tables");
    for tool in
        ["bison", "byacc -p my", "$YACCORD gen --profile=byacc", "$YACCORD gen --tables=compact"]
    {
        desk.write("g.y", &grammar);
        Ran::of(desk.program("sh").args(["-c", &format!("{tool} -o p.c g.y")])).exits(0);
        expecting(&desk, key).exits(0);
        for (from, to) in [("%left OR", "%right OR"), ("NOT N", "NOT N | N N"), ("| NOT N", "")] {
            (expecting(desk.write("g.y", grammar.replace(from, to)), key).exits(1))
                .says("p.c does not have the grammar's tables");
        }
    }
    // A pass is not remembered.
    expecting(desk.write("g.y", &grammar), key).exits(0);
    expecting(desk.write("p.c", ""), key).exits(2);
}

fn the_numbers_of_a_committed_parsers_states_do_not_count() {
    let (desk, key) = (Desk::new(), "generated = 'p.c'");
    let rules = "%% s : A x | B y ; x : A | x B ; y : B ;";
    run(desk.write("p.y", format!("%token B 301 A 300 {rules}")), "gen -o p.c p.y").exits(0);
    expecting(desk.write("g.y", format!("%token A 300 B 301 {rules}")), key).exits(0);
    expecting(desk.write("g.y", format!("%token A 301 B 300 {rules}")), key).exits(1);
}

fn a_grammar_for_byacc_alone_must_suit_it() {
    let desk = Desk::new();
    let grammar = "%token IF ELSE\n%%\ns : 'x' | IF s | IF s ELSE s ;\n";
    let config = "version = 1\n[[grammar]]\npath = 'g.y'\nagainst = ['byacc']\nrefused = false\n";
    desk.write("yaccord.toml", config).write("g.y", format!("%precedence 'x'\n{grammar}"));
    run(&desk, "check --checks expectations").exits(1).says("g.y:1");
    run(&desk, "bless").exits(2).says("nothing was blessed");

    run(desk.write("g.y", grammar), "explain --apply g.y").exits(0);
    assert!(desk.read("g.y").contains("%nonassoc"));
    run(&desk, "check --checks expectations").exits(0);
}
