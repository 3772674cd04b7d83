//! Child processes under limits, and scratch folders.

use std::fs::File;
use std::io::{Read, Seek};
use std::os::unix::process::{CommandExt, ExitStatusExt};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result};
use rustix::process::{Pid, WaitId, WaitIdOptions};
use serde::{Deserialize, Serialize};

use super::cleanup::hold_signals;

/// The most bytes of a child's messages that are read.
const TEXT: u64 = 1 << 20;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Limits {
    pub time: Duration,
    /// Bytes of address space, and of any one file. Sanitizers need `None`.
    pub memory: Option<u64>,
}

impl Default for Limits {
    fn default() -> Self {
        Self { time: Duration::from_secs(300), memory: Some(4 << 30) }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) enum Exit {
    Code(i32),
    Signal(i32),
    TimedOut,
}

impl Exit {
    pub(crate) fn success(self) -> bool {
        self == Self::Code(0)
    }

    /// Whether it crashed or hung, rather than succeed or refuse. 101 is a panic, and shells report a
    /// command that they cannot run, or a signal, from 126 up.
    pub(crate) fn abnormal(self) -> bool {
        !matches!(self, Self::Code(0..=100))
    }
}

impl std::fmt::Display for Exit {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Code(code) => write!(out, "exits with status {code}"),
            Self::Signal(signal) => write!(out, "crashes (signal {signal})"),
            Self::TimedOut => write!(out, "hangs (stopped at the time limit)"),
        }
    }
}

pub(crate) struct Output {
    pub exit: Exit,
    pub stderr: String,
    stdout: File,
}

impl Output {
    /// Read only when asked for: a faulty tool may print gigabytes.
    pub(crate) fn stdout(&self) -> std::io::Result<Vec<u8>> {
        contents(&self.stdout, u64::MAX)
    }

    /// The start of each stream.
    pub(super) fn text(&self) -> std::io::Result<String> {
        Ok(String::from_utf8_lossy(&contents(&self.stdout, TEXT)?).into_owned() + &self.stderr)
    }
}

/// A folder that goes away when dropped, and on Ctrl-C.
pub(crate) struct Scratch(tempfile::TempDir);

impl Scratch {
    pub(crate) fn new() -> Result<Self> {
        let mut registry = hold_signals();
        let folder = tempfile::Builder::new()
            .prefix(&registry.prefix)
            .tempdir()
            .context("cannot make a scratch folder")?;
        registry.folders.push(folder.path().to_owned());
        Ok(Self(folder))
    }

    pub(crate) fn path(&self) -> &Path {
        self.0.path()
    }

    pub(crate) fn write(&self, name: &str, bytes: impl AsRef<[u8]>) -> Result<PathBuf> {
        let path = self.path().join(name);
        std::fs::write(&path, bytes).with_context(|| format!("cannot write {}", path.display()))?;
        Ok(path)
    }

    /// Runs `command` in this folder, in the C locale, and ends whatever it leaves running.
    /// `input` is a file for its standard input. `Err` means that it could not be started.
    pub(crate) fn run(
        &self,
        command: &mut Command,
        input: Option<&Path>,
        limits: Limits,
    ) -> Result<Output> {
        // Files rather than pipes: nothing can block, and the size limit covers them.
        let (stdout, stderr) =
            (tempfile::tempfile_in(self.path())?, tempfile::tempfile_in(self.path())?);
        command
            .current_dir(self.path())
            .env("LC_ALL", "C")
            .env("TMPDIR", self.path())
            .env_remove("POSIXLY_CORRECT")
            .stdin(input.map(File::open).transpose()?.map_or(Stdio::null(), Stdio::from))
            .stdout(stdout.try_clone()?)
            .stderr(stderr.try_clone()?)
            .process_group(0);
        let exit = supervise(command, limits)
            .with_context(|| format!("cannot run {}", command.get_program().display()))?;
        let stderr = String::from_utf8_lossy(&contents(&stderr, TEXT)?).into_owned();
        Ok(Output { exit, stderr, stdout })
    }
}

impl Drop for Scratch {
    fn drop(&mut self) {
        let _ = std::fs::remove_dir_all(self.path());
        hold_signals().folders.retain(|folder| folder != self.path());
    }
}

fn contents(mut file: &File, most: u64) -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.rewind()?;
    file.take(most).read_to_end(&mut bytes)?;
    Ok(bytes)
}

fn supervise(command: &mut Command, limits: Limits) -> std::io::Result<Exit> {
    let mut registry = hold_signals();
    let mut child = spawn(command)?;
    let group = Pid::from_child(&child);
    restrict(group, limits);
    registry.add(group, limits.time);
    drop(registry);

    // The child stays unreaped until its group is gone, so that its number cannot be reused.
    let options = WaitIdOptions::EXITED | WaitIdOptions::NOWAIT;
    while matches!(
        rustix::process::waitid(WaitId::Pid(group), options),
        Err(rustix::io::Errno::INTR)
    ) {}
    let late = hold_signals().remove(group);
    let status = child.wait()?;
    Ok(match status.code() {
        Some(code) => Exit::Code(code),
        None if late => Exit::TimedOut,
        None => Exit::Signal(status.signal().unwrap_or(0)),
    })
}

/// A program that was just written is busy while another thread's new child still holds it open.
fn spawn(command: &mut Command) -> std::io::Result<std::process::Child> {
    for _ in 0..50 {
        match command.spawn() {
            Err(error) if error.kind() == std::io::ErrorKind::ExecutableFileBusy => {
                std::thread::sleep(Duration::from_millis(10));
            }
            result => return result,
        }
    }
    command.spawn()
}

#[cfg(target_os = "linux")]
fn restrict(child: Pid, limits: Limits) {
    use rustix::process::{Resource, Rlimit, prlimit};
    for (resource, limit) in [
        (Resource::As, limits.memory),
        (Resource::Fsize, limits.memory),
        (Resource::Core, Some(0)),
        // Ends a busy child even if the harness is killed outright.
        (Resource::Cpu, Some(limits.time.as_secs().saturating_mul(2).saturating_add(2))),
    ] {
        if limit.is_some() {
            // It fails only where the child is gone, or is under a tighter limit already.
            let _ = prlimit(Some(child), resource, Rlimit { current: limit, maximum: limit });
        }
    }
}

/// Only Linux can limit another process.
#[cfg(not(target_os = "linux"))]
fn restrict(_: Pid, _: Limits) {}
