//! A chain of phases that reduces a cube to a 3x3x3.

use super::line::Line;
use super::round::{Quota, Round};
use super::step::Advance;
use crate::solve::{Focus, Phase, SolveError};

/// A phase as the user sees it, with the search behind it.
pub(super) struct Link {
    pub name: &'static str,
    pub focus: Focus,
    pub quota: Quota,
    pub step: Box<dyn Advance>,
}

pub(super) struct Chain {
    pub centers: Vec<Link>,
    pub edges: Vec<Link>,
}

impl Chain {
    /// Takes a pool through all phases.
    pub fn run(&self, round: &mut Round<'_>, lines: Vec<Line>) -> Result<Vec<Line>, SolveError> {
        let mut links = self.centers.iter().chain(&self.edges);
        links.try_fold(lines, |lines, link| round.advance(&*link.step, &lines, link.quota))
    }

    /// The phases of the centers and those of the edges, without moves.
    pub fn plan(&self) -> [Vec<Phase>; 2] {
        [&self.centers, &self.edges]
            .map(|links| links.iter().map(|link| Phase::new(link.name, link.focus)).collect())
    }
}
