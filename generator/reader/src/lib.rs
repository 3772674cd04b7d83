//! Reads a grammar file into a syntax tree.
//!
//! This is the only code that the harness shares with the generator, so it knows nothing of
//! automata or tables. Both pin its exact version, and any item may change in any release.

pub mod capture;
pub mod diagnostic;
pub mod lexemes;
pub mod limits;
pub mod posix;
pub mod profile;
pub mod source;
pub mod syntax;
