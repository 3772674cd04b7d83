//! A grammar file's bytes, and places in them.

mod encoding;

use std::borrow::Cow;
use std::sync::OnceLock;

use encoding::Encoding;
pub use encoding::decode;

/// A range of bytes in a [`Source`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end as u32 }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { start: self.start, end: last.end }
    }

    /// Without the first and last byte: the inside of braces or quotes.
    pub fn inside(self) -> Span {
        Span { start: self.start + 1, end: (self.end - 1).max(self.start + 1) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

/// What a diagnostic is about, or where a setting was asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    Text(Span),
    CommandLine,
    /// The grammar as a whole.
    File,
}

impl Place {
    pub fn span(self) -> Option<Span> {
        if let Place::Text(span) = self { Some(span) } else { None }
    }
}

impl From<Span> for Place {
    fn from(span: Span) -> Place {
        Place::Text(span)
    }
}

impl From<Option<Span>> for Place {
    fn from(span: Option<Span>) -> Place {
        span.map_or(Place::File, Place::Text)
    }
}

/// A value that need not come from the grammar's text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Placed<T> {
    pub value: T,
    pub place: Place,
}

/// Bytes rather than text, since real actions hold Latin-1.
#[derive(Clone, Debug)]
pub struct Source {
    name: String,
    /// The bytes that `name` was decoded from.
    path: Vec<u8>,
    bytes: Vec<u8>,
    encoding: Encoding,
    is_latin1: OnceLock<bool>,
    line_starts: OnceLock<Vec<u32>>,
    /// The width of the line so far, at every [`STRIDE`] bytes.
    widths: OnceLock<Vec<u32>>,
    line_marks: OnceLock<Vec<LineMark>>,
}

/// Bounds the work of finding a column, however long the line is.
const STRIDE: u32 = 512;

/// A `#line` in the grammar, as preprocessors leave them.
#[derive(Clone, Debug)]
pub(crate) struct LineMark {
    /// The start of the line that it numbers.
    pub offset: u32,
    pub line: u32,
    pub file: Option<std::sync::Arc<str>>,
}

/// Lines and columns count from 1, and a tab stops at every eighth column.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub line: u32,
    pub column: u32,
}

/// The width of a line after one more character.
pub(crate) fn advance(width: u32, c: char) -> u32 {
    match c {
        '\n' => 0,
        '\t' => (width / 8 * 8).saturating_add(8),
        _ => width.saturating_add(unicode_width::UnicodeWidthChar::width(c).unwrap_or(0) as u32),
    }
}

impl Source {
    /// Takes a file as it was saved, and undoes UTF-16, a byte order mark and CRLF.
    pub fn new(name: impl Into<String>, saved: Vec<u8>) -> Source {
        let (bytes, encoding) = Encoding::clean(saved);
        let (is_latin1, line_starts, widths, line_marks) = Default::default();
        let name: String = name.into();
        let path = name.clone().into_bytes();
        Source { name, path, bytes, encoding, is_latin1, line_starts, widths, line_marks }
    }

    /// Named after a path, which need not be UTF-8.
    pub fn of_file(path: &std::path::Path, saved: Vec<u8>) -> Source {
        let path = path.as_os_str().as_encoded_bytes();
        Source { path: path.to_owned(), ..Source::new(decode(path), saved) }
    }

    /// The bytes of a file name that [`Self::origin`] gave.
    pub fn path_of<'a>(&'a self, name: &'a str) -> Cow<'a, [u8]> {
        if name == self.name { Cow::Borrowed(&self.path) } else { self.encode(name) }
    }

    pub fn name(&self) -> &str {
        &self.name
    }

    /// The cleaned text, which any yacc can read. Spans count in it.
    pub fn bytes(&self) -> &[u8] {
        &self.bytes
    }

    /// Names what was undone to get [`Self::bytes`], such as "UTF-16". Empty for a plain file.
    pub fn cleaned(&self) -> Vec<&'static str> {
        self.encoding.names()
    }

    /// Turns an edited copy of [`Self::bytes`] back into the form that the file was saved in.
    pub fn as_saved(&self, text: &[u8]) -> Vec<u8> {
        self.encoding.restore(text)
    }

    pub fn slice(&self, span: Span) -> &[u8] {
        &self.bytes[span.start as usize..span.end as usize]
    }

    /// The bytes of `whole`, with each edit's text in place of its span. The edits are in order,
    /// and one that starts inside the one before is left out.
    pub fn edited<T: AsRef<[u8]>>(
        &self,
        whole: Span,
        edits: impl IntoIterator<Item = (Span, T)>,
    ) -> Vec<u8> {
        let (mut text, mut start) = (Vec::new(), whole.start);
        for (span, replacement) in edits {
            if span.start >= start {
                text.extend(self.slice(Span { start, end: span.start }));
                text.extend(replacement.as_ref());
                start = span.end;
            }
        }
        text.extend(self.slice(Span { start, ..whole }));
        text
    }

    pub fn whole(&self) -> Span {
        Span::new(0, self.bytes.len())
    }

    /// Bytes that are not UTF-8 are read as Latin-1.
    pub fn text(&self, span: Span) -> Cow<'_, str> {
        decode(self.slice(span))
    }

    /// Whether the file has bytes beyond ASCII, and none of them in UTF-8.
    pub fn is_latin1(&self) -> bool {
        *self.is_latin1.get_or_init(|| {
            !self.bytes.is_ascii() && self.bytes.utf8_chunks().all(|chunk| chunk.valid().is_ascii())
        })
    }

    /// Undoes [`Self::text`], so that names reach the outputs in the grammar's own encoding.
    pub fn encode<'a>(&self, text: &'a str) -> Cow<'a, [u8]> {
        if text.is_ascii() || !self.is_latin1() {
            return Cow::Borrowed(text.as_bytes());
        }
        let mut bytes = Vec::with_capacity(text.len());
        for c in text.chars() {
            match u8::try_from(c) {
                Ok(byte) => bytes.push(byte),
                Err(_) => bytes.extend(c.encode_utf8(&mut [0; 4]).bytes()),
            }
        }
        Cow::Owned(bytes)
    }

    pub fn line(&self, offset: u32) -> u32 {
        self.line_starts().partition_point(|&start| start <= offset) as u32
    }

    /// The file name and line that a `#line` for this place gives.
    pub fn origin(&self, offset: u32) -> (&str, u32) {
        let marks = self.line_marks.get().map_or(&[][..], Vec::as_slice);
        match marks[..marks.partition_point(|mark| mark.offset <= offset)].last() {
            None => (&self.name, self.line(offset)),
            Some(mark) => (
                mark.file.as_deref().unwrap_or(&self.name),
                mark.line.saturating_add(self.line(offset) - self.line(mark.offset)),
            ),
        }
    }

    pub fn has_line_marks(&self) -> bool {
        self.line_marks.get().is_some_and(|marks| !marks.is_empty())
    }

    /// Only the reader knows which `#line`s stand outside the C code.
    pub(crate) fn set_line_marks(&self, marks: Vec<LineMark>) {
        self.line_marks.get_or_init(|| marks);
    }

    pub fn position(&self, offset: u32) -> Position {
        let line_start = self.line_span(offset).start;
        let (start, width) = if offset - line_start <= STRIDE {
            (line_start, 0)
        } else {
            (self.boundary(offset / STRIDE * STRIDE), self.widths()[(offset / STRIDE) as usize])
        };
        let width = self.text(Span { start, end: offset }).chars().fold(width, advance);
        Position { line: self.line(offset), column: width.saturating_add(1) }
    }

    /// The line that holds `offset`, without its newline.
    pub fn line_span(&self, offset: u32) -> Span {
        let (starts, line) = (self.line_starts(), self.line(offset) as usize);
        let end = starts.get(line).map_or(self.bytes.len() as u32, |next| next - 1);
        Span { start: starts[line - 1], end }
    }

    /// The start of the character that holds `offset`.
    pub(crate) fn boundary(&self, offset: u32) -> u32 {
        let byte = |at: u32| self.bytes.get(at as usize).copied().unwrap_or(0);
        let first = (offset.saturating_sub(3)..=offset).rev().find(|&at| byte(at) & 0xc0 != 0x80);
        first.filter(|&at| byte(at) >= 0xc0).unwrap_or(offset)
    }

    fn line_starts(&self) -> &[u32] {
        self.line_starts.get_or_init(|| {
            let after_newlines = memchr::memchr_iter(b'\n', &self.bytes).map(|at| at as u32 + 1);
            std::iter::once(0).chain(after_newlines).collect()
        })
    }

    fn widths(&self) -> &[u32] {
        self.widths.get_or_init(|| {
            let stops = (0..=self.bytes.len() as u32).step_by(STRIDE as usize);
            let (mut span, mut width) = (Span::default(), 0);
            let width_at = |stop| {
                span = Span { start: span.end, end: self.boundary(stop) };
                width = self.text(span).chars().fold(width, advance);
                width
            };
            stops.map(width_at).collect()
        })
    }
}
