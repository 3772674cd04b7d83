//! Finds a few template rows, such that most rows differ from one of them in a few cells.
//!
//! This is k-means on rows: each row picks the template nearest to it, each template becomes the
//! majority of its rows, templates that save nothing are dropped, and so on.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::pack::Entry;
use crate::flat::{BitMatrix, Bits, Lists, empty_bits};

pub(super) struct Templates {
    pub rows: Lists<Entry>,
    /// For each row, its template if it has one.
    pub chosen: Vec<Option<u32>>,
}

/// For each round, by how many percent of its size a row may differ from a template before it
/// starts a group of its own. The last round starts none.
const TOLERANCES: [usize; 4] = [20, 4, 10, 100];

/// Caps the templates indexed under one entry. Common entries hardly tell templates apart, and
/// would make the search quadratic.
const MOST_HOLDERS: usize = 64;

pub(super) fn find(rows: &[&[Entry]], key_count: usize) -> Templates {
    let mut order: Vec<usize> = (0..rows.len()).filter(|&row| rows[row].len() > 2).collect();
    order.sort_by_key(|&row| Reverse(rows[row].len()));
    let mut templates = Templates { rows: Lists::default(), chosen: vec![None; rows.len()] };
    for tolerance in TOLERANCES {
        let mut index = Index::of(&templates.rows, key_count);
        for &row in &order {
            let size = rows[row].len();
            let is_near = |distance| distance <= (size * tolerance / 100).clamp(2, size - 1);
            templates.chosen[row] = match index.nearest(rows[row]) {
                Some((template, distance)) if is_near(distance) => Some(template),
                _ if tolerance == 100 => None,
                _ => Some(index.add(rows[row])),
            };
        }
        templates = majorities(rows, &templates.chosen, index.sizes.len());
        dissolve_needless(rows, &mut templates, key_count);
        templates = majorities(rows, &templates.chosen, templates.rows.len());
    }
    templates
}

/// Moves a template's rows to other templates, if that costs fewer entries than it holds.
fn dissolve_needless(rows: &[&[Entry]], templates: &mut Templates, key_count: usize) {
    let mut index = Index::of(&templates.rows, key_count);
    let groups = members(&templates.chosen, templates.rows.len());
    let mut groups: Vec<Vec<usize>> = groups.iter().map(<[usize]>::to_vec).collect();
    let mut order: Vec<usize> = (0..groups.len()).collect();
    order.sort_by_key(|&template| groups[template].len());
    for template in order {
        let own = &templates.rows[template];
        index.is_retired[template] = true;
        let (mut cost, mut moves) = (0, Vec::new());
        for &row in &groups[template] {
            let other = index.nearest(rows[row]).filter(|other| other.1 < rows[row].len());
            let distance = other.map_or(rows[row].len(), |other| other.1);
            cost += distance.saturating_sub(difference(rows[row], own, 0).len());
            moves.push((row, other.map(|other| other.0)));
            if cost > own.len() {
                index.is_retired[template] = false;
                moves.clear();
                break;
            }
        }
        for (row, other) in moves {
            templates.chosen[row] = other;
            other.inspect(|&other| groups[other as usize].push(row));
        }
    }
}

fn members(groups: &[Option<u32>], group_count: usize) -> Lists<usize> {
    let pairs = groups.iter().enumerate().filter_map(|(row, &group)| Some((group? as usize, row)));
    Lists::grouped(group_count, pairs)
}

/// What `row` must hold itself, given its template. A cell that it lacks gets `absent`.
pub(super) fn difference(row: &[Entry], template: &[Entry], absent: i32) -> Vec<Entry> {
    let find =
        |list: &[Entry], key| list.binary_search_by_key(&key, |e| e.key).ok().map(|at| list[at]);
    let mut own: Vec<Entry> =
        row.iter().copied().filter(|&e| find(template, e.key) != Some(e)).collect();
    let lacking = template.iter().filter(|entry| find(row, entry.key).is_none());
    own.extend(lacking.map(|entry| Entry { key: entry.key, value: absent }));
    own.sort_by_key(|entry| entry.key);
    own
}

/// The best template for each group of rows. A group that gains nothing by one is dissolved.
fn majorities(rows: &[&[Entry]], groups: &[Option<u32>], group_count: usize) -> Templates {
    let mut templates = Templates { rows: Lists::default(), chosen: vec![None; rows.len()] };
    for members in members(groups, group_count).iter() {
        let mut cells: Vec<Entry> = members.iter().flat_map(|&row| rows[row]).copied().collect();
        cells.sort_unstable_by_key(|entry| (entry.key, entry.value));
        let template = cells.chunk_by(|a, b| a.key == b.key).filter_map(|column| {
            let commonest = column.chunk_by(|a, b| a == b).max_by_key(|same| same.len())?;
            // The cell costs one entry, and one more for each row that lacks it.
            (commonest.len() > 1 + members.len() - column.len()).then_some(commonest[0])
        });
        let template: Vec<Entry> = template.collect();
        if !template.is_empty() {
            members
                .iter()
                .for_each(|&row| templates.chosen[row] = Some(templates.rows.len() as u32));
            templates.rows.push(template);
        }
    }
    templates
}

/// Templates, by the entries that they hold.
struct Index {
    holders: FxHashMap<Entry, Vec<u32>>,
    sizes: Vec<usize>,
    is_retired: Vec<bool>,
    keys: BitMatrix,
    scratch_keys: Vec<u64>,
    /// For each template, how many entries it shares with the row at hand.
    shared: Vec<u32>,
}

impl Index {
    fn of(templates: &Lists<Entry>, key_count: usize) -> Index {
        let mut index = Index {
            holders: FxHashMap::default(),
            sizes: Vec::new(),
            keys: BitMatrix::new(0, key_count),
            scratch_keys: empty_bits(key_count),
            shared: Vec::new(),
            is_retired: Vec::new(),
        };
        templates.iter().for_each(|template| _ = index.add(template));
        index
    }

    fn add(&mut self, template: &[Entry]) -> u32 {
        let number = self.sizes.len() as u32;
        for &entry in template {
            let holders = self.holders.entry(entry).or_default();
            holders.extend((holders.len() < MOST_HOLDERS).then_some(number));
        }
        self.note_keys(template);
        self.keys.push(&self.scratch_keys);
        self.sizes.push(template.len());
        self.shared.push(0);
        self.is_retired.push(false);
        number
    }

    /// The template that leaves `row` the fewest entries of its own, and their number.
    fn nearest(&mut self, row: &[Entry]) -> Option<(u32, usize)> {
        let mut candidates = Vec::new();
        for &template in row.iter().filter_map(|entry| self.holders.get(entry)).flatten() {
            self.shared[template as usize] += 1;
            if self.shared[template as usize] == 1 {
                candidates.push(template as usize);
            }
        }
        self.note_keys(row);
        let distances = candidates.into_iter().map(|template| {
            let words = self.keys[template].iter().zip(&self.scratch_keys);
            let lacking: u32 = words.map(|(theirs, ours)| (theirs & !ours).count_ones()).sum();
            let shared = std::mem::take(&mut self.shared[template]);
            (template as u32, row.len() + lacking as usize - shared as usize)
        });
        let distances = distances.filter(|&(template, _)| !self.is_retired[template as usize]);
        distances.min_by_key(|&(template, distance)| (distance, template))
    }

    fn note_keys(&mut self, row: &[Entry]) {
        self.scratch_keys.fill(0);
        row.iter().for_each(|entry| self.scratch_keys.set(entry.key as usize));
    }
}
