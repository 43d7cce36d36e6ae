use std::io::{self, Write};

use anyhow::Result;

use super::input::Input;
use super::report;
use crate::store::Folders;

/// Print a cube's state in standard form, or all that is wrong with it
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cubetui check \"wwww rrrr gggg yyyy oooo bbbb\"
  cubetui check cube.txt --order ULFRBD")]
pub struct Args {
    #[command(flatten)]
    input: Input,
}

pub fn run(args: Args, folders: &Folders) -> Result<()> {
    let cubes = args.input.cubes(folders)?;
    cubes.each(|state| Ok(print_state(&state.cube)?), report::bad_cube)
}

/// Standard output is flushed at each line, so a long one is best written in one piece.
pub fn print_state(cube: &cubetui::Cube) -> io::Result<()> {
    io::stdout().write_all(format!("{cube}\n").as_bytes())
}
