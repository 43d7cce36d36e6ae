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
mod start;
mod step;
#[cfg(test)]
mod tests;
mod three;
mod two;

pub(super) use finisher::Finisher;
pub(crate) use loader::Shelf;

use self::line::Line;
use self::loader::Loader;
use self::round::Round;
use super::job::Job;
use super::rounds::{Allowance, best_of_rounds};
use super::{Focus, Method, Phase, Solution, SolveError, Stage};
use crate::cube::{Cube, Metric, Size, Sticker};
use crate::search::Meter;

/// How much searching a size gets.
struct Spending {
    /// The work of each effort, as a multiple of the phases' quotas.
    works: [f64; 3],
    /// The quota of the 3x3 stage, in thousands of nodes.
    kilonodes: u64,
}

impl Spending {
    const fn on(layers: usize) -> Spending {
        match layers {
            3 => Spending { works: [0.002, 1.0, 100.0], kilonodes: 2000 },
            4 => Spending { works: [0.05, 1.0, 26.0], kilonodes: 3500 },
            5 => Spending { works: [0.1, 1.0, 18.0], kilonodes: 20_000 },
            _ => Spending { works: [0.1, 1.0, 8.0], kilonodes: 40_000 },
        }
    }
}

/// Solves a legal cube whose fixed centers are at home.
pub(super) fn solve(cube: &Cube, job: Job<'_>) -> Result<Solution, SolveError> {
    let size = cube.size();
    if cube.is_solved() {
        return job.offer(cube, Solution::new(size, Method::Reduction, Vec::new()));
    }
    if let Some(shortest) = shortest(cube, job)? {
        return job.offer(cube, shortest);
    }
    let loader = Loader::new(job);
    let two_phase = loader.two_phase()?;
    let chain = if is_reduced(cube) { None } else { Some(loader.chain(size)?) };
    let mut stages = chain.map_or(Vec::new(), |chain| chain.plan());
    stages.push(Stage::new("3x3", vec![Phase::new("solve it in two phases", Focus::All)]));
    let plan = Solution::new(size, Method::Reduction, stages);
    let Spending { works, kilonodes } = Spending::on(chain.map_or(3, |_| size.get()));
    best_of_rounds(cube, job, Metric::Obtm, works, |allowance| {
        let mut round = Round::new(job, plan.clone(), allowance);
        let lines = match chain {
            Some(chain) => chain.run(&mut round, cube)?,
            None => {
                let line = Line::new(cube);
                vec![line.with_centers_home().unwrap_or(line)]
            }
        };
        let finish = |meter: &Meter<'_>| two_phase.finish(&lines, meter);
        let solved = round.search(&lines[0].trail, kilonodes, finish)?;
        Ok(round.solution(&solved.trail))
    })
}

/// A shortest solution of a 2x2x2, or of a larger cube that is nearly solved.
fn shortest(cube: &Cube, job: Job<'_>) -> Result<Option<Solution>, SolveError> {
    let (size, start) = (cube.size(), Line::new(cube));
    let round = |stage, phase: &str| {
        let stage = Stage::new(stage, vec![Phase::new(phase, Focus::All)]);
        Round::new(
            job,
            Solution::new(size, Method::Reduction, vec![stage]),
            Allowance::first(job, 1.0),
        )
    };
    let loader = Loader::new(job);
    let pocket = loader.pocket()?;
    if size.get() == 2 {
        let mut round = round("2x2", &pocket.link.name);
        let ends = round.advance(&pocket.link, &[start])?;
        return Ok(Some(round.solution(&ends[0].trail)));
    }
    // The corners alone, and then the corners with the midges, rule out nearly every random cube.
    let reach = nearby::reach(size);
    if !pocket.within(&start.cubies, reach)
        || size.is_odd() && !loader.two_phase()?.within(&start.cubies, reach)
    {
        return Ok(None);
    }
    let mut round = round("Nearly solved", "meet in the middle");
    let found = round.search(&start.trail, 0, |meter| Some(nearby::solve(cube, meter)))?;
    Ok(found.map(|moves| round.solution(&start.trail.then(moves))))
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
