//! A plan, solved once, from which the Python class `Plan` takes its parts.

use pyo3::IntoPyObjectExt;
use pyo3::prelude::*;
use pyo3::types::{PyBytes, PyDict, PyList};
use ringroute::plan::{Day, Plan, Stop, Stretch, Trip, Visit};
use ringroute::report::Cell;

use crate::problem::{Question, interruptible, list};
use crate::settings::message;
use crate::{Object, number, text};

self_cell::self_cell!(
    struct Owned {
        owner: Py<Question>,
        #[covariant]
        dependent: Plan,
    }
);

#[pyclass(frozen, module = "ringroute._native")]
pub struct Solved(Owned);

#[pymethods]
impl Solved {
    #[new]
    fn new(py: Python<'_>, question: Py<Question>) -> PyResult<Self> {
        let solved = Owned::try_new(question, |question| {
            interruptible(py, |progress| question.get().0.solve(progress))
        });
        solved.map(Self)
    }

    /// The total, the number of trips, the capacity and the depot.
    fn summary<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Object<'py>, u128, Object<'py>, Object<'py>)> {
        let plan = self.0.borrow_dependent();
        let [capacity, depot] = [plan.capacity(), plan.depot()].map(|it| number::write(py, it));
        Ok((number::write(py, plan.total())?, plan.trip_count(), capacity?, depot?))
    }

    /// The lower bound, the total with splitting, and the warnings.
    fn proof<'py>(&self, py: Python<'py>) -> PyResult<(Object<'py>, Object<'py>, Vec<String>)> {
        let plan = self.0.borrow_dependent();
        let doubt =
            self.0.borrow_owner().get().0.warnings_of_plan(plan).map(|it| message(&it)).collect();
        let [bound, split] =
            [plan.lower_bound(), plan.total_with_splitting()].map(|it| number::write(py, it));
        Ok((bound?, split?, doubt))
    }

    fn day<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        day(py, self.0.borrow_dependent().day())
    }

    /// The fields of `Current`.
    fn current<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let Some(current) = self.0.borrow_dependent().current() else { return Ok(None) };
        let overloaded: Vec<&str> = current.overloads().iter().map(|it| it.trip.as_str()).collect();
        let (total, depot) =
            (number::write(py, current.total())?, number::write(py, current.depot())?);
        (total, current.trip_count(), current.work(), overloaded, depot)
            .into_bound_py_any(py)
            .map(Some)
    }

    /// The fields of `Kept`.
    fn kept<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        let Some(kept) = self.0.borrow_dependent().kept() else { return Ok(None) };
        let overloaded: Vec<&str> = kept.overloads().iter().map(|it| it.trip.as_str()).collect();
        let too_long: Vec<&str> = kept.overruns().iter().map(|it| it.trip.as_str()).collect();
        let free_total = kept.free_total().map(|total| number::write(py, total)).transpose()?;
        (kept.trip_count(), overloaded, too_long, free_total, day(py, kept.free_day())?)
            .into_bound_py_any(py)
            .map(Some)
    }

    /// The fields of each `Stretch`.
    fn stretches<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        let fields = |it: &Stretch| {
            let ends = (number::write(py, it.from())?, number::write(py, it.to())?);
            Ok((
                it.day(),
                ends,
                it.vehicles(),
                it.trip_count(),
                number::write(py, it.distance())?,
                it.finish(),
            ))
        };
        list(py, self.0.borrow_dependent().stretches().iter().map(fields))
    }

    fn at_depot<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        stops(py, self.0.borrow_dependent().at_depot())
    }

    fn pickups_at_depot<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        stops(py, self.0.borrow_dependent().pickups_at_depot())
    }

    /// The fields of each `Trip`.
    fn trips<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        let trip = |trip: Trip<'_>| {
            let [distance, load] = [trip.distance(), trip.load()].map(|it| number::write(py, it));
            let (drops, pickups) = (stops(py, trip.drops())?, stops(py, trip.pickups())?);
            let (route, visits) =
                (trip.route().to_string(), list(py, trip.visits().map(|it| visit(py, it)))?);
            Ok((
                (route, trip.repeat(), distance?, load?),
                drops,
                pickups,
                trip.returns(),
                visits,
                (trip.vehicle(), trip.start(), trip.duration(), trip.day()),
                trip.name().map(String::from),
            ))
        };
        list(py, self.0.borrow_dependent().trips().map(trip))
    }

    /// The rows of the CSV report, as dicts.
    fn rows<'py>(&self, py: Python<'py>) -> PyResult<Bound<'py, PyList>> {
        let (plan, rows) = (self.0.borrow_dependent(), PyList::empty(py));
        let headings = plan.headings();
        plan.each_row(|cells| {
            let row = PyDict::new(py);
            for (heading, &cell) in headings.iter().zip(cells) {
                // A shown column never replaces one of ours.
                if !row.contains(heading)? {
                    row.set_item(heading, value(py, cell)?)?;
                }
            }
            py.check_signals().and_then(|()| rows.append(row))
        })?;
        Ok(rows)
    }

    fn write<'py>(&self, py: Python<'py>, format: &str) -> PyResult<Bound<'py, PyBytes>> {
        text::write(py, &self.0.borrow_owner().get().0, self.0.borrow_dependent().report(), format)
    }
}

/// The position, quantity and name of each.
fn stops<'py, 'a>(
    py: Python<'py>,
    stops: impl Iterator<Item = Stop<'a>>,
) -> PyResult<Bound<'py, PyList>> {
    let stop = |stop: Stop<'a>| {
        Ok((number::write(py, stop.position())?, number::write(py, stop.quantity())?, stop.name()))
    };
    list(py, stops.map(stop))
}

/// The fields of a `Day`.
pub fn day(py: Python<'_>, day: Option<Day>) -> PyResult<Option<Object<'_>>> {
    let Some(day) = day else { return Ok(None) };
    let distances = [day.longest_distance(), day.longest_distance_lower_bound()];
    let [longest, bound] = distances.map(|it| it.map(|it| number::write(py, it)).transpose());
    let fields = (
        day.vehicles(),
        day.finish(),
        day.vehicles_lower_bound(),
        day.finish_lower_bound(),
        day.work(),
        longest?,
        bound?,
        day.start(),
        day.latest_start(),
        day.latest_start_upper_bound(),
        day.worst_lateness(),
    );
    // A Rust tuple that becomes one of Python's has at most twelve fields.
    let more = (day.days(), day.days_lower_bound(), day.loading_places());
    fields.into_bound_py_any(py)?.add(more).map(Some)
}

/// The fields of a `Visit`.
fn visit<'py>(py: Python<'py>, visit: Visit<'_>) -> PyResult<Object<'py>> {
    let stop = visit.stop();
    let numbers =
        [stop.position(), visit.dropped(), visit.picked_up(), visit.distance(), visit.load_after()];
    let [position, dropped, picked_up, distance, load_after] =
        numbers.map(|it| number::write(py, it));
    (
        position?,
        stop.name(),
        dropped?,
        picked_up?,
        distance?,
        load_after?,
        visit.arrival(),
        visit.due(),
        visit.late(),
    )
        .into_bound_py_any(py)
}

/// A number that is not whole becomes a float, so that its column is numeric in pandas.
fn value<'py>(py: Python<'py>, cell: Cell<'_>) -> PyResult<Object<'py>> {
    match cell {
        Cell::Count(count) => count.into_bound_py_any(py),
        Cell::Number(number) => match number.to_i64() {
            Some(whole) => whole.into_bound_py_any(py),
            None => number::write(py, number)?.call_method0("__float__"),
        },
        Cell::Switch(is_on) => is_on.into_bound_py_any(py),
        Cell::Time(time) => time.to_string().into_bound_py_any(py),
        Cell::Word(text) | Cell::Text(text) => text.into_bound_py_any(py),
        _ => Ok(py.None().into_bound(py)),
    }
}
