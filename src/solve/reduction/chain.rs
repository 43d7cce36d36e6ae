//! A chain of phases that reduces a cube to a 3x3x3.

use std::sync::Arc;

use rayon::prelude::*;

use super::line::Line;
use super::round::{Quota, Round};
use super::step::Advance;
use crate::cube::{Cube, Window};
use crate::search::Transform;
use crate::solve::{Focus, Phase, SolveError, Stage};

/// A phase as the user sees it, with the search behind it.
#[derive(Clone)]
pub(super) struct Link {
    pub name: String,
    pub focus: Focus,
    pub window: Window,
    /// The ways of holding the cube from which the phase may start.
    pub views: Vec<Transform>,
    pub quota: Quota,
    pub step: Arc<dyn Advance>,
}

pub(super) struct Chain {
    pub centers: Vec<Link>,
    pub edges: Vec<Link>,
}

impl Chain {
    /// Takes a cube through all phases, and returns the ends of the last.
    pub fn run(&self, round: &mut Round<'_>, cube: &Cube) -> Result<Vec<Line>, SolveError> {
        let mut lines = vec![Line::new(cube)];
        for link in self.centers.iter().chain(&self.edges) {
            if lines[0].window != link.window {
                let limits = round.allowance.limits;
                let moved = |line: &Line| limits.check().map(|()| line.through(link.window, cube));
                lines = lines.par_iter().map(moved).collect::<Result<_, _>>()?;
            }
            lines = round.advance(link, &lines)?;
        }
        Ok(lines)
    }

    /// The stages, without moves.
    pub fn plan(&self) -> Vec<Stage> {
        let stage = |name, links: &[Link]| {
            Stage::new(name, links.iter().map(|link| Phase::new(&link.name, link.focus)).collect())
        };
        vec![stage("Centers", &self.centers), stage("Edges", &self.edges)]
    }
}
