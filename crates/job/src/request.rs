//! From the settings to what is asked of the stops.

use ringroute::plan::{Clock, Decimal, Depot, PlanError, Problem, Request};
use ringroute::report::Units;
use ringroute_settings::{
    Candidate, Distance, GivenDepot, ParsedSettings, Remark, Result, Setting, is_unit_of_length,
};
use ringroute_table::Reading;

/// The request for this `capacity` and `depot`, under the rules of the road in `settings`.
pub(crate) fn request(
    settings: &ParsedSettings,
    capacity: Decimal,
    depot: Depot,
    units: &Units,
) -> Result<Request> {
    let mut request = without_units(settings, capacity).depot(depot);
    if let Some(spur) = settings.spur {
        request = request.spur(in_unit_of_positions(spur, Setting::Spur, units)?);
    }
    if let Some(clock) = clock(settings, units)? {
        request = request.clock(clock);
    }
    Ok(request)
}

/// What can be asked before the stops and their units are known.
pub(crate) fn without_units(settings: &ParsedSettings, capacity: Decimal) -> Request {
    let mut request = Request::new(capacity)
        .one_way(settings.one_way)
        .no_return(settings.no_return)
        .whole_orders(settings.whole_orders)
        .effort(settings.effort.unwrap_or(1));
    if let Some(vehicles) = settings.vehicles {
        request = request.vehicles(vehicles);
    }
    if let Some(shift) = settings.shift {
        request = request.shift(shift);
    }
    request
}

/// `distance` is the value of `setting`.
fn in_unit_of_positions(distance: Distance, setting: Setting, units: &Units) -> Result<Decimal> {
    let [unit, goods] = units.words();
    if distance.has_unit() && !is_unit_of_length(unit) {
        let answer = |(unit, name): (&str, &str)| {
            let value = if goods.is_empty() { unit.into() } else { format!("{unit},{goods}") };
            Candidate::new(Setting::Units, value, format!("positions in {name}"))
        };
        let known = [("km", "kilometres"), ("m", "metres"), ("mi", "miles"), ("ft", "feet")];
        let text = format!(
            "the {} has a unit, and the positions' unit is not known; give the units, or a bare number",
            setting.name()
        );
        return Err(Remark::new(text).caused_by(setting).offering(known.map(answer)));
    }
    let too_large = "it is too large in the unit of the positions; check both units";
    distance.in_unit(unit).ok_or_else(|| Remark::new(too_large).caused_by(setting))
}

fn clock(settings: &ParsedSettings, units: &Units) -> Result<Option<Clock>> {
    let Some(speed) = settings.speed else { return Ok(None) };
    let speed = in_unit_of_positions(speed.an_hour, Setting::Speed, units)?;
    let clock = Clock::new(speed)
        .load_time(settings.load_time.unwrap_or_default())
        .stop_time(settings.stop_time.unwrap_or_default())
        .unit_time(settings.unit_time.unwrap_or_default());
    Ok(Some(settings.start.map_or(clock, |start| clock.start(start.0))))
}

/// The depot that the user means. A word is sought among the names, then read as the table writes its
/// positions, and then sought in the other columns.
pub(crate) fn depot(
    settings: &ParsedSettings,
    problem: &Problem,
    reading: Option<&Reading>,
) -> Result<Depot> {
    let depot = settings.depot.clone().map_or(Depot::At(0.into()), |given| given.place);
    locate(depot, problem, reading, reading.map_or(&[], |reading| &reading.namesakes))
}

/// The `request` with today's depot, if the settings give one. A word is read as for the depot, but is
/// not sought in other columns.
pub(crate) fn with_current_depot(
    request: Request,
    settings: &ParsedSettings,
    problem: &Problem,
    reading: Option<&Reading>,
) -> Result<Request> {
    let Some(given) = &settings.current_depot else { return Ok(request) };
    let depot = locate(given.place.clone(), problem, reading, &[]);
    Ok(request.current_depot(depot.map_err(|error| error.caused_by(Setting::CurrentDepot))?))
}

fn locate(
    depot: Depot,
    problem: &Problem,
    reading: Option<&Reading>,
    namesakes: &[Decimal],
) -> Result<Depot> {
    let Depot::Named(name) = &depot else { return Ok(depot) };
    let as_written =
        reading.and_then(|it| it.position.as_ref()?.position_in(name, it.decimal_mark));
    Ok(Depot::At(match (problem.position_of(name), namesakes) {
        (Err(PlanError::UnknownName(_)), _) if as_written.is_some() => {
            as_written.unwrap_or_default()
        }
        (Err(PlanError::UnknownName(_)), [position]) => *position,
        (Err(PlanError::UnknownName(name)), [_, _]) => Err(PlanError::AmbiguousName(name))?,
        (position, _) => position?,
    }))
}

/// A note for a depot that is a number or "best", if a stop elsewhere has that name.
pub(crate) fn depot_note(settings: &ParsedSettings, problem: &Problem) -> Option<Box<Remark>> {
    let GivenDepot { place: depot, word } = settings.depot.as_ref()?;
    let meaning = match depot {
        Depot::Named(_) => return None,
        Depot::Best => "the best depot",
        _ => "a position",
    };
    let position = problem.position_of(word).ok().filter(|&at| Depot::At(at) != *depot)?;
    let that_stop = Candidate::new(Setting::Depot, position, "the stop of that name");
    Some(Remark::new(format!("the depot {word} means {meaning}")).offering([that_stop]))
}
