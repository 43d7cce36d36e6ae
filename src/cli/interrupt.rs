//! Ctrl-C stops a search, which then gives its best so far. At any other time it ends the program.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Result, ensure};
use cubetui::Cancel;
use signal_hook::consts::SIGINT;
use signal_hook::flag;

pub struct Interrupt {
    cancel: Cancel,
    ends_program: Arc<AtomicBool>,
}

impl Interrupt {
    pub fn watch() -> Result<Interrupt> {
        let (pressed, ends_program) = (Arc::default(), Arc::new(AtomicBool::new(true)));
        flag::register_conditional_default(SIGINT, Arc::clone(&ends_program))?;
        // Handlers run in this order, so that only a second Ctrl-C finds the flag set.
        flag::register(SIGINT, Arc::clone(&ends_program))?;
        flag::register(SIGINT, Arc::clone(&pressed))?;
        Ok(Interrupt { cancel: Cancel::from(pressed), ends_program })
    }

    /// Runs work that Ctrl-C cancels. Fails if it was pressed during earlier work.
    pub fn guard<T>(&self, work: impl FnOnce(&Cancel) -> T) -> Result<T> {
        ensure!(!self.was_pressed(), "stopped by Ctrl-C");
        self.ends_program.store(false, Ordering::SeqCst);
        let outcome = work(&self.cancel);
        self.ends_program.store(true, Ordering::SeqCst);
        Ok(outcome)
    }

    pub fn was_pressed(&self) -> bool {
        self.cancel.is_canceled()
    }
}
