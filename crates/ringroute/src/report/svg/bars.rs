//! A short sweep as a bar chart: one row a choice, so that every figure can be read off.

use super::canvas::{COLOURS, Canvas, FAINT, INK, Style};
use super::text_fit;
use crate::plan::Sweep;
use crate::report::Units;
use crate::report::sweep_table::Measure;

const ROW: f64 = 20.0;

pub(super) fn draw(canvas: &mut Canvas, sweep: &Sweep<'_>, units: &Units, width: f64) {
    let (length_of_bar, least) = (sweep.bars(), sweep.best_for_the_day());
    // A row takes more words if it is not proved, or has a start.
    let has_few_words = sweep.is_least_proved() && sweep.measure() != Measure::Start;
    let longest_bar = width * if has_few_words { 0.4 } else { 0.22 };
    canvas.text((-10.0, 0.0), &sweep.subject_title(units), Style::new(FAINT).ending(true));
    canvas.text((0.0, 0.0), sweep.measure().name(), Style::new(FAINT));
    for (choice, row) in sweep.choices().iter().zip(1..) {
        let (y, best) = (4.0 + ROW * f64::from(row), sweep.ties(choice, least));
        let end = length_of_bar(choice) * longest_bar;
        let label = text_fit::fitted(&sweep.label(choice), width * 0.3, 13.0);
        canvas.text((-10.0, y), &label, Style::new(INK).ending(true));
        canvas.rectangle((0.0, y - 7.0), (end, y + 7.0), COLOURS[if best { 2 } else { 0 }]);
        let mark = match sweep.is_least_proved() {
            _ if !best => "",
            true if sweep.measure() == Measure::Start => ", the latest",
            true => ", the least",
            false => ", the best found",
        };
        let doubt = if choice.is_proved_best() { "" } else { ", not proved" };
        let figures = format!("{}{doubt}{mark}", choice.in_words(units));
        canvas.text(
            (end + 6.0, y),
            &text_fit::fitted(&figures, width * 0.7 - end, 12.0),
            Style::new(INK).size(12.0),
        );
    }
}
