//! Searching: pruning tables and their builder, IDA*, progress and cancellation.

mod cancel;
mod ida;
mod meter;
mod moves;
mod pruning;
mod stats;
mod sweep;
mod table;

pub use cancel::Cancel;
pub(crate) use cancel::Canceled;
pub(crate) use ida::{End, Ida, Root};
pub(crate) use meter::{Limits, Meter};
pub(crate) use moves::{MoveMask, MoveSet};
pub(crate) use pruning::{Branch, Pruning};
pub use stats::SearchStats;
pub(crate) use sweep::{Frontier, sweep};
pub(crate) use table::{Column, Cursor, Goal, Listed, Packed, Packing};
pub(crate) use table::{Section, Spec, Table, Transform, build};
