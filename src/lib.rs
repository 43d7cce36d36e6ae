//! A model of Rubik's cubes of any size, and solvers for them.

mod cube;
mod explore;
mod info;
mod search;
mod solve;
mod tables;
mod text;

pub use cube::{Color, Diagnosis, Draft, Finding, Scheme, State};
pub use cube::{Cube, Face, Metric, Move, Size, SizeError, Sticker, Turn, inverse, simplify};
pub use explore::{Coloring, ColoringError, Exploration, ExploreError, ExploreOptions, explore};
pub use info::{PieceCount, PieceCycle, PieceKind, SequenceInfo, SizeInfo};
pub use search::{Cancel, SearchStats};
pub use solve::{Effort, Event, Focus, Method, Options, Phase, Progress};
pub use solve::{Solution, SolveError, Solver, Stage};
pub use tables::{TableInfo, TableState};
pub use text::{FaceOrder, MAX_STATE_BYTES, ReadOptions, StateError, StateReader, read_state};
pub use text::{Lowercase, MAX_MOVES, NotationError, format_moves, parse_moves};
