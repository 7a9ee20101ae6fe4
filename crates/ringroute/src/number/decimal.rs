//! Exact decimal numbers.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;

use crate::plan::PlanError;

/// The decimal places that are kept.
pub(crate) const PLACES: u32 = 9;

/// A decimal number, exact to 9 places. Further places are rounded, halves away from zero.
///
/// ```
/// use ringroute::plan::Decimal;
///
/// let noisy: Decimal = "2.9000000000000004".parse()?;
/// assert_eq!(noisy.to_string(), "2.9");
/// assert_eq!(Decimal::try_from(0.1 + 0.2)?, Decimal::new(3, 1)?);
/// # Ok::<(), ringroute::plan::PlanError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Decimal {
    units: i64,
    /// As few as will do, so that equal numbers have equal fields.
    places: u32,
}

impl Decimal {
    /// `units` × 10^−`places`.
    ///
    /// # Errors
    /// `places` must be at most 9.
    #[inline]
    pub fn new(units: i64, places: u32) -> Result<Self, PlanError> {
        if places > PLACES {
            return Err(PlanError::TooManyDigits);
        }
        Ok(Self::reduced(units, places))
    }

    /// The number as a whole count of billionths, which is exact.
    #[inline]
    pub fn billionths(self) -> i128 {
        i128::from(self.units) * i128::from(power_of_ten(PLACES - self.places))
    }

    /// The number, if it is whole.
    #[inline]
    pub fn to_i64(self) -> Option<i64> {
        (self.places == 0).then_some(self.units)
    }

    /// The nearest `f64`, or one next to it.
    pub fn to_f64(self) -> f64 {
        self.units as f64 / power_of_ten(self.places) as f64
    }

    #[inline]
    pub(crate) fn reduced(mut units: i64, mut places: u32) -> Self {
        while places > 0 && units % 10 == 0 {
            (units, places) = (units / 10, places - 1);
        }
        Self { units, places }
    }

    #[inline]
    pub(crate) fn units(self) -> i64 {
        self.units
    }

    #[inline]
    pub(crate) fn places(self) -> u32 {
        self.places
    }

    /// The number in units of 10^−`places`, which must be no coarser than its own.
    #[inline]
    pub(crate) fn in_places(self, places: u32) -> i128 {
        i128::from(self.units) * i128::from(power_of_ten(places - self.places))
    }

    #[inline]
    pub(crate) fn signum(self) -> i64 {
        self.units.signum()
    }
}

#[inline]
pub(crate) fn power_of_ten(places: u32) -> i64 {
    static POWERS: [i64; 10] =
        [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000, 1_000_000_000];
    POWERS[places as usize]
}

impl FromStr for Decimal {
    type Err = PlanError;

    /// Reads digits with an optional sign, decimal point and exponent, such as `-1.25e3`.
    fn from_str(text: &str) -> Result<Self, PlanError> {
        let (negative, text) = split_sign(text);
        let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
        let (shrinks, exponent) = split_sign(exponent);
        let plain =
            [whole, fraction, exponent].iter().all(|part| part.bytes().all(|b| b.is_ascii_digit()));
        if !plain || whole.len() + fraction.len() == 0 || exponent.is_empty() {
            return Err(PlanError::NotANumber);
        }
        let exponent = i64::from(exponent.parse().unwrap_or(u32::MAX));

        // `kept` digits stand before the cut at nine places; the one after them rounds.
        let kept =
            whole.len() as i64 + i64::from(PLACES) + if shrinks { -exponent } else { exponent };
        let mut digits = whole.bytes().chain(fraction.bytes()).map(|byte| i128::from(byte - b'0'));
        let mut value = 0;
        for _ in 0..kept {
            match digits.next() {
                None if value == 0 => break,
                digit => value = 10 * value + digit.unwrap_or(0),
            }
            if value > 10i128.pow(29) {
                return Err(PlanError::TooManyDigits);
            }
        }
        value += i128::from(kept >= 0 && digits.next().is_some_and(|digit| digit >= 5));

        let (whole, fraction) =
            (value / 1_000_000_000, Self::reduced((value % 1_000_000_000) as i64, PLACES));
        let units = whole * i128::from(power_of_ten(fraction.places)) + i128::from(fraction.units);
        let units = i64::try_from(if negative { -units } else { units })
            .or(Err(PlanError::TooManyDigits))?;
        Ok(Self { units, places: fraction.places })
    }
}

fn split_sign(text: &str) -> (bool, &str) {
    (text.starts_with('-'), text.strip_prefix(['-', '+']).unwrap_or(text))
}

impl TryFrom<f64> for Decimal {
    type Error = PlanError;

    /// A whole number is taken as it prints. Any other is first rounded to the 15 digits that an
    /// `f64` holds reliably, which removes the noise of binary arithmetic.
    fn try_from(value: f64) -> Result<Self, PlanError> {
        // Most floats are the nearest to a short decimal, which can be found without printing.
        let millionths = (value * 1e6).round();
        if millionths.abs() < 1e15 && millionths / 1e6 == value {
            return Ok(Self::reduced(millionths as i64, 6));
        }
        if value.fract() == 0.0 || value.abs() >= 1e14 {
            format!("{value:e}")
        } else {
            format!("{value:.14e}")
        }
        .parse()
    }
}

impl From<i64> for Decimal {
    fn from(units: i64) -> Self {
        Self { units, places: 0 }
    }
}

impl From<i32> for Decimal {
    fn from(units: i32) -> Self {
        i64::from(units).into()
    }
}

impl From<u32> for Decimal {
    fn from(units: u32) -> Self {
        i64::from(units).into()
    }
}

impl Ord for Decimal {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        if self.places == other.places {
            return self.units.cmp(&other.units);
        }
        self.billionths().cmp(&other.billionths())
    }
}

impl PartialOrd for Decimal {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.places == 0 {
            return self.units.fmt(f);
        }
        let (units, one) = (self.units.unsigned_abs(), power_of_ten(self.places) as u64);
        let digits = format!("{}.{:02$}", units / one, units % one, self.places as usize);
        f.pad_integral(self.units >= 0, "", &digits)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
