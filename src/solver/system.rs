//! The problem to solve.

use crate::algebra::{Poly, Var};

/// Polynomial equations and inequalities in named unknowns.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct System {
    /// The name of each unknown, by its index.
    pub names: Vec<String>,
    /// Each must be zero.
    pub equations: Vec<Poly>,
    /// None may be zero.
    pub nonzero: Vec<Poly>,
}

impl System {
    /// A system in these unknowns, as yet without conditions.
    pub fn new(names: Vec<String>) -> Self {
        Self { names, ..Self::default() }
    }

    /// All unknowns.
    pub fn vars(&self) -> impl Iterator<Item = Var> + use<> {
        (0..=u16::MAX).take(self.names.len()).map(Var)
    }
}
