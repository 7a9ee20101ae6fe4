//! Runs the Rust example of the page below. The other languages are in `tests`.
//!
#![doc = include_str!("../../../docs/languages.md")]
