//! When two names mean one kept trip, and the order of names.

/// What is left of a `name` without letter case, a leading "Trip" and a number's leading zeros. A sheet calls
/// trip 2 "Trip 2", and that is what people then type.
pub fn key(name: &str) -> String {
    let name = name.to_lowercase();
    let is_apart =
        |rest: &&str| rest.starts_with(|c: char| c.is_whitespace() || c.is_ascii_digit());
    let name = name.strip_prefix("trip").filter(is_apart).map_or(name.as_str(), str::trim_start);
    match name.parse::<u32>() {
        Ok(number) => number.to_string(),
        Err(_) => name.into(),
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
