//! `solve`. A test that depends on the solver's route names its steps, since the usual list may change.

use std::fs;

use serde_json::{Value, json};

use super::program::{BAD_INPUT, NEGATIVE, SUCCESS, empty_folder, json, text, text_in};
use crate::samples::{STEPS, SURFACE};
use crate::shape::{self, assert_shape};

#[track_caller]
fn solve(flags: &str, input: &str, status: i32) -> Value {
    let report = json(&format!("solve - {flags}"), input, status);
    assert_shape(&report, &shape::solve_report());
    report
}

fn count(report: &Value, list: &str) -> usize {
    report[list].as_array().unwrap().len()
}

fn saved_run(problem: &str, moves: Value) -> String {
    let setup = json!({"problem": problem, "strategy": "paper", "allow_zero": false, "distinguish": []});
    let steps = [1, 89, 20, 77, 47, 21, 38];
    json!({"format": "calcrostic-run", "version": 1, "setup": setup, "steps": steps, "moves": moves}).to_string()
}

#[test]
fn each_conclusion_has_its_status() {
    for (flags, input, status, conclusion, complete) in [
        ("", "x*y = z + 1", SUCCESS, "found", true),
        ("--strategy general", "x^2 = 2", NEGATIVE, "no_rational_solution", true),
        ("--steps stop", SURFACE, NEGATIVE, "none_found", false),
    ] {
        let report = solve(flags, input, status);
        assert_eq!((&report["conclusion"], &report["complete"]), (&json!(conclusion), &json!(complete)));
        assert_eq!(count(&report, "unfinished") == 0, complete);
    }
}

#[test]
fn a_family_has_values_parameters_and_conditions() {
    let family = &solve("", "2*x = 3\ny != 0", SUCCESS)["families"][0];
    assert_eq!((&family["values"], &family["free"]), (&json!({"x": "3/2"}), &json!(["y"])));
    assert_eq!(family["nonzero"], json!(["y"]));
}

#[test]
fn steps_are_named_by_number_or_by_name() {
    for (number, name) in STEPS {
        assert_eq!(solve(&format!("--steps 20,{number}"), "x = 1", SUCCESS)["complete"], true);
        assert_eq!(solve(&format!("--steps substitute,{name}"), "x = 1", SUCCESS)["complete"], true);
    }
    let arguments = ["solve", "-", "--json", "--strategy", "paper", "--steps", "1 89 20 77 47 21 split-2"];
    let report: Value = serde_json::from_str(&text_in(&empty_folder("steps"), &arguments, SURFACE, SUCCESS)).unwrap();
    assert_shape(&report, &shape::solve_report());
    assert_eq!((&report["splittings"][0]["method"], &report["complete"]), (&json!(2), &json!(false)));
}

#[test]
fn budgets_leave_cases_unfinished() {
    let system = "x + y = (a + b + c + 1)^3\nx - y = a";
    let ample = "--time-limit 600.5 --case-work 100 --max-terms 1000 --max-memory 100";
    assert_eq!(solve(&format!("--steps 20 {ample}"), system, SUCCESS)["complete"], true);
    for budget in ["--time-limit 0", "--case-work 0", "--max-terms 2", "--max-memory 0"] {
        assert!(count(&solve(&format!("--steps 20 {budget}"), system, NEGATIVE), "unfinished") > 0, "{budget}");
    }
}

#[test]
fn a_family_that_is_too_long_is_a_chain() {
    let moves = json!([
        {"case": "1"},
        {"case": "1", "step": 20, "unknown": "z"},
        {"case": "1", "step": 20, "unknown": "y"},
        {"case": "1"},
    ]);
    let run = saved_run("z = y^9\ny = a + b + c + 1", moves);
    assert_eq!(solve("--max-terms 20", &run, SUCCESS)["chains"][0]["values"]["z"], "y^9");
}

#[test]
fn cells_may_be_zero_on_request() {
    let grid = "1 + ? = 1\n+ + +\n? + ? = ?\n= = =\n? + ? = ?";
    assert_eq!(solve("", grid, NEGATIVE)["conclusion"], "no_rational_solution");
    assert_eq!(solve("--allow-zero", grid, SUCCESS)["families"][0]["values"]["u2"], "0");
}

#[test]
fn distinguish_makes_cases() {
    let report = solve("--steps stop --distinguish -x+1 --distinguish y", SURFACE, NEGATIVE);
    assert!(count(&report, "unfinished") >= 2);
}

#[test]
fn a_run_is_saved_replayed_and_steered() {
    let folder = empty_folder("runs");
    let call = |arguments: &str, input: &str, status: i32| -> Value {
        let arguments: Vec<&str> = arguments.split(' ').chain(["--json"]).collect();
        serde_json::from_str(&text_in(&folder, &arguments, input, status)).unwrap()
    };
    call("solve - --steps 1,89,20,77,47,21,stop --save run.json", SURFACE, NEGATIVE);
    let saved: Value = serde_json::from_slice(&fs::read(folder.join("run.json")).unwrap()).unwrap();
    let setup = json!({"problem": "string", "strategy": "string", "allow_zero": "boolean", "distinguish": ["string"]});
    assert_shape(
        &saved,
        &json!({"version": "integer", "setup": setup, "steps": ["integer"], "moves": [{"case": "string"}]}),
    );
    assert_eq!(saved["format"], "calcrostic-run");

    let steps = "--steps 1,89,20,77,47,21,90";
    for pick in ["1,91", "1,split-3,1"] {
        assert_eq!(call(&format!("solve run.json --pick {pick} {steps}"), "", SUCCESS)["splittings"][0]["method"], 3);
    }
    let steered = call(&format!("solve run.json --pick 1,split-3,1,x {steps} --save run.json"), "", SUCCESS);
    assert_eq!(steered["splittings"][0]["variable"], "x");
    assert_eq!(call("solve run.json", "", SUCCESS)["families"], steered["families"]);
}

#[test]
fn a_stored_run_gives_what_it_gave() {
    let report = solve("", include_str!("../../fixtures/run-v1.json"), SUCCESS);
    let stored: Value = serde_json::from_str(include_str!("../../fixtures/run-v1.result.json")).unwrap();
    assert_eq!(count(&report, "families"), count(&stored, "families"));
    for (index, family) in stored["families"].as_array().unwrap().iter().enumerate() {
        for (name, field) in family.as_object().unwrap() {
            assert_eq!(&report["families"][index][name], field);
        }
    }
}

#[test]
fn families_are_exported() {
    for (program, sign) in
        [("reduce", "family1"), ("singular", "ring unknowns"), ("sympy", "families"), ("latex", r"\begin{document}")]
    {
        assert!(text(&format!("solve - --export {program}"), "x*y = z + 1", SUCCESS).contains(sign), "{program}");
    }
}

#[test]
fn bad_flags_exit_with_2() {
    for flags in
        ["--steps no-such-step", "--time-limit soon", "--max-terms many", "--pick 1", "--export no-such-program"]
    {
        text(&format!("solve - {flags}"), "x = 1", BAD_INPUT);
    }
}
