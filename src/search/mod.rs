//! Searching, for any puzzle: coordinates, table building, IDA*, beam search and cancellation.

mod cancel;
mod stats;

pub use cancel::Cancel;
pub(crate) use cancel::Canceled;
pub use stats::SearchStats;
