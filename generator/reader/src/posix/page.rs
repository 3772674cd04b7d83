//! The text being written, into which the source's comments are merged by position.

use crate::source::{Source, Span};

pub(super) struct Page<'a> {
    source: &'a Source,
    /// The comments that have not been written yet.
    comments: &'a [Span],
    /// Without the last line's newline.
    text: Vec<u8>,
}

impl<'a> Page<'a> {
    pub(super) fn new(source: &'a Source, comments: &'a [Span]) -> Page<'a> {
        Page { source, comments, text: Vec::new() }
    }

    pub(super) fn line(&mut self, text: impl AsRef<[u8]>) {
        if !self.text.is_empty() {
            self.text.push(b'\n');
        }
        self.text.extend(text.as_ref());
    }

    pub(super) fn word(&mut self, text: impl AsRef<[u8]>) {
        self.text.push(b' ');
        self.text.extend(text.as_ref());
    }

    /// Adds a word, on a new line if this one is full.
    pub(super) fn wrapped_word(&mut self, text: &str) {
        let column = self.text.iter().rev().take_while(|&&byte| byte != b'\n').count();
        if column + text.len() >= 80 {
            self.line("   ");
        }
        self.word(text);
    }

    pub(super) fn paragraph(&mut self) {
        if !self.text.ends_with(b"\n") {
            self.line("");
        }
    }

    /// Writes the comments that start before `offset`.
    pub(super) fn comments(&mut self, offset: u32, indent: &str) {
        self.trailing_comments(offset);
        while let Some(span) = self.take(|span| span.start < offset) {
            self.line([indent.as_bytes(), &self.translated(span)].concat());
        }
    }

    /// As [`Page::comments`], but stops at the first that had a line to itself.
    pub(super) fn trailing_comments(&mut self, offset: u32) {
        let source = self.source;
        let trails = |span: Span| {
            let before = Span { start: source.line_span(span.start).start, end: span.start };
            span.start < offset && !source.slice(before).trim_ascii().is_empty()
        };
        while !self.text.is_empty() {
            let Some(span) = self.take(trails) else { return };
            self.word(self.translated(span));
        }
    }

    /// Writes the comments up to the end of the source line that holds `offset`.
    pub(super) fn rest_of_line(&mut self, offset: u32) {
        self.comments(self.source.line_span(offset).end, "    ");
    }

    pub(super) fn finish(mut self) -> Vec<u8> {
        self.text.truncate(self.text.trim_ascii_end().len());
        self.text.push(b'\n');
        self.text
    }

    fn take(&mut self, wanted: impl Fn(Span) -> bool) -> Option<Span> {
        let (&first, rest) = self.comments.split_first().filter(|(first, _)| wanted(**first))?;
        self.comments = rest;
        Some(first)
    }

    fn translated(&self, span: Span) -> Vec<u8> {
        match self.source.slice(span) {
            [b'#', text @ .., b'#'] | [b'-', b'-', text @ ..] | [b'/', b'/', text @ ..] => {
                comment(text)
            }
            block => block.to_vec(),
        }
    }
}

/// Any text as one C comment.
pub(super) fn comment(text: &[u8]) -> Vec<u8> {
    let mut out = b"/* ".to_vec();
    for &byte in text.trim_ascii() {
        // A backslash before a newline would splice the lines, and so could close the comment.
        let splices = byte == b'\n' && out.trim_ascii_end().ends_with(b"\\");
        if splices {
            out.extend(b" .");
        } else if matches!((out.last(), byte), (Some(b'*'), b'/') | (Some(b'/'), b'*')) {
            out.push(b' ');
        }
        out.push(byte);
    }
    out.extend(b" */");
    out
}
