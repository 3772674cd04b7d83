//! Runs a parser generator beside bison and byacc, and compares what they make.
//!
//! The command is `yaccord`. [`Tests`] runs the same checks under `cargo test`.

mod check;
#[doc(hidden)]
pub mod command;
mod compare;
mod corpus;
mod cover;
mod faults;
mod inputs;
mod machine;
mod output;
mod probe;
mod suite;
mod testing;
mod tool;

pub use testing::Tests;
