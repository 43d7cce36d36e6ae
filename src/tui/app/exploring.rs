//! The explorer of God's numbers, and the optimal solving of its two-color cubes.

use std::sync::Arc;

use anyhow::Context;
use crossterm::event::KeyCode;
use cubetui::{
    Cancel, Color, Exploration, ExploreError, ExploreOptions, Focus, Method, Metric, simplify,
};
use cubetui::{Phase, Scheme, Size, Solution, SolveError, Stage, explore};
use itertools::Itertools;
use rand::seq::IndexedRandom;

use super::input::{closes, moved};
use super::solving::Outcome;
use super::{Activity, App, Overlay, Task};
use crate::tui::keymap::Key;
use crate::tui::model::{Position, Track};
use crate::tui::worker::Reporter;

/// A cube whose states can be counted.
#[derive(Clone, Copy, PartialEq)]
pub struct Space {
    pub size: Size,
    pub scheme: Scheme,
    pub metric: Metric,
}

pub struct Explored {
    space: Space,
    pub exploration: Exploration,
}

pub struct Explorer {
    pub space: Space,
    /// The face whose color the next letter sets.
    pub cursor: usize,
    preset: usize,
}

impl Explorer {
    /// The colorings that Miller, Phaovibul and Shen studied, and the ordinary cube.
    pub const PRESETS: [(usize, &str, &str); 8] = [
        (2, "YWWWWW", "one face"),
        (2, "YWWYWW", "opposite faces"),
        (2, "YYWWWW", "adjacent faces"),
        (2, "YYWYWW", "a strip"),
        (2, "YYYWWW", "a corner"),
        (2, "WRGYOB", "six colors"),
        (3, "YWWWWW", "one face"),
        (3, "YWWYWW", "opposite faces"),
    ];

    fn preset(preset: usize, metric: Metric) -> Explorer {
        let (layers, letters, _) = Explorer::PRESETS[preset];
        let size = Size::new(layers).expect("the presets are in range");
        let colors = letters.chars().filter_map(Color::from_letter).collect_array();
        let scheme = Scheme(colors.expect("the presets have six colors"));
        Explorer { space: Space { size, scheme, metric }, cursor: 0, preset }
    }
}

impl Space {
    /// Six letters, for the faces URFDLB.
    pub fn coloring(self) -> String {
        self.scheme.0.iter().map(|color| color.letter()).collect()
    }

    /// A 2x2x2 has no fixed centers, so states that differ by a rotation count as one.
    pub fn is_up_to_rotation(self) -> bool {
        self.size == Size::MIN
    }

    fn explore(self, reporter: &Reporter, cancel: &Cancel) -> anyhow::Result<Arc<Explored>> {
        let mut options = ExploreOptions::default();
        (options.metric, options.up_to_rotation) = (self.metric, self.is_up_to_rotation());
        let report = |counts: &[u64], _| reporter.live().depths = counts.to_vec();
        match explore(self.size, self.coloring().parse()?, &options, report, cancel) {
            Ok(exploration) => Ok(Arc::new(Explored { space: self, exploration })),
            Err(ExploreError::Canceled) => Err(SolveError::Canceled.into()),
            Err(error) => Err(error.into()),
        }
    }
}

impl App {
    /// The finished exploration of a space, if it is the last one made.
    pub fn explored(&self, space: Space) -> Option<&Arc<Explored>> {
        self.exploration.as_ref().filter(|explored| explored.space == space)
    }

    pub(super) fn open_explorer(&mut self) {
        let mut explorer = Explorer::preset(0, Metric::Qtm);
        explorer.space = self.exploration.as_ref().map_or(explorer.space, |last| last.space);
        self.player.pause();
        self.abandon_attempt();
        self.overlay = Some(Overlay::Explorer(explorer));
    }

    pub(super) fn explorer_key(&mut self, mut explorer: Explorer, key: Key) -> anyhow::Result<()> {
        let before = explorer.space;
        let is_running = self.job.as_ref().is_some_and(|job| job.task == Task::Explore);
        let space = &mut explorer.space;
        match key.code {
            _ if closes(key) && is_running => self.job = None,
            _ if closes(key) => return Ok(()),
            KeyCode::Enter if let Some(explored) = self.explored(before) => {
                return self.load_hardest(&explored.clone());
            }
            KeyCode::Enter if !is_running => self
                .start_job(Task::Explore, move |reporter, cancel| {
                    before.explore(reporter, cancel).map(Outcome::Explored)
                })?,
            KeyCode::Char('m') if space.metric == Metric::Qtm => space.metric = Metric::Obtm,
            KeyCode::Char('m') => space.metric = Metric::Qtm,
            KeyCode::Char(digit @ ('2' | '3')) => {
                space.size = Size::new(digit as usize - '0' as usize)?
            }
            KeyCode::Left | KeyCode::Backspace => explorer.cursor = (explorer.cursor + 5) % 6,
            KeyCode::Right => explorer.cursor = (explorer.cursor + 1) % 6,
            KeyCode::Char(letter) if let Some(color) = Color::from_letter(letter) => {
                space.scheme.0[explorer.cursor] = color;
                explorer.cursor = (explorer.cursor + 1) % 6;
            }
            _ if let Some(preset) = moved(explorer.preset, Explorer::PRESETS.len(), key) => {
                explorer = Explorer::preset(preset, before.metric);
            }
            _ => {}
        }
        if is_running && explorer.space != before {
            self.job = None;
        }
        self.overlay = Some(Overlay::Explorer(explorer));
        Ok(())
    }

    fn load_hardest(&mut self, explored: &Explored) -> anyhow::Result<()> {
        let Space { size, scheme, metric } = explored.space;
        let hardest = explored.exploration.hardest();
        let scramble = hardest.choose(&mut rand::rng());
        let position = Position::scrambled(
            size,
            scheme,
            scramble.map_or(Vec::new(), |moves| simplify(size, moves)),
        );
        let depth = explored.exploration.gods_number();
        self.activity = Activity::Solving;
        self.replace(position, &format!("One of the hardest positions: it takes {depth} {metric}"));
        Ok(())
    }

    /// The space that holds the cube, if it is the explorer's to solve.
    pub(super) fn own_space(&self) -> Option<Space> {
        let (size, scheme) = (self.size(), self.position().scheme);
        let last = self.exploration.as_ref().map(|last| last.space);
        let last = last.filter(|last| (last.size, last.scheme) == (size, scheme));
        let fresh = Space { size, scheme, metric: Metric::Qtm };
        self.position().has_shared_colors().then(|| last.unwrap_or(fresh))
    }

    /// Solves by the distances of all states, which are found first if they are not at hand.
    pub(super) fn solve_optimally(&mut self, space: Space, task: Task) -> anyhow::Result<()> {
        let (known, cube) = (self.explored(space).cloned(), self.position().cube.clone());
        let started = self.now;
        self.start_job(task, move |reporter, cancel| {
            let explored = known.map_or_else(|| space.explore(reporter, cancel), Ok)?;
            let mut phase = Phase::new(format!("the fewest moves in {}", space.metric), Focus::All);
            let moves = explored.exploration.solve(&cube).context("No turns solve this cube.")?;
            phase.moves = simplify(space.size, &moves);
            phase.stats.elapsed = started.elapsed();
            let solution = Solution::new(
                space.size,
                Method::Reduction,
                vec![Stage::new("Optimal", vec![phase])],
            );
            Ok(Outcome::Solved(Track::new(&cube, solution), Some(explored)))
        })
    }
}
