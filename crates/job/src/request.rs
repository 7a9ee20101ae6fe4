//! From the settings to what is asked of the stops.

use ringroute::plan::{Clock, Decimal, Depot, Request};
use ringroute::report::Units;
use ringroute_settings::{
    Candidate, Distance, ParsedSettings, Remark, Result, Setting, Spelling, StartOfDay,
    is_unit_of_length,
};

/// The request for this `capacity` and `depot`, under the rules of the road in `settings`.
pub(crate) fn request(
    settings: &ParsedSettings,
    capacity: Decimal,
    depot: Depot,
    units: &Units,
) -> Result<Request> {
    let mut request = without_spur_or_clock(settings, capacity).depot(depot);
    if let Some(spur) = settings.spur {
        request = request.spur(in_unit_of_positions(spur, Setting::Spur, units)?);
    }
    if let Some(clock) = clock(settings, units)? {
        request = request.clock(clock);
    }
    Ok(request)
}

/// What can be asked before the stops and their units are known.
pub(crate) fn without_spur_or_clock(settings: &ParsedSettings, capacity: Decimal) -> Request {
    let mut request = Request::new(capacity)
        .one_way(settings.one_way)
        .no_return(settings.no_return)
        .whole_orders(settings.whole_orders)
        .days(settings.days)
        .effort(settings.effort.unwrap_or(1));
    if let Some(vehicles) = settings.vehicles {
        request = request.vehicles(vehicles);
    }
    if let Some(shift) = settings.shift {
        request = request.shift(shift);
    }
    if let Some(longest) = settings.longest_trip {
        request = request.longest_trip(longest);
    }
    request
}

/// `distance` is the value of `setting`.
pub(crate) fn in_unit_of_positions(
    distance: Distance,
    setting: Setting,
    units: &Units,
) -> Result<Decimal> {
    let [unit, goods] = units.words();
    if distance.has_unit() && !is_unit_of_length(unit) {
        let answer = |(unit, name): (&str, &str)| {
            let value = if goods.is_empty() { unit.into() } else { format!("{unit},{goods}") };
            Candidate::new(Setting::Units, value, format!("positions in {name}"))
        };
        let known = [("km", "kilometres"), ("m", "metres"), ("mi", "miles"), ("ft", "feet")];
        let text = format!(
            "the {} has a unit, and the positions' unit is not known; give the units, or a bare number",
            Spelling::Unspelt.name(setting)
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
        .unit_time(settings.unit_time.unwrap_or_default())
        .unload_time(settings.unload_time.unwrap_or_default());
    Ok(Some(with_start(clock, settings.start)))
}

pub(crate) fn with_start(clock: Clock, start: Option<StartOfDay>) -> Clock {
    match start {
        Some(StartOfDay::At(start)) => clock.start(start),
        Some(StartOfDay::Latest) => clock.start_latest(),
        None => clock,
    }
}
