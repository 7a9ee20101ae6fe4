//! The task's `delivery`.

use pyo3::exceptions::{PyMemoryError, PyValueError};
use pyo3::prelude::*;
use ringroute::Error;

use crate::column::Column;
use crate::{Object, number};

#[pyfunction]
pub fn delivery(
    count: Object,
    capacity: Object,
    length: Object,
    positions: Object,
) -> PyResult<u128> {
    let count: usize = whole(&count, "N", "0 or more")?;
    let capacity = whole(&capacity, "K", "1 or more")?;
    let length = whole(&length, "L", "1 to 4294967295")?;
    let positions = Column::new(&positions, "positions")?;
    if positions.len != count {
        return Err(number::refused(
            "N",
            count,
            format!("expected {}, the length of positions", positions.len),
        ));
    }
    let total = match in_place(capacity, length, &positions) {
        Some(total) => total,
        None => ringroute::delivery(capacity, length, &copied(&positions, length)?),
    };
    total.map_err(|error| PyValueError::new_err(error.to_string()))
}

/// The total with no copy made, if the arguments happen to be those of the task.
#[pyfunction]
pub fn total_in_place(positions: Object, capacity: Object, length: Object) -> Option<u128> {
    let (capacity, length) = (whole(&capacity, "", "").ok()?, whole(&length, "", "").ok()?);
    in_place(capacity, length, &Column::new(&positions, "").ok()?)?.ok()
}

fn in_place(capacity: u64, length: u32, positions: &Column<'_>) -> Option<Result<u128, Error>> {
    let signed = positions.in_place::<i32>().map(|p| ringroute::delivery(capacity, length, p));
    signed.or_else(|| positions.in_place::<u32>().map(|p| ringroute::delivery(capacity, length, p)))
}

fn copied(positions: &Column<'_>, length: u32) -> PyResult<Vec<u32>> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(positions.len)
        .map_err(|_| PyMemoryError::new_err("too many positions"))?;
    positions.for_each(|index, position| {
        copy.push(number::whole(position).ok_or_else(|| {
            let why = format!("expected a whole number from 0 to {}", length.saturating_sub(1));
            number::refused(positions.item(index), position, why)
        })?);
        Ok(())
    })?;
    Ok(copy)
}

fn whole<T: TryFrom<i64>>(value: &Object, what: &str, range: &str) -> PyResult<T> {
    let number = number::whole(number::read(value, what)?);
    number.ok_or_else(|| number::refused(what, value, format!("expected a whole number, {range}")))
}
