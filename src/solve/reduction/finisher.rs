//! The 3x3x3 solver alone, for other methods whose steps end in a 3x3x3.

use super::line::Line;
use super::loader::Loader;
use super::three::TwoPhase;
use crate::cube::{Cube, Move};
use crate::search::{Canceled, Meter};
use crate::solve::job::Job;

pub(in crate::solve) struct Finisher<'a>(&'a TwoPhase);

impl<'a> Finisher<'a> {
    pub fn load(job: Job<'a>) -> Result<Finisher<'a>, Canceled> {
        Loader::new(job).two_phase().map(Finisher)
    }

    /// The shortest solution of a legal 3x3x3 that the meter gives time to find.
    pub fn solve(&self, cube: &Cube, meter: &Meter<'_>) -> Result<Vec<Move>, Canceled> {
        let line = self.0.finish(&[Line::new(cube)], meter).ok_or(Canceled)?;
        Ok(line.trail.phases().flatten().copied().collect())
    }
}
