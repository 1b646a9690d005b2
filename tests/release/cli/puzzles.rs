//! `verify`, `grade`, `explain` and `letter`.

use serde_json::{Value, json};

use super::program::{BAD_INPUT, NEGATIVE, SUCCESS, json, text};
use crate::samples::{AMBIGUOUS, CLASSIC, DIGITS, LEVELS, MONEY, classic_solution};
use crate::shape::{self, assert_shape};

#[test]
fn verify_counts_solutions() {
    for (input, status, conditions, count, listed) in
        [(CLASSIC, SUCCESS, 6, 1, 1), (AMBIGUOUS, NEGATIVE, 6, 12, 10), ("a + a = aaa", NEGATIVE, 1, 0, 0)]
    {
        let verdict = json("verify -", input, status);
        assert_shape(&verdict, &shape::verdict());
        assert_eq!((&verdict["conditions"], &verdict["count"]), (&json!(conditions), &json!(count)));
        assert_eq!(verdict["solutions"].as_array().unwrap().len(), listed);
    }
    let solution = json!({"s": 9, "e": 5, "n": 6, "d": 7, "m": 1, "o": 0, "r": 8, "y": 2});
    assert_eq!(json("verify -", MONEY, SUCCESS)["solutions"], json!([solution]));
}

#[test]
fn verify_reads_every_stored_format() {
    for file in ["puzzle-v1.txt", "puzzle-v1.json", "puzzle-v1.tex", "link-v1.txt"] {
        let verdict = json(&format!("verify tests/fixtures/{file}"), "", SUCCESS);
        assert_eq!(verdict["solutions"], json!([classic_solution()]), "{file}");
    }
}

#[test]
fn verify_names_false_lines() {
    assert_eq!(json("verify -", DIGITS, SUCCESS)["false_lines"], json!([]));
    let verdict = json("verify -", &DIGITS.replace("486", "487"), NEGATIVE);
    assert_shape(&verdict, &json!({"false_lines": ["string"]}));
    assert_eq!(verdict["false_lines"].as_array().unwrap().len(), 2);
}

#[test]
fn verify_finds_givens() {
    let givens = &json("verify - --givens", AMBIGUOUS, NEGATIVE)["givens"];
    assert_shape(givens, &json!({"digits": {"*": "integer"}, "is_fewest": "boolean"}));
    let digits = givens["digits"].as_object().unwrap();
    let given =
        digits.iter().fold(AMBIGUOUS.to_owned(), |text, (letter, digit)| text.replace(letter, &digit.to_string()));
    text("verify -", &given, SUCCESS);
}

#[test]
fn grade_gives_a_level_and_the_measures() {
    for input in [CLASSIC, MONEY] {
        let grade = json("grade -", input, SUCCESS);
        assert_shape(&grade, &shape::grade());
        assert!(LEVELS.contains(&grade["level"].as_str().unwrap()));
    }
    assert_eq!(json("grade -", CLASSIC, SUCCESS)["inoue"], json!([2, 1, 1]));
    text("grade -", AMBIGUOUS, NEGATIVE);
}

#[test]
fn explain_narrows_the_candidates_down_to_the_solution() {
    for input in [CLASSIC, MONEY] {
        let explanation = json("explain -", input, SUCCESS);
        assert_shape(&explanation, &json!({"steps": [shape::step(2)]}));
        let steps = explanation["steps"].as_array().unwrap();
        let candidates = |step: &Value, letter: &str| step["candidates"][letter].as_array().unwrap().clone();
        for (letter, digit) in json("verify -", input, SUCCESS)["solutions"][0].as_object().unwrap() {
            assert!(steps.iter().all(|step| candidates(step, letter).contains(digit)));
            assert_eq!(candidates(steps.last().unwrap(), letter), std::slice::from_ref(digit));
        }
    }
    text("explain -", AMBIGUOUS, NEGATIVE);
}

#[test]
fn letter_hides_a_true_board() {
    let lettered = json("letter - --seed 1", DIGITS, SUCCESS);
    assert_shape(&lettered, &json!({"puzzle": "string", "solution": {"*": "integer"}, "count": "integer"}));
    let verdict = json("verify -", lettered["puzzle"].as_str().unwrap(), SUCCESS);
    assert_eq!((&verdict["solutions"][0], &verdict["count"]), (&lettered["solution"], &lettered["count"]));
    assert_eq!(json("letter - --seed 1", DIGITS, SUCCESS), lettered);
    text("verify -", &text("letter -", DIGITS, SUCCESS), SUCCESS);

    assert_eq!(json("letter -", "2 + 5 = 7\n+ + +\n5 + 2 = 7\n= = =\n7 + 7 = 14", NEGATIVE)["count"], 12);
    text("letter -", &DIGITS.replace("486", "487"), NEGATIVE);
    text("letter -", CLASSIC, BAD_INPUT);
}
