//! Playing a solution, and the rotation of layers in the 3D view.

use std::time::{Duration, Instant};

use anyhow::Context;
use cubetui::Move;

use super::{Activity, App, Task, Tone};
use crate::store::config::SPEEDS;
use crate::tui::model::Replay;

/// The time that a layer takes to rotate, unless the next move comes sooner.
const ROTATION: Duration = Duration::from_millis(180);
/// Faster replays are not animated: a rotation would last under three frames.
const FASTEST_ANIMATED: f64 = 20.0;
/// A solution of more moves than this starts at a speed that plays it within so many seconds.
const LONG: usize = 500;
const LONGEST_PLAY: f64 = 60.0;

pub struct Player {
    /// Moves a second.
    pub speed: f64,
    /// The speed that the user last chose.
    chosen: f64,
    /// While playing, the moment at which the last move was due.
    beat: Option<Instant>,
    rotation: Option<Rotation>,
}

/// A move that the cube has already made, and that the 3D view is catching up with.
struct Rotation {
    turned: Move,
    started: Instant,
    lasts: Duration,
}

impl Player {
    pub fn new(speed: f64) -> Player {
        Player { speed, chosen: speed, beat: None, rotation: None }
    }

    pub fn is_playing(&self) -> bool {
        self.beat.is_some()
    }

    pub fn pause(&mut self) {
        self.beat = None;
    }

    pub fn settle(&mut self) {
        self.rotation = None;
    }

    /// The move that is rotating, and the share of its way that is left.
    pub fn rotation(&self, now: Instant) -> Option<(Move, f32)> {
        let rotation = self.rotation.as_ref()?;
        let done = (now - rotation.started).div_duration_f32(rotation.lasts);
        (done < 1.0).then_some((rotation.turned, 1.0 - done * done * (3.0 - 2.0 * done)))
    }

    pub fn until_next(&self, now: Instant) -> Option<Duration> {
        Some((self.beat? + self.interval()).saturating_duration_since(now))
    }

    fn interval(&self) -> Duration {
        Duration::from_secs_f64(1.0 / self.speed)
    }
}

impl App {
    pub(super) fn replay(&self) -> anyhow::Result<&Replay> {
        let missing =
            || format!("There is no solution yet. {} finds one.", self.keymap.label("solve"));
        self.position().replay.as_ref().filter(|_| !self.is_searching()).with_context(missing)
    }

    /// The key that plays also works a physical timer, and steps through the guide.
    pub(super) fn play(&mut self) -> anyhow::Result<()> {
        if self.start_stopwatch() {
            return Ok(());
        }
        if matches!(self.activity, Activity::Guide) {
            return self.step(1);
        }
        if self.player.is_playing() {
            self.player.pause();
            return Ok(());
        }
        if self.replay()?.next().is_none() {
            self.seek(0)?;
        }
        self.start_playing();
        Ok(())
    }

    pub(super) fn start_playing(&mut self) {
        self.player.beat = Some(self.now);
    }

    /// Sets the speed for a solution that has just come.
    pub(super) fn fit_speed(&mut self) {
        let moves = self.replay().map_or(0, |replay| replay.track.moves.len());
        self.player.speed = self.player.chosen;
        while moves as f64 / self.player.speed > LONGEST_PLAY && moves > LONG {
            self.player.speed *= 2.0;
        }
    }

    pub(super) fn step(&mut self, by: isize) -> anyhow::Result<()> {
        self.seek(self.replay()?.playhead().saturating_add_signed(by))
    }

    pub(super) fn seek(&mut self, place: usize) -> anyhow::Result<()> {
        self.player.pause();
        self.move_playhead(place)
    }

    fn move_playhead(&mut self, place: usize) -> anyhow::Result<()> {
        let replay = self.replay()?;
        let turned = match place.checked_signed_diff(replay.playhead()) {
            Some(1) => replay.next(),
            Some(-1) => replay.played().last().map(|turned| turned.inverse()),
            _ => None,
        };
        self.session.seek(place);
        self.player.settle();
        turned.into_iter().for_each(|turned| self.rotate(turned));
        Ok(())
    }

    pub(super) fn change_speed(&mut self, factor: f64) {
        let speed = (self.player.speed * factor).clamp(*SPEEDS.start(), *SPEEDS.end());
        (self.player.speed, self.player.chosen) = (speed, speed);
        self.player.beat = self.player.beat.map(|_| self.now);
        self.say(Tone::Plain, format!("Moves a second: {speed}."));
    }

    pub(super) fn advance_replay(&mut self) {
        let (Some(beat), Ok(replay)) = (self.player.beat, self.replay()) else { return };
        let due = ((self.now - beat).as_secs_f64() * self.player.speed) as usize;
        if due > 0 {
            let place = replay.playhead() + due;
            let is_over = place >= replay.track.moves.len();
            let moved = self.move_playhead(place);
            self.report(moved);
            self.player.beat =
                (!is_over).then(|| beat + self.player.interval().mul_f64(due as f64));
        }
    }

    pub(super) fn rotate(&mut self, turned: Move) {
        let is_playing = self.player.is_playing();
        let is_hurried = is_playing && self.player.speed > FASTEST_ANIMATED;
        if self.config.animation && self.hits.solid && !is_hurried {
            let lasts = if is_playing {
                self.player.interval().mul_f64(0.9).min(3 * ROTATION)
            } else {
                ROTATION
            };
            self.player.rotation = Some(Rotation { turned, started: self.now, lasts });
        }
    }

    /// Opens the guide on the solution, after finding one if need be, or closes it.
    pub(super) fn guide(&mut self) -> anyhow::Result<()> {
        match self.replay() {
            _ if matches!(self.activity, Activity::Guide) => self.activity = Activity::Solving,
            Ok(replay) => {
                if replay.next().is_none() || self.player.is_playing() {
                    self.seek(0)?;
                }
                self.activity = Activity::Guide;
                (self.camera.solid, self.camera.zoom) = (false, None);
            }
            Err(_) => self.solve(Task::Guide)?,
        }
        Ok(())
    }
}
