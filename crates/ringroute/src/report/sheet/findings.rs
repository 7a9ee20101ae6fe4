//! A plan's findings in words.

use super::Sheet;
use crate::plan::{Clock, Current, Day, Decimal, Overload, Total};
use crate::report::{Finding, counts, times};
use crate::text::{sentence, shorten, span_of_time};

impl Sheet<'_> {
    /// The sentences that follow the setting, such as the bounds of a day, or what it costs to keep
    /// orders whole.
    pub fn findings(&self) -> Vec<String> {
        self.words_for(|finding| !finding.is_warning()).iter().map(|it| sentence(it)).collect()
    }

    /// How far from the shortest the plan may be, if it is not proved. A fleet's plan has no such
    /// doubt, as its findings say what the day costs.
    pub fn doubt(&self) -> Option<String> {
        self.words_for(|finding| matches!(finding, Finding::NotProvedShortest)).pop()
    }

    /// A warning for each of today's trips that carries too much, up to a few.
    pub fn overloads(&self) -> Vec<String> {
        self.words_for(|finding| matches!(finding, Finding::Overloads(_)))
    }

    /// The warnings that head the sheet, as sentences.
    pub(in crate::report) fn warnings(&self, others: &[String]) -> Vec<String> {
        let own = self.words_for(|finding| finding.is_warning());
        others.iter().cloned().chain(own.iter().map(|warning| sentence(warning))).collect()
    }

    fn words_for(&self, is_wanted: impl Fn(&Finding<'_>) -> bool) -> Vec<String> {
        self.plan.findings().into_iter().filter(is_wanted).flat_map(|it| self.words(it)).collect()
    }

    /// A `finding` in one line, or in a few.
    #[doc(hidden)]
    pub fn words(&self, finding: Finding<'_>) -> Vec<String> {
        let bound = self.plan.lower_bound();
        let (gap, bound) = (self.excess_over(bound), self.units.distance(bound));
        vec![match finding {
            Finding::Overloads(overloads) => return self.name_overloads(overloads),
            Finding::NotProvedShortest | Finding::AboveTheBound => format!(
                "this plan is not proved shortest: it may be up to {gap} too long, as none is below {bound}"
            ),
            Finding::Clock(clock, day) => self.clock(clock, &day),
            Finding::Late(day) => self.who_is_late(&day),
            Finding::Start(day) => self.start_and_bound(&day),
            Finding::Vehicles(day) => vehicles_and_bound(&day),
            Finding::Finish(day) => self.finish_and_bound(&day),
            Finding::DepotByDistance => {
                "that holds for this depot, which was chosen for its distance and not for the day"
                    .into()
            }
            Finding::NoPlanIsShorter => "no plan is shorter".into(),
            Finding::CostOfTheFleet => format!(
                "fitting the day adds {gap} to the least total of {bound}; the total is not proved least for this day"
            ),
            Finding::CostOfWholeOrders => self.cost_of_whole_orders(),
            Finding::Today(current) => self.against(current),
        }]
    }

    fn cost_of_whole_orders(&self) -> String {
        let split = self.plan.total_with_splitting();
        let proved = if self.plan.is_proved() { ". This plan is proved shortest" } else { "" };
        if split == self.plan.total() {
            return format!("Keeping orders whole costs nothing{proved}");
        }
        let (more, split) = (self.excess_over(split), self.units.distance(split));
        let at_most = if self.plan.is_proved() { "" } else { "at most " };
        format!(
            "Keeping orders whole costs {at_most}{more} more than the {split} with splitting{proved}"
        )
    }

    /// By how much the plan's total exceeds `other`, such as `4 km (2.5%)`. The share is rounded up.
    fn excess_over(&self, other: Total) -> String {
        let more = self.plan.total().minus(other);
        let percent = (more.to_f64() / other.to_f64() * 1000.0).ceil() / 10.0;
        format!("{} ({percent}%)", self.units.distance(more))
    }

    fn clock(&self, clock: Clock, day: &Day) -> String {
        let in_km = clock
            .speed
            .to_i64()
            .filter(|&it| it >= 1000 && self.units.words()[0] == "m")
            .and_then(|it| Decimal::new(it, 3).ok());
        let speed = in_km
            .map_or(self.units.distance(clock.speed).to_string(), |speed| format!("{speed} km"));
        let mut words = format!("speed {speed} an hour");
        let has_own_times = self.plan.problem().stops().any(|stop| stop.stop_time().is_some());
        if has_own_times {
            words += ", the stops' own times where they have one";
        }
        for (time, what) in [
            (clock.load_time, "to load"),
            (clock.stop_time, if has_own_times { "at any other stop" } else { "a visit" }),
            (clock.unit_time, "a unit"),
            (clock.unload_time, "to unload"),
        ] {
            match (time.as_secs(), time.subsec_nanos()) {
                (0, 0) => {}
                (seconds, 0) => words += &format!(", {} {what}", span_of_time(seconds)),
                _ => words += &format!(", {} s {what}", time.as_secs_f64()),
            }
        }
        if let Some(longest) = day.longest_trip {
            words += &format!(", at most {} a trip", span_of_time(longest));
        }
        match day.start() {
            Some(_) if day.objective.seeks_latest_start() => words,
            Some(start) => {
                format!("{words}; the day starts at {}", times::on_the_clock(start as i64))
            }
            None => format!("{words}; times count from the start of the day"),
        }
    }

    fn finish_and_bound(&self, day: &Day) -> String {
        let vehicles = counts::vehicles(day.fleet_size());
        let Some((finish, bound)) = day.finish().zip(day.finish_lower_bound()) else {
            let distances = [day.longest_distance(), day.longest_distance_lower_bound()];
            let [longest, bound] = distances.map(|it| self.units.distance(it.unwrap_or_default()));
            let most = format!("no vehicle drives more than {longest}");
            return match distances[0] == distances[1] {
                true => format!("{most}, proved least for {vehicles}"),
                false => format!(
                    "{most}, not proved least: in any plan for {vehicles}, one drives {bound} or more"
                ),
            };
        };
        let back = self.back(day, finish);
        let earliest = times::round_down(day, bound);
        let limit = match day.start() {
            _ if finish == bound => return format!("{back}, proved earliest for {vehicles}"),
            Some(_) => format!("ends before {}", times::at(day, earliest)),
            None => format!("takes less than {}", span_of_time(earliest)),
        };
        // A clock alone times the shortest trips, and seeks no earlier finish.
        let doubt = if day.has_fleet() { ", not proved earliest:" } else { ";" };
        format!("{back}{doubt} no plan for {vehicles} {limit}")
    }

    /// Today's trips, and what the plan saves.
    fn against(&self, current: &Current) -> String {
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
        let place = |depot| self.plan.problem().place(depot);
        let from = match place(current.depot()) == place(self.plan.depot()) {
            true => String::new(),
            false => format!(", from the depot at {}", self.units.position(current.depot())),
        };
        let rules = self.plan.rules();
        let unchecked = match rules.has_due_times || rules.longest_trip.is_some() {
            true => ". Today's trips are not checked against due times or the longest trip",
            false => "",
        };
        format!(
            "today: {} in {trips}{hours}{from}. This plan {distance}{time}{unchecked}",
            self.units.distance(today)
        )
    }

    fn name_overloads(&self, overloads: &[Overload]) -> Vec<String> {
        const MOST: usize = 10;
        let capacity = self.units.quantity(self.plan.capacity());
        let named = overloads.iter().take(MOST).map(|overload| {
            let (trip, load) = (shorten(&overload.trip, 40), self.units.quantity(overload.load));
            format!("today's trip \"{trip}\" carries {load}, over the capacity of {capacity}")
        });
        let more = (overloads.len() > MOST)
            .then(|| format!("{} of today's trips are over the capacity", overloads.len()));
        named.chain(more).collect()
    }
}

fn vehicles_and_bound(day: &Day) -> String {
    let due_times = day.punctuality.map(|_| match day.worst_lateness() {
        0 => "these due times".into(),
        _ => "the other due times, with each late stop no later than here".into(),
    });
    let shift = day.objective.shift().map(|shift| format!("a shift of {}", span_of_time(shift)));
    let limits = Vec::from_iter(shift.into_iter().chain(due_times)).join(" and ");
    let vehicles = counts::vehicles(day.vehicles());
    match day.vehicles_lower_bound() {
        fewest if fewest == day.vehicles() => format!("{vehicles}, proved fewest for {limits}"),
        ..=1 => format!("{vehicles} for {limits}, not proved fewest"),
        fewest => {
            format!("{vehicles} for {limits}, not proved fewest: no plan has fewer than {fewest}")
        }
    }
}
