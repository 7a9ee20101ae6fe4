//! Named stops with quantities, on a ring or a line, and the trips that serve them best.
//!
//! Collect [`Stops`], turn them into a [`Problem`], and put a [`Request`] to it for a [`Plan`] or
//! a [`Sweep`]. Nothing here prints; `report` does.
//!
//! ```
//! use ringroute::plan::{Problem, Route, Stops};
//!
//! let mut stops = Stops::ring("34.5".parse()?)?;
//! stops.add("2.5".parse()?, 25.into(), Some("Mill"))?;
//! stops.add("30".parse()?, 4.into(), Some("Dock"))?;
//! let problem = Problem::from(stops);
//!
//! let plan = problem.plan(10.into(), 0.into())?;
//! assert_eq!(plan.total().to_string(), "24");
//! let trips: Vec<_> = plan.trips().map(|trip| (trip.route(), trip.repeat())).collect();
//! assert_eq!(trips, [(Route::Clockwise, 2), (Route::Clockwise, 1), (Route::Counterclockwise, 1)]);
//! # Ok::<(), ringroute::plan::PlanError>(())
//! ```

mod calendar;
mod checked;
mod clock;
mod current;
mod day;
mod depots;
mod effort;
mod error;
mod frame;
mod kept;
mod late;
pub(crate) mod limits;
mod objective;
mod pairs;
mod planner;
mod problem;
mod request;
mod rng;
mod rules;
mod solution;
mod solve;
mod stops;
mod sweep;
mod trip_names;
mod trips;
mod whole;

pub use crate::number::{Decimal, Total};
pub use clock::Clock;
pub(crate) use clock::DAY;
pub use current::{Current, Overload};
pub use day::Day;
use error::Result;
pub use error::{Field, PlanError};
#[cfg(feature = "svg")]
pub(crate) use frame::first_not;
pub use kept::{Kept, Overrun};
pub(crate) use objective::Objective;
pub use problem::{Problem, Stop};
pub use request::{Depot, Request, unwatched};
pub use solution::Plan;
pub(crate) use stops::MergedStop;
pub use stops::Stops;
pub(crate) use sweep::Varies;
pub use sweep::{Choice, Sweep, Vary};
pub(crate) use trips::MOST_REPACKED;
pub use trips::{Route, Stretch, Trip, Vehicle, Visit};
