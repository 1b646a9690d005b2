//! What interpolation asks of the polynomial that it rebuilds.

use crate::algebra::modular::{Bivariate, Dense, Field, Point};
use crate::algebra::{Budget, Overrun, Poly, Random, Var};

/// A polynomial whose images can be derived from those of known polynomials.
pub(in crate::algebra) trait Target {
    /// The known polynomials.
    fn sources(&self) -> Vec<&Poly>;

    /// A base point, and the target there as a polynomial in the main unknown.
    fn start(&self, field: Field, random: &mut Random, budget: &Budget) -> Result<Option<(Point, Dense)>, Overrun>;

    /// The target in the main unknown and `y`, from the sources' images and from what it is at `y = base`.
    fn image(&self, sources: &[Bivariate], y: Var, base: u32, at_base: &Dense) -> Option<Bivariate>;

    /// What the caller is after, if `candidate` really is the target.
    fn confirm(&self, candidate: &Poly, budget: &Budget) -> Result<Option<Poly>, Overrun>;
}
