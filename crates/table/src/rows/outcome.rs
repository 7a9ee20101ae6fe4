//! Acts on the kind of a row, at once or when the rows below it are known.

use std::ops::RangeInclusive;

use ringroute::plan::{Decimal, PlanError};
use ringroute_settings::{Remark, Result, RowSet};

use super::entry::RowNumbers;
use super::facts::Examined;
use super::kind::{Facts, RowKind, kind};
use super::tally::{Below, Tally};
use super::{Collector, Sightings, faults};
use crate::advice::{advice_to_skip, ask_about};
use crate::options::{Gaps, Options};
use crate::reading::{Reading, Reason};
use crate::source::Row;
use crate::words::RowLabel;

/// What cannot be settled until more has been read.
#[derive(Default)]
pub struct Waiting {
    deferred: Vec<DeferredRow>,
    /// The first and the last row without a position below the last stop, and the first one's rule.
    footer: Option<(RangeInclusive<u64>, &'static str)>,
    /// The errors to give if another stop follows, and the warning to give if none does.
    pub faults_unless_last: Vec<Remark>,
    warning_if_last: Option<Box<Remark>>,
    /// The bad cells of the row in hand, after its first.
    pub later_faults: Vec<Remark>,
}

impl Waiting {
    /// Another stop has followed, so the rows that lacked a position are at fault.
    #[cold]
    pub fn confirm_faults(&mut self, options: &Options, reading: &mut Reading) -> Result<()> {
        self.footer = None;
        let mut confirmed = self.faults_unless_last.drain(..);
        confirmed.try_for_each(|fault| faults::record(Box::new(fault), options, reading))
    }
}

/// A row whose kind depends on those below it.
struct DeferredRow {
    entry: RowNumbers,
    position: Decimal,
    name: String,
    shown: Vec<String>,
    facts: Facts,
    /// The tally when the next break came.
    section_end: Option<Tally>,
}

impl Collector<'_> {
    pub(super) fn settle(
        &mut self,
        row: &Row<'_>,
        examined: Examined,
        reading: &mut Reading,
    ) -> Result<()> {
        let Examined { entry, facts, is_open_end, gets_nothing } = examined;
        // A gap cannot wait, for the stops below it need it.
        let waits =
            facts.repeats_origin || self.schema.gaps == Gaps::None && facts.depends_on_below();
        if let Some(&entry) = entry.as_ref().ok().filter(|_| waits) {
            return self.defer(row, entry, facts);
        }

        let (kind, rule) = kind(&facts);
        if let RowKind::Skipped(reason) | RowKind::DoubtfulSkip(reason) | RowKind::Footer(reason) =
            kind
        {
            reading.skip(row.number, reason, rule);
            self.end_section(reason == Reason::Total);
            self.layout.has_titles |= kind == RowKind::Skipped(Reason::Title);
        } else {
            let position = self.add_stop(row, entry?, reading)?;
            reading.see_stop(row.number, self.name(row), position);
            if self.above.count() == 1 {
                self.layout.first_name = self.name(row).to_lowercase();
            }
            self.seen.see_name(row.number, self.name(row), position, self.writer.ring);
            if is_open_end && self.schema.gaps == Gaps::None {
                let text = "its position is a dash and the others rise from it, so it counts as 0";
                reading.note(Remark::new(text).in_row(row.number).by_rule("dash-at-origin"));
            }
            if facts.is_kept && facts.label != RowLabel::Other {
                let text = "it counts as a stop, as was asked";
                reading.note(Remark::new(text).in_row(row.number).by_rule(rule));
            }
            if gets_nothing {
                let text = "it is the origin or the depot and has no quantity, so it counts as 0";
                reading.note(Remark::new(text).in_row(row.number).by_rule("empty-quantity"));
            }
            if is_open_end && self.schema.gaps == Gaps::Next {
                let fault =
                    self.columns.position.fault(row.number, "the gap is missing; fill it in");
                self.waiting.faults_unless_last.push(*fault);
            }
        }
        self.remark_on(row.number, kind, rule, reading);
        Ok(())
    }

    /// Gives the warning that `kind` calls for, now or at the end.
    fn remark_on(&mut self, row: u64, kind: RowKind, rule: &'static str, reading: &mut Reading) {
        let this_row = RowSet::of(row..=row);
        let remark = |text: String| Remark::new(text).in_row(row).by_rule(rule);
        let may_be = |what: &str| {
            ask_about(&this_row, remark(format!("it counts as a stop, though it may be {what}")))
        };
        match kind {
            RowKind::Stop | RowKind::Skipped(_) => {}
            RowKind::DoubtfulStop(what) => reading.warn(may_be(what)),
            RowKind::DoubtfulIfLast(_) if row < self.seen.last_row() => {}
            RowKind::DoubtfulIfLast(what) => self.waiting.warning_if_last = Some(may_be(what)),
            RowKind::DoubtfulSkip(reason) => {
                let text = format!(
                    "it is skipped as {}, though it may be a stop that lacks a number",
                    reason.words()
                );
                reading.warn(remark(text).offering([advice_to_skip(&this_row)]));
            }
            RowKind::Footer(_) => {
                let faults = &mut self.waiting.faults_unless_last;
                if faults.len() < faults::MOST_FAULTS {
                    faults.push(*self.columns.missing_position(row));
                }
                let (first, rule) =
                    self.waiting.footer.take().map_or((row, rule), |it| (*it.0.start(), it.1));
                self.waiting.footer = Some((first..=row, rule));
            }
        }
    }

    /// Tells the last deferred row what comes next below it.
    #[inline(always)]
    pub(super) fn note_as_next(&mut self, entry: RowNumbers) {
        if let Some(last) = self.waiting.deferred.last_mut() {
            last.facts.below.next.get_or_insert(entry.position.billionths());
        }
    }

    fn defer(&mut self, row: &Row<'_>, entry: RowNumbers, facts: Facts) -> Result<()> {
        self.note_as_next(entry);
        let position = self.writer.locate(entry, &self.columns)?;
        if facts.label.says_total() {
            self.end_section(facts.sums(1));
        }
        self.seen.see_row(row, position, self.schema, self.options);
        let (name, shown) = (
            self.name(row).into(),
            self.schema.text_columns().map(|column| row.text(column).into()).collect(),
        );
        self.waiting.deferred.try_reserve(1).map_err(PlanError::from)?;
        self.waiting.deferred.push(DeferredRow {
            entry,
            position,
            name,
            shown,
            facts,
            section_end: None,
        });
        Ok(())
    }

    pub(super) fn end_section(&mut self, with_a_total: bool) {
        self.above.end_section(with_a_total);
        let stops = self.above.all.stops;
        if let Some(last) =
            self.waiting.deferred.last_mut().filter(|last| last.facts.above.count() < stops.count)
        {
            last.section_end.get_or_insert(stops);
        }
    }

    pub(super) fn finish(mut self, reading: &mut Reading) -> Result<Sightings> {
        let end = self.above.all.stops;
        for DeferredRow { entry, position, name, shown, mut facts, section_end } in
            std::mem::take(&mut self.waiting.deferred)
        {
            let before = facts.above.all.stops;
            let section = section_end.unwrap_or(end).since(before);
            facts.below = Below { section, all: end.since(before), ..facts.below };
            let (kind, rule) = kind(&facts);
            match kind {
                RowKind::Skipped(reason) => reading.skip(entry.row, reason, rule),
                _ => {
                    reading.see_stop(entry.row, &name, position);
                    let name = self.name_column.map(|_| name.as_str());
                    let texts = shown.iter().map(String::as_str);
                    self.writer.add_with_texts(
                        entry,
                        position,
                        name,
                        &self.columns,
                        self.schema,
                        texts,
                    )?;
                    reading.grid.see_stop(entry.row);
                    self.seen.see_stop(entry.row, position.billionths());
                }
            }
            self.remark_on(entry.row, kind, rule, reading);
        }
        reading.skipped.sort_by_key(|run| run.first_row);
        self.writer.report(reading);
        reading.decimal_mark = self.columns.mark.known;

        if reading.stops == 0 {
            self.waiting.confirm_faults(self.options, reading)?;
            return Err(no_stops(reading));
        }

        if let Some(warning) =
            self.waiting.warning_if_last.filter(|it| it.row == Some(self.seen.last_row()))
        {
            reading.warn(warning);
        }
        if let Some((rows, rule)) = self.waiting.footer {
            let text = "the position is missing from here on, so the rest is skipped, though it may be stops";
            let remark = Remark::new(text).in_row(*rows.start()).by_rule(rule);
            reading.warn(remark.offering([advice_to_skip(&RowSet::of(rows))]));
        }
        for rows in [&self.options.given.skip_rows, &self.options.given.keep_rows] {
            if let Some(run) = rows.runs().iter().find(|run| *run.start() > self.layout.last_row) {
                let text = format!(
                    "row {} is named, but the table ends with row {}",
                    run.start(),
                    self.layout.last_row
                );
                reading.note(Remark::new(text).by_rule("skipped"));
            }
        }
        reading.namesakes = std::mem::take(&mut self.seen.namesakes);
        Ok(self.seen)
    }
}

fn no_stops(reading: &Reading) -> Box<Remark> {
    let Some(routes) = reading.routes.as_ref().filter(|_| !reading.filters.is_empty()) else {
        let text = "the table has a header but no stops; add a row for each stop";
        return Remark::new(text).by_rule("no-stops");
    };
    Remark::new("no row passes the filter").offering(routes.filters())
}
