//! Johnson's listing, Snyder's YACC, geyacc and `convert`.

use crate::support::{CORPUS, Desk, Ran};

tests![
    the_classic_listing_has_johnsons_states,
    the_classic_listing_shows_conflicts,
    a_file_in_another_dialect_names_the_flag,
    a_faulty_yacc_grammar_is_not_taken_for_another_dialect,
    snyder_numbers_tokens_rules_and_states,
    snyder_lists_each_conflict,
    snyder_applies_precedence_without_a_conflict,
    snyders_expression_grammars_compute needs "cc",
    snyders_parser_recovers_by_skipping_and_popping needs "cc",
    snyders_parser_takes_the_programs_own_messages needs "cc",
    faults_in_a_dialect_are_named_where_they_stand,
    geyacc_ignores_case_and_numbers_its_own_way,
    geyacc_counts_and_expects_its_own_way,
    geyacc_grammars_take_every_command,
    every_dialect_grammar_converts_to_posix,
    a_converted_snyder_grammar_computes_with_its_old_lexer needs "cc",
    bisons_extensions_become_posix,
    convert_refuses_what_has_no_posix_form,
];

/// A `gettok` for one-character tokens, which `TOKENS` lists from number 3. `0` stands for a digit.
const LEXER: &str = r#"
#include <stdio.h>
#include <string.h>
extern int lextype, lexindex, lexline;
void gettok(void) {
    static const char tokens[] = TOKENS;
    static int newlines;
    const char *found;
    int c;
    while ((c = getchar()) == '\n') newlines++;
    lexline = newlines + 1;
    lexindex = c >= '0' && c <= '9' ? c - '0' : c;
    found = strchr(tokens, lexindex == c ? c : '0');
    lextype = c == EOF ? 1 : found ? 3 + (int) (found - tokens) : 999;
}
"#;

const SNYDER_MAIN: &str = r#"
#include "parser.h"
void ptoken(const struct token *t, FILE *to) { fprintf(to, t->index < 10 ? "%d" : "%c", t->index); }
int main(void) { int status = parse(); printf("val %d\n", val); return status; }
"#;

fn report(desk: &Desk, arguments: &str) -> String {
    desk.run(&format!("gen -v -b out {arguments}")).exits(0);
    desk.read("out.output")
}

/// With each run of white space as one blank.
fn squeezed(text: &str) -> String {
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
fn assert_holds(text: &str, part: &str) {
    assert!(squeezed(text).contains(&squeezed(part)), "expected `{part}` in:\n{text}");
}

/// Builds `program` from parser.c, the lexer and `main`.
fn compile(desk: &Desk, tokens: &str, main: &str, flags: &[&str]) {
    desk.write("main.c", format!("#define TOKENS \"{tokens}\"{LEXER}{main}"));
    let mut cc = desk.program("cc");
    cc.args(["-std=c89", "-pedantic", "-Wall", "-Wextra", "-Werror"]).args(flags);
    Ran::of(cc.args(["parser.c", "main.c", "-o", "program"])).exits(0);
}

fn feed(desk: &Desk, input: &str) -> Ran {
    let file = std::fs::File::open(desk.write("input", input).path("input")).unwrap();
    Ran::of(desk.program(desk.path("program")).stdin(file))
}

fn the_classic_listing_has_johnsons_states() {
    let (desk, grammar) = (Desk::new(), format!("'{CORPUS}/textbook/ding-dong-dell.y'"));
    let states = "
        state 0  $accept : _rhyme $end    DING shift 3  . error  rhyme goto 1  sound goto 2
        state 1  $accept : rhyme_$end     $end accept   . error
        state 2  rhyme : sound_place      DELL shift 5  . error  place goto 4
        state 3  sound : DING_DONG        DONG shift 6  . error
        state 4  rhyme : sound place_ (1) . reduce 1
        state 5  place : DELL_ (3)        . reduce 3
        state 6  sound : DING DONG_ (2)   . reduce 2
        4 terminals";
    for profile in ["bison", "byacc"] {
        let flags = format!("--profile={profile} --report-format=classic {grammar}");
        assert_holds(&report(&desk, &flags), states);
        let trace = desk.run(&format!("trace {flags} DING DONG DELL"));
        let steps =
            trace.exits(0).stdout.lines().skip(2).filter_map(|line| line.split("  ").next());
        assert_eq!(
            steps.collect::<Vec<_>>().join(", "),
            "shift 3, shift 6, reduce 2, goto 2, shift 5, reduce 3, goto 4, reduce 1, goto 1, accept"
        );
    }
}

fn the_classic_listing_shows_conflicts() {
    let desk = Desk::new();
    desk.write(
        "g.y",
        "%term X\n%binary '<'\n%%\ns : s '<' s | s '+' s | a | b ;\na : X ;\nb : X ;",
    );
    let listing = report(&desk, "--report-format=classic g.y");
    assert_holds(&listing, "4: reduce/reduce conflict (reduce 5, reduce 6) on $end");
    assert_holds(&listing, "7: shift/reduce conflict (shift 6, reduce 1) on + state 7");
    assert_holds(&listing, "s : s < s_ (1) s : s_+ s < error + shift 6 . reduce 1");
    assert_holds(&listing, "Rule not reduced: b : X");
    assert_holds(&listing, "3 shift/reduce, 3 reduce/reduce conflicts reported");
}

/// The corpus's grammars in a dialect.
fn grammars(folder: &str) -> Vec<String> {
    let entries = std::fs::read_dir(format!("{CORPUS}/{folder}")).unwrap();
    let paths = entries.map(|entry| entry.unwrap().path().display().to_string());
    let paths: Vec<_> = paths.filter(|path| path.ends_with(".y")).collect();
    assert!(paths.len() > 5);
    paths
}

fn a_file_in_another_dialect_names_the_flag() {
    let desk = Desk::new();
    for dialect in ["snyder", "geyacc"] {
        for path in grammars(dialect) {
            let ran = desk.run(&format!("gen -fno-caret '{path}'"));
            ran.exits(1).says(&format!("pass --dialect={dialect}"));
            assert_eq!(ran.stderr.lines().count(), 1, "{}", ran.stderr);
        }
        let port = format!("port '{}'", grammars(dialect)[0]);
        desk.run(&port).exits(2).says(&format!("yaccord convert --dialect={dialect}"));
        let yacc = format!("gen --dialect={dialect} '{CORPUS}/expr/calculator.y'");
        desk.run(&yacc).exits(1).says("pass --dialect=yacc");
    }
}

fn a_faulty_yacc_grammar_is_not_taken_for_another_dialect() {
    let desk = Desk::new();
    desk.write("quote.y", "%%\ns : 'a' { puts(\"x); } ;\n");
    for path in grammars("refused").into_iter().chain(["quote.y".to_owned()]) {
        let ran = desk.run(&format!("gen '{path}'"));
        assert!(!ran.exits(1).stderr.contains("--dialect"), "{}", ran.stderr);
    }
}

fn snyder_numbers_tokens_rules_and_states() {
    let desk = Desk::new();
    // ^C pads the end of a file.
    desk.write("g", "b \\> '+' a \\0 'b' c \\\\ s: t d | a t: | s.2 s.2: b\x03\x03?");
    let listing = report(&desk, "--dialect=snyder g");
    assert_holds(&listing, "TERMINALS eof 1 error 2 b 3 + 4 a 5 c 6 d 7 NONTERMINALS");
    assert_holds(&listing, "1 $accept -> s -| 2 s -> t d 3 s -> a 4 t -> 5 t -> s.2 6 s.2 -> b");
    assert_holds(
        &listing,
        "state 1 $accept -> . s -| t -> . b shift 2 a shift 3 (otherwise) reduce 4
         s goto 4 t goto 5 s.2 goto 6",
    );
    assert_holds(&listing, "state 4 $accept -> s . -| -| accept (otherwise) error");
    assert_holds(&listing, "6 rules, 7 states");

    // The first kernel item's successors come first, though the second's token is lower.
    desk.write("g", "a b x \\\\ s: x b | x a");
    assert_holds(&report(&desk, "--dialect=snyder g"), "a shift 5 b shift 4");
}

fn snyder_lists_each_conflict() {
    let listing = report(&Desk::new(), &format!("--dialect=snyder '{CORPUS}/snyder/conflicts.y'"));
    assert_holds(
        &listing,
        "CONFLICTS: 1 S/R, 1 R/R  3 R/R ; reduce 7 reduce 6  7 S/R else shift 10 reduce 2",
    );
}

fn snyder_applies_precedence_without_a_conflict() {
    let (desk, grammar) = (Desk::new(), format!("'{CORPUS}/snyder/precedence-without-conflict.y'"));
    let trace = |flags| desk.run(&format!("trace --dialect=snyder {flags} {grammar} size n ! ;"));
    trace("").exits(1);
    trace("--switch=no-precedence-without-conflict").exits(0);
    desk.run(&format!("convert {grammar}"))
        .exits(0)
        .says("on '!' the original reduces by rule 3, but POSIX yacc shifts");
}

fn snyders_expression_grammars_compute() {
    for (name, flags) in [("layered", ""), ("ranked", "--tables=compact --profile=bison")] {
        let desk = Desk::new();
        desk.run(&format!(
            "gen --dialect=snyder -d -o parser.c {flags} '{CORPUS}/snyder/{name}.y'"
        ))
        .exits(0);
        compile(&desk, "+-*/()0", SNYDER_MAIN, &[]);
        for (input, value) in [("1+2*3", 7), ("9-3-2", 4), ("(1+2)*3", 9), ("8/4/2-7", -6)] {
            assert_eq!(feed(&desk, input).exits(0).stdout, format!("val {value}\n"));
        }
        let nested = |depth| format!("{}1{}", "(".repeat(depth), ")".repeat(depth));
        feed(&desk, &nested(197)).exits(0).says("val 1");
        feed(&desk, &nested(198)).exits(1).says("1: parser stack overflow");
    }
}

fn statements(desk: &Desk, main: &str, flags: &[&str]) {
    desk.run(&format!("gen --dialect=snyder -d -o parser.c '{CORPUS}/snyder/statements.y'"))
        .exits(0);
    compile(desk, "a0=+;()", main, flags);
}

fn snyders_parser_recovers_by_skipping_and_popping() {
    let desk = Desk::new();
    statements(&desk, SNYDER_MAIN, &[]);
    feed(&desk, "a=1+\n2;").exits(0).says("3 on lines 1 to 2");

    // The actions run once each: not while a repair is tried, and again after it.
    let ran = feed(&desk, "a=1?;\na=2;");
    assert_eq!(
        ran.exits(0).stderr,
        "1: syntax error: program name = sum _ ? ; a = 2\n1: skipped: ?\n"
    );
    assert!(ran.stdout.starts_with("1 on lines 1 to 1\n2 on lines 2 to 2\nval"), "{ran:?}");

    let ran = feed(&desk, "a=4+;");
    assert_eq!(ran.exits(0).stderr, "1: syntax error: program name = sum + _ ;\n1: deleted: +\n");
    ran.says("4 on lines");
    feed(&desk, "a=(").exits(0).says("1: deleted: name = (\n");

    // Round 1, the last with one state to pop, skips three tokens at most.
    feed(&desk, "???a=1;").exits(0).says("skipped: ? ? ?\n");
    feed(&desk, "????a=1;").exits(1).says("1: giving up");

    let junk = |count| format!("a={}1{}{};", "(".repeat(12), "?".repeat(count), ")".repeat(12));
    feed(&desk, &junk(21)).exits(0).says("1 on lines");
    feed(&desk, &junk(22)).exits(1).says("giving up");
}

fn snyders_parser_takes_the_programs_own_messages() {
    let desk = Desk::new();
    let hooks = r#"
        void synerr(int n) { printf("synerr %d ", n); }
        void delmsg(int n) { printf("delmsg %d ", n); }
        void skpmsg(int n) { printf("skpmsg %d ", n); }
        void giveup(int n) { printf("giveup %d ", n); }
        void stkovf(int n) { printf("stkovf %d ", n); }
        void qprint(int state) { printf("[%s] ", yystate_symbol(state)); }
        void tprint(const struct token *t) { printf("<%d> ", t->type); }
        void pcursor(void) { printf("^ "); }
    "#;
    statements(&desk, &format!("{SNYDER_MAIN}{hooks}"), &["-DYY_OWN_MESSAGES"]);
    let ran = feed(&desk, "\n;");
    assert_eq!(ran.exits(0).says("synerr 2 [] [program] ^ <7> skpmsg 2 <7> val").stderr, "");
    let pure = format!("gen --dialect=snyder -Dapi.pure '{CORPUS}/snyder/ranked.y'");
    desk.run(&pure).exits(1).says("Snyder's parser has no pure interface");
}

fn faults_in_a_dialect_are_named_where_they_stand() {
    let cases = [
        ("snyder", "s: a {x;} b", "1.11", "there are no mid-rule actions"),
        ("snyder", "s: a \\= s", "1.9", "needs a terminal, and s has rules"),
        ("snyder", "s: a \\=", "1.6", "needs a terminal after it"),
        ("snyder", "s: a # open", "1.6", "never closed by `#`"),
        ("snyder", "s: a + b", "1.6", "a symbol only in quotes"),
        ("snyder", "a b s: a", "1.1", "must follow a list of terminals"),
        ("snyder", "s: a {val = #2;}", "1.13", "the last symbol before this action"),
        ("snyder", "a \\\\", "1.5", "no rules"),
        ("geyacc", "%%\ns: 'a' --\nt: 'b' ;", "3.2", "the `;` that ends every rule"),
        ("geyacc", "%expect 0 --\n%%\ns: ;", "1.9", "no number 0"),
        ("geyacc", "%%\ns: 'a' { x := $0 } ;", "2.15", "no `$0`"),
        ("geyacc", "%%\ns: \"<=\" ; --", "2.4", "no token was given the alias"),
        ("geyacc", "%%\ns: 'a' %error(2) {} ;", "2.15", "no symbol 2"),
        ("geyacc", "%%\ns: 'a' 'b' %error(2) { $2 } ;", "2.24", "`$2` has no value yet"),
        ("geyacc", "%left <T> A --\n%%\ns: A ;", "1.7", "only `%token` and `%type` take a type"),
        ("geyacc", "%token <int*> A --\n%%\ns: ;", "1.8", "not an Eiffel type"),
    ];
    let desk = Desk::new();
    for (dialect, text, place, cause) in cases {
        let ran = desk.write("g", text).run(&format!("gen -v -fno-caret --dialect={dialect} g"));
        ran.exits(1).says(&format!("g:{place}")).says(cause);
    }
}

fn geyacc_ignores_case_and_numbers_its_own_way() {
    let desk = Desk::new();
    desk.write(
        "g.y",
        "%TOKEN A, B 258 C \"->\" '\\v' '√'\n%type <X> Late\n%%\n\
         s: a {} late | b | \"->\" one 'x' | c one 'y' | C TWO 'z' ;\none: ;\ntwo: ;\nLATE: ;",
    );
    let listing = report(&desk, "--dialect=geyacc g.y");
    assert_holds(&listing, "B (258) 3 A (259) 1 \"->\" (260) 4 5 6 '√' (8730)");
    assert_holds(&listing, "'\\r' (13)");
    assert_holds(&listing, "1 s: A $$1 Late");
    assert_holds(
        &listing,
        "A shift, and go to state 3 B shift, and go to state 2 \"->\" shift, and go to state 1",
    );
    // `one` has more lookaheads, but `TWO` comes last.
    assert_holds(&listing, "$default reduce using rule 8 (TWO)");
}

fn geyacc_counts_and_expects_its_own_way() {
    let desk = Desk::new();
    let three = format!("gen -v -b out --dialect=geyacc '{CORPUS}/geyacc/three-way-reduce.y'");
    desk.run(&three).exits(0).says("1 reduce/reduce conflict ");
    desk.run(&format!("{three} --profile=bison")).exits(0).says("2 reduce/reduce conflicts");
    for (expect, rules, warns) in
        [(1, "s s | 'a'", false), (2, "s s | 'a'", true), (2, "'a'", false)]
    {
        desk.write("g.y", format!("%expect {expect}\n%%\ns: {rules} ;"));
        let ran = desk.run("gen -v --dialect=geyacc g.y");
        assert_eq!(ran.exits(0).stderr.contains("shift/reduce"), warns, "{ran:?}");
    }
}

fn geyacc_grammars_take_every_command() {
    let (desk, grammar) = (Desk::new(), format!("--dialect=geyacc '{CORPUS}/geyacc/calculator.y'"));
    desk.run(&format!("gen -v {grammar}")).exits(0);
    assert!(desk.path("calculator.e").exists() && desk.path("calculator.output").exists());
    desk.run(&format!("trace {grammar} number × name '\\n'")).exits(0);
    desk.run(&format!("explain --dialect=geyacc '{CORPUS}/geyacc/dangling-else.y'"))
        .exits(0)
        .says("ELSE");
}

fn every_dialect_grammar_converts_to_posix() {
    let desk = Desk::new();
    for path in ["snyder", "geyacc", "syntax"].into_iter().flat_map(grammars) {
        let ran = desk.run(&format!("convert '{path}' -o plain.y"));
        let differs = ran.exits(0).stderr.contains("but POSIX yacc");
        assert_eq!(differs, path.ends_with("precedence-without-conflict.y"), "{ran:?}");
        // Locations are the one extension that is left in.
        if !ran.stderr.contains("has no locations") {
            desk.run("gen -Werror=yacc -Werror=deprecated plain.y").exits(0);
            desk.run("gen --profile=byacc plain.y").exits(0);
        }
    }
}

fn a_converted_snyder_grammar_computes_with_its_old_lexer() {
    let desk = Desk::new();
    desk.run(&format!("convert '{CORPUS}/snyder/statements.y' -o plain.y")).exits(0);
    assert_holds(&desk.read("plain.y"), "/* A list of statements");
    desk.run("gen -o parser.c plain.y").exits(0);
    desk.run(&format!("convert '{CORPUS}/snyder/names.y'")).exits(0).says("case 10: return a_b;");
    let main = "int yyparse(void);\nvoid yyerror(const char *text) { puts(text); }\n\
                int main(void) { return yyparse(); }\n";
    compile(&desk, "a0=+;()", main, &["-include", "stdio.h"]);
    assert_eq!(feed(&desk, "a=1+\n(2+4);").exits(0).stdout, "7 on lines 1 to 2\n");
    feed(&desk, "a=?;").exits(1).says("syntax error");
}

fn bisons_extensions_become_posix() {
    let desk = Desk::new();
    desk.write(
        "g.y",
        "%define api.value.type union
         %define api.pure
         %token <int> NUM \"number\" END 0
         %nterm <long> a-sum
         %precedence \"<=\"
         %%
         a-sum[total]: %empty { $$ = 0; } // nothing yet
             | a-sum[left] <int>{ $$ = 2; }[k] \"<=\" \"number\"[n] { $total = $left + $k * $n; }",
    );
    let ran = desk.run("convert g.y");
    ran.exits(0)
        .says("POSIX yacc has no `%define api.pure`")
        .says("`%precedence` becomes `%right`");
    let expected = "
        %union { int as_int; long as_long; }
        /* %define api.pure */
        %token <as_int> NUM
        %{ #define END 0 %}
        %type <as_long> a_sum
        %right T_LESS_EQUAL
        %%
        a_sum : { $$ = 0; } /* nothing yet */
              | a_sum { $<as_int>$ = 2; } T_LESS_EQUAL NUM { $$ = $1 + $<as_int>2 * $4; } ;";
    assert_eq!(squeezed(&ran.stdout), squeezed(expected));
    assert_holds(
        &desk.run("convert --no-actions g.y").stdout,
        "a_sum : | a_sum {} T_LESS_EQUAL NUM ;",
    );
}

fn convert_refuses_what_has_no_posix_form() {
    let desk = Desk::new();
    let ran = desk.run(&format!("convert '{CORPUS}/lr1/mysterious-ielr.y' -o plain.y"));
    ran.exits(1).says("POSIX yacc builds only LALR tables");
    assert!(!desk.path("plain.y").exists());
    desk.run(&format!("convert '{CORPUS}/lr1/expressions-canonical.y'"))
        .exits(0)
        .says("parse alike");
    desk.write("g.y", "%%\ns: ;").run("convert g.y -o ./g.y").exits(2).says("would overwrite");
    assert_eq!(desk.read("g.y"), "%%\ns: ;");
}
