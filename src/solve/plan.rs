//! Filling the phases of a solution one after another, and reporting on each.

use std::sync::atomic::Ordering::Relaxed;

use super::job::Job;
use super::{Event, Phase, Solution, SolveError};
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
        let index = self.filled;
        let moves = self.search(nodes, work)?;
        self.phase(index).moves = moves;
        Ok(())
    }

    /// As [`Plan::fill_within`], for a search that does not settle the phase's moves yet.
    pub fn search<T>(
        &mut self,
        nodes: u64,
        work: impl FnOnce(&Meter<'_>) -> Result<T, Canceled>,
    ) -> Result<T, Canceled> {
        self.limits.check()?;
        let progress = self.job.progress;
        progress.report(Event::Phase { draft: &self.draft, index: self.filled });
        let report = |stats: &SearchStats| progress.report(Event::Search(stats));
        let meter = Meter::new(self.limits, nodes, &report);
        let found = work(&meter);
        let stats = meter.stats();
        self.job.nodes.fetch_add(stats.nodes, Relaxed);
        report(&stats);
        self.phase(self.filled).stats = stats;
        self.filled += 1;
        found
    }

    /// Replaces the moves of the first phases.
    pub fn rewrite<'m>(&mut self, phases: impl Iterator<Item = &'m [Move]>) {
        self.draft
            .phases_mut()
            .zip(phases)
            .for_each(|(phase, moves)| moves.clone_into(&mut phase.moves));
    }

    pub fn finish(self) -> Solution {
        self.draft
    }

    fn phase(&mut self, index: usize) -> &mut Phase {
        self.draft.phases_mut().nth(index).expect("the phase was planned")
    }
}
