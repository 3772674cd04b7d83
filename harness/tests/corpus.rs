//! Every check, on every grammar of the corpus.

use std::process::{Command, ExitCode};

fn main() -> ExitCode {
    let tests = yaccord::Tests::new().corpus(concat!(env!("CARGO_MANIFEST_DIR"), "/../corpus"));
    // Without tcc, the interface check takes as long as all the other tests together. It then runs
    // only in cli/interface.rs, unless `--include-ignored` asks for it.
    match Command::new("tcc").arg("-v").output() {
        Ok(_) => tests.run(),
        Err(_) => tests.ignore("::interface").run(),
    }
}
