//! Short sequences for every 3-cycle of every kind of orbit, worked out on a 5x5x5.
//!
//! They serve all sizes: the second layer stands for any set of slices, the third for the middle.

use std::collections::HashMap;
use std::sync::OnceLock;

use itertools::{Itertools, iproduct};

use super::layers::blocks;
use crate::cube::{Face, Move, Orbit, OrbitKind, Permutation, Size, Slot, Turn, inverse, simplify};

pub(super) const MODEL: Size = Size::of(5);
const SLICE: usize = 2;
const MIDDLE: usize = 3;
const COMMUTATOR_LENGTH: usize = 8;
/// Equally short sequences for one cycle give more chances that moves cancel.
const VARIANTS: usize = 6;

/// A 3-cycle of one orbit's pieces, which leaves all other pieces of the cube alone.
pub(super) struct Cycle {
    pub effect: Permutation,
    /// The shortest first, then longer ones that turn fewer slices.
    pub sequences: Vec<Sequence>,
}

/// Moves on the model.
pub(super) struct Sequence(Vec<Move>);

impl Sequence {
    fn slices(&self) -> usize {
        self.0.iter().filter(|turned| turned.depth() == SLICE).count()
    }

    /// The most moves that the sequence takes for so many orbits at once.
    pub fn length(&self, orbits: usize) -> usize {
        self.0.len() + self.slices() * (orbits - 1)
    }

    /// The moves that make the cycle in the orbits of these rings.
    pub fn on(&self, size: Size, rings: &[usize]) -> Vec<Move> {
        let mut moves = Vec::with_capacity(self.length(rings.len()));
        for &turned in &self.0 {
            let (face, turn) = (turned.face(), turned.turn());
            let middle = size.get().div_ceil(2);
            match turned.depth() {
                SLICE => {
                    moves.extend(blocks(size, face, rings.iter().map(|ring| (ring + 1, turn))))
                }
                MIDDLE => moves.push(Move::block(face, middle, middle, turn)),
                _ => moves.push(turned),
            }
        }
        moves
    }
}

/// Every 3-cycle of this kind of orbit, which must be one that the 5x5x5 has.
pub(super) fn cycles(kind: OrbitKind) -> &'static [Cycle] {
    static LIBRARIES: [OnceLock<Vec<Cycle>>; 5] = [const { OnceLock::new() }; 5];
    LIBRARIES[kind as usize].get_or_init(|| {
        let mut library = Library::new(model_orbit(kind));
        library.add_commutators();
        library.add_conjugates();
        library.cycles
    })
}

pub(super) fn model_orbit(kind: OrbitKind) -> Orbit {
    Orbit::all(MODEL).find(|orbit| orbit.kind() == kind).expect("the 5x5x5 has such an orbit")
}

struct Library {
    orbit: Orbit,
    /// Turns of faces, and of the other layers that hold the orbit's pieces.
    alphabet: Vec<Move>,
    cycles: Vec<Cycle>,
    places: HashMap<Permutation, usize>,
}

impl Library {
    fn new(orbit: Orbit) -> Library {
        let layers = [1, orbit.ring + 1, orbit.col + 1].into_iter().dedup();
        let alphabet = iproduct!(layers, Face::ALL, Turn::ALL)
            .filter(|&(layer, face, _)| layer != MIDDLE || face.is_positive())
            .map(|(layer, face, turn)| Move::block(face, layer, layer, turn));
        Library { orbit, alphabet: alphabet.collect(), cycles: Vec::new(), places: HashMap::new() }
    }

    fn effects(&self, orbit: Orbit) -> Vec<Effect> {
        self.alphabet.iter().map(|&turned| Effect::new(orbit.permutation(turned))).collect()
    }

    /// Adds each commutator `[A, S B S']` that cycles three pieces, and its inverse.
    fn add_commutators(&mut self) {
        let own = self.effects(self.orbit);
        let others = Orbit::all(MODEL).filter(|&orbit| orbit != self.orbit);
        let others = others.map(|orbit| self.effects(orbit)).collect_vec();
        let stickers_per_piece = match self.orbit.kind() {
            OrbitKind::Corner => 3,
            OrbitKind::Midge => 2,
            _ => 1,
        };
        for (s, b, a) in iproduct!(0..own.len(), 0..own.len(), 0..own.len()) {
            let [first, setup, second] = [a, s, b].map(|index| self.alphabet[index]);
            if setup.axis() == first.axis() || setup.axis() == second.axis() {
                continue;
            }
            let commutator = |effects: &[Effect]| {
                let inner = effects[s].conjugate(&effects[b].forth);
                effects[a].conjugate(&inner).then(&effects[s].conjugate(&effects[b].back))
            };
            let effect = commutator(&own);
            let moved = Slot::all().filter(|&slot| effect.source(slot) != slot).count();
            if moved == 3 * stickers_per_piece
                && others.iter().all(|effects| commutator(effects) == Permutation::IDENTITY)
            {
                let half = |a, b| [a, setup, b, setup.inverse()];
                let moves = [half(first, second), half(first.inverse(), second.inverse())].concat();
                let places = [effect.inverse(), effect].map(|effect| self.place(effect));
                self.offer(places[0], Sequence(inverse(&moves)));
                self.offer(places[1], Sequence(moves));
            }
        }
    }

    /// Wraps known sequences in setup moves, one length after another. A setup adds two moves,
    /// or one where it merges.
    fn add_conjugates(&mut self) {
        let setups = self.alphabet.clone().into_iter().zip(self.effects(self.orbit)).collect_vec();
        let mut longest = COMMUTATOR_LENGTH;
        let mut length = longest;
        while length < longest + 2 {
            length += 1;
            for source in 0..self.cycles.len() {
                for variant in 0..self.cycles[source].sequences.len() {
                    let inner = &self.cycles[source].sequences[variant];
                    let (slices, inner) = (inner.slices(), inner.0.clone());
                    if !(length - 2..length).contains(&inner.len()) {
                        continue;
                    }
                    for (setup, effect) in &setups {
                        let touches = |end: Move| end.axis() == setup.axis();
                        let may_merge = touches(inner[0]) || touches(inner[inner.len() - 1]);
                        if !may_merge && inner.len() + 2 != length {
                            continue;
                        }
                        let place = self.place(effect.conjugate(&self.cycles[source].effect));
                        if !self.wants(place, length, slices) {
                            continue;
                        }
                        let moves = [&[*setup], &inner[..], &[setup.inverse()]].concat();
                        let moves = simplify(MODEL, &moves);
                        if moves.len() == length && self.offer(place, Sequence(moves)) {
                            longest = length;
                        }
                    }
                }
            }
        }
    }

    fn place(&mut self, effect: Permutation) -> usize {
        *self.places.entry(effect).or_insert_with(|| {
            self.cycles.push(Cycle { effect, sequences: Vec::new() });
            self.cycles.len() - 1
        })
    }

    fn wants(&self, place: usize, length: usize, slices: usize) -> bool {
        let known = &self.cycles[place].sequences;
        known.iter().all(|other| slices < other.slices())
            || (known.len() < VARIANTS && length == known[0].0.len())
    }

    fn offer(&mut self, place: usize, sequence: Sequence) -> bool {
        let wanted = self.wants(place, sequence.0.len(), sequence.slices());
        if wanted {
            self.cycles[place].sequences.push(sequence);
        }
        wanted
    }
}

/// What a move and its inverse do to an orbit.
struct Effect {
    forth: Permutation,
    back: Permutation,
}

impl Effect {
    fn new(forth: Permutation) -> Effect {
        Effect { forth, back: forth.inverse() }
    }

    fn conjugate(&self, inner: &Permutation) -> Permutation {
        self.forth.then(inner).then(&self.back)
    }
}
