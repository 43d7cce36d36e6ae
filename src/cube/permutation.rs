use super::{SLOTS, Slot};

/// A rearrangement of an orbit's slots, as the slot from which each one is filled.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Permutation([u8; SLOTS]);

impl Permutation {
    pub const IDENTITY: Permutation = {
        let mut sources = [0; SLOTS];
        let mut slot = 0;
        while slot < SLOTS {
            sources[slot] = slot as u8;
            slot += 1;
        }
        Permutation(sources)
    };

    /// The permutation that fills the slots from `sources`, if they name every slot once.
    pub fn try_from_sources(sources: impl IntoIterator<Item = usize>) -> Option<Permutation> {
        let sources: Vec<u8> = sources.into_iter().map(|source| source as u8).collect();
        let sources: [u8; SLOTS] = sources.try_into().ok()?;
        Self::IDENTITY.0.iter().all(|slot| sources.contains(slot)).then_some(Permutation(sources))
    }

    /// The permutation that carries each slot's content to `target`, which must be one to one.
    pub fn from_targets(target: impl Fn(Slot) -> Slot) -> Permutation {
        let mut sources = [0; SLOTS];
        for slot in Slot::all() {
            sources[target(slot).index()] = slot.index() as u8;
        }
        Permutation(sources)
    }

    /// The slot from which each slot is filled.
    pub const fn sources(&self) -> &[u8; SLOTS] {
        &self.0
    }

    /// The slot from which `slot` is filled.
    #[inline]
    pub fn source(&self, slot: Slot) -> Slot {
        Slot::from_index(usize::from(self.0[slot.index()]))
    }

    /// The contents of an orbit's slots after this rearrangement.
    #[inline]
    pub fn apply<T: Copy>(&self, contents: &[T; SLOTS]) -> [T; SLOTS] {
        std::array::from_fn(|slot| contents[usize::from(self.0[slot])])
    }

    /// This permutation followed by `next`.
    #[inline]
    pub fn then(&self, next: &Permutation) -> Permutation {
        Permutation(next.apply(&self.0))
    }

    pub fn inverse(&self) -> Permutation {
        Permutation::from_targets(|slot| self.source(slot))
    }

    pub fn is_odd(&self) -> bool {
        is_odd(&self.0)
    }
}

/// Whether sorting these distinct items takes an odd number of swaps.
pub(crate) fn is_odd<T: Ord>(items: &[T]) -> bool {
    let smaller_later = |place: usize| items[place..].iter().filter(|&x| *x < items[place]).count();
    (0..items.len()).map(smaller_later).sum::<usize>() % 2 == 1
}
