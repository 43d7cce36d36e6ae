//! The interface's state, and what each action does to it.

mod choices;
mod editing;
mod entry;
mod exploring;
mod files;
mod input;
mod mouse;
mod playback;
mod practice;
mod records;
mod solving;
mod turning;

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::mpsc::Sender;
use std::time::{Duration, Instant};

use anyhow::bail;
use cubetui::{Cube, Face, Scheme, SequenceInfo, Size, SizeInfo, Solver, parse_moves};

pub use self::choices::Menu;
pub use self::entry::Entry;
pub use self::exploring::Explorer;
pub use self::playback::Player;
pub use self::records::Records;
pub use self::solving::{Job, Task};
use super::action::Action;
use super::event::Event;
use super::keymap::Keymap;
use super::layout::Hits;
use super::model::{Editor, Hand, Hint, Position, Session, Timer};
use super::theme::{Depth, Theme};
use crate::store::Folders;
use crate::store::config::Config;
use crate::store::times::Solve;

/// The time between frames while a layer rotates, and while figures change.
const SMOOTH: Duration = Duration::from_millis(16);
const LIVE: Duration = Duration::from_millis(47);

/// The size of the cube at the first launch.
const FIRST_SIZE: usize = 5;

/// The cycles of a sequence on a larger cube would fill too many pages.
const LARGEST_ANALYZED: usize = 33;

pub struct App {
    /// The settings, with the changes that commands have made since the start.
    pub config: Config,
    pub keymap: Keymap,
    pub theme: Theme,
    pub session: Session,
    pub hand: Hand,
    pub player: Player,
    pub camera: Camera,
    pub activity: Activity,
    pub overlay: Option<Overlay>,
    /// It lies over everything else, and takes the next key.
    pub question: Option<Question>,
    pub notice: Option<Notice>,
    pub job: Option<Job>,
    pub hint: Option<Hint>,
    pub records: Records,
    pub hits: Hits,
    pub request: Option<Request>,
    pub now: Instant,
    folders: Folders,
    solver: Arc<Solver>,
    events: Sender<Event>,
    /// A search that was asked for while the scramble was still being made.
    queued: Option<Task>,
    /// An editor that was closed before its cube was complete.
    unfinished: Option<Box<Editor>>,
    exploration: Option<Arc<exploring::Explored>>,
    typed: Vec<String>,
    drag: Option<mouse::Drag>,
    keeping: files::Keeping,
}

/// What the panes beside the cube are for.
pub enum Activity {
    Solving,
    Guide,
    Timing(Box<Timer>),
}

/// What takes the keys instead of the cube.
pub enum Overlay {
    /// The help, or else a text, scrolled down by so many lines.
    Page {
        text: Option<String>,
        scroll: usize,
    },
    Entry(Entry),
    Menu(Box<Menu>),
    /// The list of times, with a solve selected, counted from the latest.
    Times {
        selected: usize,
    },
    Editor(Box<Editor>),
    Explorer(Explorer),
}

/// How the cube is looked at.
#[derive(Default)]
pub struct Camera {
    /// Whether the 3D view stands in place of the net.
    pub solid: bool,
    pub zoom: Option<Face>,
    /// The point in view, in stickers from the middle of the net.
    pub scroll: (i32, i32),
    /// Whether pieces that the phase ignores are dimmed.
    pub focus: bool,
}

/// A message that stays until the next key.
pub struct Notice {
    pub text: String,
    pub tone: Tone,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tone {
    Plain,
    Good,
    Bad,
}

pub struct Question {
    pub text: String,
    deed: Deed,
}

/// What a yes does.
enum Deed {
    Overwrite(PathBuf),
    Export(PathBuf),
    Open(Box<Position>, String),
    DeleteTime(Solve),
    ClearEditor(Size),
    Quit,
}

/// What only the owner of the terminal can do.
#[derive(Debug, PartialEq, Eq)]
pub enum Request {
    Copy(String),
    Suspend,
    Quit,
}

impl App {
    /// An interface on a solved cube. A config with a mistake is reported and passed over.
    pub fn new(folders: Folders, depth: Depth, events: Sender<Event>) -> App {
        let configured = Config::load(&folders).and_then(|config| {
            let keymap = Keymap::new(config.keymap, &config.bindings);
            let file = folders.config_file().unwrap_or_default();
            Ok((keymap.map_err(|error| error.context(file.display().to_string()))?, config))
        });
        let notice = configured.as_ref().err().map(|error| Notice {
            text: format!("{error:#}. The default settings apply."),
            tone: Tone::Bad,
        });
        let (keymap, config) = configured
            .unwrap_or_else(|_| (Keymap::shipped(Config::default().keymap), Config::default()));
        let cube = Cube::solved(Size::new(FIRST_SIZE).expect("the first size is in range"));
        let now = Instant::now();
        App {
            theme: Theme::new(&config, depth),
            session: Session::new(Position::new(cube, Scheme::default())),
            hand: Hand::default(),
            player: Player::new(config.speed),
            camera: Camera::default(),
            activity: Activity::Solving,
            overlay: None,
            question: None,
            job: None,
            hint: None,
            records: Records::default(),
            hits: Hits::default(),
            request: None,
            solver: Arc::new(Solver::new(folders.tables.clone())),
            queued: None,
            unfinished: None,
            exploration: None,
            typed: Vec::new(),
            drag: None,
            keeping: files::Keeping::default(),
            config,
            keymap,
            notice,
            now,
            folders,
            events,
        }
    }

    pub fn position(&self) -> &Position {
        self.session.position()
    }

    pub fn size(&self) -> Size {
        self.position().size()
    }

    /// Lets time pass: work reports, the replay moves on, and rotations end.
    pub fn advance(&mut self, now: Instant) {
        self.now = now;
        self.poll_job();
        self.advance_replay();
    }

    /// How soon the screen will change by itself, if it will.
    pub fn next_frame(&self) -> Option<Duration> {
        let rotating = self.player.rotation(self.now).map(|_| SMOOTH);
        let live = (self.job.is_some() || self.is_clock_running()).then_some(LIVE);
        let playing = self.player.until_next(self.now).map(|wait| wait.max(SMOOTH));
        [rotating, live, playing].into_iter().flatten().min()
    }

    /// Does an action, or says why it cannot.
    pub fn perform(&mut self, action: Action) {
        let done = self.try_perform(action);
        self.report(done);
    }

    fn try_perform(&mut self, action: Action) -> anyhow::Result<()> {
        match action {
            Action::Turn(notation) => self.turn_by_key(&notation)?,
            Action::Layer(digit) => self.hand.push_digit(digit),
            Action::Wide => self.hand.toggle_wide(),
            Action::Depth(face, by) => self.deepen(face, by),
            Action::Undo => self.revert(false),
            Action::Redo => self.revert(true),
            Action::Scramble => self.scramble()?,
            Action::Reset => self.reset(self.size()),
            Action::Size(size) => self.reset(size),
            Action::Resize(by) => {
                self.reset(Size::new(self.size().get().saturating_add_signed(by))?)
            }
            Action::Edit => self.edit()?,
            Action::Pattern(name) => self.show_pattern(name),
            Action::Solve => self.solve(Task::Play)?,
            Action::Stop => self.stop(),
            Action::Hint => self.give_hint()?,
            Action::Guide => self.guide()?,
            Action::Method(method) => self.choose_solver(method, self.config.effort),
            Action::Effort(effort) => self.choose_solver(self.config.method, effort),
            Action::Explore => self.open_explorer(),
            Action::Info(moves) => self.show_info(&moves)?,
            Action::Play => self.play()?,
            Action::Step(by) => self.step(by)?,
            Action::Phase(by) => self.seek(self.replay()?.phase_boundary(by > 0))?,
            Action::Seek(place) => self.seek(place)?,
            Action::Slower => self.change_speed(0.5),
            Action::Faster => self.change_speed(2.0),
            Action::Focus => {
                self.camera.focus = self.switched("Focus on the phase", self.camera.focus)
            }
            Action::Timer(kind) => self.set_timer(kind)?,
            Action::Inspection => {
                self.config.inspection = self.switched("Inspection", self.config.inspection)
            }
            Action::Drill(drill) => self.drill(drill)?,
            Action::Times => self.open_times()?,
            Action::Export(file) => self.export(&file)?,
            Action::Solid => self.toggle_solid()?,
            Action::Zoom => self.zoom(),
            Action::Scroll(way) => self.scroll(way),
            Action::Letters => self.config.letters = self.switched("Letters", self.config.letters),
            Action::Animation => {
                self.config.animation = self.switched("Animation", self.config.animation)
            }
            Action::Theme(theme) => self.config.theme = theme,
            Action::Keymap(name) => {
                self.keymap = Keymap::new(name, &self.config.bindings)?;
                self.config.keymap = name;
            }
            Action::Save(name) => self.save(&name)?,
            Action::Open(name) => self.open(&name)?,
            Action::Copy(clip) => self.copy(clip)?,
            Action::Type(command) => self.open_entry(command),
            Action::Choose(subject) => self.open_menu(subject)?,
            Action::Pick(subject, word) => self.try_perform(self.choice(subject, &word)?)?,
            Action::Help => self.overlay = Some(Overlay::Page { text: None, scroll: 0 }),
            Action::Suspend => self.request = Some(Request::Suspend),
            Action::Quit => self.quit(),
        }
        self.theme = Theme::new(&self.config, self.theme.depth);
        Ok(())
    }

    fn confirm(&mut self, deed: Deed) -> anyhow::Result<()> {
        match deed {
            Deed::Overwrite(path) => self.write_save(&path)?,
            Deed::Export(path) => self.write_export(&path)?,
            Deed::Open(position, name) => {
                self.replace(*position, &format!("Opened {name}"));
                self.fit_speed();
            }
            Deed::DeleteTime(solve) => self.delete_time(&solve)?,
            Deed::ClearEditor(size) => self.start_editor(size)?,
            Deed::Quit => self.leave(),
        }
        Ok(())
    }

    fn show_info(&mut self, notation: &str) -> anyhow::Result<()> {
        let text = match &parse_moves(notation, self.size(), self.config.lowercase)?[..] {
            [] => SizeInfo::of(self.size()).to_string(),
            _ if self.size().get() > LARGEST_ANALYZED => {
                bail!("`cubetui info` takes moves of larger cubes.")
            }
            moves => SequenceInfo::of(self.size(), moves).to_string(),
        };
        self.overlay = Some(Overlay::Page { text: Some(text), scroll: 0 });
        Ok(())
    }

    /// Ends the innermost thing that is going on.
    fn stop(&mut self) {
        if let Some(job) = &self.job {
            job.stop();
        } else if self.player.is_playing() {
            self.player.pause();
        } else if self.camera.zoom.take().is_none() && !self.abandon_attempt() {
            self.activity = Activity::Solving;
        }
    }

    fn switched(&mut self, setting: &str, was_on: bool) -> bool {
        self.say(Tone::Plain, format!("{setting}: {}.", if was_on { "off" } else { "on" }));
        !was_on
    }

    fn ask(&mut self, text: String, deed: Deed) {
        self.question = Some(Question { text, deed });
    }

    /// Shows a message, unless an error is waiting to be read.
    fn say(&mut self, tone: Tone, text: impl Into<String>) {
        match &mut self.notice {
            Some(Notice { tone: Tone::Bad, text: earlier }) if tone == Tone::Bad => {
                *earlier = format!("{earlier}\n{}", text.into());
            }
            Some(Notice { tone: Tone::Bad, .. }) => {}
            notice => *notice = Some(Notice { text: text.into(), tone }),
        }
    }

    fn report(&mut self, result: anyhow::Result<()>) {
        if let Err(error) = result {
            self.say(Tone::Bad, format!("{error:#}"));
        }
    }
}
