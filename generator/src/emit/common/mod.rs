//! What the back ends for C and C++ share: the grammar's code, symbol names, tables, and the
//! `%define` variables that mean the same in all of them.

mod capture;
mod code;
mod holes;
mod options;
mod parameters;
mod parser;
mod reductions;
mod symbols;
mod tables;

pub(super) use options::{ErrorStyle, Options, Prefix, QUALIFIERS, ValueType, refuse_other_code};
pub(super) use parameters::{Parameter, Separator};
pub(super) use parser::{Common, include_name};
