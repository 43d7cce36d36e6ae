use proptest::prelude::*;

use super::*;
use crate::cube::{Cube, Face, Turn};
use crate::text::{MAX_MOVES, seeded_cases};

fn parse(n: usize, text: &str) -> Result<Vec<Move>, NotationError> {
    parse_moves(text, Size::of(n), Lowercase::Wide)
}

fn expanded(n: usize, text: &str) -> String {
    format_moves(&parse(n, text).unwrap())
}

#[test]
fn reads_moves_as_people_type_them() {
    for (n, typed, meant) in [
        (3, "R’ U′ F`", "R' U' F'"),
        (3, "RUR'U'", "R U R' U'"),
        (5, "R2U2Rw2F", "R2 U2 Rw2 F"),
        (3, "R,U,R',U'", "R U R' U'"),
        (3, "R2' F'2 U3 D4", "R2 F2 U'"),
        (3, "R1U3F2", "R U' F2"),
        (3, "Ri Ui", "R' U'"),
        (3, "R^-1 * U^2 * F⁻¹ D²", "R' U2 F' D2"),
        (3, "(R U)3'", "U' R' U' R' U' R'"),
        (3, "(R U)0 F ()9", "F"),
        (3, "[R, U]", "R U R' U'"),
        (3, "[F: [R, U]]", "F R U R' U' F'"),
        (3, "[D: F: R, U]'", "D F U R U' R' F' D'"),
        (3, "[(R, U), F]", "R U F U' R' F'"),
        (3, "R U // pair\r\nF # last", "R U F"),
        (3, "R /* a */ U . F", "R U F"),
        (3, "1. R U\n2) F", "R U F"),
        (5, "r 3r 2Rw", "Rw 3Rw Rw"),
        (5, "2R 2-3r 2-4U", "2R 2-3Rw 2-4Uw"),
        (5, "M E S", "3L 3D 3F"),
        (5, "m", "2-4Lw"),
        (4, "M", "2-3Lw"),
        (4, "x", "4Rw"),
        (5, "RW rw", "Rw Rw"),
        (3, "X Y Z", "3Rw 3Uw 3Fw"),
        (6, "y 3Rw2 3Fw'", "6Uw 3Rw2 3Fw'"),
    ] {
        assert_eq!(expanded(n, typed), meant, "{typed}");
    }
}

#[test]
fn an_error_points_at_its_token() {
    for (n, typed, token, words) in [
        (3, "U 4L2", "4L2", "4L2 names a layer that a 3x3x3 does not have"),
        (3, "0R", "0R", "names a layer"),
        (3, "R’ U Q2 F", "Q2", "Q2 is not a move"),
        (3, "R \x1b[2J", "\x1b", "\\u{1b} is not a move"),
        (3, "F (R U", "(", "never closed"),
        (3, "R U)", ")", "never opened"),
        (3, "[R, U)", ")", "where ] is due"),
        (3, "[R, U, F]", ",", "where ] is due"),
        (3, "R /* U", "/*", "never closed"),
        (5, "3-2Rw", "3-2Rw", "outer layer first"),
        (2, "M", "M", "has none"),
        (5, "2x", "2x", "layer number"),
        (6, "y3Rw", "y3Rw", "y3 Rw or y 3Rw"),
        (6, "R23Rw", "R23Rw", "R23 Rw or R2 3Rw"),
        (3, "(((R U)999)999)999", "(((R U)999)999)999", "limit of 10 million moves"),
    ] {
        let error = parse(n, typed).unwrap_err();
        assert_eq!(&typed[error.span()], token);
        assert!(error.to_string().contains(words), "{typed}: {error}");
    }
}

#[test]
fn lowercase_can_mean_the_inner_slice() {
    let moves = parse_moves("r u' 3f2 rw R", Size::of(5), Lowercase::Slice).unwrap();
    assert_eq!(format_moves(&moves), "2R 2U' 3F2 Rw R");
}

#[test]
fn the_limits_are_exact() {
    assert_eq!(parse(3, &format!("(R){MAX_MOVES}")).unwrap().len(), MAX_MOVES);
    assert!(parse(3, &format!("(R){MAX_MOVES} U")).is_err());
    let nested = |depth| format!("{}R{}", "[U: ".repeat(depth), "]".repeat(depth));
    assert_eq!(parse(3, &nested(100)).unwrap().len(), 201);
    assert!(parse(3, &nested(101)).unwrap_err().to_string().contains("limit of 100"));
    let doubling = format!("{}R{}", "[".repeat(40), ", U]".repeat(40));
    assert!(parse(3, &doubling).unwrap_err().to_string().contains("limit"));
}

#[test]
fn a_commutator_of_neighbors_has_order_six() {
    let solves = |text| Cube::solved(Size::of(3)).after(&parse(3, text).unwrap()).is_solved();
    assert!(solves("[R, U]6") && !solves("[R, U]3") && solves("(R U)105"));
}

proptest! {
    #![proptest_config(seeded_cases(2000))]

    #[test]
    fn written_moves_are_read_back(
        drawn in prop::collection::vec((0..6usize, 1..=12usize, 1..=12usize, 0..3usize), 0..20)
    ) {
        let block = |&(face, a, b, turn): &(usize, usize, usize, usize)| {
            Move::block(Face::ALL[face], a.min(b), a.max(b), Turn::ALL[turn])
        };
        let moves: Vec<Move> = drawn.iter().map(block).collect();
        prop_assert_eq!(parse(12, &format_moves(&moves)), Ok(moves));
    }

    #[test]
    fn any_text_gives_moves_that_fit_or_an_error_within_it(
        text in r"([RUrMxw0-4'’²⁻^ ,:.()\[\]/*\n-]|.){0,24}",
        n in 2..8usize,
    ) {
        match parse(n, &text) {
            Ok(moves) => prop_assert!(moves.iter().all(|turned| turned.fits(Size::of(n)))),
            Err(error) => {
                prop_assert!(text.get(error.span()).is_some_and(|token| !token.is_empty()));
                prop_assert!(!error.to_string().contains(char::is_control));
            }
        }
    }
}
