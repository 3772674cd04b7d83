//! Replaces files whole or not at all.
//!
//! Each text goes to a new file beside its target, and only when all are complete are they renamed.
//! There is no fsync: it would cost more than a small grammar does, and outputs can be made again.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[cfg(unix)]
use nix::sys::signal::{SigSet, SigmaskHow};
use tempfile::NamedTempFile;

use crate::files::{FileSystem, Output};

/// As many links as Linux follows.
const MOST_LINKS: usize = 40;

/// On failure, gives the path that could not be written.
pub(super) fn write_all(outputs: &[Output]) -> Result<(), (&Path, io::Error)> {
    let mut files = Vec::new();
    let mut streams = Vec::new();
    for output in outputs {
        let failed = |error| (output.path.as_path(), error);
        match target(&output.path).map_err(failed)? {
            Some(target) => files.push((output, target, failed)),
            None => streams.push((output, failed)),
        }
    }
    // These go first, since a pipe may block for long, and Ctrl-C must work meanwhile.
    for (output, failed) in streams {
        match stream(output) {
            // A reader that has seen enough, such as `head`, is no failure.
            Err(error) if error.kind() == io::ErrorKind::BrokenPipe => {}
            result => result.map_err(failed)?,
        }
    }
    #[cfg(unix)]
    let _held = HeldSignals::new();
    let mut staged = Vec::new();
    for (output, target, failed) in files {
        staged.push((stage(&target, output).map_err(failed)?, target, failed));
    }
    for (file, target, failed) in staged {
        file.persist(target).map_err(|error| failed(error.error))?;
    }
    Ok(())
}

/// Makes signals wait until it is dropped, so that none leaves a temporary file behind, or a new
/// parser beside an old header.
#[cfg(unix)]
struct HeldSignals(nix::Result<SigSet>);

#[cfg(unix)]
impl HeldSignals {
    fn new() -> Self {
        Self(SigSet::all().thread_swap_mask(SigmaskHow::SIG_BLOCK))
    }
}

#[cfg(unix)]
impl Drop for HeldSignals {
    fn drop(&mut self) {
        let _ = self.0.and_then(|before| before.thread_set_mask());
    }
}

pub(super) struct Disk;

impl FileSystem for Disk {
    fn is_stream(&self, path: &Path) -> bool {
        matches!(target(path), Ok(None))
    }

    fn is_same_file(&self, one: &Path, other: &Path) -> bool {
        #[cfg(unix)]
        if let (Ok(one), Ok(other)) = (fs::metadata(one), fs::metadata(other)) {
            use std::os::unix::fs::MetadataExt;
            return one.is_file() && (one.dev(), one.ino()) == (other.dev(), other.ino());
        }
        one.file_name() == other.file_name()
            && matches!([one, other].map(|path| folder(path).canonicalize()), [Ok(a), Ok(b)] if a == b)
    }
}

fn folder(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// The file to replace, after following any links. A stream gives nothing: it cannot be renamed over.
fn target(path: &Path) -> io::Result<Option<PathBuf>> {
    let mut path = path.to_owned();
    for _ in 0..MOST_LINKS {
        if ["/dev/fd", "/dev/stdout", "/dev/stderr", "/proc"].iter().any(|p| path.starts_with(p)) {
            return Ok(None);
        }
        match fs::symlink_metadata(&path) {
            Ok(found) if found.is_symlink() => path = folder(&path).join(fs::read_link(&path)?),
            Ok(found) if found.is_dir() => return Err(io::ErrorKind::IsADirectory.into()),
            Ok(found) => return Ok(found.is_file().then_some(path)),
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(Some(path)),
            Err(error) => return Err(error),
        }
    }
    Err(io::Error::other("its symbolic links form a loop"))
}

fn stage(target: &Path, output: &Output) -> io::Result<NamedTempFile> {
    // A rename would ignore a file's write protection, so ask for the right to write.
    let permissions = match OpenOptions::new().write(true).open(target) {
        Ok(old) => Some(old.metadata()?.permissions()),
        Err(error) if error.kind() == io::ErrorKind::NotFound => None,
        Err(error) => return Err(error),
    };
    let mut builder = tempfile::Builder::new();
    let mut file = builder.prefix(".yaccord-").make_in(folder(target), |p| File::create_new(p))?;
    if let Some(permissions) = permissions {
        file.as_file().set_permissions(permissions)?;
    }
    file.as_file_mut().write_all(&output.text)?;
    Ok(file)
}

fn stream(Output { path, text }: &Output) -> io::Result<()> {
    if path == Path::new("/dev/stdout") {
        let mut stdout = io::stdout().lock();
        return stdout.write_all(text).and_then(|()| stdout.flush());
    }
    OpenOptions::new().append(true).open(path)?.write_all(text)
}
