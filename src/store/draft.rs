//! The file of a cube that was being entered when the program was ended from outside.

use std::path::Path;

use anyhow::{Context, Result};
use cubetui::{Color, Draft, Size, Sticker};
use serde::Deserialize;

use super::{parse_versioned, read_text, write_atomic};

const FORMAT: u32 = 1;
const BLANK: char = '.';

#[derive(Deserialize)]
struct File {
    size: usize,
    /// A color's letter or a [`BLANK`] for each, in the order of a state.
    stickers: String,
}

pub fn write(path: &Path, draft: &Draft) -> Result<()> {
    let letter = |sticker| draft.color(sticker).map_or(BLANK, Color::letter);
    let stickers: String = Sticker::all(draft.size()).map(letter).collect();
    let size = draft.size().get();
    let text = format!("format = {FORMAT}\nsize = {size}\nstickers = \"{stickers}\"\n");
    write_atomic(path, text.as_bytes())
}

pub fn read(path: &Path) -> Result<Draft> {
    parse(&read_text(path)?).with_context(|| format!("cannot read {}", path.display()))
}

fn parse(text: &str) -> Result<Draft> {
    let File { size, stickers } = parse_versioned(text, FORMAT)?;
    let mut draft = Draft::blank(Size::new(size)?);
    for (sticker, letter) in Sticker::all(draft.size()).zip(stickers.chars()) {
        draft.paint(sticker, Color::from_letter(letter));
    }
    Ok(draft)
}
