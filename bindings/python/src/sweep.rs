//! A sweep, from which the Python class `Sweep` takes its parts.

use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyList};
use ringroute::plan::{Choice, Sweep, Vary};

use crate::column::Column;
use crate::problem::{Question, interruptible, list};
use crate::settings::message;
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
    /// Without `capacities` or `fleets`, it tries each depot.
    #[new]
    fn new(
        py: Python<'_>,
        question: Py<Question>,
        capacities: Option<Object>,
        fleets: Option<Vec<i64>>,
    ) -> PyResult<Self> {
        let capacities =
            capacities.map(|list| Column::new(&list, "capacities")?.numbers()).transpose()?;
        let count = |count: i64| {
            u32::try_from(count)
                .ok()
                .filter(|&it| it > 0)
                .ok_or_else(|| number::refused("a fleet", count, "expected 1 or more"))
        };
        let fleets: Option<Vec<u32>> =
            fleets.map(|it| it.into_iter().map(count).collect()).transpose()?;
        let vary = capacities
            .as_deref()
            .map(Vary::Capacities)
            .or(fleets.as_deref().map(Vary::Vehicles))
            .unwrap_or(Vary::Depots);
        let swept = Owned::try_new(question, |question| {
            interruptible(py, |progress| question.get().0.sweep(vary, progress))
        });
        swept.map(Self)
    }

    /// The fields of each `Choice`, but for `proved`.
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
                crate::plan::day(py, choice.day())?,
                choice.is_from_shorter_search(),
                choice.is_proved_best(),
                choice.is_over_a_limit(),
            ))
        });
        list(py, choices)
    }

    /// The indices of the choice with the least total, and of the best for the day.
    fn best(&self) -> (Option<usize>, Option<usize>) {
        let sweep = self.0.borrow_dependent();
        let index = |best: &Choice<'_>| sweep.choices().iter().position(|choice| choice == best);
        (sweep.best().and_then(index), sweep.best_for_the_day().and_then(index))
    }

    /// The doubts about the choices, and about the days of the due times.
    fn warnings(&self) -> Vec<String> {
        let (job, sweep) = (&self.0.borrow_owner().get().0, self.0.borrow_dependent());
        job.warnings_of_sweep(sweep).map(|it| message(&it)).collect()
    }

    fn write<'py>(&self, py: Python<'py>, format: &str) -> PyResult<Bound<'py, PyBytes>> {
        let (job, sweep) = (&self.0.borrow_owner().get().0, self.0.borrow_dependent());
        text::write(py, job, job.report_of_sweep(sweep), format)
    }
}
