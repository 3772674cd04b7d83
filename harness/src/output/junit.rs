//! JUnit XML: a suite for each grammar.

use std::fmt::Write;

use super::json::Log;
use super::text::{describe, printable};
use crate::check::{CheckResult, Outcome};

pub(super) fn write(log: &Log) -> anyhow::Result<String> {
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    writeln!(xml, "<testsuites name=\"yaccord\" {}>", totals(&log.results))?;
    for results in log.results.chunk_by(|a, b| a.grammar == b.grammar) {
        let name = escape(&results[0].grammar);
        writeln!(xml, "  <testsuite name=\"{name}\" {}>", totals(results))?;
        results.iter().try_for_each(|result| case(&mut xml, result))?;
        writeln!(xml, "  </testsuite>")?;
    }
    Ok(xml + "</testsuites>\n")
}

fn totals(results: &[CheckResult]) -> String {
    let count = |is: fn(&Outcome) -> bool| {
        results.iter().filter(|result| is(&result.verdict.outcome)).count()
    };
    let skipped = count(|outcome| matches!(outcome, Outcome::Skip(_)));
    format!(
        r#"tests="{}" skipped="{skipped}" disabled="{skipped}" errors="{}" failures="{}"{}"#,
        results.len(),
        count(|outcome| matches!(outcome, Outcome::Error(_))),
        count(|outcome| matches!(outcome, Outcome::Fail(_))),
        time(results),
    )
}

/// Times differ from run to run, so `SOURCE_DATE_EPOCH`, which asks for repeatable output, leaves
/// them out. Results that came from the cache or from JSON have none.
fn time(results: &[CheckResult]) -> String {
    let total = results.iter().filter_map(|result| result.time).reduce(|sum, time| sum + time);
    let total = total.filter(|_| std::env::var_os("SOURCE_DATE_EPOCH").is_none());
    total.map(|time| format!(r#" time="{:.3}""#, time.as_secs_f64())).unwrap_or_default()
}

fn case(xml: &mut String, result: &CheckResult) -> std::fmt::Result {
    // Jenkins takes all before the last dot for a package, and the rest for a class.
    let class = escape(&result.grammar.replace('.', "_"));
    write!(xml, r#"    <testcase name="{}" classname="yaccord.{class}""#, escape(&result.name()))?;
    *xml += &time(std::slice::from_ref(result));
    if let Some(path) = &result.path {
        write!(xml, r#" file="{}""#, escape(&path.to_string_lossy()))?;
    }
    if let Some(line) = result.finding().and_then(|finding| finding.line) {
        write!(xml, r#" line="{line}""#)?;
    }
    let (element, kind, message) = match &result.verdict.outcome {
        Outcome::Pass => return writeln!(xml, "/>"),
        Outcome::Skip(why) => ("skipped", None, why),
        Outcome::Error(why) => ("error", None, why),
        Outcome::Fail(finding) => ("failure", Some(finding.kind.name()), &finding.summary),
    };
    let kind = kind.map(|kind| format!(r#" type="{kind}""#)).unwrap_or_default();
    let (message, text) = (escape(message).replace('\n', "&#10;"), escape(&describe(result)));
    writeln!(xml, ">\n      <{element} message=\"{message}\"{kind}>{text}</{element}>")?;
    writeln!(xml, "    </testcase>")
}

pub(super) fn escape(text: &str) -> String {
    printable(text)
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
        .replace('"', "&quot;")
        // XML has no way to hold these two.
        .replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}")
}
