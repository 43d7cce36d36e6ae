//! One phase of a reduction, run on a whole pool of lines.
//!
//! The shortest way through one phase is seldom the start of the shortest solution. So a phase
//! takes many lines, deepens on their *total* length, and hands on as many ends as it finds.

use std::collections::HashSet;
use std::ops::ControlFlow;
use std::sync::Mutex;

use rayon::prelude::*;

use super::line::Line;
use super::start::Start;
use crate::cube::Cubies;
use crate::search::{End, Frontier, Meter, MoveMask, MoveSet, Pruning, Transform, sweep};

/// Ends this much longer than the first are not worth having.
const SLACK: usize = 3;
/// No phase is this deep. A search that gets here has started from a cube that it cannot solve.
const DEEPEST: usize = 30;

/// A phase: its moves, its tables, and how to find a cube in them.
pub(super) struct Step<P, S> {
    pub moves: MoveSet,
    pub pruning: P,
    /// The starts that one view offers: none, one, or one for each free choice.
    pub starts: fn(&P, &Cubies) -> Vec<S>,
    /// An end as the next phase needs it, if that can go on from it.
    pub hands_on: fn(Line) -> Option<Line>,
}

/// A phase's search with its types hidden, so that a chain can list its phases.
pub(super) trait Advance: Send + Sync {
    /// Takes lines in the order of rising length and returns up to `most` ends in that order.
    fn advance(
        &self,
        lines: &[Line],
        views: &[Transform],
        most: usize,
        meter: &Meter<'_>,
    ) -> Vec<Line>;
}

impl<P: Pruning + Send, S: Start<P>> Advance for Step<P, S> {
    fn advance(
        &self,
        lines: &[Line],
        views: &[Transform],
        most: usize,
        meter: &Meter<'_>,
    ) -> Vec<Line> {
        let starts = Starts::new(self, lines, views, meter);
        let pool = Mutex::new((Vec::new(), HashSet::new()));
        let collect = |end: End<'_, P::Node>| {
            let (start, path) = end.path();
            let Some(line) = (self.hands_on)(starts.line(start).extended(&path)) else {
                return ControlFlow::Continue(());
            };
            let (ends, seen) = &mut *pool.lock().expect("no thread panics in the pool");
            if ends.len() < most && seen.insert(line.cubies) {
                ends.push(line);
                meter.set_candidates(ends.len());
                meter.satisfy();
            }
            if ends.len() < most {
                return ControlFlow::Continue(());
            }
            meter.stop();
            ControlFlow::Break(())
        };
        let shortest = starts.lengths.first().copied().unwrap_or(0);
        for bound in shortest..shortest + DEEPEST {
            let stopped = sweep(&starts, bound, meter, || &collect).is_break();
            let (ends, _) = &*pool.lock().expect("no thread panics in the pool");
            if stopped || ends.first().is_some_and(|first| bound >= first.trail.length() + SLACK) {
                break;
            }
        }
        pool.into_inner().expect("no thread panics in the pool").0
    }
}

struct Starts<'a, P, S> {
    step: &'a Step<P, S>,
    origins: Vec<Origin<'a, S>>,
    lengths: Vec<usize>,
}

struct Origin<'a, S> {
    start: S,
    line: &'a Line,
    view: &'a Transform,
    first_moves: MoveMask,
}

impl<'a, P: Pruning, S: Start<P>> Starts<'a, P, S> {
    fn new(
        step: &'a Step<P, S>,
        lines: &'a [Line],
        views: &'a [Transform],
        meter: &Meter<'_>,
    ) -> Self {
        let wanted = lines.par_iter().filter(|_| meter.proceed().is_continue());
        let origins = wanted.flat_map_iter(|line| {
            views.iter().flat_map(move |view| {
                let viewed = line.viewed(view);
                let first_moves = step.moves.after(viewed.last_moves());
                let starts = (step.starts)(&step.pruning, &viewed.cubies).into_iter();
                starts.map(move |start| Origin { start, line, view, first_moves })
            })
        });
        let origins: Vec<_> = origins.collect();
        let lengths = origins.iter().map(|origin| origin.line.trail.length()).collect();
        Starts { step, origins, lengths }
    }

    fn line(&self, start: usize) -> Line {
        self.origins[start].line.viewed(self.origins[start].view)
    }
}

impl<P: Pruning, S: Start<P>> Frontier for Starts<'_, P, S> {
    type Pruning = P;

    fn pruning(&self) -> &P {
        &self.step.pruning
    }

    fn moves(&self) -> &MoveSet {
        &self.step.moves
    }

    fn lengths(&self) -> &[usize] {
        &self.lengths
    }

    fn first_moves(&self, start: usize) -> MoveMask {
        self.origins[start].first_moves
    }

    fn roots(&self, start: usize, depth: usize, emit: impl FnMut(P::Node)) -> usize {
        self.origins[start].start.roots(&self.step.pruning, depth, emit)
    }
}
