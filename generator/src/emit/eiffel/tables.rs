//! The default layout, in the numbering that `YY_PARSER_SKELETON` expects. It has no start rule, so
//! rules count from 1 as in reports, and the nonterminals go without `$accept`.

use super::stacks::Stacks;
use crate::analysis::Analysis;
use crate::emit::writer::Writer;
use crate::index::SymbolId;
use crate::settings::Settings;
use crate::tables::{self, Lookup};

/// The value that geyacc gives `yyFlag`. Ours is lower if the tables need it.
const FLAG: i32 = -32768;
/// `yytranslate` covers this code even where no token has it, and `expected_tokens` shows that.
const UNDEFINED_CODE: u32 = 257;
const CHUNK: usize = 200;
const CELLS_IN_A_LINE: usize = 16;

pub(super) struct Tables {
    arrays: [(&'static str, Vec<i32>); 10],
    constants: [(&'static str, i32); 6],
    /// The most cells in one manifest array.
    chunk: usize,
}

impl Tables {
    /// Gives nothing for another layout than the default one.
    pub(super) fn new(analysis: &Analysis, settings: &Settings, stacks: &Stacks) -> Option<Tables> {
        let tables::Tables { mut translate, r1, stos, lookup, .. } =
            tables::build(analysis, settings);
        let Lookup::Displaced(it) = lookup else { return None };
        let grammar = &analysis.grammar;
        let known = grammar.tokens().filter(|&token| token != SymbolId::UNDEFINED);
        let max_token =
            known.filter_map(|token| grammar[token].code).fold(UNDEFINED_CODE, u32::max);
        translate.resize(max_token as usize + 1, SymbolId::UNDEFINED.0 as i32);

        let flag = FLAG.min(it.pact_ninf).min(it.table_ninf);
        let base = |&base: &i32| if base == it.pact_ninf { flag } else { base };
        let action = |&action: &i32| match action {
            _ if action == it.table_ninf => flag,
            ..0 => action + 1,
            _ => action,
        };
        let stack = |symbol| stacks.of(symbol).number as i32;
        let constants = [
            ("yyFinal", analysis.actions.final_state.0 as i32),
            ("yyFlag", flag),
            ("yyNtbase", grammar.token_count as i32),
            ("yyLast", it.table.len() as i32 - 1),
            ("yyMax_token", max_token as i32),
            ("yyNsyms", grammar.symbol_count as i32 - 1),
        ];
        let arrays = [
            ("yytranslate", translate),
            ("yyr1", [0].into_iter().chain(r1[2..].iter().map(|lhs| lhs - 1)).collect()),
            ("yytypes1", stos.iter().map(|&symbol| stack(SymbolId(symbol as u32))).collect()),
            ("yytypes2", grammar.tokens().map(stack).collect()),
            ("yydefact", it.defact.iter().map(|rule| (rule - 1).max(0)).collect()),
            ("yydefgoto", it.defgoto[1..].to_vec()),
            ("yypact", it.pact.iter().map(base).collect()),
            ("yypgoto", it.pgoto[1..].iter().map(base).collect()),
            ("yytable", it.table.iter().map(action).collect()),
            ("yycheck", it.check),
        ];
        let chunk = match settings.parser.eiffel.array_size {
            None => CHUNK,
            Some(0) => usize::MAX,
            Some(size) => size,
        };
        Some(Tables { arrays, constants, chunk })
    }

    pub(super) fn fill(&self, hole: &str, out: &mut Writer) -> Option<()> {
        match hole {
            "constants" => self.constants.iter().for_each(|(name, value)| {
                out.put(format!("\t{name}: INTEGER = {value}\n"));
            }),
            "take_tables" => self.arrays.iter().for_each(|(name, _)| {
                out.put(format!("\t\t\t{name} := {name}_template\n"));
            }),
            "tables" => {
                self.arrays.iter().for_each(|(name, cells)| self.array(name, cells, out));
                out.put("\n");
            }
            _ => return None,
        }
        Some(())
    }

    /// Some Eiffel compilers fail on a long manifest array, so a routine fills each chunk.
    fn array(&self, name: &str, cells: &[i32], out: &mut Writer) {
        out.put(format!("\n\t{name}_template: SPECIAL [INTEGER]\n"));
        if cells.len() <= self.chunk {
            manifest(cells, out.put("\t\tonce\n\t\t\tResult := yyfixed_array ("))
                .put(")\n\t\tend\n");
            return;
        }
        out.put("\t\tlocal\n\t\t\tyy_cells: ARRAY [INTEGER]\n\t\tonce\n");
        out.put(format!("\t\t\tcreate yy_cells.make_filled (0, 0, {})\n", cells.len() - 1));
        let chunks = cells.chunks(self.chunk).zip(1..);
        for (_, number) in chunks.clone() {
            out.put(format!("\t\t\t{name}_template_{number} (yy_cells)\n"));
        }
        out.put("\t\t\tResult := yyfixed_array (yy_cells)\n\t\tend\n");
        for (chunk, number) in chunks {
            out.put(format!("\n\t{name}_template_{number} (yy_cells: ARRAY [INTEGER])\n\t\tdo\n"));
            manifest(chunk, out.put("\t\t\tyyarray_subcopy (yy_cells, "));
            out.put(format!(", 1, {}, {})\n\t\tend\n", chunk.len(), (number - 1) * self.chunk));
        }
    }
}

/// The skeleton's `yyDummy` ends it, which makes it an array of INTEGER for every compiler.
fn manifest<'o, 'w>(cells: &[i32], out: &'o mut Writer<'w>) -> &'o mut Writer<'w> {
    out.put("<<");
    for line in cells.chunks(CELLS_IN_A_LINE) {
        out.put("\n\t\t\t\t");
        for (at, &cell) in line.iter().enumerate() {
            out.put(if at > 0 { " " } else { "" }).number(cell).put(",");
        }
    }
    out.put(" yyDummy>>")
}
