//! The second pass on an even cube's innermost ring: stage the centers of the other two axes, and make
//! the wings' permutation even. The table watches just that, so it is exact.

use std::sync::Arc;

use crate::cube::{Axis, Part, Window, is_odd};
use crate::search::{Canceled, Goal, Listed, Spec, Transform};
use crate::solve::Focus;
use crate::solve::reduction::Loader;
use crate::solve::reduction::chain::Link;
use crate::solve::reduction::four::{move_set, split};
use crate::solve::reduction::moves::{Turns, conjugations_keeping, moves};
use crate::solve::reduction::round::Quota;
use crate::solve::reduction::start::Single;
use crate::solve::reduction::step::Step;

pub(super) fn link(loader: &Loader<'_>) -> Result<Link, Canceled> {
    let table = loader.table(&Spec::<Listed> {
        name: "rings-other-axes",
        window: Window::RING,
        moves: split::turns(),
        transforms: conjugations_keeping(&[Axis::X]),
        goal: Goal::solved(),
        row: split::other_centers,
        column: |cubies| is_odd(&cubies[Part::Wings]).into(),
    })?;
    Ok(Link {
        name: "gather the other four colors".to_owned(),
        focus: Focus::Centers,
        window: Window::RING,
        views: vec![Transform::IDENTITY],
        quota: Quota { ends: 2000, kilonodes: 2000 },
        step: Arc::new(Step {
            moves: move_set(split::turns(), &moves([Turns::All, Turns::Halves])),
            pruning: table,
            starts: |table, cubies| Single::list(table.locate(cubies)),
            hands_on: split::with_axes_named,
        }),
    })
}
