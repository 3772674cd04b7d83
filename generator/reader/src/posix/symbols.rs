//! What the declarations say of each symbol, and its POSIX spelling.

use rustc_hash::FxHashSet;

use super::treatment::Treatment;
use crate::profile::{Profile, Switch};
use crate::source::{Source, Span};
use crate::syntax::snyder::identifiers;
use crate::syntax::*;

/// Why a grammar has no POSIX form.
#[derive(Clone, Debug)]
pub struct Obstacle {
    pub span: Span,
    pub reason: String,
}

#[derive(Clone, Default)]
pub(super) struct Facts {
    pub(super) is_token: bool,
    pub(super) has_rules: bool,
    /// On a right side, or after `%prec`.
    pub(super) is_used: bool,
    pub(super) is_ranked: bool,
    pub(super) number: Option<u32>,
    pub(super) tag: Option<String>,
}

pub(super) struct Symbols {
    /// For an alias, its token; for any other name, itself.
    owners: Vec<NameId>,
    /// Indexed by a name's entry in `owners`.
    facts: Vec<Facts>,
    pub(super) spellings: Vec<String>,
    /// Under `%no-default-prec`, a token without precedence, for rules to name after `%prec`.
    pub(super) unranked: Option<String>,
}

impl Symbols {
    pub(super) fn new(
        source: &Source,
        tree: &Tree,
        dialect: Dialect,
        profile: Profile,
        code: Treatment,
    ) -> Result<Symbols, Obstacle> {
        let count = tree.names.all().len();
        let mut symbols = Symbols {
            owners: (0..count as u32).map(NameId).collect(),
            facts: vec![Facts::default(); count],
            spellings: Vec::new(),
            unranked: None,
        };
        symbols.gather(tree, dialect, profile)?;
        symbols.spell(source, tree, dialect, code);
        Ok(symbols)
    }

    pub(super) fn owner(&self, name: NameId) -> NameId {
        self.owners[name.0 as usize]
    }

    pub(super) fn facts(&self, name: NameId) -> &Facts {
        &self.facts[self.owner(name).0 as usize]
    }

    pub(super) fn spelling(&self, name: NameId) -> &str {
        &self.spellings[name.0 as usize]
    }

    /// The token to write after `%prec`.
    pub(super) fn precedence_mark(&self, rule: &Rule) -> Option<&str> {
        let inherits = || rule.symbols().any(|symbol| self.facts(symbol.value).is_ranked);
        match rule.precedence {
            Some(token) => Some(self.spelling(token.value)),
            None => self.unranked.as_deref().filter(|_| inherits()),
        }
    }

    fn facts_mut(&mut self, name: NameId) -> &mut Facts {
        &mut self.facts[self.owners[name.0 as usize].0 as usize]
    }

    fn gather(&mut self, tree: &Tree, dialect: Dialect, profile: Profile) -> Result<(), Obstacle> {
        let has_built_ins = dialect == Dialect::Yacc && !profile.has(Switch::ByaccSyntax);
        for (_, declared) in tree.declared_symbols() {
            if let Some(alias) =
                declared.alias.filter(|alias| self.owner(alias.value) == alias.value)
            {
                self.owners[alias.value.0 as usize] = declared.symbol.value;
            }
        }
        for (id, name) in tree.names.all().iter().enumerate() {
            let is_eof = has_built_ins && name.text == "YYEOF";
            let facts = self.facts_mut(NameId(id as u32));
            facts.is_token |=
                name.kind != NameKind::Identifier || is_eof || is_error(name, dialect);
            match name.kind {
                NameKind::Character(code) if literal(name, dialect).is_none() => {
                    facts.number = Some(code)
                }
                _ if is_eof => facts.number = Some(0),
                _ => {}
            }
        }
        for (class, declared) in tree.declared_symbols() {
            let facts = self.facts_mut(declared.symbol.value);
            facts.is_ranked |= matches!(class, SymbolClass::Precedence(_));
            facts.is_token |= facts.is_ranked || class == SymbolClass::Token;
            // A number that the dialect implies is not written anywhere, and is left to yacc.
            let number = declared.number.filter(|number| number.span.start < number.span.end);
            facts.number = facts.number.or(number.map(|number| number.value));
            facts.tag = facts.tag.take().or(declared.tag.clone().map(|tag| tag.value));
        }
        for rule in &tree.rules {
            self.facts_mut(rule.lhs.value).has_rules = true;
            if let Some(token) = rule.precedence {
                let facts = self.facts_mut(token.value);
                (facts.is_token, facts.is_used) = (true, true);
            }
        }
        for symbol in tree.rules.iter().flat_map(Rule::symbols) {
            let name = &tree.names[symbol.value];
            let facts = self.facts_mut(symbol.value);
            facts.is_used = true;
            facts.is_token |= (has_built_ins && name.text == "YYUNDEF")
                || (!facts.has_rules && profile.has(Switch::UndefinedSymbolsAreTokens));
            if !facts.is_token && !facts.has_rules {
                let reason = format!("{} is no token and has no rules", name.text);
                return Err(Obstacle { span: symbol.span, reason });
            }
        }
        Ok(())
    }

    /// Names that POSIX allows keep their spelling, and the others then get unused spellings.
    fn spell(&mut self, source: &Source, tree: &Tree, dialect: Dialect, code: Treatment) {
        let names = tree.names.all();
        // A token's name becomes a macro, which in the other dialects it never was.
        let c_words = match dialect {
            Dialect::Yacc => FxHashSet::default(),
            _ => c_words(source, tree, code),
        };
        let prefix = tree.definition("api.token.prefix").filter(|_| code == Treatment::Yacc);
        let prefix = prefix.map_or("", |(_, prefix)| prefix);
        let is_reserved = |id: usize, text: &str| {
            let is_no_macro =
                c_words.contains(text) || (dialect != Dialect::Yacc && text.contains('.'));
            (self.facts[id].is_token && is_no_macro)
                || ["error", "YYEOF", "YYUNDEF", "YYerror", "YYEMPTY"].contains(&text)
        };
        let kept = names.iter().enumerate().map(|(id, name)| {
            let text =
                format!("{}{}", if self.facts[id].is_token { prefix } else { "" }, name.text);
            if is_error(name, dialect) {
                Some("error".to_owned())
            } else if is_identifier(&name.text) && !is_reserved(id, &text) {
                Some(text)
            } else {
                literal(name, dialect).filter(|_| !self.facts[id].has_rules)
            }
        });
        let kept: Vec<Option<String>> = kept.collect();
        let mut taken: FxHashSet<String> = kept.iter().flatten().cloned().collect();
        let mut fresh = |stem: String| {
            let numbered = (2..).map(|n| format!("{stem}_{n}"));
            let mut candidates = std::iter::once(stem.clone()).chain(numbered);
            candidates.find(|text| taken.insert(text.clone())).unwrap_or_default()
        };
        let mut spellings = Vec::new();
        for (id, (name, kept)) in names.iter().zip(kept).enumerate() {
            let is_alias = self.owners[id].0 as usize != id;
            spellings.push(kept.unwrap_or_else(|| {
                let stem = in_words(&name.text);
                let is_quoted = name.text.starts_with(['\'', '"']);
                match self.facts[id].is_token {
                    _ if is_alias => String::new(),
                    true if is_quoted || is_reserved(id, &stem) || !is_identifier(&stem) => {
                        fresh(format!("{prefix}T_{stem}"))
                    }
                    true => fresh(format!("{prefix}{stem}")),
                    false if is_identifier(&stem) && !is_reserved(id, &stem) => fresh(stem),
                    false => fresh(format!("n_{stem}")),
                }
            }));
        }
        self.unranked = (!tree.has_default_precedence()).then(|| fresh("NO_PRECEDENCE".to_owned()));
        self.spellings = self.owners.iter().map(|id| spellings[id.0 as usize].clone()).collect();
    }
}

/// The words that a token's macro must not replace.
fn c_words(source: &Source, tree: &Tree, code: Treatment) -> FxHashSet<String> {
    const ALWAYS: &str = "auto bool break case char const continue default defined do double else \
        enum extern false float for free goto if inline int long malloc register restrict return \
        short signed sizeof static struct switch true typedef union unsigned void volatile while \
        EOF FILE NULL stderr gettok lexindex lexline lextype line val";
    let actions = tree.rules.iter().filter_map(Rule::action).filter(|_| code == Treatment::Snyder);
    let used = actions.flat_map(|action| identifiers(source, action.span));
    let used = used.map(|word| source.text(word).into_owned());
    ALWAYS.split(' ').map(str::to_owned).chain(used).collect()
}

fn is_error(name: &Name, dialect: Dialect) -> bool {
    name.text == "error" || (dialect == Dialect::Yacc && name.text == "YYerror")
}

pub(super) fn is_identifier(text: &str) -> bool {
    text.starts_with(|first: char| !first.is_ascii_digit())
        && text.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_.".contains(&byte))
}

/// The name as a character literal, if it can be one.
fn literal(name: &Name, dialect: Dialect) -> Option<String> {
    match (name.kind, name.text.as_bytes()) {
        (NameKind::Character(code), _) if dialect == Dialect::Yacc || code < 128 => {
            Some(name.text.clone())
        }
        (NameKind::Identifier, &[b'\'', byte, b'\'']) => Some(crate::syntax::character_name(byte)),
        _ => None,
    }
}

/// `'<='` as `LESS_EQUAL`, and `a-b` as `a_b`.
fn in_words(name: &str) -> String {
    const MARKS: &str = "!\"#$%&'()*+,-./:;<=>?@[\\]^`{|}~";
    const WORDS: &str = "BANG QUOTE HASH DOLLAR PERCENT AND APOSTROPHE LPAREN RPAREN STAR PLUS \
        COMMA MINUS DOT SLASH COLON SEMICOLON LESS EQUAL GREATER QUESTION AT LBRACKET BACKSLASH \
        RBRACKET CARET BACKQUOTE LBRACE BAR RBRACE TILDE";
    let Some(inside) =
        name.strip_prefix(['\'', '"']).and_then(|rest| rest.strip_suffix(['\'', '"']))
    else {
        return name.replace(['-', '$', '.'], "_");
    };
    let mut text = String::new();
    for c in inside.chars() {
        match MARKS.find(c).and_then(|index| WORDS.split(' ').nth(index)) {
            Some(word) => text += &format!(" {word} "),
            None if c.is_ascii_alphanumeric() || c == '_' || c == ' ' => text.push(c),
            None => text += &format!(" U{:04X} ", c as u32),
        }
    }
    text.split_whitespace().collect::<Vec<_>>().join("_")
}
