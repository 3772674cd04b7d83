//! What was edited in the file: the rules added and removed, and the actions.

use std::collections::{BTreeSet, VecDeque};
use std::hash::Hash;

use rustc_hash::FxHashMap;
use similar::{Algorithm, DiffTag};

use super::origin::Origin;
use super::result::{ActionChange, ActionEdit};
use crate::compare::Cited;
use crate::compare::outline::{WrittenAction, WrittenRule};
use crate::compare::pair::Side;
use crate::machine::RuleId;

pub(super) struct Edits<'a> {
    origins: &'a [Origin<'a>; 2],
    /// The new names, by the old ones.
    renamed: FxHashMap<&'a str, &'a str>,
    /// For each rule of each outline, the same rule in the other.
    twins: [Vec<Option<usize>>; 2],
}

/// An action, with the place of its rule in the outline.
type Site<'a> = (usize, &'a WrittenAction);

impl<'a> Edits<'a> {
    pub(super) fn new(origins: &'a [Origin<'a>; 2], renamed: &'a [[String; 2]]) -> Self {
        let renamed = renamed.iter().map(|[old, new]| (&**old, &**new)).collect();
        let counts = origins.each_ref().map(|origin| origin.outline.rules.len());
        let mut edits = Self { origins, renamed, twins: counts.map(|count| vec![None; count]) };
        let mut places = counts.map(|count| Vec::from_iter(0..count));
        let same = pair_off(&mut places, |side, at| {
            let WrittenRule { lhs, symbols, precedence, annotations, .. } = edits.rule(side, at);
            let name = |text: &'a String| edits.name(side, text);
            let symbols = Vec::from_iter(symbols.iter().map(name));
            Some((name(lhs), symbols, precedence.as_ref().map(name), annotations))
        });
        for [old, new] in same {
            (edits.twins[0][old], edits.twins[1][new]) = (Some(new), Some(old));
        }
        edits
    }

    /// The rules that only this side's file has.
    pub(super) fn only_rules(&self, side: Side) -> Vec<Cited> {
        let places = 0..self.twins[side].len();
        places.filter(|&at| self.twins[side][at].is_none()).map(|at| self.cite(side, at)).collect()
    }

    /// For each side, the levels of precedence that a diff of the two lists leaves over.
    pub(super) fn precedences(&self) -> [Vec<Cited>; 2] {
        let levels = self.origins.each_ref().map(|origin| &origin.outline.precedences);
        let [old, new] = [0, 1].map(|side| {
            Vec::from_iter(levels[side].iter().map(|level| {
                let symbols = level.symbols.iter().map(|symbol| self.name(side, symbol));
                (level.keyword, BTreeSet::from_iter(symbols))
            }))
        });
        let mut only = [Vec::new(), Vec::new()];
        for step in similar::capture_diff_slices(Algorithm::Myers, &old, &new) {
            let (tag, old, new) = step.as_tag_tuple();
            for (side, range) in [(0, old), (1, new)].into_iter().filter(|_| tag != DiffTag::Equal)
            {
                only[side].extend(levels[side][range].iter().map(|level| Cited {
                    rule: format!("{} {}", level.keyword, level.symbols.join(" ")),
                    line: level.line,
                }));
            }
        }
        only
    }

    /// Whether the other file lacks a rule of the machine, or has its mid-rule actions elsewhere.
    /// A rule that an edit has only made useless is missing from a machine, but was not edited.
    pub(super) fn is_edited(&self, side: Side, rule: RuleId) -> Option<bool> {
        let at = self.origins[side].written(rule)?;
        let midrules = |side, at| self.rule(side, at).midrules();
        Some(
            self.twins[side][at]
                .is_none_or(|twin| !midrules(side, at).eq(midrules(1 - side, twin))),
        )
    }

    /// For each nonterminal, by its old name, the line of its first rule in the new file.
    pub(super) fn new_lines(&self) -> FxHashMap<String, u32> {
        let rules = |side: Side| self.origins[side].outline.rules.iter().rev();
        let lines: FxHashMap<_, _> = rules(1).map(|it| (self.name(1, &it.lhs), it.line)).collect();
        let line = |rule: &'a WrittenRule| lines.get(self.name(0, &rule.lhs)).copied();
        rules(0).filter_map(|rule| Some((rule.lhs.clone(), line(rule)?))).collect()
    }

    pub(super) fn actions(&self) -> Vec<ActionChange> {
        let mut sites = [0, 1].map(|side| -> Vec<Site> {
            let rules = self.origins[side].outline.rules.iter().enumerate();
            rules.flat_map(|(at, rule)| rule.actions.iter().map(move |it| (at, it))).collect()
        });
        // A rule that both files have is known by its place in the old one.
        let kept = |side: Side, at: usize| self.twins[side][at].map(|twin| [at, twin][side]);
        // A rule that only one has may be an edited form of one with the same left side.
        let edited = |side: Side, at| {
            kept(side, at).is_none().then(|| self.name(side, &self.rule(side, at).lhs))
        };
        pair_off(&mut sites, |side, (at, it)| Some((kept(side, at)?, it.place, &it.digest)));
        pair_off(&mut sites, |side, (at, it)| Some((edited(side, at)?, it.place, &it.digest)));
        let mut moved = pair_off(&mut sites, |side, (at, it)| Some((kept(side, at)?, &it.digest)));
        let changed = pair_off(&mut sites, |side, (at, it)| Some((kept(side, at)?, it.place)));
        moved.extend(pair_off(&mut sites, |_, (_, it)| Some(&it.digest)));

        let change = |change, sites: [Option<Site>; 2]| {
            let [old, new] = [0, 1].map(|side| sites[side].map(|it| self.cite(side, it.0)));
            let is_own = |side: Side| sites[side].is_some_and(|it| kept(side, it.0).is_none());
            let with_rule = sites.iter().any(Option::is_none) && (is_own(0) || is_own(1));
            ActionChange { change, old, new, with_rule }
        };
        let [removed, added] = sites;
        let mut changes = Vec::new();
        changes.extend(changed.into_iter().map(|it| change(ActionEdit::Changed, it.map(Some))));
        changes.extend(moved.into_iter().map(|it| change(ActionEdit::Moved, it.map(Some))));
        changes.extend(added.into_iter().map(|it| change(ActionEdit::Added, [None, Some(it)])));
        changes.extend(removed.into_iter().map(|it| change(ActionEdit::Removed, [Some(it), None])));
        changes
    }

    fn rule(&self, side: Side, at: usize) -> &'a WrittenRule {
        &self.origins[side].outline.rules[at]
    }

    fn cite(&self, side: Side, at: usize) -> Cited {
        Cited { rule: self.rule(side, at).show(), line: Some(self.rule(side, at).line) }
    }

    /// What the new file calls a symbol.
    fn name(&self, side: Side, text: &'a str) -> &'a str {
        let identifier = self.origins[side].identifier(text);
        self.renamed.get(identifier).filter(|_| side == 0).unwrap_or(&identifier)
    }
}

/// Takes the items with equal keys out of the two lists, in pairs and in order. One without a key
/// stays.
pub(super) fn pair_off<T: Copy, K: Hash + Eq>(
    lists: &mut [Vec<T>; 2],
    key: impl Fn(Side, T) -> Option<K>,
) -> Vec<[T; 2]> {
    let [left, right] = lists;
    let mut waiting = FxHashMap::<K, VecDeque<usize>>::default();
    for (key, at) in left.iter().zip(0..).filter_map(|(&item, at)| Some((key(0, item)?, at))) {
        waiting.entry(key).or_default().push_back(at);
    }
    let (mut pairs, mut taken) = (Vec::new(), vec![false; left.len()]);
    right.retain(|&item| {
        let Some(at) = key(1, item).and_then(|key| waiting.get_mut(&key)?.pop_front()) else {
            return true;
        };
        taken[at] = true;
        pairs.push([left[at], item]);
        false
    });
    let mut taken = taken.into_iter();
    left.retain(|_| taken.next() == Some(false));
    pairs
}
