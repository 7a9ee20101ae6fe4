//! Proves that one column is the running sum of another.

use super::profile::ColumnProfile;

/// Rounding may account for this share of all the gaps together.
const MOST_ROUNDING: f64 = 0.15;

/// Whether each number of `running` is the one before plus a number of `gaps`, from its own row or
/// from the row before, to within rounding, over at least `least_steps`.
pub fn is_running_sum(running: &ColumnProfile, gaps: &ColumnProfile, least_steps: usize) -> bool {
    // Whole numbers are taken as rounded only if they are large, or beside finer ones.
    let is_exact =
        running.places == 0 && gaps.places == 0 && gaps.numbers().take(9).sum::<f64>() <= 200.0;
    let slack = if is_exact { 0.0 } else { 10f64.powi(-(running.places.min(gaps.places) as i32)) };
    let units = [gaps, running].map(|column| column.heading.length_unit());
    let scale = if units == [Some("m"), Some("km")] { 0.001 } else { 1.0 };

    let fits = |rows_before: usize| {
        let (mut steps, mut error, mut sum) = (0, 0.0, 0.0);
        for row in 1..running.values.len() {
            let (Some(before), Some(value), Some(gap)) =
                (running.values[row - 1], running.values[row], gaps.values[row - rows_before])
            else {
                continue;
            };
            let (step, gap) = (value - before, gap * scale);
            let starts_another_route = step < 0.0 && value <= gap;
            if starts_another_route {
                continue;
            }
            if (step - gap).abs() > slack * 1.001 + 1e-9 {
                return false;
            }
            // A step of 1 in a column of stops' numbers is no evidence of a running sum.
            let is_proof = gap != 1.0 || running.heading.name().is_none();
            (steps, error, sum) =
                (steps + usize::from(is_proof), error + (step - gap).abs(), sum + gap);
        }
        steps >= least_steps && sum > 0.0 && error <= MOST_ROUNDING * sum
    };
    fits(0) || fits(1)
}
