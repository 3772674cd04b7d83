//! Explanations, for a program. docs/conflicts.md describes the fields.

use super::Explanation;
use super::cause::Cause;
use super::derivation::{self, Example, Move, Node};
use super::edit::{Edit, Fix};
use super::examine::{Diagnosis, Kind};
use super::glr::Fate;
use super::text::{Participant, conflict_type};
use crate::present::json::{Json, VERSION, object};
use crate::present::{names, rule_text};

impl Explanation<'_> {
    pub(crate) fn json(&self) -> Json {
        let totals = self.analysed.analysis.actions.total_conflicts();
        object! {
            version: VERSION,
            grammar: self.analysed.source.name(),
            shift_reduce: totals.shift_reduce,
            reduce_reduce: totals.reduce_reduce,
            not_examined: self.skipped,
            causes: Json::array(self.causes.iter().map(|cause| self.cause_json(cause))),
        }
    }

    fn cause_json(&self, cause: &Cause) -> Json {
        let grammar = &self.analysed.analysis.grammar;
        let participant = |participant: Participant| {
            object! {
                role: participant.role(),
                rule: self.analysed.rule_number(participant.rule),
                line: self.analysed.line(participant.rule),
                text: &*rule_text(grammar, participant.rule, Some(participant.dot)),
            }
        };
        let conflict = |Diagnosis { conflict, examples, ignores_precedence, .. }: &Diagnosis| {
            object! {
                state: self.analysed.number(conflict.state),
                token: grammar.name(conflict.token),
                ignores_precedence: *ignores_precedence,
                examples: Json::array(examples.iter().flatten().map(|e| self.example_json(e))),
            }
        };
        object! {
            kind: match cause.kind() {
                Kind::Ambiguity => "ambiguity",
                Kind::Merge => "merge",
                Kind::Undecided => "undecided",
            },
            type: conflict_type(cause),
            summary: &*self.summary(cause),
            choice: &*self.choice(cause),
            glr: self.fate(cause).map(|fate| object! {
                fate: fate.name(),
                input: match &fate {
                    Fate::Ambiguous(input) => Some(Json::array(names(grammar, input))),
                    _ => None,
                },
            }),
            rules: Json::array(self.participants(cause).into_iter().map(participant)),
            conflicts: Json::array(cause.diagnoses.iter().map(conflict)),
            fixes: Json::array(cause.fixes.iter().map(|fix| self.fix_json(fix))),
        }
    }

    fn example_json(&self, example: &Example) -> Json {
        let grammar = &self.analysed.analysis.grammar;
        let node = |Node { symbol, rule, children, .. }| {
            object! {
                symbol: grammar.name(symbol),
                rule: rule.map(|rule| self.analysed.rule_number(rule)),
                line: rule.and_then(|rule| self.analysed.line(rule)),
                children: Json::array(children),
            }
        };
        let shifts = matches!(example.moves[example.conflict_move], Move::Shift(_));
        object! {
            action: if shifts { "shift" } else { "reduce" },
            rule: self.analysed.rule_number(example.item(grammar).0),
            symbols: Json::array(derivation::leaves(example.shown()).map(|leaf| grammar.name(leaf))),
            dot: example.dot(),
            input: self.input(example).map(|(tokens, _)| Json::array(names(grammar, &tokens))),
            nodes: Json::array(derivation::nodes(grammar, example.shown()).into_iter().map(node)),
        }
    }

    fn fix_json(&self, fix @ Fix { effect, edits, remaining, .. }: &Fix) -> Json {
        let edit = |Edit { span, text, .. }: &Edit| {
            object! {
                line: self.analysed.source.line(span.start),
                start: span.start,
                end: span.end,
                text: &**text,
            }
        };
        let instructions: Vec<_> = fix.instructions().collect();
        object! {
            text: &*format!("This fix {effect}: {}", instructions.join("; ")),
            remaining: *remaining,
            edits: Json::array(edits.iter().map(edit)),
        }
    }
}
