//! exp, log, powers, sin, cos and atan, written in as few atoms as possible.
//!
//! An exponent or an angle is a sum of terms r·d, with a number r and a direction d. Each direction has one atom, for
//! the greatest r that divides all that have come up. When a finer one comes up, the old atom gets a relation that
//! rewrites it. So exp(x) is exp(x/2)² from the moment that exp(x/2) exists. Roots of one base are treated alike.
//!
//! Logarithms and roots are taken factor by factor, which holds where the factors are positive.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use super::atom::Atom;
use super::calculator::{Calculator, Done, Expr, Fault, number, number_of};
use super::terms::monomial;
use crate::algebra::{Int, Overrun, Poly, Rational, Var};

/// Two exponents or angles that would be larger multiples of their unit get unrelated atoms.
const LARGEST_MULTIPLE: i64 = 24;
const HIGHEST_ROOT: i64 = 1000;
/// Numbers are split into primes up to this one.
const LARGEST_PRIME: i64 = 1000;

/// A number times a direction.
type Part = (Rational, Expr);

/// The atom to write a part in.
struct Unit {
    argument: Expr,
    /// How often the part holds it.
    multiple: i64,
    /// A former unit, and how often that holds it.
    coarser: Option<(Expr, i64)>,
}

impl Calculator<'_> {
    pub fn exp(&self, exponent: &Expr) -> Done<Expr> {
        self.parts(exponent)?.iter().try_fold(number(1), |product, part| self.multiply(&product, &self.exp_part(part)?))
    }

    fn exp_part(&self, part: &Part) -> Done<Expr> {
        if let Some(Atom::Log(base)) = self.lone_atom(&part.1) {
            return self.root_power(base, &part.0);
        }
        let unit = self.unit(part, |atom| if let Atom::Exp(inner) = atom { Some(inner) } else { None })?;
        let var = self.atom(Atom::Exp(unit.argument))?;
        if let Some((argument, multiple)) = unit.coarser {
            let old = self.atom(Atom::Exp(argument))?;
            self.change(|table| table.relate(old, 1, Poly::power_of(var, multiple as u16)));
        }
        self.whole_power(&Poly::var(var).into(), unit.multiple)
    }

    fn root_power(&self, base: Poly, exponent: &Rational) -> Done<Expr> {
        let small = |value: &Int| value.to_i64().filter(|value| value.abs() <= HIGHEST_ROOT).ok_or(Overrun::Degree);
        let (above, below) = (small(exponent.numer())?, small(exponent.denom())?);
        if below == 1 {
            return self.whole_power(&base.into(), above);
        }
        let finest = self
            .table()
            .entries()
            .filter_map(|(var, entry)| match &entry.atom {
                Atom::Root(other, degree) if *other == base => Some((i64::from(*degree), var)),
                _ => None,
            })
            .max();
        let degree = small(&finest.map_or(below, |(old, _)| old.lcm(&below)).into())?;
        let root = self.atom(Atom::Root(base.clone(), degree as u16))?;
        if finest.is_none_or(|(old, _)| old != degree) {
            self.change(|table| table.relate(root, degree as u16, base));
            if let Some((old, var)) = finest {
                self.change(|table| table.relate(var, 1, Poly::power_of(root, (degree / old) as u16)));
            }
        }
        self.whole_power(&Poly::var(root).into(), above * (degree / below))
    }

    pub fn power(&self, base: &Expr, exponent: &Expr) -> Done<Expr> {
        match number_of(exponent) {
            Some(whole) if whole.is_integer() => self.whole_power(base, whole.numer().to_i64().ok_or(Overrun::Degree)?),
            Some(fraction) if base.numerator().is_zero() && fraction.is_positive() => Ok(number(0)),
            _ => self.exp(&self.multiply(exponent, &self.log(base)?)?),
        }
    }

    pub fn square_root(&self, square: &Expr) -> Done<Expr> {
        self.power(square, &(&Rational::new(1.into(), 2.into())).into())
    }

    /// A number is evaluated. Otherwise the lowest term decides, as it does for small positive atoms.
    fn seems_negative(&self, poly: &Poly) -> bool {
        self.is_negative_number(poly)
            .unwrap_or_else(|| poly.terms().last().is_some_and(|term| term.coefficient.is_negative()))
    }

    /// A guess, on which only the form of a result depends.
    pub fn looks_negative(&self, expr: &Expr) -> bool {
        self.seems_negative(expr.numerator()) != self.seems_negative(expr.denominator())
    }

    pub fn log(&self, argument: &Expr) -> Done<Expr> {
        if argument.numerator().is_zero() {
            return Err(Fault::Undefined);
        }
        let mut powers: Vec<(Poly, i64)> = Vec::new();
        for (poly, sign) in [(argument.numerator(), 1), (argument.denominator(), -1)] {
            let found = poly.factor(self.budget)?;
            let positive = |factor: Poly| if self.seems_negative(&factor) { -&factor } else { factor };
            powers.extend(found.factors.into_iter().map(|(factor, power)| (positive(factor), sign * i64::from(power))));
            powers.extend(prime_powers(found.content.abs()).into_iter().map(|(prime, power)| (prime, sign * power)));
        }
        if self.looks_negative(argument) {
            // One factor takes the sign: x² − 1 is (x − 1)(x + 1).
            let can_turn = |(factor, power): &&mut (Poly, i64)| power.is_odd() && !self.is_positive_power(factor);
            let turned = powers.iter_mut().filter(can_turn).max_by_key(|(factor, _)| factor.starts_negative());
            let (factor, _) = turned.ok_or(Fault::Undefined)?;
            *factor = -&*factor;
        }
        let add =
            |sum: Expr, (factor, power): (Poly, i64)| self.add_product(&sum, &number(power), &self.log_factor(factor)?);
        powers.into_iter().try_fold(number(0), add)
    }

    fn is_positive_power(&self, factor: &Poly) -> bool {
        self.is_negative_number(factor).is_some()
            || matches!(self.lone_atom(&factor.clone().into()), Some(Atom::Exp(_) | Atom::Root(..)))
    }

    fn log_factor(&self, factor: Poly) -> Done<Expr> {
        match self.lone_atom(&factor.clone().into()) {
            Some(Atom::Exp(exponent)) => Ok(exponent),
            Some(Atom::Root(base, degree)) => self.divide(&self.log_factor(base)?, &number(degree)),
            _ => Ok(Poly::var(self.atom(Atom::Log(factor))?).into()),
        }
    }

    /// log |p| for an irreducible p: with the sign that other atoms already take to be positive.
    pub fn log_of_size(&self, factor: &Poly) -> Done<Expr> {
        let opposite = -factor;
        let has_opposite = |atom: &Atom| matches!(atom, Atom::Log(base) | Atom::Root(base, _) if *base == opposite);
        // x − 1 is positive somewhere, but sin x − 1 is not.
        let is_bounded = factor.vars().iter().any(|&var| matches!(self.entry(var).atom, Atom::Sin(_) | Atom::Cos(_)));
        let is_turned = (is_bounded && self.seems_negative(factor))
            || self.table().entries().any(|(_, entry)| has_opposite(&entry.atom));
        self.log_factor(if is_turned { opposite } else { factor.clone() })
    }

    pub fn pi(&self) -> Done<Expr> {
        Ok(Poly::var(self.atom(Atom::Pi)?).into())
    }

    pub fn atan(&self, argument: &Expr) -> Done<Expr> {
        if self.looks_negative(argument) {
            return Ok(self.atan(&argument.negated())?.negated());
        }
        let is_zero = argument.numerator().is_zero();
        Ok(if is_zero { number(0) } else { Poly::var(self.atom(Atom::Atan(argument.clone()))?).into() })
    }

    pub fn sin_and_cos(&self, angle: &Expr) -> Done<(Expr, Expr)> {
        let mut sum = (Poly::zero(), Poly::one());
        for part in self.parts(angle)? {
            let quarter_turns = &part.0 * Int::from(2);
            if quarter_turns.is_integer() && self.lone_atom(&part.1) == Some(Atom::Pi) {
                sum = (0..quarter_turns.numer().residue(4)).fold(sum, |(sin, cos), _| (cos, -&sin));
                continue;
            }
            let unit = self.unit(&part, |atom| if let Atom::Sin(inner) = atom { Some(inner) } else { None })?;
            let atoms = |angle: Expr| Done::Ok((self.atom(Atom::Sin(angle.clone()))?, self.atom(Atom::Cos(angle))?));
            let (sin, cos) = atoms(unit.argument)?;
            if self.entry(cos).relation.is_none() {
                self.change(|table| table.relate(cos, 2, &Poly::one() - &Poly::power_of(sin, 2)));
            }
            if let Some((argument, multiple)) = unit.coarser {
                let (old, value) = (atoms(argument)?, self.turned((Poly::zero(), Poly::one()), sin, cos, multiple)?);
                self.change(|table| table.relate(old.0, 1, value.0));
                self.change(|table| table.relate(old.1, 1, value.1));
            }
            sum = self.turned(sum, sin, cos, unit.multiple)?;
        }
        Ok((self.expr(&sum.0)?, self.expr(&sum.1)?))
    }

    /// The sine and cosine after adding the angle of `sin` and `cos` so many times.
    fn turned(&self, mut pair: (Poly, Poly), sin: Var, cos: Var, times: i64) -> Done<(Poly, Poly)> {
        let (sin, cos) = (Poly::var(sin).scaled(&times.signum().into()), Poly::var(cos));
        for _ in 0..times.abs() {
            let old = [pair.0, pair.1];
            let mixed = |weights: [Poly; 2]| self.reduced(&Poly::dot(&old, &weights, self.budget)?);
            pair = (mixed([cos.clone(), sin.clone()])?, mixed([-&sin, cos.clone()])?);
        }
        Ok(pair)
    }

    fn lone_atom(&self, expr: &Expr) -> Option<Atom> {
        let &[var] = expr.numerator().vars() else { return None };
        (*expr == Poly::var(var).into()).then(|| self.entry(var).atom.clone())
    }

    /// The whole part comes first, so that n/(n + 1) and 1/(n + 1) have a direction in common.
    fn parts(&self, expr: &Expr) -> Done<Vec<Part>> {
        let divisor = expr.denominator().primitive();
        let lead = divisor.term(0);
        let lead_monomial = monomial(&lead.powers().collect::<Vec<_>>());
        // What is left to write is scale·rest/divisor.
        let (mut rest, mut scale) = (expr.numerator().clone(), Rational::new(Int::one(), expr.denominator().content()));
        let mut parts = Vec::new();
        while !rest.is_zero() {
            self.budget.spend_loops(&[rest.term_count(), 50])?;
            let coefficient = rest.term(0).coefficient.clone();
            let top = monomial(&rest.term(0).powers().collect::<Vec<_>>());
            if let Some(whole) = top.divided_by(&lead_monomial, self.budget)? {
                scale /= lead.coefficient;
                rest = &rest.scaled(lead.coefficient) - &whole.times(&divisor, self.budget)?.scaled(&coefficient);
                parts.push((&scale * coefficient, whole.into()));
            } else {
                rest = &rest - &top.scaled(&coefficient);
                parts.push((&scale * coefficient, Expr::new(&top, &divisor, self.budget)?));
            }
        }
        Ok(parts)
    }

    fn unit(&self, (size, direction): &Part, argument_of: fn(&Atom) -> Option<&Expr>) -> Done<Unit> {
        let table = self.table();
        let current = table.entries().filter(|(_, entry)| entry.relation.is_none());
        for old in current.filter_map(|(_, entry)| argument_of(&entry.atom)) {
            let is_along = old.numerator().primitive() == *direction.numerator()
                && old.denominator().primitive() == *direction.denominator();
            let ratio = size / Rational::new(old.numerator().content(), old.denominator().content());
            let small = |value: &Int| value.to_i64().filter(|value| value.abs() <= LARGEST_MULTIPLE);
            if is_along && let (Some(multiple), Some(finer)) = (small(ratio.numer()), small(ratio.denom())) {
                let coarser = (finer > 1).then(|| (old.clone(), finer));
                return Ok(Unit { argument: self.divide(old, &number(finer))?, multiple, coarser });
            }
        }
        let argument = self.multiply(&(&size.abs()).into(), direction)?;
        Ok(Unit { argument, multiple: if size.is_negative() { -1 } else { 1 }, coarser: None })
    }
}

/// The last may be no prime.
fn prime_powers(mut value: Int) -> Vec<(Poly, i64)> {
    let mut powers = Vec::new();
    for divisor in (2..=LARGEST_PRIME).map(Int::from) {
        if value.is_one() {
            return powers;
        }
        let (power, rest) = value.without_powers_of(&divisor);
        powers.extend((power > 0).then(|| (Poly::constant(divisor), power.into())));
        value = rest;
    }
    let last = value.square_root().map_or((value, 1), |root| (root, 2));
    powers.extend((!last.0.is_one() && !last.0.is_zero()).then(|| (Poly::constant(last.0), last.1)));
    powers
}
