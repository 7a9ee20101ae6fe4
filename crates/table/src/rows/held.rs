//! Rows that have all their numbers. One that may be a total is held until those below it are known.

use super::Collector;
use super::ledger::Entry;
use super::summary::{Below, Label, Suspect, Tally, Verdict};
use crate::reading::Amount;
use crate::remark::Result;
use crate::source::Row;
use crate::{Gaps, Options, Reading, Reason, Remark, layout};

pub struct Held {
    entry: Entry,
    name: String,
    suspect: Suspect,
    is_origin: bool,
    next: Option<i128>,
    /// The tally when the next break came.
    section_end: Option<Tally>,
}

impl Collector<'_> {
    pub(super) fn mark_break(&mut self, total: bool) {
        let all = self.above.all;
        self.above.at_break = all;
        if total {
            self.above.at_total = all;
        }
        let open = self.held.last_mut().filter(|held| held.suspect.above.all.count < all.count);
        open.into_iter().for_each(|held| held.section_end = held.section_end.or(Some(all)));
    }

    /// Adds, skips or holds a row that has all its numbers.
    pub(super) fn judge(
        &mut self,
        row: &Row<'_>,
        entry: Entry,
        label: Label,
        reading: &mut Reading,
    ) -> Result<()> {
        let (layout, position) = (self.layout, entry.position.billionths());
        let name = layout.name.map_or("", |column| row.text(column));
        let quantity = layout.quantity.as_ref().map(|_| entry.quantity.billionths());
        let suspect = Suspect { label, position, quantity, ring: self.ring, above: self.above };
        self.held.last_mut().into_iter().for_each(|held| held.next = held.next.or(Some(position)));

        let is_origin = label >= Label::Blank && self.repeats_origin(name, position);
        // A gap cannot wait, for the stops below it need it. Nor can a table without labels be judged by them.
        let labelled = label != Label::Other || layout.name.is_some();
        if is_origin || layout.gaps == Gaps::None && labelled && suspect.depends_on_below() {
            let entry = Entry { position: self.ledger.locate(entry.row, entry.position)?, ..entry };
            if label <= Label::WithTotal {
                self.mark_break(
                    quantity.is_some_and(|quantity| self.above.summed(quantity).is_some()),
                );
            }
            self.held.push(Held {
                entry,
                name: name.into(),
                suspect,
                is_origin,
                next: None,
                section_end: None,
            });
            self.watch.stop(row, entry.position, layout);
            return Ok(());
        }
        match if labelled { suspect.verdict(Below::default()) } else { Verdict::Stop } {
            Verdict::Skip(reason) => return self.skip(row.number, reason, reading),
            Verdict::Doubtful(text) => reading.note(Remark::new(text).in_row(row.number)),
            Verdict::Stop => {}
        }
        if self.above.all.count == 0 {
            self.first_name = name.to_lowercase();
        }
        self.add(row, entry)?;
        let added = self.ledger.stops.iter().next_back().map(|stop| stop.position());
        self.watch.name(row.number, name, added.unwrap_or_default());
        Ok(())
    }

    /// Whether a row of a table without quantities is the first stop again, once round the ring.
    fn repeats_origin(&self, name: &str, position: i128) -> bool {
        if self.layout.quantity.is_some()
            || self.layout.pickup.is_some()
            || self.above.all.count < 2
        {
            return false;
        }
        let (name, first) = (name.to_lowercase(), &self.first_name);
        let (start, place) = match self.layout.gaps {
            Gaps::None => (self.above.first, position),
            Gaps::Previous => (self.above.first, self.ledger.walked + position),
            Gaps::Next => (0, self.ledger.walked),
        };
        // Read as a line, a loop has no length to show that its ends meet; a name cannot stand for it.
        let round = start == 0 && Some(place) == self.ring;
        name.starts_with(first)
            && (round
                || !first.is_empty()
                    && name == *first
                    && place == start
                    && self.above.last != start)
    }

    #[inline(never)]
    pub(super) fn finish(mut self, options: &Options, reading: &mut Reading) -> Result<()> {
        let (mut all, end) = (self.above.all, self.above.all);
        let last_held = self.held.last().map(|held| held.entry.row);
        for held in std::mem::take(&mut self.held) {
            let before = held.suspect.above.all;
            let below = Below {
                next: held.next,
                section: held.section_end.unwrap_or(end).since(before),
                all: end.since(before),
            };
            let is_last = below.all.count == 0 && last_held == Some(held.entry.row);
            match if held.is_origin && is_last {
                Verdict::Skip(Reason::RepeatedOrigin)
            } else {
                held.suspect.verdict(below)
            } {
                Verdict::Skip(reason) => reading.skip(held.entry.row, reason),
                verdict => {
                    if let Verdict::Doubtful(text) = verdict {
                        reading.note(Remark::new(text).in_row(held.entry.row));
                    }
                    self.ledger.add(held.entry, self.names.map(|_| held.name.as_str()))?;
                    (all.count, all.quantities) =
                        (all.count + 1, all.quantities + held.entry.quantity.billionths());
                }
            }
        }
        reading.skipped.sort_by_key(|run| run.first_row);
        (reading.stops, reading.total_quantity, reading.total_pickup) =
            (all.count, Amount(all.quantities), Amount(self.ledger.pickups));
        if all.count == 0 {
            return Err(self.unless_last.unwrap_or_else(|| layout::no_stops(self.layout, reading)));
        }
        self.watch.finish(self.layout, options, &self.above, self.ledger.stops.length(), reading)
    }
}
