//! SVG elements, on a page that grows to hold them.

use crate::report::text::{columns, printable};

pub(super) const INK: &str = "#1f2328";
pub(super) const FAINT: &str = "#59636e";
pub(super) const RULE: &str = "#b6bec7";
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

/// A generous guess at the width of `text`, as the viewer chooses the font.
pub(super) fn width(text: &str, size: f64) -> f64 {
    let ems = |c: char| match c {
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '…' => 1.0,
        ' ' | '.' | ',' | ':' | 'i' | 'j' | 'l' | 't' | 'f' | 'r' => 0.38,
        _ if columns(c.encode_utf8(&mut [0; 4])) > 1 => 1.05,
        _ if c.is_uppercase() => 0.76,
        _ => 0.64,
    };
    text.chars().map(ems).sum::<f64>() * size
}

fn escape(text: &str) -> String {
    let text: String = text.chars().map(printable).collect();
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;")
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
        self.rectangle((x - 22.0, y + gap - 8.0), (x + 22.0, y + gap + 8.0), PAPER);
        self.rectangle((x - 7.0, y - 7.0), (x + 7.0, y + 7.0), INK);
        self.text((x, y + gap), "Depot", Style::new(INK).bold().centred());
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

    /// The document, with two lines of heading above all that was drawn.
    pub(super) fn finish(mut self, title: &str, subtitle: &str) -> String {
        const MARGIN: f64 = 20.0;
        let (left, top) = self.least;
        self.text((left, top - 48.0), title, Style::new(INK).size(20.0).bold());
        self.text((left, top - 24.0), subtitle, Style::new(FAINT).size(14.0));
        let (x, y) = ((self.least.0 - MARGIN).floor(), (self.least.1 - MARGIN).floor());
        let (width, height) =
            ((self.most.0 + MARGIN - x).ceil(), (self.most.1 + MARGIN - y).ceil());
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

/// Moves rising `wishes` as little as will put them `gap` apart.
pub(super) fn spread(wishes: &[f64], gap: f64) -> Vec<f64> {
    // Each block of touching labels is its size and the mean wish for its first label.
    let mut blocks: Vec<(f64, f64)> = Vec::new();
    for &wish in wishes {
        let (mut size, mut start) = (1.0, wish);
        while let Some((more, earlier)) =
            blocks.pop_if(|&mut (more, earlier)| earlier + more * gap > start)
        {
            start = (earlier * more + (start - more * gap) * size) / (more + size);
            size += more;
        }
        blocks.push((size, start));
    }
    blocks
        .iter()
        .flat_map(|&(size, start)| (0..size as u32).map(move |i| start + f64::from(i) * gap))
        .collect()
}
