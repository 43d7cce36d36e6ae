use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::reduction::Shelf;
use super::{Event, Options, Progress, Solution, SolveError};
use crate::cube::Cube;
use crate::search::Cancel;

/// Up to this product of moves and layers, checking a solution takes only milliseconds.
const QUICK_CHECK: usize = 1 << 20;

/// What every method needs during one solve.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub options: &'a Options,
    pub progress: &'a dyn Progress,
    pub cancel: &'a Cancel,
    pub shelf: &'a Shelf,
    /// The nodes of all searches that have ended.
    pub nodes: &'a AtomicU64,
}

impl Job<'_> {
    /// Simplifies a solution, checks it on the stickers, and announces it as the best so far.
    pub fn offer(&self, cube: &Cube, mut solution: Solution) -> Result<Solution, SolveError> {
        // A cancel ends only a long check, so that it seldom costs a finished solution.
        let is_quick = solution.moves().count() * cube.size().get() <= QUICK_CHECK;
        let goes_on = || is_quick || !self.cancel.is_canceled();
        solution.simplify_while(goes_on);
        let cube = cube.after(solution.moves().take_while(|_| goes_on()));
        if !goes_on() {
            return Err(SolveError::Canceled);
        }
        if !cube.is_solved() {
            return Err(SolveError::Internal("its moves do not solve the cube".to_owned()));
        }
        solution.nodes = self.nodes.load(Relaxed);
        self.progress.report(Event::Improved(&solution));
        Ok(solution)
    }
}
