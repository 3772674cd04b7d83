//! What `%expect` and `%expect-rr` say inside a rule, and the counts that they are held to.

use yaccord_reader::source::Spanned;
use yaccord_reader::syntax::{Annotation, Tree};

use crate::analysis::Analysis;
use crate::grammar::Origin;
use crate::index::RuleId;

/// A value for shift/reduce conflicts, and one for reduce/reduce conflicts.
pub(crate) type ByKind<T> = [T; 2];

/// The counts that a rule expects. As in bison, an annotation belongs to a mid-rule action if it
/// stands before the element that follows that action, and otherwise to the whole rule.
pub(crate) fn of_rule(tree: &Tree, origin: Origin, is_glr: bool) -> ByKind<Option<Spanned<u32>>> {
    let (written, position) = match origin {
        Origin::Accept => return [None, None],
        Origin::Written(rule) => (&tree.rules[rule as usize], None),
        Origin::Midrule { rule, position } => (&tree.rules[rule as usize], Some(position as usize)),
    };
    let mut expected = [None, None];
    if written.annotations.is_empty() {
        return expected;
    }
    let after = |at: usize| written.elements[at + 1].span();
    let before = &written.rhs()[..position.unwrap_or(written.rhs().len())];
    let start = before.iter().rposition(|element| element.is_action()).map(after);
    let (start, end) = (start.unwrap_or_default(), position.map(after));
    let annotations =
        &written.annotations[written.annotations.partition_point(|a| a.span < start)..];
    for annotation in
        annotations.iter().take_while(|annotation| end.is_none_or(|end| annotation.span < end))
    {
        let placed = |value| Some(Spanned { value, span: annotation.span });
        match annotation.value {
            Annotation::Expect(count) => expected[0] = placed(count),
            Annotation::ExpectRr(count) if is_glr => expected[1] = placed(count),
            _ => {}
        }
    }
    expected
}

/// By rule, the shifts and the other reductions that it is in conflict with.
pub(crate) fn count_by_rule(
    Analysis { grammar, automaton, actions }: &Analysis,
) -> Vec<ByKind<u32>> {
    let mut counts = vec![[0, 0]; grammar.rule_count];
    for state in automaton.states().filter(|&state| actions.conflicts(state).any()) {
        let losses = actions.resolutions(state).iter().filter(|r| r.decision.is_loss_by_default());
        let mut tokens: Vec<_> = losses.map(|resolution| resolution.token).collect();
        tokens.dedup();
        for token in tokens {
            let rivals: Vec<RuleId> = automaton.reductions_on(state, token).collect();
            for rule in &rivals {
                counts[rule.index()][0] += u32::from(automaton.successor(state, token).is_some());
                counts[rule.index()][1] += rivals.len() as u32 - 1;
            }
        }
    }
    counts
}
