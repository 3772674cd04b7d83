//! Every way in which the yaccs differ, as a named switch. A profile is a set of them, and bison's
//! is the empty one.

macro_rules! switches {
    ($($(#[doc = $doc:literal])+ $switch:ident $name:literal [$($tool:ident)*],)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
        pub enum Switch {
            $($(#[doc = $doc])+ $switch,)*
        }

        impl Switch {
            pub const ALL: &[Switch] = &[$(Switch::$switch),*];

            /// As `--switch` takes it.
            pub fn name(self) -> &'static str {
                match self {
                    $(Switch::$switch => $name,)*
                }
            }

            /// What the switch does when it is on.
            pub fn description(self) -> &'static str {
                match self {
                    $(Switch::$switch => concat!($($doc),+).trim_ascii(),)*
                }
            }

            fn tools(self) -> &'static [Tool] {
                match self {
                    $(Switch::$switch => &[$(Tool::$tool),*],)*
                }
            }
        }
    };
}

switches! {
    // Reading the grammar.
    /// The syntax is byacc's, with its leniencies and without most of bison's directives.
    ByaccSyntax "byacc-syntax" [Byacc],
    /// A string is a token of its own, not another name for one.
    StringsAreTokens "strings-are-tokens" [Byacc],
    /// A token numbered 0 is a second symbol beside the end marker.
    TokenZeroIsSeparate "token-zero-is-separate" [Byacc],
    /// Two tokens may have one code.
    SharedTokenCodes "shared-token-codes" [Byacc],
    /// Tokens take the free codes from 257, not those above the highest given one.
    CodesFrom257 "codes-from-257" [Byacc],
    /// A symbol without rules is a token, not an error.
    UndefinedSymbolsAreTokens "undefined-symbols-are-tokens" [Byacc],
    /// A second type, precedence, code, destructor or start symbol replaces the first.
    RedeclarationsWarn "redeclarations-warn" [Byacc],
    /// $n beyond the symbols before the action is only a warning.
    ReferencesPastRuleWarn "references-past-rule-warn" [Byacc],
    /// Values need a type once there is a tag, and a %union alone asks for none.
    UnionNeedsNoTags "union-needs-no-tags" [Byacc],
    /// In an action that no symbol comes before, $0 and up need no type.
    LeadingActionNeedsNoTags "leading-action-needs-no-tags" [Byacc],
    /// A mid-rule action's value has the type of its rule's left side.
    MidruleHasRuleType "midrule-has-rule-type" [Byacc Geyacc],
    /// Symbols are numbered as they are first mentioned, not as they are defined.
    NumberByMention "number-by-mention" [Byacc Geyacc],
    /// Under number-by-mention, the start symbol does not go first, and %start is no mention of it.
    StartSymbolInPlace "start-symbol-in-place" [Geyacc],
    /// A rule without an action may differ in type from its first symbol, as geyacc copies no value.
    UncheckedDefaultAction "unchecked-default-action" [Geyacc],
    /// The rules for mid-rule actions are numbered after the rule that holds them, not before.
    MidrulesAfterRule "midrules-after-rule" [Geyacc],

    // The automaton.
    /// Rules that can take part in no sentence stay in the automaton.
    KeepUselessRules "keep-useless-rules" [Byacc Snyder],
    /// States that precedence has cut off stay, with their conflicts.
    KeepUnreachableStates "keep-unreachable-states" [Byacc Snyder Geyacc],
    /// The end of input is accepted, not shifted, and a reduction that competes is not counted.
    AcceptWithoutShift "accept-without-shift" [Byacc Snyder],
    /// A state's successors are numbered in the order of its items, as in Johnson's Yacc.
    JohnsonStateOrder "johnson-state-order" [],
    /// A state's successors are numbered by kernel item, and for each in symbol order.
    SnyderStateOrder "snyder-state-order" [Snyder],
    /// A state's successors are numbered by descending token, then by ascending nonterminal.
    GeyaccStateOrder "geyacc-state-order" [Geyacc],
    /// IELR and canonical LR get lookaheads wrong after a useless rule: a fault of bison 3.8.2.
    UselessRulesSpoilLookaheads "useless-rules-spoil-lookaheads" [],
    /// A goto takes all that follows a nullable goto after it, in any context: a fault of geyacc.
    ReadsSpoilLookaheads "reads-spoil-lookaheads" [],

    // Conflicts and defaults.
    /// A complete rule that outranks a token removes its shift, even where they are in no conflict.
    PrecedenceWithoutConflict "precedence-without-conflict" [Snyder],
    /// Actions on a token meet in pairs, in rule order, rather than precedence going first.
    PairwiseResolution "pairwise-resolution" [Byacc],
    /// A shift that beats k reductions is k shift/reduce conflicts, not one and k-1 reduce/reduce.
    CountEveryShiftPair "count-every-shift-pair" [Byacc],
    /// Any number of reductions on one token is one reduce/reduce conflict.
    CountReductionsOnce "count-reductions-once" [Geyacc],
    /// %expect and %expect-rr each cover their own kind, and only when there are conflicts.
    ExpectOnlyWithConflicts "expect-only-with-conflicts" [Byacc Geyacc],
    /// A count that differs from %expect is a warning, not an error.
    ExpectOnlyWarns "expect-only-warns" [Geyacc],
    /// Only a sole reduction, with no shift beside it, becomes the default.
    SoleDefaultReduction "sole-default-reduction" [Byacc],
    /// The last rule that a state reduces becomes its default, not the most frequent.
    LastDefaultReduction "last-default-reduction" [Geyacc],
    /// A %nonassoc error is lost in a state that has a default reduction.
    NonassocLostToDefault "nonassoc-lost-to-default" [Byacc],

    // The parser.
    /// `%define api.value.automove false` moves values all the same: a fault of bison 3.8.2.
    AutomoveIgnoresFalse "automove-ignores-false" [],
    /// A state with nothing but errors reads a token before it reports one.
    ReadBeforeError "read-before-error" [Byacc],
    /// After discarding a token, recovery stays in its state and does not shift error again.
    StayAfterDiscard "stay-after-discard" [Byacc],
    /// Recovery also stops at a state that reduces on error by other than its default, and reduces.
    RecoveryReduces "recovery-reduces" [Geyacc],
    /// In Eiffel, geyacc's third state from the end reports a missing end of input, whatever it is.
    EndErrorByStateNumber "end-error-by-state-number" [Geyacc],
    /// YYERROR leaves the rule's right side on the stack.
    YyerrorKeepsRule "yyerror-keeps-rule" [Byacc],
    /// The value of an empty rule starts as zero.
    ZeroEmptyValue "zero-empty-value" [Byacc],
    /// Code 256 from the scanner is an ordinary token, not a request for silent recovery.
    ErrorCodeIsOrdinary "error-code-is-ordinary" [Byacc Geyacc],
    /// The stack holds one more state, and its overflow has byacc's message.
    ByaccStackLimit "byacc-stack-limit" [Byacc],
    /// A parser that returns releases its whole stack, from the bottom up.
    CleanUpFromBottom "clean-up-from-bottom" [Byacc],
    /// The header, macros and variables are byacc's.
    ByaccInterface "byacc-interface" [Byacc],
    /// A GLR parser merges some parses twice, and may lose others: a fault of bison 3.8.2.
    GlrMiscountsParses "glr-miscounts-parses" [],

    // File names and messages. These come last: see `Switch::affects_parser`.
    /// Outputs are named y.tab.c and so on, and follow -o only if that ends in .c.
    ByaccFileNames "byacc-file-names" [Byacc],
    /// Conflicts and unreduced rules are counted in byacc's summary lines.
    ByaccSummary "byacc-summary" [Byacc],
    /// The graph is drawn as byacc draws it.
    ByaccGraph "byacc-graph" [Byacc],
    /// Fixes for conflicts use neither %precedence nor lr.type, which only bison has.
    PosixFixes "posix-fixes" [Byacc Snyder Geyacc],
}

/// A yacc that we can stand in for.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tool {
    #[default]
    Bison,
    Byacc,
    Snyder,
    Geyacc,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Profile {
    on: u64,
}

impl Profile {
    pub fn of(tool: Tool) -> Profile {
        let mut profile = Profile::default();
        for &switch in Switch::ALL {
            profile.set(switch, switch.tools().contains(&tool));
        }
        profile
    }

    pub fn has(self, switch: Switch) -> bool {
        self.on >> switch as u32 & 1 != 0
    }

    pub fn set(&mut self, switch: Switch, on: bool) {
        self.on = self.on & !(1 << switch as u32) | u64::from(on) << switch as u32;
    }
}

impl Switch {
    /// Whether it can change which grammars are accepted, or what a parser does.
    pub fn affects_parser(self) -> bool {
        self < Switch::ByaccFileNames
    }

    /// Whether it gives the parser another tool's recovery, stack or interface.
    pub fn changes_driver(self) -> bool {
        (Switch::ReadBeforeError..=Switch::ByaccInterface).contains(&self)
    }

    pub fn named(name: &str) -> Option<Switch> {
        Switch::ALL.iter().copied().find(|switch| switch.name() == name)
    }
}
