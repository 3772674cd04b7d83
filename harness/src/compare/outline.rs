//! A grammar without its code: all that decides what its parser accepts, and a digest of each
//! action. Its text is the baseline that the `language` check stores, and is itself a grammar.

use std::collections::BTreeMap;
use std::fmt::{Display, Formatter};

use anyhow::{Context, Result, bail, ensure};
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{
    self, Annotation, Associativity, DeclarationKind, Dialect, ElementKind, Mention, Rule, Setting,
    SymbolClass, SymbolDeclaration, Tree,
};

use super::c_text::{comment_length, literal_length};
use crate::check::{PreparedGrammar, digest};
use crate::corpus::Case;

const HEADING: &str = "/* yaccord baseline ";
const VERSION: u32 = 1;
const DIGEST_LENGTH: usize = 8;

pub(crate) struct Outline {
    /// The `lr.*` variables, from the grammar and from its flags.
    pub variables: BTreeMap<String, String>,
    /// One line each.
    declarations: Vec<String>,
    /// Those of the declarations, the lowest first.
    pub precedences: Vec<Level>,
    pub rules: Vec<WrittenRule>,
}

/// `%left '+' '-'`
pub(crate) struct Level {
    pub keyword: &'static str,
    pub symbols: Vec<String>,
    /// A converted grammar has none.
    pub line: Option<u32>,
}

/// A rule as the file has it, whether or not the parser can use it.
pub(crate) struct WrittenRule {
    pub lhs: String,
    pub symbols: Vec<String>,
    pub actions: Vec<WrittenAction>,
    /// The symbol after `%prec`.
    pub precedence: Option<String>,
    /// `%dprec` and `%merge`, each after a space.
    pub annotations: String,
    pub line: u32,
}

#[derive(PartialEq)]
pub(crate) struct WrittenAction {
    pub place: Place,
    pub digest: String,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Place {
    /// A mid-rule action, after this many symbols.
    After(usize),
    Final,
}

impl Outline {
    pub(crate) fn new(case: &Case, prepared: &PreparedGrammar) -> Self {
        let tree = &prepared.tree;
        // A converted grammar has the same rules as the user's file, but has lost their code.
        let original = (case.dialect != Dialect::Yacc).then(|| {
            let source = Source::new("", case.text.clone());
            let tree = syntax::read(&source, case.dialect, &mut Default::default());
            (source, tree)
        });
        let (source, with_code) = match &original {
            Some((source, tree)) => (source, &tree.rules),
            None => (&prepared.source, &tree.rules),
        };
        let rules = tree.rules.iter().zip(with_code).zip(&prepared.lines);
        let rules = rules.map(|((rule, with_code), &line)| {
            WrittenRule::new(tree, rule, actions(source, with_code), line)
        });
        Self {
            variables: variables(prepared),
            declarations: declarations(tree),
            precedences: precedences(prepared),
            rules: rules.collect(),
        }
    }

    /// Fails unless the text is a whole baseline of our version.
    pub(crate) fn read_baseline(case: &Case) -> Result<Self> {
        let source = Source::new("", case.text.clone());
        let first = source.text(source.line_span(0));
        let version = first.strip_prefix(HEADING).and_then(|rest| rest.split(':').next());
        let version: u32 = version.and_then(|it| it.parse().ok()).context("it is no baseline")?;
        ensure!(version == VERSION, "it is of version {version}, and this yaccord reads {VERSION}");
        ensure!(source.bytes().trim_ascii_end().ends_with(b"\n%%"), "its end is missing");
        Self::read(case)
    }

    /// Reads a grammar, and runs no tool.
    pub(crate) fn read(case: &Case) -> Result<Self> {
        let prepared = PreparedGrammar::new(case).map_err(anyhow::Error::msg)?;
        if let Some(fault) = &prepared.fault {
            bail!("line {fault}");
        }
        Ok(Self::new(case, &prepared))
    }

    /// Whether the two differ at most in the code of their actions, and so have one automaton.
    pub(crate) fn same_but_for_code(&self, other: &Self) -> bool {
        let same = |(a, b): (&WrittenRule, &WrittenRule)| {
            (&a.lhs, &a.symbols, &a.precedence, &a.annotations)
                == (&b.lhs, &b.symbols, &b.precedence, &b.annotations)
                && a.midrules().eq(b.midrules())
        };
        (&self.variables, &self.declarations) == (&other.variables, &other.declarations)
            && self.rules.len() == other.rules.len()
            && self.rules.iter().zip(&other.rules).all(same)
    }

    pub(crate) fn same_code(&self, other: &Self) -> bool {
        let [ours, theirs] = [self, other].map(|it| it.rules.iter().map(|rule| &rule.actions));
        ours.eq(theirs)
    }
}

impl Display for Outline {
    fn fmt(&self, out: &mut Formatter) -> std::fmt::Result {
        writeln!(out, "{HEADING}{VERSION}: `yaccord bless` writes it. {{#…}} is an action. */")?;
        self.variables.iter().try_for_each(|(name, it)| writeln!(out, "%define {name} {it}"))?;
        self.declarations.iter().try_for_each(|line| writeln!(out, "{line}"))?;
        writeln!(out, "%%")?;
        for group in self.rules.chunk_by(|a, b| a.lhs == b.lhs) {
            writeln!(out, "{}", group[0].lhs)?;
            for (at, rule) in group.iter().enumerate() {
                let rhs = rule.rhs(|action| format!("{{#{}}}", action.digest));
                writeln!(out, "  {}{rhs}", if at == 0 { ':' } else { '|' })?;
            }
            writeln!(out, "  ;")?;
        }
        writeln!(out, "%%")
    }
}

impl WrittenRule {
    fn new(tree: &Tree, rule: &Rule, actions: Vec<WrittenAction>, line: u32) -> Self {
        let name = |mention: Mention| tree.names[mention.value].text.clone();
        let annotations = rule.annotations.iter().filter_map(|it| match &it.value {
            Annotation::Dprec(level) => Some(format!(" %dprec {level}")),
            Annotation::Merge(function) => Some(format!(" %merge <{function}>")),
            _ => None,
        });
        Self {
            lhs: name(rule.lhs),
            symbols: rule.symbols().map(name).collect(),
            actions,
            precedence: rule.precedence.map(name),
            annotations: annotations.collect(),
            line,
        }
    }

    /// For each mid-rule action, how many symbols come before it.
    pub(crate) fn midrules(&self) -> impl Iterator<Item = usize> {
        self.actions.iter().filter_map(|action| match action.place {
            Place::After(count) => Some(count),
            Place::Final => None,
        })
    }

    /// `e: e '+' e {…}`
    pub(crate) fn show(&self) -> String {
        let empty = if self.symbols.is_empty() { " %empty" } else { "" };
        format!("{}:{empty}{}", self.lhs, self.rhs(|_| "{…}".to_owned()))
    }

    /// Each part has a space before it.
    fn rhs(&self, show: impl Fn(&WrittenAction) -> String) -> String {
        let (mut text, mut actions) = (String::new(), self.actions.iter().peekable());
        for at in 0..=self.symbols.len() {
            while let Some(action) = actions.next_if(|it| it.place == Place::After(at)) {
                text.extend([" ", &show(action)]);
            }
            text.extend(self.symbols.get(at).into_iter().flat_map(|symbol| [" ", symbol]));
        }
        text.extend(self.precedence.iter().flat_map(|symbol| [" %prec ", symbol]));
        text += &self.annotations;
        text.extend(actions.map(|action| format!(" {}", show(action))));
        text
    }
}

fn variables(prepared: &PreparedGrammar) -> BTreeMap<String, String> {
    let declared = prepared.tree.declarations.iter().filter_map(|it| match &it.kind {
        DeclarationKind::Define { name, value } => Some((name.as_str(), value.text())),
        _ => None,
    });
    let given = prepared.flags.iter().filter_map(|flag| {
        let definition = flag.split_once("define=")?.1;
        Some(definition.split_once('=').unwrap_or((definition, "true")))
    });
    let of_the_automaton = declared.chain(given).filter(|(name, _)| name.starts_with("lr."));
    let value = |text: &str| if text.is_empty() { "true" } else { text }.to_owned();
    of_the_automaton.map(|(name, text)| (name.to_owned(), value(text))).collect()
}

fn declarations(tree: &Tree) -> Vec<String> {
    let name = |mention: Mention| format!(" {}", tree.names[mention.value].text);
    let symbol = |it: &SymbolDeclaration| {
        let number = it.number.as_ref().map(|number| format!(" {}", number.value));
        name(it.symbol) + &number.unwrap_or_default() + &it.alias.map(name).unwrap_or_default()
    };
    let mut lines = Vec::new();
    for declaration in &tree.declarations {
        match &declaration.kind {
            DeclarationKind::Symbols { class, symbols } => {
                let symbols = symbols.iter().map(symbol);
                match class {
                    SymbolClass::Token => lines.extend(symbols.map(|it| format!("%token{it}"))),
                    SymbolClass::Nonterminal => {
                        lines.extend(symbols.map(|it| format!("%nterm{it}")));
                    }
                    SymbolClass::Precedence(associativity) => {
                        lines
                            .push(keyword(*associativity).to_owned() + &String::from_iter(symbols));
                    }
                    SymbolClass::Type => {}
                }
            }
            DeclarationKind::Start(symbols) => {
                lines.push(format!(
                    "%start{}",
                    String::from_iter(symbols.iter().copied().map(name))
                ));
            }
            DeclarationKind::Setting { setting, .. } => lines.extend(match setting {
                Setting::DefaultPrec => Some("%default-prec".to_owned()),
                Setting::NoDefaultPrec => Some("%no-default-prec".to_owned()),
                Setting::GlrParser => Some("%glr-parser".to_owned()),
                _ => None,
            }),
            _ => {}
        }
    }
    lines
}

fn precedences(PreparedGrammar { tree, source, is_converted, .. }: &PreparedGrammar) -> Vec<Level> {
    let levels = tree.declarations.iter().filter_map(|it| match &it.kind {
        DeclarationKind::Symbols { class: SymbolClass::Precedence(associativity), symbols } => {
            Some(Level {
                keyword: keyword(*associativity),
                symbols: symbols
                    .iter()
                    .map(|it| tree.names[it.symbol.value].text.clone())
                    .collect(),
                line: (!is_converted).then(|| source.line(it.span.start)),
            })
        }
        _ => None,
    });
    levels.collect()
}

fn keyword(associativity: Associativity) -> &'static str {
    match associativity {
        Associativity::Left => "%left",
        Associativity::Right => "%right",
        Associativity::Nonassoc => "%nonassoc",
        Associativity::None => "%precedence",
    }
}

fn actions(source: &Source, rule: &Rule) -> Vec<WrittenAction> {
    // `$left` means another symbol once its label has moved, so the labels count as code.
    let labels = rule.elements.iter().enumerate();
    let labels: String =
        labels.filter_map(|(at, it)| Some(format!("{at}[{}]", it.label.as_ref()?.value))).collect();
    let (mut actions, mut symbols) = (Vec::new(), 0);
    for (at, element) in rule.elements.iter().enumerate() {
        let ElementKind::Action { code, .. } = &element.kind else {
            symbols += 1;
            continue;
        };
        let place = if at < rule.rhs().len() { Place::After(symbols) } else { Place::Final };
        let text = source.text(code.span);
        let stored = text.strip_prefix("{#").and_then(|it| it.strip_suffix('}'));
        let digest = match stored.filter(|it| it.bytes().all(|byte| byte.is_ascii_hexdigit())) {
            Some(stored) => stored.to_owned(),
            None => digest(without_layout(&text) + &labels)[..DIGEST_LENGTH].to_owned(),
        };
        actions.push(WrittenAction { place, digest });
    }
    actions
}

/// C without its comments, and without the white space that separates nothing.
fn without_layout(mut code: &str) -> String {
    let is_word = |c: char| c.is_alphanumeric() || c == '_';
    let (mut kept, mut spaced) = (String::new(), false);
    while let Some(first) = code.chars().next() {
        let (length, is_layout) = match (comment_length(code), first) {
            (Some(length), _) => (length, true),
            (_, '"' | '\'') => (literal_length(code), false),
            _ => (first.len_utf8(), first.is_whitespace()),
        };
        if !is_layout {
            let would_join = |last: char| {
                is_word(last) && is_word(first) || last == first && "+-&|<>".contains(last)
            };
            if spaced && kept.ends_with(would_join) {
                kept.push(' ');
            }
            kept += &code[..length];
        }
        (code, spaced) = (&code[length..], is_layout);
    }
    kept
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn layout_is_dropped_outside_literals() {
        let code = "{ int  a = b + +c; /* \" */ f ( \"x  /* y\\\"\" , '\"' ) ; // é\n}";
        assert_eq!(without_layout(code), "{int a=b+ +c;f(\"x  /* y\\\"\",'\"');}");
    }

    #[test]
    fn a_baseline_reads_back_as_it_was_written() {
        let grammar = "%{ int x; %} %union { int n; } %token <n> N 300 \"number\" %type <n> e
            %define lr.type ielr %define api.pure %precedence P %left '+' '\\n' %start e %%
            e : %empty | {a} {b} \"number\" | e[l] '+' e %prec P { $$ = $l; } | N {c} {d} ;";
        let written = Outline::read(&Case::new("", grammar)).unwrap().to_string();
        assert_eq!(written.matches("{#").count(), 6, "{written}");
        assert!(!written.contains("int") && !written.contains("api.pure"), "{written}");
        assert_eq!(
            Outline::read_baseline(&Case::new("", written.clone())).unwrap().to_string(),
            written
        );
    }
}
