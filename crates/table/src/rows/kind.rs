//! The rules for rows, as one ordered list. The first that applies tells a row's kind.

use super::tally::{Above, Below, Tally};
use crate::reading::Reason;
use crate::words::RowLabel;

/// A number is the sum of this many rows by design, and seldom by chance.
const ROWS_BEYOND_CHANCE: u64 = 4;
const ONE: i128 = 1_000_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RowKind {
    /// It is a stop, and an error if it lacks a number.
    Stop,
    /// A stop that may be this instead.
    DoubtfulStop(&'static str),
    /// The same, but there is no doubt if another stop follows.
    DoubtfulIfLast(&'static str),
    Skipped(Reason),
    /// It is skipped, but may be a stop that lacks a number.
    DoubtfulSkip(Reason),
    /// It has no position. That is an error if a stop follows, and else a doubtful skip.
    Footer(Reason),
}

type Rule = (&'static str, fn(&Facts) -> bool, RowKind);

/// `docs/table-rules.md` lists these in the same order. A row that fits none is a stop.
const RULES: &[Rule] = &[
    ("kept", |row| row.is_kept, RowKind::Stop),
    ("repeated-header", |row| row.repeats_header, RowKind::Skipped(Reason::RepeatedHeader)),
    ("origin-again", is_origin_again, RowKind::Skipped(Reason::RepeatedOrigin)),
    ("total", is_total, RowKind::Skipped(Reason::Total)),
    (
        "total-that-differs",
        |row| row.label == RowLabel::Total,
        RowKind::DoubtfulStop("a total that does not add up"),
    ),
    ("named-total", is_named_total, RowKind::Skipped(Reason::Total)),
    ("total-or-lacking", is_total_or_lacking, RowKind::DoubtfulSkip(Reason::Total)),
    ("total-or-name", is_total_or_name, RowKind::DoubtfulStop("a total")),
    ("statistic", is_statistic, RowKind::Skipped(Reason::Statistic)),
    ("statistic-or-lacking", is_statistic_or_lacking, RowKind::DoubtfulSkip(Reason::Statistic)),
    ("statistic-or-name", is_statistic_or_name, RowKind::DoubtfulStop("a summary")),
    ("parameter", is_parameter, RowKind::Skipped(Reason::Parameter)),
    (
        "parameter-or-name",
        |row| row.label == RowLabel::Parameter,
        RowKind::DoubtfulIfLast("a setting"),
    ),
    ("unlabelled-total", is_unlabelled_total, RowKind::Skipped(Reason::Total)),
    ("sum-without-position", |row| row.is_unplaced && row.sums(1), RowKind::Footer(Reason::Total)),
    (
        "sum-without-name",
        |row| row.label == RowLabel::Blank && row.sums(2),
        RowKind::DoubtfulStop("a total"),
    ),
    (
        "sum-of-the-rest",
        is_sum_of_the_rest,
        RowKind::DoubtfulIfLast("a total, as it is the sum of the rows above"),
    ),
    ("title", is_title, RowKind::Skipped(Reason::Title)),
    ("footer", |row| row.is_unplaced && !row.has_goods, RowKind::Footer(Reason::Title)),
];

pub fn rule_names() -> impl Iterator<Item = &'static str> {
    RULES.iter().map(|rule| rule.0)
}

/// The kind of a row, and the rule that tells it.
pub fn kind(row: &Facts) -> (RowKind, &'static str) {
    let rule = RULES.iter().find(|rule| rule.1(row));
    rule.map_or((RowKind::Stop, "stop"), |rule| (rule.2, rule.0))
}

/// All that a row's kind depends on. Numbers are in billionths.
#[derive(Clone, Copy, Debug)]
pub struct Facts {
    pub is_kept: bool,
    pub label: RowLabel,
    pub repeats_header: bool,
    /// It has the first stop's name and place.
    pub repeats_origin: bool,
    pub position: Option<i128>,
    pub quantity: Option<i128>,
    /// It has every number that a stop needs.
    pub is_complete: bool,
    /// A cell that needs a number has none, though nothing is wrong with it as with `#N/A`.
    pub is_lacking: bool,
    /// The position's cell is empty, or has a lone remark.
    pub is_unplaced: bool,
    /// There is something where a quantity or a pick-up belongs.
    pub has_goods: bool,
    pub has_one_cell: bool,
    /// It stands apart, is set like a title, or is in a table that has titles.
    pub is_set_off: bool,
    pub table_has_quantities: bool,
    pub table_has_names: bool,
    pub ring: Option<i128>,
    pub above: Above,
    /// Nothing, unless the row waited for those below it.
    pub below: Below,
}

impl Facts {
    /// Whether the rows to come could change its kind.
    pub fn depends_on_below(&self) -> bool {
        let may_be_a_total = match self.label {
            RowLabel::Total | RowLabel::WithTotal => {
                self.quantity.is_some() && (self.starts_section() || self.sums(1))
            }
            RowLabel::Other => self.table_has_names && self.sums_both_columns(),
            _ => false,
        };
        self.is_complete && !self.is_kept && may_be_a_total
    }

    /// Whether its quantity is the sum of at least that many `rows` above.
    pub fn sums(&self, rows: u64) -> bool {
        self.above.runs().any(|run| run.count >= rows && Some(run.quantities) == self.quantity)
    }

    pub fn sums_both_columns(&self) -> bool {
        self.above.runs().any(|run| {
            run.count >= ROWS_BEYOND_CHANCE
                && (Some(run.positions), Some(run.quantities)) == (self.position, self.quantity)
        })
    }

    /// Whether it heads a section, or the table, with the sum of that.
    fn sums_rows_below(&self) -> bool {
        let is_summed = |run: Tally| run.count > 1 && Some(run.quantities) == self.quantity;
        self.starts_section() && (is_summed(self.below.section) || is_summed(self.below.all))
    }

    fn starts_section(&self) -> bool {
        self.above.section().count == 0
    }

    /// Whether a break sets it apart from the stops above.
    fn is_below_a_table(&self) -> bool {
        self.starts_section() && self.above.count() > 1
    }

    fn has_a_totals_position(&self) -> bool {
        self.position.is_some_and(|position| self.above.explains(position, self.ring))
    }

    /// Whether its position lies between those of its neighbours, as a total's seldom does.
    fn is_in_sequence(&self) -> bool {
        let (Some(position), Some(next), above) = (self.position, self.below.next, &self.above)
        else {
            return false;
        };
        position != 0
            && !above.fell
            && (above.count() == 0 || above.last < position)
            && position < next
    }

    fn breaks_the_order(&self) -> bool {
        self.position.is_some_and(|at| at == 0 || !self.above.fell && at < self.above.last)
    }

    /// Whether each number that it has is the mean of some rows above, to the nearest whole.
    fn is_a_mean(&self) -> bool {
        self.above.runs().filter(|run| run.count > 1).any(|run| {
            let count = i128::from(run.count);
            let rounds = |sum: i128, mean: i128| (sum - mean * count).abs() <= count * ONE / 2;
            self.position.is_none_or(|mean| rounds(run.positions, mean))
                && self.quantity.is_none_or(|mean| rounds(run.quantities, mean))
        })
    }

    fn is_at_an_end(&self) -> bool {
        [self.above.least, self.above.most].iter().any(|&end| self.position == Some(end))
    }
}

/// The last row of a table without quantities is its first stop again.
fn is_origin_again(row: &Facts) -> bool {
    row.repeats_origin && row.below.next.is_none()
}

/// It says "Total" and no more, and no quantity contradicts that.
fn is_total(row: &Facts) -> bool {
    row.label == RowLabel::Total
        && (!row.is_complete || row.quantity.is_none() || row.sums(1) || row.sums_rows_below())
}

/// It says "total" among other words, and its numbers are those of a total.
fn is_named_total(row: &Facts) -> bool {
    let quantity_fits = row.quantity.is_none() || row.sums(1);
    let position_fits = row.position.is_none() || row.has_a_totals_position();
    let sum_is_proof = row.sums(ROWS_BEYOND_CHANCE)
        || row.sums_rows_below()
        || row.sums(2) && row.breaks_the_order();
    row.label == RowLabel::WithTotal
        && (row.is_complete || row.is_lacking)
        && (quantity_fits && position_fits || sum_is_proof && !row.is_in_sequence())
}

fn is_total_or_lacking(row: &Facts) -> bool {
    row.label == RowLabel::WithTotal
        && row.is_lacking
        && (row.quantity.is_none() || row.starts_section())
}

fn is_total_or_name(row: &Facts) -> bool {
    row.label == RowLabel::WithTotal
        && (row.has_a_totals_position() || row.sums(2) || row.sums_rows_below())
}

/// It says average, largest or the like, and its numbers or its place agree.
fn is_statistic(row: &Facts) -> bool {
    let above = &row.above;
    let is_within =
        |position: i128| above.count() > 1 && (above.least..=above.most).contains(&position);
    let counts_the_stops = row.position == Some(i128::from(above.count()) * ONE);
    match row.label {
        RowLabel::Average => row.is_lacking || row.position.is_none_or(is_within),
        RowLabel::WithAverage if row.position.is_none() => {
            row.quantity.is_none() || row.is_a_mean()
        }
        RowLabel::WithAverage => row.is_a_mean() && row.position < Some(above.most),
        RowLabel::Extreme => {
            row.is_below_a_table()
                && (row.position.is_none() || row.is_at_an_end() || counts_the_stops)
        }
        _ => false,
    }
}

/// "Median order" without a position. No average is more than every quantity above it.
fn is_statistic_or_lacking(row: &Facts) -> bool {
    let is_too_large = row.above.count() > 0 && row.quantity > Some(row.above.largest_quantity);
    row.label == RowLabel::WithAverage && row.position.is_none() && !is_too_large
}

fn is_statistic_or_name(row: &Facts) -> bool {
    row.label == RowLabel::Average
        || row.label == RowLabel::Extreme && row.above.count() > 1 && row.is_at_an_end()
}

/// "Van capacity", apart from the stops or without the numbers of one.
fn is_parameter(row: &Facts) -> bool {
    let lacks_quantity = row.position.is_some() && row.is_lacking;
    row.label == RowLabel::Parameter
        && (row.is_below_a_table()
            || lacks_quantity
            || row.position.is_none() && row.starts_section())
}

/// The fewer cells a row has that a stop would have, the fewer rows it must be the sum of.
fn is_unlabelled_total(row: &Facts) -> bool {
    let sums_positions =
        row.above.count() > 2 && row.position == Some(row.above.all.stops.positions);
    match (row.label, row.position) {
        (RowLabel::Blank, None) => row.is_lacking && row.sums(2),
        (_, None) => row.is_lacking && row.sums(3),
        (RowLabel::Blank, _) if row.table_has_quantities => {
            row.sums(2) && row.has_a_totals_position()
        }
        (RowLabel::Blank, _) => sums_positions,
        (RowLabel::Other, _) => {
            row.table_has_names && row.sums_both_columns() && row.below.next < row.position
        }
        _ => false,
    }
}

fn is_sum_of_the_rest(row: &Facts) -> bool {
    row.quantity > Some(0) && row.sums(2)
}

/// Without quantities, a lone name may also be a stop that lacks its position.
fn is_title(row: &Facts) -> bool {
    row.is_unplaced
        && row.has_one_cell
        && !row.has_goods
        && (row.table_has_quantities || row.is_set_off)
}
