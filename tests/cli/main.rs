//! The command line, through the real binary.

#[path = "../support/mod.rs"]
mod support;

mod faults;
mod limits;
mod methods;
mod reading;
mod saving;
mod solving;
mod usage;
