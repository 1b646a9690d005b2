//! An equation in homogeneous coordinates, which take in the points at infinity.

use itertools::Itertools;
use num_integer::Integer;

use super::change::Formula;
use super::residues::{Residues, count_on};
use crate::algebra::{Budget, Field, Overrun, Poly, Random, Var};

/// A coordinate for each unknown, and then their common denominator. They may depend on other unknowns.
pub(super) type Point = Vec<Poly>;

pub(super) struct Form {
    pub poly: Poly,
    /// The unknowns, and last the one that stands for the denominator.
    pub vars: Vec<Var>,
    pub gradient: Vec<Poly>,
}

impl Form {
    /// `unit` must be in use nowhere else.
    pub fn new(equation: &Poly, vars: &[Var], unit: Var) -> Result<Self, Overrun> {
        let poly = equation.homogenised(&vars.iter().map(|&var| (var, 1)).collect_vec(), unit)?;
        let vars = [vars, &[unit]].concat();
        Ok(Self { gradient: vars.iter().map(|&var| poly.derivative(var)).collect(), poly, vars })
    }

    pub fn unknowns(&self) -> &[Var] {
        &self.vars[..self.vars.len() - 1]
    }

    pub fn at(&self, point: &[Poly], budget: &Budget) -> Result<Poly, Overrun> {
        self.poly.composed(&self.vars, point, budget)
    }

    pub fn gradient_at(&self, point: &[Poly], budget: &Budget) -> Result<Vec<Poly>, Overrun> {
        self.gradient.iter().map(|slope| slope.composed(&self.vars, point, budget)).collect()
    }

    /// The unknowns and 1.
    pub fn coordinates(&self) -> Point {
        self.unknowns().iter().map(|&var| Poly::var(var)).chain([Poly::one()]).collect()
    }

    /// The value of each unknown at a point. `None` at infinity.
    pub fn formulas(&self, point: &[Poly], budget: &Budget) -> Result<Option<Vec<Formula>>, Overrun> {
        let Some(unit) = point.last().filter(|unit| !unit.is_zero()) else { return Ok(None) };
        let formula = |(&var, value)| Formula::in_lowest_terms(var, value, unit, budget);
        self.unknowns().iter().zip(point).map(formula).try_collect().map(Some)
    }

    /// The common zeros of `polys` among the `tries` smallest integer points, for all values of the other unknowns.
    pub fn small_zeros(&self, polys: &[Poly], tries: u32, budget: &Budget) -> Result<Vec<Point>, Overrun> {
        let (field, size) = (Field::LARGEST, self.vars.len());
        let others = Poly::vars_of(polys).into_iter().filter(|var| !self.vars.contains(var));
        let vars = self.vars.iter().copied().chain(others).collect_vec();
        let residues = polys.iter().map(|poly| Residues::new(poly, &vars, field)).collect_vec();
        let mut random = Random::new(0);
        let mut values = vars.iter().map(|_| field.random_nonzero(&mut random)).collect_vec();
        let reach = (1..).take_while(|reach: &u32| (2 * reach + 1).saturating_pow(size as u32) <= 2 * tries).last();
        let (mut digits, mut found) = (vec![0; size], Vec::new());
        let signed = |digit: u32| if digit % 2 == 1 { i64::from(digit / 2 + 1) } else { -i64::from(digit / 2) };
        while count_on(&mut digits, |_| 2 * reach.unwrap_or(0) + 1) {
            // Of a point and its negative, the one whose last entry is positive.
            if digits.iter().rfind(|&&digit| digit != 0).is_some_and(|digit| digit % 2 == 0) {
                continue;
            }
            for (value, &digit) in values.iter_mut().zip(&digits) {
                *value = field.reduce(&signed(digit).into());
            }
            budget.spend(4 + residues[0].work())?;
            if residues.iter().all(|poly| poly.at(&values) == 0) {
                found.push(digits.iter().map(|&digit| signed(digit)).collect_vec());
            }
        }
        found.retain(|point| point.iter().fold(0, |common, value| value.gcd(&common)) == 1);
        found.sort_by_key(|point| point.iter().map(|value| value.abs()).sum::<i64>());
        let mut zeros = Vec::new();
        for point in found.into_iter().take(MOST_ZEROS) {
            let point = point.into_iter().map(Poly::constant).collect_vec();
            let values: Vec<_> = polys.iter().map(|poly| poly.composed(&self.vars, &point, budget)).try_collect()?;
            zeros.extend(values.iter().all(Poly::is_zero).then_some(point));
        }
        Ok(zeros)
    }
}

const MOST_ZEROS: usize = 40;

/// a·first − b·second.
pub(super) fn difference(
    a: &Poly,
    first: &[Poly],
    b: &Poly,
    second: &[Poly],
    budget: &Budget,
) -> Result<Point, Overrun> {
    first.iter().zip(second).map(|(first, second)| Ok(&a.times(first, budget)? - &b.times(second, budget)?)).collect()
}

/// The point without a common factor, and with a last entry that starts positive. `None` if all entries are 0.
pub(super) fn reduced(point: &[Poly], budget: &Budget) -> Result<Option<Point>, Overrun> {
    let Some(last) = point.iter().rfind(|entry| !entry.is_zero()) else { return Ok(None) };
    let mut common = Poly::zero();
    for entry in point.iter().sorted_by_key(|entry| entry.term_count()) {
        budget.spend(200 + 8 * entry.height_bits())?;
        common = common.gcd(entry, budget)?;
    }
    let common = if last.starts_negative() { -&common } else { common };
    point.iter().map(|entry| entry.without_factor(&common, budget)).try_collect().map(Some)
}

/// About how long it is to write.
pub(super) fn length(point: &[Poly]) -> u64 {
    point.iter().flat_map(Poly::terms).map(|term| 1 + term.coefficient.bits() + 2 * u64::from(term.degree())).sum()
}
