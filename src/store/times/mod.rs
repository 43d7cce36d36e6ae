//! Solve times, in one file a size.

mod csv;
mod statistics;

use std::fs::{self, File};
use std::path::PathBuf;

use anyhow::{Context, ensure};
use cubetui::{MAX_STATE_BYTES, Size};
use serde::{Deserialize, Serialize};

pub use self::csv::export;
pub use self::statistics::{Average, Score};
use super::{Folders, parse_versioned, read_text, write_atomic};

const FORMAT: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Solve {
    /// When it ended, in milliseconds since 1970.
    pub ended: i64,
    pub kind: Kind,
    /// The time on the clock, without any penalty.
    pub millis: u64,
    #[serde(default, skip_serializing_if = "Penalty::is_none")]
    pub penalty: Penalty,
    pub scramble: String,
    /// The turns of a keyboard solve.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub moves: String,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub splits: Vec<Split>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Keyboard,
    Physical,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Penalty {
    #[default]
    #[serde(rename = "none")]
    None,
    #[serde(rename = "+2")]
    PlusTwo,
    #[serde(rename = "DNF")]
    Dnf,
}

/// The end of a stage, counted from the start of the solve.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Split {
    pub millis: u64,
    pub moves: usize,
}

impl Solve {
    pub fn score(&self) -> Score {
        match self.penalty {
            Penalty::None => Score::Time(self.millis),
            Penalty::PlusTwo => Score::Time(self.millis.saturating_add(2000)),
            Penalty::Dnf => Score::Dnf,
        }
    }

    /// Whether the two are one solve, whatever its penalty is by now.
    pub fn is(&self, other: &Solve) -> bool {
        (self.ended, self.millis, &self.scramble) == (other.ended, other.millis, &other.scramble)
    }

    /// When it ended, as `2026-01-31T23:59:59Z`.
    pub fn date(&self) -> String {
        let Ok(at) = time::OffsetDateTime::from_unix_timestamp(self.ended / 1000) else {
            return String::new();
        };
        let (hour, minute, second) = at.to_hms();
        format!("{}T{hour:02}:{minute:02}:{second:02}Z", at.date())
    }
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Kind::Keyboard => "keyboard",
            Kind::Physical => "physical",
        }
    }
}

impl Penalty {
    fn is_none(&self) -> bool {
        *self == Penalty::None
    }

    pub fn label(self) -> &'static str {
        match self {
            Penalty::None => "",
            Penalty::PlusTwo => "+2",
            Penalty::Dnf => "DNF",
        }
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct TimesFile {
    format: u32,
    #[serde(default)]
    solve: Vec<Solve>,
}

fn path(folders: &Folders, size: Size) -> anyhow::Result<PathBuf> {
    Ok(folders.data_file("times")?.join(format!("{size}.toml")))
}

/// The solves of one size, oldest first.
pub fn load(folders: &Folders, size: Size) -> anyhow::Result<Vec<Solve>> {
    let path = path(folders, size)?;
    if !path.exists() {
        return Ok(Vec::new());
    }
    let file = parse_versioned::<TimesFile>(&read_text(&path)?, FORMAT);
    Ok(file.with_context(|| path.display().to_string())?.solve)
}

/// Changes the solves as they are on disk now, so that what another process added is kept.
pub fn update(
    folders: &Folders,
    size: Size,
    change: impl FnOnce(&mut Vec<Solve>),
) -> anyhow::Result<()> {
    let path = path(folders, size)?;
    // The file itself is replaced by each write, so the lock is on one beside it.
    let lock = path.with_file_name(".lock");
    let _held = (lock.parent().map_or(Ok(()), fs::create_dir_all))
        .and_then(|()| File::create(&lock))
        .and_then(|file| file.lock().map(|()| file))
        .with_context(|| format!("cannot write {}", path.display()))?;
    let mut solve = load(folders, size)?;
    change(&mut solve);
    let text = toml::to_string(&TimesFile { format: FORMAT, solve })?;
    ensure!(text.len() <= MAX_STATE_BYTES, "{} is full; move it away", path.display());
    write_atomic(&path, text.as_bytes())
}

#[cfg(test)]
mod tests;
