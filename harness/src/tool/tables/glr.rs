//! The arrays that a GLR parser has beside those of either layout.

use super::arrays::Arrays;
use super::decoder::{Decoder, Result, Vector};
use crate::machine::{Action, Rank, RuleId, State, TokenId};

/// `yyconflp` and `yyconfl`: for each slot of `yytable`, the rules that are reduced as well.
pub(super) struct Rivals(Option<[Vector; 2]>);

impl Rivals {
    /// Reads the ranks too. A report's machine tells whether the parser must have these arrays.
    pub(super) fn read(decoder: &mut Decoder) -> Result<Self> {
        if !decoder.report.is_glr() {
            return Ok(Self(None));
        }
        decoder.tables.machine.ranks = ranks(&decoder.source, decoder.report.rules.len())?;
        Ok(Self(Some([decoder.array("yyconflp")?, decoder.array("yyconfl")?])))
    }

    pub(super) fn add(
        &self,
        decoder: &Decoder,
        state: &mut State,
        token: TokenId,
        slot: i64,
    ) -> Result<()> {
        let Some([starts, lists]) = &self.0 else { return Ok(()) };
        let mut at = starts.at(slot)?;
        while let rule @ 1.. = lists.at(at)? {
            let rule = match decoder.reduce(rule - 1)? {
                Action::Reduce(rule) => rule,
                _ => RuleId(0),
            };
            state.rivals.push((token, rule));
            at += 1;
        }
        Ok(())
    }
}

/// The rank of each rule, if `code` is a GLR parser. No report tells them.
pub(crate) fn ranks_in(code: &str, rules: usize) -> Result<Option<Vec<Rank>>> {
    if !code.contains("yyconflp[] =") {
        return Ok(None);
    }
    ranks(&Arrays::new(code), rules).map(Some)
}

fn ranks(source: &Arrays, rules: usize) -> Result<Vec<Rank>> {
    let column = |name: &str| {
        let values = source.array(name)?.values;
        values.get(1..=rules).map(<[_]>::to_vec).ok_or_else(|| format!("{name} is too short"))
    };
    let [dprecs, mergers, predicates] =
        [column("yydprec")?, column("yymerger")?, column("yyimmediate")?];
    // Tools may number the functions differently, so each goes by the first rule that names it.
    let first = |merger: i64| mergers.iter().position(|&it| it == merger).filter(|_| merger != 0);
    let rank = |at: usize| Rank {
        dprec: dprecs[at] as u32,
        merger: first(mergers[at]).unwrap_or(0) as u32,
        is_predicate: predicates[at] != 0,
    };
    Ok((0..rules).map(rank).collect())
}
