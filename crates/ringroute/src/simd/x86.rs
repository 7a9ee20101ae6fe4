//! The vector layer for x86-64. Holding an [`Avx2`] or an [`Avx512`] proves that the processor has
//! those instructions, which is why their methods are safe.

use std::arch::x86_64::*;

use bytemuck::{cast, pod_read_unaligned};

use super::vectors::{Records, Vectors, instructions};

/// Defines a proof type, how to get one, and how to run code that is compiled for it.
macro_rules! proof {
    ($name:ident, $($feature:tt),+) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub(super) struct $name(());

        impl $name {
            pub(super) fn detect() -> Option<Self> {
                ($(is_x86_feature_detected!($feature))&&+).then_some(Self(()))
            }

            #[inline(always)]
            pub(super) fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
                $(#[target_feature(enable = $feature)])+
                fn enabled<R>(kernel: impl FnOnce() -> R) -> R {
                    kernel()
                }
                // SAFETY: only `detect` makes a `self`, and it found these same features.
                unsafe { enabled(kernel) }
            }
        }
    };
}

proof!(Avx2, "avx2");
proof!(Avx512, "avx512f", "avx512bw", "avx512dq", "avx512vl", "avx512vbmi");

impl Vectors for Avx2 {
    type V = __m256i;

    instructions! {
        fn splat(value: u32) -> __m256i { _mm256_set1_epi32(value as i32) }
        fn or(a: __m256i, b: __m256i) -> __m256i { _mm256_or_si256(a, b) }
        fn xor(a: __m256i, b: __m256i) -> __m256i { _mm256_xor_si256(a, b) }
        fn add(a: __m256i, b: __m256i) -> __m256i { _mm256_add_epi32(a, b) }
        fn subtract(a: __m256i, b: __m256i) -> __m256i { _mm256_sub_epi32(a, b) }
        fn min(a: __m256i, b: __m256i) -> __m256i { _mm256_min_epu32(a, b) }
        fn max(a: __m256i, b: __m256i) -> __m256i { _mm256_max_epu32(a, b) }
        fn excess(a: __m256i, b: __m256i) -> __m256i { _mm256_subs_epu8(a, b) }
        fn join_bytes(a: __m256i, b: __m256i) -> __m256i { _mm256_maddubs_epi16(a, b) }
        fn join_halves(a: __m256i, b: __m256i) -> __m256i { _mm256_madd_epi16(a, b) }
        fn high_halves(v: __m256i) -> __m256i { _mm256_srli_epi32::<16>(v) }
        fn is_zero(v: __m256i) -> bool { _mm256_testz_si256(v, v) == 1 }
        fn prefetch(address: *const u32) { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
    }
}

impl Records for Avx2 {
    instructions! {
        fn max_bytes(a: __m256i, b: __m256i) -> __m256i { _mm256_max_epu8(a, b) }
        fn shuffle(v: __m256i, places: __m256i) -> __m256i { _mm256_shuffle_epi8(v, places) }
        fn pack(a: __m256i, b: __m256i) -> __m256i { _mm256_packus_epi32(a, b) }
        fn records(text: &[u8], step: usize) -> __m256i {
            _mm256_set_m128i(pod_read_unaligned(&text[step..][..16]), pod_read_unaligned(&text[..16]))
        }
    }
}

impl Vectors for Avx512 {
    type V = __m512i;

    instructions! {
        fn splat(value: u32) -> __m512i { _mm512_set1_epi32(value as i32) }
        fn or(a: __m512i, b: __m512i) -> __m512i { _mm512_or_si512(a, b) }
        fn xor(a: __m512i, b: __m512i) -> __m512i { _mm512_xor_si512(a, b) }
        fn add(a: __m512i, b: __m512i) -> __m512i { _mm512_add_epi32(a, b) }
        fn subtract(a: __m512i, b: __m512i) -> __m512i { _mm512_sub_epi32(a, b) }
        fn min(a: __m512i, b: __m512i) -> __m512i { _mm512_min_epu32(a, b) }
        fn max(a: __m512i, b: __m512i) -> __m512i { _mm512_max_epu32(a, b) }
        fn excess(a: __m512i, b: __m512i) -> __m512i { _mm512_subs_epu8(a, b) }
        fn join_bytes(a: __m512i, b: __m512i) -> __m512i { _mm512_maddubs_epi16(a, b) }
        fn join_halves(a: __m512i, b: __m512i) -> __m512i { _mm512_madd_epi16(a, b) }
        fn high_halves(v: __m512i) -> __m512i { _mm512_srli_epi32::<16>(v) }
        fn is_zero(v: __m512i) -> bool { _mm512_test_epi32_mask(v, v) == 0 }
        fn prefetch(address: *const u32) { _mm_prefetch::<_MM_HINT_T1>(address.cast()) }
    }
}

impl Records for Avx512 {
    const IN_A_LOAD: usize = 4;

    #[inline(always)]
    fn records(self, text: &[u8], _step: usize) -> __m512i {
        self.load(text)
    }

    #[inline(always)]
    fn places(self, places: &[u8; 16], stride: usize) -> __m512i {
        cast([0, 1, 2, 3].map(|record| places.map(|place| place + record * stride as u8)))
    }

    instructions! {
        fn max_bytes(a: __m512i, b: __m512i) -> __m512i { _mm512_max_epu8(a, b) }
        fn pack(a: __m512i, b: __m512i) -> __m512i { _mm512_packus_epi32(a, b) }
        fn shuffle(v: __m512i, places: __m512i) -> __m512i { _mm512_permutexvar_epi8(places, v) }
        fn in_order(numbers: __m512i) -> __m512i {
            let transposed = [0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15u32];
            _mm512_permutexvar_epi32(cast(transposed), numbers)
        }
    }
}
