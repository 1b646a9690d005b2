//! What the library's types look like through serde: JSON that a program has stored still reads, and means the same.

use std::fmt::Debug;

use calcrostic::algebra::Var;
use calcrostic::deduce::inoue::Invariant;
use calcrostic::deduce::{Attempt, Deduction, Grade, Hint, Level, Technique};
use calcrostic::engine;
use calcrostic::format::{Format, ReadError, read_grid, read_puzzle, read_system};
use calcrostic::generate::{Made, NumberKind, Request, Shortfall};
use calcrostic::puzzle::{Diagonals, Form, Givens, Verdict};
use calcrostic::solver::{Conclusion, Limits, Size, Step, Strategy};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, from_value, json, to_value};

use crate::samples::{CLASSIC, DIGITS, GRID, SURFACE, classic_solution};
use crate::shape::{self, assert_shape};

#[track_caller]
fn assert_written<T: Serialize + DeserializeOwned + PartialEq + Debug>(value: T, written: Value) {
    assert_eq!(to_value(&value).unwrap(), written);
    assert_eq!(from_value::<T>(written).unwrap(), value);
}

/// Reads the object, and finds each of its fields again in what is written.
#[track_caller]
fn assert_fields_survive<T: Serialize + DeserializeOwned>(stored: Value) {
    let written = to_value(from_value::<T>(stored.clone()).unwrap()).unwrap();
    for (name, field) in stored.as_object().unwrap() {
        assert_eq!(written.get(name), Some(field), "{name}");
    }
}

#[test]
fn variants_keep_their_names() {
    assert_written(Level::EACH, json!(["easy", "medium", "hard", "expert"]));
    assert_written(Diagonals::EACH, json!(["all", "main", "none"]));
    assert_written([Form::Zero, Form::Classic], json!(["zero", "classic"]));
    assert_written([NumberKind::Integer, NumberKind::Rational], json!(["integer", "rational"]));
    assert_written([Strategy::Paper, Strategy::General], json!(["paper", "general"]));
    assert_written(
        [Conclusion::Found, Conclusion::NoRationalSolution, Conclusion::NoneFound],
        json!(["found", "no_rational_solution", "none_found"]),
    );
    assert_written(
        [Format::Text, Format::Json, Format::Svg, Format::Latex, Format::Html, Format::Link],
        json!(["text", "json", "svg", "latex", "html", "link"]),
    );
}

#[test]
fn techniques_keep_their_names() {
    for (technique, name) in [
        (Technique::LeadingDigits, "leading-digits"),
        (Technique::ZeroAndOne, "zero-and-one"),
        (Technique::LastDigits, "last-digits"),
        (Technique::Remainders, "remainders"),
        (Technique::Carries, "carries"),
        (Technique::SizesAndSigns, "sizes-and-signs"),
        (Technique::FewOpenLetters, "few-open-letters"),
        (Technique::TwoLines, "two-lines"),
        (Technique::OnlyPlace, "only-place"),
        (Technique::SharedDigits, "shared-digits"),
        (Technique::OnlyDigit, "only-digit"),
        (Technique::Supposition, "supposition"),
    ] {
        assert_written(technique, json!(name));
    }
}

#[test]
fn small_values_keep_their_form() {
    assert_written(Var(3), json!(3));
    assert_written(Invariant(2, 1, 1), json!([2, 1, 1]));
    assert_written(Hint::Done, json!("done"));
    assert_written(Hint::WrongEntries(vec!['a']), json!({"wrong_entries": ["a"]}));
    assert_written(Hint::WrongMark('a', 5), json!({"wrong_mark": ["a", 5]}));
    assert_written(Shortfall::BadRequest("why".into()), json!({"bad_request": "why"}));
    assert_written(Shortfall::Impossible("why".into()), json!({"impossible": "why"}));
    assert_written(Shortfall::NotFound("why".into()), json!({"not_found": "why"}));
}

#[test]
fn stored_objects_still_read() {
    assert_fields_survive::<Attempt>(json!({"entries": {"e": 1}, "struck": {"a": [0]}}));
    assert_fields_survive::<Givens>(json!({"digits": {"a": 1}, "is_fewest": true}));
    assert_fields_survive::<ReadError>(json!({"line": 2, "column": 5, "cause": "why"}));
    assert_fields_survive::<Size>(json!({"equations": 1, "unknowns": 2, "terms": 3}));
    assert_fields_survive::<Verdict>(json!({"conditions": 6, "count": 1, "solutions": [classic_solution()]}));
    assert_fields_survive::<Grade>(json!({
        "level": "hard", "inoue": [2, 1, 1], "virtual_inoue": null,
        "basic_rank": 3, "strategy_rank": 0, "strategy_rounds": 0, "cut_short": ["virtual_inoue"],
    }));
    assert_fields_survive::<Request>(json!({
        "grid": null, "form": "classic", "size": 3, "diagonals": "none", "nonlinear": 2,
        "numbers": "rational", "max_digits": 2, "level": "easy", "allow_dull": true, "strategy": "paper",
    }));
    assert_eq!(from_value::<Request>(json!({})).unwrap(), Request::default());

    let step = json!({
        "technique": "carries", "level": "easy", "lines": ["row 1"], "text": "Since. So.",
        "reason": "Since.", "chain": [], "conclusion": "So.", "candidates": {"a": [1, 2]},
    });
    assert_fields_survive::<Deduction>(step.clone());
    assert!(matches!(from_value(json!({"step": step})), Ok(Hint::Step(_))));
}

#[test]
fn boards_travel_as_text() {
    let stored = json!({"puzzle": CLASSIC, "solution": classic_solution(), "seed": 7, "level": "easy"});
    let made: Made = from_value(stored).unwrap();
    assert_eq!(made.puzzle, read_puzzle(CLASSIC).unwrap());
    assert_shape(&to_value(&made).unwrap(), &shape::made());

    let grid = read_grid(GRID).unwrap();
    assert_eq!(read_grid(to_value(&grid).unwrap().as_str().unwrap()).unwrap(), grid);
    assert_eq!(from_value::<Request>(json!({"grid": GRID})).unwrap().grid, Some(grid));

    let numbers = read_puzzle(DIGITS).unwrap().numbers();
    assert_eq!(read_puzzle(to_value(&numbers).unwrap().as_str().unwrap()).unwrap().numbers(), numbers);
    assert_eq!(from_value(json!(DIGITS)).ok(), numbers);
}

#[test]
fn reports_keep_their_fields() {
    let report = engine::solve(&read_system(SURFACE).unwrap(), Strategy::Paper, Step::PAPER, &Limits::default());
    assert!(!report.families.is_empty() && !report.splittings.is_empty());
    assert_shape(&to_value(report).unwrap(), &shape::solve_report());

    let factored = to_value(engine::factor("2*x^2").unwrap().next().unwrap().unwrap()).unwrap();
    assert_eq!((&factored["content"], &factored["factors"]), (&json!("2"), &json!([["x", 2]])));
}
