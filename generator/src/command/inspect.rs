//! What `yaccord explain` and `yaccord trace` share: both build a parser's actions, with the
//! generator's options, and write no file.

use std::ffi::OsString;
use std::process::ExitCode;

use super::console::{complain, print};
use super::flags::{
    self,
    Argument::{None as Plain, Required},
    Flag, Group, Id, Limit, flag,
};
use super::manual;
use super::options::Options;
use super::run::read_source;
use super::values::choose;
use crate::pipeline::{self, Request};
use crate::present::Analysed;

#[rustfmt::skip]
const SHARED: &[Group] = &[Group { title: "As for yaccord gen", flags: &[
    flag(Id::Profile, ' ', "profile", Required("TOOL"), "act as: bison, byacc, snyder or geyacc"),
    flag(Id::Switch, ' ', "switch", Required("[no-]NAME"), "turn one difference between the tools on or off"),
    flag(Id::Dialect, ' ', "dialect", Required("DIALECT"), "read the syntax of: yacc, snyder or geyacc"),
    flag(Id::ReportFormat, ' ', "report-format", Required("FORMAT"), "number states as in this report: bison, byacc, classic or snyder"),
    flag(Id::Define, 'D', "define", Required("NAME[=VALUE]"), "act as %define NAME VALUE"),
    flag(Id::ForceDefine, 'F', "force-define", Required("NAME[=VALUE]"), "the same, overriding the grammar's"),
    flag(Id::Max(Limit::States), ' ', "max-states", Required("N"), "raise a limit; likewise every other --max- option"),
    flag(Id::Help, 'h', "help", Plain, "print this"),
]}];

pub(super) struct Command {
    pub name: &'static str,
    /// The help above the options, and below them.
    pub help: [&'static str; 2],
    pub flags: &'static [Group],
    /// The exit status for a faulty grammar.
    pub refusal: u8,
    pub run: fn(Arguments, Analysed) -> Result<ExitCode, String>,
}

pub(super) struct Arguments<'a> {
    /// What the shared options ask for.
    pub request: &'a Request,
    /// The command's own.
    options: Vec<(&'static Flag, Option<OsString>)>,
    /// Those after the grammar.
    pub operands: Vec<OsString>,
}

impl Command {
    pub(super) fn main(&self, arguments: Vec<OsString>) -> ExitCode {
        self.try_main(arguments).unwrap_or_else(|message| {
            complain(&format!("{}: {message}\n", self.name));
            ExitCode::from(2)
        })
    }

    fn try_main(&self, arguments: Vec<OsString>) -> Result<ExitCode, String> {
        let misuse =
            |message: String| format!("{message}\n`{} --help` lists the options.", self.name);
        let words = flags::split(arguments, &[self.flags, SHARED, flags::OURS]).map_err(misuse)?;
        if words.options.iter().any(|(flag, _)| flag.id == Id::Help) {
            let options = manual::options(self.flags.iter().chain(SHARED));
            return print(format!("{}{options}\n{}", self.help[0], self.help[1]).as_bytes());
        }
        let is_among = |groups, id| flags::flags(groups).any(|flag| flag.id == id);
        let (own, shared): (Vec<_>, Vec<_>) =
            words.options.into_iter().partition(|(flag, _)| is_among(self.flags, flag.id));
        let is_foreign = |id| !is_among(SHARED, id) && !matches!(id, Id::Max(_));
        if let Some((flag, _)) = shared.iter().find(|(flag, _)| is_foreign(flag.id)) {
            return Err(misuse(format!("there is no option --{}", flag.long)));
        }
        let mut options = Options::of(shared).map_err(misuse)?;
        let mut operands = words.operands.into_iter();
        options.request.input =
            operands.next().ok_or_else(|| misuse("no grammar file was given".into()))?.into();
        let source = read_source(&options)
            .map_err(|error| format!("cannot read {}: {error}", options.request.input.display()))?;

        let Options { request, style, .. } = options;
        let mut diagnostics = request.diagnostics.clone();
        let (tree, settings) = pipeline::read(&source, &request.choices, &mut diagnostics);
        let analysis = pipeline::analyse(&source, &tree, &settings, &mut diagnostics);
        // Warnings are shown too, since one may point at the mistake that causes the conflicts.
        complain(&diagnostics.render_in(style, &source));
        let Some(analysis) = analysis else {
            return Ok(ExitCode::from(self.refusal));
        };
        let analysed = request.analysed(&source, &tree, &settings, &analysis);
        (self.run)(
            Arguments { request: &request, options: own, operands: operands.collect() },
            analysed,
        )
    }
}

impl Arguments<'_> {
    /// The last option with this id.
    fn find(&self, id: Id) -> Option<&(&'static Flag, Option<OsString>)> {
        self.options.iter().rfind(|(flag, _)| flag.id == id)
    }

    pub(super) fn has(&self, id: Id) -> bool {
        self.find(id).is_some()
    }

    pub(super) fn value(&self, id: Id) -> Option<&OsString> {
        self.find(id)?.1.as_ref()
    }

    pub(super) fn values(&self, id: Id) -> impl Iterator<Item = &OsString> {
        self.options.iter().filter(move |(flag, _)| flag.id == id).filter_map(|it| it.1.as_ref())
    }

    pub(super) fn number(&self, id: Id) -> Result<Option<usize>, String> {
        let Some((flag, Some(value))) = self.find(id) else { return Ok(None) };
        let word = value.to_string_lossy();
        word.parse().map(Some).map_err(|_| format!("--{} takes a number, not `{word}`", flag.long))
    }

    pub(super) fn wants_json(&self) -> Result<bool, String> {
        let word = self.value(Id::Format).map_or("text".into(), |word| word.to_string_lossy());
        choose("format", &word, &[("text", false), ("json", true)])
    }
}
