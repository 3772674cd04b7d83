//! A position in the text, and the scanning steps that the lexers of all dialects share.

use std::borrow::Cow;

use crate::diagnostic::Diagnostics;
use crate::limits::{Limits, exceeded};
use crate::source::{Span, decode};

/// Which tool's syntax a yacc grammar must follow.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Syntax {
    /// Whatever bison or byacc accepts. Where they disagree on the meaning, bison's applies.
    #[default]
    Either,
    Bison,
    Byacc,
}

impl Syntax {
    pub(super) fn only_bison(self, span: Span, what: &str, diagnostics: &mut Diagnostics) {
        if self == Syntax::Byacc {
            diagnostics.error(span, format!("byacc does not take {what}"));
        }
    }

    pub(super) fn only_byacc(self, span: Span, what: &str, diagnostics: &mut Diagnostics) {
        if self == Syntax::Bison {
            diagnostics.error(span, format!("bison does not take {what}; --profile=byacc does"));
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct ReadOptions {
    pub syntax: Syntax,
    pub strings_are_tokens: bool,
    pub limits: Limits,
}

pub(super) struct Cursor<'a> {
    pub bytes: &'a [u8],
    pub at: usize,
    pub diagnostics: &'a mut Diagnostics,
    pub options: ReadOptions,
    words: usize,
}

pub(super) fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte == b'_' || byte == b'.'
}

impl<'a> Cursor<'a> {
    pub(super) fn new(
        bytes: &'a [u8],
        options: ReadOptions,
        diagnostics: &'a mut Diagnostics,
    ) -> Self {
        Cursor { bytes, at: 0, diagnostics, options, words: 0 }
    }

    /// Counts a token against `--max-words`. Past the limit, reading stops.
    pub(super) fn count_word(&mut self) {
        self.words += 1;
        let limit = self.options.limits.words;
        if self.words > limit && !self.rest().is_empty() {
            self.over_limit(self.at, "the number of words", limit, "words");
        }
    }

    pub(super) fn block_comment(&mut self) {
        let start = self.at;
        match memchr::memmem::find(&self.rest()[2..], b"*/") {
            Some(length) => self.at += length + 4,
            None => {
                self.at = self.bytes.len();
                self.unclosed(start, "*/");
            }
        }
    }

    pub(super) fn skip_identifier(&mut self) {
        self.skip_while(|b| is_letter(b) || b.is_ascii_digit() || b == b'-');
    }

    pub(super) fn skip_while(&mut self, test: impl Fn(u8) -> bool) {
        let rest = self.rest();
        self.at += rest.iter().position(|&b| !test(b)).unwrap_or(rest.len());
    }

    pub(super) fn eat(&mut self, text: &[u8]) -> bool {
        let found = self.rest().starts_with(text);
        self.at += if found { text.len() } else { 0 };
        found
    }

    pub(super) fn rest(&self) -> &'a [u8] {
        &self.bytes[self.at..]
    }

    pub(super) fn peek(&self) -> Option<u8> {
        self.bytes.get(self.at).copied()
    }

    pub(super) fn since(&self, start: usize) -> Span {
        Span::new(start, self.at)
    }

    pub(super) fn text_since(&self, start: usize) -> Cow<'a, str> {
        decode(&self.bytes[start..self.at])
    }

    pub(super) fn only_bison(&mut self, start: usize, what: &str) {
        self.options.syntax.only_bison(self.since(start), what, self.diagnostics);
    }

    pub(super) fn only_byacc(&mut self, start: usize, what: &str) {
        self.options.syntax.only_byacc(self.since(start), what, self.diagnostics);
    }

    pub(super) fn unclosed(&mut self, start: usize, closer: &str) {
        let message = format!("this is never closed by `{closer}`");
        if self.rest().is_empty() {
            self.give_up(start, message);
        } else {
            self.fail::<()>(start, message);
        }
    }

    pub(super) fn fail<T>(&mut self, start: usize, message: impl Into<String>) -> Option<T> {
        self.diagnostics.error(self.since(start), message);
        None
    }

    /// As [`Self::give_up`], for passing the limit that `--max-{flag}` sets.
    pub(super) fn over_limit(&mut self, start: usize, what: &str, limit: usize, flag: &str) {
        self.diagnostics.limit_error(self.since(start), exceeded(what, limit, flag));
        self.diagnostics.close();
        self.at = self.bytes.len();
    }

    /// Reports an error, and skips the rest of the text.
    pub(super) fn give_up(&mut self, start: usize, message: String) {
        self.diagnostics.error(self.since(start), message);
        self.diagnostics.close();
        self.at = self.bytes.len();
    }
}
