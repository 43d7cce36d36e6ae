//! The command line, through the real binary.

#[path = "../support/mod.rs"]
mod support;

mod faults;
mod limits;
mod reading;
mod solving;
mod usage;
