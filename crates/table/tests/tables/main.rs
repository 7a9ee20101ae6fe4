//! Tables as people save them give the same stops, or a message that names the cause.

mod books;
mod columns;
mod dressed;
mod rows;
mod text;
mod workbooks;

use std::io::Read;

use ringroute::plan::{Problem, Stops};
use ringroute_table::{Options, Reading, Spelling};

const STOPS: &str = "Café 2.5 1200; Mill 30 4";

/// The stops on a ring of `length` and their reading, or the error.
fn read_on(length: i64, input: impl Read, options: Options) -> Result<(Problem, Reading), String> {
    let (mut stops, mut reading) = (Stops::ring(length.into()).unwrap(), Reading::default());
    ringroute_table::read(input, &Options { names: true, ..options }, &mut stops, &mut reading)
        .map_err(|error| error.to_string())?;
    Ok((stops.into(), reading))
}

/// The stops and the notes, or the error.
fn read_with(input: impl Read, options: Options) -> Result<(String, String), String> {
    let (problem, reading) = read_on(5000, input, options)?;
    let stops = problem.stops().map(|stop| {
        format!("{} {} {}", stop.name().unwrap_or("-"), stop.position(), stop.quantity())
    });
    Ok((stops.collect::<Vec<_>>().join("; "), reading.remarks(Spelling::Flag).join("\n")))
}

fn read(table: impl AsRef<[u8]>) -> Result<(String, String), String> {
    read_with(table.as_ref(), Options::default())
}

/// Checks that `table`, with `/` for its line ends, gives `stops` and a note with `words`.
#[track_caller]
fn gives(table: &str, stops: &str, words: &str) {
    let read = read(table.replace(" / ", "\n"));
    assert!(
        read.as_ref().is_ok_and(|it| it.0 == stops && it.1.contains(words)),
        "{table}: {read:?}"
    );
}

#[track_caller]
fn refuses(table: &str, words: &str) {
    let read = read(table.replace(" / ", "\n"));
    assert!(read.as_ref().is_err_and(|error| error.contains(words)), "{table}: {read:?}");
}
