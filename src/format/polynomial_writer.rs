//! Polynomials as text that REDUCE, Singular and SymPy read.

use itertools::Itertools;
use num_traits::{One, Signed};

use crate::algebra::{Poly, Rational, RationalFunction};

/// The polynomial with explicit `*` and `^`.
///
/// `names` has the name of each unknown by its index. One beyond the list is written as `_` and its index: `_7`.
pub fn write_polynomial(poly: &Poly, names: &[String]) -> String {
    write_terms(poly, names, usize::MAX)
}

/// The first `limit` terms of the polynomial.
pub fn write_terms(poly: &Poly, names: &[String], limit: usize) -> String {
    let mut text = String::new();
    for term in poly.terms().take(limit) {
        text += match (text.is_empty(), term.coefficient.is_negative()) {
            (true, false) => "",
            (true, true) => "-",
            (false, false) => " + ",
            (false, true) => " - ",
        };
        let size = term.coefficient.abs();
        let number = (!size.is_one() || term.powers().next().is_none()).then(|| size.to_string());
        let powers = term.powers().map(|(var, exponent)| match exponent {
            1 => var.name(names),
            _ => format!("{}^{exponent}", var.name(names)),
        });
        text += &number.into_iter().chain(powers).join("*");
    }
    if text.is_empty() { "0".to_owned() } else { text }
}

/// `(numerator)/(denominator)`, or just a polynomial or a number. Names are as in [`write_polynomial`].
pub fn write_rational_function(value: &RationalFunction, names: &[String]) -> String {
    write_quotient(value.numerator(), value.denominator(), names)
}

pub fn write_quotient(numerator: &Poly, denominator: &Poly, names: &[String]) -> String {
    if numerator.is_constant() && denominator.is_constant() {
        Rational::new(numerator.content(), denominator.content()).to_string()
    } else if denominator.is_one() {
        write_polynomial(numerator, names)
    } else {
        format!("({})/({})", write_polynomial(numerator, names), write_polynomial(denominator, names))
    }
}
