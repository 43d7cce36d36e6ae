//! Timers, hints and drills.

use std::time::{Duration, SystemTime, UNIX_EPOCH};

use anyhow::ensure;
use crossterm::event::KeyCode;
use cubetui::{Move, format_moves};

use super::{Activity, App, Task, Tone};
use crate::store::times::{Kind, Solve};
use crate::tui::action::Action;
use crate::tui::keymap::Key;
use crate::tui::model::{Clock, Drill, Hint, Position, Timer};

/// Terminals send no releases. A key that comes again within this time is being held down.
const KEY_REPEAT: Duration = Duration::from_millis(700);

impl App {
    pub fn timer(&self) -> Option<&Timer> {
        match &self.activity {
            Activity::Timing(timer) => Some(timer),
            _ => None,
        }
    }

    fn timer_of(&mut self, kind: Option<Kind>) -> Option<&mut Timer> {
        match &mut self.activity {
            Activity::Timing(timer) if kind.is_none_or(|kind| kind == timer.kind) => Some(timer),
            _ => None,
        }
    }

    pub(super) fn is_clock_running(&self) -> bool {
        self.timer()
            .is_some_and(|timer| matches!(timer.clock, Clock::Inspecting(_) | Clock::Running(_)))
    }

    pub(super) fn set_timer(&mut self, kind: Option<Kind>) -> anyhow::Result<()> {
        let Some(kind) = kind else {
            self.activity = Activity::Solving;
            return Ok(());
        };
        self.player.pause();
        self.activity = Activity::Timing(Box::new(Timer::new(kind)));
        self.records.kind = kind;
        self.scramble()?;
        self.load_times()
    }

    /// Readies the timer for the scramble that has just come.
    pub(super) fn arm_timer(&mut self, uncounted: Option<&'static str>) {
        let position = self.position();
        let uncounted = uncounted.or(position.has_shared_colors().then_some("it has two colors"));
        let (scramble, inspects, now) =
            (position.scramble.clone(), self.config.inspection, self.now);
        let Some(timer) = self.timer_of(None) else { return };
        (timer.scramble, timer.uncounted) = (scramble, uncounted);
        let shows_cube = timer.kind == Kind::Keyboard;
        timer.clock = if inspects && shows_cube { Clock::Inspecting(now) } else { Clock::Ready };
    }

    /// Drops the attempt, and says whether a clock was running.
    pub(super) fn abandon_attempt(&mut self) -> bool {
        let was_running = self.is_clock_running();
        if let Some(timer) = self.timer_of(None) {
            timer.stop();
        }
        was_running
    }

    pub(super) fn disqualify(&mut self, reason: &'static str) {
        if let Some(timer) = self.timer_of(None) {
            timer.uncounted.get_or_insert(reason);
        }
    }

    pub(super) fn time_turns(&mut self, moves: &[Move]) {
        let (Activity::Timing(timer), position) = (&mut self.activity, self.session.position())
        else {
            return;
        };
        if timer.kind == Kind::Keyboard {
            timer.turned(moves, &position.cube, self.now);
            if position.is_solved() {
                self.finish_attempt();
            }
        }
    }

    /// Takes the physical timer one step toward running, and says whether there is one.
    pub(super) fn start_stopwatch(&mut self) -> bool {
        let (inspects, now) = (self.config.inspection, self.now);
        let Some(timer) = self.timer_of(Some(Kind::Physical)) else { return false };
        timer.pressed = Some(now);
        match timer.clock {
            Clock::Ready if inspects => timer.clock = Clock::Inspecting(now),
            Clock::Ready | Clock::Inspecting(_) => timer.start(now),
            Clock::Idle | Clock::Running(_) => self.perform(Action::Scramble),
        }
        true
    }

    /// Gives a key to a physical timer that runs or has just stopped. Says whether it took it.
    pub(super) fn stopwatch_key(&mut self, key: Key) -> bool {
        let (now, is_play) = (self.now, self.keymap.action(key) == Some(&Action::Play));
        let is_typing = matches!(self.keymap.action(key), Some(Action::Type(_)));
        let Some(timer) = self.timer_of(Some(Kind::Physical)) else { return false };
        let is_held = timer.pressed.is_some_and(|pressed| now - pressed < KEY_REPEAT);
        match &mut timer.clock {
            _ if key.code == KeyCode::Esc || key == Key::INTERRUPT => return false,
            // As on a competition's timer, the clock starts when the key is let go.
            Clock::Running(attempt) if is_held && is_play => attempt.started = now,
            Clock::Running(_) => {
                timer.pressed = Some(now);
                self.notice = None;
                self.finish_attempt();
                self.perform(Action::Scramble);
                return true;
            }
            // The hand that stopped the clock may hit several keys, or rest on one.
            _ if is_held && !is_typing => {}
            _ => return false,
        }
        if is_play {
            timer.pressed = Some(now);
        }
        true
    }

    fn finish_attempt(&mut self) {
        let now = self.now;
        let Some(timer) = self.timer_of(None) else { return };
        let Some(attempt) = timer.stop() else { return };
        let solve = Solve {
            ended: SystemTime::now()
                .duration_since(UNIX_EPOCH)
                .map_or(0, |since| since.as_millis() as i64),
            kind: timer.kind,
            millis: (now - attempt.started).as_millis() as u64,
            penalty: attempt.penalty,
            scramble: format_moves(&timer.scramble),
            moves: format_moves(&attempt.moves),
            splits: attempt.splits,
        };
        timer.last = Some((solve.clone(), attempt.moves));
        match timer.uncounted {
            Some(why) => {
                self.say(Tone::Plain, format!("Solved in {}, not counted: {why}.", solve.score()))
            }
            None => {
                let recorded = self.record(solve);
                self.report(recorded);
            }
        }
    }

    /// Shows the next move of the solution that the user is following, or else finds one.
    pub(super) fn give_hint(&mut self) -> anyhow::Result<()> {
        let position = self.session.position();
        if let Some(replay) = position.replay.as_ref().filter(|replay| replay.next().is_some()) {
            let rest = replay.track.moves[replay.playhead()..].to_vec();
            self.hint = Some(Hint::new(position.cube.clone(), rest));
            self.player.pause();
        }
        match &mut self.hint {
            Some(hint) if hint.next(&position.cube).is_some() => hint.shown = true,
            _ => self.solve(Task::Hint)?,
        }
        self.disqualify("a hint was used");
        Ok(())
    }

    /// The hinted move and all that are left, while they are on the screen.
    pub fn shown_hint(&self) -> Option<(Move, &[Move])> {
        self.hint.as_ref().filter(|hint| hint.shown)?.next(&self.position().cube)
    }

    pub(super) fn drill(&mut self, drill: Drill) -> anyhow::Result<()> {
        let size = self.size();
        ensure!(
            size.get() >= Drill::SMALLEST,
            "The {size} has one stage only. Drills are for cubes of {} layers or more.",
            Drill::SMALLEST
        );
        let position = Position::new(drill.cube(size, rand::random()), self.position().scheme);
        self.replace(
            position,
            match drill {
                Drill::Edges => "The centers are solved: pair the edges",
                Drill::ThreeByThree => "The edges are paired: solve it as a 3x3x3",
            },
        );
        self.arm_timer(Some("it was a drill"));
        Ok(())
    }
}
