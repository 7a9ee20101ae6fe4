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

// The hidden modules serve ringroute's own front ends, and may change in any release.
mod buffer;
#[doc(hidden)]
pub mod context;
mod counts;
#[cfg(feature = "report")]
#[doc(hidden)]
pub mod csv;
#[cfg(feature = "report")]
mod html;
#[cfg(feature = "report")]
#[doc(hidden)]
pub mod json;
#[doc(hidden)]
pub mod sheet;
#[cfg(feature = "svg")]
#[doc(hidden)]
pub mod svg;
mod table;
mod units;
#[cfg(feature = "report")]
mod write;

#[doc(hidden)]
pub use self::buffer::Buffer;
pub use self::units::Units;
#[cfg(feature = "report")]
pub use self::write::{Format, Report};
