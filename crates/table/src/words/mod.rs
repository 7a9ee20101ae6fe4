//! What a heading or a row's label says.

mod heading;
mod label;
mod tag;
mod vocabulary;

pub use self::heading::{Fit, Heading};
pub use self::label::{RowLabel, may_be_label, names_a_depot};
pub use self::tag::{NO, Tag, YES};
pub use self::vocabulary::{Sense, length_unit, says_due};

pub const NEEDS_DISTANCE: &str =
    "ringroute needs each stop's distance along the route, so add a column with that";
