//! Corners and midges as pieces with a place and an orientation.

use std::sync::LazyLock;

use itertools::Itertools;

use super::{Axis, Permutation, Slot, is_odd};

/// The slots of each corner in the corners' orbit: the one on U or D first, then clockwise.
pub(crate) static CORNERS: LazyLock<[[Slot; 3]; 8]> = LazyLock::new(|| {
    let clockwise = |slot: Slot| slot.across().next().across().next();
    let firsts = Slot::all().filter(|slot| slot.face().axis() == Axis::Y);
    let corners = firsts.map(|slot| [slot, clockwise(slot), clockwise(clockwise(slot))]);
    corners.collect_array().expect("U and D have eight slots")
});

/// The slots of each edge: the one on U or D first, or else the one on F or B.
/// The eight edges of U and D come before the four of the E slice.
pub(crate) static EDGES: LazyLock<[[Slot; 2]; 12]> = LazyLock::new(|| {
    let on_ud = Slot::all().filter(|slot| slot.face().axis() == Axis::Y);
    let in_e = Slot::all()
        .filter(|slot| slot.face().axis() == Axis::Z && slot.neighbor().axis() == Axis::X);
    let edges = on_ud.chain(in_e).map(|slot| [slot, slot.across()]);
    edges.collect_array().expect("a cube has twelve edges")
});

/// `COUNT` pieces of `SIDES` stickers each, by the places of [`CORNERS`] or [`EDGES`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pieces<const COUNT: usize, const SIDES: usize> {
    /// The home of the piece in each place.
    pub homes: [u8; COUNT],
    /// Which of each place's slots holds its piece's first sticker.
    pub twists: [u8; COUNT],
}

pub(crate) type Corners = Pieces<8, 3>;
pub(crate) type Midges = Pieces<12, 2>;

impl<const COUNT: usize, const SIDES: usize> Pieces<COUNT, SIDES> {
    /// Reads the pieces off an arrangement of their orbit's stickers.
    pub fn read(places: &[[Slot; SIDES]; COUNT], arrangement: &Permutation) -> Self {
        let mut pieces = Pieces { homes: [0; COUNT], twists: [0; COUNT] };
        for (place, slots) in places.iter().enumerate() {
            for (side, &slot) in slots.iter().enumerate() {
                let source = arrangement.source(slot);
                if let Some(home) = places.iter().position(|slots| slots[0] == source) {
                    (pieces.homes[place], pieces.twists[place]) = (home as u8, side as u8);
                }
            }
        }
        pieces
    }

    /// The inverse of [`Pieces::read`].
    pub fn arrangement(&self, places: &[[Slot; SIDES]; COUNT]) -> Permutation {
        let mut targets = [Slot::from_index(0); super::SLOTS];
        for (place, slots) in places.iter().enumerate() {
            for (side, home) in places[usize::from(self.homes[place])].iter().enumerate() {
                targets[home.index()] = slots[(side + usize::from(self.twists[place])) % SIDES];
            }
        }
        Permutation::from_targets(|slot| targets[slot.index()])
    }

    /// The sum of the twists, which no turn changes: zero on a legal cube.
    pub fn total_twist(&self) -> usize {
        self.twists.iter().map(|&twist| usize::from(twist)).sum::<usize>() % SIDES
    }

    pub fn is_odd(&self) -> bool {
        is_odd(&self.homes)
    }
}
