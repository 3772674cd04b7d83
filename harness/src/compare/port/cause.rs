//! Finds the switches that turn what bison did into what byacc did.

use anyhow::Result;
use yaccord_reader::profile::{Profile, Switch, Tool};

use crate::tool::{Family, Program};

/// The switches that are on in byacc's profile. All are off in bison's.
pub(super) fn switches() -> Vec<Switch> {
    let all = Switch::ALL.iter().copied().filter(|switch| switch.affects_parser());
    all.filter(|&switch| Profile::of(Tool::Byacc).has(switch)).collect()
}

/// Our generator, as bison but for `switches`.
pub(super) fn hybrid(switches: &[Switch]) -> Result<Program> {
    let flags = switches.iter().map(|switch| format!("--switch={}", switch.name()));
    Ok(Program::generator(Family::Bison)?.with(flags))
}

/// A minimal set of `switches` that turns `seen[0]` into `seen[1]`, or an empty one if there is
/// none. `observe` gets them in their order in `switches`. Each call may cost a compilation, so the
/// `suspects` are tried first.
pub(super) fn causes<T: PartialEq>(
    switches: &[Switch],
    suspects: &[Switch],
    seen: [T; 2],
    mut observe: impl FnMut(&[Switch]) -> Result<Option<T>>,
) -> Result<Vec<Switch>> {
    let [bison, byacc] = seen.map(Some);
    if observe(&[])? != bison {
        return Ok(Vec::new());
    }
    let mut enough = |switches: &[Switch]| anyhow::Ok(observe(switches)? == byacc);
    let without = |all: &[Switch], one| Vec::from_iter(all.iter().copied().filter(|&it| it != one));

    let mut needed = Vec::from_iter(switches.iter().copied().filter(|it| suspects.contains(it)));
    for &suspect in suspects.iter().filter(|it| needed.contains(it)) {
        // If byacc's result stays without this switch, its effect alone is a coincidence.
        if enough(&[suspect])? && !enough(&without(switches, suspect))? {
            return Ok(vec![suspect]);
        }
    }
    if !enough(&needed)? {
        needed = switches.to_vec();
        if !enough(&needed)? {
            return Ok(Vec::new());
        }
    }
    for switch in needed.clone().into_iter().rev() {
        let rest = without(&needed, switch);
        if enough(&rest)? {
            needed = rest;
        }
    }
    Ok(needed)
}

#[cfg(test)]
mod tests {
    use super::Switch::{KeepUselessRules as A, PairwiseResolution as B, StayAfterDiscard as C};
    use super::*;

    fn found(suspects: &[Switch], effect: impl Fn(&[Switch]) -> bool) -> Vec<Switch> {
        causes(&[A, B, C], suspects, [false, true], |on| Ok(Some(effect(on)))).unwrap()
    }

    #[test]
    fn the_cause_need_not_be_a_suspect_nor_alone() {
        assert_eq!(found(&[A], |on| on.contains(&C)), [C]);
        assert_eq!(found(&[A], |on| on.contains(&A) && on.contains(&C)), [A, C]);
    }

    #[test]
    fn a_suspect_that_byacc_can_do_without_is_passed_over() {
        assert_eq!(found(&[A, B], |on| on.contains(&B) || on == [A]), [B]);
    }

    #[test]
    fn both_tools_must_be_reproduced() {
        assert_eq!(found(&[A], |_| false), []);
        assert_eq!(found(&[A], |_| true), []);
    }
}
