//! Probes in Eiffel, for geyacc grammars. They log through the runtime of the probes in C.
//!
//! A recording holds a digest of each probe's text, so a change to that text makes the recorded
//! behaviour useless.

mod compiler;

use anyhow::Result;
use rustc_hash::FxHashMap;
use yaccord_reader::source::Source;
use yaccord_reader::syntax::{
    Annotation, DeclarationKind, ElementKind, Mention, NameId, NameKind, Rule, SymbolClass, Tree,
};

pub(crate) use compiler::Gec;

use super::actions::Action;
use super::grammar::TOKEN_PREFIX;
use super::language::{Language, Toolchain};
use super::plan::Plan;

/// The compiler puts a name of its own in the place of this one.
const CLASS: &str = "YYP_CLASS";

/// The grammar's types become these in turn, so that the parser has several stacks. The first is
/// that of undeclared symbols. parser.e converts to and from each.
const TYPES: [&str; 5] = ["detachable ANY", "INTEGER_32", "NATURAL_32", "INTEGER_64", "NATURAL_64"];

pub(crate) struct Eiffel;

impl Eiffel {
    /// The plain plan, but geyacc refuses the `$n` of an action that stands directly before.
    pub(crate) fn plan(source: &Source, tree: &Tree) -> Plan {
        let mut plan = Plan::plain(source, tree, &[]);
        for Action { written, position, operands, .. } in &mut plan.actions {
            if tree.rules[*written].rhs()[..*position].last().is_some_and(|it| it.is_action()) {
                operands.retain(|&n| n.max(1) != *position);
            }
        }
        plan
    }
}

impl Language for Eiffel {
    fn write(&self, source: &Source, tree: &Tree, plan: &Plan) -> Vec<u8> {
        let mut writer = Writer::new(source, tree);
        writer.declarations();
        let mut actions = plan.actions.iter().zip(0..);
        for (at, rule) in tree.rules.iter().enumerate() {
            writer.rule(at, rule, &mut actions);
        }
        writer.epilogue();
        writer.text.into_bytes()
    }

    fn toolchains(&self) -> Result<[&dyn Toolchain; 2]> {
        let gec = Gec::find().ok_or_else(|| anyhow::anyhow!(Gec::ABSENT))?;
        Ok([gec, gec])
    }
}

struct Writer<'a> {
    source: &'a Source,
    tree: &'a Tree,
    /// The token that each alias stands for.
    aliases: FxHashMap<NameId, NameId>,
    /// For the symbols that have a type, an index into [`TYPES`].
    types: FxHashMap<NameId, usize>,
    /// By name, whether it has rules.
    is_nonterminal: Vec<bool>,
    text: String,
}

macro_rules! put {
    ($writer:expr, $($format:tt)*) => {{
        let piece = format!($($format)*);
        $writer.text.push_str(&piece);
    }};
}

impl<'a> Writer<'a> {
    fn new(source: &'a Source, tree: &'a Tree) -> Self {
        let (mut aliases, mut types) = (FxHashMap::default(), FxHashMap::default());
        let mut tags = FxHashMap::default();
        for (_, declared) in tree.declared_symbols() {
            aliases.extend(declared.alias.map(|alias| (alias.value, declared.symbol.value)));
            if let Some(tag) = &declared.tag {
                let next = 1 + tags.len() % (TYPES.len() - 1);
                let symbol = *aliases.get(&declared.symbol.value).unwrap_or(&declared.symbol.value);
                types.insert(symbol, *tags.entry(tag.value.to_ascii_lowercase()).or_insert(next));
            }
        }
        let mut is_nonterminal = vec![false; tree.names.all().len()];
        tree.rules.iter().for_each(|rule| is_nonterminal[rule.lhs.value.0 as usize] = true);
        // Without the byte order mark, geyacc would read Latin-1.
        let text = format!("\u{feff}%{{\nclass {CLASS}\ninherit YYP_PARSER\ncreate make\n%}}\n");
        Self { source, tree, aliases, types, is_nonterminal, text }
    }

    /// They stay in their order, so that a tool numbers symbols and states as before.
    fn declarations(&mut self) {
        for declaration in &self.tree.declarations {
            match &declaration.kind {
                DeclarationKind::Symbols { symbols, .. } if !symbols.is_empty() => {
                    put!(self, "{}", self.source.text(declaration.keyword));
                    if symbols[0].tag.is_some() {
                        put!(self, " <{}>", TYPES[self.type_of(symbols[0].symbol)]);
                    }
                    for declared in symbols {
                        put!(self, " {}", self.name(declared.symbol));
                        if let Some(number) = declared.number {
                            put!(self, " {}", number.value);
                        }
                    }
                }
                DeclarationKind::Start(symbols) => put!(self, "%start {}", self.name(symbols[0])),
                _ => continue,
            }
            put!(self, "\n");
        }
        put!(self, "%%\n");
    }

    fn rule<'b>(
        &mut self,
        at: usize,
        rule: &Rule,
        actions: &mut impl Iterator<Item = (&'b Action, u32)>,
    ) {
        // A mid-rule action has the type of its rule.
        let result = self.type_of(rule.lhs);
        let mut values = Vec::new();
        put!(self, "{} :", self.name(rule.lhs));
        for element in rule.rhs() {
            let number = match element.kind {
                ElementKind::Symbol(symbol) => {
                    put!(self, " {}", self.name(symbol));
                    self.type_of(symbol)
                }
                ElementKind::Action { .. } => {
                    self.action(actions.next(), result, &values);
                    result
                }
            };
            values.push(format!("yyp_from_{number} (${})", values.len() + 1));
        }
        if let Some(symbol) = rule.precedence {
            put!(self, " %prec {}", self.name(symbol));
        }
        self.action(actions.next(), result, &values);
        for annotation in &rule.annotations {
            let Annotation::ErrorAction { position, .. } = annotation.value else { continue };
            // geyacc chooses between error actions by their lines.
            put!(self, "\n\t%error({position}) {{ yyp_error_action ({at}, {position})");
            for value in &values[..position as usize - 1] {
                put!(self, "; yyp_show ({value})");
            }
            put!(self, " }}");
        }
        put!(self, " ;\n");
    }

    /// `values` has the expression for each symbol before the action.
    fn action(&mut self, action: Option<(&Action, u32)>, result: usize, values: &[String]) {
        let Some((action, number)) = action else { return };
        put!(self, " {{ yyp_show (yyp_from_{result} ($$))");
        // `$$` does not start as `$1`, so the operand that stands for it is `$1` again.
        for &n in &action.operands {
            put!(self, "; yyp_operand ({})", values[n.max(1) - 1]);
        }
        for &n in &action.errors {
            put!(self, "; yyp_show ({})", values[n - 1]);
        }
        put!(self, "; $$ := yyp_to_{result} (yyp_reduce ({number}))");
        if let Some(written) = action.steers {
            put!(self, "; yyp_steer ({})", written.0);
        }
        put!(self, " }}");
    }

    /// The scanner gives the same value in each type that a token has.
    fn epilogue(&mut self) {
        let tokens = self.tree.declared_symbols().filter(|it| it.0 != SymbolClass::Type);
        let mut used: Vec<_> = tokens.map(|it| self.type_of(it.1.symbol)).chain([0]).collect();
        used.sort_unstable();
        used.dedup();
        put!(self, "%%\n\tyyp_set_values (value: NATURAL_32)\n\t\tdo\n");
        for number in used {
            let name = TYPES[number].to_ascii_lowercase().replace(' ', "_");
            put!(self, "\t\t\tlast_{name}_value := yyp_to_{number} (value)\n");
        }
        put!(self, "\t\tend\nend\n");
    }

    fn symbol(&self, mention: Mention) -> NameId {
        *self.aliases.get(&mention.value).unwrap_or(&mention.value)
    }

    fn type_of(&self, mention: Mention) -> usize {
        self.types.get(&self.symbol(mention)).copied().unwrap_or(0)
    }

    /// A token becomes a feature, so it must not be a keyword or the name of another.
    fn name(&self, mention: Mention) -> String {
        let symbol = self.symbol(mention);
        let name = &self.tree.names[symbol];
        match name.kind {
            NameKind::Character(_) => self.source.text(mention.span).into_owned(),
            _ if self.is_nonterminal[symbol.0 as usize] || name.text == "error" => {
                name.text.clone()
            }
            _ => format!("{TOKEN_PREFIX}{}", name.text),
        }
    }
}
