//! A problem and what is asked of it.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use pyo3::exceptions::PyValueError;
use pyo3::prelude::*;
use pyo3::types::{PyList, PyString};
use ringroute::plan::{Decimal, Depot, Field, PlanError, Stop, Stops};
use ringroute::report::Units;
use ringroute_job::{InputKind, Job, Setting, Stage};

use crate::column::Column;
use crate::settings::{self, Keywords, raised, refused};
use crate::table::{self, Told};
use crate::times::{self, Times};
use crate::{Object, number};

/// How long a search may go without a look at Ctrl-C.
const PATIENCE: Duration = Duration::from_millis(30);

/// The name of a trip for each stop.
type TripNames = Vec<Option<String>>;

#[pyclass(frozen, module = "ringroute._native")]
pub struct Question(pub Job);

#[pymethods]
impl Question {
    /// The columns are positions, quantities, pick-ups and names.
    #[new]
    #[pyo3(signature = (columns, length, capacity, depot, keywords, units, current = None, times = None, keep = None))]
    #[expect(clippy::too_many_arguments, reason = "stored pickles give them one by one")]
    fn new(
        columns: (Object, Option<Object>, Option<Object>, Option<Bound<'_, PyList>>),
        length: Option<Object>,
        capacity: Object,
        depot: Object,
        keywords: Keywords,
        units: (String, String),
        current: Option<TripNames>,
        times: Option<Times<String>>,
        keep: Option<TripNames>,
    ) -> PyResult<Self> {
        let capacity = number::read(&capacity, "capacity")?;
        let depot = match depot.cast::<PyString>() {
            Ok(word) if word == "best" => Depot::Best,
            Ok(name) => Depot::Named(name.to_cow()?.into()),
            Err(_) => Depot::At(number::read(&depot, "depot")?),
        };
        let settings = settings::of(keywords)?.parse().map_err(|error| raised(&error))?;
        let (positions, quantities, pickups, names) = columns;
        let stops = fill(
            road(length)?,
            &positions,
            [quantities, pickups],
            names,
            [current, keep],
            times.unwrap_or_default(),
        )?;
        let problem = positions.py().detach(|| stops.into_problem()).map_err(refused)?;
        let job =
            Job::of_problem(problem, capacity, depot, Units::new(&units.0, &units.1), settings);
        job.map(Self).map_err(|error| raised(&error))
    }

    #[staticmethod]
    fn load(file: Object<'_>, name: &str, keywords: Keywords) -> PyResult<Self> {
        table::load(file, name, keywords).map(Self)
    }

    /// How a table was read, and the notes on the settings.
    fn told(&self) -> Told {
        let (summary, mut notes, warnings) =
            self.0.reading.as_deref().map(table::told).unwrap_or_default();
        notes.extend(self.0.notes_on_settings().map(|note| settings::message(&note)));
        (summary, notes, warnings)
    }

    /// The settings that shape a plan of these stops and its report, and the units.
    fn asked(&self) -> (Keywords, (String, String)) {
        let is_kept = |it: Setting| it.applies_to(InputKind::Lists) && !it.changes(Stage::Reading);
        let mut settings =
            self.0.settings.as_typed.only(is_kept).with(Setting::Title, self.0.title());
        // A search gives the same plan and bounds only if it tries the same depots.
        if self.0.needs_search() && self.0.request.seeks_best_depot() {
            settings.set(Setting::Depot, "best");
        }
        self.0.settings.accept.iter().for_each(|doubt| settings.set(Setting::Accept, doubt));
        let keywords = settings.iter().map(|(setting, values)| {
            // A switch has no value, and needs one here.
            (
                setting.name().into(),
                if values.is_empty() { vec![String::new()] } else { values.to_vec() },
            )
        });
        (keywords.collect(), self.0.units.words().map(String::from).into())
    }

    /// The stops, as the columns that would make them again.
    fn columns<'py>(&self, py: Python<'py>) -> PyResult<Columns<'py>> {
        let problem = &self.0.problem;
        match problem.current_trips() {
            Some(rows) => columns(py, || rows.clone().map(|(stop, _)| stop), problem.has_pickups()),
            None => columns(py, || problem.stops(), problem.has_pickups()),
        }
    }

    /// The due times and the stop times of those stops.
    fn times(&self) -> Times<u64> {
        match self.0.problem.current_trips() {
            Some(rows) => times::seconds(|| rows.clone().map(|(stop, _)| stop)),
            None => times::seconds(|| self.0.problem.stops()),
        }
    }

    /// The trip that each of those stops is on today.
    fn current(&self) -> Option<Vec<&str>> {
        Some(self.0.problem.current_trips()?.map(|(_, trip)| trip).collect())
    }

    /// The trip on which each of them must stay.
    fn kept(&self) -> Option<Vec<Option<&str>>> {
        match self.0.problem.current_trips() {
            Some(rows) => kept_trips(rows.map(|(stop, _)| stop)),
            None => kept_trips(self.0.problem.stops()),
        }
    }

    fn length<'py>(&self, py: Python<'py>) -> PyResult<Option<Object<'py>>> {
        self.0.problem.length().map(|length| number::write(py, length)).transpose()
    }
}

type List<'py> = Bound<'py, PyList>;
pub type Columns<'py> = (List<'py>, List<'py>, Option<List<'py>>, List<'py>);

/// Positions, quantities, pick-ups if they are wanted, and names.
pub fn columns<'py, 'a, I: Iterator<Item = Stop<'a>>>(
    py: Python<'py>,
    stops: impl Fn() -> I,
    pickups: bool,
) -> PyResult<Columns<'py>> {
    let numbers =
        |of: fn(&Stop<'a>) -> Decimal| list(py, stops().map(|stop| number::write(py, of(&stop))));
    let pickups = pickups.then(|| numbers(Stop::pickup)).transpose()?;
    let names = list(py, stops().map(|stop| Ok(stop.name())))?;
    Ok((numbers(Stop::position)?, numbers(Stop::quantity)?, pickups, names))
}

/// `None` if all `stops` are free.
pub fn kept_trips<'a>(stops: impl Iterator<Item = Stop<'a>>) -> Option<Vec<Option<&'a str>>> {
    Some(Vec::from_iter(stops.map(|stop| stop.kept_trip())))
        .filter(|it| it.iter().any(Option::is_some))
}

/// A list that grows in Python's memory, where a lack of it is an exception.
pub fn list<'py, T: IntoPyObject<'py>>(
    py: Python<'py>,
    items: impl Iterator<Item = PyResult<T>>,
) -> PyResult<List<'py>> {
    let list = PyList::empty(py);
    for item in items {
        py.check_signals()?;
        list.append(item?)?;
    }
    Ok(list)
}

/// A ring of `length`, or else a line.
fn road(length: Option<Object>) -> PyResult<Stops> {
    let Some(length) = length else { return Ok(Stops::line()) };
    Stops::ring(number::read(&length, "length")?).map_err(refused)
}

/// Runs `search` without the interpreter's lock, and cancels it when a signal's handler raises.
pub fn interruptible<T: Send>(
    py: Python<'_>,
    search: impl Send + FnOnce(&mut dyn FnMut(u64, u64) -> ControlFlow<()>) -> ringroute_job::Result<T>,
) -> PyResult<T> {
    let (mut signal, mut looked) = (None, Instant::now());
    let result = py.detach(|| {
        search(&mut |_, _| {
            if looked.elapsed() > PATIENCE {
                (signal, looked) = (Python::attach(|py| py.check_signals()).err(), Instant::now());
            }
            if signal.is_some() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        })
    });
    result.map_err(|error| signal.unwrap_or_else(|| raised(&error)))
}

fn fill(
    mut stops: Stops,
    positions: &Object,
    [quantities, pickups]: [Option<Object>; 2],
    names: Option<Bound<'_, PyList>>,
    [current, keep]: [Option<TripNames>; 2],
    times: Times<String>,
) -> PyResult<Stops> {
    let positions = Column::new(positions, "positions")?;
    if positions.len > Stops::MOST {
        return Err(refused(PlanError::TooManyStops));
    }
    let as_long = |what: &str, len: usize| {
        let why = format!("expected {}, the length of positions", positions.len);
        (len == positions.len)
            .then_some(())
            .ok_or_else(|| number::refused(format!("the length of {what}"), len, why))
    };
    let numbers = |column: Option<Object>, what: &'static str| -> PyResult<_> {
        let Some(column) = column else { return Ok(None) };
        let column = Column::new(&column, what)?;
        as_long(what, column.len)?;
        column.numbers().map(Some)
    };
    let (quantities, pickups) = (numbers(quantities, "quantities")?, numbers(pickups, "pickups")?);
    names.as_ref().map_or(Ok(()), |names| as_long("names", names.len()))?;
    current.as_ref().map_or(Ok(()), |trips| as_long("current", trips.len()))?;
    keep.as_ref().map_or(Ok(()), |trips| as_long("keep", trips.len()))?;
    times.0.as_ref().map_or(Ok(()), |due| as_long("due", due.len()))?;
    times.1.as_ref().map_or(Ok(()), |visits| as_long("stop_times", visits.len()))?;
    // As in a table, stops that are given only pick-ups get no drops.
    let each = i64::from(pickups.is_none()).into();
    positions.for_each(|index, position| {
        let name = names.as_ref().map(|names| names.get_item(index)).transpose()?;
        let name: Option<&str> = name.as_ref().map(|name| name.extract()).transpose()?.flatten();
        let quantity = quantities.as_ref().map_or(each, |quantities| quantities[index]);
        let added = match &pickups {
            Some(pickups) => stops.add_with_pickup(position, quantity, pickups[index], name),
            None => stops.add(position, quantity, name),
        };
        let trip = current.as_ref().map(|trips| trips[index].as_deref().unwrap_or_default());
        added.and_then(|()| trip.map_or(Ok(()), |trip| stops.add_current_trip(trip))).map_err(
            |error| {
                let column = match error.field() {
                    _ if error == PlanError::OutOfMemory => return refused(error),
                    Some(Field::Quantity) => "quantities",
                    Some(Field::Pickup) => "pickups",
                    _ => "positions",
                };
                PyValueError::new_err(format!("{column}[{index}]: {error}"))
            },
        )?;
        if let Some(trip) = keep.as_ref().and_then(|trips| trips[index].as_deref()) {
            stops.add_kept_trip(trip).map_err(refused)?;
        }
        times::add(&mut stops, &times, index)
    })?;
    Ok(stops)
}
