//! The page's controls, by name, as the user left them.

use ringroute::plan::{Decimal, Depot};
use ringroute_table::Options;
use serde::Deserialize;

use crate::issue::Issue;

#[derive(Clone, Default, Deserialize)]
#[serde(default)]
pub struct Form {
    #[serde(flatten)]
    pub reading: HowToRead,
    pub capacity: String,
    pub depot: String,
    pub one_way: String,
    pub no_return: String,
    pub units: String,
}

/// The controls on which the stops depend. An empty one leaves the choice to the reader.
#[derive(Clone, Default, PartialEq, Eq, Deserialize)]
#[serde(default)]
pub struct HowToRead {
    /// `table` or `task`.
    pub kind: String,
    /// `ring` or `line`.
    pub road: String,
    pub length: String,
    /// Columns are letters.
    pub position_column: String,
    pub quantity_column: String,
    pub name_column: String,
    pub pickup_column: String,
    pub gaps: String,
    pub r#where: String,
    pub sheet: String,
    pub decimal: String,
    pub encoding: String,
}

fn given(text: &str) -> Option<&str> {
    Some(text.trim()).filter(|text| !text.is_empty())
}

/// What was typed in the control called `field`. A decimal comma is taken where it can mean nothing else.
fn number(text: &str, field: &'static str, prompt: &str) -> Result<Decimal, Issue> {
    let text = given(text).ok_or_else(|| Issue::prompt(prompt, field))?;
    if text.split_once(',').is_some_and(|(whole, rest)| rest.len() == 3 && whole != "0") {
        let text = format!(
            "the {field} {text} could have a decimal comma or a mark for thousands; write it without the comma, or with a point"
        );
        return Err(Issue::about(text, field));
    }
    text.replace(',', ".")
        .parse()
        .map_err(|error| Issue::about(format!("the {field} is \"{text}\"; {error}"), field))
}

impl Form {
    pub fn capacity(&self) -> Result<Decimal, Issue> {
        number(&self.capacity, "capacity", "Enter the capacity: the most that the carrier holds")
    }

    /// `None` is the usual one, at 0.
    pub fn depot(&self) -> Result<Option<Depot>, Issue> {
        match given(&self.depot) {
            None | Some("0") => Ok(None),
            Some("best") => Ok(Some(Depot::Best)),
            Some(text) => number(text, "depot", "").map(|position| Some(Depot::At(position))),
        }
    }

    /// Whether travel is one way, and whether it ends at the last drop.
    pub fn rules(&self) -> [bool; 2] {
        [!self.one_way.is_empty(), !self.no_return.is_empty()]
    }

    /// The words for distances and for quantities.
    pub fn units(&self) -> Option<[&str; 2]> {
        let mut words = given(&self.units)?.split(',').map(str::trim);
        Some([(); 2].map(|()| words.next().unwrap_or_default()))
    }
}

impl HowToRead {
    /// `None` on a line.
    pub fn length(&self) -> Result<Option<Decimal>, Issue> {
        let prompt = "Enter the length of the ring, in the unit of the positions, or choose a line";
        (self.road != "line").then(|| number(&self.length, "length", prompt)).transpose()
    }

    pub fn options(&self, depot: Option<Depot>) -> Result<Options, Issue> {
        let column = |letter: &str| {
            given(letter).map(|it| if it == "none" { it.into() } else { format!("={it}") })
        };
        let filter = given(&self.r#where).map(str::parse).transpose();
        Ok(Options {
            position_column: column(&self.position_column),
            quantity_column: column(&self.quantity_column),
            name_column: column(&self.name_column),
            pickup_column: column(&self.pickup_column),
            gaps: self.gaps.parse().ok(),
            filters: Vec::from_iter(filter.map_err(|why| Issue::about(why, "where"))?),
            sheet: Some(self.sheet.clone()).filter(|sheet| !sheet.is_empty()),
            encoding: given(&self.encoding).map(String::from),
            decimal: self.decimal.parse().ok(),
            depot,
            names: true,
        })
    }
}
