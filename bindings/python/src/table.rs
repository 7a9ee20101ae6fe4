//! The command's reader of tables.

use std::io::{self, Read};

use pyo3::prelude::*;
use pyo3::types::PyBytes;
use ringroute::text::plain;
use ringroute_job::{Job, Reading, Source, Spelling};

use crate::Object;
use crate::problem::{Columns, columns};
use crate::settings::{self, Keywords, message, raised};
use crate::times::{self, Times};

/// A binary file of Python's. It keeps what reading raised, such as `KeyboardInterrupt`.
struct File<'py>(Object<'py>, Option<PyErr>);

impl Read for File<'_> {
    fn read(&mut self, mut buffer: &mut [u8]) -> io::Result<usize> {
        let read = self.0.py().check_signals().and_then(|()| {
            Ok(self.0.call_method1("read", (buffer.len(),))?.cast_into::<PyBytes>()?)
        });
        let bytes = read.map_err(|error| {
            self.1 = Some(error);
            io::Error::from(io::ErrorKind::Other)
        })?;
        io::Write::write(&mut buffer, bytes.as_bytes())
    }
}

/// What was read, every note and warning, and the warnings alone.
pub type Told = (String, Vec<String>, Vec<String>);

pub fn told(reading: &Reading) -> Told {
    let skips = reading.skips(0).into_iter();
    let notes = skips.chain(reading.remarks.iter().map(|it| it.worded(Spelling::Keyword)));
    let notes = notes.map(|note| plain(&note)).collect();
    (plain(&reading.summary()), notes, reading.warnings().map(message).collect())
}

/// The columns, the times, how they were read, the units of distance and quantity, and the kept trips.
type Table<'py> = (Columns<'py>, Times<u64>, Told, (String, String), Object<'py>);

#[pyfunction]
pub fn read_table(file: Object<'_>, keywords: Keywords) -> PyResult<Table<'_>> {
    let (py, mut file, mut reading) = (file.py(), File(file, None), Reading::default());
    let given = settings::of(keywords)?;
    let stops = Source::open(&mut file, "", &given).and_then(|source| {
        let bytes = source.bytes(&mut file);
        ringroute_job::stops(&source.settings.parse()?, bytes, &source.needs(), &mut reading)
    });
    let stops = stops.map_err(|error| file.1.unwrap_or_else(|| raised(&error)))?;
    let columns = columns(py, || stops.iter(), reading.pickup.is_some())?;
    let kept = crate::problem::kept_trips(stops.iter()).into_pyobject(py)?;
    Ok((
        columns,
        times::seconds(|| stops.iter()),
        told(&reading),
        reading.unit_words().into(),
        kept,
    ))
}

/// The job for the `file` that is called `name`.
pub fn load(file: Object<'_>, name: &str, keywords: Keywords) -> PyResult<Job> {
    let (given, mut file) = (settings::of(keywords)?, File(file, None));
    let job = Source::open(&mut file, name, &given).and_then(|source| {
        let settings = ringroute_job::check(&source.settings, &source.file_name, true)?;
        let bytes = source.bytes(&mut file);
        Job::read(&settings, bytes, &source.needs()).map_err(|failure| failure.error)
    });
    job.map_err(|error| file.1.unwrap_or_else(|| raised(&error)))
}
