//! Finds the place that the user means by a word for a depot.

use ringroute::plan::{Decimal, Depot, PlanError, Problem, Request};
use ringroute::report::Units;
use ringroute_settings::{Candidate, Distance, ParsedSettings, Remark, Result, Setting};
use ringroute_table::Reading;

use crate::request::in_unit_of_positions;

/// All that a word can be looked up in.
pub(crate) struct Places<'a> {
    pub problem: &'a Problem,
    pub reading: Option<&'a Reading>,
    pub units: &'a Units,
}

impl Places<'_> {
    pub fn depot(&self, settings: &ParsedSettings) -> Result<Depot> {
        let Some(given) = &settings.depot else { return Ok(Depot::At(0.into())) };
        self.locate(&given.place, Setting::Depot)
    }

    /// The `request` with today's depot, if the settings give one.
    pub fn with_current_depot(
        &self,
        request: Request,
        settings: &ParsedSettings,
    ) -> Result<Request> {
        let Some(given) = &settings.current_depot else { return Ok(request) };
        Ok(request.current_depot(self.locate(&given.place, Setting::CurrentDepot)?))
    }

    /// Chainage is a position, as a bare number is. Any other word is sought among the names of the
    /// stops, then read as a position, and then sought in the rest of the table.
    fn locate(&self, depot: &Depot, setting: Setting) -> Result<Depot> {
        let Depot::Named(word) = depot else { return Ok(depot.clone()) };
        let as_position = self.as_position(word);
        let is_chainage = word.contains('+');
        if let Some(position) = as_position.filter(|_| is_chainage) {
            return Ok(Depot::At(position));
        }
        let error = match self.problem.position_of(word) {
            Ok(position) => return Ok(Depot::At(position)),
            Err(error) => error,
        };
        let places = match (&error, as_position) {
            (PlanError::UnknownName(_), Some(position)) => vec![position],
            (PlanError::UnknownName(_), None) => self.in_the_rest_of_the_table(word, setting),
            _ => self.stops_called(word),
        };
        match places[..] {
            [position] => Ok(Depot::At(position)),
            [] if let Some(distance) = Distance::of(word) => {
                in_unit_of_positions(distance, setting, self.units).map(Depot::At)
            }
            [] => {
                let way_out = match setting {
                    Setting::Depot => "to start from 0",
                    _ => "to start where the plan does",
                };
                let refusal = Box::<Remark>::from(error).caused_by(setting);
                Err(refusal.offering([Candidate::without(setting, way_out)]))
            }
            _ => {
                let refusal = Box::<Remark>::from(PlanError::AmbiguousName(word.clone()));
                let choices = places.iter().map(|at| Candidate::new(setting, at, ""));
                Err(refusal.caused_by(setting).offering(choices))
            }
        }
    }

    /// The position that `word` is, as the table writes its own or with a unit.
    fn as_position(&self, word: &str) -> Option<Decimal> {
        let as_in_the_table =
            self.reading.and_then(|it| it.position.as_ref()?.position_in(word, it.decimal_mark));
        as_in_the_table.or_else(|| Distance::of(word)?.in_unit(self.units.words()[0]))
    }

    fn stops_called(&self, word: &str) -> Vec<Decimal> {
        let mut places = Vec::new();
        for stop in self.problem.stops() {
            if stop.name().is_some_and(|name| name.to_lowercase() == word.to_lowercase()) {
                places.push(stop.position());
            }
        }
        places.dedup();
        places
    }

    /// Among the stops that are left out, or else, for the depot itself, in the other columns.
    fn in_the_rest_of_the_table(&self, word: &str, setting: Setting) -> Vec<Decimal> {
        let Some(reading) = self.reading else { return Vec::new() };
        let left_out =
            reading.left_out_depots.iter().filter(|(name, _)| *name == word.to_lowercase());
        let mut places = Vec::from_iter(left_out.map(|&(_, position)| position));
        if places.is_empty() && setting == Setting::Depot {
            places.clone_from(&reading.namesakes);
        }
        places.sort_unstable();
        places.dedup();
        places
    }

    /// A note for a depot whose word is a stop's name, and also means another place.
    pub fn note_on_depot(&self, settings: &ParsedSettings) -> Option<Box<Remark>> {
        let (word, depot) = (&settings.depot.as_ref()?.word, self.depot(settings).ok()?);
        let stop = self.problem.position_of(word).ok()?;
        let (meaning, other) = if depot == Depot::At(stop) {
            let position = self.as_position(word).filter(|&position| position != stop)?;
            ("the stop of that name", Candidate::new(Setting::Depot, position, "that position"))
        } else {
            let meaning = if depot == Depot::Best { "the best depot" } else { "a position" };
            (meaning, Candidate::new(Setting::Depot, stop, "the stop of that name"))
        };
        Some(Remark::new(format!("the depot {word} means {meaning}")).offering([other]))
    }
}
