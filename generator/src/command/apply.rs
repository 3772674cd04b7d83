//! `yaccord explain --apply`: makes one fix after another, each tried on the result of the last.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::Source;

use super::console::complain;
use super::write::write_all;
use crate::explain::edit::{self, Fix};
use crate::explain::{self, Budget, Page};
use crate::files::Output;
use crate::pipeline::{self, Request};
use crate::present::json::{Json, VERSION, object};
use crate::present::{Analysed, count, rule_text};

#[derive(Default)]
pub(super) struct Applied {
    grammar: String,
    /// Each with a rule whose conflicts it settles.
    fixes: Vec<(String, Fix)>,
    before: u32,
    after: u32,
    /// Some operators now group to the right, as they did by default.
    could_group_left: bool,
    /// The grammar had no `%precedence`, which other yaccs refuse, and now has one.
    gains_an_extension: bool,
}

/// Rewrites the file only once the whole result has been built.
pub(super) fn apply(
    original: Analysed,
    request: &Request,
    budget: Budget,
    prefers_left: bool,
) -> Result<Applied, String> {
    let grammar = original.source.name().to_owned();
    if original.settings.glr.is_some() {
        return Err("--apply is not for a GLR parser, which takes both sides of a conflict".into());
    } else if !request.input.is_file() {
        return Err(format!("--apply needs a file to rewrite, and {grammar} is none"));
    }
    let before = original.analysis.actions.total_conflicts().count();
    let mut applied = Applied { grammar, before, after: before, ..Applied::default() };
    let (mut source, mut from, mut did_build) = (original.source.clone(), 0, None);
    // This ends, since a fix removes conflicts or moves on to a finer `lr.type`.
    let diagnostics = loop {
        let mut diagnostics = request.diagnostics.clone();
        let (tree, settings) = pipeline::read(&source, &request.choices, &mut diagnostics);
        let Some(analysis) = pipeline::analyse(&source, &tree, &settings, &mut diagnostics) else {
            return Err(applied.failure(&source, &diagnostics));
        };
        let mut diagnostics = request.diagnostics.clone();
        pipeline::judge_conflicts(&tree, &analysis, &settings, &mut diagnostics);
        if *did_build.get_or_insert(!diagnostics.has_errors()) && diagnostics.has_errors() {
            return Err(applied.failure(&source, &diagnostics));
        }
        applied.after = analysis.actions.total_conflicts().count();

        let analysed = request.analysed(&source, &tree, &settings, &analysis);
        let Some((at, mut cause)) = explain::next_fixable(analysed, budget, from) else {
            break diagnostics;
        };
        let preferred = cause.fixes.iter().position(|fix| fix.changes_parses == prefers_left);
        let fix = cause.fixes.swap_remove(preferred.unwrap_or(0));
        applied.could_group_left |= !prefers_left && !cause.fixes.is_empty();
        let text = edit::apply(&source, &fix.edits);
        let rule = rule_text(&analysis.grammar, cause.diagnoses[0].conflict.rule, None);
        applied.fixes.push((rule, fix));
        (source, from) = (Source::new(source.name(), text), at);
    };
    if diagnostics.has_errors() {
        complain(&diagnostics.render(&source));
    }
    let has_extension = |it: &Source| memchr::memmem::find(it.bytes(), b"%precedence").is_some();
    applied.gains_an_extension = has_extension(&source) && !has_extension(original.source);
    if !applied.fixes.is_empty() {
        let text = original.source.as_saved(source.bytes());
        write_all(&[Output { path: request.input.clone(), text }])
            .map_err(|(path, error)| format!("cannot write {}: {error}", path.display()))?;
    }
    Ok(applied)
}

impl Applied {
    fn failure(&self, source: &Source, diagnostics: &Diagnostics) -> String {
        let messages = diagnostics.render(source);
        format!(
            "{} is unchanged, since it would not build with the fixes:\n{messages}",
            self.grammar
        )
    }

    pub(super) fn text(&self, width: usize) -> String {
        let mut out = Page::new(width);
        for (rule, fix) in &self.fixes {
            out.item(0, &format!("Fixed {rule}"));
            out.paragraph(2, &format!("This {}:", fix.effect));
            let texts = fix.edits.iter().map(|edit| edit.text.trim());
            let (counts, added): (Vec<_>, Vec<_>) = texts.partition(|it| it.starts_with("%expect"));
            added.iter().for_each(|text| out.item(4, text));
            if !counts.is_empty() {
                out.paragraph(2, "The expected counts of conflicts are updated to match.");
            }
            out.blank_line();
        }
        if self.could_group_left {
            let text = "Operators still group to the right, as they did by default. With \
                        --prefer-left they would have been made to group to the left.";
            out.paragraph(0, text);
        }
        if self.gains_an_extension {
            let text = "%precedence is bison's own. If byacc or another yacc must take the \
                        grammar, write %nonassoc in its place.";
            out.paragraph(0, text);
        }
        let [before, after] = [self.before, self.after].map(|it| count(it as usize, "conflict"));
        let result = match self.fixes.len() {
            0 if self.before == 0 => "no conflicts; the file is unchanged".to_owned(),
            0 => format!("no fix is known for its {before}; the file is unchanged"),
            _ => format!("rewritten and rebuilt: it had {before}, and has {after}"),
        };
        out.heading(&format!("{}: {result}", self.grammar));
        out.text
    }

    pub(super) fn json(&self) -> String {
        let fix = |(rule, fix): &(String, Fix)| {
            object! {
                rule: &**rule,
                effect: &*fix.effect,
                changes_parses: fix.changes_parses,
                texts: Json::array(fix.edits.iter().map(|edit| edit.text.trim())),
            }
        };
        let json = object! {
            version: VERSION,
            grammar: &*self.grammar,
            conflicts_before: self.before,
            conflicts_after: self.after,
            applied: Json::array(self.fixes.iter().map(fix)),
        };
        format!("{json}\n")
    }
}
