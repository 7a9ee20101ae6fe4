//! The command's reader of tables.

use std::io::{self, Read};
use std::str::FromStr;

use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use ringroute::text::plain;
use ringroute_table::{Filter, Options, Reading, Spelling};

use crate::Object;
use crate::problem::{Columns, columns, road};

#[derive(FromPyObject)]
#[pyo3(from_item_all)]
pub struct Keywords {
    position_column: Option<String>,
    quantity_column: Option<String>,
    name_column: Option<String>,
    pickup_column: Option<String>,
    gaps: Option<String>,
    filters: Vec<(String, String)>,
    sheet: Option<String>,
    decimal: Option<String>,
    encoding: Option<String>,
}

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

/// The columns, what was read, the notes, and the units of distance and quantity.
type Table<'py> = (Columns<'py>, String, Vec<String>, (String, String));

#[pyfunction]
pub fn read_table<'py>(
    file: Object<'py>,
    length: Option<Object>,
    keywords: Keywords,
) -> PyResult<Table<'py>> {
    let filters = keywords.filters.into_iter().map(|(column, value)| Filter { column, value });
    let options = Options {
        position_column: keywords.position_column,
        quantity_column: keywords.quantity_column,
        name_column: keywords.name_column,
        pickup_column: keywords.pickup_column,
        gaps: word("gaps", keywords.gaps)?,
        filters: filters.collect(),
        sheet: keywords.sheet,
        encoding: keywords.encoding,
        decimal: word("decimal", keywords.decimal)?,
        depot: None,
        names: true,
    };
    let (py, mut file) = (file.py(), File(file, None));
    let (mut stops, mut reading) = (road(length)?, Reading::default());
    ringroute_table::read(&mut file, &options, &mut stops, &mut reading).map_err(|error| {
        let message = plain(&error.worded(Spelling::Keyword)).to_string();
        file.1.unwrap_or_else(|| match error.out_of_memory {
            true => PyMemoryError::new_err(message),
            false => PyValueError::new_err(message),
        })
    })?;
    let notes =
        reading.remarks(Spelling::Keyword).iter().map(|note| plain(note).to_string()).collect();
    let columns = columns(py, || stops.iter(), reading.pickup.is_some())?;
    Ok((columns, plain(&reading.summary()).to_string(), notes, reading.unit_words().into()))
}

fn word<T: FromStr<Err = &'static str>>(what: &str, word: Option<String>) -> PyResult<Option<T>> {
    word.map(|word| {
        word.parse().map_err(|why| crate::number::refused(what, format!("{word:?}"), why))
    })
    .transpose()
}
