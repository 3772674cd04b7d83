//! The part before `%%`.

use rustc_hash::FxHashSet;

use super::symbols::{Obstacle, is_identifier};
use super::treatment::Treatment;
use super::{Writer, page};
use crate::source::{Span, Spanned};
use crate::syntax::*;

impl Writer<'_> {
    pub(super) fn declarations(&mut self) -> Result<(), Obstacle> {
        let tree = self.tree;
        let first_rule = tree.rules.first().map_or(0, |rule| rule.lhs.span.start);
        let first = tree.declarations.first().map_or(0, |first| first.span.start);
        self.page.comments(first.min(first_rule), "");
        self.preamble();
        // For each name, whether it has had its `%token` or `%type`.
        let mut declared = vec![false; tree.names.all().len()];
        for declaration in &tree.declarations {
            self.page.comments(declaration.span.start.min(first_rule), "");
            self.declaration(declaration, &mut declared)?;
        }
        let used = tree.rules.iter().flat_map(|rule| rule.symbols().chain(rule.precedence));
        let tokens: Vec<Mention> = used.filter(|name| self.needs_declaring(name.value)).collect();
        self.declare(&tokens, &mut declared);
        if let Some(token) = &self.symbols.unranked {
            self.page.line(format!("%token {token}"));
        }
        self.page.trailing_comments(first_rule);
        self.code_blocks(&["provides", ""]);
        Ok(())
    }

    fn declaration(&mut self, found: &Declaration, declared: &mut [bool]) -> Result<(), Obstacle> {
        match &found.kind {
            DeclarationKind::Symbols { class, symbols } => {
                let names: Vec<Mention> = symbols.iter().map(|entry| entry.symbol).collect();
                match *class {
                    SymbolClass::Precedence(kind) => {
                        self.level(found.keyword, kind, &names, declared)
                    }
                    SymbolClass::Type | SymbolClass::Nonterminal
                        if self.code == Treatment::Comment =>
                    {
                        self.page.line(page::comment(self.source.slice(found.span)))
                    }
                    _ => self.declare(&names, declared),
                }
            }
            DeclarationKind::Start(symbols) => match symbols[..] {
                [start] => self.page.line(format!("%start {}", self.symbols.spelling(start.value))),
                _ => {
                    let reason = "POSIX yacc has only one start symbol".to_owned();
                    return Err(Obstacle { span: found.span, reason });
                }
            },
            DeclarationKind::Prologue(text) => self.prologue(self.source.slice(*text)),
            DeclarationKind::Union { name, code } => {
                if let Some(name) = name {
                    self.note(name.span, "POSIX yacc gives the union no name but YYSTYPE");
                }
                self.union(code.span);
            }
            DeclarationKind::Code { qualifier, .. } => {
                if qualifier.as_ref().is_some_and(|name| name.value != "top") {
                    self.note(found.keyword, "`%code` becomes `%{ %}`, which the header lacks");
                }
            }
            DeclarationKind::Expect(_) | DeclarationKind::ExpectRr(_) => {
                self.note_expect(found.span)
            }
            DeclarationKind::Define { name, .. } => {
                if !["api.value.type", "api.token.prefix", "lr.type"].contains(&name.as_str()) {
                    self.leave_out(found, &format!("%define {name}"));
                }
            }
            DeclarationKind::Setting { setting, .. } => match setting {
                Setting::DefaultPrec | Setting::NoDefaultPrec => {}
                Setting::Require | Setting::Yacc | Setting::FixedOutputFiles => {}
                _ => self.leave_out(found, &self.source.text(found.keyword)),
            },
            _ => self.leave_out(found, &self.source.text(found.keyword)),
        }
        Ok(())
    }

    fn leave_out(&mut self, declaration: &Declaration, directive: &str) {
        self.note(declaration.keyword, format!("POSIX yacc has no `{directive}`"));
        if self.code != Treatment::Dropped {
            self.page.line(page::comment(self.source.slice(declaration.span)));
        }
    }

    /// A token that would be unknown, or lose its number or type, without a `%token`.
    fn needs_declaring(&self, name: NameId) -> bool {
        let spelling = self.symbols.spelling(name);
        self.symbols.facts(name).is_token && is_identifier(spelling) && spelling != "error"
    }

    /// Writes `%token` and `%type` lines, each with one tag.
    fn declare(&mut self, names: &[Mention], declared: &mut [bool]) {
        let mut last = None;
        for &Spanned { value: name, span } in names {
            let facts = self.symbols.facts(name).clone();
            let foreign = facts.tag.clone().filter(|_| self.code == Treatment::Comment);
            let tag =
                facts.tag.filter(|_| self.code == Treatment::Yacc).map(|tag| self.member(&tag));
            let spelling = self.symbols.spelling(name).to_owned();
            let is_idle = tag.is_none() && (!facts.is_token || spelling == "error");
            if std::mem::replace(&mut declared[self.symbols.owner(name).0 as usize], true)
                || is_idle
                || !(facts.is_token || facts.has_rules)
            {
                continue;
            }
            if facts.number == Some(0) && !facts.is_used && !facts.is_ranked {
                if self.code == Treatment::Yacc && !spelling.contains('.') {
                    self.prologue(format!("\n#define {spelling} 0\n").as_bytes());
                    last = None;
                }
                continue;
            } else if facts.number == Some(0) {
                self.note(
                    span,
                    "POSIX gives no meaning to a token numbered 0, and yaccs differ on it",
                );
            }
            let keyword = if facts.is_token { "%token" } else { "%type" };
            let head = match (tag, foreign) {
                (Some(tag), _) => format!("{keyword} <{tag}>"),
                (_, Some(tag)) => format!("{keyword} /* <{tag}> */"),
                _ => keyword.to_owned(),
            };
            if last.as_ref() != Some(&head) {
                self.page.line(last.insert(head));
            }
            match facts.number.filter(|_| is_identifier(&spelling)) {
                Some(number) => self.page.wrapped_word(&format!("{spelling} {number}")),
                None => self.page.wrapped_word(&spelling),
            }
        }
    }

    fn level(&mut self, span: Span, kind: Associativity, names: &[Mention], declared: &mut [bool]) {
        if names.is_empty() {
            return;
        }
        let has_more = |name: &Mention| {
            let facts = self.symbols.facts(name.value);
            facts.number.is_some() || (facts.tag.is_some() && self.code == Treatment::Yacc)
        };
        let with_more: Vec<Mention> = names.iter().copied().filter(has_more).collect();
        self.declare(&with_more, declared);
        self.page.line(match kind {
            Associativity::Left => "%left",
            Associativity::Right | Associativity::None => "%right",
            Associativity::Nonassoc => "%nonassoc",
        });
        if kind == Associativity::None {
            self.note(span, "`%precedence` becomes `%right`: a tie shifts, but is not reported");
        }
        for name in names {
            declared[self.symbols.owner(name.value).0 as usize] = true;
            self.page.wrapped_word(self.symbols.spelling(name.value));
        }
    }

    /// The code that must come before the grammar's own prologues.
    fn preamble(&mut self) {
        if self.code == Treatment::Snyder {
            self.prologue(self.snyder_prologue().as_bytes());
        }
        self.code_blocks(&["top", "requires", "imports"]);
        match self.tree.definition("api.value.type").filter(|_| self.code == Treatment::Yacc) {
            None | Some((_, "union-directive")) => {}
            Some((span, "union")) => {
                self.note(span, "a token's value is now the member `as_TYPE` of yylval");
                let mut types = FxHashSet::default();
                let midrule = self.tree.rules.iter().flat_map(|rule| &rule.elements);
                let midrule = midrule.filter_map(|element| match &element.kind {
                    ElementKind::Action { tag, .. } => tag.as_ref(),
                    ElementKind::Symbol(_) => None,
                });
                let declared = self.tree.declared_symbols().flat_map(|(_, entry)| &entry.tag);
                self.page.line("%union {");
                for tag in declared.chain(midrule) {
                    let member = self.member(&tag.value);
                    if types.insert(member.clone()) {
                        self.page.line(format!("    {} {member};", tag.value));
                    }
                }
                self.page.line(if types.is_empty() { "    int unused;\n}" } else { "}" });
            }
            Some((_, kind)) => self.prologue(
                format!("\ntypedef {kind} yyvalue_type;\n#define YYSTYPE yyvalue_type\n")
                    .as_bytes(),
            ),
        }
    }

    /// The union's member for a tag, which under `api.value.type union` is a type.
    pub(super) fn member(&self, tag: &str) -> String {
        if !self.tags_are_types {
            return tag.to_owned();
        }
        let words = tag.replace('*', " pointer ");
        let words = words.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
        words.filter(|word| !word.is_empty()).fold("as".to_owned(), |text, word| text + "_" + word)
    }

    /// POSIX allows one `%union`, so the first gets the members of all.
    fn union(&mut self, body: Span) {
        let bodies = self.tree.declarations.iter().filter_map(|found| match &found.kind {
            DeclarationKind::Union { code, .. } => Some(code.span),
            _ => None,
        });
        let bodies: Vec<Span> = bodies.collect();
        if bodies[0] == body {
            let members = bodies.iter().flat_map(|body| self.source.slice(body.inside()));
            let text: Vec<u8> = b"%union {".iter().chain(members).chain(b"}").copied().collect();
            match self.code {
                Treatment::Yacc => self.page.line(text),
                Treatment::Comment => self.page.line(page::comment(&text)),
                _ => {}
            }
        }
    }

    fn code_blocks(&mut self, qualifiers: &[&str]) {
        for wanted in qualifiers {
            for declaration in &self.tree.declarations {
                match &declaration.kind {
                    DeclarationKind::Code { qualifier, code }
                        if qualifier.as_ref().map_or("", |name| &name.value) == *wanted =>
                    {
                        let text = self.source.slice(code.span.inside()).trim_ascii();
                        self.prologue(&[b"\n", text, b"\n"].concat())
                    }
                    _ => {}
                }
            }
        }
    }

    fn prologue(&mut self, text: &[u8]) {
        match self.code {
            Treatment::Dropped => {}
            Treatment::Comment => self.page.line(page::comment(text)),
            Treatment::Yacc | Treatment::Snyder => self.page.line([b"%{", text, b"%}"].concat()),
        }
    }
}
