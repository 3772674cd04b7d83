//! Outputs are replaced whole or not at all, and never at the grammar's cost.

use std::fs::{self, Permissions};
use std::os::unix::fs::{PermissionsExt, symlink};

use crate::support::{Folder, GENERATOR, Ran, SMALL};

fn with_old_outputs() -> Folder {
    let folder = Folder::with(SMALL);
    ["g.tab.c", "g.tab.h", "g.output"].iter().for_each(|name| folder.write(name, "old"));
    folder
}

#[track_caller]
fn assert_untouched(folder: &Folder) {
    assert_eq!(["g.tab.c", "g.tab.h", "g.output"].map(|name| folder.text(name)), ["old"; 3]);
}

fn shell(folder: &Folder, script: &str) -> Ran {
    Ran::of(folder.command("sh").args(["-c", script, GENERATOR]))
}

/// The limit lets the report through, and stops the parser part of the way.
#[test]
fn a_full_disk_leaves_every_old_output_and_no_new_file() {
    let folder = with_old_outputs();
    let ran = shell(&folder, "trap '' XFSZ; ulimit -f 8; exec \"$0\" -dv g.y");
    ran.exits(1).says("cannot write g.tab.c");
    assert_untouched(&folder);
    assert_eq!(folder.listing(), "g.output g.tab.c g.tab.h g.y");
}

#[test]
fn a_kill_in_the_middle_of_writing_leaves_every_old_output() {
    let folder = with_old_outputs();
    assert_eq!(shell(&folder, "ulimit -c 0; ulimit -f 8; exec \"$0\" -dv g.y").status, None);
    assert_untouched(&folder);
    assert_eq!(folder.listing(), "g.output g.tab.c g.tab.h g.y");
}

/// The report goes to a pipe that is too small for it, so the generator waits there.
#[test]
fn an_interrupt_leaves_no_temporary_file() {
    let folder = with_old_outputs();
    folder.write("g.y", format!("%token A\n%%\ns : {};\n", "A ".repeat(500)));
    let script = "mkfifo pipe; \"$0\" -dv --report-file=pipe g.y & exec 3< pipe; kill $!; wait $!";
    shell(&folder, script).exits(128 + 15);
    assert_untouched(&folder);
    assert_eq!(folder.listing(), "g.output g.tab.c g.tab.h g.y pipe");
}

#[test]
fn a_closed_pipe_is_no_error() {
    let folder = Folder::with(SMALL);
    for arguments in ["-o /dev/stdout g.y", "-v --report-file=/dev/fd/1 g.y", "--help"] {
        let (_, closed) = std::io::pipe().unwrap();
        Ran::of(folder.command(GENERATOR).args(arguments.split(' ')).stdout(closed)).is_quiet();
    }
    assert!(folder.text("g.tab.c").contains("yyparse"));
}

#[test]
fn one_output_that_cannot_be_written_holds_back_the_others() {
    let folder = with_old_outputs();
    symlink("loop", folder.path("loop")).unwrap();
    for (target, reason) in
        [("missing/g.xml", "No such file"), (".", "directory"), ("loop", "loop")]
    {
        let ran = folder.run(&format!("-dv --xml={target} g.y"));
        ran.exits(1).says(&format!("cannot write {target}: ")).says(reason);
        assert_untouched(&folder);
    }
    folder.run("loop").exits(1).says("cannot read loop");
}

#[test]
fn no_output_overwrites_the_grammar() {
    let folder = Folder::with(SMALL);
    symlink("g.y", folder.path("soft")).unwrap();
    fs::hard_link(folder.path("g.y"), folder.path("hard")).unwrap();
    for flags in
        ["-o g.y", "-o ./g.y", "-o soft", "-Hhard", "-v --report-file=g.y", "--profile=byacc -og.y"]
    {
        folder.run(&format!("{flags} g.y")).exits(1).says("would overwrite the grammar");
        assert_eq!([folder.text("g.y"), folder.listing()], [SMALL, "g.y hard soft"]);
    }
}

#[test]
fn of_two_outputs_to_one_file_the_parser_is_kept() {
    let folder = Folder::with(SMALL);
    folder.run("-o p --header=./p g.y").exits(0).says("two outputs");
    assert!(folder.text("p").contains("yypact"));
}

#[test]
fn devices_are_written_in_place_and_nothing_beside_them() {
    let folder = Folder::with(SMALL);
    folder.run("-dv -o /dev/null g.y").is_quiet();
    assert_eq!(folder.listing(), "g.y");
    assert!(folder.run("-v -o /dev/stdout g.y").exits(0).stdout.contains("yyparse"));
    assert_eq!(folder.listing(), "g.output g.y");
    shell(&folder, "{ echo first; \"$0\" -o /dev/stdout /dev/stdin < g.y; echo last; } > all")
        .is_quiet();
    let all = folder.text("all");
    assert!(all.starts_with("first\n") && all.contains("yyparse") && all.ends_with("\nlast\n"));
    shell(&folder, "\"$0\" --profile=byacc - < g.y").is_quiet();
    assert!(folder.text("y.tab.c").contains("yyparse"));
}

#[test]
fn a_replaced_file_keeps_its_link_and_its_permissions() {
    let folder = Folder::with(SMALL);
    folder.write("real/p.c", "old");
    fs::set_permissions(folder.path("real/p.c"), Permissions::from_mode(0o640)).unwrap();
    symlink("real/p.c", folder.path("g.tab.c")).unwrap();
    shell(&folder, "umask 022; exec \"$0\" -d g.y").is_quiet();
    assert!(folder.path("g.tab.c").is_symlink() && folder.text("real/p.c").contains("yyparse"));
    let mode = |name| fs::metadata(folder.path(name)).unwrap().permissions().mode() & 0o777;
    assert_eq!([mode("real/p.c"), mode("g.tab.h")], [0o640, 0o644]);
}

#[test]
fn a_read_only_folder_can_hold_the_grammar_but_no_output() {
    let folder = Folder::new();
    folder.write("src/g.y", SMALL);
    fs::set_permissions(folder.path("src"), Permissions::from_mode(0o555)).unwrap();
    folder.run("src/g.y").is_quiet();
    // Nothing stops root.
    let is_protected = fs::write(folder.path("src/probe"), "").is_err();
    let ran = folder.run("-o src/p.c src/g.y");
    ran.exits(is_protected.into()).says(if is_protected { "cannot write src/p.c" } else { "" });
    fs::set_permissions(folder.path("src"), Permissions::from_mode(0o755)).unwrap();
}
