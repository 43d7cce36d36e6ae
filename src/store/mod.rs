//! What the program keeps on disk: the config, saved cubes and solve times.

mod atomic;
pub mod config;
pub mod draft;
mod folders;
mod reading;
mod save;
pub mod times;

pub use atomic::write_atomic;
pub use folders::Folders;
pub use reading::{decoded, parse_toml, parse_versioned, read_all, read_text};
pub use save::Save;
