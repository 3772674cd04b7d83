//! Reads POSIX yacc, with all that bison and byacc add to it. What only one of them takes is read
//! in any case, and then refused if the grammar is held to the other's syntax.

/// Takes the next token if it fits the pattern.
macro_rules! take {
    ($reader:expr, $pattern:pat => $value:expr) => {
        match $reader.peek(0) {
            #[allow(unused_variables)]
            $pattern => match $reader.next() {
                Spanned { value: $pattern, span } => Some(Spanned { value: $value, span }),
                _ => None,
            },
            _ => None,
        }
    };
}

mod declarations;
mod directive;
mod lexer;
mod literal;
mod rules;

use lexer::Token;
pub(crate) use literal::character_name;
pub use literal::unquote;

use super::cursor::{Cursor, ReadOptions, Syntax};
use super::tree::*;
use crate::diagnostic::{Category, Diagnostics};
use crate::source::{Source, Span, Spanned, decode};

pub(super) fn read(source: &Source, options: ReadOptions, diagnostics: &mut Diagnostics) -> Tree {
    let mut tree = Tree::default();
    let errors = diagnostics.error_count();
    let (mut tokens, marks) =
        lexer::tokenize(Cursor::new(source.bytes(), options, diagnostics), &mut tree);
    source.set_line_marks(marks);
    if diagnostics.passed_limit() {
        return Tree::default();
    }
    tokens.reverse();
    let mut reader = Reader { source, options, tokens, last: Span::default(), tree, diagnostics };
    reader.declarations();
    reader.rules();
    if reader.tree.rules.is_empty() && reader.diagnostics.error_count() == errors {
        reader.diagnostics.error(reader.span(), "the grammar has no rules; they follow a `%%`");
    }
    reader.tree
}

struct Reader<'a> {
    source: &'a Source,
    options: ReadOptions,
    /// The next token is last, and `End` is never taken.
    tokens: Vec<Spanned<Token>>,
    last: Span,
    tree: Tree,
    diagnostics: &'a mut Diagnostics,
}

impl Reader<'_> {
    fn at_rule(&self) -> bool {
        let label = usize::from(matches!(self.peek(1), Token::Label(_)));
        matches!((self.peek(0), self.peek(1 + label)), (Token::Identifier(_), Token::Colon))
    }

    fn symbol(&mut self) -> Option<Mention> {
        match self.peek(0) {
            Token::String(_) if self.options.strings_are_tokens => {
                take!(self, Token::String(value) => literal::intern(&mut self.tree.names, &value))
            }
            Token::String(_) => Some(self.string_symbol(self.span())),
            _ if self.at_rule() => None,
            _ => take!(self, Token::Identifier(name) | Token::Character(name) => name),
        }
    }

    fn string_symbol(&mut self, text: Span) -> Mention {
        let value = self.tree.names.intern(&self.source.text(text), NameKind::String);
        Spanned { value, span: self.next().span }
    }

    fn word(&mut self) -> Option<Spanned<String>> {
        take!(self, Token::Identifier(name) => self.tree.names[name].text.clone())
    }

    fn string(&mut self) -> Option<String> {
        take!(self, Token::String(value) => decode(&value).into_owned()).map(|text| text.value)
    }

    /// A tag that names one type, as `<*>` and `<>` do not.
    fn tag(&mut self) -> Option<Spanned<String>> {
        let tag = take!(self, Token::Tag(tag) => tag)?;
        if matches!(tag.value.as_str(), "" | "*") {
            self.diagnostics.error(tag.span, "only %destructor and %printer take this tag");
        }
        Some(tag)
    }

    fn code(&mut self) -> Option<Code> {
        take!(self, Token::Code(code) => code).map(|code| code.value)
    }

    fn required_code(&mut self) -> Option<Code> {
        self.code().or_else(|| self.expected("code in braces"))
    }

    fn required_number(&mut self) -> Option<Spanned<u32>> {
        take!(self, Token::Number(number) => number).or_else(|| self.expected("a number"))
    }

    fn several<T>(&mut self, what: &str, one: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let all: Vec<T> = std::iter::from_fn(|| one(self)).collect();
        if all.is_empty() { self.expected(what) } else { Some(all) }
    }

    fn only_bison(&mut self, span: Span, what: &str) {
        self.options.syntax.only_bison(span, what, self.diagnostics);
    }

    fn only_byacc(&mut self, span: Span, what: &str) {
        self.options.syntax.only_byacc(span, what, self.diagnostics);
    }

    fn misread(&mut self, span: Span, message: &str) {
        if self.options.syntax == Syntax::Byacc {
            self.diagnostics.warn(Category::Misread, span, message);
        }
    }

    fn expected<T>(&mut self, what: &str) -> Option<T> {
        let found = match self.peek(0) {
            Token::Directive(directive::Directive::Unknown) => return None,
            Token::End => "the end of the grammar".to_owned(),
            Token::Code(_) | Token::Predicate(_) | Token::Prologue(_) => "code".to_owned(),
            _ => format!("`{}`", self.source.text(self.span())),
        };
        self.diagnostics.error(self.span(), format!("expected {what}, found {found}"));
        None
    }

    /// Drops what is left of a faulty part.
    fn skip_until(&mut self, stop: impl Fn(&Self) -> bool) {
        while !matches!(self.peek(0), Token::End) && !stop(self) {
            if let Token::Identifier(name) = self.next().value {
                self.tree.skipped.push(name);
            }
        }
    }

    fn peek(&self, ahead: usize) -> &Token {
        &self.tokens[self.tokens.len().saturating_sub(1 + ahead)].value
    }

    fn span(&self) -> Span {
        self.tokens[self.tokens.len() - 1].span
    }

    fn next(&mut self) -> Spanned<Token> {
        self.last = self.span();
        let token = self.tokens.pop_if(|token| !matches!(token.value, Token::End));
        token.unwrap_or(Spanned { value: Token::End, span: self.last })
    }
}
