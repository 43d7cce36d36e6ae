use std::fmt;

/// The number of layers along each edge of a cube, from 2 to 1024.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Size(u16);

/// A number of layers that no supported cube has.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("a cube has {min} to {max} layers, not {0}", min = Size::MIN.0, max = Size::MAX.0)]
pub struct SizeError(usize);

impl Size {
    /// The 2x2x2.
    pub const MIN: Size = Size(2);
    /// The 1024x1024x1024.
    pub const MAX: Size = Size(1024);

    /// The size of a cube with this many layers.
    pub const fn new(layers: usize) -> Result<Size, SizeError> {
        if Self::MIN.get() <= layers && layers <= Self::MAX.get() {
            Ok(Size(layers as u16))
        } else {
            Err(SizeError(layers))
        }
    }

    /// A size that the code itself names, and that is therefore in range.
    pub(crate) const fn of(layers: usize) -> Size {
        assert!(Self::new(layers).is_ok());
        Size(layers as u16)
    }

    /// The number of layers.
    pub const fn get(self) -> usize {
        self.0 as usize
    }

    /// Odd cubes have a middle layer, and so midges and fixed centers.
    pub(crate) const fn is_odd(self) -> bool {
        self.0 % 2 == 1
    }

    pub(crate) const fn sticker_count(self) -> usize {
        6 * self.get() * self.get()
    }
}

/// Writes `5x5x5`.
impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{0}x{0}x{0}", self.0))
    }
}
