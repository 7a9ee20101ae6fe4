//! The same trips with fewer visits. Each trip keeps its turning point, and only its load changes.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::in_order::InOrder;
use super::merge::merge_parts;
use super::packer::{Packed, Packer};
use super::stored::Way;
use super::{Driver, Part, Repeated, Route, Schedule, StoredTrip, Trip};
use crate::plan::clock::Timer;
use crate::plan::frame::Frame;
use crate::plan::pairs::{Goods, Pair, PerGoods, PerSide, Side};
use crate::plan::rng::Rng;
use crate::plan::rules::Layout;

/// With more stops, trips are filled in order, which takes no memory.
pub(crate) const MOST_REPACKED: usize = 100_000;
/// A small round is packed in several ways: as many as place about this many stops in all.
const PLACINGS: usize = 10_000;
const MOST_TRIES: usize = 100;

type Trips = Vec<Repeated<StoredTrip>>;

/// The trips of `layout` with fewer visits than if they are filled in order; `None` if that is best.
pub(super) fn repacked(frame: &Frame<'_>, layout: &Layout) -> Option<Schedule> {
    let stops = frame.problem.stops().len();
    if stops > MOST_REPACKED {
        return None;
    }
    let in_order = InOrder::new(frame, layout);
    let runs = in_order.clone().map(|trip| {
        let parts = trip.parts(Goods::Drops).count() + trip.parts(Goods::Pickups).count();
        parts as u128 * u128::from(trip.repeat())
    });
    let (visits_in_order, needed) =
        (runs.sum(), frame.fewest_parts(0..frame.stops_at_depot().start));
    if visits_in_order == needed {
        return None;
    }

    let repacker = Repacker::new(in_order.clone(), frame, layout);
    let (mut best, mut fewest, mut rng) = (None, visits_in_order, Rng::default());
    let driver = Driver { frame, timer: &Timer::by_distance() };
    let mut consider = |mut trips: Trips| {
        if trips.iter().all(|entry| driver.drive(&entry.trip).breach.is_none()) {
            merge_parts(&mut trips, driver);
            if visits(&trips) < fewest {
                (fewest, best) = (visits(&trips), Some(trips));
            }
        }
        fewest == needed
    };
    // On a lap with pick-ups the load on the way matters, which the packer does not see.
    if frame.problem.has_pickups() && frame.rules.one_way {
        consider(in_order.map(StoredTrip::of).collect());
    } else if frame.problem.has_pickups() && layout.crossing.is_some() {
        consider(repacker.trips(Side::Clockwise, false, None));
    }
    let tries = (PLACINGS / stops).clamp(1, MOST_TRIES);
    'search: for repacker in [Some(repacker.clone()), repacker.with_a_lap()].into_iter().flatten() {
        for attempt in 0..tries {
            // The first attempt from each side leaves nothing to chance.
            let rng = (attempt >= 2).then_some(&mut rng);
            if consider(repacker.trips(Side::BOTH[attempt % 2], true, rng)) {
                break 'search;
            }
        }
    }
    Some(Schedule::new([vec![driver.drive_all(best?)]], false, frame))
}

/// A drop and a pick-up count as two.
fn visits(trips: &[Repeated<StoredTrip>]) -> u128 {
    let parts = |trip: &StoredTrip| trip.visits.iter().flat_map(|visit| visit.parts()).count();
    trips.iter().map(|entry| parts(&entry.trip) as u128 * entry.runs).sum()
}

fn stored(parts: &PerGoods<Vec<Part>>, way: Way, frame: &Frame<'_>) -> StoredTrip {
    StoredTrip::going(way, parts.iter().flatten().map(|&part| part.into()).collect(), frame)
}

#[derive(Clone)]
struct Repacker<'a> {
    frame: &'a Frame<'a>,
    /// The lap, or the last trip if that does not return, as it is filled in order.
    crossing: Option<Trip<'a>>,
    /// The side toward which that sets out, if it does not return.
    open: Option<Side>,
    /// For each side, from its far end: the rank at which other trips turn, and how many do.
    turning: PerSide<Vec<(usize, u64)>>,
    /// The side whose farthest trip does not return, if the crossing was turned into a lap.
    ends_on: Option<Side>,
}

impl<'a> Repacker<'a> {
    fn new(in_order: InOrder<'a>, frame: &'a Frame<'a>, layout: &Layout) -> Self {
        let (mut crossing, mut turning) = (None, PerSide::<Vec<_>>::default());
        for trip in in_order {
            if layout.crossing.is_some() && (trip.route() == Route::Lap || !trip.returns()) {
                crossing = Some(trip);
            } else {
                let turning_point = trip.outline.turning_points[0];
                let side = turning_point.map_or(Side::Clockwise, |it| frame.side(it));
                turning[side].push((turning_point.map_or(0, |it| frame.rank(it)), trip.repeat()));
            }
        }
        let open = layout.crossing.and_then(|crossing| crossing.open);
        Self { frame, crossing, open, turning, ends_on: None }
    }

    /// If the last trip goes round to a stop at which another trip turns, it is as short to make it a
    /// lap, and to let that other trip end there. A lap reaches more stops.
    fn with_a_lap(self) -> Option<Self> {
        let (far_side, end) = (self.open?.other(), self.crossing?.outline.turning_points[0]?);
        let &(rank, _) = self.turning[far_side].first()?;
        let turns_there = self.frame.stop_at(far_side, rank) == end;
        turns_there.then_some(Self { open: None, ends_on: Some(far_side), ..self })
    }

    /// Packs the side that is `first`, and then the other, which gets the room left in the crossing.
    fn trips(&self, first: Side, repacks_crossing: bool, mut rng: Option<&mut Rng>) -> Trips {
        let (frame, mut trips) = (self.frame, Vec::new());
        let mut crossing = PerGoods::from_fn(|goods| {
            Vec::from_iter(self.crossing.iter().flat_map(|trip| trip.parts(goods)))
        });
        for side in [first, first.other()] {
            // A trip that does not return passes every stop only on the side where it sets out.
            let passes_all = self.crossing.is_some() && self.open != Some(side.other());
            let loads = PerGoods::from_fn(|goods| {
                let (kept, mut room) = (&mut crossing[goods], 0);
                if repacks_crossing && passes_all {
                    kept.retain(|part| frame.side(part.stop_index) != side);
                    room = frame.capacity - kept.iter().map(|part| part.amount).sum::<u64>();
                }
                let (added, loads) = self.pack(side, goods, kept, room, rng.as_deref_mut());
                kept.extend(added);
                loads
            });
            let farthest = trips.len();
            trips.extend(paired(frame, side, loads));
            if self.ends_on == Some(side) {
                end_with(&mut trips, farthest);
            }
        }
        if frame.rules.one_way && frame.rules.no_return {
            let nearest = trips.len().saturating_sub(1);
            end_with(&mut trips, nearest);
        }
        if self.crossing.is_some() {
            let trip = stored(&crossing, Way::Onward(self.open.unwrap_or(Side::Clockwise)), frame);
            let trip = StoredTrip { returns: self.open.is_none(), ..trip };
            trips.push(Repeated { trip, runs: 1 });
        }
        trips
    }

    /// Places the `goods` of `side` from its far end, apart from what the crossing has `kept`.
    fn pack(
        &self,
        side: Side,
        goods: Goods,
        kept: &[Part],
        room_in_crossing: u64,
        mut rng: Option<&mut Rng>,
    ) -> (Vec<Part>, Vec<Packed>) {
        let frame = self.frame;
        let kept: BTreeMap<usize, u64> =
            kept.iter().map(|part| (part.stop_index, part.amount)).collect();
        let order = |rank: usize| {
            let stop_index = frame.stop_at(side, rank);
            let kept = kept.get(&stop_index).copied().unwrap_or(0);
            (stop_index, frame.amount(goods, stop_index) - u128::from(kept))
        };
        let (mut packer, mut placed) = (Packer::new(goods, frame.capacity, room_in_crossing), 0);
        for &(rank, count) in self.turning[side].iter().chain([&(frame.len(side), 0)]) {
            // The same trips reach all of these stops, so they may be placed in any order.
            let mut orders: Vec<(usize, u128)> = (placed..rank).map(order).collect();
            match &mut rng {
                Some(rng) => rng.shuffle(&mut orders),
                None => orders.sort_by_key(|&(_, amount)| Reverse(amount)),
            }
            for (stop_index, amount) in orders {
                packer.place(stop_index, amount, rng.as_deref_mut());
            }
            packer.add_trips(count);
            placed = rank;
        }
        packer.finish()
    }
}

/// Makes trips of loads of drops and loads of pick-ups: the farthest with the farthest.
fn paired(frame: &Frame<'_>, side: Side, mut stacks: PerGoods<Vec<Packed>>) -> Trips {
    let mut trips = Vec::new();
    let farthest = |load: &Packed| load.trip.iter().map(|part| frame.rank(part.stop_index)).min();
    for goods in Goods::BOTH {
        stacks[goods].sort_by_cached_key(|load| Reverse(farthest(load)));
    }
    while let Some(runs) = stacks.iter().filter_map(|loads| Some(loads.last()?.runs)).min() {
        let parts = PerGoods::from_fn(|goods| match stacks[goods].last_mut() {
            Some(load) if load.runs > runs => {
                load.runs -= runs;
                load.trip.clone()
            }
            _ => stacks[goods].pop().map_or(Vec::new(), |load| load.trip),
        });
        let way = if frame.rules.one_way { Way::Onward(side) } else { Way::OutAndBack(side) };
        trips.push(Repeated { trip: stored(&parts, way, frame), runs });
    }
    trips
}

/// Makes one run of the entry at `index` the trip that does not return.
fn end_with(trips: &mut Trips, index: usize) {
    let Some(entry) = trips.get_mut(index) else { return };
    let last = StoredTrip { returns: false, ..entry.trip.clone() };
    entry.runs -= 1;
    trips.retain(|entry| entry.runs > 0);
    trips.push(Repeated { trip: last, runs: 1 });
}
