//! `fuzz`, `reduce` and `mutate`.

use crate::support::{CORPUS, Desk, GRAMMAR, Ran, STATIC, installed};

tests![
    random_grammars_equal_both_tools needs "bison" "byacc" "cc",
    random_parser_options_equal_both_tools needs "bison" "byacc" "cc",
    random_grammars_equal_bison_under_ielr needs "bison",
    fuzz_without_references_counts_what_it_skips,
    fuzz_saves_a_small_grammar_that_still_fails needs "bison",
    reduce_shrinks_the_input_with_the_grammar needs "cc",
    reduce_refuses_a_grammar_that_passes,
    check_catches_the_packing_fault_of_bison_3_4 if installed(&["bison_3_4"]),
    fuzz_finds_the_packing_fault_of_bison_3_4 if installed(&["bison_3_4"]),
    reduce_shrinks_the_packing_fault_of_bison_3_4 if installed(&["bison_3_4"]),
    no_fault_in_the_tables_survives needs "bison" "byacc",
    no_fault_in_the_tables_of_another_tool_survives needs "bison" "byacc",
    no_fault_in_the_driver_survives needs "bison" "byacc" "cc",
    a_weak_check_leaves_survivors,
    the_tables_check_sees_what_only_the_loop_gives_a_meaning,
];

/// With tcc where there is one: these tests compile many parsers.
fn run_quickly(desk: &Desk, arguments: &str) -> Ran {
    Ran::of(desk.command(arguments).envs(installed(&["tcc"]).then_some(("CC", "tcc"))))
}

fn random_grammars_equal_both_tools() {
    run_quickly(&Desk::new(), "fuzz --seed 1 --count 80")
        .exits(0)
        .says("bison::behaviour")
        .says("byacc::behaviour")
        .says("grammars: 80, failures: 0");
}

fn random_parser_options_equal_both_tools() {
    let options = "--count 20 --shape tangled,language --parser-options";
    Desk::new().run(&format!("fuzz {options} --print")).says("%destructor");
    run_quickly(&Desk::new(), &format!("fuzz {options} --compile-every 1 --checks behaviour"))
        .exits(0)
        .says("byacc::behaviour")
        .says("grammars: 20, failures: 0");
}

fn random_grammars_equal_bison_under_ielr() {
    Desk::new()
        .run(&format!("fuzz --count 20 --shape contexts --against bison -Dlr.type=ielr {STATIC}"))
        .exits(0)
        .says("bison::report");
}

fn fuzz_without_references_counts_what_it_skips() {
    Desk::new()
        .run_bare(&format!("fuzz --count 20 {STATIC} '{CORPUS}/expr'"))
        .exits(0)
        .says("bison::tables")
        .says("skipped      20  bison: bison is not installed");
}

/// `./broken` is our generator, with a `sed` script applied to its input and one to its parser.
fn broken(grammar: &str, parser: &str) -> Desk {
    let desk = Desk::new();
    desk.broken(&format!("change grammar.y '{grammar}'"), &format!("change y.tab.c '{parser}'"));
    desk
}

/// The one file that fuzz has saved.
fn found(desk: &Desk) -> String {
    let files = std::fs::read_dir(desk.path("yaccord-found")).unwrap();
    let files: Vec<_> = files.map(|file| file.unwrap().path()).collect();
    assert_eq!(files.len(), 1, "{files:?}");
    std::fs::read_to_string(&files[0]).unwrap()
}

fn words_after_the_comment(file: &str) -> usize {
    file.split_once("*/").unwrap().1.split_whitespace().count()
}

fn fuzz_saves_a_small_grammar_that_still_fails() {
    let desk = broken("s/%nonassoc/%left/", "");
    let tools = "--subject ./broken --against bison --checks resolutions";
    let ran = desk.run(&format!("fuzz --count 4 --shape operators --keep 1 {tools}"));
    ran.exits(1).says("FAILED").says("Reproduce: yaccord check --subject ./broken");
    let file = found(&desk);
    assert!(file.contains("%nonassoc") && words_after_the_comment(&file) <= 16, "{file}");
    desk.run(&format!("check yaccord-found {tools}")).exits(1);
    desk.run("check yaccord-found --against bison --checks resolutions").exits(0);
}

fn reduce_shrinks_the_input_with_the_grammar() {
    let desk = broken("", "s/yyresult = 0;/yyresult = 1;/");
    desk.write("g.y", "%%\ns : 'a' 'b' t 'c' ;\nt : 'd' 'e' ;\n");
    let ran =
        run_quickly(&desk, "reduce g.y --subject ./broken --against bison --checks behaviour");
    ran.exits(0).says("The input is empty. */\n%%\na : ;\n");
}

fn reduce_refuses_a_grammar_that_passes() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).run("reduce g.y --checks tables").exits(2).says("fails no check");
}

/// Its tables contradict its own report, so no reference is needed.
fn with_old_bison(desk: &Desk, arguments: &str) -> Ran {
    let bison = std::env::var("YACCORD_BISON_3_4").unwrap_or("bison_3_4".to_owned());
    let subject = shlex::try_quote(&bison).unwrap();
    let mut command = desk.command(&format!("{arguments} --checks tables"));
    Ran::of(command.args(["--subject", &subject]).env("YACCORD_BISON", ""))
}

fn check_catches_the_packing_fault_of_bison_3_4() {
    with_old_bison(&Desk::new(), &format!("check '{CORPUS}/traps/many-unused-tokens.y'"))
        .exits(1)
        .says("its report says: error")
        .says("input: A B D\n");
}

fn fuzz_finds_the_packing_fault_of_bison_3_4() {
    let desk = Desk::new();
    with_old_bison(&desk, "fuzz --count 10 --keep 1").exits(1).says("tables against report");
    assert!(words_after_the_comment(&found(&desk)) <= 20, "{}", found(&desk));
}

fn reduce_shrinks_the_packing_fault_of_bison_3_4() {
    let desk = Desk::new();
    let ran = with_old_bison(&desk, &format!("reduce '{CORPUS}/traps/many-unused-tokens.y'"));
    assert!(words_after_the_comment(&ran.exits(0).stdout) <= 30, "{}", ran.stdout);
    with_old_bison(desk.write("small.y", &ran.stdout), "check small.y").exits(1);
}

fn no_fault_in_the_tables_survives() {
    let desk = Desk::new();
    let ran =
        desk.write("g.y", GRAMMAR).run(&format!("mutate g.y --no-driver --faults 60 {STATIC}"));
    ran.exits(0).says("(100.0%) mutants");
    for kind in [
        "an entry of yypact",
        "an entry of yyrow",
        "an entry of yycells",
        "a length in the code",
        "a goto in the code",
        "a bound",
        "a too narrow type",
        "two rows on one offset",
        "a flipped resolution",
        "a flipped associativity",
    ] {
        ran.says(kind);
    }
}

fn no_fault_in_the_tables_of_another_tool_survives() {
    for (tool, array) in [("bison", "yypact"), ("byacc", "yyrindex")] {
        let desk = Desk::new();
        desk.write("g.y", GRAMMAR)
            .run(&format!("mutate g.y --subject {tool} --faults 40 {STATIC}"))
            .exits(0)
            .says(&format!("an entry of {array}"));
    }
}

/// Also fails when the skeleton has changed, and a fault no longer fits into it.
fn no_fault_in_the_driver_survives() {
    let desk = Desk::new();
    // Rules without actions, and a stack that grows one state at a time.
    desk.write("bare.y", "%%\ns : '(' t | 'x' ;\nt : s ';' ;\ns : '[' t ']' { $$ = $2; } ;\n");
    // A constant goto to a state with a default rule, with a lookahead at hand and without.
    desk.write("peek.y", "%%\ns : t | t '+' ;\nt : 'x' | 'x' 'y' ;\n");
    let grammars = format!("'{CORPUS}/recovery/whole-driver.y' bare.y peek.y");
    for layout in ["default", "fast --against bison"] {
        let options = format!("--faults 0 --tables {layout} --list --checks behaviour");
        let ran = run_quickly(&desk, &format!("mutate {grammars} {options}"));
        ran.exits(0).says("(100.0%) that change a reachable cell or the driver");
        assert!(!ran.stdout.contains("[equivalent]"), "{}", ran.stdout);
    }
}

fn a_weak_check_leaves_survivors() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR)
        .run("mutate g.y --no-driver --checks conflicts")
        .exits(1)
        .says("SURVIVOR g (bison): an entry of");
}

/// Mutants of these kinds once got past it.
fn the_tables_check_sees_what_only_the_loop_gives_a_meaning() {
    for (edit, message) in [
        ("/ yytranslate.. =/,/}/s/^ *0, *2,/0, 1,/", "yytranslate takes #1 for error"),
        ("/ yytranslate.. =/,/}/s/^ *0, *2,/0, -1,/", "takes code 1 for a negative symbol"),
        ("/ yydefact.. =/,/}/s/ 1,/ 0,/", "YYFINAL names does not accept"),
    ] {
        let desk =
            broken("", &format!("s/const .* yytranslate/const signed char yytranslate/;{edit}"));
        desk.write("g.y", GRAMMAR)
            .run("check g.y --subject ./broken --against bison --checks tables")
            .exits(1)
            .says(message);
    }
}
