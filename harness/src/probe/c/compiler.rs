//! Compiles a probe in C, and links it with the runtime.

use std::sync::{Arc, LazyLock, Mutex, OnceLock, PoisonError};

use anyhow::{Context, Result, anyhow};

use crate::probe::cc::Cc;
use crate::probe::language::Toolchain;
use crate::tool::{Files, Interface, Limits, Scratch};

/// The part of a program that is the same for every probe: runtime.c, and then its headers.
pub(in crate::probe) struct Runtime(pub &'static [(&'static str, &'static str)]);

static RUNTIME: Runtime = Runtime(&[("runtime.c", include_str!("runtime.c"))]);

/// A runtime as an object file, or why it does not compile.
type Object = Arc<OnceLock<Result<Vec<u8>, String>>>;

pub(crate) struct Compiler {
    pub(in crate::probe) cc: Cc,
    /// Each runtime is compiled once.
    objects: Mutex<Vec<(&'static Runtime, Object)>>,
}

impl Compiler {
    /// The user's compiler and flags, which the subject's parser must compile under.
    pub(crate) fn chosen() -> Result<&'static Self> {
        static CHOSEN: LazyLock<Result<Compiler>> =
            LazyLock::new(|| Cc::chosen().map(Compiler::new));
        CHOSEN.as_ref().map_err(|error| anyhow!("{error:#}"))
    }

    /// For a parser whose C is not under test: tcc if it works, since it takes a tenth of the time.
    pub(crate) fn quickest() -> Result<&'static Self> {
        static QUICKEST: LazyLock<Result<Compiler>> = LazyLock::new(|| {
            let named = Cc::named()?;
            let works = |tcc: &Compiler| tcc.object(&RUNTIME, Limits::default()).is_ok();
            Ok(Cc::find("tcc").map(Compiler::new).filter(works).unwrap_or(Compiler::new(named)))
        });
        QUICKEST.as_ref().map_err(|error| anyhow!("{error:#}"))
    }

    /// [`Self::chosen`] if the user gave it flags, such as a sanitizer's, and else [`Self::quickest`].
    pub(crate) fn for_flags() -> Result<&'static Self> {
        let chosen = Self::chosen()?;
        let has_flags = !chosen.cc.arguments.is_empty() || !chosen.cc.link_flags.is_empty();
        if has_flags { Ok(chosen) } else { Self::quickest() }
    }

    pub(in crate::probe) fn new(cc: Cc) -> Self {
        Self { cc, objects: Mutex::default() }
    }

    fn object(&self, runtime: &'static Runtime, limits: Limits) -> Result<Vec<u8>> {
        let build = || {
            let scratch = Scratch::new()?;
            for (name, text) in runtime.0 {
                scratch.write(name, text)?;
            }
            self.cc
                .run(&scratch, &["-O1", "-c", runtime.0[0].0], limits)?
                .map_err(|text| anyhow!(text))?;
            std::fs::read(scratch.path().join("runtime.o")).context("it made no object file")
        };
        let mut objects = self.objects.lock().unwrap_or_else(PoisonError::into_inner);
        let known = objects.iter().find(|it| std::ptr::eq(it.0, runtime)).map(|it| it.1.clone());
        let object = known.unwrap_or_else(|| {
            objects.push((runtime, Object::default()));
            objects[objects.len() - 1].1.clone()
        });
        drop(objects);
        let object = object.get_or_init(|| build().map_err(|error| format!("{error:#}")));
        object.clone().map_err(|why| anyhow!("{} does not work: {why}", self.cc))
    }

    /// Makes the program `probe` in `scratch`. Either result holds the compiler's messages.
    pub(in crate::probe) fn link_with(
        &self,
        runtime: &'static Runtime,
        scratch: &Scratch,
        sources: &[&str],
        limits: Limits,
    ) -> Result<Result<String, String>> {
        scratch.write("runtime.o", self.object(runtime, limits)?)?;
        self.cc.link(scratch, &[sources, &["runtime.o"]].concat(), limits)
    }
}

impl Toolchain for Compiler {
    fn link(
        &self,
        files: &Files,
        scratch: &Scratch,
        limits: Limits,
    ) -> Result<Result<Limits, String>> {
        let code = files.code.as_deref().unwrap_or_default();
        scratch.write("y.tab.c", code)?;
        files.header.as_ref().map(|header| scratch.write("y.tab.h", header)).transpose()?;
        let linked = if files.interface == Interface::Btyacc {
            link_btyacc(scratch, limits)?
        } else {
            self.link_with(&RUNTIME, scratch, &["y.tab.c"], limits)?
        };
        Ok(linked.map(|_| self.cc.limits(limits)))
    }
}

/// btyacc writes C++, expects its header to be included, and lacks one macro.
fn link_btyacc(scratch: &Scratch, limits: Limits) -> Result<Result<String, String>> {
    let cxx = Cc::find("c++").context("btyacc's parser needs `c++`")?;
    let text = "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n\
            #define YYRECOVERING() (yyps->errflag != 0)\n\
            extern \"C\" {\n#include \"y.tab.h\"\n#include \"y.tab.c\"\n}\n";
    scratch.write("whole.cc", text)?;
    // An object file from `CC` may need that compiler's own library, as tcc's does.
    let as_c = Compiler::new(Cc { arguments: vec!["-xc".into()], ..cxx.clone() });
    scratch.write("runtime.o", as_c.object(&RUNTIME, limits)?)?;
    cxx.link(scratch, &["-w", "-fpermissive", "whole.cc", "runtime.o"], limits)
}
