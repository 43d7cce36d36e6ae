use itertools::Itertools;

use crate::cube::{Face, Move, Size, Turn};

/// The moves that turn these layers, counted from `face`. Neighbors that turn alike form one
/// block, which is named from the face nearest to it.
pub(super) fn blocks(
    size: Size,
    face: Face,
    layers: impl IntoIterator<Item = (usize, Turn)>,
) -> impl Iterator<Item = Move> {
    let singles = layers.into_iter().sorted().map(|(layer, turn)| (layer, layer, turn));
    let merged = singles.coalesce(|block @ (first, last, turn), next| {
        if next == (last + 1, last + 1, turn) {
            Ok((first, last + 1, turn))
        } else {
            Err((block, next))
        }
    });
    merged.map(move |(first, last, turn)| {
        let block = Move::block(face, first, last, turn);
        if first + last > size.get() + 1 { block.seen_from_opposite(size) } else { block }
    })
}
