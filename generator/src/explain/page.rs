//! Text that keeps within a width.

use unicode_width::UnicodeWidthStr;
use yaccord_reader::lexemes::Lexemes;
use yaccord_reader::syntax::Tree;

/// For a file or a pipe.
const DEFAULT_WIDTH: usize = 96;
/// With less there is no room beside the indents.
const LEAST_WIDTH: usize = 30;

/// How to write an explanation.
pub(crate) struct Style {
    pub width: usize,
    /// An example for each conflict, and not only for each cause.
    pub every_example: bool,
    pub lexemes: Lexemes,
}

impl Style {
    pub(crate) fn new(tree: &Tree) -> Style {
        Style { width: DEFAULT_WIDTH, every_example: false, lexemes: Lexemes::new([tree], &[]) }
    }
}

pub(crate) struct Page {
    pub text: String,
    pub width: usize,
}

impl Page {
    pub(crate) fn new(width: usize) -> Page {
        Page { text: String::new(), width: width.max(LEAST_WIDTH) }
    }

    pub(crate) fn blank_line(&mut self) {
        self.text.push('\n');
    }

    pub(crate) fn paragraph(&mut self, indent: usize, text: &str) {
        self.wrap(&" ".repeat(indent), indent, text);
    }

    /// A heading that is too long is broken after its last colon, and elsewhere only if it must be.
    pub(crate) fn heading(&mut self, text: &str) {
        match text.rsplit_once(": ").filter(|_| text.width() > self.width) {
            Some((start, end)) => {
                self.item(0, &format!("{start}:"));
                self.paragraph(4, end);
            }
            None => self.item(0, text),
        }
    }

    /// Lines after the first are indented further.
    pub(crate) fn item(&mut self, indent: usize, text: &str) {
        self.wrap(&" ".repeat(indent), indent + 4, text);
    }

    /// `text` starts after `lead`, and goes on at `indent` on later lines. A word is never broken.
    pub(crate) fn wrap(&mut self, lead: &str, indent: usize, text: &str) {
        let (mut line, mut is_fresh) = (lead.to_owned(), true);
        for word in words(text) {
            let gap = if is_fresh { "" } else { " " };
            if line.width() + gap.len() + word.width() <= self.width {
                line += gap;
            } else {
                if !line.trim().is_empty() {
                    self.text.extend([line.trim_end(), "\n"]);
                }
                line = " ".repeat(indent.min(self.width.saturating_sub(word.width())));
            }
            line += word;
            is_fresh = false;
        }
        self.text.extend([&line, "\n"]);
    }
}

/// The token `' '` is one word.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_gap = |&at: &usize| !(text[..at].ends_with(" '") && text[at..].starts_with(" '"));
    let ends = text.match_indices(' ').map(|gap| gap.0).filter(is_gap).chain([text.len()]);
    ends.scan(0, |start, end| Some(&text[std::mem::replace(start, end + 1)..end]))
}
