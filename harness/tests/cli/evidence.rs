//! No pass rests on evidence that is stale or missing.

use crate::support::{Desk, GRAMMAR, Ran, STATIC, installed};

tests![
    a_file_that_the_compiler_reads_is_never_cached needs "cc",
    a_file_that_the_subject_reads_is_never_cached needs "cc",
    a_broken_tool_or_compiler_leaves_the_recording_alone needs "bison" "cc",
    a_reference_that_never_ends_is_not_live needs "bison",
    shards_of_other_texts_or_subjects_are_refused,
    the_page_says_that_a_grammar_has_changed,
    results_of_version_1_still_open,
];

fn with(desk: &Desk, arguments: &str, variables: &[(&str, &str)]) -> Ran {
    Ran::of(desk.command(arguments).envs(variables.iter().copied()))
}

fn a_file_that_the_compiler_reads_is_never_cached() {
    let compiler = if installed(&["tcc"]) { "tcc" } else { "cc" };
    let included = format!("{compiler} -include cfg.h");
    for variable in
        [("CFLAGS", "-include cfg.h"), ("CPPFLAGS", "-include cfg.h"), ("CC", &included)]
    {
        let desk = Desk::new();
        let check = "check g.y --against bison --checks behaviour";
        let variables = [("YACCORD_BISON", ""), variable];
        with(desk.write("g.y", GRAMMAR).write("cfg.h", "\n"), check, &variables).exits(0);
        let ran = with(desk.write("cfg.h", "#error broken\n"), check, &variables);
        assert_ne!(ran.status, Some(0), "{variable:?}");
    }
}

/// The subject is a binary that stays the same, while a library of its own changes.
fn a_file_that_the_subject_reads_is_never_cached() {
    let desk = Desk::new();
    let cc =
        |arguments: &str| Ran::of(desk.program("cc").args(arguments.split(' '))).exits(0).status;
    let library = |status| {
        desk.write("lib.c", format!("int fault(void) {{ return {status}; }}\n"));
        cc("-shared -fPIC -o libfault.so lib.c")
    };
    desk.write("g.y", GRAMMAR).write(
        "yacc.c",
        r#"#include <stdlib.h>
        #include <unistd.h>
        int fault(void);
        int main(int count, char **words) {
          char *line[32] = {"yaccord", "gen"};
          while (--count) line[count + 1] = words[count];
          if (fault() && words[2]) abort();
          return execv(getenv("YACCORD"), line);
        }"#,
    );
    library(0);
    cc("-o yacc yacc.c -L. -lfault -Wl,-rpath,$ORIGIN");
    let check = "check g.y --subject ./yacc --against bison --checks tables";
    desk.run_bare(check).exits(0);
    library(1);
    assert_ne!(desk.run_bare(check).status, Some(0));
}

fn a_broken_tool_or_compiler_leaves_the_recording_alone() {
    let desk = Desk::new();
    let (record, path) = ("record g.y --against bison", "reference/bison/g.toml");
    desk.write("g.y", GRAMMAR).script("mute", "cat > /dev/null").run(record).exits(0);
    let whole = desk.read(path);
    let mute = desk.path("mute");
    for variable in [("M4", "/bin/false"), ("M4", mute.to_str().unwrap()), ("CC", "false")] {
        with(&desk, record, &[variable]).exits(2);
        assert_eq!(desk.read(path), whole, "{variable:?}");
    }
    std::fs::remove_file(desk.path(path)).unwrap();
    with(&desk, record, &[("M4", "/bin/false")]).exits(2);
    assert!(!desk.path(path).exists());
}

fn a_reference_that_never_ends_is_not_live() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).run("record g.y --against bison").exits(0);
    desk.script("slow", "grep -qs ELSE grammar.y && exec sleep 60\nexec bison \"$@\"");
    let check = "check g.y --against bison --checks conflicts --timeout 2 --require-live";
    with(&desk, check, &[("YACCORD_BISON", "./slow")]).exits(2).says("a live bison is required");
}

fn shards_of_other_texts_or_subjects_are_refused() {
    let desk = Desk::new();
    let save = |name: &str, options: &str| {
        let ran = desk.run_bare(&format!("check --against bison --format json {options}"));
        desk.write(name, &ran.exits(0).stdout);
    };
    let shard = |index, options| {
        save(&format!("{index}.json"), &format!("g {STATIC} --shard {index}/2 {options}"))
    };
    let merge = || desk.run("report 1.json 2.json");
    let yacc = "\"$YACCORD\" gen \"$@\"";
    desk.write("g/a.y", GRAMMAR).write("g/b.y", GRAMMAR).script("yacc", yacc);
    shard(1, "--subject ./yacc");
    shard(2, "--subject ./yacc");
    merge().exits(0);
    shard(2, "");
    merge().exits(2).says("ran on other grammars, options or tools");
    desk.script("yacc", &format!("# edited\n{yacc}"));
    shard(2, "--subject ./yacc");
    merge().exits(2).says("ran on other grammars, options or tools");
    shard(1, "");
    desk.write("g/a.y", GRAMMAR.replace("%left", "%right"));
    shard(2, "");
    merge().exits(2).says("ran on other grammars, options or tools");

    save("1.json", "g/a.y --checks tables");
    desk.write("g/a.y", GRAMMAR);
    save("2.json", "g/a.y --checks tables,conflicts");
    merge().exits(2).says("two texts of");
    desk.write(
        "2.json",
        desk.read("2.json").replace("\"a\"", "\"c\"").replace("yaccord-gen", "other"),
    );
    merge().exits(2).says("two subjects");
}

fn the_page_says_that_a_grammar_has_changed() {
    let desk = Desk::new();
    let ran = desk.write("g.y", GRAMMAR).run_bare("check g.y --checks tables --format json");
    let page = || {
        desk.run("report results.json --html out").exits(0);
        desk.read("out/index.html")
    };
    desk.write("results.json", &ran.stdout);
    assert!(!page().contains("g.y has changed") && page().contains("data/yaccord-"));
    desk.write("g.y", GRAMMAR.replace("%left", "%right"));
    assert!(page().contains("g.y has changed") && !page().contains("data/yaccord-"));
}

fn results_of_version_1_still_open() {
    let desk = Desk::new();
    desk.write("g.y", GRAMMAR).write("old.json", include_str!("data/results-1.json"));
    (desk.run("report old.json --html out").exits(1))
        .says("FAIL g::bison::expectations")
        .says("1 passed (1 without a reference), 1 failed, 1 skipped");
}
