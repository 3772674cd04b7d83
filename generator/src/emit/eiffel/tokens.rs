//! The features that a scanner needs: codes, names, and attributes for values.

use super::stacks::Stacks;
use super::text::string;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Symbol};
use crate::index::SymbolId;

pub(super) fn fill(hole: &str, grammar: &Grammar, stacks: &Stacks, out: &mut Writer) -> Option<()> {
    match hole {
        "token_codes" => named(grammar).for_each(|(name, token)| {
            out.put(format!("\t{name}: INTEGER = {}\n", token.code.unwrap_or_default()));
        }),
        "token_names" => named(grammar).for_each(|(name, token)| {
            let alias =
                if token.name == name { String::new() } else { format!(" ({})", token.name) };
            let shown = string(&format!("{name}{alias}"));
            out.put(format!("\t\t\twhen {name} then\n\t\t\t\tResult := {shown}\n"));
        }),
        "last_values" => {
            for stack in stacks.all() {
                if let Some(attribute) = &stack.attribute {
                    out.put(format!("\n\t{attribute}: {}\n", stack.type_name));
                    out.put("\t\t\t-- The value of the last token of this type\n");
                }
            }
        }
        _ => return None,
    }
    Some(())
}

/// The grammar's own tokens that are not characters.
fn named(grammar: &Grammar) -> impl Iterator<Item = (&str, &Symbol)> {
    let own = grammar.tokens().filter(|&token| token > SymbolId::UNDEFINED);
    own.filter_map(|token| Some((grammar[token].identifier.as_deref()?, &grammar[token])))
}
