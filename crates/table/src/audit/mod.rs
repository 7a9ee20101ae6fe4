//! One audit of the finished reading, whatever settings led to it.
//!
//! Each doubt is a warning with the answers that end it. To accept it by its name is always one.

mod columns;
mod positions;
mod routes;
mod rows;

use ringroute::plan::Stops;
use ringroute_settings::{Candidate, Remark, Setting};

use crate::options::Options;
use crate::reading::Reading;
use crate::rows::Sightings;
use crate::sniff::Schema;

/// A table that has been read to its end.
pub struct Finished<'a> {
    pub schema: &'a Schema,
    pub options: &'a Options,
    /// In the order of their rows, but for the few whose kind had to wait.
    pub stops: &'a Stops,
    pub seen: &'a Sightings,
}

type Doubt = fn(&Finished<'_>) -> Option<Box<Remark>>;

/// `docs/table-rules.md` lists these in the same order. All of them are tried.
const DOUBTS: &[(&str, Doubt)] = &[
    ("routes-in-blocks", routes::routes_in_blocks),
    ("no-route-named", routes::no_route_named),
    ("far-position", positions::far_position),
    ("gaps-under-filter", positions::gaps_under_filter),
    ("gap-left-out", positions::gap_left_out),
    ("side-by-side", columns::side_by_side),
    ("start-and-end", columns::start_and_end),
    ("unused-quantity", columns::unused_quantity),
    ("merged-addresses", columns::merged_addresses),
    ("hidden-rows", rows::hidden_rows),
    ("depot-elsewhere", rows::depot_elsewhere),
    ("rows-apart", rows::rows_apart),
];

pub fn rule_names() -> impl Iterator<Item = &'static str> {
    DOUBTS.iter().map(|doubt| doubt.0)
}

pub fn audit(table: &Finished<'_>, reading: &mut Reading) {
    for &(name, doubt) in DOUBTS {
        if let Some(warning) = doubt(table) {
            let as_it_is = Candidate::new(Setting::Accept, name, "to plan it as it is");
            reading.warn(warning.by_rule(name).offering([as_it_is]));
        }
    }
}
