//! The budgets of `yaccord.toml`: `max-states` and `max-table-bytes`.

use anyhow::{Result, anyhow};

use super::{Comparison, Finding, FindingKind, PreparedGrammar};
use crate::tool::{Program, Tool};

/// bison and byacc count differently, so a budget is always held against the figures of the
/// grammar's own family.
pub(super) fn check(Comparison { case, subject, .. }: &Comparison) -> Result<Option<Finding>> {
    let (states, bytes) = (case.expected.max_states, case.expected.max_table_bytes);
    if states.or(bytes).is_none() {
        return Ok(None);
    }
    let run = if subject.tool.family() == case.family() {
        subject.run.clone()
    } else {
        let prepared = PreparedGrammar::new(case).map_err(anyhow::Error::msg)?;
        Program::generator(case.family())?.run(prepared.job())?
    };
    let unmeasured = |fault: &str| anyhow!("the parser cannot be measured: {fault}");
    let over = |key: &str, most: u64, what: &str, figure: u64| {
        let summary = format!("the parser has {figure} {what}; {key} in yaccord.toml is {most}");
        (figure > most).then(|| Finding::new(FindingKind::Budget, summary))
    };
    let mut finding = None;
    if let Some(most) = states {
        let count = run.report().map_err(unmeasured)?.machine.states.len();
        finding = over("max-states", most, "states", count as u64);
    }
    if let Some(most) = bytes {
        let size = run.tables().map_err(unmeasured)?.bytes;
        finding = finding.or(over("max-table-bytes", most, "bytes of tables", size));
    }
    Ok(finding)
}
