//! Changes a `yaccord.toml` in place, and keeps the rest of it as it was written.

use std::path::Path;

use anyhow::{Context, Result};
use toml_edit::{ArrayOfTables, DocumentMut, InlineTable, Item, Table, TableLike, Value};
use yaccord_reader::source::Source;

use super::config::{BASELINES, glob, is_pattern};
use crate::tool::Conflicts;

/// The keys that `init` and `bless` write into an entry.
const OURS: [&str; 6] = ["path", "dialect", "against", "refused", "conflicts", "byacc-conflicts"];

pub(crate) struct Editor {
    document: DocumentMut,
    has_crlf: bool,
}

impl Editor {
    pub(crate) fn load(path: &Path) -> Result<Self> {
        let unreadable = || format!("cannot read {}", path.display());
        let bytes = std::fs::read(path).with_context(unreadable)?;
        let has_crlf = bytes.windows(2).any(|pair| pair == b"\r\n");
        let editor = Self::new(&String::from_utf8_lossy(Source::new("", bytes).bytes()));
        Ok(Self { has_crlf, ..editor.with_context(unreadable)? })
    }

    pub(crate) fn new(text: &str) -> Result<Self> {
        let mut document: DocumentMut = text.parse()?;
        let entries = document.entry("grammar").or_insert(ArrayOfTables::new().into());
        entries
            .as_array_of_tables()
            .context("only entries that start with [[grammar]] can be edited")?;
        Ok(Self { document, has_crlf: false })
    }

    pub(crate) fn text(&self) -> String {
        self.document.to_string().replace('\n', if self.has_crlf { "\r\n" } else { "\n" })
    }

    /// From now on, a grammar without a baseline fails.
    pub(crate) fn require_baselines(&mut self) {
        self.document.entry("baselines").or_insert(BASELINES.into());
    }

    pub(crate) fn set(&mut self, file: &str, key: &str, value: impl Into<Value>) {
        assign(self.entry(file, &[key]), key, value.into());
    }

    /// byacc's counts are written where they differ, or where the entry has them already.
    pub(crate) fn set_conflicts(&mut self, file: &str, conflicts: Conflicts, byacc: Conflicts) {
        let entry = self.entry(file, &["conflicts", "byacc-conflicts"]);
        let has_both = byacc != conflicts || entry.contains_key("byacc-conflicts");
        let both = [("conflicts", conflicts), ("byacc-conflicts", byacc)];
        for (key, counts) in both.into_iter().take(1 + usize::from(has_both)) {
            let item = entry.entry(key).or_insert(InlineTable::new().into());
            let Some(table) = item.as_table_like_mut() else { continue };
            let keys = table.len();
            assign(table, "shift-reduce", i64::from(counts.shift_reduce).into());
            assign(table, "reduce-reduce", i64::from(counts.reduce_reduce).into());
            if table.len() > keys {
                item.as_inline_table_mut().into_iter().for_each(InlineTable::fmt);
            }
        }
    }

    /// Drops the entries of the files that are gone from `folder`, and returns their paths. One
    /// that has a comment or a key of the user's stays.
    pub(crate) fn drop_deleted(&mut self, folder: &Path) -> Vec<String> {
        let mut dropped = Vec::new();
        self.entries().retain(|entry| {
            let Some(file) = named_file(entry) else { return true };
            let above = entry.decor().prefix().and_then(|it| it.as_str()).unwrap_or_default();
            let beside = entry.decor().suffix().and_then(|it| it.as_str()).unwrap_or_default();
            let text = format!("{above}{beside}{entry}");
            let has_comment = text.matches('#').count() > file.matches('#').count();
            let is_ours = !has_comment && entry.iter().all(|(key, _)| OURS.contains(&key));
            let goes = is_ours && folder.join(&file).symlink_metadata().is_err();
            dropped.extend(goes.then_some(file));
            !goes
        });
        dropped
    }

    fn entries(&mut self) -> &mut ArrayOfTables {
        self.document["grammar"].as_array_of_tables_mut().expect("`new` has made sure")
    }

    /// The entry for `file` alone. It is a new last one if a later entry would override `keys`.
    fn entry(&mut self, file: &str, keys: &[&str]) -> &mut Table {
        let entries = self.entries();
        let is_own = |entry: &Table| named_file(entry).as_deref() == Some(file);
        let overrides = |entry: &Table| {
            keys.iter().any(|key| entry.contains_key(key))
                && path(entry)
                    .is_some_and(|it| is_pattern(it) && glob(it).is_ok_and(|it| it.is_match(file)))
        };
        let last = entries.iter().enumerate().filter(|(_, it)| is_own(it) || overrides(it)).last();
        let at = last.filter(|(_, it)| is_own(it)).map_or(entries.len(), |(at, _)| at);
        if at == entries.len() {
            let pattern = globset::escape(file).replace('\\', "\\\\");
            entries.push(Table::from_iter([("path", pattern)]));
        }
        entries.get_mut(at).expect("it was found or added")
    }
}

fn path(entry: &Table) -> Option<&str> {
    entry.get("path")?.as_str()
}

/// The one file that an entry is for: its path without the escapes, unless that is a pattern.
fn named_file(entry: &Table) -> Option<String> {
    let mut rest = path(entry)?.trim_start_matches("./").chars();
    let mut file = String::new();
    while let Some(c) = rest.next() {
        file.push(match c {
            '\\' => rest.next()?,
            '[' => rest.next().filter(|_| rest.next() == Some(']'))?,
            '*' | '?' | '{' => return None,
            _ => c,
        });
    }
    Some(file)
}

/// Keeps the spaces and the comment around a value that is there.
fn assign(table: &mut dyn TableLike, key: &str, mut value: Value) {
    match table.get_mut(key).and_then(Item::as_value_mut) {
        Some(old) => {
            *value.decor_mut() = old.decor().clone();
            *old = value;
        }
        None => drop(table.insert(key, value.into())),
    }
}
