//! Pictures of plans and sweeps. Each paints its own background, to read well on any page.
//!
//! A picture is drawn for a width, with no text under 12 px. What does not fit is left out.

mod arcs;
mod bars;
mod canvas;
mod curve;
mod groups;
mod labels;
mod line;
mod ring;
mod ring_labels;
mod stretches;
mod text_fit;
mod timeline;

use self::arcs::Arc;
use self::canvas::{Canvas, FAINT, INK, Style};
use super::sweep_table::Measure;
use super::{Sheet, Units};
use crate::plan::{Plan, Sweep};

/// The width of a picture that stands alone, without its margins.
const WIDTH: f64 = 860.0;
/// A sweep of more choices than this is a curve.
const MOST_BARS: usize = 20;

impl Plan<'_> {
    /// The plan as an SVG picture, under 1 MB. With many trips or stops it groups the trips,
    /// labels only some stops, and says so.
    ///
    /// ```
    /// use ringroute::plan::{Problem, Stops};
    ///
    /// let mut stops = Stops::ring(8.into())?;
    /// stops.add(3.into(), 1.into(), Some("R&D"))?;
    /// assert!(Problem::from(stops).plan(2.into(), 0.into())?.to_svg().contains("R&amp;D"));
    /// # Ok::<(), ringroute::plan::PlanError>(())
    /// ```
    pub fn to_svg(&self) -> String {
        picture(self, &Units::default(), None)
    }
}

impl Sweep<'_> {
    /// The sweep as an SVG chart: a bar for each choice, or a curve if there are more than 20.
    pub fn to_svg(&self) -> String {
        chart(self, &Units::default(), None)
    }
}

/// What was drawn, for the legend and the notes.
struct Drawn {
    arcs: Vec<Arc>,
    /// How many stops have a label, if some lack one.
    labelled: Option<usize>,
}

pub(super) fn picture(plan: &Plan<'_>, units: &Units, title: Option<&str>) -> String {
    let (mut canvas, drawn) = draw(plan, units, WIDTH);
    let left = canvas.widen(WIDTH);
    let numbers = drawn.arcs.iter().map(|arc| text_fit::width(&arc.number, 13.0) * 1.1);
    let indent = numbers.fold(0.0, f64::max).min(WIDTH / 2.0) + 10.0;
    canvas.gap(14.0);
    for arc in drawn.arcs.iter().filter(|arc| !arc.is_second_leg) {
        let number = text_fit::fitted(&arc.number, WIDTH / 2.2, 13.0);
        canvas.text((left, canvas.bottom() + 12.5), &number, Style::new(arc.colour).bold());
        canvas.gap(-19.0);
        canvas.paragraph(
            left + indent,
            WIDTH - indent,
            arc.legend(WIDTH - indent),
            Style::new(INK),
        );
    }
    add_notes(&mut canvas, plan, &drawn, WIDTH);
    if let Some(day) = plan.day().filter(|day| day.vehicles() > 0) {
        timeline::draw(&mut canvas, plan, &day, units, left, WIDTH);
    }
    let sheet = Sheet::new(plan, units);
    canvas.finish_with_heading(title, [sheet.headline(), sheet.setting()])
}

/// A picture for a page that has the heading and the trips itself.
#[cfg(feature = "report")]
#[doc(hidden)]
pub struct Inset {
    /// Each arc is a group whose `data-first` and `data-last` are the entries of `plan.trips()` that
    /// it stands for.
    pub svg: String,
    arcs: Vec<Arc>,
    has_several_vehicles: bool,
}

#[cfg(feature = "report")]
impl Inset {
    pub fn new(plan: &Plan<'_>, units: &Units, width: f64) -> Self {
        let width = width.clamp(280.0, WIDTH) - 8.0;
        let (mut canvas, drawn) = draw(plan, units, width);
        add_notes(&mut canvas, plan, &drawn, width);
        let svg = canvas.finish(&Sheet::new(plan, units).headline(), 4.0);
        Self { svg, arcs: drawn.arcs, has_several_vehicles: plan.vehicles().len() > 1 }
    }

    /// The colour of `trip`, which is that `entry` of the plan's trips, if it is drawn.
    pub fn colour(&self, trip: &crate::plan::Trip<'_>, entry: usize) -> Option<&'static str> {
        let arc = self.arcs.iter().find(|arc| (arc.entries[0]..=arc.entries[1]).contains(&entry));
        let vehicle = trip.vehicle().filter(|_| self.has_several_vehicles);
        vehicle.map(canvas::colour_of_vehicle).or(arc.map(|arc| arc.colour))
    }
}

/// The timeline for such a page, if the plan has a day.
#[cfg(feature = "report")]
pub(super) fn inset_timeline(plan: &Plan<'_>, units: &Units, width: f64) -> Option<String> {
    let (mut canvas, day) = (Canvas::default(), plan.day().filter(|day| day.vehicles() > 0)?);
    timeline::draw(&mut canvas, plan, &day, units, 0.0, width.clamp(280.0, WIDTH) - 8.0);
    let title = if day.days() > Some(1) {
        "The stretch of each day"
    } else {
        "Each vehicle's trips, in order"
    };
    Some(canvas.finish(title, 4.0))
}

fn draw(plan: &Plan<'_>, units: &Units, width: f64) -> (Canvas, Drawn) {
    let mut canvas = Canvas::default();
    let drawn = match plan.problem().length() {
        Some(length) => ring::draw(&mut canvas, plan, units, length.to_f64(), width),
        None => line::draw(&mut canvas, plan, units, width),
    };
    (canvas, drawn)
}

fn add_notes(canvas: &mut Canvas, plan: &Plan<'_>, drawn: &Drawn, width: f64) {
    let (rules, count) = (plan.rules(), plan.problem().stops().len());
    let mut key = String::from(
        match (plan.problem().gets_anything(), plan.problem().sends_anything_back()) {
            (true, true) => "A trip drops at its dots and picks up at its diamonds",
            (false, true) => "A trip picks up at its diamonds",
            (_, false) => "A trip drops at its dots",
        },
    );
    key += if rules.one_way {
        ". The chevrons show the one way round."
    } else {
        ", and turns back at its arrow."
    };
    key += if rules.no_return { " The last trip ends at its square." } else { "" };
    if drawn.arcs.is_empty() && plan.trip_count() > 0 {
        key =
            "Summary: the trips are too many to draw on the route. The trip sheet has them.".into();
    }
    let grouped = drawn.arcs.iter().any(Arc::is_grouped).then(|| {
        "Summary: a thick line stands for several trips and shows the longest. The trip sheet has them all.".into()
    });
    let labelled = drawn.labelled.map(|labelled| {
        format!("Summary: {labelled} of the {count} stops are labelled, each the largest near it.")
    });
    let left = canvas.widen(width);
    canvas.gap(10.0);
    for note in [Some(key), grouped, labelled].into_iter().flatten() {
        canvas.paragraph(left, width, &note, Style::new(FAINT).size(12.0));
    }
}

pub(super) fn chart_heading(sweep: &Sweep<'_>, units: &Units) -> [String; 2] {
    let measure = sweep.measure();
    let best = sweep.best_for_the_day().map_or(String::new(), |best| {
        let (total, label, subject) = (units.distance(best.total()), sweep.label(best), sweep.subject());
        match sweep.choices().iter().filter(|choice| !choice.is_proved()).count() {
            _ if measure != Measure::Total || sweep.has_failing_rows() => {
                format!("The best found is {}, with {subject} {label}", best.in_words(units))
            }
            0 => format!("The least is {total}, first reached with {subject} {label}"),
            count => format!(
                "The least found is {total}, with {subject} {label}. Totals not proved shortest: {count}"
            ),
        }
    });
    let quantity = match measure {
        Measure::Total => "Total",
        Measure::Vehicles => "Vehicles",
        Measure::Days => "Days",
        Measure::Hours => "Hours",
        Measure::Start => "Latest start",
        Measure::LongestDistance => "Longest",
    };
    [format!("{quantity} by {}", sweep.subject()), best]
}

pub(super) fn chart(sweep: &Sweep<'_>, units: &Units, title: Option<&str>) -> String {
    let mut canvas = Canvas::default();
    if sweep.choices().len() > MOST_BARS {
        curve::draw(&mut canvas, sweep, units, WIDTH, None);
        let note = format!(
            "Summary: the curve joins {} choices. The table has each total.",
            sweep.choices().len()
        );
        canvas.gap(8.0);
        canvas.paragraph(canvas.left(), WIDTH, &note, Style::new(FAINT).size(12.0));
    } else {
        bars::draw(&mut canvas, sweep, units, WIDTH);
    }
    canvas.finish_with_heading(title, chart_heading(sweep, units))
}

/// The sweep as a curve, for a page that has the heading itself. With a `present` plan,
/// that is marked, and points to click carry their capacity or depot as `data-value`.
#[cfg(feature = "report")]
pub(super) fn inset_chart<'a>(
    sweep: &Sweep<'a>,
    units: &Units,
    width: f64,
    present: Option<&Plan<'a>>,
) -> String {
    let (mut canvas, with_plan) = (Canvas::default(), present.map(|plan| sweep.including(plan)));
    let sweep = with_plan.as_ref().unwrap_or(sweep);
    let now = present.and_then(|plan| sweep.row_for(plan).copied());
    curve::draw(&mut canvas, sweep, units, width.clamp(280.0, WIDTH) - 8.0, now);
    canvas.finish(&chart_heading(sweep, units).join(". "), 4.0)
}
