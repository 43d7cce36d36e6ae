//! Filling the phases of a solution one after another, for methods that follow a single line.

use super::job::Job;
use super::{Event, Solution, SolveError};
use crate::cube::Move;
use crate::search::{Canceled, Limits, Meter, SearchStats};

/// A solution whose phases are named, and get their moves in order.
pub(super) struct Plan<'a> {
    job: Job<'a>,
    limits: Limits<'a>,
    draft: Solution,
    filled: usize,
}

impl<'a> Plan<'a> {
    pub fn new(job: Job<'a>, limits: Limits<'a>, draft: Solution) -> Plan<'a> {
        Plan { job, limits, draft, filled: 0 }
    }

    /// Announces the next phase, and fills it with the moves that `work` finds.
    pub fn fill(
        &mut self,
        work: impl FnOnce(&Meter<'_>) -> Result<Vec<Move>, Canceled>,
    ) -> Result<(), SolveError> {
        self.fill_within(u64::MAX, work)
    }

    /// As [`Plan::fill`], for a search that goes on improving until it has spent `nodes`.
    pub fn fill_within(
        &mut self,
        nodes: u64,
        work: impl FnOnce(&Meter<'_>) -> Result<Vec<Move>, Canceled>,
    ) -> Result<(), SolveError> {
        self.limits.check()?;
        let progress = self.job.progress;
        progress.report(Event::Phase { draft: &self.draft, index: self.filled });
        let report = |stats: &SearchStats| progress.report(Event::Search(stats));
        let meter = Meter::new(self.limits, nodes, &report);
        let phase = self.draft.phases_mut().nth(self.filled).expect("the phase was planned");
        phase.moves = work(&meter)?;
        phase.stats = meter.stats();
        self.filled += 1;
        Ok(())
    }

    pub fn finish(self) -> Solution {
        self.draft
    }
}
