//! The cache of pruning tables on disk.

mod cache;
mod file;
mod manifest;

pub(crate) use cache::{Cache, News};
pub use cache::{TableInfo, TableState};
#[cfg(test)]
pub(crate) use manifest::Entry;
