//! A report as bytes, of which there may be more than memory holds.

use std::io::{self, Write};

use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyBytes;
use ringroute::report::{Format, Report};
use ringroute_job::Job;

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
    job: &Job,
    report: Report<'_>,
    format: &str,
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
    let written = job.write(report, format, &mut buffer);
    written.map_err(|_| PyMemoryError::new_err("there is not enough memory for the report"))?;
    PyBytes::new_with(py, buffer.0.len(), |mut bytes| Ok(bytes.write_all(&buffer.0)?))
}
