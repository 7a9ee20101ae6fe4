//! Runs the Rust example of the docs. The other languages are in `tests`.

#[cfg(doctest)]
#[doc = include_str!("../../../docs/languages.md")]
struct Languages;
