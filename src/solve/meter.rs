use std::time::{Duration, Instant};

use super::job::Job;
use super::{Event, Solution, SolveError};
use crate::cube::Move;
use crate::search::SearchStats;

const REPORT_INTERVAL: Duration = Duration::from_millis(50);

/// Counts and reports the work of a phase that builds its moves step by step, and stops it.
pub(super) struct Meter<'a> {
    job: Job<'a>,
    deadline: Option<Instant>,
    started: Instant,
    earlier_moves: usize,
    stats: SearchStats,
}

impl Meter<'_> {
    /// Adds `nodes` to the work of a phase that has `moves` so far. Fails once it should stop.
    pub fn count(&mut self, nodes: usize, moves: usize) -> Result<(), SolveError> {
        self.stats.nodes += nodes as u64;
        self.stats.bound = self.earlier_moves + moves;
        let now = Instant::now();
        if now - self.started >= self.stats.elapsed + REPORT_INTERVAL {
            self.stats.elapsed = now - self.started;
            self.job.progress.report(Event::Search(&self.stats));
        }
        if self.deadline.is_some_and(|deadline| now >= deadline) {
            return Err(SolveError::Canceled);
        }
        Ok(self.job.cancel.check()?)
    }
}

/// A planned solution whose phases are filled in order, each under a [`Meter`].
pub(super) struct Draft<'a> {
    job: Job<'a>,
    deadline: Option<Instant>,
    plan: Solution,
    filled: usize,
}

impl<'a> Draft<'a> {
    /// Fills the next phase with the moves that `work` finds.
    pub fn fill(
        &mut self,
        work: impl FnOnce(&mut Meter<'a>) -> Result<Vec<Move>, SolveError>,
    ) -> Result<(), SolveError> {
        let Draft { job, deadline, .. } = *self;
        let earlier_moves = self.plan.phases().map(|phase| phase.moves.len()).sum();
        self.filled += 1;
        job.run_phase(&mut self.plan, self.filled - 1, |phase| {
            let stats = SearchStats::default();
            let mut meter = Meter { job, deadline, started: Instant::now(), earlier_moves, stats };
            phase.moves = work(&mut meter)?;
            phase.stats = SearchStats { bound: earlier_moves + phase.moves.len(), ..meter.stats };
            Ok(())
        })
    }
}

/// Lets `attempt` fill the plan. If the job has a time, further attempts follow until it is up,
/// each told its number, and the one with the least `length` is kept.
pub(super) fn shortest_attempt(
    job: Job,
    plan: &Solution,
    length: impl Fn(&Solution) -> usize,
    attempt: impl Fn(&mut Draft, u64) -> Result<(), SolveError>,
) -> Result<Solution, SolveError> {
    let started = Instant::now();
    let run = |number, deadline| {
        let mut draft = Draft { job, deadline, plan: plan.clone(), filled: 0 };
        attempt(&mut draft, number)?;
        draft.plan.simplify();
        Ok(draft.plan)
    };
    let mut best = run(0, None)?;
    let Some(time) = job.options.time else { return Ok(best) };
    for number in (1..).take_while(|_| started.elapsed() < time) {
        if length(&best) == 0 {
            break;
        }
        match run(number, started.checked_add(time)) {
            Ok(solution) if length(&solution) < length(&best) => best = solution,
            Ok(_) => {}
            Err(SolveError::Canceled) => break,
            Err(error) => return Err(error),
        }
    }
    Ok(best)
}
