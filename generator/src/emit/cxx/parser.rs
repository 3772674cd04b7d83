//! A C++ parser that is ready to be written.

use super::options::CxxOptions;
use crate::emit::common::{Common, ValueType};
use crate::emit::target::Job;
use crate::index::SymbolId;

pub(in crate::emit) struct Parser<'a> {
    pub common: Common<'a>,
    /// Its `common` part has moved to [`Self::common`].
    pub options: CxxOptions,
}

impl<'a> Parser<'a> {
    pub(in crate::emit) fn new(job: Job<'a>, mut options: CxxOptions) -> Self {
        Parser { common: Common::new(job, std::mem::take(&mut options.common)), options }
    }

    pub(super) fn has_variants(&self) -> bool {
        self.common.options.value_type == ValueType::Variant
    }

    /// The type of a symbol's variant.
    pub(super) fn type_of(&self, symbol: SymbolId) -> Option<&'a str> {
        Some(self.common.grammar[symbol].tag.as_ref()?.value.trim()).filter(|_| self.has_variants())
    }

    /// `text` in a parser with locations, and otherwise nothing.
    pub(in crate::emit) fn if_locations(&self, text: &'static str) -> &'static str {
        if self.common.options.locations { text } else { "" }
    }
}
