//! Sequences of numbers: lists, ranges, arrays and pandas columns, with no need for either package.

use std::fmt;

use pyo3::buffer::{Element, PyUntypedBuffer};
use pyo3::exceptions::{PyMemoryError, PyTypeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyFrozenSet, PyMapping, PySet, PyString};
use ringroute::plan::{Decimal, PlanError};

use crate::number;

pub struct Column<'py> {
    name: &'static str,
    object: Bound<'py, PyAny>,
    /// Its memory, if that holds the numbers in this machine's byte order.
    buffer: Option<PyUntypedBuffer>,
    pub len: usize,
}

/// The numbers of a pandas or Arrow column as a NumPy array. Arrow gives none if it would have to
/// copy them, and none that shows its nulls: those columns become lists.
fn unwrapped<'py>(object: &Bound<'py, PyAny>) -> PyResult<Bound<'py, PyAny>> {
    let Some(to_numpy) = object.getattr_opt("to_numpy")? else { return Ok(object.clone()) };
    let Some(to_list) = object.getattr_opt("to_pylist")? else { return to_numpy.call0() };
    match object.getattr_opt("null_count")?.map(|count| count.is_truthy()).transpose()? {
        Some(true) => to_list.call0(),
        _ => to_numpy.call0().or_else(|_| to_list.call0()),
    }
}

impl<'py> Column<'py> {
    pub fn new(object: &Bound<'py, PyAny>, name: &'static str) -> PyResult<Self> {
        let object = unwrapped(object)?;
        let text = object.is_instance_of::<PyString>() || object.is_instance_of::<PyBytes>();
        let set = object.is_instance_of::<PySet>() || object.is_instance_of::<PyFrozenSet>();
        let len =
            object.len().ok().filter(|_| !text && !set && object.cast::<PyMapping>().is_err());
        let Some(len) = len else {
            let found = object.get_type().name()?;
            let message = format!("{name} is of type {found}; expected a list, range or array");
            return Err(PyTypeError::new_err(message));
        };
        let buffer = PyUntypedBuffer::get(&object).ok();
        if let Some(count) = buffer.as_ref().map(|b| b.dimensions()).filter(|&count| count != 1) {
            let message = format!("{name} has {count} dimensions; expected one column");
            return Err(PyValueError::new_err(message));
        }
        // The memory of a masked array does not show which numbers are missing.
        let plain = !object.hasattr("mask")?;
        let native =
            |buffer: &PyUntypedBuffer| matches!(buffer.format().to_bytes(), [_] | [b'@' | b'=', _]);
        Ok(Self { name, object, buffer: buffer.filter(|buffer| plain && native(buffer)), len })
    }

    /// The numbers where they lie, if they are contiguous and of type `T`.
    pub fn in_place<T: Element>(&self) -> Option<&[T]> {
        let slice = self.buffer.as_ref()?.as_typed::<T>().ok()?.as_slice_ptr()?;
        // SAFETY: the buffer is aligned, holds `T`s and lives as long as `self`. We keep the
        // interpreter's lock and run no Python code while the slice is in use.
        Some(unsafe { slice.as_ref() })
    }

    /// What messages call one of the numbers.
    pub fn item(&self, index: usize) -> impl fmt::Display {
        fmt::from_fn(move |f| write!(f, "{}[{index}]", self.name))
    }

    pub fn numbers(&self) -> PyResult<Vec<Decimal>> {
        let mut numbers = Vec::new();
        let refused =
            |_| PyMemoryError::new_err(format!("there is not enough memory for {}", self.name));
        numbers.try_reserve_exact(self.len).map_err(refused)?;
        self.for_each(|_, number| {
            numbers.push(number);
            Ok(())
        })?;
        Ok(numbers)
    }

    /// Visits exactly `len` numbers.
    pub fn for_each(&self, mut visit: impl FnMut(usize, Decimal) -> PyResult<()>) -> PyResult<()> {
        let mut visit = |index: usize, number: Decimal| {
            if index.is_multiple_of(1 << 16) {
                self.object.py().check_signals()?;
            }
            visit(index, number)
        };
        let fast = self.typed(&mut visit, |number: i64| Ok(number.into()))?
            || self.typed(&mut visit, |number: i32| Ok(number.into()))?
            || self.typed(&mut visit, |number: u32| Ok(number.into()))?
            || self.typed::<f64>(&mut visit, Decimal::try_from)?;
        if !fast {
            let mut values = self.object.try_iter()?;
            let changed = || {
                PyValueError::new_err(format!(
                    "{} does not have as many numbers as its length says",
                    self.name
                ))
            };
            for index in 0..self.len {
                visit(
                    index,
                    number::read(&values.next().ok_or_else(changed)??, self.item(index))?,
                )?;
            }
            values.next().map_or(Ok(()), |_| Err(changed()))?;
        }
        Ok(())
    }

    /// Visits the numbers of a buffer of `T`s, at any stride; false if it is no such thing.
    fn typed<T: Element + fmt::Display>(
        &self,
        visit: &mut impl FnMut(usize, Decimal) -> PyResult<()>,
        convert: impl Fn(T) -> Result<Decimal, PlanError>,
    ) -> PyResult<bool> {
        let Some(Ok(buffer)) = self.buffer.as_ref().map(|b| b.as_typed::<T>()) else {
            return Ok(false);
        };
        for index in 0..buffer.item_count() {
            // SAFETY: the buffer has one dimension and holds a `T` at each index, aligned or not.
            let value = unsafe { buffer.get_ptr(&[index]).cast::<T>().read_unaligned() };
            let number =
                convert(value).map_err(|why| number::refused(self.item(index), value, why));
            visit(index, number?)?;
        }
        Ok(true)
    }
}
