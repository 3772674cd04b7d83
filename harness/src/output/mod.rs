//! Findings, for people and for programs.

mod causes;
pub(crate) mod cover;
pub(crate) mod diff;
mod file;
pub(crate) mod github;
pub(crate) mod html;
mod json;
mod junit;
mod port;
mod scorecard;
mod text;

pub(crate) use file::write_whole;
pub(crate) use json::{Log, Part};
pub(crate) use scorecard::Scorecard;
pub(crate) use text::{abridged, describe, printable};

#[derive(Clone, Copy, Debug, Default, PartialEq, clap::ValueEnum)]
pub(crate) enum Format {
    #[default]
    Text,
    /// Versioned, and what `yaccord report` reads
    Json,
    Junit,
    /// The text, and annotations for GitHub Actions
    Github,
}

impl Log {
    /// `verbose` lists the checks that passed too.
    pub(crate) fn render(&self, format: Format, verbose: bool) -> anyhow::Result<String> {
        Ok(match format {
            Format::Text => text::write(self, verbose),
            Format::Json => self.to_json()?,
            Format::Junit => junit::write(self)?,
            Format::Github => github::write(self, verbose),
        })
    }
}
