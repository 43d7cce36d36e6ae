//! The commands: their names, what they take, and the words that the help shows.

use cubetui::{Face, Size};

use super::action::{Action, Subject};
use super::model::Direction;

pub struct Command {
    pub name: &'static str,
    pub takes: Takes,
    pub help: &'static str,
}

type Parser = fn(&str) -> Result<Action, String>;

/// What follows a command's name.
pub enum Takes {
    Nothing(Action),
    /// One of a subject's choices. Without one, the command opens their menu.
    Choice(Subject),
    /// Text, with the label that the help gives it.
    Text(&'static str, Parser),
    Optional(&'static str, Parser),
}

const fn plain(name: &'static str, action: Action, help: &'static str) -> Command {
    Command { name, takes: Takes::Nothing(action), help }
}

const fn choice(name: &'static str, subject: Subject, help: &'static str) -> Command {
    Command { name, takes: Takes::Choice(subject), help }
}

const fn text(name: &'static str, label: &'static str, by: Parser, help: &'static str) -> Command {
    Command { name, takes: Takes::Text(label, by), help }
}

/// Every command, under the headings of the help.
pub static TOPICS: [(&str, &[Command]); 7] = [
    ("Turn", &TURN),
    ("Cube", &CUBE),
    ("Solve", &SOLVE),
    ("Replay", &REPLAY),
    ("Practice", &PRACTICE),
    ("View", &VIEW),
    ("Program", &PROGRAM),
];

static TURN: [Command; 9] = [
    text("turn", "MOVES", |moves| Ok(Action::Turn(moves.into())), "turn layers"),
    plain("wide", Action::Wide, "make the next turn wide"),
    text("layer", "DIGIT", layer, "pick the next turn's layer"),
    plain("left-shallower", Action::Depth(Face::L, -1), "turn fewer left layers"),
    plain("left-deeper", Action::Depth(Face::L, 1), "turn more left layers"),
    plain("right-shallower", Action::Depth(Face::R, -1), "turn fewer right layers"),
    plain("right-deeper", Action::Depth(Face::R, 1), "turn more right layers"),
    plain("undo", Action::Undo, "take back the last change"),
    plain("redo", Action::Redo, "do it again"),
];

static CUBE: [Command; 7] = [
    plain("scramble", Action::Scramble, "a new scramble"),
    plain("reset", Action::Reset, "a solved cube"),
    text("size", "N", size, "a cube with N layers"),
    plain("larger", Action::Resize(1), "one layer more"),
    plain("smaller", Action::Resize(-1), "one layer fewer"),
    plain("edit", Action::Edit, "enter the cube in your hands"),
    choice("pattern", Subject::Pattern, "the gallery of patterns"),
];

static SOLVE: [Command; 8] = [
    plain("solve", Action::Solve, "find a solution and play it"),
    plain("stop", Action::Stop, "stop, or close what is open"),
    plain("hint", Action::Hint, "show the next move only"),
    plain("guide", Action::Guide, "follow along, move by move"),
    choice("method", Subject::Method, "how to solve"),
    choice("effort", Subject::Effort, "how hard to search"),
    plain("explore", Action::Explore, "God's numbers of colorings"),
    Command {
        name: "info",
        takes: Takes::Optional("[MOVES]", |moves| Ok(Action::Info(moves.into()))),
        help: "count states, or list cycles",
    },
];

static REPLAY: [Command; 10] = [
    plain("play", Action::Play, "play or pause"),
    plain("back", Action::Step(-1), "one move back"),
    plain("forward", Action::Step(1), "one move forward"),
    plain("previous-phase", Action::Phase(-1), "one phase back"),
    plain("next-phase", Action::Phase(1), "one phase forward"),
    plain("start", Action::Seek(0), "go to the start"),
    plain("end", Action::Seek(usize::MAX), "go to the end"),
    plain("slower", Action::Slower, "half the speed"),
    plain("faster", Action::Faster, "twice the speed"),
    plain("focus", Action::Focus, "dim what the phase ignores"),
];

static PRACTICE: [Command; 5] = [
    choice("timer", Subject::Timer, "time your solves"),
    plain("inspection", Action::Inspection, "15 s of inspection, on or off"),
    choice("drill", Subject::Drill, "scramble one stage only"),
    plain("times", Action::Times, "times, averages and a chart"),
    text("export", "FILE", |file| Ok(Action::Export(file.into())), "write the times as CSV"),
];

static VIEW: [Command; 7] = [
    plain("view", Action::Solid, "the 3D view, or the net"),
    plain("zoom", Action::Zoom, "one face at a time"),
    text("scroll", "WAY", scroll, "move over a large net"),
    plain("letters", Action::Letters, "letters on stickers, on or off"),
    plain("animation", Action::Animation, "rotating layers, on or off"),
    choice("theme", Subject::Theme, "the sticker colors"),
    choice("keymap", Subject::Keymap, "the key bindings"),
];

static PROGRAM: [Command; 7] = [
    text("save", "NAME", |name| Ok(Action::Save(name.into())), "save the cube"),
    choice("open", Subject::Open, "open a save, or any state file"),
    choice("copy", Subject::Copy, "copy the state, moves or a link"),
    plain("type", Action::Type(""), "type moves or a command"),
    plain("help", Action::Help, "this page"),
    plain("suspend", Action::Suspend, "back to the shell for now"),
    plain("quit", Action::Quit, "quit, keeping the cube"),
];

impl Command {
    pub fn all() -> impl Iterator<Item = &'static Command> {
        TOPICS.iter().flat_map(|(_, commands)| *commands)
    }

    /// The command with which a line begins, and the rest of the line.
    pub fn split(line: &str) -> Option<(&'static Command, &str)> {
        let line = line.trim();
        let (name, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
        Some((Command::all().find(|command| command.name == name)?, rest.trim_start()))
    }

    pub fn action(&self, argument: &str) -> Result<Action, String> {
        match (&self.takes, argument) {
            (Takes::Nothing(action), "") => Ok(action.clone()),
            (Takes::Nothing(_), _) => Err(format!("{} takes nothing after it", self.name)),
            (Takes::Choice(subject), "") => Ok(Action::Choose(*subject)),
            (Takes::Choice(Subject::Open), name) => Ok(Action::Open(name.into())),
            (Takes::Choice(subject), word) => Ok(Action::Pick(*subject, word.into())),
            (Takes::Text(..), "") => Ok(Action::Type(self.name)),
            (Takes::Text(_, parse) | Takes::Optional(_, parse), argument) => parse(argument),
        }
    }

    /// The name, with the label of any text that it needs.
    pub fn usage(&self) -> String {
        match self.takes {
            Takes::Text(label, _) | Takes::Optional(label, _) => format!("{} {label}", self.name),
            _ => self.name.into(),
        }
    }
}

fn layer(text: &str) -> Result<Action, String> {
    let digit = text.parse().ok().filter(|&digit| digit < 10);
    digit.map(Action::Layer).ok_or_else(|| format!("{text} is not one digit"))
}

fn size(text: &str) -> Result<Action, String> {
    let layers = text.parse().map_err(|_| format!("{text} is not a number of layers"))?;
    Size::new(layers).map(Action::Size).map_err(|error| error.to_string())
}

fn scroll(text: &str) -> Result<Action, String> {
    Ok(Action::Scroll(match text {
        "up" => Direction::Up,
        "down" => Direction::Down,
        "left" => Direction::Left,
        "right" => Direction::Right,
        _ => return Err(format!("{text} is not up, down, left or right")),
    }))
}
