//! The solver and its methods.

mod commutator;
mod error;
mod focus;
mod group;
mod heij;
mod job;
mod options;
mod plan;
mod progress;
mod reduction;
mod rounds;
mod solution;
mod solver;

pub use error::SolveError;
pub use focus::Focus;
pub use options::{Effort, Method, Options};
pub use progress::{Event, Progress};
pub use solution::{Phase, Solution, Stage};
pub use solver::Solver;
