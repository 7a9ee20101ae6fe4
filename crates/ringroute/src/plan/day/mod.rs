//! The working day: a clock, several vehicles, and a depot off the route. `docs/method.md` explains
//! the method and the bounds.
//!
//! `loads` takes the shortest trips, `sharing` deals them out, `annealing` rearranges them, and `fleet`
//! directs those two, for each attempt of the `search`. `bound` says how good any plan can be, and `checking` drives the result.
//!
//! With due times, a trip also has a `sequence` of visits, and a vehicle a `queue` of trips. `fleet::on_time`
//! then directs the same annealing, and `due_bound` says how late any plan can start.
//!
//! Trips that the user has `kept` go through the same steps, but keep their own visits.
//! Work that takes several days is not annealed for its fleet: `spreading` gives each day its trips.

mod annealing;
mod assignment;
mod bound;
mod checking;
mod due_bound;
mod fleet;
mod kept;
mod kept_on_time;
pub(super) mod loads;
mod queue;
mod road;
mod search;
mod sequence;
mod sharing;
mod spreading;
mod state;
mod summary;
mod trip;

pub(super) use self::bound::Bound;
pub(super) use self::checking::schedule;
pub(super) use self::due_bound::DueBound;
pub(super) use self::road::{Road, most_vehicles};
pub(super) use self::search::{Search, Searched};
pub(super) use self::spreading::over_days;
pub use self::summary::Day;
