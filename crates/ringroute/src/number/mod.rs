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
