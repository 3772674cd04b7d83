//! What a grammar needs of a yacc, as its syntax tree tells, and whether a yacc has it.

use anyhow::Result;
use rustc_hash::FxHashSet;
use yaccord_reader::syntax::{
    Annotation, Associativity, Code, DeclarationKind as Is, Element, ElementKind, HandlerKind,
    NameKind, Reference, ReferenceKind, Referent, Setting, SymbolClass, Tree,
};

use crate::check::PreparedGrammar;
use crate::tool::{Conflicts, Tool};

pub(crate) struct Feature {
    pub name: &'static str,
    is_needed: fn(&PreparedGrammar) -> bool,
    /// A grammar that a tool takes if it has the feature. POSIX's features have none, since every
    /// tool must have them.
    trial: Option<&'static str>,
    /// Whether that grammar has a conflict, if the feature is understood.
    has_conflict: bool,
}

const fn posix(name: &'static str, is_needed: fn(&PreparedGrammar) -> bool) -> Feature {
    Feature { name, is_needed, trial: None, has_conflict: false }
}

const fn extension(
    name: &'static str,
    trial: &'static str,
    is_needed: fn(&PreparedGrammar) -> bool,
) -> Feature {
    Feature { name, is_needed, trial: Some(trial), has_conflict: false }
}

/// A trial: these declarations, and one rule.
macro_rules! declaring {
    ($declarations:literal) => {
        concat!($declarations, "\n%%\ns : 'a' ;\n%%\n")
    };
}

/// A trial with conflicts under LALR, and none under LR(1).
macro_rules! needing_lr1 {
    ($type:literal) => {
        concat!(
            "%define lr.type ",
            $type,
            "\n%%\ns : 'a' x 'a' | 'a' y 'b' | 'b' x 'b' | 'b' y 'a' ;\nx : 'c' ;\ny : 'c' ;\n%%\n"
        )
    };
}

macro_rules! declares {
    ($grammar:expr, $kind:pat $(if $guard:expr)?) => {
        $grammar.tree.declarations.iter().any(|it| matches!(&it.kind, $kind $(if $guard)?))
    };
}

macro_rules! sets {
    ($grammar:expr, $($setting:ident)|+) => {
        declares!($grammar, Is::Setting { setting: $(Setting::$setting)|+, .. })
    };
}

/// In the order of the scorecard.
#[rustfmt::skip]
pub(crate) static FEATURES: &[Feature] = &[
    posix("rules", |_| true),
    posix("empty rules", |it| it.tree.rules.iter().any(|rule| rule.rhs().is_empty())),
    posix("precedence", |it| declares!(it, Is::Symbols { class: SymbolClass::Precedence(_), .. })),
    posix("error recovery", |it| it.tree.names.find("error").is_some()),
    posix("mid-rule actions", |it| midrule_actions(&it.tree).next().is_some()),
    posix("%union", |it| declares!(it, Is::Union { .. })),
    posix("token numbers", |it| it.tree.declared_symbols().any(|it| it.1.number.is_some())),
    posix("%start", |it| declares!(it, Is::Start(_))),
    extension("unproductive rules", "%%\ns : 'a' | u ;\nu : 'b' u ;\n%%\n", |it| has_unproductive(&it.tree)),
    extension("// comments", declaring!("// nothing"), |it| {
        it.tree.comments.iter().any(|&span| it.source.slice(span).starts_with(b"//"))
    }),
    extension("#line", declaring!("%token A\n#line 7 \"a.y\""), |it| it.source.has_line_marks()),
    extension("%term and %binary", declaring!("%term A\n%binary B"), |it| {
        let mut keywords = it.tree.declarations.iter().map(|found| it.source.slice(found.keyword));
        keywords.any(|keyword| keyword == b"%term" || keyword == b"%binary")
    }),
    extension("a named %union", declaring!("%union name { int n; }"), |it| {
        declares!(it, Is::Union { name: Some(_), .. })
    }),
    extension("%expect", declaring!("%expect 0"), |it| declares!(it, Is::Expect(_))),
    extension("%expect-rr", declaring!("%expect-rr 0"), |it| declares!(it, Is::ExpectRr(_))),
    extension("%expect in a rule", "%%\ns : 'a' %expect 0 ;\n%%\n", |it| {
        let mut annotations = it.tree.rules.iter().flat_map(|rule| &rule.annotations);
        annotations.any(|it| matches!(it.value, Annotation::Expect(_) | Annotation::ExpectRr(_)))
    }),
    Feature {
        has_conflict: true,
        ..extension("%empty", "%%\ns : %empty | x ;\nx : %empty ;\n%%\n", |it| {
            it.tree.rules.iter().any(|rule| rule.empty.is_some())
        })
    },
    extension("%precedence", declaring!("%precedence 'a'"), |it| {
        declares!(it, Is::Symbols { class: SymbolClass::Precedence(Associativity::None), .. })
    }),
    extension("%no-default-prec", declaring!("%no-default-prec"), |it| {
        sets!(it, DefaultPrec | NoDefaultPrec)
    }),
    extension("%nterm", declaring!("%nterm s"), |it| {
        declares!(it, Is::Symbols { class: SymbolClass::Nonterminal, .. })
    }),
    Feature {
        has_conflict: true,
        ..extension("strings as tokens", "%token A \"an a\"\n%%\ns : A | \"an a\" ;\n%%\n", |it| {
            it.tree.names.all().iter().any(|name| name.kind == NameKind::String)
        })
    },
    extension("translated aliases", declaring!("%token A _(\"an a\")"), |it| {
        it.tree.declared_symbols().any(|it| it.1.translatable)
    }),
    Feature {
        has_conflict: true,
        ..extension("a name for the end", "%token END 0\n%%\ns : 'a' | 'a' END ;\n%%\n", |it| {
            it.tree.declared_symbols().any(|it| it.1.number.is_some_and(|it| it.value == 0))
                || it.tree.names.find("YYEOF").is_some()
        })
    },
    extension("dashes in names", "%%\ns : a-b ;\na-b : 'a' ;\n%%\n", |it| {
        let mut names = it.tree.names.all().iter();
        names.any(|name| name.kind == NameKind::Identifier && name.text.contains('-'))
    }),
    extension("named references", "%%\ns : 'a'[first] ;\n%%\n", |it| {
        elements(&it.tree).any(|element| element.label.is_some())
            || it.tree.rules.iter().any(|rule| rule.lhs_label.is_some())
            || references(&it.tree).any(|it| matches!(it.target, Referent::Name(_)))
    }),
    extension("typed mid-rule actions", "%union { int n; }\n%%\ns : <n>{ $$ = 1; } 'a' ;\n%%\n", |it| {
        midrule_actions(&it.tree).any(|it| matches!(it.kind, ElementKind::Action { tag: Some(_), .. }))
    }),
    extension("declarations among rules", "%%\n%token A;\ns : A ;\n%%\n", |it| {
        let last = it.tree.declarations.last().zip(it.tree.rules.first());
        last.is_some_and(|(declaration, rule)| declaration.span > rule.lhs.span)
    }),
    extension("several start symbols", "%start s t\n%%\ns : 'a' ;\nt : 'b' ;\n%%\n", |it| {
        it.has_several_starts()
    }),
    extension("%code", declaring!("%code { int n; }"), |it| declares!(it, Is::Code { .. })),
    extension("%destructor", declaring!("%destructor { } s"), |it| {
        declares!(it, Is::Handler { kind: HandlerKind::Destructor, .. })
    }),
    extension("%printer", declaring!("%printer { } s"), |it| {
        declares!(it, Is::Handler { kind: HandlerKind::Printer, .. })
    }),
    extension("%initial-action", declaring!("%initial-action { }"), |it| {
        declares!(it, Is::InitialAction(_))
    }),
    extension("locations", declaring!("%locations"), |it| {
        sets!(it, Locations) || references(&it.tree).any(|it| it.kind == ReferenceKind::Location)
    }),
    extension("parameters", declaring!("%parse-param {int n}"), |it| {
        declares!(it, Is::Parameters { .. })
    }),
    extension("%pure-parser", declaring!("%pure-parser"), |it| sets!(it, PureParser)),
    extension("%define", declaring!("%define api.pure"), |it| declares!(it, Is::Define { .. })),
    extension("other directives", declaring!("%debug\n%token-table\n%name-prefix \"x\""), |it| {
        sets!(it, Debug | ErrorVerbose | Ident | NamePrefix | NoLines | Require | TokenTable | Verbose | Yacc)
    }),
    extension("GLR", declaring!("%glr-parser"), |it| sets!(it, GlrParser | NondeterministicParser)),
    extension("other skeletons", declaring!("%skeleton \"yacc.c\"\n%language \"c\""), |it| {
        sets!(it, Skeleton | Language)
    }),
    extension("IELR", needing_lr1!("ielr"), |it| it.automaton() == "ielr"),
    extension("canonical LR", needing_lr1!("canonical-lr"), |it| it.automaton() == "canonical-lr"),
];

impl Feature {
    pub(crate) fn needed_by(grammar: &PreparedGrammar) -> impl Iterator<Item = &'static Self> {
        FEATURES.iter().filter(|feature| (feature.is_needed)(grammar))
    }

    pub(crate) fn is_extension(&self) -> bool {
        self.trial.is_some()
    }

    /// The names of the features that `grammar` needs and `tool` does not have.
    pub(crate) fn lacking(tool: &dyn Tool, grammar: &PreparedGrammar) -> Result<Vec<&'static str>> {
        let mut names = Vec::new();
        for feature in Self::needed_by(grammar) {
            if !feature.is_in(tool)? {
                names.push(feature.name);
            }
        }
        Ok(names)
    }

    fn is_in(&self, tool: &dyn Tool) -> Result<bool> {
        let Some(grammar) = self.trial else { return Ok(true) };
        let run = tool.trial(grammar)?;
        // A tool may take the syntax for something else, as byacc does with an alias.
        let conflicts = run.report().map_or(run.announced_conflicts(), |it| it.total_conflicts());
        Ok(run.succeeded() && (conflicts != Conflicts::default()) == self.has_conflict)
    }
}

/// Whether the file has C in it, which a tool that writes another language cannot take.
pub(super) fn has_code(grammar: &PreparedGrammar) -> bool {
    let is_blank = |span| grammar.source.slice(span).trim_ascii().is_empty();
    declares!(grammar, Is::Prologue(_) | Is::Union { .. })
        || grammar.tree.declared_symbols().any(|it| it.1.tag.is_some())
        || references(&grammar.tree).next().is_some()
        || !grammar.tree.epilogue.is_none_or(is_blank)
}

/// Whether some nonterminal derives no string of tokens.
fn has_unproductive(tree: &Tree) -> bool {
    let mut open: FxHashSet<_> = tree.rules.iter().map(|rule| rule.lhs.value).collect();
    loop {
        let before = open.len();
        // Rules mostly use later ones, so few rounds are needed from the end.
        for rule in tree.rules.iter().rev() {
            if rule.symbols().all(|symbol| !open.contains(&symbol.value)) {
                open.remove(&rule.lhs.value);
            }
        }
        if open.len() == before {
            return before > 0;
        }
    }
}

fn elements(tree: &Tree) -> impl Iterator<Item = &Element> {
    tree.rules.iter().flat_map(|rule| &rule.elements)
}

fn midrule_actions(tree: &Tree) -> impl Iterator<Item = &Element> {
    tree.rules.iter().flat_map(|rule| rule.rhs()).filter(|element| element.is_action())
}

fn references(tree: &Tree) -> impl Iterator<Item = &Reference> {
    elements(tree).filter_map(Element::code).flat_map(|code: &Code| &code.references)
}
