//! Images of sparse integer polynomials in one or two unknowns modulo a prime.

use super::{Bivariate, Dense, Field};
use crate::algebra::{Budget, Overrun, Poly, Random, Var};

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

    /// The value of each monomial. Neighbouring terms start alike, so they share the first products.
    fn monomials(&self, poly: &Poly) -> Vec<u32> {
        let field = self.field;
        let (mut powers, mut columns) = (Vec::new(), Vec::new());
        for (column, (var, degree)) in poly.degrees().enumerate().filter(|(_, (var, _))| self.value(*var) != 1) {
            columns.push((column, powers.len()));
            let successive = std::iter::successors(Some(1), |&power| Some(field.mul(power, self.value(var))));
            powers.extend(successive.take(usize::from(degree) + 1));
        }
        let (mut values, mut products) = (vec![1; poly.term_count()], vec![1; columns.len() + 1]);
        let mut previous: &[u16] = &[];
        for (index, value) in values.iter_mut().enumerate() {
            let row = poly.row(index);
            let shared = columns.iter().take_while(|&&(column, _)| previous.get(column) == Some(&row[column])).count();
            for (done, &(column, start)) in columns.iter().enumerate().skip(shared) {
                products[done + 1] = field.mul(products[done], powers[start + usize::from(row[column])]);
            }
            *value = products[columns.len()];
            previous = row;
        }
        values
    }

    /// The value of each term.
    pub fn terms(&self, poly: &Poly) -> Vec<u32> {
        let mut values = self.monomials(poly);
        for (index, value) in values.iter_mut().enumerate() {
            *value = self.field.mul(*value, self.field.reduce(poly.term(index).coefficient));
        }
        values
    }

    /// For each of `vars`, the polynomial on the line through this point along that unknown, which is
    /// scaled so that 1 gives the point itself. One evaluation of the terms gives them all.
    pub fn lines(&self, poly: &Poly, vars: &[Var], budget: &Budget) -> Result<Vec<Dense>, Overrun> {
        let degrees: usize = poly.degrees().map(|(_, degree)| usize::from(degree)).sum();
        budget.spend_loops(&[poly.term_count() + degrees, 2 + vars.len() / 4])?;
        let values = self.terms(poly);
        let line = |&var: &Var| {
            let (mut sums, column) = (vec![0_u64; usize::from(poly.degree(var)) + 1], poly.column(var));
            for (index, &value) in values.iter().enumerate() {
                let power = column.map_or(0, |column| usize::from(poly.row(index)[column]));
                sums[power] = sums[power].wrapping_add(value.into());
            }
            self.field.dense(&sums)
        };
        Ok(vars.iter().map(line).collect())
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

impl Field {
    fn dense(self, sums: &[u64]) -> Dense {
        Dense::new(self, sums.iter().map(|sum| (sum % u64::from(self.prime())) as u32).collect())
    }
}

/// Images in `x` and `y` at the points `start · step`, `start · step²`, …, at one product a term each.
pub struct Images {
    field: Field,
    shape: (usize, usize),
    /// For each power of x and y in turn, where its terms end.
    ends: Vec<usize>,
    values: Vec<u32>,
    ratios: Vec<u32>,
    /// Shoup's ⌊ratio · 2³² / p⌋, with which a product needs no division.
    quotients: Vec<u32>,
}

impl Images {
    pub fn new(poly: &Poly, x: Var, y: Var, start: &Point, step: &Point, budget: &Budget) -> Result<Self, Overrun> {
        let shape = (usize::from(poly.degree(x)) + 1, usize::from(poly.degree(y)) + 1);
        budget.admit_terms(shape.0.checked_mul(shape.1).filter(|&size| size < 1 << 28).ok_or(Overrun::Degree)?, 32)?;
        budget.spend_loops(&[poly.term_count(), 4 + poly.vars().len() / 2])?;
        let field = start.field;
        let (values, ratios) = (start.without(&[x, y]).terms(poly), step.monomials(poly));
        let columns = [poly.column(x), poly.column(y)];
        let place = |index: usize| {
            let exponent = |column: Option<usize>| column.map_or(0, |column| usize::from(poly.row(index)[column]));
            exponent(columns[0]) * shape.1 + exponent(columns[1])
        };
        let places: Vec<usize> = (0..values.len()).map(place).collect();

        // A counting sort by place. Neighbours that also have the same ratio stay together for good, as one term.
        let mut starts = vec![0; shape.0 * shape.1 + 1];
        for &place in &places {
            starts[place + 1] += 1;
        }
        for place in 1..starts.len() {
            starts[place] += starts[place - 1];
        }
        let (mut sorted, mut filled) = (vec![(0, 0); values.len()], starts.clone());
        for (index, &place) in places.iter().enumerate() {
            let end = &mut filled[place];
            if *end > starts[place] && sorted[*end - 1].1 == ratios[index] {
                sorted[*end - 1].0 = field.add(sorted[*end - 1].0, values[index]);
            } else {
                sorted[*end] = (values[index], ratios[index]);
                *end += 1;
            }
        }
        let mut images =
            Self { field, shape, ends: Vec::new(), values: Vec::new(), ratios: Vec::new(), quotients: Vec::new() };
        for place in 0..shape.0 * shape.1 {
            for &(value, ratio) in &sorted[starts[place]..filled[place]] {
                images.values.push(value);
                images.ratios.push(ratio);
                images.quotients.push(((u64::from(ratio) << 32) / u64::from(field.prime())) as u32);
            }
            images.ends.push(images.values.len());
        }
        Ok(images)
    }

    pub fn advance(&mut self, budget: &Budget) -> Result<Bivariate, Overrun> {
        let (rows, columns) = self.shape;
        // The second part pays for the dense gcds or lifting that every image is made for.
        let size = (rows * columns) as u64;
        budget.spend(self.values.len() as u64 / 4 + 40 * size + size * size / 4)?;
        let prime = self.field.prime();
        let mut sums = Vec::with_capacity(self.ends.len());
        let mut start = 0;
        for &end in &self.ends {
            let multipliers = self.ratios[start..end].iter().zip(&self.quotients[start..end]);
            let mut sum = 0_u64;
            // The values are kept below 2p, not below p.
            for (value, (&ratio, &quotient)) in self.values[start..end].iter_mut().zip(multipliers) {
                let estimate = (u64::from(*value).wrapping_mul(quotient.into()) >> 32) as u32;
                *value = value.wrapping_mul(ratio).wrapping_sub(estimate.wrapping_mul(prime));
                sum = sum.wrapping_add((*value).into());
            }
            sums.push(sum);
            start = end;
        }
        Ok(Bivariate(sums.chunks(columns).map(|row| self.field.dense(row)).collect()))
    }
}
