//! Polynomials made ready to be evaluated very often modulo one prime.

use crate::algebra::{Field, Poly, Var};

pub(super) struct Residues {
    field: Field,
    /// A coefficient, and the place and exponent of each unknown.
    terms: Vec<(u32, Vec<(usize, u16)>)>,
}

impl Residues {
    /// `vars` must include all unknowns of `poly`.
    pub fn new(poly: &Poly, vars: &[Var], field: Field) -> Self {
        let placed = |(var, exponent)| Some((vars.iter().position(|&other| other == var)?, exponent));
        let terms =
            poly.terms().map(|term| (field.reduce(term.coefficient), term.powers().filter_map(placed).collect()));
        Self { field, terms: terms.filter(|term| term.0 != 0).collect() }
    }

    /// The work of one evaluation.
    pub fn work(&self) -> u64 {
        self.terms.iter().map(|term| 1 + term.1.len() as u64).sum()
    }

    pub fn has(&self, place: usize) -> bool {
        self.terms.iter().flat_map(|term| &term.1).any(|power| power.0 == place)
    }

    pub fn at(&self, point: &[u32]) -> u32 {
        let field = self.field;
        let times =
            |product, &(place, exponent): &(usize, u16)| field.mul(product, field.pow(point[place], exponent.into()));
        self.terms.iter().fold(0, |sum, (coefficient, powers)| field.add(sum, powers.iter().fold(*coefficient, times)))
    }
}

/// Counts on, the first digit fastest. False once all digits are back at 0.
pub(super) fn count_on(digits: &mut [u32], base: impl Fn(usize) -> u32) -> bool {
    for (place, digit) in digits.iter_mut().enumerate() {
        *digit = (*digit + 1) % base(place);
        if *digit != 0 {
            return true;
        }
    }
    false
}
