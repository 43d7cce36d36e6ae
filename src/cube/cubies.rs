//! The pieces of a 5x5x5, or of one ring of any cube, in the form that searches work on.

use std::ops::{Index, IndexMut};
use std::sync::LazyLock;

use itertools::iproduct;

use super::{Cube, Face, Move, Orbit, Permutation, SLOTS, Size, Slot, Symmetry, Turn};

/// One of the five orbits in [`Cubies`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Corners,
    Midges,
    Wings,
    XCenters,
    TCenters,
}

impl Part {
    const ALL: [Part; 5] =
        [Part::Corners, Part::Midges, Part::Wings, Part::XCenters, Part::TCenters];

    /// The part's orbit in a ring of a cube, if the cube has one. An even cube's innermost wings
    /// serve as midges for the rings outside them.
    fn orbit(self, size: Size, ring: usize) -> Option<Orbit> {
        let innermost = size.get() / 2 - 1;
        let has_ring = (1..=innermost).contains(&ring);
        let middle = (size.get() - 1) / 2;
        let has_middle = size.is_odd() || ring < innermost;
        match self {
            Part::Corners => Some(Orbit::corners(size)),
            Part::Midges => has_middle.then(|| Orbit::wings(size, middle)),
            Part::Wings => has_ring.then(|| Orbit::wings(size, ring)),
            Part::XCenters => has_ring.then(|| Orbit::x_centers(size, ring)),
            Part::TCenters => (has_ring && has_middle).then_some(Orbit { size, ring, col: middle }),
        }
    }
}

/// For each slot of five orbits, the slot where the sticker in it belongs.
///
/// Centers of one color share one home, and an orbit that the cube lacks holds zeros. Moves and
/// symmetries are values of this type too, so that [`Cubies::then`] is the only operation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Cubies([[u8; SLOTS]; 5]);

const MODEL: Size = Size::of(5);

static MOVES: LazyLock<Vec<Cubies>> = LazyLock::new(|| {
    let moves = iproduct!(Face::ALL, 1..=2, Turn::ALL);
    let moves = moves.map(|(face, depth, turn)| Move::outer(face, depth, turn));
    moves.map(|turned| Cubies::from_orbits(|_, orbit| orbit.permutation(turned))).collect()
});

static SYMMETRIES: LazyLock<Vec<Cubies>> = LazyLock::new(|| {
    let across = Permutation::from_targets(Slot::across);
    let of = |&symmetry: &Symmetry| {
        Cubies::from_orbits(|part, orbit| match part {
            // A mirror shows each wing by its other sticker.
            Part::Wings if symmetry.is_reflection() => orbit.symmetry(symmetry).then(&across),
            _ => orbit.symmetry(symmetry),
        })
    };
    Symmetry::all().iter().map(of).collect()
});

impl Cubies {
    pub const SOLVED: Cubies = Cubies([*Permutation::IDENTITY.sources(); 5]);

    /// The corners, the midges, and the wings and centers of one ring of a legal cube.
    pub fn of_ring(cube: &Cube, ring: usize) -> Cubies {
        Cubies(Part::ALL.map(|part| {
            let Some(orbit) = part.orbit(cube.size(), ring) else { return [0; SLOTS] };
            if orbit.ring == 0 {
                *orbit.arrangement(cube).expect("a legal cube has every piece once").sources()
            } else {
                orbit.colors(cube).map(|color| color as u8 * 4)
            }
        }))
    }

    /// What a turn of one or two outer layers does.
    #[inline]
    pub fn of_move(turned: Move) -> &'static Cubies {
        &MOVES[(turned.face().index() * 2 + turned.depth() - 1) * 3 + turned.turn().quarters() - 1]
    }

    /// What rotating or reflecting the whole cube does.
    pub fn of_symmetry(symmetry: Symmetry) -> &'static Cubies {
        &SYMMETRIES[symmetry.index()]
    }

    fn from_orbits(permutation: impl Fn(Part, Orbit) -> Permutation) -> Cubies {
        Cubies(Part::ALL.map(|part| {
            *permutation(part, part.orbit(MODEL, 1).expect("a 5x5x5 has all parts")).sources()
        }))
    }

    /// This arrangement followed by `next`.
    #[inline]
    pub fn then(&self, next: &Cubies) -> Cubies {
        let mut result = [[0; SLOTS]; 5];
        for ((result, homes), sources) in result.iter_mut().zip(&self.0).zip(&next.0) {
            for (home, &source) in result.iter_mut().zip(sources) {
                *home = homes[usize::from(source)];
            }
        }
        Cubies(result)
    }

    pub fn after(&self, moves: impl IntoIterator<Item = Move>) -> Cubies {
        moves.into_iter().fold(*self, |cubies, turned| cubies.then(Cubies::of_move(turned)))
    }

    /// The inverse, in each orbit whose pieces all differ.
    pub fn inverse(&self) -> Cubies {
        Cubies(self.0.map(|homes| {
            let mut slots = [0; SLOTS];
            (0..).zip(homes).for_each(|(slot, home)| slots[usize::from(home)] = slot);
            slots
        }))
    }

    /// Whether the cube has this orbit. One that it lacks holds the same value throughout.
    pub fn has(&self, part: Part) -> bool {
        self[part].iter().any(|&home| home != self[part][0])
    }

    /// The slots of an orbit whose stickers belong in one of the slots `homes`, one bit a slot.
    #[inline]
    pub fn holding(&self, part: Part, homes: u32) -> u32 {
        self[part].iter().rev().fold(0, |slots, &home| slots << 1 | (homes >> home) & 1)
    }
}

impl Index<Part> for Cubies {
    type Output = [u8; SLOTS];

    fn index(&self, part: Part) -> &[u8; SLOTS] {
        &self.0[part as usize]
    }
}

impl IndexMut<Part> for Cubies {
    fn index_mut(&mut self, part: Part) -> &mut [u8; SLOTS] {
        &mut self.0[part as usize]
    }
}
