//! Splits a geyacc grammar into tokens, and finds the end of the Eiffel in it.

use rustc_hash::FxHashMap;

use crate::diagnostic::Diagnostics;
use crate::source::{Source, Span, Spanned};
use crate::syntax::character_name;
use crate::syntax::cursor::{Cursor, ReadOptions};
use crate::syntax::tree::*;

#[derive(Clone, Debug)]
pub(super) enum Token {
    Identifier(NameId),
    Character(NameId),
    Alias,
    Number(u32),
    Type(String),
    /// In lower case, without its `%`.
    Directive(String),
    Action(Code),
    Prologue(Span),
    /// `%%`
    Mark,
    Punctuation(u8),
    End,
}

/// Returns the tokens up to the second `%%`, and puts names, comments and the epilogue in `tree`.
pub(super) fn tokenize(
    source: &Source,
    options: ReadOptions,
    tree: &mut Tree,
    diagnostics: &mut Diagnostics,
) -> Vec<Spanned<Token>> {
    let cursor = Cursor::new(source.bytes(), options, diagnostics);
    let mut lexer = Lexer { cursor, tree, spellings: FxHashMap::default(), after_start: false };
    let mut tokens: Vec<Spanned<Token>> = Vec::new();
    let mut start_symbols = Vec::new();
    let mut in_rules = false;
    loop {
        lexer.cursor.count_word();
        lexer.cursor.skip_while(|byte| byte.is_ascii_whitespace());
        let start = lexer.cursor.at;
        let Some(mut value) = lexer.token() else { continue };
        if matches!(value, Token::Mark) && std::mem::replace(&mut in_rules, true) {
            lexer.tree.epilogue = Some(Span::new(lexer.cursor.at, source.bytes().len()));
            value = Token::End;
        }
        if lexer.after_start && matches!(value, Token::Identifier(_)) {
            start_symbols.push(tokens.len());
        }
        lexer.after_start = matches!(&value, Token::Directive(name) if name == "start");
        let is_last = matches!(value, Token::End);
        tokens.push(Spanned { value, span: lexer.cursor.since(start) });
        if is_last {
            for at in start_symbols {
                tokens[at].value = Token::Identifier(lexer.name(&source.text(tokens[at].span)));
            }
            return tokens;
        }
    }
}

struct Lexer<'a> {
    cursor: Cursor<'a>,
    tree: &'a mut Tree,
    /// By name in lower case. A symbol is spelt as where it first appears, `%start` aside.
    spellings: FxHashMap<String, NameId>,
    /// The name after `%start` is looked up last.
    after_start: bool,
}

fn is_name_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

impl Lexer<'_> {
    /// Returns `None` for a comment, or for text that was reported.
    fn token(&mut self) -> Option<Token> {
        let cursor = &mut self.cursor;
        let start = cursor.at;
        let Some(first) = cursor.peek() else { return Some(Token::End) };
        cursor.at += 1;
        match first {
            b':' | b';' | b'|' | b',' | b'(' | b')' => Some(Token::Punctuation(first)),
            b'-' if cursor.eat(b"-") => {
                cursor.skip_while(|byte| byte != b'\n');
                self.tree.comments.push(cursor.since(start));
                None
            }
            b'{' => Some(Token::Action(self.action())),
            b'%' if cursor.eat(b"%") => Some(Token::Mark),
            b'%' if cursor.eat(b"{") => Some(Token::Prologue(self.prologue())),
            b'%' => {
                cursor.skip_while(is_name_byte);
                Some(Token::Directive(cursor.text_since(start + 1).to_ascii_lowercase()))
            }
            b'<' => {
                let text = self.enclosed(">", |byte| byte != b'>' && byte != b'%')?;
                self.eiffel_type(start, &text)
            }
            b'"' => match self.enclosed("\"", |byte| byte != b'"' && byte != b'\n')?.chars().nth(1)
            {
                Some(_) => Some(Token::Alias),
                None => self.cursor.fail(start, "an alias needs two characters or more"),
            },
            b'\'' => self.character(),
            b'0'..=b'9' => {
                cursor.skip_while(|byte| byte.is_ascii_digit());
                match cursor.text_since(start).parse::<i32>() {
                    Ok(0) => cursor.fail(start, "geyacc takes no number 0"),
                    Ok(number) => Some(Token::Number(number as u32)),
                    Err(_) => cursor.fail(start, "this number does not fit an INTEGER"),
                }
                .or(Some(Token::Number(1)))
            }
            _ if first.is_ascii_alphabetic() => {
                cursor.skip_while(is_name_byte);
                let text = cursor.text_since(start);
                Some(Token::Identifier(if self.after_start { NameId(0) } else { self.name(&text) }))
            }
            _ => {
                cursor.skip_while(|byte| !byte.is_ascii());
                let text = cursor.text_since(start);
                cursor.fail(start, format!("`{}` has no meaning here", text.escape_debug()))
            }
        }
    }

    fn name(&mut self, text: &str) -> NameId {
        *self.spellings.entry(text.to_ascii_lowercase()).or_insert_with_key(|key| {
            self.tree.names.intern(if key == "error" { key } else { text }, NameKind::Identifier)
        })
    }

    /// After an opening byte, reads through `close` and returns the text between them.
    fn enclosed(&mut self, close: &str, is_inside: impl Fn(u8) -> bool) -> Option<String> {
        let start = self.cursor.at;
        self.cursor.skip_while(is_inside);
        let text = self.cursor.text_since(start).into_owned();
        if !self.cursor.eat(close.as_bytes()) {
            self.cursor.unclosed(start - 1, close);
            return None;
        }
        Some(text)
    }

    /// No Eiffel is written, so a type need only look like one.
    fn eiffel_type(&mut self, start: usize, text: &str) -> Option<Token> {
        let text = text.split_whitespace().collect::<Vec<_>>().join(" ");
        let count = |mark: char| text.matches(mark).count();
        let is_type = text.starts_with(|first: char| first.is_ascii_alphabetic())
            && text.bytes().all(|byte| is_name_byte(byte) || b" []{}.,:;".contains(&byte))
            && (count('['), count('{')) == (count(']'), count('}'));
        if !is_type {
            return self.cursor.fail(start, format!("`{text}` is not an Eiffel type"));
        }
        Some(Token::Type(text))
    }

    fn character(&mut self) -> Option<Token> {
        let start = self.cursor.at - 1;
        let _ = self.cursor.eat(b"\\'") || self.cursor.eat(b"\\\\");
        self.cursor.skip_while(|byte| byte != b'\'' && byte != b'\n');
        let text = self.cursor.text_since(start + 1);
        if !self.cursor.eat(b"'") {
            self.cursor.unclosed(start, "'");
            return None;
        }
        let Some(c) = unescape(&text).and_then(char::from_u32).filter(|&c| c != '\0') else {
            return self.cursor.fail(start, "a character token must hold one character, not NUL");
        };
        let text =
            if c.is_ascii() || c.is_control() { character_name(c as u8) } else { format!("'{c}'") };
        Some(Token::Character(self.tree.names.intern(&text, NameKind::Character(c as u32))))
    }

    /// After a `{`, reads through its matching `}`.
    fn action(&mut self) -> Code {
        let cursor = &mut self.cursor;
        let start = cursor.at - 1;
        let mut references = Vec::new();
        let mut depth = 1usize;
        while depth > 0 {
            let at = cursor.at;
            let target = match cursor.rest() {
                [] => {
                    cursor.unclosed(start, "}");
                    break;
                }
                [b'$', b'$', ..] => {
                    cursor.at += 2;
                    Referent::Result
                }
                [b'$', b'0'..=b'9', ..] | [b'$', b'-', b'0'..=b'9', ..] => {
                    cursor.at += 2;
                    cursor.skip_while(|byte| byte.is_ascii_digit());
                    Referent::Position(cursor.text_since(at + 1).parse().unwrap_or(i32::MAX))
                }
                rest => {
                    depth = depth + usize::from(rest[0] == b'{') - usize::from(rest[0] == b'}');
                    cursor.at += eiffel_lexeme(rest);
                    continue;
                }
            };
            if matches!(target, Referent::Position(..=0)) {
                cursor.fail::<()>(at, "geyacc has no `$0` or `$-n`");
                continue;
            }
            // Every value has a type: that of a symbol without one is ANY.
            let (span, tag) = (cursor.since(at), Some("ANY".to_owned()));
            references.push(Reference { span, kind: ReferenceKind::Value, tag, target });
        }
        Code { span: cursor.since(start), references }
    }

    /// After a `%{`, reads through its `%}` and returns the text between them.
    fn prologue(&mut self) -> Span {
        let cursor = &mut self.cursor;
        let start = cursor.at;
        loop {
            let text = cursor.since(start);
            if cursor.eat(b"%}") {
                return text;
            } else if cursor.rest().is_empty() {
                cursor.unclosed(start - 2, "%}");
                return text;
            }
            cursor.at += eiffel_lexeme(cursor.rest());
        }
    }
}

/// The code of what stands between a character token's quotes.
fn unescape(text: &str) -> Option<u32> {
    let only = |text: &str| text.parse::<char>().ok().map(u32::from);
    let Some(escape) = text.strip_prefix('\\') else { return only(text) };
    let hexadecimal = |digits: &str| u32::from_str_radix(digits, 16).ok();
    match escape.as_bytes() {
        [b'a'] => Some(7),
        [b'b'] => Some(8),
        [b't'] => Some(9),
        [b'n'] => Some(10),
        [b'f'] => Some(12),
        // geyacc takes `\v` for a carriage return.
        [b'r' | b'v'] => Some(13),
        [b'0'..=b'7', ..] => u32::from_str_radix(escape, 8).ok(),
        [b'u' | b'x', b'{', .., b'}'] => hexadecimal(&escape[2..escape.len() - 1]),
        [b'u' | b'x', _, ..] => hexadecimal(&escape[1..]),
        _ => only(escape),
    }
}

/// The length of the comment, character or string that `text` starts with, or else 1.
fn eiffel_lexeme(text: &[u8]) -> usize {
    let line = || &text[..memchr::memchr(b'\n', text).unwrap_or(text.len())];
    let length = match text {
        [b'-', b'-', ..] => Some(line().len()),
        [b'\'', b'%', b'/', code @ ..] if code.first().is_some_and(u8::is_ascii_digit) => {
            let digits = code.iter().take_while(|&&byte| is_name_byte(byte)).count();
            code[digits..].starts_with(b"/'").then_some(digits + 5)
        }
        [b'\'', b'%', byte, b'\'', ..] if *byte != b'\n' => Some(4),
        [b'\'', byte, b'\'', ..] if *byte != b'\n' => Some(3),
        [b'"', ..] => string(text).or_else(|| verbatim_string(text, line())),
        _ => None,
    };
    length.unwrap_or(1)
}

fn string(text: &[u8]) -> Option<usize> {
    let mut at = 1;
    loop {
        at += match &text[at..] {
            [] | [b'\n', ..] => return None,
            [b'"', ..] => return Some(at + 1),
            [b'%', rest @ ..] => {
                // A `%` that ends a line continues the string after a `%` on a later one.
                let blanks = rest.len() - rest.trim_ascii_start().len();
                match rest[..blanks].contains(&b'\n') {
                    true => (rest.get(blanks) == Some(&b'%')).then_some(blanks + 2)?,
                    false => rest.first().map(|_| 2)?,
                }
            }
            _ => 1,
        }
    }
}

/// `"MARKER[` ends its line, and `]MARKER"` starts the last; braces may stand for the brackets.
fn verbatim_string(text: &[u8], first_line: &[u8]) -> Option<usize> {
    let closer = match first_line.trim_ascii_end() {
        [_, marker @ .., b'['] => [b"]", marker, b"\""].concat(),
        [_, marker @ .., b'{'] => [b"}", marker, b"\""].concat(),
        _ => return None,
    };
    let starts_line =
        |&at: &usize| text[..at].iter().rev().find(|byte| !b" \t\r".contains(byte)) == Some(&b'\n');
    memchr::memmem::find_iter(text, &closer).find(starts_line).map(|at| at + closer.len())
}
