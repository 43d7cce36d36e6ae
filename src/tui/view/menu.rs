//! Menus: a small one over the main screen, or a list beside a preview of each cube.

use cubetui::Metric;
use ratatui::layout::Constraint::{Fill, Length};
use ratatui::layout::{Layout, Rect};
use ratatui::style::Color;
use ratatui::text::{Line, Span};

use super::net::Scene;
use super::text::{clip, grouped, window, wrapped};
use super::{Painter, frame, remark};
use crate::tui::action::Subject;
use crate::tui::app::Menu;
use crate::tui::theme::{ACCENT, BAD, MUTED, SELECTED};

impl Painter<'_> {
    pub(super) fn menu(&mut self, area: Rect, menu: &Menu) {
        let longest = menu.choices.iter().map(|choice| choice.about.len()).max().unwrap_or(0);
        let area =
            area.centered(Length(longest as u16 + 20), Length(menu.choices.len() as u16 + 2));
        let inner = self.text_pane(area, frame(title(menu.subject)).border_style(ACCENT));
        let rows = menu.choices.iter().map(|choice| {
            let mark = if choice.is_current { '●' } else { ' ' };
            Line::from(vec![
                format!("{mark} {:<13}", choice.word).into(),
                Span::styled(choice.about.clone(), MUTED),
            ])
        });
        self.list(inner, rows, menu.selected);
    }

    pub(super) fn gallery(&mut self, area: Rect, menu: &Menu) {
        let [list, preview] = Layout::horizontal([Length(24), Fill(1)]).areas(area);
        let list = self.text_pane(list, frame(title(menu.subject)));
        let rows =
            menu.choices.iter().map(|choice| Line::from(clip(&choice.word, list.width.into())));
        self.list(list, rows, menu.selected);
        match &menu.preview {
            Some(Ok(position)) => {
                let length = |moves| {
                    format!(
                        "{} {}",
                        grouped(Metric::Obtm.count(position.size(), moves)),
                        Metric::Obtm
                    )
                };
                let about = match &position.replay {
                    Some(replay) => format!("with a solution of {}", length(&replay.track.moves)),
                    None if !position.history.is_empty() => {
                        format!("turned by {}", length(&position.history))
                    }
                    None => menu.choices[menu.selected].about.clone(),
                };
                let about =
                    Some(about).filter(|about| !about.is_empty()).map(remark).unwrap_or_default();
                let inner = self.pane(preview, frame(&position.size().to_string()).title(about));
                self.preview(inner, &Scene::plain(&position.cube, position.scheme));
            }
            Some(Err(error)) => {
                let inner = self.text_pane(preview, frame("Cannot be opened"));
                self.lines(inner, wrapped(&format!("{error:#}"), inner.width, BAD).collect());
            }
            None => {}
        }
    }

    /// Rows that scroll with the selected one, and that can be clicked.
    pub(super) fn list<'a>(
        &mut self,
        area: Rect,
        rows: impl ExactSizeIterator<Item = Line<'a>>,
        selected: usize,
    ) {
        let first = window(selected, rows.len(), area.height);
        for ((place, line), row) in rows.enumerate().skip(first).zip(area.rows()) {
            self.lines(row, vec![line]);
            if place == selected {
                self.buffer.set_style(row, SELECTED.not_dim().fg(Color::Reset));
            }
            self.hits.items.push((row, place));
        }
    }
}

fn title(subject: Subject) -> &'static str {
    match subject {
        Subject::Pattern => "Patterns",
        Subject::Method => "Method",
        Subject::Effort => "Effort",
        Subject::Timer => "Timer",
        Subject::Drill => "Drill",
        Subject::Theme => "Theme",
        Subject::Keymap => "Keymap",
        Subject::Open => "Open",
        Subject::Copy => "Copy",
    }
}
