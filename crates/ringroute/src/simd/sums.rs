//! Column sums and order checks. Most are plain loops that the compiler vectorises per back end.

use super::vectors::Vectors;
use super::{Backend, BackendKind};

/// An exact sum of up to 65,536 values that needs only 32-bit lanes.
#[derive(Default)]
struct WideSum {
    wrapped: u32,
    high_halves: u32,
}

impl WideSum {
    const MOST: usize = 1 << 16;

    #[inline(always)]
    fn add(&mut self, value: u32) {
        self.wrapped = self.wrapped.wrapping_add(value);
        self.high_halves = self.high_halves.wrapping_add(value >> 16);
    }

    #[inline(always)]
    fn get(&self) -> u64 {
        let low_halves = self.wrapped.wrapping_sub(self.high_halves << 16);
        (u64::from(self.high_halves) << 16) + u64::from(low_halves)
    }
}

/// The short way from the depot. It wraps, harmlessly, for a position that is refused afterwards.
#[inline(always)]
fn distance(position: u32, length: u32) -> u32 {
    position.min(length.wrapping_sub(position))
}

/// Non-zero exactly when `previous > next`, without a mask register.
#[inline(always)]
fn disorder(previous: u32, next: u32) -> u32 {
    previous.max(next) ^ next
}

/// What [`add_row`] saw.
pub(crate) struct Added {
    pub(crate) distances: u64,
    pub(crate) sorted: bool,
}

/// Adds the distances of `row[1..]` to `columns`, and checks the order of the whole of `row`.
/// The next row is expected `ahead` positions further on.
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(unused_variables))]
pub(crate) fn add_row(
    backend: Backend,
    columns: &mut [u32],
    row: &[u32],
    length: u32,
    ahead: usize,
) -> Added {
    debug_assert!(row.len() - 1 <= columns.len().min(WideSum::MOST));
    let (done, mut sum, sorted) = match backend.0 {
        BackendKind::Portable => (0, WideSum::default(), true),
        #[cfg(target_arch = "aarch64")]
        BackendKind::Neon(cpu) => add_lines(cpu, columns, row, length, ahead),
        #[cfg(target_arch = "x86_64")]
        BackendKind::Avx2(cpu) => cpu.run(
            #[inline(always)]
            || add_lines(cpu, columns, row, length, ahead),
        ),
        #[cfg(target_arch = "x86_64")]
        BackendKind::Avx512(cpu) => cpu.run(
            #[inline(always)]
            || add_lines(cpu, columns, row, length, ahead),
        ),
    };
    let mut faults = u32::from(!sorted);
    for ((column, &previous), &position) in
        columns[done..].iter_mut().zip(&row[done..]).zip(&row[done + 1..])
    {
        let distance = distance(position, length);
        *column = column.wrapping_add(distance);
        sum.add(distance);
        faults |= disorder(previous, position);
    }
    Added { distances: sum.get(), sorted: faults == 0 }
}

/// The loop of [`add_row`] for as many whole cache lines as there are, with prefetching, which a
/// compiler does not add. Returns how many positions that was, their sum and their order.
#[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(dead_code))]
#[inline(always)]
fn add_lines<C: Vectors>(
    cpu: C,
    columns: &mut [u32],
    row: &[u32],
    length: u32,
    ahead: usize,
) -> (usize, WideSum, bool) {
    const LINE: usize = 16;
    let (before, lines) = (row.as_chunks::<LINE>().0, row[1..].as_chunks::<LINE>().0);
    let [mut wrapped, mut high_halves, mut faults] = [cpu.splat(0); 3];
    for ((columns, before), line) in
        columns.as_chunks_mut::<LINE>().0.iter_mut().zip(before).zip(lines)
    {
        cpu.prefetch(line.as_ptr().wrapping_add(ahead));
        for at in (0..LINE).step_by(C::LANES) {
            let positions = cpu.load(&line[at..]);
            let distances = cpu.min(positions, cpu.subtract(cpu.splat(length), positions));
            cpu.store(cpu.add(cpu.load(&columns[at..]), distances), &mut columns[at..]);
            wrapped = cpu.add(wrapped, distances);
            high_halves = cpu.add(high_halves, cpu.high_halves(distances));
            faults =
                cpu.or(faults, cpu.xor(cpu.max(cpu.load(&before[at..]), positions), positions));
        }
    }
    let sum = WideSum { wrapped: cpu.sum(wrapped), high_halves: cpu.sum(high_halves) };
    (lines.len() * LINE, sum, cpu.is_zero(faults))
}

/// The sum and the largest of `home - column`. Leaves the columns zeroed.
pub(crate) fn drain_gaps(backend: Backend, columns: &mut [u32], home: u32) -> (u64, u32) {
    debug_assert!(columns.len() <= WideSum::MOST);
    backend.run(
        #[inline(always)]
        move || {
            let (mut sum, mut widest) = (WideSum::default(), 0);
            for column in columns {
                let gap = home.wrapping_sub(std::mem::take(column));
                sum.add(gap);
                widest = widest.max(gap);
            }
            (sum.get(), widest)
        },
    )
}

/// Adds the distances of checked `positions` to `columns`, and returns their sum.
#[cfg(feature = "task")]
pub(crate) fn add_distances(
    backend: Backend,
    columns: &mut [u32],
    positions: &[u32],
    length: u32,
) -> u64 {
    debug_assert!(positions.len() <= columns.len().min(WideSum::MOST));
    backend.run(
        #[inline(always)]
        move || {
            let mut sum = WideSum::default();
            // Writing across the end of a cache line is slow, so the long loop starts on one.
            let lead = columns.as_ptr().align_offset(64).min(positions.len());
            for part in [0..lead, lead..positions.len()] {
                for (column, &position) in columns[part.clone()].iter_mut().zip(&positions[part]) {
                    let distance = distance(position, length);
                    *column = column.wrapping_add(distance);
                    sum.add(distance);
                }
            }
            sum.get()
        },
    )
}

/// Adds `more` to the start of `columns`.
#[cfg(feature = "task")]
pub(crate) fn add_columns(backend: Backend, columns: &mut [u32], more: &[u32]) {
    backend.run(
        #[inline(always)]
        move || {
            for (column, &sum) in columns.iter_mut().zip(more) {
                *column = column.wrapping_add(sum);
            }
        },
    );
}

#[cfg(feature = "task")]
pub(crate) fn is_sorted(backend: Backend, positions: &[u32]) -> bool {
    let rest = positions.get(1..).unwrap_or_default();
    backend.run(
        #[inline(always)]
        move || positions.iter().zip(rest).fold(0, |faults, (&a, &b)| faults | disorder(a, b)) == 0,
    )
}

#[cfg(feature = "task")]
pub(crate) fn all_below(backend: Backend, positions: &[u32], length: u32) -> bool {
    backend.run(
        #[inline(always)]
        move || positions.iter().fold(0, |most, &p| p.max(most)) < length,
    )
}
