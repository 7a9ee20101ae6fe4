//! `ringroute._native`: converts arguments, calls the library, converts errors.

mod column;
mod number;
mod plan;
mod problem;
mod settings;
mod sweep;
mod table;
mod task;
mod text;
mod times;

use pyo3::prelude::*;

type Object<'py> = Bound<'py, PyAny>;

#[pymodule]
#[pyo3(name = "_native")]
fn native(module: &Bound<'_, PyModule>) -> PyResult<()> {
    module.add_function(wrap_pyfunction!(task::delivery, module)?)?;
    module.add_function(wrap_pyfunction!(task::total_in_place, module)?)?;
    module.add_function(wrap_pyfunction!(number::exact, module)?)?;
    module.add_function(wrap_pyfunction!(table::read_table, module)?)?;
    module.add_function(wrap_pyfunction!(settings::keywords, module)?)?;
    module.add_class::<problem::Question>()?;
    module.add_class::<plan::Solved>()?;
    module.add_class::<sweep::Swept>()
}
