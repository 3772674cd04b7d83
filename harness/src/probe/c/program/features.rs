//! What a grammar's interface consists of, with the user's types and parameters numbered.

use indexmap::IndexSet;
use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{
    Code, DeclarationKind, DefineValue, ElementKind, HandlerTarget, NameId, NameKind, Setting,
    SymbolClass, Tree,
};

use crate::probe::grammar::{BUILT_IN, TOKEN_PREFIX};
use crate::probe::options::{Errors, Locations, Options, Purity, Request, Values};

/// Stands in for the user's prefix. It has both cases, since some names take it in upper case.
pub(super) const PREFIX: &str = "zQ_";

pub(super) struct Features<'a> {
    pub source: &'a Source,
    pub tree: &'a Tree,
    pub options: Options,
    /// For the tool, with the probe's values in place of the user's.
    pub flags: Vec<String>,
    /// The `%define` variables, from the grammar and from its flags.
    defined: FxHashSet<String>,
    /// The user's tags. The probe gives each a type of a size of its own.
    pub tags: IndexSet<&'a str>,
    /// The number of each typed symbol's tag. A token's alias is listed too.
    pub types: FxHashMap<NameId, usize>,
    pub nonterminals: FxHashSet<NameId>,
    /// The names of the parameters.
    parameters: IndexSet<String>,
    pub parse_parameters: Vec<usize>,
    pub lex_parameters: Vec<usize>,
    /// The grammar's own name for the end of input.
    pub end: Option<NameId>,
    /// How many `%union` there are.
    pub unions: usize,
    /// Whether the parser is a GLR one with open conflicts.
    pub splits: bool,
}

impl<'a> Features<'a> {
    pub(super) fn new(source: &'a Source, tree: &'a Tree, flags: &[String], byacc: bool) -> Self {
        let end = tree
            .declared_symbols()
            .map(|it| it.1)
            .find(|it| it.number.is_some_and(|it| it.value == 0));
        let mut it = Self {
            source,
            tree,
            options: Options { byacc, ..Request::new(tree, flags).options },
            flags: Vec::new(),
            defined: FxHashSet::default(),
            tags: IndexSet::new(),
            types: FxHashMap::default(),
            nonterminals: tree.rules.iter().map(|rule| rule.lhs.value).collect(),
            parameters: IndexSet::new(),
            parse_parameters: Vec::new(),
            lex_parameters: Vec::new(),
            end: end.map(|it| it.symbol.value),
            unions: 0,
            splits: false,
        };
        tree.declarations.iter().for_each(|declaration| it.declare(&declaration.kind));
        for element in tree.rules.iter().flat_map(|rule| &rule.elements) {
            if let ElementKind::Action { code, tag, .. } = &element.kind {
                it.tags.extend(tag.iter().map(|tag| tag.value.as_str()));
                it.add_tags_in(code);
            }
        }
        for (_, symbol) in tree.declared_symbols() {
            let names =
                [Some(symbol.symbol), symbol.alias].into_iter().flatten().map(|it| it.value);
            if let Some(tag) = names.clone().find_map(|name| it.types.get(&name).copied()) {
                it.types.extend(names.map(|name| (name, tag)));
            }
        }
        it.flags = flags.iter().filter_map(|flag| it.flag(flag)).collect();
        // Unlike bison, byacc does not infer locations from an `@`.
        if byacc && !it.has_setting(Setting::Locations) {
            it.options.locations = Locations::None;
        }
        it
    }

    fn declare(&mut self, declaration: &'a DeclarationKind) {
        match declaration {
            DeclarationKind::Symbols { symbols, .. } => {
                for symbol in symbols {
                    if let Some(tag) = &symbol.tag {
                        self.types.insert(symbol.symbol.value, self.tags.insert_full(&tag.value).0);
                    }
                }
            }
            DeclarationKind::Handler { code, targets, .. } => {
                self.add_tags_in(code);
                self.tags.extend(targets.iter().filter_map(|target| match target {
                    HandlerTarget::Tag(tag) if !["", "*"].contains(&&*tag.value) => {
                        Some(&*tag.value)
                    }
                    _ => None,
                }));
            }
            DeclarationKind::Parameters { lex, parse, parameters } => {
                for code in parameters {
                    let number = self.parameters.insert_full(self.parameter_name(code)).0;
                    self.lex_parameters.extend(lex.then_some(number));
                    self.parse_parameters.extend(parse.then_some(number));
                }
            }
            DeclarationKind::Union { .. } => self.unions += 1,
            DeclarationKind::Define { name, .. } => drop(self.defined.insert(name.clone())),
            _ => {}
        }
    }

    fn add_tags_in(&mut self, code: &'a Code) {
        self.tags.extend(code.references.iter().filter_map(|it| it.tag.as_deref()));
    }

    /// The last word of a declaration, which pairs a `%lex-param` with its `%parse-param`.
    fn parameter_name(&self, code: &Code) -> String {
        let text = self.source.text(code.span);
        let mut words = text.split(|c: char| !c.is_alphanumeric() && c != '_');
        words.rfind(|word| !word.is_empty()).unwrap_or_default().to_owned()
    }

    pub(super) fn parameter(&self, code: &Code) -> usize {
        self.parameters.get_index_of(&self.parameter_name(code)).unwrap_or_default()
    }

    /// The flag as the probe gets it. The probe's actions may earn warnings that the user's do not.
    fn flag(&mut self, flag: &str) -> Option<String> {
        match flag.split_once('=').unwrap_or((flag, "")) {
            (option @ ("--define" | "--force-define"), argument) => {
                let (name, value) = argument.split_once('=').unwrap_or((argument, ""));
                let text = value.trim_matches(['"', '{', '}']).to_owned();
                let braced = value.starts_with('{');
                let value =
                    if braced { DefineValue::Braced(text) } else { DefineValue::Keyword(text) };
                self.defined.insert(name.to_owned());
                Some(format!("{option}={name}={}", self.value(name, &value)?))
            }
            ("--name-prefix", _) => Some(format!("--name-prefix={PREFIX}")),
            ("--warnings", _) => None,
            _ => Some(flag.to_owned()),
        }
    }

    /// The probe's value for a `%define` variable. Of the user's, only a plain word may reach the C.
    pub(super) fn value(&self, name: &str, value: &DefineValue) -> Option<String> {
        let text = value.text();
        let is_word = text.bytes().all(|b| b.is_ascii_alphanumeric() || b"-_".contains(&b));
        Some(match name {
            "api.prefix" => format!("{{{PREFIX}}}"),
            "api.token.prefix" | "api.tokens.prefix" => "{TOKEN_}".to_owned(),
            "api.symbol.prefix" => "{SYMBOL_}".to_owned(),
            "api.location.type" => "{struct yyp_span}".to_owned(),
            "api.header.include" => "{\"included.h\"}".to_owned(),
            "api.value.union.name" => "yyt__union".to_owned(),
            "api.value.type"
                if !text.starts_with("union") || matches!(value, DefineValue::Braced(_)) =>
            {
                "{yyp_own_value}".to_owned()
            }
            // These bear only on how LAC allocates, which a program cannot rely on.
            _ if name.starts_with("parse.lac.") => return None,
            _ => is_word.then(|| text.to_owned())?,
        })
    }

    pub(super) fn defines(&self, variable: &str) -> bool {
        self.defined.contains(variable)
    }

    pub(super) fn has_setting(&self, wanted: Setting) -> bool {
        self.tree.declarations.iter().any(
            |it| matches!(it.kind, DeclarationKind::Setting { setting, .. } if setting == wanted),
        )
    }

    pub(super) fn has_prefix(&self) -> bool {
        self.defines("api.prefix")
            || self.has_setting(Setting::NamePrefix)
            || self.flags.iter().any(|flag| flag.starts_with("--name-prefix"))
    }

    /// Whether values are reached through tags.
    pub(super) fn is_typed(&self) -> bool {
        self.unions > 0 || !self.tags.is_empty() || self.options.values == Values::Union
    }

    /// The name of a tag in the probe: a type under `api.value.type union`, and else a member.
    pub(super) fn tag(&self, number: usize) -> String {
        format!("yyp_{}{number}", if self.options.values == Values::Union { "t" } else { "m" })
    }

    /// The user's name for a tag, made safe for a string in C.
    pub(super) fn tag_name(&self, number: usize) -> Option<String> {
        let name = self.tags.get_index(number)?;
        Some(name.replace(|c: char| !c.is_ascii_alphanumeric() && c != '_', " "))
    }

    /// bison's name for the end of input. It gets `api.prefix` only if tokens have no prefix.
    pub(super) fn end_name(&self) -> String {
        if self.options.token_prefix { "YYEOF".to_owned() } else { self.upper("EOF") }
    }

    /// The probe has one more tag than the user: that of its widest type, for untyped symbols.
    pub(super) fn spare_tag(&self) -> usize {
        self.tags.len()
    }

    pub(super) fn is_pure(&self) -> bool {
        self.options.purity != Purity::Impure
    }

    /// Whether the parser has `yysymbol_name` and can list the expected tokens.
    pub(super) fn lists_expected(&self) -> bool {
        self.options.errors != Errors::Simple
    }

    /// The constant that the header has for a token, if its name allows one.
    pub(super) fn constant(&self, token: NameId) -> Option<String> {
        let name = &self.tree.names[token];
        let plain = name.kind == NameKind::Identifier
            && !self.nonterminals.contains(&token)
            && !BUILT_IN.contains(&&*name.text)
            && name.text.bytes().all(|b| b.is_ascii_alphanumeric() || b == b'_');
        plain.then(|| self.token(&format!("{}{}", TOKEN_PREFIX, name.text)))
    }

    /// The declared tokens that have a constant.
    pub(super) fn tokens(&self) -> impl Iterator<Item = (NameId, String)> {
        let is_token = |class| matches!(class, SymbolClass::Token | SymbolClass::Precedence(_));
        let declared = self.tree.declared_symbols().filter(|it| is_token(it.0));
        let tokens: IndexSet<_> = declared.map(|it| it.1.symbol.value).collect();
        tokens.into_iter().filter_map(|token| Some((token, self.constant(token)?)))
    }

    /// A token's name with `api.token.prefix`.
    pub(super) fn token(&self, name: &str) -> String {
        format!("{}{name}", if self.options.token_prefix { "TOKEN_" } else { "" })
    }

    /// A name that begins with `YY` unless `api.prefix` changes that.
    pub(super) fn upper(&self, name: &str) -> String {
        format!("{}{name}", if self.defines("api.prefix") { "ZQ_" } else { "YY" })
    }
}
