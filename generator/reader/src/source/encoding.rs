//! The forms in which editors save a file.

use std::borrow::Cow;

const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Encoding {
    utf16: Option<ByteOrder>,
    marked: bool,
    /// What ended a line, if not a line feed.
    line_end: Option<&'static str>,
    /// DOS ends a text with Ctrl-Z.
    control_z: bool,
}

#[derive(Clone, Copy, Debug)]
enum ByteOrder {
    Little,
    Big,
}

impl Encoding {
    pub(super) fn clean(mut bytes: Vec<u8>) -> (Vec<u8>, Encoding) {
        // A grammar starts with ASCII, so zero bytes identify UTF-16 even without a byte order
        // mark.
        let utf16 = match bytes[..] {
            [0xff, 0xfe, ..] | [1..=127, 0, 1..=127, 0, ..] => Some(ByteOrder::Little),
            [0xfe, 0xff, ..] | [0, 1..=127, 0, 1..=127, ..] => Some(ByteOrder::Big),
            _ => None,
        };
        if let Some(order) = utf16 {
            let units = bytes.chunks_exact(2).map(|pair| match order {
                ByteOrder::Little => u16::from_le_bytes([pair[0], pair[1]]),
                ByteOrder::Big => u16::from_be_bytes([pair[0], pair[1]]),
            });
            let chars = char::decode_utf16(units).map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
            bytes = chars.collect::<String>().into_bytes();
        }
        let marked = bytes.starts_with(BYTE_ORDER_MARK);
        bytes.drain(..if marked { BYTE_ORDER_MARK.len() } else { 0 });
        let control_z = bytes.pop_if(|byte| *byte == 0x1a).is_some();
        let line_end = if memchr::memchr(b'\r', &bytes).is_none() {
            None
        } else if memchr::memchr(b'\n', &bytes).is_none() {
            bytes = replace(&bytes, b"\r", b"\n");
            Some("\r")
        } else {
            let length = bytes.len();
            bytes = replace(&bytes, b"\r\n", b"\n");
            (bytes.len() < length).then_some("\r\n")
        };
        (bytes, Encoding { utf16, marked, line_end, control_z })
    }

    pub(super) fn restore(self, text: &[u8]) -> Vec<u8> {
        let mut bytes = if self.marked { BYTE_ORDER_MARK.to_vec() } else { Vec::new() };
        bytes.extend(replace(text, b"\n", self.line_end.unwrap_or("\n").as_bytes()));
        bytes.extend(self.control_z.then_some(0x1a));
        match self.utf16 {
            None => bytes,
            Some(order) => (decode(&bytes).encode_utf16())
                .flat_map(|unit| match order {
                    ByteOrder::Little => unit.to_le_bytes(),
                    ByteOrder::Big => unit.to_be_bytes(),
                })
                .collect(),
        }
    }

    pub(super) fn names(self) -> Vec<&'static str> {
        let names = [
            self.utf16.map(|_| "UTF-16"),
            (self.marked && self.utf16.is_none()).then_some("a byte order mark"),
            self.line_end.map(|end| if end == "\r" { "CR line ends" } else { "CRLF line ends" }),
            self.control_z.then_some("a final Ctrl-Z"),
        ];
        names.into_iter().flatten().collect()
    }
}

/// Reads UTF-8, and as Latin-1 whatever is not, so that different bytes stay different names.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    std::str::from_utf8(bytes).map(Cow::Borrowed).unwrap_or_else(|_| {
        let chars = bytes.utf8_chunks().flat_map(|chunk| {
            chunk.valid().chars().chain(chunk.invalid().iter().map(|&byte| char::from(byte)))
        });
        Cow::Owned(chars.collect())
    })
}

fn replace(bytes: &[u8], old: &[u8], new: &[u8]) -> Vec<u8> {
    let (mut out, mut from) = (Vec::with_capacity(bytes.len()), 0);
    for at in memchr::memmem::find_iter(bytes, old) {
        out.extend_from_slice(&bytes[from..at]);
        out.extend_from_slice(new);
        from = at + old.len();
    }
    out.extend_from_slice(&bytes[from..]);
    out
}
