//! The kept times, and the list in which they are corrected, replayed and exported.

use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use crossterm::event::KeyCode;
use cubetui::{Focus, Lowercase, Method, Phase, Scheme, Size, Solution, Stage, parse_moves};

use super::input::{closes, moved};
use super::{Activity, App, Deed, Overlay, Tone};
use crate::store::times::{self, Average, Kind, Penalty, Score, Solve};
use crate::store::write_atomic;
use crate::tui::keymap::Key;
use crate::tui::model::{Position, Replay, SPLITS, Track};

/// The times of the cube's size and of one kind, oldest first.
pub struct Records {
    pub kind: Kind,
    pub solves: Vec<Solve>,
    pub scores: Vec<Score>,
    /// Each statistic's current and best value.
    pub summary: Vec<(Average, Option<Score>, Option<Score>)>,
    size: Option<Size>,
    /// Solves that could not be written. Each later write tries them again.
    pub(super) unwritten: Vec<(Size, Solve)>,
}

impl Default for Records {
    fn default() -> Records {
        let (solves, scores, summary, unwritten) = Default::default();
        Records { kind: Kind::Keyboard, solves, scores, summary, size: None, unwritten }
    }
}

impl App {
    /// The stored solves of the cube's size, and after them those that are only in memory.
    fn all_times(&self) -> (Vec<Solve>, anyhow::Result<()>) {
        let (mut solves, read) = match times::load(&self.folders, self.size()) {
            Ok(solves) => (solves, Ok(())),
            Err(error) => (Vec::new(), Err(error)),
        };
        let unwritten = self.records.unwritten.iter().filter(|(size, _)| *size == self.size());
        solves.extend(unwritten.map(|(_, solve)| solve.clone()));
        (solves, read)
    }

    pub(super) fn load_times(&mut self) -> anyhow::Result<()> {
        let (mut solves, read) = self.all_times();
        solves.retain(|solve| solve.kind == self.records.kind);
        let scores: Vec<Score> = solves.iter().map(Solve::score).collect();
        let summary =
            Average::ALL.map(|average| (average, average.current(&scores), average.best(&scores)));
        self.records.size = Some(self.size());
        (self.records.solves, self.records.scores, self.records.summary) =
            (solves, scores, summary.into());
        read
    }

    /// Keeps a timer's statistics in step with the cube's size.
    pub(super) fn follow_size(&mut self) {
        let is_other_size = self.records.size != Some(self.size());
        if let (Activity::Timing(timer), true) = (&mut self.activity, is_other_size) {
            timer.last = None;
            let loaded = self.load_times();
            self.report(loaded);
        }
    }

    pub(super) fn record(&mut self, solve: Solve) -> anyhow::Result<()> {
        let score = solve.score();
        let is_best = Average::SINGLE.best(&self.records.scores).is_some_and(|best| score < best);
        self.say(
            Tone::Good,
            format!("Solved in {score}{}", if is_best { ", a new best!" } else { "." }),
        );
        self.records.unwritten.push((self.size(), solve));
        let written = self.write_times();
        let loaded = self.load_times();
        written.context("The time is kept only until you quit").and(loaded)
    }

    pub(super) fn write_times(&mut self) -> anyhow::Result<()> {
        let mut result = Ok(());
        self.records.unwritten.retain(|(size, solve)| {
            let added = times::update(&self.folders, *size, |solves| solves.push(solve.clone()));
            added.map_err(|error| result = Err(error)).is_err()
        });
        result
    }

    fn change_times(&mut self, change: impl FnOnce(&mut Vec<Solve>)) -> anyhow::Result<()> {
        self.write_times()?;
        times::update(&self.folders, self.size(), change)?;
        self.load_times()
    }

    pub(super) fn delete_time(&mut self, solve: &Solve) -> anyhow::Result<()> {
        self.change_times(|solves| solves.retain(|other| !other.is(solve)))
    }

    pub(super) fn open_times(&mut self) -> anyhow::Result<()> {
        let latest = || Some(self.all_times().0.last()?.kind);
        self.records.kind =
            self.timer().map(|timer| timer.kind).or_else(latest).unwrap_or(Kind::Keyboard);
        self.overlay = Some(Overlay::Times { selected: 0 });
        self.load_times()
    }

    pub(super) fn times_key(&mut self, selected: usize, key: Key) -> anyhow::Result<()> {
        if closes(key) {
            self.records.kind = self.timer().map_or(self.records.kind, |timer| timer.kind);
            return self.load_times().or(Ok(()));
        }
        let count = self.records.solves.len();
        let selected = selected.min(count.saturating_sub(1));
        let selected = moved(selected, count, key).unwrap_or(selected);
        self.overlay = Some(Overlay::Times { selected });
        match (key.code, self.records.solves.iter().nth_back(selected).cloned()) {
            (KeyCode::Tab, _) => {
                let is_keyboard = self.records.kind == Kind::Keyboard;
                self.records.kind = if is_keyboard { Kind::Physical } else { Kind::Keyboard };
                self.overlay = Some(Overlay::Times { selected: 0 });
                self.load_times()?;
            }
            (KeyCode::Char('e'), _) => {
                self.open_entry_with(format!("export times-{}.csv", self.size()))
            }
            (KeyCode::Char('p' | '+' | '2'), Some(solve)) => {
                self.penalize(&solve, Penalty::PlusTwo)?
            }
            (KeyCode::Char('d'), Some(solve)) => self.penalize(&solve, Penalty::Dnf)?,
            (KeyCode::Char('x') | KeyCode::Delete, Some(solve)) => {
                self.ask(format!("Delete the time {}?", solve.score()), Deed::DeleteTime(solve));
            }
            (KeyCode::Enter, Some(solve)) => self.replay_solve(&solve)?,
            _ => {}
        }
        Ok(())
    }

    /// Gives a solve a penalty, or takes the same one away again.
    fn penalize(&mut self, solve: &Solve, penalty: Penalty) -> anyhow::Result<()> {
        let penalty = if solve.penalty == penalty { Penalty::None } else { penalty };
        self.change_times(|solves| {
            solves
                .iter_mut()
                .filter(|other| other.is(solve))
                .for_each(|other| other.penalty = penalty);
        })
    }

    fn replay_solve(&mut self, solve: &Solve) -> anyhow::Result<()> {
        ensure!(solve.kind == Kind::Keyboard, "Only a keyboard solve has moves to replay.");
        let size = self.size();
        let parse =
            |text| parse_moves(text, size, Lowercase::Wide).context("The stored moves are damaged");
        let mut position = Position::scrambled(size, Scheme::default(), parse(&solve.scramble)?);
        let mut moves = parse(&solve.moves)?.into_iter();

        let splits = SPLITS.into_iter().zip(solve.splits.iter().copied());
        let whole = ("Solve", times::Split { millis: solve.millis, moves: moves.len() });
        let mut before = times::Split::default();
        let mut stages = Vec::new();
        for (name, end) in splits.chain(solve.splits.is_empty().then_some(whole)) {
            let mut phase = Phase::new("as you turned it", Focus::All);
            phase.moves = moves.by_ref().take(end.moves.saturating_sub(before.moves)).collect();
            phase.stats.elapsed =
                std::time::Duration::from_millis(end.millis.saturating_sub(before.millis));
            stages.push(Stage::new(name, vec![phase]));
            before = end;
        }
        let track = Track::new(&position.cube, Solution::new(size, Method::Reduction, stages));
        let is_whole = track.start().after(&track.moves).is_solved();
        ensure!(is_whole, "The stored moves do not solve the stored scramble.");
        position.replay = Some(Replay::new(track, 0));
        (self.overlay, self.activity) = (None, Activity::Solving);
        self.replace(position, &format!("Your solve in {}", solve.score()));
        self.start_playing();
        Ok(())
    }

    pub(super) fn export(&mut self, file: &str) -> anyhow::Result<()> {
        let path = PathBuf::from(file);
        if !path.exists() {
            return self.write_export(&path);
        }
        self.ask(format!("Overwrite {}?", path.display()), Deed::Export(path));
        Ok(())
    }

    pub(super) fn write_export(&mut self, path: &Path) -> anyhow::Result<()> {
        let (solves, read) = self.all_times();
        if solves.is_empty() {
            read?;
            anyhow::bail!("There are no times of the {} yet.", self.size());
        }
        write_atomic(path, times::export(self.size(), &solves).as_bytes())?;
        self.say(
            Tone::Good,
            format!("Exported {} to {}", self.size(), std::path::absolute(path)?.display()),
        );
        read
    }
}
