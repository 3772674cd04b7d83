//! The text that the tools get.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::limits::Limits;
use yaccord_reader::posix;
use yaccord_reader::source::{Source, Span};
use yaccord_reader::syntax::{self, Annotation, DeclarationKind, Dialect, Setting, Tree};

use super::class;
use crate::corpus::Case;
use crate::tool::Job;

/// The directives that name a file to write or to run.
const NAME_FILES: [&str; 6] =
    ["%output", "%defines", "%header", "%file-prefix", "%file_prefix", "%skeleton"];

/// This variable is removed: it would hide the tokens' codes, and does not affect the automaton.
const RAW_TOKENS: &str = "api.token.raw";

/// A grammar in yacc's syntax that is safe to give to any tool.
#[derive(Clone)]
pub(crate) struct PreparedGrammar {
    pub source: Source,
    /// What the tools get in place of `source`, where the file's encoding matters to them.
    pub saved: Option<Vec<u8>>,
    /// Without the parts that have syntax errors.
    pub tree: Tree,
    pub flags: Vec<String>,
    /// How it differs from the user's file.
    pub notes: Vec<String>,
    /// Our reader's first error, from its line on: `3: unexpected …`.
    pub fault: Option<String>,
    /// Other names for this text's tokens: aliases, and what the user's file called them.
    pub synonyms: Vec<(String, String)>,
    /// Where the user's file has each rule of `tree`.
    pub lines: Vec<u32>,
    /// Whether its lines are no longer the file's.
    pub is_converted: bool,
    /// Whether this is the plain POSIX form that byacc gets in place of the file.
    pub is_posix: bool,
    pub limits: Limits,
}

impl PreparedGrammar {
    /// The user's file, changed as little as possible. `Err` says why it cannot be prepared.
    pub(crate) fn new(case: &Case) -> Result<Self, String> {
        let mut prepared = Self::read(case.text.clone(), case.dialect, case.limits);
        let cleaned = prepared.source.cleaned();
        if !cleaned.is_empty() {
            let refused = !cleaned.iter().all(|what| what.starts_with("CRLF"));
            let refused = if refused { ", which the references refuse" } else { "" };
            let what = cleaned.join(" and ");
            prepared
                .notes
                .push(format!("saved with {what}{refused}; the cleaned text was compared"));
        }
        if prepared.fault.is_some() && case.dialect == Dialect::Yacc {
            let likely = Dialect::detect(&prepared.source);
            if likely != Dialect::Yacc {
                let name = likely.name();
                return Err(format!("it is in the {name} dialect: pass --dialect={name}"));
            }
        }
        if case.dialect != Dialect::Yacc {
            if let Some(fault) = &prepared.fault {
                return Err(format!("line {fault}"));
            }
            prepared = prepared.converted(case.dialect)?;
            let dialect = case.dialect.name();
            prepared.notes.push(format!("converted from the {dialect} dialect to plain POSIX"));
        }
        prepared.flags =
            case.flags.iter().filter(|flag| !flag.contains(RAW_TOKENS)).cloned().collect();
        Ok(prepared.sanitised())
    }

    /// The user's file as it was saved, since geyacc tells its encoding by the byte order mark. The
    /// dialect has no directive that names a file.
    pub(crate) fn for_geyacc(case: &Case) -> Self {
        let prepared = Self::read(case.text.clone(), Dialect::Geyacc, case.limits);
        Self { saved: Some(case.text.clone()), ..prepared }
    }

    /// The same rules, with nothing that POSIX yacc lacks. `Err` says why there is no such form.
    pub(crate) fn to_posix(&self) -> Result<Self, String> {
        let mut prepared = self.converted(Dialect::Yacc)?;
        prepared
            .notes
            .push("compared in plain POSIX form: byacc does not take the file".to_owned());
        Ok(Self { is_posix: true, ..prepared.sanitised() })
    }

    /// The same, even where the grammar asks for another automaton than LALR.
    pub(super) fn to_posix_as_lalr(&self) -> Result<Self, String> {
        if let Some(fault) = &self.fault {
            return Err(format!("the grammar has an error at line {fault}"));
        }
        let mut lalr = self.clone();
        let chooses =
            |kind: &_| matches!(kind, DeclarationKind::Define { name, .. } if name == "lr.type");
        lalr.tree.declarations.retain(|declaration| !chooses(&declaration.kind));
        lalr.to_posix()
    }

    /// The value of `lr.type`.
    pub(super) fn automaton(&self) -> &str {
        let flag = self.flags.iter().rev().find_map(|flag| Some(flag.split_once("lr.type=")?.1));
        flag.or_else(|| Some(self.tree.definition("lr.type")?.1)).unwrap_or("lalr")
    }

    /// Whether the tools write the C++ class for it.
    pub(crate) fn is_cxx(&self) -> bool {
        class::is_asked_for(&self.tree, &self.flags)
    }

    /// bison moves values even then.
    pub(super) fn turns_automove_off(&self) -> bool {
        self.flags.iter().any(|flag| flag.ends_with("api.value.automove=false"))
            || self.tree.definition("api.value.automove").is_some_and(|it| it.1 == "false")
    }

    pub(crate) fn job(&self) -> Job<'_> {
        let grammar = self.saved.as_deref().unwrap_or(self.source.bytes());
        Job { grammar, flags: &self.flags, report: true }
    }

    pub(super) fn names_its_union(&self) -> bool {
        let mut kinds = self.tree.declarations.iter().map(|it| &it.kind);
        kinds.any(|it| matches!(it, DeclarationKind::Union { name: Some(_), .. }))
    }

    pub(super) fn has_several_starts(&self) -> bool {
        let mut starts = self.tree.declarations.iter().flat_map(|it| match &it.kind {
            DeclarationKind::Start(symbols) => &symbols[..],
            _ => &[],
        });
        starts.next().is_some_and(|first| starts.any(|other| other.value != first.value))
    }

    fn read(text: Vec<u8>, dialect: Dialect, limits: Limits) -> Self {
        let source = Source::new("grammar.y", text);
        let mut diagnostics = Diagnostics::default();
        let tree = syntax::read_within(&source, dialect, limits, &mut diagnostics);
        let fault = diagnostics.errors().next().map(|error| {
            format!(
                "{}: {}",
                source.line(error.place.span().unwrap_or_default().start),
                error.message
            )
        });
        let mut synonyms = Vec::new();
        for declaration in &tree.declarations {
            let DeclarationKind::Symbols { symbols, .. } = &declaration.kind else { continue };
            for (name, alias) in symbols.iter().filter_map(|it| Some((it.symbol, it.alias?))) {
                let [name, alias] = [name, alias].map(|it| tree.names[it.value].text.clone());
                synonyms.push((name, alias));
            }
        }
        let lines = tree.rules.iter().map(|rule| source.line(rule.span.start)).collect();
        let (flags, notes) = Default::default();
        Self {
            source,
            saved: None,
            tree,
            flags,
            notes,
            fault,
            synonyms,
            lines,
            is_converted: false,
            is_posix: false,
            limits,
        }
    }

    fn converted(&self, dialect: Dialect) -> Result<Self, String> {
        let posix = posix::write(&self.source, &self.tree, dialect, posix::Actions::Drop).map_err(
            |obstacle| {
                let line = self.source.line(obstacle.span.start);
                format!("it has no plain POSIX form: {} (line {line})", obstacle.reason)
            },
        )?;
        let mut prepared = Self::read(posix.text, Dialect::Yacc, self.limits);
        let names = self.tree.names.all().iter().map(|name| name.text.clone());
        prepared.synonyms = names.zip(posix.names).filter(|(old, new)| old != new).collect();
        Ok(Self {
            notes: self.notes.clone(),
            lines: self.lines.clone(),
            is_converted: true,
            ..prepared
        })
    }

    /// Blanks what would send a tool outside its scratch folder, or to a parser that no probe fits. Lines and columns
    /// stay as they were.
    fn sanitised(mut self) -> Self {
        let mut text = self.source.bytes().to_vec();
        let is_cxx = self.is_cxx();
        let foreign = self.foreign_skeleton().filter(|_| !is_cxx);
        let is_glr = self.is_glr();
        let mut kept = Vec::new();
        for declaration in &self.tree.declarations {
            let goes = match &declaration.kind {
                kind if is_cxx && class::selects(kind) => {
                    kept.push(declaration.span.start as usize);
                    false
                }
                DeclarationKind::Setting { setting: Setting::GlrParser, .. } => !is_glr,
                DeclarationKind::Setting { setting, .. } => matches!(
                    setting,
                    Setting::Output
                        | Setting::FilePrefix
                        | Setting::Header
                        | Setting::FixedOutputFiles
                        | Setting::Skeleton
                        | Setting::Language
                        | Setting::NondeterministicParser
                ),
                DeclarationKind::Define { name, .. } => {
                    name == RAW_TOKENS || (foreign.is_some() && !name.starts_with("lr."))
                }
                // Their meaning depends on the skeleton. The conflicts are counted all the same.
                DeclarationKind::Code { qualifier: Some(_), .. }
                | DeclarationKind::Expect(_)
                | DeclarationKind::ExpectRr(_) => foreign.is_some(),
                _ => false,
            };
            if goes {
                blank(&mut text, declaration.span);
            }
        }
        if let Some(skeleton) = foreign {
            let all = self.tree.rules.iter().flat_map(|rule| &rule.annotations);
            let is_rank =
                |it: &Annotation| matches!(it, Annotation::Dprec(_) | Annotation::Merge(_));
            let counts = all.filter(|it| !(is_glr && is_rank(&it.value)));
            counts.for_each(|annotation| blank(&mut text, annotation.span));
            self.flags.retain(|flag| flag.contains("define=lr."));
            let kind = if is_glr { "GLR" } else { "deterministic" };
            self.notes.push(format!("{skeleton} was set aside: checked as a {kind} C parser"));
        }
        self.flags.retain(|flag| is_cxx || !class::is_selecting_flag(flag));
        class::confine_location_file(&mut text, &self.tree, &mut self.flags);
        // A tool may see a directive where our reader saw a comment, or gave up.
        for at in 0..text.len() {
            let quoted = self.fault.is_none() && at > 0 && text[at - 1] == b'"';
            if text[at] == b'%'
                && !quoted
                && !kept.contains(&at)
                && NAME_FILES.iter().any(|name| text[at..].starts_with(name.as_bytes()))
            {
                text[at + 1] = text[at + 1].to_ascii_uppercase();
            }
        }
        if text != self.source.bytes() {
            Self { source: self.source, tree: self.tree, .. } =
                Self::read(text, Dialect::Yacc, self.limits);
        }
        self
    }

    /// Whether it asks for a GLR parser, and names no deterministic skeleton.
    pub(crate) fn is_glr(&self) -> bool {
        let settings = self.tree.declarations.iter().filter_map(|it| match &it.kind {
            DeclarationKind::Setting { setting, value } => Some((*setting, value.as_deref())),
            _ => None,
        });
        let mut skeletons = settings.clone().filter(|it| it.0 == Setting::Skeleton);
        settings.clone().any(|it| it.0 == Setting::GlrParser)
            && skeletons.all(|it| it.1.is_some_and(|name| name.starts_with("glr")))
    }

    /// The directive that asks for another skeleton than bison's own in C.
    fn foreign_skeleton(&self) -> Option<String> {
        let found = self.tree.declarations.iter().find(|declaration| match &declaration.kind {
            DeclarationKind::Setting { setting, value } => match (setting, value) {
                (Setting::Skeleton, Some(name)) => {
                    name != if self.is_glr() { "glr.c" } else { "yacc.c" }
                }
                (Setting::Language, Some(name)) => !name.eq_ignore_ascii_case("c"),
                (setting, _) => *setting == Setting::GlrParser && !self.is_glr(),
            },
            // These need C++, which a build may ask for by a flag or by the file's name.
            DeclarationKind::Define { name, value } => {
                ["api.namespace", "api.parser.class", "api.token.constructor"].contains(&&**name)
                    || *value == syntax::DefineValue::Keyword("variant".to_owned())
            }
            _ => false,
        });
        found.map(|declaration| self.source.text(declaration.span).into_owned())
    }
}

pub(crate) fn blank(text: &mut [u8], span: Span) {
    for byte in &mut text[span.start as usize..span.end as usize] {
        *byte = if byte.is_ascii_whitespace() { *byte } else { b' ' };
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sanitised(text: &str) -> String {
        let prepared = PreparedGrammar::new(&Case::new("", text)).unwrap();
        let text = String::from_utf8_lossy(prepared.source.bytes()).into_owned();
        text.split_whitespace().collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn no_directive_that_names_a_file_is_left() {
        let named = "%output \"/a\" %defines \"/b\" %file-prefix \"/c\" %skeleton \"./d\"";
        assert_eq!(
            sanitised(&format!("{named} %token O \"%output\" %% s: O")),
            "%token O \"%output\" %% s: O"
        );
        assert_eq!(sanitised("%% s: { %output \"/a\""), "%% s: { %Output \"/a\"");
    }

    #[test]
    fn another_skeleton_takes_its_options_along() {
        let text = "%glr-parser %expect-rr 1 %define api.value.type variant %define lr.type ielr";
        assert_eq!(
            sanitised(&format!("{text} %% s: ;")),
            "%glr-parser %define lr.type ielr %% s: ;"
        );
    }
}
