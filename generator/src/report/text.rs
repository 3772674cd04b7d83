//! Builds a report without `format!`, which would take most of the time on one of many megabytes.

use crate::index::{RuleId, StateId};

/// Appends each piece to a `String`.
macro_rules! put {
    ($out:expr, $($piece:expr),+ $(,)?) => {{
        let out: &mut String = $out;
        $($crate::report::text::Piece::put($piece, out);)+
    }};
}
pub(super) use put;

pub(super) trait Piece {
    fn put(self, out: &mut String);
}

impl Piece for &str {
    fn put(self, out: &mut String) {
        out.push_str(self);
    }
}

impl Piece for usize {
    fn put(self, out: &mut String) {
        out.push_str(itoa::Buffer::new().format(self));
    }
}

impl Piece for u32 {
    fn put(self, out: &mut String) {
        out.push_str(itoa::Buffer::new().format(self));
    }
}

impl Piece for RuleId {
    fn put(self, out: &mut String) {
        self.0.put(out);
    }
}

impl Piece for StateId {
    fn put(self, out: &mut String) {
        self.0.put(out);
    }
}

pub(super) struct Spaces(pub usize);

impl Piece for Spaces {
    fn put(self, out: &mut String) {
        const RUN: &str = "                                ";
        (0..self.0 / RUN.len()).for_each(|_| out.push_str(RUN));
        out.push_str(&RUN[..self.0 % RUN.len()]);
    }
}

/// A number, right-aligned in the given number of columns.
pub(super) struct Aligned(pub u32, pub usize);

impl Piece for Aligned {
    fn put(self, out: &mut String) {
        let mut digits = itoa::Buffer::new();
        let digits = digits.format(self.0);
        put!(out, Spaces(self.1.saturating_sub(digits.len())), digits);
    }
}

/// Text inside an element or an attribute of XML or HTML.
pub(super) struct Markup<'a>(pub &'a str);

impl Piece for Markup<'_> {
    fn put(self, out: &mut String) {
        for c in self.0.chars() {
            match c {
                '&' => out.push_str("&amp;"),
                '<' => out.push_str("&lt;"),
                '>' => out.push_str("&gt;"),
                '"' => out.push_str("&quot;"),
                '\t' | '\n' => out.push(c),
                // XML has no way to write these.
                '\0'..' ' | '\u{fffe}' | '\u{ffff}' => out.push(char::REPLACEMENT_CHARACTER),
                _ => out.push(c),
            }
        }
    }
}
