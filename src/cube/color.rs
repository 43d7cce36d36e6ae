//! The colors of a real cube, and the ways to lay them on its faces.

use std::fmt;
use std::sync::LazyLock;

use itertools::Itertools;
use serde::{Deserialize, Serialize};

use super::{Face, Symmetry};

/// The color of a real sticker.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Color {
    /// White.
    White,
    /// Red.
    Red,
    /// Green.
    Green,
    /// Yellow.
    Yellow,
    /// Orange.
    Orange,
    /// Blue.
    Blue,
}

impl Color {
    /// The colors in the order in which [`Scheme::STANDARD`] lays them on URFDLB.
    pub const ALL: [Color; 6] =
        [Color::White, Color::Red, Color::Green, Color::Yellow, Color::Orange, Color::Blue];

    /// The color's place in [`Color::ALL`].
    pub const fn index(self) -> usize {
        self as usize
    }

    /// The color's name, in lowercase.
    pub const fn name(self) -> &'static str {
        ["white", "red", "green", "yellow", "orange", "blue"][self.index()]
    }

    /// The capital with which the name begins.
    pub const fn letter(self) -> char {
        self.name().as_bytes()[0].to_ascii_uppercase() as char
    }

    /// The color whose name begins with this letter, in either case.
    pub fn from_letter(letter: char) -> Option<Color> {
        Color::ALL.into_iter().find(|color| color.letter() == letter.to_ascii_uppercase())
    }
}

impl fmt::Display for Color {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// The color of the stickers that belong on each face, in the order URFDLB.
///
/// A color may repeat: a two-color cube is an ordinary [`Cube`](super::Cube) in such a scheme.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Scheme(pub [Color; 6]);

static DISTINCT: LazyLock<Vec<Scheme>> = LazyLock::new(|| {
    let upright = |scheme: &Scheme| {
        let front = if scheme.color(Face::D) == Color::Green { Color::Blue } else { Color::Green };
        scheme.color(Face::U) == Color::White && scheme.color(Face::F) == front
    };
    let all = Color::ALL.into_iter().permutations(6);
    all.filter_map(|colors| colors.try_into().ok().map(Scheme)).filter(upright).collect()
});

impl Scheme {
    /// The usual scheme, with white up and green in front.
    pub const STANDARD: Scheme = Scheme(Color::ALL);

    /// The color of the stickers that belong on `face`.
    pub const fn color(self, face: Face) -> Color {
        self.0[face.index()]
    }

    /// The 30 schemes of six colors that no rotation turns into each other, the standard one first.
    pub(crate) fn distinct() -> &'static [Scheme] {
        &DISTINCT
    }

    /// The face of each color of [`Color::ALL`], in a scheme that has all six.
    pub(crate) fn faces(self) -> [Face; 6] {
        let mut faces = Face::ALL;
        for face in Face::ALL {
            faces[self.color(face).index()] = face;
        }
        faces
    }

    /// The scheme in which a cube keeps its look after [`Cube::recolored`](super::Cube::recolored).
    pub(crate) fn renamed(self, symmetry: Symmetry) -> Scheme {
        Scheme(Face::ALL.map(|face| self.color(symmetry.inverse().face(face))))
    }
}

impl Default for Scheme {
    fn default() -> Scheme {
        Scheme::STANDARD
    }
}
