//! Plans and sweeps as JSON: a line for each top key, and for each trip or choice.

use std::fmt::Display;
use std::io::{self, Write};

use super::columns::{Cell, Column, Owner, each_column};
use super::context::Context;
use super::{Buffer, Line};
use crate::plan::{Current, Day, Kept, Plan, Stretch, Sweep, Total, Trip, Visit};
use crate::text::{self, json::in_one_line};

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
    if plan.rules().whole_orders {
        json.top_key("total_with_splitting", plan.total_with_splitting());
    }
    json.top_key("trip_count", plan.trip_count());
    json.top_key("length", or_null(plan.problem().length()));
    json.top_key("capacity", plan.capacity());
    json.top_key("depot", plan.depot());
    if plan.spur().signum() > 0 {
        json.top_key("spur", plan.spur());
    }
    if let Some(day) = plan.day() {
        json.top_key("day", day_object(&day));
    }
    if let Some(current) = plan.current() {
        json.top_key("current", current_object(current, plan)?);
    }
    if let Some(kept) = plan.kept() {
        json.top_key("kept", kept_object(kept, plan)?);
    }
    json.context_keys()?;
    if plan.rules().over_days {
        json.top_list("stretches", plan.stretches().iter(), |json, stretch| {
            json.out.put(&stretch_object(stretch));
            json.pass_on()
        })?;
        json.out.put(",\n");
    }

    let lists = [("at_depot", true), ("pickups_at_depot", false)];
    for (key, is_drop) in lists.into_iter().take(1 + usize::from(plan.problem().has_pickups())) {
        let lines = plan.visits_at_depot().filter_map(|visit| Line::of(visit, is_drop));
        json.top_list(key, lines, |json, line| json.line(plan, None, &line))?;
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
            write_string(json.out.put(", \"depot_name\": "), name);
        }
        json.out.put(", \"total\": ").show(choice.total());
        json.out.put(", \"trips\": ").count(choice.trip_count());
        json.out.put(", \"proved\": ").show(choice.is_proved());
        json.out.put(", \"lower_bound\": ").show(choice.lower_bound());
        if let Some(day) = choice.day() {
            json.out.put(", \"day\": ").put(&day_object(&day));
        }
        if choice.is_from_shorter_search() {
            json.out.put(", \"shorter_search\": true");
        }
        if choice.is_over_a_limit() {
            json.out.put(", \"over_a_limit\": true");
        }
        json.out.put("}");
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

    /// The lists of drops and of pick-ups stand where the columns of a line begin.
    #[inline]
    fn trip(&mut self, plan: &Plan<'_>, trip: &Trip<'_>) -> io::Result<()> {
        let (mut is_first, mut lists) = (true, None);
        each_column(
            plan,
            Some(trip),
            None,
            #[cfg_attr(not(debug_assertions), inline(always))]
            |column, cell| match column.owner {
                Owner::Trip if column.in_json => {
                    write_field(&mut self.out, &mut is_first, column, cell())
                }
                Owner::Line if lists.is_none() => lists = Some(self.lists(plan, trip)),
                _ => {}
            },
        );
        self.out.put("}");
        lists.unwrap_or(Ok(()))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lists(&mut self, plan: &Plan<'_>, trip: &Trip<'_>) -> io::Result<()> {
        self.out.put(", \"drops\": [");
        self.lines(plan, trip, |visit| Line::of(visit, true))?;
        self.out.put("], \"pickups\": [");
        if plan.problem().has_pickups() {
            self.lines(plan, trip, |visit| Line::of(visit, false))?;
        }
        self.out.put("]");
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn lines<'t>(
        &mut self,
        plan: &Plan<'_>,
        trip: &Trip<'t>,
        line_of: impl Fn(Visit<'t>) -> Option<Line<'t>>,
    ) -> io::Result<()> {
        let mut is_first = true;
        for visit in trip.visits() {
            let Some(line) = line_of(visit) else { continue };
            if !std::mem::take(&mut is_first) {
                self.out.put(", ");
            }
            self.line(plan, Some(trip), &line)?;
        }
        Ok(())
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn line<'t>(
        &mut self,
        plan: &Plan<'_>,
        trip: Option<&Trip<'t>>,
        line: &Line<'t>,
    ) -> io::Result<()> {
        let (out, mut is_first) = (&mut self.out, true);
        let headings = plan.problem().detail_headings();
        each_column(
            plan,
            trip,
            Some(line),
            #[cfg_attr(not(debug_assertions), inline(always))]
            |column, cell| match column.owner {
                Owner::Line if column.in_json => match cell() {
                    Cell::Empty => {}
                    cell => write_field(out, &mut is_first, column, cell),
                },
                Owner::Details if !headings.is_empty() => {
                    write_details(out.put(column.json_key), headings, line)
                }
                _ => {}
            },
        );
        out.put("}");
        self.pass_on()
    }

    #[inline]
    fn pass_on(&mut self) -> io::Result<()> {
        self.out.pass_on(|text| self.sink.write_all(text.as_bytes()))
    }

    fn finish(mut self) -> io::Result<()> {
        self.sink.write_all(self.out.put("\n}\n").as_str().as_bytes())
    }
}

fn or_null(value: Option<impl Display>) -> String {
    value.map_or("null".into(), |value| value.to_string())
}

fn object(fields: &[(&str, String)]) -> String {
    let fields: Vec<String> =
        fields.iter().map(|(key, value)| format!("\"{key}\": {value}")).collect();
    format!("{{{}}}", fields.join(", "))
}

fn day_object(day: &Day) -> String {
    let mut fields = vec![
        ("vehicles", day.vehicles().to_string()),
        ("finish", or_null(day.finish())),
        ("vehicles_lower_bound", day.vehicles_lower_bound().to_string()),
        ("finish_lower_bound", or_null(day.finish_lower_bound())),
        ("vehicles_allowed", or_null(day.vehicles_allowed())),
        ("work", or_null(day.work())),
        ("longest_distance", or_null(day.longest_distance())),
        ("longest_distance_lower_bound", or_null(day.longest_distance_lower_bound())),
    ];
    if day.latest_start().is_some() {
        fields.push(("latest_start", or_null(day.latest_start())));
        fields.push(("latest_start_upper_bound", or_null(day.latest_start_upper_bound())));
    }
    if day.days().is_some() {
        fields.push(("days", or_null(day.days())));
        fields.push(("days_lower_bound", or_null(day.days_lower_bound())));
    }
    if day.loading_places() > 0 {
        fields.push(("loading_places", day.loading_places().to_string()));
    }
    object(&fields)
}

fn stretch_object(stretch: &Stretch) -> String {
    object(&[
        ("day", stretch.day().to_string()),
        ("from", stretch.from().to_string()),
        ("to", stretch.to().to_string()),
        ("vehicles", stretch.vehicles().to_string()),
        ("trip_count", stretch.trip_count().to_string()),
        ("distance", stretch.distance().to_string()),
        ("finish", stretch.finish().to_string()),
    ])
}

/// `more` less `less`, which may be negative.
fn difference(more: Total, less: Total) -> String {
    if more >= less { more.minus(less).to_string() } else { format!("-{}", less.minus(more)) }
}

fn kept_object(kept: &Kept, plan: &Plan<'_>) -> io::Result<String> {
    let overloaded = Vec::from_iter(kept.overloads().iter().map(|it| it.trip.as_str()));
    let too_long = Vec::from_iter(kept.overruns().iter().map(|it| it.trip.as_str()));
    Ok(object(&[
        ("trip_count", kept.trip_count().to_string()),
        ("free_total", or_null(kept.free_total())),
        ("cost", or_null(kept.free_total().map(|free| difference(plan.total(), free)))),
        ("free_day", or_null(kept.free_day().map(|day| day_object(&day)))),
        ("over_capacity", in_one_line(&overloaded)?),
        ("over_time", in_one_line(&too_long)?),
    ]))
}

fn current_object(current: &Current, plan: &Plan<'_>) -> io::Result<String> {
    let overloaded: Vec<&str> =
        current.overloads().iter().map(|overload| overload.trip.as_str()).collect();
    Ok(object(&[
        ("total", current.total().to_string()),
        ("trip_count", current.trip_count().to_string()),
        ("work", or_null(current.work())),
        ("saving", difference(current.total(), plan.total())),
        ("over_capacity", in_one_line(&overloaded)?),
        ("depot", current.depot().to_string()),
    ]))
}

/// Writes a key and its value. The first field opens its object.
#[cfg_attr(not(debug_assertions), inline(always))]
fn write_field(out: &mut Buffer, is_first: &mut bool, column: Column, cell: Cell<'_>) {
    if std::mem::take(is_first) {
        out.put("{").put(&column.json_key[", ".len()..]);
    } else {
        out.put(column.json_key);
    }
    match cell {
        Cell::Empty => out.put("null"),
        Cell::Count(count) => out.count(count),
        Cell::Number(number) => out.number(number),
        Cell::Switch(is_on) => out.switch(is_on),
        Cell::Time(time) => out.count(time.seconds().into()),
        Cell::Word(word) => out.put("\"").put(word).put("\""),
        Cell::Text(text) => write_string(out, text),
    };
}

fn write_details(out: &mut Buffer, headings: &[String], line: &Line<'_>) {
    for (index, (heading, text)) in headings.iter().zip(line.visit().stop().details()).enumerate() {
        write_string(out.put(if index == 0 { "{" } else { ", " }), heading);
        write_string(out.put(": "), text);
    }
    out.put("}");
}

fn write_string<'b>(out: &'b mut Buffer, text: &str) -> &'b mut Buffer {
    if text::is_plain_ascii(text) && !text.contains(['"', '\\']) {
        out.put("\"").put(text).put("\"")
    } else {
        // Writing a string to memory cannot fail.
        out.put(&in_one_line(&text).unwrap_or_default())
    }
}
