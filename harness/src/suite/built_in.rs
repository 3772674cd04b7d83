//! The corpus and its recordings, which build.rs packs into the program.

use anyhow::{Context, Result};

use crate::corpus::{self, Case};
use crate::tool::Scratch;

/// For each file: its path, its length and its bytes, with a newline after the first two.
static PACKED: &[u8] = include_bytes!(concat!(env!("OUT_DIR"), "/corpus.pack"));

pub(crate) struct BuiltIn {
    /// They have no path, since their files go away with this value.
    pub cases: Vec<Case>,
    _folder: Scratch,
}

impl BuiltIn {
    pub(crate) fn unpack() -> Result<Self> {
        let (folder, mut rest) = (Scratch::new()?, PACKED);
        while !rest.is_empty() {
            let (name, bytes);
            (name, bytes, rest) = split(rest).context("the built-in corpus is damaged")?;
            if let Some((parent, _)) = name.rsplit_once('/') {
                std::fs::create_dir_all(folder.path().join(parent))?;
            }
            folder.write(name, bytes)?;
        }
        let mut cases = corpus::find(&[folder.path().join("corpus")])?;
        cases.iter_mut().for_each(|case| case.path = None);
        cases.sort_by(|a, b| a.name.cmp(&b.name));
        Ok(Self { cases, _folder: folder })
    }
}

fn split(packed: &[u8]) -> Option<(&str, &[u8], &[u8])> {
    let mut parts = packed.splitn(3, |&byte| byte == b'\n');
    let mut line = || std::str::from_utf8(parts.next()?).ok();
    let (name, length) = (line()?, line()?.parse().ok()?);
    let (bytes, rest) = parts.next()?.split_at_checked(length)?;
    Some((name, bytes, rest))
}
