//! Characters and strings in quotes.

use crate::syntax::cursor::{Cursor, Syntax};
use crate::syntax::tree::{NameId, NameKind, Names};

/// The escapes used in spelling a name, besides the one for its own quote.
const ESCAPES: [(u8, u8); 8] = [
    (b'a', 7),
    (b'b', 8),
    (b't', b'\t'),
    (b'n', b'\n'),
    (b'v', 11),
    (b'f', 12),
    (b'r', b'\r'),
    (b'\\', b'\\'),
];

pub(crate) fn character_name(code: u8) -> String {
    spell(&[code], b'\'')
}

/// The text that a character or a string stands for. Nothing for an identifier.
pub fn unquote(name: &str) -> Option<String> {
    name.starts_with(['\'', '"']).then_some(())?;
    let diagnostics = &mut Default::default();
    let mut cursor = Cursor::new(name.as_bytes(), Default::default(), diagnostics);
    let value = cursor.quoted().filter(|_| cursor.at == name.len())?;
    Some(crate::source::decode(&value).into_owned())
}

/// The one name of a value, however it was quoted: a character if it is one byte, else a string.
pub(super) fn intern(names: &mut Names, value: &[u8]) -> NameId {
    match *value {
        [code] => names.intern(&character_name(code), NameKind::Character(code.into())),
        _ => names.intern(&spell(value, b'"'), NameKind::String),
    }
}

fn spell(value: &[u8], quote: u8) -> String {
    let mut name = String::from(quote as char);
    for &byte in value {
        match ESCAPES.iter().find(|&&(_, value)| value == byte) {
            Some(&(letter, _)) => name.extend(['\\', letter as char]),
            None if byte == quote => name.extend(['\\', quote as char]),
            None if (b' '..=b'~').contains(&byte) => name.push(byte as char),
            None => name += &format!("\\{byte:03o}"),
        }
    }
    name.push(quote as char);
    name
}

impl Cursor<'_> {
    /// At a quote, reads through its match and returns the value between them.
    pub(super) fn quoted(&mut self) -> Option<Vec<u8>> {
        let (start, quote) = (self.at, self.bytes[self.at]);
        let mut value = Some(Vec::new());
        self.at += 1;
        while let Some(byte) = self.peek().filter(|&b| b != b'\n') {
            self.at += 1;
            if byte == quote {
                return value;
            } else if byte == b'\\' && self.eat(b"\n") {
                self.only_byacc(self.at - 2, "a line break in quotes");
                continue;
            }
            let at = self.at - 1;
            let byte = if byte == b'\\' { self.escape() } else { Some(byte) };
            if byte == Some(0) {
                self.only_byacc(at, "a zero byte in quotes");
            }
            match (byte, &mut value) {
                (Some(byte), Some(bytes)) => bytes.push(byte),
                _ => value = None,
            }
        }
        self.unclosed(start, if quote == b'"' { "\"" } else { "'" });
        None
    }

    fn escape(&mut self) -> Option<u8> {
        let start = self.at - 1;
        let letter = self.peek()?;
        self.at += 1;
        let has_digit = self.peek().is_some_and(|b| b.is_ascii_hexdigit());
        let is_byacc = self.options.syntax == Syntax::Byacc;
        let value = match letter {
            b'0'..=b'7' => {
                self.at -= 1;
                self.digits(8, 3)
            }
            b'x' => self.digits(16, usize::MAX),
            b'u' | b'U' if has_digit && is_byacc => {
                self.misread(start, "byacc has no such escape, and takes the letter itself");
                Some(letter)
            }
            b'u' if has_digit => self.digits(16, 4),
            b'U' if has_digit => self.digits(16, 8),
            b'"' | b'\'' | b'?' => Some(letter),
            _ => match ESCAPES.iter().find(|&&(name, _)| name == letter) {
                Some(&(_, value)) => Some(value),
                None => {
                    self.only_byacc(start, "an escape that C does not have");
                    Some(letter)
                }
            },
        };
        value.or_else(|| {
            self.fail(start, format!("`{}` is no escape for a byte", self.text_since(start)))
        })
    }

    fn digits(&mut self, radix: u32, most: usize) -> Option<u8> {
        let start = self.at;
        self.at +=
            self.rest().iter().take(most).take_while(|&&b| (b as char).is_digit(radix)).count();
        u8::from_str_radix(&self.text_since(start), radix).ok()
    }
}
