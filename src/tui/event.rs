//! Everything that wakes the interface, on one channel.

use std::sync::mpsc::Sender;
use std::{io, thread};

use crossterm::event::MouseEventKind;

pub enum Event {
    /// A key, a click, a paste or a new window size.
    Input(crossterm::event::Event),
    /// Time has passed, or a worker has finished.
    Tick,
    #[cfg(unix)]
    Suspend,
    #[cfg(unix)]
    Resume,
    /// The program must end now: by a signal, or because its terminal is gone.
    Terminate,
}

/// Starts the threads that send input and signals. They end with the program.
///
/// Input has a thread of its own because crossterm never returns once the terminal is closed.
pub fn listen(events: &Sender<Event>) -> io::Result<()> {
    #[cfg(unix)]
    listen_for_signals(events.clone())?;
    let events = events.clone();
    thread::Builder::new().name("input".into()).spawn(move || {
        while let Ok(input) = crossterm::event::read() {
            // A pointer that only passes over the window is worth no frame.
            if input.as_mouse_event().is_none_or(|mouse| mouse.kind != MouseEventKind::Moved) {
                events.send(Event::Input(input))?;
            }
        }
        events.send(Event::Terminate)
    })?;
    Ok(())
}

#[cfg(unix)]
fn listen_for_signals(events: Sender<Event>) -> io::Result<()> {
    use signal_hook::consts::{SIGCONT, SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};

    let handled = [SIGTERM, SIGHUP, SIGINT, SIGQUIT, SIGTSTP, SIGCONT];
    let mut signals = signal_hook::iterator::Signals::new(handled)?;
    thread::Builder::new().name("signals".into()).spawn(move || {
        signals.forever().try_for_each(|signal| {
            events.send(match signal {
                SIGTSTP => Event::Suspend,
                SIGCONT => Event::Resume,
                _ => Event::Terminate,
            })
        })
    })?;
    Ok(())
}
