//! A trip that a search can change, with quick formulas for what driving it would give. The formulas
//! for a trip with due times are in `in_sequence`.

mod in_sequence;

use std::ops::Range;

use super::road::{Road, RoadStop};
use super::sequence::Sequence;
use crate::plan::clock::VisitTimes;
use crate::plan::pairs::{Goods, PerGoods, PerSide};
use crate::plan::trips::{Part, StoredVisit, join_visits};

/// One run of a trip. All fields but the visits follow from them.
#[derive(Default, PartialEq, Eq)]
pub struct Trip {
    /// One to each of its stops: by rising stop index, or in its `sequence` if it has one.
    pub visits: Vec<StoredVisit>,
    pub load: PerGoods<u64>,
    pub reach: PerSide<u64>,
    pub visit_times: VisitTimes,
    /// Without due times, the best order of visits follows from the road, and none is kept.
    pub sequence: Option<Sequence>,
    /// Its index among the road's kept trips, if it is one.
    pub kept: Option<u32>,
}

impl Clone for Trip {
    fn clone(&self) -> Self {
        Self { visits: self.visits.clone(), ..*self }
    }

    /// The search copies trips at every step, and must not allocate for it.
    fn clone_from(&mut self, other: &Self) {
        self.visits.clone_from(&other.visits);
        (self.load, self.reach, self.visit_times) = (other.load, other.reach, other.visit_times);
        (self.sequence, self.kept) = (other.sequence, other.kept);
    }
}

impl Trip {
    pub fn new(mut visits: Vec<StoredVisit>, road: &Road<'_>) -> Self {
        visits.sort_unstable();
        join_visits(&mut visits);
        let mut trip = Self { visits, ..Self::default() };
        trip.add_up(road);
        trip
    }

    /// One trip that does the work of both, if the load allows.
    pub fn joined(&self, other: &Self, road: &Road<'_>) -> Option<Self> {
        let trip = Self::new([&self.visits[..], &other.visits].concat(), road);
        trip.fits_the_capacity(road).then_some(trip)
    }

    /// Whether the load is within the capacity all the way. A lap counts as going clockwise.
    pub fn fits_the_capacity(&self, road: &Road<'_>) -> bool {
        let is_lap = road.frame.is_lap(self.reach);
        let on_the_way = if is_lap { self.most_on_a_lap(road, |_| true) } else { 0 };
        self.load[Goods::Drops].max(self.load[Goods::Pickups]).max(on_the_way)
            <= road.frame.capacity
    }

    /// Whether it is a kept trip that is over a limit, and so takes no free stop.
    #[inline]
    pub fn is_closed(&self, road: &Road<'_>) -> bool {
        road.kept_trip(self.kept).is_some_and(|kept| kept.is_closed)
    }

    /// Works out all fields but the sequence.
    fn add_up(&mut self, road: &Road<'_>) {
        let (mut load, mut reach) = (PerGoods::<u64>::default(), PerSide::<u64>::default());
        let mut visit_times = VisitTimes::default();
        for visit in &self.visits {
            let stop = &road.stops[visit.stop_index];
            load = PerGoods::from_fn(|goods| load[goods] + visit.moved[goods]);
            reach[stop.side] = reach[stop.side].max(stop.reach);
            visit_times = visit_times.and(stop.visit_time);
        }
        (self.load, self.reach, self.visit_times) = (load, reach, visit_times);
        if !road.kept.is_empty() {
            self.kept = self.visits.iter().find_map(|visit| road.stops[visit.stop_index].kept);
        }
    }

    #[inline]
    pub fn distance(&self, road: &Road<'_>) -> u64 {
        match self.sequence {
            _ if self.visits.is_empty() => 0,
            Some(sequence) => sequence.distance,
            None => road.distance(self.reach),
        }
    }

    #[inline]
    pub fn duration(&self, road: &Road<'_>) -> u64 {
        if self.visits.is_empty() {
            return 0;
        }
        if road.kept_trip(self.kept).is_some_and(|kept| kept.is_over_the_shift) {
            return road.shift;
        }
        let visits = if road.has_both_goods && self.sequence.is_none() {
            self.with_second_visits(road)
        } else {
            self.visit_times
        };
        road.timer.duration(self.distance(road), visits, self.load)
    }

    /// With one visit to a stop at the junction, the lesser of its drop and its pick-up goes all the
    /// way round. A lap that has no room for that visits such stops again as it comes home.
    fn with_second_visits(&self, road: &Road<'_>) -> VisitTimes {
        let at_junction = &self.visits[self.visits_on_the_route(road).len()..];
        let carried =
            |visit: &StoredVisit| visit.moved[Goods::Drops].min(visit.moved[Goods::Pickups]);
        let all_carried: u64 = at_junction.iter().map(carried).sum();
        let is_too_full = all_carried > 0
            && road.frame.is_lap(self.reach)
            && self.most_on_a_lap(road, |_| true) + all_carried > road.frame.capacity;
        let again = at_junction.iter().filter(|visit| is_too_full && carried(visit) > 0);
        again.fold(self.visit_times, |times, visit| {
            times.and(road.stops[visit.stop_index].visit_time)
        })
    }

    /// The index of the visit that is nearest to a stop, or about so. There must be one.
    pub fn visit_near(&self, stop_index: usize) -> usize {
        if self.sequence.is_none() {
            return self.find(stop_index).unwrap_or_else(|next| next.min(self.visits.len() - 1));
        }
        let gap = |&index: &usize| self.visits[index].stop_index.abs_diff(stop_index);
        (0..self.visits.len()).min_by_key(gap).unwrap_or(0)
    }

    #[inline]
    pub fn find(&self, stop_index: usize) -> Result<usize, usize> {
        self.visits.binary_search_by_key(&stop_index, |visit| visit.stop_index)
    }

    #[inline]
    pub fn reach_with(&self, stop: &RoadStop) -> PerSide<u64> {
        PerSide::from_fn(|side| {
            self.reach[side].max(if side == stop.side { stop.reach } else { 0 })
        })
    }

    #[inline]
    pub fn add(&mut self, road: &Road<'_>, part: Part) {
        let Part { stop_index, goods, amount } = part;
        match self.find(stop_index) {
            Ok(index) => self.visits[index].moved[goods] += amount,
            Err(index) => {
                self.visits.insert(index, part.into());
                self.visit_times = self.visit_times.and(road.stops[stop_index].visit_time);
            }
        }
        self.load[goods] += amount;
        self.reach = self.reach_with(&road.stops[stop_index]);
    }

    /// Moves a run of its visits to `removed`, but for those that must stay.
    pub fn remove(&mut self, road: &Road<'_>, run: Range<usize>, removed: &mut Vec<StoredVisit>) {
        let is_free = |visit: &mut StoredVisit| road.stops[visit.stop_index].kept.is_none();
        match self.kept {
            Some(_) => removed.extend(self.visits.extract_if(run, is_free)),
            None => removed.extend(self.visits.drain(run)),
        }
        self.add_up(road);
        self.sequence = self.sequence.map(|_| Sequence::of(&self.visits, road));
    }

    /// How much more of `goods` it can move at a stop. A trip that turns back always has an order of
    /// visits in which it is fullest at the depot. On a lap, the load on the way matters too.
    #[inline]
    pub fn room(&self, road: &Road<'_>, stop_index: usize, goods: Goods) -> u64 {
        let (frame, stop) = (road.frame, &road.stops[stop_index]);
        let room = frame.capacity - self.load[goods];
        let is_lap = || stop.reach > 0 && frame.is_lap(self.reach_with(stop));
        if room == 0 || !road.has_both_goods || !is_lap() {
            return room;
        }
        room.min(self.room_on_a_lap(road, stop_index, goods))
    }

    fn room_on_a_lap(&self, road: &Road<'_>, stop_index: usize, goods: Goods) -> u64 {
        let frame = road.frame;
        if !frame.is_lap(self.reach) && self.most_on_a_lap(road, |_| true) > frame.capacity {
            return 0;
        }
        let offset = frame.offset(stop_index);
        let has_them_aboard = |stretch: &Range<u64>| match goods {
            Goods::Drops => stretch.start < offset,
            Goods::Pickups => stretch.end > offset,
        };
        frame.capacity - self.most_on_a_lap(road, has_them_aboard)
    }

    fn visits_on_the_route(&self, road: &Road<'_>) -> &[StoredVisit] {
        let junction = road.frame.stops_at_depot().start;
        &self.visits[..self.visits.partition_point(|visit| visit.stop_index < junction)]
    }

    /// The most that a clockwise lap has aboard on any stretch that `counts`, apart from the
    /// junction's goods. A stretch is a range of offsets from one visit to the next.
    fn most_on_a_lap(&self, road: &Road<'_>, counts: impl Fn(&Range<u64>) -> bool) -> u64 {
        let visits = self.visits_on_the_route(road);
        let mut aboard: u64 = visits.iter().map(|visit| visit.moved[Goods::Drops]).sum();
        let (mut most, mut start) = (0, 0);
        for visit in visits {
            let stretch = start..road.frame.offset(visit.stop_index);
            if !stretch.is_empty() && counts(&stretch) {
                most = most.max(aboard);
            }
            aboard = aboard - visit.moved[Goods::Drops] + visit.moved[Goods::Pickups];
            start = stretch.end;
        }
        if counts(&(start..road.frame.length)) { most.max(aboard) } else { most }
    }

    /// How much more of `goods` it can move at a stop and still take at most `limit` ticks.
    pub fn units_within(
        &self,
        road: &Road<'_>,
        stop_index: usize,
        goods: Goods,
        limit: u64,
    ) -> u64 {
        let stop = &road.stops[stop_index];
        let is_new = self.find(stop_index).is_err();
        let visits = if is_new { self.visit_times.and(stop.visit_time) } else { self.visit_times };
        let distance = road.distance(self.reach_with(stop));
        road.timer.units_within(limit, distance, visits, self.load, goods)
    }
}
