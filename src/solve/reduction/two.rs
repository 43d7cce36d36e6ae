//! The 2x2x2, solved optimally: one table holds all 3,674,160 states.
//!
//! One corner never moves, so U, R and F suffice.

use std::sync::Arc;

use super::Loader;
use super::moves::{Turns, moves};
use super::step::{Single, Step};
use super::three::{corner_order, twists};
use crate::cube::{Cubies, Symmetry};
use crate::search::{Canceled, Goal, Listed, MoveSet, Pruning, Spec, Table, Transform};

type Corners = Arc<Table<Listed>>;

pub(super) struct Pocket(pub Step<Corners, Single<Corners>>);

impl Pocket {
    pub fn load(loader: &Loader<'_>) -> Result<Pocket, Canceled> {
        let mut turns = moves(Turns::All, Turns::None);
        turns.retain(|turned| turned.face().is_positive());
        let table = loader.table(&Spec {
            name: "2x2x2",
            moves: turns.clone(),
            transforms: vec![Transform::IDENTITY],
            goal: Goal::solved(),
            row: corner_order,
            column: twists as _,
        })?;
        Ok(Pocket(Step {
            moves: MoveSet::new(turns, &[]),
            pruning: table,
            // Only the colors that put the resting corner at home are found in the table.
            views: Symmetry::rotations().iter().copied().map(Transform::recoloring).collect(),
            starts: |table, cubies| Single::list(table.locate(cubies)),
            accepts: |_| true,
        }))
    }

    /// False only if the corners alone need more moves, and so does any cube that has them.
    pub fn within(&self, cubies: &Cubies, moves: usize) -> bool {
        let Step { pruning, views, .. } = &self.0;
        let place = views.iter().find_map(|view| pruning.locate(&view.apply(cubies)));
        place.is_some_and(|place| pruning.within(&place, moves))
    }
}
