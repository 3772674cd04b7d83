//! What must be changed in a grammar for the C++ class, before a tool may have it.

use yaccord_reader::source::Span;
use yaccord_reader::syntax::{DeclarationKind, Setting, Tree};

/// The one variable that names a file to write.
const LOCATION_FILE: &str = "api.location.file";

/// Whether bison would use `lalr1.cc`. A flag overrides a directive.
pub(super) fn is_asked_for(tree: &Tree, flags: &[String]) -> bool {
    let directive = |wanted| {
        tree.declarations.iter().find_map(|declaration| match &declaration.kind {
            DeclarationKind::Setting { setting, value } if *setting == wanted => {
                Some(value.as_deref().unwrap_or_default())
            }
            _ => None,
        })
    };
    let chosen = |flag: &str, setting| {
        flags.iter().find_map(|it| it.strip_prefix(flag)).or(directive(setting))
    };
    match chosen("--skeleton=", Setting::Skeleton) {
        Some(name) => name == "lalr1.cc",
        None => {
            chosen("--language=", Setting::Language)
                .is_some_and(|it| it.eq_ignore_ascii_case("c++"))
                && directive(Setting::GlrParser).is_none()
        }
    }
}

/// Whether a declaration selects the class, and so names no file of the user's.
pub(super) fn selects(declaration: &DeclarationKind) -> bool {
    match declaration {
        DeclarationKind::Setting { setting: Setting::Skeleton, value } => {
            value.as_deref() == Some("lalr1.cc")
        }
        DeclarationKind::Setting { setting: Setting::Language, value } => {
            value.as_ref().is_some_and(|it| it.eq_ignore_ascii_case("c++"))
        }
        _ => false,
    }
}

pub(super) fn is_selecting_flag(flag: &str) -> bool {
    flag.starts_with("--skeleton=") || flag.starts_with("--language=")
}

/// Keeps the file of the location class in the scratch folder, by taking the folders out of its name.
pub(super) fn confine_location_file(text: &mut [u8], tree: &Tree, flags: &mut [String]) {
    let mut definitions = Vec::new();
    for declaration in &tree.declarations {
        if matches!(&declaration.kind, DeclarationKind::Define { name, .. } if name == LOCATION_FILE)
        {
            let Span { start, end } = declaration.span;
            let mut quotes = 0;
            for byte in &mut text[start as usize..end as usize] {
                quotes += usize::from(b"\"{".contains(byte));
                *byte = if quotes > 0 && b"/\\".contains(byte) { b'_' } else { *byte };
            }
            definitions.push(start as usize..end as usize);
        }
    }
    // A tool may see a directive where our reader saw a comment, or gave up.
    for at in 0..text.len() {
        if text[at..].starts_with(LOCATION_FILE.as_bytes())
            && !definitions.iter().any(|it| it.contains(&at))
        {
            text[at] = b'A';
        }
    }
    for flag in flags.iter_mut().filter(|flag| flag.contains(LOCATION_FILE)) {
        *flag = flag.replace(['/', '\\'], "_");
    }
}
