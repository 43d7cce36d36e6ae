//! Whether turning can reach a cube and, if not, what is wrong with it.
//!
//! A cube is legal exactly when every corner, midge and wing is there once, every orbit of centers
//! holds four of each color, the corners' twists and the midges' flips cancel, and on an odd cube
//! the corners, midges and fixed centers together are evenly permuted. The other parities of a big
//! cube cannot be seen, since centers of one color look alike.

mod diagnosis;
mod draft;
mod fault;
mod inspection;
mod repair;
mod ring;

pub use diagnosis::{Diagnosis, Finding};
pub use draft::{Draft, State};

use super::{Cube, Face, Scheme};

impl Cube {
    /// Checks that turning can reach the cube from a solved one, held any way up.
    pub fn check(&self) -> Result<(), Diagnosis> {
        let names = Face::ALL.map(|face| face.to_string());
        Draft::of(self, Scheme::STANDARD).named(names).check(Scheme::STANDARD).map(drop)
    }
}

#[cfg(test)]
mod tests;
