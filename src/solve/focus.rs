use serde::{Deserialize, Serialize};

use crate::cube::{Cube, Face, Orbit, Sticker};

/// The pieces that a phase works on. It ignores all others.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Focus {
    /// Every piece.
    #[default]
    All,
    /// The corners.
    Corners,
    /// The midges and the wings.
    Edges,
    /// All centers.
    Centers,
    /// The centers of this color and of the opposite one.
    CentersOfAxis(Face),
    /// The centers of one ring and of those inside it. Ring 1 lies next to the edges.
    CentersWithin(usize),
    /// The centers, and the edge pieces at least this many places from a corner.
    CentersAndEdgesWithin(usize),
}

impl Focus {
    /// Whether the phase works on the piece that shows this sticker.
    pub fn includes(self, cube: &Cube, sticker: Sticker) -> bool {
        let last = cube.size().get() - 1;
        // How far the piece is from the face's border and, if it lies on it, from a corner.
        let (ring, from_corner) = match Orbit::of(cube.size(), sticker) {
            Some((orbit, _)) => (orbit.ring, orbit.col.min(last - orbit.col)),
            None => (last / 2, last / 2),
        };
        match self {
            Focus::All => true,
            Focus::Corners => from_corner == 0,
            Focus::Edges => ring == 0 && from_corner > 0,
            Focus::Centers => ring > 0,
            Focus::CentersOfAxis(color) => ring > 0 && cube.color(sticker).axis() == color.axis(),
            Focus::CentersWithin(outermost) => ring >= outermost,
            Focus::CentersAndEdgesWithin(nearest) => ring > 0 || from_corner >= nearest,
        }
    }
}
