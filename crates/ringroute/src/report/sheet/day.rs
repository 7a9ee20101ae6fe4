//! What a sheet says of the day, of each vehicle, and of today's trips.

use super::Sheet;
use crate::plan::{Current, Day, Decimal, Trip};
use crate::report::{counts, times};
use crate::text::{sentence, span_of_time};

/// A trip that is run more often than this has the times of its first run only.
const MOST_RUNS_TIMED: u64 = 8;

impl Sheet<'_> {
    /// What the headline adds for a day, such as `, 3 vehicles, back by 13:40`.
    pub(super) fn day_in_headline(&self) -> String {
        let Some(day) = self.plan.day() else { return String::new() };
        let vehicles = day.has_fleet().then(|| format!(", {}", counts::vehicles(day.vehicles())));
        let back = day.finish().map(|finish| format!(", {}", self.back(&day, finish)));
        vehicles.into_iter().chain(back).collect()
    }

    fn back(&self, day: &Day, seconds: u64) -> String {
        let back = times::back(day, seconds);
        if self.plan.rules().no_return { back.replace("back", "done") } else { back }
    }

    /// The clock, the bounds, and what the day costs in distance.
    pub(super) fn day_findings(&self, day: &Day) -> Vec<String> {
        let (least, total) = (self.plan.lower_bound(), self.plan.total());
        let cost = day.has_fleet().then(|| match self.plan.has_whole_orders() {
            _ if least == total => "no plan is shorter".into(),
            true => format!(
                "whole orders and fitting the day add at most {} to the least total of {}",
                self.excess_over(least),
                self.units.distance(least)
            ),
            false => format!(
                "cutting trips to fit the day adds {} to the least total of {}",
                self.excess_over(least),
                self.units.distance(least)
            ),
        });
        let lines = [
            self.clock(day),
            day.objective.shift().map(|shift| fleet_bound(day, shift)),
            self.finish_bound(day),
            cost,
        ];
        lines.iter().flatten().map(|line| sentence(line)).collect()
    }

    fn clock(&self, day: &Day) -> Option<String> {
        let clock = day.clock?;
        let in_km = clock
            .speed
            .to_i64()
            .filter(|&it| it >= 1000 && self.units.words()[0] == "m")
            .and_then(|it| Decimal::new(it, 3).ok());
        let speed = in_km
            .map_or(self.units.distance(clock.speed).to_string(), |speed| format!("{speed} km"));
        let mut words = format!("speed {speed} an hour");
        for (time, what) in [
            (clock.load_time, "to load"),
            (clock.stop_time, "a visit"),
            (clock.unit_time, "a unit"),
        ] {
            match (time.as_secs(), time.subsec_nanos()) {
                (0, 0) => {}
                (seconds, 0) => words += &format!(", {} {what}", span_of_time(seconds)),
                _ => words += &format!(", {} s {what}", time.as_secs_f64()),
            }
        }
        Some(match times::start_of(day) {
            Some(_) => format!("{words}; the day starts at {}", times::exactly_at(day, 0, false)),
            None => format!("{words}; times count from the start of the day"),
        })
    }

    /// A plan for a shift is short, and not early, so it has none.
    fn finish_bound(&self, day: &Day) -> Option<String> {
        let vehicles = counts::vehicles(day.vehicles_allowed().unwrap_or(day.vehicles()));
        if let Some((longest, bound)) =
            day.longest_distance().zip(day.longest_distance_lower_bound())
        {
            let most = format!("no vehicle drives more than {}", self.units.distance(longest));
            return Some(match longest == bound {
                true => format!("{most}, proved least for {vehicles}"),
                false => format!(
                    "{most}; in any plan for {vehicles}, one drives {} or more",
                    self.units.distance(bound)
                ),
            });
        }
        let (finish, bound) = day
            .finish()
            .zip(day.finish_lower_bound())
            .filter(|_| day.objective.shift().is_none())?;
        let (back, earliest) = (self.back(day, finish), times::round_down(day, bound));
        Some(match times::start_of(day) {
            _ if finish == bound => format!("{back}, proved earliest for {vehicles}"),
            Some(_) => {
                format!("{back}; no plan for {vehicles} ends before {}", times::at(day, earliest))
            }
            None => {
                format!("{back}; no plan for {vehicles} takes less than {}", span_of_time(earliest))
            }
        })
    }

    /// Today's trips, and what the plan saves.
    pub(super) fn against(&self, current: &Current) -> String {
        let (today, total) = (current.total(), self.plan.total());
        let (trips, work) = (
            counts::trips(current.trip_count() as u128),
            self.plan.day().and_then(|day| day.work()),
        );
        let share = |part: f64| (part / today.to_f64() * 1000.0).round() / 10.0;
        let distance = match (today.minus(total), total.minus(today)) {
            _ if today == total => "is as long".into(),
            (saved, _) if today > total => {
                format!("saves {} ({}%)", self.units.distance(saved), share(saved.to_f64()))
            }
            (_, more) => format!("is {} longer", self.units.distance(more)),
        };
        let minutes = |seconds: u64| {
            span_of_time(if seconds < 600 { seconds } else { (seconds + 30) / 60 * 60 })
        };
        let (hours, time) =
            current.work().zip(work).map_or_else(Default::default, |(today, planned)| {
                let way = if planned <= today { "less" } else { "more" };
                (
                    format!(" and {} of work", minutes(today)),
                    format!(", with {} {way} work", minutes(today.abs_diff(planned))),
                )
            });
        format!(
            "Today: {} in {trips}{hours}. This plan {distance}{time}.",
            self.units.distance(today)
        )
    }

    /// A warning for each of today's trips that carries too much, up to a few.
    pub fn overloads(&self) -> Vec<String> {
        const MOST: usize = 10;
        let overloads = self.plan.current().map_or(&[][..], Current::overloads);
        let capacity = self.units.quantity(self.plan.capacity());
        let named = overloads.iter().take(MOST).map(|overload| {
            let (trip, load) =
                (crate::text::shorten(&overload.trip, 40), self.units.quantity(overload.load));
            format!("today's trip \"{trip}\" carries {load}, over the capacity of {capacity}")
        });
        let more = (overloads.len() > MOST)
            .then(|| format!("{} of today's trips are over the capacity", overloads.len()));
        named.chain(more).collect()
    }

    /// Such as `Vehicle 2: 4 trips, 120 km, back by 13:40`, if `trip` is part of a fleet's day.
    pub fn vehicle_heading(&self, trip: &Trip<'_>) -> Option<String> {
        let (day, number) = self.plan.day().filter(Day::has_fleet).zip(trip.vehicle())?;
        let vehicle = self.plan.vehicles().get(number as usize - 1)?;
        let back = vehicle
            .finish()
            .map_or(String::new(), |finish| format!(", {}", times::back(&day, finish)));
        let (trips, distance) =
            (counts::trips(vehicle.trip_count()), self.units.distance(vehicle.distance()));
        Some(format!("Vehicle {number}: {trips}, {distance}{back}"))
    }
}

fn fleet_bound(day: &Day, shift: u64) -> String {
    let (vehicles, shift) = (counts::vehicles(day.vehicles()), span_of_time(shift));
    match day.vehicles_lower_bound() {
        fewest if fewest == day.vehicles() => {
            format!("{vehicles}, proved fewest for a shift of {shift}")
        }
        fewest => format!("{vehicles} for a shift of {shift}; no plan has fewer than {fewest}"),
    }
}

/// The time of something in each run of `trip`, given that in its `first`.
pub(super) fn times_of_runs(day: &Day, trip: &Trip<'_>, first: u64) -> String {
    let duration = trip.duration().unwrap_or(0);
    if trip.repeat() > MOST_RUNS_TIMED {
        return format!("{} and then every {}", times::at(day, first), span_of_time(duration));
    }
    Vec::from_iter((0..trip.repeat()).map(|run| times::at(day, first + run * duration))).join(", ")
}
