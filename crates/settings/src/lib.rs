//! All that a user can choose, and the errors, warnings and notes that name a choice.
//!
//! Each [`Setting`] is defined once, in `definitions`. The command makes its flags from that list,
//! and Python and the page fill in [`Settings`] by the same names.
//!
//! This crate is internal to ringroute's front ends. Its items are no public interface.
#![doc(hidden)]

mod definitions;
mod json;
mod remark;
mod rows;
mod settings;

pub use crate::definitions::{DEFINITIONS, Definition, Form, Setting, Topic};
pub use crate::remark::{Candidate, Remark, Result, Spelling, clipped, quoted};
pub use crate::rows::RowSet;
pub use crate::settings::Settings;
