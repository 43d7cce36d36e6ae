//! Facts about the cube's group: the states and orbits of a size, and what a sequence does.

mod sequence;
mod size;

use std::fmt;

pub use self::sequence::{PieceCycle, SequenceInfo};
pub use self::size::{PieceCount, SizeInfo};
use crate::cube::OrbitKind;

/// A kind of piece. No move turns one kind into another.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum PieceKind {
    /// A piece with three stickers.
    Corner,
    /// The piece in the middle of an odd cube's edge.
    Midge,
    /// Any other piece of an edge.
    Wing,
    /// A center on a diagonal of its face.
    XCenter,
    /// A center in the middle row or column of an odd cube's face.
    TCenter,
    /// A center on neither.
    Oblique,
    /// The center in the middle of an odd cube's face.
    FixedCenter,
}

impl PieceKind {
    fn of(kind: OrbitKind) -> PieceKind {
        match kind {
            OrbitKind::Corner => PieceKind::Corner,
            OrbitKind::Midge => PieceKind::Midge,
            OrbitKind::Wing => PieceKind::Wing,
            OrbitKind::XCenter => PieceKind::XCenter,
            OrbitKind::TCenter => PieceKind::TCenter,
            OrbitKind::Oblique => PieceKind::Oblique,
        }
    }
}

/// Writes the name in the plural, such as `x-centers`.
impl fmt::Display for PieceKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            PieceKind::Corner => "corners",
            PieceKind::Midge => "midges",
            PieceKind::Wing => "wings",
            PieceKind::XCenter => "x-centers",
            PieceKind::TCenter => "t-centers",
            PieceKind::Oblique => "obliques",
            PieceKind::FixedCenter => "fixed centers",
        })
    }
}

#[cfg(test)]
mod tests;
