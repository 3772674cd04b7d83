//! The part of a large grammar that the program's inputs use.
//!
//! No other rule would run, and a tool takes seconds over thousands of them. The tokens, the
//! declarations and the options all stay.

use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::syntax::{DeclarationKind, ElementKind, NameId};

use super::features::Features;
use crate::probe::actions::Action;

/// A grammar of up to this many rules stays whole.
const MOST_RULES: usize = 300;

/// The default is the whole grammar.
#[derive(Default)]
pub(super) struct Slice {
    /// Indexes the rules of the tree.
    rules: Option<FxHashSet<usize>>,
    /// The nonterminals that have no rule left.
    gone: FxHashSet<NameId>,
}

impl Slice {
    /// `reduced` says for each of `actions` whether some input runs it. `None` if the grammar must
    /// stay whole.
    pub(super) fn of(features: &Features, actions: &[Action], reduced: &[bool]) -> Option<Self> {
        let (tree, options) = (features.tree, &features.options);
        // The inputs are chosen for the whole grammar's machine. On another, byacc might read an
        // unset location, and a raw code might be out of range.
        let is_unsafe =
            options.byacc && options.has_locations() || features.defines("api.token.raw");
        if tree.rules.len() <= MOST_RULES || is_unsafe {
            return None;
        }
        // A rule's own action comes after its mid-rule actions.
        let mut completed = vec![false; tree.rules.len()];
        actions.iter().zip(reduced).for_each(|(action, &run)| completed[action.written] = run);
        let mut by_lhs = FxHashMap::<NameId, Vec<usize>>::default();
        for (at, rule) in tree.rules.iter().enumerate().filter(|it| completed[it.0]) {
            by_lhs.entry(rule.lhs.value).or_default().push(at);
        }

        let declared = tree.declarations.iter().find_map(|it| match &it.kind {
            DeclarationKind::Start(symbols) => Some(symbols.first()?.value),
            _ => None,
        });
        let start = declared.unwrap_or(tree.rules[0].lhs.value);
        let (mut rules, mut gone) = (FxHashSet::default(), features.nonterminals.clone());
        let mut wanted = vec![start];
        while let Some(symbol) = wanted.pop() {
            if !gone.remove(&symbol) {
                continue;
            }
            for &at in by_lhs.get(&symbol)? {
                rules.insert(at);
                wanted.extend(tree.rules[at].rhs().iter().filter_map(|it| match it.kind {
                    ElementKind::Symbol(symbol) => Some(symbol.value),
                    ElementKind::Action { .. } => None,
                }));
            }
        }
        let first = tree.rules[*rules.iter().min()?].lhs.value;
        (declared.is_some() || first == start).then_some(Self { rules: Some(rules), gone })
    }

    pub(super) fn rule_count(&self) -> Option<usize> {
        self.rules.as_ref().map(FxHashSet::len)
    }

    pub(super) fn has_rule(&self, at: usize) -> bool {
        self.rules.as_ref().is_none_or(|rules| rules.contains(&at))
    }

    pub(super) fn has_symbol(&self, symbol: NameId) -> bool {
        !self.gone.contains(&symbol)
    }
}
