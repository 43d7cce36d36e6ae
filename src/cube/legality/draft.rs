use itertools::Itertools;

use super::inspection::Inspection;
use super::{Diagnosis, Finding};
use crate::cube::{Color, Cube, Scheme, Size, Sticker};

/// A legal cube, with the colors in which it was given.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct State {
    /// The cube.
    pub cube: Cube,
    /// The color for which each of its letters stands.
    pub scheme: Scheme,
    /// Whether real colors were given. Face letters and other symbols get the standard scheme.
    pub colored: bool,
}

/// A cube as a person enters it: in any color scheme, and perhaps not yet whole or right.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Draft {
    size: Size,
    colors: Vec<Option<Color>>,
    /// What findings call each color: the symbols in which the cube was written.
    names: Box<[String; 6]>,
}

impl Draft {
    /// A cube without any stickers yet.
    pub fn blank(size: Size) -> Draft {
        Draft::new(size, vec![None; size.sticker_count()])
    }

    /// The stickers of `cube`, as they look in `scheme`.
    pub fn of(cube: &Cube, scheme: Scheme) -> Draft {
        let colors = cube.stickers().iter().map(|&face| Some(scheme.color(face)));
        Draft::new(cube.size(), colors.collect())
    }

    /// `colors` are in the order of a state.
    pub(crate) fn new(size: Size, colors: Vec<Option<Color>>) -> Draft {
        assert_eq!(colors.len(), size.sticker_count());
        Draft { size, colors, names: Box::new(Color::ALL.map(|color| color.to_string())) }
    }

    pub(crate) fn named(self, names: [String; 6]) -> Draft {
        Draft { names: Box::new(names), ..self }
    }

    /// What findings call a color: its name, or the symbol in which the cube was written.
    pub fn name(&self, color: Color) -> &str {
        &self.names[color.index()]
    }

    /// The cube's size.
    pub fn size(&self) -> Size {
        self.size
    }

    /// The color at a place, unless it is blank.
    ///
    /// # Panics
    /// May panic if the place lies outside the cube.
    pub fn color(&self, sticker: Sticker) -> Option<Color> {
        self.colors[sticker.index(self.size)]
    }

    /// Colors a place, or makes it blank.
    ///
    /// # Panics
    /// May panic if the place lies outside the cube.
    pub fn paint(&mut self, sticker: Sticker, color: Option<Color>) {
        self.colors[sticker.index(self.size)] = color;
    }

    /// The number of stickers of one color.
    pub fn count(&self, color: Color) -> usize {
        self.colors.iter().filter(|&&painted| painted == Some(color)).count()
    }

    /// What is wrong already, whatever the blank places get.
    pub fn problems(&self) -> Vec<Finding> {
        Inspection::new(self, self.likeliest_scheme()).findings().0
    }

    /// The colors that a place can take, whichever it has now. None can if its orbit is wrong.
    pub fn possible(&self, sticker: Sticker) -> Vec<Color> {
        let mut trial = self.clone();
        trial.paint(sticker, None);
        let schemes = trial.likeliest_schemes();
        Color::ALL.into_iter().filter(|&color| trial.allows(&schemes, sticker, color)).collect()
    }

    /// The blank places at which only one color is possible, each with that color.
    pub fn forced(&self) -> Vec<(Sticker, Color)> {
        let schemes = self.likeliest_schemes();
        let mut trial = self.clone();
        let only_color = |sticker| {
            let colors = Color::ALL.into_iter();
            let possible = colors.filter(|&color| trial.allows(&schemes, sticker, color));
            Some((sticker, possible.exactly_one().ok()?))
        };
        self.blanks().filter_map(only_color).collect()
    }

    /// The finished cube, with its scheme read off the pieces. Fixed centers name their faces;
    /// on an even cube, white is U and green is F.
    pub fn finish(&self) -> Result<State, Diagnosis> {
        self.check(self.likeliest_scheme()).map(State::centered)
    }

    /// The finished cube, if it is legal in this scheme.
    pub(crate) fn check(&self, scheme: Scheme) -> Result<State, Diagnosis> {
        let faces = scheme.faces();
        let stickers: Option<Vec<_>> =
            self.colors.iter().map(|color| color.map(|color| faces[color.index()])).collect();
        match stickers {
            Some(stickers) if self.is_legal_in(scheme) => {
                Ok(State { cube: Cube::from_stickers(self.size, stickers), scheme, colored: true })
            }
            _ => Err(Diagnosis::of(self.clone(), scheme)),
        }
    }

    /// Whether the stickers so far are right in some scheme.
    pub(crate) fn is_legal(&self) -> bool {
        self.is_legal_in(self.likeliest_scheme())
    }

    pub(crate) fn is_legal_in(&self, scheme: Scheme) -> bool {
        Inspection::new(self, scheme).faults().next().is_none()
    }

    /// The scheme that the pieces contradict least; the standard one wins a tie.
    pub(crate) fn likeliest_scheme(&self) -> Scheme {
        let misfits = |&scheme: &Scheme| Inspection::new(self, scheme).misfits();
        if misfits(&Scheme::STANDARD) == 0 {
            return Scheme::STANDARD;
        }
        Scheme::distinct().iter().copied().min_by_key(misfits).unwrap_or_default()
    }

    pub(super) fn blanks(&self) -> impl Iterator<Item = Sticker> {
        let places = self.colors.iter().positions(Option::is_none);
        places.map(|index| Sticker::from_index(self.size, index))
    }

    fn likeliest_schemes(&self) -> Vec<Scheme> {
        let schemes = Scheme::distinct().iter().copied();
        schemes.min_set_by_key(|&scheme| Inspection::new(self, scheme).misfits())
    }

    /// Whether a blank place can take a color in any of the schemes.
    fn allows(&mut self, schemes: &[Scheme], sticker: Sticker, color: Color) -> bool {
        self.paint(sticker, Some(color));
        let allowed =
            schemes.iter().any(|&scheme| Inspection::new(self, scheme).is_sound_around(sticker));
        self.paint(sticker, None);
        allowed
    }
}

impl State {
    /// A cube whose colors are not known.
    pub fn new(cube: Cube) -> State {
        State { cube, scheme: Scheme::STANDARD, colored: false }
    }

    /// The same stickers, with each fixed center's color named after the face on which it lies.
    pub(crate) fn centered(self) -> State {
        match self.cube.centering() {
            Some(rotation) => State {
                cube: self.cube.recolored(rotation),
                scheme: self.scheme.renamed(rotation),
                ..self
            },
            None => self,
        }
    }
}
