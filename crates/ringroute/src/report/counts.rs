//! Counts and numbers of trips, in words.

use crate::text::shorten;

/// `1 trip` or `2 trips`.
pub(super) fn trips(count: u128) -> String {
    format!("{count} trip{}", if count == 1 { "" } else { "s" })
}

/// `1 stop` or `2 stops`.
pub(super) fn stops(count: usize) -> String {
    format!("{count} stop{}", if count == 1 { "" } else { "s" })
}

/// `1 vehicle` or `2 vehicles`.
pub(super) fn vehicles(count: u32) -> String {
    format!("{count} vehicle{}", if count == 1 { "" } else { "s" })
}

/// `1 day` or `2 days`.
pub(super) fn days(count: u32) -> String {
    format!("{count} day{}", if count == 1 { "" } else { "s" })
}

/// What a kept trip is called: `Trip 12` or `Trip A`, but `North` or `Van 2`.
pub(super) fn kept_trip(name: &str) -> String {
    let is_bare = name.chars().count() <= 2 || name.bytes().all(|byte| byte.is_ascii_digit());
    format!("{}{}", if is_bare { "Trip " } else { "" }, shorten(name, 40))
}

/// `3` or `3-5`: the numbers of `count` trips from the `first` on.
#[cfg(feature = "svg")]
pub(super) fn numbers(first: u128, count: u128) -> String {
    if count == 1 { format!("{first}") } else { format!("{first}-{}", first + count - 1) }
}
