use std::time::Instant;

use super::{Event, Options, Phase, Progress, Solution, SolveError};
use crate::search::Cancel;

/// What every method needs during one solve.
#[derive(Clone, Copy)]
pub(crate) struct Job<'a> {
    pub options: &'a Options,
    pub progress: &'a dyn Progress,
    pub cancel: &'a Cancel,
}

impl Job<'_> {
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
