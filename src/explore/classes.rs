//! States up to rotation. A class is counted by its least state, and the total a second time by
//! Burnside's lemma.

use rayon::prelude::*;

use super::space::Space;

/// Tells which states of one row are the least of their classes.
pub(super) struct Least<'a> {
    /// What the rotations that keep the row do to its columns.
    stabilizer: Vec<&'a [u16]>,
}

impl<'a> Least<'a> {
    /// The test for a row, unless a rotation takes all its states to a lower one.
    pub fn in_row(space: &'a Space, row: usize) -> Option<Least<'a>> {
        let is_lowest = space.rotated(row).all(|(image, _)| image >= row);
        is_lowest.then(|| Least { stabilizer: stabilizer(space, row).collect() })
    }

    pub fn includes(&self, col: usize) -> bool {
        self.stabilizer.iter().all(|cols| usize::from(cols[col]) >= col)
    }
}

/// The maps of the columns under the rotations that keep a row, leaving out the identity.
fn stabilizer(space: &Space, row: usize) -> impl Iterator<Item = &[u16]> {
    space.rotated(row).skip(1).filter(move |&(image, _)| image == row).map(|(_, cols)| cols)
}

/// The number of classes: the mean number of states that a rotation leaves as they are.
pub(super) fn burnside(space: &Space) -> u64 {
    let fixed = |cols: &[u16]| (0..).zip(cols).filter(|&(col, &image)| col == image).count() as u64;
    let fixed_in = |row| space.cols() as u64 + stabilizer(space, row).map(fixed).sum::<u64>();
    (0..space.rows()).into_par_iter().map(fixed_in).sum::<u64>() / space.rotations.len() as u64
}
