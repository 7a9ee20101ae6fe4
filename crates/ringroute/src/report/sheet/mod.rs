//! A plan as a trip sheet that a driver can follow.

use crate::report::counts;
use std::fmt::{self, Display};

use super::Units;
use crate::plan::frame::Goods;
use crate::plan::{Plan, Stop, Trip};
use crate::text::{self, Printable};

/// The total and the number of trips, in a line.
pub fn headline(plan: &Plan<'_>, units: &Units) -> String {
    format!("Total {} in {}", units.distance(plan.total()), counts::trips(plan.trip_count()))
}

/// The ring, the depot, the capacity and the rules, in a line.
pub fn setting(plan: &Plan<'_>, units: &Units) -> String {
    let rules = plan.frame.rules;
    let road = match plan.problem().length().map(|length| units.distance(length)) {
        Some(length) if rules.one_way => format!("One-way ring of length {length}"),
        Some(length) => format!("Ring of length {length}"),
        None => "Line".into(),
    };
    let name =
        plan.depot_name().map_or(String::new(), |name| format!(" ({})", text::shorten(name, 44)));
    let (depot, capacity) = (units.distance(plan.depot()), units.quantity(plan.capacity()));
    let end = if rules.no_return { ", no return" } else { "" };
    format!("{road}, depot at {depot}{name}, capacity {capacity}{end}")
}

/// A part of the sheet: a trip, or what is done at the depot.
pub struct Section<'a> {
    plan: &'a Plan<'a>,
    units: &'a Units,
    pub(super) trip: Option<Trip<'a>>,
    /// The runs of all the trips before it.
    pub(super) done: u128,
}

/// The parts of the sheet, in order.
pub fn sections<'a>(plan: &'a Plan<'a>, units: &'a Units) -> impl Iterator<Item = Section<'a>> {
    let at_depot = plan.at_depot().chain(plan.pickups_at_depot()).next().map(|_| None);
    let mut runs = 0;
    at_depot.into_iter().chain(plan.trips().map(Some)).map(move |trip| {
        let done = runs;
        runs += u128::from(trip.map_or(0, |trip| trip.repeat()));
        Section { plan, units, trip, done }
    })
}

impl<'a> Section<'a> {
    /// The trip, unless this is the depot's part.
    #[cfg(feature = "report")]
    pub fn trip(&self) -> Option<Trip<'a>> {
        self.trip
    }

    /// `Trip 3`, `Trips 3-5`, or the depot's heading.
    pub fn name(&self) -> String {
        let numbered = |trip: Trip<'_>| counts::numbered(self.done, trip.repeat().into());
        self.trip.map_or_else(|| "At the depot, with no trip".into(), numbered)
    }

    /// What to load and where to go; nothing at the depot.
    pub fn way(&self) -> impl Display {
        fmt::from_fn(|f| {
            let (Some(trip), units) = (self.trip, self.units) else { return Ok(()) };
            match trip.load() {
                load if load.signum() > 0 => write!(f, "load {}, ", units.quantity(load))?,
                _ => write!(f, "leave empty, ")?,
            }
            let then = if trip.returns() { "turn back" } else { "end there" };
            match trip.farthest().map(|stop| units.distance(stop.position())) {
                Some(end) => write!(f, "go {} to {end} and {then}", trip.route())?,
                None => write!(f, "go clockwise all the way round")?,
            }
            match (trip.repeat(), units.distance(trip.distance())) {
                (1, distance) => write!(f, " (distance {distance})"),
                (repeat, distance) => write!(f, " ({repeat} times, distance {distance} each)"),
            }
        })
    }

    /// A line for each drop and pick-up, in the order in which a driver does them.
    pub fn lines(&self) -> impl Iterator<Item = impl Display> {
        self.steps().map(move |(goods, stop)| {
            fmt::from_fn(move |f| {
                let verb = if goods == Goods::Drops { "drop" } else { "pick up" };
                let quantity = self.units.quantity(stop.quantity());
                write!(f, "{verb} {quantity} at {}", self.units.distance(stop.position()))?;
                stop.name().map_or(Ok(()), |name| write!(f, ": {}", Printable(name)))
            })
        })
    }

    pub(super) fn steps(&self) -> Box<dyn Iterator<Item = (Goods, Stop<'a>)> + 'a> {
        let drops = self.plan.at_depot().map(|stop| (Goods::Drops, stop));
        match self.trip {
            Some(trip) => Box::new(trip.steps()),
            None => Box::new(
                drops.chain(self.plan.pickups_at_depot().map(|stop| (Goods::Pickups, stop))),
            ),
        }
    }
}

pub(super) fn sheet(plan: &Plan<'_>, units: &Units) -> impl Display {
    fmt::from_fn(|f| {
        writeln!(f, "{}\n{}", headline(plan, units), setting(plan, units))?;
        for section in sections(plan, units) {
            let colon = if section.trip.is_some() { ": " } else { "" };
            writeln!(f, "\n{}{colon}{}", section.name(), section.way())?;
            section.lines().try_for_each(|line| writeln!(f, "  {line}"))?;
        }
        Ok(())
    })
}

impl Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        sheet(self, &Units::default()).fmt(f)
    }
}
