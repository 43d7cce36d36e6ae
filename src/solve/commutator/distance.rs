use crate::cube::{CORNERS, EDGES, OrbitKind, Permutation, SLOTS, Slot};

/// The distance of corners, midges or wings from home: about twice the 3-cycles that they need.
///
/// A cycle of pieces of odd length L needs (L - 1) / 2. One of even length, or one whose pieces
/// come home twisted, must first be joined with another.
pub(in crate::solve) fn piece_distance(kind: OrbitKind) -> impl Fn(&Permutation) -> u8 {
    let piece_of = |slot: Slot| match kind {
        OrbitKind::Corner => CORNERS.iter().position(|slots| slots.contains(&slot)),
        OrbitKind::Midge => EDGES.iter().position(|slots| slots.contains(&slot)),
        _ => Some(slot.index()),
    };
    let pieces: [u32; SLOTS] = std::array::from_fn(|index| {
        1 << piece_of(Slot::from_index(index)).expect("every slot is on a piece")
    });
    move |arrangement| {
        let (mut distance, mut seen) = (0, 0);
        for start in Slot::all() {
            let (mut slot, mut length) = (start, 0);
            while seen & pieces[slot.index()] == 0 {
                seen |= pieces[slot.index()];
                slot = arrangement.source(slot);
                length += 1;
            }
            distance += if slot == start { length - length % 2 } else { length + 1 };
        }
        distance
    }
}
