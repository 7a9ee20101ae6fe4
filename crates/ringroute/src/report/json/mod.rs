//! Plans and sweeps as JSON.

mod layout;

use std::fmt::Display;
use std::io::{self, Write};

use serde::ser::{Error, SerializeMap};
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

pub(super) use self::layout::in_one_line;
pub use self::layout::write_json;
use crate::plan::{Choice, Decimal, Plan, Stop, Sweep, Trip};

/// A number that is written as it prints, with no float on the way.
#[derive(Clone, Copy, Debug)]
pub struct Exact<T>(pub T);

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(S::Error::custom)?.serialize(serializer)
    }
}

/// The same for a decimal, and quick if it is whole.
struct Number(Decimal);

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0.to_i64() {
            Some(whole) => serializer.serialize_i64(whole),
            None => Exact(self.0).serialize(serializer),
        }
    }
}

/// A list that is written as its items are made.
struct List<F>(F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for List<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0())
    }
}

/// The JSON object for one of the library's values.
struct Object<T>(T);

pub(super) fn plan(
    out: &mut impl Write,
    plan: &Plan<'_>,
    reading: Option<&RawValue>,
) -> io::Result<()> {
    write_json(out, &Object((plan, reading)))
}

pub(super) fn sweep(
    out: &mut impl Write,
    sweep: &Sweep<'_>,
    reading: Option<&RawValue>,
) -> io::Result<()> {
    write_json(out, &Object((sweep, reading)))
}

impl Serialize for Object<(&Plan<'_>, Option<&RawValue>)> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let ((plan, reading), mut keys) = (self.0, serializer.serialize_map(None)?);
        keys.serialize_entry("total", &Exact(plan.total()))?;
        keys.serialize_entry("trip_count", &plan.trip_count())?;
        keys.serialize_entry("length", &plan.problem().length().map(Number))?;
        keys.serialize_entry("capacity", &Number(plan.capacity()))?;
        keys.serialize_entry("depot", &Number(plan.depot()))?;
        reading.map(|reading| keys.serialize_entry("reading", reading)).transpose()?;
        keys.serialize_entry("at_depot", &List(|| plan.at_depot().map(Object)))?;
        if plan.problem().has_pickups() {
            keys.serialize_entry(
                "pickups_at_depot",
                &List(|| plan.pickups_at_depot().map(Object)),
            )?;
        }
        keys.serialize_entry("trips", &List(|| plan.trips().map(Object)))?;
        keys.end()
    }
}

impl Serialize for Object<Trip<'_>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (trip, mut keys) = (self.0, serializer.serialize_map(None)?);
        keys.serialize_entry("route", trip.route().name())?;
        keys.serialize_entry("repeat", &trip.repeat())?;
        keys.serialize_entry("distance", &Number(trip.distance()))?;
        keys.serialize_entry("load", &Number(trip.load()))?;
        keys.serialize_entry("drops", &List(|| trip.drops().map(Object)))?;
        keys.serialize_entry("pickups", &List(|| trip.pickups().map(Object)))?;
        keys.serialize_entry("returns", &trip.returns())?;
        keys.end()
    }
}

impl Serialize for Object<Stop<'_>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (stop, mut keys) = (self.0, serializer.serialize_map(None)?);
        keys.serialize_entry("position", &Number(stop.position()))?;
        keys.serialize_entry("quantity", &Number(stop.quantity()))?;
        stop.name().map(|name| keys.serialize_entry("name", name)).transpose()?;
        keys.end()
    }
}

impl Serialize for Object<(&Sweep<'_>, Option<&RawValue>)> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let ((sweep, reading), mut keys) = (self.0, serializer.serialize_map(None)?);
        reading.map(|reading| keys.serialize_entry("reading", reading)).transpose()?;
        keys.serialize_entry("choices", &List(|| sweep.choices().iter().map(Object)))?;
        keys.end()
    }
}

impl Serialize for Object<&Choice<'_>> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (choice, mut keys) = (self.0, serializer.serialize_map(None)?);
        keys.serialize_entry("capacity", &Number(choice.capacity()))?;
        keys.serialize_entry("depot", &Number(choice.depot()))?;
        choice.depot_name().map(|name| keys.serialize_entry("depot_name", name)).transpose()?;
        keys.serialize_entry("total", &Exact(choice.total()))?;
        keys.serialize_entry("trips", &choice.trip_count())?;
        keys.end()
    }
}
