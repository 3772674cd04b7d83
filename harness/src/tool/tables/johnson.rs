//! The layout of Plan 9's yacc and of goyacc, which is Johnson's.
//!
//! `yyact` holds the targets of shifts and gotos. An entry belongs to a symbol if `yychk` says that
//! this symbol leads into the target. Reductions are the default of a state, or are listed in
//! `yyexca`.

use rustc_hash::FxHashMap;

use super::decoder::{Decoder, Result, Tables, Vector};
use crate::machine::{Action, Machine, State, StateId, TokenId};

/// In `yypact`: the state shifts nothing.
const NO_SHIFTS: i64 = -1000;
/// In `yydef`: see `yyexca`.
const HAS_EXCEPTIONS: i64 = -2;
/// The code for which `yytok2` has its first entry.
const PRIVATE_CODES: i64 = 57344;
/// The parser's own number for `error`.
const ERROR: i64 = 2;

const C: [&str; 11] = [
    "yyr1", "yyr2", "yyact", "yypact", "yypgo", "yychk", "yydef", "yyexca", "yytok1", "yytok2",
    "yytok3",
];
const GO: [&str; 11] = [
    "yyR1", "yyR2", "yyAct", "yyPact", "yyPgo", "yyChk", "yyDef", "yyExca", "yyTok1", "yyTok2",
    "yyTok3",
];

pub(crate) fn decode(code: &str, report: &Machine) -> Result<Tables> {
    let mut decoder = Decoder::new(code, report);
    let (names, last) = if decoder.source.has(GO[0]) { (GO, "yyLast") } else { (C, "YYLAST") };
    let [
        lhs,
        lengths,
        targets,
        bases,
        goto_bases,
        labels,
        defaults,
        exceptions,
        low,
        private,
        rest,
    ] = names.map(|name| decoder.array(name));
    let (targets, bases, goto_bases) = (targets?, bases?, goto_bases?);
    let (labels, defaults, exceptions) = (labels?, defaults?, exceptions?);
    decoder.rules(&lhs?, &lengths?, 0)?;
    let numbers = token_numbers(report, &labels, [&low?, &private?, &rest?])?;
    let end = decoder.constant(last)?;
    let exceptions = by_state(&exceptions);
    let entry = |slot: i64, label: i64| -> Result<Option<i64>> {
        let target = (0..end).contains(&slot).then(|| targets.at(slot)).transpose()?;
        Ok(target.filter(|&target| labels.at(target) == Ok(label)))
    };

    for at in 0..report.states.len() as i64 {
        let (base, default) = (bases.at(at)?, defaults.at(at)?);
        let listed = match default {
            HAS_EXCEPTIONS => *exceptions.get(&at).ok_or(format!("yyexca lacks state {at}"))?,
            _ => &[],
        };
        let reduction = |token: Option<i64>| {
            let found = listed.iter().find(|pair| pair[0] < 0 || Some(pair[0]) == token);
            match found.map_or(default, |pair| pair[1]) {
                ..0 => Ok(Action::Accept),
                0 => Ok(Action::Error),
                rule => decoder.reduce(rule),
            }
        };
        let reads_lookahead = base > NO_SHIFTS || default == HAS_EXCEPTIONS;
        let mut state = State { default: reduction(None)?, reads_lookahead, ..State::default() };
        for &(token, number) in &numbers {
            let shift = entry(base.saturating_add(number), number)?.filter(|_| base > NO_SHIFTS);
            let action = match shift {
                Some(target) => Action::Shift(decoder.target(target)?),
                None => reduction(Some(number))?,
            };
            state.actions.extend((action != state.default).then_some((token, action)));
        }
        decoder.push(state, false, |lhs| {
            let base = goto_bases.at(lhs)?;
            entry(base.saturating_add(at + 1), -lhs)?.map_or_else(|| targets.at(base), Ok)
        })?;
    }
    decoder.finish()
}

/// `yyexca` is a row of pairs: `-1, state`, then `token, rule` up to a negative token.
fn by_state(exceptions: &Vector) -> FxHashMap<i64, &[[i64; 2]]> {
    let (pairs, _) = exceptions.values.as_chunks();
    let starts = pairs.iter().enumerate().rev().filter(|(_, pair)| pair[0] == -1);
    starts.map(|(at, pair)| (pair[1], &pairs[at + 1..])).collect()
}

/// The number by which the tables know each token.
fn token_numbers(
    report: &Machine,
    labels: &Vector,
    [low, private, rest]: [&Vector; 3],
) -> Result<Vec<(TokenId, i64)>> {
    let unknown = private.at(1)?;
    let translate = |code: i64| {
        let listed = || rest.values.as_chunks::<2>().0.iter().find(|pair| pair[0] == code);
        let found = low.at(code).or_else(|_| private.at(code - PRIVATE_CODES)).ok();
        found.or_else(|| Some(listed()?[1])).filter(|&number| number != 0).unwrap_or(unknown)
    };
    // A name that is not one of C's has no code in the header, but a shift shows its number.
    let by_shift = |token| {
        let target: StateId = report.states.iter().find_map(|state| state.shift(token))?;
        labels.at(target.0).ok()
    };
    let number = |token: TokenId| match (token, report[token].code) {
        (TokenId::ERROR, _) => Some(ERROR),
        (TokenId::UNDEFINED, _) => Some(unknown),
        (_, Some(code)) => Some(translate(code.into())),
        (_, None) => by_shift(token),
    };
    Ok(report.token_ids().filter_map(|token| Some((token, number(token)?))).collect())
}
