//! The edits that keep `%expect` and `%expect-rr` true after a fix.

use yaccord_reader::source::Spanned;

use crate::analysis::Analysis;
use crate::expect::{self, ByKind};
use crate::explain::edit::Edit;
use crate::present::Analysed;

/// A count that was too low already is never raised, since that would hide the other conflicts.
pub(super) fn updates(analysed: Analysed, after: &Analysis) -> Vec<Edit> {
    let Analysed { source, tree, settings, analysis: before, .. } = analysed;
    let mut edits = Vec::new();
    let mut update = |expected: ByKind<Option<Spanned<u32>>>, [then, now]: [ByKind<u32>; 2]| {
        for (kind, directive) in ["%expect", "%expect-rr"].into_iter().enumerate() {
            let is_stale = |it: &Spanned<u32>| {
                it.value != now[kind] && (it.value == then[kind] || it.value > now[kind])
            };
            if let Some(Spanned { span, .. }) = expected[kind].filter(is_stale) {
                edits.push(Edit::replace(source, span, format!("{directive} {}", now[kind])));
            }
        }
    };
    let grammar = &before.grammar;
    let totals = [before, after].map(|it| it.actions.total_conflicts());
    update(
        [grammar.expected_shift_reduce, grammar.expected_reduce_reduce],
        totals.map(|it| [it.shift_reduce, it.reduce_reduce]),
    );
    if tree.rules.iter().any(|rule| !rule.annotations.is_empty()) {
        let counts = [before, after].map(expect::count_by_rule);
        for rule in grammar.rule_ids() {
            let expected = expect::of_rule(tree, grammar[rule].origin, settings.glr.is_some());
            update(expected, counts.each_ref().map(|counts| counts[rule.index()]));
        }
    }
    edits
}
