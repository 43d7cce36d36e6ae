//! Phase 1: bring the eight centers of two opposite colors onto any two opposite faces.
//!
//! All moves are allowed. The table watches just those centers, so it is exact.

use super::move_set;
use crate::cube::{Axis, Part, Symmetry};
use crate::search::{Canceled, Goal, Listed, Spec, Transform};
use crate::solve::Focus;
use crate::solve::reduction::Loader;
use crate::solve::reduction::centers::places;
use crate::solve::reduction::chain::Link;
use crate::solve::reduction::moves::{Turns, diagonal_rotations, moves};
use crate::solve::reduction::round::Quota;
use crate::solve::reduction::step::{Single, Step};

pub(super) fn link(loader: &Loader<'_>) -> Result<Link, Canceled> {
    let turns = moves(Turns::All, Turns::All);
    let table = loader.table(&Spec::<Listed> {
        name: "4x4x4-first-axis",
        moves: turns.clone(),
        transforms: Symmetry::all().iter().copied().map(Transform::turning).collect(),
        goal: Goal::solved(),
        row: |cubies| places(cubies, Part::XCenters, Axis::X),
        column: |_| 0,
    })?;
    Ok(Link {
        name: "gather two opposite colors",
        focus: Focus::Centers,
        quota: Quota { ends: 600, kilonodes: 500 },
        step: Box::new(Step {
            moves: move_set(turns, &moves(Turns::All, Turns::Halves)),
            pruning: table,
            views: diagonal_rotations().map(Transform::recoloring).into(),
            starts: |table, cubies| Single::list(table.locate(cubies)),
            accepts: |_| true,
        }),
    })
}
