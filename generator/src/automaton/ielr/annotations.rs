//! Traces each conflict of the LALR automaton back through the states that feed it lookaheads, for
//! as long as they can change which action wins. This is phase 2 of Denny and Malloy.

use rustc_hash::FxHashSet;
use yaccord_reader::profile::Switch;

use crate::automaton::flow::{Flow, LookaheadSource};
use crate::automaton::{ConflictFinder, TooLarge, lalr};
use crate::flat::{BitMatrix, Bits, Lists, empty_bits};
use crate::grammar::Preference;
use crate::index::{ItemId, StateId, SymbolId};
use crate::settings::Settings;

/// A token on which some state has several actions, whether or not precedence settles it.
struct Inadequacy {
    token: SymbolId,
    has_shift: bool,
    /// For each reduction, in rule order, what precedence says of it against the shift.
    preferences: Vec<Option<Preference>>,
    /// For each reduction, whether it is on the token's level.
    ties: Vec<bool>,
}

/// When a reduction takes part in an inadequacy.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Contribution {
    Always,
    /// If the token is a lookahead at one of these places in the annotated state's kernel.
    Through(Vec<usize>),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Annotation {
    inadequacy: usize,
    /// One for each reduction.
    contributions: Vec<Contribution>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Dominant {
    Shift,
    Reduction(usize),
    Error,
}

pub(super) struct Annotations {
    inadequacies: Vec<Inadequacy>,
    by_state: Vec<Vec<Annotation>>,
    /// An error from `%nonassoc` yields to a later rule that beats the shift.
    pairwise: bool,
}

impl Annotations {
    pub(super) fn new(flow: &Flow, settings: &Settings) -> Result<Annotations, TooLarge> {
        let lr0 = flow.lr0;
        let mut this = Annotations {
            inadequacies: Vec::new(),
            by_state: vec![Vec::new(); lr0.len()],
            pairwise: settings.has(Switch::PairwiseResolution),
        };
        let predecessors = lr0.predecessors();
        let lanes = Lanes::new(flow, &predecessors);
        let mut finder = ConflictFinder::new(flow.grammar);
        let (mut seen, mut todo, mut size) = (FxHashSet::default(), Vec::new(), 0);
        for state in lr0.states() {
            for token in finder.find(lr0, state) {
                let annotation = this.manifest(&lanes, state, token);
                if lanes.is_foregone(state, token, &annotation) || this.is_split_stable(&annotation)
                {
                    this.inadequacies.pop();
                    continue;
                }
                seen.clear();
                seen.insert((state, annotation.clone()));
                todo.push((state, annotation));
                while let Some((state, annotation)) = todo.pop() {
                    for &before in &predecessors[state.index()] {
                        let earlier = lanes.step_back(before, state, token, &annotation);
                        if !this.is_split_stable(&earlier) && seen.insert((before, earlier.clone()))
                        {
                            size += 4 * (1 + earlier.contributions.len());
                            todo.push((before, earlier));
                        }
                    }
                    this.by_state[state.index()].push(annotation);
                    TooLarge::check(&settings.limits, lr0.len(), size)?;
                }
            }
        }
        Ok(this)
    }

    fn manifest(&mut self, lanes: &Lanes, state: StateId, token: SymbolId) -> Annotation {
        let Flow { grammar, lr0, .. } = lanes.flow;
        let rules = lr0.reductions_on(state, token);
        let level = grammar[token].precedence.map(|precedence| precedence.level);
        let ties = |rule| grammar.precedence_of(rule).is_some_and(|own| Some(own.level) == level);
        self.inadequacies.push(Inadequacy {
            token,
            has_shift: lr0.successor(state, token).is_some(),
            preferences: rules.clone().map(|rule| grammar.preference(rule, token)).collect(),
            ties: rules.clone().map(ties).collect(),
        });
        let sources = rules.map(|rule| [lanes.flow.source_of_reduction(state, rule)].into_iter());
        Annotation {
            inadequacy: self.inadequacies.len() - 1,
            contributions: sources.map(|from| lanes.contribution(state, token, from)).collect(),
        }
    }

    /// The action that wins when only the reductions that are `present` take part. bison splits
    /// states as if a tie under `%precedence` went to the reduction, though the shift then wins it.
    /// To have its states and still act as the canonical parser, we keep both winners.
    fn dominant(
        &self,
        inadequacy: usize,
        present: impl Fn(usize) -> bool,
    ) -> Option<[Dominant; 2]> {
        let winner = |on_tie| self.winner(inadequacy, &present, on_tie);
        Some([winner(None)?, winner(Some(Preference::Reduce))?])
    }

    fn winner(
        &self,
        inadequacy: usize,
        present: impl Fn(usize) -> bool,
        on_tie: Option<Preference>,
    ) -> Option<Dominant> {
        let Inadequacy { has_shift, preferences, ties, .. } = &self.inadequacies[inadequacy];
        let mut reductions = (0..preferences.len()).filter(|&reduction| present(reduction));
        if !has_shift {
            return reductions.next().map(Dominant::Reduction);
        }
        let (mut winner, mut unsettled) = (Dominant::Shift, None);
        for reduction in reductions {
            match preferences[reduction].or(on_tie.filter(|_| ties[reduction])) {
                Some(Preference::Shift) => {}
                Some(Preference::Reduce) => {
                    return Some(Dominant::Reduction(unsettled.unwrap_or(reduction)));
                }
                Some(Preference::Neither) if self.pairwise => winner = Dominant::Error,
                Some(Preference::Neither) => return Some(Dominant::Error),
                None if self.pairwise => {}
                None => unsettled = unsettled.or(Some(reduction)),
            }
        }
        Some(winner)
    }

    /// Whether the decision is the same however the state is split. If no single potential
    /// contribution changes it, no set of them does.
    fn is_split_stable(&self, Annotation { inadequacy, contributions }: &Annotation) -> bool {
        let potential =
            (0..contributions.len()).filter(|&at| !contributions[at].places().is_empty());
        let mut winners = potential.map(Some).chain([None]).map(|extra| {
            let present = |at| Some(at) == extra || contributions[at] == Contribution::Always;
            self.dominant(*inadequacy, present)
        });
        let first = winners.next();
        winners.all(|winner| Some(winner) == first)
    }

    /// The kernel lookaheads of `core` that matter: places with their tokens, sorted.
    pub(super) fn filter(&self, core: StateId) -> Vec<(usize, SymbolId)> {
        let mut filter = Vec::new();
        for Annotation { inadequacy, contributions } in &self.by_state[core.index()] {
            let token = self.inadequacies[*inadequacy].token;
            filter.extend(contributions.iter().flat_map(|c| c.places()).map(|&at| (at, token)));
        }
        filter.sort_unstable();
        filter.dedup();
        filter
    }

    /// Whether merging two sets of kernel lookaheads leaves each with the winners that it had.
    pub(super) fn are_compatible(
        &self,
        core: StateId,
        has: [&dyn Fn(usize, SymbolId) -> bool; 2],
    ) -> bool {
        self.by_state[core.index()].iter().all(|Annotation { inadequacy, contributions }| {
            let token = self.inadequacies[*inadequacy].token;
            let [one, other] = has.map(|has| {
                self.dominant(*inadequacy, |reduction| match &contributions[reduction] {
                    Contribution::Always => true,
                    Contribution::Through(places) => places.iter().any(|&at| has(at, token)),
                })
            });
            one.is_none() || other.is_none() || one == other
        })
    }
}

impl Contribution {
    fn places(&self) -> &[usize] {
        match self {
            Contribution::Always => &[],
            Contribution::Through(places) => places,
        }
    }
}

/// The paths along which LALR lookaheads propagate to kernel items.
struct Lanes<'a> {
    flow: &'a Flow<'a>,
    /// The LALR lookaheads of each of `kernels.values()`.
    lookaheads: BitMatrix,
    /// The subset of them that is known to arrive on every path into the state.
    certain: BitMatrix,
}

impl<'a> Lanes<'a> {
    fn new(flow: &'a Flow<'a>, predecessors: &Lists<StateId>) -> Self {
        let Flow { grammar, lr0, .. } = flow;
        let follows = lalr::follows(grammar, lr0);
        let mut lookaheads = BitMatrix::new(lr0.kernels.values().len(), grammar.token_count);
        let mut certain = lookaheads.clone();
        let mut shared = empty_bits(grammar.token_count);
        let rows = |state: StateId| lr0.kernels.range(state.index()).map(move |row| (row, state));
        let mut items: Vec<(ItemId, usize, StateId)> = (lr0.states().flat_map(rows))
            .map(|(row, state)| (lr0.kernels.values()[row], row, state))
            .collect();
        // An item inherits from the item with the dot one symbol earlier, so that must come first.
        items.sort_unstable();
        for (item, row, state) in items.into_iter().filter(|item| item.2 != StateId::START) {
            shared.fill(u64::MAX);
            for &before in &predecessors[state.index()] {
                let sure = match flow.source_before(before, item) {
                    LookaheadSource::Goto(goto) => {
                        lookaheads[row].unite(&follows[goto]);
                        &flow.always_follows[goto]
                    }
                    LookaheadSource::Kernel(place) => {
                        let earlier = lr0.kernels.range(before.index()).start + place;
                        lookaheads.unite_rows(row, earlier);
                        &certain[earlier]
                    }
                };
                shared.iter_mut().zip(sure).for_each(|(word, sure)| *word &= sure);
            }
            certain[row].copy_from_slice(&shared);
        }
        Lanes { flow, lookaheads, certain }
    }

    /// Whether every isocore is sure to see the same contributions. With n operators, tracing such
    /// inadequacies would take n³ steps and change nothing.
    fn is_foregone(&self, state: StateId, token: SymbolId, annotation: &Annotation) -> bool {
        let first_row = self.flow.lr0.kernels.range(state.index()).start;
        let mut places = annotation.contributions.iter().flat_map(Contribution::places);
        places.all(|place| self.certain[first_row + place].has(token.index()))
    }

    /// What an annotation of `state` means for its predecessor `before`.
    fn step_back(
        &self,
        before: StateId,
        state: StateId,
        token: SymbolId,
        annotation: &Annotation,
    ) -> Annotation {
        let kernel = self.flow.lr0.kernel(state);
        let source = |&place: &usize| self.flow.source_before(before, kernel[place]);
        let contributions = annotation.contributions.iter().map(|later| match later {
            Contribution::Always => Contribution::Always,
            Contribution::Through(at) => self.contribution(before, token, at.iter().map(source)),
        });
        Annotation { inadequacy: annotation.inadequacy, contributions: contributions.collect() }
    }

    fn contribution(
        &self,
        state: StateId,
        token: SymbolId,
        sources: impl Iterator<Item = LookaheadSource>,
    ) -> Contribution {
        let mut places = Vec::new();
        for source in sources {
            match source {
                LookaheadSource::Kernel(place) => places.push(place),
                LookaheadSource::Goto(goto)
                    if self.flow.always_follows[goto].has(token.index()) =>
                {
                    return Contribution::Always;
                }
                LookaheadSource::Goto(goto) => {
                    places.extend(self.flow.follow_kernel_items[goto].ones())
                }
            }
        }
        let first_row = self.flow.lr0.kernels.range(state.index()).start;
        places.retain(|place| self.lookaheads[first_row + place].has(token.index()));
        places.sort_unstable();
        places.dedup();
        Contribution::Through(places)
    }
}
