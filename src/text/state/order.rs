use std::fmt;

use itertools::Itertools;

use crate::cube::Face::{self, B, D, F, L, R, U};

/// The order in which a state gives its faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct FaceOrder(pub(super) [Face; 6]);

impl FaceOrder {
    /// The orders, besides URFDLB, that other programs use. The first is the net's.
    pub(super) const OTHERS: [FaceOrder; 9] = [
        FaceOrder([U, L, F, R, B, D]),
        FaceOrder([U, F, R, B, L, D]),
        FaceOrder([U, D, L, R, F, B]),
        FaceOrder([U, D, F, B, L, R]),
        FaceOrder([U, D, R, L, F, B]),
        FaceOrder([U, D, F, B, R, L]),
        FaceOrder([F, R, B, L, U, D]),
        FaceOrder([F, B, U, D, L, R]),
        FaceOrder([F, B, L, R, U, D]),
    ];

    /// The order that six letters such as `ULFRBD` name, if each face is among them.
    pub fn from_letters(letters: &str) -> Option<FaceOrder> {
        let faces = letters.chars().map(|letter| Face::from_letter(letter.to_ascii_uppercase()));
        let faces: [Face; 6] = faces.collect::<Option<Vec<_>>>()?.try_into().ok()?;
        faces.iter().all_unique().then_some(FaceOrder(faces))
    }
}

/// URFDLB.
impl Default for FaceOrder {
    fn default() -> FaceOrder {
        FaceOrder(Face::ALL)
    }
}

impl fmt::Display for FaceOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.iter().try_for_each(|face| face.fmt(f))
    }
}
