//! How good any plan can be, in one sentence.

use super::Sheet;
use crate::plan::{Day, Objective};
use crate::report::{counts, times};
use crate::text::span_of_time;

/// What no plan does, such as "is shorter", and whether that shows this one to be the best.
struct Limit {
    words: String,
    is_reached: bool,
}

impl Limit {
    fn new(is_reached: bool, if_reached: String, if_not: String) -> Self {
        Self { words: if is_reached { if_reached } else { if_not }, is_reached }
    }
}

impl Sheet<'_> {
    /// Such as `proved best: no plan for 2 vehicles ends earlier, and none is shorter`.
    pub(super) fn bounds(&self) -> Option<String> {
        let (plan, day) = (self.plan, self.plan.day());
        let of_the_day = day.and_then(|day| self.limit_of_the_day(&day));
        // A total that is in doubt has a warning of its own.
        let of_the_total =
            (plan.is_fitted() || plan.is_proved()).then(|| self.limit_of_the_total());
        let limits = Vec::from_iter(of_the_day.into_iter().chain(of_the_total));
        let words =
            Vec::from_iter(limits.iter().map(|limit| limit.words.as_str())).join(", and none ");
        let verdict = match limits.iter().all(|limit| limit.is_reached) {
            // A clock alone times the shortest trips, and seeks no earlier finish.
            _ if !plan.is_fitted() => "",
            true => "proved best: ",
            false => "not proved best, but ",
        };
        let keeping = if plan.kept().is_some() { "with these trips kept, " } else { "" };
        let depot = match (plan.has_best_depot, plan.kept()) {
            (true, Some(_)) => {
                ". That holds for this depot, which was chosen as if all stops were free"
            }
            (true, None) => ". That holds for this depot, which was chosen for its distance alone",
            (false, _) => "",
        };
        (!limits.is_empty() && plan.trip_count() > 0)
            .then(|| format!("{verdict}{keeping}no plan {words}{depot}"))
    }

    fn limit_of_the_total(&self) -> Limit {
        let (plan, bound) = (self.plan, self.plan.lower_bound());
        let (least, gap) = (self.units.distance(bound), self.excess_over(bound));
        let if_not = match plan.bounds.is_reached && plan.kept().is_none() {
            true => format!("is below {least}, to which fitting the day adds {gap}"),
            false => format!("is below {least}, which this one exceeds by {gap}"),
        };
        Limit::new(plan.is_proved(), "is shorter".into(), if_not)
    }

    fn limit_of_the_day(&self, day: &Day) -> Option<Limit> {
        let fleet = format!("for {}", counts::vehicles(day.fleet_size()));
        let seeks_fewest = matches!(day.objective, Objective::FewestVehicles { .. });
        if let Some((days, bound)) = day.days().zip(day.days_lower_bound()) {
            let shift = span_of_time(day.objective.shift()?);
            let fleet = format!("{fleet} and a shift of {shift}");
            let if_not = match bound {
                ..=1 => format!("{fleet} with fewer days is known"),
                _ => format!("{fleet} takes fewer than {bound} days even by mixing the whole road"),
            };
            return Some(Limit::new(days == bound, format!("{fleet} takes fewer days"), if_not));
        }
        match day.punctuality {
            Some(_) if seeks_fewest => Some(limit_of_the_vehicles(day)),
            Some(_) if day.objective.seeks_latest_start() || day.worst_lateness() > 0 => {
                Some(Limit::new(
                    day.latest_start() == day.latest_start_upper_bound(),
                    format!("{fleet} is on time from a later start"),
                    format!(
                        "{fleet} is on time from a start after {}",
                        times::bound_on_the_start(day)
                    ),
                ))
            }
            Some(_) => None,
            None if day.objective.shift().is_some() => Some(limit_of_the_vehicles(day)),
            None => Some(self.limit_of_the_finish(day, &fleet)),
        }
    }

    fn limit_of_the_finish(&self, day: &Day, fleet: &str) -> Limit {
        let Some((finish, bound)) = day.finish().zip(day.finish_lower_bound()) else {
            let bound = day.longest_distance_lower_bound();
            let words = format!(
                "{fleet} keeps each under {}",
                self.units.distance(bound.unwrap_or_default())
            );
            return Limit { words, is_reached: day.longest_distance() == bound };
        };
        let earliest = times::round_down(day, bound);
        let if_not = match day.start() {
            Some(_) => format!("{fleet} ends before {}", times::at(day, earliest)),
            None => format!("{fleet} takes less than {}", span_of_time(earliest)),
        };
        Limit::new(finish == bound, format!("{fleet} ends earlier"), if_not)
    }
}

fn limit_of_the_vehicles(day: &Day) -> Limit {
    let due_times = day.punctuality.map(|_| match day.worst_lateness() {
        0 => "these due times".into(),
        _ => "no more lateness at any stop".into(),
    });
    let shift = day.objective.shift().map(|shift| format!("a shift of {}", span_of_time(shift)));
    let limits = Vec::from_iter(shift.into_iter().chain(due_times)).join(" and ");
    let fewest = day.vehicles_lower_bound();
    Limit::new(
        fewest == day.vehicles(),
        format!("for {limits} has fewer vehicles"),
        match fewest {
            ..=1 => format!("for {limits} with fewer vehicles is known"),
            _ => format!("for {limits} has fewer than {fewest} vehicles"),
        },
    )
}
