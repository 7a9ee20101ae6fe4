//! The tuned kernels, and the choice of instructions for them at run time.

#[cfg(target_arch = "aarch64")]
mod neon;
#[cfg(feature = "task")]
mod runs;
mod sums;
mod vectors;
#[cfg(target_arch = "x86_64")]
mod x86;

#[cfg(feature = "task")]
pub(crate) use runs::{GROUP, Pattern, REACH, eight_digits};
#[cfg(feature = "task")]
pub(crate) use sums::{add_columns, add_distances, all_below, is_sorted};
pub(crate) use sums::{add_row, drain_gaps};

/// A set of processor instructions that this machine has. All give the same results.
///
/// ```
/// use ringroute::Backend;
///
/// assert_eq!(Backend::available().next(), Some(Backend::best()));
/// assert!(Backend::available().any(|backend| backend.name() == "portable"));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Backend(BackendKind);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum BackendKind {
    Portable,
    #[cfg(target_arch = "aarch64")]
    Neon(neon::Neon),
    #[cfg(target_arch = "x86_64")]
    Avx2(x86::Avx2),
    #[cfg(target_arch = "x86_64")]
    Avx512(x86::Avx512),
}

impl Backend {
    /// The fastest back end of this machine.
    pub fn best() -> Self {
        Self::available().next().unwrap_or(Self(BackendKind::Portable))
    }

    /// Every back end of this machine, fastest first.
    pub fn available() -> impl Iterator<Item = Self> {
        let kinds = [
            #[cfg(target_arch = "x86_64")]
            x86::Avx512::detect().map(BackendKind::Avx512),
            #[cfg(target_arch = "x86_64")]
            x86::Avx2::detect().map(BackendKind::Avx2),
            #[cfg(target_arch = "aarch64")]
            neon::Neon::detect().map(BackendKind::Neon),
            Some(BackendKind::Portable),
        ];
        kinds.into_iter().flatten().map(Self)
    }

    /// A short name, such as `avx512`, `avx2`, `neon` or `portable`.
    pub fn name(self) -> &'static str {
        match self.0 {
            BackendKind::Portable => "portable",
            #[cfg(target_arch = "aarch64")]
            BackendKind::Neon(_) => "neon",
            #[cfg(target_arch = "x86_64")]
            BackendKind::Avx2(_) => "avx2",
            #[cfg(target_arch = "x86_64")]
            BackendKind::Avx512(_) => "avx512",
        }
    }

    /// Runs `kernel`, compiled for this back end. Mark the closure `#[inline(always)]`.
    #[inline(always)]
    fn run<R>(self, kernel: impl FnOnce() -> R) -> R {
        match self.0 {
            BackendKind::Portable => kernel(),
            #[cfg(target_arch = "aarch64")]
            BackendKind::Neon(_) => kernel(),
            #[cfg(target_arch = "x86_64")]
            BackendKind::Avx2(cpu) => cpu.run(kernel),
            #[cfg(target_arch = "x86_64")]
            BackendKind::Avx512(cpu) => cpu.run(kernel),
        }
    }
}
