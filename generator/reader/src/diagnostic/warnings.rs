//! The categories of warnings, and which of them are shown or fatal.

/// A warning's category, as in `-Wconflicts-sr`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Category {
    ConflictsSr,
    ConflictsRr,
    Counterexamples,
    DanglingAlias,
    Deprecated,
    EmptyRule,
    MidruleValues,
    Precedence,
    Yacc,
    Other,
    /// Text that byacc takes in silence, with another meaning than bison's.
    Misread,
}

const fn set(categories: &[Category]) -> u16 {
    match categories {
        [] => 0,
        [first, rest @ ..] => 1 << *first as u16 | set(rest),
    }
}

const EVERYTHING: u16 = u16::MAX;

impl Category {
    pub fn name(self) -> &'static str {
        Warnings::WORDS[self as usize].0
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Warnings {
    shown: u16,
    /// The categories that an option has turned off.
    hidden: u16,
    /// `-Werror`
    all_fatal: bool,
    /// `-Werror=…` and `-Wno-error=…`, which beat `-Werror` in any order.
    fatal: u16,
    never_fatal: u16,
}

impl Default for Warnings {
    fn default() -> Warnings {
        use Category::*;
        let shown = set(&[ConflictsSr, ConflictsRr, Deprecated, Other, Misread]);
        Warnings { shown, hidden: 0, all_fatal: false, fatal: 0, never_fatal: 0 }
    }
}

impl Warnings {
    /// What `-W` takes: the categories in their order, then the groups.
    pub const WORDS: &[(&str, u16)] = {
        use Category::*;
        &[
            ("conflicts-sr", set(&[ConflictsSr])),
            ("conflicts-rr", set(&[ConflictsRr])),
            ("counterexamples", set(&[Counterexamples])),
            ("dangling-alias", set(&[DanglingAlias])),
            ("deprecated", set(&[Deprecated])),
            ("empty-rule", set(&[EmptyRule])),
            ("midrule-values", set(&[MidruleValues])),
            ("precedence", set(&[Precedence])),
            ("yacc", set(&[Yacc])),
            ("other", set(&[Other])),
            ("misread", set(&[Misread])),
            ("cex", set(&[Counterexamples])),
            ("all", !set(&[Counterexamples, DanglingAlias, Yacc])),
            ("everything", EVERYTHING),
            ("none", 0),
        ]
    };

    /// Applies `-W[no-][error=]WORD`, given the word's entry in [`Self::WORDS`].
    pub fn apply(&mut self, categories: u16, fatal: bool, on: bool) {
        let (categories, on) = if categories == 0 { (EVERYTHING, !on) } else { (categories, on) };
        match (fatal, on) {
            (false, true) => self.shown |= categories,
            (false, false) => {
                self.shown &= !categories;
                self.hidden |= categories;
            }
            (true, true) => {
                self.shown |= categories;
                self.fatal |= categories;
                self.never_fatal &= !categories;
            }
            (true, false) => self.never_fatal |= categories,
        }
    }

    pub fn show(&mut self, category: Category, on: bool) {
        self.apply(set(&[category]), false, on);
    }

    pub fn show_unless_hidden(&mut self, category: Category) {
        self.shown |= set(&[category]) & !self.hidden;
    }

    pub fn set_all_fatal(&mut self, on: bool) {
        self.all_fatal = on;
    }

    pub fn shows(self, category: Category) -> bool {
        self.shown & set(&[category]) != 0
    }

    pub fn is_error(self, category: Category) -> bool {
        let bit = set(&[category]);
        self.never_fatal & bit == 0 && (self.all_fatal || self.fatal & bit != 0)
    }
}
