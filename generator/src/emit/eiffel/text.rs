//! Small pieces of Eiffel.

use std::fmt::Write;

use crate::emit::template::{Holes, skeleton};
use crate::emit::writer::Writer;

pub(super) fn skeleton_file(name: &str) -> Option<&'static str> {
    skeleton!(name, "eiffel": "parser.e" "tokens.e" "tokens-class.e" "stack.e" "routine.e")
}

/// Fills a skeleton file that is used many times. A condition holds if the hole of its name has text.
pub(super) struct Values<'a>(pub &'a [(&'a str, &'a [u8])]);

impl Values<'_> {
    fn get(&self, name: &str) -> Option<&[u8]> {
        self.0.iter().find(|it| it.0 == name).map(|it| it.1)
    }
}

impl Holes for Values<'_> {
    fn file(&self, name: &str) -> Option<&'static str> {
        skeleton_file(name)
    }

    fn holds(&self, condition: &str) -> Option<bool> {
        Some(!self.get(condition)?.is_empty())
    }

    fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        out.put(self.get(hole)?);
        Some(())
    }
}

/// A manifest string that holds the bytes of `text`, whatever the encoding of the class.
pub(super) fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for byte in text.bytes() {
        let _ = match byte {
            b'"' | b'%' => write!(literal, "%{}", char::from(byte)),
            b' '..=b'~' => write!(literal, "{}", char::from(byte)),
            _ => write!(literal, "%/{byte}/"),
        };
    }
    literal + "\""
}

/// `text` for a comment, in ASCII and on one line.
pub(super) fn commented(text: &str) -> String {
    text.replace(|c| !matches!(c, ' '..='~'), "?")
}
