//! Proofs that a known expression is not 0, and that some are linearly independent.
//!
//! An analytic function that is not 0 at one point is 0 on no open set. Functions φ₁ … φₙ of z are independent if the
//! matrix φᵢ(zⱼ) is regular for some points zⱼ. Both are checked with error bounds, so neither needs to know the
//! relations between the atoms. Where the bounds do not exclude 0, there is no verdict.
//!
//! Given functions and integrals have no values. What depends on them is *assumed* not to be 0, and handed back.

use itertools::Itertools;
use num_traits::Zero;
use rustc_hash::FxHashMap;

use super::atom::Atom;
use super::ball::Ball;
use super::calculator::{Calculator, Done, Expr};
use super::terms::grouped;
use crate::algebra::{Int, Poly, Random, Var};

const SAMPLES: u64 = 24;
const BITS: usize = 160;
const MOST_FUNCTIONS: usize = 64;
/// The points zⱼ are 2 to the minus this apart, so that all lie in a ball on which every atom is analytic.
const SPACING: usize = 20;
const BITS_PER_FUNCTION: usize = 30;

/// The values of the atoms at one point.
struct Sample<'a> {
    calculator: &'a Calculator<'a>,
    seed: u64,
    bits: usize,
    values: FxHashMap<Var, Ball>,
}

impl<'a> Sample<'a> {
    fn new(calculator: &'a Calculator<'a>, seed: u64, bits: usize) -> Self {
        Self { calculator, seed, bits, values: FxHashMap::default() }
    }

    /// The first samples are below 1. Later ones reach further and take either sign, to get into every domain.
    fn free_value(&self, var: Var) -> Ball {
        let mut random = Random::new(self.seed << 16 | u64::from(var.0));
        let size = Int::from(1000 + random.below(7000) as i64);
        let shift = if self.seed < 2 { 14 } else { 8 + random.index(7) };
        Ball::exact(&if self.seed >= SAMPLES / 2 && random.coin() { -size } else { size }, shift, self.bits)
    }

    fn atom(&mut self, var: Var) -> Option<Ball> {
        if let Some(known) = self.values.get(&var) {
            return Some(known.clone());
        }
        let value = match &self.calculator.entry(var).atom {
            Atom::Variable(_) | Atom::Derivative(_) | Atom::Integral(..) => self.free_value(var),
            Atom::Exp(inner) => self.expr(inner)?.exp()?,
            Atom::Log(inner) => self.poly(inner)?.log()?,
            Atom::Root(inner, degree) => self.poly(inner)?.root(*degree)?,
            Atom::Sin(inner) => self.expr(inner)?.sin_and_cos()?.0,
            Atom::Cos(inner) => self.expr(inner)?.sin_and_cos()?.1,
            Atom::Pi => self.expr(&Poly::one().into())?.atan()?.times(&Ball::exact(&4.into(), 0, self.bits)),
            Atom::Atan(inner) => self.expr(inner)?.atan()?,
        };
        self.values.insert(var, value.clone());
        Some(value)
    }

    fn poly(&mut self, poly: &Poly) -> Option<Ball> {
        let mut sum = Ball::exact(&Int::zero(), 0, self.bits);
        for term in poly.terms() {
            let mut product = Ball::exact(term.coefficient, 0, self.bits);
            for (var, exponent) in term.powers() {
                let value = self.atom(var)?;
                product = (0..exponent).fold(product, |product, _| product.times(&value));
            }
            sum = sum.plus(&product);
        }
        Some(sum)
    }

    fn expr(&mut self, expr: &Expr) -> Option<Ball> {
        Some(self.poly(expr.numerator())?.times(&self.poly(expr.denominator())?.reciprocal()?))
    }
}

impl Calculator<'_> {
    /// What has to be assumed for this polynomial without unknowns not to be 0. `None` if it may be 0 anyway.
    pub fn nonzero_given(&self, poly: &Poly) -> Done<Option<Vec<Poly>>> {
        if !self.has_given(poly) {
            return Ok(self.has_nonzero_sample(poly)?.then(Vec::new));
        }
        let mut assumed = Vec::new();
        for factor in self.factors(poly)? {
            match (factor.term_count(), factor.vars().first().map(|&var| self.entry(var).atom.clone())) {
                (1, Some(Atom::Exp(_))) => {}
                (1, Some(Atom::Root(base, _))) => assumed.extend(self.nonzero_given(&base)?.unwrap_or(vec![base])),
                _ if self.has_fixed_term(&factor) => {}
                _ if self.has_nonzero_sample(&factor)? => assumed.extend(self.has_given(&factor).then_some(factor)),
                _ => return Ok(None),
            }
        }
        Ok(Some(assumed))
    }

    /// `None` unless it is a number, and one that is proven not to be 0.
    pub(super) fn is_negative_number(&self, poly: &Poly) -> Option<bool> {
        let is_number = self.variables_of(poly.vars()).is_empty() && self.is_known(poly) && !self.has_given(poly);
        let value = is_number.then(|| Sample::new(self, 0, BITS).poly(poly)).flatten();
        value.filter(Ball::excludes_zero).map(|value| value.is_negative())
    }

    /// Whether it is a polynomial in variables, one of whose constant coefficients is a number: x + a is never 0.
    pub fn has_fixed_term(&self, poly: &Poly) -> bool {
        poly.vars().iter().all(|&var| self.is_variable(var) || self.entry(var).variables.is_empty())
            && grouped(poly, |var| self.is_variable(var)).values().any(Poly::is_constant)
    }

    fn has_nonzero_sample(&self, poly: &Poly) -> Done<bool> {
        if poly.vars().iter().all(|&var| self.is_variable(var)) {
            return Ok(!poly.is_zero());
        }
        for seed in 0..SAMPLES {
            self.budget.spend_loops(&[poly.term_count() + 50 * poly.vars().len(), poly.total_degree() as usize, 20])?;
            if Sample::new(self, seed, BITS).poly(poly).is_some_and(|value| value.excludes_zero()) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// What has to be assumed for no combination of these to be 0, with weights that are free of `variable`.
    pub fn independent_given(&self, functions: &[Expr], variable: Var) -> Done<Option<Vec<Poly>>> {
        let atoms = functions.iter().flat_map(|function| self.atoms_of(function)).collect_vec();
        if atoms.iter().any(|&var| self.entry(var).has_given) {
            return self.wronskian_given(functions.to_vec(), variable);
        }
        if functions.len() > MOST_FUNCTIONS {
            return Ok(None);
        }
        let bits = BITS + BITS_PER_FUNCTION * functions.len();
        let mut tries = 0;
        for seed in 0..SAMPLES {
            let row = |value: Ball| {
                let mut sample = Sample::new(self, seed, bits);
                sample.values.insert(variable, value);
                functions.iter().map(|function| sample.expr(function)).collect::<Option<Vec<Ball>>>()
            };
            self.budget.spend_loops(&[functions.len(), bits, 30])?;
            let first = Sample::new(self, seed, bits).free_value(variable);
            if row(first.widened(SPACING - MOST_FUNCTIONS.ilog2() as usize)).is_none() {
                continue;
            }
            self.budget.spend_loops(&[functions.len().pow(3), bits / 64])?;
            let points =
                (0..functions.len() as i64).map(|index| first.plus(&Ball::exact(&index.into(), SPACING, bits)));
            if points.map(row).collect::<Option<Vec<_>>>().is_some_and(is_regular) {
                return Ok(Some(Vec::new()));
            }
            tries += 1;
            if tries == 2 {
                break;
            }
        }
        Ok(None)
    }

    /// φ₁ … φₙ are independent exactly if φ₁ ≠ 0 and (φ₂/φ₁)′ … (φₙ/φ₁)′ are independent.
    fn wronskian_given(&self, mut functions: Vec<Expr>, variable: Var) -> Done<Option<Vec<Poly>>> {
        let mut assumed = Vec::new();
        let plainness = |function: &Expr| (self.has_given(function.numerator()), function.numerator().term_count());
        while let Some(place) = functions.iter().position_min_by_key(|function| plainness(function)) {
            let pivot = functions.remove(place);
            let Some(more) = self.nonzero_given(pivot.numerator())? else { return Ok(None) };
            assumed.extend(more);
            for function in &mut functions {
                *function = self.differentiate(&self.divide(function, &pivot)?, variable)?;
            }
        }
        Ok(Some(assumed))
    }
}

/// Gaussian elimination, in which every pivot must exclude 0.
fn is_regular(mut rows: Vec<Vec<Ball>>) -> bool {
    for column in 0..rows.len() {
        let largest = rows.iter().position_max_by_key(|row| row[column].size()).unwrap_or_default();
        let pivot = rows.swap_remove(largest);
        let Some(inverse) = pivot[column].reciprocal() else { return false };
        for row in &mut rows {
            let weight = row[column].times(&inverse);
            for (entry, above) in row.iter_mut().zip(&pivot).skip(column + 1) {
                *entry = entry.minus(&weight.times(above));
            }
        }
    }
    true
}
