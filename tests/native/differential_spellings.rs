//! Derivatives and functions as books and other programs write them, and statements beside declarations.

use calcrostic::format::{read_problem_with_warnings, read_system};
use calcrostic::internal::{DifferentialRun, DifferentialSetup, Goal, Session, usual_budget};
use serde_json::json;

/// The equations as they were read, before any step.
fn reading(text: &str) -> Result<String, String> {
    let saved = DifferentialRun::new(DifferentialSetup::new(Goal::Solutions, text));
    let session = Session::new(&saved, &usual_budget()).map_err(|refusal| refusal.to_string())?.value;
    Ok(json!(session.steps()?).to_string())
}

#[test]
fn ordinary_derivatives_with_and_without_a_list_of_functions() {
    let all = [
        ("y' = e^x(x+1)", "y' = exp(x)*(x+1)"),
        ("y' = e^-x(x+1)^2", "y' = exp(-x)*(x+1)^2"),
        ("y^{(4)} + y = 0", "df(y,x,4) + y = 0"),
        ("y^(4) = 0", "y'''' = 0"),
        ("y' = y^{4}", "y' = y*y*y*y"),
        ("dy/dx = y(1-y)", "y' = y - y^2"),
        ("d²y/dx² + y = 0", "y'' + y = 0"),
        ("\\frac{d^2 y}{dx^2} = \\frac{dy}{dx}", "y'' = y'"),
        ("d/dx(x*y) = 1", "x*y' + y = 1"),
        ("(x y')' = 0", "x*y'' + y' = 0"),
        ("(D^2 + 1)y = 0", "y'' + y = 0"),
        ("(D - 1)(xD + 2)y = 0", "x*y'' + 3*y' - x*y' - 2*y = 0"),
        ("y^{\\prime\\prime} = 0", "y'' = 0"),
        ("y' = xe^x", "y' = x*exp(x)"),
        ("y' = xsinx", "y' = x*sin(x)"),
        ("y' = sin^2 2x", "y' = sin(2*x)^2"),
        ("y' = sech(x)^2", "y' = 1/cosh(x)^2"),
        ("y' = sin(x + pi/2)", "y' = cos(x)"),
        ("yy'' + y'^2 = 0", "y*y'' + y'^2 = 0"),
        ("DSolve[D[y[x],{x,2}] == Sin[x], y[x], x]", "y'' = sin(x)"),
        ("ode := diff(y(x),x$2) + D(y)(x) = 0;", "y'' + y' = 0"),
        ("Eq(Derivative(y(x),(x,2)), y(x).diff(x))", "y'' = y'"),
        ("depend y,x; df(y,x,2) + y", "y'' + y = 0"),
        ("y'' = 5*y'\n      - 6*y", "y'' = 5*y' - 6*y"),
        ("y'' + k^2*y = 0", "constants: k\ny'' + k^2*y = 0"),
    ];
    for (text, meant) in all {
        let meant = reading(&format!("functions: y(x)\n{meant}")).unwrap();
        assert_eq!(reading(text), Ok(meant.clone()), "{text}");
        assert!(text.starts_with("depend") || reading(&format!("functions: y(x)\n{text}")) == Ok(meant), "{text}");
    }
}

#[test]
fn partial_derivatives() {
    let all = [
        ("f_{x,y} + f_{xx} = 0", "f_xy + f_xx = 0"),
        ("f_{2x} = f_{x y}", "f_xx = f_xy"),
        ("∂²f/∂x∂y = ∂_x f", "f_xy = f_x"),
        ("\\frac{\\partial f}{\\partial x} = f_y", "f_x = f_y"),
        ("6ff_x = f_y", "6*f*f_x = f_y"),
        ("f[y] = f[x,x]", "f_y = f_xx"),
        ("f_y = (f^2 f_x)_x", "f_y = df(f^2*f_x,x)"),
    ];
    for (text, meant) in all {
        assert_eq!(reading(text), Ok(reading(&format!("functions: f(x,y)\n{meant}")).unwrap()), "{text}");
    }
}

#[test]
fn where_two_readings_are_as_likely_both_are_named() {
    let all = [
        ("y' = 0,5*y", "decimal"),
        ("y' = e^2x", "e^(2*x) or e^2*x"),
        ("y' = e^xy", "e^(x*y) or e^x*y"),
        ("y' = sinx^2", "sin(x^2) or sin(x)^2"),
        ("y' = sin^-1(x)", "the inverse or the reciprocal"),
        ("d/dx x*y = 0", "this factor or of the whole product"),
        ("dy/dx^2 = 1", "the orders"),
    ];
    for (text, cause) in all {
        assert!(reading(text).is_err_and(|error| error.contains(cause)), "{text}");
    }
}

#[test]
fn a_run_of_an_earlier_reading_opens_and_says_which_steps_are_gone() {
    // Then the second line was an equation of its own.
    let run = json!({
        "format": "calcrostic-differential-run", "version": 1, "goal": "solutions", "problem": "y'' = 5*y'\n - 6*y",
        "steps": [20, 201], "moves": [{"case": "1", "step": 20, "equation": 1}]
    });
    let opened = Session::new(&DifferentialRun::read(&run.to_string()).unwrap().unwrap(), &usual_budget()).unwrap();
    assert!(opened.warnings.iter().any(|warning| warning.contains("from number 1 on")), "{:?}", opened.warnings);
}

#[test]
fn an_equation_beside_a_declaration_or_an_import_counts() {
    let wanted = read_system("x^2 = 2\ny = x");
    for start in [
        "var('x y');",
        "x, y = symbols('x y');",
        "from sympy import *;",
        "load_package crack;",
        "restart: with(Groebner):",
    ] {
        assert_eq!(read_system(&format!("{start} x^2 == 2\ny == x")), wanted, "{start}");
    }
    assert_eq!(read_system("print(solve([x**2 - 2, y - x]))"), wanted);
    for text in ["solve(x^2 = 4, x > 0)", "x = Symbol('x', positive=True)\nx^2 = 4"] {
        assert!(read_problem_with_warnings(text).unwrap().warnings[0].contains("holds without"), "{text}");
    }
}

#[test]
fn pictures_are_unknowns() {
    assert_eq!(read_system("🐟 + 🐟 = 24\n2🐢 = 🐟\n🐟 × 🐢 = ?").unwrap().names, ["🐟", "🐢"]);
    assert!(read_system("🐟🐟 = 24").is_err());
}

#[test]
fn a_call_that_stops_halfway_is_refused_with_what_is_missing() {
    for (text, missing) in [("y' = sym.", "a name"), ("y' = sp._x", "a name"), ("y' = (y).diff x)", "“(”")] {
        let refusal = reading(text).unwrap_err();
        assert!(refusal.contains(missing), "{text}: {refusal}");
    }
}
