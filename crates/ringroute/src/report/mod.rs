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

#[cfg(feature = "report")]
mod csv;
#[cfg(feature = "report")]
mod html;
#[cfg(feature = "report")]
mod json;
mod sheet;
#[cfg(feature = "svg")]
mod svg;
mod table;
pub(crate) mod text;
mod units;
#[cfg(feature = "report")]
mod write;

pub use self::units::Units;
#[cfg(feature = "report")]
pub use self::write::{Format, Report};

/// What our own front ends share. It is no public interface, and may change in any release.
#[doc(hidden)]
#[cfg(feature = "report")]
pub mod shared {
    pub use super::csv::{csv_text, write_csv};
    pub use super::json::{Exact, write_json};
    pub use super::sheet::{Section, headline, sections, setting};
    pub use super::svg::{inset_chart, inset_picture};
    pub use super::text::{columns, plain, shorten};
    pub use super::write::Provenance;
}
