//! Faults in the loop of our own parsers, as edits to the text of the skeleton.

use anyhow::{Result, bail};

use super::edit::replace;
use crate::inputs::Reach;
use crate::machine::{Action, Cell, Machine, State, StateId, TokenId};
use crate::tool::{Family, Layout};

#[derive(Debug, PartialEq)]
pub(super) struct DriverFault {
    pub name: &'static str,
    old: &'static str,
    new: &'static str,
    needs: Needs,
    /// The one profile that has the text.
    only: Option<Family>,
    /// Text that only a parser with the feature in question has.
    feature: &'static str,
    /// Whether only the fast layout has the text, or only the others.
    fast: Option<bool>,
    /// Whether it is a fault of the GLR driver, which shares no text with the other.
    is_glr: bool,
}

/// What a machine must have for the faulty code to run at all.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Needs {
    Nothing,
    Recovery,
    /// A stack that can grow without end.
    Nesting,
    NonassocError,
    /// A conflict that a GLR parser leaves open.
    Split,
}

pub(super) const fn fault(
    needs: Needs,
    name: &'static str,
    old: &'static str,
    new: &'static str,
) -> DriverFault {
    DriverFault { name, old, new, needs, only: None, feature: "", fast: None, is_glr: false }
}

impl DriverFault {
    pub(super) const fn only(self, family: Family) -> Self {
        Self { only: Some(family), ..self }
    }

    pub(super) const fn in_glr(self) -> Self {
        Self { is_glr: true, ..self }
    }

    pub(super) const fn with(self, feature: &'static str) -> Self {
        Self { feature, ..self }
    }

    const fn fast(self) -> Self {
        Self { fast: Some(true), ..self }
    }

    pub(super) const fn unless_fast(self) -> Self {
        Self { fast: Some(false), ..self }
    }

    pub(super) fn is_in(&self, layout: Layout) -> bool {
        self.fast.is_none_or(|fast| fast == (layout == Layout::Fast))
    }

    pub(super) fn belongs_to(&self, family: Family) -> bool {
        self.only.is_none_or(|only| only == family)
    }

    /// Whether `code` has the driver that this fault is in.
    pub(super) fn is_for(&self, code: &str) -> bool {
        self.is_glr == code.contains("yyconflp")
    }

    fn has_feature(&self, code: &str) -> bool {
        self.is_for(code)
            && (self.feature.is_empty() || !find(code, &spelt(self.feature, code)).is_empty())
    }

    /// Whether this parser can reach the faulty code. If not, the fault is equivalent in it.
    pub(super) fn can_run_in(&self, code: &str, machine: &Machine, reach: &Reach) -> bool {
        let forbids = |state: &State| state.actions.iter().any(|entry| entry.1 == Action::Error);
        self.has_feature(code)
            && match self.needs {
                Needs::Nothing => true,
                Needs::Split => machine.splits(),
                Needs::Recovery => recovers(machine, reach),
                Needs::Nesting => may_nest(machine),
                Needs::NonassocError => machine.states.iter().any(forbids),
            }
    }

    pub(super) fn plant(&self, code: &str) -> Result<String> {
        if !self.has_feature(code) {
            return Ok(code.to_owned());
        }
        let [old, new] = [self.old, self.new].map(|text| spelt(text, code));
        match find(code, &old)[..] {
            [(start, end)] => Ok(replace(code, start..end, &new)),
            ref found => bail!("the parser has `{old}` {} times, not once", found.len()),
        }
    }
}

/// Whether some input has the parser shift `error`.
pub(super) fn recovers(machine: &Machine, reach: &Reach) -> bool {
    machine.state_ids().any(|state| {
        machine[state].shift(TokenId::ERROR).is_some()
            && reach.is_reachable(Cell::Action(state, TokenId::ERROR))
    })
}

/// Whether some path through the states is long enough to fill the initial stack.
pub(super) fn may_nest(machine: &Machine) -> bool {
    const FIRST_STACK: usize = 199;
    let mut front = vec![StateId::START];
    for _ in 0..FIRST_STACK {
        front =
            front.iter().flat_map(|&state| machine[state].transitions()).map(|it| it.1).collect();
        front.sort();
        front.dedup();
    }
    !front.is_empty()
}

/// Puts in the names that differ between the profiles: `COUNTER` is the recovery counter, and
/// `DESTROYED` the symbol whose value is released.
fn spelt(text: &str, code: &str) -> String {
    let [counter, destroyed] =
        if code.contains("yyerrflag") { ["yyerrflag", "psymb"] } else { ["yyerrstatus", "yykind"] };
    text.replace("COUNTER", counter).replace("DESTROYED", destroyed)
}

/// Where the words of `pattern` stand in a row, whatever the white space between them.
fn find(code: &str, pattern: &str) -> Vec<(usize, usize)> {
    let first = pattern.split(' ').next().unwrap_or_default();
    let matches = code.match_indices(first).filter_map(|(start, _)| {
        let mut words = pattern.split(' ');
        let rest =
            words.try_fold(&code[start..], |rest, word| rest.trim_start().strip_prefix(word))?;
        Some((start, code.len() - rest.len()))
    });
    matches.collect()
}

use Family::{Bison, Byacc};
use Needs::{Nesting, NonassocError, Nothing, Recovery};

const LOCATIONS: &str = "YYLTYPE yyerror_range[3];";
const PEEKS: &str = "*/ YY_PEEK (";
const DESTRUCTORS: &str = "switch (DESTROYED)";

#[rustfmt::skip]
pub(super) static DRIVER_FAULTS: &[DriverFault] = &[
    // The recovery counter.
    fault(Recovery, "recovery ends after two tokens", "COUNTER--;", "COUNTER -= COUNTER == 2 ? 2 : 1;"),
    fault(Recovery, "recovery ends after one token", "COUNTER--;", "COUNTER = 0;"),
    fault(Recovery, "recovery never ends", "COUNTER--;", "COUNTER -= COUNTER > 1;"),
    fault(Recovery, "shifts do not count in recovery", "COUNTER--;", ";"),
    fault(Recovery, "an error on the third token is reported", "if (COUNTER == 0)", "if (COUNTER <= 1)"),
    fault(Recovery, "every error is reported", "if (COUNTER == 0)", "if (1)"),
    fault(Recovery, "a new error does not restart the count", "COUNTER = 3;", "COUNTER = COUNTER == 1 ? 1 : 3;"),
    fault(Recovery, "yyerrok does nothing", "yyerrok (COUNTER = 0)", "yyerrok ((void) 0)"),
    fault(Recovery, "YYRECOVERING() ends early", "YYRECOVERING() (COUNTER != 0)", "YYRECOVERING() (COUNTER > 1)"),
    // The discard step.
    fault(Recovery, "a token is discarded after a shift too", "if (COUNTER == 3)", "if (COUNTER >= 2)"),
    fault(Recovery, "the first bad token is always discarded", "if (COUNTER == 3)", "if (COUNTER == 3 || COUNTER == 0)"),
    fault(Recovery, "no token is ever discarded", "if (yychar > 0) { YY_TRACE_DISCARD ();", "if (0) {"),
    fault(Recovery, "discarding the end accepts", "if (yychar == 0) YYABORT;", "if (yychar == 0) YYACCEPT;"),
    fault(Recovery, "a discard pops the stack", "goto yydecide; } /* These", "} /* These").only(Byacc),
    fault(Nothing, "yyclearin does nothing", "#define yyclearin (yychar =", "#define yyclearin (yychar + "),
    // Popping to `error`.
    fault(Recovery, "recovery does not pop", "if (yyssp == yyss) YYABORT;", "YYABORT;"),
    fault(Recovery, "recovery spares the start state", "if (yyssp == yyss) YYABORT;", "if (yyssp <= yyss + 1) YYABORT;"),
    fault(Recovery, "YYERROR keeps the rule on the stack", "yynerrs++; YYPOPSTACK (yylen);", "yynerrs++;").only(Bison),
    fault(Recovery, "YYERROR pops the rule", "yynerrs++; yylen = 0;", "yynerrs++; YYPOPSTACK (yylen); yylen = 0;").only(Byacc),
    fault(Nothing, "YYERROR is not counted", "yyerrorlab: yynerrs++;", "yyerrorlab:"),
    // The value stack.
    fault(Nothing, "a shift loses the token's value", "COUNTER--; *++yyvsp = yylval;", "COUNTER--; *++yyvsp = yyno_value;"),
    fault(Nothing, "a reduction loses its value", "yyvsp[1 - yylen] = yyval;", ""),
    fault(Nothing, "$$ starts as the last value", "yyval = yyvsp[1 - yylen];", "yyval = yyvsp[0];").only(Bison),
    fault(Nothing, "$$ starts as the last value", "? yyvsp[1 - yylen] :", "? yyvsp[0] :").only(Byacc),
    fault(Nothing, "an empty rule's $$ starts as the value before it", "yyvsp[1 - yylen] : yyno_value", "yyvsp[1 - yylen] : yyvsp[0]").only(Byacc),
    fault(Recovery, "recovery pops states and leaves their values", "YYPOPSTACK (1); YY_TRACE_STACK ();", "YYPOPSTACK (1); yyvsp++;"),
    fault(Recovery, "`error` gets no value", "YY_TRACE_SHIFT_ERROR ();", "*yyvsp = yyno_value;"),
    // Growing the stacks.
    fault(Nesting, "growing loses the top value", "(yyvs_alloc, yyvs);", "(yyvs_alloc, yyvs); yyvs[yysize - 1] = yyno_value;"),
    fault(Nesting, "growing moves the values by one", "yyvsp = yyvs + yysize - 1;", "yyvsp = yyvs + yysize - 2;"),
    fault(Nesting, "the stack never grows", "if (yystacksize >= YY_LAST_DEPTH)", "if (1)"),
    fault(Nesting, "the stack holds one state too few", "? YY_LAST_DEPTH : 2 * yystacksize;", "? YY_LAST_DEPTH - 1 : 2 * yystacksize; if (yyssp - yyss >= yystacksize + YY_SPARE - 1) YYNOMEM;"),
    fault(Nesting, "a full stack gives the result of a syntax error", "yyresult = 2;", "yyresult = 1;"),
    // Reading and looking up.
    fault(Nothing, "a needless lookahead is read after a goto", "yydecide: yyrule_index = -yy_default_action (yystate); if (", "yydecide: yyrule_index = -yy_default_action (yystate); if (yyrule_index > 1 || ").unless_fast(),
    fault(Nothing, "a needless lookahead is read after a shift", "goto yyread; goto yyreduce;", "goto yyread; if (yyrule_index > 1) goto yyread; goto yyreduce;").unless_fast(),
    fault(Nothing, "a negative code is not the end", "if (YY_RARELY (yychar < 0)) yychar = 0;", "if (YY_RARELY (yychar < 0)) yychar = 1;"),
    fault(Nothing, "a code beyond the table is the end", "? yytranslate[yyx] : 2)", "? yytranslate[yyx] : 0)").unless_fast(),
    fault(Nothing, "a code beyond the table is the end", "> YYMAXUTOK)) yytoken =", "> YYMAXUTOK)) yytoken = (yysymbol_kind_t) 0; else if (0) yytoken =").with("> YYMAXUTOK))").fast(),
    fault(Nothing, "a rejected input is accepted", "yyresult = 1;", "yyresult = 0;"),
    fault(NonassocError, "a %nonassoc error takes the default", "? 0 : yyaction;", "? yyotherwise : yyaction;").only(Bison).unless_fast(),
    // Reductions and gotos as code.
    fault(Nothing, "a needless lookahead is read after a shift", "if (yyrule_index >= 0) goto yyreduce;", "if (yyrule_index > 1) goto yyread; if (yyrule_index >= 0) goto yyreduce;").fast(),
    fault(Nothing, "a rule without an action takes the last value", "YY_BARE(yylhs) YY_REPLACE (yylhs)", "YY_BARE(yylhs) yyvsp[1 - yylen] = *yyvsp; YY_REPLACE (yylhs)").only(Bison).fast(),
    fault(Nothing, "a goto starts from the wrong state", "YY_BELOW yyssp[-1]", "YY_BELOW yyssp[0]").with("if (YY_BELOW ==").fast(),
    fault(Nothing, "a goto trusts a lookahead that is gone", "YY_LOOKAHEAD_IS_KNOWN (yychar == yytoken_char)", "YY_LOOKAHEAD_IS_KNOWN 1").with(PEEKS).fast(),
    fault(Nothing, "a goto reduces by default whatever the lookahead", "&& !YY_IS_FOR (yy_cell (yyk, YY_LOOKAHEAD), YY_LOOKAHEAD)", "").with(PEEKS).fast(),
    fault(NonassocError, "a %nonassoc error takes the default", "if (yynext_state == 0) goto yydefault;", "if (yynext_state >= -1) goto yydefault;").only(Bison).fast(),
    fault(Nothing, "a reduction loses its location", "*yylsp = yyloc; \\", "\\").with(LOCATIONS).fast(),
    // Locations and destructors.
    fault(Nothing, "a shift loses the token's location", "*++yylsp = yylloc;", "yylsp[1] = *yylsp; yylsp++;").with(LOCATIONS),
    fault(Nothing, "a reduction loses its location", "*++yylsp = yyloc;", "++yylsp;").with(LOCATIONS).unless_fast(),
    fault(Recovery, "`error` does not span what was popped", "yyerror_range[1] = *yylsp;", "").with(LOCATIONS),
    fault(Recovery, "a discarded token is not destroyed", "YY_DESTRUCT (YY_DISCARDING,", "if (0) YY_DESTRUCT (YY_DISCARDING,").with(DESTRUCTORS),
    fault(Nothing, "a popped value is not destroyed", "YY_DESTRUCT (YY_POPPING,", "if (0) YY_DESTRUCT (YY_POPPING,").with(DESTRUCTORS),
];

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_that_is_gone_or_doubled_is_an_error() {
        let fault = fault(Nothing, "", "if (COUNTER == 3) x;", "y;");
        assert_eq!(fault.plant("a; if (yyerrflag == 3)\n  x; b;").unwrap(), "a; y; b;");
        assert!(fault.plant("if (yyerrflag == 4) x;").is_err());
        assert!(fault.plant(&"if (yyerrflag == 3) x;".repeat(2)).is_err());
    }
}
