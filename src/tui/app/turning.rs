//! Turning the cube, taking turns back, and putting another cube in its place.

use anyhow::{anyhow, ensure};
use cubetui::{Cube, Face, Lowercase, Metric, Move, Scheme, Size, parse_moves};
use itertools::Itertools;

use super::{Activity, App, Tone};
use crate::tui::model::{Pattern, Position, Reverted};

/// Typed moves may shift this many stickers in all, which takes a fraction of a second.
const MOST_STICKERS_TURNED: usize = 100_000_000;

impl App {
    pub(super) fn turn_by_key(&mut self, notation: &str) -> anyhow::Result<()> {
        let size = self.size();
        let shaped = parse_moves(notation, size, Lowercase::Wide).map(|moves| {
            moves
                .into_iter()
                .map(|turned| self.hand.shape(size, turned))
                .collect::<Result<Vec<_>, _>>()
        });
        self.hand.clear_prefix();
        self.turn_typed(&shaped?.map_err(|why| anyhow!(why))?)
    }

    pub(super) fn turn_typed(&mut self, moves: &[Move]) -> anyhow::Result<()> {
        let layers: usize = moves.iter().map(|turned| turned.layers().count()).sum();
        ensure!(
            4 * self.size().get() * layers <= MOST_STICKERS_TURNED,
            "That is too much to turn here. `cubetui apply` on the command line takes it."
        );
        if moves.len() > 1 {
            self.disqualify("moves were typed");
        }
        self.turn(moves);
        Ok(())
    }

    pub(super) fn turn(&mut self, moves: &[Move]) {
        if !moves.is_empty() {
            self.session.turn(moves);
            self.leave_solution();
            self.turned(moves);
        }
    }

    /// Lets everything that follows the user's turns know of them.
    fn turned(&mut self, moves: &[Move]) {
        if let [turned] = *moves {
            self.rotate(turned);
        }
        let position = self.session.position();
        if let Some(hint) = &mut self.hint {
            hint.follow(moves, &position.cube);
        }
        let size = position.size();
        if position.is_solved()
            && Metric::Btm.count(size, moves) > 0
            && !position.history.is_empty()
        {
            let length = Metric::Obtm.count(size, &position.history);
            self.say(Tone::Good, format!("Solved in {length} {}!", Metric::Obtm));
        }
        self.time_turns(moves);
    }

    pub(super) fn revert(&mut self, redo: bool) {
        let reverted = self.session.revert(redo);
        if !matches!(reverted, Reverted::Nothing) {
            self.leave_solution();
        }
        match reverted {
            Reverted::Nothing => {
                self.say(
                    Tone::Plain,
                    format!("Nothing to {}.", if redo { "redo" } else { "undo" }),
                );
            }
            Reverted::Turns(moves) => self.turned(&moves),
            Reverted::Solution => {
                self.abandon_attempt();
            }
            Reverted::Cube => self.changed_cube(),
        }
    }

    pub(super) fn deepen(&mut self, face: Face, by: isize) {
        let layers = self.hand.deepen(self.size(), face, by);
        self.say(Tone::Plain, format!("Depth of {face} turns: {layers}."));
    }

    /// A solved cube. Only one of the same size keeps the colors, and only if they are six.
    pub(super) fn reset(&mut self, size: Size) {
        let scheme = self.position().scheme;
        let has_six = Face::ALL.map(|face| scheme.color(face)).iter().all_unique();
        let scheme = if size == self.size() && has_six { scheme } else { Scheme::default() };
        self.replace(Position::new(Cube::solved(size), scheme), &format!("A solved {size}"));
    }

    pub(super) fn pattern(&self, name: &str) -> Option<Position> {
        let moves = Pattern::moves(name, self.size())?;
        Some(Position::scrambled(self.size(), self.position().scheme, moves))
    }

    pub(super) fn show_pattern(&mut self, name: &str) {
        if let Some(position) = self.pattern(name) {
            self.replace(position, &format!("The pattern {name}"));
        }
    }

    /// Shows another cube. If there was work in the last one, says how to get it back.
    pub(super) fn replace(&mut self, position: Position, news: &str) {
        let undo = self.keymap.label("undo");
        let has_work = self.session.unsaved && !self.position().is_solved();
        let way_back =
            if has_work { format!(" {undo} brings the last cube back.") } else { String::new() };
        self.say(Tone::Plain, format!("{news}.{way_back}"));
        self.session.replace(position);
        self.leave_solution();
        self.changed_cube();
    }

    fn changed_cube(&mut self) {
        self.hand = Default::default();
        self.hint = None;
        self.player.settle();
        self.abandon_attempt();
        self.follow_size();
    }

    /// The cube has changed, so a search for it or a replay of it is over.
    fn leave_solution(&mut self) {
        if self.job.take().is_some_and(|job| job.is_search()) {
            self.say(Tone::Plain, "The search was stopped, because the cube changed.");
        }
        self.player.pause();
        if matches!(self.activity, Activity::Guide) {
            self.activity = Activity::Solving;
        }
    }
}
