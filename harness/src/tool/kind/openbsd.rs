//! OpenBSD's yacc, and others that descend from Berkeley Yacc 1.9.

use super::byacc;
use super::description::Kind;
use crate::tool::level::Level;

pub(super) const KIND: Kind = Kind {
    name: "openbsd",
    level: Level::Parse,
    is_like_its_reference: false,
    version: |_| None,
    mark: "yysindex",
    ..byacc::KIND
};
