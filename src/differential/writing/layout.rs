//! Writes an expression as a person would: by its unknown functions, with powers of one base and all exponentials merged.

use std::cmp::Reverse;

use itertools::Itertools;
use num_traits::{One, Signed};

use super::formula::Formula;
use super::fourier;
use crate::algebra::{Int, Poly, Rational, Var};
use crate::differential::expression::{
    Atom, Calculator, Derivative, Done, Expr, FunctionId, Monomial, grouped, number, number_of,
};

/// A term with whether it is subtracted.
type Term = (bool, Formula);

/// A product in the making.
#[derive(Clone)]
struct Factors {
    number: Rational,
    /// Bases with their exponents.
    powers: Vec<(Poly, Expr)>,
    /// The argument of exp.
    growth: Expr,
    last: Vec<Formula>,
}

pub fn function_formula(calc: &Calculator, function: FunctionId) -> Done<Formula> {
    atom(calc, calc.plain(function)?)
}

pub fn layout(calc: &Calculator, expr: &Expr) -> Done<Formula> {
    if calc.is_known(expr.denominator()) {
        return terms(calc, expr).map(sum);
    }
    let (is_negative, above) = upright(terms(calc, &expr.numerator().clone().into())?);
    Ok(sum(vec![(is_negative, Formula::Product(vec![above], vec![layout(calc, &expr.denominator().clone().into())?]))]))
}

/// For an equation or an inequality, whose sign does not matter: with a plus before its highest derivative.
pub fn layout_side(calc: &Calculator, poly: &Poly) -> Done<Formula> {
    Ok(upright(terms(calc, &poly.clone().into())?).1)
}

/// The sum with the sign of its first term taken out.
fn upright(terms: Vec<Term>) -> Term {
    let is_negative = terms.first().is_some_and(|term| term.0);
    (is_negative, sum(terms.into_iter().map(|(own, term)| (own != is_negative, term)).collect()))
}

/// The denominator must be known.
fn terms(calc: &Calculator, expr: &Expr) -> Done<Vec<Term>> {
    let jet = |var: Var| calc.derivative_of(var).filter(|_| calc.has_unknown(var));
    let rank = |powers: &Monomial| {
        let each = powers
            .iter()
            .filter_map(|&(var, power)| jet(var).map(|jet| (jet.order(), power, Reverse(jet.function), jet.orders)));
        Reverse(each.max())
    };
    let mut terms = Vec::new();
    for (powers, weight) in
        grouped(expr.numerator(), |var| jet(var).is_some()).into_iter().sorted_by_key(|own| rank(&own.0))
    {
        terms.extend(with_weight(calc, &powers, &Expr::new(&weight, expr.denominator(), calc.budget)?)?);
    }
    Ok(terms)
}

fn sum(mut terms: Vec<Term>) -> Formula {
    match terms[..] {
        [] => Formula::Number("0".to_owned()),
        [(false, _)] => terms.remove(0).1,
        // 1 − x reads better than −x + 1.
        [(true, _), (false, _)] => Formula::Sum(terms.into_iter().rev().collect()),
        _ => Formula::Sum(terms),
    }
}

/// The product of these unknowns and a known weight. Without unknowns, that may be several terms.
fn with_weight(calc: &Calculator, unknowns: &Monomial, weight: &Expr) -> Done<Vec<Term>> {
    let (above, below) = (with_cosines(calc, weight.numerator())?, with_cosines(calc, weight.denominator())?);
    let mut common = Factors::new(Rational::one());
    let found = below.factor(calc.budget)?;
    common.number /= found.content;
    for (factor, power) in found.factors {
        common.multiply(calc, factor, -i64::from(power))?;
    }
    let with_term = |mut factors: Factors, (weight, powers, wave): fourier::Term| {
        factors.number *= weight;
        for (var, power) in powers {
            factors.multiply(calc, Poly::var(var), power.into())?;
        }
        if let Some((is_sin, angle)) = wave {
            factors.last.push(call(if is_sin { "sin" } else { "cos" }, layout(calc, &angle)?));
        }
        factors.term(calc)
    };
    for &(var, power) in unknowns {
        common.multiply(calc, Poly::var(var), power.into())?;
    }
    let terms = fourier::terms(calc, &above)?;
    if terms.len() == 1 || (unknowns.is_empty() && below.term_count() == 1) {
        return terms.into_iter().map(|term| with_term(common.clone(), term)).collect();
    }
    let (shared, rest) = above.primitive().split_monomial();
    let inner = fourier::terms(calc, &rest)?.into_iter().map(|term| with_term(Factors::new(Rational::one()), term));
    let (is_negative, bracket) = upright(inner.try_collect()?);
    common.last.push(bracket);
    Ok(vec![with_term(common, ((if is_negative { -above.content() } else { above.content() }).into(), shared, None))?])
}

/// With each factor 1 − sin² as cos² again.
fn with_cosines(calc: &Calculator, poly: &Poly) -> Done<Poly> {
    let mut poly = poly.clone();
    for var in poly.vars().to_vec() {
        if let Atom::Sin(angle) = &calc.entry(var).atom {
            let power = poly.remove_powers_of(&(&Poly::one() - &Poly::power_of(var, 2)), calc.budget)?;
            poly = poly.times(&Poly::power_of(calc.atom(Atom::Cos(angle.clone()))?, 2 * power as u16), calc.budget)?;
        }
    }
    Ok(poly)
}

fn lone(poly: &Poly) -> Option<Var> {
    poly.vars().first().copied().filter(|&var| *poly == Poly::var(var))
}

impl Factors {
    fn new(weight: Rational) -> Self {
        Self { number: weight, powers: Vec::new(), growth: number(0), last: Vec::new() }
    }

    fn multiply(&mut self, calc: &Calculator, factor: Poly, power: i64) -> Done<()> {
        let (mut base, mut exponent) = (factor, number(power));
        match lone(&base).map(|var| calc.entry(var).atom.clone()) {
            Some(Atom::Root(inner, degree)) => (base, exponent) = (inner, calc.divide(&exponent, &number(degree))?),
            Some(Atom::Exp(inner)) => {
                let logarithm = |&var: &Var| match &calc.entry(var).atom {
                    Atom::Log(of) if inner.numerator().degree(var) == 1 && inner.denominator().degree(var) == 0 => {
                        Some((var, of.clone()))
                    }
                    _ => None,
                };
                let Some((var, of)) = inner.numerator().vars().iter().find_map(logarithm) else {
                    self.growth = calc.add_product(&self.growth, &exponent, &inner)?;
                    return Ok(());
                };
                (base, exponent) = (of, calc.multiply(&exponent, &calc.divide(&inner, &Poly::var(var).into())?)?);
            }
            _ => {}
        }
        // A whole power of x − 1 joins a root of 1 − x.
        if number_of(&exponent).is_some_and(|whole| whole.is_integer()) {
            if self.powers.iter().any(|(other, _)| *other == -&base) {
                base = -&base;
                self.number *= Rational::from_integer(if power % 2 == 0 { 1 } else { -1 }.into());
            }
        } else if let Some((other, whole)) = self.powers.iter_mut().find(|(other, _)| *other == -&base)
            && let Some(whole) = number_of(whole).filter(Rational::is_integer)
        {
            *other = base.clone();
            self.number *= Rational::from_integer(if whole.numer().residue(2) == 0 { 1 } else { -1 }.into());
        }
        match self.powers.iter_mut().find(|(other, _)| *other == base) {
            Some((_, sum)) => *sum = calc.add(sum, &exponent)?,
            None => self.powers.push((base, exponent)),
        }
        Ok(())
    }

    fn term(mut self, calc: &Calculator) -> Done<Term> {
        let digits = |value: &Int| (!value.abs().is_one()).then(|| Formula::Number(value.abs().to_string()));
        let (mut above, mut below) =
            (Vec::from_iter(digits(self.number.numer())), Vec::from_iter(digits(self.number.denom())));
        // Constants, variables, brackets, and last all functions.
        let place = |base: &Poly| match lone(base) {
            _ if calc.variables_of(base.vars()).is_empty() => 0,
            Some(var) if calc.is_variable(var) => 1,
            None => 2,
            Some(var) => 3 + u8::from(calc.derivative_of(var).is_none()),
        };
        self.powers.retain(|(_, exponent)| !exponent.numerator().is_zero());
        self.powers.sort_by_key(|(base, _)| (place(base), base.vars().to_vec()));
        for (base, exponent) in &self.powers {
            let is_below = number_of(exponent).is_some_and(|value| value.is_negative());
            let exponent = if is_below { exponent.negated() } else { exponent.clone() };
            let base = lone(base).map_or_else(|| layout(calc, &base.clone().into()), |var| atom(calc, var))?;
            let power = match number_of(&exponent) {
                Some(value) if value.is_one() => base,
                Some(value) if value.recip() == Rational::from_integer(2.into()) => call("sqrt", base),
                _ => Formula::Power(base.into(), layout(calc, &exponent)?.into()),
            };
            if is_below { below.push(power) } else { above.push(power) }
        }
        above.append(&mut self.last);
        if !self.growth.numerator().is_zero() {
            above.push(call("exp", layout(calc, &self.growth)?));
        }
        if above.is_empty() {
            above.push(Formula::Number("1".to_owned()));
        }
        let product =
            if above.len() == 1 && below.is_empty() { above.remove(0) } else { Formula::Product(above, below) };
        Ok((self.number.is_negative(), product))
    }
}

fn call(name: &str, argument: Formula) -> Formula {
    Formula::Call(name.to_owned(), argument.into())
}

fn name_of(calc: &Calculator, variable: Var) -> String {
    if let Atom::Variable(name) = &calc.entry(variable).atom { name.clone() } else { String::new() }
}

fn atom(calc: &Calculator, var: Var) -> Done<Formula> {
    Ok(match &calc.entry(var).atom {
        Atom::Variable(name) => Formula::Name(name.clone()),
        Atom::Derivative(Derivative { function, orders, at }) => {
            let (name, variables) = (calc.function(*function).name.clone(), &calc.function(*function).variables);
            if variables.is_empty() {
                return Ok(Formula::Name(name));
            }
            let variables = variables.iter().map(|&own| name_of(calc, own)).zip(orders.iter().copied()).collect();
            let at = at.as_ref().map(|at| at.iter().map(|argument| layout(calc, argument)).collect()).transpose()?;
            Formula::Function { name, variables, at }
        }
        Atom::Log(inner) => call("log", layout(calc, &inner.clone().into())?),
        Atom::Sin(inner) => call("sin", layout(calc, inner)?),
        Atom::Cos(inner) => call("cos", layout(calc, inner)?),
        Atom::Pi => Formula::Pi,
        Atom::Atan(inner) => call("atan", layout(calc, inner)?),
        Atom::Integral(integrand, variable) => {
            Formula::Integral(layout(calc, integrand)?.into(), name_of(calc, *variable))
        }
        Atom::Exp(_) | Atom::Root(..) => layout(calc, &Poly::var(var).into())?,
    })
}
