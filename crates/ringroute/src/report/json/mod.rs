//! Plans and sweeps as JSON: a line for each top key, and for each trip or choice.

mod layout;

use std::fmt::Display;
use std::io::{self, Write};

use serde::ser::Error;
use serde::{Serialize, Serializer};
use serde_json::value::RawValue;

pub use self::layout::{in_one_line, write_json};
use super::Buffer;
use super::context::Context;
use crate::plan::frame::Goods;
use crate::plan::{Decimal, Plan, Sweep, Trip};
use crate::text;

/// A number that is written as it prints, with no float on the way.
#[derive(Clone, Copy, Debug)]
pub struct Exact<T>(pub T);

impl<T: Display> Serialize for Exact<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        RawValue::from_string(self.0.to_string()).map_err(S::Error::custom)?.serialize(serializer)
    }
}

struct Json<'a, W> {
    out: Buffer,
    sink: &'a mut W,
    context: &'a Context,
}

pub(super) fn plan(sink: &mut impl Write, plan: &Plan<'_>, context: &Context) -> io::Result<()> {
    let mut json = Json { out: Buffer::default(), sink, context };
    json.out.put("{\n");
    json.top_key("total", plan.total());
    json.top_key("proved", plan.is_proved());
    json.top_key("lower_bound", plan.lower_bound());
    if plan.whole.is_some() {
        json.top_key("total_with_splitting", plan.total_with_splitting());
    }
    json.top_key("trip_count", plan.trip_count());
    json.top_key("length", plan.problem().length().map_or("null".into(), |it| it.to_string()));
    json.top_key("capacity", plan.capacity());
    json.top_key("depot", plan.depot());
    json.context_keys()?;

    let frame = &plan.frame;
    let kinds = [("at_depot", Goods::Drops), ("pickups_at_depot", Goods::Pickups)];
    for (key, goods) in kinds.into_iter().take(1 + usize::from(plan.problem().has_pickups())) {
        let turns = frame.turns_at_depot().filter(|&turn| frame.amount(goods, turn) > 0);
        json.top_list(key, turns, |json, turn| json.stop(plan, turn, frame.order(goods, turn)))?;
        json.out.put(",\n");
    }
    json.top_list("trips", plan.trips(), |json, trip| json.trip(plan, &trip))?;
    json.finish()
}

pub(super) fn sweep(sink: &mut impl Write, sweep: &Sweep<'_>, context: &Context) -> io::Result<()> {
    let mut json = Json { out: Buffer::default(), sink, context };
    json.out.put("{\n");
    json.context_keys()?;
    json.top_list("choices", sweep.choices().iter(), |json, choice| {
        json.out.put("{\"capacity\": ").number(choice.capacity());
        json.out.put(", \"depot\": ").number(choice.depot());
        if let Some(name) = choice.depot_name() {
            json.out.put(", \"depot_name\": ");
            json.string(name)?;
        }
        json.out.put(", \"total\": ").show(choice.total());
        json.out.put(", \"trips\": ").count(choice.trip_count());
        json.out.put(", \"proved\": ").show(choice.is_proved());
        json.out.put(", \"lower_bound\": ").show(choice.lower_bound()).put("}");
        json.pass_on()
    })?;
    json.finish()
}

impl<W: Write> Json<'_, W> {
    fn top_key(&mut self, key: &str, value: impl Display) {
        self.out.put("  \"").put(key).put("\": ").show(value).put(",\n");
    }

    fn context_keys(&mut self) -> io::Result<()> {
        if let Some(title) = &self.context.title {
            self.top_key("title", in_one_line(title)?);
        }
        if let Some(reading) = &self.context.reading {
            self.top_key("reading", reading);
        }
        Ok(())
    }

    fn top_list<T>(
        &mut self,
        key: &str,
        items: impl Iterator<Item = T>,
        mut write: impl FnMut(&mut Self, T) -> io::Result<()>,
    ) -> io::Result<()> {
        self.out.put("  \"").put(key).put("\": [");
        let mut is_first = true;
        for item in items {
            if is_first {
                self.out.put("\n    ")
            } else {
                self.out.put(",\n    ")
            };
            write(self, item)?;
            is_first = false;
        }
        self.out.put(if is_first { "]" } else { "\n  ]" });
        Ok(())
    }

    #[inline]
    fn trip(&mut self, plan: &Plan<'_>, trip: &Trip<'_>) -> io::Result<()> {
        self.out.put("{\"route\": \"").put(trip.route().name());
        self.out.put("\", \"repeat\": ").count(trip.repeat().into());
        self.out.put(", \"distance\": ").number(trip.distance());
        self.out.put(", \"load\": ").number(trip.load()).put(", \"drops\": [");
        self.visits(plan, trip, Goods::Drops)?;
        self.out.put("], \"pickups\": [");
        self.visits(plan, trip, Goods::Pickups)?;
        self.out.put("], \"returns\": ");
        if trip.returns() {
            self.out.put("true}")
        } else {
            self.out.put("false}")
        };
        Ok(())
    }

    #[inline(always)]
    fn visits(&mut self, plan: &Plan<'_>, trip: &Trip<'_>, goods: Goods) -> io::Result<()> {
        for (index, part) in trip.visits(goods).enumerate() {
            if index > 0 {
                self.out.put(", ");
            }
            self.stop(plan, part.turn, plan.frame.quantities.decimal(part.amount as i64))?;
        }
        Ok(())
    }

    #[inline]
    fn stop(&mut self, plan: &Plan<'_>, turn: usize, quantity: Decimal) -> io::Result<()> {
        let (position, name) = (plan.frame.position(turn), plan.frame.stop_name(turn));
        self.out.put("{\"position\": ").number(position).put(", \"quantity\": ").number(quantity);
        if let Some(name) = name {
            self.out.put(", \"name\": ");
            self.string(name)?;
        }
        let shown = &self.context.shown;
        let texts = shown.of(position, name);
        for (index, (heading, text)) in shown.headings.iter().zip(texts).enumerate() {
            self.out.put(if index == 0 { ", \"columns\": {" } else { ", " });
            self.string(heading)?;
            self.out.put(": ");
            self.string(text)?;
        }
        if texts.is_empty() {
            self.out.put("}")
        } else {
            self.out.put("}}")
        };
        self.pass_on()
    }

    fn string(&mut self, text: &str) -> io::Result<()> {
        if text::is_plain_ascii(text) && !text.contains(['"', '\\']) {
            self.out.put("\"").put(text).put("\"");
        } else {
            self.out.put(&in_one_line(&text)?);
        }
        Ok(())
    }

    #[inline]
    fn pass_on(&mut self) -> io::Result<()> {
        self.out.pass_on(|text| self.sink.write_all(text.as_bytes()))
    }

    fn finish(mut self) -> io::Result<()> {
        self.sink.write_all(self.out.put("\n}\n").as_str().as_bytes())
    }
}
