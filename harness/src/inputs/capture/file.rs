//! Reads the parses of one capture. Those of threads, and nested ones, take turns line by line.

use std::collections::BTreeMap;
use std::io::Result;
use std::path::Path;

use super::event::{Ending, Event, Listener, Place};
use super::header::{FileWords, Header};
use super::remarks::Remarks;
use super::vocabulary::Vocabulary;
use super::words::Piece;
use crate::machine::TokenId;

/// Only the end of the file shows that a parse is unfinished. To bound memory, the one that has
/// been silent for longest is taken as unfinished when more than this many are open.
const MOST_OPEN: usize = 10_000;

/// Fills the unused end of a file, and shows that none of it is missing.
const CLOSING: &[u8] = b";";

pub(super) struct FileReader<'a, L: Listener> {
    path: &'a Path,
    words: FileWords,
    is_current: bool,
    /// A generated parser wrote it, so it must end in [`CLOSING`].
    is_generated: bool,
    vocabulary: &'a Vocabulary,
    listener: &'a mut L,
    remarks: &'a mut Remarks,
    /// By the last line of each, with its label.
    open: BTreeMap<u64, (u64, Open<L::Parse>)>,
    /// By label, that line.
    last_lines: BTreeMap<u64, u64>,
    is_closed: bool,
}

struct Open<P> {
    /// Nothing once it has proved damaged.
    parse: Option<P>,
    first_line: u64,
}

impl<'a, L: Listener> FileReader<'a, L> {
    pub(super) fn new(
        path: &'a Path,
        (header, words): (Header, FileWords),
        vocabulary: &'a Vocabulary,
        listener: &'a mut L,
        remarks: &'a mut Remarks,
    ) -> Self {
        let (is_current, is_generated) = (header.is_current(vocabulary), header.digest.is_some());
        let (open, last_lines) = Default::default();
        Self {
            path,
            words,
            is_current,
            is_generated,
            vocabulary,
            listener,
            remarks,
            open,
            last_lines,
            is_closed: false,
        }
    }

    pub(super) fn read(mut self) -> Result<()> {
        loop {
            match self.words.next()? {
                Piece::FileEnd => break,
                Piece::LineEnd => {}
                Piece::Word if self.words.word == CLOSING => self.is_closed = true,
                Piece::Word if self.words.word[0] == b'#' => drop(self.words.rest_of_line()?),
                Piece::Word => self.line()?,
            }
        }
        if self.is_generated && !self.is_closed {
            let lost = match self.open.len() {
                0 => "",
                _ => ", so the parses that had not ended by then are left out",
            };
            self.damage(format!("the capture is cut short{lost}"));
            return Ok(());
        }
        while !self.open.is_empty() {
            self.abandon_oldest();
        }
        Ok(())
    }

    /// At the first word of a parse's line.
    fn line(&mut self) -> Result<()> {
        self.is_closed = false;
        let first_line = self.words.line;
        let (mark, digits) = self.words.word.split_last().unwrap_or((&0, &[]));
        let (label, goes_on) = (number(digits).filter(|_| b":+".contains(mark)), *mark == b'+');
        let earlier = label.and_then(|label| self.open.remove(&self.last_lines.remove(&label)?));
        let mut open = match (earlier, label) {
            (Some((_, open)), _) if goes_on => open,
            (None, Some(label)) if goes_on => {
                self.damage(format!("parse {label} has no beginning, and is left out"));
                Open { parse: None, first_line }
            }
            (earlier, _) => {
                earlier.into_iter().for_each(|(_, open)| self.end(open, Ending::Unfinished));
                Open { parse: Some(self.listener.begin(self.is_current)), first_line }
            }
        };
        if label.is_none() && self.is_generated {
            self.reject(&mut open, "a label such as `1:`");
        }

        let mut piece = if label.is_some() { self.words.next()? } else { Piece::Word };
        let mut ending = None;
        while piece == Piece::Word {
            self.is_closed = self.words.word == CLOSING;
            if !self.is_closed && ending.is_some() {
                self.reject(&mut open, "the end of the line");
            } else if !self.is_closed {
                ending = self.word(&mut open);
            }
            piece = self.words.next()?;
        }
        match (ending, label) {
            (Some(ending), _) => self.end(open, ending),
            (None, Some(label)) => {
                self.last_lines.insert(label, first_line);
                self.open.insert(first_line, (label, open));
                if self.open.len() > MOST_OPEN {
                    self.abandon_oldest();
                }
            }
            (None, None) if piece == Piece::FileEnd && !self.is_closed && !self.is_generated => {
                self.damage("the last line has no end, so it may be cut short and is left out");
            }
            (None, None) => self.end(open, Ending::Unstated),
        }
        Ok(())
    }

    fn word(&mut self, open: &mut Open<L::Parse>) -> Option<Ending> {
        let word = &self.words.word[..];
        let event = match word {
            b"%accept" => return Some(Ending::Accepted),
            b"%abort" | b"%exhausted" => return Some(Ending::Aborted),
            b"%syntax-error" => Some(Event::SyntaxError),
            b"%yyerrok" => Some(Event::Errok),
            b"%yyclearin" => Some(Event::Clearin),
            b"%YYERROR" => Some(Event::Error),
            b"%YYBACKUP" => Some(Event::Backup),
            b"%fork" => Some(Event::Fork),
            [b'0'..=b'9', ..] => {
                let most = if self.is_current { self.vocabulary.rule_count } else { usize::MAX };
                let rule = number(word).and_then(|rule| u32::try_from(rule).ok());
                rule.filter(|&rule| (1..=most).contains(&(rule as usize))).map(Event::Rule)
            }
            _ => self.vocabulary.token(word).map(Event::Token),
        };
        // An older version may have had tokens that this one lacks.
        let event = event.or_else(|| {
            (!self.is_current && !self.words.is_cut && is_name(word)).then(|| {
                self.remarks.unknown_token(self.words.text());
                Event::Token(TokenId::UNDEFINED)
            })
        });
        match (event, &mut open.parse) {
            (Some(event), Some(parse)) => self.listener.event(parse, event),
            (None, _) => self.reject(open, "a token or the number of a rule"),
            (_, None) => {}
        }
        None
    }

    fn reject(&mut self, open: &mut Open<L::Parse>, expected: &str) {
        // A word that is cut gets the message for the whole file.
        if open.parse.take().is_some() && !self.words.is_cut {
            let found: String = self.words.text().escape_debug().take(40).collect();
            self.damage(format!("expected {expected}, found `{found}`; that parse is left out"));
        }
    }

    fn abandon_oldest(&mut self) {
        if let Some((_, (label, open))) = self.open.pop_first() {
            self.last_lines.remove(&label);
            self.end(open, Ending::Unfinished);
        }
    }

    fn end(&mut self, Open { parse, first_line }: Open<L::Parse>, ending: Ending) {
        if let Some(parse) = parse {
            self.remarks.parses += 1;
            self.listener.end(parse, ending, Place { path: self.path, line: first_line });
        }
    }

    fn damage(&mut self, what: impl std::fmt::Display) {
        self.remarks.damage(Place { path: self.path, line: self.words.line }, what);
    }
}

fn number(digits: &[u8]) -> Option<u64> {
    let push = |number: u64, digit: &u8| {
        number.checked_mul(10)?.checked_add(char::from(*digit).to_digit(10)?.into())
    };
    digits.iter().try_fold(0, push).filter(|_| !digits.is_empty())
}

fn is_name(word: &[u8]) -> bool {
    match word {
        [first @ (b'\'' | b'"'), _, .., last] => first == last,
        [b'0'..=b'9', ..] => false,
        _ => word.iter().all(|byte| byte.is_ascii_alphanumeric() || b"_.-$".contains(byte)),
    }
}
