use crate::cube::{Cube, Face, Slot, Turn};

/// How many stickers of each color lie in each row and each column of each face.
pub(super) struct Tally {
    rows: [Vec<[i32; 6]>; 6],
    cols: [Vec<[i32; 6]>; 6],
}

impl Tally {
    pub fn of(cube: &Cube) -> Tally {
        let n = cube.size().get();
        let empty = || Face::ALL.map(|_| vec![[0; 6]; n]);
        let mut tally = Tally { rows: empty(), cols: empty() };
        for (index, colors) in cube.stickers().chunks(n).enumerate() {
            let (face, row) = (index / n, index % n);
            for (col, color) in colors.iter().enumerate() {
                tally.rows[face][row][color.index()] += 1;
                tally.cols[face][col][color.index()] += 1;
            }
        }
        tally
    }

    /// The stickers of `color` on a face.
    pub fn on_face(&self, face: Face, color: Face) -> i32 {
        self.rows[face.index()].iter().map(|row| row[color.index()]).sum()
    }

    /// The stickers of `color` in the strip that lies `depth` strips from one side of a face.
    fn count(&self, side: Slot, depth: usize, color: Face) -> i32 {
        let strips = &[&self.rows, &self.cols][side.side() % 2][side.face().index()];
        let from_top_or_left = matches!(side.side(), 0 | 3);
        strips[if from_top_or_left { depth } else { strips.len() - 1 - depth }][color.index()]
    }

    /// How many more stickers are at home after a turn of one layer.
    pub fn gain(&self, face: Face, layer: usize, turn: Turn) -> i32 {
        let sides = face.sides_toward();
        let gain_of_strip = |place: usize| {
            let (from, to) = (sides[place], sides[(place + turn.quarters()) % 4]);
            self.count(from, layer - 1, to.face()) - self.count(from, layer - 1, from.face())
        };
        (0..4).map(gain_of_strip).sum()
    }
}
