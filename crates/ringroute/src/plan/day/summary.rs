//! What a day comes to, and how good any other could be.

use std::time::Duration;

use super::bound::Bound;
use super::due_bound::DueBound;
use super::road::{NEVER, Road};
use crate::plan::calendar::Calendar;
use crate::plan::clock::Start;
use crate::plan::objective::Lateness;
use crate::plan::trips::Schedule;
use crate::plan::{Clock, Decimal, Objective, Result, Vehicle};

/// The vehicles of a plan and when they are back, each with a bound that holds for any plan from the
/// same depot. Times are seconds from the day's start, and starts are seconds after midnight.
///
/// Over [several days](Self::days), the vehicles and the finish are the most of any day. Their bounds hold
/// for plans that take as many days.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Day {
    vehicles: u32,
    vehicles_lower_bound: u32,
    /// These three are seconds, or without a clock distances with so many `places`.
    finish: u64,
    finish_lower_bound: u64,
    work: u64,
    places: u32,
    /// These two count only if several days were asked for.
    days: u32,
    days_lower_bound: u32,
    loading_places: u32,
    pub(crate) clock: Option<Clock>,
    pub(crate) objective: Objective,
    pub(crate) longest_trip: Option<u64>,
    /// If a visit has a due time.
    pub(crate) punctuality: Option<Punctuality>,
}

/// How a day keeps its due times. Its times are on the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Punctuality {
    pub(in crate::plan) calendar: Calendar,
    pub lateness: Lateness,
    pub latest_start_upper_bound: i64,
    /// From a later start, some stop is late even for a vehicle that goes straight to it.
    pub latest_start_within_reach: i64,
    /// Whether a due time or a start that was given is no whole minute.
    pub has_seconds: bool,
    /// If it is late: more vehicles that were found to be on time, and their start.
    pub more_vehicles: Option<(u32, u64)>,
}

impl Day {
    pub(in crate::plan) fn new(vehicles: &[Vehicle], objective: Objective, bound: &Bound) -> Self {
        let each_day = || vehicles.chunk_by(|a, b| a.day() == b.day());
        let (days, count) =
            (each_day().count() as u32, each_day().map(<[_]>::len).max().unwrap_or(0) as u32);
        let ticks = vehicles.iter().map(|vehicle| vehicle.ticks);
        let finish = ticks.clone().max().unwrap_or(0);
        // For the bounds, a vehicle that works on two days is as good as two vehicles.
        let fewest_shifts = bound.vehicles(objective.shift().unwrap_or(finish));
        let allowed = objective.vehicles().unwrap_or(count).max(1);
        let load_time =
            bound.road.frame.rules.clock.map(|clock| clock.load_time).unwrap_or_default();
        Self {
            vehicles: count,
            vehicles_lower_bound: fewest_shifts.div_ceil(days.max(1)),
            finish,
            finish_lower_bound: bound
                .finish(allowed.saturating_mul(days.max(1)))
                .max(bound.longest_kept_trip()),
            work: ticks.fold(0, u64::saturating_add),
            days,
            days_lower_bound: fewest_shifts.div_ceil(allowed),
            loading_places: each_day().map(|day| loading_places(day, load_time)).max().unwrap_or(0),
            places: bound.road.frame.distances.places,
            clock: bound.road.frame.rules.clock,
            objective,
            punctuality: None,
            longest_trip: bound.road.frame.rules.longest_trip,
        }
    }

    /// Adds how the trips of `schedule`, as they were driven, keep their due times. The search had this
    /// `bound` and this `due_bound`.
    pub(in crate::plan) fn with_due_times(
        mut self,
        schedule: &Schedule,
        bound: &Bound<'_>,
        due_bound: &DueBound<'_>,
    ) -> Result<Self> {
        let (frame, mut latest_starts) = (bound.road.frame, Vec::new());
        for trip in &schedule.trips {
            latest_starts.extend(trip.driven.visits.iter().filter_map(|visit| {
                Some(frame.due(visit.stored.stop_index)? - (trip.start? + visit.arrival) as i64)
            }));
        }
        let latest_start = latest_starts.iter().copied().min().unwrap_or(NEVER);
        let mut calendar = frame.calendar;
        if self.objective.seeks_latest_start() {
            calendar.start = latest_start;
        }
        let start = calendar.start;

        self.vehicles_lower_bound = bound.vehicles(self.objective.limit_on_the_finish());
        // With no limit on the vehicles, stops out of reach were excused. A plan on time has none.
        let is_excused = self.vehicles_allowed().is_none() && latest_start < start;
        // A plan with more vehicles than are allowed only says what the shift needs.
        if self.vehicles <= self.fleet_size() {
            let kept_start = if is_excused { start } else { start.min(latest_start) };
            self.vehicles_lower_bound =
                self.vehicles_lower_bound.max(due_bound.vehicles(kept_start));
        }
        let given = (0..frame.count).filter_map(|stop_index| frame.due(stop_index));
        let has_seconds = given.chain([frame.calendar.start]).any(|time| time % 60 != 0);
        // The bounds on the start hold for the due times as they were given.
        let road_as_given = is_excused.then(|| Road::new(frame, self.objective)).transpose()?;
        let bound_as_given = road_as_given.as_ref().map(DueBound::new);
        let due_bound = bound_as_given.as_ref().unwrap_or(due_bound);
        let visits = latest_starts.iter().filter(|&&latest| latest < start).count();
        self.punctuality = (latest_start < NEVER).then(|| Punctuality {
            calendar,
            lateness: Lateness {
                latest_start,
                worst: (start - latest_start).max(0) as u64,
                visits,
            },
            latest_start_upper_bound: due_bound.latest_start(self.fleet_size()),
            latest_start_within_reach: due_bound.within_reach,
            has_seconds,
            more_vehicles: None,
        });
        Ok(self)
    }

    /// The same day as an answer to the request of an `other`, with that one's bounds for its vehicles.
    pub(in crate::plan) fn with_request_of(mut self, other: Self) -> Self {
        if let Some((own, other)) = self.punctuality.as_mut().zip(other.punctuality) {
            own.latest_start_upper_bound = other.latest_start_upper_bound;
        }
        Self { objective: other.objective, finish_lower_bound: other.finish_lower_bound, ..self }
    }

    /// The same day as an answer to another `objective`, which has the same vehicles and shift.
    pub(in crate::plan) fn for_objective(self, objective: Objective) -> Self {
        Self { objective, ..self }
    }

    /// The finish in seconds, or without a clock in billionths of the unit of distance.
    pub(in crate::plan) fn finish_to_compare(&self) -> i128 {
        self.longest_distance().map_or(self.finish.into(), Decimal::billionths)
    }

    /// Whether the finish, the vehicles, the days or the start are proved best, if one of them comes first.
    pub(in crate::plan) fn is_proved(&self) -> Option<bool> {
        let is_latest = self.latest_start() == self.latest_start_upper_bound();
        match self.objective {
            Objective::LatestStart { .. } => Some(is_latest),
            Objective::LeastDistanceWithin { .. } if self.worst_lateness() > 0 => Some(is_latest),
            Objective::EarliestFinish { .. } => Some(self.finish == self.finish_lower_bound),
            Objective::FewestVehicles { .. } => Some(self.vehicles == self.vehicles_lower_bound),
            Objective::FewestDays { .. } => Some(self.days == self.days_lower_bound),
            Objective::LeastDistance | Objective::LeastDistanceWithin { .. } => None,
        }
    }

    /// How many vehicles are used. That may be fewer than the request allows.
    pub fn vehicles(&self) -> u32 {
        self.vehicles
    }

    /// How many vehicles the request allows, if it says.
    pub fn vehicles_allowed(&self) -> Option<u32> {
        self.objective.vehicles()
    }

    /// The vehicles that it is shown for: those that are allowed, or else those that it uses.
    #[doc(hidden)]
    pub fn fleet_size(&self) -> u32 {
        self.vehicles_allowed().unwrap_or(self.vehicles)
    }

    /// No fewer vehicles are all back within the shift or, without one, by this plan's finish. With
    /// due times: no fewer keep those as well as this plan does, and any shift.
    pub fn vehicles_lower_bound(&self) -> u32 {
        self.vehicles_lower_bound
    }

    /// How many days the work takes, if [several](crate::plan::Request::days) were asked for.
    pub fn days(&self) -> Option<u32> {
        self.objective.seeks_fewest_days().then_some(self.days)
    }

    /// No plan for these vehicles and this shift takes fewer days, even one that serves the whole road each day.
    pub fn days_lower_bound(&self) -> Option<u32> {
        self.days().map(|_| self.days_lower_bound)
    }

    /// The plan lets all vehicles load at once. With fewer places to load than this, the loading alone would
    /// take longer than the day. It is 0 without a time to load.
    pub fn loading_places(&self) -> u32 {
        self.loading_places
    }

    /// With a clock: when the last vehicle is back.
    pub fn finish(&self) -> Option<u64> {
        self.clock.map(|_| self.finish)
    }

    /// With a clock: no plan ends sooner with the vehicles that are allowed, or else with as many as this one.
    pub fn finish_lower_bound(&self) -> Option<u64> {
        self.clock.map(|_| self.finish_lower_bound)
    }

    /// When it starts, if the clock has a start or asks for the latest.
    pub fn start(&self) -> Option<u64> {
        match (self.punctuality, self.clock?.start?) {
            (Some(Punctuality { calendar, .. }), _) => {
                Some(calendar.after_midnight(calendar.start) as u64)
            }
            (None, Start::At(start)) => Some(start.into()),
            (None, Start::Latest) => None,
        }
    }

    /// With due times: the latest start at which this plan is on time. It counts from the midnight before
    /// the day's [`start`](Self::start), and so is negative if a late plan should have started before that.
    pub fn latest_start(&self) -> Option<i64> {
        self.punctuality.map(|it| it.calendar.after_midnight(it.lateness.latest_start))
    }

    /// With due times: no plan that is on time starts later, with the vehicles that are allowed, or else
    /// with as many as this one.
    pub fn latest_start_upper_bound(&self) -> Option<i64> {
        self.punctuality.map(|it| it.calendar.after_midnight(it.latest_start_upper_bound))
    }

    /// By how many seconds the visit that is most late misses its due time; 0 if none is late.
    pub fn worst_lateness(&self) -> u64 {
        self.punctuality.map_or(0, |it| it.lateness.worst)
    }

    /// If a plan is late and more vehicles can help: how many were found to be on time, and from which
    /// start. That is the day's own, unless no vehicle can then reach some stop in time.
    #[doc(hidden)]
    pub fn more_vehicles(&self) -> Option<(u32, u64)> {
        self.punctuality?.more_vehicles
    }

    /// With a clock: the time of all vehicles together.
    pub fn work(&self) -> Option<u64> {
        self.clock.map(|_| self.work)
    }

    /// Without a clock: the most that one vehicle drives.
    pub fn longest_distance(&self) -> Option<Decimal> {
        self.clock.is_none().then(|| Decimal::reduced(self.finish as i64, self.places))
    }

    /// Without a clock: in any plan, some vehicle drives at least this far.
    pub fn longest_distance_lower_bound(&self) -> Option<Decimal> {
        self.clock.is_none().then(|| Decimal::reduced(self.finish_lower_bound as i64, self.places))
    }

    /// The shift or the longest trip, whichever is less.
    pub(crate) fn limit_on_a_trip(&self) -> Option<u64> {
        self.objective.shift().into_iter().chain(self.longest_trip).min()
    }

    /// Whether the shortest trips may have been changed, so that a longer total is to be expected.
    pub(crate) fn may_have_changed_trips(&self) -> bool {
        self.has_fleet() || self.longest_trip.is_some()
    }

    /// Whether trips may have been cut and rearranged for the vehicles or the shift.
    pub fn has_fleet(&self) -> bool {
        self.objective.has_fleet()
    }
}

/// The fewest places at which all trips of one day's `vehicles` can be loaded before the last is back.
fn loading_places(vehicles: &[Vehicle], load_time: Duration) -> u32 {
    let trips: u128 = vehicles.iter().map(Vehicle::trip_count).sum();
    let finish = vehicles.iter().map(|vehicle| vehicle.ticks).max().unwrap_or(0);
    let loading = load_time.as_nanos().saturating_mul(trips);
    loading.div_ceil(Duration::from_secs(finish.max(1)).as_nanos()) as u32
}
