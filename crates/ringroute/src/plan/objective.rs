//! What a plan is to be best at, and which of two plans is better.

use super::Total;

/// A shift is in seconds. Without a clock, the finish is the most that one vehicle drives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Objective {
    LeastDistance,
    EarliestFinish { vehicles: u32 },
    FewestVehicles { shift: u64 },
    LeastDistanceWithin { vehicles: u32, shift: u64 },
}

impl Objective {
    pub(super) fn of(vehicles: Option<u32>, shift: Option<u64>) -> Self {
        match (vehicles, shift) {
            (None, None) => Self::LeastDistance,
            (Some(vehicles), None) => Self::EarliestFinish { vehicles },
            (None, Some(shift)) => Self::FewestVehicles { shift },
            (Some(vehicles), Some(shift)) => Self::LeastDistanceWithin { vehicles, shift },
        }
    }

    pub(crate) fn vehicles(self) -> Option<u32> {
        match self {
            Self::EarliestFinish { vehicles } => Some(vehicles),
            Self::LeastDistanceWithin { vehicles, .. } => Some(vehicles),
            Self::LeastDistance | Self::FewestVehicles { .. } => None,
        }
    }

    pub(crate) fn shift(self) -> Option<u64> {
        match self {
            Self::FewestVehicles { shift } | Self::LeastDistanceWithin { shift, .. } => Some(shift),
            Self::LeastDistance | Self::EarliestFinish { .. } => None,
        }
    }

    pub(crate) fn has_fleet(self) -> bool {
        self != Self::LeastDistance
    }

    /// Of two plans, the one with the lesser rank is better. What was asked for counts first, then the
    /// distance, and for a fleet then the vehicles and the finish.
    pub(super) fn rank(self, vehicles: u32, finish: i128, distance: Total) -> Rank {
        let asked_for = match self {
            Self::LeastDistance => return Rank { asked_for: 0, distance, vehicles: 0, finish: 0 },
            Self::EarliestFinish { .. } => finish,
            Self::FewestVehicles { .. } => vehicles.into(),
            Self::LeastDistanceWithin { vehicles: allowed, .. } => vehicles.max(allowed).into(),
        };
        Rank { asked_for, distance, vehicles, finish }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    asked_for: i128,
    distance: Total,
    vehicles: u32,
    finish: i128,
}
