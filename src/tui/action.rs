//! What the user can ask for, and the commands that name it in the entry line and in keymaps.

use cubetui::{Effort, Face, Method, Size};

use super::model::{Direction, Drill};
use crate::store::config::{KeymapName, ThemeName};
use crate::store::times::Kind;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// Notation from a key, to which the pending prefix applies.
    Turn(String),
    Layer(u32),
    Wide,
    /// Changes by so many layers how deep the turns of the left or right face go.
    Depth(Face, isize),
    Undo,
    Redo,
    Scramble,
    Reset,
    Size(Size),
    Resize(isize),
    Edit,
    Pattern(&'static str),
    Solve,
    Stop,
    Hint,
    Guide,
    Method(Method),
    Effort(Effort),
    Explore,
    /// Facts about this sequence, or about the size if there is none.
    Info(String),
    Play,
    Step(isize),
    Phase(isize),
    Seek(usize),
    Slower,
    Faster,
    Focus,
    Timer(Option<Kind>),
    Inspection,
    Drill(Drill),
    Times,
    Export(String),
    Solid,
    Zoom,
    Scroll(Direction),
    Letters,
    Animation,
    Theme(ThemeName),
    Keymap(KeymapName),
    Save(String),
    Open(String),
    Copy(Clip),
    /// Opens the entry line with this text in it.
    Type(&'static str),
    /// Opens the menu of a subject's choices.
    Choose(Subject),
    /// Takes the choice with this name.
    Pick(Subject, String),
    Help,
    Suspend,
    Quit,
}

/// Something with a list of choices, which serves as its menu and as its completions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    Pattern,
    Method,
    Effort,
    Timer,
    Drill,
    Theme,
    Keymap,
    Open,
    Copy,
}

/// What can be copied to the clipboard.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Clip {
    State,
    Solution,
    Scramble,
    Link,
}
