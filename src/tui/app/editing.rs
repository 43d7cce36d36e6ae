//! Opening the sticker editor, and its keys.

use std::fs;

use anyhow::{Context, ensure};
use crossterm::event::KeyCode;
use cubetui::{Color, Draft, Size};

use super::{App, Deed, Overlay, Tone};
use crate::store::draft;
use crate::tui::keymap::Key;
use crate::tui::model::{Direction, Editor, Position};

/// The file of a cube that was being entered when a signal or a closed window ended the program.
const UNFINISHED: &str = "unfinished.toml";

impl App {
    /// The editor, open or not, if it holds any stickers.
    pub(super) fn unfinished_editor(&self) -> Option<&Editor> {
        let editor = match &self.overlay {
            Some(Overlay::Editor(editor)) => Some(&**editor),
            _ => self.unfinished.as_deref(),
        };
        editor.filter(|editor| !editor.is_blank())
    }

    pub(super) fn keep_unfinished(&self) -> anyhow::Result<()> {
        let Some(editor) = self.unfinished_editor() else { return Ok(()) };
        let path = self.folders.data_file(UNFINISHED)?;
        ensure!(!path.exists(), "{} is in the way of the cube in the editor", path.display());
        draft::write(&path, &editor.typed)
    }

    /// Takes over the cube that [`App::keep_unfinished`] left.
    pub(super) fn recover_unfinished(&mut self) -> anyhow::Result<()> {
        let Some(path) = self.folders.data_file(UNFINISHED).ok().filter(|path| path.exists())
        else {
            return Ok(());
        };
        let draft = draft::read(&path)?;
        ensure!(draft.size().get() <= Editor::LARGEST, "{} is too large to edit", path.display());
        self.unfinished = Some(Box::new(Editor::new(draft)));
        let key = self.keymap.label("edit");
        self.say(Tone::Plain, format!("{key} goes on with the cube that you were entering."));
        fs::remove_file(&path).with_context(|| format!("cannot remove {}", path.display()))
    }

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
