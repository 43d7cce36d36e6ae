use std::io::{self, Write};

use anyhow::Result;
use cubetui::{Cancel, Cube, Size, format_moves};
use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

use super::check::print_state;
use super::progress::Bars;
use super::tables::solver;
use super::values;
use crate::store::Folders;

/// Print scrambles, one a line
///
/// Up to the 4x4x4 a scramble leads to a uniformly random state. For larger cubes it is random
/// turns, as in WCA competitions.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cubetui scramble --size 3 --count 5
  cubetui scramble --size 7 --seed 42 --state")]
pub struct Args {
    /// The number of layers
    #[arg(long, value_name = "N", value_parser = values::size)]
    size: Size,
    /// The number of scrambles
    #[arg(long, value_name = "K", default_value_t = 1)]
    count: usize,
    /// The same seed gives the same scrambles [default: a random one]
    #[arg(long, value_name = "S")]
    seed: Option<u64>,
    /// Print the state to which each scramble leads, not its moves
    #[arg(long)]
    state: bool,
}

pub fn run(args: Args, folders: &Folders) -> Result<()> {
    let solver = solver(folders);
    for seed in seeds(args.seed.unwrap_or_else(rand::random)).take(args.count) {
        let moves = solver.scramble(args.size, seed, &Bars::new(), &Cancel::new())?;
        if args.state {
            print_state(&Cube::solved(args.size).after(&moves))?;
        } else {
            writeln!(io::stdout(), "{}", format_moves(&moves))?;
        }
    }
    Ok(())
}

/// One seed for each cube of a run. Runs with neighboring seeds share no cubes.
pub fn seeds(seed: u64) -> impl Iterator<Item = u64> {
    ChaCha8Rng::seed_from_u64(seed).random_iter()
}
