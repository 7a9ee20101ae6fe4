//! Converts runs of numbers that differ only in their last eight digits: same width, same digits
//! before those, same separator.
//!
//! Sorted positions come in very long runs of that kind. Every byte of a run is compared with what
//! its place must hold, so this path accepts nothing that the general reader would refuse.

use super::vectors::Records;
use super::{Backend, BackendKind};

/// The numbers converted at a time.
pub(crate) const GROUP: usize = 16;
/// The most bytes in a record: a number and the separator after it.
const LONGEST: usize = 16;
/// The bytes that may be loaded to convert one group.
pub(crate) const REACH: usize = GROUP * LONGEST + 64;
const LOW_NIBBLES: u32 = 0x0f0f_0f0f;

/// What the bytes of a group must be.
#[repr(C, align(64))]
pub(crate) struct Pattern {
    /// The least value of each byte.
    least: [u8; GROUP * LONGEST],
    /// How far from that it may be: 9 for a digit that varies, 0 for the rest of a record.
    slack: [u8; GROUP * LONGEST],
    stride: usize,
    /// The digits that are the same in every record, and their value.
    fixed: usize,
    base: u32,
    /// The bits by which the varying digits fall short of a 64-bit word.
    shift: u32,
    /// Shuffles that move a record's varying digits to the end of its first, or second, eight bytes.
    places: [[u8; LONGEST]; 2],
}

impl Pattern {
    /// The pattern of `record`, whose first `digits` bytes spell `value`. `None` if they are not
    /// all digits, if the record is too long, or if a number like it might not fit 32 bits.
    pub(crate) fn new(record: &[u8], digits: usize, value: u32) -> Option<Self> {
        let (stride, fixed) = (record.len(), digits.saturating_sub(8));
        let base = value - value % 100_000_000;
        if !record[..digits].iter().all(u8::is_ascii_digit) {
            return None;
        }
        if stride > LONGEST || stride == digits || base.checked_add(99_999_999).is_none() {
            return None;
        }
        let (mut least, mut slack) = ([0; GROUP * LONGEST], [0; GROUP * LONGEST]);
        let (mut least_of_one, mut slack_of_one) = ([0; LONGEST], [0; LONGEST]);
        least_of_one[..stride].copy_from_slice(record);
        least_of_one[fixed..digits].fill(b'0');
        slack_of_one[fixed..digits].fill(9);
        // Each copy is too long, and the next one writes over its end.
        for start in (0..GROUP).map(|index| index * stride) {
            least[start..][..LONGEST].copy_from_slice(&least_of_one);
            slack[start..][..LONGEST].copy_from_slice(&slack_of_one);
        }
        slack[GROUP * stride..].fill(u8::MAX);
        // The other places take the separator's first byte, whose offset from `least` is 0.
        let (zeros, mut places) = (8 + fixed - digits, [[digits as u8; LONGEST]; 2]);
        for (at, digit) in (zeros..8).zip(fixed as u8..) {
            (places[0][at], places[1][8 + at]) = (digit, digit);
        }
        Some(Self { least, slack, stride, fixed, base, shift: 8 * zeros as u32, places })
    }

    /// The bytes in each record.
    pub(crate) fn stride(&self) -> usize {
        self.stride
    }

    /// Converts whole groups from the start of `text` for as long as they match, and returns how
    /// many numbers it wrote. It stops short of the last [`REACH`] bytes.
    pub(crate) fn read(&self, backend: Backend, text: &[u8], out: &mut [u32]) -> usize {
        match backend.0 {
            BackendKind::Portable => match self.stride.div_ceil(4) {
                1 => self.read_words::<64>(text, out),
                2 => self.read_words::<128>(text, out),
                3 => self.read_words::<192>(text, out),
                _ => self.read_words::<256>(text, out),
            },
            #[cfg(target_arch = "aarch64")]
            BackendKind::Neon(cpu) => self.read_records(cpu, text, out),
            #[cfg(target_arch = "x86_64")]
            BackendKind::Avx2(cpu) => cpu.run(
                #[inline(always)]
                || self.read_records(cpu, text, out),
            ),
            #[cfg(target_arch = "x86_64")]
            BackendKind::Avx512(cpu) => cpu.run(
                #[inline(always)]
                || self.read_records(cpu, text, out),
            ),
        }
    }

    /// Without vectors. A group is at most `BYTES` long.
    fn read_words<const BYTES: usize>(&self, text: &[u8], out: &mut [u32]) -> usize {
        let (stride, fixed) = (self.stride.min(LONGEST), self.fixed.min(8));
        each_group(stride, text, out, |text, out| {
            let mut faults = [0; 16];
            for block in (0..BYTES).step_by(16) {
                for (at, fault) in (block..).zip(&mut faults) {
                    *fault |= (text[at] ^ self.least[at]).saturating_sub(self.slack[at]);
                }
            }
            for (index, out) in out.iter_mut().enumerate() {
                let word = u64::from_le_bytes(bytemuck::pod_read_unaligned(
                    &text[index * stride + fixed..][..8],
                ));
                let digits = (word << self.shift) & (u64::from(LOW_NIBBLES) * (1 << 32 | 1));
                *out = self.base.wrapping_add(eight_digits(digits) as u32);
            }
            faults == [0; 16]
        })
    }

    /// Loads each record once, both to check it and to convert it.
    #[cfg_attr(not(any(target_arch = "x86_64", target_arch = "aarch64")), allow(dead_code))]
    #[inline(always)]
    fn read_records<C: Records>(&self, cpu: C, text: &[u8], out: &mut [u32]) -> usize {
        let (stride, least) = (self.stride.min(LONGEST), cpu.records(&self.least, 0));
        // A load reaches past its records. So does the pattern of the last ones, and allows anything there.
        let slack = cpu.records(&self.slack[(GROUP - C::IN_A_LOAD) * stride..], 0);
        let places = [cpu.places(&self.places[0], stride), cpu.places(&self.places[1], stride)];
        each_group(
            stride,
            text,
            out,
            #[inline(always)]
            |text, out| {
                let mut worst = cpu.splat(0);
                for first in (0..GROUP).step_by(C::LANES) {
                    // Each step joins neighbours: digits to pairs, pairs to fours, fours to eights.
                    let mut fours = [worst; 2];
                    for (half, fours) in fours.iter_mut().enumerate() {
                        let mut digits = cpu.splat(0);
                        for (word, &places) in places.iter().enumerate() {
                            let start = (first + (2 * half + word) * C::IN_A_LOAD) * stride;
                            let offsets = cpu.xor(cpu.records(&text[start..], 4 * stride), least);
                            worst = cpu.max_bytes(worst, offsets);
                            digits = cpu.or(digits, cpu.shuffle(offsets, places));
                        }
                        let pairs = cpu.join_bytes(digits, cpu.splat(0x010a_010a));
                        *fours = cpu.join_halves(pairs, cpu.splat(1 << 16 | 100));
                    }
                    let eights =
                        cpu.join_halves(cpu.pack(fours[0], fours[1]), cpu.splat(1 << 16 | 10_000));
                    let numbers = cpu.add(cpu.in_order(eights), cpu.splat(self.base));
                    cpu.store(numbers, &mut out[first..]);
                }
                cpu.is_zero(cpu.excess(worst, slack))
            },
        )
    }
}

/// Calls `convert` on group after group until it declines one; returns the numbers converted.
#[inline(always)]
fn each_group(
    stride: usize,
    mut text: &[u8],
    out: &mut [u32],
    mut convert: impl FnMut(&[u8; REACH], &mut [u32; GROUP]) -> bool,
) -> usize {
    let mut done = 0;
    for out in out.as_chunks_mut().0 {
        match text.first_chunk() {
            Some(group) if convert(group, out) => done += GROUP,
            _ => break,
        }
        text = &text[GROUP * stride..];
    }
    done
}

/// The value of eight digits, one to a byte, with the first digit in the lowest byte.
#[inline(always)]
pub(crate) fn eight_digits(word: u64) -> u64 {
    let pairs = (word.wrapping_mul(10 << 8 | 1) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(100 << 16 | 1) >> 16) & 0x0000_ffff_0000_ffff;
    fours.wrapping_mul(10_000 << 32 | 1) >> 32
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sample(digits: usize, separator: &str) -> (Pattern, Vec<u32>, String) {
        let top = 10u64.pow(digits as u32).min(4_200_000_000);
        let value = |i: u64| (top - 1 - i * 2_654_435_761 % top.min(100_000_000)) as u32;
        let values: Vec<u32> = (0..2 * GROUP as u64).map(value).collect();
        let text: String = values.iter().map(|v| format!("{v:0digits$}{separator}")).collect();
        let pattern = Pattern::new(&text.as_bytes()[..digits + separator.len()], digits, values[0]);
        (pattern.unwrap(), values, text + &" ".repeat(REACH))
    }

    #[test]
    fn every_back_end_converts_every_width_at_every_alignment() {
        for backend in Backend::available() {
            for digits in 1..=15 {
                for separator in [" ", "\r\n", "\u{202f}", " \t  \r\n"]
                    .into_iter()
                    .filter(|s| digits + s.len() <= LONGEST)
                {
                    let (pattern, values, text) = sample(digits, separator);
                    for offset in 0..64 {
                        let (text, mut out) = (" ".repeat(offset) + &text, [0; 3 * GROUP]);
                        let count = pattern.read(backend, &text.as_bytes()[offset..], &mut out);
                        assert_eq!(out[..count], values);
                    }
                }
            }
        }
    }

    #[test]
    fn any_wrong_byte_stops_the_run_before_its_group() {
        for backend in Backend::available() {
            for digits in 1..=14 {
                let (pattern, _, text) = sample(digits, "\r\n");
                for at in 0..GROUP * (digits + 2) {
                    let varies = (digits.saturating_sub(8)..digits).contains(&(at % (digits + 2)));
                    for byte in 0..=u8::MAX {
                        let mut text = text.clone().into_bytes();
                        let right = std::mem::replace(&mut text[at], byte) == byte
                            || varies && byte.is_ascii_digit();
                        assert_eq!(pattern.read(backend, &text, &mut [0; GROUP]) == GROUP, right);
                    }
                }
            }
        }
    }

    #[test]
    fn a_word_with_a_sign_starts_no_run() {
        assert!(Pattern::new(b"-00000000 ", 9, 0).is_none());
        assert!(Pattern::new(b"000000000 ", 9, 0).is_some());
    }

    #[test]
    fn numbers_near_the_32_bit_limit_are_left_to_the_general_reader() {
        assert!(Pattern::new(b"4199999999 ", 10, 4_199_999_999).is_some());
        assert!(Pattern::new(b"4200000000 ", 10, 4_200_000_000).is_none());
    }
}
