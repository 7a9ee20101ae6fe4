//! `delivery` on a slice, against a plain vector sum of it.

use std::hint::black_box;

use anyhow::{Result, ensure};
use ringroute::Backend;

use crate::inputs::{self, CAPACITIES, COUNT, LENGTH};
use crate::{Bench, measure};

pub fn run(_: &Bench) -> Result<()> {
    let positions = inputs::uniform(COUNT, LENGTH);
    let names: Vec<&str> = Backend::available().map(Backend::name).collect();
    measure::head(&format!("K | {}", names.join(" | ")));
    for capacity in CAPACITIES {
        let answer = inputs::textbook(capacity, LENGTH, &positions);
        print!("| {capacity} |");
        for backend in Backend::available() {
            let mut ours = || {
                ensure!(
                    backend.delivery(capacity as u64, LENGTH, black_box(&positions))? == answer
                );
                Ok(())
            };
            let mut plain = || {
                black_box(sum(black_box(&positions)));
                Ok(())
            };
            let [time, sum] = measure::race(101, [&mut ours, &mut plain])?;
            print!(" {time:.2} ms, {:.2} × |", time / sum);
        }
        println!();
    }
    Ok(())
}

/// A wrapping 32-bit sum, in AVX2 where there is that: the least that reading the slice can cost.
fn sum(values: &[u32]) -> u32 {
    #[inline(always)]
    fn plain(values: &[u32]) -> u32 {
        values.iter().fold(0, |sum, &value| sum.wrapping_add(value))
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        #[target_feature(enable = "avx2")]
        fn wide(values: &[u32]) -> u32 {
            plain(values)
        }
        // SAFETY: the processor has AVX2, as was just checked.
        return unsafe { wide(values) };
    }
    plain(values)
}
