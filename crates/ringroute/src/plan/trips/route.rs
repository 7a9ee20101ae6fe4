//! The way that a trip goes.

use std::fmt;

use crate::plan::frame::Frame;
use crate::plan::pairs::Side;

/// The way that a trip goes. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// Out along rising positions of a ring, and back if the trip returns.
    Clockwise,
    /// Out along falling positions of a ring, and back if the trip returns.
    Counterclockwise,
    /// All the way round a ring, clockwise.
    Lap,
    /// Out along rising positions of a line, and back if the trip returns.
    Forward,
    /// Out along falling positions of a line, and back if the trip returns.
    Backward,
    /// Out and back on each side, with no reloading. It serves rising positions first, unless the
    /// load then would not fit.
    BothWays,
    /// Along the spur to where it joins the route, and back.
    Spur,
}

impl Route {
    pub(in crate::plan) fn toward(side: Side, frame: &Frame<'_>) -> Self {
        match (side, frame.problem.length()) {
            (Side::Clockwise, Some(_)) => Self::Clockwise,
            (Side::Counterclockwise, Some(_)) => Self::Counterclockwise,
            (Side::Clockwise, None) => Self::Forward,
            (Side::Counterclockwise, None) => Self::Backward,
        }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Clockwise => "clockwise",
            Self::Counterclockwise => "counterclockwise",
            Self::Lap => "lap",
            Self::Forward => "forward",
            Self::Backward => "backward",
            Self::BothWays => "both_ways",
            Self::Spur => "spur",
        }
    }
}

impl fmt::Display for Route {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}
