//! The reductions that a GLR parser has deferred, and its choice among them.

use rustc_hash::{FxHashMap, FxHashSet};

use super::stack::{Entries, EntryId};
use super::{Choice, Event};
use crate::grammar::Grammar;
use crate::index::{RuleId, StateId};

/// A symbol with its text: the state and the position before it, and those after it.
type Phrase = [(StateId, usize); 2];

/// A rule and the top of its right side, with the positions at which its symbols end.
type Derivation = (RuleId, EntryId, Vec<usize>);

#[derive(Default)]
pub(super) struct Forest {
    phrases: FxHashMap<EntryId, Phrase>,
    derivations: FxHashMap<Phrase, Vec<Derivation>>,
}

impl Forest {
    pub(super) fn has(&self, entry: EntryId) -> bool {
        self.phrases.contains_key(&entry)
    }

    /// Records the reduction that made `entry`.
    pub(super) fn add(
        &mut self,
        entries: &Entries,
        ends: &FxHashMap<EntryId, usize>,
        entry: EntryId,
    ) {
        let Some((rule, last)) = entries[entry].made else { return };
        let below = entries[entry].below;
        let phrase = [below, entry].map(|it| (entries[it].state, ends[&it]));
        let cuts =
            entries.down_from(last).take_while(|&it| it != below).map(|it| ends[&it]).collect();
        let known = self.derivations.entry(phrase).or_default();
        if !known.iter().any(|other| (other.0, &other.2) == (rule, &cuts)) {
            known.push((rule, last, cuts));
        }
        self.phrases.insert(entry, phrase);
    }

    /// Gives each entry under `top` its best derivation, and returns the choices that were made. The
    /// last is an [`Choice::Ambiguity`] if one could not be made.
    pub(super) fn choose(
        &self,
        grammar: &Grammar,
        entries: &mut Entries,
        top: EntryId,
    ) -> Vec<Event> {
        let (mut events, mut is_done) = (Vec::new(), FxHashMap::default());
        let (mut told, mut trees) = (FxHashSet::default(), Vec::new());
        // Entries to visit, and with `true` those whose visit ends.
        let roots = entries.down_from(top).filter(|&it| self.has(it));
        let mut pending: Vec<_> = roots.map(|it| (it, false)).collect();
        while let Some((entry, ends)) = pending.pop() {
            let Some(phrase) = self.phrases.get(&entry) else { continue };
            let all = &self.derivations[phrase];
            let (kept, event) = select(grammar, all);
            match (is_done.insert(entry, ends), event) {
                (_, Some(event @ Event::Choose(Choice::Ambiguity, _))) => {
                    return [events, vec![event]].concat();
                }
                (Some(false), _) if !ends => {
                    // The symbol derives itself.
                    return [
                        events,
                        vec![Event::Choose(Choice::Ambiguity, [all[0].0, all[all.len() - 1].0])],
                    ]
                    .concat();
                }
                (Some(_), _) => _ = is_done.insert(entry, true),
                (None, event) => {
                    events.extend(event.filter(|_| told.insert(phrase)));
                    trees.push((entry, (kept[0].0, kept[0].1)));
                    pending.push((entry, true));
                    for (_, last, cuts) in kept.into_iter().rev() {
                        pending.extend(
                            entries.down_from(*last).take(cuts.len()).map(|it| (it, false)),
                        );
                    }
                }
            }
        }
        trees.into_iter().for_each(|(entry, made)| entries.remake(entry, made));
        events
    }
}

/// The derivations to evaluate, and what decided if there were several. As in the compiled parser,
/// each is compared with the best so far, from the newest on.
fn select<'a>(grammar: &Grammar, all: &'a [Derivation]) -> (Vec<&'a Derivation>, Option<Event>) {
    let mut kept = vec![&all[all.len() - 1]];
    let mut event = None;
    for other in all.iter().rev().skip(1) {
        let rules = [kept[0].0, other.0];
        let [best, new] = rules.map(|rule| &grammar[rule]);
        let [function, wanted] = [best, new].map(|it| it.merge.as_ref().map(|name| &name.value));
        if best.dprec == new.dprec && function.is_some() && function == wanted {
            kept.push(other);
            event = Some(Event::Choose(Choice::Merge, rules));
        } else if best.dprec == new.dprec || best.dprec == 0 || new.dprec == 0 {
            return (kept, Some(Event::Choose(Choice::Ambiguity, rules)));
        } else if new.dprec > best.dprec {
            (kept, event) =
                (vec![other], Some(Event::Choose(Choice::Prefer, [rules[1], rules[0]])));
        } else {
            event = event.or(Some(Event::Choose(Choice::Prefer, rules)));
        }
    }
    (kept, event)
}
