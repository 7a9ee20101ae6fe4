//! The least distance to serve every stop on a ring, for a carrier who holds a limited number of
//! items and reloads only at the depot.
//!
//! - [`delivery`] is the IOI 2015 task "Boxes with Souvenirs" over a slice of positions.
//! - `task` reads that task's text format from a file or a stream (feature `task`, on by default).
//! - `plan` takes named stops with quantities, on a ring or a line, and gives the trips (feature
//!   `plan`, on by default). Feature `svg` adds pictures.
//! - `report` writes plans and sweeps as a trip sheet, JSON, CSV, SVG or HTML (feature `report`).
//!
//! ```
//! assert_eq!(ringroute::delivery(2, 8, &[1, 2, 5]), Ok(10));
//! ```

mod delivery;
#[cfg(feature = "plan")]
mod memory;
mod method;
#[cfg(feature = "plan")]
mod number;
#[cfg(feature = "plan")]
pub mod plan;
#[cfg(feature = "plan")]
pub mod report;
mod simd;
#[cfg(feature = "task")]
pub mod task;
#[cfg(feature = "plan")]
#[doc(hidden)]
pub mod text;

pub use delivery::{Error, Position, delivery};
pub use simd::Backend;
