//! Every generated puzzle is unique by the plain enumeration and meets its request.

use std::collections::HashSet;

use calcrostic::algebra::{Int, Random, Rational};
use calcrostic::deduce::{Level, grade};
use calcrostic::format::{read_grid, read_puzzle, write_grid, write_puzzle};
use calcrostic::generate::{
    Batch, Made, NumberKind, Request, Shortfall, Signs, generate, mend, paper_grid, small_numbers,
};
use calcrostic::puzzle::{Diagonals, Form, Frame, Grid, Line, Numbers, Numeral, Operator};
use itertools::Itertools;
use num_traits::{One, Signed, Zero};
use proptest::prelude::*;
use serde_json::json;

use crate::oracle::PlainBoard;
use crate::support::{PAPER_GRID, request, seeded};

fn checked(request: &Request, seed: u64) -> Made {
    let made = generate(request, seed).unwrap_or_else(|why| panic!("{request:?}, seed {seed}: {why}"));
    assert_meets(request, &made);
    made
}

fn numbers_of(made: &Made) -> Numbers {
    made.puzzle.filled(&made.solution).map(|cell| cell.value().unwrap())
}

fn is_positive(made: &Made) -> bool {
    numbers_of(made).cells().iter().all(Signed::is_positive)
}

fn assert_meets(request: &Request, made: &Made) {
    let text = write_puzzle(&made.puzzle);
    assert_eq!(read_puzzle(&text).as_ref(), Ok(&made.puzzle));
    assert_eq!(Vec::from_iter(PlainBoard::new(&text).solutions()), std::slice::from_ref(&made.solution), "{text}");
    assert_eq!(grade(&made.puzzle.cryptarithm()).unwrap().level, made.level);
    assert_shape(request, made.puzzle.board().frame());
    assert!(request.level.is_none_or(|level| level == made.level));

    let board = made.puzzle.board();
    let numbers = numbers_of(made);
    let longest = board.cells().iter().flat_map(Numeral::words).map(|word| word.as_str().len() as u32).max();
    assert!(request.max_digits.is_none_or(|most| longest <= Some(most)), "{text}");
    assert_eq!(
        numbers.cells().iter().all(|number| number.is_integer()),
        request.numbers == NumberKind::Integer,
        "{text}"
    );
    let is_placed = request.grid.as_ref().is_some_and(|grid| grid.frame().undecided().is_empty());
    let is_usually_positive = request.grid.is_none() || board.frame().form() == Form::Classic;
    let must_be_positive = request.signs.map_or(is_usually_positive, |signs| signs == Signs::Positive);
    assert!(!must_be_positive || is_positive(made), "{text}");
    assert!(made.solution.len() >= 5 && !numbers.cells().iter().any(Zero::is_zero), "{text}");
    for line in board.frame().lines() {
        for (pair, _) in line.cells.windows(2).zip(&line.operators).filter(|(_, operator)| operator.is_nonlinear()) {
            assert!(!pair.iter().any(|&cell| numbers.cells()[cell].abs().is_one()), "{text}");
        }
        if !is_placed && line.cells.len() > 2 {
            assert_nothing_is_undone(&line, &numbers, &text);
        }
        if request.grid.is_none() && request.numbers == NumberKind::Integer {
            assert_suits_pencil_and_paper(&line, &numbers, longest.unwrap(), &text);
        }
    }
    for (pin, number) in request.grid.iter().flat_map(|grid| grid.cells()).zip(numbers.cells()) {
        assert!(pin.as_ref().is_none_or(|pin| pin == number), "{text}");
    }
}

/// Looks at each pair of neighbours with the operators before, between and after them.
fn assert_nothing_is_undone(line: &Line, numbers: &Numbers, text: &str) {
    use Operator::{Divide, Equals, Minus, Plus, Times};
    let operators = [&[Plus], &line.operators[..], &[Plus]].concat();
    for (pair, around) in line.cells.windows(2).zip(operators.windows(3)) {
        let undoes = matches!(
            around,
            [Plus | Minus | Times, Divide, _]
                | [Divide, Times, _]
                | [Plus, Minus | Equals, Plus | Minus | Equals]
                | [Minus, Plus, Plus | Minus | Equals]
        );
        assert!(!undoes || numbers.cells()[pair[0]] != numbers.cells()[pair[1]], "{} of\n{text}", line.name());
    }
}

/// In reading order, each quotient is whole, and no product has more than four digits, or three beside short cells.
fn assert_suits_pencil_and_paper(line: &Line, numbers: &Numbers, longest: u32, text: &str) {
    let limit = Rational::from(Int::from(if longest <= 2 { 999 } else { 9999 }));
    let mut term = numbers.cells()[line.cells[0]].clone();
    for (operator, &cell) in line.operators.iter().zip(&line.cells[1..]) {
        let number = &numbers.cells()[cell];
        term = match operator {
            Operator::Times => term * number,
            Operator::Divide => term / number,
            _ => number.clone(),
        };
        assert!(term.is_integer() && term.abs() <= limit, "{} of\n{text}", line.name());
    }
}

fn assert_shape(request: &Request, frame: &Frame) {
    match &request.grid {
        Some(grid) => {
            let mut kept = grid.frame().positions().filter(|place| !grid.frame().undecided().contains(place));
            assert!(kept.all(|place| grid.frame().operator(place) == frame.operator(place)));
        }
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
    for seed in 0..3 {
        checked(&request(json!({"size": 7, "nonlinear": 5, "max_digits": 2})), seed);
        checked(&request(json!({"size": 7, "nonlinear": 12, "max_digits": 3})), seed);
        checked(&request(json!({"grid": PAPER_GRID, "max_digits": 2})), seed);
    }
}

#[test]
fn every_size_with_every_diagonal_mode() {
    for (size, diagonals) in itertools::iproduct!(Frame::SIZES, Diagonals::EACH) {
        checked(&request(json!({"size": size, "diagonals": diagonals})), 1);
        if diagonals != Diagonals::All {
            checked(&request(json!({"form": "classic", "size": size, "diagonals": diagonals})), 1);
        }
    }
    assert_eq!(checked(&request(json!({"size": 5})), 1).puzzle.cryptarithm().condition_count(), 12);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn any_request_is_met(
        size in 4..=7_usize,
        shape in prop::sample::select(&[("zero", "main"), ("zero", "none"), ("classic", "main"), ("classic", "none")][..]),
        percent_nonlinear in prop::option::of(0..=40_usize),
        signs in prop::option::of(prop::sample::select(&["positive", "any"][..])),
        numbers in prop::sample::select(&["integer", "integer", "rational"][..]),
        max_digits in prop::option::of(2..=4),
        has_key: bool,
        seed: u64,
    ) {
        let nonlinear = percent_nonlinear.map(|percent| 2 * size * (size - 2) * percent / 100);
        let made = checked(&request(json!({
            "form": shape.0, "size": size, "diagonals": shape.1, "nonlinear": nonlinear, "signs": signs,
            "numbers": numbers, "max_digits": max_digits, "key": has_key.then_some("Complexity"),
        })), seed);
        prop_assert!(!has_key || spelt(&made) == "complexity");
    }

    /// What is kept comes from a puzzle, so there is one.
    #[test]
    fn locked_operators_and_pins_are_kept(size in 4..=6_usize, is_classic: bool, percent_locked in 0..60_u64, seed: u64) {
        let form = if is_classic { "classic" } else { "zero" };
        let numbers = numbers_of(&generate(&request(json!({"form": form, "size": size, "diagonals": "main"})), seed).unwrap());
        let (mut frame, mut random) = (numbers.frame().clone(), Random::new(seed));
        for place in frame.positions().filter(|_| random.below(100) >= percent_locked) {
            frame.leave_undecided(place);
        }
        let grid = Grid::new(frame, |cell| (random.below(8) == 0).then(|| numbers.cells()[cell].clone()));
        prop_assert_eq!(&read_grid(&write_grid(&grid)).unwrap(), &grid);
        let made = checked(&request(json!({"grid": grid})), seed ^ 1);
        prop_assert!(is_positive(&made));
    }
}

/// The letters for 0 to 9.
fn spelt(made: &Made) -> String {
    (0..10).filter_map(|digit| made.solution.iter().find(|pair| *pair.1 == digit)).map(|pair| *pair.0).collect()
}

#[test]
fn many_products_on_a_board_with_all_diagonals() {
    for (nonlinear, seed) in [(40, 0), (40, 1), (50, 2)] {
        checked(&request(json!({"nonlinear": nonlinear, "max_digits": 3})), seed);
    }
}

#[test]
fn a_default_board_is_lively() {
    for seed in 0..8 {
        let made = checked(&Request::default(), seed);
        let (frame, cells) = (made.puzzle.board().frame(), made.puzzle.board().cells());
        assert!(frame.count(Operator::Times) >= 8 && frame.count(Operator::Divide) >= 3, "{seed}");
        assert!(3 * cells.iter().filter(|cell| cell.numerator.as_str().len() == 2).count() >= cells.len(), "{seed}");
    }
    assert!(!is_positive(&checked(&request(json!({"signs": "any"})), 0)));
}

#[test]
fn placed_operators_get_positive_numbers_where_there_are_some() {
    for seed in 0..5 {
        let frame = generate(&request(json!({"size": 5})), seed).unwrap().puzzle.board().frame().clone();
        assert!(is_positive(&checked(&request(json!({"grid": Grid::open(frame)})), seed + 100)), "{seed}");
    }
    let refusal = generate(&request(json!({"grid": PAPER_GRID, "signs": "positive"})), 0).unwrap_err();
    assert!(matches!(refusal, Shortfall::Impossible(cause) if cause.contains("Nothing is subtracted")));
}

#[test]
fn a_hopeless_grid_is_mended_with_few_changes() {
    let changes = |fields: serde_json::Value| {
        let mut request = request(fields);
        let made = mend(&request, 0).unwrap();
        let (grid, frame) = (request.grid.take().unwrap(), made.puzzle.board().frame());
        request.grid = Some(Grid::new(frame.clone(), |cell| grid.cells()[cell].clone()));
        assert_meets(&request, &made);
        frame.positions().filter(|&place| frame.operator(place) != grid.frame().operator(place)).count()
    };
    assert_eq!(changes(json!({"grid": PAPER_GRID})), 0);
    assert_eq!(changes(json!({"grid": PAPER_GRID.replacen("- - ÷", "- × ÷", 1)})), 1);
    assert_eq!(changes(json!({"grid": "12 × 5 = 17\n+ + +\n? + ? = ?\n= = =\n? + ? = ?"})), 1);
    // Each of its eight lines needs a minus of its own.
    let all_plus = Grid::open(Frame::new(4, Form::Zero, Diagonals::None).unwrap());
    assert_eq!(changes(json!({"grid": all_plus, "signs": "positive"})), 8);
    assert!(matches!(mend(&Request::default(), 0), Err(Shortfall::BadRequest(_))));
}

#[test]
fn a_starter_has_small_sums_and_a_digit_or_two_given() {
    for seed in 0..40 {
        let made = generate(&request(json!({"starter": true})), seed).unwrap();
        let (text, frame) = (write_puzzle(&made.puzzle), made.puzzle.board().frame());
        assert_eq!(Vec::from_iter(PlainBoard::new(&text).solutions()), std::slice::from_ref(&made.solution), "{text}");
        assert_eq!((frame.form(), frame.size(), made.level), (Form::Classic, 3, Level::Easy));
        assert!(made.solution.len() <= 5 && !text.contains(['×', '÷']) && is_positive(&made), "{text}");
        assert!(numbers_of(&made).cells().iter().all(|number| *number < Int::from(30).into()), "{text}");
        assert!(matches!(text.chars().filter(char::is_ascii_digit).collect::<HashSet<_>>().len(), 1 | 2), "{text}");
    }
    let refusal = generate(&request(json!({"starter": true, "size": 5})), 0).unwrap_err();
    assert!(matches!(refusal, Shortfall::BadRequest(cause) if cause.contains("another size")));
}

#[test]
fn a_key_word_is_spelt_by_the_solution() {
    assert_eq!(
        spelt(&checked(&request(json!({"form": "classic", "diagonals": "none", "key": "Pathfinder"})), 0)),
        "pathfinder"
    );
    let built_in = (0..200).map(|seed| spelt(&generate(&request(json!({"size": 4, "key": "any"})), seed).unwrap()));
    let built_in: HashSet<_> = built_in.collect();
    assert!(built_in.len() >= 36 && built_in.iter().all(|word| word.len() == 10), "{built_in:?}");
    for (fields, cause) in [
        (json!({"key": "short"}), "this one has 5"),
        (json!({"key": "calculates"}), "repeats “c”"),
        (json!({"key": "pathfind3r"}), "“3” is none"),
        (json!({"key": "any", "symbols": "shapes"}), "does not go with shapes"),
    ] {
        assert!(matches!(generate(&request(fields), 0), Err(Shortfall::BadRequest(why)) if why.contains(cause)));
    }
}

#[test]
fn shapes_and_animals_stand_in_for_the_same_puzzle() {
    let in_letters = checked(&request(json!({"size": 4})), 3);
    for symbols in ["shapes", "animals"] {
        let made = generate(&request(json!({"size": 4, "symbols": symbols})), 3).unwrap();
        assert_eq!(numbers_of(&made), numbers_of(&in_letters));
        assert!(!made.solution.keys().any(|symbol| symbol.is_alphanumeric()));
        assert_eq!(read_puzzle(&write_puzzle(&made.puzzle)).unwrap().cryptarithm().verify().solutions, [made.solution]);
    }
}

#[test]
fn fractions_from_each_source() {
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
    for (level, size) in itertools::iproduct!(Level::EACH, [5, 7]) {
        checked(&request(json!({"size": size, "level": level})), 2);
    }
    for level in Level::EACH {
        checked(&request(json!({"form": "classic", "size": 5, "level": level})), 2);
    }
    let refusal = generate(&request(json!({"diagonals": "all", "level": "expert"})), 0).unwrap_err();
    assert!(matches!(refusal, Shortfall::NotFound(cause) if cause.contains("short diagonals")));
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

#[test]
fn mending_signs_gives_positive_numbers_and_leaves_the_pattern_as_drawn() {
    let mut frame = Frame::new(7, Form::Zero, Diagonals::All).unwrap();
    let places: Vec<_> = frame.positions().filter(|&place| frame.is_open(place)).collect();
    for &place in &places {
        let is_drawn = [(6, 5), (6, 7), (5, 5), (5, 7), (7, 5), (7, 7)].contains(&(place.row, place.column));
        let is_added = place.row == 0 || place.column == 8 || (place.row + 2 * place.column) % 3 == 0;
        frame.set(
            place,
            if is_drawn {
                Operator::Times
            } else if is_added {
                Operator::Plus
            } else {
                Operator::Minus
            },
        );
    }
    let grid = Grid::open(frame.clone());
    let mut request = Request::default();
    (request.grid, request.signs) = (Some(grid), Some(Signs::Positive));
    let refusal = generate(&request, 1).unwrap_err().to_string();
    assert!(refusal.contains("row 1") && refusal.contains("column 5"), "{refusal}");

    let made = calcrostic::internal::mend_signs(&request, 1).unwrap();
    let numbers = made.puzzle.with_givens(&made.solution).numbers().unwrap();
    assert!(numbers.is_true() && numbers.cells().iter().all(Signed::is_positive));
    let pattern = |frame: &Frame| -> Vec<_> {
        places.iter().map(|&place| frame.operator(place).filter(|operator| operator.is_nonlinear())).collect()
    };
    assert_eq!(pattern(numbers.frame()), pattern(&frame));
}

#[test]
fn no_board_states_a_calculation_twice() {
    let shapes = [json!({"form": "classic"}), json!({"form": "classic", "diagonals": "none"}), json!({"size": 4})];
    for (mut fields, level, seed) in itertools::iproduct!(shapes, ["easy", "expert"], 0..2) {
        fields["level"] = json!(level);
        let made = generate(&request(fields), seed).unwrap();
        let board = made.puzzle.board();
        let numbers =
            |cells: &[usize]| cells.iter().map(|&cell| board.cells()[cell].to_string()).sorted().collect_vec();
        assert!(board.frame().lines().iter().map(|line| numbers(&line.cells)).all_unique(), "{made:?}");
        assert_eq!(made.effort, calcrostic::deduce::grade(&made.puzzle.cryptarithm()).unwrap().effort);
    }
}
