//! A yacc that is a program: bison, byacc, our generator, or a user's command.

use std::ffi::OsString;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use anyhow::{Context, Result, bail, ensure};
use rustc_hash::FxHashMap;

use super::family::Family;
use super::identify::{self, Identity};
use super::invocation::{Invocation, TINY};
use super::kind::Kind;
use super::process::Limits;
use super::run::Run;
use super::runner::{About, Job, OURS, Tool, Variant};

#[derive(Clone)]
pub(crate) struct Program {
    about: About,
    invocation: Invocation,
    /// For a reference: once known, its words if it cannot make a parser at all.
    breakage: Option<Arc<OnceLock<Option<String>>>>,
    trials: Arc<Mutex<FxHashMap<&'static str, Arc<Run>>>>,
}

impl Program {
    fn new(invocation: Invocation, identity: Identity, name: &str) -> Self {
        let Identity { kind, version, is_ours } = identity;
        let name = if is_ours { OURS } else { name }.to_owned();
        let arguments = &invocation.arguments;
        let fingerprint = fingerprint(&invocation.path).map(|it| format!("{it} {arguments:?}"));
        let about = About { name, kind, version, fingerprint };
        Self { about, invocation, breakage: None, trials: Arc::default() }
    }

    /// Our generator, as a child: this same program, run with the subcommand `gen`.
    pub(crate) fn generator(family: Family) -> Result<Self> {
        let path = std::env::current_exe().context("cannot find the running program")?;
        let arguments = vec!["gen".into(), format!("--profile={family}").into()];
        let (kind, version) = (Kind::of_generator(family), family.version().to_owned());
        let invocation = Invocation { path, arguments, limits: Limits::default() };
        Ok(Self::new(invocation, Identity { kind, version, is_ours: true }, OURS))
    }

    /// The real tool: the one that `YACCORD_BISON`, `YACCORD_BYACC` or `YACCORD_GEYACC` names, or the
    /// first on the `PATH` that is not our generator under that name.
    pub(crate) fn reference(family: Family) -> Result<Option<Self>> {
        let genuine = |path: PathBuf| {
            let invocation = Invocation { path, arguments: Vec::new(), limits: Limits::default() };
            let identity = identify::by_banner(&invocation, &invocation.banner(60).ok()?)?;
            let Identity { kind, is_ours, .. } = identity;
            let program = Self::new(invocation, identity, family.name());
            (!is_ours && kind.is_like_its_reference && kind.family == family)
                .then(|| Self { breakage: Some(Arc::default()), ..program })
        };
        let variable = format!("YACCORD_{}", family.name().to_uppercase());
        match std::env::var_os(&variable) {
            None => Ok(on_path(family.name().as_ref()).find_map(genuine)),
            Some(name) if name.is_empty() => Ok(None),
            Some(name) => match on_path(name.as_ref()).find_map(genuine) {
                None => bail!("{variable} names {}, which is not a real {family}", name.display()),
                found => Ok(found),
            },
        }
    }

    /// A command as a shell would split it, of whatever kind it proves to be.
    pub(crate) fn command(line: &str) -> Result<Self> {
        Self::command_of_kind(line, None, Limits::default())
    }

    pub(crate) fn command_of_kind(
        line: &str,
        kind: Option<&'static Kind>,
        limits: Limits,
    ) -> Result<Self> {
        let words = shlex::split(line).with_context(|| format!("unclosed quote in `{line}`"))?;
        let Some((name, rest)) = words.split_first() else { bail!("the subject is empty") };
        let path = on_path(name.as_ref()).next().with_context(|| {
            let hint = match (Path::new(name).is_file(), name.contains('/')) {
                (true, true) => "; the file is not executable".to_owned(),
                (true, false) => format!(" on the PATH; for the file here, write `./{name}`"),
                (false, _) => String::new(),
            };
            format!("cannot run the subject: found no program `{name}`{hint}")
        })?;
        // It will run in a scratch folder, where a relative path would lead nowhere.
        let anchored = |word: &String| match std::path::absolute(word) {
            Ok(path) if path.is_file() && word != "gen" => path.into_os_string(),
            _ => word.into(),
        };
        let invocation =
            Invocation { path, arguments: rest.iter().map(anchored).collect(), limits };
        let identity = identify::subject(&invocation, line, kind)?;
        let mut program = Self::new(invocation, identity, line);
        if kind.is_some_and(|kind| !kind.is_built_in())
            || !rest
                .iter()
                .all(|word| word.starts_with('-') || (program.about.is_ours() && word == "gen"))
        {
            // A script, or the file that describes the kind, could change unnoticed.
            program.about.fingerprint = None;
        }
        Ok(program)
    }

    /// This program standing in for `family`, if it can.
    pub(crate) fn as_family(&self, family: Family) -> Option<Self> {
        if self.family() == family {
            return Some(self.clone());
        }
        let is_free = self.family() != Family::Geyacc && !self.has_option("--profile");
        if !self.about.is_ours() || !is_free {
            return None;
        }
        let mut program = self.clone().with([format!("--profile={family}")]);
        (program.about.kind, program.about.version) =
            (Kind::of_generator(family), family.version().to_owned());
        Some(program)
    }

    /// With more arguments, such as `--switch=…` or `--tables=compact`.
    pub(crate) fn with(mut self, arguments: impl IntoIterator<Item: Into<OsString>>) -> Self {
        for argument in arguments {
            let argument = argument.into();
            if let Some(fingerprint) = &mut self.about.fingerprint {
                *fingerprint += &format!(" {argument:?}");
            }
            self.invocation.arguments.push(argument);
            self.trials = Arc::default();
        }
        self
    }

    pub(crate) fn limited(mut self, limits: Limits) -> Self {
        self.invocation.limits = limits;
        self
    }

    fn has_option(&self, name: &str) -> bool {
        self.invocation.arguments.iter().any(|word| word.to_string_lossy().starts_with(name))
    }

    fn run_unchecked(&self, job: Job) -> Result<Arc<Run>> {
        let run = Run::new(self.about.kind, self.invocation.run(self.about.kind, job)?);
        ensure!(!run.could_not_write(), "{} has no room for its files", self.about.name);
        Ok(run)
    }

    /// Fails if `run` failed for a reason that has nothing to do with its grammar.
    fn ensure_usable(&self, run: &Run, flags: &[String]) -> Result<()> {
        let name = &self.about.name;
        if let Some(breakage) = &self.breakage {
            if breakage.get().is_none() && !run.ran_out() {
                let tiny = (!run.succeeded()).then(|| self.run_unchecked(Job::new(TINY)));
                let failed = tiny.transpose()?.filter(|tiny| !tiny.succeeded());
                let words = failed.map(|it| format!("it {}: {}", it.files.exit, it.complaint()));
                breakage.get_or_init(|| words);
            }
            if let Some(Some(words)) = breakage.get() {
                bail!("the reference {name} cannot make a parser of even a tiny grammar; {words}");
            }
        } else if run.blames_flags() && !self.about.is_ours() {
            let tiny = self.run_unchecked(Job { flags, ..Job::new(TINY) })?;
            let said = tiny.complaint().trim();
            ensure!(!tiny.blames_flags(), "{name} refuses its command line: {said}");
        }
        Ok(())
    }
}

impl Tool for Program {
    fn about(&self) -> &About {
        &self.about
    }

    fn run(&self, job: Job) -> Result<Arc<Run>> {
        let run = self.run_unchecked(job)?;
        self.ensure_usable(&run, job.flags)?;
        Ok(run)
    }

    fn trial(&self, grammar: &'static str) -> Result<Arc<Run>> {
        let trials = || self.trials.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(run) = trials().get(grammar) {
            return Ok(run.clone());
        }
        let run = self.run(Job::new(grammar.as_bytes()))?;
        trials().insert(grammar, run.clone());
        Ok(run)
    }

    fn variant(&self, variant: Variant) -> Option<Arc<dyn Tool>> {
        let option = match variant {
            Variant::Switch(switch) => format!("--switch={}", switch.name()),
            // Gobo's loop reads one layout.
            _ if self.family() == Family::Geyacc => return None,
            Variant::Compact | Variant::Fast if self.has_option("--tables") => return None,
            Variant::Compact => "--tables=compact".to_owned(),
            Variant::Fast => "--tables=fast".to_owned(),
        };
        self.about.is_ours().then(|| Arc::new(self.clone().with([option])) as _)
    }
}

/// The programs that `name` may mean, in the shell's order.
pub(crate) fn on_path(name: &Path) -> impl Iterator<Item = PathBuf> + use<> {
    let candidates: Vec<_> = if name.components().count() > 1 {
        vec![name.to_owned()]
    } else {
        let path = std::env::var_os("PATH").unwrap_or_default();
        std::env::split_paths(&path).map(|folder| folder.join(name)).collect()
    };
    candidates.into_iter().filter_map(|path| std::path::absolute(path).ok()).filter(|path| {
        path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
    })
}

/// Changes when the binary does. A script has none, since it may run anything.
pub(crate) fn fingerprint(path: &Path) -> Option<String> {
    let mut file = std::fs::File::open(path).ok()?;
    let mut start = [0; 2];
    std::io::Read::read_exact(&mut file, &mut start).ok()?;
    let file = file.metadata().ok().filter(|_| start != *b"#!")?;
    // Nobody can set the time of the last change, so it serves as well as a hash of the bytes.
    Some(format!("{path:?} {} {} {}.{}", file.ino(), file.len(), file.ctime(), file.ctime_nsec()))
}
