//! Stands in for a back end that we lack, so that the grammar still gets its reports.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::Place;

use super::target::{Job, Target};
use crate::files::Output;
use crate::settings::Settings;

pub(super) struct Unsupported;

impl Target for Unsupported {
    fn name(&self) -> &'static str {
        "this skeleton or language"
    }

    fn accepts(&self, _: &Settings) -> bool {
        true
    }

    fn generate(&self, Job { settings, .. }: Job, diagnostics: &mut Diagnostics) -> Vec<Output> {
        let (place, what) = match (&settings.parser.skeleton, &settings.parser.language) {
            (Some(name), _) => (name.place, format!("the skeleton {}", name.value)),
            (_, Some(name)) => (name.place, format!("the language {}", name.value)),
            (None, None) => (Place::File, "this kind of parser".to_owned()),
        };
        let message =
            format!("{what} is not supported: we write yacc.c, lalr1.cc, glr.c and glr.cc");
        diagnostics.error(place, message);
        Vec::new()
    }
}
