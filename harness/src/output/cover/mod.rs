//! The answer of `yaccord cover`.

mod html;
mod lcov;
mod text;

pub(crate) use html::write_html;
pub(crate) use lcov::Lcov;
pub(crate) use text::CoverText;
