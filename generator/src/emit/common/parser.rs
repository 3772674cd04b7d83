//! The part of a parser that does not depend on its interface.

use std::path::Path;

use yaccord_reader::source::Source;
use yaccord_reader::syntax::{DeclarationKind, Tree};

use super::options::{Options, Prefix};
use super::parameters::Parameters;
use crate::emit::target::Job;
use crate::emit::template::{self, Holes};
use crate::emit::writer::{Linkage, Writer, mangle};
use crate::files::{Files, Output, Role};
use crate::grammar::Grammar;
use crate::index::StateId;
use crate::settings::Settings;
use crate::tables::{self, Tables};

pub(in crate::emit) struct Common<'a> {
    pub source: &'a Source,
    pub tree: &'a Tree,
    pub settings: &'a Settings,
    pub files: &'a Files,
    pub grammar: &'a Grammar,
    pub final_state: StateId,
    pub tables: Tables,
    pub options: Options,
    pub parameters: Parameters,
    /// Starts the names of types and macros, as `YY` does by default.
    pub macro_prefix: String,
}

impl<'a> Common<'a> {
    pub(in crate::emit) fn new(job: Job<'a>, options: Options) -> Self {
        let Job { source, tree, settings, analysis, files } = job;
        let macro_prefix = match &options.prefix {
            Prefix::Api(prefix) => prefix.to_ascii_uppercase(),
            _ => "YY".to_owned(),
        };
        Common {
            source,
            tree,
            settings,
            files,
            grammar: &analysis.grammar,
            final_state: analysis.actions.final_state,
            tables: tables::build(analysis, settings),
            options,
            parameters: Parameters::declared(source, tree),
            macro_prefix,
        }
    }

    /// Expands a skeleton file into the output that has this role, if there is one.
    pub(in crate::emit) fn write(
        &self,
        (role, skeleton, linkage): (Role, &str, Linkage),
        holes: &dyn Holes,
    ) -> Option<Output> {
        let path = self.files.get(role)?;
        let rename = |path: &[u8]| self.settings.mapped_bytes(path);
        let mut out = match self.settings.parser.no_lines {
            true => Writer::default(),
            false => Writer::with_lines(path, &rename),
        };
        out.linkage = linkage;
        template::expand(skeleton, holes, &mut out);
        Some(Output { path: path.into(), text: out.finish() })
    }

    /// Starts the names that the linker sees.
    pub(in crate::emit) fn link_prefix(&self) -> &str {
        match &self.options.prefix {
            Prefix::Default => "yy",
            Prefix::Name(prefix) | Prefix::Api(prefix) => prefix,
        }
    }

    /// The include guard of the header at `path`.
    pub(in crate::emit) fn guard(&self, path: &Path) -> String {
        let path = self.settings.mapped(&path.to_string_lossy());
        let stem = mangle(&format!("{} {path}", self.link_prefix()));
        format!("YY_{}_INCLUDED", stem.to_ascii_uppercase())
    }

    /// What the parser includes in place of the header's text. It never includes y.tab.h, because
    /// automake's ylwrap renames that file afterwards.
    pub(super) fn header_include(&self) -> Option<String> {
        let header = self.files.get(Role::Header)?;
        let own = include_name(header).filter(|_| header != Path::new("y.tab.h"));
        self.options.header_include.clone().or(own).filter(|name| !name.is_empty())
    }

    /// Whether there is a `%union`, and its name.
    pub(super) fn union(&self) -> Option<Option<&str>> {
        self.tree.declarations.iter().find_map(|declaration| match &declaration.kind {
            DeclarationKind::Union { name, .. } => Some(name.as_ref().map(|it| it.value.as_str())),
            _ => None,
        })
    }
}

/// How a file in the same folder includes `path`. There are no escapes in an `#include`, so some
/// names cannot be spelt, and a stream cannot be read back.
pub(in crate::emit) fn include_name(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_str().filter(|_| !path.starts_with("/dev"))?;
    let is_plain = !name.contains(['"', '\\', '\n', '\r']) && !name.contains("??");
    is_plain.then(|| format!("\"{name}\""))
}
