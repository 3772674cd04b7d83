//! What real grammars and their builds count on, documented or not.

use crate::support::Folder;

tests![
    tags_without_a_union_take_the_grammar_s_typedef,
    tags_are_types_under_a_value_type_of_union,
    the_grammar_brings_its_own_location_type,
    types_may_be_macros_for_pointers,
    private_names_are_in_reach,
    an_action_may_break_jump_or_pop,
    a_false_predicate_starts_recovery,
    yyoverflow_keeps_the_stacks,
    yytnamerr_measures_every_name_first,
    two_parsers_share_a_program,
    line_directives_point_both_ways,
    odd_names_and_paths_stay_text,
    tokens_may_have_the_names_of_the_c_library,
    the_prologue_may_include_a_scanner_s_header needs "flex",
    values_may_be_objects needs "c++",
    scripts_find_their_lines,
    byacc_s_epilogue_needs_no_declarations,
    byacc_s_tables_may_stand_apart,
];

const OPENING: &str = "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *);\n%}\n";
const EPILOGUE: &str = r#"
%%
int yylex(void) { int c = getchar(); return c == '\n' ? 0 : c; }
void yyerror(const char *message) { printf("<%s>", message); }
int main(void) { printf("=%d", yyparse()); return 0; }
"#;

/// What the grammar prints, between [`OPENING`] and [`EPILOGUE`], and then `=` and its status.
#[track_caller]
fn output(grammar: &str, flags: &str, input: &str) -> String {
    let folder = Folder::with([OPENING, grammar, EPILOGUE].concat());
    folder.sh(&format!(r#""$GEN" {flags} -o g.c g.y; $CC g.c -o g; echo '{input}' | ./g"#))
}

/// OpenBSD's programs do this.
fn tags_without_a_union_take_the_grammar_s_typedef() {
    let grammar = r#"%{ typedef struct { union { int n; } v; int line; } YYSTYPE; %}
        %type <v.n> one
        %%
        s: one { printf("%d", $1); }; one: 'a' { $$ = 7; };"#;
    assert_eq!(output(grammar, "", "a"), "7=0");
    assert_eq!(output(grammar, "--profile=byacc", "a"), "7=0");
}

fn tags_are_types_under_a_value_type_of_union() {
    let grammar = r#"%define api.value.type union
        %define api.token.prefix {T_}
        %token <const char *> WORD
        %nterm <double> half
        %%
        s: <int>{ $$ = 3; } half { $<char>$ = 'c'; } {
             yylval.T_WORD = "w"; printf("%d %g %c %s %d", $1, $2, $<char>3, yylval.T_WORD, T_WORD); };
        half: { $$ = 0.5; };"#;
    assert_eq!(output(grammar, "", ""), "3 0.5 c w 258=0");
}

/// PostgreSQL's locations are offsets.
fn the_grammar_brings_its_own_location_type() {
    let rules = r#"%{ #define YYLLOC_DEFAULT(to, rhs, n) ((to) = YYRHSLOC(rhs, n) + (n)) %}
        %initial-action { @$ = 10; }
        %%
        s: e 'a' e { printf("%d %d", @1, @$); }; e: ;"#;
    for declaration in [
        "%{ #define YYLTYPE int %}",
        "%define api.location.type {int}",
        "%define api.location.type { int // an offset\n}",
    ] {
        assert_eq!(output(&format!("{declaration}\n{rules}"), "", "a"), "10 13=0");
    }
}

/// `YYSTYPE a, b` would then make `b` a `char`. The input is deep enough to move the stacks.
fn types_may_be_macros_for_pointers() {
    let folder = Folder::with(
        r#"%{
        #include <stdio.h>
        #define YYSTYPE const char *
        #define YYLTYPE const char *
        #define YYLLOC_DEFAULT(to, rhs, n) ((to) = (rhs)[n])
        #define YYINITDEPTH 2
        #define YYERROR_CALL(message) puts(message)
        #define yyerror(...) puts("error")
        static int turn;
        #define SCAN(value, place) ((value) = "abc" + turn, (place) = "xyz" + turn, "aaa"[turn++])
        #if YYPURE
        # define yylex(value, place) SCAN(*(value), *(place))
        #else
        # define yylex() SCAN(yylval, yylloc)
        #endif
        %}
        %locations
        %%
        s: 'a' 'a' rest { printf("%s %s %s %s", $1, $3, @1, @3); }; rest: 'a' { $$ = $1; };
        %%
        int main(void) { return yyparse(); }"#,
    );
    let both = "-Dapi.push-pull=both";
    for flags in ["", "-t -Dapi.pure", both, &format!("-Dapi.pure {both}"), "--profile=byacc -i"] {
        let line = format!(r#""$GEN" {flags} -o g.c g.y; cc -Werror g.c; ./a.out"#);
        assert_eq!(folder.sh(&line), "abc c xyz z", "{flags}");
    }
}

/// R reads the rule being reduced, CMake the stack, and many the names of tokens.
fn private_names_are_in_reach() {
    let grammar = r#"%token-table
        %{ #define YYLLOC_DEFAULT(to, rhs, n) printf("%s ", yytname[yyr1[yyn]]) %}
        %locations
        %%
        s: one 'b' { enum yytokentype end = YYEOF; yyresult = end;
                     printf("%d %s %d %d", yyvsp[-1], yytname[YYTRANSLATE('b')], YYNTOKENS, YYBISON); };
        one: 'a' { $$ = 5; };"#;
    assert_eq!(output(grammar, "", "ab"), "one s 5 'b' 5 30802=0");
}

/// Optimised, so that each case finds its goto before its action where it may.
fn an_action_may_break_jump_or_pop() {
    let jumps = r#"%%
        s: x y { printf("%d %d", $1, $2); };
        x: 'a' { $$ = 1; shared: $$ += 10; if ($$) break; $$ = 0; };
        y: 'b' 'c' { $$ = 2; goto shared; };"#;
    let pops = r#"%%
        s: 'a' x { printf("after a"); } | 'a' 'b' x { printf("after b"); };
        x: 'c' { YYPOPSTACK(1); };"#;
    for (grammar, expected) in [(jumps, "11 12=0"), (pops, "after a=0")] {
        let folder = Folder::with([OPENING, grammar, EPILOGUE].concat());
        assert_eq!(folder.sh(r#""$GEN" -o g.c g.y; cc -O1 g.c; echo abc | ./a.out"#), expected);
    }
}

/// As `YYERROR` does, it reports nothing.
fn a_false_predicate_starts_recovery() {
    let grammar = r#"%%
        s: n %?{ $1 > 1 // enough
             } 'b' last { printf("%d", $1); } | error 'b' { printf("few"); };
        last: 'c' %?{ 1 } | 'd' %? { 0 };
        n: 'a' { $$ = 1; } | n 'a' { $$ = $1 + 1; };"#;
    assert_eq!(["aabc", "ab", "aabd"].map(|it| output(grammar, "", it)), ["2=0", "few=0", "=1"]);
}

/// As MySQL's does.
fn yyoverflow_keeps_the_stacks() {
    let grammar = r#"%{
        #include <string.h>
        #define YYINITDEPTH 3
        #define yyoverflow(message, ss, ss_bytes, vs, vs_bytes, size) { \
          static int states[8], values[8]; \
          if (*(size) == 8) { yyerror(message); return 3; } \
          *(ss) = memcpy(states, *(ss), ss_bytes); *(vs) = memcpy(values, *(vs), vs_bytes); \
          *(size) = 8; }
        %}
        %%
        s: { $$ = 4; } list { printf("%d", $1 + $2); }; list: { $$ = 0; } | 'a' list { $$ = $2 + 1; };"#;
    assert_eq!(output(grammar, "", "aaaa"), "8=0");
    assert_eq!(output(grammar, "", "aaaaa"), "<memory exhausted>=3");
}

/// PHP's tells the unexpected token from the others by the order of the calls, and Ruby's names a
/// parameter of the parser.
fn yytnamerr_measures_every_name_first() {
    let folder = Folder::with(
        r#"%define parse.error verbose
        %parse-param {char mark}
        %{
        #include <stdio.h>
        #define yytnamerr(to, name) \
          (printf("%c%s ", to ? mark : '?', name), to ? yystpcpy(to, "N") - (char *) to : 1)
        #define yyerror(mark, message) puts(message)
        #define yylex() 'c'
        %}
        %%
        s: 'a' | 'b' 'c';
        %%
        int main(void) { return !yyparse('!'); }"#,
    );
    assert_eq!(
        folder.sh(r#""$GEN" -o g.c g.y; $CC g.c -o g; ./g"#),
        "?'c' ?'a' ?'b' !'c' !'a' !'b' syntax error, unexpected N, expecting N or N\n"
    );
}

fn two_parsers_share_a_program() {
    let folder = Folder::with("%locations\n%union { int n; }\n%token A\n%%\ns: A;");
    folder.write(
        "main.c",
        "#include \"one.h\"\n#include \"two.h\"\n#include \"one.h\"
        ONESTYPE a; TWOLTYPE b; int turn;
        int onelex(void) { return turn++ ? ONE_YYEOF : ONE_A; } int twolex(void) { return 0; }
        void oneerror(const char *m) {} void twoerror(const char *m) {}
        int main(void) { return oneparse() != 0 || twoparse() != 1 || twonerrs != 1; }",
    );
    folder.sh(r#"echo 'int onelex(void), twolex(void); extern int twonerrs;
                       void oneerror(const char *), twoerror(const char *);' > first.h
        "$GEN" -t -d -Dapi.prefix={one} -Dapi.token.prefix={ONE_} -o one.c g.y
        "$GEN" -t -d -Dapi.prefix={two} -Dapi.symbol.prefix={S_} -o two.c g.y
        cc -fno-common -include first.h one.c two.c main.c; ./a.out"#);
}

fn line_directives_point_both_ways() {
    let grammar = r#"%code requires { enum { REQUIRES = __LINE__ }; }
        %%
        s:
          { printf("%d %s:%d", REQUIRES, __FILE__, __LINE__); };"#;
    assert_eq!(output(grammar, "", ""), "6 g.y:9=0");

    let folder = Folder::with([OPENING, grammar, EPILOGUE].concat());
    folder.run("-d -o g.c g.y").is_quiet();
    for file in ["g.c", "g.h"] {
        let (text, own) = (folder.text(file), format!(" \"{file}\""));
        let own_lines = text.lines().zip(2..).filter(|(line, _)| line.ends_with(&own));
        let (found, expected): (Vec<_>, Vec<_>) =
            own_lines.map(|(line, next)| (line, format!("#line {next}{own}"))).unzip();
        assert!(!found.is_empty() && found == expected, "{found:?}");
    }
    folder.run("-l -o g.c g.y").is_quiet();
    assert!(!folder.text("g.c").contains("#line"));
}

fn odd_names_and_paths_stay_text() {
    let grammar = r#"%token A "*/ ??/ /* %s\\" B "\"\n"
        %%
        s: A { } | B { } | '?' '\'' { printf("%s ", __FILE__); } a.b-c; a.b-c: A;"#;
    let folder = Folder::new();
    let name = "a \"b\"\\??=\u{e9}*.y";
    folder.write(name, [OPENING, grammar, EPILOGUE].concat());
    let run = |style: &str| {
        folder.sh(&format!(
            r#""$GEN" -t -Dparse.error={style} -o g.c --header='h"??=.h' a*.y
               cc -std=c89 -Wall -Werror g.c; echo "?'" | ./a.out"#
        ))
    };
    let expected =
        format!(r"{name} <syntax error, unexpected end of file, expecting */ ??/ /* %s\>=1");
    assert_eq!([run("verbose"), run("detailed")], [expected.clone(), expected]);
}

/// The parser includes no header, and names nothing of its own without `yy`.
fn tokens_may_have_the_names_of_the_c_library() {
    let folder = Folder::with(
        "%{ int yylex(void); void yyerror(const char *); %}
        %token EOF FILE BUFSIZ INT_MAX memcpy strlen i n N state value token unused\n%locations
        %%\ns: EOF;",
    );
    folder.sh(r#""$GEN" -y -Wnone -Dparse.error=verbose -Dparse.lac=full -Dapi.push-pull=both g.y
        cc -std=c89 -fno-builtin -Wall -Werror -S y.tab.c"#);
}

/// As jq's does. It has a macro named yycolumn.
fn the_prologue_may_include_a_scanner_s_header() {
    let folder = Folder::with(
        r#"%code { #include "lex.h"
            void yyerror(YYLTYPE *, yyscan_t, const char *); }
        %param {void *scanner}
        %locations
        %%
        s: 'a' { (void) yyget_text(scanner); };"#,
    );
    folder.write("g.l", "%option reentrant bison-bridge bison-locations stack\n%%\na yymore();\n");
    folder.sh(r#"flex --header-file=lex.h g.l; for layout in default compact fast; do
        "$GEN" -t -Dapi.pure=full -Dapi.push-pull=both -Dparse.error=verbose -Dparse.lac=full \
            --tables=$layout -o g.c g.y; cc -Wshadow -Werror -S g.c; done"#);
}

/// Such values cannot move, so the stack keeps its first size, as bison's does.
fn values_may_be_objects() {
    let grammar = r#"%{
        struct Text { char *self; Text() : self((char *) this) {} Text(const Text &) : self((char *) this) {}
                      Text &operator=(const Text &) { if (self != (char *) this) puts("moved"); return *this; } };
        #define YYSTYPE Text
        #define YYINITDEPTH 6
        %}
        %%
        s: | 'a' s { $$ = $2; };"#;
    let folder = Folder::with([OPENING, grammar, EPILOGUE].concat());
    let line = r#""$GEN" -o g.cc g.y; c++ -Wall -Wextra -Werror g.cc
        echo aaa | ./a.out; echo aaaa | ./a.out"#;
    assert_eq!(folder.sh(line), "=0<memory exhausted>=2");
}

/// awk's build reads the enumeration, PHP's edits the declaration, and Perl's cuts out the tables
/// and the actions for a driver of its own.
fn scripts_find_their_lines() {
    let folder = Folder::with("%token A B\n%%\ns: A t { $$ = $1 + $2; }; t: B;");
    folder.run("-d -l -o g.c g.y").is_quiet();
    let (code, header) = (folder.text("g.c"), folder.text("g.h"));
    for line in ["    A = 258,", "#ifndef YYTOKENTYPE", "int yyparse (void);"] {
        assert!(header.lines().any(|it| it == line), "{line}");
    }
    let between = |start: &str, last: &str, end: &str| {
        let rest = &code[code.find(start).unwrap()..];
        let last = rest.find(last).unwrap();
        rest[..last + rest[last..].find(end).unwrap() + end.len()].to_owned()
    };
    let tables = between("#define YYFINAL", "yyr2[] =", "};");
    let actions = between("switch (yyn)", "default: break;", "}");
    folder.write(
        "own.c",
        format!(
            "typedef short yytype_int8, yytype_uint8;\n{tables}
            int main(void) {{ int yyn = 2, yyval = 0, stack[] = {{ 3, 4 }}, *yyvsp = stack + 1;
            {actions} return yyval != 7 || yyr2[yyn] != 2; }}"
        ),
    );
    folder.sh("cc own.c; ./a.out");
}

fn byacc_s_epilogue_needs_no_declarations() {
    let folder = Folder::with(
        r#"%{ #include <stdio.h> %}
        %token A "word"
        %%
        s: A { $$ = helper(); } | error { printf("%d ", yyerrflag); };
        %%
        static int helper(void) { return 9; }
        int yylex(void) { static int turn; return turn++ ? 0 : A; }
        static void yyerror(const char *message) { puts(message); }
        int main(void) { int status = yyparse();
          printf("%d %d %d %d %s", status, yyval, word, YYERRCODE, yyname[A]); return 0; }"#,
    );
    let line = r#""$GEN" --profile=byacc -t g.y; cc -Wall -Werror y.tab.c; ./a.out"#;
    assert_eq!(folder.sh(line), "0 9 258 256 A");
}

fn byacc_s_tables_may_stand_apart() {
    let folder = Folder::with([OPENING, "%union { int n; }\n%%\ns: 'a' 'b';", EPILOGUE].concat());
    folder.write("user.c", "#include \"y.tab.i\"\n#include \"y.tab.h\"\nint *n = &yylval.n;\n");
    let line = r#""$GEN" --profile=byacc -r -i -d -p own g.y
        cc -Wall -Wextra -Werror y.code.c y.tab.c user.c; echo ab | ./a.out"#;
    assert_eq!(folder.sh(line), "=0");
    assert!(folder.text("y.code.c").contains("extern const yytype_int8 yypact[];"));
    assert!(folder.text("y.tab.h").contains("#define YYERRCODE 256"));
}
