//! Totals, which can pass 128 bits: many stops, each 10^18 away and needing 10^18 trips.

use std::fmt;

use super::decimal::{PLACES, power_of_ten};

/// An exact total distance. It prints as a plain decimal number.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Total {
    /// The total is `billions` × 10^9 + `billionths` × 10^−9, with `billionths` below 10^18.
    billions: u128,
    billionths: u64,
}

const CARRY: u128 = 10u128.pow(18);

impl Total {
    /// The nearest `f64`, or one close to it.
    pub fn to_f64(self) -> f64 {
        self.billions as f64 * 1e9 + self.billionths as f64 / 1e9
    }
}

/// A running sum of distances in a problem's smallest unit: `high` × 10^18 + `low`.
#[derive(Default)]
pub(crate) struct Sum {
    high: u128,
    low: u128,
}

impl Sum {
    /// `term` must be below 10^38.
    #[inline]
    pub(crate) fn add(&mut self, term: u128) {
        self.low += term;
        if self.low >= 2 * CARRY * CARRY * 100 {
            self.high += CARRY * 100;
            self.low -= CARRY * CARRY * 100;
        }
    }

    /// The sum less `saving`, which is below 10^38 and no more than the sum.
    pub(crate) fn total(self, saving: u128, places: u32) -> Total {
        // `add` leaves at least 10^38 in `low` once it has carried, so nothing is borrowed.
        let (low, scale) = (self.low - saving, power_of_ten(PLACES - places) as u128);
        let billionths = low % CARRY * scale;
        Total {
            billions: (self.high + low / CARRY) * scale + billionths / CARRY,
            billionths: (billionths % CARRY) as u64,
        }
    }
}

impl fmt::Display for Total {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (whole, fraction) = (self.billionths / 1_000_000_000, self.billionths % 1_000_000_000);
        let digits = match self.billions {
            0 => format!("{whole}.{fraction:09}"),
            billions => format!("{billions}{whole:09}.{fraction:09}"),
        };
        f.pad_integral(true, "", digits.trim_end_matches('0').trim_end_matches('.'))
    }
}

impl fmt::Debug for Total {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
