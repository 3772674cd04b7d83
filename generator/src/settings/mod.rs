//! What the command line and the grammar's directives ask for.
//!
//! The command line fills in [`Choices`]. [`Settings::resolve`] adds the directives, once, and every
//! later stage only reads the result.

mod choices;
mod resolved;
mod variables;

pub(crate) use choices::{BISON_VERSION, Choices, Layout, OptionalFile};
pub(crate) use resolved::{DefaultReduction, LrType, Settings};
pub(crate) use variables::{Authority, Variables};
