//! The tests of the public interface. They are one program, so that what they share is built once.

#[cfg(feature = "plan")]
mod agreement;
#[cfg(feature = "plan")]
mod checker;
#[cfg(feature = "plan")]
mod claims;
#[cfg(feature = "plan")]
mod day;
mod delivery;
#[cfg(feature = "plan")]
mod due;
#[cfg(feature = "plan")]
mod kept;
#[path = "../oracle/mod.rs"]
mod oracle;
#[cfg(feature = "plan")]
mod plan;
#[cfg(feature = "report")]
mod reports;
#[cfg(feature = "plan")]
mod rng;
#[cfg(feature = "plan")]
mod round;
#[cfg(feature = "plan")]
mod rules;
#[cfg(feature = "plan")]
mod several_days;
#[cfg(feature = "svg")]
mod svg;
#[cfg(feature = "task")]
mod task;
#[cfg(feature = "plan")]
mod visits;
#[cfg(feature = "plan")]
mod whole;
