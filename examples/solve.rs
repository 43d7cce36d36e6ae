//! Solves a cube and reports progress: `cargo run --release --example solve -- [STATE]`.

use cubetui::{Cancel, Cube, Event, Metric, Options, ReadOptions, Size, Solver};
use cubetui::{format_moves, read_state};

fn main() -> anyhow::Result<()> {
    let cube = match std::env::args().nth(1) {
        Some(text) => read_state(&text, &ReadOptions::default())?.cube,
        None => Cube::random(Size::new(3)?, 2024),
    };

    // With a folder in place of `None`, the tables are built once and kept there.
    let solver = Solver::new(None);
    let report = |event: Event| match event {
        Event::Table { name, done, total, .. } if done == total => eprintln!("built table {name}"),
        Event::Improved(best) => eprintln!("found {} OBTM", best.length(Metric::Obtm)),
        _ => {}
    };
    let solution = solver.solve(&cube, &Options::default(), &report, &Cancel::new())?;

    for phase in solution.phases() {
        println!("{}  // {}", format_moves(&phase.moves), phase.name);
    }
    Ok(())
}
