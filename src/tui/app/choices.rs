//! The choices of each subject, and the menu that offers them.

use anyhow::{Context, bail};
use crossterm::event::KeyCode;
use cubetui::{Effort, Method};
use itertools::Itertools;

use super::input::{closes, moved};
use super::{App, Overlay};
use crate::store::config::{KeymapName, ThemeName};
use crate::store::times::Kind;
use crate::tui::action::{Action, Clip, Subject};
use crate::tui::keymap::Key;
use crate::tui::model::{Drill, Pattern, Position};

pub struct Choice {
    /// Its name after the command.
    pub word: String,
    pub about: String,
    /// Whether it is the one in force.
    pub is_current: bool,
    action: Action,
}

pub struct Menu {
    pub subject: Subject,
    pub choices: Vec<Choice>,
    pub selected: usize,
    /// The cube that the selected choice would bring, or why it would not.
    pub preview: Option<anyhow::Result<Position>>,
}

impl App {
    pub(super) fn choices(&self, subject: Subject) -> Vec<Choice> {
        let config = &self.config;
        let current = [
            Action::Method(config.method),
            Action::Effort(config.effort),
            Action::Theme(config.theme),
            Action::Keymap(config.keymap),
        ];
        let choice = |word: &str, about: &str, action: Action| {
            let is_current =
                current.contains(&action) || (action == Action::Inspection && config.inspection);
            Choice { word: word.into(), about: about.into(), is_current, action }
        };
        match subject {
            Subject::Pattern => Pattern::fitting(self.size())
                .map(|pattern| {
                    choice(&pattern.name, &pattern.about, Action::Pattern(&pattern.name))
                })
                .collect(),
            Subject::Open => (self.saves().iter())
                .map(|path| {
                    let name = path.file_stem().unwrap_or_default().to_string_lossy();
                    choice(&name, "", Action::Open(path.to_string_lossy().into()))
                })
                .collect(),
            Subject::Method => (Method::ALL.iter())
                .map(|&method| choice(method.name(), about_method(method), Action::Method(method)))
                .collect(),
            Subject::Effort => vec![
                choice("fast", "a good solution at once", Action::Effort(Effort::Fast)),
                choice("normal", "a short one after a short wait", Action::Effort(Effort::Normal)),
                choice("best", "a shorter one after a long wait", Action::Effort(Effort::Best)),
            ],
            Subject::Timer => vec![
                choice("keyboard", "the cube on the screen", Action::Timer(Some(Kind::Keyboard))),
                choice("physical", "the cube in your hands", Action::Timer(Some(Kind::Physical))),
                choice("inspection", "15 seconds before the solve, on or off", Action::Inspection),
                choice("off", "put the timer away", Action::Timer(None)),
            ],
            Subject::Drill => vec![
                choice("edges", "the centers are solved", Action::Drill(Drill::Edges)),
                choice("3x3", "the edges are paired too", Action::Drill(Drill::ThreeByThree)),
            ],
            Subject::Theme => vec![
                choice("classic", "the colors of a real cube", Action::Theme(ThemeName::Classic)),
                choice(
                    "color-blind",
                    "colors that differ in lightness",
                    Action::Theme(ThemeName::ColorBlind),
                ),
            ],
            Subject::Keymap => vec![
                choice("default", "each face on its letter", Action::Keymap(KeymapName::Default)),
                choice(
                    "cstimer",
                    "csTimer's keys; commands on Shift",
                    Action::Keymap(KeymapName::Cstimer),
                ),
            ],
            Subject::Copy => vec![
                choice("state", "the stickers, as one line", Action::Copy(Clip::State)),
                choice("solution", "the moves on the timeline", Action::Copy(Clip::Solution)),
                choice("scramble", "the moves that mixed the cube", Action::Copy(Clip::Scramble)),
                choice("link", "a Twizzle page that plays the moves", Action::Copy(Clip::Link)),
            ],
        }
    }

    pub(super) fn choice(&self, subject: Subject, word: &str) -> anyhow::Result<Action> {
        let choices = self.choices(subject);
        let refusal = || {
            format!("{word} is not one of {}", choices.iter().map(|choice| &choice.word).join(", "))
        };
        choices
            .iter()
            .find(|choice| choice.word == word)
            .map(|choice| choice.action.clone())
            .with_context(refusal)
    }

    pub(super) fn open_menu(&mut self, subject: Subject) -> anyhow::Result<()> {
        let choices = self.choices(subject);
        if choices.is_empty() {
            bail!(
                "There are no saves yet. {} makes one, and :open PATH opens any file.",
                self.keymap.label("save")
            );
        }
        let is_setting = |choice: &Choice| choice.is_current && choice.action != Action::Inspection;
        let selected = choices.iter().position(is_setting).unwrap_or(0);
        self.overlay =
            Some(Overlay::Menu(Box::new(Menu { subject, choices, selected, preview: None })));
        self.select_in_menu(selected);
        Ok(())
    }

    pub(super) fn select_in_menu(&mut self, place: usize) {
        let Some(Overlay::Menu(menu)) = &self.overlay else { return };
        let preview = match menu.choices.get(place).map(|choice| &choice.action) {
            Some(Action::Pattern(name)) => self.pattern(name).map(Ok),
            Some(Action::Open(name)) => Some(self.read_save(name).map(Position::from)),
            Some(_) => None,
            None => return,
        };
        if let Some(Overlay::Menu(menu)) = &mut self.overlay {
            (menu.selected, menu.preview) = (place, preview);
        }
    }

    pub(super) fn menu_key(&mut self, menu: Box<Menu>, key: Key) -> anyhow::Result<()> {
        if key.code == KeyCode::Enter {
            return self.try_perform(menu.choices[menu.selected].action.clone());
        }
        if !closes(key) {
            let place = moved(menu.selected, menu.choices.len(), key);
            self.overlay = Some(Overlay::Menu(menu));
            place.into_iter().for_each(|place| self.select_in_menu(place));
        }
        Ok(())
    }
}

fn about_method(method: Method) -> &'static str {
    match method {
        Method::Reduction => "centers, edges, 3x3: shortest; sizes 2 to 33",
        Method::Commutator => "3-cycles of pieces: no tables; any size",
        Method::Heij => "Heij's four steps; the 5x5x5",
        Method::Group => "a stabilizer chain; the 2x2x2 and 3x3x3",
        _ => "reduction up to size 17, then commutators",
    }
}
