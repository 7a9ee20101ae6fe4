//! Random numbers that depend on nothing but a seed and a purpose.

use std::ops::RangeInclusive;

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng as _, SeedableRng};

#[derive(Clone, Debug)]
pub struct Rng(ChaCha8Rng);

impl Rng {
    /// Only the first 24 bytes of `purpose` count.
    pub fn new(seed: u64, purpose: &str) -> Self {
        let mut bytes = seed.to_le_bytes().into_iter().chain(purpose.bytes());
        Self(ChaCha8Rng::from_seed(std::array::from_fn(|_| bytes.next().unwrap_or(0))))
    }

    #[inline]
    pub fn roll(&mut self, range: RangeInclusive<u32>) -> u32 {
        let width = u128::from(range.end() - range.start()) + 1;
        range.start() + ((u128::from(self.0.next_u64()) * width) >> 64) as u32
    }
}
