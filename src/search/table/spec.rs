//! What a phase declares about a table. All else is computed from the model.

use super::Column;
use crate::cube::{Cubies, Move, Symmetry, Window};

pub(crate) struct Spec<C: Column> {
    /// The table's name in the manifest and on disk.
    pub name: &'static str,
    pub window: Window,
    /// The phase's moves, in its order. With each move they hold its inverse.
    pub moves: Vec<Move>,
    /// A group that keeps both the moves and the goal as they are, with the identity first.
    pub transforms: Vec<Transform>,
    pub goal: Goal,
    /// Reads the aspect that is reduced by symmetry. Cubes with equal keys must have equal keys
    /// after any one move or transform; the same holds for the column.
    pub row: fn(&Cubies) -> u32,
    pub column: C::Definition,
}

/// The goal: all that some moves can make of some cubes.
pub(crate) struct Goal {
    pub cubes: Vec<Cubies>,
    pub moves: Vec<Move>,
}

impl Goal {
    pub fn solved() -> Goal {
        Goal::solvable_by(Vec::new())
    }

    /// The cubes that the next phase's moves can solve.
    pub fn solvable_by(moves: Vec<Move>) -> Goal {
        Goal { cubes: vec![Cubies::SOLVED], moves }
    }
}

/// A renaming of a cube's pieces together with a rearrangement of its slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Transform {
    pub names: Cubies,
    pub slots: Cubies,
    /// How moves are translated by it.
    pub symmetry: Symmetry,
    /// How colors are renamed by it.
    pub colors: Symmetry,
}

impl Transform {
    pub const IDENTITY: Transform = Transform::renaming(Cubies::SOLVED);

    /// Turns the cube in space and renames its colors to match, so that solved stays solved.
    pub fn conjugating(symmetry: Symmetry) -> Transform {
        Transform::recoloring(symmetry).then(&Transform::turning(symmetry))
    }

    /// Turns the cube in space, with its colors.
    pub fn turning(symmetry: Symmetry) -> Transform {
        Transform { slots: *Cubies::of_symmetry(symmetry), symmetry, ..Transform::IDENTITY }
    }

    /// Renames each color to its image.
    pub fn recoloring(symmetry: Symmetry) -> Transform {
        let names = *Cubies::of_symmetry(symmetry.inverse());
        Transform { names, colors: symmetry, ..Transform::IDENTITY }
    }

    /// Gives each piece the home that `names` holds at its present home.
    pub const fn renaming(names: Cubies) -> Transform {
        Transform {
            names,
            slots: Cubies::SOLVED,
            symmetry: Symmetry::IDENTITY,
            colors: Symmetry::IDENTITY,
        }
    }

    pub fn of_move(window: Window, turned: Move) -> Transform {
        Transform { slots: *Cubies::of_move(window, turned), ..Transform::IDENTITY }
    }

    pub fn apply(&self, cubies: &Cubies) -> Cubies {
        self.names.then(cubies).then(&self.slots)
    }

    /// This transform followed by `next`.
    pub fn then(&self, next: &Transform) -> Transform {
        Transform {
            names: next.names.then(&self.names),
            slots: self.slots.then(&next.slots),
            symmetry: self.symmetry.then(next.symmetry),
            colors: self.colors.then(next.colors),
        }
    }
}

impl<C: Column> Spec<C> {
    /// The number of each move's inverse.
    pub(super) fn inverse_moves(&self) -> Vec<usize> {
        let place = |turned: &Move| self.moves.iter().position(|&other| other == turned.inverse());
        self.moves.iter().map(|turned| place(turned).expect("moves can be undone")).collect()
    }

    /// The number of each transform's inverse.
    pub(super) fn inverse_transforms(&self) -> Vec<usize> {
        let place = |transform: &Transform| {
            self.transforms.iter().position(|other| transform.then(other) == Transform::IDENTITY)
        };
        self.transforms.iter().map(|one| place(one).expect("transforms form a group")).collect()
    }
}
