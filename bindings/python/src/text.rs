//! A report as bytes, of which there may be more than memory holds.

use std::io::{self, Write};

use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use ringroute::report::{Format, Report, Units};

struct Buffer(Vec<u8>);

impl Write for Buffer {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.0.try_reserve(bytes.len())?;
        self.0.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

pub fn write<'py>(
    py: Python<'py>,
    report: Report<'_>,
    format: &str,
    units: &(String, String),
) -> PyResult<Bound<'py, PyBytes>> {
    let format = match format {
        "text" => Format::Text,
        "json" => Format::Json,
        "csv" => Format::Csv,
        "svg" => Format::Svg,
        "html" => Format::Html,
        _ => return Err(PyValueError::new_err("no such format")),
    };
    let mut buffer = Buffer(Vec::new());
    let written = report.units(Units::new(&units.0, &units.1)).write(format, &mut buffer);
    written.map_err(|_| PyMemoryError::new_err("there is not enough memory for the report"))?;
    PyBytes::new_with(py, buffer.0.len(), |mut bytes| Ok(bytes.write_all(&buffer.0)?))
}
