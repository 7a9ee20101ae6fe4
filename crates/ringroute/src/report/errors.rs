//! A refusal in words.

use std::fmt;

use super::counts;
use crate::plan::limits::{
    MOST_DAYS, MOST_PLANS, MOST_SEARCH_WORK, MOST_STOPS_IN_A_DAY, MOST_VEHICLES, MOST_WHOLE_ORDERS,
    MOST_WITH_DUE_TIMES, MOST_WORK,
};
use crate::plan::{Decimal, Field, PlanError, Stops};
use crate::text::{self, Printable, span_of_time};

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
            Self::TooSmall { field, value } => {
                let may_be_zero = matches!(field, Field::Quantity | Field::Pickup | Field::Spur);
                let expected = if may_be_zero { "0 or more" } else { "more than 0" };
                write!(f, "the {field} is {value}; expected {expected}")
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
                "whole orders can be planned for at most {MOST_WHOLE_ORDERS} stops, and there are {stops}; plan a part at a time"
            ),
            Self::TooManyWholeOrders { plans, stops } => write!(
                f,
                "trying {plans} choices on {stops} stops, each with a search or a day, would take too long: the limit is {MOST_PLANS} choices and {MOST_SEARCH_WORK} for choices × stops; try fewer choices"
            ),
            Self::ShiftWithoutClock => write!(f, "a shift is a time, so the trips need a speed"),
            Self::TimesWithoutClock => {
                write!(f, "due times, stop times and a longest trip all need a speed")
            }
            Self::DueTimesWithoutStart => {
                write!(f, "due times need the time at which the day starts")
            }
            Self::LatestStartWithoutDueTimes => write!(
                f,
                "the latest start follows from due times, and no stop away from the depot has one"
            ),
            Self::TooLargeForDueTimes { stops, trips } => write!(
                f,
                "with due times a round may have at most {MOST_WITH_DUE_TIMES} stops and as many trips, and this one has {}; plan a part at a time",
                trips.map_or_else(|| counts::stops(*stops), counts::trips)
            ),
            Self::BeyondLongestTrip { stop: (position, name), needed } => write!(
                f,
                "no trip can serve {} within the longest time for a trip; that takes {}",
                stop_in_words(position, name),
                span_of_time(*needed)
            ),
            Self::DayWithoutReturn => write!(
                f,
                "vehicles, a shift, due times, a longest trip, a spur, kept trips and today's trips all take every trip to end at the depot, so the carrier has to return"
            ),
            Self::BeyondShift { stop: (position, name), needed } => write!(
                f,
                "no vehicle can serve {} within the shift; that takes a shift of {}",
                stop_in_words(position, name),
                span_of_time(*needed)
            ),
            Self::DoesNotFit { vehicles, finish, is_certain, needed, lower_bound } => {
                let verdict =
                    if *is_certain { "no plan fits" } else { "no plan that fits was found" };
                let fleet = match is_certain {
                    true if needed == lower_bound => format!("needs {needed} vehicles"),
                    true => format!("needs at least {lower_bound} vehicles; {needed} are enough"),
                    false => format!("can be kept with {needed} vehicles"),
                };
                let (vehicles, finish) = (counts::vehicles(*vehicles), span_of_time(*finish));
                write!(
                    f,
                    "{verdict}: with {vehicles} the day takes {finish}, and the shift {fleet}"
                )
            }
            Self::DaysWithoutFleet => write!(
                f,
                "the number of days follows from the vehicles and the length of their shift, so it needs both"
            ),
            Self::DaysWithDueTimes => write!(
                f,
                "due times are times of one day, and say nothing of the day on which a stop is served, so they cannot be kept over several days"
            ),
            Self::ShiftLongerThanADay => write!(
                f,
                "over several days, the shift is each day's hours of work; expected at most 24 h"
            ),
            Self::TooManyDays => write!(
                f,
                "the work would take more than {MOST_DAYS} days, or more than {MOST_VEHICLES} shifts of all vehicles together; check the numbers and their units"
            ),
            Self::DayTooLarge => write!(
                f,
                "a day, a spur or kept trips may have at most {MOST_STOPS_IN_A_DAY} stops, and a day {MOST_VEHICLES} vehicles and 10^15 seconds of work; with no speed, a distance of 10^15, or 10^18 in its finest decimal place; check the numbers and their units"
            ),
            Self::NoCurrentTrip(position, name) => write!(
                f,
                "{} is on none of today's trips; name its trip",
                stop_in_words(position, name)
            ),
            Self::KeptTripsWithoutSearch => {
                write!(f, "kept trips take a search; call solve in place of plan")
            }
            Self::KeptTripTooLarge(name) => write!(
                f,
                "the load of trip \"{}\" passes the limit of 10^18 of the smallest unit; use a larger unit or fewer decimal places",
                text::shorten(name, 44)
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
