use std::io::{self, BufWriter, Write};

use anyhow::Result;
use cubetui::{SequenceInfo, Size, SizeInfo};

use super::values::{self, Notation};
use crate::store::Folders;

/// Print a size's number of states and its orbits, or a sequence's order and its cycles
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cubetui info --size 5
  cubetui info --size 3 \"R U\"")]
pub struct Args {
    /// The moves, or - for standard input
    moves: Vec<String>,
    /// The number of layers
    #[arg(long, value_name = "N", value_parser = values::size)]
    size: Size,
    /// Print every digit and every cycle, however many there are
    #[arg(long)]
    full: bool,
    #[command(flatten)]
    notation: Notation,
}

pub fn run(args: Args, folders: &Folders) -> Result<()> {
    let info: &dyn std::fmt::Display = if args.moves.is_empty() {
        &SizeInfo::of(args.size)
    } else {
        let moves = args.notation.read(args.moves.join(" "), folders)?.on(args.size)?;
        &SequenceInfo::of(args.size, &moves)
    };
    let mut out = BufWriter::new(io::stdout().lock());
    if args.full { writeln!(out, "{info:#}") } else { writeln!(out, "{info}") }?;
    Ok(out.flush()?)
}
