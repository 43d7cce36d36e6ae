//! Moves and states, from and to text.

mod notation;
mod state;

pub use notation::{Lowercase, NotationError, format_moves, parse_moves};
pub use state::{FaceOrder, ReadOptions, StateError, StateReader, read_state};

/// The most bytes that the text of one state may have: a 1024x1024x1024 in color words fits.
pub const MAX_STATE_BYTES: usize = 64 << 20;

/// The most moves that a sequence may have, once its brackets are expanded.
pub const MAX_MOVES: usize = 10_000_000;

/// The start of a text from outside, fit to be quoted in a message.
fn excerpt(text: &str) -> String {
    const LONGEST: usize = 24;
    let mut quoted = String::new();
    for character in text.chars().take(LONGEST) {
        match character {
            '\'' | '"' | '\\' => quoted.push(character),
            _ => quoted.extend(character.escape_debug()),
        }
    }
    quoted.extend(text.chars().nth(LONGEST).map(|_| '…'));
    quoted
}

#[cfg(test)]
fn seeded_cases(cases: u32) -> proptest::test_runner::Config {
    use proptest::test_runner::{Config, RngSeed};
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}
