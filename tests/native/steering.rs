//! `solve` by hand on the command line: stops, picks, saved runs and exports.

#![cfg(feature = "cli")]

use serde_json::json;

use crate::cli::calcrostic;

const SURFACE: &str = include_str!("../../puzzles/surface.system");
const STOPPING: &str = "1 89 20 77 47 21 stop";

fn scratch(name: &str) -> String {
    format!("{}/{name}", env!("CARGO_TARGET_TMPDIR"))
}

#[test]
fn a_stopped_run_is_saved_and_goes_on_by_hand() {
    let (first, second) = (scratch("stopped.json"), scratch("picked.json"));
    let stopped = calcrostic(&["solve", "-", "--steps", STOPPING, "--save", &first], SURFACE);
    let words = stopped.stdout.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(stopped.status == 1 && words.contains("terms of A0 1 x 3 4 2 1 1 1 y 3 4 2 1 2"), "{words}");

    let picked = calcrostic(&["solve", &first, "--pick", "1,split-2,1,x", "--save", &second, "--json"], "").json();
    assert_eq!(picked["splittings"], json!([{"case": "1", "method": 2, "variable": "x", "terms": 4}]));
    assert_eq!((&picked["conclusion"], &picked["complete"]), (&json!("found"), &json!(false)));
    assert_eq!(calcrostic(&["solve", &second, "--json"], "").json(), picked);
    assert!(calcrostic(&["solve", &first], "").stdout.contains("the saved run ends here"));

    for (pick, cause) in [
        ("1,20", "does not apply here"),
        ("1.7,90", "no case “1.7”"),
        ("1,90,1,q", "no unknown “q”"),
        ("1,90,9,x", "no equation 9; case 1 has 1"),
    ] {
        let refused = calcrostic(&["solve", &first, "--pick", pick], "");
        assert!(refused.status == 2 && refused.stderr.contains(cause), "{}", refused.stderr);
    }
    assert!(calcrostic(&["solve", "-", "--pick", "1,90"], SURFACE).stderr.contains("--pick needs a saved run"));
    assert!(calcrostic(&["solve", &first, "--distinguish", "x - 1"], "").stdout.contains("ase 1.2"));
}

#[test]
fn a_stop_lists_only_pairs_that_can_be_split() {
    let stopped = |system| calcrostic(&["solve", "-", "--steps", "stop"], system).stdout;
    assert!(stopped("x^2 + y^2 = 3").contains("No equation of case 1 can be split."));
    let words = stopped("x^2*y^2 - x^2 + y^3 = 1").split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(words.contains("terms of A0 1 x 2 4 2 0 2 To go on"), "{words}");
}

#[test]
fn an_expression_becomes_a_new_unknown() {
    let saved = scratch("renamed.json");
    calcrostic(&["solve", "-", "--steps", "stop", "--save", &saved], "(x + y)^5 = y - x");
    let changed =
        calcrostic(&["solve", &saved, "--pick", "1,new-unknown,,x,x + y", "--steps", "20", "--json"], "").json();
    assert_eq!((&changed["families"][0]["free"], &changed["complete"]), (&json!(["t1"]), &json!(true)));
    assert_eq!(changed["families"][0]["values"]["y"], "(t1^5 + t1)/(2)");
    assert_eq!(calcrostic(&["solve", &saved, "--pick", "1,new-unknown,,,x^2"], "").status, 2);
}

#[test]
fn a_run_of_the_geometric_steps_replays() {
    let saved = scratch("geometric.json");
    for system in
        ["x^3 + y^3 = z^3 + w^3", "x^2 + 6 = y^2; x^2 - 6 = z^2", "x^4 + y^4 + z^4 = 2", "unknowns: x\na*x = b"]
    {
        let run = calcrostic(&["solve", "-", "--json", "--save", &saved], system).json();
        assert_eq!(calcrostic(&["solve", &saved, "--json"], "").json(), run);
    }
}

#[test]
fn advice_names_only_what_has_not_been_tried() {
    let advice = |flags: &[&str]| calcrostic(&[&["solve", "-"], flags].concat(), "x^5 + y^5 + z^5 = 7").stdout;
    assert!(advice(&[]).contains("such as groebner; or --strategy paper; or cases"));
    assert!(advice(&["--strategy", "paper", "--steps", "93 59"]).contains("further with: cases of your own"));
    assert!(!advice(&["--time-limit", "0"]).contains("further"));
}

#[test]
fn a_family_lists_only_the_problems_unknowns() {
    let solved = calcrostic(&["solve", "-", "--json"], "x^2 + y^2 = z^2; x^2 + y^2 = w^2").json();
    let families = solved["families"].as_array().unwrap();
    let mut names = families.iter().flat_map(|family| family["values"].as_object().unwrap().keys());
    assert!(families.len() > 1 && names.all(|name| "wxyz".contains(name.as_str())), "{solved}");
}

#[test]
fn an_export_says_what_is_proven() {
    for (system, claim, summary) in [
        ("x^2 + y^2 = 3", "There is no rational solution.", "No rational solution"),
        ("y^2 = x^3 + 7", "there may be rational solutions", "None found"),
        ("y^2 = x^3 + x^2; y = t*x", "hold all rational solutions", "no other rational solution"),
        ("y^2 = x^3 - 2", "There may be more solutions.", "There may be more"),
    ] {
        for dialect in ["reduce", "singular", "sympy", "latex"] {
            let exported = calcrostic(&["solve", "-", "--export", dialect], system);
            assert!(exported.stdout.contains(claim) && exported.stderr.contains(summary), "{}", exported.stdout);
        }
    }
}

#[test]
fn a_replay_repeats_the_run_whatever_its_budgets() {
    let saved = scratch("paper.json");
    let flags = ["--strategy", "paper", "--max-terms", "1500", "--json", "--save", &saved];
    let run = calcrostic(&[&["solve", "puzzles/paper-7x7.grid"], &flags[..]].concat(), "").json();
    let replayed = calcrostic(&["solve", &saved, "--json", "--max-terms", "1500"], "").json();
    assert!(!run["unfinished"].as_array().unwrap().is_empty() && run == replayed);
}

#[test]
fn the_first_version_of_a_run_replays() {
    let fixture = include_str!("../fixtures/run-v1.json");
    let replayed = calcrostic(&["solve", "-", "--json"], fixture).json();
    let expected: serde_json::Value = serde_json::from_str(include_str!("../fixtures/run-v1.result.json")).unwrap();
    for field in ["families", "splittings", "unfinished"] {
        assert_eq!(replayed[field], expected[field]);
    }
    let newer = calcrostic(&["solve", "-"], fixture.replace("\"version\": 1", "\"version\": 3"));
    assert!(newer.status == 2 && newer.stderr.contains("version 3"));
}

#[test]
fn exports_keep_names_from_becoming_code() {
    let export = |dialect| calcrostic(&["solve", "-", "--export", dialect], "2*lambda*E = α^2 + 1; e = 1/2").stdout;
    assert!(export("sympy").contains("# lambda_ stands for lambda") && export("sympy").contains("e: Add(1) / Add(2),"));
    assert!(export("reduce").contains("% e_ stands for e") && export("reduce").contains("% v1_ stands for E"));
    assert!(export("singular").contains("ring unknowns = 0, (E, e, lambda_, v4_), dp;"));
    assert!(export("latex").contains(r"\frac{{\alpha}^{2} + 1}{2 \mathit{lambda}}"), "{}", export("latex"));
}

#[test]
fn an_equation_of_100_000_terms_is_split() {
    let report = calcrostic(&["solve", "puzzles/large.system", "--json", "--case-work", "60"], "").json();
    assert!(report["splittings"][0]["terms"].as_u64().unwrap() >= 100_000);
    assert_eq!(report["families"][0]["free"].as_array().unwrap().len(), 12);
}

#[test]
fn a_sub_system_is_solved_before_the_rest() {
    let system = "x^3 + y^3 = 9; x^2*y + x*y^2 = 6; u^2*x + v^3 = y*u*v";
    let left = |steps| calcrostic(&["solve", "-", "--steps", steps, "--json"], system).json()["unfinished"].clone();
    assert_eq!(left("1 89 20 finite").as_array().map(Vec::len), Some(1));
    let cases = left("1 89 20 sub-system 77 47");
    let points = cases.as_array().unwrap().iter().map(|case| [&case["values"]["x"], &case["values"]["y"]]);
    let mut points: Vec<_> = points.map(|point| point.map(|value| value.as_str().unwrap())).collect();
    points.sort_unstable();
    assert_eq!(points, [["1", "2"], ["2", "1"]]);
}

#[test]
fn an_equation_is_added_or_replaced_without_changing_the_solutions() {
    let saved = scratch("own-equation.json");
    calcrostic(&["solve", "-", "--steps", "stop", "--save", &saved], "x^2 = y^2; x^2 + y^2 = 2");
    let pick = |pick: &str| calcrostic(&["solve", &saved, "--pick", pick, "--steps", "stop", "--json"], "");
    let left = |own: &str| {
        let cases = pick(own).json()["unfinished"].as_array().unwrap().clone();
        cases.iter().map(|case| case["equations"].as_array().unwrap().len()).collect::<Vec<_>>()
    };
    assert_eq!(left("1,own-equation,,,x^2 - 1"), [3]);
    assert_eq!(left("1,own-equation,2,,x^2 - 1"), [2]);
    assert_eq!(left("1,own-equation,,,x - 1"), [3, 2]);
    assert_eq!(left("1,own-equation,2,,x - 1"), [2, 2]);
    let refused = pick("1,own-equation,2,,x - y");
    assert!(refused.status == 2 && refused.stderr.contains("must follow from it"), "{}", refused.stderr);
}

#[test]
fn any_number_of_threads_gives_the_same_run() {
    let runs: [(&str, &[&str]); 4] = [
        ("x*y*(x - z^2)*(x^2 + y^2 - 2)*(x^3 + y^3 - 9) = 0", &[]),
        ("x^3 + y^3 = z^3 + w^3", &["--case-work", "1"]),
        ("(a*x^2 + b*y^3 + c)*(a^2*x^2 - b^3*y^2 + c^2*x) = 0; a*x*y = b*c + a", &["--max-terms", "12"]),
        (include_str!("../../puzzles/surface.system"), &["--steps", "1 89 20 77 47 21 91", "--case-work", "1"]),
    ];
    for (system, flags) in runs {
        let on = |jobs: &str| {
            let saved = scratch(&format!("threads-{jobs}.json"));
            let arguments = [&["solve", "-", "--json", "--jobs", jobs, "--save", &saved], flags].concat();
            (calcrostic(&arguments, system).json(), std::fs::read_to_string(&saved).unwrap())
        };
        assert_eq!(on("4"), on("1"), "{system}");
    }
}
