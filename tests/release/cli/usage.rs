//! What all subcommands share.

use super::program::{BAD_INPUT, SUCCESS, text};
use crate::samples::{CLASSIC, DIGITS, GRID};

const READERS: [&str; 8] =
    ["verify", "solve", "grade", "explain", "export --format text", "letter", "factor", "generate --grid"];

#[test]
fn help_and_version() {
    let overview = text("--help", "", SUCCESS);
    for command in "verify solve generate grade explain export letter factor congruence undecimate".split(' ') {
        assert!(overview.contains(command), "{command}");
        for call in [format!("{command} --help"), format!("{command} -h"), format!("help {command}")] {
            assert!(text(&call, "", SUCCESS).contains("--json"), "{call}");
        }
    }
    for flag in ["--version", "-V"] {
        assert_eq!(text(flag, "", SUCCESS).trim(), concat!("calcrostic ", env!("CARGO_PKG_VERSION")));
    }
}

#[test]
fn json_may_come_before_the_subcommand() {
    assert_eq!(text("--json verify -", CLASSIC, SUCCESS), text("verify - --json", CLASSIC, SUCCESS));
}

#[test]
fn each_subcommand_prints_for_people_without_json() {
    for (call, input) in [
        ("verify -", CLASSIC),
        ("solve -", GRID),
        ("generate --size 4 --seed 1", ""),
        ("grade -", CLASSIC),
        ("explain -", CLASSIC),
        ("letter -", DIGITS),
        ("factor -", "x^2 - 1"),
        ("congruence 11 19 281", ""),
        ("undecimate 0,2,3,7,11 5", ""),
    ] {
        let printed = text(call, input, SUCCESS);
        assert!(!printed.trim().is_empty() && !printed.starts_with('{'), "{call}");
    }
}

#[test]
fn bad_input_exits_with_2() {
    for command in READERS {
        text(&format!("{command} no-such-file"), "", BAD_INPUT);
        text(&format!("{command} -"), "a + ) = (", BAD_INPUT);
        text(&format!("{command} - --json"), "", BAD_INPUT);
    }
}

#[test]
fn bad_usage_exits_with_2() {
    for call in ["", "no-such-command", "verify", "verify - --no-such-flag", "export - --format no-such-format"] {
        text(call, CLASSIC, BAD_INPUT);
    }
}
