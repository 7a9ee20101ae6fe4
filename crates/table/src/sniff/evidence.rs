//! What a rule for columns is given, and what it may find.

use ringroute::plan::Decimal;
use ringroute_settings::Remark;

use super::filter::Filters;
use super::profile::ColumnProfile;
use crate::options::{Gaps, Options};
use crate::source::Row;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Subject {
    Position,
    Gaps,
    Quantity,
    Pickup,
    Name,
    Routes,
}

/// What a rule can go by.
pub struct Evidence<'a> {
    pub options: &'a Options,
    /// The sample, and whether it has all the stops.
    pub rows: &'a [Row<'a>],
    pub is_whole_table: bool,
    pub has_header: bool,
    /// The length of the ring; `None` on a line.
    pub ring: Option<Decimal>,
    pub filters: &'a Filters,
    /// The columns that have no role yet.
    pub free: Vec<&'a ColumnProfile>,
    pub roles: Roles<'a>,
}

/// What has been decided so far. No column has two roles.
#[derive(Default)]
pub struct Roles<'a> {
    pub position: Option<&'a ColumnProfile>,
    pub gaps: Option<Gaps>,
    pub quantity: Option<&'a ColumnProfile>,
    pub pickup: Option<&'a ColumnProfile>,
    pub name: Option<&'a ColumnProfile>,
}

impl Roles<'_> {
    pub fn has(&self, column: &ColumnProfile) -> bool {
        let roles = [self.position, self.quantity, self.pickup, self.name];
        roles.into_iter().flatten().any(|taken| taken.index == column.index)
    }
}

#[derive(Clone, Copy)]
pub enum Answer<'a> {
    Column(&'a ColumnProfile),
    Gaps(Gaps),
    /// No column has the role.
    Nothing,
}

pub enum Finding<'a> {
    Sure(Answer<'a>),
    /// Another plausible reading would give another total. The remark becomes a warning.
    Doubtful(Answer<'a>, Box<Remark>),
    /// The table is refused until the user answers.
    Question(Box<Remark>),
}
