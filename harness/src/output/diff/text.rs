//! A diff as text.

use std::fmt::{Display, Formatter, Result};

use super::sections::{conclusion, figures, heading, outcome, paths, sections, total};
use crate::compare::diff::Diff;
use crate::compare::review::Review;
use crate::corpus::ChangeKind;

pub(crate) struct DiffText<'a> {
    pub diff: &'a Diff,
    /// How many entries of each list to show.
    pub most: usize,
}

impl DiffText<'_> {
    /// Only the lists.
    pub(crate) fn lists(&self) -> String {
        let sections = sections(self.diff, paths(self.diff), self.most);
        sections.iter().map(|it| format!("{}:\n{}\n", it.title, it.body("  "))).collect()
    }

    /// The line of the new file that the first change of these kinds is at.
    pub(crate) fn first_line(&self, kinds: &[ChangeKind]) -> Option<u32> {
        let sections = sections(self.diff, paths(self.diff), self.most).into_iter();
        let chosen = sections.filter(|it| it.kind.is_some_and(|kind| kinds.contains(&kind)));
        chosen.flat_map(|it| it.entries).find_map(|entry| entry.line)
    }
}

impl Display for DiffText<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        out.write_str(&self.lists())?;
        figures(self.diff)
            .iter()
            .try_for_each(|(name, value)| writeln!(out, "{name:14} {value}"))?;
        self.diff.notes.iter().try_for_each(|note| writeln!(out, "{note}"))?;
        writeln!(out, "\n{}", conclusion(self.diff))
    }
}

pub(crate) struct ReviewText<'a> {
    pub review: &'a Review,
    pub most: usize,
}

impl Display for ReviewText<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Self { review, most } = *self;
        for grammar in &review.grammars {
            if review.since.is_some() {
                writeln!(out, "== {}\n", heading(grammar, str::to_owned))?;
            }
            match &grammar.diff {
                Some(diff) => DiffText { diff, most }.fmt(out)?,
                None => writeln!(out, "{}", outcome(grammar))?,
            }
            out.write_str(if review.since.is_some() { "\n" } else { "" })?;
        }
        total(review, str::to_owned).map_or(Ok(()), |total| writeln!(out, "{total}"))
    }
}
