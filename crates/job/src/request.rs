//! From the settings to what is asked of the stops.

use ringroute::plan::{Decimal, Depot, PlanError, Problem, Request};
use ringroute::report::Units;
use ringroute_settings::{Candidate, Remark, Result, Setting, Settings, quoted};
use ringroute_table::Reading;

/// The request for this `capacity` and `depot`, under the rules of the road in `settings`.
pub(crate) fn request(settings: &Settings, capacity: Decimal, depot: Depot) -> Result<Request> {
    Ok(Request::new(capacity)
        .depot(depot)
        .one_way(settings.has(Setting::OneWay))
        .no_return(settings.has(Setting::NoReturn))
        .whole_orders(settings.has(Setting::WholeOrders))
        .effort(effort(settings)?))
}

pub(crate) const MOST_EFFORT: u32 = 1_000_000;

pub(crate) fn effort(settings: &Settings) -> Result<u32> {
    let Some(text) = settings.text(Setting::Effort) else { return Ok(1) };
    text.trim().parse().ok().filter(|effort| (1..=MOST_EFFORT).contains(effort)).ok_or_else(|| {
        let text =
            format!("found {}; expected a whole number from 1 to {MOST_EFFORT}", quoted(text));
        Remark::new(text).caused_by(Setting::Effort)
    })
}

/// The units that the user gives, if any.
pub(crate) fn units(settings: &Settings) -> Result<Option<Units>> {
    let Some(text) = settings.text(Setting::Units) else { return Ok(None) };
    let (distance, quantity) = text.split_once(',').unwrap_or((text, ""));
    if quantity.contains(',') {
        let text = format!("found {}; expected at most two words, such as km,crates", quoted(text));
        return Err(Remark::new(text).caused_by(Setting::Units));
    }
    Ok(Some(Units::new(distance, quantity)))
}

/// The depot that the user means. A name is sought among the names, and then in the other columns.
pub(crate) fn depot(
    settings: &Settings,
    problem: &Problem,
    reading: Option<&Reading>,
) -> Result<Depot> {
    let depot = settings.parsed(Setting::Depot)?.unwrap_or(Depot::At(0.into()));
    let Depot::Named(name) = &depot else { return Ok(depot) };
    let namesakes = reading.map_or(&[][..], |reading| &reading.namesakes);
    Ok(Depot::At(match (problem.position_of(name), namesakes) {
        (Err(PlanError::UnknownName(_)), [position]) => *position,
        (Err(PlanError::UnknownName(name)), [_, _]) => Err(PlanError::AmbiguousName(name))?,
        (position, _) => position?,
    }))
}

/// A note for a depot that is a number or "best", if a stop elsewhere has that name.
pub(crate) fn depot_note(settings: &Settings, problem: &Problem) -> Option<Box<Remark>> {
    let word = settings.text(Setting::Depot)?.trim();
    let depot: Depot = word.parse().ok()?;
    let meaning = match depot {
        Depot::Named(_) => return None,
        Depot::Best => "the best depot",
        _ => "a position",
    };
    let position = problem.position_of(word).ok().filter(|&at| Depot::At(at) != depot)?;
    let that_stop = Candidate::new(Setting::Depot, position, "the stop of that name");
    Some(Remark::new(format!("the depot {word} means {meaning}")).offering([that_stop]))
}
