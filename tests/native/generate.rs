//! Every generated puzzle is unique by the plain enumeration and meets its request.

use std::collections::HashSet;

use calcrostic::algebra::Int;
use calcrostic::deduce::{Level, grade};
use calcrostic::format::{read_puzzle, write_puzzle};
use calcrostic::generate::{Batch, Made, NumberKind, Request, Shortfall, generate, paper_grid, small_numbers};
use calcrostic::puzzle::{Diagonals, Form, Frame, Numeral, Operator};
use num_traits::{One, Signed, Zero};
use serde_json::json;

use crate::oracle::PlainBoard;
use crate::support::{PAPER_GRID, request};

fn checked(request: &Request, seed: u64) -> Made {
    let made = generate(request, seed).unwrap_or_else(|why| panic!("{request:?}, seed {seed}: {why}"));
    let text = write_puzzle(&made.puzzle);
    assert_eq!(read_puzzle(&text).as_ref(), Ok(&made.puzzle));
    assert_eq!(Vec::from_iter(PlainBoard::new(&text).solutions()), std::slice::from_ref(&made.solution), "{text}");
    assert_eq!(grade(&made.puzzle.cryptarithm()).unwrap().level, made.level);
    assert_shape(request, made.puzzle.board().frame());
    assert!(request.level.is_none_or(|level| level == made.level));

    let board = made.puzzle.board();
    let numbers = made.puzzle.filled(&made.solution).map(|cell| cell.value().unwrap());
    let longest = board.cells().iter().flat_map(Numeral::words).map(|word| word.as_str().len() as u32).max();
    assert!(request.max_digits.is_none_or(|most| longest <= Some(most)), "{text}");
    assert_eq!(
        numbers.cells().iter().all(|number| number.is_integer()),
        request.numbers == NumberKind::Integer,
        "{text}"
    );
    assert!(board.frame().form() == Form::Zero || numbers.cells().iter().all(Signed::is_positive), "{text}");
    assert!(made.solution.len() >= 5 && !numbers.cells().iter().any(Zero::is_zero), "{text}");
    for line in board.frame().lines() {
        for (pair, _) in line.cells.windows(2).zip(&line.operators).filter(|(_, operator)| operator.is_nonlinear()) {
            assert!(!pair.iter().any(|&cell| numbers.cells()[cell].abs().is_one()), "{text}");
        }
    }
    for (pin, number) in request.grid.iter().flat_map(|grid| grid.cells()).zip(numbers.cells()) {
        assert!(pin.as_ref().is_none_or(|pin| pin == number), "{text}");
    }
    made
}

fn assert_shape(request: &Request, frame: &Frame) {
    match &request.grid {
        Some(grid) => assert_eq!(grid.frame(), frame),
        None => assert_eq!(request.form, frame.form()),
    }
    assert!(
        request.size.is_none_or(|size| size == frame.size())
            && request.diagonals.is_none_or(|mode| mode == frame.diagonals())
    );
    assert!(
        request.nonlinear.is_none_or(|count| count == frame.count(Operator::Times) + frame.count(Operator::Divide))
    );
}

#[test]
fn whole_numbers_within_their_digits() {
    for seed in 0..6 {
        checked(&request(json!({"size": 7, "nonlinear": 5, "max_digits": 2})), seed);
        checked(&request(json!({"size": 7, "nonlinear": 12, "max_digits": 3})), seed);
        checked(&request(json!({"grid": PAPER_GRID, "max_digits": 2})), seed);
    }
}

#[test]
fn every_size_with_every_diagonal_mode() {
    for (size, diagonals) in itertools::iproduct!(Frame::SIZES, Diagonals::EACH) {
        checked(&request(json!({"size": size, "diagonals": diagonals})), 1);
    }
    assert_eq!(checked(&request(json!({"size": 5})), 1).puzzle.cryptarithm().condition_count(), 12);
}

#[test]
fn fractions_from_the_lattice_and_from_the_papers_families() {
    for seed in 0..3 {
        checked(&request(json!({"grid": PAPER_GRID, "numbers": "rational", "max_digits": 2})), seed);
        checked(&request(json!({"form": "classic", "numbers": "rational"})), seed);
    }
    checked(&request(json!({"grid": PAPER_GRID, "numbers": "rational", "strategy": "paper"})), 0);
}

#[test]
fn each_level_of_the_classic_form_and_of_larger_boards() {
    for (level, diagonals) in itertools::iproduct!(Level::EACH, ["main", "none"]) {
        checked(&request(json!({"form": "classic", "diagonals": diagonals, "level": level})), 2);
    }
    for (level, size) in itertools::iproduct!([Level::Easy, Level::Medium, Level::Hard], [5, 7]) {
        checked(&request(json!({"size": size, "level": level})), 2);
    }
}

#[test]
fn pins_and_classic_grids_are_kept() {
    checked(&request(json!({"grid": PAPER_GRID.replacen('?', "42", 1).replacen("? - ? × ?", "? - 7 × -3", 1)})), 0);
    checked(&request(json!({"grid": PAPER_GRID.replacen('?', "5/7", 1), "numbers": "rational"})), 0);
    checked(&request(json!({"grid": "? × ? = ?\n+ ÷ -\n? × ? = ?\n= = =\n? × ? = ?"})), 0);
}

#[test]
fn small_numbers_for_the_papers_grid_stay_below_twenty() {
    let numbers = small_numbers(&request(json!({"grid": PAPER_GRID})), 0).unwrap();
    assert!(PlainBoard::new(PAPER_GRID).holds(numbers.cells()) && numbers.frame() == paper_grid().frame());
    assert!(numbers.cells().iter().all(|number| number.abs() < Int::from(20).into()), "{numbers:?}");
}

#[test]
fn letters_give_nothing_away() {
    let request = request(json!({"size": 4}));
    let digits_of_a: HashSet<u8> = (0..60).map(|seed| generate(&request, seed).unwrap().solution[&'a']).collect();
    assert_eq!(digits_of_a.len(), 10);
}

#[test]
fn a_request_that_cannot_be_met_says_why() {
    let refusal = |fields| generate(&request(fields), 0).unwrap_err();
    assert!(matches!(refusal(json!({"size": 12})), Shortfall::BadRequest(cause) if cause.contains("3 to 9")));
    assert!(
        matches!(refusal(json!({"size": 3, "nonlinear": 30})), Shortfall::BadRequest(cause) if cause.contains("ask for fewer"))
    );
    assert!(
        matches!(refusal(json!({"grid": PAPER_GRID.replacen("- - ÷", "- × ÷", 1)})), Shortfall::Impossible(cause) if cause.contains("down-left diagonal 1"))
    );
    assert!(
        matches!(refusal(json!({"grid": PAPER_GRID.replacen('?', "1/2", 1)})), Shortfall::Impossible(cause) if cause.contains("Allow fractions"))
    );
    let odd_centre = "? × ? - ?\n× - × - ×\n? - 7 + ?\n- - - - -\n? × ? - ?";
    assert!(
        matches!(refusal(json!({"grid": odd_centre})), Shortfall::Impossible(cause) if cause.contains("let u5 be 6 or 8, but not 7"))
    );
    let all_plus = "? + ? + ?\n+ + + + +\n? + ? + ?\n+ + + + +\n? + ? + ?";
    assert!(
        matches!(refusal(json!({"grid": all_plus})), Shortfall::Impossible(cause) if cause.contains("no rational solution"))
    );
    assert!(
        matches!(refusal(json!({"form": "classic", "max_digits": 1, "nonlinear": 8})), Shortfall::NotFound(cause) if cause.contains("What may help"))
    );
}

/// Runs a batch as `workers` would, with the newest job always finishing first.
fn batch(request: &Request, count: usize, workers: usize) -> Vec<Made> {
    let mut batch = Batch::new(11, count);
    let mut made = Vec::new();
    while !batch.is_over() {
        let jobs: Vec<_> = std::iter::from_fn(|| batch.next_job()).take(workers).collect();
        made.extend(jobs.into_iter().rev().flat_map(|(job, seed)| batch.finish_job(job, generate(request, seed))));
    }
    made
}

#[test]
fn a_batch_is_the_same_for_any_number_of_workers() {
    let request = request(json!({"size": 3, "diagonals": "main", "max_digits": 1, "allow_dull": true}));
    let alone = batch(&request, 30, 1);
    assert_eq!((alone.len(), &alone), (30, &batch(&request, 30, 7)));
    assert_eq!(generate(&request, alone[29].seed).as_ref(), Ok(&alone[29]));
}

#[test]
fn a_year_of_classic_puzzles_has_no_repeat() {
    let year = batch(&request(json!({"form": "classic", "diagonals": "main"})), 365, 1);
    let boards: HashSet<_> = year.iter().map(|made| made.puzzle.filled(&made.solution)).collect();
    let settings: HashSet<_> = year.iter().map(|made| made.puzzle.board().frame()).collect();
    assert_eq!(boards.len(), 365);
    assert!(settings.len() >= 50, "{}", settings.len());
    for made in &year {
        assert_eq!(
            Vec::from_iter(PlainBoard::new(&write_puzzle(&made.puzzle)).solutions()),
            std::slice::from_ref(&made.solution)
        );
    }
}
