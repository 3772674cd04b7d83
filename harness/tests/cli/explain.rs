//! `yaccord explain`, `yaccord trace` and the generator's counterexamples, as commands.

use crate::support::{Desk, GRAMMAR, Ran};

tests![
    explain_prints_text_and_json,
    apply_makes_every_fix_and_the_grammar_builds,
    apply_keeps_the_encoding_and_leaves_what_it_cannot_fix,
    explanations_fit_the_terminal needs "script" "stty",
    the_generator_warns_and_reports,
    trace_exits_by_the_outcome,
    trace_reads_a_file_of_inputs,
    mistakes_are_named,
    split_automata_equal_bisons needs "bison" "cc",
];

/// The alias needs escapes in JSON.
const SUMS: &str = "%token NUM PLUS \"\\\"+\"\n%%\ne: e PLUS e | NUM;\n";

fn explain_prints_text_and_json() {
    let desk = Desk::new();
    desk.write("g.y", SUMS);
    desk.run("explain g.y").exits(0).says("g.y:3: shift/reduce conflict").says("add: %left PLUS");
    desk.run("explain --steps 0 g.y").exits(0).says("1 not shown to be ambiguous");

    let json = desk.run("explain --format json g.y").exits(0).json();
    let cause = &json["causes"][0];
    assert_eq!((&json["version"], &cause["kind"]), (&1.into(), &"ambiguity".into()));
    assert_eq!(cause["conflicts"][0]["token"], r#""\"+""#);
    let children = |side: usize| {
        let nodes = cause["conflicts"][0]["examples"][side]["nodes"].as_array().unwrap();
        nodes.last().unwrap()["children"].to_string()
    };
    assert_eq!([children(0), children(1)], ["[0,1,5]", "[3,4,5]"]);

    let edit = &cause["fixes"][0]["edits"][0];
    let [start, end] = ["start", "end"].map(|key| edit[key].as_u64().unwrap() as usize);
    desk.write("g.y", [&SUMS[..start], edit["text"].as_str().unwrap(), &SUMS[end..]].concat());
    desk.run("explain g.y").exits(0).says("g.y: no conflicts");
}

const TWO_CAUSES: &str = "%expect 2\n%token IF ELSE NUM\n%%
s: IF s %expect 1 | IF s ELSE s | e;\ne: e '-' e | NUM;\n";

fn apply_makes_every_fix_and_the_grammar_builds() {
    let desk = Desk::new();
    let tree =
        |file| desk.run(&format!("trace --tree {file} NUM - NUM - NUM")).exits(0).stdout.clone();
    for file in ["old.y", "same.y", "left.y"] {
        desk.write(file, TWO_CAUSES);
    }
    (desk.run("explain --apply same.y").exits(0).says("it had 2 conflicts, and has no conflicts"))
        .says("%precedence is bison's own");
    let json = desk.run("explain --apply --prefer-left --format json left.y").exits(0).json();
    assert_eq!(
        (json["applied"].as_array().unwrap().len(), &json["conflicts_after"]),
        (2, &0.into())
    );
    for file in ["same.y", "left.y"] {
        assert_eq!(desk.run(&format!("gen {file}")).exits(0).stderr, "");
        assert_eq!(desk.read(file).matches("%expect 0").count(), 2);
    }
    desk.run("diff old.y same.y").exits(0).says("This is a proof");
    assert_ne!(tree("old.y"), tree("left.y"));
}

fn apply_keeps_the_encoding_and_leaves_what_it_cannot_fix() {
    let desk = Desk::new();
    desk.write("g.y", format!("\u{feff}{}", TWO_CAUSES.replace('\n', "\r\n")));
    desk.run("explain --apply g.y").exits(0).says("rewritten and rebuilt");
    let text = desk.read("g.y");
    assert!(text.starts_with('\u{feff}') && !text.replace("\r\n", "").contains('\n'), "{text}");

    let hopeless = "%%\ns: a | b; a: 'x'; b: 'x';\n";
    desk.write("g.y", hopeless).run("explain --apply g.y").exits(0).says("the file is unchanged");
    assert_eq!(desk.read("g.y"), hopeless);
    desk.write("g.y", format!("%glr-parser\n{SUMS}"))
        .run("explain --apply g.y")
        .exits(2)
        .says("GLR");
}

fn explanations_fit_the_terminal() {
    let desk = Desk::new();
    desk.write("g.y", TWO_CAUSES);
    let widest =
        |ran: Ran| ran.stdout.lines().map(|line| line.trim_end().chars().count()).max().unwrap();
    let line = "stty cols 44; \"$YACCORD\" explain g.y";
    let in_terminal = Ran::of(desk.program("script").args(["-qec", line, "typescript"]));
    assert!((36..=44).contains(&widest(in_terminal)));
    assert!(widest(Ran::of(desk.command("explain g.y").env("COLUMNS", "50"))) <= 50);
    assert!(widest(desk.run("explain g.y")) > 50);
}

fn the_generator_warns_and_reports() {
    let desk = Desk::new();
    desk.write("g.y", SUMS);
    assert!(!desk.run("gen g.y").exits(0).stderr.contains("Shifting:"));
    desk.run("gen -Wcounterexamples g.y").exits(0).says("[-Wcounterexamples]").says("Shifting:");
    desk.run("gen -Werror=counterexamples g.y").exits(1);
    desk.run("gen --report=counterexamples g.y").exits(0);
    assert!(desk.read("g.output").contains("\nCounterexamples\n\ng.y:3: shift/reduce"));
}

fn trace_exits_by_the_outcome() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR);
    desk.run("trace --tree g.y NUM + NUM").exits(0).says("accept").says("└─ NUM");
    desk.run("trace g.y 'NUM + +'").exits(1).says("unexpected '+'; expected NUM");
    desk.run("trace g.y NUN").exits(2).says("the nearest are `NUM`");
}

fn trace_reads_a_file_of_inputs() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).write("good", "NUM\r\n\r\n").write("bad", "NUM\nNIM\n");
    let ran = desk.run("trace --format json --inputs good g.y");
    let outcome = |line| serde_json::from_str::<serde_json::Value>(line).unwrap()["outcome"].take();
    assert_eq!(ran.exits(1).stdout.lines().map(outcome).collect::<Vec<_>>(), ["accept", "abort"]);
    desk.run("trace --inputs bad g.y").exits(2).says("bad:2: `NIM`");
}

fn mistakes_are_named() {
    let desk = Desk::new();
    desk.write("g.y", SUMS).write("faulty.y", "%%\ns: missing;\n");
    desk.run("explain faulty.y").exits(1).says("faulty.y:2.");
    desk.run("trace faulty.y").exits(2).says("faulty.y:2.");
    desk.run("explain absent.y").exits(2).says("cannot read absent.y");
    desk.run("explain --steps many g.y").exits(2).says("--steps takes a number");
    desk.run("explain --tables=compact g.y").exits(2).says("no option --tables");
    desk.run("explain --max-states=2 g.y").exits(1).says("--max-states");
}

fn split_automata_equal_bisons() {
    let desk = Desk::new();
    // Two lanes meet before the conflict, and only precedence shows a third merge to be wrong.
    let grammar = "%left 'a'\n%%\n\
                   s: 'a' x 'a' | 'a' y 'b' | 'b' x 'b' | 'b' y 'a' | 'd' z 'a' | 'e' z 'b';\n\
                   x: 'c' x | 'c' 'f';\ny: 'c' y | 'c' 'f';\nz: 'a' 'a' | 'a';\n";
    desk.write("g.y", grammar);
    for options in [
        "-Dlr.type=ielr",
        "-Dlr.type=ielr -Dlr.default-reduction=accepting -Dlr.keep-unreachable-state",
        "-Dlr.type=canonical-lr",
        "-Dlr.type=canonical-lr -Dlr.default-reduction=most",
    ] {
        desk.run(&format!("check --against bison --require-live {options} g.y")).exits(0);
    }
}
