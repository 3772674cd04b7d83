//! A grammar in a form that is easy to make, edit and print. It need not be a valid one.

use std::fmt::{self, Display};

use rustc_hash::FxHashSet;
use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::{Source, Span};
use yaccord_reader::syntax::{self, Annotation, DeclarationKind, Dialect, ElementKind};

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Sketch {
    pub declarations: Vec<Declaration>,
    pub rules: Vec<Rule>,
}

/// `%left '+' '-'`. A directive that lists no symbols is all `head`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Declaration {
    pub head: String,
    pub entries: Vec<Entry>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Entry {
    pub tag: Option<String>,
    pub name: String,
    pub number: Option<u32>,
    pub alias: Option<String>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rule {
    pub lhs: String,
    pub items: Vec<Item>,
    pub precedence: Option<String>,
    /// Its `%dprec` and `%merge`, as they are written.
    pub rank: String,
    /// Writes `%empty`, if the rule has no symbols.
    pub says_empty: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Item {
    Symbol(String),
    /// With its braces.
    Action(String),
}

impl Declaration {
    pub(crate) fn new(head: &str, names: impl IntoIterator<Item = String>) -> Self {
        let entries = names.into_iter().map(|name| Entry { name, ..Entry::default() }).collect();
        Self { head: head.to_owned(), entries }
    }

    fn declares_tokens(&self) -> bool {
        !["%type", "%nterm", "%start"].contains(&self.head.as_str())
    }

    pub(crate) fn gives_precedence(&self) -> bool {
        ["%left", "%right", "%nonassoc", "%precedence", "%binary"].contains(&self.head.as_str())
    }
}

impl Rule {
    pub(crate) fn symbols(&self) -> impl Iterator<Item = &String> {
        self.items.iter().filter_map(|item| match item {
            Item::Symbol(name) => Some(name),
            Item::Action(_) => None,
        })
    }
}

impl Sketch {
    /// `None` if the text has a syntax error. Comments, labels and the epilogue are lost.
    pub(crate) fn read(text: &[u8]) -> Option<Self> {
        let source = Source::new("grammar.y", text.to_vec());
        let mut diagnostics = Diagnostics::default();
        let tree = syntax::read(&source, Dialect::Yacc, &mut diagnostics);
        if diagnostics.has_errors() {
            return None;
        }
        let spelling = |span: Span| source.text(span).into_owned();
        let declarations = tree.declarations.iter().map(|declaration| match &declaration.kind {
            DeclarationKind::Symbols { symbols, .. } => {
                let entries = symbols.iter().map(|symbol| Entry {
                    tag: symbol.tag.as_ref().map(|tag| tag.value.clone()),
                    name: tree.names[symbol.symbol.value].text.clone(),
                    number: symbol.number.map(|number| number.value),
                    alias: symbol.alias.map(|alias| tree.names[alias.value].text.clone()),
                });
                Declaration { head: spelling(declaration.keyword), entries: entries.collect() }
            }
            DeclarationKind::Start(names) => {
                Declaration::new("%start", names.iter().map(|name| spelling(name.span)))
            }
            _ => Declaration::new(&spelling(declaration.span), []),
        });
        let rules = tree.rules.iter().map(|rule| Rule {
            lhs: spelling(rule.lhs.span),
            items: (rule.elements.iter())
                .map(|element| match &element.kind {
                    ElementKind::Symbol(name) => Item::Symbol(tree.names[name.value].text.clone()),
                    ElementKind::Action { code, predicate: true, .. } => {
                        Item::Action(format!("%?{}", spelling(code.span)))
                    }
                    ElementKind::Action { code, .. } => Item::Action(spelling(code.span)),
                })
                .collect(),
            precedence: rule.precedence.map(|name| tree.names[name.value].text.clone()),
            rank: Vec::from_iter(
                (rule.annotations.iter())
                    .filter(|it| matches!(it.value, Annotation::Dprec(_) | Annotation::Merge(_)))
                    .map(|it| spelling(it.span)),
            )
            .join(" "),
            says_empty: rule.empty.is_some(),
        });
        Some(Self { declarations: declarations.collect(), rules: rules.collect() })
    }

    /// The same automaton without the user's code and types, which an edit would upset.
    pub(crate) fn without_code(&self) -> Self {
        let mut bare = self.clone();
        bare.declarations.retain(|declaration| match declaration.head.as_str() {
            "%type" => false,
            "%glr-parser" => true,
            head => !declaration.entries.is_empty() || head.starts_with("%define lr."),
        });
        bare.entries_mut().for_each(|entry| entry.tag = None);
        for rule in &mut bare.rules {
            for item in &mut rule.items {
                if let Item::Action(code) = item {
                    *code = "{}".to_owned();
                }
            }
            if let [.., Item::Symbol(_), Item::Action(_)] | [Item::Action(_)] = rule.items[..] {
                rule.items.pop();
            }
        }
        bare
    }

    pub(crate) fn entries(&self) -> impl Iterator<Item = &Entry> {
        self.declarations.iter().flat_map(|declaration| &declaration.entries)
    }

    pub(crate) fn entries_mut(&mut self) -> impl Iterator<Item = &mut Entry> {
        self.declarations.iter_mut().flat_map(|declaration| &mut declaration.entries)
    }

    /// Keeps the entries that `keep` picks, and drops the declarations that this empties.
    pub(crate) fn retain_entries(&mut self, mut keep: impl FnMut(&Entry) -> bool) {
        self.declarations.retain_mut(|declaration| {
            let listed = declaration.entries.len();
            declaration.entries.retain(&mut keep);
            listed == 0 || !declaration.entries.is_empty()
        });
    }

    /// In order of their first rules.
    pub(crate) fn nonterminals(&self) -> Vec<String> {
        distinct(self.rules.iter().map(|rule| &rule.lhs))
    }

    /// The symbols that rules use and none defines, in order of appearance.
    pub(crate) fn used_tokens(&self) -> Vec<String> {
        let defined: FxHashSet<_> = self.rules.iter().map(|rule| &rule.lhs).collect();
        let used = self.rules.iter().flat_map(|rule| rule.symbols().chain(&rule.precedence));
        distinct(used.filter(|name| !defined.contains(name)))
    }

    pub(crate) fn start(&self) -> Option<&String> {
        let declared = self.declarations.iter().find(|declaration| declaration.head == "%start");
        let declared = declared.and_then(|declaration| declaration.entries.first());
        declared.map(|entry| &entry.name).or(self.rules.first().map(|rule| &rule.lhs))
    }

    pub(crate) fn set_start(&mut self, name: &str) {
        self.declarations.retain(|declaration| declaration.head != "%start");
        if self.start().is_none_or(|start| start != name) {
            self.declarations.push(Declaration::new("%start", [name.to_owned()]));
        }
    }

    /// Declares as a token each name that an edit has left undefined.
    pub(crate) fn declare_missing(&mut self) {
        let tokens = self.declarations.iter().filter(|declaration| declaration.declares_tokens());
        let declared: FxHashSet<_> =
            tokens.flat_map(|declaration| &declaration.entries).map(|entry| &entry.name).collect();
        let mut missing = self.used_tokens();
        missing.retain(|name| is_free_name(name) && !declared.contains(name));
        if !missing.is_empty() {
            self.declarations.push(Declaration::new("%token", missing));
        }
    }

    pub(crate) fn drop_unreachable(&mut self) {
        let mut reached: FxHashSet<_> = self.start().into_iter().cloned().collect();
        let mut known = 0;
        while known < reached.len() {
            known = reached.len();
            for rule in &self.rules {
                if reached.contains(&rule.lhs) {
                    reached.extend(rule.symbols().cloned());
                }
            }
        }
        self.rules.retain(|rule| reached.contains(&rule.lhs));
    }

    /// Visits every place where a symbol is named, in the order of the text.
    pub(crate) fn for_each_name(&mut self, mut visit: impl FnMut(&mut String)) {
        self.entries_mut().for_each(|entry| visit(&mut entry.name));
        for rule in &mut self.rules {
            visit(&mut rule.lhs);
            for item in &mut rule.items {
                if let Item::Symbol(name) = item {
                    visit(name);
                }
            }
            rule.precedence.iter_mut().for_each(&mut visit);
        }
    }
}

/// Whether the name is an ordinary identifier: neither a literal nor `error`.
pub(crate) fn is_free_name(name: &str) -> bool {
    !name.starts_with(['\'', '"']) && name != "error"
}

fn distinct<'a>(names: impl Iterator<Item = &'a String>) -> Vec<String> {
    let mut seen = FxHashSet::default();
    names.filter(|&name| seen.insert(name)).cloned().collect()
}

impl Display for Sketch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        for Declaration { head, entries } in &self.declarations {
            f.write_str(head)?;
            let mut last_tag = &None;
            for (at, Entry { tag, name, number, alias }) in entries.iter().enumerate() {
                if at % 16 == 15 {
                    f.write_str("\n ")?;
                }
                if tag != std::mem::replace(&mut last_tag, tag) {
                    tag.iter().try_for_each(|tag| write!(f, " <{tag}>"))?;
                }
                write!(f, " {name}")?;
                number.iter().try_for_each(|number| write!(f, " {number}"))?;
                alias.iter().try_for_each(|alias| write!(f, " {alias}"))?;
            }
            writeln!(f)?;
        }
        writeln!(f, "%%")?;
        for group in self.rules.chunk_by(|a, b| a.lhs == b.lhs) {
            let lhs = &group[0].lhs;
            write!(f, "{lhs} :{}", group[0])?;
            for rule in &group[1..] {
                write!(f, "\n{:1$} |{rule}", "", lhs.len())?;
            }
            writeln!(f, " ;")?;
        }
        Ok(())
    }
}

/// The right side, with a space before each part.
impl Display for Rule {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let (rhs, action) = match self.items.split_last() {
            Some((Item::Action(code), rhs)) => (rhs, Some(code)),
            _ => (&self.items[..], None),
        };
        if self.says_empty && rhs.is_empty() {
            f.write_str(" %empty")?;
        }
        for Item::Symbol(text) | Item::Action(text) in rhs {
            write!(f, " {text}")?;
        }
        self.precedence.iter().try_for_each(|name| write!(f, " %prec {name}"))?;
        if !self.rank.is_empty() {
            write!(f, " {}", self.rank)?;
        }
        action.iter().try_for_each(|code| write!(f, " {code}"))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn printing_keeps_what_was_read() {
        let text = "%{ int n; %}\n%union { int i; }\n%token <i> A 300 \"a\" B\n%left '+'\n\
                    %start s\n%%\ns : s '+' { n++; } A %prec B { $$ = $1; }\n  | %empty ;\n";
        assert_eq!(Sketch::read(text.as_bytes()).unwrap().to_string(), text);
    }

    #[test]
    fn taking_out_the_code_keeps_the_mid_rule_actions() {
        let text = b"%union { int i; }\n%type <i> s\n%%\ns : {1} 'a' {2} | 'b' {3} {4} | {5} ;";
        let bare = Sketch::read(text).unwrap().without_code();
        assert_eq!(bare.to_string(), "%%\ns : {} 'a'\n  | 'b' {} {}\n  | ;\n");
    }
}
