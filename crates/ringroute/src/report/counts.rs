//! Counts and numbers of trips, in words.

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

/// `3` or `3-5`: the numbers of `count` trips after `done` others.
#[cfg(feature = "svg")]
pub(super) fn numbers(done: u128, count: u128) -> String {
    if count == 1 { format!("{}", done + 1) } else { format!("{}-{}", done + 1, done + count) }
}
