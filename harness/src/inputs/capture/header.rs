//! The first lines of a capture, which tell whose it is.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use anyhow::{Result, bail, ensure};
use yaccord_reader::capture::{MAGIC, VERSION};

use super::vocabulary::Vocabulary;
use super::words::{Piece, Words};

pub(super) type FileWords = Words<BufReader<File>>;

/// All is optional. A generated parser writes all.
#[derive(Default)]
pub(super) struct Header {
    /// The path that the generator was given.
    pub grammar: Option<String>,
    pub digest: Option<String>,
    /// Some of the grammar's names, by which to know it after an edit.
    symbols: Vec<String>,
}

impl Header {
    /// Gives nothing for a file that is no capture. The words go on with the first parse.
    pub(super) fn read(path: &Path) -> Result<Option<(Self, FileWords)>> {
        let mut words = Words::new(BufReader::with_capacity(1 << 16, File::open(path)?))?;
        if words.next()? != Piece::Word || words.word != MAGIC.as_bytes() {
            return Ok(None);
        }
        match words.rest_of_line()?.first().map(|word| word.parse()) {
            Some(Ok(VERSION)) => {}
            Some(Ok(other)) => bail!("it is of version {other}; this yaccord reads {VERSION}"),
            _ => bail!("expected `{MAGIC} {VERSION}`"),
        }
        let mut header = Self::default();
        while words.peek()? == Some(b'@') {
            let line = words.rest_of_line()?;
            match &*line[0] {
                "@grammar" => header.grammar = Some(line[1..].join(" ")),
                "@digest" => header.digest = line.get(1).cloned(),
                "@symbols" => header.symbols = line[1..].to_vec(),
                _ => {}
            }
        }
        ensure!(words.peek()?.is_some(), "it ends after its header, so it may be cut short");
        Ok(Some((header, words)))
    }

    pub(super) fn is_current(&self, vocabulary: &Vocabulary) -> bool {
        self.digest.as_ref() == vocabulary.digests.first()
    }

    /// The share of its symbols that the grammar has. With none, nothing speaks against it.
    fn likeness(&self, vocabulary: &Vocabulary) -> f64 {
        let shared = self.symbols.iter().filter(|name| vocabulary.symbols.contains(*name));
        if self.symbols.is_empty() {
            1.0
        } else {
            shared.count() as f64 / self.symbols.len() as f64
        }
    }

    fn file_name(&self) -> Option<&str> {
        self.grammar.as_deref()?.rsplit('/').next()
    }
}

/// Which captures are of this grammar, or of another version of it. One folder may hold those of
/// several grammars, some of them with one file name, and a version may have been saved under
/// another name. So the surest sign that any capture shows decides for all.
pub(super) fn belonging(headers: &[Header], vocabulary: &Vocabulary) -> Vec<bool> {
    let is_exact = |digest: &String| vocabulary.digests.contains(digest);
    let current = headers.iter().filter(|header| header.digest.as_ref().is_some_and(is_exact));
    let paths: rustc_hash::FxHashSet<_> = current.map(|header| &header.grammar).collect();
    let is_namesake = |header: &Header| {
        vocabulary.file_names.iter().any(|name| header.file_name() == Some(name))
            && header.likeness(vocabulary) >= 0.5
    };
    let has_namesake = headers.iter().any(is_namesake);
    let belongs = |header: &Header| match () {
        () if header.grammar.is_none() => true,
        () if header.symbols.is_empty() && is_namesake(header) => true,
        () if !paths.is_empty() => {
            paths.contains(&header.grammar) && header.likeness(vocabulary) >= 0.5
        }
        () if has_namesake => is_namesake(header),
        () => !header.symbols.is_empty() && header.likeness(vocabulary) >= 0.75,
    };
    headers.iter().map(belongs).collect()
}
