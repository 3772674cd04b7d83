//! The grammar as it was written, whatever the dialect. Nothing here is checked or numbered.

use rustc_hash::FxHashMap;

use crate::source::{Span, Spanned};

#[derive(Clone, Debug, Default)]
pub struct Tree {
    pub names: Names,
    /// In source order. bison allows some between rules: compare spans to interleave the two.
    pub declarations: Vec<Declaration>,
    /// One for each alternative, in source order.
    pub rules: Vec<Rule>,
    /// The text after the second `%%`.
    pub epilogue: Option<Span>,
    /// The comments outside code, with their delimiters.
    pub comments: Vec<Span>,
    /// The names in the parts that errors have left out.
    pub skipped: Vec<NameId>,
}

impl Tree {
    /// The place and value of the last `%define` of a variable.
    pub fn definition(&self, variable: &str) -> Option<(Span, &str)> {
        self.declarations.iter().rev().find_map(|declaration| match &declaration.kind {
            DeclarationKind::Define { name, value } if name == variable => {
                Some((declaration.span, value.text()))
            }
            _ => None,
        })
    }

    /// Whether a rule without `%prec` takes the precedence of its last token.
    pub fn has_default_precedence(&self) -> bool {
        let last = self.declarations.iter().rev().find_map(|found| match found.kind {
            DeclarationKind::Setting { setting: Setting::DefaultPrec, .. } => Some(true),
            DeclarationKind::Setting { setting: Setting::NoDefaultPrec, .. } => Some(false),
            _ => None,
        });
        last.unwrap_or(true)
    }

    /// Every symbol of every `%token`, `%type`, `%nterm` and precedence line.
    pub fn declared_symbols(&self) -> impl Iterator<Item = (SymbolClass, &SymbolDeclaration)> {
        self.declarations.iter().flat_map(|declaration| {
            let (class, symbols) = match &declaration.kind {
                DeclarationKind::Symbols { class, symbols } => (*class, &symbols[..]),
                _ => (SymbolClass::Type, &[][..]),
            };
            symbols.iter().map(move |symbol| (class, symbol))
        })
    }
}

/// Indexes [`Names`], in order of first appearance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct NameId(pub u32);

/// One way to write a symbol. A token and its alias are two names.
#[derive(Clone, Debug)]
pub struct Name {
    /// With its quotes. A character has one spelling: `'\101'` is stored as `'A'`.
    pub text: String,
    pub kind: NameKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NameKind {
    Identifier,
    /// A character literal, with its code.
    Character(u32),
    String,
}

#[derive(Clone, Debug, Default)]
pub struct Names {
    list: Vec<Name>,
    ids: FxHashMap<String, NameId>,
}

impl Names {
    pub(super) fn intern(&mut self, text: &str, kind: NameKind) -> NameId {
        self.find(text).unwrap_or_else(|| {
            let id = NameId(self.list.len() as u32);
            self.list.push(Name { text: text.to_owned(), kind });
            self.ids.insert(text.to_owned(), id);
            id
        })
    }

    pub fn find(&self, text: &str) -> Option<NameId> {
        self.ids.get(text).copied()
    }

    pub fn all(&self) -> &[Name] {
        &self.list
    }
}

impl std::ops::Index<NameId> for Names {
    type Output = Name;

    fn index(&self, id: NameId) -> &Name {
        &self.list[id.0 as usize]
    }
}

/// A name where it is written.
pub type Mention = Spanned<NameId>;

#[derive(Clone, Debug)]
pub struct Declaration {
    /// The directive as spelt, such as `%term`; for a prologue, its `%{`.
    pub keyword: Span,
    /// The directive with its arguments.
    pub span: Span,
    pub kind: DeclarationKind,
}

#[derive(Clone, Debug)]
pub enum DeclarationKind {
    Symbols {
        class: SymbolClass,
        symbols: Vec<SymbolDeclaration>,
    },
    Start(Vec<Mention>),
    /// The text between `%{` and `%}`.
    Prologue(Span),
    Code {
        qualifier: Option<Spanned<String>>,
        code: Code,
    },
    Union {
        name: Option<Spanned<String>>,
        code: Code,
    },
    Define {
        name: String,
        value: DefineValue,
    },
    Handler {
        kind: HandlerKind,
        code: Code,
        targets: Vec<HandlerTarget>,
    },
    InitialAction(Code),
    /// `%param` sets both flags.
    Parameters {
        lex: bool,
        parse: bool,
        parameters: Vec<Code>,
    },
    Expect(u32),
    ExpectRr(u32),
    /// A directive that takes no argument, or a string.
    Setting {
        setting: Setting,
        value: Option<String>,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolClass {
    Token,
    Nonterminal,
    Type,
    Precedence(Associativity),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    Nonassoc,
    /// `%precedence`: a level without associativity, so a tie remains a conflict.
    None,
}

#[derive(Clone, Debug)]
pub struct SymbolDeclaration {
    pub symbol: Mention,
    pub tag: Option<Spanned<String>>,
    pub number: Option<Spanned<u32>>,
    pub alias: Option<Mention>,
    /// The alias is written `_("…")`.
    pub translatable: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DefineValue {
    /// A bare word; empty when no value is given.
    Keyword(String),
    String(String),
    Braced(String),
}

impl DefineValue {
    /// Without its quotes or braces.
    pub fn text(&self) -> &str {
        let (Self::Keyword(text) | Self::String(text) | Self::Braced(text)) = self;
        text
    }

    /// As it follows a variable's name.
    pub fn written(&self) -> String {
        match self {
            Self::Keyword(word) if word.is_empty() => String::new(),
            Self::Keyword(word) => format!(" {word}"),
            Self::String(text) => format!(" {text:?}"),
            Self::Braced(code) => format!(" {{{code}}}"),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HandlerKind {
    Destructor,
    Printer,
}

#[derive(Clone, Debug)]
pub enum HandlerTarget {
    Symbol(Mention),
    /// `<*>` is `"*"` and `<>` is empty.
    Tag(Spanned<String>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Debug,
    DefaultPrec,
    ErrorVerbose,
    FilePrefix,
    FixedOutputFiles,
    GlrParser,
    Header,
    Ident,
    Language,
    Locations,
    NamePrefix,
    NoDefaultPrec,
    NoLines,
    NondeterministicParser,
    Output,
    PureParser,
    Require,
    Skeleton,
    TokenTable,
    Verbose,
    Yacc,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub lhs: Mention,
    pub lhs_label: Option<Spanned<String>>,
    /// An action in last place is the rule's own; any other is a mid-rule action.
    pub elements: Vec<Element>,
    /// The right side. With nothing written, the empty span after the `:` or `|`.
    pub span: Span,
    /// The symbol after `%prec`.
    pub precedence: Option<Mention>,
    /// Where `%empty` stands.
    pub empty: Option<Span>,
    pub annotations: Vec<Spanned<Annotation>>,
}

#[derive(Clone, Debug)]
pub struct Element {
    pub kind: ElementKind,
    /// The name in `symbol[name]`.
    pub label: Option<Spanned<String>>,
}

#[derive(Clone, Debug)]
pub enum ElementKind {
    Symbol(Mention),
    /// `predicate` marks `%?{…}`.
    Action {
        code: Code,
        tag: Option<Spanned<String>>,
        predicate: bool,
    },
}

#[derive(Clone, Debug)]
pub enum Annotation {
    Dprec(u32),
    Merge(String),
    Expect(u32),
    ExpectRr(u32),
    /// geyacc's `%error(N) {…}`.
    ErrorAction {
        position: u32,
        code: Code,
    },
}

/// Code in braces.
#[derive(Clone, Debug)]
pub struct Code {
    /// With the braces.
    pub span: Span,
    pub references: Vec<Reference>,
}

/// A `$…` or `@…` in code.
#[derive(Clone, Debug)]
pub struct Reference {
    pub span: Span,
    pub kind: ReferenceKind,
    /// The `t` of `$<t>1`.
    pub tag: Option<String>,
    pub target: Referent,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceKind {
    Value,
    Location,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Referent {
    /// `$$`
    Result,
    /// `$1`, `$0`, `$-1`
    Position(i32),
    /// `$name` or `$[name]`. Without brackets the name ends before a `.` or `-`.
    Name(String),
    /// A `$` or `@` that starts no reference, and stays as it is.
    Stray,
}

impl Rule {
    /// A rule with nothing yet after the `:` or `|` that ends at `start`.
    pub(super) fn new(lhs: Mention, start: u32) -> Rule {
        Rule {
            lhs,
            lhs_label: None,
            elements: Vec::new(),
            span: Span { start, end: start },
            precedence: None,
            empty: None,
            annotations: Vec::new(),
        }
    }

    pub(super) fn extend_to(&mut self, part: Span) {
        self.span = if self.span.start == self.span.end { part } else { self.span.to(part) };
    }

    /// The right side without its actions.
    pub fn symbols(&self) -> impl Iterator<Item = Mention> {
        self.elements.iter().filter_map(|element| match element.kind {
            ElementKind::Symbol(symbol) => Some(symbol),
            ElementKind::Action { .. } => None,
        })
    }

    /// The elements that take a place on the stack: all but a final action.
    pub fn rhs(&self) -> &[Element] {
        &self.elements[..self.elements.len() - usize::from(self.action().is_some())]
    }

    pub fn action(&self) -> Option<&Code> {
        self.elements.last()?.code()
    }
}

impl Element {
    pub fn code(&self) -> Option<&Code> {
        match &self.kind {
            ElementKind::Action { code, .. } => Some(code),
            ElementKind::Symbol(_) => None,
        }
    }

    pub fn is_action(&self) -> bool {
        matches!(self.kind, ElementKind::Action { .. })
    }

    pub fn span(&self) -> Span {
        match &self.kind {
            ElementKind::Symbol(mention) => mention.span,
            ElementKind::Action { code, .. } => code.span,
        }
    }
}
