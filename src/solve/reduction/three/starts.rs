//! The many ways to start on one cube.
//!
//! An end of the first phase is some seven times likelier to pay off for each move that it is
//! shorter, so breadth beats depth. A cube is searched on three axes, as itself and as its inverse,
//! and with *closing moves*: the last moves of the solution are chosen first, and applied to the
//! cube's front. The second phase then lies in the middle of the solution, not at its end.

use std::sync::Arc;

use itertools::{Itertools, iproduct};

use super::order::{Carrier, Order};
use crate::cube::{Cubies, Move, Symmetry, Window, inverse};
use crate::search::{Cursor, Frontier, Listed, MoveMask, MoveSet, Pruning, Table, Transform};
use crate::solve::reduction::line::Line;
use crate::solve::reduction::moves::diagonal_rotations;

const MOST_CLOSING_MOVES: usize = 4;
/// With fewer moves than this left for the first phase, too few starts have any end.
const SHALLOWEST_SEARCH: usize = 9;

pub(super) type Orienting = (Arc<Table<Listed>>, Carrier);

/// The last moves of a solution, and what they do.
pub(super) struct Closing {
    moves: Vec<Move>,
    effect: Cubies,
}

impl Closing {
    /// All closings, by their length. They begin with no move that the second phase could make.
    pub fn all(moves: &[Move], second_phase: &[Move]) -> Vec<Vec<Closing>> {
        let longer = |shorter: &Vec<Closing>| {
            let longer = iproduct!(shorter, moves).filter(|&(closing, &next)| {
                let is_opening = closing.moves.iter().all(|earlier| earlier.axis() == next.axis());
                closing.moves.last().is_none_or(|&last| next.may_follow(last))
                    && !(is_opening && second_phase.contains(&next))
            });
            let longer = longer.map(|(closing, &next)| Closing {
                moves: [&closing.moves[..], &[next]].concat(),
                effect: closing.effect.after(Window::RING, [next]),
            });
            Some(longer.collect())
        };
        let none = vec![Closing { moves: Vec::new(), effect: Cubies::SOLVED }];
        std::iter::successors(Some(none), longer).take(MOST_CLOSING_MOVES + 1).collect()
    }
}

/// A line's cube on one axis, or that cube's inverse.
pub(super) struct Direction<'a> {
    line: &'a Line,
    axis: Symmetry,
    is_inverse: bool,
    cubies: Cubies,
}

impl<'a> Direction<'a> {
    /// The directions of each line. A symmetric cube has fewer than six that differ.
    pub fn all(lines: &'a [Line]) -> Vec<Direction<'a>> {
        let views = diagonal_rotations().map(Transform::conjugating);
        let of_line = |line: &'a Line| {
            let directions = iproduct!(&views, [false, true]).map(move |(view, is_inverse)| {
                let cubies = view.apply(&line.cubies);
                let cubies = if is_inverse { cubies.inverse() } else { cubies };
                Direction { line, axis: view.symmetry, is_inverse, cubies }
            });
            directions.unique_by(|direction| direction.cubies)
        };
        lines.iter().flat_map(of_line).collect()
    }
}

/// The starts that are worth searching at one bound.
pub(super) struct Starts<'a> {
    pruning: &'a Orienting,
    moves: &'a MoveSet,
    starts: Vec<(&'a Direction<'a>, &'a Closing)>,
    lengths: Vec<usize>,
}

impl<'a> Starts<'a> {
    pub fn new(
        pruning: &'a Orienting,
        moves: &'a MoveSet,
        directions: &'a [Direction<'a>],
        closings: &'a [Vec<Closing>],
        bound: usize,
    ) -> Starts<'a> {
        let (mut starts, mut lengths) = (Vec::new(), Vec::new());
        let taken = |direction: &Direction<'_>| direction.line.trail.length();
        for length in directions.first().map_or(0, taken)..=bound {
            for group in directions.chunk_by(|one, other| taken(one) == taken(other)) {
                let Some(closing) = length.checked_sub(taken(&group[0])) else { break };
                if closing == 0 || length + SHALLOWEST_SEARCH <= bound {
                    starts.extend(iproduct!(group, closings.get(closing).into_iter().flatten()));
                }
            }
            lengths.resize(starts.len(), length);
        }
        Starts { pruning, moves, starts, lengths }
    }

    /// The line that a start gives with the moves of both phases.
    pub fn solved_line(&self, start: usize, phases: [Vec<Move>; 2]) -> Line {
        let (direction, closing) = self.starts[start];
        let moves = [&phases[0][..], &phases[1], &closing.moves].concat();
        let moves = if direction.is_inverse { inverse(&moves) } else { moves };
        direction.line.viewed(&Transform::conjugating(direction.axis)).extended(&moves)
    }
}

impl Frontier for Starts<'_> {
    type Pruning = Orienting;

    fn pruning(&self) -> &Orienting {
        self.pruning
    }

    fn moves(&self) -> &MoveSet {
        self.moves
    }

    fn lengths(&self) -> &[usize] {
        &self.lengths
    }

    fn first_moves(&self, _: usize) -> MoveMask {
        self.moves.searched()
    }

    fn roots(
        &self,
        start: usize,
        depth: usize,
        mut emit: impl FnMut((Cursor<u16>, Order)),
    ) -> usize {
        let (direction, closing) = self.starts[start];
        let cubies = closing.effect.then(&direction.cubies);
        let (table, _) = self.pruning;
        if let Some(place) = table.locate(&cubies).filter(|place| table.within(place, depth)) {
            emit((place, Order::of(&cubies)));
        }
        1
    }
}
