//! States, moves and saves as `check`, `show` and `apply` read them.

use std::fs;

use crate::support::{Home, fixture, rows};

#[test]
fn every_form_of_one_cube_gives_that_cube() {
    let home = Home::new();
    let plain = fs::read_to_string(fixture("same-cube/plain.txt")).unwrap();
    let files: Vec<_> = fs::read_dir(fixture("same-cube")).unwrap().flatten().collect();
    assert_eq!(files.len(), 20);
    for path in files.iter().map(|file| file.path()) {
        assert_eq!(home.run(&["check", path.to_str().unwrap()]).success(), plain, "{path:?}");
        assert_eq!(home.pipe(fs::read(&path).unwrap(), &["check"]).success(), plain, "{path:?}");
    }
}

#[test]
fn show_prints_a_net_that_is_read_back() {
    let home = Home::new();
    let net = home.run(&["show", fixture("same-cube/plain.txt").to_str().unwrap()]).success();
    assert_eq!(net, fs::read_to_string(fixture("same-cube/net.txt")).unwrap());
    for size in [2, 6, 33] {
        let state = home.mixed(size);
        assert_eq!(home.pipe(home.run(&["show", &state]).success(), &["check", "-"]).line(), state);
    }
}

#[test]
fn notation_means_what_the_table_says() {
    let home = Home::new();
    for row in rows("notation.tsv") {
        let apply = |moves| home.run(&["apply", "--size", &row[0], moves]);
        match row[2].strip_prefix("error") {
            Some(_) => apply(&row[1]).fails_with("^"),
            None => assert_eq!(apply(&row[1]).line(), apply(&row[2]).line(), "{row:?}"),
        }
    }
    let pointed = "column 5: Q is not a move\n  R U Q\n      ^\n";
    home.run(&["apply", "--size", "3", "R U Q"]).fails_with(pointed);
}

#[test]
fn a_flag_or_the_config_makes_lowercase_a_slice() {
    let home = Home::new();
    let apply = |rest: &[&str]| home.run(&[&["apply", "--size", "4"], rest].concat()).line();
    assert_eq!(apply(&["r"]), apply(&["Rw"]));
    assert_eq!(apply(&["r", "--lowercase", "slice"]), apply(&["2R"]));
    home.write("config.toml", "\u{feff}lowercase = \"slice\"\r\n");
    assert_eq!(apply(&["r"]), apply(&["2R"]));
    assert_eq!(apply(&["r", "--lowercase", "wide"]), apply(&["Rw"]));
}

#[test]
fn impossible_cubes_are_explained_and_never_searched() {
    let home = Home::without_tables();
    for row in rows("impossible.tsv") {
        for command in ["check", "solve"] {
            let ran = home.run(&[command, &row[0]]);
            assert!(ran.out.starts_with("// error: ") && ran.out.lines().count() == 1, "{ran:?}");
            row[1..].iter().for_each(|words| ran.fails_with(words));
        }
    }
    assert!(!home.tables.exists());
}

#[test]
fn another_face_order_is_named_and_then_read() {
    let home = Home::new();
    let state = home.mixed(3);
    let reordered = [0, 4, 2, 1, 5, 3].map(|face| &state[9 * face..][..9]).concat();
    home.run(&["check", &reordered]).fails_with("--order ULFRBD");
    assert_eq!(home.run(&["check", &reordered, "--order", "ULFRBD"]).line(), state);
}

#[test]
fn a_save_is_found_by_path_by_name_and_in_a_pipe() {
    let home = Home::new();
    let save = fs::read_to_string(fixture("format-1.cube")).unwrap();
    let state = home.run(&["apply", "--size", "3", "R U"]).line();
    let notepad = format!("\u{feff}{}", save.replace('\n', "\r\n"));
    home.write("saves/mine.cube", &save);
    home.write("utf8.cube", &notepad);
    home.write("utf16.cube", Vec::from_iter(notepad.encode_utf16().flat_map(u16::to_le_bytes)));
    for name in ["mine", "saves/mine.cube", "utf8.cube", "utf16.cube"] {
        assert_eq!(home.run(&["check", name]).line(), state);
    }
    assert_eq!(home.pipe(&notepad, &["check"]).line(), state);
    home.run(&["check", "theirs.cube"]).fails_with("no file or save named theirs.cube");
}

#[test]
fn no_escape_code_from_outside_reaches_the_terminal() {
    let home = Home::new();
    let code = "\x1b]0;title\x07";
    home.write("bad.cube", "format = 1\n\"\\u001b]0;title\\u0007\" = 2\n");
    for arguments in [
        &["check", code][..],
        &["check", "bad.cube"],
        &["check", &home.mixed(3).replacen('U', "\x1b", 1)],
        &["check", &home.mixed(3).replace('U', "\x1b").replacen('R', "\x1b", 1)],
        &["apply", "--size", "3", code],
        &["apply", "--size", code, "R"],
    ] {
        let ran = home.run(arguments);
        assert!(ran.err.contains("error"), "{ran:?}");
        assert!(!(ran.out + &ran.err).contains(['\x1b', '\x07']), "{arguments:?}");
    }
}
