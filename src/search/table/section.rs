use std::ops::{Deref, Range};
use std::ptr::NonNull;
use std::sync::Arc;

use bytemuck::Pod;

/// A table's array, which may lie on the heap or in a mapped file. It is as fast as a slice.
#[derive(Clone)]
pub(crate) struct Section<T> {
    items: NonNull<[T]>,
    /// Keeps `items` alive, and never moves or changes them.
    owner: Arc<dyn Send + Sync>,
}

// SAFETY: a section only ever reads plain data, which its owner keeps alive on any thread.
unsafe impl<T: Pod> Send for Section<T> {}
// SAFETY: as above.
unsafe impl<T: Pod> Sync for Section<T> {}

impl Section<u8> {
    /// All bytes of an owner, such as a mapped file.
    pub fn of(owner: impl Deref<Target = [u8]> + Send + Sync + 'static) -> Section<u8> {
        let owner = Arc::new(owner);
        Section { items: NonNull::from(&**owner), owner }
    }
}

impl<T: Pod> Section<T> {
    pub fn slice(&self, range: Range<usize>) -> Option<Section<T>> {
        Some(Section { items: self.get(range)?.into(), owner: self.owner.clone() })
    }

    /// The same memory as items of another type, if its length and alignment allow that.
    pub fn cast<U: Pod>(&self) -> Option<Section<U>> {
        let items = bytemuck::try_cast_slice(self).ok()?;
        Some(Section { items: items.into(), owner: self.owner.clone() })
    }

    pub fn bytes(&self) -> Section<u8> {
        self.cast().expect("anything can be read as bytes")
    }
}

impl<T: Pod + Send + Sync> From<Vec<T>> for Section<T> {
    fn from(items: Vec<T>) -> Section<T> {
        let owner = Arc::new(items);
        Section { items: owner.as_slice().into(), owner }
    }
}

impl<T> Deref for Section<T> {
    type Target = [T];

    #[inline]
    fn deref(&self) -> &[T] {
        // SAFETY: `items` came from a shared slice of `owner`, which lives as long as `self`.
        unsafe { self.items.as_ref() }
    }
}
