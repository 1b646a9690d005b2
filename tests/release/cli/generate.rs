//! `generate`: each puzzle is unique and meets its request, whichever puzzle a seed makes.

use std::collections::BTreeSet;

use calcrostic::format::{read_grid, read_puzzle, read_puzzles};
use calcrostic::puzzle::{Diagonals, Form, Operator, Puzzle};
use serde_json::json;

use super::program::{BAD_INPUT, NEGATIVE, SUCCESS, json, json_lines, text};
use crate::samples::{GRID, HOPELESS_GRID, LEVELS};
use crate::shape::{self, assert_shape};

/// The puzzle, written in the digits of its solution, once all that is printed about it has been checked.
#[track_caller]
fn solved(flags: &str, input: &str) -> Puzzle {
    let made = json(&format!("generate --seed 1 {flags}"), input, SUCCESS);
    assert_shape(&made, &shape::made());
    let puzzle = made["puzzle"].as_str().unwrap();
    assert_eq!(json("verify -", puzzle, SUCCESS)["solutions"], json!([made["solution"]]));
    read_puzzle(puzzle).unwrap().with_givens(&serde_json::from_value(made["solution"].clone()).unwrap())
}

#[test]
fn the_board_has_the_shape_asked_for() {
    for (flags, form, size, diagonals) in [
        ("", Form::Zero, 7, Diagonals::All),
        ("--form zero --size 6 --diagonals all", Form::Zero, 6, Diagonals::All),
        ("--size 5 --diagonals main", Form::Zero, 5, Diagonals::Main),
        ("--size 9 --diagonals none", Form::Zero, 9, Diagonals::None),
        ("--form classic --diagonals none", Form::Classic, 3, Diagonals::None),
    ] {
        let puzzle = solved(flags, "");
        let frame = puzzle.board().frame();
        assert_eq!((frame.form(), frame.size(), frame.diagonals()), (form, size, diagonals));
    }
    let puzzle = solved("--size 5 --nonlinear 4", "");
    let frame = puzzle.board().frame();
    assert_eq!(frame.count(Operator::Times) + frame.count(Operator::Divide), 4);
}

#[test]
fn the_numbers_are_of_the_kind_asked_for() {
    let has_fraction = |puzzle: Puzzle| puzzle.board().cells().iter().any(|cell| cell.denominator.is_some());
    assert!(!has_fraction(solved("--size 5 --numbers integer --allow-dull --strategy general", "")));
    assert!(has_fraction(solved("--size 5 --numbers rational", "")));
    let short = solved("--size 5 --max-digits 2", "");
    assert!(short.board().cells().iter().all(|cell| cell.numerator.as_str().len() <= 2));
}

#[test]
fn each_level_is_made_on_request() {
    for level in LEVELS {
        let made = json(&format!("generate --form classic --seed 1 --level {level}"), "", SUCCESS);
        assert_eq!(made["level"], level);
        assert_eq!(json("grade -", made["puzzle"].as_str().unwrap(), SUCCESS)["level"], level);
    }
}

#[test]
fn a_grid_keeps_its_operators_and_pins() {
    for flags in ["--grid -", "--grid - --strategy paper --numbers rational"] {
        let puzzle = solved(flags, GRID);
        assert_eq!(puzzle.board().frame(), read_grid(GRID).unwrap().frame());
        assert_eq!(puzzle.board().cells()[0].to_string(), "54");
    }
}

#[test]
fn a_seed_makes_the_same_batch_on_any_number_of_threads() {
    let batch = |jobs: u8| json_lines(&format!("generate --size 4 --seed 1 --count 4 --jobs {jobs}"), "", SUCCESS);
    let alone = batch(1);
    assert_eq!(batch(3), alone);
    assert_eq!(alone.iter().map(|made| made["puzzle"].as_str()).collect::<BTreeSet<_>>().len(), 4);
    let last = &alone[3];
    assert_eq!(json(&format!("generate --size 4 --seed {}", last["seed"]), "", SUCCESS)["puzzle"], last["puzzle"]);
}

#[test]
fn what_is_printed_reads_back() {
    let printed = |flags: &str| text(&format!("generate --size 4 --seed 1 --count 2 {flags}"), "", SUCCESS);
    let puzzles = read_puzzles(&printed("")).unwrap();
    assert_eq!(puzzles.len(), 2);
    assert_eq!(read_puzzles(&printed("--json")).unwrap(), puzzles);
    assert_eq!(read_puzzles(&printed("--answers")).unwrap(), puzzles);
    assert!(printed("--answers").len() > printed("").len());
}

#[test]
fn a_request_that_is_not_met_exits_with_1_and_a_bad_one_with_2() {
    assert_eq!(text("generate --grid -", HOPELESS_GRID, NEGATIVE), "");
    for flags in ["--size 1", "--count 0", "--jobs 0", "--seed soon", "--level no-such-level"] {
        text(&format!("generate {flags}"), "", BAD_INPUT);
    }
}
