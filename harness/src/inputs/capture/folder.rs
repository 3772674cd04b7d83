//! Finds a grammar's captures in a folder, and reads them.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use yaccord_reader::capture::{MAGIC, VERSION};

use super::event::Listener;
use super::file::FileReader;
use super::header::{self, Header};
use super::remarks::Remarks;
use super::vocabulary::Vocabulary;

/// Tells `listener` of each whole parse of the grammar under `folder`.
pub(crate) fn read(
    folder: &Path,
    vocabulary: &Vocabulary,
    listener: &mut impl Listener,
) -> Result<Remarks> {
    let mut remarks = Remarks::default();
    let (paths, headers) = find(folder, &mut remarks)?;
    let belonging = header::belonging(&headers, vocabulary);
    for ((path, header), belongs) in paths.iter().zip(headers).zip(belonging) {
        if !belongs {
            remarks.other_grammars.extend(header.grammar);
            continue;
        }
        remarks.files += 1;
        remarks.outdated += usize::from(header.digest.is_some() && !header.is_current(vocabulary));
        let read = Header::read(path).and_then(|opened| {
            let opened = opened.context("it has changed meanwhile")?;
            Ok(FileReader::new(path, opened, vocabulary, listener, &mut remarks).read()?)
        });
        if let Err(error) = read {
            remarks.damage(path.display(), error);
        }
    }
    let name = vocabulary.file_names.last().map_or("", String::as_str);
    remarks.lack =
        (remarks.parses == 0).then(|| format!("{} has no parse of {name}.", folder.display()));
    Ok(remarks)
}

/// The captures among the files, in a fixed order.
fn find(folder: &Path, remarks: &mut Remarks) -> Result<(Vec<PathBuf>, Vec<Header>)> {
    folder.metadata().with_context(|| format!("cannot read {}", folder.display()))?;
    let mut found = (Vec::new(), Vec::new());
    for entry in walkdir::WalkDir::new(folder).follow_links(true).sort_by_file_name() {
        let path = match entry {
            Ok(entry) if entry.file_type().is_file() => entry.into_path(),
            Ok(_) => continue,
            Err(error) => {
                remarks.damage(folder.display(), error);
                continue;
            }
        };
        match Header::read(&path) {
            Ok(Some((header, _))) => found.extend([(path, header)]),
            Ok(None) if path.extension().is_none_or(|end| end != "capture") => {}
            Ok(None) => remarks.damage(path.display(), format!("expected `{MAGIC} {VERSION}`")),
            Err(error) => remarks.damage(path.display(), error),
        }
    }
    Ok(found)
}
