//! Errors and warnings, gathered so that one run shows them all.

mod render;
mod warnings;

pub use render::Style;
pub use warnings::{Category, Warnings};

use crate::source::{Place, Placed, Source};

/// Errors beyond this number are counted, not kept.
const MOST_ERRORS: usize = 1000;
/// The same for the warnings of one category, so that they cannot fill the memory.
const MOST_WARNINGS: usize = 50_000;
/// Each hint compares a name with all others, so only the first errors get one.
const MOST_HINTS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    /// `-Werror` can make it fail the run, but it stays a warning: the grammar is still sound.
    Warning(Category),
}

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    pub place: Place,
    pub message: String,
    /// Other places that bear on it.
    pub notes: Vec<Placed<String>>,
    /// Replacement text that corrects it, with the place that the text replaces.
    pub fix: Option<Placed<String>>,
    /// Shown after the program's name, with nothing added.
    is_summary: bool,
}

#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
    warnings: Warnings,
    errors: usize,
    /// The number of warnings in each category.
    counts: [usize; u16::BITS as usize],
    hints: usize,
    last_was_kept: bool,
    is_closed: bool,
    passed_limit: bool,
}

impl Diagnostics {
    pub fn warnings_mut(&mut self) -> &mut Warnings {
        &mut self.warnings
    }

    pub fn error(&mut self, place: impl Into<Place>, message: impl Into<String>) {
        self.errors += usize::from(!self.is_closed);
        self.push(self.errors <= MOST_ERRORS, Severity::Error, place.into(), message);
    }

    /// An error with a message from [`crate::limits::exceeded`]. The grammar itself may be sound.
    pub fn limit_error(&mut self, place: impl Into<Place>, message: String) {
        self.passed_limit |= !self.is_closed;
        self.error(place, message);
    }

    /// Suppresses all later diagnostics, which would only follow from the last error.
    pub(crate) fn close(&mut self) {
        self.is_closed = true;
    }

    pub fn passed_limit(&self) -> bool {
        self.passed_limit
    }

    pub fn warn(
        &mut self,
        category: Category,
        place: impl Into<Place>,
        message: impl Into<String>,
    ) {
        let count = &mut self.counts[category as usize];
        *count += usize::from(self.warnings.shows(category));
        let keep = *count <= MOST_WARNINGS && self.wants(category);
        self.push(keep, Severity::Warning(category), place.into(), message);
    }

    /// An error, or a warning where the profile's tool lets the fault pass.
    pub fn fault(&mut self, lenient: bool, place: impl Into<Place>, message: impl Into<String>) {
        if lenient {
            self.warn(Category::Other, place, message)
        } else {
            self.error(place, message)
        }
    }

    /// A line in byacc's form, for the scripts that read it.
    pub fn summary(&mut self, severity: Severity, message: String) {
        match severity {
            Severity::Warning(category) => self.warn(category, Place::File, message),
            Severity::Error => self.error(Place::File, message),
        }
        if let Some(last) = self.last() {
            last.is_summary = true;
        }
    }

    /// Adds a second place to the last error or warning.
    pub fn note(&mut self, place: impl Into<Place>, message: impl Into<String>) {
        if let Some(last) = self.last() {
            last.notes.push(Placed { value: message.into(), place: place.into() });
        }
    }

    /// Attaches a fix-it to the last error or warning.
    pub fn fix(&mut self, place: impl Into<Place>, replacement: impl Into<String>) {
        if let Some(last) = self.last() {
            last.fix = Some(Placed { value: replacement.into(), place: place.into() });
        }
    }

    /// Adds the nearest of `known` to the last error or warning, if one is near `name`.
    pub fn hint<'a>(&mut self, name: &str, known: impl IntoIterator<Item = &'a str>) {
        self.hints += 1;
        if self.hints <= MOST_HINTS
            && let Some(last) = self.last()
        {
            last.message += &did_you_mean(name, known);
        }
    }

    /// Whether warnings of this category are shown.
    pub fn wants(&self, category: Category) -> bool {
        self.warnings.shows(category)
    }

    /// Whether the grammar is faulty. Warnings under `-Werror` don't count.
    pub fn has_errors(&self) -> bool {
        self.errors > 0
    }

    pub fn error_count(&self) -> usize {
        self.errors
    }

    /// Whether the run has failed, by an error or by a warning under `-Werror`.
    pub fn fails(&self) -> bool {
        self.list.iter().any(|diagnostic| self.is_fatal(diagnostic))
    }

    pub fn all(&self) -> &[Diagnostic] {
        &self.list
    }

    pub fn errors(&self) -> impl Iterator<Item = &Diagnostic> {
        self.list.iter().filter(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// Puts what several passes found in the file's order.
    pub fn sort(&mut self) {
        self.list
            .sort_by_key(|diagnostic| diagnostic.place.span().map_or(u32::MAX, |span| span.start));
    }

    pub fn fixes(&self) -> impl Iterator<Item = &Placed<String>> {
        self.list.iter().filter_map(|diagnostic| diagnostic.fix.as_ref())
    }

    pub fn render(&self, source: &Source) -> String {
        self.render_in(Style::default(), source)
    }

    fn is_fatal(&self, diagnostic: &Diagnostic) -> bool {
        !matches!(diagnostic.severity, Severity::Warning(category) if !self.warnings.is_error(category))
    }

    fn last(&mut self) -> Option<&mut Diagnostic> {
        self.list.last_mut().filter(|_| self.last_was_kept)
    }

    fn push(&mut self, keep: bool, severity: Severity, place: Place, message: impl Into<String>) {
        self.last_was_kept = keep && !self.is_closed;
        if self.last_was_kept {
            let message = message.into();
            let (notes, fix, is_summary) = Default::default();
            self.list.push(Diagnostic { severity, place, message, notes, fix, is_summary });
        }
    }
}

/// The end of a message that offers the nearest name, or nothing if none is near.
pub fn did_you_mean<'a>(name: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let (folded, reach) = (name.to_lowercase(), name.len().div_ceil(4).min(3));
    known
        .into_iter()
        .filter(|&other| other != name && other.len() < 100)
        .filter(|other| other.len().abs_diff(name.len()) <= reach)
        .map(|other| (strsim::osa_distance(&folded, &other.to_lowercase()), other))
        .filter(|&(distance, _)| distance <= reach && distance < name.len())
        .min_by_key(|&(distance, _)| distance)
        .map_or_else(String::new, |(_, other)| format!("; did you mean `{other}`?"))
}
