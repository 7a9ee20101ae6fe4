//! Sets the statement on one page of A4, in the fonts that every PDF reader has.

use pdf_writer::types::LineCapStyle;
use pdf_writer::{Content, Name, Pdf, Rect, Ref, Str, TextStr};

use super::statement::{Block, TITLE};

/// In points.
const PAGE: (f32, f32) = (595.0, 842.0);
const MARGIN: f32 = 50.0;
const PICTURE: (f32, f32) = (400.0, 84.0);
const TABLE_COLUMNS: [f32; 4] = [0.0, 65.0, 125.0, 235.0];
/// The letters in a line of a paragraph. The widest English text fits with room to spare.
const LINE: usize = 103;

const PLAIN: Name<'_> = Name(b"Helvetica");
const BOLD: Name<'_> = Name(b"Helvetica-Bold");
const FIXED: Name<'_> = Name(b"Courier");

struct Page {
    content: Content,
    /// The height of the last line.
    y: f32,
}

pub fn of(blocks: &[Block]) -> Vec<u8> {
    let mut page = Page { content: Content::new(), y: PAGE.1 - MARGIN + 24.0 };
    page.line(TITLE, BOLD, 20.0);
    for block in blocks {
        page.y -= 6.0;
        page.set(block);
    }
    debug_assert!(page.y > MARGIN / 2.0, "the statement must fit its page");
    document(&page.content.finish(), Rect::new(0.0, 0.0, PAGE.0, PAGE.1))
}

/// The picture alone.
pub fn picture() -> Vec<u8> {
    let mut page = Page { content: Content::new(), y: PICTURE.1 };
    page.set(&Block::Picture);
    document(&page.content.finish(), Rect::new(MARGIN, 0.0, MARGIN + PICTURE.0, PICTURE.1))
}

impl Page {
    fn set(&mut self, block: &Block) {
        match block {
            Block::Heading(heading) => {
                self.y -= 6.0;
                self.line(heading, BOLD, 12.5);
            }
            Block::Paragraph(text) => {
                wrapped(text).iter().for_each(|it| self.line(it, PLAIN, 10.5))
            }
            Block::Code(code) => code.lines().for_each(|line| self.line(line, FIXED, 10.0)),
            Block::Picture => {
                let bottom = self.y - PICTURE.1;
                self.draw_trip(42.0, bottom, 8, &[2, 5], "Once round: 8 seconds");
                self.draw_trip(242.0, bottom, 1, &[1], "Out and back: 2 seconds");
                self.y = bottom;
            }
            Block::Table(rows) => {
                for (index, cells) in rows.iter().enumerate() {
                    self.y -= 14.0;
                    for (cell, x) in cells.iter().zip(TABLE_COLUMNS) {
                        self.put(x, cell, if index == 0 { BOLD } else { PLAIN }, 10.5);
                    }
                }
            }
        }
    }

    /// The sample's ring, with a trip of so many `steps` clockwise, and a dot for each team served.
    fn draw_trip(&mut self, x: f32, bottom: f32, steps: u8, teams: &[u8], caption: &str) {
        let middle = bottom + PICTURE.1 / 2.0;
        let point = |sector: f32, radius: f32| {
            let (sine, cosine) = (sector * std::f32::consts::TAU / 8.0).sin_cos();
            [x + radius * sine, middle + radius * cosine].map(|it| (it * 100.0).round() / 100.0)
        };
        let mut stroke = |from: u8, to: u8, width: f32, grey: f32| {
            let along = |part: u8| point(f32::from(part) / 8.0, 25.0);
            let [x, y] = along(8 * from);
            self.content.set_line_width(width).set_stroke_gray(grey).move_to(MARGIN + x, y);
            for [x, y] in (8 * from..=8 * to).map(along) {
                self.content.line_to(MARGIN + x, y);
            }
            self.content.set_line_cap(LineCapStyle::RoundCap).stroke();
        };
        stroke(0, 8, 0.7, 0.6);
        stroke(0, steps, 2.0, 0.0);
        teams.iter().for_each(|&team| stroke(team, team, 8.0, 0.0));
        for sector in 0..8u8 {
            let [x, y] = point(sector.into(), 36.0);
            self.y = y - 3.0;
            self.put(x - 2.5, &sector.to_string(), PLAIN, 9.0);
        }
        self.y = middle - 3.0;
        self.put(x + 46.0, caption, PLAIN, 9.0);
    }

    fn line(&mut self, text: &str, font: Name<'_>, size: f32) {
        self.y -= 1.22 * size;
        self.put(0.0, text, font, size);
    }

    fn put(&mut self, x: f32, text: &str, font: Name<'_>, size: f32) {
        self.content.begin_text().set_font(font, size).next_line(MARGIN + x, self.y);
        self.content.show(Str(text.as_bytes())).end_text();
    }
}

fn wrapped(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut().filter(|line| line.len() + word.len() < LINE) {
            Some(line) => *line += &format!(" {word}"),
            None => lines.push(word.into()),
        }
    }
    lines
}

fn document(content: &[u8], area: Rect) -> Vec<u8> {
    let [catalog, tree, page, stream, info, plain, bold, fixed] =
        [1, 2, 3, 4, 5, 6, 7, 8].map(Ref::new);
    let fonts = [(PLAIN, plain), (BOLD, bold), (FIXED, fixed)];
    let mut pdf = Pdf::new();
    pdf.catalog(catalog).pages(tree);
    pdf.pages(tree).kids([page]).count(1);
    pdf.page(page).parent(tree).media_box(area).contents(stream).resources().fonts().pairs(fonts);
    for (name, id) in fonts {
        pdf.type1_font(id).base_font(name);
    }
    pdf.stream(stream, content);
    pdf.document_info(info).title(TextStr(TITLE));
    pdf.finish()
}
