//! How long a trip takes.

use std::time::Duration;

use super::frame::Frame;
use super::pairs::{Goods, PerGoods};
use super::{Decimal, Field, PlanError, Result};
use crate::number::common_divisor;

/// In seconds.
pub(crate) const DAY: i64 = 24 * 3600;
/// With rates below this, a trip's exact time fits in 128 bits, so it needs no checks for overflow.
const LEAST_LARGE_RATE: u128 = 1 << 60;

/// A trip takes its loading, its distance ÷ the speed, a time for each visit, a time for each unit
/// that is dropped or picked up, and any unloading. The sum is rounded up to a whole second.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Clock {
    pub(crate) speed: Decimal,
    pub(crate) load_time: Duration,
    pub(crate) stop_time: Duration,
    pub(crate) unit_time: Duration,
    pub(crate) unload_time: Duration,
    pub(crate) start: Option<Start>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Start {
    /// So many seconds after midnight, and less than a day.
    At(u32),
    Latest,
}

impl Clock {
    /// Driving at `speed`, in the unit of the positions an hour, and no other time.
    pub fn new(speed: Decimal) -> Self {
        let none = Duration::ZERO;
        Self {
            speed,
            load_time: none,
            stop_time: none,
            unit_time: none,
            unload_time: none,
            start: None,
        }
    }

    /// Sets the time at the depot before each trip.
    #[must_use]
    pub fn load_time(self, load_time: Duration) -> Self {
        Self { load_time, ..self }
    }

    /// Sets the time for each visit to a stop that has [none of its own](super::Stops::add_stop_time).
    #[must_use]
    pub fn stop_time(self, stop_time: Duration) -> Self {
        Self { stop_time, ..self }
    }

    /// Sets the time for each unit that is dropped or picked up.
    #[must_use]
    pub fn unit_time(self, unit_time: Duration) -> Self {
        Self { unit_time, ..self }
    }

    /// Sets the time at the depot after each trip that brings something back.
    #[must_use]
    pub fn unload_time(self, unload_time: Duration) -> Self {
        Self { unload_time, ..self }
    }

    /// Sets the time after midnight at which the day starts. Due times need it, and sheets and
    /// pictures show it.
    #[must_use]
    pub fn start(self, start: Duration) -> Self {
        Self { start: Some(Start::At((start.as_secs() % DAY as u64) as u32)), ..self }
    }

    /// Asks for the latest start at which every stop is reached by its [due time](super::Stops::add_due_time),
    /// and then the least distance. Unless the request has more, there is one vehicle.
    ///
    /// The round is taken to pass midnight if its due times on either side of that are within 6 hours
    /// of each other, and a longer pause lies elsewhere. The times before that pause are the next day's.
    #[must_use]
    pub fn start_latest(self) -> Self {
        Self { start: Some(Start::Latest), ..self }
    }
}

/// What each part of a trip takes.
#[derive(Clone, Copy, Default)]
pub(super) struct Rates<T> {
    pub load: T,
    pub distance: T,
    pub visit: T,
    pub unit: T,
    pub unload: T,
}

/// The time that some visits take, apart from the time for their units.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(super) struct VisitTimes {
    /// How many take the clock's stop time.
    usual: u64,
    /// The seconds of the others together.
    own_seconds: u64,
}

impl VisitTimes {
    /// With one more visit, to a stop that may have its `own` time.
    #[inline]
    #[must_use]
    pub fn and(self, own: Option<u32>) -> Self {
        match own {
            Some(seconds) => Self { own_seconds: self.own_seconds + u64::from(seconds), ..self },
            None => Self { usual: self.usual + 1, ..self },
        }
    }
}

/// A clock in a frame's units. It counts *ticks*: seconds, or without a clock the frame's unit of distance.
pub(super) struct Timer {
    /// In ticks × `denominator`, which makes them whole.
    exact: Rates<u128>,
    denominator: u128,
    /// Whether the exact rates and their denominator are all below [`LEAST_LARGE_RATE`].
    has_small_rates: bool,
    /// In ticks, for estimates.
    pub rates: Rates<f64>,
}

impl Timer {
    pub fn new(frame: &Frame<'_>) -> Result<Self> {
        const BILLION: u128 = 1_000_000_000;
        let Some(clock) = frame.rules.clock else { return Ok(Self::by_distance()) };
        if clock.speed.signum() <= 0 {
            return Err(PlanError::TooSmall { field: Field::Speed, value: clock.speed });
        }
        let fractions = [
            (clock.load_time.as_nanos(), BILLION),
            (3600 * BILLION / 10u128.pow(frame.distances.places), clock.speed.billionths() as u128),
            (clock.stop_time.as_nanos(), BILLION),
            (clock.unit_time.as_nanos(), BILLION * 10u128.pow(frame.quantities.places)),
            (clock.unload_time.as_nanos(), BILLION),
        ];
        Self::of_fractions(fractions).ok_or(PlanError::DayTooLarge)
    }

    /// The timer for when times are of no interest.
    pub fn by_distance() -> Self {
        let exact = Rates { distance: 1, ..Rates::default() };
        Self {
            exact,
            denominator: 1,
            has_small_rates: true,
            rates: Rates { distance: 1.0, ..Rates::default() },
        }
    }

    fn of_fractions(fractions: [(u128, u128); 5]) -> Option<Self> {
        let fractions = fractions.map(|(above, below)| {
            let divisor = common_divisor(above, below);
            (above / divisor, below / divisor)
        });
        let common_multiple = |so_far: u128, &(_, below): &_| {
            so_far.checked_mul(below / common_divisor(so_far, below))
        };
        // The limit keeps a saturated sum beyond the longest day.
        let denominator =
            fractions.iter().try_fold(1, common_multiple).filter(|&it| it < 1 << 70)?;
        let exact = fractions.map(|(above, below)| above.checked_mul(denominator / below));
        let has_small_rates =
            exact.into_iter().chain([Some(denominator)]).all(|it| it < Some(LEAST_LARGE_RATE));
        let [load, distance, visit, unit, unload] = exact;
        let exact =
            Rates { load: load?, distance: distance?, visit: visit?, unit: unit?, unload: unload? };
        let [load, distance, visit, unit, unload] =
            fractions.map(|(above, below)| above as f64 / below as f64);
        Some(Self {
            exact,
            denominator,
            has_small_rates,
            rates: Rates { load, distance, visit, unit, unload },
        })
    }

    /// The ticks of a whole trip that drives `distance`, makes these `visits` and moves this `load`.
    #[inline]
    pub fn duration(&self, distance: u64, visits: VisitTimes, load: PerGoods<u64>) -> u64 {
        let unloads = load[Goods::Pickups] > 0;
        self.rounded_up(self.exact_time(distance, visits, handled(load), unloads))
    }

    /// The ticks until a trip has driven `distance`, with so many `visits` and `handled` units behind it.
    #[inline]
    pub fn arrival(&self, distance: u64, visits: VisitTimes, handled: u64) -> u64 {
        self.rounded_up(self.exact_time(distance, visits, handled, false))
    }

    /// How much more of `goods` than its `load` a trip can move within `limit` ticks.
    pub fn units_within(
        &self,
        limit: u64,
        distance: u64,
        visits: VisitTimes,
        load: PerGoods<u64>,
        goods: Goods,
    ) -> u64 {
        let all = u128::from(limit).saturating_mul(self.denominator);
        let unloads = goods == Goods::Pickups || load[Goods::Pickups] > 0;
        let taken = self.exact_time(distance, visits, handled(load), unloads);
        let Some(spare) = all.checked_sub(taken) else { return 0 };
        let units = spare.checked_div(self.exact.unit).unwrap_or(u128::MAX);
        units.try_into().unwrap_or(u64::MAX)
    }

    #[inline]
    fn exact_time(&self, distance: u64, visits: VisitTimes, handled: u64, unloads: bool) -> u128 {
        let Rates { load, distance: per_distance, visit, unit, unload } = self.exact;
        let parts = [
            (load, 1),
            (per_distance, distance),
            (visit, visits.usual),
            (self.denominator, visits.own_seconds),
            (unit, handled),
            (unload, unloads.into()),
        ];
        let mut time = 0u128;
        for (rate, count) in parts {
            time = match self.has_small_rates {
                true => time + u128::from(rate as u64) * u128::from(count),
                false => time.saturating_add(rate.saturating_mul(count.into())),
            };
        }
        time
    }

    #[inline]
    fn rounded_up(&self, exact: u128) -> u64 {
        match (u64::try_from(exact), u64::try_from(self.denominator)) {
            (Ok(exact), Ok(denominator)) => exact.div_ceil(denominator),
            _ if exact == u128::MAX => u64::MAX,
            _ => exact.div_ceil(self.denominator).try_into().unwrap_or(u64::MAX),
        }
    }
}

#[inline]
fn handled(load: PerGoods<u64>) -> u64 {
    load[Goods::Drops].saturating_add(load[Goods::Pickups])
}

#[test]
fn times_are_exact_on_both_sides_of_the_least_large_rate() {
    let load = PerGoods::only(Goods::Pickups, 7);
    let visits = VisitTimes::default().and(None).and(Some(30));
    for below in [LEAST_LARGE_RATE - 2, LEAST_LARGE_RATE - 1, LEAST_LARGE_RATE, 1 << 69] {
        // Each of the five rates is a hair below a second.
        let timer = Timer::of_fractions([(below - 1, below); 5]).unwrap();
        assert_eq!(timer.has_small_rates, below < LEAST_LARGE_RATE);
        assert_eq!(timer.duration(100, visits, load), 1 + 100 + 1 + 30 + 7 + 1);
        assert_eq!(timer.arrival(u64::MAX, visits, u64::MAX), u64::MAX);
    }
}
