use rand::{RngExt, SeedableRng};
use rand_chacha::ChaCha8Rng;

/// One seed for each cube of a run. Runs with neighboring seeds share no cubes.
pub fn seeds(seed: u64) -> impl Iterator<Item = u64> {
    ChaCha8Rng::seed_from_u64(seed).random_iter()
}
