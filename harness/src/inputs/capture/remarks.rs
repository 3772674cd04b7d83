//! What there is to say of a folder of captures, besides its parses.

use std::collections::BTreeSet;
use std::fmt::Display;

/// Each list keeps no more entries than this, however bad the folder is.
const MOST: usize = 20;

#[derive(Default)]
pub(crate) struct Remarks {
    pub files: usize,
    pub parses: u64,
    /// How many of the files a parser of another version of the grammar wrote.
    pub outdated: usize,
    pub(super) other_grammars: BTreeSet<String>,
    /// Says that there is no parse.
    pub(super) lack: Option<String>,
    unknown_tokens: BTreeSet<String>,
    damage: Vec<String>,
    damage_count: usize,
}

impl Remarks {
    pub(super) fn damage(&mut self, place: impl Display, what: impl Display) {
        self.damage_count += 1;
        self.damage.extend((self.damage.len() < MOST).then(|| format!("{place}: {what}")));
    }

    pub(super) fn unknown_token(&mut self, name: String) {
        self.unknown_tokens.extend((self.unknown_tokens.len() < MOST).then_some(name));
    }

    /// For a command that has nothing to do without parses.
    pub(crate) fn ensure_parses(&self) -> anyhow::Result<()> {
        const ADVICE: &str = "Build the program with `yaccord-gen --capture`, and run it with \
                              YACCORD_CAPTURE set to a folder that it can write to.";
        let mut why = [self.notes(), self.warnings()].concat();
        why.extend((why.len() == 1).then(|| ADVICE.to_owned()));
        anyhow::ensure!(self.parses > 0, "{}", why.join("\n"));
        Ok(())
    }

    /// One for each place where a capture is damaged or cut.
    pub(crate) fn warnings(&self) -> Vec<String> {
        let more = self.damage_count - self.damage.len();
        let more = (more > 0).then(|| format!("and {more} more places are damaged"));
        self.damage.iter().cloned().chain(more).collect()
    }

    pub(crate) fn notes(&self) -> Vec<String> {
        let list =
            |names: &BTreeSet<String>| Vec::from_iter(names.iter().map(|it| &**it)).join(", ");
        let mut notes = Vec::from_iter(self.lack.clone());
        if !self.unknown_tokens.is_empty() {
            let names = list(&self.unknown_tokens);
            notes.push(format!("The captures have tokens that the grammar lacks: {names}."));
        }
        if !self.other_grammars.is_empty() {
            notes.push(format!("Left out the captures of {}.", list(&self.other_grammars)));
        }
        notes
    }
}
