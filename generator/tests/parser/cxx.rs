//! The C++ parser. The harness compares its behaviour with bison's, on corpus/cxx.

use crate::support::Folder;

tests![
    no_exception_loses_a_value needs "g++",
    gcc_gives_no_warning needs "g++",
    clang_gives_no_warning needs "clang++",
    scanners_and_drivers_find_their_members needs "g++",
];

const VARIANT: &str = "-Dapi.value.type=variant";

fn no_exception_loses_a_value() {
    for (value, options, macros) in [
        ("Value", format!("{VARIANT} -Dparse.assert"), "-std=c++17"),
        ("Value", format!("{VARIANT} -Dapi.token.constructor"), "-std=c++98 -DMAKES_TOKENS"),
        ("Value", format!("{VARIANT} -Dparse.assert --tables=fast"), "-std=c++11"),
        ("Value *", "-Dapi.value.type=union --tables=compact".to_owned(), "-std=c++11 -DUNION"),
    ] {
        let folder = Folder::with(include_str!("throwing.yy").replace("VALUE", value));
        let said = folder.sh(&format!("$GEN {options} -o p.cc g.y; g++ {macros} p.cc; ./a.out"));
        assert_eq!(said, "status 1, 0 live, many runs\n", "{options}");
    }
}

/// Each of the skeleton's conditions holds for one of these, and fails for another.
const OPTIONS: [&str; 4] = [
    "-Dapi.value.type=union",
    "-Dapi.value.type=union --locations -Dparse.error=custom --tables=compact -Dapi.token.raw",
    "-Dapi.value.type=variant -Dparse.error=detailed -Dapi.value.automove --tables=fast",
    "-Dapi.value.type=variant -Dapi.token.constructor -Dparse.assert --locations \
     -Dparse.error=verbose -Dparse.lac=full",
];

const WARNINGS: &str = "-Werror -Wall -Wextra -pedantic -Wconversion -Wsign-conversion -Wshadow \
    -Wold-style-cast -Wcast-align -Wcast-qual -Wundef -Wswitch-enum -Wdeprecated \
    -Woverloaded-virtual -Wnon-virtual-dtor";

/// All the parsers share one compilation, each in a namespace of its own.
fn gives_no_warning(compiler: &str, builds: &[&str]) {
    let folder = Folder::with(
        "%language \"c++\" %parse-param {int (*hook) (int)} %lex-param {int (*hook) (int)}\n\
         %token <int> N %token <const char *> S %token P %nterm <int> e\n\
         %printer { yyo << $$; } <*> %destructor { (void) $$; } S\n\
         %% e: N | e P S { $$ = $1 + *$3; } | error P { $$ = 0; yyerrok; yyclearin; } ;",
    );
    let mut all = "template <typename T> struct Scanner { static T scan (const void *, const void *, \
        int (*) (int)); static T scan (const void *, int (*) (int)); static T scan (int (*) (int)); };\n"
        .to_owned();
    for (at, options) in OPTIONS.iter().enumerate() {
        folder.sh(&format!("$GEN {options} '-Dapi.namespace={{n{at}}}' -o p{at}.cc g.y"));
        let token = if options.contains("constructor") { "symbol_type" } else { "int" };
        all +=
            &format!("#define yylex Scanner<{token}>::scan\n#include \"p{at}.cc\"\n#undef yylex\n");
    }
    folder.write("all.cc", all);
    for build in builds {
        folder.sh(&format!("{compiler} {WARNINGS} {build} -fsyntax-only all.cc"));
    }
}

fn gcc_gives_no_warning() {
    gives_no_warning(
        "g++ -Wuseless-cast -Weffc++ -Wlogical-op -Wduplicated-branches -Wsuggest-override",
        &["-std=c++98 -DYYDEBUG", "-std=c++20 -Wzero-as-null-pointer-constant -fno-exceptions"],
    );
}

fn clang_gives_no_warning() {
    gives_no_warning(
        "clang++ -Wdocumentation -Wunreachable-code -Wshadow-all -Wcomma",
        &["-std=c++98 -fno-exceptions", "-std=c++17 -Wextra-semi -DYYDEBUG"],
    );
}

fn scanners_and_drivers_find_their_members() {
    let folder = Folder::with(include_str!("members.yy"));
    let said = folder.sh("$GEN -d -o p.cc g.y; g++ -std=c++11 p.cc; ./a.out");
    let expected = include_str!("members.yy").split("/* Prints:\n").nth(1).unwrap();
    assert_eq!(said, expected.trim_end_matches("*/\n"));
}
