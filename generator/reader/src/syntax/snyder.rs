//! Reads the grammars of Alan Snyder's YACC for the PDP-10.

use rustc_hash::FxHashSet;

use super::cursor::{Cursor, ReadOptions};
use super::tree::*;
use crate::diagnostic::Diagnostics;
use crate::source::{Source, Span, Spanned};

/// 1 is the end of the input, and 2 is `error`.
const FIRST_TOKEN_NUMBER: u32 = 3;

#[derive(Clone, Debug)]
enum Token {
    Symbol(NameId),
    /// The character after a backslash.
    Command(u8),
    Action(Code),
    Colon,
    Bar,
}

pub(super) fn read(source: &Source, options: ReadOptions, diagnostics: &mut Diagnostics) -> Tree {
    let mut tree = Tree::default();
    let tokens = tokenize(source, options, &mut tree, diagnostics);
    if diagnostics.passed_limit() {
        return Tree::default();
    }
    let separator = tokens.iter().position(|token| matches!(token.value, Token::Command(b'\\')));
    let (head, body) =
        separator.map_or((&[][..], &tokens[..]), |at| (&tokens[..at], &tokens[at + 1..]));
    let mut reader = Reader { source, tree, numbered: FxHashSet::default(), diagnostics };
    reader.terminals(head);
    reader.rules(body);
    reader.unlisted_terminals();
    if reader.tree.rules.is_empty() && !reader.diagnostics.has_errors() {
        let end = source.bytes().len();
        reader.diagnostics.error(Span::new(end, end), "the grammar has no rules");
    }
    reader.tree
}

struct Reader<'a> {
    source: &'a Source,
    tree: Tree,
    numbered: FxHashSet<NameId>,
    diagnostics: &'a mut Diagnostics,
}

impl Reader<'_> {
    /// A plain list, then one for each command.
    fn terminals(&mut self, tokens: &[Spanned<Token>]) {
        for list in tokens.chunk_by(|_, next| !matches!(next.value, Token::Command(_))) {
            let (class, names) = match list[0].value {
                Token::Command(b'0') => (SymbolClass::Token, &list[1..]),
                Token::Command(b'<') => (SymbolClass::Precedence(Associativity::Left), &list[1..]),
                Token::Command(b'>') => (SymbolClass::Precedence(Associativity::Right), &list[1..]),
                Token::Command(b'2') => {
                    (SymbolClass::Precedence(Associativity::Nonassoc), &list[1..])
                }
                _ => (SymbolClass::Token, list),
            };
            let mut mentions = Vec::new();
            for token in names {
                match token.value {
                    Token::Symbol(value) => mentions.push(Spanned { value, span: token.span }),
                    _ => return self.expected("a terminal, or `\\\\` before the rules", token),
                }
            }
            self.declare(list[0].span, class, mentions);
        }
    }

    fn declare(&mut self, keyword: Span, class: SymbolClass, mentions: Vec<Mention>) {
        let span = keyword.to(mentions.last().map_or(keyword, |last| last.span));
        let symbols = mentions.into_iter().map(|symbol| {
            let value = FIRST_TOKEN_NUMBER + self.numbered.len() as u32;
            let is_new =
                self.tree.names[symbol.value].text != "error" && self.numbered.insert(symbol.value);
            let span = Span { start: symbol.span.end, end: symbol.span.end };
            let number = is_new.then_some(Spanned { value, span });
            SymbolDeclaration { symbol, tag: None, number, alias: None, translatable: false }
        });
        let kind = DeclarationKind::Symbols { class, symbols: symbols.collect() };
        self.tree.declarations.push(Declaration { keyword, span, kind });
    }

    /// Nothing ends a rule but the `|` or `name :` that starts the next.
    fn rules(&mut self, tokens: &[Spanned<Token>]) {
        let mut at = 0;
        let mut is_lost = false;
        while let Some(token) = tokens.get(at) {
            let next = tokens.get(at + 1);
            let last = self.tree.rules.last().map(|rule| rule.lhs);
            at += 1;
            match (&token.value, next.map(|next| &next.value), last) {
                (&Token::Symbol(value), Some(Token::Colon), _) => {
                    self.start_rule(Spanned { value, span: token.span }, tokens[at].span);
                    (at, is_lost) = (at + 1, false);
                }
                _ if is_lost => {}
                (Token::Bar, _, Some(lhs)) => self.start_rule(lhs, token.span),
                (Token::Command(b'='), Some(&Token::Symbol(value)), Some(_))
                    if !matches!(tokens.get(at + 1), Some(Spanned { value: Token::Colon, .. })) =>
                {
                    self.set_precedence(Spanned { value, span: tokens[at].span }, token.span);
                    at += 1;
                }
                (Token::Command(b'='), _, Some(_)) => {
                    self.diagnostics.error(token.span, "`\\=` needs a terminal after it")
                }
                (&Token::Symbol(value), _, Some(_)) => {
                    self.extend_rule(ElementKind::Symbol(Spanned { value, span: token.span }))
                }
                (Token::Action(code), _, Some(_)) => self.extend_rule(ElementKind::Action {
                    code: code.clone(),
                    tag: None,
                    predicate: false,
                }),
                (_, _, last) => {
                    let first = "a rule (`\\\\` must follow a list of terminals)";
                    self.expected(last.map_or(first, |_| "a symbol, an action or a rule"), token);
                    is_lost = true;
                }
            }
        }
    }

    fn start_rule(&mut self, lhs: Mention, mark: Span) {
        self.tree.rules.push(Rule::new(lhs, mark.end));
    }

    fn extend_rule(&mut self, kind: ElementKind) {
        let Some(rule) = self.tree.rules.last_mut() else { return };
        let element = Element { kind, label: None };
        let span = element.span();
        if rule.action().is_some() {
            self.diagnostics
                .error(span, "an action must end its rule: there are no mid-rule actions");
        } else if rule.precedence.is_some() && matches!(element.kind, ElementKind::Symbol(_)) {
            self.diagnostics.error(span, "only an action may follow `\\=` and its terminal");
        }
        rule.extend_to(span);
        rule.elements.push(element);
    }

    fn set_precedence(&mut self, terminal: Mention, command: Span) {
        let Some(rule) = self.tree.rules.last_mut() else { return };
        if rule.precedence.replace(terminal).is_some() || rule.action().is_some() {
            self.diagnostics.error(command, "a rule takes one `\\=`, before its action");
        }
        rule.extend_to(command.to(terminal.span));
    }

    /// A symbol without rules is a terminal, and is numbered after those that were listed.
    fn unlisted_terminals(&mut self) {
        let mut known = self.numbered.clone();
        let nonterminals: FxHashSet<NameId> = self.tree.rules.iter().map(|r| r.lhs.value).collect();
        let mut unlisted = Vec::new();
        for rule in &mut self.tree.rules {
            if let Some(symbol) = rule.precedence.take_if(|name| nonterminals.contains(&name.value))
            {
                let name = &self.tree.names[symbol.value].text;
                let message = format!("`\\=` needs a terminal, and {name} has rules");
                self.diagnostics.error(symbol.span, message);
            }
            let symbols = rule.symbols().chain(rule.precedence);
            unlisted.extend(
                symbols.filter(|s| !nonterminals.contains(&s.value) && known.insert(s.value)),
            );
        }
        // Placed before the rules, since a declaration among them would mean something else.
        if let (Some(first), false) = (self.tree.rules.first(), unlisted.is_empty()) {
            let place = Span { start: first.lhs.span.start, end: first.lhs.span.start };
            self.declare(place, SymbolClass::Token, unlisted);
        }
    }

    fn expected(&mut self, what: &str, token: &Spanned<Token>) {
        let found = match token.value {
            Token::Action(_) => "an action".to_owned(),
            _ => format!("`{}`", self.source.text(token.span)),
        };
        self.diagnostics.error(token.span, format!("expected {what}, found {found}"));
    }
}

fn is_symbol_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || b"_$.".contains(&byte)
}

fn tokenize(
    source: &Source,
    options: ReadOptions,
    tree: &mut Tree,
    diagnostics: &mut Diagnostics,
) -> Vec<Spanned<Token>> {
    let mut cursor = Cursor::new(source.bytes(), options, diagnostics);
    let mut tokens = Vec::new();
    loop {
        cursor.count_word();
        cursor.skip_while(|byte| byte.is_ascii_whitespace() || byte == 0x0b || byte == 0);
        let start = cursor.at;
        // Files from WAITS are padded with ^C.
        let Some(first) = cursor.peek().filter(|&byte| byte != 3) else { return tokens };
        cursor.at += 1;
        if let Some(value) = cursor.snyder_token(first, tree) {
            tokens.push(Spanned { value, span: cursor.since(start) });
        }
    }
}

impl Cursor<'_> {
    /// After a token's first byte, reads the rest.
    fn snyder_token(&mut self, first: u8, tree: &mut Tree) -> Option<Token> {
        let start = self.at - 1;
        match first {
            b':' => Some(Token::Colon),
            b'|' => Some(Token::Bar),
            b'{' => Some(Token::Action(self.snyder_action())),
            b'#' => {
                self.skip_while(|byte| byte != b'#');
                match self.eat(b"#") {
                    true => tree.comments.push(self.since(start)),
                    false => self.unclosed(start, "#"),
                }
                None
            }
            b'\\' => match self.peek().filter(|byte| b"0<2>\\=".contains(byte)) {
                Some(command) => {
                    self.at += 1;
                    Some(Token::Command(command))
                }
                None => self
                    .fail(start, "the commands are `\\\\`, `\\0`, `\\<`, `\\>`, `\\2` and `\\=`"),
            },
            b'\'' => {
                self.skip_while(|byte| byte != b'\'' && byte != b'\n');
                let name = self.text_since(start + 1);
                if !self.eat(b"'") {
                    self.unclosed(start, "'");
                    return None;
                }
                self.snyder_symbol(start, &name, tree)
            }
            _ if is_symbol_byte(first) => {
                self.skip_while(is_symbol_byte);
                self.snyder_symbol(start, &self.text_since(start), tree)
            }
            _ => {
                self.skip_while(|byte| !byte.is_ascii());
                let text = self.text_since(start);
                self.fail(start, format!("`{}` is a symbol only in quotes", text.escape_debug()))
            }
        }
    }

    /// Quotes are no part of a name. It is stored with them where that reads better.
    fn snyder_symbol(&mut self, start: usize, name: &str, tree: &mut Tree) -> Option<Token> {
        if name.is_empty() {
            return self.fail(start, "these quotes hold no name");
        } else if ["$accept", "$end"].contains(&name) {
            return self.fail(start, format!("the name {name} is reserved"));
        }
        let is_word = name.bytes().all(is_symbol_byte)
            && name.bytes().any(|byte| byte.is_ascii_alphanumeric());
        let text = if is_word { name.to_owned() } else { format!("'{name}'") };
        Some(Token::Symbol(tree.names.intern(&text, NameKind::Identifier)))
    }

    /// After a `{`, reads through its matching `}`.
    fn snyder_action(&mut self) -> Code {
        let start = self.at - 1;
        let mut references = Vec::new();
        let mut depth = 1usize;
        while depth > 0 {
            let at = self.at;
            match self.rest() {
                [] => {
                    self.unclosed(start, "}");
                    break;
                }
                [b'{', ..] => (depth, self.at) = (depth + 1, at + 1),
                [b'}', ..] => (depth, self.at) = (depth - 1, at + 1),
                [b'#', b'0'..=b'9', ..] => {
                    self.at += 1;
                    self.skip_while(|byte| byte.is_ascii_digit());
                    let position = self.text_since(at + 1).parse().unwrap_or(i32::MAX);
                    references.push(Reference {
                        span: self.since(at),
                        kind: ReferenceKind::Value,
                        tag: None,
                        target: Referent::Position(position),
                    });
                }
                _ => self.skip_c_lexeme(),
            }
        }
        Code { span: self.since(start), references }
    }
}

/// The C identifiers in an action, other than those of members.
pub(crate) fn identifiers(source: &Source, action: Span) -> Vec<Span> {
    let is_word_byte = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    let bytes = &source.bytes()[..action.end as usize];
    let mut ignored = Diagnostics::default();
    let mut cursor = Cursor::new(bytes, ReadOptions::default(), &mut ignored);
    cursor.at = action.start as usize;
    let mut words = Vec::new();
    while let Some(first) = cursor.peek() {
        let start = cursor.at;
        if !is_word_byte(first) {
            cursor.skip_c_lexeme();
            continue;
        }
        cursor.skip_while(is_word_byte);
        let before = bytes[..start].trim_ascii_end();
        if !first.is_ascii_digit() && !before.ends_with(b".") && !before.ends_with(b"->") {
            words.push(cursor.since(start));
        }
    }
    words
}
