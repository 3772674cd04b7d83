//! The ways in which the program is compiled. A program configures its parser with macros, so
//! each build defines other ones, and runs the scenarios that they bear on.

use std::path::Path;

use super::features::Features;

pub(crate) struct Build {
    /// Says in a message what this build has defined.
    pub remark: &'static str,
    /// The `YYP_` macro that selects it in the C files.
    pub(super) switch: &'static str,
    /// Those of runtime.c.
    pub(super) scenarios: &'static [&'static str],
    /// Whether the subject gets the user's compiler, where that has flags. The log of such a build must not
    /// depend on the compiler.
    pub tests_compiler: bool,
    pub(super) applies: fn(&Features) -> bool,
}

impl Build {
    /// The build that defines nothing.
    pub(crate) fn is_first(&self) -> bool {
        self.switch == BUILDS[0].switch
    }

    /// The text of build.h. It names the generated files by their whole paths in `folder`, so that
    /// the user's `-I` cannot lead to others.
    pub(super) fn header(&self, folder: &Path, is_twin: bool) -> String {
        let switches = BUILDS.iter().map(|it| (it.switch, it.switch == self.switch && !is_twin));
        let facts = self.scenarios.contains(&"declarations");
        let switches = switches.chain([("MAIN", !is_twin), ("SECOND", is_twin), ("FACTS", facts)]);
        let switches = switches.map(|(name, on)| (name, u8::from(on).to_string()));
        let path = |name| format!("\"{}\"", folder.join(name).display());
        let files = [("CODE", path("y.tab.c")), ("HEADER", path("y.tab.h"))];
        switches.chain(files).map(|(name, value)| format!("#define YYP_{name} {value}\n")).collect()
    }
}

/// A GLR parser's depth is not the one that the report predicts. And where stacks split, bison's
/// trace prints locations that it has not set.
pub(super) fn omitted_scenarios(features: &Features) -> &'static [&'static str] {
    match (features.options.glr, features.splits && features.options.has_locations()) {
        (false, _) => &[],
        (true, false) => &["depth-limits", "failing-allocations", "growth"],
        (true, true) => &["depth-limits", "failing-allocations", "growth", "traces"],
    }
}

pub(super) const TWIN: &str = "TWIN";

/// Ways to compile a parser that a program may choose, and that are not run.
pub(crate) struct Dialect {
    pub name: &'static str,
    pub(super) flags: &'static [&'static str],
}

pub(crate) const DIALECTS: [Dialect; 2] = [
    Dialect {
        name: "C89",
        flags: &[
            "-std=c89",
            "-pedantic",
            "-Wall",
            "-Wextra",
            "-Wundef",
            "-Wwrite-strings",
            "-DYYDEBUG",
        ],
    },
    Dialect { name: "C++", flags: &["-xc++", "-DYYP_IS_CXX", "-Wall", "-Wextra"] },
];

/// The build that a [`Dialect`] is tried on.
pub(super) const UNRUN: Build = Build {
    remark: "",
    switch: "DEFAULTS",
    scenarios: &[],
    tests_compiler: false,
    applies: |_| true,
};

pub(super) const BUILDS: [Build; 6] = [
    Build {
        remark: "",
        switch: "DEFAULTS",
        scenarios: &[
            "declarations",
            "includes",
            "values",
            "macros",
            "reentry",
            "long-jumps",
            "traces",
        ],
        tests_compiler: false,
        applies: |_| true,
    },
    Build {
        remark: " (with the program's own types, allocator, stack sizes and YYDEBUG)",
        switch: "HOOKS",
        scenarios: &[
            "declarations",
            "growth",
            "values",
            "macros",
            "reentry",
            "long-jumps",
            "depth-limits",
            "failing-allocations",
            "traces",
        ],
        tests_compiler: true,
        applies: |_| true,
    },
    Build {
        remark: " (with two parsers in one program)",
        switch: TWIN,
        scenarios: &["two-parsers"],
        tests_compiler: true,
        applies: |_| true,
    },
    Build {
        remark: " (with yyoverflow, YYENABLE_NLS, the program's own typedefs and YYDEBUG 0)",
        switch: "OVERFLOW",
        scenarios: &["values", "traces"],
        tests_compiler: false,
        applies: |it| !it.options.byacc && !it.options.glr,
    },
    Build {
        remark: " (with YYSTACK_USE_ALLOCA, the program's own YYSTYPE and YYDEBUG)",
        switch: "ALLOCA",
        scenarios: &["growth", "values", "traces"],
        tests_compiler: false,
        applies: |it| !it.options.byacc && !it.options.glr,
    },
    Build {
        remark: " (with YYSTACKSIZE, YYERROR_CALL, YYPARSE_PARAM and the program's own typedefs)",
        switch: "STACKSIZE",
        scenarios: &["depth-limits", "traces"],
        tests_compiler: false,
        applies: |it| it.options.byacc,
    },
];
