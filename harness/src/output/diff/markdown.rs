//! A diff as a pull request's comment, or a job's summary. Whatever comes from a grammar stands in
//! code, where it can be neither markup nor a mention.

use super::sections::{VERSIONS, figures, heading, outcome, sections, total};
use crate::compare::diff::Diff;
use crate::compare::review::{Review, Reviewed};
use crate::output::text::printable;

/// GitHub refuses a comment of more than 65,536 characters.
const LONGEST: usize = 60_000;

pub(crate) fn markdown(review: &Review, most: usize) -> String {
    let mut out = total(review, code).map(|total| format!("**{total}**\n")).unwrap_or_default();
    for (at, grammar) in review.grammars.iter().enumerate() {
        let texts = [most, 1, 0].into_iter().map(|most| one(grammar, most));
        let share = LONGEST.saturating_sub(out.len()) / (review.grammars.len() - at).min(8);
        match texts.into_iter().find(|text| text.len() <= share) {
            Some(text) => out += &text,
            None => {
                out += &format!("\nThere is no room for {} more.\n", review.grammars.len() - at);
                break;
            }
        }
    }
    printable(out.trim_start())
}

fn one(grammar: &Reviewed, most: usize) -> String {
    let mut out = format!("\n### {}\n\n", heading(grammar, code));
    if let Some(error) = &grammar.error {
        let start = String::from_iter(error.split_inclusive('\n').take(4 * most + 1));
        return out + "It could not be compared:\n\n" + &block(start.trim_end());
    }
    out += &outcome(grammar);
    out += if grammar.fails { " **This fails the check.**\n" } else { "\n" };
    out.extend(grammar.diff.as_ref().filter(|_| most > 0).map(|diff| details(diff, most)));
    out
}

fn details(diff: &Diff, most: usize) -> String {
    let mut out = String::new();
    for section in sections(diff, VERSIONS, most) {
        let kind = section.kind.map(|kind| format!(" ({})", kind.name())).unwrap_or_default();
        out += &format!("\n**{}**{kind}\n\n{}", section.title, block(section.body("").trim_end()));
    }
    let figures = figures(diff).into_iter().map(|(name, value)| format!("{name}: {value}"));
    out += &format!("\n{}\n", Vec::from_iter(figures).join(" · ").replace("->", "→"));
    out.extend(diff.notes.iter().map(|note| format!("\n{}\n", code(note))));
    out
}

/// More backticks than `text` has in a row, and at least `least`.
fn fence(text: &str, least: usize) -> String {
    let longest = text.split(|c| c != '`').map(str::len).max().unwrap_or(0);
    "`".repeat(least.max(longest + 1))
}

fn block(text: &str) -> String {
    let fence = fence(text, 3);
    format!("{fence}text\n{text}\n{fence}\n")
}

fn code(text: &str) -> String {
    let (fence, pad) = (fence(text, 1), if text.contains('`') { " " } else { "" });
    format!("{fence}{pad}{}{pad}{fence}", text.replace('\n', "\\n"))
}
