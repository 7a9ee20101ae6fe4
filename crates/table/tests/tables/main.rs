//! Tables as people save them give the same stops, or a message that names the cause.

mod books;
mod dressed;
mod text;
mod workbooks;
mod writers;

use std::io::Read;

use ringroute::plan::{Problem, Stops};
use ringroute_settings::Settings;
use ringroute_table::{Options, Reading};

const STOPS: &str = "Café 2.5 1200; Mill 30 4";

/// The stops on a ring of `length` and their reading, or the error.
fn read_on(
    length: i64,
    input: impl Read,
    settings: Settings,
) -> Result<(Problem, Reading), String> {
    let (mut stops, mut reading) = (Stops::ring(length.into()).unwrap(), Reading::default());
    ringroute_table::read(input, &Options::new(&settings).unwrap(), &mut stops, &mut reading)
        .map_err(|error| error.to_string())?;
    Ok((stops.into(), reading))
}

/// The stops and the notes, or the error.
fn read_with(input: impl Read, settings: Settings) -> Result<(String, String), String> {
    let (problem, reading) = read_on(5000, input, settings)?;
    let stops = problem.stops().map(|stop| {
        format!("{} {} {}", stop.name().unwrap_or("-"), stop.position(), stop.quantity())
    });
    let remarks =
        reading.skips(0).into_iter().chain(reading.remarks.iter().map(|it| it.to_string()));
    Ok((stops.collect::<Vec<_>>().join("; "), remarks.collect::<Vec<_>>().join("\n")))
}

fn read(table: impl AsRef<[u8]>) -> Result<(String, String), String> {
    read_with(table.as_ref(), Settings::default())
}
