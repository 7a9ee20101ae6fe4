//! Seeded inputs, and their answers by the textbook recurrence.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::Result;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub const COUNT: usize = 10_000_000;
pub const LENGTH: u32 = 1_000_000_000;
pub const CAPACITIES: [usize; 8] =
    [1, 7, 3_000, 100_000, 1_000_000, 3_000_000, 5_000_000, 10_000_000];

/// A source of numbers below a bound.
pub fn random() -> impl FnMut(u32) -> u32 {
    let mut rng = ChaCha8Rng::seed_from_u64(2015);
    move |bound| (rng.next_u64() % u64::from(bound)) as u32
}

pub fn uniform(count: usize, length: u32) -> Vec<u32> {
    let mut below = random();
    let mut positions: Vec<u32> = (0..count).map(|_| below(length)).collect();
    positions.sort_unstable();
    positions
}

pub fn even() -> Vec<u32> {
    (0..LENGTH).step_by(LENGTH as usize / COUNT).collect()
}

/// Twenty crowds of different widths, anywhere on the ring.
pub fn clustered() -> Vec<u32> {
    let mut below = random();
    let crowds = [(); 20].map(|()| (below(LENGTH), 1 << below(24)));
    let team = |index: usize| (crowds[index % 20].0 + below(crowds[index % 20].1)) % LENGTH;
    let mut positions: Vec<u32> = (0..COUNT).map(team).collect();
    positions.sort_unstable();
    positions
}

pub fn textbook(capacity: usize, length: u32, positions: &[u32]) -> u128 {
    let table = |distances: &mut dyn Iterator<Item = u32>| {
        let mut costs = vec![0];
        for distance in distances {
            let rest = costs[costs.len().saturating_sub(capacity)];
            costs.push(rest + u64::from(length).min(2 * u64::from(distance)));
        }
        costs
    };
    let up = table(&mut positions.iter().copied());
    let down = table(&mut positions.iter().rev().map(|p| length - p));
    up.iter().zip(down.iter().rev()).map(|(a, b)| a + b).min().unwrap_or(0).into()
}

/// Writes a task file and returns its answer.
pub fn write_task(
    path: &Path,
    capacity: usize,
    length: u32,
    positions: &[u32],
    separator: &str,
) -> Result<String> {
    write(path, |out| {
        writeln!(out, "{} {capacity} {length}", positions.len())?;
        positions.iter().try_for_each(|position| write!(out, "{position}{separator}"))?;
        writeln!(out)
    })?;
    Ok(textbook(capacity, length, positions).to_string())
}

/// Writes a file through to the disk, so that no write-back runs beside the measurements.
pub fn write(
    path: &Path,
    fill: impl FnOnce(&mut BufWriter<File>) -> std::io::Result<()>,
) -> Result<()> {
    let mut out = BufWriter::with_capacity(1 << 16, File::create(path)?);
    fill(&mut out)?;
    Ok(out.into_inner()?.sync_all()?)
}
