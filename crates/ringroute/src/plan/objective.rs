//! What a plan is to be best at, and which of two plans is better.

use super::Total;

/// The shift of a round that has only due times to keep.
pub(super) const NO_SHIFT: u64 = u64::MAX;

/// A shift is in seconds. Without a clock, the finish is the most that one vehicle drives. With due
/// times, being on time comes before any of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Objective {
    LeastDistance,
    EarliestFinish { vehicles: u32 },
    FewestVehicles { shift: u64 },
    LeastDistanceWithin { vehicles: u32, shift: u64 },
    LatestStart { vehicles: u32, shift: u64 },
    FewestDays { vehicles: u32, shift: u64 },
}

/// What plans are compared by.
#[derive(Clone, Copy)]
pub(super) struct Figures {
    pub days: u32,
    pub vehicles: u32,
    pub finish: i128,
    pub distance: Total,
    pub lateness: Lateness,
}

/// How a plan keeps its due times. The default is that of a plan with none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Lateness {
    /// The latest start at which no visit is late, on the calendar.
    pub latest_start: i64,
    /// The most seconds by which a visit is late, and how many visits are late.
    pub worst: u64,
    pub visits: usize,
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

    pub(super) fn with_due_times(
        vehicles: Option<u32>,
        shift: Option<u64>,
        starts_latest: bool,
    ) -> Self {
        let shift = shift.unwrap_or(NO_SHIFT);
        match starts_latest {
            true => Self::LatestStart { vehicles: vehicles.unwrap_or(1), shift },
            false => Self::of(vehicles, Some(shift)),
        }
    }

    /// What a sweep asks of so many `vehicles` in place of this.
    pub(super) fn for_a_fleet(self, vehicles: u32, has_due_times: bool) -> Self {
        match self {
            Self::FewestDays { shift, .. } => Self::FewestDays { vehicles, shift },
            _ if has_due_times => Self::LatestStart { vehicles, shift: NO_SHIFT },
            _ => Self::EarliestFinish { vehicles },
        }
    }

    pub(crate) fn vehicles(self) -> Option<u32> {
        match self {
            Self::EarliestFinish { vehicles }
            | Self::LeastDistanceWithin { vehicles, .. }
            | Self::LatestStart { vehicles, .. }
            | Self::FewestDays { vehicles, .. } => Some(vehicles),
            Self::LeastDistance | Self::FewestVehicles { .. } => None,
        }
    }

    pub(crate) fn shift(self) -> Option<u64> {
        match self {
            Self::FewestVehicles { shift }
            | Self::LeastDistanceWithin { shift, .. }
            | Self::LatestStart { shift, .. }
            | Self::FewestDays { shift, .. } => Some(shift).filter(|&shift| shift != NO_SHIFT),
            Self::LeastDistance | Self::EarliestFinish { .. } => None,
        }
    }

    /// The shift, or else a time that no day reaches.
    pub(super) fn limit_on_the_finish(self) -> u64 {
        self.shift().unwrap_or(NO_SHIFT)
    }

    pub(crate) fn has_fleet(self) -> bool {
        self != Self::LeastDistance
    }

    pub(crate) fn seeks_fewest_days(self) -> bool {
        matches!(self, Self::FewestDays { .. })
    }

    pub(crate) fn seeks_latest_start(self) -> bool {
        matches!(self, Self::LatestStart { .. })
    }

    /// Of two plans, the one with the lesser rank is better.
    pub(super) fn rank(self, figures: Figures) -> Rank {
        let Figures { days, vehicles, finish, distance, lateness } = figures;
        let (vehicles, finish) = if self.has_fleet() { (vehicles, finish) } else { (0, 0) };
        let asked_for = match self {
            Self::LeastDistance | Self::LeastDistanceWithin { .. } => 0,
            Self::EarliestFinish { .. } => finish,
            Self::FewestVehicles { .. } => vehicles.into(),
            Self::FewestDays { .. } => days.into(),
            Self::LatestStart { .. } => (-lateness.latest_start).into(),
        };
        let extra_vehicles = self.vehicles().map_or(0, |allowed| vehicles.saturating_sub(allowed));
        let lateness =
            if self.seeks_latest_start() { (0, 0) } else { (lateness.worst, lateness.visits) };
        Rank { extra_vehicles, lateness, asked_for, distance, vehicles, finish }
    }
}

/// Its fields count in this order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Rank {
    extra_vehicles: u32,
    /// The worst, and then the number of late visits.
    lateness: (u64, usize),
    asked_for: i128,
    distance: Total,
    vehicles: u32,
    finish: i128,
}
