//! `differential` and `symmetries` on the command line.

#![cfg(feature = "cli")]

use serde_json::json;

use crate::cli::calcrostic;

const RUN_V1: &str = include_str!("../fixtures/differential-run-v1.json");

#[test]
fn the_reports_have_their_fields() {
    let solved = calcrostic(&["differential", "-", "--json"], "functions: f(x,y)\ny*f_y = 1; f != 0");
    let solution = json!({"case": "1", "values": {"f": "c1(x) + log(y)"}, "free": ["c1(x)"], "conditions": [], "nonzero": ["c1(x) + log(y)"]});
    assert_eq!((solved.status, solved.json()), (0, json!({"complete": true, "solutions": [solution]})));

    let heat = calcrostic(&["symmetries", "-", "--json"], "functions: u(t,x)\nu_t = u_xx").json();
    assert_eq!(heat["generators"][3], json!({"t": "2*t", "x": "x", "u": "0"}));
    let conditions = ["diff(c1(t, x), x, 2) - diff(c1(t, x), t)"];
    let family =
        json!({"generator": {"t": "0", "x": "0", "u": "c1(t, x)"}, "free": ["c1(t, x)"], "conditions": conditions});
    assert_eq!(heat["families"], json!([family]));
}

#[test]
fn the_exit_status_tells_no_solution_from_bad_input() {
    let none = calcrostic(&["differential", "-"], "f_x = y; f_y = -x");
    assert_eq!((none.status, none.stdout.as_str()), (1, "There is no solution.\n"));
    assert!(none.stderr.contains("functions: f(x,y)"));
    assert_eq!(calcrostic(&["differential", "-"], "f_x = ").status, 2);
    assert_eq!(calcrostic(&["symmetries", "-"], RUN_V1).status, 2);
    assert_eq!(calcrostic(&["symmetries", "-"], "y''^3 + y'' = y").status, 2);
    assert!(calcrostic(&["symmetries", "-"], "u_x*u_y").stderr.contains("one factor with derivatives"));
    assert_eq!(calcrostic(&["symmetries", "-", "--time-limit", "0"], "y''").status, 1);
    let long = calcrostic(&["symmetries", "-", "--time-limit", "0"], "df(y,x,30)");
    assert!(long.status == 1 && long.stderr.contains("time limit"));
}

#[test]
fn a_run_of_version_1_replays() {
    assert_eq!(calcrostic(&["differential", "-", "--json"], RUN_V1).json()["solutions"][0]["values"]["f"], "c1 + c2*x");
    let newer = calcrostic(&["differential", "-"], RUN_V1.replace("\"version\": 1", "\"version\": 2"));
    assert!(newer.status == 2 && newer.stderr.contains("version 2"), "{}", newer.stderr);
}

#[test]
fn a_run_is_stopped_steered_and_taken_up_again() {
    let saved = format!("{}/differential-run.json", env!("CARGO_TARGET_TMPDIR"));
    let stopped = calcrostic(&["differential", "-", "--stop-after", "0", "--save", &saved], "f_x = f; f_y = 2*f");
    assert!(stopped.status == 1 && stopped.stdout.contains("still open"), "{}", stopped.stdout);
    let steered = calcrostic(&["differential", &saved, "--pick", "1,linear-ode,2", "--trace"], "");
    assert!(steered.stderr.contains("f(x, y) = c1(x)*exp(2*y)"), "{}", steered.stderr);
    assert!(steered.stdout.contains("f(x, y) = c1*exp(x + 2*y)"), "{}", steered.stdout);
    let refused = calcrostic(&["differential", &saved, "--pick", "1,separate"], "");
    assert!(refused.status == 2 && refused.stderr.contains("does not apply"), "{}", refused.stderr);
}

#[test]
fn reduce_gets_its_own_spelling() {
    let exported = calcrostic(&["symmetries", "-", "--export", "reduce"], "functions: u(t,x)\nu_t = u_xx").stdout;
    assert!(
        exported.contains("operator c1$") && exported.contains("{df(c1(t_, x), x, 2) - df(c1(t_, x), t_)}$"),
        "{exported}"
    );
}

#[test]
fn an_empty_priority_list_is_refused() {
    for command in ["differential", "symmetries"] {
        let refused = calcrostic(&[command, "-", "--steps", " "], "y'' = 0");
        assert!(refused.status == 2 && refused.stderr.contains("the list is empty"), "{}", refused.stderr);
    }
}

#[test]
fn the_library_gives_what_the_command_line_gives() {
    use calcrostic::differential::{solve, symmetries};
    let replayed = serde_json::to_value(solve(RUN_V1, None).unwrap()).unwrap();
    assert_eq!(replayed, calcrostic(&["differential", "-", "--json"], RUN_V1).json());
    assert!(symmetries(RUN_V1, None).unwrap_err().to_string().contains("the other goal"));
}
