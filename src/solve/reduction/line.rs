use std::sync::{Arc, OnceLock};

use crate::cube::{Cube, Cubies, Face, Move, Part, Slot, Symmetry, Window};
use crate::search::Transform;

/// A partial solution: the moves of the phases so far, and the cube after them.
#[derive(Clone)]
pub(super) struct Line {
    pub window: Window,
    /// What the window shows, held and colored as the last phase had it.
    pub cubies: Cubies,
    /// Translates the real cube's faces into those of `cubies`.
    frame: Symmetry,
    /// Translates the real cube's colors into those of `cubies`.
    colors: Symmetry,
    pub trail: Trail,
}

impl Line {
    pub fn new(cube: &Cube) -> Line {
        Line {
            window: Window::RING,
            cubies: Cubies::of(cube, Window::RING),
            frame: Symmetry::IDENTITY,
            colors: Symmetry::IDENTITY,
            trail: Trail::default(),
        }
    }

    /// The same line through another window. `start` is the cube from which it set out.
    pub fn through(&self, window: Window, start: &Cube) -> Line {
        let view = Transform::recoloring(self.colors).then(&Transform::turning(self.frame));
        let cubies = view.apply(&Cubies::of(self.trail.cube(start), window));
        Line { window, cubies, ..self.clone() }
    }

    /// The same line, with the cube held or colored another way.
    pub fn viewed(&self, view: &Transform) -> Line {
        let (frame, colors) = (self.frame.then(view.symmetry), self.colors.then(view.colors));
        Line { cubies: view.apply(&self.cubies), frame, colors, ..self.clone() }
    }

    /// The same line, colored so that its solved centers are at home.
    pub fn with_centers_home(&self) -> Option<Line> {
        let [up, right, front] = [Face::U, Face::R, Face::F].map(|face| {
            Slot::from_index(self.cubies[Part::XCenters][4 * face.index()].into()).face()
        });
        let holding = Symmetry::sending_urf_to(up, right, front)?;
        Some(self.viewed(&Transform::recoloring(holding.inverse())))
    }

    /// The line after one more phase, whose moves are those of `cubies`.
    pub fn extended(&self, moves: &[Move]) -> Line {
        let back = self.frame.inverse();
        let real = moves.iter().map(|&turned| {
            let depth = self.window.depths().nth(turned.depth() - 1).expect("it fits the window");
            back.conjugate(Move::outer(turned.face(), depth, turned.turn()))
        });
        let cubies = self.cubies.after(self.window, moves.iter().copied());
        Line { cubies, trail: self.trail.then(real.collect()), ..*self }
    }

    /// The last moves, latest first, as far as they are moves of `cubies`.
    pub fn last_moves(&self) -> impl Iterator<Item = Move> {
        self.trail.last_first().map_while(|turned| {
            let depth = self.window.depths().position(|depth| depth == turned.depth())?;
            Some(self.frame.conjugate(Move::outer(turned.face(), depth + 1, turned.turn())))
        })
    }
}

/// The real moves of each phase so far. Lines with a common past share it.
#[derive(Clone, Default)]
pub(super) struct Trail(Option<Arc<Leg>>);

/// One phase of a trail.
struct Leg {
    earlier: Trail,
    moves: Vec<Move>,
    length: usize,
    /// The whole cube afterward, once it was asked for.
    cube: OnceLock<Cube>,
}

impl Trail {
    pub fn length(&self) -> usize {
        self.0.as_ref().map_or(0, |leg| leg.length)
    }

    pub fn then(&self, moves: Vec<Move>) -> Trail {
        let length = self.length() + moves.len();
        Trail(Some(Arc::new(Leg { earlier: self.clone(), moves, length, cube: OnceLock::new() })))
    }

    fn cube<'a>(&'a self, start: &'a Cube) -> &'a Cube {
        let Some(leg) = &self.0 else { return start };
        leg.cube.get_or_init(|| leg.earlier.cube(start).after(&leg.moves))
    }

    /// Each phase's moves.
    pub fn phases(&self) -> impl Iterator<Item = &[Move]> {
        self.phases_last_first().collect::<Vec<_>>().into_iter().rev()
    }

    fn phases_last_first(&self) -> impl Iterator<Item = &[Move]> {
        let legs = std::iter::successors(self.0.as_deref(), |leg| leg.earlier.0.as_deref());
        legs.map(|leg| leg.moves.as_slice())
    }

    fn last_first(&self) -> impl Iterator<Item = Move> {
        self.phases_last_first().flat_map(|moves| moves.iter().rev().copied())
    }
}
