//! Saving and opening, the cube that comes back at the next launch, and the clipboard.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, ensure};
use cubetui::{Cube, Move, Scheme, Size, StateError, format_moves, inverse};

use super::{App, Deed, Request, Tone};
use crate::store::Save;
use crate::tui::action::Clip;
use crate::tui::model::{Position, Session, notation};

/// The file of the cube that comes back at the next launch.
const LAST: &str = "last.cube";
/// The save that takes that cube when a run has not carried on with it.
const PREVIOUS: &str = "previous";

/// Twizzle shows cubes up to this size.
const LARGEST_LINKED: usize = 7;
/// Terminals drop clipboard requests much longer than this, and say nothing.
const LONGEST_COPY: usize = 74_000;

/// What is known about the file of the last cube.
#[derive(Default)]
pub struct Keeping {
    /// Its bytes as this run took them over. Any others are somebody else's work.
    taken: Option<Vec<u8>>,
    /// Whether quitting has dealt with it, by writing or by the user's consent.
    is_settled: bool,
}

impl App {
    /// Shows the cube that the command line gave, or else the one that was left.
    pub fn begin(&mut self, start: Option<Save>, size: Option<Size>) {
        let position = match (start, size) {
            (Some(save), _) => Some(Position::from(save)),
            (None, size) => {
                let last = self.read_last().map_err(|error| self.report(Err(error))).ok().flatten();
                let last = last.filter(|(position, _)| {
                    size.is_none_or(|size| size == position.size() && position.is_solved())
                });
                let (position, bytes) = last.unzip();
                self.keeping.taken = bytes;
                position.or(size.map(|size| Position::new(Cube::solved(size), Scheme::default())))
            }
        };
        if let Some(position) = position {
            self.session = Session::new(position);
            self.session.unsaved = self.keeping.taken.is_some();
            self.fit_speed();
        }
        if self.keeping.taken.is_none()
            && self.read_last().is_ok_and(|last| last.is_some_and(|(last, _)| !last.is_solved()))
        {
            self.say(Tone::Plain, format!("The last cube will be saved as \"{PREVIOUS}\"."));
        }
        let recovered = self.recover_unfinished();
        self.report(recovered);
    }

    fn read_last(&self) -> anyhow::Result<Option<(Position, Vec<u8>)>> {
        let Some(path) = self.folders.data_file(LAST).ok().filter(|path| path.exists()) else {
            return Ok(None);
        };
        Ok(Some((Save::read(&path)?.into(), fs::read(&path)?)))
    }

    /// Writes the cube for the next launch. An unsolved one that this run did not take over, from
    /// an earlier run or a parallel one, moves to the saves.
    fn keep(&mut self) -> anyhow::Result<()> {
        let path = self.folders.data_file(LAST)?;
        if let Some((last, bytes)) = self.read_last()?
            && Some(bytes) != self.keeping.taken
            && !last.is_solved()
        {
            let numbered = (2..).map(|count| format!("{PREVIOUS}-{count}"));
            for name in [PREVIOUS.to_owned()].into_iter().chain(numbered) {
                let spare = self.folders.save_path(&name)?;
                if !spare.exists() {
                    Save::from(&last).write(&spare)?;
                    break;
                }
            }
        }
        Save::from(self.position()).write(&path)?;
        self.keeping.taken = fs::read(&path).ok();
        Ok(())
    }

    /// Quits at once if nothing is lost by it, and otherwise asks.
    pub(super) fn quit(&mut self) {
        let mut losses = Vec::new();
        if self.unfinished_editor().is_some() {
            losses.push("The cube in the editor is unfinished.".into());
        }
        if let Err(error) = self.write_times() {
            losses.push(format!("Some times cannot be kept: {error:#}."));
        }
        if let (Err(error), false) = (self.keep(), self.position().is_solved()) {
            losses.push(format!("The cube cannot be kept: {error:#}."));
        }
        if losses.is_empty() {
            self.leave();
        } else {
            self.ask(format!("{} Quit anyway?", losses.join(" ")), Deed::Quit);
        }
    }

    pub(super) fn leave(&mut self) {
        self.keeping.is_settled = true;
        self.request = Some(Request::Quit);
    }

    /// Stops all work, and keeps what there is to keep if quitting has not.
    pub fn finish(&mut self) -> anyhow::Result<()> {
        self.job = None;
        if self.keeping.is_settled {
            return Ok(());
        }
        let kept = self.keep().context("the cube could not be kept");
        self.write_times().and(kept).and(self.keep_unfinished())
    }

    pub(super) fn save(&mut self, name: &str) -> anyhow::Result<()> {
        let path = self.folders.save_path(name)?;
        if !path.exists() {
            return self.write_save(&path);
        }
        self.ask(format!("Overwrite {}?", path.display()), Deed::Overwrite(path));
        Ok(())
    }

    pub(super) fn write_save(&mut self, path: &Path) -> anyhow::Result<()> {
        Save::from(self.position()).write(path)?;
        self.session.unsaved = false;
        self.say(Tone::Good, format!("Saved {}", path.display()));
        Ok(())
    }

    /// The saves, the latest first.
    pub(super) fn saves(&self) -> Vec<PathBuf> {
        let entries = self.folders.saves().and_then(|folder| fs::read_dir(folder).ok());
        let mut paths: Vec<PathBuf> =
            entries.into_iter().flatten().flatten().map(|entry| entry.path()).collect();
        paths.retain(|path| path.extension().is_some_and(|extension| extension == "cube"));
        paths.sort_by_cached_key(|path| {
            std::cmp::Reverse(path.metadata().and_then(|file| file.modified()).ok())
        });
        paths
    }

    pub(super) fn read_save(&self, name: &str) -> anyhow::Result<Save> {
        Save::read(&self.folders.save_path(name)?)
    }

    pub(super) fn open(&mut self, name: &str) -> anyhow::Result<()> {
        let label = Path::new(name).file_stem().map_or(name.into(), |stem| stem.to_string_lossy());
        self.take_in(self.read_save(name), &label)
    }

    /// Shows a cube that was read. An impossible one goes to the editor, with its faults marked.
    pub(super) fn take_in(&mut self, read: anyhow::Result<Save>, name: &str) -> anyhow::Result<()> {
        let error = match read {
            Ok(save) if self.session.unsaved && !self.position().is_solved() => {
                let text = format!("The cube on the screen is not saved. Open \"{name}\" anyway?");
                self.ask(text, Deed::Open(Box::new(save.into()), name.into()));
                return Ok(());
            }
            Ok(save) => return self.confirm(Deed::Open(Box::new(save.into()), name.into())),
            Err(error) => error,
        };
        match error.downcast_ref::<StateError>().and_then(StateError::diagnosis) {
            Some(diagnosis) if self.mend(diagnosis.draft()) => Ok(()),
            _ => Err(error),
        }
    }

    pub(super) fn copy(&mut self, clip: Clip) -> anyhow::Result<()> {
        let position = self.position();
        let (what, text) = match clip {
            Clip::State => ("state", position.cube.to_string()),
            Clip::Solution => ("solution", format_moves(&self.replay()?.track.moves)),
            Clip::Scramble => {
                ensure!(!position.scramble.is_empty(), "This cube came with no scramble.");
                ("scramble", format_moves(&position.scramble))
            }
            Clip::Link => ("link", self.link()?),
        };
        ensure!(
            text.len() <= LONGEST_COPY,
            "The {what} is too long for a terminal to copy. Save the cube instead."
        );
        self.request = Some(Request::Copy(text));
        self.say(Tone::Good, format!("Sent the {what} to the terminal's clipboard."));
        Ok(())
    }

    /// A page that plays the solution, or else the user's turns after the scramble.
    fn link(&self) -> anyhow::Result<String> {
        let (size, position) = (self.size(), self.position());
        ensure!(
            size.get() <= LARGEST_LINKED,
            "Twizzle shows cubes of up to {LARGEST_LINKED} layers."
        );
        let (setup, moves) = match self.replay() {
            Ok(replay) => (inverse(&replay.track.moves), &replay.track.moves),
            Err(missing) => {
                let turned =
                    Cube::solved(size).after(position.scramble.iter().chain(&position.history));
                if turned != position.cube {
                    return Err(missing);
                }
                (position.scramble.clone(), &position.history)
            }
        };
        let encode = |moves: &[Move]| {
            let words = moves.iter().map(|&turned| notation(size, turned));
            itertools::join(words, "+").replace('\'', "%27")
        };
        let (setup, moves) = (encode(&setup), encode(moves));
        Ok(format!("https://alpha.twizzle.net/edit/?puzzle={size}&setup-alg={setup}&alg={moves}"))
    }
}
