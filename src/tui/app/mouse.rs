//! Clicks, drags and the wheel, and moving over the net.

use anyhow::ensure;
use crossterm::event::{KeyCode, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use cubetui::Sticker;
use ratatui::layout::Position as Cell;

use super::{App, Overlay};
use crate::tui::action::Action;
use crate::tui::model::{Direction, Editor};
use crate::tui::theme::Depth;

/// What the held button has hold of.
#[derive(Clone, Copy)]
pub enum Drag {
    Playhead,
    Sticker(Sticker, Cell),
}

impl App {
    pub(super) fn point(&mut self, mouse: MouseEvent) {
        let cell = Cell::new(mouse.column, mouse.row);
        let sideways = mouse.modifiers.contains(KeyModifiers::SHIFT);
        match mouse.kind {
            _ if self.question.is_some() => {}
            MouseEventKind::Down(MouseButton::Left) => self.click(cell),
            MouseEventKind::Drag(MouseButton::Left) => self.drag_to(cell),
            MouseEventKind::Up(_) => self.drag = None,
            MouseEventKind::ScrollUp if !sideways => self.wheel(Direction::Up, KeyCode::Up),
            MouseEventKind::ScrollDown if !sideways => self.wheel(Direction::Down, KeyCode::Down),
            MouseEventKind::ScrollUp | MouseEventKind::ScrollLeft => self.scroll(Direction::Left),
            MouseEventKind::ScrollDown | MouseEventKind::ScrollRight => {
                self.scroll(Direction::Right)
            }
            _ => {}
        }
    }

    fn click(&mut self, cell: Cell) {
        self.notice = None;
        let item = self.hits.items.iter().find(|(area, _)| area.contains(cell)).map(|item| item.1);
        let button = self.hits.buttons.iter().rfind(|(area, _)| area.contains(cell));
        match (&mut self.overlay, item) {
            (Some(Overlay::Editor(editor)), Some(color)) => {
                editor.brush = cubetui::Color::ALL[color]
            }
            (Some(Overlay::Editor(_)), None) => self.drag_to(cell),
            (Some(Overlay::Times { selected }), Some(place)) => *selected = place,
            (Some(Overlay::Menu(menu)), Some(place)) if menu.selected == place => {
                self.press(KeyCode::Enter.into());
            }
            (Some(Overlay::Menu(_)), Some(place)) => self.select_in_menu(place),
            (Some(Overlay::Page { .. } | Overlay::Menu(_)), _) => self.overlay = None,
            (Some(_), _) => {}
            (None, _) if self.hits.bar.contains(cell) => {
                self.drag = Some(Drag::Playhead);
                self.drag_to(cell);
            }
            (None, _) => match button {
                Some((_, action)) => self.perform(action.clone()),
                None => {
                    self.drag = self.sticker_at(cell, self.size()).map(|at| Drag::Sticker(at, cell))
                }
            },
        }
    }

    fn drag_to(&mut self, cell: Cell) {
        if let Some(Overlay::Editor(editor)) = &self.overlay {
            let sticker = self.sticker_at(cell, editor.size());
            if let (Some(Overlay::Editor(editor)), Some(sticker)) = (&mut self.overlay, sticker) {
                editor.cursor = sticker;
                editor.paint(Some(editor.brush));
            }
            return;
        }
        match (self.drag, self.replay()) {
            (Some(Drag::Playhead), Ok(replay)) => {
                let last = usize::from(self.hits.bar.width).max(2) - 1;
                let along = usize::from(cell.x.saturating_sub(self.hits.bar.x)).min(last);
                self.perform(Action::Seek((along * replay.track.moves.len() + last / 2) / last));
            }
            (Some(Drag::Sticker(sticker, from)), _) => {
                let x = i32::from(cell.x) - i32::from(from.x);
                let y = 2 * (i32::from(cell.y) - i32::from(from.y));
                let is_far =
                    self.hits.net.is_some_and(|net| x.abs().max(y.abs()) >= net.pitch.max(2));
                if is_far && self.sticker_at(from, self.size()) == Some(sticker) {
                    self.drag = None;
                    self.turn(Direction::nearest(x, y).drag(self.size(), sticker).as_slice());
                }
            }
            _ => {}
        }
    }

    /// The cube may have changed since the last frame was drawn.
    fn sticker_at(&self, cell: Cell, size: cubetui::Size) -> Option<Sticker> {
        self.hits.net.filter(|net| net.size == size)?.sticker_at(cell)
    }

    fn wheel(&mut self, way: Direction, arrow: KeyCode) {
        match self.overlay {
            None => self.scroll(way),
            Some(Overlay::Entry(_) | Overlay::Editor(_)) => {}
            Some(_) => self.press(arrow.into()),
        }
    }

    /// Moves over a large net by a quarter of what is in view.
    pub(super) fn scroll(&mut self, way: Direction) {
        let Some(net) = self.hits.net else { return };
        let stride = (i32::from(net.area.height) / 2 / net.pitch).max(1);
        let (x, y) = net.reachable(self.camera.scroll);
        self.camera.scroll = net.reachable((x + way.step().0 * stride, y + way.step().1 * stride));
    }

    /// Goes from the net through each face, and back to the net.
    pub(super) fn zoom(&mut self) {
        let mut faces = Editor::FACES.into_iter();
        if let Some(shown) = self.camera.zoom {
            faces.find(|&face| face == shown);
        }
        (self.camera.zoom, self.camera.scroll, self.camera.solid) = (faces.next(), (0, 0), false);
    }

    pub(super) fn toggle_solid(&mut self) -> anyhow::Result<()> {
        ensure!(self.theme.depth > Depth::None, "The 3D view needs color, and NO_COLOR is set.");
        self.camera.solid = !self.camera.solid;
        Ok(())
    }
}
