//! A sweep, from which the Python class `Sweep` takes its parts.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList};
use ringroute::plan::{Choice, Sweep, Vary};

use crate::column::Column;
use crate::problem::{Question, interruptible, list};
use crate::{Object, number, text};

self_cell::self_cell!(
    struct Owned {
        owner: Py<Question>,
        #[covariant]
        dependent: Sweep,
    }
);

#[pyclass(frozen, module = "ringroute._native")]
pub struct Swept(Owned);

#[pymethods]
impl Swept {
    /// Without `capacities`, it tries each depot.
    #[new]
    fn new(py: Python<'_>, question: Py<Question>, capacities: Option<Object>) -> PyResult<Self> {
        let capacities =
            capacities.map(|list| Column::new(&list, "capacities")?.numbers()).transpose()?;
        let vary = capacities.as_deref().map_or(Vary::Depots, Vary::Capacities);
        let swept = Owned::try_new(question, |question| {
            interruptible(py, |progress| question.get().0.sweep(vary, progress))
        });
        swept.map(Self)
    }

    /// The capacity, the depot, its name, the total, the number of trips and the lower bound of each.
    fn choices<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        let choices = self.0.borrow_dependent().choices().iter().map(|choice: &Choice<'_>| {
            let [capacity, depot] =
                [choice.capacity(), choice.depot()].map(|it| number::write(py, it));
            Ok((
                capacity?,
                depot?,
                choice.depot_name(),
                number::write(py, choice.total())?,
                choice.trip_count(),
                number::write(py, choice.lower_bound())?,
            ))
        });
        list(py, choices)
    }

    fn write<'py>(&self, py: Python<'py>, format: &str) -> PyResult<Bound<'py, PyBytes>> {
        text::write(py, &self.0.borrow_owner().get().0, self.0.borrow_dependent().report(), format)
    }
}
