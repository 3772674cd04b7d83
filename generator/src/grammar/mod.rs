//! The prepared grammar: checked, reduced and numbered.
//!
//! A [`Draft`] holds symbols as they are met. The passes fill it in, and the last one renumbers it.

mod handlers;
mod lint;
mod number;
mod reduce;
mod references;
mod rules;
mod symbols;

use std::cmp::Ordering;
use std::ops::{Index, Range};

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::{Source, Span, Spanned};
use yaccord_reader::syntax::{self, Associativity, Code, HandlerKind, ReferenceKind, Tree};

use crate::flat::Lists;
use crate::index::{ItemId, RuleId, SymbolId};
use crate::settings::Settings;

/// Returns `None` if there was an error.
pub(crate) fn prepare(
    source: &Source,
    tree: &Tree,
    settings: &Settings,
    diagnostics: &mut Diagnostics,
) -> Option<Grammar> {
    let mut draft = Draft::new(source, tree, settings, diagnostics);
    draft.read();
    draft.follow_merges();
    draft.check_symbol_code();
    draft.resolve_references();
    draft.check_symbols();
    if tree.has_default_precedence() {
        draft.assign_default_precedence();
    }
    draft.assign_handlers(HandlerKind::Destructor);
    draft.assign_handlers(HandlerKind::Printer);
    draft.lint();
    draft.check_merge_types();
    draft.assign_codes();
    if draft.diagnostics.has_errors() {
        return None;
    }
    let useful = draft.find_useful()?;
    Some(draft.number(&useful))
}

#[derive(Debug)]
pub(crate) struct Grammar {
    /// Tokens, then nonterminals from `$accept`, then the useless nonterminals.
    pub symbols: Vec<Symbol>,
    pub token_count: usize,
    /// Without the useless ones.
    pub symbol_count: usize,
    /// The useless ones come last.
    pub rules: Vec<Rule>,
    /// Without the useless ones.
    pub rule_count: usize,
    /// `%expect`
    pub expected_shift_reduce: Option<Spanned<u32>>,
    /// `%expect-rr`
    pub expected_reduce_reduce: Option<Spanned<u32>>,
    /// Some code uses `@`, which asks for locations.
    pub uses_locations: bool,
    /// Values have tags.
    pub is_typed: bool,
    /// For each item, the symbol after the dot, or `COMPLETE`.
    next: Vec<SymbolId>,
    item_rules: Vec<RuleId>,
    /// The useful rules of each symbol.
    derives: Lists<RuleId>,
    nullable: Vec<bool>,
}

const COMPLETE: SymbolId = SymbolId(u32::MAX);

#[derive(Clone, Debug, Default)]
pub(crate) struct Symbol {
    /// As reports show it: the alias if there is one, with its quotes.
    pub name: String,
    /// The name that was declared, unless it is a character or a string.
    pub identifier: Option<String>,
    pub class: Class,
    /// The later of its first rule and its first `%token` or `%nterm`, or else its first mention.
    /// Symbols are numbered in this order.
    pub span: Span,
    /// Whether `%token` or `%nterm` names it.
    is_declared: bool,
    has_rules: bool,
    /// Every token has one, once the grammar is prepared. Under `api.token.raw` only reports use
    /// it.
    pub code: Option<u32>,
    pub tag: Option<Spanned<String>>,
    pub precedence: Option<Precedence>,
    is_aliased: bool,
    /// Only in a draft: it has turned out to be another name of that symbol, and is left empty.
    merged_into: Option<SymbolId>,
    /// It has a handler, and is neither declared nor on a right side. bison doesn't warn of it.
    is_only_handled: bool,
    /// The alias is written `_("…")`.
    pub translatable: bool,
    /// It stands for a mid-rule action.
    pub is_midrule: bool,
    /// A token that no useful rule mentions.
    pub is_unused: bool,
    pub destructor: Option<Code>,
    pub printer: Option<Code>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Class {
    /// Only in a draft.
    #[default]
    Unknown,
    Token,
    Nonterminal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Precedence {
    /// From 1; higher binds tighter.
    pub level: u32,
    pub associativity: Associativity,
    /// The directive that gave it.
    pub span: Span,
}

/// What precedence says of a reduction against a shift.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Preference {
    Shift,
    Reduce,
    /// `%nonassoc`
    Neither,
}

#[derive(Clone, Debug)]
pub(crate) struct Rule {
    pub lhs: SymbolId,
    /// The item with the dot in front.
    pub first_item: ItemId,
    pub length: u32,
    /// The token after `%prec`, or else the last one. It may have no precedence.
    pub precedence_token: Option<SymbolId>,
    pub span: Span,
    /// Where it was written.
    pub origin: Origin,
    pub action: Option<ActionCode>,
    /// `%dprec`, or 0.
    pub dprec: u32,
    /// The function that `%merge` names.
    pub merge: Option<Spanned<String>>,
}

impl Rule {
    pub(crate) fn is_predicate(&self) -> bool {
        self.action.as_ref().is_some_and(|action| action.is_predicate)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    Accept,
    /// Indexes [`Tree::rules`].
    Written(u32),
    /// The action at `position`, from 0, in a written rule.
    Midrule {
        rule: u32,
        position: u32,
    },
}

#[derive(Clone, Debug)]
pub(crate) struct ActionCode {
    /// With the braces.
    pub span: Span,
    /// In order. A stray `$` is not among them.
    pub references: Vec<ResolvedReference>,
    /// `%?{…}`: an expression, which makes a syntax error when it is false.
    pub is_predicate: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct ResolvedReference {
    pub span: Span,
    pub kind: ReferenceKind,
    pub slot: Slot,
    /// The `t` of `$<t>1`.
    pub explicit_tag: Option<String>,
    /// Whose value it is, if that is known. Its tag applies unless there is an explicit one.
    pub symbol: Option<SymbolId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Slot {
    /// `$$`
    Result,
    /// From the top of the stack: 0 is the last symbol before the action, -1 the one before that.
    Stack(i32),
}

impl Grammar {
    pub(crate) fn is_token(&self, symbol: SymbolId) -> bool {
        symbol.index() < self.token_count
    }

    pub(crate) fn tokens(&self) -> impl DoubleEndedIterator<Item = SymbolId> + Clone + use<> {
        (0..self.token_count).map(SymbolId::new)
    }

    /// The useful ones, `$accept` first.
    pub(crate) fn nonterminals(&self) -> impl DoubleEndedIterator<Item = SymbolId> + Clone + use<> {
        (self.token_count..self.symbol_count).map(SymbolId::new)
    }

    /// The useful ones.
    pub(crate) fn rule_ids(&self) -> impl DoubleEndedIterator<Item = RuleId> + Clone + use<> {
        (0..self.rule_count).map(RuleId::new)
    }

    pub(crate) fn start(&self) -> SymbolId {
        self.rhs(RuleId::ACCEPT)[0]
    }

    pub(crate) fn name(&self, symbol: SymbolId) -> &str {
        &self[symbol].name
    }

    pub(crate) fn rhs(&self, rule: RuleId) -> &[SymbolId] {
        &self.next[self[rule].items()]
    }

    pub(crate) fn rules_of(&self, nonterminal: SymbolId) -> &[RuleId] {
        &self.derives[nonterminal.index()]
    }

    pub(crate) fn is_nullable(&self, symbol: SymbolId) -> bool {
        self.nullable[symbol.index()]
    }

    pub(crate) fn precedence_of(&self, rule: RuleId) -> Option<Precedence> {
        self[self[rule].precedence_token?].precedence
    }

    pub(crate) fn preference(&self, rule: RuleId, token: SymbolId) -> Option<Preference> {
        let (of_rule, of_token) = (self.precedence_of(rule)?, self[token].precedence?);
        match (of_token.level.cmp(&of_rule.level), of_token.associativity) {
            (Ordering::Less, _) | (Ordering::Equal, Associativity::Left) => {
                Some(Preference::Reduce)
            }
            (Ordering::Greater, _) | (_, Associativity::Right) => Some(Preference::Shift),
            (_, Associativity::Nonassoc) => Some(Preference::Neither),
            (_, Associativity::None) => None,
        }
    }

    pub(crate) fn item_count(&self) -> usize {
        self.next.len()
    }

    /// The symbol after the dot.
    pub(crate) fn next(&self, item: ItemId) -> Option<SymbolId> {
        Some(self.next[item.index()]).filter(|&symbol| symbol != COMPLETE)
    }

    pub(crate) fn rule_of(&self, item: ItemId) -> RuleId {
        self.item_rules[item.index()]
    }

    /// How many symbols stand before the dot.
    pub(crate) fn dot(&self, item: ItemId) -> usize {
        item.index() - self[self.rule_of(item)].first_item.index()
    }

    /// The symbols after the dot.
    pub(crate) fn rest(&self, item: ItemId) -> &[SymbolId] {
        &self.next[item.index()..self[self.rule_of(item)].items().end]
    }
}

impl Origin {
    /// Orders rules as they start in the file.
    pub(crate) fn place(self) -> Option<(u32, Option<u32>)> {
        match self {
            Origin::Accept => None,
            Origin::Written(rule) => Some((rule, None)),
            Origin::Midrule { rule, position } => Some((rule, Some(position))),
        }
    }
}

impl Rule {
    fn items(&self) -> Range<usize> {
        self.first_item.index()..self.first_item.index() + self.length as usize
    }
}

impl Index<SymbolId> for Grammar {
    type Output = Symbol;

    fn index(&self, symbol: SymbolId) -> &Symbol {
        &self.symbols[symbol.index()]
    }
}

impl Index<RuleId> for Grammar {
    type Output = Rule;

    fn index(&self, rule: RuleId) -> &Rule {
        &self.rules[rule.index()]
    }
}

/// The grammar under construction. A [`SymbolId`] in here indexes `symbols`, in order of first
/// mention.
struct Draft<'a> {
    source: &'a Source,
    tree: &'a Tree,
    settings: &'a Settings,
    diagnostics: &'a mut Diagnostics,
    symbols: Vec<Symbol>,
    /// For each name, the symbol that its first mention made.
    by_name: Vec<Option<SymbolId>>,
    rules: Vec<Rule>,
    /// One for each rule.
    right_sides: Lists<SymbolId>,
    start: Option<Spanned<SymbolId>>,
    /// `start` comes from `%start`.
    has_start: bool,
    levels: u32,
    midrules: u32,
    /// Every value needs a type.
    is_typed: bool,
    /// The first `$` reference without a type.
    untyped_use: Option<Span>,
    /// The reader has found errors, so rules may lack parts.
    is_partial: bool,
    /// For each name: whether text that the reader skipped mentions it, and so may have defined it.
    is_skipped: Vec<bool>,
    uses_locations: bool,
    expected_shift_reduce: Option<Spanned<u32>>,
    expected_reduce_reduce: Option<Spanned<u32>>,
}

impl<'a> Draft<'a> {
    const ACCEPT: SymbolId = SymbolId(3);

    /// Each written rule, with the numbers of its mid-rule actions' rules, and last its own.
    fn written_rules(&self) -> impl Iterator<Item = (&'a syntax::Rule, Range<usize>)> + use<'a> {
        self.tree.rules.iter().scan(1, |end, written| {
            let first = *end;
            *end += 1 + written.rhs().iter().filter(|element| element.is_action()).count();
            Some((written, first..*end))
        })
    }
}

impl Index<SymbolId> for Draft<'_> {
    type Output = Symbol;

    fn index(&self, symbol: SymbolId) -> &Symbol {
        &self.symbols[symbol.index()]
    }
}

impl std::ops::IndexMut<SymbolId> for Draft<'_> {
    fn index_mut(&mut self, symbol: SymbolId) -> &mut Symbol {
        &mut self.symbols[symbol.index()]
    }
}
