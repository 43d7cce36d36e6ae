use std::fmt;

use serde::{Deserialize, Serialize};

/// A face of the cube. A sticker's color is named by the face on which it belongs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[repr(u8)]
pub enum Face {
    /// Up.
    U,
    /// Right.
    R,
    /// Front.
    F,
    /// Down.
    D,
    /// Left.
    L,
    /// Back.
    B,
}

/// An axis through two opposite faces: x points right, y up and z to the front.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Axis {
    X,
    Y,
    Z,
}

impl Face {
    /// The faces in the order of a state: URFDLB.
    pub const ALL: [Face; 6] = [Face::U, Face::R, Face::F, Face::D, Face::L, Face::B];

    /// The face's place in [`Face::ALL`].
    pub const fn index(self) -> usize {
        self as usize
    }

    /// The face on the other side of the cube.
    pub const fn opposite(self) -> Face {
        Face::ALL[(self.index() + 3) % 6]
    }

    /// The face's capital letter.
    pub const fn letter(self) -> char {
        b"URFDLB"[self.index()] as char
    }

    /// The face in a word: top, right, front, bottom, left or back.
    pub const fn name(self) -> &'static str {
        ["top", "right", "front", "bottom", "left", "back"][self.index()]
    }

    /// The face that a capital letter names.
    pub fn from_letter(letter: char) -> Option<Face> {
        Face::ALL.into_iter().find(|face| face.letter() == letter)
    }

    /// The unit vector out of the face: x points right, y up and z to the front.
    pub const fn normal(self) -> [i32; 3] {
        let mut normal = [0; 3];
        normal[self.axis() as usize] = if self.is_positive() { 1 } else { -1 };
        normal
    }

    pub(crate) const fn axis(self) -> Axis {
        match self {
            Face::R | Face::L => Axis::X,
            Face::U | Face::D => Axis::Y,
            Face::F | Face::B => Axis::Z,
        }
    }

    /// Whether the face lies where its axis points: U, R and F do.
    pub(crate) const fn is_positive(self) -> bool {
        self.index() < 3
    }

    /// The faces that lie below and to the right of this one, as it is drawn on the net.
    pub(crate) const fn down_and_right(self) -> (Face, Face) {
        match self {
            Face::U => (Face::F, Face::R),
            Face::R => (Face::D, Face::B),
            Face::F => (Face::D, Face::R),
            Face::D => (Face::B, Face::R),
            Face::L => (Face::D, Face::F),
            Face::B => (Face::D, Face::L),
        }
    }

    /// The four faces around this one, clockwise from the one above it on the net.
    pub(crate) const fn neighbors(self) -> [Face; 4] {
        let (down, right) = self.down_and_right();
        [down.opposite(), right, down, right.opposite()]
    }
}

impl fmt::Display for Face {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.letter().fmt(f)
    }
}

impl Axis {
    pub const ALL: [Axis; 3] = [Axis::X, Axis::Y, Axis::Z];

    /// The face to which the axis points.
    pub const fn face(self) -> Face {
        [Face::R, Face::U, Face::F][self as usize]
    }
}
