//! Text made to fit a width in pixels.

use crate::text::{columns, shorten};

/// A generous guess at the width of `text`, as the viewer chooses the font.
pub(super) fn width(text: &str, size: f64) -> f64 {
    let ems = |c: char| match c {
        'M' | 'W' | 'm' | 'w' | '@' | '%' | '…' => 0.92,
        ' ' | '.' | ',' | ':' | 'i' | 'j' | 'l' | 't' | 'f' | 'r' => 0.32,
        _ if columns(c.encode_utf8(&mut [0; 4])) > 1 => 1.05,
        _ if c.is_uppercase() => 0.72,
        _ => 0.58,
    };
    text.chars().map(ems).sum::<f64>() * size
}

/// `text`, with as much of its middle left out as it takes to fit `room`.
pub(super) fn fitted(text: &str, room: f64, size: f64) -> String {
    let text = shorten(text, 200);
    let mut shorter = (3..=columns(&text).max(3)).rev().map(|most| shorten(&text, most));
    let fits = |text: &String| width(text, size) <= room;
    if fits(&text) { text.clone() } else { shorter.find(fits).unwrap_or_else(|| "…".into()) }
}

/// `text` broken at spaces into lines that fit `room`.
pub(super) fn wrapped(text: &str, room: f64, size: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split(' ') {
        match lines.last_mut() {
            Some(line) if width(line, size) + width(" ", size) + width(word, size) <= room => {
                *line = format!("{line} {word}");
            }
            _ => lines.push(fitted(word, room, size)),
        }
    }
    lines
}

/// Moves rising `wishes` as little as will put them `gap` apart, and between `ends`.
pub(super) fn spread(wishes: &[f64], gap: f64, ends: [f64; 2]) -> Vec<f64> {
    // Each block of touching labels is its size and the mean wish for its first label.
    let mut blocks: Vec<(f64, f64)> = Vec::new();
    let start = |(size, wish): (f64, f64)| wish.min(ends[1] - (size - 1.0) * gap).max(ends[0]);
    for &wish in wishes {
        let mut block = (1.0, wish);
        while let Some((more, earlier)) =
            blocks.pop_if(|before| start(*before) + before.0 * gap > start(block))
        {
            let size = more + block.0;
            block = (size, (earlier * more + (block.1 - more * gap) * block.0) / size);
        }
        blocks.push(block);
    }
    let places =
        |&block: &(f64, f64)| (0..block.0 as u32).map(move |i| start(block) + f64::from(i) * gap);
    blocks.iter().flat_map(places).collect()
}
