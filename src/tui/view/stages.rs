//! The Stages pane: each phase with its state, moves and time, and the tables being built.

use std::time::Duration;

use cubetui::{Metric, Phase, Solution};
use itertools::Itertools;
use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::text::{bar, clip, duration, grouped, spread, window, wrap, wrapped};
use super::{Painter, frame, remark};
use crate::tui::action::Action;
use crate::tui::theme::{self, ACCENT, MUTED};
use crate::tui::worker::TableBuild;

/// How much of the phases that are not the current one is shown.
#[derive(Clone, Copy, PartialEq)]
enum Density {
    Wrapped,
    Clipped,
    /// Only so many around the current one, in its stage.
    Nearest(u16),
}

/// A solution, or a draft of one, with the phase that is being played or searched.
struct Listing<'a> {
    solution: &'a Solution,
    current: usize,
    /// While searching: the time that the current phase has taken. Later phases have no figures.
    searching: Option<Duration>,
    width: u16,
}

/// A line, with the place of the phase that it belongs to.
type Row = (Line<'static>, usize);

impl Painter<'_> {
    pub(super) fn stages(&mut self, area: Rect) {
        let app = self.app;
        let job = app.job.as_ref().filter(|job| job.is_search());
        let block = frame("Stages").title(remark("OBTM · time"));
        let area = self.text_pane(area, block);
        let replay = app.position().replay.as_ref().filter(|_| job.is_none());
        let listing = match (job, replay) {
            (Some(job), _) if let Some(draft) = &job.live.draft => Listing {
                solution: draft,
                current: job.live.phase,
                searching: Some(job.live.stats.elapsed),
                width: area.width,
            },
            (_, Some(replay)) => {
                let track = &replay.track;
                let current =
                    replay.next().map_or(track.phases.len(), |_| track.phase_at(replay.playhead()));
                Listing { solution: &track.solution, current, searching: None, width: area.width }
            }
            _ => return,
        };
        let rows = listing.fitted(area.height.into());
        let current = rows.iter().rposition(|row| row.1 <= listing.current).unwrap_or(0);
        let first = window(current, rows.len(), area.height);
        for ((line, phase), row) in rows.into_iter().skip(first).zip(area.rows()) {
            self.lines(row, vec![line]);
            if let Some((_, moves)) = replay.and_then(|replay| replay.track.phases.get(phase)) {
                self.hits.buttons.push((row, Action::Seek(moves.start)));
            }
        }
    }

    /// Until the search can begin: a gauge for the table being built, and those before it.
    pub(super) fn tables(&mut self, area: Rect, tables: &[TableBuild]) {
        let waited = self.app.job.as_ref().map(|job| self.app.now - job.started);
        let clock =
            remark(format!("table {} · {}", tables.len(), duration(waited.unwrap_or_default())));
        let area = self.text_pane(area, frame("Stages").title(clock));
        let Some((table, built)) = tables.split_last() else { return };
        let why = "Building lookup tables, which are kept for later solves.";
        let mut lines = wrapped(why, area.width, Style::new()).collect_vec();
        let room = area.width.saturating_sub(6);
        let filled = bar(table.share, room);
        let rest = "░".repeat(usize::from(room).saturating_sub(filled.chars().count()));
        let percent = format!("{:>4.0} %", 100.0 * table.share);
        lines.extend([
            Line::default(),
            Line::styled(format!("▶ {}", table.name), ACCENT),
            vec![Span::styled(filled, ACCENT), Span::styled(rest, MUTED), percent.into()].into(),
        ]);
        let built =
            built.iter().rev().map(|table| Line::styled(format!("✓ {}", table.name), MUTED));
        self.lines(area, lines.into_iter().chain(built).collect());
    }
}

impl Listing<'_> {
    /// The fullest rows that fit. One too many may scroll, or else each phase whose name takes a
    /// second line would change the layout.
    fn fitted(&self, height: usize) -> Vec<Row> {
        let is_short = self.solution.phases().count() <= height;
        let fuller = [(Density::Wrapped, height), (Density::Clipped, height + 1)];
        let fuller = fuller.into_iter().filter(|_| is_short);
        let mut fitting = fuller.filter_map(|(density, room)| {
            Some(self.rows(density)).filter(|rows| rows.len() <= room)
        });
        let phases = height.saturating_sub(self.solution.stages.len() + 2).max(1);
        fitting.next().unwrap_or_else(|| self.rows(Density::Nearest(phases as u16)))
    }

    fn rows(&self, density: Density) -> Vec<Row> {
        let mut rows = Vec::new();
        let mut first = 0;
        for (index, stage) in self.solution.stages.iter().enumerate() {
            let places = first..first + stage.phases.len();
            first = places.end;
            let is_current = places.contains(&self.current);
            let mark = if is_current {
                "▶ "
            } else if places.end <= self.current {
                "✓ "
            } else {
                "· "
            };
            let figures = self.figures(&stage.phases, places.start);
            let room = usize::from(self.width).saturating_sub(figures.len() + 3);
            let name = Span::styled(
                format!("{mark}{}", clip(&stage.name, room)),
                theme::stage(index).bold(),
            );
            rows.push((spread(name, figures, self.width), places.start));
            let (hidden, shown) = match density {
                Density::Nearest(_) if !is_current => (0, 0),
                Density::Nearest(most) => {
                    (window(self.current - places.start, places.len(), most), most.into())
                }
                _ => (0, places.len()),
            };
            for (place, phase) in places.zip(&stage.phases).skip(hidden).take(shown) {
                let is_whole = density == Density::Wrapped || place == self.current;
                let lines = self.phase_lines(phase, place, is_whole, stage.phases.len() > 1);
                rows.extend(lines.into_iter().map(|line| (line, place)));
            }
        }
        rows
    }

    /// A phase's name beside its figures. The only phase of a stage has the stage's.
    fn phase_lines(
        &self,
        phase: &Phase,
        place: usize,
        is_whole: bool,
        has_figures: bool,
    ) -> Vec<Line<'static>> {
        let style = if place == self.current { Style::new() } else { MUTED };
        let mark = if place == self.current { "▸ " } else { "  " };
        let figures = if has_figures {
            self.figures(std::slice::from_ref(phase), place)
        } else {
            String::new()
        };
        let room = self.width.saturating_sub(figures.len() as u16 + 3);
        let mut names =
            if is_whole { wrap(&phase.name, room) } else { vec![clip(&phase.name, room.into())] }
                .into_iter();
        let head = format!("{mark}{}", names.next().unwrap_or_default());
        let rest = wrap(&itertools::join(names, " "), self.width.saturating_sub(2));
        let lines = [spread(head, figures, self.width)]
            .into_iter()
            .chain(rest.into_iter().map(|name| Line::from(format!("  {name}"))));
        lines.map(|line| line.style(style)).collect()
    }

    /// The moves and the time of neighboring phases, as far as they are known.
    fn figures(&self, phases: &[Phase], first: usize) -> String {
        let known = if self.searching.is_some() {
            self.current.saturating_sub(first).min(phases.len())
        } else {
            phases.len()
        };
        let running =
            self.searching.filter(|_| (first..first + phases.len()).contains(&self.current));
        let time = phases[..known]
            .iter()
            .map(|phase| phase.stats.elapsed)
            .chain(running)
            .fold(Duration::ZERO, Duration::saturating_add);
        let moves = Metric::Obtm
            .count(self.solution.size, phases[..known].iter().flat_map(|phase| &phase.moves));
        match (known, running) {
            (0, None) => String::new(),
            (0, Some(_)) => duration(time),
            _ => format!("{} {:>7}", grouped(moves), duration(time)),
        }
    }
}
