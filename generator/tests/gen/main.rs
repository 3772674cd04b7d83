//! The generator, tested from outside: as a command and as a library.

mod diagnostics;
mod formats;
#[cfg(unix)]
mod geyacc;
mod library;
mod options;
mod rough_input;
mod support;
#[cfg(unix)]
mod writing;
