//! The small vector layer over which each hand-vectorised kernel is written once.

use bytemuck::{Pod, bytes_of, cast_slice, cast_slice_mut, pod_read_unaligned};

/// Vector instructions that a value of this type proves the processor to have. Lanes are 32 bits
/// unless a method says otherwise. No method touches memory except through a slice.
#[cfg_attr(
    not(all(feature = "task", any(target_arch = "x86_64", target_arch = "aarch64"))),
    allow(dead_code)
)]
pub(super) trait Vectors: Copy {
    type V: Pod;
    const LANES: usize = size_of::<Self::V>() / 4;

    fn splat(self, value: u32) -> Self::V;
    fn or(self, a: Self::V, b: Self::V) -> Self::V;
    fn xor(self, a: Self::V, b: Self::V) -> Self::V;
    fn add(self, a: Self::V, b: Self::V) -> Self::V;
    fn subtract(self, a: Self::V, b: Self::V) -> Self::V;
    fn min(self, a: Self::V, b: Self::V) -> Self::V;
    fn max(self, a: Self::V, b: Self::V) -> Self::V;
    fn high_halves(self, v: Self::V) -> Self::V;
    fn is_zero(self, v: Self::V) -> bool;
    /// Asks for the cache line at `address`, which need not be valid.
    fn prefetch(self, address: *const u32);

    /// By how much each byte of `a` exceeds that of `b`.
    fn excess(self, a: Self::V, b: Self::V) -> Self::V;
    /// Weighted sums of neighbouring bytes, as 16-bit values. Each product must fit a byte.
    fn join_bytes(self, v: Self::V, weights: Self::V) -> Self::V;
    /// Weighted sums of neighbouring 16-bit values.
    fn join_halves(self, v: Self::V, weights: Self::V) -> Self::V;

    #[inline(always)]
    fn load<T: Pod>(self, values: &[T]) -> Self::V {
        pod_read_unaligned(&cast_slice(values)[..size_of::<Self::V>()])
    }

    #[inline(always)]
    fn store(self, v: Self::V, out: &mut [u32]) {
        cast_slice_mut(&mut out[..Self::LANES]).copy_from_slice(bytes_of(&v));
    }

    /// The wrapping sum of the lanes.
    #[inline(always)]
    fn sum(self, v: Self::V) -> u32 {
        cast_slice(&[v]).iter().fold(0, |sum: u32, &lane| sum.wrapping_add(lane))
    }
}

/// What it takes to convert records of up to 16 bytes. A vector has one for each of its 16-byte parts.
#[cfg_attr(
    not(all(feature = "task", any(target_arch = "x86_64", target_arch = "aarch64"))),
    allow(dead_code)
)]
pub(super) trait Records: Vectors {
    /// How many neighbouring records one load takes. It is 1 where a shuffle cannot leave its part.
    const IN_A_LOAD: usize = 1;

    /// A vector of records, from a load at every `step` bytes of `text`.
    fn records(self, text: &[u8], step: usize) -> Self::V;
    fn max_bytes(self, a: Self::V, b: Self::V) -> Self::V;

    /// The shuffle that fills each part with the bytes at these `places` of its own record.
    #[inline(always)]
    fn places(self, places: &[u8; 16], _stride: usize) -> Self::V {
        self.records(places, 0)
    }

    /// The bytes at these `places`.
    fn shuffle(self, v: Self::V, places: Self::V) -> Self::V;

    /// Puts the numbers in the order of their records, when each part has one from each of four vectors.
    #[inline(always)]
    fn in_order(self, numbers: Self::V) -> Self::V {
        numbers
    }

    /// In each part, the values of `a` and then of `b`, as 16-bit values.
    fn pack(self, a: Self::V, b: Self::V) -> Self::V;
}

/// Defines methods whose bodies are instructions that `self` vouches for.
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
macro_rules! instructions {
    ($(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)? $body:block)+) => {$(
        #[inline(always)]
        fn $name(self, $($argument: $type),*) $(-> $result)? {
            // SAFETY: `self` proves that the instructions exist, and none dereferences a pointer.
            unsafe { $body }
        }
    )+};
}
#[cfg(any(target_arch = "x86_64", target_arch = "aarch64"))]
pub(super) use instructions;
