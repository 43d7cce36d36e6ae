//! The largest inputs, and those past the limits, under a cap on memory.
#![cfg(target_os = "linux")]

use crate::support::{Home, Ran};

const MIB: usize = 1 << 20;

fn capped(mebibytes: usize, input: &str, arguments: &[&str]) -> Ran {
    let home = Home::new();
    let mut command = home.limited(&format!("ulimit -d {}", 1024 * mebibytes), arguments);
    Ran::feeding(command.spawn().unwrap(), input.as_bytes())
}

#[test]
fn the_largest_cube_is_checked_and_its_one_wrong_sticker_is_found() {
    let state = capped(100, "", &["apply", "--size", "1024", "300Rw U 500Fw'"]).line();
    assert_eq!(capped(100, &state, &["check"]).line(), state);
    let wrong = format!("R{}", &state[1..]);
    capped(100, &wrong, &["check"]).fails_with("changing the sticker at U row 1, column 1");
    capped(100, &"U".repeat(6 * 1025 * 1025), &["check"]).fails_with("than on the largest cube");
}

#[test]
fn sequences_past_the_limits_are_refused() {
    let apply = |moves: &str| capped(200, moves, &["apply", "--size", "3", "-"]);
    apply("(((R U)999)999)999").fails_with("limit of 10 million moves");
    apply(&"R".repeat(10_000_001)).fails_with("limit of 10 million moves");
    apply(&"(".repeat(MIB)).fails_with("limit of 100");
}

#[test]
fn endless_input_is_refused() {
    capped(300, "", &["check", "/dev/zero"]).fails_with("limit of 64 MiB");
    capped(300, &format!("#{}\n", " ".repeat(MIB)).repeat(65), &["check"]).fails_with("64 MiB");
    let many_values = format!("format = 1\nsize = [{}]", "1,".repeat(4 * MIB));
    capped(100, &many_values, &["check"]).fails_with("limit");
}

#[test]
fn a_batch_larger_than_memory_streams_through() {
    let batch = format!("{}\n", Home::new().mixed(100)).repeat(200);
    assert!(batch.len() > 11 * MIB);
    assert!(capped(8, &batch, &["check"]).success() == batch);
}
