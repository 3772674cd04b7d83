//! The inputs that a user's own program has parsed. docs/captures.md has the format.
//!
//! ```text
//! folder → header → file → a Listener, which may follow each parse on a machine
//! ```

mod distinct;
mod event;
mod file;
mod folder;
mod follow;
mod follow_glr;
mod header;
mod remarks;
mod vocabulary;
mod words;

pub(crate) use distinct::Captured;
pub(crate) use event::{Ending, Event, Listener, Place};
pub(crate) use folder::read;
pub(crate) use follow::{Follower, Observer};
pub(crate) use vocabulary::Vocabulary;
