//! Compiles probes with gec, Gobo's Eiffel compiler.
//!
//! A compilation takes seconds however small the class, so one program holds many parsers: the one
//! that is needed now, and those that were announced.

use std::collections::VecDeque;
use std::os::unix::fs::PermissionsExt;
use std::path::PathBuf;
use std::process::Command;
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use anyhow::Result;
use rustc_hash::FxHashMap;

use super::CLASS;
use crate::probe::language::Toolchain;
use crate::tool::{Files, Limits, Scratch, on_path};

/// A program takes announced classes until it has this many bytes of them.
const BATCH: usize = 1 << 20;

const SOURCES: [(&str, &str); 4] = [
    ("yyp_parser.e", include_str!("parser.e")),
    ("bridge.c", include_str!("bridge.c")),
    ("bridge.h", include_str!("bridge.h")),
    ("runtime.c", include_str!("../c/runtime.c")),
];

pub(crate) struct Gec {
    path: PathBuf,
    classes: Mutex<Classes>,
}

/// A program, and the number of one parser among those in it.
type Compiled = (Arc<[u8]>, usize);

#[derive(Default)]
struct Classes {
    announced: VecDeque<String>,
    /// The program that holds each class, and the class's number in it.
    compiled: FxHashMap<blake3::Hash, Compiled>,
}

impl Gec {
    pub(crate) const ABSENT: &str =
        "there is no Eiffel compiler: put Gobo's gec on the PATH, or name it in YACCORD_GEC";

    /// The program that `YACCORD_GEC` names, or else the one on the `PATH`.
    pub(crate) fn find() -> Option<&'static Self> {
        static FOUND: LazyLock<Option<Gec>> = LazyLock::new(|| {
            let name = std::env::var_os("YACCORD_GEC").unwrap_or_else(|| "gec".into());
            Some(Gec { path: on_path(name.as_ref()).next()?, classes: Mutex::default() })
        });
        FOUND.as_ref()
    }

    /// Says that this class of a probe will be linked soon.
    pub(crate) fn announce(&self, class: &str) {
        let mut classes = self.classes();
        let is_known = classes.compiled.contains_key(&key(class))
            || classes.announced.iter().any(|other| other == class);
        if !is_known {
            classes.announced.push_back(class.to_owned());
        }
    }

    fn classes(&self) -> MutexGuard<'_, Classes> {
        self.classes.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Holds the lock while it compiles, since other threads mostly wait for the same program.
    fn program(&self, class: &str, limits: Limits) -> Result<Result<Compiled, String>> {
        let mut classes = self.classes();
        if let Some(found) = classes.compiled.get(&key(class)) {
            return Ok(Ok(found.clone()));
        }
        classes.announced.retain(|other| other != class);
        let (mut batch, mut size) = (vec![class.to_owned()], 0);
        while size < BATCH
            && let Some(next) = classes.announced.pop_front()
        {
            size += next.len();
            batch.push(next);
        }
        let mut program = self.compile(&batch, limits)?;
        // The fault may be in another class.
        if program.is_err() && batch.len() > 1 {
            batch.truncate(1);
            program = self.compile(&batch, limits)?;
        }
        Ok(program.map(|program| {
            for (number, class) in batch.iter().enumerate() {
                classes.compiled.insert(key(class), (program.clone(), number));
            }
            (program, 0)
        }))
    }

    /// The program, or the compiler's messages.
    fn compile(&self, batch: &[String], limits: Limits) -> Result<Result<Arc<[u8]>, String>> {
        let scratch = Scratch::new()?;
        for (name, text) in SOURCES {
            scratch.write(name, text)?;
        }
        for (number, class) in batch.iter().enumerate() {
            let class = class.replacen(CLASS, &format!("{CLASS}_{number}"), 1);
            // gec finds a class by the name of its file.
            scratch.write(&format!("yyp_class_{number}.e"), class)?;
        }
        scratch.write("yyp_root.e", root(batch.len()))?;
        let folder = scratch.path().to_string_lossy();
        scratch.write("system.ecf", include_str!("system.ecf").replace("@folder@", &folder))?;
        let options = ["--gc=no", "--thread=1", "--no-benchmark", "system.ecf"];
        let output = scratch.run(Command::new(&self.path).args(options), None, limits)?;
        Ok(match std::fs::read(scratch.path().join("parsers")) {
            Ok(program) if output.exit.success() => Ok(program.into()),
            _ => {
                let said = String::from_utf8_lossy(&output.stdout()?).into_owned();
                Err(format!("{said}{}gec {}", output.stderr, output.exit))
            }
        })
    }
}

impl Toolchain for Gec {
    fn link(
        &self,
        files: &Files,
        scratch: &Scratch,
        limits: Limits,
    ) -> Result<Result<Limits, String>> {
        let class = files.code.as_deref().unwrap_or_default();
        let (program, number) = match self.program(class, limits)? {
            Ok(found) => found,
            Err(messages) => return Ok(Err(messages)),
        };
        let script = format!("#!/bin/sh\nYYE_PARSER={number} YYE_MODE=$1 exec ./parsers\n");
        for path in [scratch.write("parsers", program)?, scratch.write("probe", script)?] {
            std::fs::set_permissions(path, PermissionsExt::from_mode(0o755))?;
        }
        Ok(Ok(limits))
    }
}

fn key(class: &str) -> blake3::Hash {
    blake3::hash(class.as_bytes())
}

/// The class that runs one of `count` parsers.
fn root(count: usize) -> String {
    let choice = |n| format!("\t\t\twhen {n} then (create {{{CLASS}_{n}}}.make).run\n");
    let choices: String = (0..count).map(choice).collect();
    format!(
        "class YYP_ROOT\ncreate make\nfeature\n\
         \tmake\n\t\tdo\n\t\t\tinspect choice\n{choices}\t\t\tend\n\t\tend\n\
         \tchoice: INTEGER external \"C use %\"bridge.h%\"\" alias \"yye_choice\" end\n\
         end\n"
    )
}
