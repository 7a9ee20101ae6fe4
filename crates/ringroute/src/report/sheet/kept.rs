//! What a sheet says of kept trips: what they cost, and which are over a limit.

use super::day::figures;
use super::findings::MOST_TRIPS_NAMED;
use super::{Section, Sheet};
use crate::plan::{Day, Kept};
use crate::report::{counts, times};
use crate::text::{shorten, span_of_time};

impl Sheet<'_> {
    pub(super) fn cost_of_keeping(&self, kept: &Kept) -> String {
        let (keeping, total) =
            (format!("keeping {}", counts::trips(kept.trip_count() as u128)), self.plan.total());
        let Some(free) = kept.free_total() else {
            return format!(
                "{keeping} cannot be compared with a free plan, as none that fits the time allowed was found"
            );
        };
        let free_plan = format!("the {} of a free plan", self.units.distance(free));
        let by_breaking =
            if kept.is_over_a_limit() { ", which stays within the limits" } else { "" };
        let distance = match total {
            _ if total > free => format!("costs {} more than {free_plan}", self.excess_over(free)),
            _ if total == free => format!("adds nothing to {free_plan}{by_breaking}"),
            _ => format!(
                "saves {} on {free_plan}{by_breaking}",
                self.units.distance(free.minus(total))
            ),
        };
        let describe = |day: Option<Day>| day.map(|day| self.day_to_compare(&day));
        match describe(kept.free_day()) {
            Some(free) if Some(&free) != describe(self.plan.day()).as_ref() => {
                format!("{keeping} {distance} ({free})")
            }
            _ => format!("{keeping} {distance}"),
        }
    }

    /// All in which the `day` of a free plan may differ from this one's.
    fn day_to_compare(&self, day: &Day) -> String {
        let mut parts = figures(self.plan, day);
        parts.extend(
            day.longest_distance().map(|it| format!("at most {} each", self.units.distance(it))),
        );
        let own_lateness = self.plan.day().map_or(0, |own| own.worst_lateness());
        match day.worst_lateness() {
            0 if own_lateness == 0 => {}
            0 => parts.push("no stop late".into()),
            worst => parts.push(format!("at worst {} late", times::lateness(day, worst))),
        }
        parts.join(", ")
    }

    /// A warning for each such trip, up to a few.
    pub(super) fn kept_over_a_limit(&self, kept: &Kept) -> Vec<String> {
        let (mut warnings, overruns) =
            (self.name_overloads("the kept", kept.overloads()), kept.overruns());
        let Some(day) = self.plan.day() else { return warnings };
        for overrun in overruns.iter().take(MOST_TRIPS_NAMED) {
            let (trip, takes) = (shorten(&overrun.trip, 40), span_of_time(overrun.duration));
            let limits = broken_limits(&day, overrun.duration)
                .map(|(name, limit)| format!("{name} of {}", span_of_time(limit)));
            warnings.push(format!(
                "the kept trip \"{trip}\" takes {takes}, over {}",
                Vec::from_iter(limits).join(" and ")
            ));
        }
        if overruns.len() > MOST_TRIPS_NAMED {
            warnings.push(format!("{} of the kept trips take too long", overruns.len()));
        }
        warnings
    }
}

impl Section<'_> {
    /// Such as `OVER the capacity: 12 crates aboard`, if it is a kept trip that is over a limit.
    pub fn breach(&self) -> Option<String> {
        let trip = self.trip().filter(|_| self.plan.kept().is_some())?;
        let load = trip
            .overload()
            .map(|load| format!("OVER the capacity: {} aboard", self.units.quantity(load)));
        let mut marks = Vec::from_iter(load);
        if let Some((day, duration)) = self.plan.day().zip(trip.duration()) {
            let mark = |(name, limit)| format!("OVER {name} by {}", span_of_time(duration - limit));
            marks.extend(broken_limits(&day, duration).map(mark));
        }
        (!marks.is_empty()).then(|| marks.join("; "))
    }
}

/// The limits that a trip of this `duration` is over, each with its seconds.
fn broken_limits(day: &Day, duration: u64) -> impl Iterator<Item = (&'static str, u64)> + use<> {
    let limits = [("the shift", day.objective.shift()), ("the longest trip", day.longest_trip)];
    limits
        .into_iter()
        .filter_map(move |(name, limit)| Some((name, limit.filter(|&limit| duration > limit)?)))
}
