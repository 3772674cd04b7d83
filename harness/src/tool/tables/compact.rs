//! Our generator's `--tables=compact`: one row for a state's actions and gotos, laid over a
//! template that many states share.

use super::bison::{action, columns, default, labels};
use super::decoder::{Comb, Decoder, Layout, Result};
use super::glr::Rivals;
use crate::machine::State;

pub(super) fn decode(decoder: &mut Decoder) -> Result<()> {
    decoder.tables.layout = Layout::Compact;
    let (lhs, lengths) = (decoder.array("yyr1")?, decoder.array("yyr2")?);
    decoder.rules(&lhs, &lengths, 1)?;
    let columns = columns(decoder)?;
    let (rows, defaults) = (decoder.array("yyrow")?, decoder.array("yydefault")?);
    let (templates, template_rows) =
        (decoder.array("yytemplate")?, decoder.array("yytemplate_row")?);
    let default_gotos = decoder.array("yydefgoto")?;
    let (table, check) = (decoder.array("yytable")?, decoder.array("yycheck")?);
    let comb = Comb::new(table, check, decoder.constant("YYLAST")?)?;
    let error = decoder.constant("YYTABLE_NINF")?;
    let (last, tokens) = (decoder.constant("YYFINAL")?, decoder.constant("YYNTOKENS")?);
    let rivals = Rivals::read(decoder)?;

    for at in 0..decoder.report.states.len() as i64 {
        // Complemented where the state reads no token.
        let (row, rule) = (rows.at(at)?, defaults.at(at)?);
        let default = default(decoder, rule.max(!rule))?;
        let mut state = State { default, reads_lookahead: rule >= 0, ..State::default() };
        if state.reads_lookahead {
            let template = template_rows.at(templates.at(at)?)?;
            let inherited =
                comb.row(template).filter(|&(column, _)| comb.get(row, column).is_none());
            // 0 hides the template's entry.
            for (column, entry) in comb.row(row).chain(inherited).filter(|it| it.1 != 0) {
                for &token in columns.get(&column).into_iter().flatten() {
                    state.actions.push((token, action(decoder, entry, error)?));
                    let base = if comb.get(row, column).is_some() { row } else { template };
                    rivals.add(decoder, &mut state, token, base + column)?;
                }
            }
        }
        decoder.push(state, at == last, |lhs| {
            comb.get(row, lhs).map_or_else(|| default_gotos.at(lhs.saturating_sub(tokens)), Ok)
        })?;
    }
    labels(decoder, &columns)
}
