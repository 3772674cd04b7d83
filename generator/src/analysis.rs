//! A grammar with its automaton and its parser's actions.

use crate::actions::{self, Actions};
use crate::automaton::{self, Automaton, TooLarge};
use crate::grammar::Grammar;
use crate::settings::Settings;

/// What the reports, the tables and the explanations are made from.
pub(crate) struct Analysis {
    pub grammar: Grammar,
    /// Without the shifts, lookaheads and states that precedence has overruled.
    pub automaton: Automaton,
    pub actions: Actions,
}

impl Analysis {
    pub(crate) fn of(grammar: Grammar, settings: &Settings) -> Result<Analysis, TooLarge> {
        let mut automaton = automaton::build(&grammar, settings)?;
        let actions = actions::decide(&grammar, &mut automaton, settings);
        Ok(Analysis { grammar, automaton, actions })
    }
}
