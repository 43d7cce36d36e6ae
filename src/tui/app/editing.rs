//! Opening the sticker editor, and its keys.

use anyhow::{Context, ensure};
use crossterm::event::KeyCode;
use cubetui::{Color, Draft, Size};

use super::{App, Deed, Overlay, Tone};
use crate::tui::keymap::Key;
use crate::tui::model::{Direction, Editor, Position};

impl App {
    /// Goes on with an unfinished cube, or else starts a blank one.
    pub(super) fn edit(&mut self) -> anyhow::Result<()> {
        match self.unfinished.take() {
            Some(editor) => self.overlay = Some(Overlay::Editor(editor)),
            None => self.start_editor(self.size())?,
        }
        self.player.pause();
        self.abandon_attempt();
        Ok(())
    }

    pub(super) fn start_editor(&mut self, size: Size) -> anyhow::Result<()> {
        ensure!(
            size.get() <= Editor::LARGEST,
            "The editor takes cubes of up to {} layers.",
            Editor::LARGEST
        );
        self.overlay = Some(Overlay::Editor(Box::new(Editor::new(Draft::blank(size)))));
        Ok(())
    }

    /// Opens the editor on an impossible cube, unless it is too large or would displace another.
    pub(super) fn mend(&mut self, draft: &Draft) -> bool {
        let fits = draft.size().get() <= Editor::LARGEST && self.unfinished.is_none();
        if fits {
            let mut editor = Editor::new(draft.clone());
            editor.cursor = editor.marks.first().copied().unwrap_or(editor.cursor);
            self.overlay = Some(Overlay::Editor(Box::new(editor)));
        }
        fits
    }

    pub(super) fn editor_key(&mut self, mut editor: Box<Editor>, key: Key) -> anyhow::Result<()> {
        let size = editor.size();
        match key.code {
            KeyCode::Esc => {
                if !editor.is_blank() {
                    self.say(
                        Tone::Plain,
                        format!("{} goes on with that cube.", self.keymap.label("edit")),
                    );
                    self.unfinished = Some(editor);
                }
                return Ok(());
            }
            KeyCode::Enter if let Some(state) = editor.state.take() => {
                let guide = self.keymap.label("guide");
                let news = format!("That is a real cube. {guide} guides you through a solution");
                self.replace(Position::new(state.cube, state.scheme), &news);
                self.session.unsaved = true;
                return Ok(());
            }
            KeyCode::Up => editor.walk(Direction::Up),
            KeyCode::Down => editor.walk(Direction::Down),
            KeyCode::Left => editor.walk(Direction::Left),
            KeyCode::Right => editor.walk(Direction::Right),
            KeyCode::Tab => editor.change_face(if key.shift { -1 } else { 1 }),
            KeyCode::Delete => editor.paint(None),
            KeyCode::Backspace => {
                editor.advance(-1);
                editor.paint(None);
            }
            KeyCode::Char(' ') => editor.advance(1),
            KeyCode::Char('n') => editor.go_to_next_mark(),
            KeyCode::Char('c') if editor.is_blank() && size == self.size() => {
                *editor = Editor::new(Draft::of(&self.position().cube, self.position().scheme));
            }
            KeyCode::Char(letter) if let Some(color) = Color::from_letter(letter) => {
                editor.paint(Some(color));
                editor.advance(1);
            }
            _ => {}
        }
        let (is_blank, missing) = (editor.is_blank(), editor.missing());
        self.overlay = Some(Overlay::Editor(editor));
        let layers = match key.code {
            KeyCode::Enter if missing > 0 => anyhow::bail!("Stickers still to enter: {missing}."),
            KeyCode::Enter => {
                anyhow::bail!("No real cube looks like this. Check the marked stickers.")
            }
            KeyCode::Char('+' | '=') => size.get() + 1,
            KeyCode::Char('-') => size.get() - 1,
            KeyCode::Char('x') => size.get(),
            _ => return Ok(()),
        };
        let size = Size::new(layers).context("There is no such cube")?;
        if is_blank {
            return self.start_editor(size);
        }
        self.ask(
            format!("Clear the stickers, and start over with a {size}?"),
            Deed::ClearEditor(size),
        );
        Ok(())
    }
}
