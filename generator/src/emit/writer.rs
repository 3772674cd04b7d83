//! Builds the text of a C or C++ file: literals, arrays, and `#line`s to the grammar and back.

use std::path::Path;

use yaccord_reader::source::{Source, Span};

#[derive(Default)]
pub(super) struct Writer<'a> {
    text: Vec<u8>,
    lines: Option<Lines<'a>>,
    /// `lines`, while no `#line` is to be written.
    paused_lines: Option<Lines<'a>>,
    pub linkage: Linkage<'a>,
}

/// How [`Writer::array`] writes. An array that two files share has its `yy` replaced by a prefix.
#[derive(Clone, Copy, Default)]
pub(super) enum Linkage<'a> {
    #[default]
    Static,
    Declared(&'a str),
    Defined(&'a str),
}

/// What `#line` needs.
struct Lines<'a> {
    own_name: String,
    /// Whether the last `#line` named the grammar.
    is_in_grammar: bool,
    /// Gives the name to show for a path.
    rename: &'a dyn Fn(&[u8]) -> Vec<u8>,
    /// The grammar file last named, and its literal.
    origin: (String, String),
    /// There are `newlines` in the first `counted` bytes.
    counted: usize,
    newlines: usize,
}

/// Code that starts further right than this is not indented to its column. Otherwise a long line
/// with many actions would give output of quadratic size.
const WIDEST_INDENT: usize = 120;

impl<'a> Writer<'a> {
    pub(super) fn with_lines(own: &Path, rename: &'a dyn Fn(&[u8]) -> Vec<u8>) -> Self {
        let own_name = path_literal(&rename(own.as_os_str().as_encoded_bytes()));
        let (is_in_grammar, origin, counted, newlines) = Default::default();
        let lines = Lines { own_name, is_in_grammar, rename, origin, counted, newlines };
        Writer { text: Vec::with_capacity(1 << 15), lines: Some(lines), ..Writer::default() }
    }

    pub(super) fn finish(self) -> Vec<u8> {
        self.text
    }

    pub(super) fn len(&self) -> usize {
        self.text.len()
    }

    pub(super) fn put(&mut self, text: impl AsRef<[u8]>) -> &mut Self {
        self.text.extend_from_slice(text.as_ref());
        self
    }

    pub(super) fn number(&mut self, number: impl itoa::Integer) -> &mut Self {
        self.put(itoa::Buffer::new().format(number))
    }

    pub(super) fn end_line(&mut self) -> &mut Self {
        if self.text.last().is_some_and(|&last| last != b'\n') {
            self.text.push(b'\n');
        }
        self
    }

    /// Writes text inside a comment, escaping what would end it, nest it or form a trigraph.
    pub(super) fn commented(&mut self, text: &str) -> &mut Self {
        let mut previous = b' ';
        for byte in text.bytes().map(|byte| if byte.is_ascii_control() { b' ' } else { byte }) {
            if matches!((previous, byte), (b'*', b'/') | (b'/', b'*') | (b'?', b'?')) {
                self.text.push(b'\\');
            }
            self.text.push(byte);
            previous = byte;
        }
        self
    }

    /// Writes a `#line` for the grammar's text at `offset`.
    pub(super) fn line(&mut self, source: &Source, offset: u32) -> &mut Self {
        self.end_line();
        let Some(lines) = &mut self.lines else { return self };
        let (file, line) = source.origin(offset);
        if lines.origin.0 != file || lines.origin.1.is_empty() {
            lines.origin = (file.to_owned(), path_literal(&(lines.rename)(&source.path_of(file))));
        }
        line_directive(&mut self.text, line as usize, &lines.origin.1);
        lines.is_in_grammar = true;
        self
    }

    /// As [`Self::line`], and indents to the text's column.
    pub(super) fn enter(&mut self, source: &Source, offset: u32) -> &mut Self {
        if self.line(source, offset).lines.is_none() {
            return self;
        }
        let column = (offset - source.line_span(offset).start) as usize;
        if column <= WIDEST_INDENT && source.bytes().get(offset as usize) != Some(&b'\n') {
            self.text.resize(self.text.len() + column, b' ');
        }
        self
    }

    /// Writes a `#line` that returns to the output file.
    pub(super) fn leave(&mut self) -> &mut Self {
        while self.text.pop_if(|last| matches!(last, b' ' | b'\t')).is_some() {}
        self.end_line();
        // A backslash at the end of the user's code would swallow our next line.
        if self.text.trim_ascii_end().ends_with(b"\\") {
            self.text.push(b'\n');
        }
        if let Some(lines) = self.lines.as_mut().filter(|lines| lines.is_in_grammar) {
            lines.is_in_grammar = false;
            lines.newlines += memchr::memchr_iter(b'\n', &self.text[lines.counted..]).count();
            lines.counted = self.text.len();
            line_directive(&mut self.text, lines.newlines + 2, &lines.own_name);
        }
        self
    }

    /// Stops writing `#line`, or goes on with it.
    pub(super) fn toggle_lines(&mut self) {
        std::mem::swap(&mut self.lines, &mut self.paused_lines);
    }

    pub(super) fn verbatim(&mut self, source: &Source, span: Span) -> &mut Self {
        self.enter(source, span.start).put(source.slice(span)).leave()
    }

    pub(super) fn define(&mut self, name: &str, value: impl Into<i64>) -> &mut Self {
        self.put("#define ").put(name).put(" ");
        match value.into() {
            value if value < 0 => self.put("(").number(value).put(")\n"),
            value => self.number(value).put("\n"),
        }
    }

    /// An array in the narrowest type that holds it.
    pub(super) fn array(&mut self, name: &str, values: &[i32]) -> &mut Self {
        let low = values.iter().copied().min().unwrap_or(0);
        let high = values.iter().copied().max().unwrap_or(0);
        let declarator = format!("const {} {name}[]", narrowest_type(low, high));
        if let Linkage::Declared(prefix) | Linkage::Defined(prefix) = self.linkage {
            let shared = name.replacen("yy", prefix, 1);
            self.put(format!("#define {name} {shared}\nextern {declarator};\n"));
        }
        match self.linkage {
            Linkage::Static => self.put("static "),
            Linkage::Declared(_) => return self,
            Linkage::Defined(_) => self,
        };
        self.put(declarator).put(" =\n{\n");
        // A large array repeats its values, so each is spelt once.
        let repeats = (high.abs_diff(low) as usize) < values.len() / 2;
        let known: Vec<_> = (low..=high).take_while(|_| repeats).map(Cell::new).collect();
        // C has no empty arrays.
        for line in if values.is_empty() { &[0] } else { values }.chunks(16) {
            self.put(" ");
            for &value in line {
                let cell = known.get(value.abs_diff(low) as usize).copied();
                self.cell(cell.unwrap_or_else(|| Cell::new(value)));
            }
            self.put("\n");
        }
        self.put("};\n")
    }

    fn cell(&mut self, Cell(word): Cell) {
        self.text.extend_from_slice(&word.to_le_bytes());
        self.text.truncate(self.text.len() - word.leading_zeros() as usize / 8);
    }

    /// An array of string expressions, and a null after them.
    pub(super) fn strings(
        &mut self,
        name: &str,
        items: impl Iterator<Item: AsRef<[u8]>>,
    ) -> &mut Self {
        self.put("static const char *const ").put(name).put("[] =\n{\n");
        for item in items {
            self.put("  ").put(item).put(",\n");
        }
        self.put("  YY_NULLPTR\n};\n")
    }
}

/// The text ` 123,`. Most of a large parser is such cells, so each is put together in one word,
/// from its end, and copied whole.
#[derive(Clone, Copy)]
struct Cell(u128);

impl Cell {
    fn new(value: i32) -> Self {
        let (mut word, mut rest) = (u128::from(b','), value.unsigned_abs());
        loop {
            word = word << 8 | u128::from(b'0' + (rest % 10) as u8);
            rest /= 10;
            if rest == 0 {
                break;
            }
        }
        if value < 0 {
            word = word << 8 | u128::from(b'-');
        }
        Self(word << 8 | u128::from(b' '))
    }
}

fn line_directive(text: &mut Vec<u8>, line: usize, file: &str) {
    for part in
        [b"#line ", itoa::Buffer::new().format(line).as_bytes(), b" ", file.as_bytes(), b"\n"]
    {
        text.extend_from_slice(part);
    }
}

/// The ranges are the least that the C standard guarantees.
pub(super) fn narrowest_type(low: i32, high: i32) -> &'static str {
    match (low, high) {
        (-127.., ..=127) => "yytype_int8",
        (0.., ..=255) => "yytype_uint8",
        (-32767.., ..=32767) => "yytype_int16",
        (0.., ..=65535) => "yytype_uint16",
        _ => "int",
    }
}

/// A C literal that holds exactly `text`.
pub(super) fn string_literal(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for character in text.chars() {
        match character {
            '"' | '\\' => literal.extend(['\\', character]),
            // Two of them start a trigraph.
            '?' if literal.ends_with('?') => literal.push_str("\\?"),
            _ if character.is_ascii_control() => literal += &format!("\\{:03o}", character as u8),
            _ => literal.push(character),
        }
    }
    literal + "\""
}

/// A C literal that holds exactly these bytes, of which some may not be UTF-8.
fn path_literal(path: &[u8]) -> String {
    let mut literal = "\"".to_owned();
    for chunk in path.utf8_chunks() {
        let valid = string_literal(chunk.valid());
        literal += &valid[1..valid.len() - 1];
        literal.extend(chunk.invalid().iter().map(|byte| format!("\\{byte:o}")));
    }
    literal + "\""
}

pub(super) fn is_identifier(name: &str) -> bool {
    name.starts_with(|first: char| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'_')
}

/// `text`, with one `_` for each run of characters that an identifier cannot hold.
pub(super) fn mangle(text: &str) -> String {
    let mut in_run = false;
    let keep = |character: char| {
        let is_foreign = !character.is_ascii_alphanumeric() && character != '_';
        let was_in_run = std::mem::replace(&mut in_run, is_foreign);
        if is_foreign { (!was_in_run).then_some('_') } else { Some(character) }
    };
    text.chars().filter_map(keep).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn types_change_at_their_bounds() {
        let types = [(-127, 127), (-128, 0), (0, 128), (0, 256), (0, 32768), (-1, 32768)];
        assert_eq!(
            types.map(|(low, high)| narrowest_type(low, high).trim_start_matches("yytype_")),
            ["int8", "int16", "uint8", "int16", "uint16", "int"]
        );
    }

    #[test]
    fn cells_hold_any_number() {
        let mut out = Writer::default();
        [0, -1, 10, i32::MAX, i32::MIN].into_iter().for_each(|value| out.cell(Cell::new(value)));
        assert_eq!(out.finish(), b" 0, -1, 10, 2147483647, -2147483648,");
    }

    #[test]
    fn text_stays_text() {
        assert_eq!(string_literal("a\"\\\n1???/"), r#""a\"\\\0121?\?\?/""#);
        let mut out = Writer::default();
        out.commented("*/*/??/\n");
        assert_eq!(out.finish(), br"*\/\*\/?\?/ ");
    }
}
