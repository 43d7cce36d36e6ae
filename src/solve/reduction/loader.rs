//! Loading each method's tables on first need.

use std::path::PathBuf;
use std::sync::{Arc, OnceLock};

use super::chain::Chain;
use super::three::TwoPhase;
use super::two::Pocket;
use super::{five, four};
use crate::cube::Size;
use crate::search::{Canceled, Column, Spec, Table};
use crate::solve::Event;
use crate::solve::job::Job;
use crate::tables::{Cache, News};

/// The tables that a solver has loaded so far.
pub(crate) struct Library {
    pub cache: Cache,
    pocket: OnceLock<Pocket>,
    two_phase: OnceLock<TwoPhase>,
    four: OnceLock<Chain>,
    five: OnceLock<Chain>,
}

impl Library {
    pub fn new(folder: Option<PathBuf>) -> Library {
        Library {
            cache: Cache::new(folder),
            pocket: OnceLock::new(),
            two_phase: OnceLock::new(),
            four: OnceLock::new(),
            five: OnceLock::new(),
        }
    }

    /// Loads all that a cube of this size needs, or else all that any cube needs.
    pub fn load(job: Job<'_>, size: Option<Size>) -> Result<(), Canceled> {
        let loader = Loader::new(job);
        let layers = size.unwrap_or(Size::MAX).get();
        loader.pocket()?;
        if layers >= 3 {
            loader.two_phase()?;
        }
        if layers >= 4 && layers.is_multiple_of(2) {
            loader.four()?;
        }
        if layers >= 5 {
            loader.five()?;
        }
        Ok(())
    }
}

/// The way to a [`Library`] during one job, to which it reports.
pub(super) struct Loader<'a>(Job<'a>);

impl<'a> Loader<'a> {
    pub fn new(job: Job<'a>) -> Loader<'a> {
        Loader(job)
    }

    pub fn pocket(&self) -> Result<&'a Pocket, Canceled> {
        self.once(&self.0.library.pocket, Pocket::load)
    }

    pub fn two_phase(&self) -> Result<&'a TwoPhase, Canceled> {
        self.once(&self.0.library.two_phase, TwoPhase::load)
    }

    pub fn four(&self) -> Result<&'a Chain, Canceled> {
        self.once(&self.0.library.four, four::load)
    }

    pub fn five(&self) -> Result<&'a Chain, Canceled> {
        self.once(&self.0.library.five, five::load)
    }

    pub fn table<C: Column>(&self, spec: &Spec<C>) -> Result<Arc<Table<C>>, Canceled> {
        let Job { library, progress, cancel, .. } = self.0;
        let tell = |news: News<'_>| {
            progress.report(match news {
                News::Building { name, done, total } => Event::Table { name, done, total },
                News::Warning(warning) => Event::Warning(warning),
            });
        };
        library.cache.fetch(spec, &tell, cancel).map(Arc::new)
    }

    /// The cell is not locked while it loads, so that each job stays free to cancel.
    fn once<T>(
        &self,
        cell: &'a OnceLock<T>,
        load: fn(&Loader<'_>) -> Result<T, Canceled>,
    ) -> Result<&'a T, Canceled> {
        match cell.get() {
            Some(loaded) => Ok(loaded),
            None => load(self).map(|loaded| cell.get_or_init(|| loaded)),
        }
    }
}
