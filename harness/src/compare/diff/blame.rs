//! Whether two parsers differ on an input, and which rule is to blame.

use std::sync::LazyLock;

use indexmap::IndexMap;
use rayon::prelude::*;

use super::edits::Edits;
use super::origin::Origin;
use super::result::{Accepted, Reading, Regrouped};
use super::shorten::shorten;
use crate::compare::grouping::regrouping;
use crate::compare::pair::{MachinePair, Side, Tokens};
use crate::compare::take_turns;
use crate::compare::tree::{Node, Rejection, Tree};
use crate::inputs::Contexts;
use crate::machine::{RuleId, TokenId};

/// How far down the stack of a failed parse to look for the start of an edited rule.
const DEPTH: usize = 32;

/// Two inputs with the same blame show the same change.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Blame {
    /// Only `side` accepts the input.
    Only {
        side: Side,
        rule: RuleId,
        /// The other side's edited rule, if `rule` is not edited and loses a conflict to that one.
        overridden_by: Option<RuleId>,
        /// The rule under `rule` that holds the rejected token. It tells apart the several losses
        /// of one edit.
        detail: Option<RuleId>,
    },
    Grouping([RuleId; 2]),
}

impl Blame {
    /// The same for all the changes that one edit makes.
    pub(super) fn edit(self) -> Self {
        match self {
            Self::Only { side, rule, overridden_by, .. } => {
                Self::Only { side, rule, overridden_by, detail: None }
            }
            Self::Grouping(_) => self,
        }
    }
}

/// How two parsers differ on one input.
pub(super) struct Change {
    pub blame: Blame,
    /// The tree of a side that accepts.
    pub tree: Tree,
    pub rejected_at: usize,
    phrases: [String; 2],
}

/// The shortest input for each blame, ready to be shown.
#[derive(Default)]
pub(super) struct Examples {
    pub blames: Vec<Blame>,
    pub only: [Vec<Accepted>; 2],
    pub regrouped: Vec<Regrouped>,
}

pub(super) struct Judge<'a> {
    pair: &'a MachinePair<'a>,
    origins: &'a [Origin<'a>; 2],
    /// For each side, whether each rule was edited.
    edited: [Vec<bool>; 2],
    /// The same rules, as lists.
    edited_rules: [Vec<RuleId>; 2],
}

impl<'a> Judge<'a> {
    pub(super) fn new(pair: &'a MachinePair, origins: &'a [Origin<'a>; 2], edits: &Edits) -> Self {
        let rules = |side: Side| (0..pair.machines[side].rules.len() as u32).map(RuleId);
        let edited = [0, 1].map(|side| {
            let is_own = |rule| pair.shared_rule(side, rule).is_none();
            Vec::from_iter(rules(side).map(|it| edits.is_edited(side, it).unwrap_or(is_own(it))))
        });
        let edited_rules =
            [0, 1].map(|side| rules(side).filter(|it| edited[side][it.index()]).collect());
        Self { pair, origins, edited, edited_rules }
    }

    /// `inputs` come shortest first. Only the changes that are `wanted` count.
    pub(super) fn examples(
        &self,
        inputs: &[Tokens],
        wanted: impl Fn(&Change) -> bool + Sync,
    ) -> Examples {
        let blame = |input: &Tokens| self.judge(input).filter(&wanted).map(|change| change.blame);
        let blames: Vec<_> = inputs.par_iter().map(blame).collect();
        let mut shortest = IndexMap::new();
        for (blame, input) in blames.into_iter().zip(inputs).filter_map(|it| Some((it.0?, it.1))) {
            shortest.entry(blame).or_insert(input);
        }
        let contexts = LazyLock::new(|| self.pair.machines.map(Contexts::new));
        let shortened = Vec::from_iter(shortest).into_par_iter().map(|(blame, input)| {
            let same =
                |input: &Tokens| self.judge(input).filter(|it| it.blame == blame && wanted(it));
            (blame.edit(), shorten(input.clone(), (self.pair, &contexts), same))
        });
        let mut shortened: Vec<_> = shortened.collect();
        shortened.sort_by_key(|(_, input)| input.len());
        self.describe(&take_turns(shortened))
    }

    /// Each of the inputs on which the parsers differ, as it is.
    pub(super) fn describe(&self, inputs: &[Tokens]) -> Examples {
        let mut examples = Examples::default();
        for input in inputs {
            self.judge(input).into_iter().for_each(|it| self.add(&mut examples, input, it));
        }
        examples
    }

    fn add(&self, examples: &mut Examples, input: &[TokenId], change: Change) {
        let Change { blame, rejected_at, phrases, .. } = change;
        let name = |side, token| self.pair.token_name(side, token).to_owned();
        let names = |side| input.iter().map(|&token| name(side, token)).collect();
        examples.blames.push(blame);
        match blame {
            Blame::Only { side, rule, overridden_by, .. } => examples.only[side].push(Accepted {
                input: names(side),
                rejected_at,
                through: self.origins[side].cite(rule),
                overridden_by: overridden_by.map(|rule| self.origins[1 - side].cite(rule)),
            }),
            Blame::Grouping(rules) => {
                let [old, new] = [0, 1].map(|side| Reading {
                    phrases: phrases[side].clone(),
                    through: self.origins[side].cite(rules[side]),
                });
                examples.regrouped.push(Regrouped { input: names(1), old, new });
            }
        }
    }

    pub(super) fn judge(&self, input: &[TokenId]) -> Option<Change> {
        let (side, tree, rejection) = match self.pair.parse(input) {
            [Ok(old), Ok(new)] => {
                let found = regrouping(self.pair, [&old, &new])?;
                let blame = Blame::Grouping(found.rules);
                return Some(Change { blame, tree: new, rejected_at: 0, phrases: found.phrases });
            }
            [Ok(tree), Err(rejection)] => (0, tree, rejection),
            [Err(rejection), Ok(tree)] => (1, tree, rejection),
            [Err(_), Err(_)] => return None,
        };
        let blame = self.blame(side, &tree, &rejection);
        Some(Change { blame, tree, rejected_at: rejection.at, phrases: Default::default() })
    }

    fn blame(&self, side: Side, tree: &Tree, rejection: &Rejection) -> Blame {
        let at = rejection.at;
        if let Some((rule, node)) = self.nearest_edited(side, tree, at) {
            let detail = tree.parent(at).filter(|_| node.span.contains(&at)).and_then(|it| it.rule);
            return Blame::Only { side, rule, overridden_by: None, detail };
        }
        // The other side has all these rules, so one of them lost a conflict there: the one that is
        // reduced where the two parses first differ, or else the one that goes on.
        let shared = |side, node: &Node| node.rule.map(|rule| self.pair.shared_rule(side, rule));
        let steps = tree.nodes.iter().zip(&rejection.nodes);
        let same = steps.take_while(|(a, b)| shared(side, a) == shared(1 - side, b)).count();
        let loser = tree.nodes.get(same).map_or(tree.holder(at).rule, |node| {
            node.rule.or_else(|| tree.holder(node.span.start).rule)
        });
        let rule = self.origins[side].holder(loser.unwrap_or(RuleId(0)));
        let overridden_by = self.overriding(1 - side, rejection, same);
        Blame::Only { side, rule, overridden_by, detail: None }
    }

    /// The edited rule nearest to the error. A new nonterminal's rule that only starts there goes
    /// last, since another rule has brought it in.
    fn nearest_edited<'t>(
        &self,
        side: Side,
        tree: &'t Tree,
        at: usize,
    ) -> Option<(RuleId, &'t Node)> {
        let nodes = tree.nodes.iter().filter_map(|node| Some((node.rule?, node)));
        let edited = nodes.filter(|&(rule, _)| {
            self.edited[side][rule.index()] && self.origins[side].holder(rule) == rule
        });
        edited.min_by_key(|&(rule, Node { span, .. })| {
            let lhs = self.pair.shared_nonterminal(side, self.pair.machines[side][rule].lhs);
            let distance = span.start.saturating_sub(at) + at.saturating_sub(span.end);
            (rule == RuleId(0), distance, lhs.is_none() && span.start >= at, span.len())
        })
    }

    /// The edited rule that a failed parse reduced after its first `same` steps, or else the one
    /// that it has read the most of.
    fn overriding(&self, side: Side, rejection: &Rejection, same: usize) -> Option<RuleId> {
        let Rejection { nodes, stack, .. } = rejection;
        let mut reduced = nodes[same..].iter().filter_map(|node| node.rule);
        let found = reduced.find(|rule| self.edited[side][rule.index()]).or_else(|| {
            // The symbols that both sides built alike cannot be what went wrong.
            let first_own = stack.iter().position(|&node| node >= same)?;
            let begun = |start: usize| {
                self.edited_rules[side].iter().map(move |&rule| {
                    let rhs = self.pair.machines[side][rule].rhs.iter().zip(&stack[start..]);
                    (start, rhs.take_while(|it| *it.0 == nodes[*it.1].symbol).count(), rule)
                })
            };
            let begun = (first_own.saturating_sub(DEPTH)..=first_own).flat_map(begun);
            let past_it = begun.filter(|&(start, length, _)| start + length > first_own);
            past_it.max_by_key(|it| it.1).map(|it| it.2)
        });
        found.map(|rule| self.origins[side].holder(rule))
    }
}
