//! Options, the names of outputs, and the names that the program runs under.

use crate::support::{Folder, GENERATOR, Ran, SMALL};

/// Directives, the command line with the grammar last, and the files that the real tool writes.
#[rustfmt::skip]
const NAMES: &[(&str, &str, &str)] = &[
    ("", "-dvg -x a.y", "a.gv a.output a.tab.c a.tab.h a.xml"),
    ("", "-d a.yy", "a.tab.cc a.tab.hh"),
    ("", "-d a.ypp", "a.tab.cpp a.tab.hpp"),
    ("", "-d a.Y", "a.tab.C a.tab.H"),
    ("", "-dv a", "a.output a.tab.c a.tab.h"),
    ("", "-dv a.tab.y", "a.tab.output a.tab.tab.c a.tab.tab.h"),
    ("", "-dv sub/a.y", "a.output a.tab.c a.tab.h"),
    ("", "-d a.txt", "a.tab.txt"),
    ("", "-dv -o b.cpp a.y", "b.cpp b.hpp b.output"),
    ("", "-dv -ob.tab.c a.y", "b.output b.tab.c b.tab.h"),
    ("", "-dv --out b a.yy", "b b.h b.output"),
    ("", "-dvy a.yy", "y.output y.tab.c y.tab.h"),
    ("", "-dvb p a.yy", "p.output p.tab.cc p.tab.hh"),
    ("", "-dv -b p --output-file=q.c a.y", "q.c q.h q.output"),
    ("", "-o=b.c a.y", "=b.c"),
    ("", "--defines a.y", "a.tab.c a.tab.h"),
    ("", "-Hq.h -gq -xr a.y", "a.tab.c q q.h r"),
    ("", "--report-file=r a.y", "a.tab.c"),
    ("", "-rst --report-f=r a.y", "a.tab.c r"),
    ("", "-v --report=none a.y", "a.tab.c"),
    ("", "-dv -fsyntax-only a.y", ""),
    ("", "-d -- -a.y", "-a.tab.c -a.tab.h"),
    ("%output \"z.c\"", "-dv -o q.c a.y", "z.c z.h z.output"),
    ("%file-prefix \"z\"", "-d -b q a.y", "z.tab.c z.tab.h"),
    ("%defines \"z.h\"", "--defines=q.h a.y", "a.tab.c z.h"),
    ("%header", "--defines=q.h a.y", "a.tab.c q.h"),
    ("%yacc %verbose", "a.yy", "y.output y.tab.c"),
    ("", "--profile=byacc -dvgir a.yy", "y.code.c y.dot y.output y.tab.c y.tab.h y.tab.i"),
    ("", "--profile byacc -dv -o b.tab.c a.y", "b.output b.tab.c b.tab.h"),
    ("", "--profile=byacc -dv -o b.cc a.y", "b.cc y.output y.tab.h"),
    ("", "-H q.h --profile=byacc -bp a.y", "p.tab.c q.h"),
    ("", "--profile=byacc -H q.h -d a.y", "y.tab.c y.tab.h"),
];

#[test]
fn outputs_are_named_as_the_tool_names_them() {
    for (directives, line, expected) in NAMES {
        let (folder, input) = (Folder::new(), line.rsplit(' ').next().unwrap());
        folder.write(input, format!("{directives}\n{SMALL}"));
        folder.run(line).exits(0);
        let listing = folder.listing();
        let outputs = listing.split(' ').filter(|&name| name != input && name != "sub");
        assert_eq!(outputs.collect::<Vec<_>>().join(" "), *expected, "{directives} {line}");
    }
}

#[test]
fn a_faulty_command_line_is_named_and_writes_nothing() {
    let folder = Folder::with(SMALL);
    for (line, message) in [
        ("", "no grammar"),
        ("g.y h.y", "h.y is a second"),
        ("-Z g.y", "no option -Z"),
        ("--verbos --lcoations g.y", "did you mean `--locations`"),
        ("--ver g.y", "--verbose or --version"),
        ("--yacc=1 g.y", "--yacc"),
        ("g.y -o", "-o"),
        ("-Wprecedense g.y", "did you mean `precedence`"),
        ("-Wconf g.y", "conflicts-sr, conflicts-rr"),
        ("--switch=no-codes-from-258 g.y", "did you mean `codes-from-257`"),
        ("--max-states=many g.y", "takes a number"),
        ("-Mx g.y", "OLD=NEW"),
        ("-Dapi.prue g.y", "<command line>: error: a parser in C has no variable `api.prue`"),
        ("--trace=all g.y", "not supported"),
        ("--profile=byacc -B g.y", "backtracking"),
        ("missing.y", "cannot read missing.y"),
    ] {
        folder.run(line).exits(1).says(message);
        assert_eq!(folder.listing(), "g.y", "{line}");
    }
}

#[test]
fn statuses_beyond_1_are_the_tools_own() {
    Folder::with(format!("%require \"3.9\"\n{SMALL}")).run("g.y").exits(63).says("3.9");
    Folder::new().run("--profile=byacc missing.y").exits(2);
    Folder::with(SMALL).run("--profile=byacc -o missing/p.c g.y").exits(2).says("missing/p.c");
}

#[test]
fn other_skeletons_are_refused_by_name_after_the_report() {
    for (directive, name) in [
        ("%skeleton \"glr2.cc\" %define api.namespace {n}", "glr2.cc"),
        ("%skeleton \"./mine.m4\"", "./mine.m4"),
        ("%language \"Java\"", "Java"),
        ("%language \"d\"", "language d"),
    ] {
        let folder = Folder::with(format!("{directive}\n{SMALL}"));
        assert_eq!(folder.run("-dv g.y").exits(1).says(name).says("not supported").errors(), 1);
        assert_eq!(folder.listing(), "g.output g.y");
    }
}

#[test]
fn what_only_bisons_interface_has_is_refused_for_the_others() {
    let folder = Folder::with(SMALL);
    folder.write("snyder", "a \\\\ s: a");
    for definition in [
        "api.prefix={p}",
        "api.token.prefix={T}",
        "api.symbol.prefix={S}",
        "api.token.raw=true",
        "api.push-pull=both",
        "api.value.type={long}",
        "api.location.type={int}",
        "api.header.include={<h>}",
        "parse.error=verbose",
        "parse.lac=full",
    ] {
        let refusal = format!("parser has no {}:", definition.split('=').next().unwrap());
        for rest in ["--profile=byacc g.y", "--dialect=snyder snyder"] {
            folder.run(&format!("-d --locations -D{definition} {rest}")).exits(1).says(&refusal);
        }
    }
    folder.run("--profile=byacc -Dlr.default-reduction=most g.y").exits(1).says("has no lr.");
    assert_eq!(folder.listing(), "g.y snyder");
}

#[test]
fn the_grammar_may_not_contradict_define_but_force_define_wins() {
    let folder = Folder::with(format!("%define api.token.prefix {{G_}}\n{SMALL}"));
    folder.run("-d -Dapi.token.prefix={D_} g.y").exits(1).says("<command line>: note");
    folder.run("-d -Fapi.token.prefix={F_} g.y").is_quiet();
    assert!(folder.text("g.tab.h").contains("F_A = 258"));
}

#[test]
fn a_switch_changes_one_thing_wherever_it_stands() {
    let folder = Folder::with(SMALL);
    folder.run("-d --switch=codes-from-257 g.y").is_quiet();
    assert!(folder.text("g.tab.h").contains("A = 257"));
    folder.run("-d --switch=no-codes-from-257 --profile=byacc g.y").is_quiet();
    assert!(folder.text("y.tab.h").contains("#define A 258"));
}

#[test]
fn file_prefix_map_rewrites_line_directives() {
    let folder = Folder::new();
    folder.write("src/g.y", "%%\ns: 'a' { f (); } ;\n");
    folder.run("-M src=wrong -M src/=/pkg/ src/g.y").is_quiet();
    assert!(folder.text("g.tab.c").contains("#line 2 \"/pkg/g.y\""));
}

#[test]
fn tags_without_a_union_leave_the_value_type_to_the_user() {
    for (line, parser) in [("g.y", "g.tab.c"), ("--profile=byacc g.y", "y.tab.c")] {
        for (tag, declares) in [("", true), ("<n>", false)] {
            let folder = Folder::with(format!("%token {tag} A\n%%\ns: A;\n"));
            folder.run(line).is_quiet();
            assert_eq!(folder.text(parser).contains("typedef int YYSTYPE"), declares, "{line}");
        }
    }
}

#[test]
#[cfg(unix)]
fn the_program_acts_as_the_tool_that_it_is_named_for() {
    for (name, first_line, outputs) in [
        ("bison", "bison (GNU Bison) 3.8.2", "g.tab.c g.tab.h"),
        ("yacc", "bison (GNU Bison) 3.8.2", "y.tab.c y.tab.h"),
        ("byacc", "byacc - 2.0 20221106", "y.tab.c y.tab.h"),
    ] {
        let (links, folder) = (Folder::new(), Folder::with(SMALL));
        std::os::unix::fs::symlink(GENERATOR, links.path(name)).unwrap();
        let version = Ran::of(folder.command(links.path(name)).arg("--version")).stdout;
        let lines: Vec<_> = version.lines().collect();
        assert_eq!(lines[0], first_line);
        assert!(lines[1].contains("yaccord-gen"));
        Ran::of(folder.command(links.path(name)).args(["-d", "g.y"])).is_quiet();
        assert_eq!(folder.listing().replace("g.y", "").trim(), outputs);
        let code = if name == "byacc" { 257 } else { 258 };
        let header = folder.text(outputs.split(' ').next_back().unwrap());
        assert_eq!(header.contains(&format!("#define A {code}")), name != "bison");
    }
}

#[test]
fn help_the_man_page_and_completions_list_the_same_options() {
    let folder = Folder::new();
    let help = folder.run("--help").stdout;
    assert!(help.contains("yaccord-gen -d -v calc.y"));
    let common = help.split("Under the byacc profile").next().unwrap();
    let names: Vec<_> = (common.lines().filter(|line| line.trim_start().starts_with('-')))
        .filter_map(|line| line.split_once("--")?.1.split([' ', '=', '[']).next())
        .collect();
    assert!(names.len() > 35, "{names:?}");
    for line in [
        "--print-man",
        "--print-completions=bash",
        "--print-completions=zsh",
        "--print-completions=fish",
    ] {
        let text = folder.run(line).stdout.replace("\\-", "-").replace("-l ", "--");
        for name in &names {
            assert!(text.contains(&format!("--{name}")), "{line} lacks --{name}");
        }
    }
}

#[test]
fn for_byacc_an_undefined_symbol_is_the_last_token_of_its_rule() {
    let folder = Folder::with("%left '+'\n%%\ne: e '+' UNDEFINED e | 'a' ;\n");
    folder.run("--profile=byacc g.y").exits(0).says("1 shift/reduce conflict.");
}

#[test]
fn byacc_numbers_tokens_as_they_are_written_even_around_a_mid_rule_action() {
    let folder = Folder::with("%%\ns: { } %prec FIRST SECOND ;\n");
    folder.run("--profile=byacc -d g.y").exits(0);
    assert!(folder.text("y.tab.h").contains("#define FIRST 257"));
}
