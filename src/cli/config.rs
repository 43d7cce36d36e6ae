use std::io::{self, Write};

use anyhow::{Context, Result};

use crate::store::Folders;
use crate::store::config::{Config, DEFAULT};
use crate::words::printable;

/// Print the default config, with its comments, and the place for your own
///
/// Your own config is checked too, and a mistake in it is reported with its line.
#[derive(clap::Args)]
#[command(after_help = "Examples:
  cubetui config
  cubetui config --path")]
pub struct Args {
    /// Print only the place of your own config
    #[arg(long)]
    path: bool,
}

pub fn run(args: Args, folders: &Folders) -> Result<()> {
    let place = folders.config_file().map(|path| printable(&path.display().to_string()));
    if args.path {
        let place = place.context("there is no home folder; set CUBETUI_HOME")?;
        return Ok(writeln!(io::stdout(), "{place}")?);
    }
    let place =
        place.unwrap_or_else(|| "config.toml, in the folder that CUBETUI_HOME names".into());
    write!(io::stdout(), "# Your own config belongs in {place}\n\n{DEFAULT}")?;
    Config::load(folders).map(drop)
}
