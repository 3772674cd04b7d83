//! The answer of `yaccord diff`, for a terminal, a pull request's comment, or its annotations.

mod github;
mod markdown;
mod sections;
mod text;

pub(crate) use github::annotations;
pub(crate) use markdown::markdown;
pub(crate) use sections::conclusion;
pub(super) use sections::spelt;
pub(crate) use text::{DiffText, ReviewText};
