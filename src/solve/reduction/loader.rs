//! Loading each method's tables on first need.

use std::any::Any;
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, OnceLock};

use super::chain::Chain;
use super::three::TwoPhase;
use super::two::Pocket;
use super::{five, four, rings};
use crate::cube::Size;
use crate::search::{Canceled, Column, Spec, Table};
use crate::solve::job::Job;
use crate::solve::{Event, Method};
use crate::tables::{Cache, News};

const LARGEST: usize = *Method::Reduction.sizes().end();

/// The tables that a solver has loaded so far.
pub(crate) struct Shelf {
    pub cache: Cache,
    /// By name, since the chains of large cubes share them.
    tables: Mutex<HashMap<&'static str, Arc<dyn Any + Send + Sync>>>,
    pocket: OnceLock<Pocket>,
    two_phase: OnceLock<TwoPhase>,
    four: OnceLock<Chain>,
    five: OnceLock<Chain>,
    /// For each size.
    rings: [OnceLock<Chain>; LARGEST + 1],
}

impl Shelf {
    pub fn new(folder: Option<PathBuf>) -> Shelf {
        Shelf {
            cache: Cache::new(folder),
            tables: Mutex::default(),
            pocket: OnceLock::new(),
            two_phase: OnceLock::new(),
            four: OnceLock::new(),
            five: OnceLock::new(),
            rings: std::array::from_fn(|_| OnceLock::new()),
        }
    }

    /// Loads all that a cube of this size needs, or else all that any cube needs.
    pub fn load(job: Job<'_>, size: Option<Size>) -> Result<(), Canceled> {
        let loader = Loader::new(job);
        // Larger cubes need the same tables as one of these.
        let sizes = size.map_or(2..=9, |size| size.get()..=size.get());
        for layers in sizes.filter(|&layers| layers <= LARGEST) {
            loader.pocket()?;
            if layers >= 3 {
                loader.two_phase()?;
            }
            if layers >= 4 {
                loader.chain(Size::of(layers))?;
            }
        }
        Ok(())
    }
}

/// The way to a [`Shelf`] during one job, to which it reports.
pub(super) struct Loader<'a>(Job<'a>);

impl<'a> Loader<'a> {
    pub fn new(job: Job<'a>) -> Loader<'a> {
        Loader(job)
    }

    pub fn pocket(&self) -> Result<&'a Pocket, Canceled> {
        self.once(&self.0.shelf.pocket, Pocket::load)
    }

    pub fn two_phase(&self) -> Result<&'a TwoPhase, Canceled> {
        self.once(&self.0.shelf.two_phase, TwoPhase::load)
    }

    pub fn four(&self) -> Result<&'a Chain, Canceled> {
        self.once(&self.0.shelf.four, four::load)
    }

    pub fn five(&self) -> Result<&'a Chain, Canceled> {
        self.once(&self.0.shelf.five, five::load)
    }

    /// The chain for a cube of at least four layers.
    pub fn chain(&self, size: Size) -> Result<&'a Chain, Canceled> {
        match size.get() {
            4 => self.four(),
            5 => self.five(),
            layers => self.once(&self.0.shelf.rings[layers], |loader| rings::load(loader, size)),
        }
    }

    pub fn table<C: Column>(&self, spec: &Spec<C>) -> Result<Arc<Table<C>>, Canceled> {
        let Job { shelf, progress, cancel, .. } = self.0;
        let tables = || shelf.tables.lock().expect("no thread panics with the tables");
        if let Some(Ok(table)) = tables().get(spec.name).cloned().map(Arc::downcast) {
            return Ok(table);
        }
        let tell = |news: News<'_>| {
            progress.report(match news {
                News::Building { name, done, total } => Event::Table { name, done, total },
                News::Warning(warning) => Event::Warning(warning),
            });
        };
        let table = Arc::new(shelf.cache.fetch(spec, &tell, cancel)?);
        tables().insert(spec.name, table.clone());
        Ok(table)
    }

    /// The cell is not locked while it loads, so that each job stays free to cancel.
    fn once<T>(
        &self,
        cell: &'a OnceLock<T>,
        load: impl FnOnce(&Loader<'_>) -> Result<T, Canceled>,
    ) -> Result<&'a T, Canceled> {
        match cell.get() {
            Some(loaded) => Ok(loaded),
            None => load(self).map(|loaded| cell.get_or_init(|| loaded)),
        }
    }
}
