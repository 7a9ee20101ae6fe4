//! The trips of a plan as the lines of a picture, before any geometry.

use super::canvas::{COLOURS, Canvas, PAPER, Point, colour_of_vehicle};
use super::groups::{Group, TripsOneWay};
use super::{labels, text_fit};
use crate::plan::{Decimal, Plan, Route, Stop, Trip, Visit};
use crate::report::Units;
use crate::report::counts;
use crate::text;

const MOST_MARKS: usize = 40;

/// One trip, or the longest of several in a row.
#[derive(Clone)]
pub(super) struct Arc {
    /// A trip that goes both ways has two arcs.
    pub(super) is_second_leg: bool,
    /// How far it goes, negative counterclockwise or backward; `None` for a lap.
    pub(super) reach: Option<f64>,
    pub(super) is_lap_backward: bool,
    pub(super) returns: bool,
    /// The reaches of its drops and of its pick-ups.
    pub(super) marks: [Vec<f64>; 2],
    pub(super) colour: &'static str,
    /// The first and the last entry of the plan's trips that it stands for.
    pub(super) entries: [usize; 2],
    /// Its numbers, short for the picture and in words for the legend.
    pub(super) tag: String,
    pub(super) number: String,
    /// Its line in the legend, with every stop and with fewer words.
    legends: [String; 2],
}

/// At most `most` arcs for each of the `ways`.
pub(super) fn arcs(
    plan: &Plan<'_>,
    units: &Units,
    ways: &[TripsOneWay<'_>],
    most: usize,
) -> Vec<Arc> {
    let arc = |(group, &colour): (Group<'_>, &&'static str)| {
        let Group { first, entry, entries, runs, shortest } = group;
        // In a day, a trip has its vehicle's colour.
        let colour =
            first.vehicle().filter(|_| plan.vehicles().len() > 1).map_or(colour, colour_of_vehicle);
        let mut arc = single(plan, units, &first, entry, colour);
        let legs = farthest(&first).filter(|_| first.route() == Route::BothWays);
        if entries > 1 {
            let (route, longest) = (first.route(), units.distance(first.distance()));
            let from = if shortest < first.distance() {
                format!("{} to ", units.distance(shortest))
            } else {
                "".into()
            };
            let capacity = units.quantity(plan.capacity());
            let legend = format!("{route}, load up to {capacity}, distance {from}{longest} each");
            arc.legends = [legend.clone(), legend];
            (arc.marks, arc.entries[1]) = (Default::default(), entry + entries - 1);
        }
        let numbers = counts::numbers(first.number(), runs);
        arc.number = match first.name() {
            Some(name) => counts::kept_trip(name),
            None => format!("Trip{} {numbers}", if runs == 1 { "" } else { "s" }),
        };
        arc.tag = text::shorten(first.name().unwrap_or(&numbers), 13);
        legs.map_or_else(|| vec![arc.clone()], |legs| legs.map(|reach| arc.leg(plan, reach)).into())
    };
    ways.iter()
        .flat_map(|way| way.in_groups(most))
        .zip(COLOURS.iter().cycle())
        .flat_map(arc)
        .collect()
}

/// How far a trip gets each way, as reaches.
fn farthest(trip: &Trip<'_>) -> Option<[f64; 2]> {
    trip.farthest().map(|[ahead, behind]| [ahead.to_f64(), -behind.to_f64()])
}

/// The stops of a legend after its `lead`: with every stop, and with fewer words.
fn list_stops<'a, I: DoubleEndedIterator<Item = Stop<'a>>>(
    units: &Units,
    lead: &str,
    amount: Decimal,
    stops: impl Fn() -> I,
) -> [String; 2] {
    let place = |stop: Stop<'_>| match stop.name() {
        Some(name) => text::shorten(name, 40),
        None => units.position(stop.position()),
    };
    let (Some(first), Some(last)) = (stops().next().map(place), stops().next_back().map(place))
    else {
        return Default::default();
    };
    let count = stops().count();
    [MOST_MARKS, 2].map(|most_listed| {
        if count > most_listed {
            return format!("{lead}{amount} at {count} stops from {first} to {last}");
        }
        let list = stops().map(|stop| format!("{} at {}", stop.quantity(), place(stop)));
        format!("{lead}{}", list.collect::<Vec<_>>().join(", "))
    })
}

fn single<'a>(
    plan: &Plan<'_>,
    units: &Units,
    trip: &Trip<'a>,
    entry: usize,
    colour: &'static str,
) -> Arc {
    let each = if trip.repeat() == 1 { "" } else { " each" };
    let open = if trip.returns() { "" } else { " with no return" };
    let distance = units.distance(trip.distance());
    let load = match trip.load() {
        load if load.signum() > 0 => format!("load {}", units.quantity(load)),
        _ => "leave empty".into(),
    };
    let mut legends =
        [(); 2].map(|()| format!("{}{open}, {load}, distance {distance}{each}", trip.route()));
    let drops = list_stops(units, ": ", trip.load(), || trip.drops());
    let pickups = list_stops(units, "; picks up ", trip.load_back(), || trip.pickups());
    for (legend, more) in legends.iter_mut().zip(drops.iter().zip(&pickups)) {
        legend.extend([more.0.as_str(), more.1]);
    }
    let marks = |amount: fn(&Visit<'a>) -> Decimal| {
        let visits = || trip.visits().filter(|visit| amount(visit).signum() > 0);
        let step = visits().count().div_ceil(MOST_MARKS).max(1);
        visits().step_by(step).map(|visit| labels::reach(plan, visit.stop_index())).collect()
    };
    let way =
        trip.distance().to_f64() / if trip.returns() { 2.0 } else { 1.0 } - plan.spur().to_f64();
    let [ahead, behind] =
        farthest(trip).filter(|_| plan.rules().has_due_times).unwrap_or([way, -way]);
    Arc {
        is_second_leg: false,
        is_lap_backward: trip.route() == Route::Lap && trip.goes_backward_first(),
        reach: match trip.route() {
            Route::Lap => None,
            Route::Clockwise | Route::Forward | Route::BothWays | Route::Spur => Some(ahead),
            Route::Counterclockwise | Route::Backward => Some(behind),
        },
        returns: trip.returns(),
        marks: [marks(Visit::dropped), marks(Visit::picked_up)],
        colour,
        entries: [entry; 2],
        tag: String::new(),
        number: String::new(),
        legends,
    }
}

impl Arc {
    /// The part of a trip that goes both ways that turns back at `reach`.
    fn leg(&self, plan: &Plan<'_>, reach: f64) -> Self {
        let mut leg = Self { reach: Some(reach), is_second_leg: reach < 0.0, ..self.clone() };
        // With due times, a leg may go more than half way round a ring.
        let length = plan.problem().length().map_or(f64::INFINITY, Decimal::to_f64);
        let is_on_it =
            |mark: &f64| mark * reach >= 0.0 || length - mark.abs() <= reach.abs() * (1.0 + 1e-9);
        leg.marks.iter_mut().for_each(|marks| marks.retain(is_on_it));
        leg
    }

    pub(super) fn is_grouped(&self) -> bool {
        self.entries[0] != self.entries[1]
    }

    pub(super) fn thickness(&self) -> f64 {
        if self.is_grouped() { 6.0 } else { 2.5 }
    }

    /// Every stop if that takes at most two lines of `room`, and else the first and the last.
    pub(super) fn legend(&self, room: f64) -> &str {
        &self.legends[usize::from(text_fit::wrapped(&self.legends[0], room, 13.0).len() > 2)]
    }

    /// Draws its marks, each at the `point` of its reach, and its end, which faces `angle`.
    pub(super) fn draw_marks(
        &self,
        canvas: &mut Canvas,
        point: impl Fn(f64) -> Point,
        end: Point,
        angle: f64,
    ) {
        if self.returns {
            canvas.arrow(end, angle, self.colour);
        } else {
            canvas.rectangle((end.0 - 7.0, end.1 - 7.0), (end.0 + 7.0, end.1 + 7.0), self.colour);
        }
        for (x, y) in self.marks[1].iter().map(|&reach| point(reach)) {
            canvas.shape(&[(x - 7.5, y), (x, y - 7.5), (x + 7.5, y), (x, y + 7.5)], self.colour);
        }
        self.marks[0].iter().for_each(|&reach| canvas.dot(point(reach), 3.5, PAPER, self.colour));
    }

    pub(super) fn attributes(&self) -> String {
        let ([first, last], colour) = (self.entries, self.colour);
        format!("data-first=\"{first}\" data-last=\"{last}\" data-colour=\"{colour}\"")
    }
}
