//! Tables: the tuned path against the general one, and a plan of whatever is accepted.
#![no_main]

use ringroute::plan::{Problem, Stops};
use ringroute_table::{Mark, Notes, Options};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let [form, rest @ ..] = data else { return };
    // The tuned path starts only after the rows from which the columns are judged.
    let start = match form & 7 {
        0 => format!("Stop,Position,Qty\n{}", "A,1.5,2\n".repeat(201)),
        1 => format!("km;note;Menge\r\n{}", "1;x;2\r\n".repeat(201)),
        2 => "7\n".repeat(201),
        _ => String::new(),
    };
    let table = [start.as_bytes(), rest].concat();
    let read = |untuned: bool| {
        let decimal = [None, None, Some(Mark::Point), Some(Mark::Comma)][usize::from(form >> 6)];
        let options = Options { names: form & 8 == 0, decimal, untuned, ..Options::default() };
        let mut stops = if form & 16 == 0 { Stops::line() } else { Stops::ring(90.into())? };
        let mut notes = Notes::default();
        ringroute_table::read(&table[..], &options, &mut stops, &mut notes)?;
        let problem = Problem::from(stops);
        let plan = problem.plan(7.into(), 0.into())?;
        let stops: Vec<_> = problem.stops().collect();
        let notes: Vec<_> = notes.into_lines().collect();
        Ok(format!("{stops:?} {notes:?} {plan} {}", plan.to_svg()))
    };
    let [tuned, general] = [false, true].map(|untuned| {
        read(untuned).map_err(|error: Box<dyn std::error::Error>| error.to_string())
    });
    assert_eq!(tuned, general);
});
