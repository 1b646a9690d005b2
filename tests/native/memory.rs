//! The command line on large files, in an address space that is a small multiple of their size.

#![cfg(all(feature = "cli", target_os = "linux"))]

use std::process::Command;

use itertools::Itertools;
use tempfile::NamedTempFile;

use crate::support::PAPER_3X3;

const FILE_BYTES: usize = 8 << 20;
/// For the program itself, the file, its text and a million lines.
const USUAL_MEGABYTES: usize = 160;
/// What multiplying out may keep, and the tables of the operation that finds that it is too much.
const EXPANSION_MEGABYTES: usize = 700;

const PUZZLE: &str = r#"{"format":"calcrostic-puzzle","version":1,"#;
const RUN: &str = r#"{"format":"calcrostic-run","version":1,"steps":[],
    "setup":{"problem":"x","strategy":"paper","allow_zero":false,"distinguish":[]},"#;
const ARRAY: &str = r"\begin{array}{c}";

/// The start, the middle as often as it takes, and the end.
fn large([start, middle, end]: [&str; 3]) -> String {
    [start, &middle.repeat(FILE_BYTES / middle.len()), end].concat()
}

/// Running out of memory aborts the program, which gives no exit status.
#[track_caller]
fn assert_ends(command: &str, text: &str, megabytes: usize, status: i32, words: &str) {
    let file = NamedTempFile::new().unwrap();
    std::fs::write(&file, text).unwrap();
    let script = format!(r#"ulimit -v {}; exec "$0" {command} "$1""#, megabytes << 10);
    let output = Command::new("sh").args(["-c", &script, env!("CARGO_BIN_EXE_calcrostic")]).arg(file.path()).output();
    let output = output.unwrap();
    let printed = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
    assert!(output.status.code() == Some(status) && printed.contains(words), "{command} {text:.40}: {printed:.300}");
}

#[test]
fn large_files_are_read() {
    for (command, parts, words) in [
        ("solve", ["", "x+", "x"], "x = 0"),
        ("factor", ["", "x+", "x"], "4194305 * x"),
        ("verify", ["", "#\n", PAPER_3X3], "Unique"),
    ] {
        assert_ends(command, &large(parts), USUAL_MEGABYTES, 0, words);
    }
}

#[test]
fn large_expressions_are_refused() {
    for (command, parts, words) in [
        ("solve", ["", "x+", ""], "line ends"),
        ("solve", ["", "x;", ""], "100000 equations"),
        ("solve", ["", "x!=0||", "x!=0"], "100000 equations"),
        ("solve", ["", "1/x+", "x"], "more work"),
        ("solve", ["x=(", "y", "+1)^100"], "200 characters"),
        ("verify", ["", "a+", "a=b"], "500000 words"),
        ("explain", ["", "((((((((a))))))))+", "a=b"], "500000 words"),
    ] {
        assert_ends(command, &large(parts), USUAL_MEGABYTES, 2, words);
    }
}

#[test]
fn every_command_refuses_too_many_lines() {
    let lines = large(["", "a\n", ""]);
    for command in
        ["verify", "grade", "explain", "solve", "factor", "letter", "export --format text", "generate --grid"]
    {
        assert_ends(command, &lines, USUAL_MEGABYTES, 2, "1000000 lines");
    }
}

#[test]
fn large_boards_and_runs_are_refused() {
    let table = "a,b,c\n".repeat(5);
    let rows = format!("{PUZZLE}\"rows\":[");
    let moves = format!("{RUN}\"moves\":[");
    for (command, parts, words) in [
        ("verify", [&table, "a,", ""], "comma"),
        ("verify", [&table, ",", ""], "comma"),
        ("verify", ["", "#/p/\n", ""], "link"),
        ("verify", ["[{}", ",0", "]"], "20000 puzzles"),
        ("verify", [&rows, "[],", "[]]}"], "5 to 17 lists"),
        ("verify", [r#"{"puzzle":""#, "a ", r#""}"#], "100 or more"),
        ("verify", [ARRAY, "a&", ""], "100 or more"),
        ("verify", [ARRAY, r"a\\", ""], "a row has"),
        ("solve", [&moves, "{},", "{}]}"], "1000000 entries"),
    ] {
        assert_ends(command, &large(parts), USUAL_MEGABYTES, 2, words);
    }
}

#[test]
fn what_is_small_as_text_and_large_as_a_polynomial_is_refused() {
    let names = (0..498).map(|index| format!("a{index}")).collect_vec();
    let powers = |name: &str| (0..999).map(|exponent| format!("{name}^{exponent}")).join("+");
    // In each, every term would have an exponent for each of 500 unknowns.
    let cube = format!("({})^3", names.join("+"));
    let widened = format!("({})*({}) + {}", powers("x"), powers("y"), names.join("*"));
    let sparse = names.iter().combinations(3).take(500_000).map(|factors| factors.iter().join("*")).join("+");
    for system in [cube, widened, sparse] {
        assert_ends("solve", &system, EXPANSION_MEGABYTES, 2, "128 MB");
    }
    let expressions = vec![format!("\"({})^2\"", names[..250].join("+")); 100].join(",");
    let run =
        RUN.replace("\"x\"", &format!("\"{}\"", names.join("+"))).replace("h\":[]", &format!("h\":[{expressions}]"));
    assert_ends("solve", &(run + "\"moves\":[]}"), EXPANSION_MEGABYTES, 2, "128 MB");
}
