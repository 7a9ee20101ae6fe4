//! All that a user can choose, and the errors, warnings and notes that name a choice.
//!
//! Each [`Setting`] is defined once, in `definitions`. The command makes its flags from that list,
//! and Python and the page fill in [`Settings`] by the same names. [`Settings::parse`] then turns what
//! was typed into [`ParsedSettings`], once.
//!
//! This crate is internal to ringroute's front ends. Its items are no public interface.
#![doc(hidden)]

mod applies;
mod definitions;
mod json;
mod measure;
mod remark;
mod rows;
mod settings;
mod stop_times;
mod time;
mod values;

pub use crate::applies::{InputKind, Scope, Stage};
pub use crate::definitions::{DEFINITIONS, Definition, Form, ParsedSettings, Setting};
pub use crate::measure::{Distance, is_unit_of_length, typed_number};
pub use crate::remark::{Candidate, Remark, Result, Spelling, clipped, quoted};
pub use crate::rows::RowSet;
pub use crate::settings::Settings;
pub use crate::stop_times::{DueTime, stop_time, unit_of_time};
pub use crate::time::StartOfDay;
pub use crate::values::{ColumnChoice, DecimalMark, Gaps, GivenDepot, HeaderRows, LARGEST_COUNT};
