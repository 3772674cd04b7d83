//! Coverage as an lcov tracefile, in the format of geninfo(1).
//!
//! A nonterminal is a function, and a line counts the reductions by the rules that start on it.
//! Rules are the branches of block 0, so that a line with an unused one shows as partly covered.
//! Conflict resolutions are those of block 1.

use std::collections::BTreeMap;
use std::fmt::{Display, Formatter, Result};

use indexmap::IndexMap;

use crate::cover::Coverage;

pub(crate) struct Lcov<'a>(pub &'a Coverage);

impl Display for Lcov<'_> {
    fn fmt(&self, out: &mut Formatter) -> Result {
        let Coverage { grammar, rules, resolutions, .. } = self.0;
        let mut functions = IndexMap::<&str, (u32, u64)>::new();
        let mut lines = BTreeMap::<u32, [Vec<u64>; 2]>::new();
        for rule in rules {
            let function = functions.entry(&rule.nonterminal).or_insert((rule.line, 0));
            *function = (function.0.min(rule.line), function.1 + rule.usage.count);
            lines.entry(rule.line).or_default()[0].push(rule.usage.count);
        }
        for (line, resolution) in resolutions.iter().filter_map(|it| Some((it.line?, it))) {
            lines.entry(line).or_default()[1].push(resolution.usage.count);
        }

        writeln!(out, "TN:\nSF:{grammar}")?;
        functions.iter().try_for_each(|(name, (line, _))| writeln!(out, "FN:{line},{name}"))?;
        functions.iter().try_for_each(|(name, (_, count))| writeln!(out, "FNDA:{count},{name}"))?;
        totals(out, "FN", functions.values().map(|function| function.1))?;
        for (line, blocks) in &lines {
            for (block, counts) in blocks.iter().enumerate() {
                for (branch, count) in counts.iter().enumerate() {
                    writeln!(out, "BRDA:{line},{block},{branch},{count}")?;
                }
            }
        }
        totals(out, "BR", lines.values().flatten().flatten().copied())?;
        let counts = lines.iter().map(|(line, blocks)| (line, blocks[0].iter().sum::<u64>()));
        counts.clone().try_for_each(|(line, count)| writeln!(out, "DA:{line},{count}"))?;
        totals(out, "L", counts.map(|entry| entry.1))?;
        writeln!(out, "end_of_record")
    }
}

/// How many were found, and how many hit.
fn totals(out: &mut Formatter, kind: &str, counts: impl Iterator<Item = u64> + Clone) -> Result {
    let (found, hit) = (counts.clone().count(), counts.filter(|&count| count > 0).count());
    writeln!(out, "{kind}F:{found}\n{kind}H:{hit}")
}
