//! The tables of an Eiffel class, as the loop of Gobo's `YY_PARSER_SKELETON` reads them.
//!
//! They hold no lengths of rules: each action pops for itself, which only a compiled parser shows.

use rustc_hash::FxHashMap;

use super::decoder::{Columns, Comb, Decoder, Result, Tables, Vector};
use crate::machine::{Action, Machine, State, Symbol, TokenId};

/// Every cell is an INTEGER.
const CELL_BYTES: u64 = 4;

/// The most cells in a table that is filled in chunks.
const MOST_CELLS: i64 = 1 << 28;

pub(crate) fn decode(code: &str, report: &Machine) -> Result<Tables> {
    let (class, mut decoder) = (Class::new(code), Decoder::new("", report));
    let mut array = |name| class.array(name, &mut decoder.tables);
    let (translate, lhs) = (array("yytranslate")?, array("yyr1")?);
    let (state_types, token_types) = (array("yytypes1")?, array("yytypes2")?);
    let (bases, defaults) = (array("yypact")?, array("yydefact")?);
    let (goto_bases, default_gotos) = (array("yypgoto")?, array("yydefgoto")?);
    let comb = Comb::new(array("yytable")?, array("yycheck")?, class.constant("yyLast")?)?;
    let (flag, last) = (class.constant("yyFlag")?, class.constant("yyFinal")?);
    let first_nonterminal = class.constant("yyNtbase")?;

    let lengths = report.rules.iter().map(|rule| rule.rhs.len() as i64).collect();
    decoder.rules(&lhs, &Vector { name: "the report", values: lengths }, 0)?;
    let columns = columns(&class, &translate, &mut decoder)?;
    for at in 0..report.states.len() as i64 {
        let base = bases.at(at)?;
        let default = match defaults.at(at)? {
            0 => Action::Error,
            rule => decoder.reduce(rule)?,
        };
        // geyacc shifts the end of input twice, and the report's machine lacks the second state.
        let ends_again = last == report.states.len() as i64 && comb.get(base, 0) == Some(last);
        let is_final = at == last || ends_again;
        let mut state = State { default, reads_lookahead: base != flag, ..State::default() };
        for (column, entry) in comb.row(base).filter(|_| base != flag && !is_final) {
            for &token in columns.get(&column).into_iter().flatten() {
                let action = match entry {
                    _ if entry == flag || entry == 0 => Action::Error,
                    1.. => Action::Shift(decoder.target(entry)?),
                    _ => decoder.reduce(entry.saturating_neg())?,
                };
                state.actions.push((token, action));
            }
        }
        decoder.push(state, is_final, |lhs| {
            let row = lhs.saturating_sub(first_nonterminal);
            comb.get(goto_bases.at(row)?, at).map_or_else(|| default_gotos.at(row), Ok)
        })?;
    }
    check_types(&decoder.tables.machine, &columns, &state_types, &token_types)?;
    decoder.finish()
}

/// Takes every code through `yytranslate`, as the parser does.
fn columns(class: &Class, translate: &Vector, decoder: &mut Decoder) -> Result<Columns> {
    let (highest, beyond) = (class.constant("yyMax_token")?, class.constant("yyNsyms")?);
    let undefined = i64::from(TokenId::UNDEFINED.0);
    let mut columns = Columns::default();
    columns.insert(0, vec![TokenId::END]);
    // A code above `yyMax_token` is looked up in the column `yyNsyms`.
    for column in [undefined, beyond] {
        columns.entry(column).or_default().push(TokenId::UNDEFINED);
    }
    let report = decoder.report;
    let tokens = report.token_ids().filter(|&token| token != TokenId::UNDEFINED);
    let known: FxHashMap<_, _> =
        tokens.filter_map(|token| Some((i64::from(report[token].code?), token))).collect();
    for code in 1..=highest {
        let column = translate.at(code)?;
        let token = match known.get(&code) {
            // -1 would match the filler in `yycheck`, and recovery looks in column 1.
            Some(&TokenId::ERROR) if column != 1 => {
                return Err(format!("yytranslate takes error for symbol {column}"));
            }
            _ if column < 0 => {
                return Err(format!("yytranslate takes code {code} for a negative symbol"));
            }
            Some(&token) => token,
            None if column == undefined => continue,
            None => decoder.stray_token(code),
        };
        columns.entry(column).or_default().push(token);
    }
    Ok(columns)
}

/// Recovery pops the stack that `yytypes1` names, so that must be the one that was pushed.
fn check_types(
    machine: &Machine,
    columns: &Columns,
    states: &Vector,
    tokens: &Vector,
) -> Result<()> {
    let mut types = FxHashMap::default();
    for (&column, found) in columns {
        for &token in found.iter().filter(|&&token| token != TokenId::UNDEFINED) {
            types.insert(Symbol::Token(token), tokens.at(column)?);
        }
    }
    for (symbol, target) in machine.states.iter().flat_map(State::transitions) {
        let popped = states.at(target.0)?;
        let pushed = *types.entry(symbol).or_insert(popped);
        if popped != pushed && symbol != Symbol::Token(TokenId::END) {
            let (state, name) = (target.0, machine.name(symbol));
            return Err(format!(
                "yytypes1 gives state {state} the type {popped}, and {name} has the type {pushed}"
            ));
        }
    }
    Ok(())
}

/// The features of a class, each of which starts with one tab and its name.
struct Class<'a> {
    /// The text after each name.
    features: FxHashMap<&'a str, &'a str>,
}

impl<'a> Class<'a> {
    fn new(code: &'a str) -> Self {
        let starts = code.match_indices("\n\tyy").map(|(at, _)| at + 2);
        let ends = starts.clone().skip(1).chain([code.len()]);
        let mut features = FxHashMap::default();
        for text in starts.zip(ends).map(|(start, end)| &code[start..end]) {
            let (name, rest) = text.split_at(text.find(|c| !is_word(c)).unwrap_or(text.len()));
            features.entry(name).or_insert(rest);
        }
        Self { features }
    }

    fn feature(&self, name: &str) -> Result<&'a str> {
        self.features.get(name).copied().ok_or_else(|| format!("the class has no feature {name}"))
    }

    fn constant(&self, name: &str) -> Result<i64> {
        let value = self.feature(name)?.strip_prefix(": INTEGER = ");
        let value = value.and_then(|text| text.split_whitespace().next()?.parse::<i32>().ok());
        value.map(i64::from).ok_or_else(|| format!("{name} is not an integer constant"))
    }

    /// Reads `NAME_template`, and adds it to the size of `tables`.
    fn array(&self, name: &'static str, tables: &mut Tables) -> Result<Vector> {
        let template = format!("{name}_template");
        let text = self.feature(&template)?;
        let values = match text.split_once(".make_filled (") {
            Some((_, body)) => self.chunks(&template, body),
            None => manifest(text).map(|(cells, _)| cells),
        };
        let values = values.ok_or_else(|| format!("{template} is not an array of integers"))?;
        tables.bytes += values.len() as u64 * CELL_BYTES;
        tables.arrays.push(name);
        Ok(Vector { name, values })
    }

    /// `body` starts with the arguments of `make_filled`, and then calls a routine for each chunk.
    fn chunks(&self, template: &str, body: &str) -> Option<Vec<i64>> {
        let [filler, 0, last @ 0..MOST_CELLS] = arguments(body)? else { return None };
        let mut values = vec![filler; last as usize + 1];
        for routine in body.split(|c| !is_word(c)).filter(|word| word.starts_with(template)) {
            let (cells, rest) = manifest(self.features.get(routine)?)?;
            let [1, count, offset] = arguments(rest.trim_start().strip_prefix(',')?)? else {
                return None;
            };
            let (count, offset) = (usize::try_from(count).ok()?, usize::try_from(offset).ok()?);
            values.get_mut(offset..offset + count)?.copy_from_slice(cells.get(..count)?);
        }
        Some(values)
    }
}

/// The cells of the first `<<…, yyDummy>>`, and the text after it.
fn manifest(text: &str) -> Option<(Vec<i64>, &str)> {
    let (cells, rest) = text.split_once("<<")?.1.split_once("yyDummy>>")?;
    Some((integers(cells)?, rest))
}

/// The three integers before the next `)`.
fn arguments(text: &str) -> Option<[i64; 3]> {
    integers(text.split_once(')')?.0)?.try_into().ok()
}

fn integers(list: &str) -> Option<Vec<i64>> {
    let words = list.trim().split_terminator(',');
    words.map(|word| word.trim().parse::<i32>().ok().map(i64::from)).collect()
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}
