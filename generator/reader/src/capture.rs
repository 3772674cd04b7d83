//! What a capture says of its grammar, in the terms that its writer and its reader share.
//! docs/captures.md has the format.

use crate::syntax::{DeclarationKind, ElementKind, Mention, SymbolClass, Tree};

/// The first word of a capture. Its version follows.
pub const MAGIC: &str = "yaccord-capture";
pub const VERSION: u32 = 1;

/// A rule as captures count them. Each mid-rule action is a rule of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Numbered {
    /// Indexes [`Tree::rules`].
    pub rule: usize,
    /// For a mid-rule action, its place among the rule's elements.
    pub midrule: Option<usize>,
}

/// The rules numbered 1, 2 and so on: in the file's order, each after its mid-rule actions.
pub fn numbered(tree: &Tree) -> impl Iterator<Item = Numbered> {
    tree.rules.iter().enumerate().flat_map(|(rule, written)| {
        let actions = written.rhs().iter().enumerate().filter(|(_, element)| element.is_action());
        let places = actions.map(|(at, _)| Some(at)).chain([None]);
        places.map(move |midrule| Numbered { rule, midrule })
    })
}

/// Changes with the tokens, the precedences, the start symbol or the rules, and not with code,
/// types, comments or layout. It is stored in captures, so its definition belongs to the format.
pub fn digest(tree: &Tree) -> String {
    let name = |mention: Mention| tree.names[mention.value].text.as_str();
    let mut words = Vec::new();
    for declaration in &tree.declarations {
        match &declaration.kind {
            DeclarationKind::Symbols { class, symbols } => {
                words.push(match class {
                    SymbolClass::Token => "%token",
                    SymbolClass::Precedence(associativity) => {
                        ["%left", "%right", "%nonassoc", "%precedence"][*associativity as usize]
                    }
                    SymbolClass::Nonterminal | SymbolClass::Type => continue,
                });
                // byacc reads an alias as the next token of the list, which gives the same words.
                let names = symbols.iter().flat_map(|it| [Some(it.symbol), it.alias]);
                words.extend(names.flatten().map(name));
            }
            DeclarationKind::Start(symbols) => {
                words.push("%start");
                words.extend(symbols.iter().copied().map(name));
            }
            _ => {}
        }
    }
    for rule in &tree.rules {
        words.extend([name(rule.lhs), ":"]);
        words.extend(rule.rhs().iter().map(|element| match element.kind {
            ElementKind::Symbol(symbol) => name(symbol),
            ElementKind::Action { .. } => "{}",
        }));
        words.extend(rule.precedence.into_iter().flat_map(|symbol| ["%prec", name(symbol)]));
    }
    // FNV-1a
    let step = |hash: u64, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", words.join(" ").bytes().fold(0xcbf2_9ce4_8422_2325, step))
}
