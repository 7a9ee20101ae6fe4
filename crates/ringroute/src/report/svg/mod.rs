//! Pictures of plans and sweeps. Each paints its own background, to read well on any page.

mod canvas;
mod chart;
mod line;
mod ring;
mod scene;

use self::canvas::{Canvas, FAINT, INK, Style};
use self::scene::Scene;
use crate::plan::Plan;

impl Plan<'_> {
    /// The plan as an SVG picture, under 1 MB. With very many trips or stops it groups the trips,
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
        let scene = Scene::new(self);
        let mut canvas = Canvas::default();
        match self.problem().length() {
            Some(length) => ring::draw(&mut canvas, &scene, length.to_f64()),
            None => line::draw(&mut canvas, &scene),
        }

        let (left, mut y) = (canvas.left(), canvas.bottom() + 14.0);
        let indent =
            scene.arcs.iter().map(|arc| canvas::width(&arc.number, 13.0) * 1.1).fold(0.0, f64::max)
                + 10.0;
        for arc in &scene.arcs {
            y += 19.0;
            canvas.text((left, y), &arc.number, Style::new(arc.colour).bold());
            canvas.text((left + indent, y), &arc.legend, Style::new(INK));
        }
        y += 8.0;
        for note in &scene.notes {
            y += 17.0;
            canvas.text((left, y), note, Style::new(FAINT).size(12.0));
        }
        canvas.finish(&self.headline(), &self.setting())
    }
}
