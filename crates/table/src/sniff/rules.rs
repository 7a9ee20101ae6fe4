//! The rules for columns, as one ordered list. For each subject, the first rule that applies decides.

use ringroute_settings::{Remark, Result};

use super::evidence::{Answer, Evidence, Finding, Subject};
use super::profile::ColumnProfile;
use super::{gaps, named, names, position, quantity, routes};
use crate::options::Gaps;
use crate::reading::Reading;
use crate::words::Tag;

type Rule = for<'a> fn(&Evidence<'a>) -> Option<Finding<'a>>;

/// `docs/table-rules.md` lists these in the same order. Whatever the user gives comes before them all.
const RULES: &[(Subject, &str, Rule)] = &[
    (Subject::Position, "stops-across", position::stops_across),
    (Subject::Position, "coordinates", position::coordinates),
    (Subject::Position, "first-numbers", position::first_numbers),
    (Subject::Position, "running-sum", position::running_sum),
    (Subject::Position, "running-heading", position::running_heading),
    (Subject::Position, "rising-distance", position::rising_distance),
    (Subject::Position, "gaps-both-ways", position::gaps_both_ways),
    (Subject::Position, "any-distance", position::any_distance),
    (Subject::Position, "no-position", position::no_position),
    (Subject::Gaps, "named-position", gaps::named_position),
    (Subject::Gaps, "gaps-heading", gaps::gaps_heading),
    (Subject::Gaps, "plainly-running", gaps::plainly_running),
    (Subject::Gaps, "legs", gaps::legs),
    (Subject::Gaps, "in-order", gaps::in_order),
    (Subject::Gaps, "adds-up-to-ring", gaps::adds_up_to_ring),
    (Subject::Gaps, "unsorted", gaps::unsorted),
    (Subject::Quantity, "next-numbers", quantity::next_numbers),
    (Subject::Quantity, "quantity-heading", quantity::quantity_heading),
    (Subject::Quantity, "unknown-counts", quantity::unknown_counts),
    (Subject::Pickup, "pickup-heading", quantity::pickup_heading),
    (Subject::Name, "end-of-leg", names::end_of_leg),
    (Subject::Name, "best-name", names::best_name),
    (Subject::Routes, "several-routes", routes::several_routes),
];

pub fn rule_names() -> impl Iterator<Item = &'static str> {
    RULES.iter().map(|rule| rule.1)
}

impl<'a> Evidence<'a> {
    /// Gives each role its column, and returns that of the position.
    pub fn decide(&mut self, reading: &mut Reading) -> Result<&'a ColumnProfile> {
        for subject in
            [Subject::Position, Subject::Quantity, Subject::Pickup, Subject::Name, Subject::Gaps]
        {
            if let Some(answer) = named::given(self, subject)? {
                self.record(subject, "given", answer, reading);
            }
        }
        // A column that only serves a filter is no candidate for a role.
        let has_role = |column: &ColumnProfile| {
            let heading = &column.heading;
            heading.position().or(heading.quantity()).or(heading.name()).is_some()
        };
        let filters = self.filters;
        self.free.retain(|column| !filters.has_column(column.index) || has_role(column));
        self.free.retain(|column| column.heading.tag != Some(Tag::NotUsed));

        for &(subject, name, rule) in RULES {
            if reading.rules.contains_key(subject.key()) {
                continue;
            }
            match rule(self) {
                None => {}
                Some(Finding::Sure(answer)) => self.record(subject, name, answer, reading),
                Some(Finding::Doubtful(answer, warning)) => {
                    self.record(subject, name, answer, reading);
                    reading.warn(warning.by_rule(name));
                }
                Some(Finding::Question(question)) => return Err(question.by_rule(name)),
            }
        }
        self.roles.position.ok_or_else(|| Remark::new("no column holds positions"))
    }

    /// What is known so far shows on the page, even if a question follows.
    fn record(
        &mut self,
        subject: Subject,
        rule: &'static str,
        answer: Answer<'a>,
        reading: &mut Reading,
    ) {
        reading.rules.insert(subject.key(), rule);
        match answer {
            Answer::Nothing => {}
            Answer::Gaps(gaps) => {
                self.roles.gaps = Some(gaps);
                reading.gaps = Some(gaps).filter(|&gaps| gaps != Gaps::None);
            }
            Answer::Column(column) if subject == Subject::Routes => {
                reading.routes.get_or_insert_with(|| routes::choice_by(column));
            }
            Answer::Column(column) => {
                self.free.retain(|free| free.index != column.index);
                let (role, shown) = match subject {
                    Subject::Position => (&mut self.roles.position, &mut reading.position),
                    Subject::Quantity => (&mut self.roles.quantity, &mut reading.quantity),
                    Subject::Pickup => (&mut self.roles.pickup, &mut reading.pickup),
                    _ => (&mut self.roles.name, &mut reading.name),
                };
                (*role, *shown) = (Some(column), Some(column.column()));
            }
        }
    }
}

impl Subject {
    /// Its key among the `rules` of a reading.
    fn key(self) -> &'static str {
        match self {
            Self::Position => "position",
            Self::Gaps => "gaps",
            Self::Quantity => "quantity",
            Self::Pickup => "pickup",
            Self::Name => "name",
            Self::Routes => "routes",
        }
    }
}
