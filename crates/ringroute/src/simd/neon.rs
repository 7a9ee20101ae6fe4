//! The vector layer for 64-bit ARM. Holding a [`Neon`] proves that the processor has those
//! instructions, which is why its methods are safe.

use std::arch::aarch64::*;

use bytemuck::{cast, pod_read_unaligned};

use super::vectors::{Records, Vectors, instructions};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Neon(());

impl Neon {
    /// All code for such a target is compiled with NEON, so kernels need no second copy.
    pub(super) fn detect() -> Option<Self> {
        cfg!(all(target_feature = "neon", target_endian = "little")).then_some(Self(()))
    }
}

type V = uint32x4_t;

impl Vectors for Neon {
    type V = V;

    instructions! {
        fn splat(value: u32) -> V { vdupq_n_u32(value) }
        fn or(a: V, b: V) -> V { vorrq_u32(a, b) }
        fn xor(a: V, b: V) -> V { veorq_u32(a, b) }
        fn add(a: V, b: V) -> V { vaddq_u32(a, b) }
        fn subtract(a: V, b: V) -> V { vsubq_u32(a, b) }
        fn min(a: V, b: V) -> V { vminq_u32(a, b) }
        fn max(a: V, b: V) -> V { vmaxq_u32(a, b) }
        fn excess(a: V, b: V) -> V { cast(vqsubq_u8(cast(a), cast(b))) }
        fn high_halves(v: V) -> V { vshrq_n_u32::<16>(v) }
        fn is_zero(v: V) -> bool { vmaxvq_u32(v) == 0 }
        fn join_bytes(v: V, weights: V) -> V { cast(vpaddlq_u8(vmulq_u8(cast(v), cast(weights)))) }
        fn join_halves(v: V, weights: V) -> V {
            let (v, weights): (uint16x8_t, uint16x8_t) = (cast(v), cast(weights));
            vpaddq_u32(vmull_u16(vget_low_u16(v), vget_low_u16(weights)), vmull_high_u16(v, weights))
        }
        fn prefetch(address: *const u32) {
            std::arch::asm!("prfm pldl2keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags))
        }
    }
}

impl Records for Neon {
    #[inline(always)]
    fn records(self, text: &[u8], _: usize) -> V {
        pod_read_unaligned(&text[..16])
    }

    instructions! {
        fn max_bytes(a: V, b: V) -> V { cast(vmaxq_u8(cast(a), cast(b))) }
        fn shuffle(v: V, places: V) -> V { cast(vqtbl1q_u8(cast(v), cast(places))) }
        fn pack(a: V, b: V) -> V { cast(vuzp1q_u16(cast(a), cast(b))) }
    }
}
