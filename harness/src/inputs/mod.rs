//! Token sequences that cover a machine, and an oracle for them.

pub(crate) mod capture;
mod contexts;
mod earley;
mod glr;
mod input;
mod reach;
mod recursion;
pub(crate) mod samples;
mod sentences;
mod set;
mod shortest;

pub(crate) use contexts::Contexts;
pub(crate) use earley::Earley;
pub(crate) use glr::GlrInputs;
pub(crate) use input::{Input, Macro, Macros};
pub(crate) use reach::Reach;
pub(crate) use recursion::{hidden_left_recursion, is_cyclic, splits_in_a_cycle_of_errors};
pub(crate) use sentences::{Sentences, nullable};
pub(crate) use set::{InputSet, STEP_BUDGET, steered};
pub(crate) use shortest::Shortest;
