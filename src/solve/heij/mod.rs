//! Heij's four steps for the 5x5x5, which see it as one 3x3x3 inside another.
//!
//! Wide turns move the x-centers around a corner as one piece, and so the t-centers along an edge.
//! The set K holds the cubes in which those pieces make a legal 3x3x3, the inner one. Its subset L
//! holds those whose wings would be paired once wide turns had solved that. What is then left is
//! the outer 3x3x3.

mod centers;
mod nearest;
mod opening;
mod view;

use itertools::Itertools;

use super::commutator::{cycle_home, piece_distance};
use super::job::Job;
use super::plan::Plan;
use super::reduction::Finisher;
use super::rounds::best_of_rounds;
use super::{Focus, Method, Phase, Solution, SolveError, Stage};
use crate::cube::{Cube, Metric, Move, OrbitKind, Size};

const SIZE: Size = Size::of(5);
/// The work of each effort.
const WORKS: [f64; 3] = [0.05, 1.0, 30.0];
/// The nodes that the search for each 3x3x3 takes at normal effort.
const NODES_3X3X3: usize = 4_000_000;

/// Solves a legal 5x5x5 whose fixed centers are at home.
pub(super) fn solve(cube: &Cube, job: Job<'_>) -> Result<Solution, SolveError> {
    let finisher = Finisher::load(job)?;
    best_of_rounds(cube, job, Metric::Btm, WORKS, |allowance| {
        let mut plan = Plan::new(job, allowance.limits, steps());
        let mut cube = cube.clone();
        let nodes = allowance.scaled(NODES_3X3X3, usize::MAX) as u64;

        plan.fill(|meter| Ok(play(centers::into_k(&cube, allowance, meter)?, &mut cube)))?;
        plan.fill(|meter| {
            let (kind, wings) = (OrbitKind::Wing, view::wings(&cube, &view::inner(&cube)));
            Ok(play(cycle_home(SIZE, kind, &[wings], piece_distance(kind), meter)?, &mut cube))
        })?;
        plan.fill_within(nodes, |meter| {
            let moves = finisher.solve(&view::inner(&cube), meter)?;
            let widened = moves.iter().map(|turned| Move::outer(turned.face(), 2, turned.turn()));
            Ok(play(widened.collect_vec(), &mut cube))
        })?;
        plan.fill_within(nodes, |meter| finisher.solve(&view::outer(&cube), meter))?;
        Ok(plan.finish())
    })
}

fn steps() -> Solution {
    let steps = [
        ("Centers into K", "make the centers show a 3x3x3", Focus::Centers),
        ("Wings into L", "cycle wings to match that 3x3x3", Focus::Edges),
        ("Inner 3x3", "solve the centers by wide turns", Focus::Centers),
        ("Outer 3x3", "solve the rest by face turns", Focus::All),
    ];
    let stages = steps.map(|(stage, name, focus)| Stage::new(stage, vec![Phase::new(name, focus)]));
    Solution::new(SIZE, Method::Heij, stages.into())
}

fn play(moves: Vec<Move>, cube: &mut Cube) -> Vec<Move> {
    cube.apply(&moves);
    moves
}

#[cfg(test)]
mod tests;
