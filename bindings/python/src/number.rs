//! Single numbers, from Python and back.

use std::fmt::Display;

use pyo3::exceptions::{PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::sync::PyOnceLock;
use pyo3::types::{PyBool, PyFloat, PyInt, PyType};
use ringroute::plan::{Decimal, PlanError};

fn decimal_type(py: Python<'_>) -> PyResult<&Bound<'_, PyType>> {
    static DECIMAL: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    DECIMAL.import(py, "decimal", "Decimal")
}

fn is_real(value: &Bound<'_, PyAny>) -> PyResult<bool> {
    static REAL: PyOnceLock<Py<PyType>> = PyOnceLock::new();
    let py = value.py();
    let real = value.is_instance(REAL.import(py, "numbers", "Real")?)?;
    Ok(real && !value.is_instance_of::<PyBool>() || value.is_instance(decimal_type(py)?)?)
}

/// The real number `value`, which messages call `what`.
pub fn read(value: &Bound<'_, PyAny>, what: impl Display) -> PyResult<Decimal> {
    let number = if value.is_exact_instance_of::<PyInt>() {
        value.extract::<i64>().map(Decimal::from).or(Err(PlanError::TooManyDigits))
    } else if let Ok(float) = value.cast::<PyFloat>() {
        float.value().try_into()
    } else if is_real(value)? {
        // Decimals and NumPy's scalars print as the number that was meant; fractions do not.
        let text = value.str()?.to_string();
        match text.parse() {
            Err(_) if text.contains('/') => {
                let billionths = value.mul(1_000_000_000)?.call_method0("__round__")?;
                format!("{billionths}e-9").parse()
            }
            // A narrow float prints too few digits of a large whole number.
            Ok(_) if text.contains("e+") => value.extract().unwrap_or(f64::NAN).try_into(),
            number => number,
        }
    } else {
        let found = value.repr()?.to_string().chars().take(40).collect::<String>();
        return Err(PyTypeError::new_err(format!("{what} is {found}; expected a number")));
    };
    number.map_err(|error| refused(what, value, error))
}

pub fn refused(what: impl Display, value: impl Display, why: impl Display) -> PyErr {
    PyValueError::new_err(format!("{what} is {value}; {why}"))
}

/// `number`, if it is whole and fits the type.
#[inline]
pub fn whole<T: TryFrom<i64>>(number: Decimal) -> Option<T> {
    number.to_i64()?.try_into().ok()
}

/// An `int` if the number is whole, and a `decimal.Decimal` if not: exact either way.
pub fn write(py: Python<'_>, number: impl Display) -> PyResult<Bound<'_, PyAny>> {
    let text = number.to_string();
    if text.contains('.') {
        decimal_type(py)?.call1((text,))
    } else {
        py.get_type::<PyInt>().call1((text,))
    }
}

/// The real `number` as exact text, for a setting that messages call `what`.
#[pyfunction]
pub fn exact(number: Bound<'_, PyAny>, what: &str) -> PyResult<String> {
    Ok(read(&number, what)?.to_string())
}
