//! Rational points of an equation of total degree 2.

mod conic;
mod diagonal;
mod local;
mod reduced;

use num_traits::{One, Zero};

use super::number::Primes;
use super::{Budget, Int, Obstruction, Overrun, Poly, Rational, Var};

/// What is proven about the rational points.
pub(crate) enum Quadric {
    /// There is none.
    Empty(Obstruction),
    /// They are the common zeros of these linear polynomials.
    Flat(Vec<Poly>),
    /// At this one, which has a value for each unknown in turn, the gradient is not 0.
    Smooth(Vec<Rational>),
}

/// `weight · base²`, where `base` is linear and no later square has `var`.
struct Square {
    weight: Rational,
    base: Poly,
    var: Var,
}

impl Quadric {
    /// Enough for prime factors of about eleven digits.
    pub const WORK: u64 = 30_000_000;

    /// The budget is overrun when a number is too hard to factorise.
    pub fn of(poly: &Poly, budget: &Budget) -> Result<Self, Overrun> {
        // Completing squares keeps poly = Σ squares + scale · rest.
        let (mut squares, mut scale, mut rest) = (Vec::new(), Rational::one(), poly.clone());
        let mut point = Point { poly, values: vec![Rational::zero(); poly.vars().len()] };
        let lowest = |rest: &Poly| rest.degrees().min_by_key(|&(_, degree)| degree);
        while let Some((var, degree)) = lowest(&rest) {
            let parts = rest.coefficients_of(var);
            if degree == 1 {
                if let Some(&other) = parts[1].vars().first().filter(|_| point.value_of(&parts[1]).is_zero()) {
                    point.set(other, Rational::one());
                }
                point.solve(&rest, var, Rational::zero());
                for Square { base, var, .. } in squares.iter().rev() {
                    point.solve(base, *var, Rational::zero());
                }
                return Ok(Self::Smooth(point.values));
            }
            budget.spend_loops(&[rest.term_count(), 8 + rest.height_bits() as usize / 8])?;
            let four_a = parts[2].content() * Int::from(4);
            let base = rest.derivative(var);
            rest = &parts[0].scaled(&four_a) - &parts[1].times(&parts[1], budget)?;
            scale /= four_a;
            squares.push(Square { weight: &scale * base.content().pow(2), base: base.primitive(), var });
            scale *= rest.content();
            rest = rest.primitive();
        }

        let mut weights: Vec<&Rational> = squares.iter().map(|square| &square.weight).collect();
        weights.extend(Some(&scale).filter(|_| !rest.is_zero()));
        let form: Vec<Int> = weights.iter().map(|weight| weight.numer() * weight.denom()).collect();
        let mut primes =
            Primes::new(weights.iter().flat_map(|weight| [weight.numer(), weight.denom()]).cloned().collect());
        let mut zero = match diagonal::zero(&form, &mut primes, budget)? {
            Ok(zero) => zero,
            Err(_) if rest.is_zero() => return Ok(Self::Flat(squares.into_iter().map(|square| square.base).collect())),
            Err(obstruction) => return Ok(Self::Empty(obstruction)),
        };
        if !rest.is_zero() {
            leave_infinity(&form, &mut zero);
        }
        let coordinate = |place: usize| &zero[place] * weights[place].denom();
        let unit = if rest.is_zero() { Int::one() } else { coordinate(squares.len()) };
        for (place, square) in squares.iter().enumerate().rev() {
            point.solve(&square.base, square.var, Rational::new(coordinate(place), unit.clone()));
        }
        Ok(Self::Smooth(point.values))
    }
}

/// Makes a zero's last coordinate non-zero, by reflecting it along a vector that has one.
fn leave_infinity(form: &[Int], zero: &mut [Int]) {
    let last = form.len() - 1;
    let Some(place) = zero.iter().position(|value| !value.is_zero()).filter(|_| zero[last].is_zero()) else { return };
    let (length, projection) = (&form[place] + &form[last], &form[place] * &zero[place] * Int::from(-2));
    for value in zero.iter_mut() {
        *value *= &length;
    }
    zero[place] += &projection;
    zero[last] = projection;
}

struct Point<'a> {
    poly: &'a Poly,
    values: Vec<Rational>,
}

impl Point<'_> {
    fn place(&self, var: Var) -> usize {
        self.poly.vars().partition_point(|&other| other < var)
    }

    fn set(&mut self, var: Var, value: Rational) {
        let place = self.place(var);
        self.values[place] = value;
    }

    fn value_of(&self, poly: &Poly) -> Rational {
        poly.evaluate(|var| self.values[self.place(var)].clone())
    }

    /// Sets `var` so that `linear` has this value.
    fn solve(&mut self, linear: &Poly, var: Var, value: Rational) {
        let parts = linear.coefficients_of(var);
        self.set(var, (value - self.value_of(&parts[0])) / self.value_of(&parts[1]));
    }
}
