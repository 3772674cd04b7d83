//! `%destructor`, `%printer` and `%initial-action`.

use rustc_hash::{FxHashMap, FxHashSet};
use yaccord_reader::diagnostic::Category;
use yaccord_reader::limits::{Limits, exceeded};
use yaccord_reader::profile::Switch;
use yaccord_reader::source::Span;
use yaccord_reader::syntax::{
    Code, DeclarationKind, HandlerKind, HandlerTarget, ReferenceKind, Referent,
};

use super::Draft;
use crate::index::SymbolId;

/// A handler for a tag.
struct TagHandler<'a> {
    code: &'a Code,
    tag: Span,
    is_used: bool,
}

impl<'a> Draft<'a> {
    /// Code outside the rules has `$$` and `@$`, and no other references.
    pub(super) fn check_symbol_code(&mut self) {
        for declaration in &self.tree.declarations {
            let (DeclarationKind::Handler { code, .. } | DeclarationKind::InitialAction(code)) =
                &declaration.kind
            else {
                continue;
            };
            for reference in &code.references {
                if reference.kind == ReferenceKind::Location && !self.takes_locations(reference) {
                } else if reference.target == Referent::Result {
                    self.uses_locations |= reference.kind == ReferenceKind::Location;
                    self.is_typed |= reference.tag.is_some();
                } else {
                    self.stray(reference.span);
                }
            }
        }
    }

    /// A symbol's own handler goes before its tag's, and that before `<*>` or `<>`.
    pub(super) fn assign_handlers(&mut self, kind: HandlerKind) {
        let (by_symbol, mut by_tag) = self.collect_handlers(kind);
        if by_symbol.is_empty() && by_tag.is_empty() {
            return;
        }
        let (Limits { file_size, words, .. }, mut bytes, mut references) =
            (self.settings.limits, 0, 0);
        for (at, symbol) in self.symbols.iter_mut().enumerate() {
            // byacc takes every mid-rule action to have a value.
            let has_value = symbol.is_midrule && self.settings.has(Switch::MidruleHasRuleType);
            let is_built_in =
                !has_value && (symbol.merged_into.is_some() || symbol.name.starts_with('$'));
            let tag = symbol.tag.as_ref().map(|tag| tag.value.as_str());
            let fallback = Some(if tag.is_some() { "*" } else { "" })
                .filter(|_| !is_built_in && at != SymbolId::ERROR.index());
            let code = by_symbol.get(&SymbolId::new(at)).copied().or_else(|| {
                let key = tag.filter(|tag| by_tag.contains_key(tag)).or(fallback)?;
                let handler = by_tag.get_mut(key)?;
                handler.is_used |= !symbol.is_midrule || key == tag.unwrap_or("*");
                Some(handler.code)
            });
            // Each symbol gets a copy, as if the grammar had spelt it out.
            bytes += code.map_or(0, |code| (code.span.end - code.span.start) as usize);
            references += code.map_or(0, |code| code.references.len());
            if let Some(code) = code.filter(|_| bytes > file_size || references > words) {
                let (limit, flag) =
                    if bytes > file_size { (file_size, "file-size") } else { (words, "words") };
                let message = exceeded("this code, once for each of its symbols,", limit, flag);
                return self.diagnostics.limit_error(code.span, message);
            }
            *match kind {
                HandlerKind::Destructor => &mut symbol.destructor,
                HandlerKind::Printer => &mut symbol.printer,
            } = code.cloned();
        }
        self.warn_of_idle_handlers(kind, by_tag);
    }

    fn collect_handlers(
        &mut self,
        wanted: HandlerKind,
    ) -> (FxHashMap<SymbolId, &'a Code>, FxHashMap<&'a str, TagHandler<'a>>) {
        let (mut by_symbol, mut by_tag) = (FxHashMap::default(), FxHashMap::default());
        for declaration in &self.tree.declarations {
            let DeclarationKind::Handler { kind, code, targets } = &declaration.kind else {
                continue;
            };
            for target in targets.iter().filter(|_| *kind == wanted) {
                let (earlier, span) = match target {
                    HandlerTarget::Symbol(name) => {
                        (by_symbol.insert(self.mention(*name), code), name.span)
                    }
                    HandlerTarget::Tag(tag) => {
                        let handler = TagHandler { code, tag: tag.span, is_used: false };
                        (by_tag.insert(tag.value.as_str(), handler).map(|old| old.code), tag.span)
                    }
                };
                if let Some(earlier) = earlier {
                    let message =
                        format!("{} already has a {}", self.source.text(span), name(wanted));
                    let is_lenient = self.settings.has(Switch::RedeclarationsWarn);
                    self.diagnostics.fault(is_lenient, code.span, message);
                    self.diagnostics.note(earlier.span, "it is here");
                }
            }
        }
        (by_symbol, by_tag)
    }

    fn warn_of_idle_handlers(&mut self, kind: HandlerKind, by_tag: FxHashMap<&str, TagHandler>) {
        let tags: FxHashSet<&str> =
            self.symbols.iter().filter_map(|symbol| Some(&*symbol.tag.as_ref()?.value)).collect();
        let mut idle: Vec<_> = by_tag.into_iter().filter(|(_, handler)| !handler.is_used).collect();
        idle.sort_by_key(|(_, handler)| handler.tag);
        for (tag, handler) in idle {
            let message = if tags.contains(tag) || matches!(tag, "" | "*") {
                format!("no symbol is left for this {} of <{tag}>", name(kind))
            } else {
                format!("no symbol has the type <{tag}>")
            };
            self.diagnostics.warn(Category::Other, handler.tag, message);
        }
    }
}

fn name(kind: HandlerKind) -> &'static str {
    match kind {
        HandlerKind::Destructor => "%destructor",
        HandlerKind::Printer => "%printer",
    }
}
