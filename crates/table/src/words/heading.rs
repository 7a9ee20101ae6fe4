//! What a heading says, taken as a whole.

use ringroute_settings::clipped;

use super::tag::Tag;
use super::vocabulary::Sense::{self, *};
use super::vocabulary::{Senses, length_unit};
use crate::options::Gaps;

/// No real heading has more, and a table may have 50,000 cells that could be one.
const MOST_WORDS: usize = 16;

/// How well a heading fits a role, best first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    Clear,
    /// "Distance" or "Km"; "Crates".
    Vague,
    /// Only a unit or a letter suggests it; or it is another quantity, such as the stock.
    Weak,
}

impl Fit {
    pub fn is_more_than_a_hint(self) -> bool {
        self != Self::Weak
    }
}

#[derive(Clone, Debug)]
struct Word {
    lowercase: String,
    senses: Senses,
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// Without its tag.
    pub text: String,
    pub tag: Option<Tag>,
    /// The words outside brackets.
    main_words: Vec<Word>,
    bracketed_words: Vec<Word>,
    /// The senses of the main words.
    main: Senses,
    all: Senses,
}

impl Heading {
    pub fn of(text: &str) -> Self {
        let (text, tag) = Tag::split_off(text);
        let text = clipped(text, 200);
        let (mut outside, mut bracketed) = (String::new(), String::new());
        let (mut inside, mut after_lower) = (false, false);
        for c in text.chars() {
            inside = (inside || "([{（".contains(c)) && !")]}）".contains(c);
            let part = if inside { &mut bracketed } else { &mut outside };
            if !c.is_alphanumeric() || after_lower && !c.is_lowercase() {
                part.push(' ');
            }
            match c {
                '#' | '№' => part.push_str("no "),
                '/' => part.push_str("per "),
                '€' | '$' | '£' | '¥' | '₹' => part.push_str("eur "),
                '%' => part.push_str("percent "),
                _ => part.extend(c.to_lowercase().filter(|c| c.is_alphanumeric())),
            }
            after_lower = c.is_lowercase();
        }
        let word = |word: &str| Word { lowercase: word.into(), senses: Senses::of(word) };
        let [main_words, bracketed_words] = [outside, bracketed]
            .map(|part| Vec::from_iter(part.split_whitespace().take(MOST_WORDS).map(word)));
        let add = |all: Senses, word: &Word| all.with(word.senses);
        let main = main_words.iter().fold(Senses::default(), add);
        Self {
            text,
            tag,
            all: bracketed_words.iter().fold(main, add),
            main,
            main_words,
            bracketed_words,
        }
    }

    pub fn has(&self, sense: Sense) -> bool {
        self.all.has(sense)
    }

    pub fn any(&self, senses: &[Sense]) -> bool {
        self.all.any(senses)
    }

    pub fn is_known(&self) -> bool {
        self.all.is_telling()
    }

    /// Whether every word of it is known, but for a remark in brackets.
    pub fn is_understood(&self) -> bool {
        self.main_words.iter().all(|word| word.senses.is_telling() || word.senses.has(Link))
    }

    /// Whether it names an amount to deliver and nothing else. "Weight limit" says more, as does
    /// "Load (km)", and a lone "Unit" or "Box" may be part of an address.
    pub fn is_plain_quantity(&self) -> bool {
        const ALSO_AN_ADDRESS: [&str; 7] = ["unit", "box", "item", "bin", "case", "team", "letter"];
        let unit = self.goods().map(|unit| unit.to_lowercase());
        let fits = |word: &Word| {
            word.senses.any(&[Quantity, Goods, Cargo, Order, Serial, Total, Per, Day, Link])
                || word.senses.has(Place) && self.has(Quantity)
                || Some(&word.lowercase) == unit.as_ref()
        };
        let is_volume_or_area = ["3", "³", "cubic", "cu", "2", "²", "square", "sq"]
            .iter()
            .any(|word| self.is_word(word));
        let is_another_measure =
            |word: &Word| word.senses.has(Time) || word.senses.has(Length) && !is_volume_or_area;
        self.main_words.iter().all(fits)
            && !self.bracketed_words.iter().any(is_another_measure)
            && !ALSO_AN_ADDRESS.contains(&&*self.text.to_lowercase())
    }

    /// Whether it says `sense` and nothing else, apart from what is in brackets.
    pub fn is_only(&self, sense: Sense) -> bool {
        self.is_only_with(sense, &[])
    }

    /// The same, but words with one of the `others` senses may stand beside it.
    pub fn is_only_with(&self, sense: Sense, others: &[Sense]) -> bool {
        self.main.has(sense)
            && self
                .main_words
                .iter()
                .all(|word| word.senses.any(&[sense, Filler]) || word.senses.any(others))
    }

    fn all_words(&self) -> impl Iterator<Item = &Word> {
        self.main_words.iter().chain(&self.bracketed_words)
    }

    pub fn is_word(&self, word: &str) -> bool {
        self.all_words().any(|known| known.lowercase == word)
    }

    /// Whether something is counted per one of `senses`, as in "Qty per box" and "km/h".
    fn is_per(&self, senses: &[Sense]) -> bool {
        let words: Vec<_> = self.all_words().collect();
        words.windows(2).any(|pair| pair[0].senses.has(Per) && pair[1].senses.any(senses))
    }

    /// Whether it counts something for each hour, day or week, as "Bins/hr" does and "km/h" does not.
    pub fn is_rate(&self) -> bool {
        let is_weekly = self.has(Per) && (self.is_word("week") || self.is_word("month"));
        (self.is_per(&[Time, Day]) || is_weekly) && !self.any(&[Length, Distance, Money])
    }

    /// Whether, as a title, it names a route or a day: "Route 2" or "Monday", but not
    /// "Route de Lyon" or "Day Lane".
    pub fn names_a_route(&self) -> bool {
        const DAYS: [&str; 7] =
            ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];
        let is_a_day = |word: &Word| {
            let start = word.lowercase.trim_end_matches('s');
            start.len() >= 3 && DAYS.iter().any(|day| day.starts_with(start))
        };
        let words =
            self.main_words.iter().filter(|word| !word.lowercase.starts_with(char::is_numeric));
        self.main_words.len() <= 3 && self.all_words().any(is_a_day)
            || words.count() <= 2 && self.has(Group) && !self.has(Attribute)
    }

    /// Whether the thing that it names is a route, a day or the like: "Bus route", "Van no." and "Day of
    /// week", but not "Driver notes", "Notes for driver" or "Day 1".
    pub fn ends_in_route_word(&self) -> bool {
        let is_link = |word: &&Word| word.senses.has(Link) && !word.senses.has(Group);
        let phrase = self.main_words.iter().skip_while(is_link).take_while(|word| !is_link(word));
        let last = phrase.filter(|word| !word.senses.any(&[Name, Serial])).last();
        last.is_some_and(|word| word.senses.has(Group))
    }

    /// Whether it names a time of day or a duration. "Min stock" and "Price per hour" do not.
    pub fn is_time(&self) -> bool {
        self.has(Time)
            && !self.is_per(&[Time])
            && !self.any(&[Quantity, Stock, Order, Money])
            && self.position().or(self.quantity()).is_none()
    }

    /// Whether it names a number that is no distance and no quantity: a time, a price, an index.
    pub fn is_foreign(&self) -> bool {
        // "Customer's" is no time, and a "number of boxes" is no serial number.
        let measured = self
            .main_words
            .iter()
            .filter(|word| word.lowercase != "s")
            .chain(&self.bracketed_words)
            .any(|word| word.senses.any(&[Other, Money]));
        let numbered = self.main_words.last().is_some_and(|word| word.senses.has(Serial))
            && !self.main.any(&[Quantity, Length]);
        measured || numbered || self.is_word("id") || self.is_word("code")
    }

    /// Whether it names a length along the route at all: a position or a gap.
    pub fn position(&self) -> Option<Fit> {
        let is_data = self
            .main_words
            .first()
            .is_some_and(|word| word.lowercase.starts_with(|c: char| c.is_ascii_digit()));
        if is_data
            || self.is_foreign()
            || self.main.any(&[Quantity, Goods])
            || self.main.has(Cargo) && !self.any(&[Position, Distance, Locator, Length])
            || self.is_per(&[Length, Other])
        {
            return None;
        }
        let length = self.any(&[Distance, Length]);
        let alone = self.main_words.iter().all(|word| {
            word.senses.is_telling() || ["from", "of", "the", "in"].contains(&&*word.lowercase)
        });
        let from_start = self.any(&[Running, Total]) || self.has(Depot) && !self.is_word("to");
        match () {
            () if self.any(&[Gap, Previous, Next]) && !self.has(Running) => {
                (length || alone || self.has(Position)).then_some(Fit::Vague)
            }
            () if self.main.has(Position) || length && from_start => Some(Fit::Clear),
            () if self.main.any(&[Distance, Locator])
                || self.is_only(Length)
                || self.has(Running) && alone =>
            {
                Some(Fit::Vague)
            }
            () if self.main.has(Length) && !self.is_word("m") && !self.is_word("yard") => {
                Some(Fit::Vague)
            }
            () => (length || self.is_word("x") || self.is_word("offset")).then_some(Fit::Weak),
        }
    }

    /// Whether it says that its lengths are gaps and, if it says so too, which way they lead.
    pub fn gaps(&self) -> Option<Option<Gaps>> {
        match (self.has(Previous), self.has(Next)) {
            _ if self.position().is_none() || self.has(Running) => None,
            (true, false) => Some(Some(Gaps::Previous)),
            (false, true) => Some(Some(Gaps::Next)),
            (previous, _) => (previous || self.has(Gap)).then_some(None),
        }
    }

    pub fn quantity(&self) -> Option<Fit> {
        let orders = self.has(Order) && !self.is_only(Order) && !self.any(&[Place, Group, Cargo])
            || self.is_word("orders");
        let named =
            self.any(&[Quantity, Goods]) || self.main.has(Cargo) && !self.has(Order) || orders;
        let foreign = if self.main.has(Quantity) {
            self.has(Money) || self.is_word("min")
        } else {
            self.is_foreign()
        };
        match () {
            () if !named || foreign || self.is_per(&[Goods, Length]) => None,
            () if self.any(&[Stock, Pickup, Running, Previous]) => Some(Fit::Weak),
            () => Some(if self.main.has(Quantity) { Fit::Clear } else { Fit::Vague }),
        }
    }

    pub fn name(&self) -> Option<Fit> {
        match () {
            () if self.main.has(Name) => {
                Some(if self.has(Group) && !self.has(Place) { Fit::Weak } else { Fit::Clear })
            }
            () => self.main.has(Place).then_some(Fit::Vague),
        }
    }

    pub fn length_unit(&self) -> Option<&'static str> {
        let words = self.bracketed_words.iter().chain(&self.main_words);
        words.filter(|word| word.lowercase != "yard").find_map(|word| length_unit(&word.lowercase))
    }

    /// The word for what is counted, as it is written: "Crates" in "Crates (Monday)".
    pub fn goods(&self) -> Option<String> {
        let lone = self.bracketed_words.first().filter(|word| {
            self.bracketed_words.len() == 1
                && self.is_only(Quantity)
                && word.lowercase.ends_with('s')
        });
        let word = &self
            .bracketed_words
            .iter()
            .chain(&self.main_words)
            .find(|word| word.senses.has(Goods))
            .or(lone)?
            .lowercase;
        let written = self
            .text
            .split(|c: char| !c.is_alphanumeric())
            .find(|written| written.to_lowercase() == *word);
        Some(written.unwrap_or(word).into())
    }

    /// Whether `wanted`, as a user typed it, is this heading but for case, spacing or a unit.
    pub fn resembles(&self, wanted: &Self) -> bool {
        let joined =
            |words: &[Word]| words.iter().map(|word| word.lowercase.as_str()).collect::<String>();
        let (main, bracketed) = (joined(&self.main_words), joined(&self.bracketed_words));
        let wanted = joined(&wanted.main_words) + &joined(&wanted.bracketed_words);
        !wanted.is_empty() && (wanted == main || wanted == main + &bracketed)
    }
}
