//! The one way from [`Settings`] and an input to a problem, a request, units and a reading.
//!
//! The command, Python and the page each fill in the settings, call [`Job::load`], and show what
//! comes of it.
//!
//! This crate is internal to ringroute's front ends. Its items are no public interface.
#![doc(hidden)]

mod check;
mod depot;
mod doubts;
mod job;
mod load;
mod report;
mod request;
mod round;
mod source;
mod times;

pub use ringroute_settings::{
    Candidate, DEFINITIONS, DecimalMark, Definition, DueTime, Form, InputKind, ParsedSettings,
    Remark, Result, RowSet, Scope, Setting, Settings, Spelling, Stage, StartOfDay, stop_time,
    typed_number,
};
pub use ringroute_table::{
    BYTE_ORDER_MARK, Column, Edit, Export, Gaps, Reading, Reason, RouteChoice, letters,
    names_a_route,
};

pub use crate::check::{check, has_table_name};
pub use crate::job::Job;
pub use crate::load::{Failure, Needs, stops, task_error};
pub use crate::round::{Round, Start};
pub use crate::source::Source;
