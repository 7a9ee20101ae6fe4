//! A long sweep as a curve with axes. The best choice is marked, and so are a capacity's steps.

use super::canvas::{COLOURS, Canvas, FAINT, GRID, INK, LATE, PAPER, Point, RULE, Style};
use super::text_fit;
use crate::plan::{Choice, Sweep, Varies};
use crate::report::sweep_table::Measure;
use crate::report::{Units, times};

/// The pixels between points that can be told apart, or clicked.
const APART: f64 = 9.0;
/// The room under the lowest total, where its label hides no part of the curve.
const FOOT: f64 = 30.0;

/// Many depots need the same vehicles or days, so their chart has a second curve, of the distance.
pub(super) fn draw(
    canvas: &mut Canvas,
    sweep: &Sweep<'_>,
    units: &Units,
    width: f64,
    present: Option<Choice<'_>>,
) {
    draw_curve(canvas, sweep, sweep.measure(), units, width, present);
    if sweep.varies == Varies::Depot && sweep.measure() != Measure::Total {
        let mut second = Canvas::default();
        draw_curve(&mut second, sweep, Measure::Total, units, width, present);
        canvas.add_below(&second);
    }
}

fn draw_curve(
    canvas: &mut Canvas,
    sweep: &Sweep<'_>,
    measure: Measure,
    units: &Units,
    width: f64,
    present: Option<Choice<'_>>,
) {
    let by_depot = sweep.varies == Varies::Depot;
    let value = |choice: &Choice<'_>| sweep.value(choice);
    let is_in_kilometres = matches!(measure, Measure::Total | Measure::LongestDistance)
        && sweep.is_in_kilometres(units);
    let (title, scale) = match is_in_kilometres {
        true => (format!("{} (km)", measure.name()), 1000.0),
        false => (measure.title(units), 1.0),
    };
    let height_of = |choice: &Choice<'_>| measure.of(choice) / scale;
    let mut choices: Vec<&Choice<'_>> = sweep.choices().iter().collect();
    choices.sort_by_key(|choice| value(choice));
    let Some(best) = choices.iter().min_by_key(|choice| sweep.rank(choice)) else { return };

    let height = (width * 0.42).max(150.0);
    let mut totals = Axis::new(choices.iter().map(|choice| height_of(choice)), height / 50.0);
    if measure == Measure::Start {
        totals.make_a_clock();
    }
    if matches!(measure, Measure::Vehicles | Measure::Days) {
        totals.step = totals.step.max(1.0);
    }
    totals.round_out();
    let room = width - totals.widest() - 40.0;
    let values = choices.iter().map(|choice| value(choice).to_f64());
    let widest = Axis::new(values.clone(), 8.0).widest();
    let mut values = Axis::new(values, (room / (widest + 28.0)).min(10.0));
    if sweep.varies == Varies::Vehicles {
        values.step = values.step.max(1.0);
    }
    let point = |choice: &Choice<'_>| {
        (values.share(value(choice).to_f64()) * room, -totals.share(height_of(choice)) * height)
    };

    let small = Style::new(FAINT).size(12.0);
    for (share, label) in totals.ticks() {
        canvas.line(&[(0.0, -share * height), (room, -share * height)], GRID, 1.0);
        canvas.text((-10.0, -share * height), &label, small.ending(true));
    }
    for (share, label) in values.ticks() {
        canvas.line(&[(share * room, FOOT), (share * room, FOOT + 5.0)], RULE, 1.0);
        canvas.text((share * room, FOOT + 15.0), &label, small.centred());
    }
    canvas.line(&[(0.0, FOOT), (room, FOOT)], RULE, 1.0);
    let key = match sweep.has_failing_rows() {
        true if choices.iter().any(|choice| choice.is_over_a_limit()) => {
            "; a red cross breaks a limit"
        }
        true => "; a red cross is late",
        false => "",
    };
    canvas.text((canvas.left(), -height - 22.0), &(title + key), small);
    canvas.text((room / 2.0, FOOT + 33.0), &sweep.subject_title(units), small.centred());

    // Each pixel's width keeps its highest and its lowest point, in their order.
    let points: Vec<Point> = choices.iter().map(|choice| point(choice)).collect();
    let extremes = points.chunk_by(|a, b| a.0.floor() == b.0.floor()).flat_map(|run| {
        let by_height = |a: &&Point, b: &&Point| a.1.total_cmp(&b.1);
        let mut ends = [run.iter().min_by(by_height), run.iter().max_by(by_height)]
            .map(|end| *end.unwrap_or(&run[0]));
        ends.sort_by(|a, b| a.0.total_cmp(&b.0));
        ends
    });
    let mut line: Vec<Point> = extremes.collect();
    line.dedup();
    canvas.line(&line, COLOURS[0], 2.0);

    let mut before = None;
    let band = |choice: &Choice<'_>| (point(choice).0 / APART).floor();
    for run in choices.chunk_by(|a, b| band(a) == band(b)) {
        let choice = run.iter().min_by_key(|choice| sweep.rank(choice)).unwrap_or(&run[0]);
        let step = !by_depot && before.replace(height_of(choice)) != Some(height_of(choice));
        let fails = choice.is_late() || choice.is_over_a_limit();
        if step || present.is_some() || fails {
            let figures = choice.in_words(units);
            let attributes = format!("data-value=\"{}\"", value(choice));
            canvas.group(&attributes, |canvas| {
                canvas.tooltip(&format!("{} {}: {figures}", sweep.subject(), sweep.label(choice)));
                canvas.dot(point(choice), APART, "transparent", "none");
                let colour = COLOURS[usize::from(!choice.is_proved_best())];
                if fails {
                    draw_cross(canvas, point(choice));
                } else {
                    canvas.dot(point(choice), 3.0, if step { colour } else { PAPER }, colour);
                }
            });
        }
    }
    canvas.group("pointer-events=\"none\"", |canvas| {
        let mut mark =
            |choice: &Choice<'_>, words: &str, colour: &'static str, radius: f64, up: f64| {
                let (x, y) = point(choice);
                canvas.dot((x, y), radius, "none", colour);
                let half = text_fit::width(words, 12.0) * 0.55;
                canvas.plate(
                    (x.min(room - half).max(half), y - up),
                    words,
                    Style::new(colour).size(12.0).bold().centred(),
                );
            };
        let least = match sweep.measure() {
            Measure::Total if sweep.is_least_proved() => {
                format!("least: {}", units.distance(best.total()))
            }
            Measure::Total if !sweep.has_failing_rows() => {
                format!("least found: {}", units.distance(best.total()))
            }
            _ => "best found".into(),
        };
        let least = text_fit::fitted(&least, room * 0.8, 12.0);
        mark(best, &least, COLOURS[2], 6.0, -18.0);
        if let Some(now) = &present {
            mark(now, "now", INK, 8.5, 20.0);
        }
    });
}

fn draw_cross(canvas: &mut Canvas, (x, y): Point) {
    for slope in [-4.0, 4.0] {
        canvas.line(&[(x - 4.0, y - slope), (x + 4.0, y + slope)], LATE, 2.0);
    }
}

/// A range of numbers, with ticks at a round step.
struct Axis {
    low: f64,
    high: f64,
    step: f64,
    /// Whether the numbers are minutes after midnight.
    is_a_clock: bool,
}

impl Axis {
    /// An axis over `numbers` with about `ticks` ticks.
    fn new(numbers: impl Iterator<Item = f64>, ticks: f64) -> Self {
        let (low, high) = numbers.fold((f64::MAX, f64::MIN), |(a, b), n| (a.min(n), b.max(n)));
        // Equal numbers get a short axis that starts at them.
        let high =
            if high - low > high.abs() * 1e-12 { high } else { low + (low.abs() / 100.0).max(1.0) };
        let wish = (high - low) / ticks.max(2.0);
        let power = 10f64.powf(wish.log10().floor());
        let step =
            [1.0, 2.0, 5.0].into_iter().find(|step| step * power >= wish).unwrap_or(10.0) * power;
        Self { low, high, step, is_a_clock: false }
    }

    fn make_a_clock(&mut self) {
        let mut steps = [1.0, 2.0, 5.0, 10.0, 20.0, 60.0, 120.0, 360.0, 720.0].into_iter();
        self.step =
            steps.find(|&step| step >= self.step).unwrap_or((self.step / 1440.0).ceil() * 1440.0);
        self.is_a_clock = true;
    }

    fn round_out(&mut self) {
        self.low = (self.low / self.step).floor() * self.step;
        self.high = (self.high / self.step).ceil() * self.step;
    }

    fn share(&self, number: f64) -> f64 {
        (number - self.low) / (self.high - self.low)
    }

    fn ticks(&self) -> impl Iterator<Item = (f64, String)> {
        let [first, last] =
            [(self.low / self.step - 1e-6).ceil(), (self.high / self.step + 1e-6).floor()];
        let (power, size) =
            (self.step.log10().floor(), self.high.abs().max(self.low.abs()).log10().floor());
        (0..=(last - first) as u32).map(move |index| {
            let at = (first + f64::from(index)) * self.step + 0.0;
            let label = match size >= 10.0 && at != 0.0 {
                _ if self.is_a_clock => {
                    times::on_the_clock((at.rem_euclid(1440.0) * 60.0).round() as i64)
                }
                true => format!("{at:.0$e}", (size - power) as usize),
                false => format!("{at:.0$}", (-power).max(0.0) as usize),
            };
            (self.share(at), label)
        })
    }

    fn widest(&self) -> f64 {
        self.ticks().map(|tick| text_fit::width(&tick.1, 12.0)).fold(0.0, f64::max)
    }
}
