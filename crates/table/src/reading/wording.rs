//! A reading in words: its summary, its notes and its units.

use ringroute::report::Units;
use ringroute_settings::{Spelling, clipped, quoted};

use super::{Column, MOST_NOTES, Reading, Reason, StopInRow};
use crate::Gaps;

impl Reason {
    pub fn words(self) -> &'static str {
        match self {
            Self::AboveTable => "above the table",
            Self::RepeatedHeader => "a repeated header",
            Self::Total => "a total",
            Self::Statistic => "an average or other summary",
            Self::Title => "a title or remark, with no position",
            Self::Parameter => "a setting below the table",
            Self::RepeatedOrigin => "the origin again",
            Self::Filtered => "left out by the filter",
            Self::Requested => "left out by hand",
        }
    }
}

impl Reading {
    /// What was read, in a line.
    pub fn summary(&self) -> String {
        let unit = self.goods().map(|unit| format!(" {unit}"));
        let drops = match (&self.quantity, &unit) {
            (None, _) if self.total_quantity.0 > 0 => " with 1 each".into(),
            (None, _) => " with no drops".into(),
            _ if self.total_quantity.0 == 0 && self.pickup.is_some() => " with no drops".into(),
            (_, Some(unit)) => format!(" with {}{unit}", self.total_quantity),
            (_, None) => format!(" with a quantity of {}", self.total_quantity),
        };
        let pickups = self
            .pickup
            .as_ref()
            .map_or(String::new(), |_| format!(" and {} to pick up", self.total_pickup));
        let position = match self.gaps {
            Some(Gaps::Previous) => "gap from the row before",
            Some(Gaps::Next) => "gap to the row after",
            _ => "position",
        };
        let roles = [
            (position, &self.position),
            ("quantity", &self.quantity),
            ("pick-up", &self.pickup),
            ("name", &self.name),
            ("due time", &self.due),
            ("stop time", &self.stop_time),
            ("kept trip", &self.kept),
        ];
        let roles = roles.into_iter().filter_map(|(role, column)| {
            let Column { letter, heading, .. } = column.as_ref()?;
            Some(if heading.is_empty() {
                format!("{role} {letter}")
            } else {
                format!("{role} {letter} {}", quoted(heading))
            })
        });
        let sheet = self
            .sheet
            .as_ref()
            .map_or(String::new(), |sheet| format!(" from sheet {}", quoted(sheet)));
        let plural = if self.stops == 1 { "" } else { "s" };
        format!(
            "read {} stop{plural}{drops}{pickups}{sheet}: {}; {}",
            self.stops,
            roles.collect::<Vec<_>>().join(", "),
            self.first_and_last()
        )
    }

    /// With these two, a wrong column or a wrong unit shows at a glance.
    fn first_and_last(&self) -> String {
        let [unit, _] = self.unit_words();
        let words = |stop: &StopInRow| {
            let name = match stop.name.as_str() {
                "" => format!("row {}", stop.row),
                name => quoted(name),
            };
            format!("{name} at {}", Units::new(&unit, "").distance(stop.position))
        };
        match self.stops {
            1 => words(&self.first_stop),
            _ => format!("first {}, last {}", words(&self.first_stop), words(&self.last_stop)),
        }
    }

    /// Names the stops that the user left out, if there are any.
    pub fn left_out_line(&self) -> Option<String> {
        let (named, count) = &self.left_out;
        let stop = |(row, name): &(u64, String)| match name.as_str() {
            "" => format!("row {row}"),
            name => format!("{} (row {row})", clipped(name, 40)),
        };
        let more = (*count > named.len() as u64)
            .then(|| format!("and {} more", count - named.len() as u64));
        (*count > 0).then(|| {
            format!("left out: {}", Vec::from_iter(named.iter().map(stop).chain(more)).join(", "))
        })
    }

    /// What is sure: a line for each run of skipped rows, and for each note.
    pub fn notes(&self, spelling: Spelling) -> Vec<String> {
        let notes = self.remarks.iter().filter(|remark| !remark.is_warning);
        self.skips(0).into_iter().chain(notes.map(|note| note.worded(spelling))).collect()
    }

    /// A line for each run of rows below row `after` that the user did not ask to skip.
    pub fn skips(&self, after: u64) -> Vec<String> {
        let unasked: Vec<_> = self
            .skipped
            .iter()
            .filter(|run| !run.reason.is_asked_for() && run.last_row > after)
            .collect();
        let skipped =
            unasked.iter().take(MOST_NOTES).map(|run| match (run.first_row, run.last_row) {
                (first, last) if first == last => {
                    format!("row {first} was skipped: {}", run.reason.words())
                }
                (first, last) => {
                    format!("rows {first} to {last} were skipped: {}", run.reason.words())
                }
            });
        let more = (unasked.len() > MOST_NOTES)
            .then(|| format!("{} rows were skipped in all", self.skipped_rows));
        skipped.chain(more).collect()
    }

    /// The units of distance and of quantity that the headings or the cells give.
    pub fn unit_words(&self) -> [String; 2] {
        let distance = self.position.as_ref().and_then(|column| column.unit.as_deref());
        let goods = self.goods().unwrap_or_default();
        // A heading's capital has no place in a sentence, but a symbol such as kWh keeps its own.
        let word = goods.chars().count() > 1 && goods.chars().skip(1).all(char::is_lowercase);
        [
            distance.unwrap_or_default().into(),
            if word { goods.to_lowercase() } else { goods.into() },
        ]
    }

    fn goods(&self) -> Option<&str> {
        self.quantity.as_ref().or(self.pickup.as_ref())?.unit.as_deref()
    }
}
