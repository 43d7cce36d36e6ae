use itertools::Itertools;

use super::*;
use crate::cube::{Cube, Face, Move, Size, Turn, random_turns};

fn turns(faces: &[(Face, Turn)]) -> Vec<Move> {
    faces.iter().map(|&(face, turn)| Move::outer(face, 1, turn)).collect()
}

#[test]
fn the_numbers_of_states_are_the_published_ones() {
    let states = |n| SizeInfo::of(Size::of(n)).states();
    assert_eq!(states(4), "7401196841564901869874093974498574336000000000");
    assert_eq!(
        states(5),
        "282870942277741856536180333107150328293127731985672134721536000000000000000"
    );
    for (n, rounded) in
        [(2, "3.67e6"), (3, "4.33e19"), (5, "2.83e74"), (6, "1.57e116"), (7, "1.95e160")]
    {
        assert!(SizeInfo::of(Size::of(n)).to_string().contains(&format!("has {rounded} states")));
    }
}

#[test]
fn the_rounded_number_has_the_exact_ones_length() {
    for info in (2..60).map(|n| SizeInfo::of(Size::of(n))) {
        let exponent = format!("e{} states", info.states().len() - 1);
        assert!(info.to_string().contains(&exponent), "{info}");
    }
}

#[test]
fn the_orbits_hold_every_piece() {
    for n in (2..=20).chain([1024]) {
        let summary = SizeInfo::of(Size::of(n)).to_string();
        let rows = summary.lines().skip_while(|line| !line.starts_with("kind")).skip(1);
        let last_column = |row: &str| row.rsplit(' ').next().unwrap().parse::<usize>().unwrap();
        let pieces: usize = rows.map(last_column).sum();
        assert_eq!(pieces, n.pow(3) - (n - 2).pow(3));
    }
}

#[test]
fn knows_the_famous_orders() {
    use Face::{B, D, R, U};
    use Turn::{Clockwise, Counterclockwise, Half};
    let order = |moves: &[(Face, Turn)]| SequenceInfo::of(Size::of(3), &turns(moves)).order();
    assert_eq!(order(&[]), 1);
    assert_eq!(order(&[(R, Clockwise), (U, Clockwise)]), 105);
    assert_eq!(order(&[(R, Clockwise), (U, Counterclockwise)]), 63);
    let largest =
        [(R, Clockwise), (U, Half), (D, Counterclockwise), (B, Clockwise), (D, Counterclockwise)];
    assert_eq!(order(&largest), 1260);
}

#[test]
fn the_color_order_is_when_repeating_first_restores_the_cube() {
    for (n, seed) in (4..=5).cartesian_product(0..10) {
        let (solved, moves) = (Cube::solved(Size::of(n)), random_turns(Size::of(n), 2, seed));
        let repeats =
            std::iter::successors(Some(solved.after(&moves)), |cube| Some(cube.after(&moves)));
        let info = SequenceInfo::of(solved.size(), &moves);
        assert_eq!(
            info.color_order(),
            1 + repeats.take_while(|cube| *cube != solved).count() as u64
        );
        assert_eq!(info.order() % info.color_order(), 0);
    }
}

#[test]
fn names_the_cycles() {
    let summary = |n, moves: &[Move]| SequenceInfo::of(Size::of(n), moves).to_string();
    let r_u = turns(&[(Face::R, Turn::Clockwise), (Face::U, Turn::Clockwise)]);
    assert_eq!(
        summary(3, &r_u),
        "order 105\ncorners: (ULB URB BRD DRF LUF)- (URF)+\nmidges: (UB UR BR DR FR UF UL)"
    );
    assert_eq!(
        summary(3, &[Move::block(Face::L, 2, 2, Turn::Half)]),
        "order 2\nmidges: (UB DF) (UF DB)\nfixed centers: (U D) (F B)"
    );
    assert_eq!(
        summary(4, &[Move::block(Face::R, 2, 2, Turn::Clockwise)]),
        "order 4\nwings: (UBr BDr DFr FUr)\nx-centers: (Urb Brd Drf Fur) (Urf Bur Drb Frd)"
    );
}
