//! Each stop's due time and stop time, which pass between Python and Rust as text or as seconds.

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use ringroute::plan::{Stop, Stops};
use ringroute::text::{plain, shorten};
use ringroute_job::{DueTime, stop_time};

use crate::settings::refused;

/// The due times and the stop times, each a list if it is given.
pub type Times<T> = (Option<Vec<Option<T>>>, Option<Vec<Option<T>>>);

/// Gives the stop that was added last the `times` that have this `index`.
pub fn add(stops: &mut Stops, (due, visits): &Times<String>, index: usize) -> PyResult<()> {
    let no_time = |what: &str, text: &str, why: &str| {
        PyValueError::new_err(format!(
            "{what}[{index}] is \"{}\": {why}",
            plain(&shorten(text, 40))
        ))
    };
    if let Some(text) = due.as_ref().and_then(|due| due[index].as_deref()) {
        let due = DueTime::parse(text).map_err(|why| no_time("due", text, why))?;
        if !due.date.is_empty() {
            let why = "dates are not read; give only the time, and write the next day's as 25:30";
            return Err(no_time("due", text, why));
        }
        stops.add_due_time(due.after_midnight).map_err(refused)?;
    }
    if let Some(text) = visits.as_ref().and_then(|visits| visits[index].as_deref()) {
        let time = stop_time(text, None).map_err(|why| no_time("stop_times", text, why))?;
        stops.add_stop_time(time).map_err(refused)?;
    }
    Ok(())
}

/// The seconds of these `stops`. There is no list if no stop has such a time.
pub fn seconds<'a, I: Iterator<Item = Stop<'a>>>(stops: impl Fn() -> I) -> Times<u64> {
    let [due, visits] = [Stop::due_time, Stop::stop_time].map(|time_of| {
        let seconds = |stop: Stop<'a>| time_of(&stop).map(|time| time.as_secs());
        stops().any(|stop| time_of(&stop).is_some()).then(|| stops().map(seconds).collect())
    });
    (due, visits)
}
