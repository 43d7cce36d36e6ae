//! Rounds: one pass through all phases, with some amount of work. Time buys further rounds.

use std::sync::atomic::Ordering::Relaxed;
use std::time::{Duration, Instant};

use super::job::Job;
use super::{Effort, Solution, SolveError};
use crate::cube::{Cube, Metric};
use crate::search::Limits;

/// A round is this many times as long as the one before, until one can take all the time left.
const GROWTH: f64 = 12.0;
/// The share of the time that is left which a round is planned to take.
const TIME_MARGIN: f64 = 0.85;

/// What one round may spend.
#[derive(Clone, Copy)]
pub(super) struct Allowance<'a> {
    /// The rounds before this one.
    pub number: u64,
    /// The work to do, where normal effort is 1.
    pub work: f64,
    pub limits: Limits<'a>,
}

impl<'a> Allowance<'a> {
    /// The first round has no deadline, since there is no solution without it.
    pub fn first(job: Job<'a>, work: f64) -> Allowance<'a> {
        Allowance { number: 0, work, limits: Limits { cancel: job.cancel, deadline: None } }
    }

    /// An amount that grows with the work, from 1 up to what memory allows.
    pub fn scaled(&self, normal: usize, most: usize) -> usize {
        ((normal as f64 * self.work) as usize).clamp(1, most)
    }
}

/// Runs rounds of `solve` as the options ask, and returns the solution that is shortest in
/// `metric`. `works` gives the work of each effort.
pub(super) fn best_of_rounds<'a>(
    cube: &Cube,
    job: Job<'a>,
    metric: Metric,
    works: [f64; 3],
    solve: impl Fn(Allowance<'a>) -> Result<Solution, SolveError>,
) -> Result<Solution, SolveError> {
    let mut started = Instant::now();
    // A time too far off for the clock never runs out.
    let deadline = job.options.time.and_then(|time| started.checked_add(time));
    let is_timed = job.options.time.is_some();
    // A long search starts with a short round, so that stopping it early leaves a solution.
    let is_long = is_timed || job.options.effort == Effort::Best;
    let work = if is_long { Effort::Fast } else { job.options.effort }.pick(works);
    let mut round = Allowance::first(job, work);
    let mut best = job.offer(cube, solve(round)?)?;

    round.limits.deadline = deadline;
    let mut goes_on = is_long;
    while goes_on && best.moves().next().is_some() && round.limits.check().is_ok() {
        let timed_work = next_work(round.work, started.elapsed(), deadline);
        round.work = if is_timed { timed_work } else { Effort::Best.pick(works) };
        round.number += 1;
        started = Instant::now();
        let shorter = solve(round).and_then(|mut found| {
            job.simplify(&mut found)?;
            let is_shorter = found.length(metric) < best.length(metric);
            is_shorter.then(|| job.offer(cube, found)).transpose()
        });
        match shorter {
            Ok(shorter) => best = shorter.unwrap_or(best),
            Err(SolveError::Canceled) => break,
            Err(error) => return Err(error),
        }
        goes_on = is_timed;
    }
    Ok(Solution { nodes: job.nodes.load(Relaxed), ..best })
}

fn next_work(work: f64, took: Duration, deadline: Option<Instant>) -> f64 {
    let left = deadline.map_or(Duration::MAX, |end| end.saturating_duration_since(Instant::now()));
    let fitting = TIME_MARGIN * left.as_secs_f64() / took.as_secs_f64().max(1e-6);
    // Two rounds in the time of one would each be too short to beat it.
    work * if fitting < 3.0 * GROWTH { fitting } else { GROWTH }
}
