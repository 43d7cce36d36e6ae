use std::fmt;
use std::str::FromStr;

use itertools::Itertools;

use crate::cube::{Face, Symmetry};

/// A letter for the color of each face of the solved cube. Faces may share one.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Coloring([char; 6]);

/// Text that is not a [`Coloring`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a coloring is six letters, one for each of the faces URFDLB, such as YWWWWW")]
#[non_exhaustive]
pub struct ColoringError;

impl Coloring {
    pub(super) const PLAIN: Coloring = Coloring(['W'; 6]);

    /// The capital letter of the color that this face's stickers have.
    pub const fn letter(self, face: Face) -> char {
        self.0[face.index()]
    }

    pub(super) fn is_kept_by(self, rotation: Symmetry) -> bool {
        Face::ALL.into_iter().all(|face| self.letter(rotation.face(face)) == self.letter(face))
    }
}

/// Reads six letters for URFDLB, in either case.
impl FromStr for Coloring {
    type Err = ColoringError;

    fn from_str(text: &str) -> Result<Coloring, ColoringError> {
        let letters = text.chars().map(|letter| letter.to_ascii_uppercase()).collect_array();
        let letters = letters.filter(|letters| letters.iter().all(char::is_ascii_alphabetic));
        letters.map(Coloring).ok_or(ColoringError)
    }
}

impl fmt::Display for Coloring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&String::from_iter(self.0))
    }
}
