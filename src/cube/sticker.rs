use super::{Axis, Face, Size};

/// The place of a sticker, with rows and columns counted from zero as on the net.
///
/// ```text
///     U
///   L F R B
///     D
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Sticker {
    /// The face on which it lies.
    pub face: Face,
    /// Its row, from the top.
    pub row: usize,
    /// Its column, from the left.
    pub col: usize,
}

impl Sticker {
    /// Every place on a cube, in the order of a state.
    pub fn all(size: Size) -> impl Iterator<Item = Sticker> {
        (0..size.sticker_count()).map(move |index| Sticker::from_index(size, index))
    }

    /// The sticker's place in a state.
    pub fn index(self, size: Size) -> usize {
        (self.face.index() * size.get() + self.row) * size.get() + self.col
    }

    pub(crate) fn from_index(size: Size, index: usize) -> Sticker {
        let n = size.get();
        Sticker { face: Face::ALL[index / (n * n)], row: index / n % n, col: index % n }
    }

    /// The middle of the sticker in space, on the axes of [`Face::normal`]. The cube is centered on
    /// the origin and a sticker is two units wide, so each face lies at distance N.
    pub fn point(self, size: Size) -> [i32; 3] {
        let n = size.get() as i32;
        let (down, right) = self.face.down_and_right();
        let offset = |line: usize| 2 * line as i32 + 1 - n;
        std::array::from_fn(|axis| {
            self.face.normal()[axis] * n
                + down.normal()[axis] * offset(self.row)
                + right.normal()[axis] * offset(self.col)
        })
    }

    /// The inverse of [`Sticker::point`].
    pub(crate) fn at_point(size: Size, point: [i32; 3]) -> Sticker {
        let n = size.get() as i32;
        let axis = Axis::ALL.into_iter().find(|&axis| point[axis as usize].abs() == n);
        let positive = axis.expect("a sticker lies on a face").face();
        let face = if height(point, positive) > 0 { positive } else { positive.opposite() };
        let (down, right) = face.down_and_right();
        let line = |toward| ((height(point, toward) + n - 1) / 2) as usize;
        Sticker { face, row: line(down), col: line(right) }
    }

    /// The layer that holds the sticker, counted from 1 at `face`.
    pub fn layer(self, size: Size, face: Face) -> usize {
        let n = size.get() as i32;
        ((n + 1 - height(self.point(size), face)) / 2).clamp(1, n) as usize
    }

    /// The place that the sticker takes when its own face turns clockwise.
    pub(crate) fn spun(self, size: Size, quarters: usize) -> Sticker {
        let last = size.get() - 1;
        let (row, col) = match quarters % 4 {
            0 => (self.row, self.col),
            1 => (self.col, last - self.row),
            2 => (last - self.row, last - self.col),
            _ => (last - self.col, self.row),
        };
        Sticker { face: self.face, row, col }
    }
}

/// How far a point lies in the direction of a face.
fn height(point: [i32; 3], toward: Face) -> i32 {
    let along = point[toward.axis() as usize];
    if toward.is_positive() { along } else { -along }
}
