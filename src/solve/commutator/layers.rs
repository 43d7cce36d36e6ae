//! Turns of single layers: the opening, and the parity of the wings.

use itertools::{Itertools, iproduct};

use crate::cube::{Axis, Cube, Face, Move, Orbit, Size, Slot, Symmetry, Turn};
use crate::search::{Canceled, Meter};

/// Later rounds of the opening gain little, and each reads the whole cube.
const OPENING_ROUNDS: usize = 48;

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

/// An even cube has no fixed centers, so its colors may be renamed to put the most stickers home.
pub(super) fn nearest_coloring(cube: &Cube) -> Cube {
    if cube.size().is_odd() {
        return cube.clone();
    }
    let tally = Tally::of(cube);
    let at_home = |rotation: &&Symmetry| -> i32 {
        let on_own_face = |color: Face| {
            let rows = &tally.rows[rotation.face(color).index()];
            rows.iter().map(|row| row[color.index()]).sum::<i32>()
        };
        Face::ALL.into_iter().map(on_own_face).sum()
    };
    let best = Symmetry::rotations().iter().rev().max_by_key(at_home);
    cube.recolored(*best.expect("there are rotations"))
}

/// Makes the turns that bring stickers home, as long as there are any. They undo most short
/// scrambles, and give a long one a cheap start.
pub(super) fn open(cube: &mut Cube, meter: &Meter<'_>) -> Result<Vec<Move>, Canceled> {
    let mut moves = Vec::new();
    for _ in 0..OPENING_ROUNDS {
        let turns = best_turns(cube);
        meter.spend(Axis::ALL.len() * Turn::ALL.len() * cube.size().get())?;
        if turns.is_empty() {
            break;
        }
        cube.apply(&turns);
        moves.extend(turns);
    }
    Ok(moves)
}

/// The turns about one axis that bring the most stickers home, or none if no turn is worth a move.
fn best_turns(cube: &Cube) -> Vec<Move> {
    let (size, tally) = (cube.size(), Tally::of(cube));
    let layers = (1..=size.get()).filter(|layer| 2 * layer != size.get() + 1);
    let gains_about = |axis: Axis| {
        let best_turn = |layer| {
            let gains = Turn::ALL.map(|turn| (tally.gain(axis.face(), layer, turn), layer, turn));
            gains.into_iter().max()
        };
        (axis.face(), layers.clone().filter_map(best_turn).sorted().rev().collect_vec())
    };
    let best_axis = Axis::ALL.into_iter().map(gains_about).max_by_key(|(_, gains)| gains[0].0);
    let (face, gains) = best_axis.expect("there are axes");
    // A lesser gain may be the shadow of a turn about another axis, which should then come first.
    let worthwhile = (gains[0].0 * 3 / 4).max(1 + size.get().isqrt() as i32 / 2);
    // One layer always stays, or the turns might add up to a rotation.
    let chosen = gains.iter().take(size.get() - 1).take_while(|(gain, ..)| *gain >= worthwhile);
    blocks(size, face, chosen.map(|&(_, layer, turn)| (layer, turn))).collect()
}

/// One quarter turn of a slice for each orbit of wings whose permutation is odd, which 3-cycles
/// could never solve. Of an orbit's slices, the one that harms the centers least is turned.
pub(super) fn wing_parity_turns(cube: &Cube) -> Vec<Move> {
    let (size, tally) = (cube.size(), Tally::of(cube));
    let is_odd = |&ring: &usize| {
        Orbit::wings(size, ring).arrangement(cube).is_some_and(|wings| wings.is_odd())
    };
    let best_slice = |ring: usize| {
        iproduct!(Face::ALL, [Turn::Clockwise, Turn::Counterclockwise])
            .max_by_key(|&(face, turn)| tally.gain(face, ring + 1, turn))
            .map(|(face, turn)| (face, (ring + 1, turn)))
    };
    let slices = (1..size.get() / 2).filter(is_odd).filter_map(best_slice).into_group_map();
    slices.into_iter().sorted().flat_map(|(face, layers)| blocks(size, face, layers)).collect()
}

/// How many stickers of each color lie in each row and each column of each face.
struct Tally {
    rows: [Vec<[i32; 6]>; 6],
    cols: [Vec<[i32; 6]>; 6],
}

impl Tally {
    fn of(cube: &Cube) -> Tally {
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

    /// The stickers of `color` in the strip that lies `depth` strips from one side of a face.
    fn count(&self, side: Slot, depth: usize, color: Face) -> i32 {
        let strips = &[&self.rows, &self.cols][side.side() % 2][side.face().index()];
        let from_top_or_left = matches!(side.side(), 0 | 3);
        strips[if from_top_or_left { depth } else { strips.len() - 1 - depth }][color.index()]
    }

    /// How many more stickers are at home after a turn of one layer.
    fn gain(&self, face: Face, layer: usize, turn: Turn) -> i32 {
        let sides = face.sides_toward();
        let gain_of_strip = |place: usize| {
            let (from, to) = (sides[place], sides[(place + turn.quarters()) % 4]);
            self.count(from, layer - 1, to.face()) - self.count(from, layer - 1, from.face())
        };
        (0..4).map(gain_of_strip).sum()
    }
}
