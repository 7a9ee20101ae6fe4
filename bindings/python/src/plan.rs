//! A solved problem, from which the Python class `Plan` takes its parts.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::time::Duration;

use pyo3::exceptions::{PyRuntimeError, PyValueError};
use pyo3::prelude::*;
use pyo3::types::PyString;
use ringroute::plan::{Decimal, Field, Plan, PlanError, Problem, Stop, Stops};

use crate::column::Column;
use crate::number;

type Object<'py> = Bound<'py, PyAny>;
/// Position, quantity and name.
type Drop<'py> = (Object<'py>, Object<'py>, Option<String>);
/// Route, repeat, distance, load and drops.
type Trip<'py> = (String, u64, Object<'py>, Object<'py>, Vec<Drop<'py>>);

#[pyclass(frozen, module = "ringroute._native")]
pub struct Solved {
    problem: Arc<Problem>,
    capacity: Decimal,
    depot: Decimal,
}

#[pymethods]
impl Solved {
    #[new]
    fn new(
        positions: Object,
        capacity: Object,
        length: Option<Object>,
        quantities: Option<Object>,
        depot: Object,
        names: Option<Vec<Option<String>>>,
    ) -> PyResult<Self> {
        let capacity = number::read(&capacity, "capacity")?;
        let stops = match length {
            Some(length) => Stops::ring(number::read(&length, "length")?).map_err(refused)?,
            None => Stops::line(),
        };
        let problem = Arc::new(Problem::from(fill(stops, &positions, quantities, names)?));
        let depot = match depot.cast::<PyString>() {
            Ok(word) if word == "best" => best_depot(depot.py(), Arc::clone(&problem), capacity)?,
            Ok(name) => problem.position_of(&name.to_cow()?).map_err(refused)?,
            Err(_) => number::read(&depot, "depot")?,
        };
        Ok(Self { problem, capacity, depot })
    }

    /// The total, the number of trips, the length, the capacity and the depot.
    fn summary<'py>(
        &self,
        py: Python<'py>,
    ) -> PyResult<(Object<'py>, u128, Option<Object<'py>>, Object<'py>, Object<'py>)> {
        let (plan, write) = (self.plan()?, |value: Decimal| number::write(py, value));
        let length = self.problem.length().map(write).transpose()?;
        let total = number::write(py, plan.total())?;
        Ok((total, plan.trip_count(), length, write(self.capacity)?, write(self.depot)?))
    }

    fn at_depot<'py>(&self, py: Python<'py>) -> PyResult<Vec<Drop<'py>>> {
        drops(py, self.plan()?.at_depot())
    }

    fn trips<'py>(&self, py: Python<'py>) -> PyResult<Vec<Trip<'py>>> {
        let trip = |trip: ringroute::plan::Trip<'_>| {
            py.check_signals()?;
            let (distance, load) =
                (number::write(py, trip.distance())?, number::write(py, trip.load())?);
            Ok((trip.route().to_string(), trip.repeat(), distance, load, drops(py, trip.drops())?))
        };
        self.plan()?.trips().map(trip).collect()
    }

    fn text(&self) -> PyResult<String> {
        Ok(self.plan()?.to_string())
    }

    fn svg(&self) -> PyResult<String> {
        Ok(self.plan()?.to_svg())
    }
}

impl Solved {
    fn plan(&self) -> PyResult<Plan<'_>> {
        self.problem.plan(self.capacity, self.depot).map_err(refused)
    }
}

fn refused(error: PlanError) -> PyErr {
    PyValueError::new_err(error.to_string())
}

fn drops<'py, 'a>(
    py: Python<'py>,
    drops: impl Iterator<Item = Stop<'a>>,
) -> PyResult<Vec<Drop<'py>>> {
    let drop = |drop: Stop<'_>| {
        let name = drop.name().map(String::from);
        Ok((number::write(py, drop.position())?, number::write(py, drop.quantity())?, name))
    };
    drops.map(drop).collect()
}

fn fill(
    mut stops: Stops,
    positions: &Object,
    quantities: Option<Object>,
    names: Option<Vec<Option<String>>>,
) -> PyResult<Stops> {
    let positions = Column::new(positions, "positions")?;
    let quantities = quantities.map(|column| Column::new(&column, "quantities")).transpose()?;
    if positions.len > Stops::MOST {
        return Err(refused(PlanError::TooManyStops));
    }
    let lengths = [
        ("quantities", quantities.as_ref().map(|q| q.len)),
        ("names", names.as_ref().map(Vec::len)),
    ];
    for (what, len) in lengths {
        if let Some(len) = len.filter(|&len| len != positions.len) {
            let why = format!("expected {}, the length of positions", positions.len);
            return Err(number::refused(format!("the length of {what}"), len, why));
        }
    }
    let mut amounts = Vec::new();
    if let Some(quantities) = quantities {
        quantities.for_each(|_, quantity| {
            amounts.push(quantity);
            Ok(())
        })?;
    }
    positions.for_each(|index, position| {
        let name = names.as_ref().and_then(|names| names.get(index)?.as_deref());
        stops.add(position, amounts.get(index).copied().unwrap_or(1.into()), name).map_err(
            |error| {
                let column = match error.field() {
                    Some(Field::Quantity) => "quantities",
                    _ => "positions",
                };
                PyValueError::new_err(format!("{column}[{index}]: {error}"))
            },
        )
    })?;
    Ok(stops)
}

/// The search can take a minute, so it has a thread of its own and Ctrl-C ends the wait for it.
fn best_depot(py: Python<'_>, problem: Arc<Problem>, capacity: Decimal) -> PyResult<Decimal> {
    let (sender, mut receiver) = mpsc::channel();
    std::thread::Builder::new()
        .spawn(move || sender.send(problem.best_depot(capacity, |_, _| {})))?;
    loop {
        // A receiver can be lent across `detach` only by a unique reference.
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(Duration::from_millis(50))) {
            Ok(depot) => return depot.map_err(refused),
            Err(RecvTimeoutError::Disconnected) => {
                return Err(PyRuntimeError::new_err("the search failed"));
            }
            Err(RecvTimeoutError::Timeout) => py.check_signals()?,
        }
    }
}
