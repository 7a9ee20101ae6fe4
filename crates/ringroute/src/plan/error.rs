//! What can be wrong with stops, or with a question about them.

use std::collections::TryReserveError;
use std::fmt;

use super::effort::{MOST_PLANS, MOST_WORK};
use super::sweep::MOST_SEARCH_WORK;
use super::{Decimal, Stops, day, whole};
use crate::text::{self, Printable, span_of_time};

/// Which number is at fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Field {
    /// The length of the ring.
    Length,
    /// A stop's position.
    Position,
    /// A stop's quantity.
    Quantity,
    /// The capacity.
    Capacity,
    /// The depot's position.
    Depot,
    /// A stop's pick-up.
    Pickup,
    /// The speed of a [`Clock`](super::Clock).
    Speed,
    /// The distance from the depot to the route.
    Spur,
    /// The position of the depot of today's trips.
    CurrentDepot,
}

/// Why a number, a stop or a question was refused.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum PlanError {
    /// The text or float is no finite number.
    NotANumber,
    /// The number does not fit a [`Decimal`].
    TooManyDigits,
    /// A length or capacity is not above 0, or a quantity is below it.
    #[non_exhaustive]
    TooSmall {
        /// Which number.
        field: Field,
        /// Its value.
        value: Decimal,
    },
    /// With this number, distances or quantities would pass 10^18 of their smallest unit.
    #[non_exhaustive]
    TooLarge {
        /// Which number.
        field: Field,
        /// Its value.
        value: Decimal,
        /// The smallest unit in use.
        unit: Decimal,
    },
    /// A stop or the depot is not between 0 and the length of the ring.
    #[non_exhaustive]
    OffRing {
        /// Which number.
        field: Field,
        /// Its value.
        value: Decimal,
        /// The length of the ring.
        length: Decimal,
    },
    /// There are more than 10^8 stops.
    TooManyStops,
    /// No stop has this name.
    UnknownName(String),
    /// Stops at different positions have this name.
    AmbiguousName(String),
    /// A sweep, or the search for the best depot, would take too long.
    #[non_exhaustive]
    TooMuchWork {
        /// The plans that it would make.
        choices: u128,
        /// The stops in each.
        stops: usize,
    },
    /// One-way travel was asked for on a line.
    OneWayLine,
    /// There are pick-ups, and the carrier was asked not to return.
    PickupsWithoutReturn,
    /// On a two-way ring, one place gets more than it returns and another returns more than it gets.
    #[non_exhaustive]
    MixedPickups {
        /// The position and name of a stop that gets more.
        gets: (Decimal, Option<String>),
        /// Those of a stop that returns more.
        returns: (Decimal, Option<String>),
    },
    /// Whole orders were asked for, and there are both drops and pick-ups.
    WholeOrdersWithPickups,
    /// Whole orders were asked for, and no return.
    WholeOrdersWithoutReturn,
    /// There are too many stops for whole orders, or too many choices in a sweep that searches.
    #[non_exhaustive]
    TooManyWholeOrders {
        /// The plans that were asked for.
        plans: usize,
        /// The stops in each.
        stops: usize,
    },
    /// A shift was asked for with no clock.
    ShiftWithoutClock,
    /// Vehicles, a shift, a spur or today's trips were given, and the carrier was asked not to return.
    DayWithoutReturn,
    /// Even a trip for this stop alone takes longer than the shift.
    #[non_exhaustive]
    BeyondShift {
        /// The position and name of the stop that takes longest.
        stop: (Decimal, Option<String>),
        /// The seconds that it needs.
        needed: u64,
    },
    /// No plan was found in which the vehicles are back within the shift.
    #[non_exhaustive]
    DoesNotFit {
        /// The vehicles that were given.
        vehicles: u32,
        /// The earliest finish that was found for them, in seconds.
        finish: u64,
        /// Whether it is proved that they cannot fit.
        is_certain: bool,
        /// The fewest vehicles that were found for the shift.
        needed: u32,
        /// No plan fits the shift with fewer vehicles than this.
        lower_bound: u32,
    },
    /// A day would have too many stops, vehicles or seconds.
    DayTooLarge,
    /// Today's trips are given, but not that of the stop with this position and name.
    NoCurrentTrip(Decimal, Option<String>),
    /// A search gave a plan that breaks a rule when it is driven. That is a fault in ringroute.
    FaultyPlan,
    /// The progress callback ended the search.
    Cancelled,
    /// There is not enough memory.
    OutOfMemory,
}

impl PlanError {
    /// Which number is at fault, if the error is about one.
    pub fn field(&self) -> Option<Field> {
        match *self {
            Self::TooSmall { field, .. }
            | Self::TooLarge { field, .. }
            | Self::OffRing { field, .. } => Some(field),
            _ => None,
        }
    }
}

impl fmt::Display for Field {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Length => "length",
            Self::Position => "position",
            Self::Quantity => "quantity",
            Self::Capacity => "capacity",
            Self::Depot => "depot",
            Self::Pickup => "pick-up",
            Self::Speed => "speed",
            Self::Spur => "spur",
            Self::CurrentDepot => "current depot",
        })
    }
}

impl fmt::Display for PlanError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NotANumber => write!(f, "expected a number such as 12 or 34.5"),
            Self::TooManyDigits => {
                write!(f, "expected at most 18 digits; use a larger unit or fewer decimal places")
            }
            Self::TooSmall {
                field: field @ (Field::Quantity | Field::Pickup | Field::Spur),
                value,
            } => {
                write!(f, "the {field} is {value}; expected 0 or more")
            }
            Self::TooSmall { field, value } => {
                write!(f, "the {field} is {value}; expected more than 0")
            }
            Self::TooLarge { field, value, unit } => write!(
                f,
                "with the {field} {value}, numbers pass the limit of 10^18 steps of {unit}; use a larger unit or fewer decimal places"
            ),
            Self::OffRing { field, value, length } => {
                write!(
                    f,
                    "the {field} is {value}; expected 0 to {length}, the length of the ring, in the same unit"
                )
            }
            Self::TooManyStops => write!(
                f,
                "there are more than {} stops, the limit; merge stops that share a position",
                Stops::MOST
            ),
            Self::UnknownName(name) => write!(
                f,
                "no stop is named \"{}\"; give a stop's name or a position",
                Printable(name)
            ),
            Self::AmbiguousName(name) => {
                write!(
                    f,
                    "stops at different positions are named \"{}\"; give the position instead",
                    Printable(name)
                )
            }
            Self::TooMuchWork { choices, stops } => write!(
                f,
                "trying {choices} choices on {stops} stops would take too long: the limit is {MOST_PLANS} choices and {MOST_WORK} for choices × stops; try fewer choices or merge nearby stops"
            ),
            Self::OneWayLine => write!(
                f,
                "one-way travel takes a ring, since on a line the carrier could never come back"
            ),
            Self::PickupsWithoutReturn => {
                write!(f, "pick-ups must be brought to the depot, so the carrier has to return")
            }
            Self::MixedPickups { gets, returns } => {
                let [gets, returns] =
                    [gets, returns].map(|(position, name)| stop_in_words(position, name));
                write!(
                    f,
                    "{gets} gets more than it returns, and {returns} returns more than it gets; for that mix we have an exact method only on a one-way ring or a line"
                )
            }
            Self::WholeOrdersWithPickups => write!(
                f,
                "whole orders cannot be planned with both drops and pick-ups: the search and its proof count one kind of goods"
            ),
            Self::WholeOrdersWithoutReturn => write!(
                f,
                "whole orders cannot be planned with no return: the search and its proof take every trip to come home"
            ),
            Self::TooManyWholeOrders { plans: 1, stops } => write!(
                f,
                "whole orders can be planned for at most {} stops, and there are {stops}; plan a part at a time",
                whole::MOST_STOPS
            ),
            Self::TooManyWholeOrders { plans, stops } => write!(
                f,
                "trying {plans} choices on {stops} stops, each with a search or a day, would take too long: the limit is {MOST_PLANS} choices and {MOST_SEARCH_WORK} for choices × stops; try fewer choices"
            ),
            Self::ShiftWithoutClock => write!(f, "a shift is a time, so the trips need a speed"),
            Self::DayWithoutReturn => write!(
                f,
                "vehicles, a shift, a spur and today's trips all take every trip to end at the depot, so the carrier has to return"
            ),
            Self::BeyondShift { stop: (position, name), needed } => write!(
                f,
                "no vehicle can serve {} within the shift; that takes a shift of {}",
                stop_in_words(position, name),
                span_of_time(*needed)
            ),
            Self::DoesNotFit { vehicles, finish, is_certain, needed, lower_bound } => write!(
                f,
                "{}: with {vehicles} vehicle{} the day takes {}, and the shift {} {needed} vehicles",
                if *is_certain { "no plan fits" } else { "no plan that fits was found" },
                if *vehicles == 1 { "" } else { "s" },
                span_of_time(*finish),
                if needed == lower_bound { "needs" } else { "can be kept with" }
            ),
            Self::DayTooLarge => write!(
                f,
                "a day or a spur may have at most {} stops, {} vehicles and 10^15 seconds of work; with no speed, a distance of 10^15, or 10^18 in its finest decimal place; check the numbers and their units",
                day::MOST_STOPS,
                day::MOST_VEHICLES
            ),
            Self::NoCurrentTrip(position, name) => write!(
                f,
                "{} is on none of today's trips; name its trip",
                stop_in_words(position, name)
            ),
            Self::FaultyPlan => write!(
                f,
                "the plan that was found fails its final check, which is a fault in ringroute; please report it with your stops and settings"
            ),
            Self::Cancelled => write!(f, "the search was cancelled"),
            Self::OutOfMemory => {
                write!(f, "there is not enough memory for these stops; allow more, or use fewer")
            }
        }
    }
}

fn stop_in_words(position: &Decimal, name: &Option<String>) -> String {
    match name {
        Some(name) => format!("\"{}\" at {position}", text::shorten(name, 44)),
        None => format!("the stop at {position}"),
    }
}

impl std::error::Error for PlanError {}

#[doc(hidden)]
impl From<TryReserveError> for PlanError {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}
