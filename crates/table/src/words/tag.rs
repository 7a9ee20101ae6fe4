//! Words in square brackets at the end of a heading, which settle its column as a setting would. With
//! them, a table carries the answers that were given about it.

use crate::options::Gaps;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tag {
    /// Positions, or gaps that lead one way.
    Position(Gaps),
    Quantity,
    Pickup,
    Name,
    KeptTrip,
    /// Each value is a route of its own, whose gaps start afresh, in whatever order the rows are.
    Route,
    /// Each value has some of the stops of one route, whose gaps run on, even if the rows are in blocks.
    PartOfRoute,
    NotUsed,
    /// A cell says [`YES`] to keep its row, or [`NO`] to leave it out.
    IsAStop,
}

pub const YES: &str = "yes";
pub const NO: &str = "no";

/// Users keep files with these words, so they never change.
const TAGS: [(Tag, &str); 11] = [
    (Tag::Position(Gaps::None), "[as position]"),
    (Tag::Position(Gaps::Previous), "[as gap from previous]"),
    (Tag::Position(Gaps::Next), "[as gap to next]"),
    (Tag::Quantity, "[as quantity]"),
    (Tag::Pickup, "[as pick-up]"),
    (Tag::Name, "[as name]"),
    (Tag::KeptTrip, "[as kept trip]"),
    (Tag::Route, "[as route]"),
    (Tag::PartOfRoute, "[as part of one route]"),
    (Tag::NotUsed, "[as nothing]"),
    (Tag::IsAStop, "[is a stop]"),
];

impl Tag {
    /// A heading without its tag, and the tag, which may be in any case.
    pub fn split_off(heading: &str) -> (&str, Option<Self>) {
        for (tag, words) in TAGS {
            if let Some((rest, end)) =
                heading.split_at_checked(heading.len().saturating_sub(words.len()))
                && end.eq_ignore_ascii_case(words)
            {
                return (rest.trim_end(), Some(tag));
            }
        }
        (heading, None)
    }

    pub fn added_to(self, heading: &str) -> String {
        let words = TAGS.iter().find(|(tag, _)| *tag == self).map_or("", |(_, words)| words);
        format!("{heading} {words}").trim_start().into()
    }

    pub fn gaps(self) -> Option<Gaps> {
        if let Self::Position(gaps) = self { Some(gaps) } else { None }
    }
}
