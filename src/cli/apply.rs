use std::ffi::OsString;

use anyhow::Result;
use cubetui::{Cube, Size};

use super::check::print_state;
use super::input::{Order, Source};
use super::report;
use super::values::{self, Notation};
use crate::store::Folders;

/// Print the state to which moves lead
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cubetui apply --size 4 \"[Rw, U2]\"
  cubetui apply --from cube.txt \"R U R' U'\"")]
pub struct Args {
    /// The moves, or - for standard input
    #[arg(required = true)]
    moves: Vec<String>,
    /// Start from a solved cube with this many layers
    #[arg(long, value_name = "N", value_parser = values::size, required_unless_present = "from")]
    size: Option<Size>,
    /// Start from this cube: a state, a file, the name of a save, or - for standard input
    #[arg(long, value_name = "CUBE")]
    from: Option<OsString>,
    #[command(flatten)]
    order: Order,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(args: Args, folders: &Folders) -> Result<()> {
    if args.moves == ["-"] && args.from.as_ref().is_some_and(|cube| cube == "-") {
        return Err(report::usage("standard input can give the cube or the moves, not both"));
    }
    let moves = args.notation.read(args.moves.join(" "), folders)?;
    let print_turned = |mut cube: Cube| {
        cube.apply(&moves.on(cube.size())?);
        Ok(print_state(&cube)?)
    };
    match (args.from, args.size) {
        (Some(from), size) => {
            let cubes = Source::named(from, folders)?.cubes(args.order.options(size));
            cubes.each(|state| print_turned(state.cube), report::bad_cube)
        }
        (None, size) => print_turned(Cube::solved(size.expect("clap requires a size or a cube"))),
    }
}
