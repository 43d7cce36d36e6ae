use std::fmt;

use super::{Move, Size, Turn};

/// A way to count moves. Rotating the whole cube is free in all of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Metric {
    /// The WCA's outer block turn metric: an outer block counts 1, an inner block 2.
    #[default]
    Obtm,
    /// The block turn metric: any block counts 1.
    Btm,
    /// The quarter turn metric: as OBTM, but a half turn counts double.
    Qtm,
}

impl Metric {
    /// The length of a sequence on a cube of this size.
    pub fn count<'a>(self, size: Size, moves: impl IntoIterator<Item = &'a Move>) -> usize {
        moves.into_iter().map(|&turned| self.cost(size, turned)).sum()
    }

    fn cost(self, size: Size, turned: Move) -> usize {
        let cuts =
            usize::from(*turned.layers().start() > 1) + usize::from(turned.depth() < size.get());
        match self {
            Metric::Btm => cuts.min(1),
            Metric::Qtm if turned.turn() == Turn::Half => 2 * cuts,
            Metric::Obtm | Metric::Qtm => cuts,
        }
    }
}

impl fmt::Display for Metric {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Metric::Obtm => "OBTM",
            Metric::Btm => "BTM",
            Metric::Qtm => "QTM",
        })
    }
}
