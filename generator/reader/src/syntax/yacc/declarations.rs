//! The part before the first `%%`.

use super::Reader;
use super::directive::{Directive, deprecate};
use super::lexer::Token;
use crate::source::{Span, Spanned};
use crate::syntax::cursor::Syntax;
use crate::syntax::tree::*;

impl Reader<'_> {
    pub(super) fn declarations(&mut self) {
        loop {
            match self.peek(0) {
                Token::Mark => return drop(self.next()),
                Token::End => return,
                Token::Semicolon => drop(self.next()),
                _ if self.at_rule() => {
                    return self
                        .diagnostics
                        .error(self.span(), "a `%%` must come before the rules");
                }
                _ => self.declaration().unwrap_or_else(|| {
                    self.skip_until(|reader| {
                        use Token::*;
                        matches!(reader.peek(0), Directive(_) | Prologue(_) | Mark)
                    })
                }),
            }
        }
    }

    pub(super) fn declaration(&mut self) -> Option<()> {
        let keyword = self.span();
        let kind = if let Some(text) = take!(self, Token::Prologue(text) => text) {
            DeclarationKind::Prologue(text.value)
        } else if let Some(directive) = take!(self, Token::Directive(directive) => directive) {
            self.arguments(directive.value)?
        } else {
            return self.expected("a declaration or `%%`");
        };
        self.tree.declarations.push(Declaration { keyword, span: keyword.to(self.last), kind });
        Some(())
    }

    fn arguments(&mut self, directive: Directive) -> Option<DeclarationKind> {
        use DeclarationKind as Kind;
        Some(match directive {
            Directive::Symbols(class) => self.symbols(class)?,
            Directive::Start => {
                let symbols = self.several("a symbol", Self::symbol)?;
                if let Some(second) = symbols.get(1) {
                    self.only_bison(second.span, "a second symbol here");
                } else if self.tree.names[symbols[0].value].kind != NameKind::Identifier {
                    self.only_bison(symbols[0].span, "a character or a string here");
                }
                Kind::Start(symbols)
            }
            Directive::Code => self.code_block()?,
            Directive::Union => self.union()?,
            Directive::Define => self.define()?,
            Directive::Handler(kind) => self.handler(kind)?,
            Directive::InitialAction => Kind::InitialAction(self.on_this_line().required_code()?),
            Directive::Parameters { lex, parse } => {
                let parameters = self.several("a parameter in braces", Self::parameter)?;
                Kind::Parameters { lex, parse, parameters }
            }
            Directive::Expect => Kind::Expect(self.on_this_line().required_number()?.value),
            Directive::ExpectRr => Kind::ExpectRr(self.on_this_line().required_number()?.value),
            Directive::Set(setting) => self.setting(setting)?,
            Directive::Prec | Directive::Empty | Directive::Dprec | Directive::Merge => {
                self.diagnostics.error(self.last, "this belongs inside a rule");
                return None;
            }
            Directive::Unknown => return None,
        })
    }

    fn setting(&mut self, setting: Setting) -> Option<DeclarationKind> {
        use Setting::*;
        let keyword = self.last;
        let takes_equals = matches!(setting, FilePrefix | NamePrefix | Output);
        let equals = if takes_equals { take!(self, Token::Equals => ()) } else { None };
        let value = match setting {
            Header => self.string(),
            FilePrefix | Ident | Language | NamePrefix | Output | Require | Skeleton => {
                Some(self.string().or_else(|| self.expected("a string"))?)
            }
            _ => None,
        };
        if let (NamePrefix, Some(prefix)) = (setting, &value) {
            let successor = format!("%define api.prefix {{{prefix}}}");
            deprecate(keyword.to(self.last), &successor, self.diagnostics);
        } else if equals.is_some() {
            let successor =
                format!("{} {}", self.source.text(keyword), self.source.text(self.last));
            deprecate(keyword.to(self.last), &successor, self.diagnostics);
        } else if matches!(setting, ErrorVerbose | Yacc) {
            self.misread(keyword, "byacc ignores this");
        }
        Some(DeclarationKind::Setting { setting, value })
    }

    fn symbols(&mut self, class: SymbolClass) -> Option<DeclarationKind> {
        let (keyword, mut tag, mut symbols) = (self.last, None, Vec::new());
        loop {
            let new_tag = self.tag();
            if let Some(second) = new_tag.as_ref().filter(|_| !symbols.is_empty()) {
                self.only_bison(second.span, "a tag after the first symbol");
            }
            let needs_symbol = new_tag.is_some() || symbols.is_empty();
            tag = new_tag.or(tag);
            let Some(symbol) = self.symbol() else {
                if needs_symbol {
                    self.only_byacc(keyword.to(self.last), "a list without a symbol");
                }
                return Some(DeclarationKind::Symbols { class, symbols });
            };
            symbols.push(self.symbol_declaration(class, symbol, tag.clone()));
        }
    }

    fn symbol_declaration(
        &mut self,
        class: SymbolClass,
        symbol: Mention,
        tag: Option<Spanned<String>>,
    ) -> SymbolDeclaration {
        let is_string = self.source.slice(symbol.span).starts_with(b"\"");
        let defines = matches!(class, SymbolClass::Token | SymbolClass::Nonterminal);
        if is_string && defines && !self.options.strings_are_tokens {
            self.only_byacc(symbol.span, "a string that follows no token's name");
        }
        let number = match class {
            SymbolClass::Type => None,
            _ => take!(self, Token::Number(number) => number),
        };
        let translatable = matches!(self.peek(0), Token::TranslatableString(_));
        let alias = match self.peek(0) {
            _ if is_string || !defines => None,
            Token::String(_) if self.options.strings_are_tokens => {
                self.misread(self.span(), "byacc takes this for a token of its own, not an alias");
                None
            }
            Token::String(_) => self.symbol(),
            &Token::TranslatableString(text) => Some(self.string_symbol(text)),
            _ => None,
        };
        SymbolDeclaration { symbol, tag, number, alias, translatable }
    }

    fn union(&mut self) -> Option<DeclarationKind> {
        let is_union =
            |earlier: &Declaration| matches!(earlier.kind, DeclarationKind::Union { .. });
        if self.tree.declarations.iter().rev().any(is_union) {
            self.only_bison(self.last, "a second %union");
        }
        Some(DeclarationKind::Union { name: self.word(), code: self.required_code()? })
    }

    fn code_block(&mut self) -> Option<DeclarationKind> {
        if self.span().start == self.last.end {
            self.only_bison(self.last, "%code without a blank after it");
        }
        let qualifier = self.on_this_line().word();
        if qualifier.is_some() {
            self.on_this_line();
        }
        let code = self.required_code()?;
        let mut depths = self.source.slice(code.span).iter().scan(0, |depth, &byte| {
            *depth += i32::from(byte == b'{') - i32::from(byte == b'}');
            Some(*depth)
        });
        if self.options.syntax == Syntax::Byacc
            && (depths.all(|depth| depth > 0) || depths.next().is_some())
        {
            self.only_bison(code.span, "an unmatched brace in %code, even in a comment or quotes");
        }
        Some(DeclarationKind::Code { qualifier, code })
    }

    fn parameter(&mut self) -> Option<Code> {
        matches!(self.peek(0), Token::Code(_)).then_some(())?;
        let code = self.on_this_line().code()?;
        let is_word = |c: char| c.is_alphanumeric() || c == '_';
        // byacc takes the name from the end, and the type from what is before it.
        let is_plain = |parameter: &str| {
            let end = [parameter.find('['), parameter.rfind("/*")].into_iter().flatten().min();
            let text = parameter[..end.unwrap_or(parameter.len())].trim();
            let before_name = text.trim_end_matches(is_word);
            before_name.ends_with(|c: char| c == '*' || c.is_whitespace())
                && (before_name != text || text.ends_with('*'))
        };
        let text = self.source.text(code.span.inside());
        if !text.contains(|c: char| c.is_alphabetic() || c == '_') {
            self.diagnostics.error(code.span, "this parameter has no name");
        } else if !text.split(',').all(is_plain) {
            self.only_bison(code.span, "a parameter that is not a type and then a name");
        }
        Some(code)
    }

    /// byacc requires some arguments to be on the directive's own line.
    fn on_this_line(&mut self) -> &mut Self {
        let gap = Span { start: self.last.end, end: self.span().start.max(self.last.end) };
        if self.source.slice(gap).contains(&b'\n') {
            self.only_bison(self.span(), "a line break before this");
        }
        self
    }

    fn define(&mut self) -> Option<DeclarationKind> {
        let name = self.word().or_else(|| self.expected("a variable's name"))?.value;
        let value = if let Some(code) = self.code() {
            let text = self.source.text(code.span.inside()).trim().to_owned();
            // A trailing `//` comment must not swallow the C that follows the value.
            let ends_in_comment = text.lines().next_back().is_some_and(|last| last.contains("//"));
            DefineValue::Braced(text + if ends_in_comment { "\n" } else { "" })
        } else if let Some(text) = self.string() {
            DefineValue::String(text)
        } else {
            DefineValue::Keyword(self.word().map(|word| word.value).unwrap_or_default())
        };
        Some(DeclarationKind::Define { name, value })
    }

    fn handler(&mut self, kind: HandlerKind) -> Option<DeclarationKind> {
        let code = self.on_this_line().required_code()?;
        let targets: Vec<_> = std::iter::from_fn(|| self.handler_target()).collect();
        if targets.is_empty() {
            self.only_byacc(Span { start: code.span.start, ..self.last }, "code for no symbol");
        }
        Some(DeclarationKind::Handler { kind, code, targets })
    }

    fn handler_target(&mut self) -> Option<HandlerTarget> {
        if let Some(tag) = take!(self, Token::Tag(tag) => tag) {
            return Some(HandlerTarget::Tag(tag));
        }
        let symbol = self.symbol()?;
        if self.options.syntax == Syntax::Byacc
            && self.tree.names[symbol.value].kind != NameKind::Identifier
        {
            self.only_bison(symbol.span, "a destructor for a character or a string");
        }
        Some(HandlerTarget::Symbol(symbol))
    }
}
