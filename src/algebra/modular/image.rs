//! Images of sparse integer polynomials in one or two unknowns modulo a prime.

use super::{Bivariate, Dense, Field};
use crate::algebra::{Budget, Overrun, Poly, Random, Term, Var};

/// A value modulo a prime for every unknown; 1 unless set.
#[derive(Clone)]
pub struct Point {
    field: Field,
    values: Vec<u32>,
}

impl Point {
    pub fn new(field: Field, values: impl IntoIterator<Item = (Var, u32)>) -> Self {
        let mut point = Self { field, values: Vec::new() };
        for (var, value) in values {
            point.values.resize(point.values.len().max(var.index() + 1), 1);
            point.values[var.index()] = value;
        }
        point
    }

    pub fn random<'a>(field: Field, vars: impl IntoIterator<Item = &'a Var>, random: &mut Random) -> Self {
        Self::new(field, vars.into_iter().map(|&var| (var, field.random_nonzero(random))))
    }

    pub fn field(&self) -> Field {
        self.field
    }

    pub fn value(&self, var: Var) -> u32 {
        self.values.get(var.index()).copied().unwrap_or(1)
    }

    /// The same point with these unknowns at 1.
    pub fn without(&self, vars: &[Var]) -> Self {
        let kept = (0..).map(Var).zip(self.values.iter().copied()).filter(|(var, _)| !vars.contains(var));
        Self::new(self.field, kept)
    }

    /// `factor` times these powers at this point.
    #[inline]
    pub fn monomial(&self, factor: u32, powers: impl Iterator<Item = (Var, u16)>) -> u32 {
        powers.fold(factor, |product, (var, exponent)| match (self.value(var), exponent) {
            (1, _) => product,
            (value, 1) => self.field.mul(product, value),
            (value, _) => self.field.mul(product, self.field.pow(value, exponent.into())),
        })
    }

    fn term(&self, term: &Term<'_>) -> u32 {
        self.monomial(self.field.reduce(term.coefficient), term.powers())
    }

    /// For each of `vars`, the polynomial on the line through this point along that unknown, which is
    /// scaled so that 1 gives the point itself. One pass over the terms gives them all.
    pub fn lines(&self, poly: &Poly, vars: &[Var], budget: &Budget) -> Result<Vec<Dense>, Overrun> {
        budget.spend_loops(&[poly.term_count(), 1 + poly.vars().len() / 2])?;
        let mut lines: Vec<Vec<u32>> = vars.iter().map(|&var| vec![0; usize::from(poly.degree(var)) + 1]).collect();
        let mut total = 0;
        for term in poly.terms() {
            let value = self.term(&term);
            total = self.field.add(total, value);
            for (var, exponent) in term.powers() {
                if let Ok(line) = vars.binary_search(&var) {
                    let sum = &mut lines[line][usize::from(exponent)];
                    *sum = self.field.add(*sum, value);
                }
            }
        }
        let with_constant = |mut line: Vec<u32>| {
            line[0] = line.iter().fold(total, |rest, &sum| self.field.sub(rest, sum));
            Dense::new(self.field, line)
        };
        Ok(lines.into_iter().map(with_constant).collect())
    }

    /// The polynomial in `x`, with all other unknowns at this point.
    pub fn univariate(&self, poly: &Poly, x: Var, budget: &Budget) -> Result<Dense, Overrun> {
        Ok(self.without(&[x]).lines(poly, &[x], budget)?.remove(0))
    }

    /// The polynomial in `x` and `y`, with all other unknowns at this point.
    pub fn bivariate(&self, poly: &Poly, x: Var, y: Var, budget: &Budget) -> Result<Bivariate, Overrun> {
        Images::new(poly, x, y, self, &Self::new(self.field, []), budget)?.advance(budget)
    }
}

/// Images in `x` and `y` at the points `start · step`, `start · step²`, …, at one product a term each.
pub struct Images {
    field: Field,
    shape: (usize, usize),
    terms: Vec<ImageTerm>,
}

struct ImageTerm {
    place: u32,
    value: u32,
    ratio: u32,
}

impl Images {
    pub fn new(poly: &Poly, x: Var, y: Var, start: &Point, step: &Point, budget: &Budget) -> Result<Self, Overrun> {
        let shape = (usize::from(poly.degree(x)) + 1, usize::from(poly.degree(y)) + 1);
        budget.admit_terms(shape.0.checked_mul(shape.1).filter(|&size| size < 1 << 28).ok_or(Overrun::Degree)?)?;
        budget.spend_loops(&[poly.term_count(), 1 + poly.vars().len()])?;
        let start = start.without(&[x, y]);
        let terms = poly.terms().map(|term| {
            let exponent = |wanted| term.powers().find(|&(var, _)| var == wanted).map_or(0, |power| u32::from(power.1));
            ImageTerm {
                place: exponent(x) * shape.1 as u32 + exponent(y),
                value: start.term(&term),
                ratio: step.monomial(1, term.powers()),
            }
        });
        Ok(Self { field: start.field, shape, terms: terms.collect() })
    }

    pub fn advance(&mut self, budget: &Budget) -> Result<Bivariate, Overrun> {
        let (rows, columns) = self.shape;
        // The second part pays for the dense gcds or lifting that every image is made for.
        budget.spend(self.terms.len() as u64 / 2 + (rows * columns) as u64 * (rows * columns) as u64 / 4)?;
        let mut sums = vec![0; rows * columns];
        for term in &mut self.terms {
            term.value = self.field.mul(term.value, term.ratio);
            let sum = &mut sums[term.place as usize];
            *sum = self.field.add(*sum, term.value);
        }
        Ok(Bivariate(sums.chunks(columns).map(|row| Dense::new(self.field, row.to_vec())).collect()))
    }
}
