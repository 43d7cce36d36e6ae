use std::ops::ControlFlow;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::order::{self, Carrier, Order};
use super::orient;
use super::starts::{Closing, Direction, Orienting, Starts};
use crate::cube::{Cubies, Move, Part};
use crate::search::{Canceled, Cursor, End, Ida, Meter, MoveSet, Pruning, Root, sweep};
use crate::solve::reduction::Loader;
use crate::solve::reduction::line::Line;

/// Every 3x3x3 can be solved in this many moves, and nothing longer is accepted.
const GODS_NUMBER: usize = 20;
/// Trying more ends of the first phase is cheaper than searching the second any deeper.
const DEEPEST_SECOND_PHASE: usize = 11;

pub(in crate::solve::reduction) struct TwoPhase {
    orienting: Orienting,
    orienting_moves: MoveSet,
    ordering: order::Tables,
    ordering_moves: MoveSet,
    closings: Vec<Vec<Closing>>,
}

impl TwoPhase {
    pub fn load(loader: &Loader<'_>) -> Result<TwoPhase, Canceled> {
        let (first, second) = (orient::turns(), order::turns());
        Ok(TwoPhase {
            orienting: (orient::table(loader)?, Carrier::new(&first)),
            ordering: order::tables(loader)?,
            closings: Closing::all(&first, &second),
            orienting_moves: MoveSet::new(first, &second),
            ordering_moves: MoveSet::new(second, &[]),
        })
    }

    /// False only if the corners and midges need more moves.
    pub fn within(&self, cubies: &Cubies, moves: usize) -> bool {
        let (table, _) = &self.orienting;
        table.locate(cubies).is_some_and(|place| table.within(&place, moves))
    }

    /// Finishes the one of some reduced cubes that gives the shortest total, as far as the meter
    /// lets it look. The lines come in the order of rising length.
    pub fn finish(&self, lines: &[Line], meter: &Meter<'_>) -> Option<Line> {
        let lines: Vec<Line> = lines.iter().map(as_3x3x3).collect();
        let directions = Direction::all(&lines);
        let shortest = lines.first()?.trail.length();
        let best = Mutex::new(None);
        let to_beat = AtomicUsize::new(shortest + GODS_NUMBER + 1);
        let found = AtomicUsize::new(0);
        for bound in (shortest..).take_while(|&bound| bound < to_beat.load(Relaxed)) {
            let moves = &self.orienting_moves;
            let starts = Starts::new(&self.orienting, moves, &directions, &self.closings, bound);
            let visitor = || {
                let mut ida = Ida::new(&self.ordering, &self.ordering_moves, meter);
                let (starts, best, to_beat, found) = (&starts, &best, &to_beat, &found);
                move |end: End<'_, (Cursor<u16>, Order)>| {
                    let Some(left) = to_beat.load(Relaxed).checked_sub(bound + 1) else {
                        return ControlFlow::Break(());
                    };
                    if let Some(second) = self.order(&mut ida, &end.node.1, left) {
                        let (start, first) = end.path();
                        let line = starts.solved_line(start, [first, second]);
                        let mut best = best.lock().expect("no thread panics with the best line");
                        if line.trail.length() < to_beat.fetch_min(line.trail.length(), Relaxed) {
                            *best = Some(line);
                        }
                        meter.set_candidates(found.fetch_add(1, Relaxed) + 1);
                        meter.satisfy();
                    }
                    ControlFlow::Continue(())
                }
            };
            if sweep(&starts, bound, meter, visitor).is_break() {
                break;
            }
        }
        best.into_inner().expect("no thread panics with the best line")
    }

    /// The shortest second phase, if it has at most `most` moves.
    fn order(
        &self,
        ida: &mut Ida<'_, order::Tables>,
        order: &Order,
        most: usize,
    ) -> Option<Vec<Move>> {
        let most = most.min(DEEPEST_SECOND_PHASE);
        let node = order.locate(&self.ordering, most)?;
        let root = Root { node, first_moves: self.ordering_moves.searched(), start: 0 };
        let mut path = None;
        for depth in (0..=most).filter(|&depth| self.ordering.within(&node, depth)) {
            let searched = ida.run(&[root], depth, &mut |end| {
                path = Some(end.path().1);
                ControlFlow::Break(())
            });
            if searched.is_break() {
                break;
            }
        }
        path
    }
}

/// A reduced cube, with its paired wings as midges if it has no others.
fn as_3x3x3(line: &Line) -> Line {
    let mut line = line.clone();
    if !line.cubies.has(Part::Midges) {
        line.cubies[Part::Midges] = line.cubies[Part::Wings];
    }
    line
}
