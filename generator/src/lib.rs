//! A parser generator that stands in for bison or byacc.
//!
//! Most people want the command `yaccord-gen`. In a build script, [`Generator`] does the same:
//!
//! ```no_run
//! let generated = yaccord_gen::Generator::new("src/calc.y").flag("-Wall").generate()?;
//! // Then compile `generated.parser`, for instance with the crate `cc`.
//! # Ok::<(), yaccord_gen::Error>(())
//! ```

mod actions;
mod analysis;
mod automaton;
mod convert;
mod emit;
mod expect;
mod explain;
mod files;
mod flat;
mod grammar;
mod index;
mod library;
mod pipeline;
mod present;
mod report;
mod settings;
mod tables;
#[cfg(test)]
mod testing;
mod trace;

pub use library::{Error, Generated, Generator};

// For the harness, which is released in step with this crate. It may change in any version.
#[doc(hidden)]
pub mod command;
