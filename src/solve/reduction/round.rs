//! One pass through a reduction's phases, which shares out its work and reports on it.

use super::chain::Link;
use super::line::{Line, Trail};
use crate::search::{Meter, SearchStats};
use crate::solve::job::Job;
use crate::solve::rounds::Allowance;
use crate::solve::{Event, Solution, SolveError};

/// Pools grow with the work, and this much of it keeps them within a few hundred megabytes.
const LARGEST_POOL_GROWTH: usize = 24;

/// What a phase may spend at normal effort.
#[derive(Clone, Copy)]
pub(super) struct Quota {
    /// The most ends that it hands on.
    pub ends: usize,
    /// The nodes after which it stops, in thousands, once it has an end.
    pub kilonodes: u64,
}

pub(super) struct Round<'a> {
    pub job: Job<'a>,
    allowance: Allowance<'a>,
    draft: Solution,
    /// The next phase's place in the draft.
    phase: usize,
}

impl<'a> Round<'a> {
    pub fn new(job: Job<'a>, plan: Solution, allowance: Allowance<'a>) -> Round<'a> {
        Round { job, allowance, draft: plan, phase: 0 }
    }

    /// Runs the next phase of the plan on a pool.
    pub fn advance(&mut self, link: &Link, lines: &[Line]) -> Result<Vec<Line>, SolveError> {
        let most = self.allowance.scaled(link.quota.ends, link.quota.ends * LARGEST_POOL_GROWTH);
        let ends = self.search(&lines[0].trail, link.quota.kilonodes, |meter| {
            Some(link.step.advance(lines, &link.views, most, meter)).filter(|ends| !ends.is_empty())
        })?;
        self.allowance.limits.check()?;
        Ok(ends)
    }

    /// Announces the next phase, with the best line so far, and meters its search.
    pub fn search<T>(
        &mut self,
        best: &Trail,
        kilonodes: u64,
        search: impl FnOnce(&Meter<'_>) -> Option<T>,
    ) -> Result<T, SolveError> {
        let progress = self.job.progress;
        self.show(best);
        progress.report(Event::Phase { draft: &self.draft, index: self.phase });
        let report = |stats: &SearchStats| progress.report(Event::Search(stats));
        let Allowance { work, limits, .. } = self.allowance;
        let meter = Meter::new(limits, (kilonodes as f64 * 1e3 * work) as u64, &report);
        let found = search(&meter);
        let phase = self.draft.phases_mut().nth(self.phase).expect("the phase was planned");
        phase.stats = meter.stats();
        report(&phase.stats);
        self.phase += 1;
        found.ok_or_else(|| match limits.check() {
            Ok(()) => SolveError::Internal(format!("found no way to {}", phase.name)),
            Err(canceled) => canceled.into(),
        })
    }

    /// The solution that a trail through all phases makes.
    pub fn solution(&mut self, trail: &Trail) -> Solution {
        self.show(trail);
        self.draft.clone()
    }

    fn show(&mut self, trail: &Trail) {
        let mut phases: Vec<_> = trail.phases_last_first().collect();
        for phase in self.draft.phases_mut() {
            phase.moves = phases.pop().unwrap_or_default().to_vec();
        }
    }
}
