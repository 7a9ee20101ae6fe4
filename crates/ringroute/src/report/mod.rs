//! Plans and sweeps as a trip sheet, JSON, CSV, SVG or HTML; `docs/formats.md` describes each.
//!
//! ```
//! # #[cfg(feature = "report")] {
//! use ringroute::plan::{Problem, Stops};
//! use ringroute::report::{Format, Units};
//!
//! let mut stops = Stops::line();
//! stops.add(3.into(), 1.into(), None).unwrap();
//! let problem = Problem::from(stops);
//! let plan = problem.plan(2.into(), 0.into()).unwrap();
//!
//! let mut sheet = Vec::new();
//! plan.report().units(Units::new("km", "crates")).write(Format::Text, &mut sheet).unwrap();
//! assert!(sheet.starts_with(b"Total 6 km in 1 trip"));
//! # }
//! ```
//!
//! The writers force inlining only in a release: in the tests' build, it takes a minute to compile.

mod buffer;
#[cfg(feature = "report")]
mod columns;
mod context;
mod counts;
#[cfg(feature = "report")]
pub mod csv;
mod errors;
mod finding;
#[cfg(feature = "report")]
mod html;
#[cfg(feature = "report")]
mod json;
mod sheet;
#[cfg(feature = "svg")]
mod svg;
mod sweep_table;
mod times;
mod units;
#[cfg(feature = "report")]
mod write;

use self::buffer::Buffer;
#[cfg(feature = "report")]
pub use self::columns::{Cell, ClockTime};
pub use self::finding::Finding;
pub use self::sheet::{Line, Section, Sheet};
#[cfg(feature = "report")]
pub use self::svg::Inset;
pub use self::times::on_the_clock;
pub use self::units::Units;
#[cfg(feature = "report")]
pub use self::write::{Format, Report};
