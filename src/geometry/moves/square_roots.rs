//! An equation A·y² + B·y + C = 0 says that its discriminant is the square of 2A·y + B.
//!
//! If the discriminant is s²·P·Q, put 2A·y + B = w·s·P. What is left is P·w² = Q, whose degree in the other unknowns is
//! only that of P or Q. That takes Heron's formula, with four linear factors, to a quadric in the sides.

use itertools::Itertools;

use crate::algebra::{Budget, Overrun, Poly, SquareParts, Var};
use crate::geometry::change::{Change, Formula, Scope};

const MOST_DIVISIONS: usize = 8;

/// An irreducible equation of degree 2 in `var`.
pub struct DoubleCover {
    pub var: Var,
    /// 2A·y + B.
    pub slope: Poly,
    /// Those of the discriminant.
    pub parts: SquareParts,
}

impl DoubleCover {
    pub fn new(poly: &Poly, var: Var, budget: &Budget) -> Result<Self, Overrun> {
        let [c, b, a] = [0, 1, 2].map(|power| poly.coefficient_of(var, power));
        let discriminant = &b.pow(2, budget)? - &a.times(&c, budget)?.scaled(&4.into());
        // Without the numbers that all share, y² = D stays as it is.
        let slope = poly.derivative(var);
        let (slope, discriminant) = match discriminant.divided_by(&Poly::constant(slope.content().pow(2)), budget)? {
            Some(smaller) => (slope.primitive(), smaller),
            None => (slope, discriminant),
        };
        Ok(Self { var, slope, parts: discriminant.square_parts(budget)? })
    }

    /// y, where the discriminant without its square has the root `above / below`.
    pub fn root(&self, above: &Poly, below: &Poly, budget: &Budget) -> Result<Formula, Overrun> {
        let [offset, factor] = [0, 1].map(|power| self.slope.coefficient_of(self.var, power));
        let numerator = &self.parts.root.times(above, budget)? - &offset.times(below, budget)?;
        Formula::in_lowest_terms(self.var, &numerator, &factor.times(below, budget)?, budget)
    }
}

/// The changes for each unknown of degree 2 and some choices of P, the most balanced first.
pub fn by_square_roots(poly: &Poly, scope: Scope<'_>, budget: &Budget) -> Result<Vec<Change>, Overrun> {
    let mut changes = Vec::new();
    let new = scope.new_var(0);
    for var in scope.unknowns(poly).into_iter().filter(|&var| poly.degree(var) == 2) {
        let cover = DoubleCover::new(poly, var, budget)?;
        let SquareParts { root, odd, .. } = &cover.parts;
        let degree = |factors: &[&Poly]| factors.iter().map(|factor| factor.total_degree()).sum::<u32>();
        let whole = degree(&odd.iter().collect_vec());
        // Exchanging P and Q only turns w over, so the last factor stays in Q.
        let divisions = odd.iter().rev().skip(1).take(6).powerset();
        for part in divisions.sorted_by_key(|part| (2 * degree(part)).abs_diff(whole)).take(MOST_DIVISIONS) {
            let leading = poly.coefficient_of(var, 2);
            if part.is_empty() && poly.terms_with(var, 1) == 0 && leading.is_constant() && root.is_constant() {
                continue;
            }
            let part = Poly::product(part, budget)?;
            let divisor = root.times(&part, budget)?;
            changes.push(Change {
                new: vec![Formula::in_lowest_terms(new, &cover.slope, &divisor, budget)?],
                old: vec![cover.root(&part.times(&Poly::var(new), budget)?, &Poly::one(), budget)?],
                exceptions: vec![vec![leading], vec![divisor, cover.slope.clone()]],
                linear: None,
            });
        }
    }
    Ok(changes)
}
