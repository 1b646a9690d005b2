//! The exit status when nobody reads standard output.

#![cfg(feature = "cli")]

use std::io::{Write, pipe};
use std::process::{Command, Stdio};

const AMBIGUOUS: &str = "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de";
const AMBIGUOUS_DIGITS: &str = "2 + 5 = 7\n+ + +\n5 + 2 = 7\n= = =\n7 + 7 = 14";

fn status_without_reader(arguments: &str, input: &str) -> Option<i32> {
    let (reader, writer) = pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_calcrostic"));
    command.args(arguments.split(' ')).stdin(Stdio::piped()).stdout(writer).stderr(Stdio::null());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    child.wait().unwrap().code()
}

#[test]
fn the_status_is_still_the_verdict() {
    for (arguments, input, status) in [
        ("verify -", AMBIGUOUS, 1),
        ("verify - --json", AMBIGUOUS, 1),
        ("verify puzzles/paper-3x3.puzzle", "", 0),
        ("letter -", AMBIGUOUS_DIGITS, 1),
        ("solve -", "x^2 = 2", 1),
        ("solve - --export sympy", "x^2 = 2", 1),
        ("solve - --save no-such-folder/run.json", "x = 2", 2),
        ("solve -", "x = 2", 0),
        ("congruence 6 5 9", "", 1),
        ("undecimate 0,1,4 3", "", 1),
        ("grade puzzles/paper-3x3.puzzle", "", 0),
        ("explain puzzles/paper-3x3.puzzle", "", 0),
        ("export - --format svg", AMBIGUOUS, 0),
        ("factor -", "x^2 - 1\nx^3 - 1", 0),
    ] {
        assert_eq!(status_without_reader(arguments, input), Some(status), "{arguments}");
    }
}

#[test]
fn a_batch_without_end_stops() {
    assert_eq!(status_without_reader("generate --size 5 --count 1000000000", ""), Some(0));
}
