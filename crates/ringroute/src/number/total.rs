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

    /// How much more it is than `other`; 0 if it is less.
    #[must_use]
    pub fn minus(self, other: Self) -> Self {
        let larger = self.max(other);
        let borrow = larger.billionths < other.billionths;
        Self {
            billions: larger.billions - other.billions - u128::from(borrow),
            billionths: larger.billionths + u64::from(borrow) * CARRY as u64 - other.billionths,
        }
    }
}

/// A running sum of distances in a problem's smallest unit: `high` × 10^18 + `low`.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Sum {
    high: i128,
    low: i128,
}

impl Sum {
    /// Adds `distance`, `times` times. All quantities together are below 10^27, and so is `times`.
    #[inline]
    pub(crate) fn add(&mut self, distance: i64, mut times: u128) {
        if times >= CARRY || self.low.unsigned_abs() > 100 * CARRY * CARRY {
            *self = self.carried();
            self.high += i128::from(distance) * (times / CARRY) as i128;
            times %= CARRY;
        }
        self.low += i128::from(distance) * i128::from(times as i64);
    }

    #[inline]
    pub(crate) fn is_below(self, other: Self) -> bool {
        let [a, b] =
            if self.high == other.high { [self, other] } else { [self, other].map(Self::carried) };
        (a.high, a.low) < (b.high, b.low)
    }

    pub(crate) fn lesser(self, other: Self) -> Self {
        if other.is_below(self) { other } else { self }
    }

    pub(crate) fn greater(self, other: Self) -> Self {
        if self.is_below(other) { other } else { self }
    }

    /// How much more it is than `other`: 0 if it is less, and at most what a `u128` holds.
    pub(crate) fn excess_over(self, other: Self) -> u128 {
        let [a, b] = [self, other].map(Self::carried);
        let Self { high, low } = Self { high: a.high - b.high, low: a.low - b.low }.carried();
        u128::try_from(high)
            .map_or(0, |high| high.saturating_mul(CARRY).saturating_add(low as u128))
    }

    /// The sum, which must not be negative, or else the most that a `u128` holds.
    pub(crate) fn units(self) -> u128 {
        self.excess_over(Self::default())
    }

    /// The sum, which must not be negative, as a total.
    pub(crate) fn total(self, places: u32) -> Total {
        let (Self { high, low }, scale) = (self.carried(), power_of_ten(PLACES - places) as u128);
        let billionths = low as u128 * scale;
        Total {
            billions: high as u128 * scale + billionths / CARRY,
            billionths: (billionths % CARRY) as u64,
        }
    }

    /// The same sum with `low` from 0 up to 10^18.
    fn carried(self) -> Self {
        let carry = self.low.div_euclid(CARRY as i128);
        Self { high: self.high + carry, low: self.low - carry * CARRY as i128 }
    }
}

impl From<u128> for Sum {
    fn from(units: u128) -> Self {
        Self { high: (units / CARRY) as i128, low: (units % CARRY) as i128 }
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
