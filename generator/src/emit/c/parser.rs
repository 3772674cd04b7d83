//! A C parser that is ready to be written.

use yaccord_reader::profile::Switch;

use super::options::{COptions, Purity, PushPull};
use crate::emit::common::{Common, Parameter};
use crate::emit::target::Job;

pub(in crate::emit) struct Parser<'a> {
    pub common: Common<'a>,
    /// Its `common` part has moved to [`Self::common`].
    pub(super) options: COptions,
}

impl<'a> Parser<'a> {
    pub(in crate::emit) fn new(job: Job<'a>, mut options: COptions) -> Self {
        Parser { common: Common::new(job, std::mem::take(&mut options.common)), options }
    }

    pub(super) fn is_byacc(&self) -> bool {
        self.common.settings.has(Switch::ByaccInterface)
    }

    pub(super) fn is_pure(&self) -> bool {
        self.options.purity != Purity::Impure
    }

    pub(super) fn pushes(&self) -> bool {
        self.options.push_pull != PushPull::Pull
    }

    pub(super) fn pulls(&self) -> bool {
        self.options.push_pull != PushPull::Push
    }

    /// Where a pure scanner stores the token's value and location.
    pub(super) fn pure_parameters(&self) -> Vec<Parameter> {
        let all = std::iter::once(self.pointer("STYPE", "yylval")).chain(self.location_pointer());
        all.filter(|_| self.is_pure()).collect()
    }

    pub(super) fn lex_parameters(&self) -> Vec<Parameter> {
        [&self.pure_parameters()[..], &self.common.parameters.lex].concat()
    }

    /// Those of yyerror, without the message, which comes last.
    pub(super) fn error_parameters(&self) -> Vec<Parameter> {
        let parse = &self.common.parameters.parse;
        let is_passed =
            self.options.purity == Purity::Full || (self.is_pure() && !parse.is_empty());
        let location = self.location_pointer().and_then(|it| match self.is_byacc() {
            true => Some(Parameter { formal: "YYLTYPE *loc".to_owned(), ..it }),
            false => is_passed.then(|| Parameter { formal: format!("const {}", it.formal), ..it }),
        });
        [location.as_slice(), parse].concat()
    }

    fn location_pointer(&self) -> Option<Parameter> {
        self.common.options.locations.then(|| self.pointer("LTYPE", "yylloc"))
    }

    /// Functions defined through byacc's `YYLEX_DECL` and `YYERROR_DECL` rely on these names.
    fn pointer(&self, kind: &str, name: &str) -> Parameter {
        let formal = format!("{}{kind} *{name}", self.common.macro_prefix);
        Parameter { formal, argument: format!("&{name}") }
    }
}
