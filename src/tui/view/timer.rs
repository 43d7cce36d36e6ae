//! The timer: the clock, the solve's moves and splits, and the averages.

use std::time::Duration;

use cubetui::{Metric, Move};
use ratatui::layout::Constraint::Fill;
use ratatui::layout::{Layout, Rect};
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::font::large;
use super::text::{spread, wrapped};
use super::{Painter, SIDE, frame, remark};
use crate::store::times::{Kind, Penalty, Score, Split};
use crate::tui::model::{Clock, INSPECTION, SPLITS, Timer};
use crate::tui::theme::{self, ACCENT, BAD, GOOD, MUTED};

impl Painter<'_> {
    pub(super) fn timer(&mut self, area: Rect, timer: &Timer) {
        let solves = format!("solves: {}", self.app.records.solves.len());
        let area = self.text_pane(
            area,
            frame(&format!("Timer · {}", timer.kind.name())).title_bottom(remark(solves)),
        );
        let is_wide = area.width >= 2 * SIDE - 4;
        let [left, right] = Layout::horizontal([Fill(3), Fill(2)]).spacing(3).areas(area);
        let clock = if is_wide { left } else { area };

        let (face, style, advice) = self.reading(timer);
        let mut lines = Vec::from_iter((area.height > 17 || is_wide).then(Line::default));
        lines.extend(large(&face, if is_wide { 2 } else { 1 }, clock.width, style));
        lines.extend(is_wide.then(Line::default));
        lines.extend(wrapped(&advice, clock.width, MUTED).map(Line::centered));
        lines.push(Line::default());
        match (&timer.clock, &timer.last) {
            (Clock::Running(attempt), _) => {
                lines.extend(self.solve_lines(
                    &attempt.moves,
                    self.app.now - attempt.started,
                    &attempt.splits,
                    clock.width,
                ));
            }
            (_, Some((solve, moves))) => {
                lines.extend(self.solve_lines(
                    moves,
                    Duration::from_millis(solve.millis),
                    &solve.splits,
                    clock.width,
                ));
            }
            _ => {}
        }
        let averages = self.averages(if is_wide { right.width } else { area.width });
        if is_wide {
            self.lines(right, [Line::default()].into_iter().chain(averages).collect());
        } else {
            let gap = usize::from(area.height).saturating_sub(lines.len() + averages.len());
            lines.extend(vec![Line::default(); gap].into_iter().chain(averages));
        }
        self.lines(clock, lines);
    }

    /// What the clock shows, in which style, and the words under it.
    fn reading(&self, timer: &Timer) -> (String, Style, String) {
        let (now, keys) = (self.app.now, &self.app.keymap);
        let starts = match timer.kind {
            Kind::Keyboard => "The first turn starts it".into(),
            Kind::Physical => format!("{} starts it", keys.label("play")),
        };
        let last =
            timer.last.as_ref().map_or(Score::Time(0), |(solve, _)| solve.score()).to_string();
        let uncounted = timer.uncounted.map(|why| format!("Not counted: {why}"));
        match &timer.clock {
            Clock::Idle => (
                last,
                GOOD,
                uncounted.unwrap_or(format!("{} for a new scramble", keys.label("scramble"))),
            ),
            Clock::Ready if self.app.config.inspection && timer.kind == Kind::Physical => {
                (last, Style::new(), format!("{} starts the inspection", keys.label("play")))
            }
            Clock::Ready => (last, Style::new(), starts),
            Clock::Inspecting(since) => match Timer::penalty_after(now - *since) {
                Penalty::None => {
                    ((INSPECTION - (now - *since)).as_secs_f64().ceil().to_string(), ACCENT, starts)
                }
                penalty => (penalty.label().into(), BAD, starts),
            },
            Clock::Running(attempt) => {
                let stops = if timer.kind == Kind::Physical {
                    "Any key stops it"
                } else {
                    "It stops when solved"
                };
                (
                    Score::Time((now - attempt.started).as_millis() as u64).to_string(),
                    ACCENT,
                    uncounted.unwrap_or(stops.into()),
                )
            }
        }
    }

    /// The length and pace of a keyboard solve, and each finished stage's share.
    fn solve_lines(
        &self,
        moves: &[Move],
        time: Duration,
        splits: &[Split],
        width: u16,
    ) -> Vec<Line<'static>> {
        if moves.is_empty() {
            return Vec::new();
        }
        let length = |moves| format!("{} {}", Metric::Obtm.count(self.size(), moves), Metric::Obtm);
        let turns = Metric::Btm.count(self.size(), moves) as f64;
        let pace = if time.as_millis() < 100 {
            String::new()
        } else {
            format!("{:.2} turns/s", turns / time.as_secs_f64())
        };
        let mut lines = vec![spread(length(moves), pace, width)];
        let mut before = Split::default();
        for (index, (name, &split)) in SPLITS.into_iter().zip(splits).enumerate() {
            let figures = format!(
                "{} {:>8}",
                length(&moves[before.moves..split.moves]),
                Score::Time(split.millis - before.millis)
            );
            lines.push(spread(Span::styled(name, theme::stage(index)), figures, width));
            before = split;
        }
        lines
    }

    /// Each statistic's current and best value, under a heading.
    pub(super) fn averages(&self, width: u16) -> Vec<Line<'static>> {
        let figure = |score: Option<Score>| score.map_or("-".into(), |score| score.to_string());
        let heading = spread("", format!("{:>8} {:>8}", "current", "best"), width).style(MUTED);
        let rows = self.app.records.summary.iter().map(|&(average, current, best)| {
            spread(
                Span::styled(average.name, MUTED),
                format!("{:>8} {:>8}", figure(current), figure(best)),
                width,
            )
        });
        [heading].into_iter().chain(rows).collect()
    }
}
