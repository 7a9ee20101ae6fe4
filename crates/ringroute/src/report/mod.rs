//! Plans and sweeps as text and pictures.

mod sheet;
#[cfg(feature = "svg")]
mod svg;
pub(crate) mod text;
