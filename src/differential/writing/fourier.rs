//! Turns products of sines and cosines back into those of sums and multiples: 3·sin x − 4·sin³ x is sin 3x.

use std::collections::BTreeMap;

use num_traits::Zero;

use crate::algebra::{Int, Poly, Rational, Var};
use crate::differential::expression::{Atom, Calculator, Done, Expr, Monomial, number};

const HIGHEST_DEGREE: u32 = 12;

/// A number, times atoms, and perhaps times a sine (`true`) or a cosine of an angle.
pub(super) type Term = (Rational, Monomial, Option<(bool, Expr)>);

/// A sine (`true`) or cosine of whole multiples of the angles.
type Wave = (bool, Vec<i64>);

/// The terms of the polynomial, in whichever form has fewer.
pub(super) fn terms(calc: &Calculator, poly: &Poly) -> Done<Vec<Term>> {
    let plain = || poly.terms().map(|term| (term.coefficient.clone().into(), term.powers().collect(), None)).collect();
    let wave = |var: Var| match &calc.entry(var).atom {
        Atom::Sin(angle) => Some((true, angle.clone())),
        Atom::Cos(angle) => Some((false, angle.clone())),
        _ => None,
    };
    let waves: Vec<Var> = poly.vars().iter().copied().filter(|&var| wave(var).is_some()).collect();
    if !(2..=HIGHEST_DEGREE).contains(&poly.degree_in(&waves)) {
        return Ok(plain());
    }
    let mut angles: Vec<Expr> = Vec::new();
    for (_, angle) in waves.iter().filter_map(|&var| wave(var)) {
        angles.extend((!angles.contains(&angle)).then_some(angle));
    }
    let mut sum: BTreeMap<(Monomial, Wave), Rational> = BTreeMap::new();
    for term in poly.terms() {
        let mut product = BTreeMap::from([((false, vec![0; angles.len()]), Rational::from(term.coefficient.clone()))]);
        for (var, exponent) in term.powers() {
            let Some((is_sin, angle)) = wave(var) else { continue };
            let place = angles.iter().position(|own| *own == angle).unwrap_or_default();
            product = (0..exponent).fold(product, |product, _| times(product, is_sin, place));
        }
        calc.budget.spend_loops(&[product.len(), 100])?;
        let others: Monomial = term.powers().filter(|(var, _)| !waves.contains(var)).collect();
        for (wave, weight) in product {
            *sum.entry((others.clone(), wave)).or_default() += weight;
        }
    }
    sum.retain(|_, weight| !weight.is_zero());
    if sum.len() >= poly.term_count() {
        return Ok(plain());
    }
    let term = |((others, (is_sin, multiples)), weight): ((Monomial, Wave), Rational)| {
        let angle = calc.combination(&multiples.into_iter().map(number).collect::<Vec<_>>(), &angles)?;
        Ok((weight, others, (!angle.numerator().is_zero()).then_some((is_sin, angle))))
    };
    sum.into_iter().rev().map(term).collect()
}

/// Times the sine or cosine of the angle at this place, by the formulas that turn products into sums.
fn times(sum: BTreeMap<Wave, Rational>, by_sin: bool, place: usize) -> BTreeMap<Wave, Rational> {
    let mut product: BTreeMap<Wave, Rational> = BTreeMap::new();
    for ((was_sin, multiples), weight) in sum {
        for step in [1, -1] {
            let (is_sin, mut multiples) = (was_sin != by_sin, multiples.clone());
            multiples[place] += step;
            let mut sign = match (by_sin, was_sin) {
                (false, _) => 1,
                (true, false) => step,
                (true, true) => -step,
            };
            let direction = multiples.iter().find(|&&multiple| multiple != 0).map_or(0, |multiple| multiple.signum());
            if is_sin {
                sign *= direction;
            }
            multiples.iter_mut().for_each(|multiple| *multiple *= direction);
            *product.entry((is_sin, multiples)).or_default() += &weight * Rational::new(sign.into(), Int::from(2));
        }
    }
    product
}
