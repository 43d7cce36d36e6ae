//! The cube as an element of a permutation group, written as a word in its generators, after
//! Kainberger. Beyond the numbering of the stickers, nothing here is particular to a cube.

mod chain;
mod factor;
mod numbering;
mod words;

use std::sync::OnceLock;

use self::chain::Chain;
use self::factor::factor;
use self::numbering::{Numbering, POINTS};
use self::words::Level;
use super::job::Job;
use super::meter::shortest_attempt;
use super::{Focus, Method, Phase, Solution, SolveError, Stage};
use crate::cube::{Cube, Metric, Orbit, Size, Symmetry};
use crate::search::{Cancel, Canceled};

/// The group of one size's face turns.
struct Group {
    numbering: Numbering,
    chain: Chain<POINTS>,
    levels: Vec<Level>,
}

impl Group {
    fn of(size: Size, cancel: &Cancel) -> Result<&'static Group, Canceled> {
        static GROUPS: [OnceLock<Group>; 2] = [const { OnceLock::new() }; 2];
        let cached = &GROUPS[size.get() - 2];
        if let Some(group) = cached.get() {
            return Ok(group);
        }
        let numbering = Numbering::new(size);
        let generators = numbering.generators();
        let chain = Chain::generated_by(generators.iter().map(|&(_, element)| element));
        let levels = words::short_words(&chain, &generators, cancel)?;
        Ok(cached.get_or_init(|| Group { numbering, chain, levels }))
    }
}

pub(super) fn solve(cube: &Cube, job: Job) -> Result<Solution, SolveError> {
    let size = cube.size();
    let group = Group::of(size, job.cancel)?;
    // The generators keep the centers or one corner in place, so the colors are named after those.
    let namings = Symmetry::rotations().iter().map(|&rotation| cube.recolored(rotation));
    let mut elements = namings.filter_map(|named| {
        let is_centered = named.centering().is_none_or(|rotation| rotation == Symmetry::IDENTITY);
        is_centered.then(|| group.numbering.read(&named))?
    });
    let element = elements.find(|&element| group.chain.contains(element));
    let element =
        element.ok_or_else(|| SolveError::Internal("the cube does not sift".to_owned()))?;

    let stage = |(number, level): (usize, &Level)| {
        let piece = group.numbering.sticker(level.base);
        let is_corner =
            Orbit::of(size, piece).is_some_and(|(orbit, _)| orbit == Orbit::corners(size));
        let (kind, focus) =
            if is_corner { ("corner", Focus::Corners) } else { ("edge", Focus::Edges) };
        let name = format!("fix the {} {kind}", piece.piece_name(size));
        Stage::new(format!("Level {number}"), vec![Phase::new(name, focus)])
    };
    let plan = Solution::new(size, Method::Group, (1..).zip(&group.levels).map(stage).collect());
    let length = |solution: &Solution| solution.length(Metric::Qtm);
    shortest_attempt(job, &plan, length, |draft, attempt| {
        let width = job.options.effort.pick([8, 128, 2048]) << attempt.min(6);
        let mut words = Vec::new();
        for level in 0..group.levels.len() {
            draft.fill(|meter| {
                if level == 0 {
                    words = factor(&group.levels, element, width, meter)?;
                }
                Ok(words[level].moves.clone())
            })?;
        }
        Ok(())
    })
}

#[cfg(test)]
mod tests;
