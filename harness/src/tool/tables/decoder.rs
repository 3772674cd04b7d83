//! What the table layouts have in common.

use rustc_hash::FxHashMap;

use super::arrays::Arrays;
use crate::machine::{
    Action, Driver, Machine, NonterminalId, RuleId, State, StateId, Symbol, Token, TokenId,
};

/// The left side of the rules that a report leaves out, since no state has them.
pub(crate) const UNREACHABLE: &str = "$unreachable";

pub(super) type Result<T> = std::result::Result<T, String>;

pub(crate) struct Tables {
    /// What the arrays make the parser do, in every state and on every token. A code that the
    /// arrays know and the report does not is a token after the report's.
    pub machine: Machine,
    /// The size of the arrays that parsing needs.
    pub bytes: u64,
    /// The names of those arrays.
    pub arrays: Vec<&'static str>,
    /// The names of the constants that say how to read them.
    pub constants: Vec<&'static str>,
    pub layout: Layout,
    /// A state for which `yystos` names another symbol than the one that leads into it. Parsing
    /// does not need that array, but destructors and traces do.
    pub mislabelled: Option<StateId>,
}

/// What `--tables` chooses in our generator. Other tools have only the default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Layout {
    Default,
    Compact,
    Fast,
}

pub(super) struct Vector {
    pub name: &'static str,
    pub values: Vec<i64>,
}

impl Vector {
    pub(super) fn map(&self, part: impl Fn(i64) -> i64) -> Vector {
        Vector { name: self.name, values: self.values.iter().copied().map(part).collect() }
    }

    pub(super) fn at(&self, index: impl TryInto<usize> + std::fmt::Display + Copy) -> Result<i64> {
        let value = index.try_into().ok().and_then(|index| self.values.get(index).copied());
        value.ok_or_else(|| {
            format!("the parser reads {}[{index}], of {} entries", self.name, self.values.len())
        })
    }
}

/// Rows laid over each other: the entry for `column` of the row at `base` is `table[base +
/// column]`, if `check` holds that column there.
pub(super) struct Comb {
    table: Vector,
    check: Vector,
    /// The slots, by the one base from which each can be read.
    rows: FxHashMap<i64, Vec<u32>>,
}

impl Comb {
    /// The parser looks at no slot after `last`.
    pub(super) fn new(table: Vector, mut check: Vector, last: i64) -> Result<Self> {
        table.at(last).and(check.at(last))?;
        check.values.truncate(last as usize + 1);
        let mut rows: FxHashMap<_, Vec<_>> = FxHashMap::default();
        for (slot, &column) in (0..).zip(&check.values).filter(|entry| *entry.1 >= 0) {
            rows.entry(i64::from(slot) - column).or_default().push(slot);
        }
        Ok(Self { table, check, rows })
    }

    pub(super) fn get(&self, base: i64, column: i64) -> Option<i64> {
        let slot = usize::try_from(base.checked_add(column)?).ok()?;
        (*self.check.values.get(slot)? == column).then(|| self.table.values[slot])
    }

    /// Every column that has an entry, with the entry.
    pub(super) fn row(&self, base: i64) -> impl Iterator<Item = (i64, i64)> {
        let slots = self.rows.get(&base).into_iter().flatten().map(|&slot| slot as usize);
        slots.map(|slot| (self.check.values[slot], self.table.values[slot]))
    }
}

/// For each column of the action table, the tokens that select it.
pub(super) type Columns = FxHashMap<i64, Vec<TokenId>>;

pub(super) struct Decoder<'a> {
    pub source: Arrays<'a>,
    pub report: &'a Machine,
    pub tables: Tables,
    /// For each nonterminal that has a rule, the number by which the arrays know it.
    pub lhs_numbers: Vec<Option<i64>>,
    /// Our loop accepts where the arrays reduce by rule 0. bison's does on entering `YYFINAL`.
    accepts_by_rule: bool,
}

impl<'a> Decoder<'a> {
    pub(super) fn new(code: &'a str, report: &'a Machine) -> Self {
        let machine = Machine {
            driver: report.driver,
            tokens: report.tokens.clone(),
            nonterminals: report.nonterminals.clone(),
            rules: report.rules.clone(),
            states: Vec::new(),
            ranks: Vec::new(),
        };
        let (arrays, constants) = (Vec::new(), Vec::new());
        let tables = Tables {
            machine,
            bytes: 0,
            arrays,
            constants,
            layout: Layout::Default,
            mislabelled: None,
        };
        let accepts_by_rule = code.contains("yy_default_action");
        Self { source: Arrays::new(code), report, tables, lhs_numbers: Vec::new(), accepts_by_rule }
    }

    pub(super) fn array(&mut self, name: &'static str) -> Result<Vector> {
        let array = self.source.array(name)?;
        self.tables.bytes += array.values.len() as u64 * u64::from(array.element.bits / 8);
        self.tables.arrays.push(name);
        Ok(Vector { name, values: array.values })
    }

    pub(super) fn constant(&mut self, name: &'static str) -> Result<i64> {
        self.tables.constants.push(name);
        Ok(self.source.constant(name)?.value)
    }

    /// Reads each rule's left side and length. Rule 0 is at `first`.
    pub(super) fn rules(&mut self, lhs: &Vector, lengths: &Vector, first: usize) -> Result<()> {
        self.lhs_numbers = vec![None; self.report.nonterminals.len()];
        let mut owners: FxHashMap<i64, NonterminalId> = FxHashMap::default();
        // A report that lists no rules has a placeholder for those that no state needs.
        let is_real = |lhs: NonterminalId| {
            lhs != self.report.rules[0].lhs && self.report.nonterminals[lhs.index()] != UNREACHABLE
        };
        let rules = self.tables.machine.rules.iter_mut().enumerate();
        for (at, rule) in rules.filter(|(_, rule)| is_real(rule.lhs)) {
            let number = lhs.at(first + at)?;
            if *self.lhs_numbers[rule.lhs.index()].get_or_insert(number) == number {
                owners.entry(number).or_insert(rule.lhs);
            }
            rule.lhs = *owners.get(&number).ok_or_else(|| {
                let name = &self.report.nonterminals[rule.lhs.index()];
                format!(
                    "{} gives rule {at} another left side than the other rules of {name}",
                    lhs.name
                )
            })?;
            let length = lengths.at(first + at)?;
            if !(0..=rule.rhs.len() as i64 + 1000).contains(&length) {
                return Err(format!("{} gives rule {at} the length {length}", lengths.name));
            }
            rule.rhs.resize(length as usize, Symbol::Token(TokenId::UNDEFINED));
        }
        Ok(())
    }

    /// A code that has entries in the tables, though no token of the grammar has it.
    pub(super) fn stray_token(&mut self, code: i64) -> TokenId {
        let tokens = &mut self.tables.machine.tokens;
        tokens.push(Token { name: format!("#{code}"), code: code.try_into().ok() });
        TokenId(tokens.len() as u32 - 1)
    }

    pub(super) fn reduce(&self, rule: i64) -> Result<Action> {
        match usize::try_from(rule).ok().and_then(|rule| self.report.rules.get(rule)) {
            Some(found) if found.lhs == self.report.rules[0].lhs => Ok(Action::Accept),
            Some(_) => Ok(Action::Reduce(RuleId(rule as u32))),
            None => Err(format!("the tables reduce by rule {rule}, which does not exist")),
        }
    }

    pub(super) fn target(&self, state: i64) -> Result<StateId> {
        match u32::try_from(state) {
            Ok(state) if (state as usize) < self.report.states.len() => Ok(StateId(state)),
            _ => Err(format!("the tables go to state {state}, which does not exist")),
        }
    }

    /// Adds the next state. Of two actions on one token, the first counts. `goto` answers for a
    /// nonterminal by its number in the arrays.
    pub(super) fn push(
        &mut self,
        mut state: State,
        is_final: bool,
        goto: impl Fn(i64) -> Result<i64>,
    ) -> Result<()> {
        match self.report.driver {
            // byacc's loop reads a token in every state that has no default reduction.
            Driver::Byacc if !is_final => state.reads_lookahead |= state.default == Action::Error,
            Driver::Bison if is_final && self.accepts_by_rule => {
                let accepts = |it: &State| it.default == Action::Accept && !it.reads_lookahead;
                if state.default != Action::Accept && self.report.states.iter().any(accepts) {
                    return Err("the state that YYFINAL names does not accept".to_owned());
                }
            }
            Driver::Bison | Driver::Gobo if !is_final => {}
            Driver::Bison | Driver::Gobo => {
                state = State { default: Action::Accept, ..State::default() }
            }
            Driver::Byacc => {
                let tokens = self.report.token_ids().filter(|&id| self.report[id].code == Some(0));
                state.actions.splice(0..0, tokens.map(|end| (end, Action::Accept)));
                state.reads_lookahead = true;
            }
        }
        state.actions.sort_by_key(|entry| entry.0);
        state.actions.dedup_by_key(|entry| entry.0);
        state.actions.shrink_to_fit();
        state.rivals.sort();
        for &(lhs, reported) in &self.report.states[self.tables.machine.states.len()].gotos {
            let target = match self.lhs_numbers[lhs.index()] {
                Some(number) => self.target(goto(number)?)?,
                // It has no rule, so no parse asks.
                None => reported,
            };
            state.gotos.push((lhs, target));
        }
        self.tables.machine.states.push(state);
        Ok(())
    }

    pub(super) fn finish(self) -> Result<Tables> {
        self.tables.machine.validate().map_err(|fault| format!("in the tables, {fault}"))?;
        Ok(self.tables)
    }
}
