//! Diagnostics as text, in the GNU form that editors read: `file:line.column: error: message`.

use std::fmt::Write;

use super::{Diagnostics, MOST_ERRORS, MOST_WARNINGS, Severity};
use crate::source::{Place, Placed, Position, Source, Span, advance};

/// The bytes of a long line that are shown on each side of a fault's start.
const CONTEXT: u32 = 100;

#[derive(Clone, Copy, Debug)]
pub struct Style {
    /// Shows the source line, with a caret under the place.
    pub caret: bool,
    /// Adds `fix-it:` lines for editors.
    pub fixits: bool,
    pub color: bool,
    pub program: &'static str,
}

impl Default for Style {
    fn default() -> Style {
        Style { caret: true, fixits: false, color: false, program: env!("CARGO_PKG_NAME") }
    }
}

impl Diagnostics {
    pub fn render_in(&self, style: Style, source: &Source) -> String {
        let mut renderer = Renderer { out: String::new(), style, source };
        for diagnostic in &self.list {
            if diagnostic.is_summary {
                let _ = writeln!(renderer.out, "{}: {}", style.program, diagnostic.message);
                continue;
            }
            let fatal = self.is_fatal(diagnostic);
            let flag = match diagnostic.severity {
                Severity::Error => String::new(),
                Severity::Warning(category) => {
                    format!(" [-W{}{}]", if fatal { "error=" } else { "" }, category.name())
                }
            };
            // The flag ends the first line, where scripts look for it.
            let first_line = diagnostic.message.find('\n').unwrap_or(diagnostic.message.len());
            let (head, body) = diagnostic.message.split_at(first_line);
            let label = if fatal { ERROR } else { WARNING };
            renderer.entry(diagnostic.place, label, &format!("{head}{flag}{}", body.trim_end()));
            for note in &diagnostic.notes {
                renderer.entry(note.place, NOTE, &note.value);
            }
            if let Some(Placed { value, place: Place::Text(span) }) = &diagnostic.fix
                && style.fixits
            {
                renderer.fixit(*span, value);
            }
        }
        let warnings: usize = self.counts.iter().map(|n| n.saturating_sub(MOST_WARNINGS)).sum();
        let errors = self.errors.saturating_sub(MOST_ERRORS);
        for (count, what) in [(warnings, "warnings"), (errors, "errors")] {
            if count > 0 {
                renderer.entry(Place::File, NOTE, &format!("{count} more {what} are not shown"));
            }
        }
        renderer.out
    }
}

/// A word and its terminal colour.
type Label = (&'static str, u8);
const ERROR: Label = ("error", 31);
const WARNING: Label = ("warning", 35);
const NOTE: Label = ("note", 36);

struct Renderer<'a> {
    out: String,
    style: Style,
    source: &'a Source,
}

impl Renderer<'_> {
    fn entry(&mut self, place: Place, (word, color): Label, message: &str) {
        let name = match place {
            Place::File => self.source.name().to_owned(),
            Place::CommandLine => "<command line>".to_owned(),
            Place::Text(span) => self.place(span),
        };
        let word = self.paint(color, &format!("{word}:"));
        let _ = writeln!(self.out, "{}: {word} {}", printable(&name), printable(message));
        if let Some(span) = place.span().filter(|_| self.style.caret) {
            self.excerpt(span, color);
        }
    }

    fn place(&self, span: Span) -> String {
        let (name, line) = self.source.origin(span.start);
        let (column, last_line) =
            (self.source.position(span.start).column, self.source.origin(span.end).1);
        let last_column = self.source.position(span.end).column - 1;
        if last_line != line {
            format!("{name}:{line}.{column}-{last_line}.{last_column}")
        } else if last_column > column {
            format!("{name}:{line}.{column}-{last_column}")
        } else {
            format!("{name}:{line}.{column}")
        }
    }

    fn excerpt(&mut self, span: Span, color: u8) {
        let line = self.source.line_span(span.start);
        let start = self.source.boundary(line.start.max(span.start.saturating_sub(CONTEXT)));
        let end = self.source.boundary(line.end.min(span.start + CONTEXT)).max(span.start);
        let mut text = String::from(if start > line.start { "..." } else { "" });
        let mut width = text.len() as u32;
        let mut add = |start, end| {
            for c in printable(&self.source.text(Span { start, end })).chars() {
                let before = width;
                width = advance(width, c);
                match c {
                    '\t' => text.extend((before..width).map(|_| ' ')),
                    _ => text.push(c),
                }
            }
            width as usize
        };
        let middle = span.end.clamp(span.start, end);
        let (from, to, _) = (add(start, span.start), add(span.start, middle), add(middle, end));
        let marks = self.paint(color, &format!("^{}", "~".repeat(to.saturating_sub(from + 1))));
        let (number, cut) =
            (self.source.origin(span.start).1, if end < line.end { "..." } else { "" });
        let _ = writeln!(self.out, "{number:5} | {text}{cut}\n      | {:from$}{marks}", "");
    }

    /// In the form of gcc's `-fdiagnostics-parseable-fixits`, whose columns count bytes.
    fn fixit(&mut self, span: Span, replacement: &str) {
        let [start, end] = [span.start, span.end].map(|offset| Position {
            line: self.source.origin(offset).1,
            column: offset - self.source.line_span(offset).start + 1,
        });
        let name = self.source.origin(span.start).0;
        let _ = writeln!(
            self.out,
            "fix-it:{name:?}:{{{}:{}-{}:{}}}:{replacement:?}",
            start.line, start.column, end.line, end.column
        );
    }

    fn paint(&self, color: u8, text: &str) -> String {
        if self.style.color { format!("\x1b[1;{color}m{text}\x1b[0m") } else { text.to_owned() }
    }
}

/// Replaces control characters, so that a file cannot send escape codes to the terminal.
fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\t' && c != '\n', " ")
}
