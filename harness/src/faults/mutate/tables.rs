//! Faults in the tables of any tool.

use std::collections::BTreeMap;

use rand::Rng;
use rand::seq::{IndexedRandom, IteratorRandom, SliceRandom};

use super::edit::{Edit, precedence_keywords};
use crate::machine::{Action, RuleId, StateId, TokenId};
use crate::tool::{Arrays, Code, Element, Layout, Report, Resolution, Tables, Winner};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Kind {
    Entry(&'static str),
    Bound,
    NarrowType,
    SharedOffset,
    FlippedResolution,
    FlippedAssociativity,
    LostLookahead,
    CodedLength,
    CodedGoto,
    Driver,
    Header,
    Values,
    Reentry,
    Memory,
    Texts,
    Names,
}

impl std::fmt::Display for Kind {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        out.pad(&match self {
            Self::Entry(array) => format!("an entry of {array}"),
            Self::Bound => "a bound".to_owned(),
            Self::NarrowType => "a too narrow type".to_owned(),
            Self::SharedOffset => "two rows on one offset".to_owned(),
            Self::FlippedResolution => "a flipped resolution".to_owned(),
            Self::FlippedAssociativity => "a flipped associativity".to_owned(),
            Self::LostLookahead => "a lost lookahead".to_owned(),
            Self::CodedLength => "a length in the code".to_owned(),
            Self::CodedGoto => "a goto in the code".to_owned(),
            Self::Driver => "the driver".to_owned(),
            Self::Header => "the header".to_owned(),
            Self::Values => "values".to_owned(),
            Self::Reentry => "re-entry".to_owned(),
            Self::Memory => "memory".to_owned(),
            Self::Texts => "texts".to_owned(),
            Self::Names => "names".to_owned(),
        })
    }
}

/// The arrays that say where each row starts, in any layout.
const OFFSETS: [&str; 8] = [
    "yypact",
    "yypgoto",
    "yyrow",
    "yytemplate_row",
    "yycolumns",
    "yysindex",
    "yyrindex",
    "yygindex",
];

/// What a tool made of one grammar.
pub(super) struct Site<'a> {
    pub grammar: &'a [u8],
    pub code: Arrays<'a>,
    /// Those that `--tables=fast` writes as code.
    pub reductions: Option<Code>,
    pub report: &'a Report,
    pub tables: &'a Tables,
}

impl Site<'_> {
    /// At most `count` different faults, taking the kinds in turn.
    pub(super) fn faults(&self, count: usize, rng: &mut impl Rng) -> Vec<(Kind, Edit)> {
        let mut kinds = vec![
            Kind::Bound,
            Kind::NarrowType,
            Kind::SharedOffset,
            Kind::FlippedResolution,
            Kind::FlippedAssociativity,
            Kind::LostLookahead,
        ];
        kinds.extend(self.tables.arrays.iter().map(|&array| Kind::Entry(array)));
        kinds.extend(self.reductions.iter().flat_map(|_| [Kind::CodedLength, Kind::CodedGoto]));
        kinds.shuffle(rng);
        let mut faults: Vec<(Kind, Edit)> = Vec::new();
        // A kind drops out once it yields no new fault.
        while !kinds.is_empty() && faults.len() < count {
            kinds.retain(|&kind| {
                let mut offers = (0..8).filter_map(|_| self.fault(kind, rng));
                let fresh = offers.find(|edit| faults.iter().all(|(_, other)| other != edit));
                fresh.map(|edit| faults.push((kind, edit))).is_some()
            });
        }
        faults.truncate(count);
        faults
    }

    fn fault(&self, kind: Kind, rng: &mut impl Rng) -> Option<Edit> {
        match kind {
            Kind::Entry(array) => self.other_entry(array, rng),
            Kind::Bound => {
                let name = *self.tables.constants.choose(rng)?;
                let old = self.code.constant(name).ok()?.value;
                Some(Edit::Constant { name, old, new: old + [-1, 1].choose(rng)? })
            }
            Kind::NarrowType => self.narrow_type(rng),
            Kind::SharedOffset => {
                let offsets = self.tables.arrays.iter().filter(|array| OFFSETS.contains(array));
                let array = *offsets.choose(rng)?;
                let values = self.values(array)?;
                self.set(array, rng.random_range(0..values.len()), *values.choose(rng)?)
            }
            Kind::FlippedResolution => {
                let Resolution { state, token, rule, winner, .. } =
                    *self.report.resolutions.choose(rng)?;
                let loser = rule.filter(|&rule| winner != Winner::Reduce(rule))?;
                self.reduce_instead(state, token, loser)
            }
            Kind::FlippedAssociativity => {
                self.report.resolutions.iter().find(|resolution| resolution.by_precedence)?;
                let keywords = precedence_keywords(self.grammar);
                let (level, old) = keywords.into_iter().enumerate().choose(rng)?;
                let new = *["%left", "%right", "%nonassoc"].choose(rng)?;
                (self.grammar[old] != *new.as_bytes()).then_some(Edit::Associativity { level, new })
            }
            Kind::LostLookahead => {
                let machine = &self.tables.machine;
                let reductions = machine.state_ids().flat_map(|state| {
                    let actions = machine[state].actions.iter();
                    let reductions = actions.filter(|entry| matches!(entry.1, Action::Reduce(_)));
                    reductions.map(move |entry| (state, entry.0))
                });
                let (state, token) = reductions.choose(rng)?;
                let slot = self.slot(state, token)?;
                match self.check_bits() {
                    Some(bits) => self.set("yycells", slot, (1 << bits) - 1),
                    None => self.set("yycheck", slot, -1),
                }
            }
            Kind::CodedLength => {
                let rule = rng.random_range(2..=self.tables.machine.rules.len().max(2) as i64);
                let old = self.reductions.as_ref()?.cases.get(&rule)?.length;
                Some(Edit::Length { rule, new: if old == 0 { 1 } else { old - 1 } })
            }
            Kind::CodedGoto => {
                let mut all: Vec<i64> = self.reductions.as_ref()?.gotos.keys().copied().collect();
                all.sort();
                let (lhs, states) = (*all.choose(rng)?, self.tables.machine.states.len() as i64);
                let jumps = &self.reductions.as_ref()?.gotos[&lhs].jumps;
                let (jump, new) = (rng.random_range(0..jumps.len()), rng.random_range(0..states));
                (jumps[jump].1.state != new).then_some(Edit::Goto { lhs, jump, new })
            }
            _ => None,
        }
    }

    fn values(&self, array: &str) -> Option<Vec<i64>> {
        self.code.array(array).ok().map(|array| array.values).filter(|values| !values.is_empty())
    }

    fn set(&self, array: &'static str, index: usize, new: i64) -> Option<Edit> {
        let old = *self.values(array)?.get(index)?;
        (old != new).then_some(Edit::Entry { array, index, old, new })
    }

    /// Changes one entry to a plausible value, since a wild one is too easy to catch.
    fn other_entry(&self, array: &'static str, rng: &mut impl Rng) -> Option<Edit> {
        let values = self.values(array)?;
        let mut places: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
        (0..).zip(&values).for_each(|(at, &value)| places.entry(value).or_default().push(at));
        // Picks a value and then a place, or the array's padding would get nearly all the faults.
        let (&old, indexes) = places.iter().choose(rng)?;
        let range = *places.first_key_value()?.0..=*places.last_key_value()?.0;
        let near = Some(old + [-1, 1].choose(rng)?).filter(|new| range.contains(new));
        let new = near.filter(|_| rng.random()).or_else(|| places.keys().copied().choose(rng))?;
        self.set(array, *indexes.choose(rng)?, new)
    }

    fn narrow_type(&self, rng: &mut impl Rng) -> Option<Edit> {
        let types = [
            ("signed char", -128..=127),
            ("unsigned char", 0..=255),
            ("short", -32768..=32767),
            ("unsigned short", 0..=65535),
        ];
        let mut edits = Vec::new();
        for &array in &self.tables.arrays {
            let found = self.code.array(array).ok()?;
            let Element { bits, .. } = found.element;
            for (new, range) in &types[..if bits == 8 { 2 } else { 4 }] {
                if !found.values.iter().all(|value| range.contains(value)) {
                    edits.push(Edit::Type { array, new });
                }
            }
        }
        edits.choose(rng).cloned()
    }

    fn reduce_instead(&self, state: StateId, token: TokenId, rule: RuleId) -> Option<Edit> {
        let (slot, rule) = (self.slot(state, token)?, i64::from(rule.0));
        if let Some(bits) = self.check_bits() {
            let new = (-2 - rule) << bits | self.values("yycells")?[slot] & ((1 << bits) - 1);
            let Element { bits, signed } = self.code.array("yycells").ok()?.element;
            self.set("yycells", slot, new).filter(|_| signed && new >= -1 << (bits - 1))
        } else if !self.is_byacc() {
            let Element { bits, signed } = self.code.array("yytable").ok()?.element;
            self.set("yytable", slot, -1 - rule).filter(|_| signed && rule < 1 << (bits - 1))
        } else if self.tables.machine[state].shift(token).is_some() {
            // byacc's row of shifts cannot hold a reduction, so the shift is removed instead.
            self.set("yycheck", slot, -1)
        } else {
            self.set("yytable", slot, rule)
        }
    }

    /// Where `yytable` has the state's own entry for the token.
    fn slot(&self, state: StateId, token: TokenId) -> Option<usize> {
        let entry =
            |array, index: i64| self.values(array)?.get(usize::try_from(index).ok()?).copied();
        let (machine, row) = (&self.tables.machine, i64::from(state.0));
        let code = i64::from(machine[token].code?);
        let (offsets, column) = if self.is_byacc() {
            let shifts = machine[state].shift(token).is_some();
            ([entry(if shifts { "yysindex" } else { "yyrindex" }, row), None], code)
        } else if self.tables.layout == Layout::Fast {
            ([0, 1].map(|at| entry("yystates", 3 * row + at)), entry("yytranslate", code)?)
        } else if self.tables.layout == Layout::Compact {
            let template = entry("yytemplate_row", entry("yytemplate", row)?);
            ([entry("yyrow", row), template], entry("yytranslate", code)?)
        } else {
            ([entry("yypact", row), None], entry("yytranslate", code)?)
        };
        let mut slots = offsets.into_iter().flatten().map(|offset| offset + column);
        let check = |slot| match self.check_bits() {
            Some(bits) => Some(entry("yycells", slot)? & ((1 << bits) - 1)),
            None => entry("yycheck", slot),
        };
        slots.find(|&slot| check(slot) == Some(column)).map(|slot| slot as usize)
    }

    /// How many bits of a cell are its check, in the layout where the two are one word.
    fn check_bits(&self) -> Option<i64> {
        Some(self.code.constant("YYCHECK_BITS").ok()?.value)
    }

    fn is_byacc(&self) -> bool {
        self.tables.arrays.contains(&"yysindex")
    }
}
