use super::{Focus, Method};
use crate::cube::{Metric, Move, Size, simplify_tagged};
use crate::search::SearchStats;

/// The moves that solve a cube, as stages of named phases.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Solution {
    /// The size of the cube.
    pub size: Size,
    /// The method that found it. A solver never gives [`Method::Auto`] here.
    pub method: Method,
    /// The stages, in order.
    pub stages: Vec<Stage>,
    /// The nodes that finding it took: those of its phases, and of searches that it has beaten.
    pub nodes: u64,
}

/// A part of a solution that a person would name, such as the centers.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Stage {
    /// The stage's name.
    pub name: String,
    /// The phases, in order.
    pub phases: Vec<Phase>,
}

/// One step of a method, with the moves that it took.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Phase {
    /// What the phase achieves, in plain words.
    pub name: String,
    /// The pieces that it works on.
    pub focus: Focus,
    /// Its moves. One that merges with a later phase's move is counted here.
    pub moves: Vec<Move>,
    /// The work that finding them took.
    pub stats: SearchStats,
}

impl Solution {
    /// A solution made of these stages.
    pub fn new(size: Size, method: Method, stages: Vec<Stage>) -> Solution {
        let phases = stages.iter().flat_map(|stage| &stage.phases);
        let nodes = phases.fold(0, |nodes, phase| phase.stats.nodes.saturating_add(nodes));
        Solution { size, method, stages, nodes }
    }

    /// The phases of all stages, in order.
    pub fn phases(&self) -> impl Iterator<Item = &Phase> {
        self.stages.iter().flat_map(|stage| &stage.phases)
    }

    /// All moves, in order.
    pub fn moves(&self) -> impl Iterator<Item = &Move> {
        self.stages.iter().flat_map(Stage::moves)
    }

    /// The solution's length.
    pub fn length(&self, metric: Metric) -> usize {
        metric.count(self.size, self.moves())
    }

    pub(crate) fn phases_mut(&mut self) -> impl Iterator<Item = &mut Phase> {
        self.stages.iter_mut().flat_map(|stage| &mut stage.phases)
    }

    /// Merges and cancels moves, across the boundaries of phases too.
    /// Heij's steps stay apart, since each must end in the set that defines it.
    /// Once `goes_on` fails, the remaining moves are dropped.
    pub(crate) fn simplify_while(&mut self, goes_on: impl Fn() -> bool) {
        if self.method == Method::Heij {
            return;
        }
        let size = self.size;
        let mut phases: Vec<&mut Phase> = self.phases_mut().collect();
        let tagged = (0u32..).zip(&mut phases).flat_map(|(index, phase)| {
            std::mem::take(&mut phase.moves).into_iter().map(move |turned| (turned, index))
        });
        for (turned, index) in simplify_tagged(size, tagged.take_while(|_| goes_on())) {
            phases[index as usize].moves.push(turned);
        }
    }
}

impl Stage {
    /// A stage made of these phases.
    pub fn new(name: impl Into<String>, phases: Vec<Phase>) -> Stage {
        Stage { name: name.into(), phases }
    }

    /// The moves of all its phases, in order.
    pub fn moves(&self) -> impl Iterator<Item = &Move> {
        self.phases.iter().flat_map(|phase| &phase.moves)
    }
}

impl Phase {
    /// A phase that has no moves yet.
    pub fn new(name: impl Into<String>, focus: Focus) -> Phase {
        Phase { name: name.into(), focus, moves: Vec::new(), stats: SearchStats::default() }
    }
}
