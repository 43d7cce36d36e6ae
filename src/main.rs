//! The `cubetui` program: a command line and a terminal interface over the library.

fn main() {}
