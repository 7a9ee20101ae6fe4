//! What there is to say of a plan beside its trips, as values. The sheet puts them into words.

use crate::plan::{Clock, Current, Day, Objective, Overload, Plan};

/// A finding that is a [warning](Self::is_warning) heads the sheet, and `--strict` refuses its plan.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
#[non_exhaustive]
pub enum Finding<'a> {
    Overloads(&'a [Overload]),
    /// Some visits miss their due times.
    Late(Day),
    /// The least distance was asked for, and the total is above its lower bound.
    NotProvedShortest,
    Clock(Clock, Day),
    /// The latest start for the due times, and its bound.
    Start(Day),
    /// The vehicles for the shift or the due times, and their bound.
    Vehicles(Day),
    /// The finish, or without a clock the most that a vehicle drives, and its bound.
    Finish(Day),
    /// The depot was chosen for its distance, and another might give a better day.
    DepotByDistance,
    NoPlanIsShorter,
    /// The lower bound is the total of a plan that takes no account of the fleet.
    CostOfTheFleet,
    /// A fleet's total is above a lower bound that no plan is known to reach.
    AboveTheBound,
    CostOfWholeOrders,
    Today(&'a Current),
}

impl Finding<'_> {
    pub fn is_warning(&self) -> bool {
        matches!(self, Self::Late(_) | Self::Overloads(_) | Self::NotProvedShortest)
    }
}

impl Plan<'_> {
    /// In the order of the sheet.
    #[doc(hidden)]
    pub fn findings(&self) -> Vec<Finding<'_>> {
        let (mut findings, is_fitted) =
            (Vec::new(), self.day().is_some_and(|day| day.may_have_changed_trips()));
        findings.extend(self.day().filter(|day| day.worst_lateness() > 0).map(Finding::Late));
        if let Some(current) = self.current().filter(|current| !current.overloads().is_empty()) {
            findings.push(Finding::Overloads(current.overloads()));
        }
        if !is_fitted && !self.is_proved() {
            findings.push(Finding::NotProvedShortest);
        }
        if let Some(day) = self.day() {
            findings.extend(day.clock.map(|clock| Finding::Clock(clock, day)));
            if day.punctuality.is_some() {
                findings.push(Finding::Start(day));
                let seeks_fewest = matches!(day.objective, Objective::FewestVehicles { .. });
                findings.extend(seeks_fewest.then_some(Finding::Vehicles(day)));
            } else if day.objective.shift().is_some() {
                findings.push(Finding::Vehicles(day));
            } else {
                findings.push(Finding::Finish(day));
            }
            findings.extend(self.has_best_depot.then_some(Finding::DepotByDistance));
        }
        if is_fitted {
            findings.push(match self.bounds.is_reached {
                _ if self.is_proved() => Finding::NoPlanIsShorter,
                true => Finding::CostOfTheFleet,
                false => Finding::AboveTheBound,
            });
        } else if self.rules().whole_orders {
            findings.push(Finding::CostOfWholeOrders);
        }
        findings.extend(self.current().map(Finding::Today));
        findings
    }
}
