//! kmyacc's layout. A state has up to two rows, of which the second is shared with other states. A
//! state that only reduces has no entries at all: a shift or goto into it names the rule instead.

use rustc_hash::FxHashMap;

use super::decoder::{Comb, Decoder, Result, Tables};
use crate::machine::{Action, Machine, State, TokenId};

pub(crate) fn decode(code: &str, report: &Machine) -> Result<Tables> {
    let mut decoder = Decoder::new(code, report);
    let (lhs, lengths) = (decoder.array("yylhs")?, decoder.array("yylen")?);
    decoder.rules(&lhs, &lengths, 0)?;
    let (bases, defaults) = (decoder.array("yybase")?, decoder.array("yydefault")?);
    let (table, check) = (decoder.array("yyaction")?, decoder.array("yycheck")?);
    let comb = Comb::new(table, check, decoder.constant("YYLAST")? - 1)?;
    let (goto_bases, default_gotos) = (decoder.array("yygbase")?, decoder.array("yygdefault")?);
    let (gotos, goto_owners) = (decoder.array("yygoto")?, decoder.array("yygcheck")?);
    let goto_end = decoder.constant("YYGLAST")?;
    let (with_rows, with_two) = (decoder.constant("YYNLSTATES")?, decoder.constant("YY2TBLSTATE")?);
    let (error, hidden) = (decoder.constant("YYUNEXPECTED")?, decoder.constant("YYDEFAULT")?);
    let columns = columns(&mut decoder)?;

    let leaves: FxHashMap<_, _> = (report.states.iter().zip(0..).skip(with_rows.max(0) as usize))
        .filter_map(|(state, at)| match state.default {
            Action::Reduce(rule) => Some((i64::from(rule.0), at)),
            _ => None,
        })
        .collect();
    let target = |entry: i64| match entry - with_rows {
        ..0 => Ok(entry),
        rule => (leaves.get(&rule).copied())
            .ok_or_else(|| format!("the tables reduce by rule {rule} at once, and no state does")),
    };

    for (reported, at) in report.states.iter().zip(0..) {
        let mut state = State { default: reported.default, ..State::default() };
        if at < with_rows {
            let reduce =
                |rule| if rule == error { Ok(Action::Error) } else { decoder.reduce(rule) };
            let base = bases.at(at)?;
            let shared = (at < with_two).then(|| bases.at(at + with_rows)).transpose()?;
            (state.default, state.reads_lookahead) = (reduce(defaults.at(at)?)?, base != 0);
            for &(token, column) in columns.iter().filter(|_| base != 0) {
                let entry = comb.get(base, column).or_else(|| comb.get(shared?, column));
                let action = match entry.filter(|&entry| entry != hidden) {
                    None => continue,
                    Some(entry @ 1..) => Action::Shift(decoder.target(target(entry)?)?),
                    Some(entry) => reduce(-entry)?,
                };
                state.actions.push((token, action));
            }
        }
        decoder.push(state, false, |lhs| {
            let slot = goto_bases.at(lhs)? + at;
            let owned = (0..goto_end).contains(&slot) && goto_owners.at(slot)? == lhs;
            target(if owned { gotos.at(slot)? } else { default_gotos.at(lhs)? })
        })?;
    }
    decoder.finish()
}

/// The column of each token whose code is known.
fn columns(decoder: &mut Decoder) -> Result<Vec<(TokenId, i64)>> {
    let (translate, end) = (decoder.array("yytranslate")?, decoder.constant("YYMAXLEX")?);
    let (unknown, error) = (decoder.constant("YYBADCH")?, decoder.constant("YYINTERRTOK")?);
    let report = decoder.report;
    let column = |token: TokenId| match (token, report[token].code.map(i64::from)) {
        (TokenId::ERROR, _) => Ok(error),
        (_, Some(code)) if code < end => translate.at(code),
        (TokenId::UNDEFINED, _) | (_, Some(_)) => Ok(unknown),
        (_, None) => Err(format!("the header has no code for {}", report[token].name)),
    };
    report.token_ids().map(|token| Ok((token, column(token)?))).collect()
}
