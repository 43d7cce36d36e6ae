//! Reduction: solve the centers, pair the edges, and finish the cube as a 3x3x3.

mod centers;
mod chain;
mod edges;
mod finisher;
mod five;
mod four;
mod line;
mod loader;
mod moves;
mod nearby;
mod rings;
mod round;
mod step;
mod three;
mod two;

pub(super) use finisher::Finisher;
pub(crate) use loader::Library;

use self::line::Line;
use self::loader::Loader;
use self::round::{Round, best_of_rounds};
use super::job::Job;
use super::{Focus, Method, Phase, Solution, SolveError, Stage};
use crate::cube::{Cube, Size, Sticker};

/// The work of each effort on a 3x3x3, and the thousands of nodes that are normal for it.
const WORKS_3X3X3: [f64; 3] = [0.0, 1.0, 100.0];
const KILONODES_3X3X3: u64 = 2500;

/// Solves a legal cube whose fixed centers are at home.
pub(super) fn solve(cube: &Cube, job: Job<'_>) -> Result<Solution, SolveError> {
    let size = cube.size();
    let loader = Loader::new(job);
    let start = Line::new(cube);
    if cube.is_solved() {
        return job.offer(cube, Solution::new(size, Method::Reduction, Vec::new()));
    }
    let pocket = loader.pocket()?;
    if size.get() == 2 {
        let mut round = Round::new(job, single(size, "2x2", &pocket.link.name), 1.0, None);
        let ends = round.advance(&pocket.link, &[start])?;
        return job.offer(cube, round.solution(&ends[0].trail));
    }
    if pocket.within(&start.cubies, nearby::reach(size)) {
        let mut round =
            Round::new(job, single(size, "Nearly solved", "meet in the middle"), 1.0, None);
        let found = round.search(&start.trail, 0, |meter| Some(nearby::solve(cube, meter)))?;
        if let Some(moves) = found {
            return job.offer(cube, round.solution(&start.trail.then(moves)));
        }
    }
    let two_phase = loader.two_phase()?;
    let finish = |round: &mut Round<'_>, lines: &[Line], kilonodes| {
        let line =
            round.search(&lines[0].trail, kilonodes, |meter| two_phase.finish(lines, meter))?;
        Ok(line.trail)
    };
    if is_reduced(cube) {
        let start = start.with_centers_home().unwrap_or(start);
        let plan = Solution::new(size, Method::Reduction, vec![last_stage()]);
        return best_of_rounds(cube, job, &plan, WORKS_3X3X3, |round| {
            finish(round, std::slice::from_ref(&start), KILONODES_3X3X3)
        });
    }
    let chain = loader.chain(size)?;
    let (works, kilonodes) = match size.get() {
        4 => ([0.08, 1.0, 24.0], 14000),
        5 => ([0.08, 1.0, 16.0], 60000),
        _ => ([0.05, 1.0, 8.0], 60000),
    };
    let [centers, edges] = chain.plan();
    let stages = vec![Stage::new("Centers", centers), Stage::new("Edges", edges), last_stage()];
    best_of_rounds(cube, job, &Solution::new(size, Method::Reduction, stages), works, |round| {
        let lines = chain.run(round, cube)?;
        finish(round, &lines, kilonodes)
    })
}

fn single(size: Size, stage: &str, phase: &str) -> Solution {
    let stage = Stage::new(stage, vec![Phase::new(phase, Focus::All)]);
    Solution::new(size, Method::Reduction, vec![stage])
}

fn last_stage() -> Stage {
    Stage::new("3x3", vec![Phase::new("solve it in two phases", Focus::All)])
}

/// Whether outer turns alone can solve the cube.
fn is_reduced(cube: &Cube) -> bool {
    let size = cube.size();
    let last = size.get() - 1;
    let inner = |line: usize| if line == 0 || line == last { line } else { 1 };
    let is_in_blocks = Sticker::all(size).all(|at| {
        cube.color(at) == cube.color(Sticker { row: inner(at.row), col: inner(at.col), ..at })
    });
    let line = |line: usize| [0, 1, last][line];
    let small = Cube::from_fn(Size::of(3), |at| {
        cube.color(Sticker { row: line(at.row), col: line(at.col), ..at })
    });
    is_in_blocks && small.check().is_ok()
}
