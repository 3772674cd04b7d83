//! `scorecard.html`, on which several tools stand side by side. It needs no script.

use std::fmt::Write;

use crate::output::causes::message;
use crate::output::junit::escape;
use crate::output::scorecard::{Fault, Row, Scorecard};
use crate::output::text::{abridged, counted};
use crate::tool::Level;

const STYLE: &str =
    ".matrix td.score { background: color-mix(in srgb, var(--tone) 13%, transparent); \
    color: var(--tone); font-weight: 600; }
.matrix tbody th { position: sticky; left: 0; min-width: 130px; background: var(--card); }
.scores { overflow-x: auto; }
.scores .matrix .check { display: table-cell; }
@media (max-width: 700px) { .matrix tbody th { min-width: 0; } }
.scores .matrix thead { position: static; }";

pub(super) fn page(cards: &[Scorecard]) -> Result<String, std::fmt::Error> {
    let mut out = format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>Scorecard · Yaccord report</title>
<style>
{}{STYLE}
</style>
</head>
<body>
<header><nav><strong>Yaccord</strong><a href="index.html">Results</a><a href="scorecard.html" aria-current="page">Scorecard</a></nav></header>
<main>
<h1>Scorecard</h1>
<p class="quiet">Of the grammars that need a feature, how many agree with bison or byacc at each level.</p>
<div class="scores" tabindex="0" role="region" aria-label="Scores"><table class="matrix">
<thead><tr><td></td>"#,
        super::STYLE
    );
    for (at, card) in cards.iter().enumerate() {
        write!(
            out,
            r##"<th colspan="5" class="group first"><a href="#tool-{at}">{}</a></th>"##,
            name(card)
        )?;
    }
    out += "</tr>\n<tr><th>feature</th>";
    for _ in cards {
        out += r#"<th class="check first">of</th>"#;
        out.extend(Level::ALL.map(|level| format!(r#"<th class="check">{level}</th>"#)));
    }
    out += "</tr></thead>\n<tbody>\n";
    for at in 0..cards.first().map_or(0, |card| card.rows.len()) {
        let rows = || cards.iter().map(|card| &card.rows[at]);
        if rows().any(|row| row.checked > 0 || row.is_lacking) {
            write!(out, r#"<tr><th scope="row">{}</th>"#, escape(cards[0].rows[at].feature))?;
            out.extend(rows().map(cells));
            out += "</tr>\n";
        }
    }
    out += "</tbody></table></div>\n";
    for (at, card) in cards.iter().enumerate() {
        writeln!(out, r#"<h2 id="tool-{at}">{}</h2>"#, name(card))?;
        if card.faults.is_empty() {
            out += "<p>No check failed at the level of its run.</p>\n";
        }
        card.faults.iter().try_for_each(|it| fault(&mut out, it))?;
    }
    Ok(out + "</main>\n</body>\n</html>\n")
}

fn name(card: &Scorecard) -> String {
    let subject = card.log.results.iter().find_map(|result| result.subject.as_ref());
    escape(&subject.map(ToString::to_string).unwrap_or_default())
}

fn cells(row: &Row) -> String {
    if row.is_lacking || row.checked == 0 {
        let word = if row.is_lacking { "lacks it" } else { "not checked" };
        return format!(r#"<td colspan="5" class="check first quiet">{word}</td>"#);
    }
    let scores = row.agree.iter().zip(Level::ALL).map(|(&count, level)| {
        let tone = match level {
            _ if count == row.checked => "pass",
            Level::Language | Level::Parse => "fail",
            Level::Recovery | Level::Exact => "partial",
        };
        format!(r#"<td class="check score {tone}">{count}</td>"#)
    });
    format!(r#"<td class="check first quiet">{}</td>{}"#, row.checked, scores.collect::<String>())
}

fn fault(out: &mut String, Fault { example, grammars }: &Fault) -> std::fmt::Result {
    let level = example.verdict.differs_at.map_or("error", Level::name);
    write!(
        out,
        r#"<div class="card failure"><h3><span class="badge fail">{level}</span>{}<span class="places">{}</span></h3><p>{}</p>"#,
        escape(&example.grammar),
        counted(*grammars, "grammar"),
        escape(message(example).unwrap_or_default()),
    )?;
    if let Some(input) = example.finding().and_then(|finding| finding.input.as_ref()) {
        write!(out, "<p>Input: <code>{}</code></p>", escape(&abridged(input)))?;
    }
    if let Some(command) = &example.reproduce {
        write!(out, r#"<pre class="command" tabindex="0">{}</pre>"#, escape(command))?;
    }
    writeln!(out, "</div>")
}
