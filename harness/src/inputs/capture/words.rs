//! Splits a capture into words. One line may hold a whole day's input, so none is ever kept.

use std::io::{BufRead, Result};

/// The rest of a longer word is dropped. No token has such a name.
const LONGEST_WORD: usize = 1 << 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Piece {
    /// It is in [`Words::word`].
    Word,
    LineEnd,
    FileEnd,
}

pub(super) struct Words<R> {
    reader: R,
    pub word: Vec<u8>,
    /// That of the last piece, from 1.
    pub line: u64,
    /// The end of the file came right after the last word, which may therefore lack its own end.
    pub is_cut: bool,
    is_line_over: bool,
}

impl<R: BufRead> Words<R> {
    pub(super) fn new(mut reader: R) -> Result<Self> {
        const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
        if reader.fill_buf()?.starts_with(BYTE_ORDER_MARK) {
            reader.consume(BYTE_ORDER_MARK.len());
        }
        Ok(Self { reader, word: Vec::new(), line: 0, is_cut: false, is_line_over: true })
    }

    /// A name in quotes is one word, whatever it holds.
    pub(super) fn next(&mut self) -> Result<Piece> {
        self.line += u64::from(std::mem::take(&mut self.is_line_over));
        self.word.clear();
        let (mut quote, mut is_escaped) = (None, false);
        loop {
            let bytes = self.reader.fill_buf()?;
            if bytes.is_empty() {
                self.is_cut |= !self.word.is_empty();
                return Ok(if self.word.is_empty() { Piece::FileEnd } else { Piece::Word });
            }
            for (at, &byte) in bytes.iter().enumerate() {
                if byte == b'\n' || (quote.is_none() && byte.is_ascii_whitespace()) {
                    if !self.word.is_empty() {
                        self.reader.consume(at);
                        return Ok(Piece::Word);
                    } else if byte == b'\n' {
                        self.reader.consume(at + 1);
                        self.is_line_over = true;
                        return Ok(Piece::LineEnd);
                    }
                    continue;
                }
                match byte {
                    _ if is_escaped => is_escaped = false,
                    b'\\' => is_escaped = quote.is_some(),
                    b'\'' | b'"' if self.word.is_empty() => quote = Some(byte),
                    _ if quote == Some(byte) => quote = None,
                    _ => {}
                }
                if self.word.len() < LONGEST_WORD {
                    self.word.push(byte);
                }
            }
            let length = bytes.len();
            self.reader.consume(length);
        }
    }

    /// The first few of the words that are left on this line.
    pub(super) fn rest_of_line(&mut self) -> Result<Vec<String>> {
        const MOST: usize = 64;
        let mut words = Vec::new();
        while self.next()? == Piece::Word {
            words.extend((words.len() < MOST).then(|| self.text()));
        }
        Ok(words)
    }

    pub(super) fn text(&self) -> String {
        yaccord_reader::source::decode(&self.word).into_owned()
    }

    /// The first byte of the next word on this line.
    pub(super) fn peek(&mut self) -> Result<Option<u8>> {
        Ok(self.reader.fill_buf()?.first().copied())
    }
}
