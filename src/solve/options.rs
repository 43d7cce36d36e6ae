use std::fmt;
use std::ops::RangeInclusive;
use std::time::Duration;

use crate::cube::Size;

/// The largest cube for which [`Method::Auto`] picks reduction.
const LARGEST_AUTO_REDUCTION: usize = 17;

/// A way to solve a cube. Reduction keeps its solutions short in OBTM, the group method in QTM,
/// and the others in BTM.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Method {
    /// Reduction up to the 17x17x17, commutators above it.
    #[default]
    Auto,
    /// Centers, then edges, then the 3x3x3, each by search. It gives the shortest solutions.
    Reduction,
    /// 3-cycles of pieces, after Kaleem and Kaleem. It needs no tables on disk.
    Commutator,
    /// Heij's four steps for the 5x5x5.
    Heij,
    /// A stabilizer chain for the 2x2x2 and 3x3x3, after Kainberger.
    Group,
}

impl Method {
    /// Every method.
    pub const ALL: &[Method] =
        &[Method::Auto, Method::Reduction, Method::Commutator, Method::Heij, Method::Group];

    /// The method's name on the command line and in files.
    pub const fn name(self) -> &'static str {
        match self {
            Method::Auto => "auto",
            Method::Reduction => "reduction",
            Method::Commutator => "commutator",
            Method::Heij => "heij",
            Method::Group => "group",
        }
    }

    /// The numbers of layers that the method serves.
    pub const fn sizes(self) -> RangeInclusive<usize> {
        match self {
            Method::Auto | Method::Commutator => Size::MIN.get()..=Size::MAX.get(),
            Method::Reduction => 2..=33,
            Method::Heij => 5..=5,
            Method::Group => 2..=3,
        }
    }

    /// The method that does the work for a cube of this size.
    pub(crate) fn resolve(self, size: Size) -> Method {
        match self {
            Method::Auto if size.get() <= LARGEST_AUTO_REDUCTION => Method::Reduction,
            Method::Auto => Method::Commutator,
            chosen => chosen,
        }
    }
}

impl fmt::Display for Method {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// An amount of work, not of time: on one thread, the same cube always gets the same solution.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Effort {
    /// A good solution at once.
    Fast,
    /// A short solution after a short wait.
    #[default]
    Normal,
    /// The shortest that many times the normal work finds.
    Best,
}

impl Effort {
    /// Every effort, from the least work to the most.
    pub const ALL: &[Effort] = &[Effort::Fast, Effort::Normal, Effort::Best];

    /// The effort's name on the command line and in files.
    pub const fn name(self) -> &'static str {
        self.pick(["fast", "normal", "best"])
    }

    /// This effort's entry in a list for fast, normal and best.
    pub(crate) const fn pick<T: Copy>(self, choices: [T; 3]) -> T {
        choices[self as usize]
    }
}

impl fmt::Display for Effort {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// How to solve. Start from [`Options::default`] and set what differs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The method.
    pub method: Method,
    /// The amount of work, where no time is given.
    pub effort: Effort,
    /// Keep improving the solution for this long. The first solution is always waited for.
    pub time: Option<Duration>,
    /// The number of threads, up to four a core. `None` or zero means one a core.
    pub threads: Option<usize>,
}
