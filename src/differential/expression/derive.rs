//! Differentiating expressions, and putting one into another.

use std::collections::BTreeSet;

use itertools::Itertools;

use super::atom::{Atom, Derivative, FunctionId};
use super::calculator::{Calculator, Done, Expr, Fault, number};
use super::terms::grouped;
use crate::algebra::{Overrun, Poly, Var};

/// Gives the value for some atoms. The others are taken apart.
pub type Rule<'a> = &'a dyn Fn(Var) -> Done<Option<Expr>>;

impl Calculator<'_> {
    pub fn differentiate(&self, expr: &Expr, variable: Var) -> Done<Expr> {
        self.derive(expr, &|var| self.differentiate_atom(var, variable).map(Some))
    }

    /// By each of the `variables` as often as `orders` says.
    pub fn differentiate_by(&self, expr: &Expr, variables: &[Var], orders: &[u16]) -> Done<Expr> {
        let mut each = variables.iter().zip(orders).flat_map(|(&var, &order)| (0..order).map(move |_| var));
        each.try_fold(expr.clone(), |expr, variable| self.differentiate(&expr, variable))
    }

    fn differentiate_atom(&self, var: Var, variable: Var) -> Done<Expr> {
        if !self.depends_on(var, variable) {
            return Ok(number(0));
        }
        if let Some(known) = self.derivatives.borrow().get(&(var, variable)) {
            return Ok(known.clone());
        }
        let slope = match &self.entry(var).atom {
            Atom::Variable(_) => number(1),
            Atom::Derivative(derivative) if derivative.at.is_none() => {
                let place = self.function(derivative.function).variables.iter().position(|&own| own == variable);
                self.raised(derivative, place.ok_or(Fault::Inexpressible)?)?
            }
            Atom::Integral(integrand, own) if *own == variable => integrand.clone(),
            Atom::Integral(integrand, own) => self.unevaluated(&self.differentiate(integrand, variable)?, *own)?,
            _ => self.chain_rule(var, &|inner| self.differentiate_atom(inner, variable).map(Some))?,
        };
        self.derivatives.borrow_mut().insert((var, variable), slope.clone());
        Ok(slope)
    }

    /// Differentiated once more by the function's variable at this place.
    pub fn raised(&self, derivative: &Derivative, place: usize) -> Done<Expr> {
        let mut raised = derivative.clone();
        raised.orders[place] = raised.orders[place].checked_add(1).ok_or(Overrun::Degree)?;
        Ok(Poly::var(self.atom(Atom::Derivative(raised))?).into())
    }

    /// The integral as a sum of atoms, with all factors taken out that are free of `variable`.
    pub fn unevaluated(&self, integrand: &Expr, variable: Var) -> Done<Expr> {
        let (outside, inside): (Vec<Poly>, Vec<Poly>) = {
            let found = integrand.denominator().factor(self.budget)?;
            let powers = found.factors.iter().map(|(factor, power)| factor.pow(*power as u16, self.budget));
            let all: Vec<Poly> = powers.chain([Ok(Poly::constant(found.content.clone()))]).try_collect()?;
            all.into_iter().partition(|factor| self.is_free_of(&factor.clone().into(), variable))
        };
        let (outside, inside) = (Poly::product(&outside, self.budget)?, Poly::product(&inside, self.budget)?);
        let mut sum = number(0);
        for (powers, weight) in grouped(integrand.numerator(), |var| self.depends_on(var, variable)) {
            let integral = self.atom(Atom::Integral(self.quotient(&super::monomial(&powers), &inside)?, variable))?;
            sum = self.add_product(&sum, &self.quotient(&weight, &outside)?, &Poly::var(integral).into())?;
        }
        Ok(sum)
    }

    /// Any derivation: a linear map with the product rule. `rule` gives it on the atoms that have none inside.
    pub fn derive(&self, expr: &Expr, rule: Rule<'_>) -> Done<Expr> {
        let above = self.derive_poly(expr.numerator(), rule)?;
        let below = self.derive_poly(expr.denominator(), rule)?;
        self.divide(&self.add_product(&above, &expr.negated(), &below)?, &expr.denominator().clone().into())
    }

    fn derive_poly(&self, poly: &Poly, rule: Rule<'_>) -> Done<Expr> {
        let (mut partials, mut slopes) = (Vec::new(), Vec::new());
        for &var in poly.vars() {
            let slope = rule(var)?.map_or_else(|| self.chain_rule(var, rule), Ok)?;
            if !slope.numerator().is_zero() {
                self.budget.spend_loops(&[poly.term_count(), 4 + poly.vars().len() / 2])?;
                partials.push(poly.derivative(var));
                slopes.push(slope);
            }
        }
        let (slopes, denominator) = self.over_one_line(&slopes)?;
        self.quotient(&Poly::dot(&partials, &slopes, self.budget)?, &denominator)
    }

    fn chain_rule(&self, var: Var, rule: Rule<'_>) -> Done<Expr> {
        let own: Expr = Poly::var(var).into();
        let (outer, inner) = match &self.entry(var).atom {
            Atom::Variable(_) | Atom::Pi => return Ok(number(0)),
            Atom::Derivative(derivative) => {
                let mut sum = number(0);
                for (place, argument) in derivative.at.iter().flatten().enumerate() {
                    sum = self.add_product(&sum, &self.raised(derivative, place)?, &self.derive(argument, rule)?)?;
                }
                return Ok(sum);
            }
            Atom::Integral(..) => return Err(Fault::Inexpressible),
            Atom::Exp(inner) => (own, inner.clone()),
            Atom::Log(inner) => (self.quotient(&Poly::one(), inner)?, inner.clone().into()),
            Atom::Root(inner, degree) => {
                (self.quotient(own.numerator(), &inner.scaled(&(*degree).into()))?, inner.clone().into())
            }
            Atom::Sin(inner) => (self.sin_and_cos(inner)?.1, inner.clone()),
            Atom::Cos(inner) => (self.sin_and_cos(inner)?.0.negated(), inner.clone()),
            Atom::Atan(inner) => {
                (self.divide(&number(1), &self.add_product(&number(1), inner, inner)?)?, inner.clone())
            }
        };
        self.multiply(&outer, &self.derive(&inner, rule)?)
    }

    /// With atoms replaced as `rule` says, all at once, also within other atoms.
    pub fn replace(&self, expr: &Expr, rule: Rule<'_>) -> Done<Expr> {
        self.divide(&self.replace_in(expr.numerator(), rule)?, &self.replace_in(expr.denominator(), rule)?)
    }

    fn replace_in(&self, poly: &Poly, rule: Rule<'_>) -> Done<Expr> {
        let (mut vars, mut values) = (Vec::new(), Vec::new());
        for &var in poly.vars() {
            let value = rule(var)?.map_or_else(|| self.rebuilt(var, rule), Ok)?;
            if value != Poly::var(var).into() {
                vars.push(var);
                values.push(value);
            }
        }
        let mut terms = Vec::new();
        for (powers, coefficient) in grouped(poly, |var| vars.contains(&var)) {
            let mut term: Expr = coefficient.into();
            for (var, exponent) in powers {
                let value = &values[vars.partition_point(|&other| other < var)];
                term = self.multiply(&term, &value.pow(exponent, self.budget)?)?;
            }
            terms.push(term);
        }
        let (numerators, denominator) = self.over_one_line(&terms)?;
        let sum = numerators.iter().try_fold(Poly::zero(), |sum, part| sum.plus(part, self.budget))?;
        self.quotient(&sum, &denominator)
    }

    fn rebuilt(&self, var: Var, rule: Rule<'_>) -> Done<Expr> {
        let unchanged = || Ok(Poly::var(var).into());
        let map = |inner: &Expr, build: &dyn Fn(&Expr) -> Done<Expr>| {
            let new = self.replace(inner, rule)?;
            // An atom within it may have got a relation since it was made.
            if new == self.quotient(inner.numerator(), inner.denominator())? { unchanged() } else { build(&new) }
        };
        match &self.entry(var).atom {
            Atom::Variable(_) | Atom::Pi => unchanged(),
            Atom::Derivative(derivative) => {
                let at =
                    self.arguments(derivative).iter().map(|argument| self.replace(argument, rule)).try_collect()?;
                self.applied(derivative.function, derivative.orders.clone(), at)
            }
            Atom::Exp(inner) => map(inner, &|new| self.exp(new)),
            Atom::Log(inner) => map(&inner.clone().into(), &|new| self.log(new)),
            Atom::Root(inner, degree) => {
                map(&inner.clone().into(), &|new| self.power(new, &self.divide(&number(1), &number(*degree))?))
            }
            Atom::Sin(inner) => map(inner, &|new| Ok(self.sin_and_cos(new)?.0)),
            Atom::Cos(inner) => map(inner, &|new| Ok(self.sin_and_cos(new)?.1)),
            Atom::Atan(inner) => map(inner, &|new| self.atan(new)),
            // What is put into an integral could be caught by its variable.
            Atom::Integral(integrand, variable) => {
                map(&Poly::var(*variable).into(), &|_| Err(Fault::Inexpressible))?;
                map(integrand, &|_| Err(Fault::Inexpressible))
            }
        }
    }

    pub fn arguments(&self, derivative: &Derivative) -> Vec<Expr> {
        derivative.at.clone().unwrap_or_else(|| self.own_arguments(derivative.function))
    }

    fn own_arguments(&self, function: FunctionId) -> Vec<Expr> {
        self.function(function).variables.iter().map(|&variable| Poly::var(variable).into()).collect()
    }

    /// That derivative of the function, taken at these arguments.
    pub fn applied(&self, function: FunctionId, orders: Vec<u16>, at: Vec<Expr>) -> Done<Expr> {
        let at = Some(at).filter(|at| *at != self.own_arguments(function));
        Ok(Poly::var(self.atom(Atom::Derivative(Derivative { function, orders, at }))?).into())
    }

    /// With these values for these variables.
    pub fn compose(&self, expr: &Expr, variables: &[Var], values: &[Expr]) -> Done<Expr> {
        self.replace(expr, &|var| Ok(variables.iter().position(|&own| own == var).map(|place| values[place].clone())))
    }

    /// With `value` for the function, and the derivatives of `value` for its derivatives.
    pub fn put_in(&self, expr: &Expr, function: FunctionId, value: &Expr) -> Done<Expr> {
        if !self.unknowns_of(expr).contains(&function) {
            return Ok(expr.clone());
        }
        let variables = &self.function(function).variables;
        self.replace(expr, &|var| {
            let Some(derivative) = self.derivative_of(var).filter(|own| own.function == function) else {
                return Ok(None);
            };
            let derived = self.differentiate_by(value, variables, &derivative.orders)?;
            derivative.at.map_or(Ok(derived.clone()), |at| self.compose(&derived, variables, &at)).map(Some)
        })
    }

    /// The unknown functions whose derivatives are atoms of the expression.
    pub fn unknowns_of(&self, expr: &Expr) -> BTreeSet<FunctionId> {
        let functions = self.atoms_of(expr).into_iter().filter_map(|var| Some(self.derivative_of(var)?.function));
        functions.filter(|&function| !self.function(function).is_given).collect()
    }
}
