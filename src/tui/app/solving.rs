//! Searches and scrambles, which run on a worker.

use std::sync::Arc;
use std::time::Instant;

use anyhow::ensure;
use cubetui::{Cancel, Cube, Effort, Method, Move, Options, SolveError};

use super::exploring::Explored;
use super::{Activity, App, Tone};
use crate::tui::model::{Hint, Position, Track};
use crate::tui::worker::{Live, Reporter, Worker};

/// Larger cubes take more moves than anyone would watch.
const LARGEST_REPLAYED: usize = 256;
/// The net follows the search while showing its line shifts no more stickers than this.
const MOST_STICKERS_PREVIEWED: usize = 2_000_000;

/// What a worker is doing, by what happens to its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Play,
    Guide,
    Hint,
    Scramble,
    Explore,
}

pub(super) enum Outcome {
    /// A solution, and the exploration that gave it, if one did.
    Solved(Track, Option<Arc<Explored>>),
    Scrambled(Position),
    Explored(Arc<Explored>),
}

pub struct Job {
    pub task: Task,
    pub started: Instant,
    pub live: Live,
    /// The best line so far, and the cube after it.
    pub preview: Option<(Vec<Move>, Cube)>,
    worker: Worker<Outcome>,
}

impl Job {
    pub fn is_search(&self) -> bool {
        matches!(self.task, Task::Play | Task::Guide | Task::Hint)
    }

    pub fn stop(&self) {
        self.worker.stop();
    }
}

impl App {
    pub fn is_searching(&self) -> bool {
        self.job.as_ref().is_some_and(Job::is_search)
    }

    pub(super) fn choose_solver(&mut self, method: Method, effort: Effort) {
        (self.config.method, self.config.effort) = (method, effort);
        self.say(Tone::Plain, format!("Method {method}, effort {effort}."));
    }

    pub(super) fn solve(&mut self, task: Task) -> anyhow::Result<()> {
        let (is_solved, space) = (self.position().is_solved(), self.own_space());
        match &mut self.job {
            // The running search serves the new purpose as well.
            Some(job) if job.is_search() => job.task = task,
            Some(Job { task: Task::Scramble, .. }) => self.queued = Some(task),
            _ if is_solved => {
                let scramble = self.keymap.label("scramble");
                self.say(Tone::Plain, format!("The cube is solved. {scramble} scrambles it."));
            }
            _ if let Some(space) = space => self.solve_optimally(space, task)?,
            _ => self.search(task)?,
        }
        if self.is_searching() {
            self.player.pause();
            self.disqualify(if task == Task::Hint {
                "a hint was used"
            } else {
                "the solver was used"
            });
            if task != Task::Hint {
                self.activity = Activity::Solving;
            }
        }
        Ok(())
    }

    fn search(&mut self, task: Task) -> anyhow::Result<()> {
        ensure!(
            self.size().get() <= LARGEST_REPLAYED,
            "A solution of the {} is too long to replay here. Save the cube, and run \
             `cubetui solve FILE` on the command line.",
            self.size()
        );
        let mut options = Options::default();
        (options.method, options.effort) = (self.config.method, self.config.effort);
        let (solver, cube) = (self.solver.clone(), self.position().cube.clone());
        self.start_job(task, move |reporter, cancel| {
            let solution = solver.solve(&cube, &options, reporter, cancel)?;
            Ok(Outcome::Solved(Track::new(&cube, solution), None))
        })
    }

    pub(super) fn scramble(&mut self) -> anyhow::Result<()> {
        if self.job.as_ref().is_some_and(|job| job.task == Task::Scramble) {
            return Ok(());
        }
        self.abandon_attempt();
        let (solver, size, scheme) = (self.solver.clone(), self.size(), self.position().scheme);
        self.start_job(Task::Scramble, move |reporter, cancel| {
            if size.get() > LARGEST_REPLAYED {
                // Its scramble would take many seconds to apply, and nobody would read it.
                let cube = Cube::random(size, rand::random());
                return Ok(Outcome::Scrambled(Position::new(cube, scheme)));
            }
            let moves = solver.scramble(size, rand::random(), reporter, cancel)?;
            Ok(Outcome::Scrambled(Position::scrambled(size, scheme, moves)))
        })
    }

    pub(super) fn start_job(
        &mut self,
        task: Task,
        work: impl FnOnce(&Reporter, &Cancel) -> anyhow::Result<Outcome> + Send + 'static,
    ) -> anyhow::Result<()> {
        let worker = Worker::spawn(&self.events, work)?;
        self.job =
            Some(Job { task, started: self.now, live: Live::default(), preview: None, worker });
        self.queued = None;
        Ok(())
    }

    pub(super) fn poll_job(&mut self) {
        let Some(job) = &mut self.job else { return };
        let result = job.worker.result();
        let live = job.worker.progress();
        let is_new_draft =
            live.draft.as_ref().map(Arc::as_ptr) != job.live.draft.as_ref().map(Arc::as_ptr);
        if is_new_draft && job.task == Task::Play {
            job.preview = preview(&self.session.position().cube, &live).or(job.preview.take());
        }
        job.live = live;
        let task = job.task;
        if let Some(warning) = job.live.warning.take() {
            self.say(Tone::Bad, warning);
        }
        let Some(result) = result else { return };
        self.job = None;
        match result {
            Err(error) if matches!(error.downcast_ref(), Some(SolveError::Canceled)) => {
                self.say(Tone::Plain, "Stopped.");
            }
            result => {
                let used = result.and_then(|outcome| self.use_outcome(task, outcome));
                self.report(used);
            }
        }
    }

    fn use_outcome(&mut self, task: Task, outcome: Outcome) -> anyhow::Result<()> {
        if let Outcome::Explored(explored) | Outcome::Solved(_, Some(explored)) = &outcome {
            self.exploration = Some(explored.clone());
        }
        match outcome {
            Outcome::Explored(_) => {}
            Outcome::Scrambled(position) => {
                // After a timed solve, its result stays on the screen.
                let result = self.notice.take();
                self.replace(position, "Scrambled");
                self.notice = result.or(self.notice.take());
                self.arm_timer(None);
                if let Some(task) = self.queued.take() {
                    // The news of the scramble would stay for the whole search.
                    self.notice.take_if(|notice| notice.tone == Tone::Plain);
                    self.solve(task)?;
                }
            }
            Outcome::Solved(track, _) if task == Task::Hint => {
                self.hint = Some(Hint::new(track.start().clone(), track.moves));
            }
            Outcome::Solved(track, _) => {
                self.session.set_solution(track);
                self.player.settle();
                self.fit_speed();
                if task == Task::Guide { self.guide()? } else { self.start_playing() }
            }
        }
        Ok(())
    }
}

fn preview(start: &Cube, live: &Live) -> Option<(Vec<Move>, Cube)> {
    let phases = || live.draft.iter().flat_map(|draft| draft.phases()).take(live.phase);
    let length: usize = phases().map(|phase| phase.moves.len()).sum();
    (4 * start.size().get() * length <= MOST_STICKERS_PREVIEWED).then(|| {
        let line: Vec<Move> = phases().flat_map(|phase| &phase.moves).copied().collect();
        let cube = start.after(&line);
        (line, cube)
    })
}
