//! Our generator's `--tables=fast`: rows with templates and columns of gotos in one array of words,
//! and code that repeats the rules' lengths and the gotos.

use super::bison::{columns, default, labels};
use super::code::Code;
use super::decoder::{Comb, Decoder, Layout, Result, Vector};
use crate::machine::{Action, Driver, State};

pub(super) fn decode(decoder: &mut Decoder, text: &str) -> Result<()> {
    decoder.tables.layout = Layout::Fast;
    let (lhs, lengths) = (decoder.array("yyr1")?, decoder.array("yyr2")?);
    decoder.rules(&lhs, &lengths, 1)?;
    let columns = columns(decoder)?;
    let (states, cells) = (decoder.array("yystates")?, decoder.array("yycells")?);
    let (goto_bases, default_gotos) = (decoder.array("yycolumns")?, decoder.array("yydefgoto")?);
    let (bits, has_templates) =
        (decoder.constant("YYCHECK_BITS")?, decoder.constant("YYTEMPLATES")? != 0);
    let (shifted, first_rule) = (decoder.array("yyshifted")?, decoder.constant("YYSHIFT_REDUCE")?);
    let (last, tokens) = (decoder.constant("YYFINAL")?, decoder.constant("YYNTOKENS")?);
    if !(1..31).contains(&bits) {
        return Err(format!("YYCHECK_BITS is {bits}"));
    }
    let (value, symbol) = (|cell: i64| cell >> bits, |cell: i64| cell & ((1 << bits) - 1));
    let comb = Comb::new(cells.map(value), cells.map(symbol), cells.values.len() as i64 - 1)?;
    let widest = columns.keys().copied().max().unwrap_or(0);
    let by_table = |state: i64, lhs: i64| {
        let column = lhs.saturating_sub(tokens);
        let cell = cells.at(goto_bases.at(column)?.saturating_add(state))?;
        Ok::<_, String>((column, (symbol(cell) == lhs).then_some(value(cell))))
    };

    // A shift may name a rule, and the parser then reduces by it without a look at the state.
    let target_of = |entry: i64| match entry.saturating_sub(first_rule) {
        ..0 => Ok(entry),
        rule => {
            let state = shifted.at(rule)?;
            let only_reduces = matches!(record(&states, state)?, [0, _, it] if it == rule);
            let fault = || format!("yyshifted[{rule}] is a state that does not just reduce by it");
            only_reduces.then_some(state).ok_or_else(fault)
        }
    };

    let code = Code::read(text).ok_or("the parser has no code for its gotos")?;
    code.has_rules(&lhs, &lengths)?;
    let may_accept = (decoder.report.driver == Driver::Byacc).then_some(last);
    for at in 0..decoder.report.states.len() as i64 {
        let [row, template, rule] = record(&states, at)?;
        let template = if has_templates { template } else { 0 };
        let default = default(decoder, rule)?;
        let mut state = State { default, reads_lookahead: row != 0, ..State::default() };
        // The parser tests no bounds. With a lookahead at hand, it asks even a state with no row.
        for base in [row, template] {
            cells.at(base).and(cells.at(base.saturating_add(widest)))?;
        }
        let inherited = comb.row(template).filter(|it| comb.get(row, it.0).is_none());
        // 0 hides the template's entry.
        for (column, entry) in comb.row(row).chain(inherited).filter(|it| it.1 != 0) {
            for &token in columns.get(&column).into_iter().flatten() {
                let action = match entry {
                    -1 => Action::Error,
                    ..-1 => decoder.reduce(-2 - entry)?,
                    _ => Action::Shift(decoder.target(target_of(entry)?)?),
                };
                state.actions.push((token, action));
            }
        }
        if !state.reads_lookahead && !state.actions.is_empty() {
            return Err(format!("state {at} reads no token, but has actions on some"));
        }
        decoder.push(state, at == last, |lhs| {
            let (column, exception) = by_table(at, lhs)?;
            let target = exception.map_or_else(|| default_gotos.at(column), Ok)?;
            let jump = code.goto(at, lhs, exception)?;
            let [row, _, rule] = record(&states, jump.state)?;
            let is_right = jump.state == target
                && jump.rule.is_none_or(|it| it == rule && may_accept != Some(target))
                && (row == 0 || !jump.skips_row);
            is_right.then_some(target).ok_or_else(|| {
                format!("from state {at}, the code at yygoto{lhs} does not do what the arrays say")
            })
        })?;
    }
    labels(decoder, &columns)
}

/// A state's row, template and default rule.
fn record(states: &Vector, state: i64) -> Result<[i64; 3]> {
    let field = |at| states.at(state.saturating_mul(3).saturating_add(at));
    Ok([field(0)?, field(1)?, field(2)?])
}
