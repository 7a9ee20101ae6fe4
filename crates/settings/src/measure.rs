//! Numbers and distances as people type them: with a decimal point or comma, and perhaps a unit.

use ringroute::plan::Decimal;

pub(crate) const BILLION: i128 = 1_000_000_000;
const MICROMETRES_IN_A_METRE: i128 = 1_000_000;

/// A number and the word after it.
pub(crate) struct Measure {
    pub billionths: i128,
    /// In lower case, and without spaces.
    pub word: String,
}

/// A distance, which has yet to be put in the unit of the positions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Distance {
    pub(crate) billionths: i128,
    pub(crate) unit: Unit,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unit {
    OfThePositions,
    Micrometres(i128),
    /// Metres, unless the positions are in feet or yards.
    Chainage,
}

/// Whether `number` has a comma that may as well mark thousands as decimals, as `1,500` has.
pub fn may_group_thousands(number: &str) -> bool {
    let Some((whole, rest)) = number.trim().split_once(',') else { return false };
    rest.len() == 3 && rest.bytes().all(|byte| byte.is_ascii_digit()) && whole != "0"
}

/// The number that `text` is, with a decimal point or with a comma that can only be decimal.
pub fn typed_number(text: &str) -> Option<Decimal> {
    if may_group_thousands(text) {
        return None;
    }
    text.trim().replace(',', ".").parse().ok()
}

/// `text` as numbers, each with the word after it: `1h 30min` has two.
pub(crate) fn measures(text: &str) -> Option<Vec<Measure>> {
    let is_of_a_number = |c: char| c.is_ascii_digit() || c == '.' || c == ',';
    let (text, mut measures) = (text.to_lowercase(), Vec::new());
    let mut rest = text.trim();
    while !rest.is_empty() {
        let number_end = rest.find(|c| !is_of_a_number(c)).unwrap_or(rest.len());
        let (number, after) = rest.split_at(number_end);
        // A comma after a word only parts it from the next number, as in "1 h, 30 min".
        let word_end = after.find(|c: char| c.is_ascii_digit() || c == '.').unwrap_or(after.len());
        let (word, after) = after.split_at(word_end);
        measures.push(Measure {
            billionths: typed_number(number)?.billionths(),
            word: word.trim_end_matches([',', ' ']).split_whitespace().collect(),
        });
        rest = after;
    }
    Some(measures)
}

pub(crate) fn micrometres_in(unit: &str) -> Option<i128> {
    Some(match unit.trim_end_matches('s') {
        "mm" => 1_000,
        "cm" => 10_000,
        "ft" | "feet" => 304_800,
        "yd" | "yard" => 914_400,
        "m" | "metre" | "meter" => MICROMETRES_IN_A_METRE,
        "km" | "kilometre" | "kilometer" => 1_000_000_000,
        "mi" | "mile" => 1_609_344_000,
        _ => return None,
    })
}

impl Distance {
    /// A bare number, one with a unit such as `1.5km`, or chainage such as `1+500`.
    pub fn of(text: &str) -> Option<Self> {
        if let Some(number) = typed_number(text) {
            return Some(Self { billionths: number.billionths(), unit: Unit::OfThePositions });
        }
        if let Some((posts, rest)) = text.split_once('+') {
            return Self::of_chainage(posts.trim(), rest.trim());
        }
        let [Measure { billionths, word }] = &measures(text)?[..] else { return None };
        Some(Self { billionths: *billionths, unit: Unit::Micrometres(micrometres_in(word)?) })
    }

    /// It must have three digits after the plus sign, since `1+50` is more likely a slip than 150.
    fn of_chainage(posts: &str, rest: &str) -> Option<Self> {
        if rest.bytes().take_while(u8::is_ascii_digit).count() != 3 || posts.parse::<u32>().is_err()
        {
            return None;
        }
        let number: Decimal = format!("{posts}{}", rest.replace(',', ".")).parse().ok()?;
        Some(Self { billionths: number.billionths(), unit: Unit::Chainage })
    }

    pub fn has_unit(self) -> bool {
        self.unit != Unit::OfThePositions
    }

    /// The distance in `unit`s, to 9 decimal places. `None` if it has a unit of its own and that one
    /// is unknown, or if it is too large.
    pub fn in_unit(self, unit: &str) -> Option<Decimal> {
        let unit = unit.to_lowercase();
        let from = |own: i128| Some(self.billionths.checked_mul(own)? / micrometres_in(&unit)?);
        let billionths = match self.unit {
            Unit::OfThePositions => self.billionths,
            Unit::Chainage if ["ft", "yd"].map(micrometres_in).contains(&micrometres_in(&unit)) => {
                self.billionths
            }
            Unit::Chainage => from(MICROMETRES_IN_A_METRE)?,
            Unit::Micrometres(own) => from(own)?,
        };
        format!("{billionths}e-9").parse().ok()
    }
}

/// Whether a distance or a speed can be put in `unit`.
pub fn is_unit_of_length(unit: &str) -> bool {
    micrometres_in(&unit.to_lowercase()).is_some()
}

#[test]
fn distances_read_as_people_type_them() {
    let in_unit = |text, unit| Some(Distance::of(text)?.in_unit(unit)?.to_string());
    for text in ["1500", "1.5e3", "1.5km", "1,5 km", "1500 M", "1+500", "1 + 500,0"] {
        assert_eq!(in_unit(text, "m").as_deref(), Some("1500"), "{text}");
    }
    assert_eq!(in_unit("1+500", "km").as_deref(), Some("1.5"));
    for unit in ["ft", "feet", "yd", "Yards"] {
        assert_eq!(in_unit("1+500", unit).as_deref(), Some("1500"), "{unit}");
    }
    assert_eq!(in_unit("1mi", "ft").as_deref(), Some("5280"));
    for text in ["", "km", "1,500", "1,500km", "1+50", "1 parsec", "1km500m", "1+500x"] {
        assert_eq!(in_unit(text, "m"), None, "{text}");
    }
    assert_eq!(in_unit("1.5km", ""), None);
}
