//! Tells a total or an average from a stop. It takes the label and the numbers together.

use crate::Reason;
use crate::layout::{Heading, Sense};

/// What the stops of a run of rows come to, in billionths.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tally {
    pub count: u64,
    pub quantities: i128,
    pub positions: i128,
}

impl Tally {
    /// The run between an `earlier` tally of the same rows and this one.
    pub fn since(self, earlier: Self) -> Self {
        Self {
            count: self.count - earlier.count,
            quantities: self.quantities - earlier.quantities,
            positions: self.positions - earlier.positions,
        }
    }
}

/// The stops above a row. Positions are as the column gives them, so they may be gaps.
#[derive(Clone, Copy, Debug, Default)]
pub struct Above {
    pub all: Tally,
    /// All as it was after the last row that was no stop, and after the last total.
    pub at_break: Tally,
    pub at_total: Tally,
    pub first: i128,
    pub last: i128,
    pub least: i128,
    pub most: i128,
    pub fell: bool,
}

impl Above {
    #[inline(always)]
    pub fn add(&mut self, position: i128, quantity: i128) {
        if self.all.count == 0 {
            [self.first, self.last, self.least, self.most] = [position; 4];
        }
        self.fell |= position < self.last;
        (self.last, self.least, self.most) =
            (position, self.least.min(position), self.most.max(position));
        self.all = Tally {
            count: self.all.count + 1,
            quantities: self.all.quantities + quantity,
            positions: self.all.positions + position,
        };
    }

    /// The runs that a total here could be of.
    pub fn runs(&self) -> impl Iterator<Item = Tally> {
        [self.all, self.all.since(self.at_total), self.all.since(self.at_break)]
            .into_iter()
            .filter(|run| run.count > 0)
    }

    /// The most rows that `quantity` is the sum of.
    pub fn summed(&self, quantity: i128) -> Option<u64> {
        self.runs().find(|run| run.quantities == quantity).map(|run| run.count)
    }

    /// Whether a total would show this distance: the sum, the end, the span or the ring's length.
    fn explains(&self, position: i128, ring: Option<i128>) -> bool {
        let ends = [self.last, self.most, self.most - self.least];
        self.all.count > 0 && (ends.contains(&position) || ring == Some(position))
            || self.runs().any(|run| run.positions == position)
    }
}

/// What a row's label says it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    /// "Total" or "Route total", with no word that could be a name.
    Total,
    /// "North total", but also "Total garage".
    WithTotal,
    Average,
    WithAverage,
    /// "Max", who may also be a customer.
    Extreme,
    /// "Van capacity".
    Parameter,
    /// The table has names, and this row has none.
    Blank,
    Other,
}

impl Label {
    pub fn of(text: &str) -> Self {
        let words = Heading::of(text);
        match () {
            () if words
                .is_only_with(Sense::Total, &[Sense::Group, Sense::Distance, Sense::Quantity]) =>
            {
                Self::Total
            }
            () if words.has(Sense::Total) => Self::WithTotal,
            () if words.is_only(Sense::Average) && !text.eq_ignore_ascii_case("media") => {
                Self::Average
            }
            () if words.has(Sense::Average) => Self::WithAverage,
            () if words.has(Sense::Parameter) => Self::Parameter,
            () if words.has(Sense::Extreme) => Self::Extreme,
            () => Self::Other,
        }
    }
}

/// A row with a position, and all that is known about its place in the table.
#[derive(Clone, Copy, Debug)]
pub struct Suspect {
    pub label: Label,
    pub position: i128,
    /// `None` if the table has no quantities.
    pub quantity: Option<i128>,
    pub ring: Option<i128>,
    pub above: Above,
}

/// What came after a suspect: the next stop's position, the stops up to the next break, and all.
#[derive(Clone, Copy, Debug, Default)]
pub struct Below {
    pub next: Option<i128>,
    pub section: Tally,
    pub all: Tally,
}

pub enum Verdict {
    Stop,
    /// A stop, with a reason to look at it again.
    Doubtful(&'static str),
    Skip(Reason),
}

impl Suspect {
    /// Whether the rows to come could change the verdict.
    pub fn depends_on_below(&self) -> bool {
        let heads = self.above.all.count == self.above.at_break.count;
        let sums = self.quantity.and_then(|quantity| self.above.summed(quantity));
        match self.label {
            Label::Total | Label::WithTotal => self.quantity.is_some() && (heads || sums.is_some()),
            Label::Other => sums > Some(1) && self.above.explains(self.position, self.ring),
            _ => false,
        }
    }

    pub fn verdict(&self, below: Below) -> Verdict {
        let Self { label, position, quantity, ring, ref above } = *self;
        let sums = quantity.and_then(|quantity| above.summed(quantity));
        let explained = above.explains(position, ring);
        let heads = above.all.count == above.at_break.count
            && [below.section, below.all]
                .iter()
                .any(|run| run.count > 1 && Some(run.quantities) == quantity);
        // A stop stands between its neighbours, and a total seldom does.
        let in_sequence = !above.fell
            && (above.all.count == 0 || above.last < position)
            && below.next.is_some_and(|next| position < next);
        let breaks_order = position == 0 || !above.fell && position < above.last;
        let mean = |run: Tally| {
            let count = i128::from(run.count);
            let rounds = |sum: i128, mean: i128| (sum - mean * count).abs() <= count * 500_000_000;
            rounds(run.positions, position)
                && quantity.is_none_or(|mean| rounds(run.quantities, mean))
        };
        let both_sums = above
            .runs()
            .filter(|run| Some(run.quantities) == quantity && run.positions == position)
            .map(|run| run.count)
            .max();
        let extreme = [above.least, above.most, i128::from(above.all.count) * 1_000_000_000]
            .contains(&position);
        let apart = above.all.count > 1 && above.all.count == above.at_break.count;

        match label {
            Label::Total if quantity.is_none() || sums.is_some() || heads => {
                Verdict::Skip(Reason::Total)
            }
            Label::Total => Verdict::Doubtful(
                "it says total but is not the sum of the rows above, so it counts as a stop",
            ),
            Label::WithTotal if explained && (quantity.is_none() || sums.is_some()) => {
                Verdict::Skip(Reason::Total)
            }
            Label::WithTotal
                if (sums > Some(3) || heads || sums > Some(1) && breaks_order)
                    && !(in_sequence && position != 0) =>
            {
                Verdict::Skip(Reason::Total)
            }
            Label::WithTotal if explained || sums > Some(1) || heads => {
                Verdict::Doubtful("it counts as a stop, though it may be a total")
            }
            Label::Average
                if above.all.count > 1 && (above.least..=above.most).contains(&position) =>
            {
                Verdict::Skip(Reason::Statistic)
            }
            Label::WithAverage
                if above.runs().any(|run| run.count > 1 && mean(run)) && position < above.most =>
            {
                Verdict::Skip(Reason::Statistic)
            }
            Label::Extreme if extreme && apart => Verdict::Skip(Reason::Statistic),
            Label::Extreme
                if above.all.count > 1 && [above.least, above.most].contains(&position) =>
            {
                Verdict::Doubtful("it counts as a stop, though it may be a summary")
            }
            Label::Parameter if apart => Verdict::Skip(Reason::Parameter),
            Label::Blank if sums > Some(1) && explained => Verdict::Skip(Reason::Total),
            Label::Blank
                if quantity.is_none() && above.all.count > 2 && above.all.positions == position =>
            {
                Verdict::Skip(Reason::Total)
            }
            // No word is needed where two columns both add up, over more rows than chance explains.
            Label::Other
                if both_sums > Some(3) && below.next.is_none_or(|next| next < position) =>
            {
                Verdict::Skip(Reason::Total)
            }
            Label::Blank | Label::Other
                if sums > Some(1)
                    && (label == Label::Blank || explained && below.next.is_none()) =>
            {
                Verdict::Doubtful(
                    "it counts as a stop, though it is the sum of the rows above; delete it if it is a total",
                )
            }
            _ => Verdict::Stop,
        }
    }
}
