//! The explorer: a coloring, and the number of its states at each depth.

use std::iter;

use cubetui::{Cube, Face};
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};

use ratatui::text::{Line, Span};

use super::net::Scene;
use super::text::{bar, grouped, wrapped};
use super::{Painter, frame, remark};
use crate::tui::app::{Explorer, Task};
use crate::tui::theme::{self, GOOD, MUTED};

/// Bars are as thick as lets this many fit, so that they seldom shift as the search goes deeper.
const USUAL_DEPTHS: usize = 15;

impl Painter<'_> {
    pub(super) fn explorer(&mut self, area: Rect, explorer: &Explorer) {
        let [left, depths] =
            Layout::horizontal([Length((area.width / 3).max(33)), Fill(1)]).areas(area);
        let [presets, preview] =
            Layout::vertical([Length(Explorer::PRESETS.len() as u16 + 2), Fill(1)]).areas(left);
        let (space, theme) = (explorer.space, &self.app.theme);

        let presets = self.text_pane(presets, frame("Colorings"));
        let rows = Explorer::PRESETS.iter().map(|(n, letters, about)| {
            Line::from(vec![format!("{n}x{n}x{n} {letters} ").into(), Span::styled(*about, MUTED)])
        });
        let chosen = (space.size.get(), space.coloring());
        let selected =
            Explorer::PRESETS.iter().position(|&(n, letters, _)| (n, letters.into()) == chosen);
        self.list(presets, rows, selected.unwrap_or(usize::MAX));

        let faces = Face::ALL.into_iter().flat_map(|face| {
            let color = space.scheme.color(face);
            let mark = if face.index() == explorer.cursor { '▸' } else { ' ' };
            [
                Span::raw(format!("{mark}{face}")),
                Span::styled(
                    format!(" {} ", color.letter()),
                    theme.written_on(theme.sticker(color)),
                ),
            ]
        });
        let inner = self.pane(preview, frame(&space.size.to_string()));
        let [preview, legend] = Layout::vertical([Fill(1), Length(1)]).areas(inner);
        self.lines(legend, vec![faces.collect::<Line>().centered()]);
        self.preview(preview, &Scene::plain(&Cube::solved(space.size), space.scheme));
        self.depths(depths, explorer);
    }

    fn depths(&mut self, area: Rect, explorer: &Explorer) {
        let (app, space) = (self.app, explorer.space);
        let explored = app.explored(space).map(|explored| &explored.exploration);
        let running = app.job.as_ref().filter(|job| job.task == Task::Explore);
        let counts = explored
            .map(|done| done.counts())
            .or(running.map(|job| &job.live.depths[..]))
            .unwrap_or_default();
        let mut block = frame(&format!("States by depth in {}", space.metric));
        if space.is_up_to_rotation() {
            block = block.title_bottom(remark("up to rotation"));
        }
        let area = self.text_pane(area, block);
        let total = grouped(counts.iter().sum::<u64>());
        let verdict = match (explored, running) {
            (Some(done), _) => Line::styled(
                format!("God's number {} {} · {total} states", done.gods_number(), space.metric),
                GOOD,
            ),
            (None, Some(_)) => Line::from(format!("Exploring… {total} states so far")),
            (None, None) => {
                let words = "God's number is the most moves that any position needs. Pick a coloring, or type \
                             a color for each face, and press Enter to visit every position.";
                return self.lines(area, wrapped(words, area.width, MUTED).collect());
            }
        };
        let most = counts.iter().copied().max().unwrap_or(1);
        let digits = grouped(most).len();
        let room = area.width.saturating_sub(digits as u16 + 4);
        let thickness = (usize::from(area.height - 2) / counts.len().max(USUAL_DEPTHS)).max(1);
        let hidden = (counts.len() + 2).saturating_sub(area.height.into());
        let rows = counts.iter().enumerate().skip(hidden).flat_map(|(depth, &count)| {
            let bar = Span::styled(bar(count as f64 / most as f64, room), theme::stage(0));
            let first = Line::from(vec![
                Span::styled(format!("{depth:>2} "), MUTED),
                format!("{:>digits$} ", grouped(count)).into(),
                bar.clone(),
            ]);
            let more = Line::from(vec![" ".repeat(digits + 4).into(), bar]);
            iter::once(first).chain(iter::repeat(more)).take(thickness)
        });
        self.lines(area, [verdict, Line::default()].into_iter().chain(rows).collect());
    }
}
