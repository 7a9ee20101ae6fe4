//! A plan as a trip sheet that a driver can follow.

use std::fmt;

use crate::plan::{Plan, Route, Stop};
use crate::report::text::{self, Printable};

impl Plan<'_> {
    /// The total and the number of trips, in a line.
    pub(crate) fn headline(&self) -> String {
        format!("Total {} in {}", self.total(), text::trips(self.trip_count()))
    }

    /// The ring, the depot and the capacity, in a line.
    pub(crate) fn setting(&self) -> String {
        let road = self
            .problem()
            .length()
            .map_or("Line".into(), |length| format!("Ring of length {length}"));
        let name = self.stops_at_depot().find_map(|stop| stop.name());
        let name = name.map_or(String::new(), |name| format!(" ({})", text::shorten(name, 44)));
        format!("{road}, depot at {}{name}, capacity {}", self.depot(), self.capacity())
    }
}

impl fmt::Display for Plan<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n{}", self.headline(), self.setting())?;
        if self.at_depot().next().is_some() {
            writeln!(f, "\nAt the depot, with no trip")?;
            self.at_depot().try_for_each(|drop| write_drop(f, drop))?;
        }
        let mut done = 0;
        for trip in self.trips() {
            let repeat = u128::from(trip.repeat());
            write!(f, "\n{}: load {}, ", text::numbered(done, repeat), trip.load())?;
            match (trip.route(), trip.drops().next_back()) {
                (Route::Lap, _) | (_, None) => write!(f, "go clockwise all the way round")?,
                (route, Some(last)) => {
                    write!(f, "go {route} to {} and turn back", last.position())?
                }
            }
            match repeat {
                1 => writeln!(f, " (distance {})", trip.distance())?,
                _ => writeln!(f, " ({repeat} times, distance {} each)", trip.distance())?,
            }
            trip.drops().try_for_each(|drop| write_drop(f, drop))?;
            done += repeat;
        }
        Ok(())
    }
}

fn write_drop(f: &mut fmt::Formatter<'_>, drop: Stop<'_>) -> fmt::Result {
    write!(f, "  drop {} at {}", drop.quantity(), drop.position())?;
    match drop.name() {
        Some(name) => writeln!(f, ": {}", Printable(name)),
        None => writeln!(f),
    }
}
