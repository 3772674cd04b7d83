//! A diff as annotations of GitHub Actions, followed by its text.

use std::path::Path;

use super::sections::{VERSIONS, outcome, sections};
use super::text::ReviewText;
use crate::compare::review::Review;
use crate::output::github::{annotation, defused};
use crate::output::text::printable;

/// A change that fails is an error, and any other a notice.
pub(crate) fn annotations(review: &Review, most: usize) -> String {
    let mut out = String::new();
    for grammar in &review.grammars {
        let path = Path::new(&grammar.path);
        let mut add = |fails: bool, line: Option<u32>, title: &str, text: &str| {
            let level = if fails { "error" } else { "notice" };
            out += &annotation(level, Some((path, line.unwrap_or(1))), title, text);
        };
        let sections = grammar.diff.iter().flat_map(|diff| sections(diff, VERSIONS, most));
        let mut unlisted = grammar.changes.clone();
        for (kind, section) in sections.filter_map(|it| Some((it.kind?, it))) {
            let title = format!("{}: {}", kind.name(), section.title);
            for entry in &section.entries {
                add(grammar.fail_on.contains(&kind), entry.line, &title, &entry.text);
                unlisted.retain(|&it| it != kind);
            }
        }
        if !unlisted.is_empty() || grammar.error.is_some() {
            add(grammar.fails || grammar.error.is_some(), None, "yaccord diff", &outcome(grammar));
        }
    }
    out + &defused(&printable(&ReviewText { review, most }.to_string()))
}
