//! The workflow commands of GitHub Actions.

use std::io::Write;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};

use super::causes::{causes, message};
use super::json::Log;
use super::text::{self, describe, printable};
use crate::check::CheckResult;

/// GitHub shows no more errors than this for one step.
const MOST_ANNOTATIONS: usize = 10;
/// It drops a summary of more than 1 MiB.
const LONGEST_SUMMARY: usize = 900_000;

pub(super) fn write(log: &Log, verbose: bool) -> String {
    let entries = entries(log);
    let mut out = String::new();
    for results in entries.iter().take(MOST_ANNOTATIONS) {
        let line = results[0].finding().and_then(|finding| finding.line).unwrap_or(1);
        let place = results[0].path.as_deref().map(|path| (path, line));
        out += &annotation("error", place, &results[0].name(), &entry(results));
    }
    if let Some(more @ 1..) = entries.len().checked_sub(MOST_ANNOTATIONS) {
        out += &format!("{more} more are in the job summary, and below\n");
    }
    out + &defused(&text::write(log, verbose))
}

/// Adds every failure to the job summary, where there is one.
pub(crate) fn summarise(log: &Log) -> Result<()> {
    let Some(path) = std::env::var_os("GITHUB_STEP_SUMMARY").filter(|path| !path.is_empty()) else {
        return Ok(());
    };
    let mut totals = text::compared(log);
    text::totals(&mut totals, log);
    let mut out = format!("### yaccord check\n\n<pre>{}</pre>\n\n", escaped(&totals));
    let entries = entries(log);
    for (at, results) in entries.iter().enumerate() {
        let (name, text) = (escaped(&results[0].name()), escaped(&entry(results)));
        if out.len() + text.len() > LONGEST_SUMMARY {
            out += &format!("{} more are in the log.\n", entries.len() - at);
            break;
        }
        out += &format!("<details><summary>{name}</summary><pre>{text}</pre></details>\n\n");
    }
    let file = std::fs::OpenOptions::new().create(true).append(true).open(&path);
    (file.and_then(|mut file| file.write_all(out.as_bytes())))
        .with_context(|| format!("cannot write the job summary, {}", path.display()))
}

/// For an error that stops the run, such as one in `yaccord.toml`.
pub(crate) fn fatal(error: &anyhow::Error) -> String {
    let text = format!("{error:#}");
    let placed = || {
        let (place, message) = text.split_once(": ")?;
        let (path, line) = place.rsplit_once(':')?;
        let (path, line) = (Path::new(path), line.parse().ok()?);
        Some(annotation("error", Some((path, line)), path.file_name()?.to_str()?, message))
    };
    placed().unwrap_or_else(|| annotation("error", None, "yaccord", &text))
}

/// The results of one grammar and one cause. Each cause comes once before any comes twice.
fn entries(log: &Log) -> Vec<Vec<&CheckResult>> {
    let mut entries = Vec::new();
    for cause in causes(&log.results) {
        let results: Vec<_> = cause.results().collect();
        let grammars = results.chunk_by(|a, b| a.grammar == b.grammar);
        entries.extend(grammars.map(<[_]>::to_vec).enumerate());
    }
    entries.sort_by_key(|(turn, _)| *turn);
    entries.into_iter().map(|(_, results)| results).collect()
}

fn entry(results: &[&CheckResult]) -> String {
    let also = results[1..].iter().map(|result| match message(result) {
        Some(own) if Some(own) != message(results[0]) => format!("\nalso {}: {own}", result.name()),
        _ => format!("\nalso {}", result.name()),
    });
    describe(results[0]).trim_end().to_owned() + &also.collect::<String>()
}

/// On one line, so that Markdown leaves it alone.
fn escaped(text: &str) -> String {
    printable(text.trim_end()).replace('&', "&amp;").replace('<', "&lt;").replace('\n', "<br>")
}

/// `level` is `error`, `warning` or `notice`.
pub(super) fn annotation(
    level: &str,
    place: Option<(&Path, u32)>,
    title: &str,
    text: &str,
) -> String {
    let place = place.map(|(path, line)| {
        format!("file={},line={line},", property(&in_workspace(path).to_string_lossy()))
    });
    let (place, title, text) = (place.unwrap_or_default(), property(title), data(&printable(text)));
    format!("::{level} {place}title={title}::{text}\n")
}

/// The runner obeys a line that starts with `::` or holds `##[`, whoever wrote it.
pub(super) fn defused(text: &str) -> String {
    let guard = |line: &str| if line.trim_start().starts_with("::") { "| " } else { "" };
    text.replace("##[", "## [").lines().map(|line| format!("{}{line}\n", guard(line))).collect()
}

/// The path from the top of the checkout, which is what an annotation needs.
fn in_workspace(path: &Path) -> PathBuf {
    let inside = || {
        let top = Path::new(&std::env::var_os("GITHUB_WORKSPACE")?).canonicalize().ok()?;
        Some(path.canonicalize().ok()?.strip_prefix(top).ok()?.to_owned())
    };
    inside().unwrap_or_else(|| path.strip_prefix(".").unwrap_or(path).to_owned())
}

fn data(text: &str) -> String {
    text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    printable(&data(text)).replace(':', "%3A").replace(',', "%2C")
}
