//! What a command line asks for.

use std::ffi::{OsStr, OsString};
use std::io::IsTerminal;

use yaccord_reader::diagnostic::{Category, Style, Warnings, did_you_mean};
use yaccord_reader::profile::{Profile, Switch, Tool};
use yaccord_reader::source::Place;
use yaccord_reader::syntax::{DefineValue, Dialect, Setting};

use super::flags::{self, Eiffel, Flag, Id, Limit, Words};
use super::locale;
use super::values::{self, Shell, choose};
use crate::pipeline::Request;
use crate::report::{Details, Format};
use crate::settings::{Authority, Choices};

#[derive(Default)]
pub(crate) struct Options {
    pub(super) task: Task,
    pub request: Request,
    pub style: Style,
    /// The command line follows byacc's conventions: its letters, `-` for the standard input, and
    /// its exit statuses.
    pub(super) is_byacc: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Task {
    #[default]
    Generate,
    Help,
    Version,
    Switches,
    Manual,
    Completions(Shell),
}

impl Options {
    pub(crate) fn parse(arguments: Vec<OsString>) -> Result<Options, String> {
        Options::of_words(split(arguments)?)
    }

    /// geyacc's command line.
    pub(super) fn parse_as_geyacc(arguments: Vec<OsString>) -> Result<Options, String> {
        let implied = ["--dialect=geyacc", "--output-file=/dev/stdout"].map(OsString::from);
        let tables = [flags::GEYACC, flags::EIFFEL, flags::BISON, flags::OURS];
        Options::of_words(flags::split(implied.into_iter().chain(arguments).collect(), &tables)?)
    }

    fn of_words(words: Words) -> Result<Options, String> {
        let mut options = Options::of(words.options)?;
        match (options.task, &words.operands[..]) {
            (Task::Generate, []) => return Err("no grammar file was given".to_owned()),
            (Task::Generate, [input]) => options.request.input = input.into(),
            (Task::Generate, [_, extra, ..]) => {
                return Err(format!("one grammar at a time: {} is a second", extra.display()));
            }
            _ => {}
        }
        Ok(options)
    }

    /// For the library, which has no terminal and gets the grammar's path apart from the flags.
    pub(crate) fn of_flags(arguments: Vec<OsString>) -> Result<Options, String> {
        let words = split(arguments)?;
        let is_colored = words.options.iter().any(|(flag, _)| flag.id == Id::Color);
        let mut options = Options::of(words.options)?;
        options.style.color &= is_colored;
        match words.operands.first() {
            Some(extra) => Err(format!("one grammar at a time: {} is a second", extra.display())),
            None if options.task == Task::Generate && options.request.writes_parser() => {
                Ok(options)
            }
            None => Err("with these flags no parser is written".to_owned()),
        }
    }

    pub(super) fn of(mut given: Vec<(&Flag, Option<OsString>)>) -> Result<Options, String> {
        let mut options = Options::default();
        (options.style.color, options.request.details.glyphs) = (wants_color(), locale::glyphs());
        // A dialect sets defaults for the profile, and that for the rest. `-W` comes early because
        // it applies to the warnings about all other options.
        given.sort_by_key(|(flag, _)| match flag.id {
            Id::Dialect => 0,
            Id::Profile => 1,
            Id::Warnings | Id::Yacc => 2,
            _ => 3,
        });
        for (flag, value) in given {
            options.apply(flag, value)?;
            if matches!(options.task, Task::Help | Task::Version) {
                break;
            }
        }
        Ok(options)
    }

    fn apply(&mut self, flag: &Flag, value: Option<OsString>) -> Result<(), String> {
        let text = value.as_deref().map(OsStr::to_string_lossy).map(String::from);
        let (name, word) = (flag.long, text.as_deref().unwrap_or_default());
        let Request { choices, diagnostics, .. } = &mut self.request;
        let mut set = |setting| choices.set(setting, text.clone(), Place::CommandLine, diagnostics);
        match flag.id {
            Id::Output => choices.outputs.parser = value,
            Id::FilePrefix => choices.outputs.prefix = value,
            Id::WantHeader => {
                // byacc's `-d` forgets the name that an earlier `-H` gave.
                choices.outputs.header.name.take_if(|_| self.is_byacc);
                choices.outputs.header.wanted = true;
            }
            Id::Header => choices.outputs.header.want(value),
            Id::Graph => choices.outputs.graph.want(value),
            Id::Xml => choices.outputs.xml.want(value),
            Id::Html => {
                choices.outputs.html.want(value);
                choices.outputs.xml.wanted = true;
            }
            Id::Verbose => set(Setting::Verbose),
            Id::Report => self.report(word)?,
            Id::ReportFile => choices.outputs.report.name = value,
            Id::Interface => choices.outputs.interface = true,
            Id::SeparateCode => choices.outputs.separate_code = true,
            Id::FilePrefixMap => {
                let (old, new) = word.split_once('=').ok_or("--file-prefix-map takes OLD=NEW")?;
                choices.outputs.prefix_map.push((old.to_owned(), new.to_owned()));
            }
            Id::FixedOutputFiles => {
                set(Setting::FixedOutputFiles);
                let message = "--fixed-output-files is now `-o y.tab.c`";
                diagnostics.warn(Category::Deprecated, Place::CommandLine, message);
            }

            Id::Language => set(Setting::Language),
            Id::Skeleton => set(Setting::Skeleton),
            Id::NoLines => set(Setting::NoLines),
            Id::TokenTable => set(Setting::TokenTable),
            Id::NamePrefix => set(Setting::NamePrefix),
            Id::Locations => choices.locations = true,
            Id::Pure => choices.parser.pure = true,
            Id::NoStringDefines => choices.parser.no_string_defines = true,
            Id::Debug => self.define("parse.trace", Authority::Option),
            Id::Define => self.define(word, Authority::Option),
            Id::ForceDefine => self.define(word, Authority::Forced),
            Id::Yacc if self.is_byacc => {}
            Id::Yacc => {
                choices.parser.yacc = true;
                choices.parser.posix = std::env::var_os("POSIXLY_CORRECT").is_some();
                diagnostics.warnings_mut().show(Category::Yacc, true);
            }
            Id::Dialect => {
                choices.dialect = choose(name, word, &values::dialects())?;
                if choices.dialect != Dialect::Yacc {
                    self.profile(choose(name, word, values::TOOLS)?);
                }
            }
            Id::Profile => self.profile(choose(name, word, values::TOOLS)?),
            Id::Switch => word.split(',').try_for_each(|name| self.switch(name))?,
            Id::ReportFormat => self.report_format(choose(name, word, values::FORMATS)?),
            Id::Capture => choices.parser.capture = true,
            Id::Tables => choices.layout = choose(name, word, values::LAYOUTS)?,
            Id::Max(limit) => self.limit(limit, name, word)?,
            Id::Eiffel(_) if choices.dialect != Dialect::Geyacc => {
                return Err(format!("--{name} is for parsers in Eiffel: pass --dialect=geyacc"));
            }
            Id::Eiffel(option) => self.eiffel(option, value, word)?,

            Id::Warnings => self.warnings(text.as_deref().unwrap_or("all"))?,
            Id::Feature => {
                let Style { caret, fixits, .. } = &mut self.style;
                let mut parts = [caret, fixits, &mut self.request.syntax_only];
                set_bits(name, text.as_deref().unwrap_or("all"), values::FEATURES, &mut parts)?
            }
            Id::Update => self.request.update = true,
            Id::StopAfterGrammar => self.request.stop_after_grammar = true,
            Id::Color => match values::COLORS.iter().find(|it| it.0 == word) {
                Some((_, color)) => self.style.color = color.unwrap_or_else(wants_color),
                None => return Err(format!("--color takes always, never or auto, not `{word}`")),
            },

            Id::Help => self.task = Task::Help,
            Id::Version => self.task = Task::Version,
            Id::ListSwitches => self.task = Task::Switches,
            Id::PrintMan => self.task = Task::Manual,
            Id::PrintCompletions => {
                self.task = Task::Completions(choose(name, word, values::SHELLS)?)
            }
            Id::Trace if word == "none" => {}
            Id::Trace | Id::Internal => {
                return Err(format!(
                    "--{name} is about bison's own workings, and is not supported"
                ));
            }
            Id::Backtrack => return Err("-B, a backtracking parser, is not supported".to_owned()),
            _ => return Err(format!("there is no option --{name}")),
        }
        Ok(())
    }

    fn profile(&mut self, tool: Tool) {
        (self.request.choices.profile, self.is_byacc) = (Profile::of(tool), tool == Tool::Byacc);
        self.request.format = match tool {
            Tool::Byacc => Format::Byacc,
            Tool::Snyder => Format::Snyder,
            Tool::Bison | Tool::Geyacc => Format::Bison,
        };
        self.request.diagnostics.warnings_mut().show(Category::Deprecated, tool == Tool::Bison);
    }

    /// A report format also sets its tool's state order, so that the parser and `trace` use the
    /// numbers of the report.
    fn report_format(&mut self, format: Format) {
        self.request.format = format;
        let profile = &mut self.request.choices.profile;
        profile.set(Switch::JohnsonStateOrder, format == Format::Classic);
        if format == Format::Snyder {
            profile.set(Switch::SnyderStateOrder, true);
        }
    }

    fn switch(&mut self, word: &str) -> Result<(), String> {
        let (name, on) = without_no(word);
        let switch = Switch::named(name).ok_or_else(|| {
            let hint = did_you_mean(name, values::switches());
            format!("there is no switch `{name}`{hint}\n--list-switches prints them")
        })?;
        self.request.choices.profile.set(switch, on);
        Ok(())
    }

    fn define(&mut self, definition: &str, authority: Authority) {
        let (name, text) = definition.split_once('=').unwrap_or((definition, ""));
        let between = |open, close| Some(text.strip_prefix(open)?.strip_suffix(close)?.to_owned());
        let value = (between('{', '}').map(DefineValue::Braced))
            .or_else(|| between('"', '"').map(DefineValue::String))
            .unwrap_or_else(|| DefineValue::Keyword(text.to_owned()));
        let variables = &mut self.request.choices.variables;
        variables.define(name, value, Place::CommandLine, authority, &mut self.request.diagnostics);
    }

    fn warnings(&mut self, list: &str) -> Result<(), String> {
        let warnings = self.request.diagnostics.warnings_mut();
        for (word, on) in items(list) {
            let fatal = word.strip_prefix("error=");
            if word == "error" {
                warnings.set_all_fatal(on);
            } else {
                let categories = choose("warnings", fatal.unwrap_or(word), Warnings::WORDS)?;
                warnings.apply(categories, fatal.is_some(), on);
            }
        }
        Ok(())
    }

    fn report(&mut self, list: &str) -> Result<(), String> {
        let Details { itemsets, lookaheads, solved, .. } = &mut self.request.details;
        let states = &mut self.request.choices.outputs.report.wanted;
        let mut parts =
            [states, itemsets, lookaheads, solved, &mut self.request.report_counterexamples];
        set_bits("report", list, values::REPORTS, &mut parts)?;
        *parts[0] = parts.iter().any(|part| **part);
        Ok(())
    }

    fn eiffel(
        &mut self,
        option: Eiffel,
        value: Option<OsString>,
        word: &str,
    ) -> Result<(), String> {
        let Choices { parser, outputs, .. } = &mut self.request.choices;
        match option {
            Eiffel::Tokens => parser.eiffel.tokens_class = Some(word.to_owned()),
            Eiffel::TokensFile => outputs.header.name = value,
            Eiffel::SeparateActions => parser.eiffel.separate_actions = true,
            Eiffel::RescueOnAbort => parser.eiffel.rescue_on_abort = true,
            Eiffel::ArraySize => {
                let size =
                    word.parse().map_err(|_| format!("--array-size takes a number, not `{word}`"));
                parser.eiffel.array_size = Some(size?);
            }
            Eiffel::Pragma => {
                parser.no_lines = choose("pragma", word, &[("line", false), ("noline", true)])?
            }
            Eiffel::Report => outputs.report.want(value),
            Eiffel::Doc => {
                return Err(
                    "--doc is not supported; --html=FILE writes the report as a page".to_owned()
                );
            }
        }
        Ok(())
    }

    fn limit(&mut self, limit: Limit, name: &str, word: &str) -> Result<(), String> {
        // Spans and indices are 32 bits wide, and UTF-16 can grow by half when it is decoded.
        let number: u32 = (word.parse().ok().filter(|&number| number < i32::MAX as u32))
            .ok_or_else(|| format!("--{name} takes a number below {}, not `{word}`", i32::MAX))?;
        let limits = &mut self.request.choices.limits;
        match limit {
            Limit::FileSize => limits.file_size = number as usize,
            Limit::Words => limits.words = number as usize,
            Limit::Nesting => limits.nesting = number as usize,
            Limit::TagLength => limits.tag_length = number as usize,
            Limit::TokenCode => limits.token_code = number,
            Limit::States => limits.states = number as usize,
            Limit::AutomatonSize => limits.automaton_size = number as usize,
        }
        Ok(())
    }
}

/// byacc gives some letters another meaning, so the profile must be known first.
fn split(arguments: Vec<OsString>) -> Result<Words, String> {
    let is_byacc = last_profile(&arguments) == Some(Tool::Byacc);
    flags::split(
        arguments,
        &[flags::BYACC, flags::BISON, flags::OURS, flags::EIFFEL][usize::from(!is_byacc)..],
    )
}

fn last_profile(arguments: &[OsString]) -> Option<Tool> {
    let mut words = arguments.iter().map(|word| word.to_string_lossy()).take_while(|w| w != "--");
    let mut last = None;
    while let Some(word) = words.next() {
        let (option, joined) = word.split_once('=').map_or((&*word, None), |(o, v)| (o, Some(v)));
        if option.len() >= "--pro".len() && "--profile".starts_with(option) {
            last = joined.map(str::to_owned).or_else(|| words.next().map(String::from));
        }
    }
    choose("profile", &last?, values::TOOLS).ok()
}

fn wants_color() -> bool {
    let variable = |name| std::env::var_os(name).unwrap_or_default();
    variable("NO_COLOR").is_empty() && variable("TERM") != "dumb" && std::io::stderr().is_terminal()
}

fn without_no(word: &str) -> (&str, bool) {
    word.strip_prefix("no-").map_or((word, true), |rest| (rest, false))
}

fn items(list: &str) -> impl Iterator<Item = (&str, bool)> {
    list.split(',').filter(|word| !word.is_empty()).map(without_no)
}

/// Turns on the `parts` whose bits a word has, or turns them off after `no-`. The word without
/// bits, `none`, means `no-all`.
fn set_bits(
    option: &str,
    list: &str,
    words: &[(&str, u8)],
    parts: &mut [&mut bool],
) -> Result<(), String> {
    for (word, on) in items(list) {
        let bits = choose(option, word, words)?;
        for (at, part) in parts.iter_mut().enumerate() {
            if bits == 0 || bits >> at & 1 != 0 {
                **part = on != (bits == 0);
            }
        }
    }
    Ok(())
}
