//! Writes a probe's grammar in yacc's syntax, around the code that a language supplies. Only
//! symbols, numbers and keywords come from the user's file.

use std::io::Write;

use rustc_hash::FxHashSet;
use yaccord_reader::source::{Source, Span};
use yaccord_reader::syntax::{
    Declaration, DeclarationKind, ElementKind, HandlerTarget, Mention, NameId, NameKind, Rule,
    Setting, SymbolDeclaration, Tree,
};

use super::actions::Action;
use super::plan::Plan;

/// Goes before the name of each token, which might otherwise be a keyword or a library's macro.
pub(super) const TOKEN_PREFIX: &str = "yyt_";

/// The tokens that keep their names.
pub(super) const BUILT_IN: [&str; 4] = ["error", "YYEOF", "YYerror", "YYUNDEF"];

/// The parts of a grammar file that depend on its language.
pub(super) struct Code<'a> {
    /// Goes before the declarations of symbols.
    pub preamble: String,
    /// The one type of all values, as it is written after `%token`.
    pub tag: &'a str,
    /// Goes after the declarations of symbols.
    pub handlers: String,
    /// The text of an action with the given number, braces included.
    pub action: &'a dyn Fn(&Action, u32) -> String,
    pub epilogue: &'a str,
}

pub(super) struct Writer<'a> {
    source: &'a Source,
    tree: &'a Tree,
    nonterminals: FxHashSet<NameId>,
    /// The file and line in the user's source that the last `#line` stood for.
    origin: (&'a str, u32),
    pub text: Vec<u8>,
}

macro_rules! put {
    ($writer:expr, $($format:tt)*) => {
        write!($writer.text, $($format)*).expect("writing to a vector cannot fail")
    };
}

pub(super) fn write(source: &Source, tree: &Tree, plan: &Plan, code: &Code) -> Vec<u8> {
    without_epilogue(source, tree, plan, code).finish(code)
}

/// Everything stays in its order, so that a tool numbers symbols, rules and states as before.
pub(super) fn without_epilogue<'a>(
    source: &'a Source,
    tree: &'a Tree,
    plan: &Plan,
    code: &Code,
) -> Writer<'a> {
    let mut out = Writer::new(source, tree);
    put!(out, "{}", code.preamble);
    for (name, value) in &plan.automaton {
        put!(out, "%define {name} {value}\n");
    }
    let mut declarations = tree.declarations.iter().peekable();
    let mut actions = plan.actions.iter().zip(0..);
    for (at, rule) in tree.rules.iter().enumerate() {
        while let Some(declaration) = declarations.next_if(|it| it.span < rule.lhs.span) {
            out.declaration(code, declaration, if at == 0 { "\n" } else { ";\n" });
        }
        if at == 0 {
            put!(out, "{}%%\n", code.handlers);
        }
        out.rule(code, rule, &mut actions);
    }
    declarations.for_each(|declaration| out.declaration(code, declaration, ";\n"));
    out
}

impl<'a> Writer<'a> {
    pub(super) fn new(source: &'a Source, tree: &'a Tree) -> Self {
        let nonterminals = tree.rules.iter().map(|rule| rule.lhs.value).collect();
        Self { source, tree, nonterminals, origin: ("", 0), text: Vec::new() }
    }

    pub(super) fn finish(mut self, code: &Code) -> Vec<u8> {
        put!(self, "%%\n{}", code.epilogue);
        self.text
    }

    fn declaration(&mut self, code: &Code, declaration: &Declaration, end: &str) {
        let keyword = self.source.text(declaration.keyword);
        match &declaration.kind {
            DeclarationKind::Symbols { symbols, .. } => {
                put!(self, "{keyword}");
                let mut tagged = false;
                for symbol in symbols {
                    if symbol.tag.is_some() && !std::mem::replace(&mut tagged, true) {
                        put!(self, " {}", code.tag);
                    }
                    self.declared_symbol(symbol);
                }
            }
            // byacc numbers a token where it is first named, so the names stay.
            DeclarationKind::Handler { targets, .. } => {
                for target in targets {
                    if let &HandlerTarget::Symbol(symbol) = target {
                        put!(self, "%type");
                        self.symbol(symbol);
                        put!(self, "{end}");
                    }
                }
                return;
            }
            DeclarationKind::Start(symbols) => {
                put!(self, "%start");
                symbols.iter().for_each(|&symbol| self.symbol(symbol));
            }
            DeclarationKind::Setting {
                setting: Setting::DefaultPrec | Setting::NoDefaultPrec,
                ..
            } => {
                put!(self, "{keyword}");
            }
            _ => return,
        }
        put!(self, "{end}");
    }

    fn rule<'b>(
        &mut self,
        code: &Code,
        rule: &Rule,
        actions: &mut impl Iterator<Item = (&'b Action, u32)>,
    ) {
        self.place(rule.lhs.span);
        put!(self, "{} :", self.tree.names[rule.lhs.value].text);
        for element in rule.rhs() {
            match element.kind {
                ElementKind::Symbol(symbol) => self.symbol(symbol),
                ElementKind::Action { .. } => {
                    self.place(element.span());
                    self.action(code, actions.next());
                }
            }
        }
        if let Some(symbol) = rule.precedence {
            put!(self, " %prec");
            self.symbol(symbol);
        }
        self.action(code, actions.next());
        put!(self, " ;\n");
    }

    fn action(&mut self, code: &Code, action: Option<(&Action, u32)>) {
        let Some((action, number)) = action.filter(|(action, _)| action.logs) else { return };
        put!(self, " {}", (code.action)(action, number));
    }

    /// bison orders symbols by their file and line, which `#line` can change. So the probe gets
    /// `#line` directives too, with made-up file names that sort as the user's places do.
    pub(super) fn place(&mut self, span: Span) {
        let origin = self.source.has_line_marks().then(|| self.source.origin(span.start));
        if let Some((file, line)) = origin.filter(|&origin| origin != self.origin) {
            self.origin = (file, line);
            let file: String = file.bytes().map(|byte| format!("{byte:02x}")).collect();
            put!(self, "\n#line 1 \"{file}-{line:010}\"\n");
        }
    }

    /// A symbol in a declaration, with its number and alias.
    pub(super) fn declared_symbol(&mut self, symbol: &SymbolDeclaration) {
        self.symbol(symbol.symbol);
        if let Some(number) = symbol.number {
            put!(self, " {}", number.value);
        }
        match symbol.alias {
            Some(alias) if symbol.translatable => {
                let text = &self.tree.names[alias.value].text;
                put!(self, " _(\"{}{})", string_prefix(text), &text[1..]);
            }
            Some(alias) => self.symbol(alias),
            None => {}
        }
    }

    pub(super) fn symbol(&mut self, mention: Mention) {
        self.place(mention.span);
        let (name, written) = (&self.tree.names[mention.value], self.source.slice(mention.span));
        let builtin = BUILT_IN.contains(&name.text.as_str());
        let (quote, prefix) = match name.kind {
            NameKind::Identifier if builtin || self.nonterminals.contains(&mention.value) => {
                (0, "")
            }
            NameKind::Identifier => (0, TOKEN_PREFIX),
            NameKind::String => (1, string_prefix(&name.text)),
            NameKind::Character(_) => (0, ""),
        };
        self.text.extend([b" ", &written[..quote], prefix.as_bytes(), &written[quote..]].concat());
    }
}

/// byacc defines a macro for a string token that is a word of two or more characters, so such a
/// string needs the prefix too.
fn string_prefix(quoted: &str) -> &'static str {
    let text = quoted.trim_matches('"');
    let word =
        text.len() > 1 && text.bytes().all(|b| b.is_ascii_alphanumeric() || b"_$".contains(&b));
    if word { TOKEN_PREFIX } else { "" }
}
