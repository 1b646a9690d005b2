//! The readers: what they accept, and where they point when they refuse.

use calcrostic::format::{
    Format, Problem, ReadError, decode, read_cryptarithm, read_grid, read_polynomials, read_problem, read_puzzle,
    read_system, write_grid,
};
use calcrostic::puzzle::{Diagonals, Form};
use proptest::prelude::*;

use crate::export::document;
use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, PAPER_GRID, seeded};

#[track_caller]
pub fn assert_refused<T: std::fmt::Debug>(result: Result<T, ReadError>, place: (usize, usize), cause: &str) {
    let error = result.unwrap_err();
    assert!((error.line, error.column) == place && error.cause.contains(cause), "{error}");
}

#[test]
fn diagonals_are_implied_by_the_board() {
    let zero_main = "a + b - c\n+ + + - +\na + b - c\n- + - + -\na + b - c";
    let cases = [
        (PAPER_3X3, Diagonals::None),
        (PAPER_3X3_DIAGONALS, Diagonals::Main),
        (PAPER_7X7, Diagonals::All),
        (&format!("diagonals: main\n{zero_main}"), Diagonals::Main),
    ];
    for (text, diagonals) in cases {
        assert_eq!(read_puzzle(text).unwrap().board().frame().diagonals(), diagonals);
    }
}

#[test]
fn every_spelling_of_an_operator_and_an_open_cell() {
    let clean = read_puzzle(PAPER_3X3_DIAGONALS).unwrap();
    for (sign, spellings) in [("×", "*xX·"), ("÷", "/:"), ("−", "-–—")] {
        for spelling in spellings.chars() {
            assert_eq!(
                read_puzzle(&PAPER_3X3_DIAGONALS.replace(sign, &spelling.to_string())).unwrap(),
                clean,
                "{spelling}"
            );
        }
    }
    assert_eq!(read_grid(&PAPER_GRID.replacen('?', "u1", 1).replacen('?', "u_2", 1)), read_grid(PAPER_GRID));
}

#[test]
fn boards_are_told_from_lists() {
    assert!(matches!(
        read_problem(&(1..=49).fold(PAPER_GRID.to_owned(), |grid, cell| grid.replacen('?', &format!("u{cell}"), 1))),
        Ok(Problem::Grid(_))
    ));
    assert!(matches!(read_problem("u1 + u2 - u3\nx * x\nu1 = 2"), Ok(Problem::System(_))));
}

#[test]
fn bad_boards_are_refused_with_place_and_cause() {
    let edit = |from: &str, to: &str| read_cryptarithm(&PAPER_3X3.replacen(from, to, 1));
    assert_refused(edit("bfj", "bfz"), (6, 15), "eleventh letter");
    assert_refused(edit("=  hdc", "="), (4, 11), "has 4 tokens, but 5");
    assert_refused(edit("  +    ÷", "  +"), (3, 11), "has 2 tokens, but 3");
    assert_refused(edit("egf ×", "egf %"), (4, 5), "an operator");
    assert_refused(edit("hdc", "Hdc"), (4, 13), "both “h” and “H”");
    assert_refused(edit("hdc", "0dc"), (4, 13), "starts with 0");
    assert_refused(edit("hdc", "h/0"), (4, 15), "denominator");
    assert_refused(edit("hdc", "h/"), (4, 15), "missing");
    assert_refused(edit("hdc", "h§"), (4, 14), "neither a letter");
    assert_refused(edit("h =", "h +"), (4, 10), "last operator");
    assert_refused(edit("ejc ×  k =  bfj", ""), (5, 16), "ends after 4");
    assert_refused(edit("bfj", "bfj\n+ + +"), (7, 1), "one more");
    assert_refused(read_puzzle(&format!("diagonals: some\n{PAPER_3X3}")), (1, 12), "“all”, “main” or “none”");
    assert_refused(read_puzzle(&format!("diagonals: main\n{PAPER_3X3}")), (4, 3), "has 5 tokens");
    assert_refused(read_puzzle(&format!("version: 4\n{PAPER_3X3}")), (1, 10), "reads up to version 3");
    assert_refused(read_puzzle(PAPER_GRID), (2, 1), "operator grid");
    assert_refused(read_grid(PAPER_3X3), (2, 2), "operator grid");
    assert_refused(read_puzzle(" # nothing\n"), (1, 1), "nothing to read");
}

#[test]
fn bad_expressions_are_refused_with_place_and_cause() {
    assert_refused(read_system("x + y\nx + * y"), (2, 5), "belongs here");
    assert_refused(read_system("(x + y"), (1, 7), "“)”");
    assert_refused(read_system("x / (y - y)"), (1, 3), "divides by 0");
    assert_eq!(read_system("x² = (y + 1)¹⁰"), read_system("x^2 = (y + 1)^10"));
    assert_refused(read_system("xⁿ = 1"), (1, 2), "belongs here");
    assert_refused(read_cryptarithm("ABx + C = DE"), (1, 3), "a letter or times");
    assert_refused(read_system("a >= b"), (1, 3), "sizes cannot be compared");
    assert_refused(read_cryptarithm("a = bc,def"), (1, 8), "a comma");
    assert_refused(read_grid(&PAPER_GRID.replacen('?', "u9", 1)), (2, 1), "this one is u1");
    assert_refused(read_system("sqrt(x) = 2"), (1, 5), "no functions");
    assert_refused(read_system("x^y"), (1, 3), "exponent");
    assert_refused(read_polynomials("1/x"), (1, 1), "not a polynomial");
    assert_refused(read_cryptarithm("send + more"), (1, 1), "no “=”");
}

#[test]
fn limits_are_refused_at_once() {
    assert_refused(read_system("x^1001"), (1, 3), "0 to 1000");
    assert_refused(read_system(&"(".repeat(100_000)), (1, 65), "nested 64 deep");
    assert_refused(read_system("((9^1000)^1000)^1000"), (1, 1), "too large");
    assert_refused(read_system("(a+b+c+d+e+f+g+h+i+j)^1000"), (1, 1), "too large");
    assert_refused(read_cryptarithm(&format!("{} = b", "a".repeat(201))), (1, 1), "200 letters");
    assert_refused(read_cryptarithm("(ab^1000)^1000 = c"), (1, 1), "10000 digits");
    assert_refused(decode(&vec![b' '; 33 << 20]), (1, 1), "32 MB");
}

#[test]
fn stored_formats_of_every_version_still_open() {
    let mut expected = read_puzzle(PAPER_3X3_DIAGONALS).unwrap();
    (expected.title, expected.author) = ("Puzzle #1 # of 2".to_owned(), "Wolf & Amadi".to_owned());
    assert_eq!(read_puzzle(include_str!("../fixtures/puzzle-v1.txt")).unwrap(), expected);
    assert_eq!(read_puzzle(include_str!("../fixtures/puzzle-v1.json")).unwrap(), expected);
    assert_eq!(read_puzzle(include_str!("../fixtures/puzzle-v1.tex")).unwrap(), expected);
    assert_eq!(read_puzzle(include_str!("../fixtures/link-v1.txt")).unwrap(), expected);
}

#[test]
fn the_newer_kinds_of_board_still_open() {
    let classic = read_puzzle(include_str!("../fixtures/classic-key-v1.txt")).unwrap();
    assert_eq!((classic.board().frame().form(), classic.board().frame().size()), (Form::Classic, 4));
    assert_eq!(read_puzzle(include_str!("../fixtures/classic-key-v1.json")).unwrap(), classic);
    assert_eq!(read_puzzle(include_str!("../fixtures/classic-key-link-v1.txt")).unwrap(), classic);
    let starter = read_puzzle(include_str!("../fixtures/starter-link-v1.txt")).unwrap();
    assert!(starter.letters().contains(&'🐈') && starter.cryptarithm().verify().is_unique());
    assert_eq!(read_grid(include_str!("../fixtures/undecided-v1.grid")).unwrap().frame().undecided().len(), 16);
}

#[test]
fn a_question_mark_leaves_an_operator_undecided() {
    for (text, undecided) in [
        ("? ? ? ? ?\n? ? ?\n? ? ? ? ?\n? ? ?\n? ? ? ? ?", 12),
        ("5 ? u2 - u3\n? + ? + ?\n? + ? + ?\n+ + - + +\n? + ? + ?", 4),
        ("Round 1\n5 ? ? = ?\n+?-\n?+?=?\n===\n? + ? = ?", 2),
        ("?,+,?,?,?\n?,,+,,-\n?,+,?,-,?\n+,,+,,-\n?,+,?,-,?", 2),
    ] {
        let grid = read_grid(text).unwrap();
        assert_eq!(grid.frame().undecided().len(), undecided, "{text}");
        assert_eq!(read_grid(&write_grid(&grid)).unwrap(), grid);
        assert!(read_problem(text).unwrap_err().cause.contains("the solver needs all operators"), "{text}");
    }
    assert_refused(read_puzzle("a + b = c\n+ ? +\nb + a = c\n= = =\nc + c = de"), (1, 5), "a puzzle has all its");
}

#[test]
fn bad_json_is_refused_with_place_and_cause() {
    let json = document(&read_puzzle(PAPER_3X3).unwrap(), Format::Json);
    assert_refused(read_puzzle(&json.replace("\"hdc\"", "\"h?c\"")), (12, 26), "neither a letter");
    assert_refused(read_puzzle(&json.replace("\"version\": 1", "\"version\": 2")), (1, 1), "version 2");
    assert_refused(read_puzzle(&json.replace("\"size\": 3,", "\"size\": 3")), (7, 3), "bad JSON");
}

proptest! {
    #![proptest_config(seeded(2000))]

    #[test]
    fn damaged_input_is_read_or_refused_at_a_place_within_it(sample in 0..7_usize, at: prop::sample::Index, cut in 0..9_usize, insert in r"[-+×÷=/?.#:;(){}^,&%a0\\é \n]{0,3}") {
        let json = document(&read_puzzle(PAPER_3X3).unwrap(), Format::Json);
        let latex = document(&read_puzzle(PAPER_7X7).unwrap(), Format::Latex);
        let csv = "\"a\",+,b,=,c\n+,,+,,+\n".repeat(2) + "a,+,b,=,c";
        let mut chars: Vec<char> = [PAPER_3X3, PAPER_7X7, PAPER_GRID, &json, &latex, &csv, "x^2*(y - 1)/z = 3; x != y"][sample].chars().collect();
        let start = at.index(chars.len());
        chars.splice(start..chars.len().min(start + cut), insert.chars());
        let text: String = chars.into_iter().collect();
        for error in [read_cryptarithm(&text).err(), read_problem(&text).err(), read_polynomials(&text).err()].into_iter().flatten() {
            let line = text.split('\n').nth(error.line - 1);
            prop_assert!(line.is_some_and(|line| error.column <= line.chars().count() + 1), "{error}\n{text}");
        }
        if let Ok(grid) = read_grid(&text) {
            prop_assert_eq!(read_grid(&write_grid(&grid)).unwrap(), grid);
        }
    }
}
