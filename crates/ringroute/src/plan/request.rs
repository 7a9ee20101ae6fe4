//! What is asked of a problem: the capacity, the depot and the rules of the road.

use std::convert::Infallible;
use std::ops::ControlFlow;
use std::str::FromStr;
use std::time::Duration;

use super::{Clock, Decimal};

/// Where the carrier reloads.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Depot {
    /// At this position.
    At(Decimal),
    /// At the stop of this name.
    Named(String),
    /// Where the plan is shortest: at the lowest stop, if several tie. No place between stops is
    /// better. Without stops it is 0.
    Best,
}

impl FromStr for Depot {
    type Err = Infallible;

    /// A number is a position, `best` is the best depot, and anything else is a name.
    fn from_str(word: &str) -> Result<Self, Infallible> {
        Ok(match word.trim() {
            "best" => Self::Best,
            word => word.parse().map_or_else(|_| Self::Named(word.into()), Self::At),
        })
    }
}

/// A question for [`Problem::solve`](super::Problem::solve) or
/// [`Problem::sweep`](super::Problem::sweep).
///
/// ```
/// use ringroute::plan::{Depot, Request};
///
/// let request = Request::new(10.into()).depot(Depot::Best).one_way(true);
/// assert_ne!(request, Request::new(10.into()));
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Request {
    pub(crate) capacity: Decimal,
    pub(crate) depot: Depot,
    pub(crate) current_depot: Option<Depot>,
    pub(crate) rules: Rules,
    pub(crate) effort: u32,
    pub(crate) vehicles: Option<u32>,
    /// In seconds.
    pub(crate) shift: Option<u64>,
}

/// What holds for each trip, whoever runs it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rules {
    pub(crate) one_way: bool,
    pub(crate) no_return: bool,
    pub(crate) whole_orders: bool,
    pub(crate) spur: Decimal,
    pub(crate) clock: Option<Clock>,
    /// In seconds.
    pub(crate) longest_trip: Option<u64>,
    /// Whether the work may go on for several days.
    pub(crate) over_days: bool,
    /// Whether the stops have due times that count. It is set when the request is checked.
    pub(crate) has_due_times: bool,
    /// The same for trips that must be kept.
    pub(crate) keeps_trips: bool,
}

impl Request {
    /// A carrier who holds `capacity`, reloads at 0, may go either way and comes home.
    pub fn new(capacity: Decimal) -> Self {
        let (current_depot, rules, vehicles, shift) = Default::default();
        let depot = Depot::At(0.into());
        Self { capacity, depot, current_depot, rules, effort: 1, vehicles, shift }
    }

    /// Sets where the carrier reloads.
    #[must_use]
    pub fn depot(self, depot: Depot) -> Self {
        Self { depot, ..self }
    }

    /// Sets where [today's trips](super::Plan::current) start. By default that is the
    /// [`depot`](Self::depot). Nobody uses the best depot yet, so [`Depot::Best`] counts as 0 here.
    #[must_use]
    pub fn current_depot(self, depot: Depot) -> Self {
        Self { current_depot: Some(depot), ..self }
    }

    /// Sets whether travel is only toward rising positions. That takes a ring.
    #[must_use]
    pub fn one_way(self, one_way: bool) -> Self {
        Self { rules: Rules { one_way, ..self.rules }, ..self }
    }

    /// Sets whether the carrier stops at the last drop. That takes stops without pick-ups.
    #[must_use]
    pub fn no_return(self, no_return: bool) -> Self {
        Self { rules: Rules { no_return, ..self.rules }, ..self }
    }

    /// Sets whether each stop is served in one visit. One that wants more than a load gets full
    /// loads, and the remainder whole. That takes at most 10,000 stops, only drops or only pick-ups, and a carrier
    /// who returns. The plan comes from a search: ask it [`is_proved`](super::Plan::is_proved).
    ///
    /// ```
    /// use ringroute::plan::{Problem, Request, Stops, unwatched};
    ///
    /// let mut stops = Stops::line();
    /// for position in [4, 5, 6] {
    ///     stops.add(position.into(), 2.into(), None)?;
    /// }
    /// let problem = Problem::from(stops);
    /// let plan = problem.solve(&Request::new(3.into()).whole_orders(true), unwatched)?;
    /// assert!(plan.is_proved() && plan.lower_bound() == plan.total());
    /// assert_eq!([plan.total(), plan.total_with_splitting()].map(|it| it.to_f64()), [30.0, 22.0]);
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    #[must_use]
    pub fn whole_orders(self, whole_orders: bool) -> Self {
        Self { rules: Rules { whole_orders, ..self.rules }, ..self }
    }

    /// Puts the depot off the route, at this distance from where [`depot`](Self::depot) joins it.
    /// The carrier must return.
    #[must_use]
    pub fn spur(self, spur: Decimal) -> Self {
        Self { rules: Rules { spur, ..self.rules }, ..self }
    }

    /// Times the trips. The plan then has a [`Day`](super::Day).
    ///
    /// ```
    /// use std::time::Duration;
    /// use ringroute::plan::{Clock, Problem, Request, Stops, unwatched};
    ///
    /// let mut stops = Stops::line();
    /// stops.add(15.into(), 30.into(), Some("Quarry"))?;
    /// let problem = Problem::from(stops);
    /// let clock = Clock::new(60.into()).load_time(Duration::from_mins(10));
    /// let request = Request::new(10.into()).clock(clock).shift(Duration::from_mins(90));
    ///
    /// let day = problem.solve(&request, unwatched)?.day().unwrap();
    /// assert_eq!((day.vehicles(), day.vehicles_lower_bound()), (2, 2));
    /// assert_eq!(day.finish(), Some(80 * 60));
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    #[must_use]
    pub fn clock(self, clock: Clock) -> Self {
        Self { rules: Rules { clock: Some(clock), ..self.rules }, ..self }
    }

    /// Shares the trips among so many vehicles, for the earliest finish and then the least distance.
    /// Without a clock they are shared by distance. With a shift or due times too, the plan is a short
    /// one that keeps them. 0 counts as 1.
    #[must_use]
    pub fn vehicles(self, vehicles: u32) -> Self {
        Self { vehicles: Some(vehicles.max(1)), ..self }
    }

    /// Asks for the fewest vehicles that are all back within this time, in whole seconds, and then
    /// the least distance. That takes a clock.
    #[must_use]
    pub fn shift(self, shift: Duration) -> Self {
        Self { shift: Some(shift.as_secs()), ..self }
    }

    /// Sets whether the work goes on for as many days as it takes. It then moves along the road, so that each
    /// day serves one [stretch](super::Plan::stretches). That takes [`vehicles`](Self::vehicles) and a
    /// [`shift`](Self::shift) of up to 24 hours, and stops without due times. There may be 10,000 days.
    ///
    /// ```
    /// use std::time::Duration;
    /// use ringroute::plan::{Clock, Problem, Request, Stops, unwatched};
    ///
    /// let mut stops = Stops::line();
    /// stops.add(15.into(), 160.into(), None)?;
    /// stops.add(30.into(), 80.into(), None)?;
    /// let problem = Problem::from(stops);
    /// let fleet = Request::new(10.into()).clock(Clock::new(60.into())).vehicles(2);
    ///
    /// let plan = problem.solve(&fleet.shift(Duration::from_hours(4)).days(true), unwatched)?;
    /// assert_eq!(plan.day().and_then(|day| day.days()), Some(2));
    /// let ends = Vec::from_iter(plan.stretches().iter().map(|stretch| stretch.to()));
    /// assert_eq!(ends, [15.into(), 30.into()]);
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    #[must_use]
    pub fn days(self, over_days: bool) -> Self {
        Self { rules: Rules { over_days, ..self.rules }, ..self }
    }

    /// Lets no trip take longer than this, in whole seconds, with its loading and unloading. That
    /// takes a clock, and a carrier who returns.
    #[must_use]
    pub fn longest_trip(self, longest: Duration) -> Self {
        Self { rules: Rules { longest_trip: Some(longest.as_secs()), ..self.rules }, ..self }
    }

    /// Lets a search for whole orders or for a day do up to so many times the work. The default of 1
    /// is about a second, and 0 counts as 1. More is never worse. Work is counted in steps, so the same request
    /// gives the same plan on every machine.
    #[must_use]
    pub fn effort(self, effort: u32) -> Self {
        Self { effort: effort.max(1), ..self }
    }

    /// Whether its plan comes from a search even without due times or kept trips, so that [`effort`](Self::effort) matters.
    #[doc(hidden)]
    pub fn needs_search(&self) -> bool {
        self.rules.whole_orders
            || self.vehicles.is_some()
            || self.shift.is_some()
            || self.rules.longest_trip.is_some()
    }

    #[doc(hidden)]
    pub fn seeks_best_depot(&self) -> bool {
        self.depot == Depot::Best
    }
}

/// A progress callback that never cancels.
pub fn unwatched(_done: u64, _all: u64) -> ControlFlow<()> {
    ControlFlow::Continue(())
}
