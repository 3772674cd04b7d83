//! A rule as a message shows it.

use serde::Serialize;

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub(crate) struct Cited {
    /// `e: e '+' e`
    pub rule: String,
    /// In the grammar file.
    pub line: Option<u32>,
}
