//! The 5x5x5, in five phases. Each leaves the cube to a smaller set of moves:
//!
//! ```text
//! first_axis   all moves
//! other_axes   outer turns; Rw Lw; wide half turns
//! orient       outer turns; wide half turns
//! four_edges   F B; all half turns
//! last_edges   U D; R2 L2 F2 B2; Rw2 Lw2 Fw2 Bw2
//! ```

mod first_axis;
mod four_edges;
mod last_edges;
mod orient;
mod other_axes;

use super::Loader;
use super::chain::Chain;
use crate::search::Canceled;

pub(super) fn load(loader: &Loader<'_>) -> Result<Chain, Canceled> {
    Ok(Chain {
        centers: vec![first_axis::link(loader)?, other_axes::link(loader)?],
        edges: vec![orient::link(loader)?, four_edges::link(loader)?, last_edges::link(loader)?],
    })
}
