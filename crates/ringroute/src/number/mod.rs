//! Exact numbers: decimals, lists of them in one unit, and totals too large for 128 bits.

mod decimal;
mod list;
mod scale;
mod total;

pub use self::decimal::Decimal;
pub(crate) use self::list::Numbers;
pub(crate) use self::scale::{LIMIT, Scale};
pub(crate) use self::total::Sum;
pub use self::total::Total;

/// The greatest common divisor.
pub(crate) fn common_divisor(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { common_divisor(b, a % b) }
}
