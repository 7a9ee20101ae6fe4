//! What can be wrong with stops, or with a question about them. `report` has the words.

use std::collections::TryReserveError;

use super::Decimal;

pub(super) type Result<T, E = PlanError> = std::result::Result<T, E>;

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
    /// Stops have times of their own, or there is a longest trip, and there is no clock.
    TimesWithoutClock,
    /// Stops have due times, and the clock has no start.
    DueTimesWithoutStart,
    /// The latest start was asked for, and no stop that needs a trip has a due time.
    LatestStartWithoutDueTimes,
    /// A round with due times has too many stops or trips.
    #[non_exhaustive]
    TooLargeForDueTimes {
        /// Its stops.
        stops: usize,
        /// Its trips, unless the stops alone are too many.
        trips: Option<u128>,
    },
    /// Even a trip for this stop alone takes longer than the longest trip may.
    #[non_exhaustive]
    BeyondLongestTrip {
        /// The position and name of the stop that takes longest.
        stop: (Decimal, Option<String>),
        /// The seconds that it needs.
        needed: u64,
    },
    /// Vehicles, a shift, due times, a longest trip, a spur, kept trips or today's were given, and the
    /// carrier was asked not to return.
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
    /// Several days were asked for, but not both vehicles and a shift.
    DaysWithoutFleet,
    /// Several days were asked for, and stops have due times.
    DaysWithDueTimes,
    /// Several days were asked for, with a shift of more than 24 hours.
    ShiftLongerThanADay,
    /// The work would take too many days, or too many shifts of all vehicles together.
    TooManyDays,
    /// A day would have too many stops, vehicles or seconds.
    DayTooLarge,
    /// Today's trips are given, but not that of the stop with this position and name.
    NoCurrentTrip(Decimal, Option<String>),
    /// Stops with kept trips were given to [`Problem::plan`](super::Problem::plan).
    KeptTripsWithoutSearch,
    /// The kept trip of this name carries more than 10^18 of the smallest unit.
    KeptTripTooLarge(String),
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

impl std::error::Error for PlanError {}

#[doc(hidden)]
impl From<TryReserveError> for PlanError {
    fn from(_: TryReserveError) -> Self {
        Self::OutOfMemory
    }
}
