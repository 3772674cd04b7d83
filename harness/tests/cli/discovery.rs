//! Which files are checked, and that nothing said of them in a yaccord.toml is lost on the way.

use std::os::unix::fs::symlink;

use crate::support::{Desk, GRAMMAR, Ran};

tests![
    a_link_does_not_hide_the_expectations_of_its_file,
    a_nearer_configuration_does_not_hide_expectations,
    every_extension_and_every_named_file_is_checked,
    what_git_ignores_is_left_out needs "git",
];

const CHECK: &str = "--against bison --checks expectations";

/// `GRAMMAR` has a conflict, so it fails this entry.
fn expecting_no_conflict(path: &str) -> String {
    format!("version = 1\n[[grammar]]\npath = '{path}'\nconflicts = {{}}\n")
}

fn checked(desk: &Desk, folder: &str) -> Vec<String> {
    let ran =
        desk.run_bare(&format!("check {folder} --against bison --checks tables --format json"));
    let results = ran.json()["results"].as_array().unwrap().clone();
    results.iter().map(|it| it["grammar"].as_str().unwrap().to_owned()).collect()
}

fn a_link_does_not_hide_the_expectations_of_its_file() {
    for (entry, failing) in [("sub/g.y", "sub/g"), ("sub/a.y", "sub/a"), ("sub/z.y", "sub/z")] {
        let desk = Desk::new();
        desk.write("sub/g.y", GRAMMAR).write("yaccord.toml", expecting_no_conflict(entry));
        for (target, link) in [("g.y", "sub/a.y"), ("g.y", "sub/z.y"), ("sub", "alias")] {
            symlink(target, desk.path(link)).unwrap();
        }
        for paths in [".", "sub/a.y sub/g.y sub/z.y"] {
            let ran = desk.run_bare(&format!("check {paths} {CHECK}"));
            ran.exits(1).says(&format!("FAIL {failing}::bison::expectations"));
        }
    }
}

fn a_nearer_configuration_does_not_hide_expectations() {
    let desk = Desk::new();
    desk.write("sub/g.y", GRAMMAR).write("sub/yaccord.toml", "version = 1\n");
    for entry in ["sub/g.y", "**"] {
        desk.write("yaccord.toml", expecting_no_conflict(entry));
        for path in [".", "sub", "sub/g.y"] {
            desk.run_bare(&format!("check {path} {CHECK}")).exits(1).says("1 shift/reduce");
        }
    }
    let nearer = expecting_no_conflict("g.y").replace("{}", "{ shift-reduce = 1 }");
    desk.write("sub/yaccord.toml", nearer).run_bare(&format!("check . {CHECK}")).exits(0);
    desk.write("sub/yaccord.toml", "").run_bare("check .").exits(2).says("sub/yaccord.toml:1");
}

fn every_extension_and_every_named_file_is_checked() {
    let desk = Desk::new();
    for name in ["a.yxx", "b.y++", "c.yacc", "d.gram", "e.g4", ".old/f.y", "g.y.in", "h.txt"] {
        desk.write(name, GRAMMAR);
    }
    let entries =
        ["d.gram", "*.g4", ".old/f.y", "**"].map(|it| format!("[[grammar]]\npath = '{it}'\n"));
    desk.write("yaccord.toml", format!("version = 1\n{}", entries.concat()));
    assert_eq!(checked(&desk, "."), [".old/f", "a.yxx", "b.y++", "c.yacc", "d.gram", "e.g4"]);
    desk.run_bare("check --checks tables").exits(0).says("g.y.in is a template");
}

fn what_git_ignores_is_left_out() {
    let desk = Desk::new();
    for name in ["a.y", "build/copy.y", "src/made.y", "src/tracked.y", "src/named.y"] {
        desk.write(name, GRAMMAR);
    }
    desk.write(".gitignore", "/build\nsrc/*.y\n");
    desk.write("yaccord.toml", "version = 1\n[[grammar]]\npath = 'src/named.y'\n");
    Ran::of(desk.program("sh").args(["-c", "git init -q && git add -f src/tracked.y"])).exits(0);
    assert_eq!(checked(&desk, "."), ["a", "src/named", "src/tracked"]);
    assert_eq!(checked(&desk, "src"), ["src/named", "src/tracked"]);
    assert_eq!(checked(&desk, "build"), ["build/copy"]);
}
