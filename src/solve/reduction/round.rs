//! Rounds: one pass through all phases, with some amount of work. Time buys further rounds.

use std::time::{Duration, Instant};

use super::chain::Link;
use super::line::{Line, Trail};
use crate::cube::{Cube, Metric};
use crate::search::{Limits, Meter, SearchStats};
use crate::solve::job::Job;
use crate::solve::{Effort, Event, Solution, SolveError};

/// A round is at most this many times as long as the one before, whose time predicts its own.
const GROWTH: f64 = 12.0;
/// The share of the time that is left which a round is planned to take.
const TIME_MARGIN: f64 = 0.85;
/// Pools grow with the work, and this much of it keeps them within a few hundred megabytes.
const LARGEST_POOL_GROWTH: f64 = 24.0;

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
    limits: Limits<'a>,
    /// The work to do, where normal effort is 1.
    work: f64,
    draft: Solution,
    /// The next phase's place in the draft.
    phase: usize,
}

impl<'a> Round<'a> {
    pub fn new(job: Job<'a>, plan: Solution, work: f64, deadline: Option<Instant>) -> Round<'a> {
        Round { job, limits: Limits { cancel: job.cancel, deadline }, work, draft: plan, phase: 0 }
    }

    /// Runs the next phase of the plan on a pool.
    pub fn advance(&mut self, link: &Link, lines: &[Line]) -> Result<Vec<Line>, SolveError> {
        let most = (link.quota.ends as f64 * self.work.min(LARGEST_POOL_GROWTH)).ceil() as usize;
        let ends = self.search(&lines[0].trail, link.quota.kilonodes, |meter| {
            Some(link.step.advance(lines, &link.views, most, meter)).filter(|ends| !ends.is_empty())
        })?;
        self.limits.check()?;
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
        let meter = Meter::new(self.limits, (kilonodes as f64 * 1e3 * self.work) as u64, &report);
        let found = search(&meter);
        let phase = self.draft.phases_mut().nth(self.phase).expect("the phase was planned");
        phase.stats = meter.stats();
        report(&phase.stats);
        self.phase += 1;
        found.ok_or_else(|| match self.limits.check() {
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

/// Runs rounds of `solve` as the options ask, and returns the shortest solution.
/// `works` gives the work of each effort.
pub(super) fn best_of_rounds(
    cube: &Cube,
    job: Job<'_>,
    plan: &Solution,
    works: [f64; 3],
    solve: impl Fn(&mut Round<'_>) -> Result<Trail, SolveError>,
) -> Result<Solution, SolveError> {
    let run = |work, deadline| {
        let mut round = Round::new(job, plan.clone(), work, deadline);
        let trail = solve(&mut round)?;
        Ok::<_, SolveError>(round.solution(&trail))
    };
    let started = Instant::now();
    // A time too far off for the clock is as good as none.
    let deadline = job.options.time.and_then(|time| started.checked_add(time));
    let is_timed = job.options.time.is_some();
    // A long search starts with a short round, so that stopping it early leaves a solution.
    let is_long = is_timed || job.options.effort == Effort::Best;
    let mut work = if is_long { Effort::Fast } else { job.options.effort }.pick(works);
    let mut best = job.offer(cube, run(work, None)?)?;
    let mut took = started.elapsed();
    let mut goes_on = is_long;
    while goes_on {
        work = if is_timed { next_work(work, took, deadline) } else { Effort::Best.pick(works) };
        let round_started = Instant::now();
        match run(work, deadline) {
            Ok(found) if found.length(Metric::Obtm) < best.length(Metric::Obtm) => {
                best = job.offer(cube, found)?;
            }
            Ok(_) => {}
            Err(SolveError::Canceled) => break,
            Err(error) => return Err(error),
        }
        took = round_started.elapsed();
        goes_on = is_timed && Limits { cancel: job.cancel, deadline }.check().is_ok();
    }
    Ok(best)
}

fn next_work(work: f64, took: Duration, deadline: Option<Instant>) -> f64 {
    let left = deadline.map_or(Duration::MAX, |end| end.saturating_duration_since(Instant::now()));
    let fitting = TIME_MARGIN * left.as_secs_f64() / took.as_secs_f64().max(1e-6);
    // Two rounds in the time of one would each be too short to beat it.
    work * if fitting < 3.0 * GROWTH { fitting } else { GROWTH }
}
