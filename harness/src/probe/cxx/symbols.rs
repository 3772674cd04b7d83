//! A probe's symbols, and the types that they have under `api.value.type variant`.
//!
//! There are three, of different sizes, so that a value that is handled as another type shows. Every
//! token has type 0, which spares the scanner a table.

use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::syntax::{
    DeclarationKind, ElementKind, HandlerTarget, Mention, NameId, NameKind, Tree,
};

use crate::probe::actions::Action;
use crate::probe::grammar::{BUILT_IN, TOKEN_PREFIX, Writer};
use crate::probe::plan::Plan;

pub(super) struct Symbols<'a> {
    tree: &'a Tree,
    /// One mention of each symbol but `error`.
    symbols: Vec<Mention>,
    /// Those of the nonterminals.
    types: FxHashMap<NameId, usize>,
    /// The name of the token whose code is 0.
    end: Option<NameId>,
}

impl<'a> Symbols<'a> {
    pub(super) fn new(tree: &'a Tree, plan: &Plan) -> Self {
        let (mut symbols, mut end) = (Vec::new(), tree.names.find("YYEOF"));
        let (mut aliased, mut aliases) = (FxHashSet::default(), FxHashSet::default());
        for declaration in &tree.declarations {
            match &declaration.kind {
                DeclarationKind::Symbols { symbols: declared, .. } => {
                    for it in declared {
                        let name = it.symbol.value;
                        symbols.push(it.symbol);
                        end = it.number.filter(|code| code.value == 0).map_or(end, |_| Some(name));
                        aliases
                            .extend(it.alias.filter(|_| aliased.insert(name)).map(|it| it.value));
                    }
                }
                DeclarationKind::Handler { targets, .. } => {
                    symbols.extend(targets.iter().filter_map(|target| match target {
                        HandlerTarget::Symbol(symbol) => Some(*symbol),
                        _ => None,
                    }));
                }
                _ => {}
            }
        }
        for rule in &tree.rules {
            let rhs = rule.rhs().iter().filter_map(|element| mention(&element.kind));
            symbols.extend(rhs.chain([rule.lhs]).chain(rule.precedence));
        }
        let mut seen = aliases;
        seen.extend(["error", "YYerror"].iter().filter_map(|name| tree.names.find(name)));
        symbols.retain(|symbol| seen.insert(symbol.value));
        Self { tree, symbols, types: nonterminal_types(tree, plan), end }
    }

    /// Goes after the rules, since an earlier mention would change the numbers of the symbols.
    pub(super) fn declare_types(&self, out: &mut Writer) {
        for &symbol in &self.symbols {
            out.text.extend(format!("%type {}", self.tag(symbol.value)).bytes());
            out.symbol(symbol);
            out.text.extend(b";\n");
        }
    }

    pub(super) fn midrule_tag(&self, action: &Action) -> Option<String> {
        let rule = &self.tree.rules[action.written];
        (action.position < rule.rhs().len()).then(|| self.tag(rule.lhs.value))
    }

    /// Whether the end of input, and the unknown token, have a value. They do if they are named.
    pub(super) fn valued_built_ins(&self) -> [bool; 2] {
        [self.end.is_some(), self.tree.names.find("YYUNDEF").is_some()]
    }

    /// The tokens that have a constant, as the probe names them.
    pub(super) fn named_tokens(&self) -> impl Iterator<Item = String> {
        let is_token = |id: &NameId| !self.types.contains_key(id) && Some(*id) != self.end;
        let names = self.symbols.iter().map(|it| it.value).filter(is_token);
        let names = names.map(|id| &self.tree.names[id]).filter(|name| {
            name.kind == NameKind::Identifier
                && !name.text.contains(['.', '-'])
                && !BUILT_IN.contains(&name.text.as_str())
        });
        names.map(|name| format!("{TOKEN_PREFIX}{}", name.text))
    }

    fn tag(&self, symbol: NameId) -> String {
        format!("<yyp_value<{}>>", self.types.get(&symbol).unwrap_or(&0))
    }
}

fn mention(element: &ElementKind) -> Option<Mention> {
    if let ElementKind::Symbol(symbol) = element { Some(*symbol) } else { None }
}

/// Types 1 and 2 take turns. A default action needs one type on both sides, so then the lower wins.
fn nonterminal_types(tree: &Tree, plan: &Plan) -> FxHashMap<NameId, usize> {
    let mut types = FxHashMap::default();
    for rule in &tree.rules {
        let next = 1 + types.len() % 2;
        types.entry(rule.lhs.value).or_insert(next);
    }
    let mut neighbours = FxHashMap::<_, Vec<_>>::default();
    for rule in plan.actions.iter().filter(|it| !it.logs).map(|it| &tree.rules[it.written]) {
        if let Some(first) = rule.rhs().first().and_then(|element| mention(&element.kind)) {
            neighbours.entry(first.value).or_default().push(rule.lhs.value);
            neighbours.entry(rule.lhs.value).or_default().push(first.value);
        }
    }
    let mut pending: Vec<_> = neighbours.keys().copied().collect();
    while let Some(symbol) = pending.pop() {
        let own = types.get(&symbol).copied().unwrap_or(0);
        for other in &neighbours[&symbol] {
            if let Some(higher) = types.get_mut(other).filter(|it| **it > own) {
                *higher = own;
                pending.push(*other);
            }
        }
    }
    types
}
