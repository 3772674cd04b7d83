//! Splits a yacc grammar into tokens.

use super::directive::{self, Directive};
use super::literal;
use crate::diagnostic::Category;
use crate::source::{LineMark, Span, Spanned, decode};
use crate::syntax::cursor::{Cursor, Syntax, is_letter};
use crate::syntax::tree::{Code, NameId, NameKind, Tree};

#[derive(Clone, Debug)]
pub(super) enum Token {
    Identifier(NameId),
    Character(NameId),
    /// Its value, with the escapes undone.
    String(Vec<u8>),
    /// `_("…")`, with the span of the string.
    TranslatableString(Span),
    Number(u32),
    Tag(String),
    /// `[name]`
    Label(String),
    Directive(Directive),
    Code(Code),
    Predicate(Code),
    Prologue(Span),
    /// `%%`
    Mark,
    Colon,
    Semicolon,
    Bar,
    Equals,
    End,
}

/// Returns the tokens up to the second `%%`, and puts names, comments and the epilogue in `tree`.
pub(super) fn tokenize(
    mut cursor: Cursor,
    tree: &mut Tree,
) -> (Vec<Spanned<Token>>, Vec<LineMark>) {
    let (mut tokens, mut marks) = (Vec::new(), Vec::new());
    let mut in_rules = false;
    loop {
        cursor.count_word();
        cursor.skip_while(|b| b.is_ascii_whitespace() || b == 0x0b);
        let start = cursor.at;
        if cursor.comment() {
            tree.comments.push(cursor.since(start));
        } else if let Some(mark) = cursor.line_mark(marks.last()) {
            marks.push(mark);
        } else if let Some(value) = cursor.yacc_token(tree, in_rules) {
            let span = cursor.since(start);
            if matches!(value, Token::Mark) && std::mem::replace(&mut in_rules, true) {
                tree.epilogue = Some(cursor.epilogue());
            } else if !matches!(value, Token::End) {
                tokens.push(Spanned { value, span });
                continue;
            }
            tokens.push(Spanned { value: Token::End, span });
            return (tokens, marks);
        }
    }
}

impl Cursor<'_> {
    /// Returns `None` for text that was reported or means nothing.
    fn yacc_token(&mut self, tree: &mut Tree, in_rules: bool) -> Option<Token> {
        let start = self.at;
        let Some(first) = self.peek() else { return Some(Token::End) };
        match first {
            b'<' | b'=' | b'>' if self.rest().starts_with(&[first; 7]) => {
                self.skip_while(|b| b != b'\n');
                return self.fail(start, "this is a merge marker, left over from a conflict");
            }
            b'{' => return Some(Token::Code(self.braced_code())),
            b'"' => return self.string().map(Token::String),
            b'\'' => return self.character(tree),
            b'0'..=b'9' => return self.integer(),
            b'_' if self.eat(b"_(\"") => return self.translatable_string(),
            _ => self.at += 1,
        }
        let is_byacc = self.is_byacc();
        Some(match first {
            b':' => Token::Colon,
            b'|' => Token::Bar,
            b';' | b',' if is_byacc => return None,
            b';' => Token::Semicolon,
            b',' => {
                let message = "a comma has no meaning here, and is skipped";
                self.diagnostics.warn(Category::Other, self.since(start), message);
                return None;
            }
            b'=' if in_rules => return self.old_action(),
            b'=' => Token::Equals,
            b'%' => self.after_percent()?,
            b'\\' if is_byacc => self.after_percent()?,
            b'<' => self.angled_tag()?,
            b'[' => self.label()?,
            b'(' if self.options.syntax != Syntax::Bison => return self.inherited_attributes(),
            _ if is_letter(first) || first == b'$' => self.identifier(start, tree)?,
            _ => return self.stray(start),
        })
    }

    fn identifier(&mut self, start: usize, tree: &mut Tree) -> Option<Token> {
        self.skip_while(|b| b.is_ascii_alphanumeric() || b"_.-$".contains(&b));
        let text = self.text_since(start);
        if text.bytes().any(|b| b < b'0') {
            let is_midrule = text.strip_prefix("$$").is_some_and(|n| n.parse::<u32>().is_ok());
            if is_midrule || text == "$accept" || text == "$end" || (text == "." && self.is_byacc())
            {
                return self.fail(start, format!("the name `{text}` is reserved"));
            }
            if text.contains('$') {
                self.only_byacc(start, "`$` in a name");
            }
            if text.contains('-') {
                self.only_bison(start, "`-` in a name");
            }
        }
        Some(Token::Identifier(tree.names.intern(&text, NameKind::Identifier)))
    }

    fn after_percent(&mut self) -> Option<Token> {
        let start = self.at - 1;
        if self.eat(b"%") || (self.is_byacc() && self.eat(b"\\")) {
            return Some(Token::Mark);
        } else if self.eat(b"{") {
            return Some(Token::Prologue(self.prologue()));
        } else if self.eat(b"?") {
            self.only_bison(start, "predicates");
            self.skip_while(|b| b.is_ascii_whitespace());
            return match self.peek() {
                Some(b'{') => Some(Token::Predicate(self.braced_code())),
                _ => self.fail(start, "`%?` needs code in braces"),
            };
        } else if self.eat(b"}") {
            return self.fail(start, "this `%}` closes no `%{`");
        }
        match self.peek() {
            Some(b'<' | b'>' | b'=' | b'0' | b'2') => self.at += 1,
            _ => self.skip_identifier(),
        }
        let (name, span) = (self.text_since(start + 1), self.since(start));
        let found = directive::look_up(&name, span, self.options.syntax, self.diagnostics);
        Some(Token::Directive(found))
    }

    /// After the `=` of `= {…}` or of `= statement;`.
    fn old_action(&mut self) -> Option<Token> {
        self.only_byacc(self.at - 1, "`=` before an action");
        self.skip_while(|b| b.is_ascii_whitespace());
        let is_statement = self.is_byacc() && !matches!(self.peek(), Some(b'{' | b'/'));
        is_statement.then(|| Token::Code(self.statement()))
    }

    fn integer(&mut self) -> Option<Token> {
        let start = self.at;
        if self.is_byacc() {
            self.skip_while(|b| b.is_ascii_digit());
            if matches!(self.bytes[start..], [b'0', b'x' | b'X', ..]) {
                self.misread(start, "byacc reads a hexadecimal number as 0 and a name");
            }
        } else {
            self.skip_identifier();
        }
        let text = self.text_since(start);
        let (digits, radix) = match text.strip_prefix("0x").or(text.strip_prefix("0X")) {
            Some(digits) => (digits, 16),
            None => (&*text, 10),
        };
        if digits.is_empty() || !digits.chars().all(|c| c.is_digit(radix)) {
            return self.fail(start, format!("`{text}` is neither a number nor a name"));
        } else if radix == 16 {
            self.not_posix(start, "hexadecimal numbers");
        }
        let value = i32::from_str_radix(digits, radix).ok();
        let value = value.or_else(|| self.fail(start, format!("{text} does not fit an int")));
        Some(Token::Number(value.unwrap_or(i32::MAX) as u32))
    }

    fn angled_tag(&mut self) -> Option<Token> {
        let start = self.at;
        let mut depth = 1;
        while depth > 0 {
            match self.rest() {
                [] => {
                    self.unclosed(start - 1, ">");
                    return None;
                }
                [b'-', b'>', ..] => self.at += 1,
                [b'<', ..] => depth += 1,
                [b'>', ..] => depth -= 1,
                _ => {}
            }
            self.at += 1;
        }
        self.check_length(start - 1)?;
        Some(Token::Tag(self.tag_name(start - 1, &self.bytes[start..self.at - 1])))
    }

    /// After the `(` of the parameters or arguments that byacc lets a nonterminal have.
    fn inherited_attributes(&mut self) -> Option<Token> {
        let (open, mut depth) = (self.at - 1, 1);
        while let Some(byte) = self.peek().filter(|&byte| depth > 0 && byte != b'\n') {
            depth += i32::from(byte == b'(') - i32::from(byte == b')');
            self.at += 1;
        }
        self.fail(open, "byacc's inherited attributes are not supported; use $0 or a variable")
    }

    fn label(&mut self) -> Option<Token> {
        let open = self.at - 1;
        self.skip_space();
        let start = self.at;
        if self.peek().is_some_and(is_letter) {
            self.skip_identifier();
        }
        let name = self.text_since(start).into_owned();
        self.skip_space();
        if self.eat(b"]") && !name.is_empty() {
            self.only_bison(open, "names in brackets");
            self.check_length(open)?;
            return Some(Token::Label(name));
        }
        self.skip_while(|b| !b"]\n;{".contains(&b));
        self.eat(b"]");
        self.fail(open, "brackets must hold exactly one name")
    }

    fn check_length(&mut self, open: usize) -> Option<()> {
        let limit = self.options.limits.tag_length;
        if self.at - open - 2 > limit {
            self.over_limit(open, "the length of this", limit, "tag-length");
            return None;
        }
        Some(())
    }

    fn string(&mut self) -> Option<Vec<u8>> {
        let start = self.at;
        let value = self.quoted()?;
        self.not_posix(start, "strings");
        Some(value)
    }

    fn translatable_string(&mut self) -> Option<Token> {
        self.at -= 1;
        let start = self.at;
        self.quoted()?;
        let span = self.since(start);
        if !self.eat(b")") {
            self.unclosed(start - 2, ")");
        }
        self.not_posix(start - 2, "strings");
        self.only_bison(start - 2, "translatable strings");
        Some(Token::TranslatableString(span))
    }

    fn character(&mut self, tree: &mut Tree) -> Option<Token> {
        let start = self.at;
        let value = self.quoted()?;
        if value.len() != 1 {
            let hint = if value.is_empty() { "" } else { " (a string needs double quotes)" };
            self.only_byacc(start, &format!("a character of {} bytes{hint}", value.len()));
        }
        Some(Token::Character(literal::intern(&mut tree.names, &value)))
    }

    /// Reports a stray character, and names those that word processors and web pages leave.
    fn stray<T>(&mut self, start: usize) -> Option<T> {
        // The last four are those of Windows-1252, read as Latin-1.
        const QUOTES: &str = "‘’‚‛“”„«»´′″\u{91}\u{92}\u{93}\u{94}";
        let first = self.bytes[start];
        self.skip_while(|b| b == first || (!b.is_ascii() && !first.is_ascii()));
        let text: String = self.text_since(start).chars().take(20).collect();
        let message = if text.starts_with(|c| QUOTES.contains(c)) {
            // One message covers the closing quote too.
            let line = self.rest().iter().take(80).take_while(|&&b| b != b'\n');
            if let Some(close) = line.clone().position(|b| !b.is_ascii()) {
                self.at += close + line.skip(close).take_while(|b| !b.is_ascii()).count();
            }
            "typographic quotes have no meaning here: write ' or \"".to_owned()
        } else if text.starts_with(['\u{a0}', '\u{202f}']) {
            "a no-break space has no meaning here: write a plain one".to_owned()
        } else if first == 0 {
            self.give_up(start, "a zero byte: this is no text file".to_owned());
            return None;
        } else {
            format!("`{}` has no meaning here", text.escape_debug())
        };
        self.fail(start, message)
    }

    /// `#line 12 "name"`, alone on its line.
    fn line_mark(&mut self, last: Option<&LineMark>) -> Option<LineMark> {
        let rest = self.rest().strip_prefix(b"#line ")?;
        self.bytes[..self.at].last().is_none_or(|&before| before == b'\n').then_some(())?;
        let length = memchr::memchr(b'\n', rest)?;
        let written = decode(&rest[..length]);
        let text = written.trim();
        let (line, file) = match text.split_once(' ') {
            Some((line, file)) => {
                (line, Some(file.trim_start().strip_prefix('"')?.strip_suffix('"')?.into()))
            }
            None => (text, last.and_then(|mark| mark.file.clone())),
        };
        let line = line.parse().ok()?;
        let start = self.at;
        self.at += b"#line ".len() + length;
        if !text.contains(' ') {
            self.only_bison(start, "#line without a file name");
        } else if text != written {
            self.only_byacc(start, "more blanks in a #line");
        }
        self.at += 1;
        Some(LineMark { offset: self.at as u32, line, file })
    }

    fn comment(&mut self) -> bool {
        match self.rest() {
            [b'/', b'*', ..] => self.block_comment(),
            [b'/', b'/', ..] => self.skip_while(|b| b != b'\n'),
            _ => return false,
        }
        true
    }

    fn skip_space(&mut self) {
        self.skip_while(|b| b.is_ascii_whitespace());
        while self.comment() {
            self.skip_while(|b| b.is_ascii_whitespace());
        }
    }

    fn is_byacc(&self) -> bool {
        self.options.syntax == Syntax::Byacc
    }

    fn not_posix(&mut self, start: usize, what: &str) {
        if self.diagnostics.wants(Category::Yacc) {
            let message = format!("POSIX yacc has no {what}");
            self.diagnostics.warn(Category::Yacc, self.since(start), message);
        }
    }

    pub(super) fn misread(&mut self, start: usize, message: &str) {
        self.diagnostics.warn(Category::Misread, self.since(start), message);
    }
}
