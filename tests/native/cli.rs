//! The command line's contract: JSON fields, streams and exit statuses.

#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::{PAPER_3X3, PAPER_3X3_DIAGONALS, PAPER_7X7, PAPER_GRID};

pub struct Outcome {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Outcome {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap()
    }
}

pub fn calcrostic(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    let mut command = Command::new(env!("CARGO_BIN_EXE_calcrostic"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A usage error ends the program before it reads.
    child.stdin.take().unwrap().write_all(input.as_ref()).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

#[test]
fn verify() {
    let unique = calcrostic(&["verify", "-", "--json"], "A + A = BC; C = 4 * B");
    assert_eq!(
        (unique.status, unique.json()),
        (
            0,
            json!({"conditions": 2, "count": 1, "complete": true, "solutions": [{"a": 7, "b": 1, "c": 4}], "rules": [], "has_unread_text": false})
        )
    );
    let many = calcrostic(&["verify", "-", "--json"], "a + b = c");
    assert_eq!(
        (many.status, &many.json()["count"], many.json()["solutions"].as_array().unwrap().len()),
        (1, &json!(32), 10)
    );
    assert!(calcrostic(&["verify", "puzzles/paper-7x7.puzzle"], "").stdout.starts_with("Unique"));
}

#[test]
fn solve() {
    let solved = calcrostic(&["solve", "-", "--json"], "x*y = z + 1\nx != 0");
    let family = json!({"case": "1", "merged": [], "free": ["x", "y"], "values": {"z": "x*y - 1"}, "nonzero": ["x"]});
    let members = [["2", "1", "1"], ["3", "1", "2"], ["2", "2", "3"]];
    let members = members.map(|[x, y, z]| json!({"case": "1", "values": {"x": x, "y": y, "z": z}}));
    assert_eq!(
        (solved.status, solved.json()),
        (
            0,
            json!({
                "conclusion": "found", "complete": true, "unknowns": ["x", "y", "z"], "parameters": [], "families": [family],
                "chains": [], "members": members, "limits": [], "splittings": [], "obstructions": [], "unfinished": [],
            })
        )
    );

    let paper =
        calcrostic(&["solve", "-", "--strategy", "paper", "--steps", "1 89 20 77 47 21 90", "--json"], PAPER_GRID)
            .json();
    assert_eq!((&paper["splittings"][0]["method"], &paper["unfinished"]), (&json!(2), &json!([])));
    assert!(paper["families"][0]["free"].as_array().unwrap().len() >= 11);

    for (system, words) in [("x^2 = 2", "No rational solution"), ("(y - 2)*x^2 + y^2", "None found")] {
        let none = calcrostic(&["solve", "-", "--steps", "1 89 20 77 47 21 90"], system);
        assert!(none.status == 1 && none.stdout.contains(words), "{}", none.stdout);
    }
    assert!(calcrostic(&["solve", "-", "--time-limit", "0"], PAPER_GRID).stdout.contains("time limit"));
}

#[test]
fn generate() {
    let made =
        calcrostic(&["generate", "--grid", "-", "--numbers", "rational", "--seed", "7", "--json"], PAPER_GRID).json();
    let verdict = calcrostic(&["verify", "-", "--json"], made["puzzle"].as_str().unwrap());
    assert_eq!((verdict.status, &verdict.json()["solutions"][0], &made["seed"]), (0, &made["solution"], &json!(7)));
    assert_eq!(calcrostic(&["grade", "-", "--json"], made["puzzle"].as_str().unwrap()).json()["level"], made["level"]);
    assert_eq!(calcrostic(&["verify", "-"], calcrostic(&["generate"], "").stdout).status, 0);

    let batch =
        |jobs| calcrostic(&["generate", "--size", "4", "--seed", "1", "--count", "10", "--json", "--jobs", jobs], "");
    let (alone, together) = (batch("1"), batch("4"));
    assert_eq!((alone.stdout.lines().count(), &alone.stdout), (10, &together.stdout));
    assert!(alone.stderr.contains("10 of 10"));
}

#[test]
fn grade_and_explain() {
    let grade = calcrostic(&["grade", "-", "--json"], PAPER_3X3).json();
    assert_eq!(
        (&grade["inoue"], &grade["strategy_rank"], grade["basic_rank"].is_u64()),
        (&json!([2, 1, 1]), &json!(0), true)
    );
    let steps = calcrostic(&["explain", "-", "--json"], PAPER_7X7).json()["steps"].as_array().unwrap().clone();
    assert_eq!(
        (&steps[0]["technique"], &steps[steps.len() - 1]["candidates"]["b"]),
        (&json!("sizes-and-signs"), &json!([7]))
    );
    assert_eq!(calcrostic(&["explain", "-"], "a + b = c").status, 1);
}

#[test]
fn factor() {
    let outcome = calcrostic(&["factor", "-", "--json"], "-3*x^2 - 6*x*y - 3*y^2\nx/2 + 1/2\n");
    assert_eq!(
        outcome.stdout,
        "{\"content\":\"-3\",\"factors\":[[\"x + y\",2]]}\n{\"content\":\"1/2\",\"factors\":[[\"x + 1\",1]]}\n"
    );
}

#[test]
fn bad_input_and_usage_exit_with_2_and_print_no_result() {
    let cases: [(&[&str], &[u8], &str); 8] = [
        (&["verify", "-"], b"a + b = c\nc + = d", "line 2, column 5"),
        (&["verify", "-"], b"\x00\x01\x02\xff\xfe", "line 1, column"),
        (&["verify", "no-such-file"], b"", "no-such-file"),
        (&["solve", "-", "--steps", "20 5"], b"x", "no step 5"),
        (&["solve", "-", "--time-limit", "nan"], b"x", "number of seconds"),
        (&["generate", "--size", "10"], b"", "3 to 9"),
        (&["generate", "--form", "classic", "--diagonals", "all"], b"", "classic form"),
        (&["generate", "--count", "0"], b"", "--count"),
    ];
    for (arguments, input, message) in cases {
        let outcome = calcrostic(arguments, input);
        assert!(
            outcome.status == 2 && outcome.stdout.is_empty() && outcome.stderr.contains(message),
            "{arguments:?}: {}",
            outcome.stderr
        );
    }
}

#[test]
fn export() {
    let files = ["export", "puzzles/paper-3x3.puzzle", "-", "--format"];
    let export = |more: &[&str], input| calcrostic(&[&files, more].concat(), input);
    assert_eq!(export(&["json", "--answers"], PAPER_7X7).json()[1]["solution"]["b"], 7);
    assert!(
        export(&["html", "--answers"], PAPER_7X7).stdout.contains("Answer key")
            && !export(&["html"], PAPER_7X7).stdout.contains("Answer key")
    );
    for (format, heading) in [("html", "Puzzle 2 (medium)"), ("latex", r"Puzzle 2 {(}\kern0pt{}medium{)}")] {
        let sheet = export(&[format, "--answers"], PAPER_3X3_DIAGONALS).stdout;
        assert!(sheet.split_once("Answer key").unwrap().1.contains(heading), "{sheet}");
    }
    let links = export(&["link", "--site", "https://school.example/"], PAPER_7X7).stdout;
    assert_eq!(calcrostic(&["verify", "-", "--json"], links.lines().nth(1).unwrap()).json()["conditions"], 36);
    let several = export(&["svg", "--answers"], "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de");
    assert!(several.status == 1 && several.stdout.is_empty() && several.stderr.contains("puzzle 2"));
}

#[test]
fn a_board_of_digits_is_checked_and_lettered() {
    let digits = "54 × 27 = 1458\n+ ÷ -\n108 × 9 = 972\n= = =\n162 × 3 = 486";
    let lettered = calcrostic(&["letter", "-", "--seed", "1"], digits);
    assert_eq!((lettered.status, calcrostic(&["verify", "-"], &lettered.stdout).status), (0, 0));
    let wrong = digits.replace("486", "487");
    let verdict = calcrostic(&["verify", "-", "--json"], &wrong);
    assert_eq!(
        (verdict.status, &verdict.json()["false_lines"]),
        (1, &json!(["row 3 is off by -1", "column 3 is off by -1"]))
    );
    assert_eq!(calcrostic(&["letter", "-"], wrong).status, 1);
}

#[test]
fn givens_are_offered_on_request() {
    let verdict =
        calcrostic(&["verify", "-", "--givens", "--json"], "a + b = c\n+ + +\nb + a = c\n= = =\nc + c = de").json();
    assert_eq!((&verdict["count"], &verdict["givens"]["is_fewest"]), (&json!(12), &json!(true)));
}

#[test]
fn a_key_word_shows_in_the_answers_alone() {
    let puzzle = calcrostic(&["generate", "--size", "4", "--key", "Pathfinder", "--seed", "1"], "").stdout;
    for format in ["text", "json", "svg", "latex", "html"] {
        let has_key = |flags: &[&str]| {
            let document = calcrostic(&[&["export", "-", "--format", format], flags].concat(), &puzzle);
            assert_eq!(document.status, 0);
            document.stdout.to_uppercase().contains("PATHFINDER")
        };
        assert!(has_key(&["--answers"]) && !has_key(&[]), "{format}");
    }
    assert!(!calcrostic(&["export", "-", "--format", "text", "--answers"], PAPER_3X3).stdout.contains("From 0 to 9"));
}

#[test]
fn letter_takes_a_key_word_or_symbols() {
    let digits = "54 × 27 = 1458\n+ ÷ -\n108 × 9 = 972\n= = =\n162 × 3 = 486";
    assert!(calcrostic(&["letter", "-", "--key", "pathfinder"], digits).stdout.contains("if  × td = afie"));
    assert!(calcrostic(&["letter", "-", "--symbols", "animals"], digits).stdout.contains('🐘'));
    assert_eq!(calcrostic(&["letter", "-", "--key", "path"], digits).status, 2);
}

#[test]
fn a_grid_without_a_puzzle_gets_an_offer() {
    let refused = calcrostic(&["generate", "--grid", "-", "--seed", "1"], PAPER_GRID.replacen("- - ÷", "- × ÷", 1));
    assert_eq!((refused.status, refused.stdout.as_str()), (1, ""));
    assert!(refused.stderr.contains("With 1 operator changed") && refused.stderr.contains("between u1 and u9"));
}

#[test]
fn a_cryptarithm_of_ten_letters_has_no_key_word() {
    let sheet = calcrostic(&["export", "-", "--format", "text", "--answers"], "DONALD + GERALD = ROBERT").stdout;
    assert!(sheet.contains("# solution:") && !sheet.contains("From 0 to 9"), "{sheet}");
}

#[test]
fn solve_whole_gives_polynomials_that_make_the_grid_true() {
    let report = calcrostic(&["solve", "-", "--whole", "--seed", "3", "--json"], PAPER_GRID).json();
    let best = &report["families"][0];
    let free: Vec<String> = serde_json::from_value(best["free"].clone()).unwrap();
    assert!(free.len() >= 8 && report["conclusion"] == "found" && report["complete"] == false);
    let numbers = calcrostic::puzzle::Numbers::new(calcrostic::generate::paper_grid().frame().clone(), |cell| {
        let formula = best["values"][format!("u{}", cell + 1)].as_str().unwrap();
        // Each parameter gets its own number.
        let at_a_member = free
            .iter()
            .zip(1..free.len() + 1)
            .rev()
            .fold(formula.to_owned(), |text, (name, value)| text.replace(name, &format!("({})", 3 * value)));
        assert!(!formula.contains('/'));
        let constant = crate::support::poly(&at_a_member);
        constant.terms().map(|term| calcrostic::algebra::Rational::from(term.coefficient.clone())).sum()
    });
    assert!(numbers.is_true());

    let system = calcrostic(&["solve", "-", "--whole"], "x + y = 1");
    assert!(system.status == 2 && system.stderr.contains("operator grids"));
    assert_eq!(calcrostic(&["solve", "-", "--whole", "--steps", "1"], PAPER_GRID).status, 2);
    assert_eq!(calcrostic(&["solve", "-", "--seed", "1"], PAPER_GRID).status, 2);
}
