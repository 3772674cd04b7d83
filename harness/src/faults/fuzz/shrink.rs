//! Makes a grammar smaller, one cut at a time, for as long as it keeps failing.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::sketch::{Item, Sketch, is_free_name};

/// Shrinks `text`, of which `fails` is true, and asks `fails` at most `tries` times. What comes
/// back is the last text of which `fails` was true.
pub(crate) fn shrink(text: &[u8], tries: usize, fails: impl FnMut(&[u8]) -> bool) -> Vec<u8> {
    let mut search = Search { fails, tries, tried: FxHashSet::default() };
    let mut text = text.to_vec();
    if let Some(sketch) = search.by_structure(&text) {
        return sketch.to_string().into_bytes();
    }
    // The grammar is in another dialect, or fails only as it is written: cut lines, then words.
    for ends_piece in [|byte: &u8| *byte == b'\n', u8::is_ascii_whitespace] {
        let pieces = text.split_inclusive(ends_piece).collect();
        text = shrink_list(pieces, |pieces| search.ask(&pieces.concat())).concat();
    }
    text
}

/// Drops runs of elements for as long as `fails` stays true.
pub(crate) fn shrink_list<T: Clone>(
    mut list: Vec<T>,
    mut fails: impl FnMut(&[T]) -> bool,
) -> Vec<T> {
    let mut cut = |list: &Vec<T>, run: Range<usize>| {
        let rest = [&list[..run.start], &list[run.end..]].concat();
        fails(&rest).then_some(rest)
    };
    while sweep(&mut list, usize::MAX, Vec::len, &mut cut) {}
    list
}

/// Offers `cut` runs of the value's parts: first long ones, last each part alone.
fn sweep<T>(
    value: &mut T,
    longest: usize,
    parts: impl Fn(&T) -> usize,
    mut cut: impl FnMut(&T, Range<usize>) -> Option<T>,
) -> bool {
    let mut progress = false;
    let mut length = parts(value).min(longest);
    while length > 0 {
        // From the end, so that a cut does not move the parts that are still to be tried.
        let mut end = parts(value);
        while end > 0 {
            let start = end.saturating_sub(length);
            if let Some(smaller) = cut(value, start..end) {
                (*value, progress) = (smaller, true);
            }
            end = start.min(parts(value));
        }
        length = length.min(parts(value).max(1)) / 2;
    }
    progress
}

struct Search<F> {
    fails: F,
    tries: usize,
    tried: FxHashSet<blake3::Hash>,
}

impl<F: FnMut(&[u8]) -> bool> Search<F> {
    fn ask(&mut self, text: &[u8]) -> bool {
        self.ask_once(text, text)
    }

    fn ask_once(&mut self, key: &[u8], text: &[u8]) -> bool {
        if self.tries == 0 || !self.tried.insert(blake3::hash(key)) {
            return false;
        }
        self.tries -= 1;
        (self.fails)(text)
    }

    /// Grammars that differ only in names are tried once: of a hundred unused tokens, it does
    /// not matter which one goes.
    fn accepts(&mut self, sketch: &Sketch) -> bool {
        let key = format!("/**/{}", renamed(sketch));
        self.ask_once(key.as_bytes(), sketch.to_string().as_bytes())
    }

    fn by_structure(&mut self, text: &[u8]) -> Option<Sketch> {
        let whole = Sketch::read(text)?;
        let mut sketch = [whole.without_code(), whole].into_iter().find(|it| self.accepts(it))?;
        let mut progress = true;
        while progress {
            progress = false;
            for Pass { longest, parts, cut } in PASSES {
                progress |= sweep(&mut sketch, longest, parts, |sketch, run| {
                    if self.tries == 0 {
                        return None;
                    }
                    let mut smaller = sketch.clone();
                    cut(&mut smaller, run);
                    let shrinks = !smaller.rules.is_empty() && size(&smaller) < size(sketch);
                    (shrinks && self.accepts(&smaller)).then_some(smaller)
                });
            }
        }
        let plain = renamed(&sketch);
        Some(if self.ask(plain.to_string().as_bytes()) { plain } else { sketch })
    }
}

/// Every cut must lower this, so the search ends.
fn size(sketch: &Sketch) -> [usize; 5] {
    let tokens = sketch.used_tokens().len();
    [sketch.rules.len(), items(sketch), uses(sketch), tokens, sketch.to_string().len()]
}

fn items(sketch: &Sketch) -> usize {
    sketch.rules.iter().map(|rule| rule.items.len()).sum()
}

/// How often a nonterminal stands on a right side.
fn uses(sketch: &Sketch) -> usize {
    let nonterminals: FxHashSet<_> = sketch.rules.iter().map(|rule| &rule.lhs).collect();
    let symbols = sketch.rules.iter().flat_map(|rule| rule.symbols());
    symbols.filter(|name| nonterminals.contains(name)).count()
}

/// With tokens named `A`, `B`, … and nonterminals `a`, `b`, …
fn renamed(sketch: &Sketch) -> Sketch {
    let nonterminals: FxHashSet<_> = sketch.nonterminals().into_iter().collect();
    let mut names = FxHashMap::default();
    let mut counts = [0, 0];
    let mut plain = sketch.clone();
    plain.for_each_name(|name| {
        if is_free_name(name) {
            let class = usize::from(nonterminals.contains(name));
            let fresh = names.entry(name.clone()).or_insert_with(|| {
                let number = counts[class];
                counts[class] += 1;
                let letter = char::from([b'A', b'a'][class] + (number % 26) as u8);
                if number < 26 { letter.to_string() } else { format!("{letter}{}", number / 26) }
            });
            name.clone_from(fresh);
        }
    });
    plain
}

/// One way to cut: how to count a grammar's parts, and how to remove a run of them.
struct Pass {
    longest: usize,
    parts: fn(&Sketch) -> usize,
    cut: fn(&mut Sketch, Range<usize>),
}

const ANY: usize = usize::MAX;

/// The passes that can take the most come first.
const PASSES: [Pass; 12] = [
    Pass { longest: 1, parts: |_| 1, cut: |sketch, _| sketch.drop_unreachable() },
    Pass { longest: ANY, parts: |sketch| sketch.rules.len(), cut: drop_rules_and_their_parts },
    Pass { longest: ANY, parts: |sketch| sketch.rules.len(), cut: drop_rules },
    Pass { longest: 1, parts: |sketch| sketch.nonterminals().len(), cut: start_lower },
    Pass { longest: 1, parts: |_| 1, cut: drop_unused_tokens },
    Pass { longest: ANY, parts: |sketch| sketch.declarations.len(), cut: drop_declarations },
    Pass { longest: ANY, parts: items, cut: drop_items },
    Pass { longest: ANY, parts: |sketch| sketch.entries().count(), cut: drop_entries },
    Pass { longest: ANY, parts: |sketch| sketch.rules.len(), cut: drop_rule_marks },
    Pass { longest: ANY, parts: |sketch| sketch.entries().count(), cut: drop_entry_marks },
    Pass { longest: 1, parts: |sketch| sketch.rules.len(), cut: inline_rule },
    Pass { longest: 1, parts: |sketch| sketch.used_tokens().len(), cut: merge_token },
];

/// A nonterminal that loses its last rule becomes a token.
fn drop_rules(sketch: &mut Sketch, run: Range<usize>) {
    sketch.rules.drain(run);
    sketch.declare_missing();
}

fn drop_rules_and_their_parts(sketch: &mut Sketch, run: Range<usize>) {
    let start = sketch.start().cloned().unwrap_or_default();
    sketch.rules.drain(run);
    if sketch.nonterminals().contains(&start) {
        sketch.set_start(&start);
    } else {
        sketch.declarations.retain(|declaration| declaration.head != "%start");
    }
    sketch.drop_unreachable();
    sketch.declare_missing();
}

fn start_lower(sketch: &mut Sketch, run: Range<usize>) {
    let start = sketch.nonterminals().swap_remove(run.start);
    sketch.set_start(&start);
    sketch.drop_unreachable();
}

fn drop_unused_tokens(sketch: &mut Sketch, _: Range<usize>) {
    let used: FxHashSet<_> =
        sketch.used_tokens().into_iter().chain(sketch.nonterminals()).collect();
    sketch.retain_entries(|entry| {
        entry.alias.iter().chain([&entry.name]).any(|it| used.contains(it))
    });
}

fn drop_declarations(sketch: &mut Sketch, run: Range<usize>) {
    sketch.declarations.drain(run);
    sketch.declare_missing();
}

fn drop_items(sketch: &mut Sketch, run: Range<usize>) {
    let mut places = 0..;
    for rule in &mut sketch.rules {
        rule.items.retain(|_| places.next().is_some_and(|at| !run.contains(&at)));
    }
}

fn drop_entries(sketch: &mut Sketch, run: Range<usize>) {
    let mut places = 0..;
    sketch.retain_entries(|_| places.next().is_some_and(|at| !run.contains(&at)));
    sketch.declare_missing();
}

fn drop_rule_marks(sketch: &mut Sketch, run: Range<usize>) {
    for rule in &mut sketch.rules[run] {
        (rule.precedence, rule.says_empty, rule.rank) = (None, false, String::new());
    }
}

fn drop_entry_marks(sketch: &mut Sketch, run: Range<usize>) {
    let mut aliases = FxHashMap::default();
    for entry in sketch.entries_mut().take(run.end).skip(run.start) {
        (entry.tag, entry.number) = (None, None);
        aliases.extend(entry.alias.take().map(|alias| (alias, entry.name.clone())));
    }
    sketch.for_each_name(|name| {
        if let Some(token) = aliases.get(name) {
            name.clone_from(token);
        }
    });
}

/// Writes one rule's right side in place of its nonterminal, and drops that nonterminal.
fn inline_rule(sketch: &mut Sketch, run: Range<usize>) {
    let rule = sketch.rules[run.start].clone();
    if sketch.start() == Some(&rule.lhs) || rule.symbols().any(|name| *name == rule.lhs) {
        return;
    }
    let name = Item::Symbol(rule.lhs.clone());
    sketch.rules.retain(|other| other.lhs != rule.lhs);
    for other in &mut sketch.rules {
        let expand = |item| if item == name { rule.items.clone() } else { vec![item] };
        other.items = std::mem::take(&mut other.items).into_iter().flat_map(expand).collect();
    }
}

/// Uses the token before it in place of one token.
fn merge_token(sketch: &mut Sketch, run: Range<usize>) {
    if let [.., kept, dropped] = &sketch.used_tokens()[..run.end] {
        sketch.retain_entries(|entry| entry.name != *dropped);
        sketch.for_each_name(|name| {
            if name == dropped {
                name.clone_from(kept);
            }
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shrunk(text: &str, tries: usize, fails: impl Fn(&str) -> bool) -> (String, usize) {
        let mut asked = 0;
        let small = shrink(text.as_bytes(), tries, |text| {
            asked += 1;
            fails(&String::from_utf8_lossy(text))
        });
        (String::from_utf8(small).unwrap(), asked)
    }

    const GRAMMAR: &str = "%{ int n; %}\n%token NUM 300 ID\n%left '+'\n%nonassoc '<' '>'\n%%\n\
        list : | list line ;\nline : e ';' { n++; } | error ';' ;\n\
        e : e '+' e | e '<' e %prec '>' | atom ;\natom : NUM | ID | '(' e ')' ;\n";

    fn compares(text: &str) -> bool {
        text.contains("%nonassoc '<'") && text.split("%%").last().unwrap().contains("'<'")
    }

    #[test]
    fn only_what_the_failure_needs_is_left() {
        assert_eq!(shrunk(GRAMMAR, 1000, compares).0, "%nonassoc '<'\n%%\na : '<' ;\n");
    }

    #[test]
    fn the_search_stops_at_its_limit_with_a_grammar_that_still_fails() {
        let (small, asked) = shrunk(GRAMMAR, 5, compares);
        assert!(asked == 5 && compares(&small), "{asked}: {small}");
    }

    #[test]
    fn a_grammar_that_cannot_be_read_is_cut_as_text() {
        let broken = GRAMMAR.replace("%left", "%lefty");
        assert_eq!(shrunk(&broken, 1000, |text| text.contains("%lefty")).0, "%lefty ");
    }

    #[test]
    fn tokens_that_differ_only_in_name_are_tried_once() {
        let tokens: String = (0..300).map(|number| format!(" T{number}")).collect();
        let count = |text: &str| Sketch::read(text.as_bytes()).unwrap().entries().count();
        let (small, asked) =
            shrunk(&format!("%token{tokens}\n%%\ns : ;"), 1000, |text| count(text) >= 200);
        assert!(count(&small) == 200 && asked < 40, "{asked}: {small}");
    }

    #[test]
    fn a_list_keeps_only_the_elements_that_matter() {
        let fails = |list: &[u32]| list.contains(&7) && list.contains(&31);
        assert_eq!(shrink_list((0..50).collect(), fails), [7, 31]);
    }
}
