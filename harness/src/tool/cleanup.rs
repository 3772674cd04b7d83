//! Ends children and removes scratch folders, however the harness itself ends.
//!
//! A signal that can be caught is handled here. For `kill -9` there is a watchdog: a shell that
//! reads the list of children from a pipe, and acts when the pipe closes.

use std::io::Write;
use std::os::unix::process::CommandExt;
use std::path::PathBuf;
use std::process::{ChildStdin, Command, Stdio};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant, SystemTime};

use rustix::process::{Pid, Signal};
use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM};

/// `$0` starts the path of every scratch folder.
const WATCHDOG: &str = r#"while read -r line; do groups=$line; done
[ -z "$groups" ] || { kill -s KILL -- $groups; command -p sleep 1; }
command -p rm -rf -- "$0"*"#;

/// A child, with whatever it has started.
struct Group {
    id: Pid,
    deadline: Instant,
    is_late: bool,
}

/// What is to be cleaned up. It is global, because a signal comes to the whole process.
pub(crate) struct Registry {
    /// Starts the name of each scratch folder of this process, and of no other.
    pub(super) prefix: String,
    pub(super) folders: Vec<PathBuf>,
    groups: Vec<Group>,
    watchdog: Option<ChildStdin>,
}

/// While the guard is held, a signal waits. So hold it over a step that must not be left half done.
pub(crate) fn hold_signals() -> MutexGuard<'static, Registry> {
    static REGISTRY: LazyLock<Mutex<Registry>> = LazyLock::new(|| Mutex::new(Registry::start()));
    REGISTRY.lock().unwrap_or_else(PoisonError::into_inner)
}

impl Registry {
    fn start() -> Self {
        std::thread::spawn(stop_late_children);
        let caught = [SIGINT, SIGTERM, SIGHUP, SIGQUIT].into_iter().filter(|&it| !is_ignored(it));
        if let Ok(mut signals) = signal_hook::iterator::Signals::new(caught) {
            std::thread::spawn(move || signals.forever().next().map(clean_up_and_die));
        }
        let time = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        let prefix = format!("yaccord-{}-{:x}-", std::process::id(), time.subsec_nanos());
        let mut shell = Command::new("/bin/sh");
        shell.args(["-c", WATCHDOG]).arg(std::env::temp_dir().join(&prefix));
        // In a group of its own, it outlives a signal that is sent to ours.
        shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).process_group(0);
        let watchdog = shell.spawn().ok().and_then(|child| child.stdin);
        Self { prefix, folders: Vec::new(), groups: Vec::new(), watchdog }
    }

    pub(super) fn add(&mut self, id: Pid, time: Duration) {
        self.groups.push(Group { id, deadline: Instant::now() + time, is_late: false });
        self.tell_watchdog();
    }

    /// Ends the group, and tells whether it had been stopped at its time limit.
    pub(super) fn remove(&mut self, id: Pid) -> bool {
        kill(id);
        let was_late = self.groups.extract_if(.., |group| group.id == id).any(|it| it.is_late);
        self.tell_watchdog();
        was_late
    }

    fn tell_watchdog(&mut self) {
        let groups = self.groups.iter().map(|group| format!("-{} ", group.id.as_raw_nonzero()));
        if let Some(pipe) = &mut self.watchdog {
            let _ = pipe.write_all((groups.collect::<String>() + "\n").as_bytes());
        }
    }
}

/// Whether whoever started us chose to ignore `signal`, as `nohup` does. Only Linux tells.
fn is_ignored(signal: i32) -> bool {
    let status = std::fs::read_to_string("/proc/self/status").unwrap_or_default();
    let mask = status.lines().find_map(|line| line.strip_prefix("SigIgn:"));
    let mask = mask.and_then(|mask| u128::from_str_radix(mask.trim(), 16).ok());
    mask.is_some_and(|mask| mask >> (signal - 1) & 1 != 0)
}

fn kill(group: Pid) {
    let _ = rustix::process::kill_process_group(group, Signal::KILL);
}

fn stop_late_children() {
    loop {
        std::thread::sleep(Duration::from_millis(100));
        for group in hold_signals().groups.iter_mut().filter(|it| Instant::now() > it.deadline) {
            group.is_late = true;
            kill(group.id);
        }
    }
}

fn clean_up_and_die(signal: i32) {
    // Held to the end, so that no thread starts anything new.
    let mut registry = hold_signals();
    registry.groups.drain(..).for_each(|group| kill(group.id));
    registry.tell_watchdog();
    for folder in &registry.folders {
        // A dying child, or a thread of ours, may still add a file.
        for _ in 0..100 {
            if std::fs::remove_dir_all(folder).is_ok() || !folder.exists() {
                break;
            }
            std::thread::sleep(Duration::from_millis(10));
        }
    }
    let _ = signal_hook::low_level::emulate_default_handler(signal);
}
