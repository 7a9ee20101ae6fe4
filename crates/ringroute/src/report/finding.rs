//! What there is to say of a plan beside its trips, as values. The sheet puts them into words.

use crate::plan::{Clock, Current, DAY, Day, Kept, Objective, Overload, Plan};

/// A finding that is a [warning](Self::is_warning) heads the sheet, and `--strict` refuses its plan.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
#[non_exhaustive]
pub enum Finding<'a> {
    /// Some visits miss their due times.
    Late(Day),
    /// Kept trips carry too much, or take too long.
    KeptOverALimit(&'a Kept),
    /// Today's trips carry too much.
    Overloads(&'a [Overload]),
    /// The least distance was asked for, and the total is above its lower bound.
    NotProvedShortest,
    Today(&'a Current),
    CostOfKeeping(&'a Kept),
    CostOfWholeOrders,
    /// All are on time from the start that was given, which could be later.
    OnTime(Day),
    /// The hours of work, and quantity × distance.
    Work,
    /// One place is not enough to load all trips within the day.
    LoadingPlaces(Day),
    /// A fleet with no shift works for more than 24 hours.
    LongerThanADay,
    /// How good any plan can be.
    Bounds,
    Clock(Clock, Day),
}

impl Finding<'_> {
    pub fn is_warning(&self) -> bool {
        matches!(
            self,
            Self::Late(_) | Self::KeptOverALimit(_) | Self::Overloads(_) | Self::NotProvedShortest
        )
    }
}

impl Plan<'_> {
    /// In the order of the sheet.
    #[doc(hidden)]
    pub fn findings(&self) -> Vec<Finding<'_>> {
        let (day, current, kept) = (self.day(), self.current(), self.kept());
        let is_on_time = |day: &Day| day.punctuality.is_some() && day.worst_lateness() == 0;
        let works_round_the_clock = |day: Day| {
            matches!(day.objective, Objective::EarliestFinish { .. })
                && day.finish() > Some(DAY as u64)
        };
        let findings = [
            day.filter(|day| day.worst_lateness() > 0).map(Finding::Late),
            kept.filter(|kept| kept.is_over_a_limit()).map(Finding::KeptOverALimit),
            current.map(Current::overloads).filter(|it| !it.is_empty()).map(Finding::Overloads),
            (!self.is_fitted() && !self.is_proved()).then_some(Finding::NotProvedShortest),
            current.map(Finding::Today),
            kept.map(Finding::CostOfKeeping),
            (!self.is_fitted() && self.rules().whole_orders).then_some(Finding::CostOfWholeOrders),
            day.filter(|day| is_on_time(day) && !day.objective.seeks_latest_start())
                .map(Finding::OnTime),
            Some(Finding::Work),
            day.filter(|day| day.loading_places() > 1).map(Finding::LoadingPlaces),
            day.is_some_and(works_round_the_clock).then_some(Finding::LongerThanADay),
            (day.is_some() || kept.is_some()).then_some(Finding::Bounds),
            day.and_then(|day| Some(Finding::Clock(day.clock?, day))),
        ];
        findings.into_iter().flatten().collect()
    }

    /// Whether the shortest trips may have been changed, so that a longer total is to be expected.
    pub(super) fn is_fitted(&self) -> bool {
        self.kept().is_some() || self.day().is_some_and(|day| day.may_have_changed_trips())
    }
}
