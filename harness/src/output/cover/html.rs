//! Coverage as one page, with the grammar's text coloured. It has no script.

use std::collections::BTreeMap;
use std::fmt::Write;
use std::path::Path;

use anyhow::{Context, Result};
use yaccord_reader::source::{Source, Span};

use super::text::{advice, describe, parses, shares};
use crate::cover::{Coverage, Usage};
use crate::output::file::write_whole;

const STYLES: [&str; 2] = [include_str!("../html/style.css"), include_str!("style.css")];

/// What stands beside and below one line of the grammar.
#[derive(Default)]
struct Margin {
    count: Option<u64>,
    rules: String,
    resolutions: Vec<String>,
}

/// Writes `index.html` in `folder`.
pub(crate) fn write_html(folder: &Path, coverage: &Coverage, source: &Source) -> Result<()> {
    std::fs::create_dir_all(folder)
        .with_context(|| format!("cannot make the folder {}", folder.display()))?;
    let (title, styles) = (escaped(&coverage.grammar), STYLES.concat());
    let mut page = format!(
        "<!doctype html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n\
         <meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n\
         <title>Coverage of {title}</title>\n<style>\n{styles}</style>\n</head>\n\
         <body>\n<main>\n<h1>Coverage of {title}</h1>\n"
    );
    for line in [parses(coverage)].iter().chain(&coverage.notes).chain(&coverage.warnings) {
        writeln!(page, "<p class=\"quiet\">{}</p>", escaped(line))?;
    }
    page += "<div class=\"card coverage\">\n";
    for (name, share) in shares(coverage) {
        writeln!(
            page,
            "<div class=\"row\">{name}<div class=\"bar pass\"><div class=\"track\">\
             <span style=\"width: {:.1}%\"></span></div><span class=\"figure\">{share}</span></div></div>",
            share.percent()
        )?;
    }
    page += "</div>\n";
    let mut unused: Vec<_> = coverage.rules.iter().filter(|rule| rule.usage.count == 0).collect();
    unused.sort_by_key(|rule| rule.line);
    if !unused.is_empty() {
        writeln!(
            page,
            "<details class=\"card\"><summary>Unused rules: {}</summary>",
            unused.len()
        )?;
        for rule in unused {
            let (line, text) = (rule.line, escaped(&rule.rule));
            writeln!(page, "<div><a href=\"#L{line}\">line {line}</a> <code>{text}</code></div>")?;
        }
        page += "</details>\n";
    }
    listing(&mut page, coverage, source)?;
    write_whole(&folder.join("index.html"), page + "</main>\n</body>\n</html>\n")
}

fn listing(page: &mut String, coverage: &Coverage, source: &Source) -> std::fmt::Result {
    // By byte, whether the rule there was used. A mid-rule action is painted over its rule.
    let mut colours = vec![None; source.bytes().len()];
    for rule in coverage.rules.iter().rev() {
        colours[rule.span.start as usize..rule.span.end as usize].fill(Some(rule.usage.count > 0));
    }
    let margins = margins(coverage);
    *page += "<table class=\"card listing\">\n";
    let (mut start, mut line) = (0, 1);
    while start < source.whole().end {
        let (end, none) = (source.line_span(start).end, &Margin::default());
        let Margin { count, rules, resolutions } = margins.get(&line).unwrap_or(none);
        write!(page, "<tr id=\"L{line}\"><td><a href=\"#L{line}\">{line}</a></td>")?;
        match count {
            Some(count) => write!(page, "<td class=\"{}\">{count}</td><td>", class(*count > 0))?,
            None => *page += "<td></td><td>",
        }
        for run in colours[start as usize..end as usize].chunk_by(PartialEq::eq) {
            let span = Span { start, end: start + run.len() as u32 };
            let text = escaped(&source.text(span));
            match run[0] {
                Some(is_used) => write!(page, "<span class=\"{}\">{text}</span>", class(is_used))?,
                None => *page += &text,
            }
            start = span.end;
        }
        *page += rules;
        if !resolutions.is_empty() {
            let (count, list) = (resolutions.len(), resolutions.concat());
            write!(
                page,
                "<details><summary>Unused conflict resolutions: {count}</summary>{list}</details>"
            )?;
        }
        *page += "</td></tr>\n";
        (start, line) = (end + 1, line + 1);
    }
    writeln!(page, "</table>")
}

fn margins(coverage: &Coverage) -> BTreeMap<u32, Margin> {
    let remark = |what: &str, usage: &Usage| {
        let lines: Vec<_> = [what.to_owned()].into_iter().chain(advice(usage)).collect();
        (usage.count == 0).then(|| format!("<aside>{}</aside>", escaped(&lines.join("\n"))))
    };
    let mut margins = BTreeMap::<u32, Margin>::new();
    for rule in &coverage.rules {
        let margin = margins.entry(rule.line).or_default();
        *margin.count.get_or_insert(0) += rule.usage.count;
        margin.rules.extend(remark(&rule.rule, &rule.usage));
    }
    for (line, it) in coverage.resolutions.iter().filter_map(|it| Some((it.line?, it))) {
        margins.entry(line).or_default().resolutions.extend(remark(&describe(it), &it.usage));
    }
    margins
}

fn class(is_used: bool) -> &'static str {
    if is_used { "used" } else { "unused" }
}

fn escaped(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}
