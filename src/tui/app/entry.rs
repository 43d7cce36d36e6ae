//! The entry line, which takes moves, a state or a command.

use std::ops::Range;

use anyhow::anyhow;
use crossterm::event::{Event, KeyCode, KeyEvent};
use cubetui::{StateError, parse_moves};
use tui_input::backend::crossterm::EventHandler;
use tui_input::{Input, InputRequest};

use super::{App, Overlay};
use crate::store::Save;
use crate::tui::command::{Command, Takes};

/// Stands in the line for each line break of a paste.
const BREAK: &str = "↵";
/// A paste of more bytes than this is too long to edit, and is taken as it is.
const LONGEST_EDITED: usize = 4096;
/// No move is written with this many characters in a row, but a state often is.
const STATE_LIKE_RUN: usize = 20;

#[derive(Default)]
pub struct Entry {
    pub input: Input,
    /// The characters that the last error points at.
    pub fault: Option<Range<usize>>,
    /// The whole lines that Tab offers, and the one that it last took.
    pub completions: Vec<String>,
    pub completed: Option<usize>,
    /// How many lines back in the history the text is from.
    recalled: usize,
}

/// Why a line was not taken, and the bytes of it that are to blame.
type Refusal = (anyhow::Error, Option<Range<usize>>);

impl App {
    pub(super) fn open_entry(&mut self, command: &str) {
        self.open_entry_with(if command.is_empty() {
            String::new()
        } else {
            format!("{command} ")
        });
    }

    pub(super) fn open_entry_with(&mut self, text: String) {
        self.show_entry(Entry { input: Input::new(text), ..Entry::default() });
    }

    fn show_entry(&mut self, mut entry: Entry) {
        if entry.completed.is_none() {
            entry.completions = self.completions(entry.input.value());
        }
        self.overlay = Some(Overlay::Entry(entry));
    }

    pub(super) fn paste(&mut self, text: &str) {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        (self.notice, self.question) = (None, None);
        let mut entry = match self.overlay.take() {
            Some(Overlay::Entry(entry)) => entry,
            Some(Overlay::Editor(editor)) => {
                self.unfinished = Some(editor).filter(|editor| !editor.is_blank());
                Entry::default()
            }
            _ => Entry::default(),
        };
        if text.len() > LONGEST_EDITED {
            let taken = self.submit(&text);
            return self.report(taken.map_err(|(error, _)| error));
        }
        let line = text.trim_end().replace('\n', BREAK).replace(char::is_control, " ");
        for character in line.chars() {
            entry.input.handle(InputRequest::InsertChar(character));
        }
        self.show_entry(Entry { fault: None, completed: None, ..entry });
    }

    pub(super) fn entry_key(&mut self, mut entry: Entry, key: KeyEvent) {
        entry.fault = None;
        let completed = entry.completed.take();
        match key.code {
            KeyCode::Esc => return,
            KeyCode::Backspace if entry.input.value().is_empty() => return,
            KeyCode::Enter => {
                let line = entry.input.value().to_owned();
                if !line.trim().is_empty() && self.typed.last() != Some(&line) {
                    self.typed.push(line.clone());
                }
                let text = line.replace(BREAK, "\n");
                let Err((error, bytes)) = self.submit(&text) else { return };
                self.report(Err(error));
                let place = |byte| text.char_indices().take_while(|&(at, _)| at < byte).count();
                entry.fault = bytes.map(|bytes| place(bytes.start)..place(bytes.end));
                if let Some(fault) = &entry.fault {
                    entry.input.handle(InputRequest::SetCursor(fault.end));
                }
            }
            KeyCode::Up | KeyCode::Down => {
                let step = if key.code == KeyCode::Up { 1 } else { -1 };
                entry.recalled = entry.recalled.saturating_add_signed(step).min(self.typed.len());
                let line = self.typed.get(self.typed.len() - entry.recalled);
                entry.input = Input::new(line.cloned().unwrap_or_default());
            }
            KeyCode::Tab if !entry.completions.is_empty() => {
                let place = completed.map_or(0, |place| (place + 1) % entry.completions.len());
                entry.input = Input::new(entry.completions[place].clone());
                entry.completed = (entry.completions.len() > 1).then_some(place);
            }
            KeyCode::Char(character) if character.is_control() => {}
            _ => drop(entry.input.handle_event(&Event::Key(key))),
        }
        self.show_entry(entry);
    }

    fn submit(&mut self, text: &str) -> Result<(), Refusal> {
        if let Some((command, argument)) = Command::split(text) {
            let end = text.trim_end().len();
            let action = command.action(argument).map_err(|why| anyhow!(why));
            let blamed = (!argument.is_empty()).then(|| end - argument.len()..end);
            let done = action.and_then(|action| self.try_perform(action));
            // A command with nothing to correct has been heard, whatever came of it.
            return match blamed {
                Some(_) => done.map_err(|error| (error, blamed)),
                None => {
                    self.report(done);
                    Ok(())
                }
            };
        }
        let state = Save::parse(text);
        let moves = parse_moves(text, self.size(), self.config.lowercase);
        // Face letters are moves too, so the text's shape decides what it was meant to be.
        let is_state = match &state {
            Ok(_) => true,
            Err(_) if text.contains('\'') && !text.contains("format") => false,
            Err(error) => {
                error.downcast_ref::<StateError>().and_then(StateError::diagnosis).is_some()
                    || text.split_whitespace().any(|word| word.len() >= STATE_LIKE_RUN)
                    || (moves.is_err() && text.lines().count() >= 6)
            }
        };
        match moves {
            _ if is_state => self.take_in(state, "the pasted cube").map_err(|error| (error, None)),
            Ok(moves) => self.turn_typed(&moves).map_err(|error| (error, None)),
            Err(error) => {
                let word = text.split_whitespace().next().unwrap_or_default();
                if word.len() > 3
                    && word.chars().all(|letter| letter.is_ascii_lowercase() || letter == '-')
                {
                    let start = text.len() - text.trim_start().len();
                    let error = anyhow!("There is no command named {word}. The help lists them.");
                    return Err((error, Some(start..start + word.len())));
                }
                let span = error.span();
                Err((error.into(), Some(span)))
            }
        }
    }

    fn completions(&self, line: &str) -> Vec<String> {
        let mut lines: Vec<String> = match Command::split(line) {
            Some((Command { name, takes: Takes::Choice(subject), .. }, _))
                if line.contains(' ') =>
            {
                self.choices(*subject)
                    .iter()
                    .map(|choice| format!("{name} {}", choice.word))
                    .collect()
            }
            _ => Command::all()
                // An empty line leads to what the keys do not.
                .filter(|command| {
                    !line.is_empty() || self.keymap.bindings(command.name).next().is_none()
                })
                .filter(|command| !line.is_empty() || !command.name.contains('-'))
                .map(|command| match command.takes {
                    Takes::Nothing(_) => command.name.into(),
                    _ => format!("{} ", command.name),
                })
                .collect(),
        };
        lines.retain(|whole| whole.starts_with(line) && whole != line);
        lines
    }
}
