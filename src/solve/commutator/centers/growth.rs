//! Growing a batch line by line, for the most centers brought home a move.
//!
//! The loops over whole strips are always inlined, so that they get the vector instructions that
//! [`Grower::grow`] chooses at run time.

use itertools::izip;

use super::batch::{Batch, Line};
use super::grid::{Grid, spun};
use crate::cube::Face;

/// Scores are bytes around this value, so that a processor handles many at once.
const ZERO: u8 = 128;
/// A crossing gains or loses at most three centers, so the scores of so many lines fit.
const MOST_LINES: usize = 42;

/// A batch of one row and one column, with the setups that it is likely to need.
const LONE_CYCLE_MOVES: i32 = 8;
/// A further line is turned and turned back.
const LINE_MOVES: i32 = 2;

/// What each possible row, or each possible column, would gain with the lines across it.
/// Rows are held in reverse, which is how the grid's copies list a column.
struct Scores {
    by_source: [Vec<u8>; 3],
    /// All ones for a strip whose slice is not yet used, or else zero.
    free: Vec<u8>,
}

impl Scores {
    fn new(width: usize) -> Scores {
        Scores { by_source: [(); 3].map(|()| vec![ZERO; width]), free: vec![u8::MAX; width] }
    }

    fn clear(&mut self) {
        self.by_source.iter_mut().for_each(|scores| scores.fill(ZERO));
        self.free.fill(u8::MAX);
    }

    fn get(&self, place: usize, source: usize) -> i32 {
        i32::from(self.by_source[source - 1][place]) - i32::from(ZERO)
    }

    #[inline(always)]
    fn free_scores(&self) -> impl Iterator<Item = u8> {
        let [a, b, c] = &self.by_source;
        izip!(a, b, c, &self.free).map(|(&a, &b, &c, &free)| a.max(b).max(c) & free)
    }

    #[inline(always)]
    fn highest(&self) -> u8 {
        self.free_scores().fold(0, u8::max)
    }

    /// The place and source of a free line that has this score.
    #[inline(always)]
    fn find(&self, score: u8) -> Option<(usize, usize)> {
        const CHUNK: usize = 32;
        (1..).zip(&self.by_source).find_map(|(source, scores)| {
            let chunks = scores.chunks(CHUNK).zip(self.free.chunks(CHUNK));
            chunks.enumerate().find_map(|(chunk, (scores, free))| {
                let mut hits = scores.iter().zip(free).map(|(&other, &free)| other & free == score);
                // Without an early exit, the test of a whole chunk takes a few instructions.
                let any = hits.clone().fold(false, |any, hit| any | hit);
                let offset = any.then(|| hits.position(|hit| hit))??;
                Some((chunk * CHUNK + offset, source))
            })
        })
    }
}

/// The direction of a line on the pivot.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Way {
    Row,
    Col,
}

/// A line, and what it gains with the batch's lines across it.
#[derive(Clone, Copy)]
struct Scored {
    way: Way,
    line: Line,
    gain: i32,
}

/// Room to grow one batch after another.
pub(super) struct Grower<'a> {
    grid: &'a Grid,
    rows: Scores,
    cols: Scores,
}

impl Grower<'_> {
    pub fn new(grid: &Grid) -> Grower<'_> {
        Grower { grid, rows: Scores::new(grid.width()), cols: Scores::new(grid.width()) }
    }

    /// Adds the best line, or drops the worst, as long as that raises the gain a move.
    /// Returns the gain.
    pub fn grow(&mut self, batch: &mut Batch) -> i32 {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2") {
            // SAFETY: the processor was just found to have AVX2.
            return unsafe { self.grow_with_avx2(batch) };
        }
        self.grow_portably(batch)
    }

    #[cfg(target_arch = "x86_64")]
    #[target_feature(enable = "avx2")]
    fn grow_with_avx2(&mut self, batch: &mut Batch) -> i32 {
        self.grow_portably(batch)
    }

    #[inline(always)]
    fn grow_portably(&mut self, batch: &mut Batch) -> i32 {
        self.rows.clear();
        self.cols.clear();
        self.cross::<true>(batch, Way::Row, batch.rows[0]);
        self.cross::<true>(batch, Way::Col, batch.cols[0]);
        let mut gain = self.scored(Way::Row, batch.rows[0]).gain;
        let mut moves = LONE_CYCLE_MOVES;
        loop {
            if let Some(best) = self.best_line(batch)
                && best.gain * moves > LINE_MOVES * gain
            {
                self.add(batch, best);
                (gain, moves) = (gain + best.gain, moves + LINE_MOVES);
            } else if let Some(worst) = self.worst_line(batch)
                && worst.gain * moves < LINE_MOVES * gain
            {
                self.remove(batch, worst);
                (gain, moves) = (gain - worst.gain, moves - LINE_MOVES);
            } else {
                break;
            }
        }
        while let Some(neighbor) = self.best_neighbor(batch) {
            self.add(batch, neighbor);
            gain += neighbor.gain;
        }
        gain
    }

    #[inline(always)]
    fn add(&mut self, batch: &mut Batch, Scored { way, line, .. }: Scored) {
        lines(batch, way).push(line);
        self.cross::<true>(batch, way, line);
    }

    #[inline(always)]
    fn remove(&mut self, batch: &mut Batch, Scored { way, line, .. }: Scored) {
        lines(batch, way).retain(|other| other.strip != line.strip);
        self.cross::<false>(batch, way, line);
    }

    fn place(&self, way: Way, line: Line) -> (&Scores, usize) {
        match way {
            Way::Row => (&self.rows, self.grid.mirror(line.strip)),
            Way::Col => (&self.cols, line.strip),
        }
    }

    fn scored(&self, way: Way, line: Line) -> Scored {
        let (scores, place) = self.place(way, line);
        Scored { way, line, gain: scores.get(place, line.source) }
    }

    #[inline(always)]
    fn best_line(&self, batch: &Batch) -> Option<Scored> {
        let row = if batch.rows.len() < MOST_LINES { self.rows.highest() } else { 0 };
        let col = if batch.cols.len() < MOST_LINES { self.cols.highest() } else { 0 };
        if row.max(col) <= ZERO {
            return None;
        }
        let (way, line) = if row >= col {
            let (place, source) = self.rows.find(row)?;
            (Way::Row, Line { strip: self.grid.mirror(place), source })
        } else {
            let (strip, source) = self.cols.find(col)?;
            (Way::Col, Line { strip, source })
        };
        Some(self.scored(way, line))
    }

    /// The best line that gains anything and costs nothing, since it widens a block.
    fn best_neighbor(&self, batch: &Batch) -> Option<Scored> {
        let beside = |(way, line): (Way, Line)| {
            [line.strip.wrapping_sub(1), line.strip + 1].map(|strip| (way, Line { strip, ..line }))
        };
        let is_free = |&(way, line): &(Way, Line)| {
            line.strip < self.grid.width() && {
                let (scores, place) = self.place(way, line);
                scores.free[place] != 0
            }
        };
        let neighbors =
            lines_where(batch, |count| count < MOST_LINES).flat_map(beside).filter(is_free);
        let scored = neighbors.map(|(way, line)| self.scored(way, line));
        scored.filter(|scored| scored.gain > 0).max_by_key(|scored| scored.gain)
    }

    fn worst_line(&self, batch: &Batch) -> Option<Scored> {
        lines_where(batch, |count| count > 1)
            .map(|(way, line)| self.scored(way, line))
            .min_by_key(|scored| scored.gain)
    }

    /// Adds to the scores of all lines across `line` what their crossing gains, or takes it back.
    #[inline(always)]
    fn cross<const ADD: bool>(&mut self, batch: &Batch, way: Way, line: Line) {
        let (grid, shape) = (self.grid, &batch.shape);
        let twin = shape.same_slice(grid, line.strip);
        let (row, col) = if way == Way::Row { (line.strip, twin) } else { (twin, line.strip) };
        self.rows.free[grid.mirror(row)] = if ADD { 0 } else { u8::MAX };
        self.cols.free[col] = if ADD { 0 } else { u8::MAX };

        let quarters = if way == Way::Row { 0 } else { 3 };
        let strip = |slot| (grid.strip(spun(slot, quarters), line.strip), slot.face());
        for other in 1..4 {
            let (row_source, col_source, scores) = match way {
                Way::Row => (line.source, other, &mut self.cols),
                Way::Col => (other, line.source, &mut self.rows),
            };
            let slots = [shape.slots[row_source], shape.slots[0], shape.column_slot(col_source)];
            add_gains::<ADD>(&mut scores.by_source[other - 1], slots.map(strip));
        }
    }
}

fn lines(batch: &mut Batch, way: Way) -> &mut Vec<Line> {
    if way == Way::Row { &mut batch.rows } else { &mut batch.cols }
}

/// The batch's rows if their number passes the test, and likewise its columns.
fn lines_where(batch: &Batch, test: fn(usize) -> bool) -> impl Iterator<Item = (Way, Line)> {
    let ways = [(Way::Row, &batch.rows), (Way::Col, &batch.cols)].into_iter();
    ways.filter(move |(_, lines)| test(lines.len()))
        .flat_map(|(way, lines)| lines.iter().map(move |&line| (way, line)))
}

/// [`cycle_gain`](super::batch::cycle_gain) along three whole strips, each with its face.
#[inline(always)]
fn add_gains<const ADD: bool>(scores: &mut [u8], strips: [(&[Face], Face); 3]) {
    let [(first, a), (second, b), (third, c)] = strips;
    for (score, &x, &y, &z) in izip!(scores, first, second, third) {
        let at_home = |a, b, c| u8::from(x == a) + u8::from(y == b) + u8::from(z == c);
        let gain = at_home(b, c, a).wrapping_sub(at_home(a, b, c));
        *score = if ADD { score.wrapping_add(gain) } else { score.wrapping_sub(gain) };
    }
}
