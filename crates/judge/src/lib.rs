//! The task's subtasks, tests for them, and a judge; `docs/judge.md` describes all three.
//!
//! This crate is internal to the `ringroute` command. Its items are no public interface, and its
//! messages name that command's flags.
#![doc(hidden)]

#[cfg(target_os = "linux")]
pub mod judge;
mod language;
mod subtask;
pub mod suite;
mod validate;

pub use language::Language;
pub use subtask::{Header, Subtask};
pub use validate::validate;
