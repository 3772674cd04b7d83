//! A kind that a user describes in a TOML file.

use anyhow::{Context, Result, anyhow, bail, ensure};
use serde::Deserialize;

use super::description::Kind;
use super::posix;
use crate::tool::family::Family;
use crate::tool::files::Interface;
use crate::tool::level::Level;

const VERSION: i64 = 1;

/// What is left out is as in the kind that `like` names.
#[derive(Deserialize)]
#[serde(deny_unknown_fields, rename_all = "kebab-case")]
struct Written {
    #[serde(rename = "version")]
    _version: i64,
    name: String,
    like: Option<String>,
    reference: Option<Family>,
    level: Option<Level>,
    options: Option<Vec<String>>,
    report_options: Option<Vec<String>>,
    parser_file: Option<String>,
    header_file: Option<String>,
    report_file: Option<String>,
    report_format: Option<String>,
    table_format: Option<String>,
    interface: Option<Interface>,
    crash_messages: Option<Vec<String>>,
}

/// The kind is leaked, since like the built-in ones it is needed until the program ends.
pub(super) fn load(path: &str, kinds: &[&'static Kind]) -> Result<&'static Kind> {
    let text = std::fs::read_to_string(path).with_context(|| format!("cannot read {path}"))?;
    let kind = read(text.trim_start_matches('\u{feff}'), kinds).with_context(|| path.to_owned())?;
    Ok(Box::leak(Box::new(kind)))
}

fn read(text: &str, kinds: &[&'static Kind]) -> Result<Kind> {
    let placed = |error: toml::de::Error| {
        let start = error.span().map_or(0, |span| span.start);
        let line = text.bytes().take(start).filter(|&byte| byte == b'\n').count() + 1;
        anyhow!("line {line}: {}", error.message())
    };
    // First the version, since another one may have other keys.
    let table: toml::Table = toml::from_str(text).map_err(placed)?;
    if let Some(version) = table.get("version").filter(|&it| *it != VERSION.into()) {
        bail!("it is of version {version}, and this yaccord reads {VERSION}");
    }
    let it: Written = toml::from_str(text).map_err(placed)?;

    let named = |key: &str, name: Option<String>, default: &'static Kind| match name.as_deref() {
        None => Ok(default),
        Some("none") => Ok(&posix::KIND),
        Some(name) => kinds.iter().copied().find(|kind| kind.name == name).with_context(|| {
            let names: Vec<_> = kinds.iter().map(|kind| kind.name).collect();
            format!("`{key}` is `{name}`; expected none, {}", names.join(", "))
        }),
    };
    let file = |name: Option<String>, default: &'static str| {
        let name = name.map_or(default, |name| name.leak());
        ensure!(!name.is_empty() && !name.contains('/'), "`{name}` is not a plain file name");
        Ok(name)
    };
    let list = |words: Option<Vec<String>>, default: &'static [&'static str]| {
        words.map_or(default, |all| Vec::from_iter(all.into_iter().map(|it| &*it.leak())).leak())
    };
    let base = named("like", it.like, &posix::KIND)?;
    let read_report = named("report-format", it.report_format, base)?.read_report;
    ensure!(
        read_report.is_some() || it.table_format.as_deref().is_none_or(|name| name == "none"),
        "`table-format` needs a `report-format`, since the arrays have no names in them"
    );
    Ok(Kind {
        name: it.name.leak(),
        family: it.reference.unwrap_or(base.family),
        level: it.level.unwrap_or(Level::Parse),
        options: list(it.options, base.options),
        report_options: list(it.report_options, base.report_options),
        parser_file: file(it.parser_file, base.parser_file)?,
        header_file: file(it.header_file, base.header_file)?,
        report_file: file(it.report_file, base.report_file)?,
        crash_messages: list(it.crash_messages, base.crash_messages),
        read_report,
        decode_tables: read_report.and(named("table-format", it.table_format, base)?.decode_tables),
        interface: it.interface.unwrap_or(base.interface),
        is_like_its_reference: false,
        ..*base
    })
}
