//! The notations for differential equations, and what is refused.

use calcrostic::internal::{DifferentialRun, DifferentialSetup, Goal, Session, usual_budget};

use crate::differential::solutions;

fn warnings(text: &str) -> Result<Vec<String>, String> {
    let session = Session::new(&DifferentialRun::new(DifferentialSetup::new(Goal::Solutions, text)), &usual_budget());
    session.map(|read| read.warnings).map_err(|error| error.to_string())
}

#[test]
fn every_spelling_means_the_same() {
    let solved = |equation: &str| solutions(&format!("\u{feff}Functions: f(x, y), g(x)\r\n{equation} # a comment\r\n"));
    let expected = solved("df(f,x,2,y) = 2*x*y^2; df(g,x,2) = 1/2");
    for spelling in [
        "df(f,x,x,y) - 2*x*y**2, g'' == 0.5",
        "diff(f(x,y),y,x,2) = 2 x y²\n2g″(x) = 1",
        "f_xxy = 2xy^2; g_xx − 1/2",
        "f_{xyx} =\n  x(y)^2\n  + y·x·y\nDerivative(g(x), x, 2) = 2^-1",
    ] {
        assert_eq!(solved(spelling), expected, "{spelling}");
    }
}

#[test]
fn a_doubtful_reading_is_named() {
    for (text, doubt) in [
        ("y' = y", "functions: y(x)"),
        ("functions: y(x)\ny'' + k*y", "“k” is read as a constant"),
        ("functions: y(x)\ny' = t*y", "“t” is read as a further variable"),
        ("functions: y(x)\ny' = 1e5", "power of ten"),
        ("functions: y(x)\ny' = xy", "is read as x*y"),
        ("functions: y(x)\ny' = e^x", "exp(1)"),
        ("functions: y(x)\ny' = 1/2x", "only the first factor"),
        ("functions: y(x)\ny^(3) = y'", "read as a power"),
        ("functions: y(x)\ny''\n  - y", "going on from the line before"),
        ("functions: y(x)\ndf(y,t) = y", "its derivative is 0"),
    ] {
        assert!(warnings(text).unwrap().concat().contains(doubt), "{text}");
    }
    assert_eq!(warnings("functions: f(x,y), g(x)\ngiven: h(z)\ndf(f,x,2,y) + z*df(g,x) = h"), Ok(Vec::new()));
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let deep = format!("y' = {}x{}", "(".repeat(5000), ")".repeat(5000));
    for (equation, cause) in [
        ("", "there is no equation"),
        ("y' = besselj(0, x)", "line 2, column 6: “besselj” is not listed"),
        ("y' = sin(y)", "an unknown cannot stand within a function"),
        ("y' = sqrt(y)", "an unknown cannot stand within a function"),
        ("dy = y*dx", "write dy/dx"),
        ("y(0) = 1", "initial and boundary values"),
        ("y_t = 1", "no derivative of y(x)"),
        ("y' = sin(x, 2)", "one argument in brackets"),
        ("y' = 1/(x - x)", "divides by 0"),
        ("y' = log(-1)", "no real value"),
        ("y' = (x", "“)” belongs"),
        ("y' > 0", "the only inequality"),
        ("y' = x^99999999999999999999", "too large"),
        ("y' = (9^999)^999", "too large"),
        ("df(y,x,1000)", "orders up to 30"),
        ("given: y(x)\ny", "listed twice"),
        ("y' = \u{1b}[2J", "\\u{1b}"),
        (&deep, "nested"),
    ] {
        let refusal = warnings(&format!("functions: y(x)\n{equation}")).unwrap_err();
        assert!(refusal.contains(cause), "{equation}: {refusal}");
    }
}
