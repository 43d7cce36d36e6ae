//! The many ways to start on one cube.
//!
//! An end of the first phase is some seven times likelier to pay off for each move that it is
//! shorter, so breadth beats depth. A cube is searched on three axes, as itself and as its inverse,
//! and with *closing moves*: the last moves of the solution are chosen first, and applied to the
//! cube's front. The second phase then lies in the middle of the solution, not at its end.

use std::sync::Arc;

use itertools::{Itertools, iproduct};

use super::order::{Carrier, Order};
use crate::cube::{Axis, Cubies, Move, Part, Symmetry, Window, inverse};
use crate::search::{Cursor, Frontier, Listed, MoveMask, MoveSet, Pruning, Table, Transform};
use crate::solve::reduction::line::Line;
use crate::solve::reduction::moves::{conjugations_keeping, diagonal_rotations};

const MOST_CLOSING_MOVES: usize = 4;
/// With fewer moves than this left for the first phase, too few starts have any end.
const SHALLOWEST_SEARCH: usize = 9;
/// Past this many starts, closings would cost too much memory.
const MOST_STARTS: usize = 2_000_000;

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
    /// Those that leave the cube and the first phase's goal as they are.
    symmetries: Vec<Symmetry>,
}

impl<'a> Direction<'a> {
    /// The directions of each line. A symmetric cube has fewer than six that differ.
    pub fn all(lines: &'a [Line]) -> Vec<Direction<'a>> {
        let views = diagonal_rotations().map(Transform::conjugating);
        // A pool comes from a large cube, and is not worth testing for symmetry.
        let tested = &if lines.len() == 1 { conjugations_keeping(&[Axis::Y]) } else { Vec::new() };
        let of_line = |line: &'a Line| {
            let directions = iproduct!(&views, [false, true]).map(move |(view, is_inverse)| {
                let cubies = view.apply(&line.cubies);
                let cubies = if is_inverse { cubies.inverse() } else { cubies };
                let keeps = |one: &&Transform| {
                    let image = one.apply(&cubies);
                    [Part::Corners, Part::Midges].iter().all(|&part| image[part] == cubies[part])
                };
                let symmetries =
                    tested.iter().skip(1).filter(keeps).map(|one| one.symmetry).collect();
                Direction { line, axis: view.symmetry, is_inverse, cubies, symmetries }
            });
            directions.unique_by(|direction| direction.cubies)
        };
        lines.iter().flat_map(of_line).collect()
    }

    /// Of moves that are each other's images under the cube's symmetries, only the least are tried.
    fn tries(&self, moves: &[Move]) -> bool {
        self.symmetries.iter().all(|symmetry| {
            moves.iter().map(|&turned| symmetry.conjugate(turned)).ge(moves.iter().copied())
        })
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
                let closings = closings.get(closing).map_or(&[][..], Vec::as_slice);
                let has_room = starts.len() + group.len() * closings.len() <= MOST_STARTS;
                if closing == 0 || length + SHALLOWEST_SEARCH <= bound && has_room {
                    let all = iproduct!(group, closings);
                    starts
                        .extend(all.filter(|(direction, closing)| direction.tries(&closing.moves)));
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

    fn first_moves(&self, start: usize) -> MoveMask {
        let (direction, closing) = self.starts[start];
        self.moves.choose(|turned| !closing.moves.is_empty() || direction.tries(&[turned]))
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
