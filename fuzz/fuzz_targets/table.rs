//! Tables: whatever is accepted matches its reading, with names or without, and can be planned.
#![no_main]

use ringroute::plan::{Problem, Stops};
use ringroute_settings::{Setting, Settings};
use ringroute_table::{Options, Reading};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [form, rest @ ..] = data else { return };
    let start =
        ["Stop,Position,Qty\nA,1.5,2\n", "km;note;Menge\r\n", "7\n", ""][usize::from(form & 3)];
    let table = [start.as_bytes(), rest].concat();
    let mut settings = Settings::default();
    for (bit, setting, value) in [
        (8, Setting::Gaps, "previous"),
        (16, Setting::PickupColumn, "3"),
        (64, Setting::SkipRows, "3"),
        (128, Setting::Decimal, "comma"),
    ] {
        if form & bit != 0 {
            settings.set(setting, value);
        }
    }
    let mut options = Options::new(&settings).unwrap();
    options.names = form & 4 == 0;
    let mut stops = if form & 32 == 0 { Stops::line() } else { Stops::ring(90.into()).unwrap() };
    let mut reading = Reading::default();
    if let Err(error) = ringroute_table::read(&table[..], &options, &mut stops, &mut reading) {
        return assert!(!error.text.is_empty());
    }
    assert_eq!(reading.stops, stops.iter().len() as u64);
    let sum: i128 = stops.iter().map(|stop| stop.quantity().billionths()).sum();
    let said = reading.total_quantity.to_string();
    let (whole, fraction) = said.split_once('.').unwrap_or((&said, ""));
    assert_eq!(format!("{whole}{fraction:0<9}").parse(), Ok(sum));
    if let Ok(plan) = Problem::from(stops).plan(7.into(), 0.into()) {
        let trips: u128 = plan.trips().map(|trip| u128::from(trip.repeat())).sum();
        assert_eq!(trips, plan.trip_count());
    }
});
