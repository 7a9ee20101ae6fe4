//! What a row's label says that the row is.

use std::sync::LazyLock;

use super::heading::Heading;
use super::vocabulary::{FIRST_UNSPACED, Sense, words};

/// The senses that can make a row something other than an ordinary stop.
const LABEL_SENSES: [Sense; 5] =
    [Sense::Total, Sense::Average, Sense::Extreme, Sense::Parameter, Sense::Depot];

/// Of a row's several labels, the one that comes first here counts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum RowLabel {
    /// "Total" or "Route total", with no word that could be a name.
    Total,
    /// "North total", but also "Total garage".
    WithTotal,
    Average,
    /// "Average order", but also "Mean Fiddler".
    WithAverage,
    /// "Max", who may also be a customer.
    Extreme,
    /// "Van capacity".
    Parameter,
    /// The table has names, and this row has none.
    Blank,
    Other,
}

impl RowLabel {
    pub fn of(text: &str) -> Self {
        if !may_be_label(text.as_bytes()) {
            return Self::Other;
        }
        let words = Heading::of(text);
        if words.is_only_with(Sense::Total, &[Sense::Group, Sense::Distance, Sense::Quantity]) {
            Self::Total
        } else if words.has(Sense::Total) {
            Self::WithTotal
        } else if words.is_only(Sense::Average) && !text.eq_ignore_ascii_case("media") {
            Self::Average
        } else if words.has(Sense::Average) {
            Self::WithAverage
        } else if words.has(Sense::Parameter) {
            Self::Parameter
        } else if words.has(Sense::Extreme) {
            Self::Extreme
        } else {
            Self::Other
        }
    }

    /// Whether it has a word for a total, an average or a setting.
    pub fn is_summary(self) -> bool {
        self.says_total() || matches!(self, Self::Average | Self::WithAverage | Self::Parameter)
    }

    pub fn says_total(self) -> bool {
        matches!(self, Self::Total | Self::WithTotal)
    }

    /// Whether it has none of the words that mark a row as no stop.
    pub fn is_ordinary(self) -> bool {
        matches!(self, Self::Blank | Self::Other)
    }
}

/// Whether a stop's name is "Depot" or "North depot", and not "Second Base Diner".
pub fn names_a_depot(name: &str) -> bool {
    may_be_label(name.as_bytes())
        && name.split_whitespace().count() <= 2
        && Heading::of(name).has(Sense::Depot)
}

/// Whether `cell` may have a word of the [`LABEL_SENSES`]. It is quick enough to ask of every row,
/// and now and then says yes for nothing.
#[inline(always)]
pub fn may_be_label(mut cell: &[u8]) -> bool {
    static KNOWN: LazyLock<WordSet> = LazyLock::new(WordSet::of_labels);
    let known = &*KNOWN;
    // Many names end with a number, which is quicker to pass over than to look at.
    // No byte of a letter is below 0x40.
    if let Some(last) = cell.last_chunk() {
        let may_be_letters = u64::from_le_bytes(*last) & 0xc0c0_c0c0_c0c0_c0c0;
        cell = &cell[..cell.len() - may_be_letters.leading_zeros() as usize / 8];
    }
    let (mut word, mut after_lower) = (0, false);
    for &byte in cell {
        if byte.is_ascii_lowercase() {
            (word, after_lower) = (extended(word, byte.into()), true);
        } else if byte.is_ascii_uppercase() && !after_lower {
            word = extended(word, byte.into());
        } else if byte.is_ascii() {
            if word != 0 && known.has(word) {
                return true;
            }
            word = if byte.is_ascii_uppercase() { extended(0, byte.into()) } else { 0 };
            after_lower = false;
        } else {
            return str::from_utf8(cell).is_ok_and(|text| known.has_word_of(text));
        }
    }
    word != 0 && known.has(word)
}

/// A word as a number: a byte for each of its last eight letters, in lower case if it is ASCII.
#[inline]
fn extended(word: u64, letter: char) -> u64 {
    word << 8 | u64::from(letter as u8 | 0x20)
}

/// A bit for each hash of a word.
struct WordSet([u64; 1024]);

/// Words that need no space around them are known by their last two letters.
const LAST_TWO_LETTERS: u64 = 0xffff;

impl WordSet {
    fn of_labels() -> Self {
        let mut set = Self([0; 1024]);
        for (_, word) in words().filter(|(sense, _)| LABEL_SENSES.contains(sense)) {
            let capital: String = word.chars().take(1).flat_map(char::to_uppercase).collect();
            let titled = capital.chars().chain(word.chars().skip(1)).collect();
            for form in [word.into(), titled, word.to_uppercase()] {
                let [one, plural, longer_plural] =
                    ["", "s", "es"].map(|end| form.chars().chain(end.chars()).fold(0, extended));
                let is_unspaced = word.starts_with(|c| c >= FIRST_UNSPACED);
                let one = if is_unspaced { one & LAST_TWO_LETTERS } else { one };
                for hash in [one, plural, longer_plural].map(Self::hash) {
                    set.0[hash / 64] |= 1 << (hash % 64);
                }
            }
        }
        set
    }

    #[inline]
    fn hash(word: u64) -> usize {
        (word.wrapping_mul(0x9e37_79b9_7f4a_7c15) >> 48) as usize
    }

    #[inline]
    fn has(&self, word: u64) -> bool {
        let hash = Self::hash(word);
        self.0[hash / 64] >> (hash % 64) & 1 == 1
    }

    fn has_word_of(&self, text: &str) -> bool {
        let mut word = 0;
        for letter in text.chars() {
            let is_unspaced = letter >= FIRST_UNSPACED;
            // Accented Latin, Greek and Cyrillic letters all lie in this range.
            let is_letter = letter.is_ascii_alphabetic() || ('À'..'\u{2000}').contains(&letter);
            if !is_letter && self.has(word) {
                return true;
            }
            word = if is_letter || is_unspaced { extended(word, letter) } else { 0 };
            if is_unspaced && self.has(word & LAST_TWO_LETTERS) {
                return true;
            }
        }
        self.has(word)
    }
}

#[test]
fn the_quick_test_passes_every_label_word_and_few_names() {
    for (_, word) in words().filter(|(sense, _)| LABEL_SENSES.contains(sense)) {
        for cell in [word.into(), format!("«{word}»"), format!("2. {}:", word.to_uppercase())] {
            assert!(may_be_label(cell.as_bytes()), "{cell}");
        }
    }
    assert!(may_be_label(b"GrandTotals") && may_be_label("本線合計額".as_bytes()));
    let names = ["Mill", "Summer Lane", "Shop 12", "Média-thèque 4"];
    assert_eq!(names.map(|name| may_be_label(name.as_bytes())), [false, false, false, true]);
}
