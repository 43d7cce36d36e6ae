//! What the program keeps on disk: the config, saved cubes and solve times.

mod atomic;
mod folders;
mod reading;
mod save;

pub use atomic::write_atomic;
pub use folders::Folders;
pub use reading::{decoded, parse_toml, read_all, read_text};
pub use save::Save;
