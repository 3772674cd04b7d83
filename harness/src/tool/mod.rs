//! Runs a yacc, and reads what it wrote.

mod cleanup;
mod family;
mod files;
mod identify;
mod invocation;
mod kind;
mod level;
mod process;
mod program;
mod report;
mod run;
mod runner;
mod tables;

pub(crate) use cleanup::hold_signals;
pub(crate) use family::Family;
pub(crate) use files::{Files, Interface};
pub(crate) use kind::Kind;
pub(crate) use level::Level;
pub(crate) use process::{Exit, Limits, Output, Scratch};
pub(crate) use program::{Program, fingerprint, on_path};
pub(crate) use report::{Conflicts, Report, Resolution, Winner, words};
pub(crate) use run::Run;
pub(crate) use runner::{About, Job, Memo, NO_FAST_LAYOUT, Tool, Variant};
pub(crate) use tables::{Arrays, Code, Element, Layout, Tables, UNREACHABLE, token_codes};
