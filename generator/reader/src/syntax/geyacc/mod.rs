//! Reads the grammars of geyacc, the Gobo project's yacc for Eiffel.

mod lexer;

use rustc_hash::FxHashSet;

use super::tree::*;
use crate::diagnostic::Diagnostics;
use crate::source::{Source, Span, Spanned};
use lexer::Token;

use super::cursor::ReadOptions;

/// 256 is `error`, and 257 stands for any undefined token.
const FIRST_TOKEN_NUMBER: u32 = 258;

pub(super) fn read(source: &Source, options: ReadOptions, diagnostics: &mut Diagnostics) -> Tree {
    let mut tree = Tree::default();
    let tokens = lexer::tokenize(source, options, &mut tree, diagnostics);
    if diagnostics.passed_limit() {
        return Tree::default();
    }
    let mut reader = Reader { source, tokens: &tokens, last: Span::default(), tree, diagnostics };
    reader.declarations();
    reader.rules();
    number_tokens(&mut reader.tree);
    reader.tree
}

struct Reader<'a> {
    source: &'a Source,
    /// Those left. `End` is never taken.
    tokens: &'a [Spanned<Token>],
    last: Span,
    tree: Tree,
    diagnostics: &'a mut Diagnostics,
}

impl<'a> Reader<'a> {
    fn declarations(&mut self) {
        loop {
            let keyword = self.tokens[0].span;
            let kind = match self.peek() {
                Token::End => return,
                Token::Mark => return self.took(()),
                Token::Prologue(text) => Some(DeclarationKind::Prologue(*self.took(text))),
                Token::Directive(name) => {
                    self.next();
                    self.arguments(name)
                }
                _ => self.expected("a declaration or `%%`"),
            };
            match kind {
                Some(kind) => {
                    let span = keyword.to(self.last);
                    self.tree.declarations.push(Declaration { keyword, span, kind });
                    while self.eat(b';') {}
                }
                None => self.skip_until(|token| {
                    matches!(token, Token::Directive(_) | Token::Prologue(_) | Token::Mark)
                }),
            }
        }
    }

    fn arguments(&mut self, directive: &str) -> Option<DeclarationKind> {
        match directive {
            "token" => self.symbols(SymbolClass::Token),
            "type" => self.symbols(SymbolClass::Type),
            "left" => self.symbols(SymbolClass::Precedence(Associativity::Left)),
            "right" => self.symbols(SymbolClass::Precedence(Associativity::Right)),
            "nonassoc" => self.symbols(SymbolClass::Precedence(Associativity::Nonassoc)),
            "start" => {
                let start = self.symbol().or_else(|| self.expected("a symbol"))?;
                Some(DeclarationKind::Start(vec![start]))
            }
            "expect" => {
                let count = self.number().or_else(|| self.expected("a number"))?;
                Some(DeclarationKind::Expect(count.value))
            }
            _ => {
                self.diagnostics
                    .error(self.last, format!("geyacc has no declaration `%{directive}`"));
                None
            }
        }
    }

    fn symbols(&mut self, class: SymbolClass) -> Option<DeclarationKind> {
        let tag = match (self.peek(), class) {
            (Token::Type(_), SymbolClass::Precedence(_)) => {
                return self.expected("a token (only `%token` and `%type` take a type)");
            }
            (Token::Type(name), _) => Some(Spanned { value: name.clone(), span: self.next() }),
            (_, SymbolClass::Type) => return self.expected("a type in `<` and `>`"),
            _ => None,
        };
        let mut symbols = Vec::new();
        while let Some(symbol) = self.symbol() {
            let is_named_token = class != SymbolClass::Type
                && self.tree.names[symbol.value].kind == NameKind::Identifier;
            let number = if is_named_token { self.number() } else { None };
            let alias = (is_named_token && matches!(self.peek(), Token::Alias)).then(|| {
                let span = self.next();
                let value = self.tree.names.intern(&self.source.text(span), NameKind::String);
                Spanned { value, span }
            });
            let tag = tag.clone();
            symbols.push(SymbolDeclaration { symbol, tag, number, alias, translatable: false });
            self.eat(b',');
        }
        Some(DeclarationKind::Symbols { class, symbols })
    }

    fn rules(&mut self) {
        while !matches!(self.peek(), Token::End) {
            if self.alternatives().is_none() {
                self.skip_until(|token| matches!(token, Token::Punctuation(b';')));
            }
            while self.eat(b';') {}
        }
        if self.tree.rules.is_empty() && !self.diagnostics.has_errors() {
            self.diagnostics.error(self.tokens[0].span, "the grammar has no rules");
        }
    }

    fn alternatives(&mut self) -> Option<()> {
        let &Token::Identifier(value) = self.peek() else { return self.expected("a rule") };
        let lhs = Spanned { value, span: self.next() };
        self.require(b':', "`:`")?;
        loop {
            let rule = self.alternative(lhs)?;
            self.tree.rules.push(rule);
            if !self.eat(b'|') {
                return self.require(b';', "the `;` that ends every rule");
            }
        }
    }

    fn alternative(&mut self, lhs: Mention) -> Option<Rule> {
        let mut rule = Rule::new(lhs, self.last.end);
        loop {
            let start = self.tokens[0].span;
            let is_open = rule.annotations.is_empty();
            let mut push = |kind| rule.elements.push(Element { kind, label: None });
            match self.peek() {
                Token::Directive(name) if name == "error" => self.error_action(&mut rule)?,
                Token::Directive(name) if name == "prec" => {
                    self.next();
                    let token = self.symbol().or_else(|| self.expected("a token"))?;
                    if rule.precedence.replace(token).is_some() {
                        self.diagnostics.error(start, "a rule takes only one `%prec`");
                    }
                }
                Token::Action(code) if is_open => push(ElementKind::Action {
                    code: self.took(code).clone(),
                    tag: None,
                    predicate: false,
                }),
                Token::Identifier(_) | Token::Character(_) | Token::Alias if is_open => {
                    push(ElementKind::Symbol(self.symbol()?))
                }
                _ => return Some(rule),
            }
            rule.extend_to(start.to(self.last));
        }
    }

    /// `%error(N) {…}` runs on an error just before symbol N, so it sees only the symbols before.
    fn error_action(&mut self, rule: &mut Rule) -> Option<()> {
        let keyword = self.next();
        self.require(b'(', "`(`")?;
        let Spanned { value: position, span } =
            self.number().or_else(|| self.expected("a number"))?;
        self.require(b')', "`)`")?;
        let Token::Action(code) = self.peek() else { return self.expected("an action") };
        let length = rule.rhs().len();
        if position as usize > length {
            self.diagnostics
                .error(span, format!("the rule has no symbol {position}, only {length}"));
        }
        for reference in &code.references {
            if !matches!(reference.target, Referent::Position(n) if (n as u32) < position) {
                let text = self.source.text(reference.span);
                let message = format!("`{text}` has no value yet in `%error({position})`");
                self.diagnostics.error(reference.span, message);
            }
        }
        let value = Annotation::ErrorAction { position, code: code.clone() };
        rule.annotations.push(Spanned { value, span: keyword.to(self.next()) });
        Some(())
    }

    fn symbol(&mut self) -> Option<Mention> {
        let value = match *self.peek() {
            Token::Identifier(name) | Token::Character(name) => name,
            Token::Alias => {
                let span = self.tokens[0].span;
                let text = self.source.text(span);
                if self.tree.names.find(&text).is_none() {
                    self.diagnostics.error(span, format!("no token was given the alias {text}"));
                }
                self.tree.names.intern(&text, NameKind::String)
            }
            _ => return None,
        };
        Some(Spanned { value, span: self.next() })
    }

    fn number(&mut self) -> Option<Spanned<u32>> {
        let &Token::Number(value) = self.peek() else { return None };
        Some(Spanned { value, span: self.next() })
    }

    fn eat(&mut self, mark: u8) -> bool {
        let found = matches!(self.peek(), Token::Punctuation(next) if *next == mark);
        found && self.took(true)
    }

    fn require(&mut self, mark: u8, what: &str) -> Option<()> {
        if self.eat(mark) { Some(()) } else { self.expected(what) }
    }

    fn expected<T>(&mut self, what: &str) -> Option<T> {
        let span = self.tokens[0].span;
        let found = match self.peek() {
            Token::End => "the end of the grammar".to_owned(),
            Token::Action(_) | Token::Prologue(_) => "code".to_owned(),
            _ => format!("`{}`", self.source.text(span)),
        };
        self.diagnostics.error(span, format!("expected {what}, found {found}"));
        None
    }

    fn skip_until(&mut self, stop: impl Fn(&Token) -> bool) {
        while !matches!(self.peek(), Token::End) && !stop(self.peek()) {
            self.next();
        }
    }

    fn peek(&self) -> &'a Token {
        &self.tokens[0].value
    }

    /// Passes the token that `value` came from.
    fn took<T>(&mut self, value: T) -> T {
        self.next();
        value
    }

    fn next(&mut self) -> Span {
        self.last = self.tokens[0].span;
        self.tokens = &self.tokens[usize::from(self.tokens.len() > 1)..];
        self.last
    }
}

/// Named tokens take the free numbers in turn. Such a number has an empty span.
fn number_tokens(tree: &mut Tree) {
    let mut taken = FxHashSet::default();
    let mut numbered: FxHashSet<NameId> = tree.names.find("error").into_iter().collect();
    for (id, name) in tree.names.all().iter().enumerate() {
        if let NameKind::Character(code) = name.kind {
            taken.insert(code);
        }
        if name.kind != NameKind::Identifier {
            numbered.insert(NameId(id as u32));
        }
    }
    let mut tokens: Vec<&mut SymbolDeclaration> = Vec::new();
    for declaration in &mut tree.declarations {
        match &mut declaration.kind {
            DeclarationKind::Symbols { class, symbols } if *class != SymbolClass::Type => {
                tokens.extend(symbols)
            }
            _ => {}
        }
    }
    for (token, number) in tokens.iter().filter_map(|token| Some((token.symbol, token.number?))) {
        numbered.insert(token.value);
        taken.insert(number.value);
    }
    let mut free = (FIRST_TOKEN_NUMBER..).filter(|number| !taken.contains(number));
    for token in tokens.into_iter().filter(|token| numbered.insert(token.symbol.value)) {
        let span = Span { start: token.symbol.span.end, end: token.symbol.span.end };
        token.number = free.next().map(|value| Spanned { value, span });
    }
}
