//! A sweep as a bar chart: one row a choice, so that every figure can be read off.

use super::canvas::{COLOURS, Canvas, FAINT, INK, Style};
use crate::plan::{Choice, Sweep};
use crate::report::text;

const MOST_ROWS: usize = 60;
const ROW: f64 = 19.0;
const BAR: f64 = 440.0;

impl Sweep<'_> {
    /// The sweep as an SVG bar chart. With very many rows it shows the best of each run of them,
    /// and says so.
    pub fn to_svg(&self) -> String {
        let (all, longest, best) = (self.choices(), self.longest(), self.best());
        let size = all.len().div_ceil(MOST_ROWS).max(1);
        let rows =
            all.chunks(size).filter_map(|run| run.iter().min_by_key(|choice| choice.total()));

        let mut canvas = Canvas::default();
        canvas.text((-10.0, 0.0), self.subject(), Style::new(FAINT).ending(true));
        canvas.text((0.0, 0.0), "total", Style::new(FAINT));
        let mut y = 4.0;
        for choice in rows {
            y += ROW;
            let end = choice.total().to_f64() / longest * BAR;
            let least = Some(choice.total()) == best.map(Choice::total);
            canvas.text((-10.0, y), &self.label(choice), Style::new(INK).ending(true));
            canvas.rectangle((0.0, y - 7.0), (end, y + 7.0), COLOURS[if least { 2 } else { 0 }]);
            let detail = format!("in {}", text::trips(choice.trip_count()));
            canvas.text(
                (end + 6.0, y),
                &choice.total().to_string(),
                Style::new(INK).size(12.0).detail(&detail),
            );
        }
        if size > 1 {
            let note = format!(
                "Summary: of {} choices, each row shows the best of {size} in a run.",
                all.len()
            );
            canvas.text((canvas.left(), y + 28.0), &note, Style::new(FAINT).size(12.0));
        }
        let subtitle = best.map_or(String::new(), |best| {
            format!(
                "The least is {} (green), first reached with {} {}",
                best.total(),
                self.subject(),
                self.label(best)
            )
        });
        canvas.finish(&format!("Total by {}", self.subject()), &subtitle)
    }
}
