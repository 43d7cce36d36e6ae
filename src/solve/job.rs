use std::time::Instant;

use super::reduction::Library;
use super::{Event, Options, Phase, Progress, Solution, SolveError};
use crate::cube::Cube;
use crate::search::Cancel;

/// About this many stickers are moved between two looks at the cancel token.
const STICKERS_PER_CHECK: usize = 1 << 24;

/// What every method needs during one solve.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub options: &'a Options,
    pub progress: &'a dyn Progress,
    pub cancel: &'a Cancel,
    pub library: &'a Library,
}

impl Job<'_> {
    /// Simplifies a solution, checks it on the stickers, and announces it as the best so far.
    pub fn offer(&self, cube: &Cube, mut solution: Solution) -> Result<Solution, SolveError> {
        solution.simplify();
        let mut cube = cube.clone();
        let moves_per_check = STICKERS_PER_CHECK / (4 * cube.size().get());
        let mut moves = solution.moves().peekable();
        cube.apply(moves.by_ref().take(moves_per_check));
        while moves.peek().is_some() {
            self.cancel.check()?;
            cube.apply(moves.by_ref().take(moves_per_check));
        }
        drop(moves);
        if !cube.is_solved() {
            return Err(SolveError::Internal("its moves do not solve the cube".to_owned()));
        }
        self.progress.report(Event::Improved(&solution));
        Ok(solution)
    }

    /// Announces the phase at `index` of a planned solution, lets `work` fill it, and times it.
    pub fn run_phase(
        &self,
        draft: &mut Solution,
        index: usize,
        work: impl FnOnce(&mut Phase) -> Result<(), SolveError>,
    ) -> Result<(), SolveError> {
        self.cancel.check()?;
        self.progress.report(Event::Phase { draft, index });
        let started = Instant::now();
        let phase = draft.phases_mut().nth(index).expect("the phase was planned");
        work(phase)?;
        phase.stats.elapsed = started.elapsed();
        Ok(())
    }
}
