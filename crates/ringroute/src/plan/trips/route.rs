//! The way that a trip goes, and the outline of one run.

use std::fmt;

use crate::plan::frame::Frame;
use crate::plan::pairs::{PerGoods, Side};

/// The way that a trip goes. It prints as its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Route {
    /// Out along rising positions of a ring, and back if the trip returns.
    Clockwise,
    /// Out along falling positions of a ring, and back if the trip returns.
    Counterclockwise,
    /// All the way round a ring: clockwise, unless the load or due times call for the other way.
    Lap,
    /// Out along rising positions of a line, and back if the trip returns.
    Forward,
    /// Out along falling positions of a line, and back if the trip returns.
    Backward,
    /// Out and back on each side, with no reloading. It serves rising positions first, unless the
    /// load or due times call for the other side.
    BothWays,
    /// Along the spur to where it joins the route, and back.
    Spur,
}

/// One run of a trip as a whole, in the frame's units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::plan) struct Outline {
    pub route: Route,
    pub returns: bool,
    /// The indices of the stops at which it turns back or ends, in driving order.
    pub turning_points: [Option<usize>; 2],
    pub distance: u64,
    pub load: PerGoods<u64>,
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
