//! The things that the interface keeps. None of them knows the terminal or the disk.

mod direction;
mod drill;
mod editor;
mod hand;
mod hint;
mod pattern;
mod replay;
mod session;
mod timer;

pub use direction::Direction;
pub use drill::Drill;
pub use editor::Editor;
pub use hand::{Hand, notation};
pub use hint::Hint;
pub use pattern::Pattern;
pub use replay::{Replay, Track};
pub use session::{Position, Reverted, Session};
pub use timer::{Clock, INSPECTION, SPLITS, Timer};
