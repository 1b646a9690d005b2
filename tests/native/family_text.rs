//! Stored families read back with the right values, however long they are.

use calcrostic::algebra::{Int, Poly, Rational, Var};
use calcrostic::format::{FamilyText, write_polynomial};
use calcrostic::solver::Family;
use serde_json::json;

fn names() -> Vec<String> {
    ["x", "y", "z"].map(str::to_owned).into()
}

/// The family z = `numerator`.
fn stored(numerator: &str) -> FamilyText {
    serde_json::from_value(json!({"chain": [["z", numerator, "1"]], "nonzero": []})).unwrap()
}

fn z_at(family: &Family, x: i64, y: i64) -> Rational {
    family.member(&[Int::from(x).into(), Int::from(y).into()]).unwrap().remove(2)
}

#[test]
fn a_repeated_unknown_is_multiplied() {
    for (numerator, value) in [("x*x", 9), ("-2*x^2*y*x + y", -265), ("0", 0)] {
        assert_eq!(z_at(&stored(numerator).read(&names()).unwrap(), 3, 5), Int::from(value).into(), "{numerator}");
    }
}

#[test]
fn damaged_text_is_refused() {
    for numerator in ["", "x +", "x = y", "x; y", "x/2", "1/x", "w", "z", "x^65536", "(x + y)^1000"] {
        assert_eq!(stored(numerator).read(&names()), None, "{numerator}");
    }
}

#[test]
fn the_limits_on_typed_polynomials_do_not_apply() {
    let term = |index: u16| {
        let coefficient = Int::from(i64::from(index) - 30_000);
        (coefficient, vec![(Var(0), index), (Var(1), index % 7)])
    };
    let long_number = (Int::from(10).pow(12_000), vec![(Var(1), 9)]);
    let poly = Poly::from_terms((0..=u16::MAX).map(term).chain([long_number]));
    let text = stored(&write_polynomial(&poly, &names()));
    assert!(FamilyText::new(&text.read(&names()).unwrap(), &names()) == text);
}
