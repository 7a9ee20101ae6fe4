//! `ringroute._native`: converts arguments, calls the library, converts errors.

mod column;
mod number;
mod plan;
mod task;

use pyo3::prelude::*;

#[pymodule]
#[pyo3(name = "_native")]
fn native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(task::delivery, module)?)?;
    module.add_function(wrap_pyfunction!(task::total_in_place, module)?)?;
    module.add_class::<plan::Solved>()
}
