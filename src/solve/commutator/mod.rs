//! Commutators for any size, after Kaleem and Kaleem: parity first, then 3-cycles.

mod centers;
mod cycling;
mod layers;
mod library;
mod rim;

use self::rim::Rim;
use super::job::Job;
use super::meter::{Draft, Meter, shortest_attempt};
use super::{Focus, Method, Phase, Solution, SolveError, Stage};
use crate::cube::{Cube, Metric, Move, OrbitKind, Size};

/// Later rounds of the opening gain little, and each reads the whole cube.
const OPENING_ROUNDS: usize = 48;

pub(super) fn solve(cube: &Cube, job: Job) -> Result<Solution, SolveError> {
    let cube = layers::nearest_coloring(cube);
    let length = |solution: &Solution| solution.length(Metric::Btm);
    shortest_attempt(job, &plan(cube.size()), length, |draft, attempt| {
        let work = job.options.effort.pick([1, 8, 64]) << attempt.min(3);
        fill(draft, cube.clone(), work, attempt)
    })
}

fn has_centers(size: Size) -> bool {
    size.get() > 3
}

fn plan(size: Size) -> Solution {
    let stages = [
        ("Opening", vec![(true, "turn layers that bring stickers home", Focus::All)]),
        ("Parity", vec![(has_centers(size), "make each orbit of wings even", Focus::Edges)]),
        ("Centers", vec![(has_centers(size), "cycle centers in batches", Focus::Centers)]),
        (
            "Corners",
            vec![
                (true, "make the corners even", Focus::Corners),
                (true, "cycle corners", Focus::Corners),
            ],
        ),
        (
            "Edges",
            vec![
                (size.is_odd(), "cycle midges", Focus::Edges),
                (has_centers(size), "cycle wings in batches", Focus::Edges),
            ],
        ),
    ];
    let stages = stages.into_iter().map(|(name, phases)| {
        let needed = phases.into_iter().filter(|&(is_needed, ..)| is_needed);
        Stage::new(name, needed.map(|(_, name, focus)| Phase::new(name, focus)).collect())
    });
    Solution::new(
        size,
        Method::Commutator,
        stages.filter(|stage| !stage.phases.is_empty()).collect(),
    )
}

/// Fills the phases of [`plan`].
fn fill(draft: &mut Draft, mut cube: Cube, work: usize, seed: u64) -> Result<(), SolveError> {
    let size = cube.size();
    draft.fill(|meter| open(&mut cube, meter))?;
    if has_centers(size) {
        draft.fill(|_| {
            let turns = layers::wing_parity_turns(&cube);
            cube.apply(&turns);
            Ok(turns)
        })?;
    }
    let mut rim = Rim::read(&cube)?;
    if has_centers(size) {
        draft.fill(|meter| {
            let mut centers = centers::solve(&cube, work, seed, meter)?;
            centers.moves.extend(rim.follow_or_undo(&centers.face_turns));
            Ok(centers.moves)
        })?;
    }
    draft.fill(|_| Ok(rim.make_even()))?;
    draft.fill(|meter| rim.solve(OrbitKind::Corner, meter))?;
    if size.is_odd() {
        draft.fill(|meter| rim.solve(OrbitKind::Midge, meter))?;
    }
    if has_centers(size) {
        draft.fill(|meter| rim.solve(OrbitKind::Wing, meter))?;
    }
    Ok(())
}

fn open(cube: &mut Cube, meter: &mut Meter) -> Result<Vec<Move>, SolveError> {
    let mut moves = Vec::new();
    for _ in 0..OPENING_ROUNDS {
        let turns = layers::best_turns(cube);
        if turns.is_empty() {
            break;
        }
        cube.apply(&turns);
        moves.extend(turns);
        meter.count(9 * cube.size().get(), moves.len())?;
    }
    Ok(moves)
}

#[cfg(test)]
mod tests;
