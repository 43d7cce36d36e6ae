use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::reduction::Shelf;
use super::{Event, Options, Progress, Solution, SolveError};
use crate::cube::Cube;
use crate::search::{Cancel, Canceled};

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
        self.simplify(&mut solution)?;
        let goes_on = self.patience(&solution);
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

    /// Merges and cancels a solution's moves. After an error, it is no solution any more.
    pub fn simplify(&self, solution: &mut Solution) -> Result<(), Canceled> {
        let goes_on = self.patience(solution);
        solution.simplify_while(&goes_on);
        goes_on().then_some(()).ok_or(Canceled)
    }

    /// A cancel ends only work on a long solution, so that it seldom costs a finished one.
    fn patience(&self, solution: &Solution) -> impl Fn() -> bool + use<> {
        let is_quick = solution.moves().count() * solution.size.get() <= QUICK_CHECK;
        let cancel = self.cancel.clone();
        move || is_quick || !cancel.is_canceled()
    }
}
