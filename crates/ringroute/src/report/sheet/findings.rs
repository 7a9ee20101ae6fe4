//! A plan's findings in words.

use super::Sheet;
use crate::plan::{Clock, Current, Day, Decimal, Overload, Total};
use crate::report::context::Context;
use crate::report::{Finding, counts, times};
use crate::text::{sentence, shorten, span_of_time};

pub(super) const MOST_TRIPS_NAMED: usize = 10;

impl Sheet<'_> {
    /// The sentences that follow the headline, such as the saving against today, the hours of work and the
    /// bounds.
    pub fn findings(&self) -> Vec<String> {
        self.words_for(|finding| !finding.is_warning()).iter().map(|it| sentence(it)).collect()
    }

    /// The findings, the setting and any captions.
    pub(in crate::report) fn under_the_headline(&self, context: &Context) -> Vec<String> {
        [self.findings(), vec![self.setting()], context.captions.clone()].concat()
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
        vec![match finding {
            Finding::Late(day) => self.who_is_late(&day),
            Finding::KeptOverALimit(kept) => return self.kept_over_a_limit(kept),
            Finding::Overloads(overloads) => return self.name_overloads("today's", overloads),
            Finding::NotProvedShortest => format!(
                "this plan is not proved shortest: it may be up to {} too long, as none is below {}",
                self.excess_over(self.plan.lower_bound()),
                self.units.distance(self.plan.lower_bound())
            ),
            Finding::Today(current) => self.against(current),
            Finding::CostOfKeeping(kept) => self.cost_of_keeping(kept),
            Finding::CostOfWholeOrders => self.cost_of_whole_orders(),
            Finding::OnTime(day) => self.all_on_time(&day),
            Finding::Work => return Vec::from_iter(self.work()),
            Finding::LoadingPlaces(day) => format!(
                "{}loading alone takes longer than the day, so this needs at least {} places to load; the times let all vehicles load at once",
if day.days() > Some(1) { "on the busiest day, " } else { "" },
                day.loading_places()
            ),
            Finding::LongerThanADay => {
                "the vehicles work through the night; with a shift, the work can be planned over several days".into()
            }
            Finding::Bounds => return Vec::from_iter(self.bounds()),
            Finding::Clock(clock, day) => self.clock(clock, &day),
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
    pub(super) fn excess_over(&self, other: Total) -> String {
        let more = self.plan.total().minus(other);
        let percent = (more.to_f64() / other.to_f64() * 1000.0).ceil() / 10.0;
        format!("{} ({percent}%)", self.units.distance(more))
    }

    fn clock(&self, clock: Clock, day: &Day) -> String {
        let in_km = clock
            .speed
            .to_i64()
            .filter(|&it| it >= 1000 && self.units.is_in_metres())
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
        let the_day = if day.days() > Some(1) { "each day" } else { "the day" };
        match day.start() {
            Some(_) if day.objective.seeks_latest_start() => words,
            Some(start) => {
                format!("{words}; {the_day} starts at {}", times::on_the_clock(start as i64))
            }
            None => format!("{words}; times count from the start of {the_day}"),
        }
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
        let (hours, time) =
            current.work().zip(work).map_or_else(Default::default, |(today, planned)| {
                let way = if planned <= today { "less" } else { "more" };
                (
                    format!(" and {} of work", times::work(today)),
                    format!(", with {} {way} work", times::work(today.abs_diff(planned))),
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

    /// `whose` is a word such as "today's".
    pub(super) fn name_overloads(&self, whose: &str, overloads: &[Overload]) -> Vec<String> {
        let capacity = self.units.quantity(self.plan.capacity());
        let named = overloads.iter().take(MOST_TRIPS_NAMED).map(|overload| {
            let (trip, load) = (shorten(&overload.trip, 40), self.units.quantity(overload.load));
            format!("{whose} trip \"{trip}\" carries {load}, over the capacity of {capacity}")
        });
        let more = (overloads.len() > MOST_TRIPS_NAMED)
            .then(|| format!("{} of {whose} trips are over the capacity", overloads.len()));
        named.chain(more).collect()
    }
}
