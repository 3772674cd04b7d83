//! The back ends. Each has a folder here and one in `skeleton/`, and implements [`Target`].

mod c;
mod common;
mod cxx;
mod eiffel;
mod glr;
mod snyder;
mod target;
mod template;
mod unsupported;
mod writer;

pub(crate) use target::{Job, Target};

use crate::settings::Settings;

/// Every back end. The first that accepts the settings writes the parser.
const TARGETS: &[&dyn Target] =
    &[&eiffel::Eiffel, &snyder::Snyder, &c::C, &cxx::Cxx, &glr::Glr, &glr::GlrCxx];

pub(crate) fn target(settings: &Settings) -> &'static dyn Target {
    TARGETS.iter().copied().find(|it| it.accepts(settings)).unwrap_or(&unsupported::Unsupported)
}

#[cfg(test)]
mod tests {
    /// In unit tests, expansion looks up every name of a skeleton file, and panics at an unknown one.
    #[test]
    fn every_skeleton_uses_only_known_names() {
        for (flags, text, files) in [
            ("-d", "%% s: ;", 2),
            ("-d", "%glr-parser %% s: ;", 2),
            ("--profile=byacc -dir", "%% s: ;", 4),
            ("-Lc++ -d --locations", "%% s: ;", 5),
            ("-Lc++ -d --locations", "%glr-parser %% s: ;", 4),
            ("--dialect=snyder -d", "a \\\\ s: a", 2),
            ("--dialect=geyacc -d", "%% s: ;", 2),
        ] {
            let arguments = flags.split(' ').chain(["g.y"]).map(Into::into).collect();
            let run = crate::command::in_memory(arguments, text.into()).unwrap();
            assert_eq!(run.files.len(), files, "{flags}: {}", run.messages);
        }
    }
}
