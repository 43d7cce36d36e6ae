//! The command line, through the real binary.

#[path = "../support/mod.rs"]
mod support;

mod faults;
mod limits;
mod reading;
mod saving;
mod solving;
mod usage;
