//! Finds the end of embedded C, and the `$` and `@` references in it.

use super::cursor::{Cursor, Syntax, is_letter};
use super::tree::{Code, Reference, ReferenceKind, Referent};
use crate::source::{Span, decode};

impl Cursor<'_> {
    /// At a `{`, reads through its matching `}`.
    pub(super) fn braced_code(&mut self) -> Code {
        self.code_until(b'}')
    }

    /// Reads through the first `;` outside braces.
    pub(super) fn statement(&mut self) -> Code {
        self.code_until(b';')
    }

    fn code_until(&mut self, last: u8) -> Code {
        let start = self.at;
        let mut references = Vec::new();
        let mut depth = 0usize;
        let has_digraphs = self.options.syntax != Syntax::Byacc;
        loop {
            self.skip_while(|b| {
                b != last
                    && !matches!(b, b'{' | b'}' | b'<' | b'%' | b'$' | b'@' | b'/' | b'\'' | b'"')
            });
            let before = self.at;
            match self.rest() {
                [] => {
                    self.unclosed(start, if last == b'}' { "}" } else { ";" });
                    break;
                }
                [b'{', ..] => (depth, self.at) = (depth + 1, self.at + 1),
                [b'}', ..] => (depth, self.at) = (depth.saturating_sub(1), self.at + 1),
                [b'<', ..] if self.eat_pair(b"<<") => {}
                [b'<', ..] if has_digraphs && self.eat_pair(b"<%") => depth += 1,
                [b'%', ..] if has_digraphs && self.eat_pair(b"%>") => {
                    depth = depth.saturating_sub(1)
                }
                [b'$' | b'@', ..] => {
                    references.push(self.reference());
                    self.count_word();
                }
                _ => self.skip_c_lexeme(),
            }
            let limit = self.options.limits.nesting;
            if depth > limit {
                self.over_limit(before, "the depth of braces", limit, "nesting");
                break;
            } else if depth == 0 && self.bytes[before] == last {
                break;
            }
        }
        Code { span: self.since(start), references }
    }

    /// After a `%{`, reads through its `%}` and returns the text between them.
    pub(super) fn prologue(&mut self) -> Span {
        let start = self.at;
        loop {
            self.skip_while(|b| !matches!(b, b'%' | b'\\' | b'/' | b'\'' | b'"'));
            let text = self.since(start);
            if self.eat(b"%}") || (self.options.syntax == Syntax::Byacc && self.eat(b"\\}")) {
                return text;
            } else if self.rest().is_empty() {
                self.unclosed(start - 2, "%}");
                return text;
            }
            self.skip_c_lexeme();
        }
    }

    /// The rest of the text. bison wants its comments and quotes closed.
    pub(super) fn epilogue(&mut self) -> Span {
        let span = Span::new(self.at, self.bytes.len());
        while self.options.syntax == Syntax::Bison
            && let Some(skipped) = memchr::memchr3(b'/', b'\'', b'"', self.rest())
        {
            self.at += skipped;
            self.skip_c_lexeme();
        }
        span
    }

    /// The tag's name, given the text `inside` the angle brackets that were read from `start`.
    pub(super) fn tag_name(&mut self, start: usize, inside: &[u8]) -> String {
        if self.options.syntax != Syntax::Byacc {
            return decode(inside).into_owned();
        }
        let name = inside.trim_ascii();
        if name != b"*" && !name.iter().all(|&b| is_letter(b) || b.is_ascii_digit() || b == b'$') {
            self.only_bison(start, "a tag that is not a plain name");
        }
        decode(name).into_owned()
    }

    /// Skips a comment, a string, a character, or else one byte.
    pub(super) fn skip_c_lexeme(&mut self) {
        let start = self.at;
        match self.rest() {
            [b'/', ..] if self.eat_pair(b"/*") => self.rest_of_c_comment(start),
            [b'/', ..] if self.eat_pair(b"//") => {
                self.skip_c_until(b'\n');
            }
            &[quote @ (b'"' | b'\''), ..] => {
                self.at += 1;
                if self.skip_c_until(quote) {
                    self.at += 1;
                } else {
                    self.unclosed(start, if quote == b'"' { "\"" } else { "'" });
                }
            }
            _ => self.at += 1,
        }
    }

    /// Stops at `close` or the line's end, minding backslashes, and returns whether it found
    /// `close`.
    fn skip_c_until(&mut self, close: u8) -> bool {
        loop {
            self.skip_while(|b| b != close && b != b'\\' && b != b'\n');
            if self.peek() != Some(b'\\') {
                return self.peek() == Some(close);
            }
            if !self.skip_splices() {
                self.at += 1;
                // A comment has no escapes.
                if close != b'\n' {
                    self.skip_splices();
                    self.at += usize::from(self.peek().is_some());
                }
            }
        }
    }

    fn rest_of_c_comment(&mut self, start: usize) {
        while let Some(skipped) = memchr::memchr(b'*', self.rest()) {
            self.at += skipped;
            if self.eat_pair(b"*/") {
                return;
            }
            self.at += 1;
        }
        self.at = self.bytes.len();
        self.unclosed(start, "*/");
    }

    /// Passes two characters that are one token of C, even if line splices part them.
    fn eat_pair(&mut self, pair: &[u8; 2]) -> bool {
        let start = self.at;
        if self.eat(&pair[..1]) {
            self.skip_splices();
            if self.eat(&pair[1..]) {
                return true;
            }
        }
        self.at = start;
        false
    }

    /// Passes backslashes that end a line, and says if there was one. byacc knows no splices.
    fn skip_splices(&mut self) -> bool {
        let (start, mut end) = (self.at, self.at);
        while self.options.syntax != Syntax::Byacc && self.eat(b"\\") {
            self.skip_while(|b| b" \t\r\x0c\x0b".contains(&b));
            if !self.eat(b"\n") {
                break;
            }
            end = self.at;
        }
        self.at = end;
        end > start
    }

    fn reference(&mut self) -> Reference {
        let start = self.at;
        let kind =
            if self.peek() == Some(b'$') { ReferenceKind::Value } else { ReferenceKind::Location };
        self.at += 1;
        let tag = if kind == ReferenceKind::Value { self.reference_tag() } else { None };
        match self.target() {
            Some(target) => Reference { span: self.since(start), kind, tag, target },
            None => {
                if self.bytes[start..].starts_with(b"$<") {
                    self.only_bison(start, "a `$<` that starts no reference");
                }
                self.at = start + 1;
                Reference { span: self.since(start), kind, tag: None, target: Referent::Stray }
            }
        }
    }

    fn reference_tag(&mut self) -> Option<String> {
        let [b'<', rest @ ..] = self.rest() else { return None };
        let closes = |at: usize| rest[at] == b'>' && (at == 0 || rest[at - 1] != b'-');
        let mut places = (0..rest.len()).take_while(|&at| rest[at] != b'\n' && rest[at] != b'$');
        let length = places.find(|&at| closes(at)).filter(|&length| length > 0)?;
        let start = self.at;
        self.at += length + 2;
        Some(self.tag_name(start, &rest[..length]))
    }

    fn target(&mut self) -> Option<Referent> {
        let start = self.at;
        match self.rest() {
            [b'$', ..] => {
                self.at += 1;
                Some(Referent::Result)
            }
            [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => {
                self.at += 1;
                self.skip_while(|b| b.is_ascii_digit());
                // Too large a number is out of range for every rule.
                Some(Referent::Position(self.text_since(start).parse().unwrap_or(i32::MAX)))
            }
            [b'[', ..] => {
                self.at += 1;
                self.skip_identifier();
                let name = self.text_since(start + 1).into_owned();
                (!name.is_empty() && self.eat(b"]")).then_some(Referent::Name(name))
            }
            &[first, ..] if is_letter(first) && first != b'.' => {
                self.skip_while(|b| b.is_ascii_alphanumeric() || b == b'_');
                Some(Referent::Name(self.text_since(start).into_owned()))
            }
            _ => None,
        }
    }
}
