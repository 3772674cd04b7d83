//! The interface check, on parsers that pass the other five, and the compiler that it uses.

use crate::support::{CORPUS, Desk, GRAMMAR, Ran};

tests![
    a_failure_names_what_is_wrong needs "bison" "cc",
    no_fault_in_bisons_interface_survives needs "bison" "cc",
    no_fault_in_byaccs_interface_survives needs "byacc" "cc",
    a_parser_must_compile_as_strictly_as_the_references needs "bison" "gcc" "g++",
    a_fault_of_the_reference_is_noted_and_no_failure needs "bison" "cc",
    a_large_grammar_is_cut_to_the_rules_in_use needs "bison" "cc",
    a_recording_of_version_1_passes_five_checks_and_skips_this needs "cc",
    a_recording_holds_the_interface needs "bison" "cc",
    a_recording_holds_with_and_without_tcc needs "gcc" "tcc",
    a_wrong_compiler_or_flag_is_an_error,
    the_compiler_gets_quoted_names_relative_paths_and_all_flags needs "cc",
    a_parser_that_never_ran_covers_nothing needs "cc",
    the_input_of_a_failure_reaches_its_state needs "bison" "byacc",
];

const GRAMMARS: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/cli/data/interface");

/// `./faulty` is bison, with a sed script for one of the files that it writes.
fn faulty(file: &str, edit: &str) -> Desk {
    let (desk, edit) = (Desk::new(), shlex::try_quote(edit).unwrap());
    let after = format!("[ ! -f {file} ] || {{ sed {edit} {file} > new && mv new {file}; }}");
    desk.script("faulty", &format!("bison \"$@\" || exit\n{after}"));
    desk
}

fn check(grammar: &str) -> String {
    format!("check --subject ./faulty --checks interface '{GRAMMARS}/{grammar}.y'")
}

fn a_failure_names_what_is_wrong() {
    faulty("y.tab.h", "").run(&check("typed")).exits(0).says("1 passed");
    for (grammar, file, edit, message) in [
        ("typed", "y.tab.h", "$s/$/ \\\nthis is not C/", "includes its header does not compile"),
        (
            "typed",
            "y.tab.h",
            "s/EOF = 0/EOF = 1/",
            "has \"YYEOF is 1\", and bison has \"YYEOF is 0\"",
        ),
        ("typed", "y.tab.c", "s/yyvsp = yyval;/&((char *) yyvsp)[20] = 0;/", "has lost byte 20"),
        ("typed", "y.tab.c", "s/YYSTACK_FREE (yyss);/;/", "it leaks memory"),
        ("typed", "y.tab.c", "s/^#line \\(.*grammar\\)/#line 1\\1/", "__LINE__ is"),
        ("pure", "y.tab.c", "s/YYSTYPE yyvsa/static &/", "called from its own code"),
        (
            "push",
            "y.tab.c",
            "s/#define yyerrstatus .*/static int yyerrstatus;/",
            "YYRECOVERING() 1",
        ),
    ] {
        faulty(file, edit).run(&check(grammar)).exits(1).says(message);
    }
}

/// tcc, where it is installed, compiles the program, and it spells `__FILE__` in its own way.
fn a_recording_holds_with_and_without_tcc() {
    for programs in ["gcc as ld", "gcc as ld tcc"] {
        let desk = Desk::new();
        let link = format!("mkdir bin; for it in {programs}; do ln -s $(command -v $it) bin; done");
        Ran::of(desk.program("sh").args(["-c", &link])).exits(0);
        let grammar = format!("{CORPUS}/syntax/prologues-and-code.y");
        let mut check = desk.command(&format!("check --checks interface '{grammar}'"));
        let ran = Ran::of(check.env("PATH", desk.path("bin")).env("CC", "gcc"));
        ran.exits(0).says("the recordings of bison").says("2 passed (2 against recordings)");
    }
}

fn mutate(tool: &str) -> Ran {
    let options = "--faults 0 --checks interface --list";
    let ran = Desk::new().run(&format!("mutate --subject {tool} {options} '{GRAMMARS}'"));
    ran.exits(0).says("(100.0%) mutants");
    for kind in ["the header", "values", "re-entry", "memory", "texts", "names"] {
        ran.says(&format!("({tool}): {kind}: "));
    }
    ran
}

fn no_fault_in_bisons_interface_survives() {
    mutate("bison").says("score: 26 of 26");
}

fn no_fault_in_byaccs_interface_survives() {
    mutate("byacc").says("a grown stack leaks").says("a pure parser's stack is static");
}

fn a_parser_must_compile_as_strictly_as_the_references() {
    for (edit, message) in [
        ("s/^  yyresult = 0;/& int yylate = 0; (void) yylate;/", "as C89, the parser of ./faulty"),
        ("s/^  yyresult = 0;/& yyssp = (void *) yyssp;/", "as C++, the parser of ./faulty"),
    ] {
        let desk = faulty("y.tab.c", edit);
        Ran::of(desk.command(&check("pure")).env("CC", "gcc")).exits(1).says(message);
    }
}

fn a_fault_of_the_reference_is_noted_and_no_failure() {
    let desk = faulty("y.tab.c", "s/YYSTACK_FREE (yyss);/;/");
    let line = format!("check -v --against bison --checks interface '{GRAMMARS}/pure.y'");
    Ran::of(desk.command(&line).env("YACCORD_BISON", desk.path("faulty")))
        .exits(0)
        .says("since bison's own parser is wrong: it leaks memory");
}

fn a_large_grammar_is_cut_to_the_rules_in_use() {
    let each = |text: &str| (0..160).map(|n| text.replace('N', &n.to_string())).collect::<String>();
    let grammar = format!(
        "%union {{ int n; }}\n%token{}\n%type <n>{}\n%%\ns : '(' s ')'{} ;\n{}",
        each(" TN"),
        each(" xN"),
        each(" | xN"),
        each("xN : TN { $$ = 0; } ;\n"),
    );
    let line = "check -v g.y --subject ./faulty --checks interface";
    faulty("y.tab.c", "")
        .write("g.y", &grammar)
        .run(line)
        .exits(0)
        .says("rules that its inputs use");
    faulty("y.tab.h", "s/T159 = /&1/").write("g.y", &grammar).run(line).exits(1).says("T159 is 1");
}

fn a_recording_of_version_1_passes_five_checks_and_skips_this() {
    Desk::new()
        .run_bare(&format!("check -v '{GRAMMARS}/../recording-1'"))
        .exits(0)
        .says("10 passed (10 against recordings), 0 failed, 2 skipped")
        .says("the recording does not hold the interface");
}

fn a_recording_holds_the_interface() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).broken("", "change y.tab.h 's/EOF = 0/EOF = 1/'");
    desk.run("record g.y --against bison").exits(0);
    assert!(desk.read("reference/bison/g.toml").contains("\nversion = 2\n"));
    let check = "check g.y --against bison --checks interface";
    desk.run_bare(check).exits(0).says("1 passed (1 against recordings)");
    desk.run_bare(&format!("{check} --subject ./broken")).exits(1).says("scenario `declarations`");
    let other = desk.read("reference/bison/g.toml").replace("inputs = \"", "inputs = \"0");
    desk.write("reference/bison/g.toml", other);
    desk.run_bare(&format!("{check},conflicts")).exits(0).says("0 failed, 1 skipped");
}

fn a_wrong_compiler_or_flag_is_an_error() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR);
    for (variable, value, message) in [
        ("CC", "gccc", "CC names `gccc`"),
        ("CC", "'sh", "CC has an unclosed quote"),
        ("CFLAGS", "-D'x", "CFLAGS has an unclosed quote"),
        ("CPPFLAGS", "-D\"x", "CPPFLAGS has an unclosed quote"),
        ("LDFLAGS", "'-lm", "LDFLAGS has an unclosed quote"),
    ] {
        let mut command = desk.command("check g.y --against bison");
        command.env("YACCORD_BISON", "").env("CC", "sh").env(variable, value);
        Ran::of(&mut command).exits(2).says(message);
    }
}

fn the_compiler_gets_quoted_names_relative_paths_and_all_flags() {
    let desk = Desk::new();
    let compiler = std::env::var("CC").unwrap_or("cc".to_owned());
    desk.write("g.y", GRAMMAR)
        .script("my cc/cc", &format!("exec {compiler} \"$@\""))
        .write("include/sound.h", "#ifndef FROM_CPPFLAGS\n#error no CPPFLAGS\n#endif\n")
        .write("first.h", "#include <sound.h>\n");
    let run = |cppflags: &str, ldflags: &str| {
        let mut command = desk.command("check g.y --against bison --checks behaviour,interface");
        command
            .env("YACCORD_BISON", "")
            .env("CC", format!("'{}' -O0", desk.path("my cc/cc").display()));
        command.env("CFLAGS", "-Iinclude -include first.h");
        Ran::of(command.env("CPPFLAGS", cppflags).env("LDFLAGS", ldflags))
    };
    run("-DFROM_CPPFLAGS", "-lm").exits(0).says("2 passed");
    run("", "-lm").exits(2).says("no CPPFLAGS");
    run("-DFROM_CPPFLAGS", "-lno-such-library").exits(2).says("LDFLAGS");
}

fn a_parser_that_never_ran_covers_nothing() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).broken("", "echo 'this is not C' >> y.tab.c");
    let ran = desk.run_bare("check g.y --subject ./broken --against bison");
    ran.exits(1).says("makes no parser of the probe that compiles");
    assert!(!ran.stdout.contains("reachable cells"), "{}", ran.stdout);
}

fn the_input_of_a_failure_reaches_its_state() {
    let grammar = format!("'{CORPUS}/expr/dangling-else.y'");
    Desk::new()
        .run(&format!("check --subject byacc --against bison --checks tables {grammar}"))
        .exits(1)
        .says("against reduce by rule 3 (if_stmt: IF expr THEN stmt)")
        .says("input: IF VARIABLE THEN VARIABLE ")
        .says("reduce if_stmt: IF expr THEN stmt");
}
