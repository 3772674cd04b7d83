//! What a parser made with `--capture` needs to know of its grammar.

use rustc_hash::FxHashMap;
use yaccord_reader::capture::{MAGIC, Numbered, VERSION, digest, numbered};

use super::parser::Common;
use crate::emit::writer::{Writer, mangle, string_literal};
use crate::grammar::Origin;

/// The header is one string, and C89 promises only 509 bytes for that.
const PATH_BYTES: usize = 160;
const SAMPLE_BYTES: usize = 260;
const SAMPLE_NAMES: usize = 16;
const STEM_BYTES: usize = 64;

impl Common<'_> {
    pub(super) fn capture_hole(&self, hole: &str, out: &mut Writer) -> Option<()> {
        match hole {
            "capture_header" => out.put(string_literal(&self.capture_header())),
            "capture_stem" => {
                let stem = std::path::Path::new(self.source.name()).file_stem().unwrap_or_default();
                out.put(tail(&mangle(&stem.to_string_lossy()), STEM_BYTES))
            }
            "capture_tokens" => {
                let own = self.grammar.tokens().skip(3).map(|token| &self.grammar[token]);
                let own = own.map(|token| &**token.identifier.as_ref().unwrap_or(&token.name));
                let names = ["$end", "error", "$undefined"].into_iter().chain(own);
                out.strings("yycapture_tokens", names.map(|it| string_literal(&format!("{it} "))))
            }
            "capture_rules" => {
                let numbers = self.capture_numbers().into_iter();
                out.strings("yycapture_rules", numbers.map(|it| format!("\"{it} \"")))
            }
            _ => return None,
        };
        Some(())
    }

    fn capture_header(&self) -> String {
        let path = self.settings.mapped(self.source.name()).replace(char::is_control, "?");
        let (path, digest) = (tail(&path, PATH_BYTES), digest(self.tree));
        let names = self.tree.names.all();
        let mut sample = String::new();
        for name in names.iter().step_by(names.len().div_ceil(SAMPLE_NAMES).max(1)) {
            if sample.len() + name.text.len() < SAMPLE_BYTES {
                sample.extend([" ", &name.text]);
            }
        }
        format!("{MAGIC} {VERSION}\n@grammar {path}\n@digest {digest}\n@symbols{sample} ")
    }

    /// By rule. They differ from the rules' own numbers where useless rules were left out.
    fn capture_numbers(&self) -> Vec<i32> {
        let numbers: FxHashMap<_, _> = numbered(self.tree).zip(1..).collect();
        let number = |origin: Origin| {
            let (rule, midrule) = origin.place()?;
            numbers.get(&Numbered { rule: rule as usize, midrule: midrule.map(|at| at as usize) })
        };
        self.grammar
            .rule_ids()
            .map(|rule| *number(self.grammar[rule].origin).unwrap_or(&0))
            .collect()
    }
}

/// No more than the last `bytes`.
fn tail(text: &str, bytes: usize) -> &str {
    (text.len().saturating_sub(bytes)..).find_map(|start| text.get(start..)).unwrap_or_default()
}
