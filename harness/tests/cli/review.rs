//! `yaccord diff` for a pull request: the kinds of change, blame, git revisions and the formats.

use serde_json::{Value, json};

use crate::support::{Desk, Ran};

tests![
    each_edit_gets_its_kinds,
    unknown_codes_are_part_of_the_language,
    the_last_line_names_every_change,
    fail_on_chooses_the_status,
    the_edited_rule_is_blamed,
    each_distinct_loss_gets_an_example,
    actions_are_told_apart,
    since_takes_every_grammar_that_changed needs "git",
    since_can_start_where_a_branch_does needs "git",
    since_names_what_it_cannot_use needs "git",
    markdown_and_annotations_quote_the_grammar,
    long_sentences_take_little_memory,
    a_change_deeper_than_the_stack_is_found,
    port_and_explain_take_little_memory needs "cc",
    an_oversized_version_is_not_read needs "git",
];

const STATEMENTS: &str = "%token N IF ELSE
%left '+'
%%
list : s | list s ;
s : e ';' { print($1); }
  | IF s
  | IF s ELSE s
  | error ';' ;
e : N | e '+' e ;
";

fn diff(old: &str, new: &str, options: &str) -> Ran {
    let desk = Desk::new();
    desk.write("old.y", old).write("new.y", new);
    desk.run(&format!("diff --inputs 600 {options} old.y new.y"))
}

fn edited(from: &str, to: &str) -> String {
    assert!(STATEMENTS.contains(from), "{from}");
    STATEMENTS.replace(from, to)
}

fn each_edit_gets_its_kinds() {
    for (from, to, kinds) in [
        ("e : N | e '+' e", "e : N", &["narrowed"][..]),
        ("e : N |", "e : N | '(' e ')' |", &["widened"]),
        ("  | IF s\n", "  | IF s | '{' list '}'\n", &["widened"]),
        ("%left", "%right", &["grouping"]),
        ("%left '+'", "", &["grouping", "conflicts"]),
        ("  | error ';' ;", ";", &["recovery"]),
        ("error ';'", "error", &["recovery"]),
        ("e : N |", "e : N | error |", &["conflicts", "recovery"]),
        ("%left", "%define lr.default-reduction accepting %left", &["recovery"]),
        ("print($1)", "print($2)", &["actions"]),
        ("IF s ELSE s", "IF s ELSE { f(); } s", &["actions"]),
        ("{ print($1); }", "{\n  print ($1); /* shown */\n}", &[]),
        ("| error ';' ;", "| bad ; bad : error ';' ;", &[]),
        ("| IF s\n  | IF s ELSE s", "| if s | if s ELSE s ; if : IF ; s : '+' '+'", &["widened"]),
    ] {
        let answer = diff(STATEMENTS, &edited(from, to), "--format json").json();
        let found = Vec::from_iter(answer["changes"].as_array().unwrap().iter().cloned());
        assert_eq!(found, kinds, "{from} to {to}: {answer:#}");
    }
    // Precedence can take a rule away without any conflict.
    let old = "%left 'b' %left 'a' %% s : x 'b' 'c' | 'a' 'b' ; x : 'a' ;";
    let new = old.replace("%left 'b' %left 'a'", "%left 'a' %left 'b'");
    diff(old, &new, "").says("Never reduced now:\n  new.y:1: x: 'a'\n").says("conflicts");
}

fn unknown_codes_are_part_of_the_language() {
    let old = "%token A %% s : A ;";
    let new = "%token A %% s : A | YYUNDEF ;";
    diff(old, new, "")
        .exits(1)
        .says("Only new.y accepts:\n  $undefined\n    new.y:1: s: $undefined");
    diff(new, old, "").exits(1).says("Changes: narrowed.");
    // A code that was unknown, and so accepted, now has a token.
    diff(new, &new.replace("%token A", "%token A B"), "")
        .exits(1)
        .says("Only old.y accepts:\n  B\n");
    diff(old, "%token A %% s : A | A A YYEOF ;", "").exits(1).says("Changes: widened.");
    diff(old, "%token A %% s : A | YYerror ;", "").exits(0).says("Changes: recovery.");
    diff(new, new, "").exits(0).says("No change.");
}

fn the_last_line_names_every_change() {
    let dead = ["%token A %% s: a; a: A;", "%token A %% s: a | b; a: A; b: A { f(); };"];
    for (old, new, start) in [
        (STATEMENTS, &*edited("  | error ';' ;", ";"), "Changes: recovery."),
        (dead[0], dead[1], "Changes: conflicts, actions."),
        (STATEMENTS, &format!("{STATEMENTS}unused : N ;"), "This is a proof that"),
    ] {
        let ran = diff(old, new, "");
        assert!(ran.exits(0).stdout.lines().last().unwrap().starts_with(start), "{}", ran.stdout);
    }
    diff(dead[0], dead[1], "").says("Never reduced now:\n  new.y:1: b: A\n");
}

fn fail_on_chooses_the_status() {
    let (wider, unrecovering) = (edited("e : N |", "e : N | '-' N |"), edited("| error ';'", ""));
    diff(STATEMENTS, &wider, "").exits(1);
    diff(STATEMENTS, &wider, "--fail-on narrowed,grouping").exits(0);
    diff(STATEMENTS, &wider, "--fail-on none").exits(0);
    diff(STATEMENTS, &wider, "--fail-on wider").exits(2).says("widened");
    let desk = Desk::new();
    desk.write("old.y", STATEMENTS).write("new.y", unrecovering);
    desk.write("yaccord.toml", "version = 1\nfail-on = ['recovery']\n");
    desk.run("diff --inputs 600 old.y new.y").exits(1);
    desk.run("diff --inputs 600 --fail-on actions old.y new.y").exits(0);
}

fn the_edited_rule_is_blamed() {
    // `call` is now useless, and so missing from the parser, but nobody touched it.
    let old = "%%\ns : 'x'\n  | call ;\ncall : 'f' '(' ')' ;\n";
    let ran = diff(old, &old.replace("  | call ;", ";"), "");
    ran.says("Rules removed:\n  old.y:3: s: call\n\n")
        .says("  'f' '(' ')'\n    as text: f ( )\n    old.y:3: s: call\n");
    // A new rule takes an input away from an old one, by a shift and by a reduction.
    let old = "%%\ns : a 'b' ;\na : 'a' ;\n";
    diff(old, &format!("{old}s : 'a' 'b' 'c' ;"), "")
        .says("  'a' 'b'\n    as text: a b\n    new.y:4: s: 'a' 'b' 'c'\n    wins a conflict with a: 'a'\n");
    diff(old, &old.replace("\na :", "\ns : z 'b' 'c' ;\nz : 'a' ;\na :"), "").says(
        "  'a' 'b'\n    as text: a b\n    new.y:4: z: 'a'\n    wins a conflict with a: 'a'\n",
    );
    (diff(STATEMENTS, &edited("%left", "%nonassoc"), "").says("    old.y:9: e: e '+' e\n")).says(
        "Precedence before:\n  old.y:2: %left '+'\n\nPrecedence now:\n  new.y:2: %nonassoc '+'\n",
    );
    // A nonterminal is split in two, so every rule is edited. The one at the error is blamed.
    let old = "%% s : 's' e ;\ne : 'n' | '-' e | 'l' e ;";
    let new = "%% s : 's' q ; q : t | 'l' q ; t : 'n' | '-' t ;";
    diff(old, new, "").says("  's' '-' 'l' 'n'\n    as text: s - l n\n    old.y:2: e: ");
}

fn each_distinct_loss_gets_an_example() {
    let old = "%token USING ID %% s : USING '(' column ')' | ID column ;
        column : name | '*' | ID '.' ID ; name : ID ;";
    let ran = diff(old, &old.replace("'(' column", "'(' name"), "");
    ran.exits(1).says("  USING '(' '*' ')'\n").says("  USING '(' ID '.' ID ')'\n");
}

fn actions_are_told_apart() {
    let old =
        "%%\ns : 'a' { a(); }\n  | 'b' { b(); }\n  | 'c'\n  | 'd' 'e' { d(); }\n  | 'f' { f(); };";
    let new =
        "%%\ns : 'a' { A(); }\n  | 'b'\n  | 'c' { c(); }\n  | 'd' { d(); } 'e'\n  | 'f' {f();};";
    let answer = diff(old, new, "--format json").exits(0).json();
    let actions = answer["actions"].as_array().unwrap().iter();
    let found: Vec<_> =
        actions.map(|it| json!([it["change"], it["old"]["line"], it["new"]["line"]])).collect();
    let wanted =
        json!([["changed", 2, 2], ["moved", 5, 5], ["added", null, 4], ["removed", 3, null]]);
    assert_eq!(Value::from(found), wanted);
}

fn git(desk: &Desk, line: &str) {
    let mut command = desk.program("git");
    command.args(["-c", "user.name=A", "-c", "user.email=a@example.org"]).args(line.split(' '));
    Ran::of(command.env("GIT_CONFIG_GLOBAL", desk.beside("none"))).exits(0);
}

fn repository() -> Desk {
    let desk = Desk::new();
    desk.write("src/a b.y", STATEMENTS).write("src/gone.y", "%% gone : 'g' ;\n");
    desk.write("same.y", "%% s : 's' ;\n")
        .write("old/moved.y", "%% l : 'm' | l ',' 'm' | l ';' ;\n");
    for line in ["init -q", "add .", "commit -qm first"] {
        git(&desk, line);
    }
    desk
}

fn since_takes_every_grammar_that_changed() {
    let desk = repository();
    desk.run("diff --since HEAD").exits(0).says("No grammar was edited since HEAD.");
    desk.write("src/a b.y", edited("%left", "%right")).write("notes.txt", "x");
    git(&desk, "commit -qam second");
    for gone in ["src/gone.y", "old/moved.y"] {
        std::fs::remove_file(desk.path(gone)).unwrap();
    }
    desk.write("src/list.y", "%% l : 'm' | l ',' 'm' | l ';' | l '!' ;\n");
    desk.write("src/new.y", "%% fresh : 'n' ;\n").write("same.y", "%% s : 's' ;\n");
    desk.write("vendor/v.y", "broken").write("build/b.y", "broken").write(".gitignore", "build\n");
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = 'vendor/*'\nignore = true\n");

    let answer = desk.run("diff --since HEAD~1 --inputs 600 --format json").exits(1).json();
    let grammars = answer["grammars"].as_array().unwrap().iter();
    let found =
        grammars.map(|it| json!([it["path"], it["status"], it["renamed_from"], it["changes"]]));
    let wanted = json!([
        ["src/a b.y", "modified", null, ["grouping"]],
        ["src/gone.y", "deleted", null, ["narrowed"]],
        ["src/list.y", "renamed", "old/moved.y", ["widened"]],
        ["src/new.y", "new", null, ["widened"]],
    ]);
    assert_eq!(Value::from_iter(found), wanted);
    let mut inside = desk.command("diff --since HEAD --inputs 600 list.y gone.y");
    (Ran::of(inside.current_dir(desk.path("src"))).exits(1))
        .says("== list.y (renamed from ../old/moved.y)\n")
        .says("2 grammars were edited since HEAD. Changes: narrowed, widened.");
}

fn since_can_start_where_a_branch_does() {
    let desk = repository();
    git(&desk, "checkout -qb trunk");
    desk.write("same.y", "%% s : 's' | 't' ;\n");
    for line in ["commit -qam second", "checkout -qb side HEAD~"] {
        git(&desk, line);
    }
    desk.run("diff --since trunk").exits(1).says("narrowed").says("`--since trunk...HEAD`");
    desk.run("diff --since trunk...HEAD").exits(0).says("No grammar was edited");
    desk.write("same.y", "%% s : 's' | 'u' ;\n");
    let ran = desk.run("diff --since trunk...");
    assert!(!ran.exits(1).says("Changes: widened.").stderr.contains("note"));
    desk.run("diff --since trunk...side").exits(2).says("only HEAD may follow");
}

fn since_names_what_it_cannot_use() {
    let desk = repository();
    desk.write("none/other.txt", "").write("same.y", "%% s :  's' ;\n");
    desk.run("diff --since HEAD --replay none").exits(2).says("--replay found no parse");
    desk.run("diff --since nowhere").exits(2).says("git knows no commit `nowhere`");
    desk.run("diff --since HEAD typo.y").exits(2).says("there is no typo.y");
    desk.run("diff same.y").exits(2).says("--since");
    desk.write("same.y", "%% s : x ;\n").write("src/a b.y", edited("print", "show"));
    (desk.run("diff --since HEAD").exits(2).says("refuses same.y"))
        .says("Changes: actions. 1 could not be compared.");
    let elsewhere = Desk::new();
    let mut outside = elsewhere.command("diff --since HEAD");
    outside.env("GIT_CEILING_DIRECTORIES", elsewhere.beside(""));
    Ran::of(&mut outside).exits(2).says("--since needs a git repository");
}

fn markdown_and_annotations_quote_the_grammar() {
    let old = "%token T \"``` @all\"\n%%\ns : 'a'\n  | T ;\n";
    let new = "%token T \"``` @all\"\n%%\n\ns : 'a' { f(); } ;\n";
    (diff(old, new, "--format markdown").exits(1))
        .says("### `new.y`\n\nThe language changed. Changes: narrowed, actions. **This fails")
        .says("**Only the old version accepts** (narrowed)\n\n````text\n\"``` @all\"\n");
    (diff(old, new, "--format github").exits(1))
        .says("::error file=new.y,line=4,title=narrowed%3A Only the old version accepts::\"```")
        .says("::notice file=new.y,line=4,title=actions%3A Actions::added");
}

/// Every sentence is as long as the grammar, so a fixed number of inputs took gigabytes.
fn long_sentences_take_little_memory() {
    let desk = Desk::new();
    for (family, rhs) in [("chain", "A "), ("units", "")] {
        let rules = String::from_iter((0..2000).map(|at| format!("c{at} : {rhs}c{} ;\n", at + 1)));
        let old = format!("%token A\n%%\n{rules}c2000 : A");
        desk.write("new.y", format!("{old} | A A")).write("old.y", old);
        let mut command = desk.program("sh");
        command
            .args(["-c", "ulimit -v 700000; ulimit -t 30; exec \"$YACCORD\" -j1 diff old.y new.y"]);
        let ran = Ran::of(&mut command);
        assert!(ran.exits(1).stdout.contains("new.y:2003: c2000: A A"), "{family}: {}", ran.stdout);
    }
}

fn a_change_deeper_than_the_stack_is_found() {
    let rule = |at: usize| format!("c{at} : {}c{} ;\n", "A ".repeat(10), at + 1);
    let old = format!("%token A %% {} c1010 : A", String::from_iter((0..1010).map(rule)));
    diff(&old, &format!("{old} | A A"), "").exits(1).says("Changes: widened.");
}

fn port_and_explain_take_little_memory() {
    let desk = Desk::new();
    let rules = String::from_iter((0..3000).map(|at| format!("c{at} : A c{} ;\n", at + 1)));
    desk.write("g.y", format!("%token A B\n%%\n{rules}c3000 : B | c3000 c3000 ;"));
    for (command, said) in [("-j1 port", "0 errors, 1 warning"), ("explain", "c3000: c3000 c3000")]
    {
        let line = format!("ulimit -v 500000; ulimit -t 30; exec \"$YACCORD\" {command} g.y");
        let mut shell = desk.program("sh");
        shell.env("YACCORD_BISON", "").env("YACCORD_BYACC", "");
        Ran::of(shell.args(["-c", &line])).says(said);
    }
}

fn an_oversized_version_is_not_read() {
    let desk = repository();
    desk.write("src/a b.y", "%% s : 's' ;");
    (desk.run("diff --since HEAD --max-file-size 50").exits(2))
        .says("cannot read HEAD:src/a b.y")
        .says("--max-file-size");
    std::fs::File::create(desk.path("huge.y")).unwrap().set_len(900 << 20).unwrap();
    for command in ["diff huge.y same.y", "diff same.y huge.y", "diff --since HEAD", "port huge.y"]
    {
        let line = format!("ulimit -v 500000; exec \"$YACCORD\" -j1 {command}");
        Ran::of(desk.program("sh").args(["-c", &line])).exits(2).says("its size in bytes");
    }
}
