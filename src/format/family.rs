//! Families as text, to pass between threads and to store.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::expander::Expander;
use super::polynomial_reader::integral_polynomial;
use super::polynomial_writer::write_polynomial;
use crate::algebra::{Poly, Var};
use crate::solver::{Family, Substitution};

/// A [`Family`] as its chain of substitutions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct FamilyText {
    /// Unknown, numerator and denominator, in the order of elimination.
    chain: Vec<[String; 3]>,
    nonzero: Vec<String>,
}

impl FamilyText {
    /// Writes the family with these names for its unknowns.
    pub fn new(family: &Family, names: &[String]) -> Self {
        let write = |poly: &Poly| write_polynomial(poly, names);
        let link = |link: &Rc<Substitution>| [link.var.name(names), write(&link.numerator), write(&link.denominator)];
        Self { chain: family.chain().iter().map(link).collect(), nonzero: family.nonzero().iter().map(write).collect() }
    }

    /// The family; `None` if the text is damaged or has other unknowns.
    pub fn read(&self, names: &[String]) -> Option<Family> {
        let read = |text: &String| read_sum(text, names);
        let link = |[name, numerator, denominator]: &[String; 3]| {
            let var = var_named(name, names)?;
            Some(Rc::new(Substitution { var, numerator: read(numerator)?, denominator: read(denominator)? }))
        };
        let chain = self.chain.iter().map(link).collect::<Option<_>>()?;
        Family::new(names.len(), chain, self.nonzero.iter().map(read).collect::<Option<_>>()?)
    }
}

fn var_named(name: &str, names: &[String]) -> Option<Var> {
    names.iter().position(|other| other == name)?.try_into().ok().map(Var)
}

/// A sum of terms, of any length.
fn read_sum(text: &str, names: &[String]) -> Option<Poly> {
    // Neither is ever written, and multiplying out is what could make damaged text slow.
    if text.contains(['(', '/']) {
        return None;
    }
    integral_polynomial(text, &mut Expander::for_solver_output(names)).ok()
}
