//! Turning layers in an array of stickers, in time proportional to N a layer.

use super::{Face, Move, Size, Sticker, Symmetry, Turn};

/// Applies `moves` to one value a sticker. Layers that the cube does not have are passed over.
pub(crate) fn apply<T: Copy>(
    size: Size,
    stickers: &mut [T],
    moves: impl IntoIterator<Item = Move>,
) {
    let mut turning = Turning { size, stickers, spins: [0; 6] };
    for turned in moves {
        for layer in turned.layers().take_while(|&layer| layer <= size.get()) {
            turning.turn_layer(turned.face(), layer, turned.turn());
        }
    }
    turning.settle();
}

/// Rotating a face costs N², so its quarter turns are only counted until the sequence ends.
struct Turning<'a, T> {
    size: Size,
    stickers: &'a mut [T],
    spins: [usize; 6],
}

/// One row or column of a face, as places in the array.
#[derive(Clone, Copy)]
struct Strip {
    start: usize,
    stride: isize,
}

impl<T: Copy> Turning<'_, T> {
    fn turn_layer(&mut self, face: Face, layer: usize, turn: Turn) {
        let strips = self.strips(face, layer);
        for step in 0..self.size.get() as isize {
            let places = strips.map(|strip| strip.start.wrapping_add_signed(strip.stride * step));
            cycle(self.stickers, places, turn);
        }
        if layer == 1 {
            self.spins[face.index()] += turn.quarters();
        }
        if layer == self.size.get() {
            self.spins[face.opposite().index()] += turn.inverse().quarters();
        }
    }

    /// The four strips of a layer, each lying where a clockwise turn carries the one before.
    fn strips(&self, face: Face, layer: usize) -> [Strip; 4] {
        let [above, ..] = face.neighbors();
        let side = above.neighbors().iter().position(|&neighbor| neighbor == face);
        let side = side.expect("neighbors border each other");
        let mut head =
            [0, 1].map(|col| Sticker { face: above, row: layer - 1, col }.spun(self.size, side));
        let quarter = Symmetry::rotation(face, Turn::Clockwise);
        std::array::from_fn(|_| {
            let [start, second] = head.map(|sticker| self.place(sticker));
            head = head.map(|sticker| quarter.sticker(self.size, sticker));
            Strip { start, stride: second as isize - start as isize }
        })
    }

    fn place(&self, sticker: Sticker) -> usize {
        sticker.spun(self.size, 4 - self.spins[sticker.face.index()] % 4).index(self.size)
    }

    fn settle(self) {
        let n = self.size.get();
        for face in Face::ALL {
            let Some(turn) = Turn::from_quarters(self.spins[face.index()]) else { continue };
            for row in 0..n / 2 {
                for col in row..n - 1 - row {
                    let sticker = Sticker { face, row, col };
                    let places = [0, 1, 2, 3].map(|q| sticker.spun(self.size, q).index(self.size));
                    cycle(self.stickers, places, turn);
                }
            }
        }
    }
}

#[inline]
fn cycle<T: Copy>(stickers: &mut [T], places: [usize; 4], turn: Turn) {
    let [a, b, c, d] = places.map(|place| stickers[place]);
    let turned = match turn {
        Turn::Clockwise => [d, a, b, c],
        Turn::Half => [c, d, a, b],
        Turn::Counterclockwise => [b, c, d, a],
    };
    for (place, value) in places.into_iter().zip(turned) {
        stickers[place] = value;
    }
}
