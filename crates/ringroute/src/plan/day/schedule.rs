//! A rota as the itinerary has it: each trip with its vehicle, its start and its halts in order.

use std::cmp::Reverse;
use std::sync::Arc;

use super::sharing::Rota;
use super::tour::{Call, Road, Tour};
use super::{Day, Vehicle};
use crate::number::Sum;
use crate::plan::pairs::{Goods, Pair, PerGoods, Side};
use crate::plan::{Request, Route, Trip};

#[derive(Debug, Default)]
pub(in crate::plan) struct Schedule {
    pub trips: Vec<ScheduledTrip>,
    pub total: Sum,
    /// No plan has fewer trips.
    pub fewest_loads: u128,
    /// `None` with only a spur. There are then no vehicles either.
    pub day: Option<Day>,
    pub vehicles: Vec<Vehicle>,
}

#[derive(Debug)]
pub(in crate::plan) struct ScheduledTrip {
    pub path: Arc<Path>,
    pub repeat: u64,
    pub vehicle: Option<u32>,
    pub start: Option<u64>,
}

/// What one run does. Its times count from its start.
#[derive(Debug, PartialEq, Eq)]
pub(in crate::plan) struct Path {
    pub route: Route,
    pub returns: bool,
    pub halts: Vec<Halt>,
    pub turning_index: Option<usize>,
    pub second_turning_index: Option<usize>,
    pub distance: u64,
    pub loading: u64,
    pub duration: u64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::plan) struct Halt {
    pub stop_index: usize,
    pub moved: PerGoods<u64>,
    pub distance: u64,
    pub arrival: u64,
}

impl Path {
    fn new(road: &Road<'_>, route: Route, mut halts: Vec<Halt>, distance: u64) -> Self {
        let mut handled = 0;
        for (visits, halt) in halts.iter_mut().enumerate() {
            halt.arrival = road.timer.duration(halt.distance, visits, handled);
            handled += halt.moved.iter().sum::<u64>();
        }
        let (loading, duration) =
            (road.timer.duration(0, 0, 0), road.timer.duration(distance, halts.len(), handled));
        Self {
            route,
            returns: true,
            halts,
            turning_index: None,
            second_turning_index: None,
            distance,
            loading,
            duration,
        }
    }

    /// A trip of a plan without return, just as it is.
    pub(super) fn of_trip(trip: &Trip<'_>, road: &Road<'_>) -> Self {
        let frame = road.frame;
        let halts = trip.visits().map(|visit| Halt {
            stop_index: visit.stop_index(),
            moved: PerGoods::only(
                Goods::Drops,
                visit.dropped().in_places(frame.quantities.places) as u64,
            ),
            distance: visit.distance().in_places(frame.distances.places) as u64,
            arrival: 0,
        });
        let path = Self::new(
            road,
            trip.route(),
            halts.collect(),
            trip.distance().in_places(frame.distances.places) as u64,
        );
        Self { returns: trip.returns(), turning_index: trip.turning_index(), ..path }
    }

    fn of_tour(tour: &Tour, road: &Road<'_>) -> Self {
        let (frame, is_lap) = (road.frame, road.is_lap(tour.reach));
        let distance = tour.distance(road);
        let halt = |call: &Call| {
            let site = &road.sites[call.site];
            let before = if site.side == Side::Clockwise { 0 } else { tour.reach[Side::Clockwise] };
            let on_route = match (site.reach, site.side) {
                (0, Side::Clockwise) => 0,
                (0, Side::Counterclockwise) => distance - 2 * frame.spur,
                _ if is_lap => frame.offset(site.stop_index),
                _ if gains_load(call.amounts) => before + tour.reach[site.side] - site.reach / 2,
                _ => before + site.reach / 2,
            };
            Halt {
                stop_index: site.stop_index,
                moved: call.amounts,
                distance: frame.spur + on_route,
                arrival: 0,
            }
        };
        let mut halts: Vec<Halt> = tour.calls.iter().map(halt).collect();
        halts.sort_by_key(|halt| (halt.distance, gains_load(halt.moved)));

        let farthest = |side: Side| {
            let mut sites = tour
                .calls
                .iter()
                .map(|call| &road.sites[call.site])
                .filter(|it| it.side == side && it.reach > 0);
            if side == Side::Clockwise { sites.next_back() } else { sites.next() }
                .map(|site| site.stop_index)
        };
        let (route, turning_index, second_turning_index) = match Side::BOTH.map(farthest) {
            _ if is_lap => (Route::Lap, None, None),
            [None, None] => (Route::Spur, halts.first().map(|halt| halt.stop_index), None),
            [first, None] => (Route::toward(Side::Clockwise, frame), first, None),
            [None, first] => (Route::toward(Side::Counterclockwise, frame), first, None),
            [first, second] => (Route::BothWays, first, second),
        };
        Self { turning_index, second_turning_index, ..Self::new(road, route, halts, distance) }
    }

    /// The order of a vehicle's trips, as that of any plan: laps, and then each side from its far end.
    fn place(&self) -> (bool, u8, Reverse<u64>) {
        (self.route != Route::Lap, self.route as u8, Reverse(self.distance))
    }
}

fn gains_load(moved: PerGoods<u64>) -> bool {
    moved[Goods::Pickups] > moved[Goods::Drops]
}

/// One vehicle's trips, each with how often it is run.
pub(super) type Duty = Vec<(Arc<Path>, u128)>;

pub(super) fn duties(rota: &Rota, road: &Road<'_>) -> Vec<Duty> {
    let paths: Vec<Vec<Arc<Path>>> = rota.tours.iter().map(|tour| paths(tour, road)).collect();
    let duty = |runs: &Vec<(usize, u128)>| {
        let mut duty: Duty = runs
            .iter()
            .flat_map(|&(tour, runs)| paths[tour].iter().map(move |path| (path.clone(), runs)))
            .collect();
        duty.sort_by_key(|(path, _)| {
            (path.place(), Reverse(path.halts[0].moved), path.halts[0].stop_index)
        });
        duty.dedup_by(|(path, runs), (earlier, earlier_runs)| {
            *earlier_runs += if path == earlier { *runs } else { 0 };
            path == earlier
        });
        duty
    };
    rota.vehicles.iter().map(duty).collect()
}

/// Where a load costs nothing, a tour that goes both ways is two trips, unless rounding makes them longer.
fn paths(tour: &Tour, road: &Road<'_>) -> Vec<Arc<Path>> {
    let path = Path::of_tour(tour, road);
    if path.route == Route::BothWays && !road.loads_cost {
        let middle =
            tour.calls.partition_point(|call| road.sites[call.site].side == Side::Clockwise);
        let halves = [middle..tour.calls.len(), 0..middle].map(|other_calls| {
            let mut half = tour.clone();
            half.remove(road, other_calls, &mut Vec::new());
            Arc::new(Path::of_tour(&half, road))
        });
        if halves[0].duration + halves[1].duration == path.duration {
            return halves.into();
        }
    }
    vec![path.into()]
}

impl Schedule {
    /// With a clock or vehicles, no vehicle's ticks may overflow.
    pub(super) fn new(duties: Vec<Duty>, road: &Road<'_>, request: &Request) -> Self {
        let (mut schedule, has_clock) = (Self::default(), request.clock.is_some());
        let has_day = has_clock || request.has_fleet();
        for (duty, number) in duties.into_iter().zip(1..) {
            let (mut distance, mut ticks, mut trip_count) = (Sum::default(), 0u64, 0);
            for (path, mut runs) in duty {
                distance.add(path.distance as i64, runs);
                schedule.total.add(path.distance as i64, runs);
                trip_count += runs;
                while runs > 0 {
                    let repeat = runs.try_into().unwrap_or(u64::MAX);
                    let (vehicle, start) = (has_day.then_some(number), has_clock.then_some(ticks));
                    schedule.trips.push(ScheduledTrip {
                        path: path.clone(),
                        repeat,
                        vehicle,
                        start,
                    });
                    ticks = ticks.saturating_add(path.duration.saturating_mul(repeat));
                    runs -= u128::from(repeat);
                }
            }
            let distance = distance.total(road.frame.distances.places);
            schedule.vehicles.extend(has_day.then_some(Vehicle {
                trip_count,
                distance,
                ticks,
                has_clock,
            }));
        }
        schedule
    }
}
