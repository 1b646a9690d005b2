//! A polynomial taken apart by some of its atoms.

use std::collections::BTreeMap;

use num_traits::One;

use crate::algebra::{Int, Poly, Var};

/// Atoms with their exponents, in ascending order.
pub type Monomial = Vec<(Var, u16)>;

pub fn monomial(powers: &[(Var, u16)]) -> Poly {
    Poly::from_terms([(Int::one(), powers.to_vec())])
}

/// The coefficient of each monomial in the atoms that `is_key` picks.
pub fn grouped(poly: &Poly, is_key: impl Fn(Var) -> bool) -> BTreeMap<Monomial, Poly> {
    let keys: Vec<Var> = poly.vars().iter().copied().filter(|&var| is_key(var)).collect();
    let mut groups: BTreeMap<Monomial, Vec<(Int, Monomial)>> = BTreeMap::new();
    for term in poly.terms() {
        let (key, rest) = term.powers().partition(|(var, _)| keys.binary_search(var).is_ok());
        groups.entry(key).or_default().push((term.coefficient.clone(), rest));
    }
    groups.into_iter().map(|(key, terms)| (key, Poly::from_terms(terms))).collect()
}
