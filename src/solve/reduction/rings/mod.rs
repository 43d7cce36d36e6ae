//! The 6x6x6 and up, ring by ring. Each of four passes goes from the innermost ring outward:
//!
//! 1. Stage the centers of one axis.
//! 2. Stage the other centers, and make the ring's wings an even permutation.
//! 3. Solve the centers, with half turns of the inner layers.
//! 4. Pair the ring's wings.
//!
//! A ring's centers form four *bars* on each face, with an x-center between each two. Once every
//! bar is of one kind, the ring moves like the centers of a 5x5x5, and that cube's phases apply.
//! So the first three passes begin each ring by growing its bars from the middle, a column at a time.

mod beaming;
mod inner_axes;
mod matching;
mod staging;

use super::Loader;
use super::chain::{Chain, Link};
use super::moves::conjugations_about_diagonal;
use crate::cube::{Size, Window};
use crate::search::{Canceled, Transform};
use crate::solve::Focus;

pub(super) fn load(loader: &Loader<'_>, size: Size) -> Result<Chain, Canceled> {
    let rings = Rings { loader, size, innermost: size.get() / 2 - 1 };
    let centers = [rings.stage(0)?, rings.stage(1)?, rings.solve_centers()?].concat();
    Ok(Chain { centers, edges: rings.pair_wings()? })
}

struct Rings<'a> {
    loader: &'a Loader<'a>,
    size: Size,
    innermost: usize,
}

impl Rings<'_> {
    /// The first pass, or the second.
    fn stage(&self, pass: usize) -> Result<Vec<Link>, Canceled> {
        let whole = &self.loader.five()?.centers[pass];
        let mut links = vec![match (self.size.is_odd(), pass) {
            (true, _) => on_ring(whole, self.innermost),
            (false, 0) => on_ring(&self.loader.four()?.centers[0], self.innermost),
            (false, _) => on_ring(&inner_axes::link(self.loader)?, self.innermost),
        }];
        let bars = [staging::first_axis, staging::other_axes][pass]();
        for ring in (1..self.innermost).rev() {
            links.extend(self.columns(ring).map(|col| on_bars(&bars, ring, col)));
            // The innermost ring has chosen the axis.
            links.push(Link { views: vec![Transform::IDENTITY], ..on_ring(whole, ring) });
        }
        Ok(links)
    }

    fn solve_centers(&self) -> Result<Vec<Link>, Canceled> {
        let (loader, is_odd) = (self.loader, self.size.is_odd());
        if self.innermost == 2 {
            return Ok(vec![on_bars(&matching::blocks(loader, is_odd)?, 1, 2)]);
        }
        let bars = matching::bars(loader, true)?;
        let first_bars = if is_odd { bars.clone() } else { matching::bars(loader, false)? };
        let (whole_ring, outermost_ring) = (matching::ring(loader)?, matching::t_centers(loader)?);
        let mut links = Vec::new();
        for ring in (1..self.innermost).rev() {
            let link = |col| if col == self.innermost { &first_bars } else { &bars };
            links.extend(self.columns(ring).map(|col| on_bars(link(col), ring, col)));
            // No later phase minds the outermost x-centers, until the last one solves them.
            let solving = on_ring(if ring == 1 { &outermost_ring } else { &whole_ring }, ring);
            links.push(Link { window: Window::Bars { ring: ring - 1, col: ring }, ..solving });
        }
        Ok(links)
    }

    fn pair_wings(&self) -> Result<Vec<Link>, Canceled> {
        let mut links = Vec::new();
        for ring in (1..=self.innermost).rev() {
            if ring < self.innermost || self.size.is_odd() {
                links.extend(self.loader.five()?.edges.iter().map(|link| on_ring(link, ring)));
            } else {
                let four = self.loader.four()?;
                let (name, views) = ("sort the wings".to_owned(), conjugations_about_diagonal());
                links.push(on_ring(&Link { name, views, ..four.centers[1].clone() }, ring));
                links.push(on_ring(&four.edges[0], ring));
            }
        }
        Ok(links)
    }

    /// The columns of a ring's obliques, from the middle outward.
    fn columns(&self, ring: usize) -> impl Iterator<Item = usize> + use<> {
        (ring + 1..=self.innermost).rev()
    }
}

fn on_ring(link: &Link, ring: usize) -> Link {
    let focus = match link.focus {
        Focus::Centers => Focus::CentersWithin(ring),
        _ => Focus::CentersAndEdgesWithin(ring),
    };
    let name = format!("ring {ring}: {}", link.name);
    Link { name, focus, window: Window::Ring(ring), ..link.clone() }
}

fn on_bars(link: &Link, ring: usize, col: usize) -> Link {
    let name = format!("ring {ring}.{col}: {}", link.name);
    Link { name, window: Window::Bars { ring, col }, ..on_ring(link, ring) }
}
