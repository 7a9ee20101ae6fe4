//! The columns of a plan. CSV, JSON and Python's rows all come from the one list here.

use std::fmt;

use super::{Line, Sheet, Units};
use crate::plan::{Decimal, Plan, Trip};

/// The value in one column of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cell<'a> {
    /// There is none.
    Empty,
    /// A whole number.
    Count(u128),
    /// A distance or a quantity.
    Number(Decimal),
    /// True or false.
    Switch(bool),
    /// One of ringroute's own words, such as a route.
    Word(&'static str),
    /// Text as the user gave it.
    Text(&'a str),
    /// A time on the clock.
    Time(ClockTime),
}

/// It prints as `07:30:00`. The next day's hours go on from 24, as spreadsheets read them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClockTime(u64);

impl ClockTime {
    /// The seconds after the midnight before the day's start.
    pub fn seconds(self) -> u64 {
        self.0
    }
}

impl fmt::Display for ClockTime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:02}:{:02}:{:02}", self.0 / 3600, self.0 / 60 % 60, self.0 % 60)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Owner {
    Trip,
    /// A drop or a pick-up.
    Line,
    /// It stands for one column of each of the stop's details.
    Details,
}

#[derive(Clone, Copy)]
pub(super) struct Column {
    pub name: &'static str,
    /// `, "name": `, in one piece for speed.
    pub json_key: &'static str,
    pub owner: Owner,
    pub in_csv: bool,
    pub in_json: bool,
}

/// Gives `emit` each column in order, and a way to get its cell. At the depot there is no `trip`.
/// New columns go last, as programs may count them.
#[cfg_attr(not(debug_assertions), inline(always))]
#[rustfmt::skip]
pub(super) fn each_column<'a>(
    plan: &Plan<'_>,
    trip: Option<&Trip<'a>>,
    line: Option<&Line<'a>>,
    mut emit: impl FnMut(Column, &dyn Fn() -> Cell<'a>),
) {
    use Cell::{Count, Empty, Number, Switch, Text, Word};
    macro_rules! column {
        ($name:literal, $owner:ident, csv: $in_csv:expr, json: $in_json:expr, $cell:expr) => {
            let json_key = concat!(", \"", $name, "\": ");
            let (owner, in_csv, in_json) = (Owner::$owner, $in_csv, $in_json);
            emit(Column { name: $name, json_key, owner, in_csv, in_json }, &|| $cell);
        };
    }
    let is_wide = plan.problem().has_pickups() || plan.rules().no_return;
    let (has_day, has_clock) = (plan.day().is_some(), plan.day().is_some_and(|day| day.finish().is_some()));
    let (has_start, has_due_times) = (has_clock && plan.day().is_some_and(|day| day.start().is_some()), plan.rules().has_due_times);
    let (over_days, keeps_trips) = (plan.rules().over_days, plan.rules().keeps_trips);
    let time = |time: Option<u64>| time.map_or(Empty, |time| Cell::Time(ClockTime(time)));
    let on_the_clock = |seconds: Option<u64>| time(seconds.and_then(|seconds| Some(plan.day()?.start()? + seconds)));
    let count = |count: Option<u64>| count.map_or(Empty, |count| Count(count.into()));
    let (stop, zero) = (line.map(|line| line.visit().stop()), Decimal::default());
    let amount = |is_drop| line.filter(|line| line.is_drop == is_drop).map_or(zero, |line| line.amount);

    column!("trip", Trip, csv: true, json: false, Count(trip.map_or(0, Trip::number)));
    column!("route", Trip, csv: true, json: true, Word(trip.map_or("depot", |trip| trip.route().name())));
    column!("repeat", Trip, csv: true, json: true, Count(trip.map_or(1, Trip::repeat).into()));
    column!("distance", Trip, csv: true, json: true, Number(trip.map_or(zero, Trip::distance)));
    column!("load", Trip, csv: true, json: true, Number(trip.map_or(zero, Trip::load)));
    column!("position", Line, csv: true, json: true, stop.map_or(Empty, |stop| Number(stop.position())));
    column!("quantity", Line, csv: true, json: false, Number(amount(true)));
    column!("quantity", Line, csv: false, json: true, line.map_or(Empty, |line| Number(line.amount)));
    column!("name", Line, csv: true, json: true, stop.and_then(|stop| stop.name()).map_or(Empty, Text));
    column!("pickup", Line, csv: is_wide, json: false, Number(amount(false)));
    column!("returns", Trip, csv: is_wide, json: true, Switch(trip.is_none_or(Trip::returns)));
    column!("columns", Details, csv: true, json: true, Empty);
    column!("vehicle", Trip, csv: has_day, json: has_day, count(trip.and_then(Trip::vehicle).map(u64::from)));
    column!("start", Trip, csv: has_clock, json: has_day, count(trip.and_then(Trip::start)));
    column!("duration", Trip, csv: has_clock, json: has_day, count(trip.and_then(Trip::duration)));
    column!("arrival", Line, csv: has_clock, json: has_clock, count(line.and_then(|line| line.visit().arrival())));
    column!("backward_first", Trip, csv: false, json: trip.is_some_and(Trip::goes_backward_first), Switch(true));
    column!("due", Line, csv: has_due_times, json: has_due_times, count(line.and_then(|line| line.visit().due())));
    column!("late", Line, csv: has_due_times, json: has_due_times, count(line.and_then(|line| line.visit().late())));
    column!("start_time", Trip, csv: has_start, json: false, on_the_clock(trip.and_then(Trip::start)));
    column!("end_time", Trip, csv: has_start, json: false, on_the_clock(trip.and_then(|trip| Some(trip.start()? + trip.duration()?))));
    column!("arrival_time", Line, csv: has_start, json: false, on_the_clock(line.and_then(|line| line.visit().arrival())));
    column!("due_time", Line, csv: has_due_times, json: false, time(line.and_then(|line| line.visit().due())));
    column!("day", Trip, csv: over_days, json: over_days, count(trip.and_then(Trip::day).map(u64::from)));
    column!("kept", Trip, csv: keeps_trips, json: keeps_trips, trip.and_then(Trip::name).map_or(Empty, Text));
}

impl Plan<'_> {
    /// The headings of the columns of CSV, and of [`each_row`](Self::each_row).
    pub fn headings(&self) -> Vec<&str> {
        let mut headings = Vec::new();
        each_column(self, None, None, |column, _| match column.owner {
            Owner::Details => {
                headings.extend(self.problem().detail_headings().iter().map(String::as_str))
            }
            _ => headings.extend(column.in_csv.then_some(column.name)),
        });
        headings
    }

    /// Gives `visit` the cells of each row of the CSV report, until it fails.
    pub fn each_row<E>(
        &self,
        mut visit: impl FnMut(&[Cell<'_>]) -> Result<(), E>,
    ) -> Result<(), E> {
        Sheet::new(self, &Units::default()).each_section(|section| {
            section.each_line(|line| {
                let mut cells = Vec::new();
                each_column(self, section.trip(), Some(line), |column, cell| match column.owner {
                    Owner::Details => cells.extend(line.visit().stop().details().map(Cell::Text)),
                    _ => cells.extend(column.in_csv.then(cell)),
                });
                visit(&cells)
            })
        })
    }
}
