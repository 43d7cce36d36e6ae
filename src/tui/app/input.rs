//! Routing keys to whatever is on top.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::{App, Deed, Overlay};
use crate::tui::action::Action;
use crate::tui::keymap::Key;

/// The rows that Page Up and Page Down move in a list.
const PAGE: usize = 10;

impl App {
    pub fn handle(&mut self, input: Event) {
        match input {
            // Windows sends releases too.
            Event::Key(key) if key.kind == KeyEventKind::Release => {}
            // Esc and a key right after it arrive as one, with Alt.
            Event::Key(key) if key.modifiers - KeyModifiers::SHIFT == KeyModifiers::ALT => {
                self.press(KeyCode::Esc.into());
                self.press(KeyEvent { modifiers: key.modifiers - KeyModifiers::ALT, ..key });
            }
            Event::Key(key) => self.press(key),
            Event::Paste(text) => self.paste(&text),
            Event::Mouse(mouse) => self.point(mouse),
            Event::Resize(..) | Event::FocusGained | Event::FocusLost => {}
        }
    }

    pub(super) fn press(&mut self, event: KeyEvent) {
        let key = Key::from(event);
        if self.question.is_none() && self.overlay.is_none() && self.stopwatch_key(key) {
            return;
        }
        self.notice = None;
        let done = match self.question.take() {
            Some(question) => match (key.code, question.deed) {
                (KeyCode::Char('y' | 'Y'), deed) => self.confirm(deed),
                (_, Deed::Quit) if key == Key::INTERRUPT => self.confirm(Deed::Quit),
                _ => Ok(()),
            },
            None if key == Key::INTERRUPT => self.try_perform(Action::Quit),

            None => self.press_on_top(key, event),
        };
        self.report(done);
    }

    /// An overlay is taken out for its key, and puts itself back if it stays.
    fn press_on_top(&mut self, key: Key, event: KeyEvent) -> anyhow::Result<()> {
        let bound = self.keymap.action(key).cloned();
        if key.control && bound == Some(Action::Suspend) {
            return self.try_perform(Action::Suspend);
        }
        match self.overlay.take() {
            Some(Overlay::Entry(entry)) => self.entry_key(entry, event),
            Some(Overlay::Menu(menu)) => self.menu_key(menu, key)?,
            Some(Overlay::Times { selected }) => self.times_key(selected, key)?,
            Some(Overlay::Editor(editor)) => self.editor_key(editor, key)?,
            Some(Overlay::Explorer(explorer)) => self.explorer_key(explorer, key)?,
            Some(Overlay::Page { text, scroll }) => {
                let scroll = moved(scroll, self.hits.page_overflow + 1, key);
                self.overlay = scroll.map(|scroll| Overlay::Page { text, scroll });
            }
            None => match bound {
                Some(action @ (Action::Turn(_) | Action::Layer(_) | Action::Wide)) => {
                    self.try_perform(action)?;
                }
                Some(Action::Stop | Action::Undo) if self.hand.clear_prefix() => {}
                other => {
                    self.hand.clear_prefix();
                    other.map_or(Ok(()), |action| self.try_perform(action))?;
                }
            },
        }
        Ok(())
    }
}

/// The place to which a key moves the selection in a list, if it is such a key.
pub(super) fn moved(place: usize, length: usize, key: Key) -> Option<usize> {
    let target = match key.code {
        KeyCode::Up => place.saturating_sub(1),
        KeyCode::Down => place + 1,
        KeyCode::PageUp => place.saturating_sub(PAGE),
        KeyCode::PageDown => place + PAGE,
        KeyCode::Home => 0,
        KeyCode::End => length,
        _ => return None,
    };
    Some(target.min(length.saturating_sub(1)))
}

/// Whether a key closes a list.
pub(super) fn closes(key: Key) -> bool {
    matches!(key.code, KeyCode::Esc | KeyCode::Char('q'))
}
