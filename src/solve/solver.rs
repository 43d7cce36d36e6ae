use std::path::PathBuf;

use super::job::Job;
use super::{Method, Options, Progress, Solution, SolveError, commutator, group};
use crate::cube::Cube;
use crate::search::Cancel;

/// Solves cubes. It keeps its lookup tables between solves, and may be shared between threads.
pub struct Solver {
    tables: Option<PathBuf>,
}

impl Solver {
    /// A solver that caches its tables in this folder, or else builds them in memory.
    /// Nothing is read or built before it is needed.
    pub fn new(tables: Option<PathBuf>) -> Solver {
        Solver { tables }
    }

    /// Solves a cube. Once canceled, it returns the best solution so far, if it has one.
    pub fn solve(
        &self,
        cube: &Cube,
        options: &Options,
        progress: &dyn Progress,
        cancel: &Cancel,
    ) -> Result<Solution, SolveError> {
        cube.check()?;
        let size = cube.size();
        let method = options.method.resolve(size);
        let job = Job { options, progress, cancel };
        match method {
            Method::Commutator => commutator::solve(&cube.centered(), job),
            Method::Group => group::solve(&cube.centered(), job),
            _ => Err(SolveError::UnsupportedSize { method, size }),
        }
    }
}
