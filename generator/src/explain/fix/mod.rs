//! Fixes. Each is an edit of the grammar's text, and is offered only after the edited text has been
//! built and has passed the checks in [`rebuilt`].

mod expected;
mod precedence;
mod rebuilt;

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{self, Dialect};

use self::rebuilt::{Candidate, MayChange, Rebuilt};
use super::cause::Cause;
use super::edit::{Edit, apply};
use super::examine::Kind;
use crate::analysis::Analysis;
use crate::present::Analysed;
use crate::settings::{LrType, Settings};

/// Fixes are no longer tried once the automata built for them have this many transitions in all.
const REBUILD_BUDGET: usize = 30_000_000;
/// Canonical LR is not suggested if it would have more states than this.
const MOST_CANONICAL_STATES: usize = 10_000;

pub(super) fn offer(analysed: Analysed, causes: &mut [Cause]) {
    if analysed.dialect == Dialect::Snyder {
        return;
    }
    offer_splitting(analysed, causes);
    let automaton = &analysed.analysis.automaton;
    let size = automaton.shifts.values().len() + automaton.gotos.values().len();
    let mut rebuilds = REBUILD_BUDGET / (size + analysed.source.bytes().len() + 1000) + 2;
    for cause in causes.iter_mut().filter(|cause| cause.has_shift()) {
        for alternatives in precedence::candidates(analysed, cause) {
            let fix = alternatives.iter().find_map(|candidate| {
                rebuilds = rebuilds.checked_sub(1)?;
                candidate.judged(cause, &rebuild(analysed, &candidate.edits, analysed.settings)?)
            });
            cause.fixes.extend(fix);
        }
    }
}

/// IELR splits a state only where that changes the winner, so it can leave a merge conflict.
fn offer_splitting(analysed: Analysed, causes: &mut [Cause]) {
    if analysed.settings.has(Switch::PosixFixes) {
        return;
    }
    for (lr_type, name) in [(LrType::Ielr, "ielr"), (LrType::Canonical, "canonical-lr")] {
        let unfixed = causes.iter_mut().filter(|c| c.kind() == Kind::Merge && c.fixes.is_empty());
        let mut unfixed = unfixed.peekable();
        if unfixed.peek().is_none() || lr_type == analysed.settings.lr_type {
            continue;
        }
        let mut settings = Settings { lr_type, ..analysed.settings.clone() };
        if lr_type == LrType::Canonical {
            settings.limits.states = settings.limits.states.min(MOST_CANONICAL_STATES);
        }
        let text = format!("%define lr.type {name}");
        let edits = vec![match analysed.tree.definition("lr.type") {
            Some((span, _)) => Edit::replace(analysed.source, span, text),
            None => Edit::last_declaration(analysed, &text),
        }];
        let Some(rebuilt) = rebuild(analysed, &edits, &settings) else { continue };
        let (before, after) = (analysed.analysis.automaton.len(), rebuilt.after.automaton.len());
        let effect = format!("keeps the contexts apart ({after} states in place of {before})");
        let candidate = Candidate { effect, edits, may_change: MayChange::Splits };
        for cause in unfixed {
            let fix = candidate.judged(cause, &rebuilt);
            cause.fixes.extend(fix);
        }
    }
}

fn rebuild<'a>(analysed: Analysed<'a>, edits: &[Edit], settings: &Settings) -> Option<Rebuilt<'a>> {
    let source = Source::new(analysed.source.name(), apply(analysed.source, edits));
    let diagnostics = &mut Diagnostics::default();
    let tree =
        syntax::read_as(&source, analysed.dialect, settings.profile, settings.limits, diagnostics);
    let grammar = crate::grammar::prepare(&source, &tree, settings, diagnostics)?;
    Rebuilt::new(analysed, Analysis::of(grammar, settings).ok()?)
}
