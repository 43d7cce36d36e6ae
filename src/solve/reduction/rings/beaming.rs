//! A phase that is searched with a beam.

use std::sync::Arc;

use rayon::prelude::*;

use crate::cube::{Cubies, Move, Window};
use crate::search::{Landscape, Meter, Scored, Seed, Transform, beam};
use crate::solve::Focus;
use crate::solve::reduction::chain::Link;
use crate::solve::reduction::line::Line;
use crate::solve::reduction::round::Quota;
use crate::solve::reduction::step::Advance;

/// A beam is as wide as it can be if it is to score its budget of nodes in so many levels.
const USUAL_DEPTH: usize = 16;
/// The widest holds a few hundred megabytes.
const WIDTHS: (usize, usize) = (100, 150_000);

pub(super) trait Beaming: Landscape + Send + Sized + 'static {
    /// The moves, in the window's terms, by the numbers that the landscape gives them.
    fn moves(&self) -> &[Move];

    fn start(&self, cubies: &Cubies) -> Option<Scored<Self::Node>>;

    fn link(self, name: &str, quota: Quota) -> Link {
        Link {
            name: name.to_owned(),
            focus: Focus::Centers,
            window: Window::BARS,
            views: vec![Transform::IDENTITY],
            quota,
            step: Arc::new(Beam(self)),
        }
    }
}

struct Beam<B>(B);

impl<B: Beaming> Advance for Beam<B> {
    fn advance(
        &self,
        lines: &[Line],
        _: &[Transform],
        most: usize,
        meter: &Meter<'_>,
    ) -> Vec<Line> {
        let Beam(phase) = self;
        let seed = |line: &Line| {
            Some(Seed { scored: phase.start(&line.cubies)?, length: line.trail.length() })
        };
        let Some(seeds) = lines.par_iter().map(seed).collect::<Option<Vec<_>>>() else {
            return Vec::new();
        };
        let width = meter.budget() as usize / (USUAL_DEPTH * phase.moves().len());
        let ways = beam(phase, &seeds, width.clamp(WIDTHS.0, WIDTHS.1), most, meter);
        let extended = ways.into_iter().map(|(seed, turns)| {
            lines[seed].extended(&turns.iter().map(|&turn| phase.moves()[turn]).collect::<Vec<_>>())
        });
        extended.collect()
    }
}
