//! The standard output and error.

use std::io::{IsTerminal, Write};
use std::process::{Command, ExitCode};

pub(super) const PROGRAM: &str = "yaccord-gen";

pub(super) fn print(text: &[u8]) -> Result<ExitCode, String> {
    match std::io::stdout().write_all(text) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(format!("cannot write to the standard output: {error}"))
        }
        _ => Ok(ExitCode::SUCCESS),
    }
}

/// Unlike `eprint!`, it does not panic when the standard error is closed.
pub(super) fn complain(text: &str) {
    let _ = std::io::stderr().write_all(text.as_bytes());
}

/// `$COLUMNS`, or else the width of the terminal if the standard output is one.
pub(super) fn columns() -> Option<usize> {
    let number = |word: &str| word.parse().ok().filter(|&columns| columns > 0);
    let from_terminal = || {
        // Asking the terminal itself would need `unsafe`, or another crate.
        let answer = Command::new("stty").arg("size").stdin(std::io::stdout()).output().ok()?;
        number(str::from_utf8(&answer.stdout).ok()?.split_whitespace().nth(1)?)
    };
    let chosen = std::env::var("COLUMNS").ok().and_then(|word| number(&word));
    chosen.or_else(|| std::io::stdout().is_terminal().then(from_terminal)?)
}
