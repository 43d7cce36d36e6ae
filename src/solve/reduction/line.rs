use std::sync::Arc;

use crate::cube::{Cubies, Move, Symmetry};
use crate::search::Transform;

/// A partial solution: the moves of the phases so far, and the cube after them.
#[derive(Clone)]
pub(super) struct Line {
    /// The ring that is being worked on, held as the last phase held it.
    pub cubies: Cubies,
    /// Translates the real cube's moves into moves of `cubies`.
    pub frame: Symmetry,
    /// The layers that a wide move of `cubies` turns on the real cube.
    pub wide_depth: usize,
    pub trail: Trail,
}

impl Line {
    pub fn new(cubies: Cubies) -> Line {
        Line { cubies, frame: Symmetry::IDENTITY, wide_depth: 2, trail: Trail::default() }
    }

    /// The same line, with the cube held or colored another way.
    pub fn viewed(&self, view: &Transform) -> Line {
        let (cubies, frame) = (view.apply(&self.cubies), self.frame.then(view.symmetry));
        Line { cubies, frame, ..self.clone() }
    }

    /// The line after one more phase, whose moves are those of `cubies`.
    pub fn extended(&self, moves: &[Move]) -> Line {
        let back = self.frame.inverse();
        let real = moves.iter().map(|&turned| {
            let depth = if turned.depth() == 1 { 1 } else { self.wide_depth };
            back.conjugate(Move::outer(turned.face(), depth, turned.turn()))
        });
        let cubies = self.cubies.after(moves.iter().copied());
        Line { cubies, trail: self.trail.then(real.collect()), ..*self }
    }

    /// The last moves, latest first, as far as they are moves of `cubies`.
    pub fn last_moves(&self) -> impl Iterator<Item = Move> {
        self.trail.last_first().map_while(|turned| {
            let depth = [1, self.wide_depth].iter().position(|&depth| depth == turned.depth())?;
            Some(self.frame.conjugate(Move::outer(turned.face(), depth + 1, turned.turn())))
        })
    }
}

/// The real moves of each phase so far. Lines with a common past share it.
#[derive(Clone, Default)]
pub(super) struct Trail(Option<Arc<Link>>);

struct Link {
    earlier: Trail,
    moves: Vec<Move>,
    length: usize,
}

impl Trail {
    pub fn length(&self) -> usize {
        self.0.as_ref().map_or(0, |link| link.length)
    }

    pub fn then(&self, moves: Vec<Move>) -> Trail {
        let length = self.length() + moves.len();
        Trail(Some(Arc::new(Link { earlier: self.clone(), moves, length })))
    }

    /// Each phase's moves, the latest phase first.
    pub fn phases_last_first(&self) -> impl Iterator<Item = &[Move]> {
        let links = std::iter::successors(self.0.as_deref(), |link| link.earlier.0.as_deref());
        links.map(|link| link.moves.as_slice())
    }

    pub fn last_first(&self) -> impl Iterator<Item = Move> {
        self.phases_last_first().flat_map(|moves| moves.iter().rev().copied())
    }
}
