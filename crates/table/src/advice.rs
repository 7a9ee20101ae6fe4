//! The advice to skip rows, or to keep them.

use ringroute_settings::{Candidate, Remark, RowSet, Setting};

pub const MOST_ROUTES_OFFERED: usize = 7;
/// Advice names at most this many runs of rows.
pub const MOST_RUNS: usize = 50;

/// `remark`, with the advice to skip `rows` or to keep them.
pub fn ask_about(rows: &RowSet, remark: Box<Remark>) -> Box<Remark> {
    if rows.runs().len() > MOST_RUNS {
        return remark.seeing(Setting::SkipRows);
    }
    let keep = Candidate::new(Setting::KeepRows, rows, format!("to keep {}", them(rows)));
    remark.offering([advice_to_skip(rows), keep])
}

pub fn advice_to_skip(rows: &RowSet) -> Candidate {
    Candidate::new(Setting::SkipRows, rows, format!("to leave {} out", them(rows)))
}

fn them(rows: &RowSet) -> &'static str {
    if rows.iter().nth(1).is_some() { "them" } else { "it" }
}
