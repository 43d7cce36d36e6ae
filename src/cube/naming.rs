use itertools::Itertools;

use super::{Face, Size, Sticker};

impl Sticker {
    /// The name of the piece in this place, such as `URF`, `UF`, `UFr` or `Uf3r`: the sticker's
    /// face, then the piece's other layers. A capital is a face, a small letter the second layer
    /// from one, and a number before it a deeper layer. Middle layers go without saying.
    pub(crate) fn piece_name(self, size: Size) -> String {
        let layers = Face::ALL.into_iter().map(|face| (self.layer(size, face), face));
        let near = layers.filter(|&(layer, _)| 2 * layer <= size.get());
        let near = near.sorted_by_key(|&(layer, face)| (face != self.face, layer));
        let name = |(layer, face): (usize, Face)| match layer {
            1 => face.to_string(),
            2 => face.letter().to_ascii_lowercase().to_string(),
            _ => format!("{layer}{}", face.letter().to_ascii_lowercase()),
        };
        near.map(name).collect()
    }
}
