//! Parsers made with `--capture`, run as programs run them, and what `cover` then counts.

use serde_json::{Value, json};

use crate::support::{Desk, Ran};

tests![
    every_profile_and_layout_records_the_same needs "cc",
    the_program_behaves_as_it_does_without needs "cc",
    a_jump_an_exit_or_a_crash_loses_nothing needs "cc",
    threads_and_nested_parses_stay_apart needs "cc",
    a_parse_goes_on_in_both_processes_after_a_fork needs "cc",
    push_parsers_take_turns needs "cc",
    a_cxx_parser_records_its_exceptions needs "g++",
    a_glr_parser_records_the_actions_that_ran needs "cc",
    two_grammars_in_one_program_stay_apart needs "cc",
    names_of_the_c_library_and_of_flex_are_left_alone needs "gcc" "g++",
    byaccs_separate_code_and_tokens_are_recorded needs "cc",
    a_capture_outlives_an_edit needs "cc",
    a_back_end_without_capture_refuses_it,
];

const HOST: &str = include_str!("data/captures/host.y");

/// Runs a shell command, in which `$GEN` makes a capturing parser.
fn sh(desk: &Desk, line: &str) -> Ran {
    let line = format!("GEN=\"$YACCORD gen --capture\" CC=${{CC:-cc}}; {line}");
    Ran::of(desk.program("sh").args(["-c", &line]).env("YACCORD_CAPTURE", "captures"))
}

fn host(flags: &str) -> Desk {
    let desk = Desk::new();
    desk.write("host.y", HOST);
    sh(&desk, &format!("$GEN {flags} -o host.c host.y && $CC -w -o host host.c -lpthread"))
        .exits(0);
    desk
}

fn coverage(desk: &Desk, grammar: &str) -> Value {
    let coverage = desk.run(&format!("cover {grammar} captures --format json")).exits(0).json();
    assert_eq!(coverage["warnings"], json!([]));
    coverage
}

/// `rule ×count` for each rule that was used.
fn used(coverage: &Value) -> Vec<String> {
    let rules = coverage["rules"].as_array().unwrap().iter().filter(|rule| rule["count"] != 0);
    rules.map(|rule| format!("{} ×{}", rule["rule"].as_str().unwrap(), rule["count"])).collect()
}

fn parses(accepted: u32, recovered: u32, rejected: u32, unfinished: u32) -> Value {
    json!({"accepted": accepted, "recovered": recovered, "rejected": rejected, "unfinished": unfinished})
}

fn every_profile_and_layout_records_the_same() {
    for flags in ["-y", "--profile=byacc", "--tables=compact", "--tables=fast", "-Dparse.lac=full"]
    {
        let desk = host(flags);
        sh(&desk, "./host 'n+n*n;' '[n]' ';' 'a+' 'r;' '?'").exits(0);
        let coverage = coverage(&desk, "host.y");
        assert_eq!(coverage["parses"], parses(3, 2, 1, 0), "{flags}");
        let used = used(&coverage);
        let expected = [
            "statement: e ';' ×1",
            "statement: 'a' ×1",
            "statement: 'r' ×1",
            "statement: '[' {•} e ']' ×1",
            "statement: '[' {} e ']' ×1",
            "statement: error ';' ×2",
            "e: 'n' ×4",
            "e: e '+' e ×1",
            "e: e '*' e ×1",
        ];
        assert_eq!(used[2..], expected, "{flags}");
        assert_eq!(coverage["summary"]["resolutions"], json!({"used": 1, "total": 4}));
    }
}

fn the_program_behaves_as_it_does_without() {
    let desk = host("");
    let long = format!("{}e", "n+n;".repeat(2000));
    let run = |before: &str| {
        let ran = sh(&desk, &format!("{before} ./host e '{long}' 'n;;' fe j x"));
        (ran.status, ran.stdout, ran.stderr)
    };
    let plain = run("unset YACCORD_CAPTURE;");
    assert!(plain.1.starts_with("errno 42") && !desk.path("captures").exists());
    for setting in ["", "YACCORD_CAPTURE=no/such/folder", "YACCORD_CAPTURE=host.y", "ulimit -f 40;"]
    {
        assert_eq!(run(setting), plain, "{setting}");
    }
}

fn a_jump_an_exit_or_a_crash_loses_nothing() {
    let desk = host("");
    sh(&desk, "./host j 'n;j' 'n;' x; ./host 'n+n;k'; true").exits(0);
    let coverage = coverage(&desk, "host.y");
    assert_eq!(coverage["parses"], parses(1, 0, 0, 4));
    for rule in ["statement: 'j' ×2", "statement: 'x' ×1", "statement: 'k' ×1", "e: e '+' e ×1"]
    {
        assert!(used(&coverage).contains(&rule.to_owned()), "{rule}");
    }
}

fn threads_and_nested_parses_stay_apart() {
    let desk = host("");
    sh(&desk, "./host T 'n+n+n;in;'").exits(0);
    let coverage = coverage(&desk, "host.y");
    assert_eq!((&coverage["parses"], &coverage["tokens"]), (&parses(4000, 0, 0, 0), &json!(26000)));
    let counts = coverage["resolutions"].as_array().unwrap().iter().map(|it| &it["count"]);
    assert_eq!(Vec::from_iter(counts), [0, 2000, 0, 0]);
}

fn a_parse_goes_on_in_both_processes_after_a_fork() {
    let desk = host("");
    sh(&desk, "./host 'n;in;fn+n;' '[n]'").exits(0);
    let coverage = coverage(&desk, "host.y");
    assert_eq!((&coverage["parses"], &coverage["files"]), (&parses(5, 0, 0, 0), &json!(2)));
    for rule in ["statement: 'f' ×1", "e: e '*' e ×1", "e: e '+' e ×2"] {
        assert!(used(&coverage).contains(&rule.to_owned()), "{rule}");
    }
    // The child's capture has the whole input, without the nested parse's tokens.
    desk.write("new.y", HOST.replace("| e '+' e", ""));
    let diff = desk.run("diff host.y new.y --inputs 100 --replay captures --format json").json();
    assert_eq!(diff["replay"]["rejected"]["count"], 2);
    assert_eq!(diff["replay"]["rejected"]["shortest"]["input"].as_array().unwrap().len(), 10);
}

fn push_parsers_take_turns() {
    let desk = Desk::new();
    let grammar = "%define api.pure full\n%define api.push-pull push
        %code { #define yyerror(message) }\n%%\ns: 'a' 'b' | 'c' 'd' | 'e' 'f';\n%%
        int main (void) {
          yypstate *parsers[2]; int i;
          parsers[0] = yypstate_new (); parsers[1] = yypstate_new ();
          for (i = 0; i < 8; i++) yypush_parse (parsers[i % 2], \"acbd\\0\\0ee\"[i], 0);
          yypstate_delete (parsers[0]); yypstate_delete (parsers[1]);
          return 0; }";
    desk.write("push.y", grammar.replace("(message) }", "(message)\n}"));
    sh(&desk, "$GEN -o push.c push.y && $CC -w -o push push.c && ./push").exits(0);
    let coverage = coverage(&desk, "push.y");
    assert_eq!(coverage["parses"], parses(2, 0, 0, 2));
    assert_eq!(used(&coverage), ["s: 'a' 'b' ×1", "s: 'c' 'd' ×1"]);
}

fn a_cxx_parser_records_its_exceptions() {
    let desk = Desk::new();
    let grammar = r#"%skeleton "lalr1.cc"
        %code { static const char *at; static int yylex (int *); }
        %%
        list: %empty | list item;
        item: 'a' | 'r' { throw syntax_error (""); } | 't' { throw 1; } | error ';' { yyerrok; };
        %%
        static int yylex (int *) {
          if (*at == '!') { at++; throw yy::parser::syntax_error (""); }
          return *at ? *at++ : 0; }
        void yy::parser::error (const std::string &) {}
        int main (int, char **inputs) {
          while ((at = *++inputs)) try { yy::parser ().parse (); } catch (int) {} }"#;
    desk.write("g.yy", grammar);
    let build = "$GEN -o g.cc g.yy && g++ -Wall -Wextra -Werror g.cc";
    sh(&desk, &format!("{build} && ./a.out aa 'r;a' '!;' '?' at")).exits(0);
    let coverage = coverage(&desk, "g.yy");
    assert_eq!(coverage["parses"], parses(1, 2, 1, 1));
    let items = ["item: 'a' ×4", "item: 'r' ×1", "item: 't' ×1", "item: error ';' ×2"];
    assert_eq!(used(&coverage)[2..], items);
}

/// Only the third token tells `x` from `y`.
const GLR: &str = "%glr-parser %expect-rr 1
    %code { static const char *at; static int yylex (void) { return *at ? *at++ : 0; }
            static void yyerror (const char *message) {} }
    %%
    s: x 'n' 'x' | y 'n' 'y' | y 'n' 'z';
    x: 'a';
    y: 'a';
    %%
    int main (int count, char **inputs) { while ((at = *++inputs)) yyparse (); return 0; }";

fn a_glr_parser_records_the_actions_that_ran() {
    let desk = Desk::new();
    desk.write("g.y", GLR);
    sh(&desk, "$GEN -o g.c g.y && $CC -w -o g g.c && ./g anx any any n").exits(0);
    let coverage = coverage(&desk, "g.y");
    assert_eq!(coverage["parses"], parses(3, 0, 1, 0));
    assert_eq!(used(&coverage), ["s: x 'n' 'x' ×1", "s: y 'n' 'y' ×2", "x: 'a' ×1", "y: 'a' ×2"]);
    assert_eq!(coverage["rules"][2]["input"], json!(["'a'", "'n'", "'z'"]));

    // Without the rules' numbers, the harness must split as the parser did.
    desk.write("new.y", GLR.replace("| y 'n' 'y'", ""));
    let replay =
        &desk.run("diff g.y new.y --inputs 100 --replay captures --format json").json()["replay"];
    assert_eq!(replay["rejected"]["shortest"]["errors"], json!([[], [2]]));
    assert_eq!(desk.run("sentences g.y").exits(0).stdout.lines().count(), 3);
    desk.write("g.y", GLR.replace("x: 'a';", "x: 'a' | 'b';"));
    assert_eq!(used(&self::coverage(&desk, "g.y")), used(&coverage));
}

fn two_grammars_in_one_program_stay_apart() {
    let desk = Desk::new();
    for (name, rules) in [("one", "s: 'a' | 'b';"), ("two", "s: 'b' | 'a' | 'c';")] {
        let scanner = "static int calls; static int yylex (void) { return calls++ ? 0 : 'a'; }";
        let code = format!("{scanner} static void yyerror (const char *message) {{}}");
        desk.write(format!("{name}/parser.y"), format!("%code {{ {code} }}\n%%\n{rules}"));
        sh(&desk, &format!("$GEN -p {name} -o {name}.c {name}/parser.y")).exits(0);
    }
    desk.write(
        "main.c",
        "int oneparse (), twoparse (); int main () { return oneparse () + twoparse (); }",
    );
    sh(&desk, "$CC -w main.c one.c two.c && ./a.out").exits(0);
    for name in ["one", "two"] {
        assert_eq!(used(&coverage(&desk, &format!("{name}/parser.y"))), ["s: 'a' ×1"]);
    }
}

fn names_of_the_c_library_and_of_flex_are_left_alone() {
    let names =
        "open read write close pipe link errno EOF FILE O_RDWR EEXIST SEEK_END mmap getpid fopen";
    let code =
        "%{\nint yylex (void); void yyerror (const char *);\n#define YYMALLOC(size) ((void *) 0)
                #define YYFREE(block) (void) (block)\n%}";
    let desk = Desk::new();
    let flex = "yyextra yytext yyleng yyin yyout yylineno yycolumn yymore yyless yywrap yyconst";
    let flex =
        String::from_iter(flex.split(' ').map(|it| format!("%{{\n#define {it} yyg->{it}_r\n%}}")));
    desk.write("g.y", format!("{code}{flex}\n%token {names}\n%%\ns: {names};"));
    let strict = "-fsyntax-only -Wall -Wextra -pedantic -Wshadow -Wconversion -Werror y.tab.c";
    let line = format!("$GEN -y -Wnone g.y && gcc -std=c89 {strict} && g++ -x c++ {strict}");
    sh(&desk, &line).exits(0);
}

fn byaccs_separate_code_and_tokens_are_recorded() {
    let desk = Desk::new();
    let code = "int yylex (void) { static int calls; return calls++ ? 0 : LE; }
                void yyerror (const char *message) {}\nint main (void) { return yyparse (); }";
    desk.write("g.y", format!("%token LE \"<=\"\n%%\ns: LE | \"<=\" LE;\n%%\n{code}\n"));
    sh(&desk, "$GEN --profile=byacc -r g.y && $CC -w y.tab.c y.code.c && ./a.out").exits(0);
    let coverage = coverage(&desk, "--profile byacc g.y");
    assert_eq!((used(&coverage), &coverage["notes"]), (vec!["s: LE ×1".to_owned()], &json!([])));
}

fn a_capture_outlives_an_edit() {
    let desk = host("");
    sh(&desk, "./host 'n*n+n;' 'r;n;'").exits(0);
    let edited = HOST.replace("e : 'n' |", "atom : '(' e ')' | 'n' ;\ne : atom |");
    desk.write("host.y", edited);
    let coverage = coverage(&desk, "host.y");
    assert_eq!(coverage["parses"], parses(1, 1, 0, 0));
    assert!(coverage["notes"][0].as_str().unwrap().contains("another version"));
    for rule in ["atom: 'n' ×4", "statement: error ';' ×1"] {
        assert!(used(&coverage).contains(&rule.to_owned()), "{rule}");
    }
}

fn a_back_end_without_capture_refuses_it() {
    let grammar = format!("{}/snyder/layered.y", crate::support::CORPUS);
    Desk::new()
        .run(&format!("gen --dialect=snyder --capture {grammar}"))
        .exits(1)
        .says("--capture");
}
