//! Whether the harness can know all that a tool or a compiler reads. Only then may it keep results.
//!
//! It knows itself, and the programs of the system's packages, whose files change only with the
//! package database. Any other program, flag or variable may lead to a file that changes unseen.

use std::ffi::OsStr;
use std::path::{Path, PathBuf};

use crate::tool::{fingerprint, on_path};

const PACKAGE_DATABASES: [&str; 5] = [
    "/var/lib/dpkg/status",
    "/var/lib/rpm/rpmdb.sqlite",
    "/usr/lib/sysimage/rpm/rpmdb.sqlite",
    "/var/lib/pacman/local",
    "/lib/apk/db/installed",
];

/// What the loader and the compiler search before the packages' own files.
const SEARCHED_FIRST: [&str; 4] =
    ["/etc/ld.so.cache", "/etc/ld.so.preload", "/usr/local/include", "/usr/local/lib"];

const LEAD_TOOLS_TO_FILES: [&str; 6] =
    ["M4", "M4PATH", "BISON_PKGDATADIR", "LD_PRELOAD", "LD_AUDIT", "DYLD_INSERT_LIBRARIES"];

const LEAD_COMPILERS_TO_FILES: [&str; 8] = [
    "CPATH",
    "C_INCLUDE_PATH",
    "CPLUS_INCLUDE_PATH",
    "LIBRARY_PATH",
    "LD_RUN_PATH",
    "COMPILER_PATH",
    "GCC_EXEC_PREFIX",
    "CCC_OVERRIDE_OPTIONS",
];

/// The cc crate also reads these with a prefix or a suffix, as in `HOST_CFLAGS`.
const FLAGS: [&str; 5] = ["CFLAGS", "CXXFLAGS", "CPPFLAGS", "LDFLAGS", "SAN_OPTIONS"];

/// Changes whenever what the harness, the references or `subject` read may. `None` if unknown.
pub(super) fn tools(subject: Option<&str>) -> Option<String> {
    let reference = |name: &str| match variable(&format!("YACCORD_{}", name.to_uppercase())) {
        Some(named) if named.is_empty() => Some(String::new()),
        named => installed(named.as_deref().unwrap_or(name)),
    };
    let harness = fingerprint(&std::env::current_exe().ok()?)?;
    let subject = subject.map_or(Some(String::new()), command)?;
    // Each entry of the cache holds the fingerprint of the reference that it used.
    reference("bison").and(reference("byacc"))?;
    none_set(&LEAD_TOOLS_TO_FILES).then(|| format!("{harness} {subject} {}", system()))
}

/// The same for the compilers.
pub(super) fn compilers() -> Option<String> {
    let mut known = Vec::new();
    for name in ["cc", "c++", "gcc", "g++", "clang", "tcc", "as", "ld"] {
        known.push(installed(name)?);
    }
    for line in ["CC", "CXX"].into_iter().filter_map(variable).filter(|line| !line.is_empty()) {
        known.push(command(&line)?);
    }
    for (name, value) in std::env::vars_os() {
        let (name, value) = (name.to_string_lossy(), value.to_string_lossy());
        if FLAGS.iter().any(|flags| name.contains(flags)) {
            value.split_whitespace().all(names_no_file).then_some(())?;
            known.push(format!("{name}={value}"));
        }
    }
    known.sort();
    none_set(&LEAD_COMPILERS_TO_FILES).then(|| known.join("\n"))
}

fn variable(name: &str) -> Option<String> {
    std::env::var_os(name).map(|value| value.to_string_lossy().into_owned())
}

fn none_set(names: &[&str]) -> bool {
    names.iter().all(|name| variable(name).is_none_or(|value| value.is_empty()))
}

fn command(line: &str) -> Option<String> {
    let words = shlex::split(line)?;
    let (name, arguments) = words.split_first()?;
    let program = known_program(&on_path(name.as_ref()).next()?)?;
    let plain = arguments.iter().all(|word| word == "gen" || names_no_file(word));
    plain.then(|| format!("{program} {arguments:?}"))
}

/// A program that is absent is known too.
fn installed(name: &str) -> Option<String> {
    on_path(name.as_ref()).next().map_or(Some(String::new()), |path| known_program(&path))
}

fn known_program(path: &Path) -> Option<String> {
    let path = path.canonicalize().ok()?;
    let packaged = ["/usr/bin", "/usr/lib", "/usr/libexec", "/bin"]
        .iter()
        .any(|folder| path.starts_with(folder))
        && PACKAGE_DATABASES.iter().any(|database| Path::new(database).exists());
    // These run another program, which they choose.
    let launches = ["ccache", "sccache", "distcc", "icecc", "env"]
        .iter()
        .any(|name| path.file_name() == Some(OsStr::new(name)));
    ((packaged && !launches) || is_this_program(&path)).then(|| fingerprint(&path))?
}

fn is_this_program(path: &Path) -> bool {
    let same = || {
        let own = std::env::current_exe().ok()?;
        if own == path {
            return Some(true);
        }
        let same_length = own.metadata().ok()?.len() == path.metadata().ok()?.len();
        Some(same_length && std::fs::read(own).ok()? == std::fs::read(path).ok()?)
    };
    same() == Some(true)
}

/// True only of the flags that are known not to.
fn names_no_file(flag: &str) -> bool {
    const HARMLESS: [&str; 14] = [
        "-O",
        "-g",
        "-D",
        "-U",
        "-m",
        "-w",
        "-std=",
        "-pedantic",
        "-pipe",
        "-fsanitize=",
        "-fno-",
        "--profile=",
        "--tables=",
        "--switch=",
    ];
    let warning = flag.starts_with("-W") && !flag.contains(',');
    let listed = HARMLESS.iter().any(|start| flag.starts_with(start)) && flag != "-wrapper";
    (warning || listed) && !flag.contains(['/', '"', '<'])
}

/// The state of the packages, and of the libraries that are searched before theirs.
fn system() -> String {
    let mut paths: Vec<PathBuf> =
        PACKAGE_DATABASES.iter().chain(&SEARCHED_FIRST).map(PathBuf::from).collect();
    // Cargo sets this for every test.
    let folders = std::env::var_os("LD_LIBRARY_PATH").unwrap_or_default();
    for folder in std::env::split_paths(&folders) {
        let files = std::fs::read_dir(folder).into_iter().flatten().flatten();
        let libraries = files.filter(|file| file.file_name().to_string_lossy().contains(".so"));
        paths.extend(libraries.map(|file| file.path()));
    }
    paths.sort();
    let stamp = |path: &PathBuf| {
        use std::os::unix::fs::MetadataExt;
        let file = path.metadata().ok()?;
        Some(format!("{path:?} {} {}.{}\n", file.len(), file.ctime(), file.ctime_nsec()))
    };
    paths.iter().filter_map(stamp).collect()
}
