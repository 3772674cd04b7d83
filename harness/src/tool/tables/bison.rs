//! bison's layout, which is also our generator's default under every profile.

use rustc_hash::FxHashMap;

use super::decoder::{Columns, Comb, Decoder, Result};
use super::glr::Rivals;
use crate::machine::{Action, Driver, State, Symbol, TokenId};

pub(super) fn decode(decoder: &mut Decoder) -> Result<()> {
    let (lhs, lengths) = (decoder.array("yyr1")?, decoder.array("yyr2")?);
    decoder.rules(&lhs, &lengths, 1)?;
    let columns = columns(decoder)?;
    let (bases, defaults) = (decoder.array("yypact")?, decoder.array("yydefact")?);
    let (goto_bases, default_gotos) = (decoder.array("yypgoto")?, decoder.array("yydefgoto")?);
    let (table, check) = (decoder.array("yytable")?, decoder.array("yycheck")?);
    let comb = Comb::new(table, check, decoder.constant("YYLAST")?)?;
    let (no_row, error) = (decoder.constant("YYPACT_NINF")?, decoder.constant("YYTABLE_NINF")?);
    let (last, tokens) = (decoder.constant("YYFINAL")?, decoder.constant("YYNTOKENS")?);
    let rivals = Rivals::read(decoder)?;

    for at in 0..decoder.report.states.len() as i64 {
        let base = bases.at(at)?;
        let default = default(decoder, defaults.at(at)?)?;
        let mut state = State { default, reads_lookahead: base != no_row, ..State::default() };
        for (column, entry) in comb.row(base).filter(|_| base != no_row) {
            for &token in columns.get(&column).into_iter().flatten() {
                state.actions.push((token, action(decoder, entry, error)?));
                rivals.add(decoder, &mut state, token, base + column)?;
            }
        }
        decoder.push(state, at == last, |lhs| {
            let row = lhs.saturating_sub(tokens);
            comb.get(goto_bases.at(row)?, at).map_or_else(|| default_gotos.at(row), Ok)
        })?;
    }
    labels(decoder, &columns)
}

/// Checks `yystos` against the transitions of the report.
pub(super) fn labels(decoder: &mut Decoder, columns: &Columns) -> Result<()> {
    if !decoder.source.has("yystos") {
        return Ok(());
    }
    let (labels, report) = (decoder.source.array("yystos")?.values, decoder.report);
    decoder.tables.arrays.push("yystos");
    let fits = |symbol, label: i64| match symbol {
        // A token that shares its code has a number, but no column, of its own.
        Symbol::Token(token) => match columns.get(&label) {
            Some(tokens) => tokens.contains(&token),
            None => report.tokens.iter().filter(|it| it.code == report[token].code).count() > 1,
        },
        Symbol::Nonterminal(lhs) => decoder.lhs_numbers[lhs.index()].is_none_or(|it| it == label),
    };
    let mut transitions = report.states.iter().flat_map(State::transitions);
    let wrong = transitions.find(|&(symbol, target)| {
        labels.get(target.index()).is_none_or(|&label| !fits(symbol, label))
    });
    decoder.tables.mislabelled = wrong.map(|(_, target)| target);
    Ok(())
}

/// Rules count from 1 here.
pub(super) fn default(decoder: &Decoder, rule: i64) -> Result<Action> {
    if rule == 0 { Ok(Action::Error) } else { decoder.reduce(rule.saturating_sub(1)) }
}

/// An entry of `yytable`.
pub(super) fn action(decoder: &Decoder, entry: i64, error: i64) -> Result<Action> {
    match entry {
        _ if entry == error => Ok(Action::Error),
        1.. => decoder.target(entry).map(Action::Shift),
        _ => decoder.reduce(-1 - entry),
    }
}

/// Takes every code through `yytranslate`, as the parser does.
pub(super) fn columns(decoder: &mut Decoder) -> Result<Columns> {
    const UNDEFINED: i64 = 2;
    let (translate, highest) = (decoder.array("yytranslate")?, decoder.constant("YYMAXUTOK")?);
    translate.at(highest)?;
    // -1 would match the filler in `yycheck`.
    if let Some(code) = translate.values.iter().position(|&symbol| symbol < 0) {
        return Err(format!("yytranslate takes code {code} for a negative symbol"));
    }
    let column =
        |code| if (0..=highest).contains(&code) { translate.at(code) } else { Ok(UNDEFINED) };

    let mut columns: Columns = (0..3).map(|at| (i64::from(at), vec![TokenId(at)])).collect();
    let mut known = FxHashMap::default();
    for (token, id) in decoder.report.tokens.iter().zip(decoder.report.token_ids()) {
        let Some(code) = token.code.map(i64::from) else { continue };
        known.entry(code).or_insert(id);
        if id > TokenId::UNDEFINED {
            columns.entry(column(code)?).or_default().push(id);
        } else if column(code)? != i64::from(id.0) {
            return Err(format!("yytranslate takes {} for symbol {}", token.name, column(code)?));
        }
    }
    for code in (0..=highest).filter(|code| !known.contains_key(code)) {
        if column(code)? != UNDEFINED {
            columns.entry(column(code)?).or_default().push(decoder.stray_token(code));
        }
    }
    // To bison's loop that symbol means "recover without a message", whatever its column says.
    if let (Driver::Bison, [_, other, ..]) = (decoder.report.driver, &columns[&1][..]) {
        let name = &decoder.tables.machine[*other].name;
        return Err(format!("yytranslate takes {name} for error"));
    }
    Ok(columns)
}
