//! The cube on the screen, how it came about, and the undoing of all that.

use std::mem;

use cubetui::{Cube, Move, Scheme, Size, inverse};
use itertools::Itertools;

use super::{Replay, Track};
use crate::store::Save;

/// Replaced cubes are kept for undo up to this many stickers in all.
const UNDO_STICKERS: usize = 100_000_000;
/// So many moves of an opened cube's history can be undone one by one.
const UNDO_SAVED_MOVES: usize = 10_000;

/// A cube with its past and its solution.
#[derive(Clone)]
pub struct Position {
    /// The cube as it is shown: after the history, and after the replay's played moves.
    pub cube: Cube,
    /// The colors of the faces. They repeat on a two-color cube.
    pub scheme: Scheme,
    /// The moves that led from a solved cube to the start of the history, if they are known.
    pub scramble: Vec<Move>,
    pub history: Vec<Move>,
    pub replay: Option<Replay>,
}

impl Position {
    pub fn new(cube: Cube, scheme: Scheme) -> Position {
        Position { cube, scheme, scramble: Vec::new(), history: Vec::new(), replay: None }
    }

    pub fn scrambled(size: Size, scheme: Scheme, scramble: Vec<Move>) -> Position {
        let cube = Cube::solved(size).after(&scramble);
        Position { scramble, ..Position::new(cube, scheme) }
    }

    pub fn size(&self) -> Size {
        self.cube.size()
    }

    /// Whether some faces share a color, as on the explorer's cubes.
    pub fn has_shared_colors(&self) -> bool {
        !self.scheme.0.iter().all_unique()
    }

    /// Whether each face shows one color.
    pub fn is_solved(&self) -> bool {
        let color = |&face| self.scheme.color(face);
        let mut faces = self.cube.stickers().chunks(self.size().get().pow(2));
        faces.all(|face| face.iter().all(|sticker| color(sticker) == color(&face[0])))
    }

    pub fn last_move(&self) -> Option<Move> {
        self.replay.as_ref().map_or(&self.history[..], Replay::played).last().copied()
    }

    fn played(&self) -> &[Move] {
        self.replay.as_ref().map_or(&[], Replay::played)
    }
}

impl From<Save> for Position {
    fn from(save: Save) -> Position {
        let Save { cube, scheme, history, solution, playhead } = save;
        let replay = solution.map(|solution| {
            let played: Vec<Move> = solution.moves().take(playhead).copied().collect();
            Replay::new(Track::new(&cube.after(&inverse(&played)), solution), playhead)
        });
        Position { history, replay, ..Position::new(cube, scheme) }
    }
}

impl From<&Position> for Save {
    fn from(position: &Position) -> Save {
        Save {
            cube: position.cube.clone(),
            scheme: position.scheme,
            history: position.history.clone(),
            solution: position.replay.as_ref().map(|replay| replay.track.solution.clone()),
            playhead: position.played().len(),
        }
    }
}

/// A step that can be taken. Taking it yields the step that undoes it.
enum Change {
    /// Takes moves off the end of the history, adds others, and swaps the replay.
    Moves { remove: usize, add: Vec<Move>, replay: Option<Replay> },
    /// Swaps in another cube.
    Replace(Box<Position>),
}

impl Change {
    fn take(self, position: &mut Position) -> Change {
        match self {
            Change::Replace(other) => Change::Replace(Box::new(mem::replace(position, *other))),
            Change::Moves { remove, add, replay } => {
                let left = mem::replace(&mut position.replay, replay);
                let removed = position.history.split_off(position.history.len() - remove);
                if let Some(replay) = &position.replay {
                    position.cube = replay.cube();
                } else {
                    if let Some(left) = &left {
                        position.cube = left.track.start().clone();
                    }
                    position.cube.apply(inverse(&removed).iter().chain(&add));
                }
                position.history.extend(&add);
                Change::Moves { remove: add.len(), add: removed, replay: left }
            }
        }
    }

    fn stickers(&self) -> usize {
        match self {
            Change::Replace(position) => position.cube.stickers().len(),
            Change::Moves { .. } => 0,
        }
    }
}

pub struct Session {
    position: Position,
    undo: Vec<Change>,
    redo: Vec<Change>,
    /// Whether the user has put work into the cube since it was saved or opened.
    pub unsaved: bool,
}

impl Session {
    pub fn new(position: Position) -> Session {
        let mut session = Session { position, undo: Vec::new(), redo: Vec::new(), unsaved: false };
        session.make_history_undoable();
        session
    }

    pub fn position(&self) -> &Position {
        &self.position
    }

    /// Turns the cube as it is shown. What a replay has played becomes history.
    pub fn turn(&mut self, moves: &[Move]) {
        let add = [self.position.played(), moves].concat();
        self.take(Change::Moves { remove: 0, add, replay: None });
        self.unsaved = true;
    }

    /// Lays a solution of the shown cube on the timeline.
    pub fn set_solution(&mut self, track: Track) {
        let add = self.position.played().to_vec();
        self.take(Change::Moves { remove: 0, add, replay: Some(Replay::new(track, 0)) });
    }

    pub fn replace(&mut self, position: Position) {
        self.take(Change::Replace(Box::new(position)));
        self.unsaved = false;
        let mut stickers = 0;
        let too_old = self.undo.iter().rposition(|change| {
            stickers += change.stickers();
            stickers > UNDO_STICKERS
        });
        self.undo.drain(..too_old.unwrap_or(0));
        self.make_history_undoable();
    }

    pub fn seek(&mut self, place: usize) {
        if let Some(replay) = &mut self.position.replay {
            replay.seek(&mut self.position.cube, place);
        }
    }

    /// Takes back the last change, or with `redo` the last undo.
    pub fn revert(&mut self, redo: bool) -> Reverted {
        let (from, to) =
            if redo { (&mut self.redo, &mut self.undo) } else { (&mut self.undo, &mut self.redo) };
        let Some(change) = from.pop() else { return Reverted::Nothing };
        let history = &self.position.history;
        let reverted = match &change {
            Change::Moves { remove, add, replay: None } if self.position.replay.is_none() => {
                Reverted::Turns([&inverse(&history[history.len() - remove..])[..], add].concat())
            }
            Change::Moves { .. } => Reverted::Solution,
            Change::Replace(_) => Reverted::Cube,
        };
        to.push(change.take(&mut self.position));
        self.unsaved = true;
        reverted
    }

    fn take(&mut self, change: Change) {
        self.undo.push(change.take(&mut self.position));
        self.redo.clear();
    }

    fn make_history_undoable(&mut self) {
        let back = |remove| Change::Moves { remove, add: Vec::new(), replay: None };
        let moves = self.position.history.len().min(UNDO_SAVED_MOVES);
        self.undo.extend((0..moves).map(|_| back(1)));
        if moves > 0 && self.position.replay.is_some() {
            self.undo.push(back(0));
        }
    }
}

/// What an undo or a redo did.
pub enum Reverted {
    Nothing,
    Turns(Vec<Move>),
    /// A solution came or went.
    Solution,
    /// Another cube came back.
    Cube,
}
