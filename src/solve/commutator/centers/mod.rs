//! Solving all centers by batches of 3-cycles.
//!
//! A batch of r rows and c columns makes r × c cycles in about 2 (r + c) moves. The larger the
//! cube, the larger the batches in which most cycles help, so the moves a center fall as N grows.
//! Each round grows many batches from random misplaced centers, and plays the best few.

mod batch;
mod grid;
mod growth;
mod seed;

use rand::RngExt;
use rand::seq::IndexedRandom;
use rayon::prelude::*;

use self::batch::{Batch, Spins};
use self::grid::Grid;
use self::growth::Grower;
use crate::cube::{Cube, Move, seeded};
use crate::solve::SolveError;
use crate::solve::meter::Meter;

/// The batches that one thread grows at a time.
const TRIALS_PER_TASK: usize = 32;

pub(super) struct Solved {
    pub moves: Vec<Move>,
    /// Turns of faces that do to the corners and edges just what the moves do.
    pub face_turns: Vec<Move>,
}

/// Solves the centers. `work` scales the batches that are grown for each that is played.
pub(super) fn solve(
    cube: &Cube,
    work: usize,
    seed: u64,
    meter: &mut Meter,
) -> Result<Solved, SolveError> {
    let mut solved = Solved { moves: Vec::new(), face_turns: Vec::new() };
    let mut grid = Grid::new(cube);
    let mut spins = Spins::default();
    let mut rng = seeded(seed);
    // On a large cube batches seldom cross, so one round can yield several.
    let plays = (grid.width() / 16).clamp(1, 32);
    let choice = work * 16;
    let mut misplaced = grid.misplaced();
    while !misplaced.is_empty() {
        let trials = (plays * choice).min(misplaced.len() * work);
        let seeds: Vec<u64> = (0..trials.div_ceil(TRIALS_PER_TASK)).map(|_| rng.random()).collect();
        let grow = |&seed: &u64| grow_batches(&grid, &spins, &misplaced, seed);
        let mut grown: Vec<(f32, Batch)> = seeds.par_iter().flat_map_iter(grow).collect();
        meter.count(grown.len(), solved.moves.len())?;
        let is_stale = grown.len() * 10 < seeds.len() * TRIALS_PER_TASK * 9;

        grown.sort_by(|a, b| b.0.total_cmp(&a.0));
        let count = (grown.len() / choice).max(1);
        let least = grown.get(count - 1).map_or(0.0, |&(rate, _)| rate);
        for (_, batch) in grown.iter().take(count) {
            if batch.gain(&grid) as f32 / batch.length(&spins) as f32 >= least * 0.9 {
                solved.face_turns.extend(batch.play(&mut grid, &mut spins, &mut solved.moves));
            }
        }
        if is_stale {
            misplaced = grid.misplaced();
        }
    }
    Ok(solved)
}

/// One task's batches, each with the centers that it brings home a move.
fn grow_batches(grid: &Grid, spins: &Spins, misplaced: &[u32], seed: u64) -> Vec<(f32, Batch)> {
    let mut rng = seeded(seed);
    let mut grower = Grower::new(grid);
    let trial = |_| {
        let center = grid.unpack(*misplaced.choose(&mut rng)?);
        let mut batch = seed::seed(grid, spins, center, &mut rng)?;
        let gain = grower.grow(&mut batch, spins);
        Some((gain as f32 / batch.length(spins) as f32, batch))
    };
    (0..TRIALS_PER_TASK).filter_map(trial).collect()
}
