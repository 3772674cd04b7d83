//! Runs the stages in order. [`compile`] is the whole generator, and does no I/O.

mod conflicts;
mod reports;
mod request;

pub(crate) use conflicts::judge_conflicts;
pub(crate) use request::Request;

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::limits::exceeded;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, Tree};

use crate::analysis::Analysis;
use crate::automaton::TooLarge;
use crate::emit::{self, Job};
use crate::files::{FileSystem, Files, Names, Output};
use crate::grammar;
use crate::present::Analysed;
use crate::settings::{Choices, Layout, Settings};
use crate::tables;

#[derive(Default)]
pub(crate) struct Compilation {
    pub diagnostics: Diagnostics,
    /// `%require` asks for a later bison than the one that we stand in for.
    pub is_too_old: bool,
    pub files: Files,
    /// In the order to write them. A failed run has only its reports, which may show why it failed.
    pub outputs: Vec<Output>,
}

pub(crate) fn compile(source: &Source, request: &Request, system: &dyn FileSystem) -> Compilation {
    let mut it = Compilation { diagnostics: request.diagnostics.clone(), ..Compilation::default() };
    let (tree, settings) = read(source, &request.choices, &mut it.diagnostics);
    it.is_too_old = settings.parser.requires_later_bison();
    let mut code = None;
    if request.stop_after_grammar {
        check(source, &tree, &settings, &mut it.diagnostics);
        return it;
    } else if let Some(analysis) = analyse(source, &tree, &settings, &mut it.diagnostics) {
        code = it.generate(request.analysed(source, &tree, &settings, &analysis), request, system);
    }
    if request.update {
        it.outputs = updated(source, request, &it.diagnostics);
    } else if it.diagnostics.fixes().next().is_some() {
        it.diagnostics.warn(Category::Other, None, "--update can mend some of this");
    }
    it.outputs.extend(code.into_iter().flatten().filter(|_| !it.diagnostics.fails()));
    it
}

/// The first stage: the syntax tree, and the settings with the grammar's directives added.
pub(crate) fn read(
    source: &Source,
    choices: &Choices,
    diagnostics: &mut Diagnostics,
) -> (Tree, Settings) {
    let tree =
        syntax::read_as(source, choices.dialect, choices.profile, choices.limits, diagnostics);
    let settings = Settings::resolve(choices.clone(), &tree, diagnostics);
    (tree, settings)
}

fn check(
    source: &Source,
    tree: &Tree,
    settings: &Settings,
    diagnostics: &mut Diagnostics,
) -> Option<grammar::Grammar> {
    let grammar = grammar::prepare(source, tree, settings, diagnostics);
    diagnostics.sort();
    grammar
}

/// The second stage: the grammar, its automaton and its actions, or nothing after an error.
pub(crate) fn analyse(
    source: &Source,
    tree: &Tree,
    settings: &Settings,
    diagnostics: &mut Diagnostics,
) -> Option<Analysis> {
    let limits = settings.limits;
    let message = match Analysis::of(check(source, tree, settings, diagnostics)?, settings) {
        Ok(analysis) => return Some(analysis),
        Err(TooLarge::States) => exceeded("the number of states", limits.states, "states"),
        Err(TooLarge::AutomatonSize) => {
            exceeded("the automaton's size", limits.automaton_size, "automaton-size")
        }
    };
    diagnostics.limit_error(None, message);
    None
}

impl Compilation {
    /// The last stage: names the files, judges the conflicts, adds the reports, and gives the code.
    fn generate(
        &mut self,
        analysed: Analysed,
        request: &Request,
        system: &dyn FileSystem,
    ) -> Option<Vec<Output>> {
        let Compilation { diagnostics, files, outputs, .. } = self;
        let Analysed { source, tree, settings, analysis, .. } = analysed;
        let target = emit::target(settings);
        let has_locations = settings.locations || analysis.grammar.uses_locations;
        let names = Names { input: &request.input, settings, system, has_locations };
        *files = Files::new(target.name_files(settings, &names), &names, diagnostics);
        if diagnostics.has_errors() {
            return None;
        }
        judge_conflicts(tree, analysis, settings, diagnostics);
        let counterexamples = reports::counterexamples(analysed, request, diagnostics);
        if !request.writes_parser() {
            return None;
        }
        *outputs = reports::write(analysed, request, files, &counterexamples, diagnostics)?;
        if settings.parser.capture && !target.can_capture() {
            diagnostics.error(None, format!("--capture is not supported for {}", target.name()));
        }
        if settings.layout == Layout::Fast {
            let obstacle = match target.has_fast_layout() {
                false => Some(target.name()),
                true => {
                    (!tables::fits_fast_layout(analysis)).then_some("so many symbols and states")
                }
            };
            if let Some(obstacle) = obstacle {
                diagnostics.error(None, format!("--tables=fast is not supported for {obstacle}"));
                return None;
            }
        }
        Some(target.generate(Job { source, tree, settings, analysis, files }, diagnostics))
    }
}

/// A backup of the grammar, and then the grammar with its fixes applied.
fn updated(source: &Source, request: &Request, diagnostics: &Diagnostics) -> Vec<Output> {
    let fixes = diagnostics.fixes().filter_map(|fix| Some((fix.place.span()?, &*fix.value)));
    let mut fixes: Vec<_> = fixes.collect();
    if fixes.is_empty() {
        return Vec::new();
    }
    // Of two fixes to one place, the shorter one is a removal, which makes the other needless.
    fixes.sort_by_key(|&(span, text)| (span.start, text.len()));
    let text = source.edited(source.whole(), fixes);
    let mut backup = request.input.clone().into_os_string();
    backup.push("~");
    vec![
        Output { path: backup.into(), text: source.as_saved(source.bytes()) },
        Output { path: request.input.clone(), text: source.as_saved(&text) },
    ]
}
