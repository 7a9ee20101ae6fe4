//! When two names mean one kept trip, and the order of names.

/// What is left of a `name` without what differs only by how it was typed: letter case, wide letters, runs of
/// spaces, a full stop at the end, and a number's leading zeros. A leading "Trip" goes too, as a sheet calls
/// trip 2 "Trip 2", and that is what people then type.
pub fn key(name: &str) -> String {
    let words = Vec::from_iter(name.trim_end_matches('.').split_whitespace()).join(" ");
    let name = String::from_iter(words.chars().map(narrow)).to_lowercase();
    let is_apart =
        |rest: &&str| rest.starts_with(|c: char| c.is_whitespace() || c.is_ascii_digit());
    let name = name.strip_prefix("trip").filter(is_apart).map_or(name.as_str(), str::trim_start);
    match name.parse::<u32>() {
        Ok(number) => number.to_string(),
        Err(_) => name.into(),
    }
}

/// The ASCII character for which East Asian keyboards have a wide one.
fn narrow(c: char) -> char {
    if ('！'..='～').contains(&c) {
        char::from((u32::from(c) - u32::from('！')) as u8 + b'!')
    } else {
        c
    }
}

/// The number that a `name` stands for, if any.
pub fn number(name: &str) -> Option<u128> {
    key(name).parse::<u32>().ok().filter(|&number| number > 0).map(u128::from)
}

/// What names are sorted by, so that "Van 9" comes before "Van 10". A trip with no name comes last.
pub fn place(name: Option<&str>) -> impl Ord + use<> {
    let key = name.map(key).unwrap_or_default();
    let stem = key.trim_end_matches(|c: char| c.is_ascii_digit()).to_owned();
    (name.is_none(), stem, key.len(), key)
}

#[test]
fn names_that_were_only_typed_differently_mean_one_trip() {
    assert_eq!(["02", "Trip 2.", "TRIP2", "２"].map(key), ["2"; 4]);
    assert_eq!(["Van  A", "Ｖａｎ\u{a0}a", "trip van a"].map(key), ["van a"; 3]);
    assert_eq!(["Triple", "Trip", "2.1"].map(key), ["triple", "trip", "2.1"]);
}
