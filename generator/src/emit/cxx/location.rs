//! The classes `position` and `location`, and the files that hold them.

use yaccord_reader::diagnostic::Diagnostics;
use yaccord_reader::source::Placed;
use yaccord_reader::syntax::DefineValue;

use crate::emit::target::Job;
use crate::files::Role;
use crate::settings::{Settings, Variables};

pub(in crate::emit) const LOCATION: Role = Role::Other("location");
/// A file that only includes [`LOCATION`], which bison has written since before version 3.2.
pub(in crate::emit) const POSITION: Role = Role::Other("position");

/// The options of the generated classes.
#[derive(Default)]
pub(in crate::emit) struct Locations {
    /// What stands after `#include`, if they have a file of their own.
    pub include: Option<String>,
    /// `api.location.include` gave that.
    pub has_public_name: bool,
    pub filename_type: Option<String>,
    pub has_comparison: bool,
}

/// Whether the grammar needs the classes, rather than having no locations or a type of its own.
fn is_generated(settings: &Settings, has_locations: bool) -> bool {
    has_locations && settings.variables.text("api.location.type").is_none()
}

/// The name of their own file, relative to the parser's folder.
pub(super) fn file_name(settings: &Settings, has_locations: bool) -> Option<&str> {
    let name = match settings.variables.value("api.location.file") {
        Some(DefineValue::String(name)) => Some(name.as_str()),
        Some(_) => None,
        None => settings.outputs.header.wanted.then_some("location.hh"),
    };
    name.filter(|_| is_generated(settings, has_locations))
}

impl Locations {
    pub(super) fn take(job: Job, variables: &mut Variables, diagnostics: &mut Diagnostics) -> Self {
        if !is_generated(job.settings, job.has_locations()) {
            return Locations::default();
        }
        if let Some(Placed { value, place }) = variables.take("api.location.file")
            && !matches!(&value, DefineValue::String(name) if !name.is_empty())
            && value != DefineValue::Keyword("none".to_owned())
        {
            diagnostics.error(place, "`api.location.file` takes none, or a file's name in quotes");
        }
        let name = file_name(job.settings, true);
        let public_name = name.and_then(|_| variables.take_text("api.location.include"));
        Locations {
            has_public_name: public_name.is_some(),
            include: public_name.or(name.map(|name| format!("\"{name}\""))),
            filename_type: variables.take_code("api.filename.type", diagnostics),
            has_comparison: variables.take_flag("define_location_comparison", diagnostics),
        }
    }
}
