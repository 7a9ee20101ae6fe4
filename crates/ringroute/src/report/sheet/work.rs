//! How much work a plan is: its hours, and quantity × distance.

use super::Sheet;
use crate::plan::{MOST_REPACKED, Trip};
use crate::report::times;

impl Sheet<'_> {
    /// A plan with no day tells of it only if it has units, and its trips can be held in memory.
    pub(super) fn work(&self) -> Option<String> {
        let (plan, day) = (self.plan, self.plan.day());
        let has_units = !self.units.words().contains(&"");
        let is_told = day.is_some() || has_units && plan.problem().stops().len() <= MOST_REPACKED;
        if !is_told || plan.trip_count() == 0 {
            return None;
        }
        let product =
            plan.trips().map(|trip| quantity_times_distance(&trip) * trip.repeat() as f64).sum();
        let product = self.units.quantity_times_distance(product, plan.total());
        let goods = match has_units {
            true => format!("the goods travel {product}"),
            false => format!("quantity × distance comes to {product}"),
        };
        Some(match (day.and_then(|day| day.work()), day.and_then(|day| day.longest_distance())) {
            (Some(work), _) => format!("the work adds up to {}, and {goods}", times::work(work)),
            (_, Some(longest)) => {
                format!("no vehicle drives more than {}, and {goods}", self.units.distance(longest))
            }
            (None, None) => goods,
        })
    }
}

/// The load on each leg of one run, times the length of that leg.
fn quantity_times_distance(trip: &Trip<'_>) -> f64 {
    let (mut product, mut driven, mut aboard) = (0.0, 0.0, trip.load().to_f64());
    for visit in trip.visits() {
        product += aboard * (visit.distance().to_f64() - driven);
        (driven, aboard) = (visit.distance().to_f64(), visit.load_after().to_f64());
    }
    product + aboard * (trip.distance().to_f64() - driven)
}
