//! One pass through a reduction's phases, which shares out its work and reports on it.

use super::chain::Link;
use super::line::{Line, Trail};
use crate::search::Meter;
use crate::solve::job::Job;
use crate::solve::plan::Plan;
use crate::solve::rounds::Allowance;
use crate::solve::{Solution, SolveError};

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
    plan: Plan<'a>,
    pub allowance: Allowance<'a>,
}

impl<'a> Round<'a> {
    pub fn new(job: Job<'a>, draft: Solution, allowance: Allowance<'a>) -> Round<'a> {
        Round { plan: Plan::new(job, allowance.limits, draft), allowance }
    }

    /// Runs the next phase of the plan on a pool.
    pub fn advance(&mut self, link: &Link, lines: &[Line]) -> Result<Vec<Line>, SolveError> {
        let Quota { ends, kilonodes } = link.quota;
        let most = self.allowance.scaled(ends, ends * LARGEST_POOL_GROWTH);
        self.search(&lines[0].trail, kilonodes, |meter| {
            Some(link.step.advance(lines, &link.views, most, meter)).filter(|ends| !ends.is_empty())
        })
    }

    /// Announces the next phase, with the best line so far, and meters its search.
    pub fn search<T>(
        &mut self,
        best: &Trail,
        kilonodes: u64,
        search: impl FnOnce(&Meter<'_>) -> Option<T>,
    ) -> Result<T, SolveError> {
        self.plan.rewrite(best.phases());
        let nodes = kilonodes as f64 * 1e3 * self.allowance.work;
        let found = self.plan.search(nodes as u64, |meter| Ok(search(meter)))?;
        found.ok_or_else(|| match self.allowance.limits.check() {
            Ok(()) => SolveError::Internal("a phase found no way to its goal".to_owned()),
            Err(canceled) => canceled.into(),
        })
    }

    /// The solution that a trail through all phases makes.
    pub fn solution(mut self, trail: &Trail) -> Solution {
        self.plan.rewrite(trail.phases());
        self.plan.finish()
    }
}
