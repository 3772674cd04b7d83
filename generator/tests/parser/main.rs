//! The tests that need other programs: generated parsers, compiled and run, and the real tools.

#[macro_use]
mod listing;

mod cases;
mod cxx;
mod everything;
mod examples;
mod habits;
#[allow(dead_code)]
#[path = "../gen/support.rs"]
mod support;
mod traps;
mod verdicts;

use std::path::Path;
use std::process::ExitCode;

use listing::installed;
use support::{Folder, Ran};

const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");
const ALWAYS_NEEDED: &[&str] = &["cc", "sh"];

fn main() -> ExitCode {
    let arguments = libtest_mimic::Arguments::from_args();
    // One a line, so that additions merge.
    #[rustfmt::skip]
    let tests = [
        cases::tests(&arguments),
        cxx::tests(&arguments),
        everything::tests(&arguments),
        examples::tests(&arguments),
        habits::tests(&arguments),
        traps::tests(&arguments),
        verdicts::tests(&arguments),
    ];
    libtest_mimic::run(&arguments, tests.into_iter().flatten().collect()).exit_code()
}

fn quickest_compiler() -> &'static str {
    if installed(&["tcc"]) { "tcc -w" } else { "cc -w" }
}

impl Folder {
    /// Runs a shell command, in which `$GEN` is the generator and `$CC` the quickest compiler.
    /// It must succeed. Gives what it printed.
    #[track_caller]
    fn sh(&self, line: &str) -> String {
        let mut command = self.command("sh");
        command.args(["-ec", line]).env("GEN", support::GENERATOR).env("CC", quickest_compiler());
        let ran = Ran::of(command.env_remove("YYDEBUG").env_remove("MAKEFLAGS"));
        assert_eq!(ran.status, Some(0), "{line}\n{}{}", ran.stdout, ran.stderr);
        ran.stdout
    }

    /// With the files of one of the project's folders.
    fn copy_of(folder: &str) -> Folder {
        let copy = Folder::new();
        for entry in Path::new(ROOT).join(folder).read_dir().unwrap().map(Result::unwrap) {
            if entry.path().is_file() {
                std::fs::copy(entry.path(), copy.path(entry.file_name())).unwrap();
            }
        }
        copy
    }
}
