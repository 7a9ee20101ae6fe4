//! SVG elements, on a page that grows to hold them.

use super::text_fit::{width, wrapped};
use crate::text::{plain, shorten};

pub(super) const INK: &str = "#1f2328";
pub(super) const FAINT: &str = "#59636e";
pub(super) const RULE: &str = "#b6bec7";
pub(super) const GRID: &str = "#e4e8ec";
pub(super) const LATE: &str = "#cf222e";
pub(super) const PAPER: &str = "#ffffff";
/// Distinct from their neighbours, and dark enough for text on [`PAPER`].
pub(super) const COLOURS: [&str; 8] =
    ["#0b62c4", "#c2500a", "#177a3b", "#a3299b", "#8a6a00", "#00778a", "#c62442", "#5b47c9"];

pub(super) type Point = (f64, f64);

/// How a line of text is set. Its point is at the middle of its height.
#[derive(Clone, Copy)]
pub(super) struct Style<'a> {
    colour: &'static str,
    size: f64,
    bold: bool,
    /// The share of the text that lies before its point: 0, ½ or 1.
    before: f64,
    degrees: f64,
    /// Fainter text that follows, after a space.
    detail: &'a str,
}

impl<'a> Style<'a> {
    pub(super) fn new(colour: &'static str) -> Self {
        Self { colour, size: 13.0, bold: false, before: 0.0, degrees: 0.0, detail: "" }
    }

    pub(super) fn size(self, size: f64) -> Self {
        Self { size, ..self }
    }

    pub(super) fn bold(self) -> Self {
        Self { bold: true, ..self }
    }

    pub(super) fn centred(self) -> Self {
        Self { before: 0.5, ..self }
    }

    /// The text ends at its point if `ends`, and starts there otherwise.
    pub(super) fn ending(self, ends: bool) -> Self {
        Self { before: if ends { 1.0 } else { 0.0 }, ..self }
    }

    pub(super) fn turned(self, degrees: f64) -> Self {
        Self { degrees, ..self }
    }

    pub(super) fn detail(self, detail: &'a str) -> Self {
        Self { detail, ..self }
    }
}

fn escape(text: &str) -> String {
    plain(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
}

/// The origin is always on the page.
#[derive(Default)]
pub(super) struct Canvas {
    body: String,
    least: Point,
    most: Point,
}

impl Canvas {
    pub(super) fn left(&self) -> f64 {
        self.least.0
    }

    pub(super) fn bottom(&self) -> f64 {
        self.most.1
    }

    /// Moves the bottom down, or up.
    pub(super) fn gap(&mut self, height: f64) {
        self.most.1 += height;
    }

    /// Makes the page at least this wide, about its middle, and returns its left edge.
    pub(super) fn widen(&mut self, width: f64) -> f64 {
        let more = (width - (self.most.0 - self.least.0)).max(0.0) / 2.0;
        (self.least.0, self.most.0) = (self.least.0 - more, self.most.0 + more);
        self.least.0
    }

    /// Puts what `draw` draws in a group. Users' text has no place in `attributes`.
    pub(super) fn group(&mut self, attributes: &str, draw: impl FnOnce(&mut Self)) {
        self.body += &format!("<g {attributes}>\n");
        draw(self);
        self.body += "</g>\n";
    }

    /// Puts all of `other` under all that was drawn, with their left edges in line.
    pub(super) fn add_below(&mut self, other: &Self) {
        let (x, y) = (self.least.0 - other.least.0, self.bottom() + 12.0 - other.least.1);
        self.body += &format!("<g transform=\"translate({x:.1} {y:.1})\">\n{}</g>\n", other.body);
        self.cover((other.most.0 + x, other.most.1 + y), 0.0);
    }

    pub(super) fn tooltip(&mut self, text: &str) {
        self.body += &format!("<title>{}</title>\n", escape(text));
    }

    /// Adds `text` under all that was drawn, in lines that fit `room`.
    pub(super) fn paragraph(&mut self, left: f64, room: f64, text: &str, style: Style<'_>) {
        for line in wrapped(text, room, style.size) {
            self.text((left, self.bottom() + 6.0 + style.size / 2.0), &line, style);
        }
    }

    /// Centred text on a plate of its own, to be read over lines.
    pub(super) fn plate(&mut self, (x, y): Point, text: &str, style: Style<'_>) {
        let half = width(text, style.size) * 0.55;
        self.rectangle((x - half, y - 8.0), (x + half, y + 8.0), PAPER);
        self.text((x, y), text, style);
    }

    fn cover(&mut self, (x, y): Point, margin: f64) {
        self.least = (self.least.0.min(x - margin), self.least.1.min(y - margin));
        self.most = (self.most.0.max(x + margin), self.most.1.max(y + margin));
    }

    fn coordinates(&mut self, points: &[Point]) -> String {
        points.iter().for_each(|&point| self.cover(point, 2.0));
        points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn line(&mut self, points: &[Point], colour: &str, width: f64) {
        let points = self.coordinates(points);
        self.body += &format!(
            "<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\"/>\n"
        );
    }

    pub(super) fn shape(&mut self, points: &[Point], colour: &str) {
        let points = self.coordinates(points);
        self.body += &format!("<polygon points=\"{points}\" fill=\"{colour}\"/>\n");
    }

    pub(super) fn rectangle(&mut self, from: Point, to: Point, colour: &str) {
        self.shape(&[from, (to.0, from.1), to, (from.0, to.1)], colour);
    }

    /// An arc round the origin, from the top through `angle` radians: clockwise if positive.
    pub(super) fn arc(&mut self, radius: f64, angle: f64, colour: &str, width: f64) {
        self.cover((0.0, 0.0), radius + width);
        let half = |angle: f64| {
            let (x, y) = polar(radius, angle);
            format!(" A{radius:.1},{radius:.1} 0 0 {} {x:.1},{y:.1}", u8::from(angle > 0.0))
        };
        let path = format!("M0,-{radius:.1}{}{}", half(angle / 2.0), half(angle));
        self.body += &format!(
            "<path d=\"{path}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"{width}\"/>\n"
        );
    }

    pub(super) fn dot(&mut self, (x, y): Point, radius: f64, fill: &str, edge: &str) {
        self.cover((x, y), radius);
        self.body += &format!(
            "<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{radius}\" fill=\"{fill}\" stroke=\"{edge}\" stroke-width=\"1.5\"/>\n"
        );
    }

    /// An arrowhead whose base is at `(x, y)`, pointing `angle` radians clockwise from the right.
    pub(super) fn arrow(&mut self, (x, y): Point, angle: f64, colour: &str) {
        let (sin, cos) = angle.sin_cos();
        let corner = |(along, across): Point| {
            (x + along * cos - across * sin, y + along * sin + across * cos)
        };
        self.shape(&[(13.0, 0.0), (3.0, 5.0), (3.0, -5.0)].map(corner), colour);
    }

    /// The one mark for the depot, with its label `gap` below its middle.
    pub(super) fn depot(&mut self, (x, y): Point, gap: f64) {
        self.rectangle((x - 7.0, y - 7.0), (x + 7.0, y + 7.0), INK);
        self.plate((x, y + gap), "Depot", Style::new(INK).bold().centred());
    }

    pub(super) fn text(&mut self, (x, y): Point, text: &str, style: Style<'_>) {
        let Style { colour, size, bold, before, degrees, detail } = style;
        let length = width(text, size) * if bold { 1.1 } else { 1.0 }
            + width(detail, size)
            + if detail.is_empty() { 0.0 } else { width(" ", size) };
        let (sin, cos) = degrees.to_radians().sin_cos();
        for along in [-before * length, (1.0 - before) * length] {
            self.cover(
                (x + along * cos, y + along * sin),
                if degrees == 0.0 { 0.0 } else { size / 2.0 },
            );
        }
        self.cover((x, y + size / 2.0), 0.0);
        self.cover((x, y - size / 2.0), 0.0);

        let anchor = ["start", "middle", "end"][(2.0 * before) as usize];
        self.body += &format!(
            "<text x=\"{x:.1}\" y=\"{:.1}\" font-size=\"{size}\" fill=\"{colour}\" text-anchor=\"{anchor}\"",
            y + 0.35 * size
        );
        if bold {
            self.body += " font-weight=\"bold\"";
        }
        if degrees != 0.0 {
            self.body += &format!(" transform=\"rotate({degrees:.1} {x:.1} {y:.1})\"");
        }
        self.body += &format!(">{}", escape(text));
        if !detail.is_empty() {
            // Some viewers drop any kind of space at the start of a span.
            self.body += &format!(" <tspan fill=\"{FAINT}\">{}</tspan>", escape(detail));
        }
        self.body += "</text>\n";
    }

    /// The document, with any `name` of the round, a title and a subtitle above all that was drawn.
    pub(super) fn finish_with_heading(
        mut self,
        name: Option<&str>,
        [title, subtitle]: [String; 2],
    ) -> String {
        let (left, mut y) = (self.least.0, self.least.1 - 10.0);
        let name = name.map(|name| shorten(name, 200));
        let lines = [
            (&subtitle, Style::new(FAINT).size(14.0)),
            (&title, Style::new(INK).size(20.0).bold()),
        ];
        for (text, style) in
            lines.into_iter().chain(name.iter().map(|it| (it, Style::new(INK).size(16.0))))
        {
            for line in wrapped(text, super::WIDTH / 1.1, style.size).iter().rev() {
                y -= style.size / 2.0 + 7.0;
                self.text((left, y), line, style);
                y -= style.size / 2.0;
            }
        }
        self.finish(&title, 19.0)
    }

    pub(super) fn finish(self, title: &str, margin: f64) -> String {
        let (x, y) = ((self.least.0 - margin).floor(), (self.least.1 - margin).floor());
        let (width, height) =
            ((self.most.0 + margin - x).ceil(), (self.most.1 + margin - y).ceil());
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\" \
             role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" stroke-linejoin=\"round\">\n<title>{}</title>\n\
             <rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" rx=\"10\" fill=\"{PAPER}\"/>\n{}</svg>\n",
            escape(title),
            self.body
        )
    }
}

/// The point `angle` radians clockwise from the top of a circle round the origin.
pub(super) fn polar(radius: f64, angle: f64) -> Point {
    (radius * angle.sin(), -radius * angle.cos())
}

/// Vehicles count from 1.
pub(super) fn colour_of_vehicle(vehicle: u32) -> &'static str {
    COLOURS[(vehicle as usize - 1) % COLOURS.len()]
}
