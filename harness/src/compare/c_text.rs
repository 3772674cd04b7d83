//! The comments and literals of C, which a scan of a grammar's code has to step over.

/// Of the comment that `code` starts with, if it does. A line's end is not part of it.
pub(super) fn comment_length(code: &str) -> Option<usize> {
    let end = match code.get(..2)? {
        "/*" => code[2..].find("*/").map(|at| at + 4),
        "//" => code.find('\n'),
        _ => return None,
    };
    Some(end.unwrap_or(code.len()))
}

/// Of the string or character literal that `code` starts with. An unclosed one ends with its line.
pub(super) fn literal_length(code: &str) -> usize {
    let (bytes, mut at) = (code.as_bytes(), 1);
    while at < bytes.len() && bytes[at] != bytes[0] && bytes[at] != b'\n' {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    code.len().min(at + 1)
}
