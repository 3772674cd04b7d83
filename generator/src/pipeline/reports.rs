//! Chooses and writes the outputs that describe the automaton.

use yaccord_reader::diagnostic::{Category, Diagnostics};
use yaccord_reader::limits::exceeded;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::decode;

use super::request::Request;
use crate::analysis::Analysis;
use crate::explain::{Budget, Style, explain};
use crate::files::{Files, Output, Role};
use crate::present::Analysed;
use crate::report::Details;
use crate::{automaton, report};

/// Adds counterexamples to the warnings if they are wanted there, and gives the report's section.
pub(super) fn counterexamples(
    analysed: Analysed,
    request: &Request,
    diagnostics: &mut Diagnostics,
) -> String {
    let is_wanted = diagnostics.wants(Category::Counterexamples) || request.report_counterexamples;
    if !is_wanted || !analysed.analysis.actions.total_conflicts().any() {
        return String::new();
    }
    let explanation = explain(analysed, Budget::default());
    let style = Style::new(analysed.tree);
    let glyphs = request.details.glyphs;
    explanation.warn(&style, glyphs, diagnostics);
    match request.report_counterexamples {
        true => {
            let text = explanation.text(&Style { every_example: true, ..style });
            glyphs.spell(format!("\n\nCounterexamples\n\n{text}"))
        }
        false => String::new(),
    }
}

/// Gives nothing, with an error, if they would be too large.
pub(super) fn write(
    Analysed { source, tree, settings, analysis, .. }: Analysed,
    request: &Request,
    files: &Files,
    counterexamples: &str,
    diagnostics: &mut Diagnostics,
) -> Option<Vec<Output>> {
    let limit = settings.limits.automaton_size;
    if files.has_reports() && symbols_shown(analysis) > limit {
        let message = exceeded("the number of symbols in the report", limit, "automaton-size");
        diagnostics.limit_error(None, message);
        return None;
    }
    let mut outputs = Vec::new();
    let mut add = |role, text: &dyn Fn() -> Vec<u8>| {
        outputs.extend(files.get(role).map(|path| Output { path: path.into(), text: text() }));
    };
    let name = settings.mapped(source.name());
    add(Role::Report, &|| {
        let details = Details { is_latin1: source.is_latin1(), ..request.details };
        let mut text = report::write(analysis, request.format, details);
        text.extend(counterexamples.bytes());
        if details.is_latin1 { source.encode(&decode(&text)).into_owned() } else { text }
    });
    add(Role::Graph, &|| {
        // byacc draws the automaton as it is before conflicts are resolved.
        let unresolved = || automaton::build(&analysis.grammar, settings).ok();
        match settings.has(Switch::ByaccGraph).then(unresolved).flatten() {
            Some(automaton) => report::graph::byacc(&analysis.grammar, &automaton),
            None => report::graph::bison(analysis, request.details, &name),
        }
    });
    add(Role::Xml, &|| report::xml::write(analysis, tree, &name));
    add(Role::Html, &|| report::html::write(analysis, &name));
    Some(outputs)
}

/// A report prints a rule once for each of its items, so its size is quadratic in a rule's length.
fn symbols_shown(Analysis { grammar, automaton, .. }: &Analysis) -> usize {
    automaton.kernels.values().iter().map(|&item| grammar.rhs(grammar.rule_of(item)).len()).sum()
}
