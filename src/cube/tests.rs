//! Properties of the model, against facts known from real cubes.

use std::collections::HashSet;

use itertools::iproduct;
use rand::RngExt;

use super::*;

fn face_turn(face: Face) -> Move {
    Move::outer(face, 1, Turn::Clockwise)
}

/// Turns of any blocks, inner ones and whole-cube rotations among them.
fn any_moves(size: Size, count: usize, seed: u64) -> Vec<Move> {
    let rng = &mut seeded(seed);
    let draw = |_| {
        let first = rng.random_range(1..=size.get());
        let last = rng.random_range(first..=size.get());
        Move::block(
            Face::ALL[rng.random_range(0..6)],
            first,
            last,
            Turn::ALL[rng.random_range(0..3)],
        )
    };
    (0..count).map(draw).collect()
}

fn cases() -> impl Iterator<Item = (Size, u64)> {
    iproduct!((2..=9).map(Size::of), 0..6)
}

#[test]
fn r_moves_the_stickers_as_on_a_real_cube() {
    let cube = Cube::solved(Size::of(3)).after(&[face_turn(Face::R)]);
    assert_eq!(cube.to_string(), "UUFUUFUUFRRRRRRRRRFFDFFDFFDDDBDDBDDBLLLLLLLLLUBBUBBUBB");
}

#[test]
fn r_u_has_order_105() {
    let mut cube = Cube::solved(Size::of(3));
    let order = (1..).find(|_| {
        cube.apply(&[face_turn(Face::R), face_turn(Face::U)]);
        cube.is_solved()
    });
    assert_eq!(order, Some(105));
}

#[test]
fn turning_agrees_with_carrying_each_sticker_through_space() {
    for (size, seed) in cases() {
        let (cube, moves) = (Cube::random(size, seed), any_moves(size, 20, seed));
        let turned = cube.after(&moves);
        for sticker in Sticker::all(size) {
            let target = moves.iter().fold(sticker, |at, step| step.carry(size, at));
            assert_eq!(turned.color(target), cube.color(sticker));
        }
    }
}

#[test]
fn the_inverse_undoes_and_simplifying_keeps_the_effect() {
    for (size, seed) in cases() {
        let (cube, moves) = (Cube::random(size, seed), any_moves(size, 200, seed));
        let there_and_back = [moves.clone(), inverse(&moves)].concat();
        assert_eq!(cube.after(&there_and_back), cube);
        assert_eq!(simplify(size, &there_and_back), []);
        assert_eq!(cube.after(&simplify(size, &moves)), cube.after(&moves));
    }
}

#[test]
fn metrics_count_outer_blocks_inner_blocks_and_rotations() {
    let moves = [
        Move::outer(Face::R, 2, Turn::Half),
        Move::block(Face::U, 2, 3, Turn::Clockwise),
        Move::outer(Face::F, 5, Turn::Clockwise),
    ];
    let counts = [Metric::Obtm, Metric::Btm, Metric::Qtm].map(|m| m.count(Size::of(5), &moves));
    assert_eq!(counts, [3, 2, 4]);
}

#[test]
fn symmetries_commute_with_their_conjugated_moves() {
    assert_eq!(Symmetry::all().iter().collect::<HashSet<_>>().len(), 48);
    assert_eq!(Symmetry::all()[0], Symmetry::IDENTITY);
    let size = Size::of(5);
    let (cube, moves) = (Cube::random(size, 1), any_moves(size, 10, 1));
    for &symmetry in Symmetry::all() {
        let conjugated: Vec<_> = moves.iter().map(|&step| symmetry.conjugate(step)).collect();
        assert_eq!(
            cube.transformed(symmetry).after(&conjugated),
            cube.after(&moves).transformed(symmetry)
        );
    }
}

#[test]
fn orbits_cover_every_piece_and_follow_the_stickers() {
    for (size, seed) in cases() {
        let n = size.get();
        let pieces = |orbit: Orbit| match orbit.kind() {
            OrbitKind::Corner => 8,
            OrbitKind::Midge => 12,
            _ => 24,
        };
        let visible = n.pow(3) - (n - 2).pow(3);
        assert_eq!(Orbit::all(size).map(pieces).sum::<usize>() + 6 * (n % 2), visible);

        let cube = Cube::random(size, seed);
        for (orbit, step) in iproduct!(Orbit::all(size), any_moves(size, 5, seed)) {
            let expected = orbit.colors(&cube.after(&[step]));
            assert_eq!(orbit.permutation(step).apply(&orbit.colors(&cube)), expected);
        }
    }
}

#[test]
fn turning_keeps_twist_flip_and_parity() {
    let size = Size::of(5);
    for seed in 0..50 {
        let turned = Cube::solved(size).after(&any_moves(size, 40, seed)).centered();
        for cube in [turned, Cube::random(size, seed)] {
            let corners =
                Corners::read(&CORNERS, &Orbit::corners(size).arrangement(&cube).unwrap());
            let midges = Midges::read(&EDGES, &Orbit::midges(size).arrangement(&cube).unwrap());
            assert_eq!((corners.total_twist(), midges.total_twist()), (0, 0));
            assert_eq!(corners.is_odd(), midges.is_odd());
        }
    }
}

#[test]
fn random_states_put_each_color_everywhere_equally_often() {
    let size = Size::of(4);
    let mut counts = vec![[0; 6]; size.sticker_count()];
    for seed in 0..6000 {
        for (place, color) in Cube::random(size, seed).stickers().iter().enumerate() {
            counts[place][color.index()] += 1;
        }
    }
    // The standard deviation is 29.
    assert!(counts.iter().flatten().all(|count| (870..1130).contains(count)));
}

#[test]
fn random_turns_never_merge() {
    for (size, seed) in cases() {
        assert_eq!(simplify(size, &random_turns(size, 100, seed)).len(), 100);
    }
}
