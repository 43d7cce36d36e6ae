//! The 4x4x4: Tsai's chain, in three phases.
//!
//! It has no fixed centers, so `Lw` is `Rw` with the cube held differently. Tables are built with
//! both, which keeps them symmetric, and searches try only the wide turns of U, R and F.

mod first_axis;
mod pair;
pub(super) mod split;

use super::Loader;
use super::chain::Chain;
use crate::cube::Move;
use crate::search::{Canceled, MoveSet};

pub(super) fn load(loader: &Loader<'_>) -> Result<Chain, Canceled> {
    Ok(Chain {
        centers: vec![first_axis::link(loader)?, split::link(loader)?],
        edges: vec![pair::link(loader)?],
    })
}

pub(super) fn move_set(moves: Vec<Move>, next: &[Move]) -> MoveSet {
    let is_tried = |turned: Move| turned.depth() == 1 || turned.face().is_positive();
    MoveSet::new(moves, next).searching_only(is_tried)
}
